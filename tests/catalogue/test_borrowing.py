"""A family on another maker's procedure, added in the admin as staff do."""

import re
from io import StringIO
from urllib.parse import urlencode

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.test import Client

from catalogue import revisions
from catalogue.importing.export import export_table
from catalogue.models import Family, Maker
from catalogue.sheets import write_csv
from configurator.quotes import drafts, issuing
from configurator.quotes.units import check_unit
from tests.catalogue.staff import load, publish, text_of, url
from tests.quotes.selling import admin_url, candidate, draft_of, unit_line, unit_path

RATINGS = "series,size,ratio,worm_ratio,input_speed_rpm,rated_torque_nm,peak_torque_nm,efficiency,chapter\n"
# With a thermal power of 0.9 kW. The bevel job takes in 60 × 700 / 9550 / 0.96 = 4.58 kW, the helical one 1.87 kW.
RANGES = {
    "rossi": ("rossi-a04", "OW,45,20,20,1400,110,190,0.8,p. 7", "ow_45_20", 40, 70),
    "ran": ("bonfiglioli-ran", "OB,45,2,,1400,130,,0.96,p. 7", "ob_45_2", 60, 700),
    "k": ("k-series", "OK,45,20,,1400,420,,0.94,p. 7", "ok_45_20", 240, 70),
}
UNREAD = "does not read “thermal”, so these checks cannot pass: thermal"


class Range:
    def __init__(self, procedure, client):
        lender, rating, key, torque, speed = RANGES[procedure]
        self.lender, self.unit = Family.objects.get(slug=lender), ("own", key)
        self.job = {"drive": "reducer", "output_torque_nm": torque, "output_speed_rpm": speed}
        self.files = {
            "sizes.csv": "size,chapter\n45,p. 6",
            "ratings.csv": RATINGS + rating,
            "thermal.csv": f"size,ratio,speed_rpm,power_kw,chapter\n45,{rating.split(',')[2]},1400,0.9,p. 8",
        }
        maker = Maker.objects.create(name="Example Gears")
        self.family = Family.objects.create(
            slug="own", name="Own range", maker=maker, kind="Gear", source="Example 2", procedure=procedure
        )
        client.post(url(self.family, "start_draft"), {"factors_from": self.lender.pk})
        self.draft = revisions.draft_of(self.family)

    def published(self):
        for name, text in self.files.items():
            load(self.draft, text, name)
        publish(self.draft)
        return self

    def checked(self, **more):
        return candidate(self.job | more, self.unit)


@pytest.fixture
def own(shipped_db, publisher):
    return lambda procedure: Range(procedure, publisher)


@pytest.mark.parametrize(("procedure", "warned"), [("ran", True), ("k", True), ("rossi", False)])
def test_an_unread_table_is_named_at_import(own, publisher, tmp_path, procedure, warned):
    made, errors = own(procedure), StringIO()
    files = [SimpleUploadedFile(name, text.encode()) for name, text in made.files.items()]
    assert (UNREAD in text_of(publisher.post(url(made.draft, "import_files"), {"files": files}))) == warned
    for name, text in made.files.items():
        (tmp_path / name).write_text(text)
    call_command("catalogue_import", "own", *tmp_path.iterdir(), "--publish", stdout=StringIO(), stderr=errors)
    assert (UNREAD in errors.getvalue()) == warned
    for page in ("/admin/", url(made.family)):
        assert ("The procedure does not read “thermal”" in text_of(publisher.get(page))) == warned


@pytest.mark.parametrize(("procedure", "power_kw"), [("ran", 4.58), ("k", 1.87)])
def test_an_unread_thermal_power_still_rules_a_unit_out(own, procedure, power_kw):
    made = own(procedure).published()
    thermal = made.checked().checks["thermal"]
    assert (thermal.status, thermal.demand, thermal.limit) == ("fail", pytest.approx(power_kw, abs=0.01), 0.9)
    assert made.checked(output_torque_nm=5).verdict == "review"
    assert made.checked().warnings == []


@pytest.mark.parametrize("copied_by_file", [False, True])
def test_the_lenders_atex_approval_is_not_inherited(own, publisher, client, copied_by_file):
    made = own("rossi")
    if copied_by_file:
        load(made.draft, write_csv(export_table(made.lender.live, "factors")).decode(), "factors.csv")
    unit = made.published().checked(atex="2GD")
    assert (made.checked().verdict, unit.verdict, unit.checks["atex"].status) == ("pass", "review", "review")
    assert unit.designation == "OW 45 i=20, ATEX 2GD"
    assert "explosive atmosphere gets “review”" in text_of(publisher.get(url(made.family)))
    factors = text_of(client.get("/catalogues/own/factors/"))
    assert "Borrowed from Rossi A04" in factors
    assert not re.search(r"\bCh\. \d", factors)


@pytest.mark.parametrize("procedure", RANGES)
def test_no_page_or_document_gives_the_lenders_as_its_own(own, client, procedure):
    made = own(procedure).published()
    job = made.job | {"output_torque_nm": 5, "atex": "2GD", "output_radial_n": 100, "load_inertia_kgm2": 0.1}
    user, line = User.objects.create_superuser("seller"), unit_line(job, made.unit, unit_price=1, sign_off="Cleared.")
    drafts.sign(line, user, check_unit(line, made.checked().procedure.others).doubts)
    quote, seller = issuing.issue(draft_of(user, line), user), Client()
    seller.force_login(user)
    pages = [client.get(unit_path(route, job, made.unit)) for route in ("unit", "datasheet")]
    pages += [client.get(f"/catalogues/own/{table}") for table in ("", "ratings/")]
    for response in (*pages, seller.get(admin_url(quote, "document"))):
        assert response.status_code == 200
        text = text_of(response).replace(f"borrowed from {made.lender.source}", "")
        lenders = r"Rossi|Bonfiglioli|K Series|UO\dA|design ATEX|monthly control|\bch\. \d|\bsection \d|order code"
        assert not re.findall(f".{{0,60}}(?:{lenders}).{{0,30}}", text)
        assert set(re.findall(r"Example 2, (\w+)", text)) <= {"p", "revision", "derived", "printed"}


@pytest.mark.parametrize("designation", ["OW 45 i=20", "OW 45 UO3A/20"])
def test_its_designation_is_read_back_as_this_release_and_the_last_print_it(own, client, designation):
    made = own("rossi")
    made.files["options.csv"] = "group,code,label,designation,standard,chapter\nversion,UO3A,Plain,UO3A,yes,p. 9"
    made.published()
    response = client.get(f"/check/?{urlencode(made.job | {'designation': designation})}", follow=True)
    assert "/own/ow_45_20/" in response.text
