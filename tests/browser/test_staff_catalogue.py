import pytest
from playwright.sync_api import expect

from catalogue.sheets import XLSX_TYPE, Table, write_xlsx
from tests import made_up_a120
from tests.catalogue.staff import PASSWORD, staff_user


@pytest.fixture
def logged_in(new_page):
    def log_in(role):
        staff_user(role)
        page = new_page()
        page.goto("/admin/")
        page.get_by_label("Username").fill(role)
        page.get_by_label("Password").fill(PASSWORD)
        press(page, "Log in")
        return page

    return log_in


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.locator("main").get_by_role("link", name=name, exact=True).click()


def preview(page, tables):
    workbook = {"name": "new.xlsx", "mimeType": XLSX_TYPE, "buffer": write_xlsx(tables)}
    page.get_by_label("CSV or XLSX files").set_input_files(workbook)
    press(page, "Preview")


def publish(page, family):
    follow(page, family)
    follow(page, "Review and publish")
    press(page, "Publish")
    expect(page.locator(".messagelist")).to_contain_text("is live")


def test_an_editor_imports_a_120_ratings_and_a_publisher_publishes_and_rolls_back(logged_in, page):
    # The made-up three-stage unit of ratio 40 is rated 30,000 N·m at 1400 rpm.
    results = "/results/?drive=reducer&output_torque_nm=10000&output_speed_rpm=35&families=bonfiglioli-a120"

    def expect_unit(viewer, offered):
        viewer.goto(results)
        expect(viewer.locator("main")).to_contain_text("A 120")
        expect(viewer.locator("#recommendation").filter(has_text="A 120 3")).to_have_count(int(offered))

    expect_unit(page, False)

    editor = logged_in("editor")
    follow(editor, "Bonfiglioli A 120")
    editor.locator(".actions-bar").get_by_role("button", name="Start a draft").click()
    follow(editor, "Import files")
    mistyped = [list(row) for row in made_up_a120.RATINGS]
    mistyped[1][4] = "2O000"
    preview(editor, [Table("ratings", made_up_a120.RATINGS_HEADER, mistyped), *made_up_a120.made_up_tables()[1:]])
    expect(editor.get_by_role("alert").locator("td")).to_have_text(
        ["new.xlsx, sheet ratings", "3", "rated_torque_nm", "“2O000” is not a number."]
    )
    preview(editor, made_up_a120.made_up_tables())
    expect(editor.locator("main")).to_contain_text("12 rows read: 12 added")
    press(editor, "Import into the draft")
    follow(editor, "Review and publish")
    expect(editor.locator(".decision")).to_contain_text("Only a publisher")
    editor.go_back()

    press(editor, "Try this draft")
    expect(editor.get_by_label("Draft on trial")).to_be_visible()
    expect_unit(editor, True)
    expect_unit(page, False)
    press(editor, "Stop trying")
    expect(editor.get_by_label("Draft on trial")).to_have_count(0)

    publisher = logged_in("publisher")
    publish(publisher, "Bonfiglioli A 120")
    expect_unit(page, True)

    press(publisher, "Roll back to 1")
    expect(publisher.locator(".messagelist")).to_contain_text("rev. 1 is live")
    expect_unit(page, False)
    assert editor.errors == publisher.errors == []


def test_a_new_family_on_an_existing_procedure_needs_no_code(logged_in, page):
    staff = logged_in("publisher")
    follow(staff, "Add a range")
    follow(staff, "Use a shipped family's procedure instead")
    staff.get_by_label("Name").fill("Made-up Bevel")
    staff.get_by_label("Name").blur()
    expect(staff.get_by_label("Slug")).to_have_value("made-up-bevel")
    with staff.expect_popup() as opened:
        staff.locator("#add_id_maker").click()
    opened.value.get_by_label("Name").fill("Made-up Gears")
    press(opened.value, "Save")
    expect(staff.locator("#id_maker option:checked")).to_have_text("Made-up Gears")
    staff.get_by_label("Kind").fill("Bevel")
    staff.get_by_label("Source").fill("Made-up catalogue")
    staff.get_by_label("Procedure").select_option("ran")
    press(staff, "Save")
    staff.get_by_label("Factor tables").select_option(label="Copy from Bonfiglioli RAN")
    press(staff, "Start a draft")

    follow(staff, "Import files")
    headers = ["Series", "Size", "Ratio", "Input speed (rpm)", "Rated torque (N·m)", "Input power (kW)", "Chapter"]
    ratings = [["MB", "05", 2, 1400, 500, 38.6, "p. 1"], ["MB", "05", 2, 900, 550, 27.3, "p. 1"]]
    preview(staff, [Table("Sheet1", headers, ratings), Table("Sizes", ["Size", "Chapter"], [["05", "p. 1"]])])
    press(staff, "Import into the draft")
    expect(staff.locator(".messagelist")).to_contain_text("ratings: 2 added")
    staff.goto("/admin/")
    publish(staff, "Made-up Bevel")

    page.goto("/results/?drive=reducer&output_torque_nm=200&output_speed_rpm=700&families=made-up-bevel")
    expect(page.locator("#recommendation")).to_contain_text("MB 05")
    expect(page.locator("#recommendation")).to_contain_text("Pass")
