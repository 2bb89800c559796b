from playwright.sync_api import expect

PHONE = {"width": 375, "height": 740}


def test_from_the_wizard_to_a_unit_with_its_charts(page):
    page.goto("/")
    page.get_by_label("Output torque M₂").fill("290")
    page.get_by_label("Output speed n₂", exact=True).fill("56")
    expect(page.locator("#shortlist")).to_contain_text("MR V 80 UO3A - 100LA 4")
    page.get_by_role("button", name="Next: Duty").click()
    page.get_by_label("Hours a day").fill("16")
    page.get_by_role("button", name="Next: Shaft loads").click()
    page.get_by_label("Output drive element").select_option("chain")
    page.get_by_label("Output pitch diameter").fill("200")
    page.get_by_label("Output load angle").fill("90")
    page.get_by_role("button", name="Next: Site and motor").click()
    page.get_by_label("Ambient temperature").fill("25")
    page.get_by_role("button", name="See results").click()

    expect(page.locator("#recommendation")).to_contain_text("Pass")
    page.get_by_role("link", name="Checks, charts and options").click()
    expect(page.locator("[data-check=output_radial]")).to_contain_text("2900 N")
    expect(page.locator("[data-key=service-factor] .scatterlayer .trace")).to_have_count(5)
    expect(page.locator("[data-key=radial-load] .polar .scatterlayer .trace")).to_have_count(3)
    assert page.errors == []


def test_plotly_is_fetched_only_where_a_chart_shows(page):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto("/?output_torque_nm=290&output_speed_rpm=56")
    page.get_by_role("link", name="All results").click()
    page.wait_for_load_state("networkidle")
    assert not [url for url in fetched if "plotly" in url]


def test_the_flow_works_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/")
    page.get_by_label("Reducer").check()
    page.get_by_label("Output torque M₂").fill("300")
    page.get_by_label("Output speed n₂", exact=True).fill("70")
    page.get_by_role("button", name="Next: Duty").click()
    page.get_by_label("Hours a day").fill("16")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Checks, charts and options").click()
    page.get_by_label("Mounting position", exact=True).select_option("V5")
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("h1")).to_have_text("R V 100 UO2A/20 mounting position V5")


def test_an_option_runs_the_checks_again_and_blocks_what_it_excludes(page):
    page.goto("/units/rossi-a04/r-v_160_20/?drive=reducer&output_torque_nm=2000&output_speed_rpm=70&load_class=uniform")
    expect(page.locator("[data-check=thermal]")).to_contain_text("Pass")
    page.get_by_label("Mounting position", exact=True).select_option("B6")
    expect(page.locator("[data-check=thermal]")).to_contain_text("Fail")
    page.get_by_text("Accessories").click()
    page.get_by_role("checkbox", name="Output shaft, one side", exact=True).check()
    expect(page.locator("#option-double-shaft")).to_be_disabled()
    page.reload()
    expect(page.locator("h1")).to_have_text("R V 160 UO2A/20 mounting position B6, standard low speed shaft")


def test_the_cycle_editor_adds_rows_and_plots_them(page):
    page.goto("/")
    page.get_by_role("radio", name="Servo").check()
    expect(page.get_by_label("Output torque M₂")).to_be_hidden()
    for number, phase in enumerate([("0,2", "300", "40"), ("1", "600", "20")], 1):
        for column, value in zip(("time", "speed", "torque"), phase, strict=True):
            page.get_by_label(f"Phase {number} {column}").fill(value)
        page.get_by_role("button", name="Add a phase").click()
        expect(page.get_by_label(f"Phase {number + 1} time")).to_be_focused()
    expect(page.locator("#shortlist")).to_contain_text("KR ")
    expect(page.locator("#cycle-charts .scatterlayer .trace")).to_have_count(2)
    page.get_by_role("button", name="Remove phase 1").click()
    expect(page.get_by_label("Phase 1 speed")).to_have_value("600")
    page.wait_for_url("**/?drive=servo&cycle=1:600:20")
    assert page.errors == []


def test_picking_a_machine_sets_the_load_class(page):
    page.goto("/?output_torque_nm=290&output_speed_rpm=56&step=2")
    assert page.locator("#machines option[value='Agitators: Pure liquids']").count() == 1
    page.get_by_label("Driven machine").fill("Agitators: Pure liquids")
    expect(page.locator("#shortlist")).to_contain_text("Load class from the machine: uniform")


def test_switching_units_back_and_forth_never_drifts(page):
    page.goto("/")
    torque = page.get_by_label("Output torque M₂")
    torque.fill("300")
    for _ in range(2):
        page.get_by_role("button", name="US", exact=True).click()
        expect(torque).to_have_value("221.27")
        page.get_by_role("button", name="Metric").click()
        expect(torque).to_have_value("300")


def test_no_page_is_wider_than_a_phone(new_page):
    page = new_page(viewport=PHONE)
    job = "output_torque_nm=290&output_speed_rpm=56&output_radial_n=2000"
    unit = "mr-v_100_25_100la_4p_2.2kw"
    paths = [f"/?{job}&step={step}" for step in range(1, 5)] + [f"/results/?{job}", f"/units/rossi-a04/{unit}/?{job}"]
    for path in [*paths, f"/compare/?{job}&unit=rossi-a04~{unit}", f"/check/?{job}&designation=RV100/25"]:
        page.goto(path, wait_until="networkidle")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], path
