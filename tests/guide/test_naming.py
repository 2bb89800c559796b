import pytest
from django.test import Client
from django.urls import reverse

from catalogue.models import Family, Maker
from tests.catalogue.staff import text_of
from tests.guide.pages import guide_url

NEW = reverse("guide:new_range")


@pytest.mark.parametrize(
    ("maker", "typed", "name", "slug"),
    [
        ("Acme", "KX", "Acme KX", "acme-kx"),
        (" Acme ", "acme  KX", "acme KX", "acme-kx"),
        ("Müller", "W 2", "Müller W 2", "muller-w-2"),
        ("S", "Series 7", "S Series 7", "s-series-7"),
    ],
)
def test_two_fields_make_the_maker_the_family_and_its_draft(editor, maker, typed, name, slug):
    reply = editor.post(NEW, {"maker": maker, "name": typed})
    family = Family.objects.get()
    assert (family.name, family.slug, family.procedure, family.maker.name) == (name, slug, "general", maker.strip())
    assert family.revisions.get().is_draft
    assert reply.url == guide_url(family)
    assert "Import tables" in text_of(editor.get(reply.url))


def test_a_known_maker_is_reused_and_a_taken_slug_is_explained(editor):
    editor.post(NEW, {"maker": "Acme", "name": "<b>KX"})
    reply = editor.post(NEW, {"maker": "ACME", "name": "bKX"})
    assert "Acme <b>KX has the name “acme-bkx” in links already" in text_of(reply)
    assert "<b>KX" not in reply.text
    editor.post(NEW, {"maker": "ACME", "name": "bKX", "slug": "Acme-2"})
    assert list(Family.objects.order_by("id").values_list("slug", flat=True)) == ["acme-bkx", "acme-2"]
    assert Maker.objects.count() == 1


@pytest.mark.parametrize(
    ("maker", "name", "message"), [("Привод", "Ч", "in Latin letters"), ("Acme", "K" * 100, "at most 100 characters")]
)
def test_a_refused_name_leaves_nothing_behind(editor, maker, name, message):
    assert message in text_of(editor.post(NEW, {"maker": maker, "name": name}))
    assert not Maker.objects.exists()


def test_sales_may_only_read_the_checklist(draft, sales):
    forms = [NEW, *(guide_url(draft.family, page) for page in ("answers", "prices", "new_example"))]
    assert {method(address).status_code for address in forms for method in (sales.get, sales.post)} == {403}
    page = sales.get(guide_url(draft.family))
    assert page.status_code == 200
    assert not any(address in page.text for address in forms)
    assert Client().get(guide_url(draft.family)).url.startswith("/admin/login/")
