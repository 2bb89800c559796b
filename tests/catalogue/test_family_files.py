"""A whole family as one file."""

import io
import json
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.urls import reverse

from catalogue import price_lists, revisions
from catalogue.differences import revision_differences
from catalogue.family_files.writing import family_file
from catalogue.importing.store import import_files
from catalogue.live import live_catalogues
from catalogue.models import Family, Maker, Price, PriceList, Revision
from catalogue.shipped import shipped_catalogues
from catalogue.upgrades.lacks import standing_of
from tests import made_up_general
from tests.catalogue.staff import publish, text_of, url
from tests.quotes.selling import MARGINAL, unit_path


def upload(client, content, **fields):
    sent = {"file": SimpleUploadedFile("family.zip", content), **fields}
    return client.post(reverse("admin:catalogue_family_import_file"), sent, follow=True)


def members(content):
    with ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(files):
    written = io.BytesIO()
    with ZipFile(written, "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return written.getvalue()


def with_manifest(files, **changes):
    manifest = json.loads(files["family.json"])
    for key, value in changes.items():
        manifest[key] = manifest[key] | value if isinstance(value, dict) else value
    return zipped(files | {"family.json": json.dumps(manifest)})


def test_every_shipped_family_comes_through_whole(shipped_db, tmp_path):
    for slug in (catalogue.slug for catalogue in shipped_catalogues()):
        original, file = Family.objects.get(slug=slug), tmp_path / f"{slug}.zip"
        call_command("family_export", slug, file, "--prices", stdout=io.StringIO())
        call_command("family_import", file, "--slug", f"{slug}-2", stdout=io.StringIO())
        draft = Revision.objects.get(family__slug=f"{slug}-2")
        assert revision_differences(original.live_id, draft) == {}
        assert (draft.is_draft, draft.label, draft.notice) == (True, original.live.label, original.live.notice)
        for name in ("name", "maker", "kind", "source", "procedure", "force_unit"):
            assert getattr(draft.family, name) == getattr(original, name)
    assert PriceList.objects.count() == 1  # Example prices do not travel.


def test_a_range_on_the_general_procedure_comes_through_whole(editor):
    maker = Maker.objects.create(name="Example Gears")
    family = Family.objects.create(
        slug="own", name="Own", maker=maker, kind="Worm", source="Own 1", procedure="general"
    )
    original = revisions.start_draft(family, "tester")
    import_files(original, made_up_general.files_of(made_up_general.WORM), "tester")
    upload(editor, editor.get(url(family, "export")).content, slug="other")
    imported = Revision.objects.get(family__slug="other")
    assert revision_differences(original.pk, imported) == {}
    assert standing_of(publish(imported).family) is None


def test_prices_join_those_in_force_in_a_draft(ran, editor):
    ours = PriceList.objects.create(name="Ours", currency="KWD")
    import_files(ours, [("p.csv", b"family,kind,series,size,price\nbonfiglioli-ran,unit,RAN,8,412.3450")], "tester")
    price_lists.publish(ours, "tester")
    assert "prices-KWD.csv" not in members(editor.get(url(ran, "export")).content)
    response = upload(editor, editor.get(url(ran, "export", prices="on")).content, slug="other", prices="on")
    assert "Review and publish" in text_of(response)
    prices = Price.objects.filter(price_list__published_at=None, price_list__currency="KWD")
    assert {(price.family, str(price.price)) for price in prices} == {
        ("bonfiglioli-ran", "412.345"),
        ("other", "412.345"),
    }
    assert len(live_catalogues()) == 1


def test_a_known_family_gets_the_files_tables_alone_as_its_draft(ran, editor):
    files = members(family_file(ran.live))
    tables = [name for name in json.loads(files["family.json"])["tables"] if name != "masses"]
    del files["masses.csv"]
    in_a_folder = zipped({f"ran/{name}": data for name, data in members(with_manifest(files, tables=tables)).items()})
    upload(editor, in_a_folder)
    assert list(revision_differences(ran.live_id, revisions.draft_of(ran))) == ["masses"]
    assert "has a draft. Publish or discard it first" in text_of(upload(editor, in_a_folder))


def test_the_audit_holds_back_a_slip(ran, publisher):
    files = members(family_file(ran.live))
    files["ratings.csv"] = files["ratings.csv"].replace(b",0.25,", b",25,")
    assert "cannot be published" in text_of(upload(publisher, zipped(files), slug="other"))


FAULTS = {
    "is not a family's file": lambda files: b"size\n8",
    "or it is damaged": lambda files: zipped(files | {"family.json": "[1"}),
    "Make one with": lambda files: with_manifest(files, family={"name": ["x"]}),
    "lacks ratings.csv": lambda files: zipped({name: files[name] for name in files if name != "ratings.csv"}),
    "cannot read its “clutches”": lambda files: with_manifest(files, tables=["clutches"]),
    "cannot read its “live_id”": lambda files: with_manifest(files, family={"live_id": 1}),
    "from a newer Gearwright": lambda files: with_manifest(files, gearwright_family=2),
    "Family, procedure:": lambda files: with_manifest(files, family={"procedure": "other"}),
    "Family, slug:": lambda files: with_manifest(files, family={"slug": "a b"}),
    "cannot be shown": lambda files: with_manifest(files, maker="A\0"),
    "another maker or procedure": lambda files: with_manifest(files, maker="Other"),
    "larger than 10 MB": lambda files: zipped(files | {"sizes.csv": b" " * 11_000_000}),
    "ratings.csv, row": lambda files: zipped(files | {"ratings.csv": files["ratings.csv"].replace(b",0.25,", b",x,")}),
    "prices are damaged": lambda files: with_manifest(files | {"prices-EUR.csv": b""}, prices=["EUR"]),
}


def test_a_faulty_file_is_refused_with_its_cause_and_leaves_nothing(ran, editor, tmp_path):
    files = members(family_file(ran.live))
    for cause, damaged in FAULTS.items():
        assert cause in text_of(upload(editor, damaged(files), prices="on"))
        assert (Family.objects.count(), Revision.objects.count(), PriceList.objects.count()) == (1, 1, 1)
    with pytest.raises(CommandError, match="Cannot read"):
        call_command("family_import", tmp_path / "none.zip")


def test_only_a_shipped_family_is_called_model_labelled(ran, editor, client):
    upload(editor, family_file(ran.live), slug="other")
    publish(Revision.objects.get(family__slug="other"))
    for slug in (ran.slug, "other"):
        pages = [
            f"/catalogues/{slug}/",
            *(unit_path(page, MARGINAL, (slug, "ran_8_1")) for page in ("unit", "datasheet")),
        ]
        assert ["model-labelled" in text_of(client.get(page)) for page in pages] == [slug == ran.slug] * 3
