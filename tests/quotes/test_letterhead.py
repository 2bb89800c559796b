from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader

from configurator.quotes.issuing import issue, stored_pdf
from configurator.quotes.models import Company
from tests.catalogue.staff import text_of
from tests.quotes.selling import COMMISSIONING, draft_of, form_on, pages_of, picture

ADDRESS = "/admin/quotes/company/1/change/"


def save(client, logo=None, **changes):
    upload = {"new_logo": SimpleUploadedFile("logo.png", logo)} if logo else {}
    return client.post(ADDRESS, form_on(client.get(ADDRESS)) | changes | upload, follow=True)


@pytest.mark.parametrize(("kind", "mode"), [("PNG", "P"), ("PNG", "RGBA"), ("JPEG", "RGB"), ("JPEG", "CMYK")])
def test_the_letterhead_logo_and_terms_reach_the_quote(sales, user, kind, mode):
    terms = {"tax_pct": "22", "payment_terms": "30 days net", "number_prefix": "OF", "paper": "letter"}
    save(sales, picture(kind, (3000, 500), mode=mode), name="Northdrive", footer="VAT 123", **terms)
    pdf = stored_pdf(issue(draft_of(user, COMMISSIONING), user))
    [page] = PdfReader(BytesIO(pdf)).pages
    assert ([image.image.size for image in page.images], page.mediabox.upper_right) == ([(900, 150)], (612, 792))
    for part in ("Northdrive", "VAT 123", "Quote OF-", "30 days net", "6527.81"):
        assert part in pages_of(pdf)[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a PNG or JPEG"),
        (picture("GIF"), "not a PNG or JPEG"),
        (picture("JPEG", (900, 900))[:2000], "damaged"),
        (picture(size=(5001, 1)), "5000 pixels"),
        (picture() + bytes(2_000_000), "2 MB"),
    ],
    ids=["svg", "gif", "cut short", "too wide", "too large"],
)
def test_a_bad_logo_is_refused_and_the_old_one_stays(sales, content, cause):
    save(sales, picture())
    before = Company.current().logo
    assert cause in text_of(save(sales, content))
    assert Company.current().logo == before != ""


def test_a_logo_stays_until_it_is_removed(sales):
    save(sales, picture())
    save(sales, name="Northdrive")
    assert Company.current().logo
    save(sales, remove_logo="on")
    assert Company.current().logo == ""
