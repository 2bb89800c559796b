"""Real Chromium against a live server. Without Chromium these tests skip, except in CI, where they fail."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
DESKTOP = {"width": 1280, "height": 900}

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH, and CHROMIUM is not set.")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])
        yield launched
        launched.close()


@pytest.fixture
def site(live_server, transactional_db, shipped_db):
    """The address of a server with the shipped catalogues."""
    return live_server.url


@pytest.fixture
def new_page(browser, site):
    """Opens a page in a fresh profile. `page.errors` collects console errors; an uncaught exception fails the test."""
    contexts, crashes = [], []

    def open_page(**options):
        contexts.append(browser.new_context(**{"viewport": DESKTOP, "base_url": site, **options}))
        page = contexts[-1].new_page()
        page.errors = []
        page.on("console", lambda message: page.errors.append(message.text) if message.type == "error" else None)
        page.on("pageerror", lambda error: crashes.append(error))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert crashes == []


@pytest.fixture
def page(new_page):
    return new_page()
