"""A general family's life: made by command, audited, copied, exported, priced and given an order code."""

from dataclasses import replace
from decimal import Decimal
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from catalogue import revisions
from catalogue.admin.pages import url_of
from catalogue.audit import audit
from catalogue.differences import revision_differences
from catalogue.general import drafts
from catalogue.general.steps import step_states
from catalogue.importing.export import export_table
from catalogue.importing.store import InvalidFilesError, import_files
from catalogue.live import catalogue_of, live_catalogues
from catalogue.models import Family, Maker, RefusedError
from catalogue.price_lists import unpriced
from catalogue.prices import PriceBook
from catalogue.sheets import write_xlsx
from catalogue.tables import TABLES
from configurator.presentation.prices import price_of
from tests.made_up_general import BEVEL, PLAINEST, WORM, bevel, catalogue_from, files_of, plainest, worm
from tests.selecting import checked, selection


def new(*arguments):
    call_command("catalogue_new", *arguments, stdout=StringIO())


def drafted(tables, slug="own"):
    draft = drafts.new_family(slug, "Nobody", slug.title(), "tester")
    import_files(draft, files_of(tables), "tester")
    draft.refresh_from_db()
    return draft


def test_two_commands_give_a_family_that_passes(db, tmp_path):
    for name, content in files_of(PLAINEST):
        (tmp_path / name).write_bytes(content)
    new("acme-p", "--maker", "Acme", "--name", "P series")
    call_command("catalogue_import", "acme-p", *map(str, tmp_path.iterdir()), "--publish", stdout=StringIO())
    best = selection(live_catalogues(), drive="reducer", output_torque_nm=70, output_speed_rpm=70).recommendation
    assert (best.unit.size, best.verdict, best.catalogue.source) == ("50", "pass", "Acme P series")
    assert [size.size for size in best.catalogue.listed_sizes] == ["40", "50", "60"]


@pytest.mark.parametrize(
    ("slug", "maker", "cause"), [("taken", "Other", "already exists"), ("a b", "Other", "slug"), ("x", " ", "maker")]
)
def test_a_refused_family_leaves_nothing_behind(db, slug, maker, cause):
    new("taken", "--maker", "Acme", "--name", "One")
    new("second", "--maker", "ACME", "--name", "Two")
    with pytest.raises(CommandError, match=cause):
        new(slug, "--maker", maker, "--name", "Three")
    assert (Family.objects.count(), Maker.objects.count()) == (2, 1)


@pytest.mark.parametrize("catalogue_of", [plainest, bevel, worm])
def test_the_made_up_ranges_have_no_errors(catalogue_of):
    assert [finding for finding in audit(catalogue_of()) if finding.severity == "error"] == []


@pytest.mark.parametrize(
    ("table", "text", "rule"),
    [
        ("factors", f"{PLAINEST['factors']}\nthermal_air_factor,windy,,,1.5", "factor_key"),
        ("factors", f"{PLAINEST['factors']}\npeak_factor,heavy,,,1.5", "factor_key"),
        ("factors", f"{PLAINEST['factors']}\nmax_input_rpm,45,,,1500", "unknown_size"),
        ("factors", "table,key,value\nambient,min,0\nambient,max,40", "step"),
        ("steps", "step,no_such_check\nthermal,yes", "step"),
        ("service_lookups", "lookup,hours,value\nf,8,12", "factor_bounds"),
        ("service_lookups", "lookup,hours,value\nf,8,1.2\nf,24,1.1", "factor_direction"),
        ("referrals", "mountings,outcome\nV7,refer", "unknown_option"),
        ("referrals", "series,mountings\nQ,V6", "unknown_series"),
        ("referrals", "sizes,mountings\n45,V6", "unknown_size"),
        ("order_codes", "template\n{size}{ratio:.0}", None),
    ],
)
def test_the_audit_names_what_would_be_read_wrongly(table, text, rule):
    assert {finding.rule for finding in audit(catalogue_from(PLAINEST | {table: text}))} == {rule} - {None}


def test_the_audit_refuses_one_code_for_two_units_and_no_speed_on_another_procedure():
    ratings = f"{PLAINEST['ratings']}\nQ,50,20,1400,100,0.916"
    twins = catalogue_from(PLAINEST | {"ratings": ratings, "order_codes": "template\n{size} {ratio}"})
    assert [finding.rule for finding in audit(twins) if finding.severity == "error"] == ["order_code"]
    assert any((f.rule, f.table) == ("speed", "thermal") for f in audit(replace(bevel(), procedure="a120")))


