import shutil

import pytest
from django.core.management import CommandError, call_command

from catalogue import examples, revisions
from catalogue.examples import BrokenExamplesError
from catalogue.family_files.reading import import_family
from catalogue.family_files.writing import family_file
from catalogue.models import Change, Factor, Rating, RefusedError, WorkedExample
from catalogue.shipped import load_shipped
from tests.catalogue.staff import publish, text_of, url
from tests.catalogue.test_family_files import members, with_manifest
from tests.guide.pages import guide_url, send

# Moderate load, 8 h and 5 starts: fs 1.25, and 300 × 1.25 = 375 N·m against 420.
# P1 = 300 × 46.4 / (9550 × 0.94) = 1.55 kW, against 8.2 × 0.86 = 7.05 kW at 30 °C.
EXAMPLE = {
    "title": "Page 12",
    "output_torque_nm": "300",
    "output_speed_rpm": "46",
    "starts_per_hour": "5",
    "ambient_c": "30",
    "unit": "KX 055",
    "unit_ratio": "30,2",
    "verdict": "pass",
    "required_factor": "1.25",
    "rating_demand": "37.5 daNm",
    "rating_limit": "420",
    "thermal_demand": "1.55",
    "thermal_limit": "7.1",
}


def enter(client, family, **changes):
    return send(client, guide_url(family, "new_example"), EXAMPLE | changes)


def faults(revision):
    return " ".join(fault for outcome in examples.outcomes(revision) for fault in outcome.faults)


def raise_factor(draft):
    Factor.objects.filter(revision=draft, table="service_factor", key="moderate", x=8, y=10).update(value=1.3)


def next_draft(revision):
    return revisions.start_draft(revision.family, "tester")


def test_the_makers_example_holds_and_survives_being_saved_again(draft, editor):
    enter(editor, draft.family, reversing="", load_class="moderate")
    assert "Page 12 holds" in text_of(editor.get(guide_url(draft.family)))
    before = WorkedExample.objects.values().get()
    assert send(editor, guide_url(draft.family, "example", before["id"]), {}).status_code == 302
    assert WorkedExample.objects.values().get() == before


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"required_factor": "1.2"}, "Service factor required: it comes to 1.25, and the maker prints 1.2."),
        ({"output_torque_nm": "340"}, "The verdict is fail, and the maker's is pass. Rated torque:"),
        ({"verdict": "fail"}, "The verdict is pass, and the maker's is fail."),
        ({"radial_limit": "6490"}, "Radial limit: none is worked out"),
        (
            {"unit_ratio": "32"},
            "32 at this output speed. Near this speed, the size has these ratios: 30.2.",
        ),
        ({"unit_options": "gold"}, "gold"),
    ],
)
def test_each_difference_is_named(draft, editor, changes, fault):
    enter(editor, draft.family, **changes)
    assert fault in faults(draft)


def test_a_gearmotor_is_named_by_its_motor(draft, editor):
    printed = {"unit": "MKX 055", "unit_motor_kw": "0.75", "output_torque_nm": "140", "available_factor": "2.8"}
    blank = dict.fromkeys(("rating_demand", "rating_limit", "thermal_demand", "thermal_limit"), "")
    assert "Only a gearmotor has a motor" in text_of(enter(editor, draft.family, **printed))
    enter(editor, draft.family, drive="gearmotor", starts_per_hour="1", **printed, **blank)
    assert WorkedExample.objects.exists()
    assert faults(draft) == ""


def test_a_faulty_application_is_marked_by_field(draft, editor):
    form = enter(editor, draft.family, hours_per_day="25", output_speed_rpm="", unit_ratio="x").context["form"]
    assert set(form.errors) == {"hours_per_day", "output_speed_rpm", "unit_ratio"}


def test_a_later_revision_that_breaks_it_is_refused_in_the_admin(draft, publisher):
    enter(publisher, draft.family)
    later = next_draft(publish(draft))
    raise_factor(later)
    later.refresh_from_db()
    assert "cannot go live until the maker's worked examples hold" in text_of(publisher.get(url(later, "review")))
    reply = publisher.post(url(later, "publish"), {"stamp": later.stamp, "live": draft.pk}, follow=True)
    assert "“Page 12” does not hold. Service factor required: it comes to 1.3" in text_of(reply)
    assert revisions.draft_of(draft.family) == later


