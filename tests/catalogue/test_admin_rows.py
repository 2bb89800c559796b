import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalogue import revisions
from catalogue.differences import revision_differences
from catalogue.models import Change, Factor, Family, Rating
from catalogue.shipped import load_shipped
from catalogue.storage import lines_of
from catalogue.tables import TABLES
from tests.catalogue.staff import correct, form_of, load, publish, ran_8, rows_url, text_of, url


def edit(client, row, **changes):
    return client.post(url(row), form_of(client, url(row)) | changes, follow=True)


def test_a_correction_is_read_as_typed_and_logged(draft, editor):
    assert "Rated torque (daN·m)" in text_of(editor.get(url(ran_8(draft))))
    reply = edit(editor, ran_8(draft), rated_torque="0,24")
    assert reply.redirect_chain[-1][0] == rows_url(Rating, draft)
    assert ran_8(draft).rated_torque == 0.24
    change = Change.objects.first()
    assert (change.who, change.details) == ("editor", "ratings, RAN · 8 · 1 · 1400: rated_torque: 0.25 → 0.24")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"rated_torque": "nan"}, "not a number"),
        ({"rated_torque": "0"}, "above zero"),
        ({"rated_torque": ""}, "needs a value"),
        ({"efficiency": "97"}, "at most 1"),
        ({"basis": "withheld"}, "reason for withholding"),
        ({"input_speed_rpm": "900"}, "Another row has the same"),
        ({"size": "8" * 21}, "at most 20 fit"),
    ],
)
def test_a_bad_value_gets_the_importers_message(draft, editor, changes, message):
    assert message in text_of(edit(editor, ran_8(draft), **changes))
    assert not revision_differences(draft.previous_id, draft)


def test_the_second_of_two_editors_is_told(draft, editor):
    address = url(ran_8(draft))
    opened = form_of(editor, address)
    correct(draft)
    reply = editor.post(address, opened | {"note": "Mine"})
    assert "Rated torque (daN·m) is now “0.24”" in text_of(reply)
    assert 'value="Mine"' in reply.text
    assert (ran_8(draft).rated_torque, ran_8(draft).note) == (0.24, "")


@pytest.mark.parametrize("meanwhile", [publish, lambda draft: lines_of(Rating, draft.pk).delete()])
def test_an_edit_that_comes_too_late_says_so(draft, editor, meanwhile):
    address = url(ran_8(draft))
    opened = form_of(editor, address)
    meanwhile(draft)
    assert "not saved" in text_of(editor.post(address, opened | {"note": "Late"}, follow=True))
    assert not Rating.objects.filter(note="Late").exists()


def test_a_row_is_added_and_deleted(draft, editor):
    row = {"table": "ambient", "key": "new", "value": "-5", "chapter": "a", "basis": "printed"}
    editor.post(rows_url(Factor, draft, "add"), row)
    added = Factor.objects.get(revision=draft, key="new", value=-5)
    assert editor.get(url(added, "delete")).status_code == 200
    editor.post(url(added, "delete"), {"post": "yes"})
    assert not Factor.objects.filter(key="new").exists()
    assert "Value -5" in Change.objects.first().details


def test_over_a_thousand_rows_are_deleted_at_once(draft, editor):
    load(draft, "\n".join(["table,x,value,chapter", *(f"long,{x},1,a" for x in range(1100))]), "factors.csv")
    address = rows_url(Factor, draft, table="long")
    action = {"action": "delete_selected", "select_across": 1, "_selected_action": Factor.objects.last().pk}
    asked = editor.post(address, action | {"index": 0})
    assert "Delete 1,100 rows" in text_of(asked)
    editor.post(address, dict(asked.context["selection"]) | {"stamp": asked.context["owner"].stamp})
    assert not revision_differences(draft.previous_id, draft)


def test_not_even_a_superuser_changes_published_rows(ran, admin_client):
    rating, live = ran_8(ran.live), ran.live
    action = {"action": "delete_selected", "_selected_action": rating.pk, "stamp": live.stamp, "post": "yes"}
    assert "is published" in text_of(admin_client.post(rows_url(Rating, live), action, follow=True))
    admin_client.post(url(rating), {"rated_torque": 9})
    admin_client.post(rows_url(Factor, live, "add"), {"table": "new", "value": 1, "chapter": "a", "basis": "printed"})
    for address in (url(rating, "delete"), url(live, "delete"), url(live), url(ran, "delete")):
        assert admin_client.post(address, {"post": "yes", "label": "x"}).status_code == 403
    assert ran_8(live).rated_torque == 0.25
    assert not Factor.objects.filter(table="new").exists()


def test_a_drafts_bulk_action_cannot_reach_published_rows(ran, draft, editor):
    action = {"action": "delete_selected", "_selected_action": ran_8(ran.live).pk, "stamp": draft.stamp}
    editor.post(rows_url(Rating, draft), action)
    assert ran_8(ran.live).rated_torque == 0.25


@pytest.mark.parametrize("query", [{"q": "ran 8 1400"}, {"size": "8", "input_speed_rpm": "1400"}])
def test_search_and_filters_find_exact_sizes(draft, editor, query):
    found = editor.get(rows_url(Rating, draft, **query)).context["cl"].result_list
    assert {(row.revision_id, row.size, row.input_speed_rpm) for row in found} == {(draft.pk, "8", 1400)}


@pytest.mark.parametrize("query", ["", "?revision=x", "?revision=99999999999999999999", "add/", "x/change/"])
def test_a_table_without_its_revision_leads_to_the_revisions(ran, editor, query):
    assert editor.get(f"/admin/catalogue/rating/{query}").url == "/admin/catalogue/revision/"


def test_every_table_lists_in_few_queries_and_saves_a_row_unchanged(editor):
    load_shipped()
    drafts = [revisions.start_draft(family, "tester") for family in Family.objects.all()]
    general = {
        "service_lookups": {"lookup": "f3", "value": 1.2},
        "motor_fits": {"frames": "71|80"},
        "referrals": {"mountings": "V6"},
        "order_codes": {"template": "{series} {size} {ratio}"},
        "steps": {"step": "thermal", "no_such_check": True},
    }
    for name, values in general.items():
        TABLES[name].objects.create(revision=drafts[0], chapter="a", **values)
    for name, model in TABLES.items():
        row = model.objects.filter(revision__in=drafts).first()
        with CaptureQueriesContext(connection) as queries:
            assert editor.get(rows_url(model, row.revision, q="1 a")).status_code == 200
        assert len(queries) <= 15, name
        assert editor.post(url(row), form_of(editor, url(row))).status_code == 302, name
    assert not Change.objects.filter(who="editor").exists()
