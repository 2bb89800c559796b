import pytest

from catalogue import revisions
from catalogue.live import catalogue_of
from catalogue.models import Factor, Motor, MotorFit, Rating, Step, ThermalPower
from catalogue.shipped import load_shipped
from configurator.guide.samples import JOBS, measured, sample_jobs
from tests.catalogue.staff import publish, text_of, url
from tests.guide.pages import guide_url, opened, send


def answer(client, draft, changes):
    return send(client, guide_url(draft.family, "answers"), changes)


def figures(draft, table):
    return dict(Factor.objects.filter(revision=draft, table=table).values_list("key", "value"))


def test_the_checklist_measures_what_each_open_step_costs(imported, editor):
    def checklist():
        return text_of(editor.get(guide_url(imported.family)))

    assert "Plain reducer jobs: 12 of 12 samples end in review." in checklist()
    answer(editor, imported, {"ambient-min": "-10", "ambient-max": "40"})
    assert "Plain reducer jobs 12 0 0" in checklist()
    assert "Jobs with a peak torque: 12 of 12 samples end in review." in checklist()
    answer(editor, imported, {"peak_factor": "2", "none-thrust": "on"})
    assert "Jobs with a peak torque 12 0 0" in checklist()
    assert "Jobs with a thrust load 12 0 0" in checklist()
    assert "Jobs driven by an engine 0 12 0" in checklist()


def test_sample_jobs_are_seeded_and_span_the_range(draft):
    catalogue = catalogue_of(draft)
    jobs = sample_jobs(catalogue)
    assert jobs == sample_jobs(catalogue)
    assert len(jobs) == JOBS
    # The range is rated from 153 to 950 N·m, and turns at 26.8 to 177.2 rpm.
    assert 0.25 * 153 <= min(job.torque_nm for job in jobs) < 80
    assert 230 < max(job.torque_nm for job in jobs) <= 0.45 * 950
    assert all(26.7 < job.fields["output_speed_rpm"] < 177.3 for job in jobs)
    assert measured(catalogue) is measured(catalogue)


@pytest.mark.parametrize(
    ("field", "typed", "stored"),
    [
        *(("thrust_share", typed, 0.2) for typed in ("0.2", "0,2", "20%", "20 %", "1/5")),
        ("peak_factor", " 2,5 ", 2.5),
    ],
)
def test_a_figure_is_read_as_people_type_it(draft, editor, field, typed, stored):
    answer(editor, draft, {field: typed})
    assert figures(draft, field) == {"": stored}


def test_a_constant_efficiency_and_an_ambient_in_fahrenheit(draft, editor):
    assert "efficiency" not in opened(editor, guide_url(draft.family, "answers"))  # It has a table by size.
    Factor.objects.filter(revision=draft, table="efficiency").delete()
    answer(editor, draft, {"efficiency": "94", "ambient-max": "122 °F"})
    assert figures(draft, "efficiency") == {"": 0.94}
    assert figures(draft, "ambient") == {"min": -10, "max": 50}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"thrust_share": "5"}, "Enter a share from 5% to 100%"),
        ({"peak_factor": "200"}, "Enter a figure from 1 to 5."),
        ({"peak_factor": "twice"}, "is not a number"),
        ({"ambient-max": ""}, "Fill in this one too"),
        ({"ambient-min": "45"}, "above the one before it"),
        ({"inertia_class-uniform": "0.3"}, "Fill in this one too"),
        ({"peak_factor": "2", "none-peak": "on"}, "but not both"),
    ],
)
def test_a_faulty_answer_saves_nothing_and_loses_nothing(draft, editor, changes, message):
    reply = answer(editor, draft, {"reversing_factor": "1.25", **changes})
    assert message in text_of(reply)
    assert 'value="1.25"' in reply.text
    assert figures(draft, "reversing_factor") == {}


def test_every_answer_can_be_taken_back(draft, editor):
    answer(editor, draft, {"peak_factor": "2", "none-thrust": "on", "iec_motors": "on"})
    assert Motor.objects.filter(revision=draft, frame="90L", poles=4, power_kw=1.5).exists()
    answer(editor, draft, {"peak_factor": "", "none-thrust": "", "iec_motors": ""})
    assert (figures(draft, "peak_factor"), Step.objects.count(), Motor.objects.count()) == ({}, 0, 0)


def test_frames_are_typed_by_size_unless_a_table_says_more(draft, editor):
    field = f"frames-{b'055'.hex()}"
    assert field not in opened(editor, guide_url(draft.family, "answers"))
    MotorFit.objects.all().delete()
    assert "List each frame" in text_of(answer(editor, draft, {field: "80-112"}))
    answer(editor, draft, {field: "80, 90l 100"})
    assert list(MotorFit.objects.values_list("sizes", "frames")) == [("055", "80|90L|100")]


def test_two_people_keep_each_others_answers(draft, editor, publisher):
    address = guide_url(draft.family, "answers")
    stale = opened(editor, address)
    answer(publisher, draft, {"peak_factor": "2", "none-inertia": "on"})
    reply = editor.post(address, stale | {"thrust_share": "0.2", "then": "import"})
    assert (figures(draft, "peak_factor"), figures(draft, "thrust_share")) == ({"": 2}, {"": 0.2})
    assert Step.objects.get().step == "inertia"
    assert reply.url == url(draft, "import_files", mode="update", next=guide_url(draft.family))


def test_a_published_range_is_changed_only_through_a_new_draft(draft, editor):
    address = guide_url(draft.family, "answers")
    stale = opened(editor, address)
    publish(draft)
    reply = editor.post(address, stale | {"peak_factor": "2"}, follow=True)
    assert "Nothing was saved" in text_of(reply)
    assert editor.post(reply.context["start_draft_url"]).url == guide_url(draft.family)
    assert revisions.draft_of(draft.family)


def test_a_table_with_a_hole_is_listed_until_the_sizes_are_exempted(draft, editor):
    ThermalPower.objects.filter(size="035").delete()
    assert "Thermal power in part" in text_of(editor.get(guide_url(draft.family)))
    assert "“055” is not one of these sizes" in text_of(answer(editor, draft, {"exempt": "35 055"}))
    answer(editor, draft, {"exempt": "35"})
    assert ThermalPower.objects.get(size="035").not_limiting
    assert "Thermal power in part" not in text_of(editor.get(guide_url(draft.family)))
    answer(editor, draft, {"exempt": ""})
    assert ThermalPower.objects.count() == 2


def test_the_samples_count_what_other_families_lend(draft, settings, ran_folder):
    assert measured(catalogue_of(draft))["sprocket"].reviewed == JOBS
    settings.CATALOGUE_FIXTURES_DIR = ran_folder
    load_shipped()  # RAN has a factor for a chain.
    assert measured(catalogue_of(draft))["sprocket"].passed == JOBS


def test_a_range_of_gearmotors_alone_is_measured_on_gearmotor_jobs(draft):
    Rating.objects.filter(revision=draft).delete()
    tallies = measured(catalogue_of(draft))
    assert (tallies["plain"].title, tallies["plain"].unserved) == ("Gearmotor jobs", 0)
    assert "pulley" not in tallies
