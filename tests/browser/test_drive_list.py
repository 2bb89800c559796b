import pytest
from axe_playwright_python.sync_playwright import Axe
from openpyxl import load_workbook
from playwright.sync_api import expect

HEAD = "Tag;Quantity;Drive;Output torque (N·m);Output speed;Load class;Ambient temperature (°C)\r\n"
GOOD = "Förderer;2;reducer;600,5;70;uniform;10\r\n"
ONE_BAD = f"{HEAD}{GOOD}Mixer;1;gearmotor;290;fast;;\r\nPump;1;gearmotor;1.290,5;56;;\r\n"


def upload(page, text):
    page.goto("/")
    page.get_by_role("link", name="Drive lists").click()
    file = {"name": "plant.csv", "mimeType": "text/csv", "buffer": text.encode("cp1252")}
    page.get_by_label("Drive list", exact=True).set_input_files(file)
    page.get_by_role("button", name="Size the list").click()


def test_a_semicolon_list_with_one_bad_row(page, tmp_path):
    upload(page, ONE_BAD)
    conveyor, mixer, pump = (page.get_by_role("row").filter(has_text=tag) for tag in ("Förderer", "Mixer", "Pump"))
    expect(conveyor).to_contain_text("600.5 N·m at 70 rpm")
    expect(conveyor).to_contain_text("R V 100 UO2A/20")
    expect(mixer).to_contain_text("Row 3")
    expect(mixer).to_contain_text("Output speed (output_speed_rpm): “fast” is not a number.")
    expect(pump).to_contain_text("Pass")

    with page.expect_download() as download:
        page.get_by_role("link", name="Download the workbook").click()
    download.value.save_as(tmp_path / "results.xlsx")
    rows = list(load_workbook(tmp_path / "results.xlsx")["Results"].values)[1:]
    assert [row[1:4] for row in rows] == [("Förderer", 2, "Pass"), ("Mixer", 1, "Error"), ("Pump", 1, "Pass")]

    page.get_by_role("button", name="Add all 2 to the project").click()
    expect(page.get_by_text("Added 2 lines from plant.csv.")).to_be_visible()
    expect(page.get_by_role("link", name="R V 100 UO2A/20")).to_be_visible()
    assert page.errors == []


def test_progress_shows_and_a_lost_connection_loses_nothing(page):
    page.route(
        "**/drive-lists/*/", lambda route: route.abort() if "hx-request" in route.request.headers else route.fallback()
    )
    upload(page, HEAD + GOOD * 350)
    expect(page.get_by_role("progressbar")).to_have_attribute("value", "100")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    page.unroute_all()
    page.get_by_role("link", name="carry on from here").click()
    expect(page.get_by_role("link", name="Pass 350")).to_be_visible()


def test_a_long_list_finishes_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    upload(page, HEAD + GOOD * 250)
    expect(page.get_by_role("link", name="Pass 250")).to_be_visible()


@pytest.mark.parametrize("width", [360, 1280])
def test_the_pages_are_accessible_and_fit(new_page, width):
    page = new_page(viewport={"width": width, "height": 800})
    for text, sign in ((ONE_BAD, "could not be read"), ("Tag;Colour\r\nA;red", "no column “Colour”")):
        upload(page, text)
        expect(page.get_by_text(sign)).to_be_visible()
        found = Axe().run(page)
        assert found.violations_count == 0, found.generate_report()
        assert page.evaluate("document.documentElement.scrollWidth") <= width