def test_the_command_is_refused_too(draft, editor, tmp_path):
    enter(editor, draft.family)
    publish(draft)
    path = tmp_path / "ratings.csv"
    path.write_text("series,size,ratio,input_speed_rpm,rated_torque_nm,input_power_kw\nKX,055,30.2,1400,412,2.13")
    with pytest.raises(CommandError, match="Rated torque: it comes to 412 N·m, and the maker prints 420 N·m"):
        call_command("catalogue_import", "acme-kx", path, "--update", "--publish")
    assert draft.family.revisions.count() == 1


def test_a_rollback_may_lack_the_unit_but_not_contradict_the_example(draft, editor):
    family, corrected = draft.family, Factor.objects.filter(table="service_factor", value=1.3, x=8)
    raise_factor(draft)
    wrong = publish(draft)
    smaller = next_draft(wrong)
    corrected.filter(revision=smaller).update(value=1.25)
    removed = list(Rating.objects.filter(revision=smaller, size="055", ratio=30.2).values())
    Rating.objects.filter(revision=smaller, size="055", ratio=30.2).delete()
    whole = next_draft(publish(smaller))
    Rating.objects.bulk_create(Rating(**row | {"id": None, "revision_id": whole.pk}) for row in removed)
    enter(editor, family)
    publish(whole)

    with pytest.raises(BrokenExamplesError, match=r"it comes to 1\.3"):
        revisions.make_live(family, wrong, "tester", replacing=whole.pk)
    revisions.make_live(family, smaller, "tester", replacing=whole.pk)
    with pytest.raises(BrokenExamplesError, match="offers no KX 055"):
        publish(next_draft(smaller))
    revisions.make_live(family, None, "tester", replacing=smaller.pk)


def test_a_shipped_edition_that_breaks_it_waits(ran, settings, tmp_path):
    application = {"drive": "reducer", "output_torque_nm": 1, "output_speed_rpm": 1400}
    unit = {"series": "RAN", "size": "8", "ratio": 1}
    example = ran.examples.create(title="Ours", application=application, verdict="pass", **unit)
    assert faults(ran.live) == ""
    example.figures = {"rating_limit": 2.4}  # It is printed as 2.5 N·m.
    example.save()
    settings.CATALOGUE_FIXTURES_DIR = folder = shutil.copytree(settings.CATALOGUE_FIXTURES_DIR, tmp_path / "next")
    with (folder / "bonfiglioli-ran" / "ratings.csv").open("a") as ratings:
        ratings.write("\n")
    live = ran.live_id
    (news,) = load_shipped()
    assert "“Ours” does not hold" in news
    ran.refresh_from_db()
    assert (ran.live_id, ran.revisions.count()) == (live, 2)


def test_an_example_that_cannot_be_run_blocks(draft, editor):
    enter(editor, draft.family)
    WorkedExample.objects.update(figures={"from a later release": 1})
    with pytest.raises(BrokenExamplesError, match="could not be worked out"):
        publish(draft)


def test_only_a_publisher_removes_an_example_that_a_revision_relies_on(draft, editor, publisher):
    enter(editor, draft.family)
    publish(draft)
    address = guide_url(draft.family, "example", WorkedExample.objects.get().pk)
    assert "only a publisher" in text_of(editor.post(address, {"remove": ""}, follow=True))
    publisher.post(address, {"remove": ""})
    assert not WorkedExample.objects.exists()
    assert "required_factor: 1.25" in Change.objects.get(action="removed example", who="publisher").details


def test_a_familys_file_carries_its_examples_once(draft, editor):
    enter(editor, draft.family)
    file = family_file(publish(draft))
    copy = import_family("kx.zip", file, "tester", slug="copy").draft
    assert copy.family.examples.get().as_values() == draft.family.examples.get().as_values()
    import_family("kx.zip", file, "tester")
    assert draft.family.examples.count() == 1
    for damaged in ([1], [{"title": "No unit"}], [copy.family.examples.get().as_values() | {"ratio": float("nan")}]):
        with pytest.raises(RefusedError, match="damaged"):
            import_family("kx.zip", with_manifest(members(file), examples=damaged), "tester", slug="damaged")
