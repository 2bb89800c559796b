import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

CONVEYOR = "/machines/belt-conveyor/?mass_kg=800&speed_ms=0.5&diameter_mm=250"


def type_conveyor(page):
    page.get_by_label("Moving mass").fill("800")
    page.get_by_label("Belt speed").fill("30 m/min")
    page.get_by_label("Drum diameter").fill("250")


def test_from_a_conveyors_mass_and_speed_to_a_compared_pair(page):
    page.goto("/")
    page.get_by_role("link", name="Start from the machine.").click()
    page.get_by_role("link", name="Belt conveyor").click()
    type_conveyor(page)
    # 0.35 × 800 kg × 9.81 × 0.125 m at 90 %, and 0.5 m/s on a drum of 785 mm round.
    expect(page.locator(".facts")).to_contain_text("381.5 N·m")
    expect(page.locator(".facts")).to_contain_text("38.2 rpm")

    page.get_by_role("button", name="See results").click()
    expect(page.locator("#recommendation .status")).to_contain_text("Pass")
    expect(page.locator("#recommendation .facts")).to_contain_text("381.5 N·m")
    pair = [page.locator(f"#{part} .designation").first.inner_text() for part in ("recommendation", "alternatives")]
    page.locator("#alternatives").get_by_role("checkbox").first.check()
    page.get_by_role("button", name="Compare the ticked units").click()
    expect(page.locator(".comparison thead .designation")).to_have_text(pair)
    expect(page.locator(".comparison")).to_contain_text("Efficiency")

    page.go_back()
    page.go_back()
    expect(page.get_by_label("Moving mass")).to_have_value("800")
    assert page.errors == []


def test_a_bad_field_is_marked_as_it_is_typed_and_units_switch(page):
    page.goto(CONVEYOR)
    friction = page.get_by_label("Belt friction")
    friction.fill("low")
    expect(page.locator("#error_friction")).to_have_text("“low” is not a number.")
    expect(page.locator(".facts")).to_have_count(0)
    friction.fill("0,1")
    expect(page.locator(".facts")).to_contain_text("109 N·m")
    expect(friction).to_be_focused()
    expect(page.locator("#error_friction")).to_be_hidden()

    page.get_by_role("button", name="US", exact=True).click()
    expect(page.get_by_label("Moving mass")).to_have_value("1763.7")
    expect(page.locator(".facts")).to_contain_text("80.39 lbf·ft")
    page.get_by_role("button", name="Metric").click()
    expect(page.get_by_label("Moving mass")).to_have_value("800")


def test_by_keyboard_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/machines/belt-conveyor/")
    type_conveyor(page)
    page.keyboard.press("Enter")
    expect(page.locator(".facts")).to_contain_text("381.5 N·m")
    page.get_by_role("button", name="See results").press("Enter")
    expect(page.locator("#recommendation .status")).to_contain_text("Pass")


@pytest.mark.parametrize("width", [360, 1280])
def test_the_machine_and_catalogue_pages_are_accessible_and_fit(new_page, width):
    page = new_page(viewport={"width": width, "height": 800})
    catalogue = ("", "k-series/", "bonfiglioli-kr/factors/", "rossi-a04/gearmotors/?basis=withheld")
    for path in ("/machines/", f"{CONVEYOR}&slope_deg=-10", *(f"/catalogues/{rest}" for rest in catalogue)):
        page.goto(path)
        found = Axe().run(page)
        assert found.violations_count == 0, f"{path}: {found.generate_report()}"
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
