from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import IntegrityError, connection, transaction

from catalogue import revisions
from catalogue.live import catalogue_of, live_catalogues
from catalogue.models import Change, Factor, Family, Maker, Rating, RefusedError, Revision, Shaft, ThermalPower
from catalogue.shipped import load_shipped
from catalogue.storage import replace_rows
from tests.catalogue.staff import correct, publish, ran_8, torque_in


def test_a_draft_reaches_the_configurator_only_when_published(draft):
    correct(draft)
    assert (torque_in(live_catalogues()), torque_in([catalogue_of(draft)])) == (2.5, 2.4)
    assert catalogue_of(draft).draft
    publish(draft)
    assert torque_in(live_catalogues()) == 2.4
    assert not live_catalogues()[0].draft


def test_live_snapshots_cost_one_query_and_are_shared(ran, django_assert_num_queries):
    (first,) = live_catalogues()
    with django_assert_num_queries(1):
        assert live_catalogues()[0] is first


def test_a_reused_id_does_not_bring_back_an_old_snapshot(ran):
    for torque in (0.24, 0.26):
        with transaction.atomic():
            draft = revisions.start_draft(ran, "tester")
            correct(draft, torque)
            publish(draft)
            assert torque_in(live_catalogues()) == pytest.approx(torque * 10)
            transaction.set_rollback(True)


def test_a_renamed_family_shows_at_once(ran):
    live_catalogues()
    Maker.objects.update(name="Renamed")
    assert live_catalogues()[0].maker == "Renamed"


def test_a_withheld_row_is_not_in_the_snapshot(draft):
    rating = ran_8(draft)
    assert rating.pk in [row.id for row in catalogue_of(draft).ratings]
    Rating.objects.filter(pk=rating.pk).update(basis="withheld", note="Doubtful.")
    assert rating.pk not in [row.id for row in catalogue_of(draft).ratings]


def test_a_slipped_decimal_cannot_be_published(draft):
    correct(draft, 25)
    with pytest.raises(revisions.AuditError):
        publish(draft)
    assert Revision.objects.get(pk=draft.pk).is_draft
    assert torque_in(live_catalogues()) == 2.5


def test_rolling_back_and_forward(ran, draft):
    correct(draft)
    publish(draft)
    revisions.make_live(ran, draft.previous, "tester", replacing=draft.pk)
    assert torque_in(live_catalogues()) == 2.5
    assert Change.objects.filter(revision=draft, action="rolled back", who="tester").exists()
    revisions.make_live(ran, draft, "tester", replacing=draft.previous_id)
    assert torque_in(live_catalogues()) == 2.4


def test_a_draft_cannot_go_live_round_the_audit(ran, draft):
    with pytest.raises(RefusedError, match="not a published revision"):
        revisions.make_live(ran, draft, "tester", replacing=ran.live_id)


def test_what_is_published_is_what_was_reviewed(ran, draft):
    reviewed = draft.stamp
    correct(draft)
    with pytest.raises(RefusedError, match="Someone changed"):
        revisions.publish(draft, "tester", replacing=ran.live_id, seen=reviewed)
    revisions.make_live(ran, None, "someone", replacing=ran.live_id)
    with pytest.raises(RefusedError, match="offline now"):
        publish(draft)


def moved(rating, revision):
    rating.revision = revision
    return rating


ROUTES = {
    "save a row": lambda live, draft: correct(live),
    "delete a row": lambda live, draft: ran_8(live).delete(),
    "add a row": lambda live, draft: Factor.objects.create(revision=live, table="new", value=1),
    "update rows": lambda live, draft: Rating.objects.update(note="x"),
    "delete rows": lambda live, draft: Rating.objects.all().delete(),
    "bulk create": lambda live, draft: Factor.objects.bulk_create([Factor(revision=live, table="new", value=1)]),
    "bulk update": lambda live, draft: Rating.objects.bulk_update([ran_8(live)], ["note"]),
    "move a row out": lambda live, draft: moved(ran_8(live), draft).save(),
    "move rows in": lambda live, draft: Rating.objects.filter(revision=draft).update(revision=live),
    "replace a table": lambda live, draft: replace_rows(Rating, live, []),
    "save the revision": lambda live, draft: live.save(),
    "unpublish": lambda live, draft: Revision.objects.update(published_at=None),
    "delete the revision": lambda live, draft: live.delete(),
    "delete revisions": lambda live, draft: Revision.objects.all().delete(),
    "discard": lambda live, draft: revisions.discard(live, "tester"),
    "change the unit": lambda live, draft: Family(pk=live.family_id, slug=live.family.slug, procedure="ran").save(),
}


@pytest.mark.parametrize("route", ROUTES)
def test_a_published_revision_cannot_be_changed(ran, draft, route):
    with pytest.raises(RefusedError):
        ROUTES[route](ran.live, draft)


@pytest.mark.parametrize(
    ("model", "rows"),
    [
        (Factor, [{"table": "new", "value": 1}] * 2),
        (Shaft, [{"shaft": "input", "sizes": "99"}] * 2),
        (Factor, [{"table": "new"}]),
        (Factor, [{"table": "new", "value": 1, "basis": "derived"}]),
        (ThermalPower, [{"size": "8", "speed_rpm": 1400}]),
        (ThermalPower, [{"size": "8", "speed_rpm": 1400, "power_kw": 1, "not_limiting": True}]),
        (Rating, [{"ratio": 9, "input_speed_rpm": 1, "rated_torque": 0}]),
        (Rating, [{"ratio": 9, "input_speed_rpm": 1, "rated_torque": 1, "efficiency": 1.01}]),
    ],
)
def test_the_database_itself_refuses_bad_rows(draft, model, rows):
    with pytest.raises(IntegrityError):
        model.objects.bulk_create(model(revision=draft, **row) for row in rows)


def together(*actions):
    """Run each action on its own connection at the same moment, and say which were refused."""
    barrier = Barrier(len(actions))

    def run(action):
        barrier.wait()
        try:
            action()
        except RefusedError:
            return "refused"
        finally:
            connection.close()
        return "done"

    with ThreadPoolExecutor(len(actions)) as pool:
        return sorted(pool.map(run, actions))


def test_people_and_processes_acting_at_once(transactional_db, settings, ran_folder):
    settings.CATALOGUE_FIXTURES_DIR = ran_folder
    assert together(*[load_shipped] * 3) == ["done"] * 3
    family = Family.objects.get()
    assert Revision.objects.count() == 1

    assert together(*[lambda: revisions.start_draft(family, "tester")] * 2) == ["done", "refused"]
    draft = revisions.draft_of(family)

    def publish_as_reviewed():
        revisions.publish(Revision.objects.get(pk=draft.pk), "tester", replacing=family.live_id, seen=draft.stamp)

    assert together(publish_as_reviewed, publish_as_reviewed, lambda: correct(draft)) == ["done", "refused", "refused"]
    assert torque_in(live_catalogues()) == 2.5
