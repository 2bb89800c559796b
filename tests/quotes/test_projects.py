from datetime import timedelta

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from catalogue.live import live_catalogues
from configurator.inputs import read_application
from configurator.presentation.examples import EXAMPLES
from configurator.quotes.models import Company, Project, ProjectLine, Refusal, Request
from configurator.quotes.projects import add_to_project
from configurator.quotes.units import check_unit, stored_unit
from configurator.sizing.selection import select
from tests.catalogue.staff import text_of, url
from tests.quotes.selling import CONTACT, DESIGNATION, FAILING, MARGINAL, PASSING, RAN, candidate, form_on, unit_path

pytestmark = pytest.mark.usefixtures("shipped_db")


@pytest.fixture
def visit(rf, client):
    request = rf.get("/")
    request.session = client.session
    return request


def test_browsing_writes_nothing_and_the_menu_costs_no_query(client, django_assert_num_queries):
    with django_assert_num_queries(0):
        assert "Your project is empty" in client.get("/project/").text
    with CaptureQueriesContext(connection) as queries:
        for route in ("unit", "datasheet", "datasheet_pdf"):
            assert client.get(unit_path(route)).status_code == 200
        for path in ("/results/", "/engineering/", "/application-sheet/"):
            assert client.get(path, PASSING).status_code == 200
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}


def test_units_are_added_changed_and_removed(client):
    for tag in ("M1", "M2"):
        page = client.post(unit_path("project_add", mounting="V5"), {"quantity": "2", "tag": tag}, follow=True)
    first, second = ProjectLine.objects.all()
    assert "V5" in first.designation
    changes = {f"line-{first.pk}-quantity": "5", "remove": second.pk, "name": "Ada"}
    page = client.post("/project/", form_on(page) | changes, follow=True)
    assert list(ProjectLine.objects.values_list("tag", "quantity")) == [("M1", 5)]
    assert form_on(page)["name"] == "Ada"


@pytest.mark.parametrize(
    ("application", "posted", "cause"),
    [
        (FAILING, {"quantity": 1}, "does not hold"),
        (PASSING, {"quantity": "0"}, "Quantity"),
        (PASSING, {"quantity": "1.5"}, "whole number"),
        (PASSING, {"quantity": 1, "tag": "x" * 81}, "at most 80"),
    ],
)
def test_what_cannot_be_added_says_why(client, application, posted, cause):
    page = client.post(unit_path("project_add", application), posted, follow=True)
    assert cause in " ".join(map(str, page.context["messages"]))
    assert not Project.objects.exists()


def test_an_unknown_option_is_not_replaced_by_the_standard_unit(client):
    assert client.post(unit_path("project_add", option="nonsense"), {"quantity": 1}).status_code == 404


def test_a_project_takes_500_lines_and_then_nothing(visit, client):
    line = (candidate(), 1, "")
    assert add_to_project(visit, [line] * 499) == 499
    with pytest.raises(Refusal, match="at most 500 lines"):
        add_to_project(visit, [line] * 2)
    assert add_to_project(visit, [line]) == 500
    visit.session.save()
    client.post("/project/", form_on(client.get("/project/")) | CONTACT | {"send": "1"})
    assert Request.objects.get().lines.count() == 500


def test_a_stored_line_gives_the_same_unit_and_checks_back():
    catalogues = live_catalogues()
    slow = {"output_torque_nm": 2000, "output_speed_rpm": 0.5, "brake_motor": True, "mounting": "V5"}
    for values in (slow, *(example.fields for example in EXAMPLES)):
        for found in select(read_application(values, catalogues), catalogues).candidates:
            again = check_unit(ProjectLine(**stored_unit(found)), catalogues)
            assert (again.designation, again.candidate.checks) == (found.designation, found.checks)


def test_nobody_else_sees_or_changes_a_project(client):
    client.post(unit_path("project_add"), {"quantity": 2})
    line, stranger = ProjectLine.objects.get(), Client()
    assert DESIGNATION not in stranger.get("/project/").text
    stranger.post(unit_path("project_add"), {"quantity": 1})
    stranger.post("/project/", {"remove": line.pk, f"line-{line.pk}-quantity": 9})
    assert ProjectLine.objects.get(pk=line.pk).quantity == 2


def test_a_project_goes_when_its_session_has_expired(client, visit):
    Client().post(unit_path("project_add"), {"quantity": 1})
    Project.objects.update(changed_at=timezone.now() - timedelta(days=15))
    add_to_project(visit, [(candidate(), 3, "")])
    assert ProjectLine.objects.get().quantity == 3


def test_a_draft_on_trial_gets_into_nothing(admin_client, lower_ran):
    admin_client.post(url(lower_ran, "try_draft"))
    light = MARGINAL | {"output_torque_nm": 1}
    assert "Add to project" not in admin_client.get(unit_path("unit", light, RAN)).text
    assert "DRAFT CATALOGUE" in admin_client.get(unit_path("datasheet", light, RAN)).text
    for address in (unit_path("project_add", light, RAN), f"/engineering/?{unit_path('unit').split('?')[1]}"):
        page = admin_client.post(address, {"quantity": 1, **CONTACT}, follow=True)
        assert "only published ratings" in text_of(page)
    assert (ProjectLine.objects.count(), Request.objects.count()) == (0, 0)


def test_hidden_prices_are_for_staff_alone(client, sales, django_assert_max_num_queries):
    def priced(visitor):
        pages = [visitor.get(address) for address in (unit_path("unit"), "/project/")]
        pages += [visitor.get("/results/", PASSING, headers=headers) for headers in ({}, {"HX-Request": "true"})]
        return {"EUR" in page.text for page in pages}

    for visitor in (client, sales):
        visitor.post(unit_path("project_add"), {"quantity": 1})
    assert priced(client) == {True}
    Company.objects.create(pk=1, hide_prices=True)
    assert (priced(client), priced(sales)) == ({False}, {True})
    assert "price" not in client.post("/api/v1/selections", PASSING, "application/json").text
    with django_assert_max_num_queries(3):
        client.get("/results/", PASSING, headers={"HX-Request": "true"})
