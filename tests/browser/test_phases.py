"""The cycle editor, over a link so slow that no reply arrives between one click and the next."""

import pytest
from playwright.sync_api import expect

from configurator.inputs.cycle import MAX_PHASES

ROWS = "#cycle-editor tbody tr"


def open_stalled(page, cycle):
    page.goto(f"/?drive=servo&cycle={cycle}")
    page.route(lambda url: "/static/" not in url, lambda route: None)


def speeds(page):
    return page.locator("[name=cycle_speed_rpm]").evaluate_all("fields => fields.map(field => field.value)")


@pytest.mark.parametrize("width", [1280, 390])
def test_three_quick_clicks_on_one_spot_add_three_phases(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    open_stalled(page, "1:600:20")
    page.get_by_role("button", name="Add a phase").click(click_count=3)
    assert speeds(page) == ["600", "", "", ""]
    expect(page.get_by_label("Phase 4 time")).to_be_focused()


def test_removing_and_typing_lose_nothing_and_reach_the_link(page):
    open_stalled(page, "1:100:20|1:200:20|1:300:20")
    page.get_by_role("button", name="Remove phase 1").click()
    page.get_by_label("Phase 2 speed").fill("350")
    page.get_by_role("button", name="Remove phase 1").click()
    assert speeds(page) == ["350"]
    expect(page.locator("#shortlist")).to_have_class("stale")
    page.unroute_all(behavior="ignoreErrors")
    page.get_by_label("Phase 1 time").fill("2")
    page.wait_for_url("**/?drive=servo&cycle=2:350:20")
    page.get_by_role("button", name="Remove phase 1").click()
    assert speeds(page) == [""]


def test_no_phase_is_added_past_the_limit(page):
    open_stalled(page, "|".join(["1:600:20"] * (MAX_PHASES - 1)))
    page.get_by_role("button", name="Add a phase").click(click_count=2)
    expect(page.locator(ROWS)).to_have_count(MAX_PHASES)


def test_the_buttons_work_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/?drive=servo&cycle=1:600:20")
    page.get_by_role("button", name="Add a phase").click()
    expect(page.locator(ROWS)).to_have_count(2)
    page.get_by_role("button", name="Remove phase 1").click()
    expect(page.get_by_label("Phase 1 speed")).to_have_value("")
