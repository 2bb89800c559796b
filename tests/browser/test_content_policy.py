"""The pages that libraries supply, under our content security policy."""

from django.contrib.auth.models import User
from playwright.sync_api import expect


def test_the_api_docs_load_from_this_site_alone_and_can_try_a_selection(page, site):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto("/api/v1/docs")
    page.get_by_text("Select gear units for an application").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("R V 100 UO2A/20")
    assert page.errors == []
    assert [url for url in fetched if not url.startswith((site, "data:", "blob:"))] == []


def test_the_admins_widgets_work(page):
    User.objects.create_superuser("admin", password="a long password")
    page.goto("/admin/auth/group/add/")
    page.get_by_label("Username").fill("admin")
    page.get_by_label("Password").fill("a long password")
    page.get_by_role("button", name="Log in").click()
    expect(page.locator(".selector-chosen")).to_be_visible()
    page.goto("/admin/auth/user/")
    page.locator("#action-toggle").check()
    expect(page.locator(".action-counter")).to_have_text("1 of 1 selected")
    page.locator("#result_list").get_by_role("link", name="admin").click()
    page.locator("#calendarlink0").click()
    expect(page.locator("#calendarbox0")).to_be_visible()
    assert page.errors == []


def test_an_inline_script_does_not_run(page):
    page.goto("/")
    page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}))")
    assert page.evaluate("window.ran") is None


def test_the_first_page_does_not_fetch_plotly(page):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto("/?output_torque_nm=300&output_speed_rpm=70", wait_until="networkidle")
    assert [url for url in fetched if "charts" in url]
    assert not [url for url in fetched if "plotly" in url]