@pytest.mark.parametrize(
    ("table", "text", "cause"),
    [
        ("order_codes", "template,drive\n{size},reducer", "needs {ratio}"),
        ("steps", "step,no_such_check\nambient,yes", "needs a table"),
        ("steps", "step,interpolated\nthermal,starts", "axes are"),
    ],
)
def test_a_faulty_row_is_refused_at_import(table, text, cause):
    with pytest.raises(InvalidFilesError, match=cause):
        catalogue_from({table: text})


@pytest.mark.parametrize("tables", [BEVEL, WORM], ids=["bevel", "worm"])
def test_every_table_is_copied_into_a_draft_and_survives_an_export(db, tables):
    first = drafted(tables)
    revisions.publish(first, "tester", replacing=None)
    copy = revisions.start_draft(first.family, "tester")
    other = drafts.new_family("other", "Nobody", "Other", "tester")
    import_files(other, [("all.xlsx", write_xlsx([export_table(first, name) for name in TABLES]))], "tester")
    assert revision_differences(None, first).keys() == tables.keys()
    assert revision_differences(first.pk, copy) == revision_differences(first.pk, other) == {}


def test_steps_are_answered_and_taken_back(db):
    draft = drafted(PLAINEST)

    def state(key):
        return next(found.state for found in step_states(catalogue_of(draft)) if found.step.key == key)

    assert (state("thermal"), state("thrust"), state("motors")) == ("table", "unanswered", "unanswered")
    drafts.declare_none(draft, "thrust", "tester")
    drafts.set_interpolated(draft, "thermal", ["ambient"], "tester")
    assert (drafts.add_iec_motors(draft, "tester") > 60, drafts.add_iec_motors(draft, "tester")) == (True, 0)
    assert (state("thrust"), state("motors")) == ("none", "table")
    drafts.declare_none(draft, "thrust", "tester", none=False)
    assert [(row.step, row.interpolated) for row in catalogue_of(draft).steps] == [("thermal", ("ambient",))]
    with pytest.raises(RefusedError):
        drafts.declare_none(draft, "ambient", "tester")


def test_a_composed_gearmotor_costs_its_reducer_and_its_motor(db):
    revisions.publish(drafted(BEVEL), "tester", replacing=None)
    prices = {("own", "unit", "T", "30", "", None, ""): Decimal(400), ("own", "motor", "", "", "80B", 4, ""): 90}
    job = {"output_torque_nm": 150, "output_speed_rpm": 40}
    candidate = checked("own", "t_30_35_80b_4p_0.75kw", catalogues=live_catalogues(), **job)
    assert price_of(PriceBook(0, "", "EUR", False, prices), candidate) == 490
    assert "motor 80B 4" in unpriced([])["Own"]


def test_visitors_see_a_general_familys_pages_and_what_it_lacks(db, client):
    revisions.publish(drafted(BEVEL), "tester", replacing=None)
    assert "are put together from these reducers" in client.get("/catalogues/own/").text
    sheet = client.get("/datasheets/own/t_30_35_80b_4p_0.75kw/?output_torque_nm=150&output_speed_rpm=40").text
    assert all(text in sheet for text in ("TM030 35 P80B14", "Nobody Own, thermal.csv", "9550 × 0.75 × 0.9 / 40"))
    revisions.publish(drafted(PLAINEST, "plain"), "tester", replacing=None)
    assert "Every job with a thrust load is in review." in client.get("/catalogues/plain/").text


def test_the_order_code_page_shows_examples_and_saves_only_a_sound_template(editor):
    draft = drafted(BEVEL)
    address = url_of(draft, "order_code")
    assert "<samp>T020 12,5 B3</samp>" in editor.get(address).text
    assert "<samp>&lt;i&gt;20-12.5</samp>" in editor.get(address, {"template": "<i>{size}-{ratio}"}).text

    posted = {"template": "{size} {rato}", "gearmotor": "", "save": "", "stamp": draft.stamp}
    assert "There is no field “rato”" in editor.post(address, posted).text
    assert len(catalogue_of(draft).order_codes) == 2
    posted["template"] = "X{size}/{ratio}"
    assert editor.post(f"{address}?next=/admin/", posted).url == "/admin/"
    assert [(row.drive, row.template) for row in catalogue_of(draft).order_codes] == [("", "X{size}/{ratio}")]

    stale = editor.post(address, posted | {"template": "Y{size}/{ratio}"})
    assert "Someone changed this draft" in stale.text
    assert 'value="Y{size}/{ratio}"' in stale.text


def test_a_shipped_procedure_keeps_its_own_order_code(draft, editor):
    assert editor.get(url_of(draft, "order_code")).url == url_of(draft)
